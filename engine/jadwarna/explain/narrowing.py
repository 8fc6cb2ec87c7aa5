"""Narrows a stalled search down to a small set of lessons and rules that fails by itself (a knot).

The set grows outwards from the lessons that were hardest to place, until it fails. Then lessons,
rules and pins are taken out, in halves and at last one by one, for as long as it still fails.
Each test is a short search, so the result is likely and not certain, unless it is then proved.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from ..index.excerpt import around, excerpt, one_by_one, with_excuses
from ..index.lessons import LessonIndex
from ..index.openings import Openings
from ..model import Lesson, Problem
from ..naming import few, lesson_names, names_in, rule_names
from ..proofs import find_faults
from ..proofs.finding import Finding, proof
from ..slices import Work
from ..text import plural, say
from .solvable import has_timetable, solvable

_KNOT = say(
    "No arrangement has a place for all of these, even with the rest of the school left out: {lessons}."
)

T = TypeVar("T")

_CHECKS_PER_PATIENCE = 150
_SURER = 4  # the last test is this many times as patient as the others
_SURER_IF_FEW = 800  # or this many over the number of meetings, since a small search is cheap


def narrow(problem: Problem, hardest: Sequence[str], patience: int) -> Work[Finding | None]:
    """A finding for a small set of lessons and rules that fails. None if that set can be placed."""
    index = LessonIndex(problem)
    for lessons in _growing(index, hardest):
        if not (yield from solvable(excerpt(index, lessons), patience)):
            break
    rank = {lesson: n for n, lesson in enumerate(hardest)}
    suspects = sorted(
        (lesson.id for lesson in index.lessons(lessons)), key=lambda id_: -rank.get(id_, len(rank))
    )
    part = yield from _least(suspects, lambda ids: excerpt(index, index.mask(ids)), patience)

    whole, rules = part, one_by_one(part.rules)
    part = yield from _least(
        rules, lambda kept: replace(whole, rules=with_excuses(kept, rules, problem)), patience
    )
    whole, pinned = part, [lesson for lesson in part.lessons if lesson.pins and not lesson.duty]
    part = yield from _least(pinned, lambda kept: _with_pins_of(whole, kept), patience)

    if faults := find_faults(part):
        knot = _knot(index, part, proved=True)
        which = _KNOT(lessons=_lessons_in_words(index, part))
        return replace(
            knot, message=say("{first} {then}", first=which, then=faults[0].message), excess=faults[0].excess
        )
    exists = yield from has_timetable(part, patience * _CHECKS_PER_PATIENCE)
    if exists is None:
        meetings = sum(len(lesson.split) for lesson in part.lessons)
        exists = (yield from solvable(part, patience * max(_SURER, _SURER_IF_FEW // meetings))) or None
    return None if exists else _knot(index, part, proved=exists is False)


def _growing(index: LessonIndex, hardest: Sequence[str]) -> Iterator[int]:
    everything, lessons, count = (1 << len(index.bit)) - 1, 0, 1
    while lessons != everything:
        wider = around(index, index.mask(hardest[:count]) if count < 2 * len(hardest) else lessons)
        if wider != lessons or count >= 2 * len(hardest):
            lessons = everything if wider == lessons else wider
            yield lessons
        count *= 2


def _least(items: list[T], build: Callable[[list[T]], Problem], patience: int) -> Work[Problem]:
    """The problem built from as few items as still fail. Earlier items are removed first."""
    size = (len(items) + 1) // 2
    while size:
        at = 0
        while at < len(items):
            rest = items[:at] + items[at + size :]
            if (yield from solvable(build(rest), patience)):
                at += size
            else:
                items = rest
        size = min(size // 2, (len(items) + 1) // 2)
    return build(items)


def _with_pins_of(problem: Problem, pinned: list[Lesson]) -> Problem:
    return replace(
        problem,
        lessons=tuple(one if one.duty or one in pinned else replace(one, pins=()) for one in problem.lessons),
    )


def _knot(index: LessonIndex, part: Problem, proved: bool) -> Finding:
    said = (
        _KNOT
        if proved
        else say(
            "The likely cause: no arrangement was found for these, even with the rest of the school left "
            "out: {lessons}."
        )
    )(lessons=_lessons_in_words(index, part))
    if part.rules:
        said = plural(
            "{first} The rule in the way: {rules}.",
            "{first} The rules in the way: {rules}.",
            "rules",
            first=said,
            rules=rule_names(part.rules, index.problem),
        )
    if pinned := [lesson for lesson in part.lessons if lesson.pins]:
        said = say(
            "{first} The pinning of {lessons} is part of it.", first=said, lessons=lesson_names(pinned)
        )
    ruled = [name for rule in part.rules if rule.scope.kind != "lessons" for name in rule.scope.names]
    names, everything = [*ruled, *names_in(part.lessons)], range(len(part.lessons))
    knot = proof(Openings(part), "knot", said, everything, part.rules, names=names, quote=False)
    return replace(knot, proved=proved)


def _lessons_in_words(index: LessonIndex, part: Problem) -> list[object]:
    """The lessons' names for a message. A long list is summarised by class or teacher."""
    left = index.mask(lesson.id for lesson in part.lessons)
    weeks = [*index.written_for.items(), *index.taught_by.items()]
    words: list[object] = []
    while left.bit_count() > 6 and weeks:
        name, week = max(weeks, key=lambda each: (each[1] & left).bit_count())
        if (n := (week & left).bit_count()) < 3:
            break
        words.append(
            (plural("all {n} lessons of {who}") if n == week.bit_count() else plural("{n} lessons of {who}"))(
                n=n, who=name
            )
        )
        left &= ~week
    return few([*words, *lesson_names(index.lessons(left))], 8)
