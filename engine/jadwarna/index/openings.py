"""The slots and rooms open to each lesson, ignoring other lessons. A set of slots is a bit mask.

Every bound here may allow too much, never too little. A lesson with no stated split counts as single periods,
since the engine may divide it as it likes, and any of a lesson's meetings may take any of its pins.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property, reduce
from operator import and_

from ..bits import bits, union
from ..model import Lesson, Pin, Problem, Rule, Slot
from ..rules import KINDS, Trait, absences, closed_slots, has
from ..rules.grid import Grid
from ..rules.rooms import allows
from .lessons import LessonIndex, Who


def pieces(lesson: Lesson) -> tuple[int, ...]:
    return lesson.split if lesson.split_stated else (1,) * lesson.periods


def fewest_meetings(lesson: Lesson, problem: Problem) -> int:
    if lesson.split_stated:
        return len(lesson.split)
    return -(-lesson.periods // problem.longest_for(lesson))


class Openings:
    """The slots and rooms open to each lesson. Lists are indexed by position in `problem.lessons`."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.lessons = problem.lessons
        self.periods = [lesson.periods for lesson in self.lessons]
        self.index = LessonIndex(problem)
        self.grid = grid = Grid(problem.week)
        self.days = [grid.teaching & (1 << grid.width) - 1 << day * grid.width for day in range(grid.days)]
        self.away = {party: grid.mask(slots) for party, slots in absences(problem).items()}
        for suite in list(problem.room_by_name.values())[len(problem.rooms) :]:
            self.away["rooms", suite.name] = union(self.away.get(("rooms", part), 0) for part in suite.parts)
        self.duties = self.index.mask(lesson.id for lesson in self.lessons if lesson.duty)
        self._closed = [0] * len(self.lessons)
        self._allowed_starts = [-1] * len(self.lessons)
        self._unbroken = 0  # the lessons that may not straddle a break
        self._room_rules: dict[int, list[Rule]] = defaultdict(list)
        self._known: dict[tuple[int, int, int, int], tuple[int, int]] = {}
        self._joins: dict[tuple[int, int], int] = {}
        for rule in problem.musts:
            if KINDS[rule.kind].timing or has(rule, Trait.OWN_ROOM):
                self._apply(rule)
        self.rooms = self._usable_rooms()  # None if it needs no room
        self._close_when_every_choice_is_away()
        self.reach = [self._reach(at) for at in range(len(self.lessons))]

    def _apply(self, rule: Rule) -> None:
        lessons = self.index.bound_by(rule)
        if has(rule, Trait.OWN_ROOM):
            for at in bits(lessons):
                self._room_rules[at].append(rule)
        elif rule.kind == "no-break-inside":
            self._unbroken |= lessons
        elif has(rule, Trait.CONFINES_STARTS):
            starts = ~self.closed_by(rule)
            for at in bits(lessons):
                self._allowed_starts[at] &= starts
        else:
            closed = self.closed_by(rule)
            for at in bits(lessons):
                self._closed[at] |= closed

    def away_during(self, lesson: Lesson) -> list[str]:
        """Those of a lesson's pool who are away at one of its pins."""
        spans, grid = self.grid.spans(min(pieces(lesson))), self.grid
        starts = (grid.index(Slot(day, period)) for day, period in lesson.pins if period is not None)
        pinned = [spans[start] for start in starts if start in spans]
        closed = {name: self.away.get(("teachers", name), 0) for name in lesson.teacher_choices}
        return [
            name
            for name, slots in closed.items()
            if any(span.mask & slots if span.length else not grid.beside(span) & ~slots for span in pinned)
        ]

    def closed_by(self, rule: Rule) -> int:
        return self.grid.mask(closed_slots(rule, self.problem.week))

    def allowed_rooms(self, at: int) -> tuple[str, ...] | None:
        """The rooms that a lesson may use, whatever their size. None if it needs no room."""
        rooms = self.lessons[at].rooms or None
        for rule in self._room_rules.get(at, ()):
            if rule.kind == "allowed-rooms":
                rooms = rule.rooms if rooms is None else rooms
                rooms = tuple(room for room in rooms if allows(rule, self.lessons[at], room, self.problem))
        return rooms

    def seats(self, at: int) -> int:
        least = (rule.value for rule in self._room_rules.get(at, ()) if rule.kind == "min-seats")
        return max((self.lessons[at].students, *least))

    def room_rules(self, lessons: Iterable[int]) -> list[Rule]:
        return list(dict.fromkeys(rule for at in lessons for rule in self._room_rules.get(at, ())))

    def _usable_rooms(self) -> list[tuple[str, ...] | None]:
        capacity = {room.name: room.capacity for room in self.problem.room_by_name.values()}
        known: dict[object, tuple[str, ...]] = {}
        usable: list[tuple[str, ...] | None] = [None] * len(self.lessons)
        for at in range(len(self.lessons)) if capacity else ():
            if (rooms := self.allowed_rooms(at)) is not None:
                seats = self.seats(at)
                if (rooms, seats) not in known:
                    fitting = (room for room in rooms if (has := capacity[room]) is None or has >= seats)
                    known[rooms, seats] = tuple(dict.fromkeys(fitting))
                usable[at] = known[rooms, seats]
        return usable

    def _close_when_every_choice_is_away(self) -> None:
        known: dict[object, int] = {}
        for at, lesson in enumerate(self.lessons) if self.away else ():
            for key in (("rooms", self.rooms[at]), ("teachers", lesson.teacher_choices)):
                kind, names = key
                if names:
                    if key not in known:
                        known[key] = reduce(and_, (self.away.get((kind, name), 0) for name in names))
                    self._closed[at] |= known[key]

    def _options(self, at: int, length: int, among: int = -1) -> tuple[int, int]:
        """The starts open to a meeting, and all the slots that it could cover."""
        lesson = self.lessons[at]
        # A single period may be the tail of a longer meeting, which need not be an allowed start.
        allowed = among & (self._allowed_starts[at] if lesson.split_stated or lesson.periods == 1 else -1)
        key = closed, _, _, unbroken = self._closed[at], allowed, length, self._unbroken >> at & 1
        if key not in self._known:
            spans = [
                span
                for start, span in self.grid.spans(length).items()
                if allowed >> start & 1
                and not (span.mask & closed if length else not self.grid.beside(span) & ~closed)
                and not (unbroken and span.last - span.first >= length > 0)
            ]
            self._known[key] = sum(1 << span.start for span in spans), union(span.mask for span in spans)
        return self._known[key]

    def starts(self, at: int, length: int) -> int:
        return self._options(at, length, self._pinned_starts(self.lessons[at]))[0]

    def starts_at_pin(self, at: int, pin: Pin) -> int:
        return union(self._options(at, n, self.grid.pinned(pin))[0] for n in set(pieces(self.lessons[at])))

    def unpinned_starts(self, at: int, length: int) -> int:
        return self._options(at, length)[0]

    def _pinned_starts(self, lesson: Lesson) -> int:
        return union(map(self.grid.pinned, lesson.pins)) if len(lesson.pins) >= len(pieces(lesson)) else -1

    def _reach(self, at: int) -> int:
        lesson = self.lessons[at]
        among = self._pinned_starts(lesson) if lesson.pins else -1
        return union([self._options(at, length, among)[1] for length in set(pieces(lesson))])

    @cached_property
    def demands(self) -> list[list[tuple[int, int]]]:
        """Each lesson as (periods, the slots that they can take), with its pinned periods apart."""
        return [self._demands(at) for at in range(len(self.lessons))]

    def _demands(self, at: int) -> list[tuple[int, int]]:
        lesson = self.lessons[at]
        if not lesson.pins:
            return [(self.periods[at], self.reach[at])]
        shortest = min(pieces(lesson))
        pinned = [(shortest, self.held_by(at, pin)) for pin in lesson.pins[: len(pieces(lesson))]]
        rest = self.periods[at] - shortest * len(pinned)
        return [*pinned, (rest, self.reach[at])] if rest else pinned

    @cached_property
    def blocks(self) -> list[list[tuple[int, int]]]:
        """Each lesson's meetings of more than one period, as (length, starts)."""
        return [
            [(length, self.starts(at, length)) for length in pieces(lesson) if length > 1]
            for at, lesson in enumerate(self.lessons)
        ]

    @cached_property
    def nailed(self) -> dict[int, int]:
        """The lessons whose every meeting is pinned to a period, with slots that they are sure to take."""
        return {
            at: union(self.held_by(at, pin) for pin in lesson.pins)
            for at, lesson in enumerate(self.lessons)
            if len(lesson.pins) == len(lesson.split) and all(pin.period is not None for pin in lesson.pins)
        }

    def held_by(self, at: int, pin: Pin) -> int:
        """The slots that contain the first periods of the meeting that takes this pin."""
        if pin.period is None:
            return self.days[pin.day] & self.reach[at]
        shortest = min(pieces(self.lessons[at]))
        return self.grid.mask(self.problem.week.cover(Slot(pin.day, pin.period), shortest))

    def time_rules(self, lessons: Iterable[int]) -> list[Rule]:
        """The rules that keep these lessons out of some slot. Slow, and used only to word a finding."""
        lessons = list(lessons)
        mask = union(1 << at for at in lessons)
        rooms = {
            part for at in lessons for room in self.rooms[at] or () for part in self.problem.rooms_in(room)
        }
        return [
            rule
            for rule in self.problem.musts
            if KINDS[rule.kind].timing
            and (
                rooms.intersection(rule.scope.names)
                if rule.scope.kind == "rooms"
                else self.index.perhaps_of(rule.scope.kind, rule.scope.names)
                & self.index.counted_by(rule)
                & mask
            )
        ]

    def slots(self, mask: int) -> list[Slot]:
        return [self.grid.slot(slot) for slot in bits(mask)]

    @cached_property
    def weeks(self) -> dict[Who, int]:
        """Every teacher, group of pupils and room, with lessons of theirs that cannot overlap in one week."""
        weeks = {Who("teachers", name): lessons for name, lessons in self.index.taught_by.items()}
        parallel = sum(1 << at for at, lesson in enumerate(self.lessons) if lesson.parallel)
        for name, lessons in self.index.attended_by.items():
            longest = sorted(bits(lessons & parallel), key=self.periods.__getitem__)
            one_of_each = {self.lessons[at].parallel: 1 << at for at in longest}
            weeks[Who("classes", name)] = lessons & ~parallel | union(one_of_each.values())
        for at in range(len(self.lessons)):
            for room in self.own_rooms(at):
                weeks[Who("rooms", room)] = weeks.get(Who("rooms", room), 0) | 1 << at
        return weeks

    def own_rooms(self, at: int) -> list[str]:
        """The rooms that a lesson is sure to have to itself."""
        rooms, by_name = self.rooms[at] or (), self.problem.room_by_name
        parts = by_name[rooms[0]].occupies if len(rooms) == 1 else ()
        return [part for part in parts if by_name[part].at_once == 1]

    def load(self, lessons: int) -> int:
        return sum([periods * (lessons & alike).bit_count() for periods, alike in self._by_periods.items()])

    @cached_property
    def _by_periods(self) -> dict[int, int]:
        alike: dict[int, int] = defaultdict(int)
        for at, periods in enumerate(self.periods):
            alike[periods] |= 1 << at
        return alike

    def open_slots(self, who: Who) -> int:
        """How many periods a teacher, group or room has time for in a week."""
        return self.grid.capacity(self.grid.teaching & ~self.away.get(who, 0))

    def stretches(self, blocks: Iterable[tuple[int, int]], taken: int) -> tuple[int, ...]:
        """The lengths of the runs of slots that meetings, given as (length, starts), cannot cross."""
        joined = 0  # the slots that one meeting can cover together with the next
        for block in blocks:
            if block not in self._joins:
                spans = self.grid.spans(block[0])
                self._joins[block] = union(
                    1 << s for start in bits(block[1]) for s in spans[start].slots[:-1]
                )
            joined |= self._joins[block]
        lengths, run = [], 0
        for slot in bits(self.grid.teaching):
            run += not taken >> slot & 1
            if taken >> slot & 1 or not joined >> slot & 1:
                lengths.append(run)
                run = 0
        return tuple(length for length in lengths if length > 1)
