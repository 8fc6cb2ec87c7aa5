"""Kempe chains: move a unit, send what it hits back the other way, and so on until nothing clashes.

In a full week no slot is free, so these are the only small moves there are. A plain move and a swap
are chains of one and two. Meetings differ in length, so a chain shifts by teaching periods, and
the window that it exchanges grows until it ends between meetings, unless it may cut them.
"""

from ..rules.grid import NOWHERE, Span
from ..wasm import Stack
from .board import Board
from .spares import cut
from .tracks import Track
from .units import Piece, Resource, Unit

BARRED = 1 << 61


class KempeChain:
    board: Board
    units: Stack[Unit]  # they carry the board's mark, and each has its `target`
    home: Span  # of the first unit
    away: Span
    back: int  # the shift of those that go the other way
    cutting: bool
    longest: int  # it is given up if it needs more units

    def __init__(self, board: Board) -> None:
        self.board, self.units = board, []
        self.home = self.away = NOWHERE
        self.back, self.cutting, self.longest = 0, False, 0

    def find(self, unit: Unit, target: Span, keep_rooms: bool, slide: bool) -> bool:
        """Gathers the chain that moves a unit to `target`. `slide` swaps neighbours of unequal length."""
        out = target.position - unit.span.position
        self.home, self.away = unit.span, target
        self.back = -out if not slide else -unit.length if out > 0 else unit.length
        self.board.mark += 1
        self.units.clear()
        self._add(unit, target, True)
        for mover in self.units:
            for piece in mover.pieces:
                span = piece.at[mover.target.start]
                if not self._displace(piece.resources, span, mover):
                    return False
                if keep_rooms and not self._displace(piece.option.claims, span, mover):
                    return False
        return True

    def _add(self, unit: Unit, target: Span, outward: bool) -> None:
        unit.mark, unit.target, unit.outward = self.board.mark, target, outward
        self.units.append(unit)

    def _displace(self, resources: list[Resource], span: Span, mover: Unit) -> bool:
        for resource in resources:
            for moment in span.moments:
                other = resource.holder[moment]
                if other and other.mark != self.board.mark and not self._send_back(other, mover):
                    return False
        return True

    def _send_back(self, hit: Unit, mover: Unit) -> bool:
        if len(self.units) == self.longest:
            return False
        other = self._cut_to_window(hit, mover) if self.cutting else hit
        if other is None:
            return False
        position = other.span.position + (
            self.back if mover.outward else self.away.position - self.home.position
        )
        places = other.domain.at_position
        target = places[position] if 0 <= position < len(places) else None
        if target is None or target.day != (self.home.day if mover.outward else self.away.day):
            return False
        self._add(other, target, not mover.outward)
        return True

    def _cut_to_window(self, hit: Unit, mover: Unit) -> Unit | None:
        window, taken = self.away if mover.outward else self.home, mover.target
        first = min(window.position, taken.position)
        return cut(
            self.board, hit, first, max(window.position + window.length, taken.position + taken.length)
        )

    def price(self) -> int:
        """The change in cost, rooms and watches aside, without touching the board. BARRED if forbidden."""
        twice = 0
        for unit in self.units:
            twice += 2 * (unit.prices[unit.target.start] - unit.prices[unit.span.start])
            for piece in unit.pieces:
                if (change := self._price_links(piece)) == BARRED:
                    return BARRED
                twice += change
        for unit in self.units:
            for piece in unit.pieces:
                old, new = piece.span, piece.at[unit.target.start]
                for track in piece.tracks:
                    track.days[old.day].change ^= track.bits(old)
                    track.days[new.day].change ^= track.bits(new)
        price = twice >> 1
        for unit in self.units:
            for piece in unit.pieces:
                for track in piece.tracks:
                    price = self._add_track(track, price)
        return price

    def _price_links(self, piece: Piece) -> int:
        """Twice the change, since a pair of movers is met from both ends."""
        unit, twice = piece.unit, 0
        for link in piece.links:
            other, table = link.other, link.table
            if other.placed:
                moving = other.unit.mark == self.board.mark
                there = other.at[other.unit.target.start] if moving else other.span
                if not link.hard:
                    twice += (2 - moving) * (
                        table.price(unit.target, there) - table.price(unit.span, other.span)
                    )
                elif table.breaks(unit.target, there):
                    return BARRED
        return twice

    def _add_track(self, track: Track, price: int) -> int:
        """Adds what the marked changes cost this track, and clears them."""
        one, other = track.days[self.home.day], track.days[self.away.day]
        first, one.change = one.change, 0
        second, other.change = other.change, 0
        if not first | second or price == BARRED:
            return price
        at, memo = one.table.entry(one.row ^ first), one.table.memo
        hard, soft = track.hard + memo[at + 1] - one.hard, track.soft + memo[at + 2] - one.soft
        if second:
            at, memo = other.table.entry(other.row ^ second), other.table.memo
            hard, soft = hard + memo[at + 1] - other.hard, soft + memo[at + 2] - other.soft
        if hard & track.guards:
            return BARRED
        return price if soft == track.soft else price + track.price(soft) - track.cost
