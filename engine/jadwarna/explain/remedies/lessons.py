"""Remedies that change the lessons themselves, or the length of the week."""

from collections.abc import Iterator
from itertools import cycle, islice

from ...changes.change import Change
from ...changes.lessons import MarkParallel, Resplit, Unpin
from ...changes.school import AddPeriods
from ...model import Lesson
from ...rules import Trait, has
from .case import Case, Ladder

_MOST_RESPLIT = 6
_COUNTED = (
    "teacher-overloaded",
    "class-overloaded",
    "over-maximum",
    "look-parallel",
    "no-room",
    "no-teacher",
)


def mark_parallel(case: Case) -> Iterator[Ladder]:
    if case.fault.kind == "look-parallel":
        labels = [lesson.parallel for lesson in case.lessons if lesson.parallel]
        yield [(MarkParallel(case.keys(case.lessons), labels[0] if labels else case.lessons[0].subject),)]


def unmark_parallel(case: Case) -> Iterator[Ladder]:
    for lesson in case.lessons if case.fault.kind in ("contradiction", "knot") else ():
        if lesson.parallel:
            yield [(MarkParallel(case.keys([lesson]), ""),)]


def unpin(case: Case) -> Iterator[Ladder]:
    pins = [
        Unpin(case.key[lesson.id]) for lesson in reversed(case.lessons) if lesson.pins and not lesson.duty
    ]
    if case.fault.kind not in _COUNTED:
        yield from ([(one,)] for one in pins[:4])
        yield [tuple(pins[:n]) for n in range(2, len(pins) + 1)]


def _resplit(case: Case, lesson: Lesson, split: list[int]) -> Resplit:
    return Resplit(case.key[lesson.id], lesson.periods, tuple(sorted(filter(None, split), reverse=True)))


def _cut_longest(case: Case, lesson: Lesson, times: int) -> Resplit:
    split = sorted(lesson.split)
    for _ in range(times):
        longest = split.pop()
        split = sorted([*split, longest // 2, longest - longest // 2])
    return _resplit(case, lesson, split)


def resplit(case: Case) -> Iterator[Ladder]:
    # Under a rule that pairs n-th meetings, one more meeting would simply escape it.
    if case.fault.kind in _COUNTED or any(has(rule, Trait.NTH_WITH_NTH) for rule in case.fault.rules):
        return
    lessons = [one for one in case.lessons if one.split_stated and not one.parallel and not one.duty]
    if case.fault.kind == "too-few-days":
        for lesson in lessons:
            counts = range(len(lesson.split) - 1, max(1, len(lesson.pins)) - 1, -1)  # each pin needs one
            shares = [(*divmod(lesson.periods, n), n) for n in counts]
            yield [
                (_resplit(case, lesson, [each + (k < more) for k in range(n)]),) for each, more, n in shares
            ]
        return
    blocks = sorted((one for one in lessons if max(one.split) > 1), key=lambda one: -max(one.split))
    unlike = list({lesson.split: lesson for lesson in reversed(blocks)}.values())[::-1][:4]
    yield from ([(_cut_longest(case, lesson, 1),)] for lesson in unlike)
    # One cut in each of several lessons is milder than several in one.
    cuts = [_cut_longest(case, lesson, 1) for lesson in blocks[:_MOST_RESPLIT]]
    several: list[tuple[Change, ...]] = [tuple(cuts[:n]) for n in range(2, len(cuts) + 1)]
    yield several + [(_cut_longest(case, lesson, times),) for times in (2, 3) for lesson in unlike]


def add_periods(case: Case) -> Iterator[Ladder]:
    """Remedies that add periods, first to days slightly shorter than the longest, not very short ones."""
    openings, who = case.openings, case.fault.who
    if case.fault.kind in ("over-maximum", "look-parallel", "no-room", "pins", "contradiction"):
        return
    away = openings.away.get(who, 0) if who else 0
    lengths = {
        day.name: slots.bit_count()
        for day, slots in zip(case.problem.week.days, openings.days, strict=True)
        if slots and not away >> slots.bit_length() - 1 & 1
    }
    longest = max(lengths.values(), default=0)
    days = sorted(lengths, key=lambda day: (longest - lengths[day] != 1, longest - lengths[day]))
    least = max(1, case.fault.excess)
    if days and least <= 3 * len(days):
        order = list(lengths).index
        chosen = (
            tuple(sorted(islice(cycle(days), first, first + n), key=order))
            for n in range(least, least + len(days))
            for first in range(len(days))
        )
        yield [(AddPeriods(each),) for each in dict.fromkeys(chosen)]


def shorten(case: Case) -> Iterator[Ladder]:
    """Remedies that remove one period at a time from whichever lesson is then the longest."""
    if case.fault.kind not in ("class-overloaded", "too-few-slots", "day-limits"):
        return
    splits = {
        lesson.id: sorted(lesson.split) for lesson in case.lessons if not (lesson.parallel or lesson.duty)
    }
    steps: list[tuple[Change, ...]] = []
    for cut in range(1, case.fault.excess + 3):
        longest = max(splits.values(), key=sum, default=[])
        if sum(longest) < 2:
            break
        longest[-1] -= 1
        longest.sort()
        shorter = [one for one in case.lessons if sum(splits.get(one.id, one.split)) < one.periods]
        if cut >= case.fault.excess:
            steps.append(tuple(_resplit(case, one, splits[one.id]) for one in shorter))
    yield steps
