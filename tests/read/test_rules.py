"""The `rules` table."""

import pytest

from jadwarna.model import MUST, Slot
from jadwarna.read import read_text
from jadwarna.rules import KINDS
from read.saving import WEEK, as_csv, refusal

LESSONS = """subject,teacher,class,periods,tag,room
Maths,A,7A,4,core,R1
Maths,A,7B,4,core,R1
Art,B,7A,2,,R2
Art,B,7B,2,,R2
"""
HEADER = "rule,for,value,weight,day,periods,tag,other_tag,rooms\n"


def rules(rows, kind=None):
    found = read_text(lessons=LESSONS, week=WEEK, rules=HEADER + rows).problem.rules
    return [rule for rule in found if (rule.kind == kind if kind else rule.origin)]


def summary(found):
    return [(rule.scope.names, rule.value, rule.weight) for rule in found]


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_every_kind_of_rule_can_be_written_for_each_of_its_scopes_in_both_languages(kind):
    needed = {"value": "2", "times": "Senin", "tag": "core", "other_tag": "Art", "rooms": "R2"}
    cells = {name: text if name in kind.needs else "" for name, text in needed.items()}
    for scope in kind.scopes:
        who = {"teachers": "A", "classes": "7A", "lessons": "Maths, 7A", "rooms": "R1"}[scope]
        for name in kind.name, kind.alias.upper().replace("-", " "):
            row = [
                name,
                who,
                cells["value"],
                "5",
                cells["times"],
                "1-2" * bool(cells["times"]),
                *list(cells.values())[2:],
            ]
            (rule,) = rules(as_csv([row]))
            assert (rule.kind, rule.weight) == (kind.name, 5)
            assert rule.scope.names in ((who,), ("L1",), ("L1", "L2"), ("L1", "L3"))
            assert all(getattr(rule, field) for field in kind.needs)


def test_the_usual_wishes_hold_until_a_row_changes_them():
    classes, teachers = rules("", "max-gaps-per-day")
    assert (classes.scope.names, teachers.scope.names) == (("7A", "7B"), ("A", "B"))
    assert MUST > classes.weight > teachers.weight > 0
    changed = rules("max-gaps-per-day,semua guru,2,wajib\nmax-gaps-per-day,7B,,off", "max-gaps-per-day")
    assert summary(changed) == [(("7A",), 0, classes.weight), (("A", "B"), 2, MUST)]
    assert rules("spread,all lessons,,off", "spread") == []


def test_a_row_for_one_is_an_exception_to_a_row_for_all():
    found = rules("max-periods-per-day,all teachers,4,must\nmax-periods-per-day,A,6,must")
    assert summary(found) == [(("B",), 4, MUST), (("A",), 6, MUST)]


def test_a_stricter_wish_leaves_a_must_standing():
    found = rules("max-periods-per-day,all teachers,4,must\nmax-periods-per-day,A,2,1")
    assert summary(found) == [(("A", "B"), 4, MUST), (("A",), 2, 1)]


def test_a_rule_for_a_subject_is_for_each_class_apart():
    assert summary(rules("min-days-between,Maths,2,")) == [(("L1",), 2, MUST), (("L2",), 2, MUST)]
    assert summary(rules("max-at-once,Maths,1,")) == [(("L1", "L2"), 1, MUST)]
    assert [rule.scope.names for rule in rules("ordered,Art; Maths,,")] == [("L3", "L1"), ("L4", "L2")]


def test_a_rule_can_count_only_some_times_or_lessons():
    (rule,) = rules("max-periods-per-week,A,1,,Senin | Rabu,1 | 3-4,core")
    assert (rule.times, rule.tag) == ({Slot(0, 0), Slot(2, 3), Slot(2, 4)}, "core")


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("max-period-per-day,A,4,", "column A: There is no rule called “max-period-per-day”. The nearest is"),
        ("max-periods-per-day,Z,4,", "column B: “Z” is not a teacher"),
        ("max-periods-per-day,R1,4,", "column B: The rule max-periods-per-day can only be for"),
        ("max-periods-per-day,A,,", "column C: The rule max-periods-per-day needs a number"),
        ("max-periods-per-day,A,n/a,", "column C: The rule max-periods-per-day needs a number"),
        ("max-periods-per-day,A,4,very", "column D: “very” is not a weight"),
        ("max-periods-per-day,A,4,-1", "column D: “-1” is not a weight"),
        ("same-day,Maths,,,Senin", "column E: The rule same-day is about the whole week"),
        ("max-periods-per-day,A,4,,,,,,R1", "column I: The rule max-periods-per-day takes no rooms"),
    ],
)
def test_a_rule_that_cannot_be_applied_as_written_is_refused(row, message):
    assert f"rules.csv, row 2, {message}" in refusal(lessons=LESSONS, week=WEEK, rules=HEADER + row)
