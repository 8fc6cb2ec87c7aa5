"""Everything that a timetable must satisfy."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from .calendar import Stretch
from .rule import Rule, Scope
from .school import Lesson, Room, SchoolClass, Teacher
from .week import Week

BETWEEN_ROOMS = "; "


@dataclass(frozen=True)
class Problem:
    """A school's data. Each name that a lesson or rule uses is in `teachers`, `classes` or `rooms`."""

    week: Week
    lessons: tuple[Lesson, ...]
    teachers: tuple[Teacher, ...] = ()
    classes: tuple[SchoolClass, ...] = ()
    rooms: tuple[Room, ...] = ()
    rules: tuple[Rule, ...] = ()  # availability and the default wishes are rules too
    title: str = ""
    longest_meeting: int = 3  # for lessons with no stated split
    settings: tuple[tuple[str, str], ...] = ()  # every setting as written, under its English name
    unsupported: tuple[str, ...] = ()  # hard rules of the input that are not in `rules`
    questions: tuple[Any, ...] = field(default=(), compare=False)  # each a `notice.Question`, still open
    calendar: tuple[Stretch, ...] = ()

    @cached_property
    def lesson_by_id(self) -> dict[str, Lesson]:
        return {lesson.id: lesson for lesson in self.lessons}

    @cached_property
    def room_by_name(self) -> dict[str, Room]:
        """The rooms, and after them the suites that lessons and rules name."""
        rooms = {room.name: room for room in self.rooms}
        wanted = dict.fromkeys([*(each.rooms for each in self.lessons), *(each.rooms for each in self.rules)])
        for name in (name for names in wanted for name in names if name not in rooms):
            names = tuple(name.split(BETWEEN_ROOMS))
            if all(part in rooms for part in names):
                seats = [rooms[part].capacity for part in names]
                capacity = None if None in seats else sum(filter(None, seats))
                rooms[name] = Room(name, capacity=capacity, campus=rooms[names[0]].campus, parts=names)
        return rooms

    def rooms_in(self, name: str) -> tuple[str, ...]:
        """The rooms that a meeting in this room or suite takes up."""
        room = self.room_by_name.get(name)
        return room.occupies if room else (name,) if name else ()

    @cached_property
    def parts(self) -> dict[str, list[str]]:
        """For each class, the classes that are directly part of it."""
        parts: dict[str, list[str]] = {school_class.name: [] for school_class in self.classes}
        for school_class in self.classes:
            for whole in school_class.part_of:
                parts[whole].append(school_class.name)
        return parts

    @cached_property
    def _smallest_parts(self) -> dict[str, tuple[str, ...]]:
        parts, smallest = self.parts, {}
        for name in parts:
            below = [name]
            seen = {name}
            for part in below:
                below.extend(p for p in parts[part] if p not in seen)
                seen.update(parts[part])
            smallest[name] = tuple(part for part in below if not parts[part]) or (name,)
        return smallest

    def groups(self, classes: Iterable[str]) -> tuple[str, ...]:
        """The undivided groups of pupils in these classes. Two lessons clash if they share one."""
        return tuple(dict.fromkeys(group for name in classes for group in self._smallest_parts[name]))

    def names_in(self, scope: Scope) -> tuple[str, ...]:
        """The names in a scope, with classes replaced by their undivided groups."""
        return self.groups(scope.names) if scope.kind == "classes" else scope.names

    @cached_property
    def parallel_lessons(self) -> dict[tuple[str, str], list[Lesson]]:
        """By group of pupils and label: the lessons that the group divides itself between."""
        found: dict[tuple[str, str], list[Lesson]] = {}
        for lesson in self.lessons:
            for group in self.groups(lesson.classes) if lesson.parallel else ():
                found.setdefault((group, lesson.parallel), []).append(lesson)
        return found

    def with_lessons(self, lessons: Iterable[Lesson]) -> "Problem":
        """The problem with only these lessons, and with its rules cut down to them."""
        kept = {lesson.id: lesson for lesson in lessons}
        rules = (
            replace(rule, scope=replace(rule.scope, names=tuple(filter(kept.__contains__, rule.scope.names))))
            if rule.scope.kind == "lessons"
            else rule
            for rule in self.rules
        )
        return replace(
            self, lessons=tuple(kept.values()), rules=tuple(rule for rule in rules if rule.scope.names)
        )

    def longest_for(self, lesson: Lesson) -> int:
        """The longest meeting that the engine may give a lesson when it chooses the split."""
        return max(self.longest_meeting, *lesson.split)

    @cached_property
    def musts(self) -> tuple[Rule, ...]:
        return tuple(rule for rule in self.rules if rule.hard)

    def share_pupils(self, one: Lesson, other: Lesson) -> bool:
        return not set(self.groups(one.classes)).isdisjoint(self.groups(other.classes))
