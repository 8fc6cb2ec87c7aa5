"""Constraints as rules. A required one is stated exactly or more strictly, or else is left out and named."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from ...model import Lesson, Rule, Scope, Slot
from ...rules import Trait, has
from .events import SPLITTING
from .instance import Constraint, Instance, Participant, Times, text_of

_SQUARES_UP_TO = 4  # a quadratic cost is exact up to this deviation, and grows evenly after it
_ANY = 10**9


class Inexpressible(Exception):
    """No rule of ours says what a constraint does."""


class Bound(NamedTuple):
    """A kind of rule with its value. `looser` is the change of value that forgives one more unit."""

    kind: str
    value: int
    times: Times
    looser: int = 1
    units: int = 1  # of deviation, in one unit of the rule's breach


def _day_of(times: Times) -> int | None:
    days = {slot.day for slot in times}
    return days.pop() if len(days) == 1 else None


def _one_a_day(groups: Iterable[Times]) -> Times:
    """All the times of groups that each lie in a day of their own."""
    days = [_day_of(group) for group in groups if group]
    if None in days or len(set(days)) < len(days):
        raise Inexpressible
    return frozenset().union(*groups)


class Translator:
    def __init__(self, instance: Instance, lessons: Mapping[str, Lesson]) -> None:
        self.instance, self.lessons = instance, lessons
        self.week = frozenset(instance.week.slots)
        self.of: dict[Participant, list[str]] = defaultdict(list)
        for event in instance.events.values():
            for resource in event.resources:
                self.of[resource].append(event.id)
        self.idlers = {
            resource
            for each in instance.constraints
            if each.kind == "LimitIdleTimesConstraint"
            for resource in each.resources
        }

    def _limits(self, constraint: Constraint) -> tuple[int, int]:
        return self.instance.number(constraint.node, "Minimum"), self.instance.number(
            constraint.node, "Maximum"
        )

    def _rules(self, constraint: Constraint, scope: Scope, bounds: list[Bound]) -> Iterator[Rule]:
        """A square is a sum of ever looser rules: d² = d + 2 (d - 1) + 2 (d - 2) + ..."""
        shape = "Linear" if constraint.hard else constraint.cost_function
        constraint.approximated |= shape == "Step" or (
            shape == "Quadratic" and (len(bounds) > 1 or any(not b.looser or b.units > 1 for b in bounds))
        )
        for kind, value, times, looser, units in bounds:
            for n in range(_SQUARES_UP_TO if shape == "Quadratic" and looser else 1):
                if looser >= 0 or value > n:
                    weight = constraint.weight * units * (2 if n else 1)
                    yield Rule(kind, scope, value + n * looser, weight, times)

    def _for_each_resource(self, constraint: Constraint, bounds: list[Bound]) -> Iterator[Rule]:
        for resource in constraint.resources:
            if resource.kind == "rooms" and bounds:
                raise Inexpressible
            yield from self._rules(constraint, Scope(resource.kind, (resource.name,)), bounds)

    def unavailable(self, constraint: Constraint) -> Iterator[Rule]:
        times, open_ = constraint.times, self.week - constraint.times
        bounds = [Bound("unavailable" if constraint.hard else "avoid", 0, times, 0)]
        # For us a period in which she is away is no gap. Here it is, so it is closed to her lessons instead.
        between = any(len({other < slot for other in open_ if other.day == slot.day}) == 2 for slot in times)
        for resource in constraint.resources:
            scope = Scope(resource.kind, (resource.name,))
            if between and resource in self.idlers:
                scope = Scope("lessons", tuple(self.of[resource]), resource.name)
            yield from self._rules(constraint, scope, bounds)

    def idle(self, constraint: Constraint) -> Iterator[Rule]:
        least, most = self._limits(constraint)
        if least:
            raise Inexpressible
        times = _one_a_day([group for group, _ in constraint.time_groups])
        kind = "max-gaps-per-week" if _day_of(times) is None else "max-gaps-per-day"
        return self._for_each_resource(constraint, [Bound(kind, most, times)])

    def cluster(self, constraint: Constraint) -> Iterator[Rule]:
        (least, most), groups = self._limits(constraint), [group for group, _ in constraint.time_groups]
        times = _one_a_day(groups)
        if least > len({slot.day for slot in times}):
            raise Inexpressible
        bounds = [Bound("max-days-per-week", most, times)] * (most < len(groups))
        return self._for_each_resource(
            constraint, bounds + [Bound("min-days-per-week", least, times, -1)] * (least > 0)
        )

    def busy(self, constraint: Constraint) -> Iterator[Rule]:
        (least, most), bounds = self._limits(constraint), []
        for times, _ in constraint.time_groups:
            daily = _day_of(times) is not None
            if most < len(times):
                bounds.append(Bound("max-periods-per-day" if daily else "max-periods-per-week", most, times))
            if least > 1 and daily:
                bounds.append(Bound("min-periods-per-day", least, times, -1))
            elif least > 1 and times:
                if not least <= len({slot.day for slot in times}) == len(times):
                    raise Inexpressible
                constraint.approximated = True  # it allows none at all, too
                bounds.append(Bound("min-days-per-week", least, times, -1))
                days = len(self.instance.week.days)
                # The search can steer by these, which follow from being busy in every day's first period.
                if constraint.hard and least == days and not any(slot.period for slot in times):
                    bounds += [
                        Bound("min-days-per-week", days, self.week),
                        Bound("start-early", 0, self.week),
                    ]
        return self._for_each_resource(constraint, bounds)

    def prefer_times(self, constraint: Constraint) -> Iterator[Rule]:
        only, week = self.instance.number(constraint.node, "Duration", 0), self.instance.week
        for event in constraint.events:
            lesson = self.lessons[event.id]
            lengths = set(lesson.split if lesson.split_stated else range(1, max(lesson.split) + 1))
            meant = lengths & {only} if only else lengths
            others: Iterable[Slot] = () if event.time else self.week - constraint.times
            if any(week.cover(slot, length) for slot in others for length in meant):
                if meant != lengths:
                    raise Inexpressible
                # A meeting costs its length. Where lengths differ, so does each of its periods.
                mixed = len(lengths) > 1 and not constraint.hard
                constraint.approximated |= mixed
                bound = Bound("prefer" if mixed else "allowed-starts", 0, constraint.times, 0, min(lengths))
                yield from self._rules(constraint, Scope("lessons", (event.id,)), [bound])

    def spread(self, constraint: Constraint) -> Iterator[Rule]:
        number = self.instance.number
        limits = [
            (times, number(node, "Minimum"), number(node, "Maximum"))
            for times, node in constraint.time_groups
        ]
        for group in constraint.event_groups:
            lessons = [self.lessons[event.id] for event in group]
            pieces = sum([len(each.split) if each.split_stated else each.periods for each in lessons])
            bounds = []
            for times, least, most in limits:
                if _day_of(times) is None and (least or most < pieces):
                    raise Inexpressible
                bounds += [Bound("max-meetings-per-day", most, times)] * (most < pieces)
                bounds += [Bound("min-meetings-per-day", least, times, -1)] * (least > 1)
            for least in sorted({least for _, least, _ in limits} - {0}):  # a day with none is short of all
                groups = [times for times, each, _ in limits if each == least]
                times = _one_a_day(groups)
                days = {slot.day for slot in times}
                # A long meeting might run into part of a day without starting in it.
                if any(max(each.split) > 1 for each in lessons) and any(
                    slot.day in days for slot in self.week - times
                ):
                    raise Inexpressible
                bounds.append(Bound("min-days-per-week", len(groups), times, -1, least))
            yield from self._rules(constraint, Scope("lessons", tuple([each.id for each in lessons])), bounds)

    def link(self, constraint: Constraint) -> Iterator[Rule]:
        for group in constraint.event_groups:
            if len({self.lessons[event.id].split for event in group}) > 1:
                raise Inexpressible
            if len(group) > 1:
                constraint.approximated |= not constraint.hard
                scope = Scope("lessons", tuple([event.id for event in group]))
                yield Rule("same-start", scope, weight=constraint.weight)

    def choice_of_resources(self, constraint: Constraint) -> Iterable[Rule]:
        """Such a constraint says nothing unless it meets an open role."""
        role = text_of(constraint.node, "Role")
        if any(role in event.open_roles for event in constraint.events):
            raise Inexpressible
        return ()


_TRANSLATIONS: dict[str, Callable[[Translator, Constraint], Iterable[Rule]]] = {
    "AvoidUnavailableTimesConstraint": Translator.unavailable,
    "LimitIdleTimesConstraint": Translator.idle,
    "ClusterBusyTimesConstraint": Translator.cluster,
    "LimitBusyTimesConstraint": Translator.busy,
    "PreferTimesConstraint": Translator.prefer_times,
    "SpreadEventsConstraint": Translator.spread,
    "LinkEventsConstraint": Translator.link,
    "AssignResourceConstraint": Translator.choice_of_resources,
    "PreferResourcesConstraint": Translator.choice_of_resources,
    "AvoidSplitAssignmentsConstraint": Translator.choice_of_resources,
}
_ALWAYS_KEPT = ("AssignTimeConstraint", "AvoidClashesConstraint", *SPLITTING)


def rules_of(instance: Instance, lessons: Mapping[str, Lesson]) -> list[Rule]:
    translator, rules = Translator(instance, lessons), []
    for constraint in instance.constraints:
        if translation := _TRANSLATIONS.get(constraint.kind):
            try:
                rules += list(translation(translator, constraint))
            except Inexpressible:
                constraint.left_out, constraint.approximated = True, False
        elif constraint.kind not in _ALWAYS_KEPT:
            constraint.left_out = True
    return [_simplest(rule, translator.week) for rule in _joined(rules) if rule.scope.names]


def _joined(rules: Iterable[Rule]) -> list[Rule]:
    """The same rules, with those that differ only in their days as one."""
    alike: dict[Rule, list[Times]] = defaultdict(list)
    for rule in rules:
        found, times = alike[replace(rule, times=None)], rule.times or frozenset()
        days = {slot.day for slot in times}
        if found and has(rule, Trait.DAILY) and days.isdisjoint([slot.day for slot in found[-1]]):
            found[-1] |= times
        else:
            found.append(times)
    return [replace(rule, times=times) for rule, found in alike.items() for times in found]


def _simplest(rule: Rule, week: Times) -> Rule:
    if rule.kind == "same-start" or (rule.times == week and not has(rule, Trait.LESSON_BY_LESSON)):
        rule = replace(rule, times=None)
    if rule.hard and (rule.kind, rule.value, rule.times) == ("max-meetings-per-day", 1, None):
        return replace(rule, kind="min-days-between")
    return rule
