"""Part of a problem, cut so that it is never harder than the whole. If the part fails, so does the whole."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..model import Problem, Rule, Scope
from ..rules import Trait, has
from .lessons import LessonIndex


def excerpt(index: LessonIndex, lessons: int, rules: Iterable[Rule] | None = None) -> Problem:
    """These lessons, under as much of the given rules, or of all the hard ones, as bears on them."""
    problem = index.problem
    rules = problem.musts if rules is None else rules
    kept = tuple(filter(None, (_narrowed(index, lessons, rule) for rule in rules)))
    return replace(problem, lessons=tuple(index.lessons(lessons)), rules=kept)


def _narrowed(index: LessonIndex, lessons: int, rule: Rule) -> Rule | None:
    scope, counted = rule.scope, index.counted_by(rule)
    if scope.kind == "rooms":
        return rule
    # Across bell schedules, a wait may count for more periods than the lessons that were in it.
    whole = has(rule, Trait.NEEDS_EVERY_LESSON) or (
        index.problem.week.several_bells and has(rule, Trait.COUNTS_SPAN)
    )
    if scope.kind == "lessons":
        if whole and index.bound_by(rule) & ~lessons:
            return None
        names = [name for name in scope.names if index.bit[name] & lessons]
    else:
        theirs = {name: index.perhaps_of(scope.kind, (name,)) & counted for name in scope.names}
        names = [name for name, own in theirs.items() if own & lessons and not (whole and own & ~lessons)]
    if len(names) == len(scope.names):
        return rule
    return replace(rule, scope=replace(scope, names=tuple(names))) if names else None


def with_excuses(kept: Sequence[Rule], rules: Sequence[Rule], problem: Problem) -> tuple[Rule, ...]:
    """`kept`, and those of `rules` without which they would be harder: lunches and absences are no gaps."""

    def people(rule: Rule) -> set[tuple[str, str]]:
        return {
            (rule.scope.kind, name) for name in problem.names_in(rule.scope) if rule.scope.kind != "lessons"
        }

    judged = {who for rule in kept if has(rule, Trait.EXCUSABLE) for who in people(rule)}
    excuses = (
        rule for rule in rules if has(rule, Trait.EXCUSES_A_GAP | Trait.ABOUT_SLOTS) and rule not in kept
    )
    return (*kept, *(rule for rule in excuses if judged and judged & people(rule)))


def one_by_one(rules: Iterable[Rule]) -> list[Rule]:
    """Each rule for several teachers, classes or rooms as a rule for each."""
    return [
        part
        for rule in rules
        for part in (
            [rule]
            if rule.scope.kind == "lessons" or len(rule.scope.names) == 1
            else [replace(rule, scope=Scope(rule.scope.kind, (name,))) for name in rule.scope.names]
        )
    ]


def around(index: LessonIndex, lessons: int) -> int:
    """These lessons, the rest of their teachers' and classes' weeks, and those tied to them by a rule."""
    found = lessons
    for lesson in index.lessons(lessons):
        found |= index.perhaps_of("teachers", lesson.teachers + lesson.teacher_choices)
        found |= index.surely_of("classes", lesson.classes)
        found |= index.perhaps_of("rooms", lesson.rooms) if len(lesson.rooms) < 3 else 0
    for rule in index.problem.rules:
        if rule.hard and rule.scope.kind == "lessons" and not has(rule, Trait.LESSON_BY_LESSON):
            tied = index.bound_by(rule)
            found |= tied if tied & lessons else 0
    return found
