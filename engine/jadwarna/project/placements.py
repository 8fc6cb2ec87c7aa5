"""A timetable written down by names and labels, so that it outlives changes to the data.

Lesson ids shift when a row is inserted, and slots shift when the bell schedule changes. A placement
therefore stores names and labels, and `restore` finds the lesson and the slot again.
"""

from collections.abc import Callable, Collection, Hashable, Iterable
from dataclasses import replace
from typing import NamedTuple

from ..model import Lesson, Meeting, Problem, Slot, Timetable, meetings_of


class Placement(NamedTuple):
    """One meeting. `day` and `period` are the week's labels for its start, blank if it is unplaced."""

    lesson: str
    subject: str
    teachers: tuple[str, ...]
    classes: tuple[str, ...]
    length: int
    day: str = ""
    period: str = ""
    room: str = ""
    pinned: bool = False
    week: str = ""  # the name of the one chosen, if the lesson may be in any


class Restored(NamedTuple):
    timetable: Timetable
    pins: frozenset[str]


def record(problem: Problem, timetable: Timetable, pins: Collection[str] = ()) -> tuple[Placement, ...]:
    week = problem.week
    return tuple(
        Placement(
            meeting.lesson.id,
            meeting.lesson.subject,
            meeting.teachers,
            meeting.lesson.classes,
            meeting.length,
            week.days[meeting.start.day].name if meeting.start else "",
            week.label(meeting.start) if meeting.start else "",
            meeting.room,
            meeting.start is not None and meeting.id in pins,
            week.cycle[meeting.week] if meeting.lesson.any_week else "",
        )
        for meeting in timetable.meetings
    )


def restore(problem: Problem, placements: Iterable[Placement]) -> Restored:
    """Rebuilds a timetable from placements. Meetings whose slot is gone are unplaced. Clashes may remain."""
    week = problem.week
    slots = {(week.days[slot.day].name, week.period(slot).label): slot for slot in week.slots}
    earlier = match_lessons(problem, placements)
    meetings = []
    pins = set()
    for lesson in problem.lessons:
        waiting = earlier.get(lesson.id, [])
        chosen = next((week.cycle.index(was.week) for was in waiting if was.week in week.cycle), 0)
        for meeting in meetings_of(
            lesson, _split(problem, lesson, waiting), _chosen(lesson, waiting), chosen
        ):
            was = next((placement for placement in waiting if placement.length == meeting.length), None)
            if was is not None:
                waiting.remove(was)
                meeting = _put_back(problem, meeting, _start(problem, lesson, was, slots), was.room)
                if was.pinned and meeting.start is not None:
                    pins.add(meeting.id)
            meetings.append(meeting)
    return Restored(Timetable(tuple(meetings)), frozenset(pins))


def _start(
    problem: Problem, lesson: Lesson, was: Placement, slots: dict[tuple[str, str], Slot]
) -> Slot | None:
    week = problem.week
    if not lesson.periods:  # breaks need not have names of their own
        return next((Slot(day, p or 0) for day, p in lesson.pins if week.days[day].name == was.day), None)
    if (was.day, was.period) in slots or not week.several_bells:
        return slots.get((was.day, was.period))
    # A period that was common to all shifts now has a row in each.
    copies = [
        slot
        for (day, label), slot in slots.items()
        if (day, label) == (was.day, f"{week.period(slot).shift} {was.period}")
    ]
    own = [
        rule.times
        for rule in problem.musts
        if rule.kind == "only" and set(rule.scope.names) & set(lesson.classes)
    ]
    return next((slot for slot in copies if all(slot in (times or ()) for times in own)), None)


def _put_back(problem: Problem, meeting: Meeting, start: Slot | None, room: str) -> Meeting:
    if start is None or not problem.week.cover(start, meeting.length):
        return meeting
    room = room if room in problem.room_by_name else ""
    return replace(meeting, start=start, room=room)


def _split(problem: Problem, lesson: Lesson, earlier: list[Placement]) -> tuple[int, ...]:
    """The lesson's earlier split into meetings if that is still allowed, else its default split."""
    lengths = tuple(placement.length for placement in earlier)
    if lesson.split_stated or sum(lengths) != lesson.periods:
        return lesson.split
    return lengths if max(lengths, default=0) <= problem.longest_for(lesson) else lesson.split


def _chosen(lesson: Lesson, earlier: list[Placement]) -> tuple[str, ...]:
    names = (name for placement in earlier for name in placement.teachers if name not in lesson.teachers)
    return tuple(dict.fromkeys(name for name in names if name in lesson.teacher_choices))[: lesson.choose]


# Keys for matching old and new lessons, strictest first. The last four allow a changed teacher or name.
_LIKENESSES: tuple[Callable[[str, str, frozenset[str], frozenset[str]], Hashable], ...] = (
    lambda id_, subject, teachers, classes: (id_, subject, teachers, classes),
    lambda id_, subject, teachers, classes: (subject, teachers, classes),
    lambda id_, subject, teachers, classes: (id_, subject, classes),
    lambda id_, subject, teachers, classes: (subject, classes),
    lambda id_, subject, teachers, classes: (id_, teachers, classes),
    lambda id_, subject, teachers, classes: (id_, subject, teachers),
)


def match_lessons(problem: Problem, placements: Iterable[Placement]) -> dict[str, list[Placement]]:
    """The current lesson ids, each with the placements of the most similar earlier lesson."""
    unmatched: dict[str, list[Placement]] = {}
    for placement in placements:
        unmatched.setdefault(placement.lesson, []).append(placement)
    matched: dict[str, list[Placement]] = {}
    for likeness in _LIKENESSES:
        alike: dict[Hashable, list[str]] = {}
        for old_id, (first, *_) in unmatched.items():
            key = likeness(old_id, first.subject, frozenset(first.teachers), frozenset(first.classes))
            alike.setdefault(key, []).append(old_id)
        for lesson in problem.lessons:
            if unmatched and lesson.id not in matched:
                key = likeness(
                    lesson.id, lesson.subject, frozenset(lesson.teachers), frozenset(lesson.classes)
                )
                if old_ids := alike.get(key):
                    matched[lesson.id] = unmatched.pop(old_ids.pop(0))
    return matched
