"""Choosing teachers for the lessons that name a pool."""

from collections import Counter
from collections.abc import Collection
from random import Random

from ..model import Lesson, Problem
from ..rules import absences
from ..rules.grid import Grid
from . import tuning

Teams = dict[str, tuple[str, ...]]  # by lesson id, the teachers who are chosen


def swapped(team: tuple[str, ...], old: str, new: str) -> tuple[str, ...]:
    return tuple([new if name == old else name for name in team])


class Staffer:
    def __init__(self, problem: Problem, random: Random, fixed: Collection[str]) -> None:
        """The lessons whose ids are in `fixed` keep the teachers that they come with."""
        self.problem, self.random, self.fixed = problem, random, fixed
        self.choosing = [lesson for lesson in problem.lessons if lesson.teacher_choices and not lesson.duty]
        self.most: dict[str, int] = {}
        self._pinned: dict[str, int] = {}  # by lesson id, the moments that it is sure to take
        self._away: dict[str, int] = {}
        if self.choosing:
            grid, away = Grid(problem.week), absences(problem)
            self._pinned = {each.id: grid.pinned_moments(each) for each in problem.lessons if each.pins}
            for teacher in problem.teachers:
                closed = grid.mask(away.get(("teachers", teacher.name), ()))
                slots, most = grid.capacity(grid.teaching & ~closed), teacher.max_periods
                self._away[teacher.name] = closed
                self.most[teacher.name] = slots if most is None else min(slots, most)

    def fill(self, teams: Teams) -> None:
        """Gives every lesson that has none yet the teachers with the most time to spare."""
        load = self._loads(teams)
        for lesson in sorted(
            self.choosing, key=lambda lesson: (len(lesson.teacher_choices), -lesson.periods)
        ):
            if lesson.id not in teams:
                periods, busy = self._weekly(lesson), self._busy_during(lesson, teams)
                strain = {
                    name: (name in busy, (load[name] + periods) / (self.most[name] or 1e-9))
                    for name in lesson.teacher_choices
                }
                teams[lesson.id] = tuple(sorted(strain, key=strain.__getitem__)[: lesson.choose])
                for name in teams[lesson.id]:
                    load[name] += periods
        self.balance(teams)

    def others(self, lesson: Lesson, teams: Teams) -> list[str]:
        """Those of the pool who are not chosen: the ones who are free at its pins, if any are."""
        others = [name for name in lesson.teacher_choices if name not in teams[lesson.id]]
        busy = self._busy_during(lesson, teams)
        return [name for name in others if name not in busy] or others

    def hand_on(self, lesson: Lesson, teams: Teams) -> None:
        team, busy = teams[lesson.id], self._busy_during(lesson, teams)
        leaving = [name for name in team if name in busy] or team
        old = leaving[0] if len(leaving) == 1 else self.random.choice(leaving)
        teams[lesson.id] = swapped(team, old, self.random.choice(self.others(lesson, teams)))

    def balance(self, teams: Teams) -> None:
        """Pass lessons from overloaded teachers to others, who pass theirs on in turn, until all fit."""
        load = self._loads(teams)
        free = [
            lesson
            for lesson in self.choosing
            if len(lesson.teacher_choices) > lesson.choose and lesson.id not in self.fixed
        ]
        least, best = None, {}
        for _ in range(tuning.BALANCING_STEPS // (1 + len(free) // 50)):
            heavy = [(each, name) for each in free for name in teams[each.id] if load[name] > self.most[name]]
            excess = sum(max(0, load[name] - most) for name, most in self.most.items())
            if least is None or excess < least:
                least, best = excess, dict(teams)
            if not heavy:
                break
            lesson, old = self.random.choice(heavy)
            others, periods = self.others(lesson, teams), self._weekly(lesson)
            new = self.random.choice([n for n in others if load[n] + periods <= self.most[n]] or others)
            load[old] -= periods
            load[new] += periods
            teams[lesson.id] = swapped(teams[lesson.id], old, new)
        teams.update(best)

    def _weekly(self, lesson: Lesson) -> int:
        """Its periods in an average week, rounded down."""
        weeks = len(self.problem.week.cycle) or 1
        return lesson.load * (1 if lesson.any_week else len(lesson.weeks) or weeks) // weeks

    def _loads(self, teams: Teams) -> Counter[str]:
        load: Counter[str] = Counter()
        for lesson in self.problem.lessons if self.choosing else ():
            for name in (*lesson.teachers, *teams.get(lesson.id, ())):
                load[name] += self._weekly(lesson)
        return load

    def _busy_during(self, lesson: Lesson, teams: Teams) -> set[str]:
        """The teachers who are away, or pinned elsewhere, at a lesson's pins."""
        if not (moments := self._pinned.get(lesson.id)):
            return set()
        busy = {name for name in lesson.teacher_choices if self._away[name] & moments}
        for other, taken in self._pinned.items():
            if taken & moments and other != lesson.id:
                busy.update(self.problem.lesson_by_id[other].teachers, teams.get(other, ()))
        return busy
