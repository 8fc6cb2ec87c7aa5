"""Moves that change more than a meeting's time."""

from collections import Counter
from dataclasses import replace

import pytest

from jadwarna import api
from jadwarna.model import Lesson, Problem, Room, Rule, SchoolClass, Scope, Slot, Teacher
from jadwarna.solve import Search, tuning
from schools import school

STEPS = 100_000


def lengths(result, subject):
    return sorted(m.length for m in result.timetable.meetings if m.lesson.subject == subject)


@pytest.mark.parametrize(("weight", "split", "cost"), [(5, [1, 1], 3), (2, [2], 2)])
def test_a_meeting_is_cut_for_a_wish_only_if_that_weighs_more_than_the_cut(weight, split, cost):
    rules = f"rule,for,value,weight\nmax-periods-per-day,Guru 01,1,{weight}"
    result = api.solve(school("Maths,Guru 01,7A,2", rules=rules), steps=STEPS)
    assert (lengths(result, "Maths"), result.soft_cost) == (split, cost)


@pytest.mark.parametrize("weary", ["Guru 01", "Guru 02"])
def test_a_lesson_goes_to_the_teacher_whose_wishes_it_suits(weary):
    rules = f"rule,for,value,weight\nmax-periods-per-week,{weary},0,3"
    result = api.solve(school("Maths,Guru 01 | Guru 02,7A,4", rules=rules), steps=STEPS)
    assert result.soft_cost == 0
    assert weary not in {name for meeting in result.timetable.meetings for name in meeting.teachers}


def two_teachers_and_one_good_day(weights):
    """Each has two of the class's four periods, and would rather not teach on the second of its two days."""
    problem = school("Maths,Guru 01,7A,2\nArt,Guru 02,7A,2", days=2, periods=2)
    second = frozenset([Slot(1, 0), Slot(1, 1)])
    return replace(
        problem,
        lessons=tuple(replace(lesson, split=(1, 1), split_stated=True) for lesson in problem.lessons),
        rules=tuple(
            Rule("avoid", Scope("teachers", (teacher.name,)), weight=weight, times=second)
            for teacher, weight in zip(problem.teachers, weights, strict=True)
        ),
    )


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize(("weights", "unmet"), [((1, 1), [1, 1]), ((1, 1.01), [2])])
def test_equal_wishes_are_left_unmet_evenly_but_a_weight_still_decides(seed, weights, unmet):
    result = api.solve(two_teachers_and_one_good_day(weights), steps=5000, seed=seed)
    assert list(Counter(m.teachers for m in result.timetable.meetings if m.start.day).values()) == unmet


def single_periods(rows, rules, days, periods, rooms=()):
    lessons = [Lesson(id_, id_, (teacher,), (name,), (1,), rooms=rooms) for id_, teacher, name in rows]
    return Problem(
        school("Maths,Guru 01,7A,1", days, periods).week,
        tuple(lessons),
        tuple(map(Teacher, dict.fromkeys(row[1] for row in rows))),
        tuple(map(SchoolClass, dict.fromkeys(row[2] for row in rows))),
        tuple(map(Room, rooms)),
        tuple(rules),
    )


def test_long_chains_of_consecutive_lessons_fill_a_week():
    rows = [
        (f"{c}.{d}.{p}", f"T{(c + p) % 6}", f"C{c}") for c in range(6) for d in range(5) for p in range(6)
    ]
    chains = [tuple(row[0] for row in rows[at : at + 6]) for at in range(0, len(rows), 6)]
    problem = single_periods(rows, [Rule("consecutive", Scope("lessons", ids)) for ids in chains], 5, 6)
    assert api.solve(problem, steps=2000, first=True).status == "complete"


@pytest.mark.parametrize("seed", range(4))
def test_meetings_that_must_share_a_room_leave_a_full_one_together(seed):
    sizes = (11, 9, 12, 8)  # only 11 + 9 and 12 + 8 fit in two rooms of 20 periods
    rows = [(f"{t}.{n}", f"T{t}", f"C{t}") for t, size in enumerate(sizes) for n in range(size)]
    sets = [tuple(row[0] for row in rows if row[1] == f"T{t}") for t in range(4)]
    problem = single_periods(
        rows, [Rule("max-rooms", Scope("lessons", ids), 1) for ids in sets], 5, 4, ("A", "B")
    )
    assert api.solve(problem, steps=30_000, first=True, seed=seed).status == "complete"


def test_the_repair_cuts_meetings_itself(monkeypatch):
    monkeypatch.setattr(tuning, "RECUTTING_PLAN", 1)  # so that no plan is varied
    problem = school(
        "Maths,Guru 01,7A,2\nArt,Guru 02,7A,2",
        days=2,
        periods=2,
        rules="rule,for,value,weight\nmin-days-between,Maths,1,must\nmax-periods-per-week,7A,4,must",
    )
    first = frozenset([Slot(0, 0), Slot(1, 0)])
    rule = Rule("max-periods-per-week", Scope("teachers", ("Guru 01",)), 0, times=first)
    search = Search(replace(problem, rules=(*problem.rules, rule)))
    search.advance(50_000, until_complete=True)
    assert search._attempt.has_spares
    assert api.check(search.problem, search.best()).complete
    assert search.progress.placed == search.progress.meetings == 4
