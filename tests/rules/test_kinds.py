"""Each rule on a timetable small enough to judge by eye: one that keeps it, and one that breaks it."""

from pathlib import Path

import pytest

from jadwarna.check import check
from jadwarna.model import (
    MUST,
    Day,
    Lesson,
    Meeting,
    Period,
    Problem,
    Room,
    Rule,
    SchoolClass,
    Scope,
    Slot,
    Teacher,
    Timetable,
    Week,
    default_split,
)
from jadwarna.rules import KINDS, describe

DAYS = ("Mon", "Tue", "Wed")
LABELS = ("1", "2", "3", "4", "break", "5", "6")
WEEK = Week(
    tuple(Day(day, tuple(Period(n, activity=n if n == "break" else "") for n in LABELS)) for day in DAYS)
)
ROOMS = (
    Room("N1", capacity=20, campus="North"),
    Room("N2", capacity=30, campus="North"),
    Room("S1", campus="South"),
)


def slot(text):
    return Slot(DAYS.index(text[:3]), LABELS.index(text[3]))


def school(written, rule):
    """`A Mon1x2 N1`: lesson A has two periods from Monday's first, in N1. `A*` has no teacher or class."""
    places = [part.split() for part in written.split(",")]
    lessons, meetings = {}, []
    for name, *_ in places:
        split = tuple(int(when.partition("x")[2] or 1) for other, when, *_ in places if other == name)
        people = ((), ()) if name.endswith("*") else (("T",), ("7A",))
        lessons[name] = Lesson(name, name[0], *people, split, duty=name == "Duty")
        if rule[0] == "usual-split":
            lessons[name] = Lesson(name, name[0], *people, default_split(sum(split), 3), split_stated=False)
    for n, (name, when, *room) in enumerate(places):
        lesson = lessons[name]
        meetings.append(
            Meeting(str(n), lesson, int(when.partition("x")[2] or 1), lesson.teachers, slot(when), *room)
        )
    kind, fields = rule
    fields = dict(fields)
    scope = KINDS[kind].scopes[0]
    scope = Scope(scope, fields.pop("names", ("T",) if scope == "teachers" else tuple(lessons)))
    if "times" in fields:
        fields["times"] = frozenset(map(slot, fields["times"].split()))
    problem = Problem(
        WEEK,
        tuple(lessons.values()),
        (Teacher("T"),),
        (SchoolClass("7A"),),
        ROOMS,
        (Rule(kind, scope, **fields),),
    )
    return problem, Timetable(tuple(meetings))


# The rule's fields, a timetable that keeps it, one that breaks it, and by how much.
EXAMPLES = {
    "unavailable": ({"times": "Mon1 Mon2"}, "A Mon3x2", "A Mon1x3", 2),
    "avoid": ({"times": "Mon1"}, "A Tue1", "A Mon1x2", 1),
    "only": ({"times": "Mon1 Mon2"}, "A Mon1x2", "A Mon2x3", 2),
    "prefer": ({"times": "Mon1"}, "A Mon1", "A Tue1x2", 2),
    "allowed-starts": ({"times": "Mon1"}, "A Mon1x3", "A Mon2x2", 1),
    "no-break-inside": ({}, "A Mon3x2", "A Mon4x2", 1),
    "max-periods-per-day": ({"value": 2}, "A Mon1x2, B Tue1x2", "A Mon1x2, B Mon5x2", 2),
    "min-periods-per-day": ({"value": 3}, "A Mon1x2, B Mon6", "A Mon1x2, B Tue6", 3),
    "max-meetings-per-day": ({"value": 1}, "A Mon1x3, B Tue1", "A Mon1, A Mon2, B Mon3", 2),
    "min-meetings-per-day": ({"value": 2}, "A Mon1, B Mon3", "A Mon1x3", 1),
    "max-subjects-per-day": ({"value": 1}, "A Mon1, A Mon3, B Tue1", "A Mon1, B Mon3", 1),
    "min-subjects-per-day": ({"value": 2}, "A Mon1, B Mon3", "A Mon1, A Mon3", 1),
    "max-days-per-week": (
        {"value": 1, "times": "Mon6 Tue6 Wed6"},
        "A Mon6, B Tue1",
        "A Mon6, B Tue5x2, C Wed6",
        2,
    ),
    "min-days-per-week": ({"value": 2}, "A Mon1, B Wed1", "A Mon1, B Mon2", 1),
    "max-periods-per-week": ({"value": 2, "tag": "A"}, "A Mon1x2, B Tue1", "A Mon1x2, A Tue1x2", 2),
    "max-gaps-per-day": ({"value": 1}, "A Mon3, B Mon5", "A Mon1, B Mon5", 2),
    "max-gaps-per-week": (
        {"value": 1},
        "A Mon1, B Mon3, C Tue4, D Tue5",
        "A Mon1, B Mon3, C Tue1, D Tue3",
        1,
    ),
    "start-early": ({"value": 1}, "A Mon1, B Tue2", "A Mon2, B Tue2", 1),
    "max-consecutive-periods": ({"value": 2}, "A Mon3x2, B Mon5x2", "A Mon1x2, B Mon3x2", 2),
    "max-span-per-day": ({"value": 4}, "A Mon1, B Mon4", "A Mon1, B Mon5", 2),
    "max-span-but-one-day": ({"value": 2}, "A Mon1x3, B Tue1x2", "A Mon1x3, B Tue1x3", 1),
    "no-lone-periods": ({}, "A Mon1, B Mon2", "A Mon1, B Mon3", 2),
    "min-rest-between-days": ({"value": 2}, "A Mon5, B Tue2", "A Mon6, B Tue2", 1),
    "min-rest-between-weeks": ({"value": 2}, "A Mon6, B Tue1", "A Wed6, B Mon1", 1),
    "one-half-day": ({"times": "Mon1 Mon2 Tue1"}, "A Mon1x2, B Tue2", "A Mon2x2, B Tue1, C Tue6", 2),
    "max-half-days-per-week": ({"value": 2, "times": "Mon1 Mon2"}, "A Mon2x2", "A Mon2x2, B Tue1", 1),
    "lunch": ({"times": "Mon3 Mon4 Tue3"}, "A Mon1x3, B Mon5", "A Mon2x3, B Tue3", 2),
    "duty-with-lessons": ({}, "A Mon1, Duty Mon3", "A Mon1, Duty Tue3", 1),
    "spread": ({}, "A Mon1, A Tue1, B Mon2", "A Mon1, A Mon3, A Mon5", 3),
    "usual-split": ({}, "A Mon1x2, A Tue1x2", "A Mon1x2, A Tue1, A Wed1", 3),
    "min-days-between": ({"value": 2}, "A Mon1, B Wed1", "A Mon1, B Mon2", 2),
    "max-days-between": ({"value": 1}, "A Mon1, B Tue1", "A Mon1, B Wed1", 1),
    "min-periods-between": ({"value": 2}, "A Mon1, B Mon4", "A Mon1, B Mon3", 1),
    "max-periods-between": ({"value": 1}, "A Mon1, B Mon3, C Tue6", "A Mon1, B Mon4", 1),
    "min-periods-between-tags": (
        {"value": 1, "tag": "A", "other_tag": "B"},
        "B Mon1, A Mon2",
        "A Mon1, B Mon2",
        1,
    ),
    "not-overlapping": ({}, "A Mon1x2, B* Mon3", "A Mon1x2, B* Mon2", 1),
    "max-at-once": ({"value": 2}, "A Mon1, B* Mon1, C* Mon2", "A Mon1x2, B* Mon2, C* Mon2", 1),
    "same-start": ({}, "A Mon1, B* Mon1x2", "A Mon2, B* Mon1x2", 1),
    "same-day": ({}, "A Mon1, B Mon6", "A Mon1, B Tue1", 1),
    "same-hour": ({}, "A Mon2, B Tue2", "A Mon2, B Tue3", 1),
    "consecutive": ({}, "A Mon4, B Mon5", "A Mon2, B Mon1", 1),
    "grouped": ({}, "A Mon3, B Mon1x2, C Mon4", "A Mon1, B Mon3", 1),
    "ordered": ({}, "A Mon6, B Tue1", "A Tue1, B Mon6", 1),
    "ordered-if-same-day": ({}, "A Tue1, B Mon6", "A Mon3, B Mon1", 1),
    "adjacent-if-same-day": ({}, "A Mon2, B Mon1, C Tue5", "A Mon1, B Mon3", 1),
    "ends-day": ({"names": ("A",)}, "B Mon1, A Mon2, C Tue6", "A Mon1, B Mon6", 1),
    "allowed-rooms": ({"rooms": ("N1", "N2")}, "A Mon1 N2", "A Mon1 S1, B Mon2", 2),
    "min-seats": ({"value": 25}, "A Mon1 N2", "A Mon1 N1", 5),
    "max-rooms": ({"value": 1}, "A Mon1 N1, B Tue1 N1", "A Mon1 N1, B Tue1 N2, C Wed1 S1", 2),
    "same-room-if-consecutive": ({}, "A Mon1 N1, B Mon3 N2", "A Mon1 N1, B Mon2 N2", 1),
    "max-building-changes-per-day": (
        {"value": 1},
        "A Mon1 N1, B Mon2 N2, C Mon3 S1",
        "A Mon1 N1, B Mon2 S1, C Mon3 N2",
        1,
    ),
    "max-building-changes-per-week": (
        {"value": 1},
        "A Mon1 N1, B Mon2 S1, C Tue1 N1",
        "A Mon1 N1, B Mon2 S1, C Tue1 N1, D Tue3 S1",
        1,
    ),
    "min-periods-to-change-building": (
        {"value": 1},
        "A Mon1 N1, B Mon2 N2, C Mon4 S1",
        "A Mon1 N1, B Mon2 S1",
        1,
    ),
}


@pytest.mark.parametrize("kind", KINDS)
def test_a_rule_costs_what_its_sentence_says(kind):
    fields, keeping, breaking, amount = EXAMPLES[kind]
    assert check(*school(keeping, (kind, fields))).violations == ()
    assert check(*school(breaking, (kind, fields | {"weight": 3}))).soft_cost == 3 * amount
    verdict = check(*school(breaking, (kind, fields | {"weight": MUST})))
    assert not verdict.complete
    assert {violation.kind for violation in verdict.violations} == {kind}
    assert all(v.text("en") != v.text("id") and "{" not in v.text("id") for v in verdict.violations)


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_a_rule_has_a_line_in_the_manual(kind):
    manual = (Path(__file__).parents[2] / "docs/rules.md").read_text("utf-8")
    assert f"| `{kind.name}` | `{kind.alias}` |" in manual


def test_a_rule_reads_as_a_sentence():
    problem, _ = school("A Mon1", ("max-gaps-per-day", {"value": 2}))
    assert describe(problem.rules[0], problem).text("en") == "T: at most 2 gaps a day"
    assert describe(problem.rules[0], problem).text("id") == "T: paling banyak 2 jam kosong sehari"
