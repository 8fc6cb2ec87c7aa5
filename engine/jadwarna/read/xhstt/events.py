"""Events as lessons. The constraints on how an event is cut become its split."""

from collections import defaultdict
from dataclasses import replace
from itertools import islice

from ...model import BETWEEN_ROOMS, Lesson, Pin, Rule, Scope, default_split
from ...rules.splits import departure, splits_of
from .instance import Constraint, Instance, SchoolEvent

SPLITTING = ("SplitEventsConstraint", "DistributeSplitEventsConstraint")
_MOST_SPLITS = 2000  # compared for one event
_ANY = 10**9

Split = tuple[int, ...]


def lessons_of(instance: Instance) -> tuple[dict[str, Lesson], list[Rule]]:
    """The lessons by their events' ids, and the wishes for their splits."""
    splitting, linked = defaultdict(list), set()
    for constraint in instance.constraints:
        for event in constraint.events:
            if constraint.kind in SPLITTING:
                splitting[event].append(constraint)
            elif constraint.kind == "LinkEventsConstraint":
                linked.add(event)
    lessons, by_weight = {}, defaultdict(list)
    for event in instance.events.values():
        lesson, weight = _with_split(_lesson(event), splitting[event], instance, event in linked)
        lessons[event.id] = lesson
        by_weight[weight].append(event.id)
    return lessons, [
        Rule("usual-split", Scope("lessons", tuple(ids)), weight=weight)
        for weight, ids in by_weight.items()
        if weight
    ]


def _lesson(event: SchoolEvent) -> Lesson:
    teachers, classes, rooms = [
        tuple([each.name for each in event.resources if each.kind == kind])
        for kind in ("teachers", "classes", "rooms")
    ]
    return Lesson(
        event.id,
        event.name,
        teachers,
        classes,
        default_split(event.duration, 2),
        split_stated=False,
        rooms=(BETWEEN_ROOMS.join(rooms),) if rooms else (),
        pins=(Pin(*event.time),) if event.time else (),
    )


def _deviation(split: Split, constraint: Constraint, instance: Instance) -> int:
    def outside(n: int, what: str) -> int:
        least = instance.number(constraint.node, f"Minimum{what}", 0)
        return max(0, least - n, n - instance.number(constraint.node, f"Maximum{what}", _ANY))

    if constraint.kind == "SplitEventsConstraint":
        return outside(len(split), "Amount") + sum([outside(length, "Duration") > 0 for length in split])
    return outside(split.count(instance.number(constraint.node, "Duration")), "")


def _with_split(
    lesson: Lesson, constraints: list[Constraint], instance: Instance, linked: bool
) -> tuple[Lesson, float]:
    """The lesson with its cheapest split, and the weight of leaving that, if it may be cut any shorter."""
    longest = max([len(day.periods) for day in instance.week.days])
    for each in constraints:
        longest = min(longest, instance.number(each.node, "MaximumDuration", _ANY) if each.hard else _ANY)
    whole = (lesson.periods,)
    splits = [] if lesson.pins else [*islice(splits_of(lesson, longest), _MOST_SPLITS), lesson.split]

    def allowed(splits: list[Split]) -> dict[Split, float]:
        """With their costs."""
        found = {
            split: [(each, _deviation(split, each, instance)) for each in constraints] for split in splits
        }
        return {
            split: sum([each.weight * deviation for each, deviation in deviations if not each.hard])
            for split, deviations in found.items()
            if not any(each.hard and deviation for each, deviation in deviations)
        }

    costs = allowed(splits or [whole])
    if not costs:
        for each in constraints:
            each.left_out = True
        return replace(lesson, split=whole, split_stated=True), 0
    best = min(costs, key=lambda split: (costs[split], departure(lesson, split)))
    lesson = replace(lesson, split=best)
    shorter = [split for split in islice(splits_of(lesson, max(best)), _MOST_SPLITS) if split != best]
    costs |= {} if lesson.pins else allowed(shorter)
    is_open = bool(shorter) and not linked and all(split in costs for split in shorter)
    weights = {(costs[split] - costs[best]) / departure(lesson, split) for split in shorter if is_open}
    if len(weights) > 1 or len(costs) > 1 + len(shorter) * is_open:
        for each in constraints:
            each.approximated = True
    for each in constraints:
        each.approximated |= not each.hard and each.cost_function != "Linear"
    return replace(lesson, split_stated=not is_open), min(weights, default=0)
