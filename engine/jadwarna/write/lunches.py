"""When each class and teacher has lunch, where a rule lets it float."""

from collections.abc import Sequence

from ..model import Meeting, Problem, Slot
from ..rules import Trait, absences, closed_for, has
from ..rules.view import lunch_period, moments_of, own_day
from .audience import Audience


class Lunches:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._rules = [rule for rule in problem.rules if rule.weight and has(rule, Trait.EXCUSES_A_GAP)]
        self._away = absences(problem) if self._rules else {}

    def of(self, who: Audience, name: str, meetings: Sequence[Meeting]) -> list[Slot]:
        """A free period on each day with lessons. A teacher's is shown only if she waits through it."""
        problem, week = self._problem, self._problem.week
        parts = set(problem.groups([name]) if who == "classes" and self._rules else [name])
        rules = [
            r for r in self._rules if r.scope.kind == who and parts.intersection(problem.names_in(r.scope))
        ]
        if not rules:
            return []
        taken = {slot for m in meetings if m.start and m.length for slot in week.cover(m.start, m.length)}
        busy, closed = set(moments_of(week, tuple(taken))), closed_for(problem, who, name, self._away)
        found: list[Slot] = []
        for d in sorted({slot.day for slot in taken}):
            taught = [slot.period for slot in taken if slot.day == d]
            free = [slot for slot in week.slots if slot.day == d and slot not in taken and slot not in closed]
            line = own_day(week.days[d], taught, [slot.period for slot in free])
            if who == "teachers":
                at = sorted(map(line.index, taught))
                line = line[at[0] : at[-1] + 1]
            for rule in rules:
                window = [s for s in free if s in (rule.times or ()) and s not in found]
                open_ = [slot.period for slot in window if busy.isdisjoint(moments_of(week, (slot,)))]
                if (period := lunch_period(line, taught, open_)) is not None:
                    found.append(Slot(d, period))
        return found
