"""Sharing duties among their pools: to those who are free, evenly, and on days when they can teach."""

from collections import Counter, defaultdict
from collections.abc import Collection
from random import Random

from ..bits import bits, union
from ..index.lessons import Who
from ..index.openings import Openings
from ..model import Lesson, Problem
from . import tuning
from .staffing import Teams, swapped


class Roster:
    def __init__(self, problem: Problem, random: Random, fixed: Collection[str]) -> None:
        """The duties whose ids are in `fixed` keep the teachers that they come with."""
        self.random, self.fixed = random, fixed
        self._lessons = problem.lessons
        self.duties = [lesson for lesson in problem.lessons if lesson.duty and lesson.teacher_choices]
        self.pooled = dict.fromkeys(name for duty in self.duties for name in duty.teacher_choices)
        if not self.duties:
            return
        openings = Openings(problem)
        grid, index = openings.grid, openings.index
        self._weeks = range(len(problem.week.cycle) or 1)
        self._moments = {each.id: grid.pinned_moments(each) for each in problem.lessons if each.pins}
        self._pool = {duty.id: frozenset(duty.teacher_choices) for duty in self.duties}
        self._barred = {(duty.id, name) for duty in self.duties for name in openings.away_during(duty)}
        self._spare: dict[str, int] = {}  # periods
        self._days = openings.days
        self._reach: dict[str, int] = {}  # the slots that each teacher's lessons can take
        self._most_days: dict[str, int] = {}
        for name in self.pooled:
            own = [at for at in bits(index.taught_by.get(name, 0)) if not problem.lessons[at].duty]
            self._reach[name] = union(openings.reach[at] for at in own)
            lessons = [problem.lessons[at] for at in own]
            load = max(
                sum(each.periods for each in lessons if w in (each.weeks or (w,))) for w in self._weeks
            )
            self._spare[name] = openings.open_slots(Who("teachers", name)) - load
            limits = [
                rule.value
                for rule in index.rules_on.get(("teachers", name), ())
                if rule.kind == "max-days-per-week" and rule.times is None and not rule.tag
            ]
            self._most_days[name] = min([sum(len(each.split) for each in lessons) or grid.days, *limits])

    def fill(self, teams: Teams) -> None:
        """Staffs the duties that have nobody yet, and then trades turns for as long as that helps."""
        begun = {duty.id for duty in self.duties if duty.id in teams}
        held = self._held(teams)
        for duty in sorted(self.duties, key=lambda duty: (len(duty.teacher_choices), -duty.periods)):
            if duty.id not in teams:
                added = {
                    name: (
                        self._cost(name, [*held[name], duty]) - self._cost(name, held[name]),
                        -self._spare[name],
                    )
                    for name in duty.teacher_choices
                }
                teams[duty.id] = tuple(sorted(added, key=added.__getitem__)[: duty.choose])
                for name in teams[duty.id]:
                    held[name].append(duty)
        # A turn that an earlier timetable gave stays where it is, unless its teacher cannot take it now.
        settled = {id_ for id_ in begun if not any((id_, name) in self._barred for name in teams[id_])}
        free = [duty for duty in self._free() if duty.id not in settled]
        idle, patience = 0, tuning.ROSTER_PATIENCE * sum(duty.choose for duty in free)
        while idle < patience:
            duty = self.random.choice(free)
            gained = self._trade(duty, self.random.choice(teams[duty.id]), teams, held, 0, settled)
            idle = 0 if gained else idle + 1

    def relieve(self, name: str, teams: Teams) -> None:
        """Trades one of a teacher's turns for another's, since it may be what leaves a lesson no place."""
        held = self._held(teams)
        own = [duty for duty in self._free() if name in teams[duty.id]]
        for _ in range(tuning.ROSTER_PATIENCE if own else 0):
            duty = self.random.choice(own)
            self._trade(duty, name, teams, held, tuning.ROSTER_TOLERANCE * self.random.random() ** 4, ())
            if name not in teams[duty.id]:
                return

    def _free(self) -> list[Lesson]:
        return [d for d in self.duties if d.id not in self.fixed and len(d.teacher_choices) > d.choose]

    def _held(self, teams: Teams) -> dict[str, list[Lesson]]:
        """Each teacher's duties and pinned lessons."""
        held = defaultdict(list)
        for lesson in self._lessons if self.duties else ():
            for name in (*lesson.teachers, *teams.get(lesson.id, ())) if lesson.pins else ():
                held[name].append(lesson)
        return held

    def _trade(
        self,
        duty: Lesson,
        old: str,
        teams: Teams,
        held: dict[str, list[Lesson]],
        tolerance: float,
        settled: Collection[str],
    ) -> bool:
        """Passes a turn to a random colleague, perhaps for one of theirs. Says whether that was a gain."""
        new = self.random.choice([name for name in duty.teacher_choices if name not in teams[duty.id]])
        offers = [
            other
            for other in held[new]
            if old in self._pool.get(other.id, ()) and old not in teams[other.id] and new in teams[other.id]
            if other.id not in self.fixed and other.id not in settled
        ]
        back = [self.random.choice(offers)] if offers and self.random.random() < tuning.ROSTER_SWAPS else []
        given = [each for each in held[old] if each is not duty] + back
        taken = [each for each in held[new] if not back or each is not back[0]] + [duty]
        delta = self._cost(old, given) + self._cost(new, taken)
        delta -= self._cost(old, held[old]) + self._cost(new, held[new])
        if delta <= tolerance:
            held[old], held[new] = given, taken
            teams[duty.id] = swapped(teams[duty.id], old, new)
            for other in back:
                teams[other.id] = swapped(teams[other.id], new, old)
        return delta < 0

    def _cost(self, name: str, held: list[Lesson]) -> int:
        duties = [each for each in held if each.duty]
        faults = sum([(duty.id, name) in self._barred for duty in duties])
        for week in self._weeks:
            busy = 0
            for each in held:
                if not each.weeks or week in each.weeks:
                    faults += bool(busy & self._moments[each.id])
                    busy |= self._moments[each.id]
        periods = sum([duty.periods for duty in duties])
        days = {duty.pins[0].day for duty in duties}
        turns = Counter([self._pool.get(duty.id) for duty in duties])
        on_duty = union([self._moments[duty.id] for duty in duties])
        idle_days = sum([not self._days[day] & self._reach[name] & ~on_duty for day in days])
        idle_days += max(0, len(days) - self._most_days[name])
        return (
            tuning.ROSTER_FAULT * (faults + max(0, periods - max(0, self._spare[name])))
            + tuning.ROSTER_TURNS_IN_POOL * sum([n * n for n in turns.values()])
            + tuning.ROSTER_IDLE_DAY * idle_days * bool(self._reach[name])
            + tuning.ROSTER_TURNS * len(duties) ** 2
            + periods * periods
        )
