"""One step of the repair: place a waiting unit where it evicts the least weight. The evicted wait in turn.

Weights are learnt. A unit grows heavier each time it is evicted, and more so in the slot that it
was evicted from, so the search does not cycle, and meetings that are hard to place stay placed.
"""

from ..bits import lowest
from ..rules.grid import NOWHERE, Span
from ..wasm import Stack
from . import tuning
from .board import Board
from .conflict_finder import ConflictFinder
from .dice import Dice
from .heap import pop_least, push
from .lookahead import can_step_aside, open_starts
from .units import NO_START, Kin, Unit
from .usher import Usher

_STARTS = 1 << 16  # an offer is its price times this, plus its start
_ERAS = 1 << 24  # trouble in a slot is its amount times this, plus the era in which it was noted
_SLOTS_APART = 128  # in a longer week, slots that are this far apart share their trouble, to save memory
_ANY_PRICE = 4 * tuning.FORBIDDEN


class EjectionChain:
    board: Board
    dice: Dice
    finder: ConflictFinder
    usher: Usher
    kins: list[Kin]
    waiting: Stack[Unit]
    steps: int
    era: int  # how often the weights have faded
    fading: list[int]  # by age in eras, the share of a weight that is left, where `tuning.WEIGHT` is all
    offers: Stack[int]
    lightest: Stack[int]
    chosen: Span  # the best place so far, and what it evicts
    evicted: Stack[Unit]

    def __init__(self, board: Board, dice: Dice, rooms: int) -> None:
        self.board, self.dice = board, dice
        self.finder = ConflictFinder(board, dice)
        self.usher = Usher(self.finder, rooms)
        self.kins = list(dict.fromkeys([unit.kin for unit in board.units]))
        self.waiting, self.offers, self.lightest, self.evicted = [], [], [], []
        self.steps, self.era, self.chosen = 0, 0, NOWHERE
        self.fading = [tuning.WEIGHT]
        while self.fading[-1]:
            self.fading.append(self.fading[-1] * tuning.FADE // 1000)
        for kin in self.kins:
            kin.trouble, kin.returns, kin.left = 0, 0, NO_START
            kin.ousted = [0] * min(board.days * board.width, _SLOTS_APART)
        for unit in board.units:
            self._weigh(unit)

    def take(self) -> Unit:
        waiting = self.waiting
        at = self.dice.below(len(waiting))
        unit, waiting[at] = waiting[at], waiting[len(waiting) - 1]
        waiting.pop()
        return unit

    def step(self, unit: Unit) -> None:
        found = self._free_place(unit) or self._random_place(unit) or self._lightest_place(unit)
        self.steps += 1
        if found:
            self._carry_out(unit)
        else:
            self.waiting.append(unit)
        if self.steps % tuning.FADE_EVERY == 0:
            self._forget()

    def place_if_free(self, unit: Unit, span: Span) -> bool:
        self.finder.begin(unit, span)
        if free := self._try(unit, span, 1):
            self._carry_out(unit)
        return free

    def fill_free_places(self) -> None:
        """Places every waiting unit that can be placed without evicting another."""
        waiting = self.waiting
        for at in range(len(waiting) - 1, -1, -1):
            if self._free_place(waiting[at]):
                self._carry_out(waiting[at])
                waiting[at] = waiting[len(waiting) - 1]
                waiting.pop()

    def _carry_out(self, unit: Unit) -> None:
        for other in self.evicted:
            kin, start = other.kin, other.span.start
            kin.trouble += tuning.TROUBLE
            trouble = self._trouble_at(kin, start) + tuning.TROUBLE_IN_SLOT
            kin.ousted[start & _SLOTS_APART - 1] = trouble * _ERAS + self.era
            kin.left, kin.left_at = start, self.steps
            self.board.lift(other)
            self.waiting.append(other)
        for piece in unit.roomed:
            piece.option = piece.best_option
        self.board.place(unit, self.chosen)
        self._weigh(unit)

    def _trouble_at(self, kin: Kin, start: int) -> int:
        noted = kin.ousted[start & _SLOTS_APART - 1]
        age = self.era - noted & _ERAS - 1
        return noted // _ERAS * self.fading[min(age, len(self.fading) - 1)] // tuning.WEIGHT

    def _weigh(self, unit: Unit) -> None:
        unit.weight = tuning.WEIGHT + unit.kin.trouble
        if unit.placed:
            start = unit.span.start
            unit.weight += self._trouble_at(unit.kin, start) + tuning.HOME * (start == unit.home)

    def _forget(self) -> None:
        self.era = self.era + 1 & _ERAS - 1
        for kin in self.kins:
            if kin.trouble:
                kin.trouble = kin.trouble * tuning.FADE // 1000
                for twin in kin.twins:
                    self._weigh(twin)

    def _try(self, unit: Unit, span: Span, bound: int) -> bool:
        """After `finder.begin`: chooses this place if it can be had for less than `bound`."""
        if not self.usher.settle(unit, span, bound):
            return False
        self.chosen = span
        self.evicted.clear()
        for other in self.finder.evicted:
            self.evicted.append(other)
        for piece in unit.roomed:
            piece.best_option = piece.option
        return True

    def _free_place(self, unit: Unit) -> bool:
        """Chooses a place that evicts nothing, the cheapest first. This is the common, fast case."""
        board, offers = self.board, self.offers
        offers.clear()
        for day in range(board.days):
            free = open_starts(board, unit, day, 0)
            while free:
                start = day * board.width + lowest(free)
                free &= free - 1
                price = unit.time_price(unit.at_start[start]) >> 6
                push(offers, (price + self.dice.below(256)) * _STARTS + start)
        for _ in range(min(len(offers), tuning.FREE_PLACES_TRIED)):
            span = unit.at_start[pop_least(offers) & _STARTS - 1]
            self.finder.begin(unit, span)
            if self._try(unit, span, 1):
                return True
        return False

    def _random_place(self, unit: Unit) -> bool:
        """Now and then, any place for an often evicted unit, so that linked ones can change day or room."""
        unit.kin.returns += 1
        if unit.kin.returns % tuning.RANDOM_EVERY or not unit.is_bound():
            return False
        span = unit.domain.choices[self.dice.below(len(unit.domain.choices))]
        self.finder.begin(unit, span)
        self.usher.at_random = True
        found = self._try(unit, span, _ANY_PRICE)
        self.usher.at_random = False
        return found

    def _lightest_place(self, unit: Unit) -> bool:
        finder, offers = self.finder, self.offers
        offers.clear()
        for span in unit.domain.choices:
            price = finder.begin(unit, span) + self.dice.below(tuning.NOISE)
            if self._is_pointless(unit.kin, span.start):
                price += tuning.FORBIDDEN
            elif span.start == unit.home:
                price -= tuning.HOME
            push(offers, price * _STARTS + span.start)
        self._look_ahead(unit)
        bound = _ANY_PRICE
        while offers and offers[0] // _STARTS < bound:
            offer = pop_least(offers)
            span = unit.at_start[offer & _STARTS - 1]
            finder.begin(unit, span)
            finder.price = offer // _STARTS
            if self._try(unit, span, bound):
                bound = finder.price
        return bound < _ANY_PRICE

    def _is_pointless(self, kin: Kin, start: int) -> bool:
        """Whether a twin is there already, or has only just left."""
        for twin in kin.twins:
            if twin.placed and twin.span.start == start:
                return True
        return start == kin.left and kin.left_at == self.steps

    def _look_ahead(self, unit: Unit) -> None:
        """Lowers the price of the lightest offers by the units in them that have a free place to go to."""
        finder, offers, lightest = self.finder, self.offers, self.lightest
        for _ in range(min(len(offers), tuning.OFFERS_LOOKED_INTO)):
            offer = pop_least(offers)
            span = unit.at_start[offer & _STARTS - 1]
            finder.begin(unit, span)
            if len(finder.evicted) <= tuning.MOST_STEPPING_ASIDE:
                unit.pencil_in(span)
                for other in finder.evicted:
                    if can_step_aside(self.board, other, unit, span):
                        offer -= other.weight * tuning.RELIEF // 100 * _STARTS
                unit.rub_out()
            lightest.append(offer)
        while lightest:
            push(offers, lightest.pop())
