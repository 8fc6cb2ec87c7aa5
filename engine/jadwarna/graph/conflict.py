"""The conflict graph: two meetings are joined when they share a week, and a teacher or pupils."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Literal

from ..bits import mask_of, union
from ..model import Lesson, Meeting, Problem, meetings_of
from .graph import Graph, Tie, joined

# "teacher" alone also counts the teachers who might be chosen, as a willingness matrix does.
JoinedBy = Literal["both", "teacher", "class"]


def all_meetings(problem: Problem) -> list[Meeting]:
    return [meeting for lesson in problem.lessons if lesson.periods for meeting in meetings_of(lesson)]


def meeting_graph(problem: Problem, meetings: Sequence[Meeting], by: JoinedBy = "both") -> Graph:
    return _graph(problem, [m.id for m in meetings], [m.lesson for m in meetings], by)


def lesson_graph(problem: Problem, by: JoinedBy = "both") -> Graph:
    """A vertex for each lesson, however often it meets, as the studies draw it."""
    return _graph(problem, [lesson.id for lesson in problem.lessons], problem.lessons, by)


def lesson_label(lesson: Lesson) -> str:
    return f"{lesson.subject} ({' + '.join(lesson.classes)})" if lesson.classes else lesson.subject


def _graph(problem: Problem, names: Sequence[str], lessons: Sequence[Lesson], by: JoinedBy) -> Graph:
    teachers: dict[str, int] = defaultdict(int)
    groups: dict[str, int] = defaultdict(int)
    side_by_side: dict[str, int] = defaultdict(int)
    own: dict[str, int] = defaultdict(int)
    for vertex, lesson in enumerate(lessons):
        bit = 1 << vertex
        own[lesson.id] |= bit
        if by != "class":
            certain = by == "teacher" or len(lesson.teacher_choices) == lesson.choose
            for teacher in lesson.teachers + (lesson.teacher_choices if certain else ()):
                teachers[teacher] |= bit
        if by != "teacher":
            for group in problem.groups(lesson.classes):
                groups[group] |= bit
        if lesson.parallel:
            side_by_side[lesson.parallel] |= bit
    by_teacher = joined(len(names), [*teachers.values(), *own.values()])
    by_class = joined(len(names), groups.values())
    cycle = range(len(problem.week.cycle))
    in_week = [
        mask_of(v for v, each in enumerate(lessons) if not each.any_week and n in (each.weeks or cycle))
        for n in cycle
    ]
    always = mask_of(v for v, each in enumerate(lessons) if not each.any_week and not each.weeks)

    def same_weeks(lesson: Lesson) -> int:
        """The vertices that are sure to share a week with a lesson."""
        if lesson.any_week:
            return always | own[lesson.id]
        return union(in_week[n] for n in lesson.weeks) if lesson.weeks else -1

    neighbours = tuple(
        (by_teacher[vertex] | (by_class[vertex] & ~side_by_side[lesson.parallel])) & same_weeks(lesson)
        for vertex, lesson in enumerate(lessons)
    )
    ties = [Tie(name, "teacher", vertices) for name, vertices in sorted(teachers.items())]
    ties += [Tie(name, "class", vertices) for name, vertices in groups.items()]
    return Graph(tuple(names), neighbours, tuple(ties), tuple(map(lesson_label, lessons)))
