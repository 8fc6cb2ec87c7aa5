"""Tiny schools with cycles, bells, suites, shared rooms, pools and duties, against trying everything."""

from collections import Counter
from dataclasses import replace
from itertools import combinations, product
from random import Random

import pytest

from jadwarna.check import check
from jadwarna.explain.solvable import has_timetable
from jadwarna.model import (
    Day,
    Lesson,
    Period,
    Pin,
    Problem,
    Room,
    Rule,
    SchoolClass,
    Scope,
    Teacher,
    Timetable,
    Week,
    meetings_of,
)
from jadwarna.proofs import find_faults
from jadwarna.rules import KINDS
from jadwarna.solve import Search
from planted import finish
from random_schools import random_rule, two_bells

TEACHERS = ("T0", "T1", "T2")
NEW_KINDS = ("lunch", "one-half-day", "max-half-days-per-week", "duty-with-lessons")


def tiny_school(seed):
    random = Random(seed)
    periods = (Period("1"), Period("", activity="Break"), Period("2"), Period("3"))
    week, rules = Week((Day("Mon", periods),)), []
    if random.random() < 0.6:
        week = two_bells(random, week)
    if week.several_bells:
        for name, shift in (("A", "upper"), ("B", "lower")):
            own = frozenset(slot for slot in week.slots if week.period(slot).shift == shift)
            rules.append(Rule("only", Scope("classes", (name,)), times=own))
    week = replace(week, cycle=random.choice(((), ("A", "B"))))
    lessons = []
    for n in range(random.randint(3, 4)):
        weeks = random.choice(((), (0,), (1,), None)) if week.cycle else ()
        pooled = random.random() < 0.2
        lessons.append(
            Lesson(
                f"L{n}",
                "Art",
                () if pooled else (random.choice(TEACHERS),),
                (random.choice("ABC"),),
                random.choice(((1,), (1,), (2,), (2,))),
                teacher_choices=TEACHERS if pooled else (),
                choose=2 if pooled else 1,
                rooms=random.choice(((), ("Lab",), ("Field",), ("Field",), ("Lab; Field",))),
                students=random.choice((10, 20)),
                tags=("lab", "heavy"),
                weeks=weeks or (),
                any_week=weeks is None,
            )
        )
    if random.random() < 0.5:
        start = random.choice(week.slots + week.breaks * 2)
        split, pool = (int(start in week.slots),), tuple(random.sample(TEACHERS, 2))
        lessons.append(
            Lesson("D", "Duty", (), (), split, teacher_choices=pool, pins=(Pin(*start),), duty=True)
        )
    problem = Problem(
        week,
        tuple(lessons),
        tuple(Teacher(name, max_periods=random.choice((None, None, 3))) for name in TEACHERS),
        tuple(map(SchoolClass, "ABC")),
        (Room("Lab"), Room("Field", capacity=30, at_once=2), Room("Hall")),
    )
    for name in (random.choice((*NEW_KINDS, "unavailable")), random.choice(sorted(KINDS))):
        rules.append(random_rule(random, problem, name, hard=True))
    return replace(problem, rules=tuple(rules))


def ways_to_hold(problem, lesson):
    week = problem.week
    teams = combinations(lesson.teacher_choices, lesson.choose if lesson.teacher_choices else 0)
    wanted = ("", "Lab", "Field", "Hall") if any(rule.rooms for rule in problem.rules) else ("",)
    weeks = range(len(week.cycle) if lesson.any_week else 1)
    confined = tuple(rule for rule in problem.rules if rule.kind == "only" and rule.scope.kind == "classes")
    alone = replace(problem, lessons=(lesson,), rules=confined)
    for team, n, start, room in product(teams, weeks, week.slots + week.breaks, lesson.rooms or wanted):
        meeting = replace(meetings_of(lesson, (), team, n)[0], start=start, room=room)
        if check(alone, Timetable((meeting,))).complete:
            yield meeting


def exists(problem):
    ways = [list(ways_to_hold(problem, lesson)) for lesson in problem.lessons]

    def extend(meetings):
        if len(meetings) == len(ways):
            return check(problem, Timetable(meetings)).complete
        begun = replace(problem, lessons=problem.lessons[: len(meetings) + 1], rules=())
        tries = ((*meetings, way) for way in ways[len(meetings)])
        return any(check(begun, Timetable(more)).complete and extend(more) for more in tries)

    return all(ways) and extend(())


@pytest.mark.parametrize("first_seed", range(0, 120, 40))
def test_the_search_the_proofs_and_the_backtracking_agree_with_brute_force(first_seed):
    outcomes = Counter()
    for seed in range(first_seed, first_seed + 40):
        problem = tiny_school(seed)
        possible, proved = exists(problem), bool(find_faults(problem))
        assert not (possible and proved), seed
        assert finish(has_timetable(problem, 20_000)) == possible, seed
        search = Search(problem, seed)
        search.advance(20_000 if possible else 300, until_complete=True)
        assert search.progress.complete == check(problem, search.best()).complete == possible, seed
        outcomes["possible" if possible else "proved" if proved else "impossible"] += 1
    assert len(outcomes) == 3
    assert outcomes["possible"] >= 10
