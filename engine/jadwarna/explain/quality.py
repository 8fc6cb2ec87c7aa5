"""How good a timetable is, in plain words: gaps, broken wishes, and who is worst off."""

from collections import Counter, defaultdict
from typing import NamedTuple

from ..check import Verdict, Violation
from ..model import Problem, Rule, Scope, ScopeKind, Timetable
from ..naming import few
from ..notice import Notice
from ..rules import KINDS, Trait, describe, has
from ..rules.day_shape import gaps
from ..rules.view import View
from ..text import Message, plural, say

_NO_GAPS = {
    "classes": say("No class has a gap between lessons."),
    "teachers": say("No teacher has a gap between lessons."),
}
_GAPS = {
    "classes": plural(
        "{having} of {all} classes has gaps, {periods} a week in all; {worst}.",
        "{having} of {all} classes have gaps, {periods} a week in all; {worst}.",
        "having",
    ),
    "teachers": plural(
        "{having} of {all} teachers has gaps, {periods} a week in all; {worst}.",
        "{having} of {all} teachers have gaps, {periods} a week in all; {worst}.",
        "having",
    ),
}
_WORST_OFF = {
    "teachers": plural(
        "The teacher worst off is {who}, with {n} unmet wish.",
        "The teacher worst off is {who}, with {n} unmet wishes.",
    ),
    "classes": plural(
        "The class worst off is {who}, with {n} unmet wish.",
        "The class worst off is {who}, with {n} unmet wishes.",
    ),
}

_MOST_WISHES = 5


class BrokenWish(NamedTuple):
    message: Message
    cost: float
    violations: tuple[Violation, ...]


def summarise(problem: Problem, timetable: Timetable, verdict: Verdict) -> tuple[Notice, ...]:
    """A few sentences on the quality of a timetable, the most general first."""
    wishes = broken_wishes(problem, verdict)
    # The gaps have sentences of their own.
    others = [wish for wish in wishes if Trait.COUNTS_GAPS not in KINDS[wish.violations[0].kind].traits]
    lines = [*gap_lines(problem, timetable), *(Notice(wish.message) for wish in others[:_MOST_WISHES])]
    if len(others) > _MOST_WISHES:
        lines.append(
            Notice(
                plural(
                    "{n} other wish is not fully met.",
                    "{n} other wishes are not fully met.",
                    n=len(others) - _MOST_WISHES,
                )
            )
        )
    if not others:
        lines.append(Notice(say("Every other wish is met.") if wishes else say("Every wish is met.")))
    return (*lines, *worst_off(problem, timetable, verdict))


def gap_lines(problem: Problem, timetable: Timetable) -> list[Notice]:
    view, lines = View(problem, timetable, has), []
    kinds: tuple[ScopeKind, ...] = ("classes", "teachers")
    for kind in kinds:
        scope = Scope(kind, tuple(each.name for each in getattr(problem, kind)))
        everyone = Rule("max-gaps-per-week", scope, weight=1)
        counts: dict[str, int] = {}  # in a cycle, those of each person's worst week
        for agenda in (agenda for week in view.weeks for agenda in week.agendas(everyone)):
            counts[agenda.who] = max(counts.get(agenda.who, 0), sum(map(gaps, agenda.days)))
        if most := max(counts.values(), default=0):
            worst = tuple(name for name, n in counts.items() if n == most)
            having = sum(n > 0 for n in counts.values())
            said = _GAPS[kind](
                having=having,
                all=len(counts),
                periods=plural("{n} period", "{n} periods", n=sum(counts.values())),
                worst=plural(
                    "{who} has the most, {most}",
                    "{who} have the most, {most}",
                    "who",
                    who=few(worst, 3),
                    most=most,
                ),
            )
            lines.append(Notice(said, worst))
        elif counts:
            lines.append(Notice(_NO_GAPS[kind]()))
    return lines


def broken_wishes(problem: Problem, verdict: Verdict) -> list[BrokenWish]:
    """One for each soft rule that is broken, the costliest first."""
    by_rule: dict[int, list[Violation]] = defaultdict(list)
    for violation in verdict.violations:
        if violation.cost:
            by_rule[id(violation.rule)].append(violation)
    wishes = [
        BrokenWish(
            plural(
                "“{rule}” is not met in {n} case.",
                "“{rule}” is not met in {n} cases.",
                rule=describe(rule, problem),
                n=len(violations),
            ),
            round(sum(violation.cost for violation in violations), 6),
            tuple(violations),
        )
        for violations in by_rule.values()
        if (rule := violations[0].rule)
    ]
    return sorted(wishes, key=lambda wish: -wish.cost)


def worst_off(problem: Problem, timetable: Timetable, verdict: Verdict) -> list[Notice]:
    """Notices naming the teacher and the class with the highest cost of broken soft rules.

    A rule for lessons is charged to their teachers and classes.
    """
    meetings = {meeting.id: meeting for meeting in timetable.meetings}
    lines = []
    for kind, phrase in _WORST_OFF.items():
        known = {each.name for each in getattr(problem, kind)}
        burden: dict[str, float] = defaultdict(float)
        count: Counter[str] = Counter()
        for violation in verdict.violations:
            if not violation.cost or violation.rule is None:
                continue
            names: set[str] = set()
            if violation.rule.scope.kind == kind:
                scope = violation.rule.scope.names
                names = known.intersection(
                    violation.names, scope + (problem.groups(scope) if kind == "classes" else ())
                )
            elif violation.rule.scope.kind == "lessons":
                hit = [meetings[id_] for id_ in violation.meetings]
                names = {
                    name for m in hit for name in (m.teachers if kind == "teachers" else m.lesson.classes)
                }
            for name in sorted(names):
                burden[name] += violation.cost
                count[name] += 1
        if len(known) > 1 and burden:
            name = max(burden, key=burden.__getitem__)
            lines.append(Notice(phrase(who=name, n=count[name]), (name,)))
    return lines
