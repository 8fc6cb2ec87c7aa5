"""Meetings, placed or not."""

from dataclasses import dataclass

from .school import Lesson
from .week import Slot


@dataclass(frozen=True)
class Meeting:
    id: str
    lesson: Lesson
    length: int
    teachers: tuple[str, ...]  # the lesson's own, and those chosen for it
    start: Slot | None = None
    room: str = ""  # a room, or the rooms of a suite joined by "; "
    week: int = 0  # the one chosen, if the lesson may be in any

    @property
    def weeks(self) -> tuple[int, ...]:
        """The weeks of the cycle in which it is held; empty for every week."""
        return (self.week,) if self.lesson.any_week else self.lesson.weeks

    def is_in(self, week: int) -> bool:
        return not self.weeks or week in self.weeks

    def shares_a_week(self, other: "Meeting") -> bool:
        return not self.weeks or any(map(other.is_in, self.weeks))


@dataclass(frozen=True)
class Timetable:
    meetings: tuple[Meeting, ...]

    @property
    def placed(self) -> tuple[Meeting, ...]:
        return tuple(meeting for meeting in self.meetings if meeting.start is not None)

    @property
    def unplaced(self) -> tuple[Meeting, ...]:
        return tuple(meeting for meeting in self.meetings if meeting.start is None)


def meetings_of(
    lesson: Lesson, split: tuple[int, ...] = (), chosen: tuple[str, ...] = (), week: int = 0
) -> tuple[Meeting, ...]:
    """A lesson's meetings, unplaced. Lesson `L7` has `L7-1`, `L7-2`, or just `L7` if it meets once."""
    lengths = split or lesson.split
    ids = [f"{lesson.id}-{n + 1}" for n in range(len(lengths))] if len(lengths) > 1 else [lesson.id]
    teachers = lesson.teachers + chosen
    return tuple(Meeting(id_, lesson, n, teachers, week=week) for id_, n in zip(ids, lengths, strict=False))
