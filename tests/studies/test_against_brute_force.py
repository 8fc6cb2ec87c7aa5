"""Tiny random schools under every kind of rule, small enough to show the checker every timetable."""

from collections import Counter
from dataclasses import replace
from itertools import product
from random import Random

import pytest

from jadwarna.check import check
from jadwarna.model import (
    MUST,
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
    default_split,
    meetings_of,
)  # fmt: skip
from jadwarna.rules import KINDS
from jadwarna.studies import METHODS

TEACHERS, CLASSES, ROOMS = ("T1", "T2"), ("Y", "A", "B"), ("R1", "R2", "R3")
THE_STUDYS_RULES = {"max-meetings-per-day": 2, "max-gaps-per-day": 0, "max-building-changes-per-day": 0}


def some(random, items, most):
    return tuple(random.sample(items, random.randint(1, min(most, len(items)))))


def tiny_week(random):
    days = []
    for name, length in zip("MT", random.choice([(2, 2), (3, 1), (3, 2), (4,), (3,)]), strict=False):
        periods = [Period(str(n + 1)) for n in range(length)]
        if random.random() < 0.2:
            periods.insert(1, Period("", activity="Break"))
        days.append(Day(name, tuple(periods)))
    return Week(tuple(days))


def tiny_lesson(random, number, periods, week):
    stated = random.random() < 0.5
    slot = random.choice(week.slots)
    teachers, choices = random.choice([(("T1",), ()), (("T2",), ()), ((), TEACHERS), ((), ())])
    return Lesson(
        f"L{number}",
        random.choice(["Art", "Bio"]),
        teachers,
        random.choice([("A",), ("A",), ("B",), ("Y",), ()]),
        default_split(periods, random.randint(1, 2) if stated else 2),
        split_stated=stated,
        teacher_choices=choices,
        rooms=random.choice([(), (), (), ("R1",), ("R1", "R2"), ("R2", "R3")]),
        students=random.choice([0, 0, 0, 20]),
        pins=(Pin(slot.day, random.choice([None, slot.period])),) if random.random() < 0.12 else (),
        parallel="x" if random.random() < 0.25 else "",
    )


def tiny_rule(random, lessons, week):
    kind = random.choice(list(KINDS.values()))
    scope = random.choice(kind.scopes)
    names = {"teachers": TEACHERS, "classes": CLASSES, "rooms": ROOMS, "lessons": [x.id for x in lessons]}
    return Rule(
        kind.name,
        Scope(scope, some(random, names[scope], 3)),
        random.randint(0, 2),
        MUST if random.random() < 0.9 else 1,
        frozenset(some(random, week.slots, 3)) if "times" in kind.needs else None,
        "Art" if "tag" in kind.needs or random.random() < 0.1 else "",
        some(random, ROOMS, 2) if "rooms" in kind.needs else (),
        "Bio" if "other_tag" in kind.needs else "",
    )


def tiny_school(seed):
    random = Random(seed)
    week = tiny_week(random)
    loads = random.choice([(1, 1, 1), (2, 1), (2, 1, 1), (2, 2), (3, 1), (1, 1, 1, 1)])
    lessons = tuple(tiny_lesson(random, n, periods, week) for n, periods in enumerate(loads))
    rules = [tiny_rule(random, lessons, week) for _ in range(random.randint(0, 3))]
    if random.random() < 0.4:
        everybody = (Scope("teachers", TEACHERS), Scope("classes", CLASSES))
        rules += [Rule(kind, scope, value) for kind, value in THE_STUDYS_RULES.items() for scope in everybody]
    return Problem(
        week,
        lessons,
        tuple(Teacher(name, max_periods=random.choice([None, None, 2, 3])) for name in TEACHERS),
        (SchoolClass("Y"), SchoolClass("A", part_of=("Y",)), SchoolClass("B", part_of=("Y",))),
        tuple(Room(name, "", random.choice([30, 30, 10]), random.choice("NNS")) for name in ROOMS),
        tuple(rules),
        longest_meeting=2,
    )


def ways_to_teach(problem, lesson):
    """Leaves out only what is wrong with the lesson on its own."""
    alone = replace(problem, lessons=(lesson,), rules=())
    any_room = ("", *ROOMS) if any(rule.rooms for rule in problem.rules) else ("",)
    cells = list(product(problem.week.slots, lesson.rooms or any_room))
    splits = (s for n in (1, 2, 3) for s in product((1, 2), repeat=n) if sum(s) == lesson.periods)
    for split, teacher in product(splits, [(name,) for name in lesson.teacher_choices] or [()]):
        meetings = meetings_of(lesson, split, teacher)
        for chosen in product(cells, repeat=len(split)):
            placed = tuple(replace(m, start=s, room=r) for m, (s, r) in zip(meetings, chosen, strict=True))
            if check(alone, Timetable(placed)).complete:
                yield placed


def has_a_timetable(problem):
    ways = product(*(ways_to_teach(problem, lesson) for lesson in problem.lessons))
    return any(check(problem, Timetable(sum(way, ()))).complete for way in ways)


def finished(method, problem, seed=0):
    run = METHODS[method].start(problem, seed)
    run.advance_for(60)
    assert run.done
    return run


def test_the_constraint_search_agrees_with_brute_force():
    outcomes = Counter()
    for seed in range(150):
        problem = tiny_school(seed)
        run = finished("depati-parbo", problem, seed % 3)
        found = check(problem, run.best()).complete
        assert found == run.progress.complete == has_a_timetable(problem), seed
        assert not (found and run.proof), seed
        outcomes["found" if found else "proved" if run.proof else "neither"] += 1
    assert min(outcomes["found"], outcomes["proved"]) > 40
    assert outcomes["neither"] < 5


@pytest.mark.parametrize("method", METHODS)
def test_a_method_may_leave_meetings_out_but_breaks_nothing(method):
    for seed in range(300):
        problem = tiny_school(seed)
        run = finished(method, problem)
        timetable = run.best()
        broken = {violation.kind for violation in check(problem, timetable).violations if violation.hard}
        assert not broken & {"clash", "time", "load", "teacher", "pin", "room"}, seed
        assert timetable.unplaced or not broken, seed
        assert run.remarks() and all(table.csv("id") and table.text() for table in run.tables())
        if run.proof and method != "depati-parbo":
            assert not has_a_timetable(problem), seed
