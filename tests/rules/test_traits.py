"""The traits that proofs rely on are true of every kind of rule, on random timetables."""

from dataclasses import replace
from random import Random

import pytest

from jadwarna.check import check
from jadwarna.index.excerpt import excerpt
from jadwarna.index.lessons import LessonIndex
from jadwarna.model import Scope, Timetable, meetings_of
from jadwarna.rules import KINDS, Trait
from random_schools import random_school


def scattered(name):
    """Schools with one must of this kind, each with its meetings thrown anywhere."""
    for seed in range(150):
        random, problem = Random(seed), random_school(seed, hard=[name], varied=seed % 2)
        twins = tuple(replace(room, name=f"{room.name} twin") for room in problem.rooms)
        meetings, rows = [], problem.week.slots + problem.week.breaks
        for lesson in problem.lessons:
            for meeting in meetings_of(lesson, (), lesson.teacher_choices[: lesson.choose]):
                starts = [slot for slot in rows if problem.week.cover(slot, meeting.length)]
                meetings.append(
                    replace(meeting, start=random.choice(starts), room=random.choice(problem.rooms).name)
                )
        yield random, replace(problem, rooms=problem.rooms + twins), meetings


def broken(problem, meetings):
    kept = tuple(meeting for meeting in meetings if meeting.lesson.id in problem.lesson_by_id)
    return any(violation.rule for violation in check(problem, Timetable(kept)).violations)


@pytest.mark.parametrize("name", KINDS)
def test_what_keeps_a_rule_keeps_it_under_every_change_that_its_traits_allow(name):
    kind, kept = KINDS[name], 0
    for random, problem, meetings in scattered(name):
        if broken(problem, meetings):
            continue
        kept += 1
        rule = problem.rules[0]
        for _ in range(4):
            part = excerpt(LessonIndex(problem), random.getrandbits(len(problem.lessons)))
            assert not broken(part, meetings), "it needs Trait.NEEDS_EVERY_LESSON"
        if Trait.NTH_WITH_NTH not in kind.traits:
            assert not broken(problem, meetings[::-1]), "it needs Trait.NTH_WITH_NTH"
        if Trait.TELLS_ROOMS_APART not in kind.traits and not rule.rooms:
            moved = [replace(m, room=m.room + random.choice(("", " twin"))) for m in meetings]
            assert not broken(problem, moved), "it needs Trait.TELLS_ROOMS_APART"
    assert kept


@pytest.mark.parametrize(
    "name", [name for name, kind in KINDS.items() if Trait.LESSON_BY_LESSON in kind.traits]
)
def test_a_rule_that_goes_lesson_by_lesson_is_broken_only_if_one_lessons_subject_breaks_it(name):
    for _, problem, meetings in scattered(name):
        if (rule := problem.rules[0]).scope.kind == "lessons":
            subjects = {}
            for lesson in rule.scope.names:
                subjects.setdefault(problem.lesson_by_id[lesson].subject, []).append(lesson)
            parts = tuple(replace(rule, scope=Scope("lessons", tuple(ids))) for ids in subjects.values())
            assert broken(replace(problem, rules=parts), meetings) == broken(problem, meetings)
