"""Rooms as the search books them.

A venue is one way to take a room or a suite: in some weeks of the cycle, and in one of its places if it
holds several meetings at once. Two venues exclude each other if they claim one place in one week. In most
schools the venues are just the rooms.
"""

from functools import partial
from itertools import islice, product

from ..bits import bits, union
from ..model import MUST
from ..rules.encoder import NO_ROOM, Encoder, Spot
from ..wasm import Stack, translatable

Claim = tuple[str, int, int]  # a room, a place in it, and a week

_MOST_WAYS = 64  # to take one suite, if several of its rooms are shared


class Venues:
    def __init__(self, encoder: Encoder) -> None:
        """Makes the venues that the meetings may want."""
        self._encoder = encoder
        self._every_week = tuple(range(len(encoder.in_each_week)))
        self._known: dict[tuple[int, tuple[int, ...]], list[int]] = {}
        self.claims: list[list[Claim]] = []
        self.room_of: list[int] = []
        for room in range(len(encoder.rooms)):
            self._add(room, self._every_week)
        for m, meeting in enumerate(encoder.meetings):
            wanted = encoder.required_rooms.get(m, encoder.wished_rooms.get(m, 0)) if meeting.weeks else 0
            for room in bits(wanted):
                self._add(room, meeting.weeks)
        self.closed = [
            encoder.grid.rows(
                union(encoder.closed.get(("rooms", part), 0) for part in encoder.rooms[room].occupies)
            )
            for room in self.room_of
        ]
        # The last of each list is for NO_ROOM.
        self.room_of.append(NO_ROOM)
        self.claims.append([])
        self.closed.append(encoder.grid.rows(0))

    def _add(self, room: int, weeks: tuple[int, ...]) -> None:
        if (room, weeks) not in self._known:
            encoder, parts = self._encoder, self._encoder.rooms[room].occupies
            most = len(encoder.meetings)
            places = (range(min(encoder.problem.room_by_name[part].at_once, most) or 1) for part in parts)
            first = len(self.claims)
            for chosen in islice(product(*places), _MOST_WAYS if len(parts) > 1 else None):
                self.claims.append(
                    [(*place, week) for place in zip(parts, chosen, strict=True) for week in weeks]
                )
                self.room_of.append(room)
            self._known[room, weeks] = list(range(first, len(self.claims)))

    def of(self, room: int, m: int) -> list[int]:
        """The venues by which a meeting can be in a room."""
        return self._known[room, self._encoder.meetings[m].weeks or self._every_week]


@translatable
def _overflow(spots: Stack[Spot], _work: Stack[int], *, shared: int, seats: int, students: list[int]) -> int:
    crowded = 0
    for spot in spots:
        for moment in spot.span.moments:
            inside, period = 0, moment - spot.span.start + spot.span.first
            for other in spots:
                if spot.room == other.room == shared and other.span.moment_row >> period & 1:
                    inside += students[other.meeting]
            crowded += inside > seats
    return crowded


def encode_shared_seats(encoder: Encoder) -> None:
    """Watches each shared room whose seats could run out before its places do."""
    students = [meeting.lesson.students for meeting in encoder.meetings]
    for index, room in enumerate(encoder.rooms):
        for of in encoder.in_each_week if room.at_once > 1 else ():
            held = (m for members in of["lessons"].values() for m in members)
            users = [
                m for m in held if encoder.required_rooms.get(m, encoder.wished_rooms.get(m, 0)) >> index & 1
            ]
            if sum(sorted([students[m] for m in users])[-room.at_once :]) > room.seats:
                breach = partial(_overflow, shared=index, seats=room.capacity or 0, students=students)
                encoder.watch(users, breach, MUST, daily=True, rooms=True)
