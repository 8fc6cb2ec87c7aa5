"""Place every unit, by evicting others and placing those in turn. The board saves the fullest timetable."""

from ..wasm import Stack, translatable
from . import tuning
from .board import Board
from .ejection_chain import EjectionChain
from .recutter import recut
from .units import Unit


class Repair:
    board: Board
    chain: EjectionChain
    fresh: Stack[Unit]  # those that have not been tried yet, the next one last
    trouble: list[int]  # by unit, as `note_trouble` last saw it
    stalled_for: int  # steps since the last gain
    done: bool

    def __init__(self, chain: EjectionChain, order: list[Unit]) -> None:
        self.board, self.chain = chain.board, chain
        self.fresh = [unit for unit in reversed(order) if unit.domain.choices]
        self.trouble = [0] * len(self.board.units)
        self._note_gain()
        self.done = not self.fresh

    @translatable
    def run(self, steps: int) -> int:
        chain = self.chain
        for taken in range(steps):
            if self.done:
                return taken
            unit = self.fresh.pop() if self.fresh else chain.take()
            if (variant := unit.variant) and not self.fresh and not chain.dice.below(tuning.RECUT_EVERY):
                chain.waiting.append(unit)
                recut(chain, unit, variant)
            else:
                chain.step(unit)
            self.stalled_for += 1
            if self.board.lacking < self.board.saved.lacking:
                # Looking at all that wait after every gain would be quadratic in a large school.
                if not self.fresh and 4 * self.stalled_for >= len(chain.waiting):
                    chain.fill_free_places()
                self._note_gain()
            self.done = not self.fresh and not chain.waiting
        return steps

    def _note_gain(self) -> None:
        board = self.board
        self.stalled_for = 0
        if not board.lacking:
            board.price_watches()
        board.save()

    @translatable
    def note_trouble(self, _unused: int) -> int:
        for unit in self.board.units:
            self.trouble[unit.index] = unit.kin.trouble + (unit.active and not unit.placed)
        return 0
