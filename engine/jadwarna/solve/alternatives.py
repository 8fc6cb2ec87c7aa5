"""The spare meetings with which the search can change a lesson's split, teachers or week."""

from collections import Counter
from collections.abc import Collection
from random import Random

from ..model import Lesson, Meeting
from ..rules import Trait, has
from . import tuning
from .plan import Plan, Planner
from .staffing import swapped


def spare_meetings(
    planner: Planner, plan: Plan, settled: Collection[str], random: Random, variants: int
) -> list[Meeting]:
    """Lessons whose ids are in `settled` get none, and nor do those whose meetings are tied to others'.

    `variants` is the most other choices of teachers and week for one lesson.
    """
    problem = planner.problem
    tied = {name for rule in problem.rules if has(rule, Trait.NTH_WITH_NTH) for name in rule.scope.names}
    lessons = [
        lesson
        for lesson in problem.lessons
        if not (lesson.pins or lesson.parallel or lesson.id in settled or lesson.id in tied)
        if planner.has_freedom(lesson)
    ]
    # In a large school only some can have spares. Those with an unusual split have most to gain.
    random.shuffle(lessons)
    lessons.sort(key=lambda lesson: lesson.id not in plan.splits)
    spares: list[Meeting] = []
    for lesson in lessons:
        if len(spares) < tuning.MOST_SPARES:
            spares += _spares_of(lesson, planner, plan, random, variants)
    return spares


def _spares_of(lesson: Lesson, planner: Planner, plan: Plan, random: Random, variants: int) -> list[Meeting]:
    planned = Counter(plan.splits.get(lesson.id, lesson.split))
    lengths = planned | Counter(lesson.split) if planner.splitter.is_free(lesson) else planned
    for length in (
        range(1, planner.problem.longest_for(lesson) + 1) if planner.splitter.is_free(lesson) else ()
    ):
        lengths[length] = min(lesson.periods // length, lengths[length] + tuning.SPARES_OF_A_LENGTH)

    team, week = plan.teachers.get(lesson.id, ()), plan.weeks.get(lesson.id, 0)
    others = [
        (swapped(team, old, new), week) for old in team for new in lesson.teacher_choices if new not in team
    ]
    others += [
        (team, other) for other in range(len(planner.problem.week.cycle)) if lesson.any_week and other != week
    ]
    ways = [(team, week, lengths - planned)]
    ways += [(*other, lengths) for other in random.sample(others, min(len(others), variants))]
    return [
        Meeting(f"{lesson.id} spare {way}.{n}", lesson, length, lesson.teachers + chosen, week=in_week)
        for way, (chosen, in_week, wanted) in enumerate(ways)
        for n, length in enumerate(wanted.elements())
    ]
