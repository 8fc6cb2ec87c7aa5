"""Changes to lessons: who teaches them, where, and in what pieces."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from ..model import Lesson, Problem, Teacher
from ..text import Message, say
from .change import Change, Names, Numbers
from .references import key_names, lessons_by_key


def _edit(change: Change, problem: Problem, keys: Names, edit: Callable[[Lesson], Lesson]) -> Problem:
    lessons = lessons_by_key(problem)
    if not set(keys) <= lessons.keys():
        raise change.misfit(problem)
    return replace(problem, lessons=tuple(edit(one) if key in keys else one for key, one in lessons.items()))


def _employ(problem: Problem, name: str) -> Problem:
    if any(teacher.name == name for teacher in problem.teachers):
        return problem
    return replace(problem, teachers=(*problem.teachers, Teacher(name)))


def _swap(names: Names, old: str, new: str) -> Names:
    return tuple(dict.fromkeys(new if name == old else name for name in names))


@dataclass(frozen=True)
class HandOver(Change):
    """`new` takes these lessons from `old`, or from the candidates if `old` is blank.

    A blank `new` leaves the lessons in the timetable for a teacher who is yet to be found.
    """

    kind = "hand-over"
    lessons: Names
    old: str
    new: str

    def apply(self, problem: Problem) -> Problem:
        def hand_over(lesson: Lesson) -> Lesson:
            if self.old not in lesson.teachers if self.old else not lesson.teacher_choices:
                raise self.misfit(problem)
            teachers = (
                _swap(lesson.teachers, self.old, self.new) if self.old else (*lesson.teachers, self.new)
            )
            choose = lesson.choose - (not self.old)
            choices = tuple(
                name for name in lesson.teacher_choices if choose and (self.old or name != self.new)
            )
            return replace(
                lesson, teachers=tuple(filter(None, teachers)), teacher_choices=choices, choose=choose or 1
            )

        changed = _edit(self, problem, self.lessons, hand_over)
        return _employ(changed, self.new) if self.new else changed

    def describe(self, problem: Problem) -> Message:
        said = say("Pass {lessons} from {old} to {new}") if self.old else say("Give {lessons} to {new}")
        new = self.new or say("a teacher yet to be found")
        return said(lessons=key_names(*self.lessons), old=self.old, new=new)


@dataclass(frozen=True)
class ReplaceTeacher(Change):
    """`new` takes every lesson of `old`, but not that teacher's wishes or days off."""

    kind = "replace-teacher"
    old: str
    new: str

    def apply(self, problem: Problem) -> Problem:
        if not self.new or all(teacher.name != self.old for teacher in problem.teachers):
            raise self.misfit(problem)
        lessons = tuple(
            replace(
                lesson,
                teachers=_swap(lesson.teachers, self.old, self.new),
                teacher_choices=_swap(lesson.teacher_choices, self.old, self.new),
            )
            for lesson in problem.lessons
        )
        if all(teacher.name != self.new for teacher in problem.teachers):
            # A newcomer comes under the rules that are for all teachers.
            rules = tuple(
                replace(rule, scope=replace(rule.scope, names=(*rule.scope.names, self.new)))
                if rule.scope.kind == "teachers" and not rule.scope.label and len(rule.scope.names) > 1
                else rule
                for rule in problem.rules
            )
            problem = _employ(replace(problem, rules=rules), self.new)
        return replace(problem, lessons=lessons)

    def describe(self, problem: Problem) -> Message:
        return say("{new} takes over from {old}", old=self.old, new=self.new)


@dataclass(frozen=True)
class MarkParallel(Change):
    kind = "mark-parallel"
    lessons: Names
    label: str

    def apply(self, problem: Problem) -> Problem:
        return _edit(self, problem, self.lessons, lambda lesson: replace(lesson, parallel=self.label))

    def describe(self, problem: Problem) -> Message:
        phrase = (
            say("Teach {lessons} at the same time, with the class divided")
            if self.label
            else say("Give {lessons} a time of its own, not in parallel")
        )
        return phrase(lessons=key_names(*self.lessons))


@dataclass(frozen=True)
class Unpin(Change):
    kind = "unpin"
    lesson: str

    def apply(self, problem: Problem) -> Problem:
        return _edit(
            self, problem, (self.lesson,), lambda each: each if each.duty else replace(each, pins=())
        )

    def describe(self, problem: Problem) -> Message:
        return say("Unpin {lesson}", lesson=key_names(self.lesson))


@dataclass(frozen=True)
class Resplit(Change):
    """Teach a lesson in other pieces, which may add up to fewer periods than the `periods` it had."""

    kind = "resplit"
    lesson: str
    periods: int
    split: Numbers

    def apply(self, problem: Problem) -> Problem:
        def resplit(lesson: Lesson) -> Lesson:
            if lesson.periods != self.periods or not self.split or 0 in self.split:
                raise self.misfit(problem)
            return replace(lesson, split=self.split, pins=lesson.pins[: len(self.split)])

        return _edit(self, problem, (self.lesson,), resplit)

    def describe(self, problem: Problem) -> Message:
        lesson = key_names(self.lesson)
        if sum(self.split) < self.periods:
            return say(
                "Cut {lesson} from {old} periods to {new}",
                lesson=lesson,
                old=self.periods,
                new=sum(self.split),
            )
        return say("Teach {lesson} as {split} periods", lesson=lesson, split="+".join(map(str, self.split)))


@dataclass(frozen=True)
class AllowRoom(Change):
    kind = "allow-room"
    lessons: Names
    room: str

    def apply(self, problem: Problem) -> Problem:
        if self.room not in problem.room_by_name:
            raise self.misfit(problem)

        def allow(lesson: Lesson) -> Lesson:
            return replace(lesson, rooms=tuple(dict.fromkeys((*lesson.rooms, self.room))))

        return _edit(self, problem, self.lessons, allow)

    def describe(self, problem: Problem) -> Message:
        return say("Let {lessons} use {room}", lessons=key_names(*self.lessons), room=self.room)
