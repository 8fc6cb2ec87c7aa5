"""What the search moves. A unit is one meeting, or several of one length that must start together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..model import MUST
from ..rules.encoder import NO_ROOM, Watch
from ..rules.grid import Span
from .links import Bans, Prices
from .tracks import Track

UNPLACED = -1


class Need:
    """One meeting's need of a room. Here and on the board, a room is the number of a venue."""

    __slots__ = ("meeting", "order", "prices", "required", "rooms", "watchers")

    def __init__(self, meeting: int, prices: dict[int, float]) -> None:
        self.meeting = meeting
        self.prices = prices  # by room; NO_ROOM is among them if the meeting can do without
        self.required = NO_ROOM not in prices
        self.order = [room for room in prices if room != NO_ROOM]  # best first, after compiling
        self.rooms = sum(1 << room for room in self.order)
        self.watchers: list[Watcher] = []  # the hard ones that look at rooms


class Watcher:
    __slots__ = ("breach", "costs", "daily", "hard", "members", "rooms", "weight")

    def __init__(self, watch: Watch, unit_of: Sequence[Unit], days: int) -> None:
        self.members = [(unit_of[meeting], meeting) for meeting in watch.meetings]
        self.breach = watch.breach
        self.weight = watch.weight
        self.hard = watch.weight == MUST
        self.daily = watch.daily
        self.rooms = watch.rooms
        self.costs = [0.0] * (days if watch.daily else 1)  # as the ledger last saw them


@dataclass(slots=True, eq=False, repr=False)
class Unit:
    index: int
    meetings: list[int]
    length: int
    bit: int
    periods: int  # of all its meetings; a duty in a break counts as one
    choices: list[Span] = field(default_factory=list)
    at_position: dict[int, Span] = field(default_factory=dict)
    at_start: dict[int, Span] = field(default_factory=dict)
    starts: int = 0
    prices: list[float] | None = None  # by start
    cliques: list[int] = field(default_factory=list)
    neighbours: int = 0  # the units that it may not overlap
    links: list[tuple[Unit, Bans]] = field(default_factory=list)
    soft_links: list[tuple[Unit, Prices]] = field(default_factory=list)
    tracks: list[Track] = field(default_factory=list)
    hard_tracks: list[Track] = field(default_factory=list)
    soft_tracks: list[Track] = field(default_factory=list)
    needs: list[Need] = field(default_factory=list)
    hard_watchers: list[Watcher] = field(default_factory=list)
    soft_watchers: list[Watcher] = field(default_factory=list)
    twins: list[Unit] = field(default_factory=list)  # those that are interchangeable with it, and itself
    home: int | None = None  # its start in an earlier timetable
    start: int = UNPLACED
    span: Span | None = None
