"""What the search moves, and what that takes up. Costs are whole numbers: see `CompiledProblem.cost`."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..rules.encoder import NO_ROOM, Spot, WatchCount
from ..rules.grid import NOWHERE, Span
from ..wasm import Stack
from .links import PairTable
from .tracks import Burden, Track

NO_START = -1


@dataclass(slots=True, eq=False, repr=False)
class Resource:
    """What only one meeting can have at a time: a person in one week, say, or a place in a room."""

    holder: list[Unit | None]  # by moment
    busy: list[int]  # by day, the moments that are held
    pencilled: int = 0  # the moments taken by the unit that is being tried

    def hold(self, span: Span, holder: Unit | None) -> None:
        """Books a free span, or with None, frees a booked one."""
        self.busy[span.day] ^= span.moment_row
        for moment in span.moments:
            self.holder[moment] = holder


@dataclass(slots=True, eq=False)
class RoomChoice:
    """One way for a meeting to have a room, or to do without."""

    venue: int
    room: int
    price: int
    claims: list[Resource]  # none if they are among the meeting's own resources
    closed: tuple[int, ...]  # by day
    campus: int = 0
    rank: int = 0  # its place in the list of options

    def is_open(self, span: Span) -> bool:
        taken = self.closed[span.day] & span.row
        for claim in self.claims:
            taken |= claim.pencilled & span.moment_row
        return not taken

    def is_free(self, span: Span) -> bool:
        taken = self.closed[span.day] & span.row
        for claim in self.claims:
            taken |= claim.busy[span.day] & span.moment_row
        return not taken


@dataclass(slots=True, eq=False)
class Domain:
    """The starts that a unit may take whatever the others do."""

    choices: list[Span]
    starts: tuple[int, ...]  # by day, as a mask
    at_position: list[Span | None]


@dataclass(slots=True, eq=False, repr=False)
class PairLink:
    other: Piece
    table: PairTable
    hard: bool
    binding: bool  # it is hard, or tightening treats it so


@dataclass(slots=True, eq=False, repr=False)
class Watcher:
    members: list[Piece]
    breach: WatchCount
    weight: int  # 0 if it is hard
    daily: bool
    rooms: bool
    by_campus: bool
    when_whole: bool
    active: int  # how many of its members are to be placed
    costs: list[WatchCost] = field(default_factory=list)  # by day, or one for the week

    def count(self, spots: Stack[Spot], work: Stack[int]) -> int:
        work.clear()
        if not self.active or (self.when_whole and len(spots) < self.active):
            return 0
        return self.breach(spots, work)

    def cost_on(self, day: int) -> WatchCost:
        return self.costs[day if self.daily else 0]


@dataclass(slots=True, eq=False, repr=False)
class WatchCost:
    watcher: Watcher
    day: int
    cost: int = 0
    before: int = 0  # the cost before the changes in the board's journal
    stale: bool = False


@dataclass(slots=True, eq=False, repr=False)
class Piece(Spot):
    """One meeting of a unit. Its span and room mean something only while it is placed."""

    unit: Unit
    length: int
    offset: int  # the teaching periods from its unit's start to its own
    at: list[Span]  # by its unit's start
    options: list[RoomChoice]  # the best first
    option: RoomChoice
    was_option: RoomChoice  # for the journal
    best_option: RoomChoice  # for the ejection chain
    choices: list[Span] = field(default_factory=list)
    resources: list[Resource] = field(default_factory=list)
    tracks: list[Track] = field(default_factory=list)
    links: list[PairLink] = field(default_factory=list)
    watchers: list[Watcher] = field(default_factory=list)
    has_room_to_find: bool = False
    placed: bool = False

    def offer(self, options: list[RoomChoice]) -> None:
        self.options = options
        self.option = self.was_option = self.best_option = options[0] if options else self.option
        self.room = self.option.room

    def option_for(self, venue: int) -> RoomChoice | None:
        for option in self.options:
            if option.venue == venue:
                return option
        return None


@dataclass(slots=True, eq=False, repr=False)
class Kin:
    """Units that are interchangeable, and what the repair has learnt about them."""

    twins: list[Unit] = field(default_factory=list)
    trouble: int = 0
    ousted: list[int] = field(default_factory=list)  # by start: trouble there, and when that was noted
    returns: int = 0
    left: int = NO_START  # the start that one has just left
    left_at: int = 0  # the step at which it did


@dataclass(slots=True, eq=False, repr=False)
class OpenLesson:
    """A lesson whose split, teachers or week the improvement may change."""

    counts: list[int]  # by length, its active meetings
    usual: list[int]
    weight: int  # of each meeting more or fewer than usual
    can_recut: bool
    cut_below: int  # the temperature above which its split may only come nearer to the usual one
    variants: list[Variant] = field(default_factory=list)
    chosen: int = 0

    def has_too_many(self, length: int) -> bool:
        return self.counts[length] > self.usual[length]


@dataclass(slots=True, eq=False, repr=False)
class Variant:
    """The meetings that an open lesson may hold with one choice of teachers and week."""

    lesson: OpenLesson
    index: int
    choice: int  # the same number for the same choice in any lesson
    rivals: list[Variant]  # all that have it
    units: list[Unit] = field(default_factory=list)

    def spare(self, length: int) -> Unit | None:
        for unit in self.units:
            if unit.length == length and not unit.active and unit.domain.choices:
                return unit
        return None


@dataclass(slots=True, eq=False, repr=False)
class Unit:
    """One meeting, or several that must start together or follow one another, and so move as one."""

    index: int
    length: int  # from its first period to its last
    periods: int  # of all its meetings; a duty in a break counts as one
    active: bool  # false for a spare meeting that is not in use
    at_start: list[Span]
    domain: Domain
    prices: list[int]  # by start
    kin: Kin
    pieces: list[Piece] = field(default_factory=list)
    roomed: list[Piece] = field(default_factory=list)  # those that have a room to find
    burdens: list[Burden] = field(default_factory=list)  # of its teachers
    variant: Variant | None = None
    home: int = NO_START  # its start in an earlier timetable
    placed: bool = False
    span: Span = field(default_factory=lambda: NOWHERE)
    weight: int = 0  # the price of evicting it

    # For the move under consideration, if `mark` is the board's.
    mark: int = 0
    target: Span = field(default_factory=lambda: NOWHERE)
    outward: bool = False

    # For the board: how it was before the changes in the journal, and whether it differs from the saved one.
    journalled: bool = False
    was_active: bool = False
    was_placed: bool = False
    was_span: Span = field(default_factory=lambda: NOWHERE)
    unsaved: bool = False

    def pencil_in(self, span: Span) -> None:
        """Lets links and watchers see an unplaced unit here, in no room yet. The board does not change."""
        for piece in self.pieces:
            piece.span, piece.placed = piece.at[span.start], True
        for piece in self.roomed:
            piece.room = NO_ROOM

    def rub_out(self) -> None:
        for piece in self.pieces:
            piece.placed = False

    def is_bound(self) -> bool:
        """Whether a pair rule, or a hard rule about rooms, binds it to others."""
        for piece in self.pieces:
            for watcher in piece.watchers:
                if watcher.rooms and not watcher.weight:
                    return True
            for link in piece.links:
                if link.binding:
                    return True
        return False

    def time_price(self, span: Span) -> int:
        """The soft cost of this start, from its own preferences and its pair rules."""
        price = self.prices[span.start]
        for piece in self.pieces:
            for link in piece.links:
                if link.other.placed and not link.hard:
                    price += link.table.price(span, link.other.span)
        return price
