"""Simulated annealing on a complete timetable. Its moves change times, rooms, splits and teachers."""

from ..wasm import Stack, translatable
from . import tuning
from .board import Board
from .dice import Dice
from .kempe import KempeChain
from .mover import Mover
from .spares import cut, join_neighbours
from .units import Unit
from .variants import Restaffer

_WHOLE = 1 << 20  # a share of all moves


class Annealer:
    board: Board
    dice: Dice
    chain: KempeChain
    mover: Mover
    restaffer: Restaffer
    movable: list[Unit]
    sore: Stack[Unit]  # those that add to the soft cost; tried more often than the rest
    until_review: int  # steps
    temperature: int
    recut_share: int  # of the moves of meetings that may be cut; it follows how often that is of use

    def __init__(self, board: Board, dice: Dice, rooms: int) -> None:
        self.board, self.dice = board, dice
        self.chain, self.mover = KempeChain(board), Mover(board, dice, rooms)
        self.restaffer = Restaffer(self.mover)
        self.movable = [
            unit
            for unit in board.units
            if unit.active and (len(unit.domain.choices) > 1 or unit.roomed or unit.variant)
        ]
        self.sore, self.until_review, self.temperature = [], 0, 0
        self.recut_share = _WHOLE * tuning.MOST_RECUTS // 100

    @translatable
    def heat(self, temperature: int) -> int:
        """At 0, no move may make the timetable dearer, nor less fair for nothing."""
        self.temperature = temperature
        return 0

    @translatable
    def resume_from_best(self, _unused: int) -> int:
        self.board.restore()
        self.until_review = 0
        return 0

    @translatable
    def run(self, steps: int) -> int:
        board, dice = self.board, self.dice
        for taken in range(steps):
            if not board.saved.cost:
                return taken
            if not self.until_review:
                self._find_sore_units()
            self.until_review -= 1
            cost, unfairness, tolerance = board.cost, board.unfairness, dice.exponential(self.temperature)
            departures, made = board.departures, self._move(self._pick(), tolerance)
            if made and self._is_acceptable(cost + tolerance, unfairness):
                self._adapt(board.departures != departures)
                board.keep()
                board.save_if_better()
            else:
                self._adapt(False)
                if board.journal:
                    board.undo()
        return steps

    def _pick(self) -> Unit:
        dice = self.dice
        if self.sore and dice.chance(tuning.SORE_UNITS):
            unit = self.sore[dice.below(len(self.sore))]
        else:
            unit = self.movable[dice.below(len(self.movable))]
        while not unit.active and (variant := unit.variant):
            units = variant.lesson.variants[variant.lesson.chosen].units
            unit = units[dice.below(len(units))]
        return unit

    def _move(self, unit: Unit, tolerance: int) -> bool:
        """Makes a random move of the unit. False if none was made, or only part of one."""
        dice, chain = self.dice, self.chain
        chain.cutting, chain.longest = False, tuning.SHORT_CHAIN + dice.exponential(tuning.MORE_LINKS)
        if variant := unit.variant:
            if len(variant.lesson.variants) > 1 and dice.chance(tuning.VARIANT_MOVES):
                return self.restaffer.change(variant.lesson)
            if variant.lesson.can_recut and dice.below(_WHOLE) < self.recut_share:
                may_cut, departures = self.temperature <= variant.lesson.cut_below, self.board.departures
                if may_cut or variant.lesson.has_too_many(unit.length):
                    return self._recut(unit) and (may_cut or self.board.departures <= departures)
        if unit.roomed and dice.chance(tuning.ROOM_MOVES):
            return self.mover.change_room(unit, tolerance)
        target = unit.domain.choices[dice.below(len(unit.domain.choices))]
        if target is unit.span:
            return False
        keep_rooms = bool(unit.roomed) and dice.chance(tuning.KEEPING_ROOMS)
        slide = target.day == unit.span.day and dice.chance(tuning.SLIDES)
        if not chain.find(unit, target, keep_rooms, slide):
            return False
        return chain.price() <= tolerance + _hope(unit, keep_rooms) and self.mover.shift(
            chain.units, keep_rooms
        )

    def _recut(self, whole: Unit) -> bool:
        """A Kempe chain for part of a meeting, which cuts what it hits, and joins what comes to touch."""
        board, dice, chain = self.board, self.dice, self.chain
        chain.cutting = True
        length = 1 + dice.below(whole.length)
        first = whole.span.position + (whole.length - length) * dice.below(2)
        unit = cut(board, whole, first, first + length)
        if unit is None:
            return False
        target = unit.domain.choices[dice.below(len(unit.domain.choices))]
        if target is unit.span or not chain.find(unit, target, True, False):
            return False
        made = self.mover.shift(chain.units, True)
        for moved in chain.units:
            made = made and join_neighbours(board, moved)
        return made

    def _adapt(self, of_use: bool) -> None:
        if self.chain.cutting:
            share = self.recut_share
            share += (share * tuning.RECUT_REWARD >> 12 if of_use else 0) - (share >> 12)
            self.recut_share = max(_WHOLE >> 7, min(share, _WHOLE * tuning.MOST_RECUTS // 100))

    def _is_acceptable(self, most: int, unfairness: int) -> bool:
        board = self.board
        least = board.cost
        for watched in board.stale:
            least -= watched.cost
        if least > most:
            return False
        board.price_watches()
        if board.cost > most or (
            not self.temperature and board.cost == most and board.unfairness > unfairness
        ):
            return False
        return board.keeps_the_musts()

    def _find_sore_units(self) -> None:
        self.until_review = tuning.REVIEW_EVERY * len(self.movable)
        self.sore.clear()
        for unit in self.board.units:
            if unit.placed and _is_sore(unit):
                self.sore.append(unit)


def _hope(unit: Unit, keep_rooms: bool) -> int:
    """What the unit's rooms and watches might give back, which a chain's quick price leaves out."""
    hope = 0
    for piece in unit.pieces:
        hope += 0 if keep_rooms else piece.option.price
        for watcher in piece.watchers:
            if watcher.daily or not (watcher.rooms and keep_rooms):
                hope += min(watcher.weight, watcher.cost_on(piece.span.day).cost)
    return hope


def _is_sore(unit: Unit) -> bool:
    cost = unit.time_price(unit.span)
    for piece in unit.pieces:
        cost += piece.option.price
        for track in piece.tracks:
            cost += track.cost
        for watcher in piece.watchers:
            cost += watcher.cost_on(piece.span.day).cost
    if variant := unit.variant:
        cost += variant.lesson.has_too_many(unit.length)
    return cost > 0 and (len(unit.domain.choices) > 1 or bool(unit.roomed) or unit.variant is not None)
