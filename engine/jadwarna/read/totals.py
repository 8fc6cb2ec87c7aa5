"""Totals with which the user can check that the files were read correctly."""

from math import ceil

from ..model import Problem


def counts(problem: Problem) -> dict[str, int]:
    return {
        "lessons": sum(not lesson.duty for lesson in problem.lessons),
        "periods": sum(lesson.load for lesson in problem.lessons),
        "teachers": len(problem.teachers),
        "classes": len(problem.classes),
        "rooms": len(problem.rooms),
        "slots": len(problem.week.slots),
    }


def loads(problem: Problem) -> tuple[dict[str, int], dict[str, int]]:
    """Periods a week for each undivided class, with parallel lessons counted once, and for each teacher.

    In a cycle it is the fullest week, or the average if that is more once open weeks are counted.
    """
    if not (cycle := range(len(problem.week.cycle))):
        return _loads(problem)
    sure = [lesson for lesson in problem.lessons if not lesson.any_week]
    weeks = [_loads(problem.with_lessons(each for each in sure if n in (each.weeks or cycle))) for n in cycle]
    open_ = _loads(problem.with_lessons(lesson for lesson in problem.lessons if lesson.any_week))

    def most(kind: int, name: str) -> int:
        each = [week[kind][name] for week in weeks]
        return max(*each, ceil((sum(each) + open_[kind][name]) / len(cycle)))

    return {name: most(0, name) for name in open_[0]}, {name: most(1, name) for name in open_[1]}


def _loads(problem: Problem) -> tuple[dict[str, int], dict[str, int]]:
    by_class = dict.fromkeys(problem.groups(each.name for each in problem.classes), 0)
    by_teacher = dict.fromkeys((teacher.name for teacher in problem.teachers), 0)
    for lesson in problem.lessons:
        for name in lesson.teachers:
            by_teacher[name] += lesson.load
        for group in () if lesson.parallel else problem.groups(lesson.classes):
            by_class[group] += lesson.periods
    for (group, _), lessons in problem.parallel_lessons.items():
        by_class[group] += max(lesson.periods for lesson in lessons)
    return by_class, by_teacher
