"""The choices made before times are: each lesson's teachers, its split and its week, where they are open."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from random import Random
from typing import NamedTuple

from ..model import Lesson, Meeting, Problem, Timetable, meetings_of
from . import tuning
from .roster import Roster
from .splits import Splits, Splitter
from .staffing import Staffer, Teams


class Plan(NamedTuple):
    """The choices, by lesson id. A lesson that is not listed keeps its own."""

    teachers: Teams
    splits: Splits
    weeks: dict[str, int]

    def meetings(self, problem: Problem) -> list[Meeting]:
        return [
            meeting
            for lesson in problem.lessons
            for meeting in meetings_of(
                lesson,
                self.splits.get(lesson.id, ()),
                self.teachers.get(lesson.id, ()),
                self.weeks.get(lesson.id, 0),
            )
        ]


class Planner:
    def __init__(self, problem: Problem, random: Random, fixed: Collection[str] = ()) -> None:
        """The lessons whose ids are in `fixed` keep the choices that they come with."""
        self.problem = problem
        self.random = random
        self.fixed = fixed
        self.splitter = Splitter(problem, fixed)
        self.staffer = Staffer(problem, random, fixed)
        self.roster = Roster(problem, random, fixed)

    def first(self, earlier: Timetable | None) -> Plan:
        plan = Plan({}, {}, {})
        if earlier:  # a lesson of which nothing is placed starts afresh
            begun = {meeting.lesson.id for meeting in earlier.placed}
            plan = self.plan_of(Timetable(tuple(m for m in earlier.meetings if m.lesson.id in begun)))
        return self.completed(plan)

    def completed(self, plan: Plan) -> Plan:
        """The plan, with every choice made that it leaves open."""
        self.staffer.fill(plan.teachers)
        self.roster.fill(plan.teachers)
        self._choose_weeks(plan)
        return plan

    def plan_of(self, timetable: Timetable) -> Plan:
        """The choices that a timetable was made with, as far as the problem still allows them."""
        plan = Plan({}, {}, {})
        lengths = defaultdict(list)
        for meeting in timetable.meetings:
            if lesson := self.problem.lesson_by_id.get(meeting.lesson.id):
                lengths[lesson.id].append(meeting.length)
                chosen = [
                    name for name in dict.fromkeys(meeting.teachers[::-1]) if name in lesson.teacher_choices
                ]
                if len(chosen) >= lesson.choose and meeting.start is not None:
                    plan.teachers.setdefault(lesson.id, tuple(chosen[: lesson.choose][::-1]))
                if (
                    lesson.any_week
                    and meeting.start is not None
                    and meeting.week < len(self.problem.week.cycle)
                ):
                    plan.weeks.setdefault(lesson.id, meeting.week)
        for lesson_id, found in lengths.items():
            lesson = self.problem.lesson_by_id[lesson_id]
            split = tuple(sorted(found, reverse=True))
            if sorted(split) != sorted(lesson.split) and self.splitter.allows(lesson, split):
                plan.splits.update(self.splitter.with_split({}, lesson, split))
        return plan

    def has_freedom(self, lesson: Lesson) -> bool:
        """Whether some other choice could help this lesson to find a place."""
        return (
            self.splitter.is_free(lesson)
            or (
                lesson.id not in self.fixed
                and (len(lesson.teacher_choices) > lesson.choose or lesson.any_week)
            )
            or any(name in self.roster.pooled for name in lesson.teachers)
        )

    def vary(self, plan: Plan, troubled: Sequence[Lesson]) -> Plan:
        """Another teacher, split or week for each of these lessons, or other duties for its teachers."""
        teams, splits, weeks = dict(plan.teachers), plan.splits, dict(plan.weeks)
        splitter, random = self.splitter, self.random
        for lesson in troubled:
            is_open = lesson.id not in self.fixed
            can_hand_on = is_open and not lesson.duty and len(lesson.teacher_choices) > lesson.choose
            on_duty = [
                name for name in (*lesson.teachers, *teams.get(lesson.id, ())) if name in self.roster.pooled
            ]
            if on_duty and (lesson.duty or random.random() < tuning.OTHER_DUTY_SHARE):
                self.roster.relieve(random.choice(on_duty), teams)
            elif is_open and lesson.any_week and random.random() < tuning.OTHER_WEEK_SHARE:
                self._change_week(lesson, weeks)
            elif can_hand_on and (
                not splitter.is_free(lesson) or random.random() < tuning.OTHER_TEACHER_SHARE
            ):
                self.staffer.hand_on(lesson, teams)
            elif splitter.is_free(lesson):
                now = plan.splits.get(lesson.id, lesson.split)
                if options := [split for split in splitter.options(lesson) if split != now]:
                    split = options[int(random.random() ** 2 * len(options))]
                    splits = splitter.with_split(splits, lesson, split)
        self.staffer.balance(teams)
        return Plan(teams, splits, weeks)

    def _parties(self, lesson: Lesson, teams: Teams) -> list[tuple[str, str]]:
        parties = [("teachers", name) for name in (*lesson.teachers, *teams.get(lesson.id, ()))]
        parties += [("classes", name) for name in self.problem.groups(lesson.classes)]
        return parties + [("rooms", name) for name in lesson.rooms if len(lesson.rooms) == 1]

    def _choose_weeks(self, plan: Plan) -> None:
        """Puts each lesson, the longest first, in the week in which its people and room have least to do."""
        waiting = [each for each in self.problem.lessons if each.any_week and each.id not in plan.weeks]
        cycle = range(len(self.problem.week.cycle))
        loads: list[Counter[tuple[str, str]]] = [Counter() for _ in cycle]

        def add(lesson: Lesson) -> None:
            for week in (plan.weeks[lesson.id],) if lesson.any_week else lesson.weeks or cycle:
                loads[week].update(dict.fromkeys(self._parties(lesson, plan.teachers), lesson.periods))

        for lesson in self.problem.lessons if waiting else ():
            if not lesson.any_week or lesson.id in plan.weeks:
                add(lesson)
        for lesson in sorted(waiting, key=lambda lesson: -lesson.periods):
            parties = self._parties(lesson, plan.teachers)
            strains = [sorted([load[party] for party in parties], reverse=True) for load in loads]
            plan.weeks[lesson.id] = strains.index(min(strains))
            add(lesson)

    def _change_week(self, lesson: Lesson, weeks: dict[str, int]) -> None:
        """Moves a lesson to another week, from which a lesson of the same people may come in exchange."""
        old = weeks[lesson.id]
        new = weeks[lesson.id] = self.random.choice(
            [n for n in range(len(self.problem.week.cycle)) if n != old]
        )
        own = set(self._parties(lesson, {}))
        rivals = [
            id_
            for id_, week in weeks.items()
            if week == new and id_ != lesson.id and id_ not in self.fixed
            if own.intersection(self._parties(self.problem.lesson_by_id[id_], {}))
        ]
        if rivals and self.random.random() < tuning.WEEK_EXCHANGES:
            weeks[self.random.choice(rivals)] = old
