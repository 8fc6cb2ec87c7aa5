"""Finds the lightest units to evict so that a unit can take a slot and break no hard rule."""

from ..bits import lowest
from ..rules.grid import Span
from ..wasm import Stack
from . import tuning
from .board import Board
from .dice import Dice
from .tracks import Track
from .units import Piece, Resource, Unit, Watcher


class ConflictFinder:
    board: Board
    dice: Dice
    evicted: Stack[Unit]  # they carry the board's mark
    price: int
    # For `_make_room`: a person's week without the evicted, and the best removal so far.
    rows: list[int]
    row_bits: Stack[int]
    row_weights: Stack[int]
    ranked: Stack[Piece]

    def __init__(self, board: Board, dice: Dice) -> None:
        self.board, self.dice = board, dice
        self.evicted, self.price = [], 0
        self.rows, self.row_bits, self.row_weights, self.ranked = [0] * board.days, [], [], []

    def evict(self, unit: Unit) -> None:
        if unit.mark != self.board.mark:
            unit.mark = self.board.mark
            self.evicted.append(unit)
            self.price += unit.weight

    def evict_from(self, resources: list[Resource], span: Span) -> None:
        for resource in resources:
            for moment in span.moments:
                if holder := resource.holder[moment]:
                    self.evict(holder)

    def reprieve(self, count: int) -> None:
        """Takes back all evictions but the first `count`."""
        while len(self.evicted) > count:
            unit = self.evicted.pop()
            unit.mark = 0
            self.price -= unit.weight

    def begin(self, unit: Unit, span: Span) -> int:
        """Evicts those that share a person or a fixed room with the unit there, or break a pair rule."""
        self.board.mark += 1
        self.evicted.clear()
        self.price = 0
        for piece in unit.pieces:
            self.evict_from(piece.resources, piece.at[span.start])
            for link in piece.links:
                if link.binding and link.other.placed and link.table.breaks(span, link.other.span):
                    self.evict(link.other.unit)
        return self.price

    def mind_days(self, unit: Unit, day: int, bound: int) -> bool:
        """Evicts what the day rules demand for a pencilled unit. False if the price would reach `bound`."""
        for piece in unit.pieces:
            for track in piece.tracks:
                track.days[day].change |= track.bits(piece.span)
        fits = True
        for piece in unit.pieces:
            for track in piece.tracks:
                today = track.days[day]
                own, today.change = today.change, 0
                # Evictions only ever help, so they are looked at only if the day fails without them.
                if fits and own and track.guards:
                    hard = track.hard + today.table.hard(today.row | own) - today.hard
                    fits = not hard & track.guards or self._make_room(track, day, own, bound)
        return fits

    def _make_room(self, track: Track, day: int, own: int, bound: int) -> bool:
        """Takes the lightest meetings off a person's week until its hard counts hold again."""
        rows, seen = self.rows, 0
        for d in range(len(rows)):
            rows[d] = track.days[d].row
        while True:
            for n in range(seen, len(self.evicted)):
                for piece in self.evicted[n].pieces:
                    if track.holder[piece.span.start] == piece.meeting:
                        rows[piece.span.day] &= ~track.bits(piece.span)
            seen, hard = len(self.evicted), track.hard
            for d in range(len(rows)):
                if (row := rows[d] | (own if d == day else 0)) != track.days[d].row:
                    hard += track.days[d].table.hard(row) - track.days[d].hard
            if not hard & track.guards:
                return True
            if not self._lighten(track, hard, day, own, bound - self.price):
                return False

    def _lighten(self, track: Track, hard: int, day: int, own: int, budget: int) -> bool:
        """Evicts one meeting, or a day's first or last few: the lightest that suffice, or else do most."""
        bits, weights, excess = self.row_bits, self.row_weights, track.excess(hard)
        suffices, best_rate, best_day, best_freed = False, 0, 0, 0
        for d in range(len(self.rows)):
            row, table = self.rows[d] | (own if d == day else 0), track.days[d].table
            others = hard - table.hard(row)
            self._list_day(track, d)
            for first in range(len(bits)):
                freed, weight = 0, 0
                for last in range(first, len(bits)):
                    freed |= bits[last]
                    weight += weights[last]
                    if weight >= budget:
                        break
                    if first and first != last and last + 1 != len(bits):
                        continue
                    trial = others + table.hard(row & ~freed)
                    if not trial & track.guards:
                        suffices, budget, best_day, best_freed = True, weight, d, freed
                    elif not suffices and trial != hard:
                        rate = (excess - track.excess(trial) << 32) // weight
                        if rate > best_rate:
                            best_rate, best_day, best_freed = rate, d, freed
        found = bool(best_freed)
        while best_freed:
            piece = self._first_in(track, best_day, best_freed)
            best_freed &= ~track.bits(piece.span)
            self.evict(piece.unit)
        return found

    def _first_in(self, track: Track, day: int, row: int) -> Piece:
        return self.board.pieces[track.holder[day * self.board.width + lowest(row)]]

    def _list_day(self, track: Track, day: int) -> None:
        self.row_bits.clear()
        self.row_weights.clear()
        row = self.rows[day]
        while row:
            piece = self._first_in(track, day, row)
            row &= ~track.bits(piece.span)
            self.row_bits.append(track.bits(piece.span))
            self.row_weights.append(piece.unit.weight + self.dice.below(tuning.TIE_BREAK))

    def appease(self, watcher: Watcher, unit: Unit, day: int, bound: int) -> bool:
        """Evicts what a hard watcher demands for a pencilled unit, keeping the heaviest."""
        ranked = self.ranked
        ranked.clear()
        for piece in watcher.members:
            if piece.placed and (not watcher.daily or piece.span.day == day):
                ranked.append(piece)
        if not self._breaks(watcher, len(ranked)):
            return True
        harmless = self._rank(unit)
        if self._breaks(watcher, harmless):
            return False
        while self.price < bound:
            # Removing meetings never adds a breach, so bisection finds the first that is one too many.
            too_many = len(ranked)
            while too_many > harmless + 1:
                middle = harmless + too_many >> 1
                if self._breaks(watcher, middle):
                    too_many = middle
                else:
                    harmless = middle
            self.evict(ranked[harmless].unit)
            if not self._breaks(watcher, len(ranked)):
                return self.price < bound
        return False

    def _rank(self, unit: Unit) -> int:
        """Puts the unit's own pieces first, and then the heaviest. Returns how many are its own."""
        ranked, keys, own = self.ranked, self.row_weights, 0
        keys.clear()
        for n in range(len(ranked)):
            piece, at = ranked[n], n
            own += piece.unit is unit
            key = (
                tuning.FORBIDDEN if piece.unit is unit else piece.unit.weight + self.dice.below(tuning.WEIGHT)
            )
            keys.append(key)
            while at and keys[at - 1] < key:
                ranked[at], keys[at], at = ranked[at - 1], keys[at - 1], at - 1
            ranked[at], keys[at] = piece, key
        return own

    def _breaks(self, watcher: Watcher, count: int) -> bool:
        """Whether the first so many of the ranked, less the evicted, break the watcher's rule."""
        board = self.board
        board.spots.clear()
        for n in range(count):
            if self.ranked[n].unit.mark != board.mark:
                board.spots.append(self.ranked[n])
        return bool(watcher.count(board.spots, board.work))
