"""One step of the repair: place a waiting unit where it evicts the least weight. The evicted wait in turn.

Weights are learnt. A unit grows heavier each time it is evicted, and more so in the slot that it
was evicted from, so the search does not cycle, and meetings that are hard to place stay placed.
"""

from math import inf
from random import Random

from ..rules.grid import Span
from . import tuning
from .board import Board
from .conflict_finder import ConflictFinder, Outcome
from .ledger import time_price
from .lookahead import can_step_aside, open_starts
from .units import UNPLACED, Unit

FORBIDDEN = 1e9


class EjectionChain:
    def __init__(self, board: Board, random: Random) -> None:
        self.board = board
        self.random = random.random
        self.conflict_finder = ConflictFinder(board, random)
        self.waiting: list[Unit] = []
        self.steps = 0
        # These are indexed by a unit's first twin, since twins are interchangeable.
        self.trouble = [1.0] * len(board.units)
        self._returns = [0] * len(board.units)
        self._ousted: list[dict[int, float]] = [{} for _ in board.units]
        self._tabu = [(UNPLACED, 0)] * len(board.units)  # the start that it has just left, and until when
        for unit in board.units:
            self._weigh(unit)

    def take(self) -> Unit:
        return self.waiting.pop(int(self.random() * len(self.waiting)))

    def carry_out(self, unit: Unit, choice: tuple[Span, Outcome] | None) -> None:
        self.steps += 1
        if self.steps % tuning.FADE_EVERY == 0:
            self._forget()
        if choice is None:
            self.waiting.append(unit)
            return
        board, (span, (_, evicted, rooms)) = self.board, choice
        while evicted:
            other = board.units[evicted.bit_length() - 1]
            evicted ^= other.bit
            kin = other.twins[0].index
            self.trouble[kin] += tuning.TROUBLE
            ousted = self._ousted[kin]
            ousted[other.start] = ousted.get(other.start, 0.0) + tuning.TROUBLE_IN_SLOT
            self._tabu[kin] = other.start, self.steps + 1
            board.lift(other)
            self.waiting.append(other)
        board.place(unit, span, rooms)
        self._weigh(unit)

    def _weigh(self, unit: Unit) -> None:
        kin = unit.twins[0].index
        weight = self.trouble[kin] + self._ousted[kin].get(unit.start, 0.0)
        self.conflict_finder.weights[unit.index] = weight + tuning.HOME if unit.home == unit.start else weight

    def _forget(self) -> None:
        for kin, ousted in enumerate(self._ousted):
            if ousted:
                self.trouble[kin] = 1 + (self.trouble[kin] - 1) * tuning.FADE
                for start in ousted:
                    ousted[start] *= tuning.FADE
                for twin in self.board.units[kin].twins:
                    self._weigh(twin)

    def choose(self, unit: Unit) -> tuple[Span, Outcome] | None:
        return self._free_place(unit) or self._random_place(unit) or self._lightest_place(unit)

    def _random_place(self, unit: Unit) -> tuple[Span, Outcome] | None:
        """Sometimes, a random place for an often evicted unit, so that linked units can change day."""
        kin = unit.twins[0].index
        self._returns[kin] += 1
        if not unit.links or self._returns[kin] % tuning.RANDOM_EVERY:
            return None
        span = unit.choices[int(self.random() * len(unit.choices))]
        outcome = self.conflict_finder.settle(unit, span, self.conflict_finder.clashes(unit)[span.start], 0.0)
        return (span, outcome) if outcome else None

    def fill_free_places(self) -> None:
        """Place every waiting unit that can be placed without evicting another."""
        for unit in self.waiting[:]:
            if choice := self._free_place(unit):
                self.waiting.remove(unit)
                self.board.place(unit, choice[0], choice[1][2])
                self._weigh(unit)

    def _free_place(self, unit: Unit) -> tuple[Span, Outcome] | None:
        """A place for the unit that evicts nothing, or None. This is the common, fast case."""
        spans = open_starts(self.board, unit)
        if not spans:
            return None
        random, at = self.random, self.board.at
        if unit.prices or unit.soft_links:
            spans.sort(key=lambda span: time_price(unit, span.start) + random() * 1e-3)
        else:
            spans.insert(0, spans.pop(int(random() * len(spans))))
        for span in spans[: tuning.FREE_PLACES_TRIED]:
            if not any(at[slot] & unit.neighbours for slot in span.moments):
                outcome = self.conflict_finder.settle(unit, span, 0, 0.0, 0.5)
                if outcome and not outcome[1]:
                    return span, outcome
        return None

    def _lightest_place(self, unit: Unit) -> tuple[Span, Outcome] | None:
        board, conflict_finder, random = self.board, self.conflict_finder, self.random
        weights, bit, units = conflict_finder.weights, conflict_finder.bit, board.units
        clashes = conflict_finder.clashes(unit)
        left, until = self._tabu[unit.twins[0].index]
        pointless = [twin.start for twin in unit.twins]
        if until > self.steps:
            pointless.append(left)

        offers = []
        for span in unit.choices:
            start = span.start
            price = random() * tuning.NOISE
            evicted = clashes[start]
            while evicted:
                top = evicted.bit_length() - 1
                price += weights[top]
                if evicted == bit[top]:  # in a large school, comparing is much cheaper than clearing
                    break
                evicted ^= bit[top]
            if start in pointless:
                price += FORBIDDEN
            elif start == unit.home:
                price -= tuning.HOME
            offers.append((price, start, span))
        offers.sort()

        # Look one move ahead: evicting a unit that has a free place to go to costs very little.
        for n, (price, start, span) in enumerate(offers[: tuning.OFFERS_LOOKED_INTO]):
            evicted = clashes[start]
            count = evicted.bit_count()
            for more in reversed(range(count if count <= tuning.MOST_STEPPING_ASIDE else 0)):
                top = evicted.bit_length() - 1
                if more:
                    evicted ^= bit[top]
                if can_step_aside(board, units[top], unit, span):
                    price -= weights[top] * tuning.RELIEF
                    offers[n] = price, start, span
        offers.sort()

        best, bound = None, inf
        for price, start, span in offers:
            if price >= bound:
                break
            if outcome := conflict_finder.settle(unit, span, clashes[start], price, bound):
                best, bound = (span, outcome), outcome[0]
        return best
