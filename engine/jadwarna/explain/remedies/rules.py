"""Remedies that loosen a rule."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from ...bits import union
from ...changes.references import times_of
from ...changes.rules import LoosenRule, OpenSlots
from ...check import check
from ...index.excerpt import around, excerpt, one_by_one
from ...index.lessons import divisible
from ...model import Problem, Rule, Scope, Slot, Timetable
from ...rules import KINDS, Trait, closed_slots, has
from ...solve.trial import attempt
from .case import Case, Ladder

_POLISH_STEPS = 60_000
_MOST_EASING = 12
_MOST_TRIED_ALONE = 6


def _suspects(case: Case) -> list[Rule]:
    """The fault's rules, each for no more people or lessons than the fault has to do with."""
    index, fault = case.index, case.fault
    lessons = index.mask(fault.lessons)
    found = []
    for rule in one_by_one(fault.rules):
        kind, names = rule.scope.kind, rule.scope.names
        if kind == "lessons" and divisible(rule):
            found.append(
                replace(rule, scope=Scope(kind, tuple(name for name in names if name in fault.lessons)))
            )
        elif kind == "lessons":
            # A narrowed fault may hold only part of a rule that ties lessons together.
            found += [
                whole
                for whole in case.problem.musts
                if replace(rule, scope=whole.scope) == whole and set(names) <= set(whole.scope.names)
            ]
        elif kind == "rooms" or index.perhaps_of(kind, names) & lessons:
            found.append(rule)
    own = fault.who and (fault.who.kind, (fault.who.name,))
    return sorted(dict.fromkeys(found), key=lambda rule: (rule.scope.kind, rule.scope.names) != own)


def _who(case: Case, rule: Rule) -> tuple[str, ...]:
    names = rule.scope.names
    return tuple(case.key[name] for name in names) if rule.scope.kind == "lessons" else names


def _loosen(case: Case, rule: Rule, value: int | None) -> LoosenRule:
    return LoosenRule(rule.kind, rule.scope.kind, _who(case, rule), rule.value, value, rule.tag)


def open_slots(case: Case) -> Iterator[Ladder]:
    timed = (rule.scope for rule in _suspects(case) if has(rule, Trait.NAMES_TIMES))
    scopes = list(dict.fromkeys(Scope(scope.kind, scope.names) for scope in timed))
    for scope in scopes[:_MOST_TRIED_ALONE]:
        yield _slots_needed(case, [scope])
    if len(scopes) > 1:
        yield _slots_needed(case, scopes)


def _slots_needed(case: Case, scopes: list[Scope]) -> Ladder:
    """The closed slots that these scopes need, found by solving with those rules made soft."""
    index = case.index
    lessons = index.mask(case.fault.lessons) | union(
        index.surely_of(each.kind, each.names) for each in scopes
    )
    pinned = index.mask(lesson.id for lesson in index.lessons(around(index, lessons)) if lesson.pins)
    # If these lessons have a fault of another sort as well, their times are looked at alone.
    only_times = [rule for rule in case.problem.musts if KINDS[rule.kind].timing]
    for part in (
        excerpt(index, lessons | pinned),
        excerpt(index, index.mask(case.fault.lessons), only_times),
    ):
        rules, wishes = list(part.rules), {}
        for scope in scopes:
            rules, wishes[scope] = _as_wishes(rules, scope)
        nudges = [nudge for scope, own in wishes.items() for nudge in _nudges(case, scope, own)]
        eased = replace(part, rules=(*rules, *chain(*wishes.values()), *nudges))
        trial = yield from attempt(eased, case.patience, polish=_POLISH_STEPS)
        if trial.complete:
            changes = (
                _used(case, replace(part, rules=tuple(own)), trial.timetable, scope)
                for scope, own in wishes.items()
            )
            if needed := tuple(filter(None, changes)):
                yield needed
            return


def _as_wishes(rules: list[Rule], scope: Scope) -> tuple[list[Rule], list[Rule]]:
    """The rules that stay hard, and the closed times of a scope as wishes."""
    kept, wishes = [], []
    for rule in rules:
        own = tuple(name for name in rule.scope.names if name in scope.names)
        if has(rule, Trait.NAMES_TIMES) and rule.scope.kind == scope.kind and own:
            wishes.append(replace(rule, scope=Scope(scope.kind, own), weight=1))
            if rest := tuple(name for name in rule.scope.names if name not in own):
                kept.append(replace(rule, scope=Scope(scope.kind, rest)))
        else:
            kept.append(rule)
    return kept, wishes


def _used(case: Case, wishing: Problem, timetable: Timetable, scope: Scope) -> OpenSlots | None:
    meetings, week = {meeting.id: meeting for meeting in timetable.meetings}, wishing.week
    slots, needing = set[Slot](), set()
    for violation in check(wishing, timetable).violations:
        meeting, broken = meetings[violation.meetings[0]], violation.rule
        assert broken is not None and meeting.start is not None
        taken = week.cover(meeting.start, 1 if has(broken, Trait.CONFINES_STARTS) else meeting.length)
        slots |= closed_slots(broken, week).intersection(taken)
        needing.add(case.key[meeting.lesson.id])
    who = tuple(sorted(needing)) if scope.kind == "lessons" else scope.names
    return OpenSlots(scope.kind, who, times_of(week, slots)) if slots else None


def _nudges(case: Case, scope: Scope, rules: list[Rule]) -> list[Rule]:
    """Light wishes for slots on a day that is partly open already, and next to those that are."""
    openings = case.openings
    usable = openings.grid.teaching & ~union(openings.closed_by(rule) for rule in rules)
    same_day = union(day for day in openings.days if day & usable)
    beside = (usable | usable << 1 | usable >> 1) & same_day
    return [
        Rule("prefer", scope, weight=0.2, times=frozenset(openings.slots(near)))
        for near in (same_day, beside)
    ]


def ease_values(case: Case) -> Iterator[Ladder]:
    for rule in _suspects(case):
        if rule.kind.startswith("max-"):
            values = range(rule.value + 1, rule.value + 1 + max(_MOST_EASING, case.fault.excess))
        elif rule.kind.startswith("min-") or rule.kind == "spread":
            values = range(rule.value - 1, max(0, rule.value - _MOST_EASING), -1)
        else:
            continue
        yield [(_loosen(case, rule, value),) for value in values]


def make_wishes(case: Case) -> Iterator[Ladder]:
    """Remedies that make a hard rule soft. Unavailable times are left to `open_slots`."""
    rules = [rule for rule in _suspects(case) if rule.times is None or not has(rule, Trait.LESSON_BY_LESSON)]
    for rule in rules:
        yield [(_loosen(case, rule, None),)]
    if len(rules) > 1:
        yield [tuple(_loosen(case, rule, None) for rule in rules)]
