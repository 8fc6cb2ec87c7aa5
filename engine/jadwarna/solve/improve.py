"""Lower the cost of a complete timetable, in rounds that grow longer: tighten, anneal, and even out."""

from collections.abc import Callable, Iterator
from math import ceil, inf
from random import Random
from typing import TypeVar

from ..wasm import Machine
from . import tuning
from .anneal import Annealer
from .attempt import Attempt
from .dice import Dice
from .ejection_chain import EjectionChain
from .tighten import Tightener, heavy_wishes
from .units import Unit

R = TypeVar("R")


class Improver:
    def __init__(self, attempt: Attempt, random: Random) -> None:
        """Takes over the board of an attempt that is complete."""
        self.attempt = attempt
        board, compiled, dice = attempt.restored_board(), attempt.compiled, Dice(random)
        rooms = len(compiled.encoder.rooms)
        self._annealer = Annealer(board, dice, rooms)
        self._tightener = Tightener(EjectionChain(board, dice, rooms), heavy_wishes(compiled))
        self._machine = attempt.machine = Machine(
            [board.saved, self._annealer, self._tightener],
            [board.saved.starts, board.saved.options],
            tuning.IMAGE_SECONDS * len(board.units) / 10,  # it will nearly always pay
            fits=compiled.fits_in_words,
        )
        self.steps = 0
        self.idle_rounds = 0
        self.last_step = inf  # the cooling aims to end there
        self._pause_at = 0
        self._work = self._rounds()

    @property
    def finished(self) -> bool:
        return not self.attempt.board.saved.cost or not self._annealer.movable

    def run(self, steps: int) -> int:
        began, self._pause_at = self.steps, self.steps + steps
        if not self.finished:
            next(self._work)
            self._machine.fetch(self.attempt.board.saved)
        return self.steps - began

    def _spend(self, run: Callable[[R, int], int], record: R, steps: float) -> Iterator[None]:
        """Gives a loop these steps, or as many as it wants, pausing whenever the caller's are used up."""
        end = self.steps + steps
        while self.steps < end:
            if self.steps == self._pause_at:
                yield
            asked = int(min(end, self._pause_at) - self.steps)
            self.steps += (taken := self._machine.run(run, record, asked))
            if taken < asked:
                self._machine.fetch(self.attempt.board.saved)
                while self.finished:
                    yield
                return

    def _rounds(self) -> Iterator[None]:
        compiled, board, machine = self.attempt.compiled, self.attempt.board, self._machine
        tightener, movable = self._tightener, self._annealer.movable
        heaviest = compiled.cost(compiled.weights[-1])
        coldest = tuning.COLD * board.lightest
        warm = max(2 * coldest, tuning.WARM * heaviest)
        stakes = [max(heaviest, _stake(unit)) for unit in movable]
        # The units with most at stake freeze first, so they count for more.
        hot = max(warm, tuning.HOT * (sum([stake * stake for stake in stakes]) / sum(stakes)))
        steps = max(4 * tuning.LEAST_STAGE, tuning.FIRST_ROUND * len(movable))
        longest = tuning.LONGEST_ROUND * len(movable)
        heat, share = warm if tightener.wishes else hot, 1.0
        yield from self._anneal(steps, heat, coldest)
        while True:
            steps = min(2 * steps, longest)
            machine.fetch(board.saved)
            before, mended = board.saved.cost, tightener.mended
            machine.call(Annealer.resume_from_best, self._annealer, 0)
            broken = machine.call(Tightener.count_broken, tightener, 0)
            left = self.last_step - self.steps
            near = left < (tuning.LAST_ROUND_IF_TIGHTENING if broken else tuning.LAST_ROUND) * steps
            # Past some length, several coolings gain more than one slower one.
            rounds_left = ceil(left / longest) if near and left > tuning.LEAST_STAGE else 0
            last, steps = rounds_left == 1, int(left / rounds_left) if rounds_left > 1 else steps
            machine.call(Tightener.begin, tightener, int(share * (left / 2 if last else steps)))
            yield from self._spend(Tightener.run, tightener, inf)
            machine.fetch(tightener)
            # A high temperature would undo the gains of tightening, and annealing could not recover them.
            if tightener.mended > mended:
                heat, share = warm, 1.0
            else:
                share = max(share * tuning.TIGHTENING_FADE, tuning.LEAST_TIGHTENING)
            yield from self._anneal(
                inf if last else steps, warm if last and tightener.mended else heat, coldest
            )
            machine.fetch(board.saved)
            if board.saved.cost < (1 - tuning.NOTABLE_GAIN) * before:
                self.idle_rounds = 0
            else:
                self.idle_rounds += steps >= tuning.SERIOUS_ROUND * len(movable)
                heat = warm if heat == hot and tightener.mended else hot

    def _anneal(self, steps: float, temperature: float, coldest: float) -> Iterator[None]:
        """Cools for so many steps, or if infinite until the last. Then evens out the best timetable."""
        annealer, machine, began = self._annealer, self._machine, self.steps

        def length() -> float:
            return self.last_step - began if steps == inf else steps

        stage = max(tuning.LEAST_STAGE, int(length()) // tuning.STAGES)
        while 0 < (left := began + (1 - tuning.EVENING_OUT) * length() - self.steps) < inf:
            temperature *= (coldest / temperature) ** min(1, stage / left)
            machine.call(Annealer.heat, annealer, int(temperature))
            yield from self._spend(Annealer.run, annealer, stage)
        machine.call(Annealer.resume_from_best, annealer, 0)
        machine.call(Annealer.heat, annealer, 0)
        yield from self._spend(Annealer.run, annealer, int(tuning.EVENING_OUT * (self.steps - began)))


def _stake(unit: Unit) -> int:
    """An estimate of what a random move of this unit costs."""
    tracks = dict.fromkeys([track for piece in unit.pieces for track in piece.tracks])
    return sum([max([lane.weight for lane in track.soft_lanes], default=0) for track in tracks])
