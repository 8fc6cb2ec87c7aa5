"""The soft rules that every school starts with."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ..model import Problem, Rule, Scope
from .registry import has
from .subjects import same_subject
from .traits import Trait


def default_rules(problem: Problem) -> tuple[Rule, ...]:
    lessons = Scope("lessons", tuple(lesson.id for lesson in problem.lessons if not lesson.duty))
    teachers = Scope("teachers", tuple(teacher.name for teacher in problem.teachers))
    classes = Scope("classes", tuple(school_class.name for school_class in problem.classes))
    on_duty = any(lesson.duty for lesson in problem.lessons)
    return (
        Rule("spread", lessons, weight=8),
        Rule("max-gaps-per-day", classes, 0, weight=10),
        Rule("start-early", classes, weight=10),
        Rule("no-break-inside", lessons, weight=2),
        Rule("max-gaps-per-day", teachers, 0, weight=1),
        Rule("usual-split", lessons, weight=1),
        *[Rule("duty-with-lessons", teachers, weight=5)] * on_duty,
    )


def sparing_ties(rules: Iterable[Rule], problem: Problem) -> Iterator[Rule]:
    """The rules, with `spread` split so that it does not separate lessons that a rule puts on one day."""
    rules = list(rules)
    ties = [set(rule.scope.names) for rule in rules if has(rule, Trait.ON_ONE_DAY)]
    for rule in rules:
        pairs = same_subject(rule, problem) if ties and rule.kind == "spread" else []
        alone = dict.fromkeys(two[1] for two in pairs if any(tie.issuperset(two) for tie in ties))
        others = tuple(name for name in rule.scope.names if name not in alone)
        yield replace(rule, scope=replace(rule.scope, names=others)) if alone else rule
        yield from (replace(rule, scope=Scope("lessons", (name,))) for name in alone)
