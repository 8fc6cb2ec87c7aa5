"""Where each meeting is, as bit masks over the meetings, so that clashes are quick to find."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from ..bits import bits, mask_of, union
from ..index.lessons import Party
from ..index.occupancy import Occupancy
from ..index.openings import Openings
from ..model import Meeting, Room, Timetable
from ..rules.grid import Span

Bundle = tuple[int, ...]  # the positions of meetings that start together
Spot = tuple[int, Span, str]  # a meeting, when it would be, and in what room


class Seating:
    """The time and room of each meeting, which can be changed. Meetings are known by their index."""

    def __init__(self, openings: Openings, timetable: Timetable) -> None:
        self.openings = openings
        self.grid = grid = openings.grid
        self.meetings = _staffed(openings, timetable)
        self.lesson_at = [openings.index.position[meeting.lesson.id] for meeting in self.meetings]
        self.occupancy = Occupancy(grid.size)  # it is told only of rooms, since people never change
        self.span: list[Span | None] = [None] * len(self.meetings)
        self.room = [meeting.room for meeting in self.meetings]
        cycle = range(len(openings.problem.week.cycle))
        self._in_week = [mask_of(m for m, each in enumerate(self.meetings) if each.is_in(n)) for n in cycle]
        self.of: dict[Party, int] = defaultdict(int)  # placed or not
        for m, meeting in enumerate(self.meetings):
            for who in openings.index.parties(meeting.lesson, meeting.teachers):
                self.of[who] |= 1 << m
            if meeting.start is not None and (
                span := grid.spans(meeting.length).get(grid.index(meeting.start))
            ):
                self.put((m, span, meeting.room))
        self.home = self.span[:]
        self._same_start = [
            openings.index.bound_by(rule) for rule in openings.problem.musts if rule.kind == "same-start"
        ]
        self._rivals: dict[int, tuple[int, int]] = {}
        self._bundles: dict[int, Bundle] = {}

    def put(self, spot: Spot) -> None:
        m, span, room = spot
        self.span[m], self.room[m] = span, room
        self.occupancy.put(m, span.during, [("rooms", part) for part in self.openings.problem.rooms_in(room)])

    def lift(self, bundle: Bundle) -> list[Spot]:
        """Unplace these meetings. Returns the spots that `put` needs to undo that."""
        spots = [(m, span, self.room[m]) for m in bundle if (span := self.span[m])]
        for m, _, _ in spots:
            self.occupancy.lift(m)
            self.span[m] = None
        return spots

    def _meetings_in(self, lessons: int) -> int:
        return union(self.of["lessons", lesson.id] for lesson in self.openings.index.lessons(lessons))

    def _weeks_of(self, m: int) -> list[int]:
        """For each week in which `m` is held, the meetings of that week."""
        return [meetings for meetings in self._in_week if meetings >> m & 1] or [-1]

    def rivals(self, m: int) -> tuple[int, int]:
        """Two masks: meetings that `m` may never overlap, and those it may if they start together."""
        if m not in self._rivals:
            people = self.openings.index.parties(self.meetings[m].lesson, self.meetings[m].teachers)
            beside = self._meetings_in(self.openings.index.beside(self.meetings[m].lesson))
            never = union(self.of[who] & ~beside if who[0] == "classes" else self.of[who] for who in people)
            weeks = union(self._weeks_of(m))
            self._rivals[m] = never & weeks, beside & weeks
        return self._rivals[m]

    def bundle(self, m: int) -> Bundle:
        """Meeting `m` and the meetings that run parallel to it or must start with it."""
        if m not in self._bundles:
            found, index = [m], self.openings.index
            taken = 1 << self.lesson_at[m]
            start = self.meetings[m].start
            for member in found:
                tied = union(lessons for lessons in self._same_start if lessons >> self.lesson_at[member] & 1)
                for lesson in index.lessons((tied | index.beside(self.meetings[member].lesson)) & ~taken):
                    taken |= index.bit[lesson.id]
                    others = [
                        other
                        for other in bits(self.of["lessons", lesson.id])
                        if self.meetings[other].start == start
                        and not any(self.rivals(each)[0] >> other & 1 for each in found)
                    ]
                    others.sort(key=lambda other: self.meetings[other].length != self.meetings[m].length)
                    found += others[:1]
            self._bundles[m] = tuple(found)
        return self._bundles[m]

    def open_starts(self, bundle: Bundle) -> int:
        starts = -1
        for m in bundle:
            starts &= self.openings.starts(self.lesson_at[m], self.meetings[m].length)
        return starts

    def rooms_for(self, m: int) -> tuple[str, ...]:
        """The rooms that a meeting may use, its current room first. A blank means no room."""
        own, usable = self.meetings[m].room, self.openings.rooms[self.lesson_at[m]]
        if usable is None:
            return (own, "") if own else ("",)
        return (own, *(room for room in usable if room != own)) if own in usable else usable or ("",)

    def try_at(self, bundle: Bundle, start: int, fixed: int) -> tuple[list[Spot], int] | None:
        """Where a lifted bundle would sit, and who would have to leave. None if the day is too short."""
        spots: list[Spot] = []
        leaving = 0
        for m in bundle:
            span = self.grid.spans(self.meetings[m].length).get(start)
            if span is None:
                return None
            there = self.occupancy.during(span.during)
            never, beside = self.rivals(m)
            leaving |= there & never
            for other in bits(there & beside) if beside else ():
                if (theirs := self.span[other]) and theirs.start != start:
                    leaving |= 1 << other
            room, inside = self._best_room(m, span, there & ~leaving, fixed, spots)
            leaving |= inside
            spots.append((m, span, room))
        return spots, leaving

    def in_the_way(self, m: int, span: Span, room: str, there: int, beside: Sequence[Spot] = ()) -> int:
        """Which of the meetings in `there` must leave for `m` to be in a room. `beside` have come with it."""
        problem, leaving = self.openings.problem, 0
        for name in problem.rooms_in(room):
            part = problem.room_by_name.get(name)
            inside = there & self.occupancy.held["rooms", name]
            coming = [spot for spot in beside if name in problem.rooms_in(spot[2])]
            if part is None or part.at_once == 1:
                leaving |= (inside | mask_of(spot[0] for spot in coming)) & union(self._weeks_of(m))
                continue
            staying = [(m, span, room)]
            for spot in [
                *coming,
                *((other, own, self.room[other]) for other in bits(inside) if (own := self.span[other])),
            ]:
                if self._holds(part, [*staying, spot]):
                    staying.append(spot)
                else:
                    leaving |= 1 << spot[0]
        return leaving

    def _holds(self, room: Room, spots: list[Spot]) -> bool:
        """Whether a shared room has places and seats for all these, while the first of them lasts."""
        first, span, _ = spots[0]
        for week, moment in product(self._weeks_of(first), span.moments):
            inside = [spot for spot in spots if week >> spot[0] & 1 and spot[1].during >> moment & 1]
            students = sum(self.meetings[m].lesson.students for m, _, name in inside if name == room.name)
            if len(inside) > room.at_once or students > room.seats:
                return False
        return True

    def _best_room(self, m: int, span: Span, there: int, fixed: int, beside: list[Spot]) -> tuple[str, int]:
        partners = mask_of(spot[0] for spot in beside)
        best: tuple[bool, int, str, int] | None = None
        closed = ""
        for room in self.rooms_for(m):
            inside = self.in_the_way(m, span, room, there, beside) if room else 0
            if inside & partners:
                continue
            if room and self.openings.away.get(("rooms", room), 0) & span.mask:
                closed = closed or room
            elif not inside:
                return room, 0
            elif best is None or (bool(inside & fixed), inside.bit_count()) < best[:2]:
                best = bool(inside & fixed), inside.bit_count(), room, inside
        # Return a closed room so that `Judge` explains the refusal, but never one that a partner has.
        return best[2:] if best else (closed, 0)

    def bundles_in(self, meetings: int) -> list[Bundle]:
        bundles = []
        while meetings:
            bundle = self.bundle(meetings.bit_length() - 1)
            bundles.append(bundle)
            for m in bundle:
                meetings &= ~(1 << m)
        return bundles

    def as_meeting(self, spot: Spot) -> Meeting:
        m, span, room = spot
        old = self.meetings[m]
        return Meeting(
            old.id, old.lesson, old.length, old.teachers, self.grid.slot(span.start), room, old.week
        )


def _staffed(openings: Openings, timetable: Timetable) -> list[Meeting]:
    """The meetings; an unplaced one gets its lesson's teachers, or the candidates with most time left."""
    meetings = list(timetable.meetings)
    team = {meeting.lesson.id: meeting.teachers for meeting in timetable.placed}
    left = {
        each.name: openings.grid.size if each.max_periods is None else each.max_periods
        for each in openings.problem.teachers
    }
    for meeting in timetable.placed if openings.index.offered_to else ():
        for name in meeting.teachers:
            left[name] = left.get(name, 0) - meeting.length
    for m, meeting in enumerate(meetings):
        lesson = meeting.lesson
        if meeting.start is None and lesson.teacher_choices:
            chosen = [name for name in meeting.teachers if name in lesson.teacher_choices]
            best = sorted(lesson.teacher_choices, key=lambda name: (name not in chosen, -left[name]))
            teachers = team.setdefault(lesson.id, (*lesson.teachers, *best[: lesson.choose]))
            meetings[m] = replace(meeting, teachers=teachers)
    return meetings
