"""A move of the improvement: an open lesson gets other teachers or another week, perhaps by exchange."""

from ..bits import lowest
from ..wasm import Stack
from . import tuning
from .board import Board
from .dice import Dice
from .lookahead import open_starts
from .mover import Mover
from .spares import retire
from .units import OpenLesson, Unit, Variant


class Restaffer:
    board: Board
    dice: Dice
    mover: Mover
    incoming: Stack[Unit]  # each has its forerunner's span as its `target`

    def __init__(self, mover: Mover) -> None:
        self.board, self.dice, self.mover, self.incoming = mover.board, mover.dice, mover, []

    def change(self, lesson: OpenLesson) -> bool:
        """After a False the board must be undone."""
        old = lesson.variants[lesson.chosen]
        new = lesson.variants[self.dice.below(len(lesson.variants))]
        self.incoming.clear()
        if new is old or not self._switch(old, new):
            return False
        rival = self._in_the_way()
        if rival is None and self.dice.chance(tuning.EXCHANGES):
            rival = new.rivals[self.dice.below(len(new.rivals))]
        if rival and rival.lesson is not lesson and rival.index == rival.lesson.chosen:
            for variant in rival.lesson.variants:
                if variant.choice == old.choice and variant is not rival and not self._switch(rival, variant):
                    return False
        for unit in self.incoming:  # noqa: SIM110
            if not self._put_back_or_elsewhere(unit):
                return False
        return True

    def _switch(self, old: Variant, new: Variant) -> bool:
        for unit in old.units:
            if unit.active:
                spare = new.spare(unit.length)
                if spare is None:
                    return False
                retire(self.board, unit)
                self.board.activate(spare, True)
                piece = spare.pieces[0]
                spare.target = unit.span
                piece.option = piece.option_for(unit.pieces[0].option.venue) or piece.option
                self.incoming.append(spare)
        return True

    def _in_the_way(self) -> Variant | None:
        for unit in self.incoming:
            for resource in unit.pieces[0].resources:
                for moment in unit.target.moments:
                    if (other := resource.holder[moment]) and other.variant:
                        return other.variant
        return None

    def _put_back_or_elsewhere(self, unit: Unit) -> bool:
        board = self.board
        if unit.domain.at_position[unit.target.position] and self.mover.put(unit, unit.target, True):
            return True
        chosen, seen = 0, 0
        for day in range(board.days):
            free = open_starts(board, unit, day, 0)
            while free:
                seen += 1
                chosen = chosen if self.dice.below(seen) else day * board.width + lowest(free)
                free &= free - 1
        return seen > 0 and self.mover.put(unit, unit.at_start[chosen], True)
