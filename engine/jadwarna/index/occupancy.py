"""Who is busy when, in a timetable that may still change. Meetings and slots are both bits."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache

from ..bits import bits, union
from ..model import Meeting
from .lessons import Party
from .openings import Openings

_slots_in = lru_cache(maxsize=4096)(bits)


class Occupancy:
    def __init__(self, slot_count: int) -> None:
        self.at = [0] * slot_count  # the meetings that run in each slot
        self.held: dict[Party, int] = defaultdict(int)  # each party's placed meetings
        self.busy: dict[Party, int] = defaultdict(int)  # and the slots that those take
        self._placed: dict[int, tuple[int, Sequence[Party]]] = {}

    def put(self, m: int, slots: int, parties: Sequence[Party]) -> None:
        self._placed[m] = slots, parties
        for slot in _slots_in(slots):
            self.at[slot] |= 1 << m
        for party in parties:
            self.held[party] |= 1 << m
            self.busy[party] |= slots

    def lift(self, m: int) -> None:
        slots, parties = self._placed.pop(m)
        for slot in _slots_in(slots):
            self.at[slot] ^= 1 << m
        others = self.during(slots)
        for party in parties:
            self.held[party] &= ~(1 << m)
            self.busy[party] &= ~slots
            if overlapping := self.held[party] & others:
                self.busy[party] |= self.slots_of(overlapping)

    def during(self, slots: int) -> int:
        """The meetings that run in any of these slots."""
        there = 0
        for slot in _slots_in(slots):
            there |= self.at[slot]
        return there

    def slots_of(self, meetings: int) -> int:
        return union(self._placed[m][0] for m in bits(meetings) if m in self._placed)


def occupancy_of(openings: Openings, meetings: Iterable[Meeting]) -> Occupancy:
    """Who is busy in each slot, by the clock, in any week of these meetings."""
    grid = openings.grid
    occupancy = Occupancy(grid.size)
    for m, meeting in enumerate(meetings):
        if meeting.start is not None:
            parties = openings.index.parties(meeting.lesson, meeting.teachers)
            parties += [("rooms", room) for room in openings.problem.rooms_in(meeting.room)]
            slots = grid.mask(grid.week.cover(meeting.start, meeting.length))
            occupancy.put(m, grid.overlapped(grid.moments(slots)), parties)
    return occupancy
