"""What is lost when a problem is written as tables."""

from collections import Counter
from collections.abc import Mapping

from ..model import Problem
from ..notice import InputError, Notice
from ..text import plural, say
from . import read_files
from .sheet import one_line
from .tidy import TextRows, tidy_files


def losses(problem: Problem, tables: Mapping[str, TextRows]) -> list[Notice]:
    """Reads the tables back, and returns a notice if the result differs from the problem."""
    try:
        lessons, rules = differences(problem, read_files(tidy_files(tables)).problem)
    except InputError as error:
        return [
            Notice(say("The tables need mending before use. {problem}", problem=error.problems[0].message))
        ]
    if not lessons and not rules:
        return []
    message = say(
        "{lessons} and {rules} do not read back the same from the tables. Check them before use.",
        lessons=plural("{n} lesson", "{n} lessons", n=lessons),
        rules=plural("{n} rule", "{n} rules", n=rules),
    )
    return [Notice(message)]


def differences(original: Problem, copy: Problem) -> tuple[int, int]:
    """How many lessons and how many rules of `original` are missing or different in `copy`."""

    def lessons(problem: Problem) -> Counter[object]:
        return Counter(
            _folded((each.teachers, each.teacher_choices, each.classes, each.split, each.rooms, each.pins))
            for each in problem.lessons
        )

    def rules(problem: Problem) -> set[object]:
        teaching = frozenset(problem.week.slots)
        return {
            (
                _folded((rule.kind, rule.scope.names, rule.value, rule.tag, rule.other_tag, rule.rooms)),
                round(rule.weight, 4),
                rule.times and rule.times & teaching,
            )
            for rule in problem.rules
            if rule.scope.names and rule.weight
        }

    return (lessons(original) - lessons(copy)).total(), len(rules(original) - rules(copy))


def _folded(value: object) -> object:
    """The value with its texts cleaned as in a cell, so that extra spaces do not count as a difference."""
    if isinstance(value, tuple):
        return tuple(map(_folded, value))
    return one_line(value) if isinstance(value, str) else value
