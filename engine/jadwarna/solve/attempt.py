"""One plan, compiled and on its board."""

import gc
import sys
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace
from random import Random

from ..model import Lesson, Meeting, Problem, Timetable, meetings_of
from ..rules.encoder import NO_ROOM
from ..wasm import Machine
from . import tuning
from .allocation import allocation_order
from .board import SPARE, Board
from .compiled import CompiledProblem
from .dice import Dice
from .earlier import charge_for_moving, hold, lay, match
from .ejection_chain import EjectionChain
from .encoding import encode
from .plan import Plan
from .repair import Repair


class Attempt:
    def __init__(
        self,
        problem: Problem,
        plan: Plan,
        random: Random,
        start: Timetable | None,
        original: Timetable | None,
        keep: Collection[str],
        spares: Sequence[Meeting] = (),
    ) -> None:
        """Start from `start` and stay close to `original`, whose meetings in `keep` do not move."""
        self.plan, self.has_spares = plan, bool(spares)
        self.meetings = plan.meetings(problem)
        if sys.platform == "emscripten" and len(self.meetings) > tuning.LARGE_SCHOOL:
            gc.collect()  # an earlier board is full of cycles, and a tab never gives memory back
        encoder = encode(problem, self.meetings, spares)
        self.was = match(self.meetings, original) if original else {}
        hold(encoder, self.was, keep)
        self.compiled = CompiledProblem(encoder)
        self._fixed_cost = self.compiled.fixed_cost
        self._moving = charge_for_moving(self.compiled, self.was)
        self.board = board = Board(self.compiled)
        chain = EjectionChain(board, Dice(random), len(encoder.rooms))
        if start:
            lay(self.compiled, chain, self.was if start is original else match(self.meetings, start))
        waiting = [unit for unit in board.units if unit.active and not unit.placed]
        self.repair = Repair(chain, allocation_order(waiting))
        self.machine = Machine(
            [board.saved, self.repair],
            [board.saved.starts, board.saved.options, self.repair.trouble],
            tuning.IMAGE_SECONDS * len(board.units),
            fits=self.compiled.fits_in_words,
        )

    def run_repair(self, steps: int) -> int:
        taken = self.machine.run(Repair.run, self.repair, steps)
        self.machine.fetch(self.repair, self.board.saved)
        return taken

    @property
    def cost_with_moves(self) -> float:
        """What the best timetable costs, once it is complete."""
        return round(self.board.saved.cost / self.compiled.scale + self._fixed_cost, 6)

    @property
    def soft_cost(self) -> float:
        """The part of that which comes from the rules, and not from moving meetings."""
        board, moved = self.board, 0
        if self.was:
            self.machine.fetch(board.saved.starts)
            moved = sum([0 <= unit.home != board.saved.starts[unit.index] for unit in board.units])
        return max(0.0, round(self.cost_with_moves - moved * self._moving / self.compiled.scale, 6))

    def timetable(self) -> Timetable:
        """The best so far."""
        board, encoder = self.board, self.compiled.encoder
        self.machine.fetch(board.saved.starts, board.saved.options)
        by_lesson = defaultdict(list)
        for meeting, piece in zip(encoder.meetings, board.pieces, strict=True):
            if (start := board.saved.starts[piece.unit.index]) >= 0:
                room = piece.options[board.saved.options[piece.meeting]].room
                name = "" if room == NO_ROOM else encoder.rooms[room].name
                meeting = replace(meeting, start=encoder.grid.slot(piece.at[start].start), room=name)
            if start != SPARE:
                by_lesson[meeting.lesson.id].append(meeting)
        for spare in {each.lesson.id: each for each in encoder.meetings[encoder.planned :]}:
            by_lesson[spare] = _renumbered(by_lesson[spare])
        return Timetable(tuple([each for lesson in encoder.problem.lessons for each in by_lesson[lesson.id]]))

    def restored_board(self) -> Board:
        """The board with the best timetable on it, wherever the repair has run. The repair cannot go on."""
        board = self.board
        if self.machine.translated:
            self.machine.fetch(board.saved.starts, board.saved.options)
            board.adopt_saved()
        board.restore()
        return board

    def hardest(self) -> list[Lesson]:
        """The lessons that the repair has had to place most often, the worst first."""
        self.machine.call(Repair.note_trouble, self.repair, 0)
        self.machine.fetch(trouble := self.repair.trouble)
        units = [unit for unit in self.board.units if trouble[unit.index]]
        units.sort(key=lambda unit: (bool(unit.domain.choices), -trouble[unit.index]))
        lessons = (
            self.compiled.encoder.meetings[piece.meeting].lesson for unit in units for piece in unit.pieces
        )
        return list({lesson.id: lesson for lesson in lessons}.values())


def _renumbered(meetings: list[Meeting]) -> list[Meeting]:
    """A lesson's meetings, with the order and the ids that its split gives them."""
    lesson, lengths = meetings[0].lesson, sorted([each.length for each in meetings], reverse=True)
    usual = lengths == sorted(lesson.split, reverse=True)
    return [
        replace(meetings.pop([each.length for each in meetings].index(named.length)), id=named.id)
        for named in meetings_of(lesson, () if usual else tuple(lengths))
    ]
