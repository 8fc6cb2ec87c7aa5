"""A time and a room for a make-up lesson, or for a meeting of teachers."""

from collections.abc import Sequence
from typing import NamedTuple

from ..index.lessons import Party
from ..index.occupancy import occupancy_of
from ..index.openings import Openings
from ..model import Problem, Slot, Timetable
from ..naming import few, times_name
from ..notice import InputError, Notice
from ..rules import Trait, absences, has
from ..rules.grid import Span, hull
from ..text import Message, plural, say

_NEAR_MISSES = 8


class FreeTime(NamedTuple):
    start: Slot
    rooms: tuple[str, ...]  # those that are free, the smallest first
    busy: tuple[str, ...]  # who could not come
    message: Message


def free_times(
    problem: Problem,
    timetable: Timetable,
    teachers: Sequence[str] = (),
    classes: Sequence[str] = (),
    length: int = 1,
    rooms: Sequence[str] | None = None,
    students: int = 0,
) -> tuple[FreeTime, ...]:
    """Times that suit everyone, those that cost least waiting and travel first; or else the nearest misses.

    `rooms` are the rooms to choose among, or None if no room is needed.
    """
    for names, known in ((teachers, problem.teachers), (classes, problem.classes), (rooms, problem.rooms)):
        if unknown := sorted(set(names or ()) - {each.name for each in known}):
            raise InputError(
                [
                    Notice(
                        plural(
                            "{names} is not in the school's data.",
                            "{names} are not in the school's data.",
                            "names",
                            names=unknown,
                        ),
                        tuple(unknown),
                    )
                ]
            )
    openings = Openings(problem)
    occupancy, grid = occupancy_of(openings, timetable.meetings), openings.grid
    wishes = (rule for rule in problem.rules if has(rule, Trait.CLOSES) and rule.weight and not rule.hard)
    unwanted = {party: grid.mask(slots) for party, slots in absences(problem, wishes).items()}

    def is_free(party: Party, slots: int) -> bool:
        return not (occupancy.busy[party] | openings.away.get(party, 0)) & slots

    def trouble_for(party: Party, span: Span) -> int:
        """The inconvenience in periods: added waiting, and a day for an extra trip or unwanted time."""
        day = openings.days[span.day] & span.bell << span.day * grid.width
        today, whole_day = occupancy.busy[party] & day, day.bit_count()
        waiting = (hull(today | span.mask) & ~hull(today) & ~span.mask & day).bit_count()
        return (waiting if today else whole_day) + (whole_day if unwanted.get(party, 0) & span.mask else 0)

    people = openings.index.parts_of(teachers, classes)
    students = students or sum(each.students for each in problem.classes if each.name in classes)
    seats = {name: problem.room_by_name[name].seats for name in rooms or ()}
    large = sorted((name for name, n in seats.items() if n >= students), key=seats.__getitem__)
    ranked = []
    for span in grid.spans(length).values() if length > 0 else ():
        free_rooms = tuple(name for name in large if is_free(("rooms", name), span.mask))
        if rooms is not None and not free_rooms:
            continue
        busy = tuple(name for name, parts in people if not all(is_free(who, span.mask) for who in parts))
        trouble = sum(max(trouble_for(who, span) for who in parts) for _, parts in people)
        start = grid.slot(span.start)
        said = say("{when}", when=times_name(problem.week, problem.week.cover(start, length)))
        if free_rooms:
            said = say("{first}, with {rooms} free", first=said, rooms=few(free_rooms, 3))
        if busy:
            said = say("{first}, but {names} cannot come", first=said, names=few(busy))
        rank = (len(busy), span.last - span.first >= length, trouble, span.start)
        ranked.append((rank, FreeTime(start, free_rooms, busy, said)))
    times = [time for _, time in sorted(ranked, key=lambda each: each[0])]
    return tuple([time for time in times if not time.busy] or times[:_NEAR_MISSES])
