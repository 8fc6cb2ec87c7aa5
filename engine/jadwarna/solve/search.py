"""The resumable search: it works for as long as it is told to, and always has a best so far."""

from collections.abc import Collection, Iterator
from math import inf
from random import Random
from time import perf_counter
from typing import NamedTuple

from ..model import Lesson, Problem, Timetable
from . import tuning
from .attempt import Attempt
from .improve import Improver
from .ledger import Ledger
from .plan import Plan, Planner


class Progress(NamedTuple):
    placed: int
    meetings: int
    soft_cost: float  # 0 until the timetable is complete
    steps: int
    complete: bool
    settled: bool  # more steps are unlikely to gain anything


class Score(NamedTuple):
    """How good a timetable is. Lower is better."""

    periods_unplaced: int
    soft_cost: float


class Partial(NamedTuple):
    periods_unplaced: int
    plan: Plan
    timetable: Timetable


class Search:
    """The search. The same problem, seed and total steps give the same timetable, however it is paused.

    With `start_from`, few of that timetable's meetings move, and none of those whose ids are in `keep`.
    `steps`, if known, is how many it will be given in all.
    """

    def __init__(
        self,
        problem: Problem,
        seed: int = 0,
        start_from: Timetable | None = None,
        keep: Collection[str] = (),
        *,
        steps: int | None = None,
    ) -> None:
        self.problem = problem
        self._random = Random(seed)
        self._original, self._keep = start_from, frozenset(keep)
        kept = [meeting for meeting in start_from.placed if meeting.id in self._keep] if start_from else []
        self._planner = Planner(problem, self._random, {meeting.lesson.id for meeting in kept})
        self._has_freedom = any(map(self._planner.has_freedom, problem.lessons))
        self._steps, self._last_step = 0, inf if steps is None else steps
        self._rate = 0.0  # of improvement, in steps a second
        self._plans = 0
        self._partial: Partial | None = None  # the best under earlier plans
        self._adopted: tuple[float, Timetable] | None = None
        self._improver: Improver | None = None
        self._rejoining: Iterator[None] | None = None
        self._begin(self._planner.first(start_from), start_from)
        self._first_splits = self._attempt.plan.splits

    @property
    def progress(self) -> Progress:
        count, improver = len(self._attempt.meetings), self._improver
        if improver:
            settled = self._idle_for(tuning.IDLE_ROUNDS_TO_SETTLE)
            count = len(self._adopted[1].meetings) if self._adopted and self._adopted_is_best else count
            return Progress(count, count, self.score.soft_cost, self._steps, True, settled)
        if partial := self._better_partial():
            timetable = partial.timetable
            return Progress(
                len(timetable.placed), len(timetable.meetings), 0, self._steps, False, self._stuck
            )
        return Progress(self._attempt.repair.most_placed, count, 0, self._steps, False, self._stuck)

    @property
    def score(self) -> Score:
        if self._adopted and self._adopted_is_best:
            return Score(0, self._adopted[0])
        if self._improver:
            cost = self._improver.best_cost - self._attempt.charged_for_moves(self._improver.best)
            return Score(0, max(0.0, round(cost + self._attempt.fixed_cost, 6)))
        partial = self._better_partial()
        return Score(partial.periods_unplaced if partial else self._attempt.repair.least_lacking, 0)

    @property
    def exhausted(self) -> bool:
        """Whether more searching is useless even with time to spare. Stronger than `settled`."""
        return self._idle_for(tuning.IDLE_ROUNDS_TO_GIVE_UP) if self._improver else self._stuck

    def best(self) -> Timetable:
        """The best timetable so far. It may leave meetings unplaced, but it never has a clash."""
        board = self._attempt.board
        if self._adopted and self._adopted_is_best:
            return self._adopted[1]
        if self._improver:
            return board.timetable(self._improver.best)
        partial = self._better_partial()
        return partial.timetable if partial else board.timetable(self._attempt.repair.best())

    def hardest(self) -> list[str]:
        """The ids of the lessons that were hardest to place, the worst first."""
        return [lesson.id for lesson in self._attempt.hardest()]

    def advance(self, steps: int, *, until_complete: bool = False) -> None:
        while steps > 0 and not (until_complete and self._improver) and (done := self._work(steps)):
            steps -= done

    def advance_for(self, seconds: float, *, of: float = inf) -> None:
        """Search for `seconds`, or until the timetable first becomes complete or nothing is left to do.

        `of` is all the time that is left. The improvement paces itself to end then.
        """
        began, steps, improver = perf_counter(), self._steps, self._improver
        if improver and self._rate:
            self.pace(0.97 * of * self._rate)
        while self._work(100 if improver else 10) and improver is self._improver:
            if perf_counter() - began >= seconds:
                break
        if improver and (took := perf_counter() - began):
            rate = (self._steps - steps) / took
            self._rate += (rate - self._rate) * (0.1 if self._rate else 1)

    def adopt(self, timetable: Timetable, soft_cost: float | None = None) -> None:
        """Take another search's result if it is better. If ours is not yet complete, go on from it.

        Giving its `soft_cost` saves working that out.
        """
        plan = self._planner.completed(self._planner.plan_of(timetable))
        if lacking := sum([meeting.length or 1 for meeting in timetable.unplaced]):
            if lacking < self.score.periods_unplaced:
                self._partial = Partial(lacking, plan, timetable)
        elif not self._improver:
            self._begin(plan, timetable)
        else:
            if soft_cost is None:
                theirs = Attempt(self.problem, plan, self._random, timetable, None, ())
                board = theirs.board
                soft_cost = inf if board.lacking else round(Ledger(board).cost + theirs.fixed_cost, 6)
            if soft_cost < self.score.soft_cost:
                self._adopted = soft_cost, timetable

    def pace(self, steps: float) -> None:
        """Let the improvement expect this many more steps."""
        if self._improver:
            self._last_step = self._steps + steps

    def _idle_for(self, rounds: int) -> bool:
        improver = self._improver
        return bool(
            improver and not self._rejoining and (improver.finished or improver.idle_rounds >= rounds)
        )

    @property
    def _adopted_is_best(self) -> bool:
        adopted, improver = self._adopted, self._improver
        return bool(adopted and improver and adopted[0] < improver.best_cost + self._attempt.fixed_cost)

    @property
    def _stuck(self) -> bool:
        return self._attempt.repair.done and not (
            self._has_freedom and self._plans < tuning.MOST_PLANS_IF_STUCK
        )

    def _lay_out(self, plan: Plan, start: Timetable | None) -> Attempt:
        return Attempt(self.problem, plan, self._random, start, self._original, self._keep)

    def _begin(self, plan: Plan, start: Timetable | None) -> None:
        while True:
            self._attempt = self._lay_out(plan, start)
            board = self._attempt.board
            splits = self._planner.splitter.cut_to_fit(plan.splits, board) if board.lacking else plan.splits
            if splits == plan.splits:
                break
            plan = plan._replace(splits=splits)
        self._plans += 1
        self._notice_completion()

    def _notice_completion(self) -> None:
        if not self._attempt.board.lacking:
            self._improver = Improver(self._attempt.board, self._random)
            if self._plans > 1 and self._attempt.fixed_cost:
                self._rejoining = self._rejoin()

    def _rejoin(self) -> Iterator[None]:
        """Undo each change of split that the complete timetable turns out not to need."""
        splitter = self._planner.splitter
        for lesson in self.problem.lessons:
            plan = self._attempt.plan
            if plan.splits.get(lesson.id) == self._first_splits.get(lesson.id):
                continue
            for split in splitter.nearer(plan.splits, lesson)[: tuning.NEARER_SPLITS_TRIED]:
                nearer = plan._replace(splits=splitter.with_split(plan.splits, lesson, split))
                trial = self._lay_out(nearer, self._attempt.board.timetable(self._attempt.board.snapshot()))
                yield
                while not trial.board.compiled.untiled and trial.repair.stalled_for < self._patience:
                    if not trial.repair.run(1):
                        break
                    yield
                if not trial.board.lacking:
                    self._attempt, self._improver = trial, Improver(trial.board, self._random)
                    break

    def _work(self, steps: int) -> int:
        repair, improver = self._attempt.repair, self._improver
        if self._rejoining:
            if next(self._rejoining, True):
                self._rejoining = None
            done = 1
        elif improver:
            improver.last_step = improver.steps + self._last_step - self._steps
            done = improver.run(steps)
        elif self._stuck:
            done = 0
        elif repair.done or repair.stalled_for >= self._patience:
            self._steps += 1
            self._try_again()
            return 1
        else:
            done = repair.run(min(steps, self._patience - repair.stalled_for))
        self._steps += done
        if not improver:
            self._notice_completion()
        return done

    @property
    def _patience(self) -> int:
        """How many steps may pass without a gain before the search starts again."""
        size = len(self._attempt.meetings)
        near = self._attempt.repair.most_placed >= tuning.NEARLY_DONE * size
        return tuning.patience(size, self._plans, can_vary=self._has_freedom, nearly_done=near)

    def _better_partial(self) -> Partial | None:
        partial = self._partial
        return partial if partial and partial.periods_unplaced < self._attempt.repair.least_lacking else None

    def _try_again(self) -> None:
        """Hill-climb on plans: vary the best so far where its timetable has holes or was hard to make."""
        attempt, planner, random = self._attempt, self._planner, self._random
        self._partial = self._better_partial() or Partial(
            attempt.repair.least_lacking, attempt.plan, attempt.board.timetable(attempt.repair.best())
        )
        _, plan, timetable = self._partial
        if not self._has_freedom:  # an early choice that ties many meetings may have been wrong
            self._begin(plan, self._original)
            return
        varied = plan
        if random.random() < tuning.CUT_SHARE:
            varied = plan._replace(splits=planner.splitter.cut(plan.splits, timetable.unplaced))
        if varied == plan:
            unplaced = list(
                {m.lesson.id: m.lesson for m in timetable.unplaced if planner.has_freedom(m.lesson)}.values()
            )
            hardest = [lesson for lesson in attempt.hardest() if planner.has_freedom(lesson)]
            troubled: list[Lesson] = []
            if hardest and (not unplaced or random.random() < tuning.HARDEST_SHARE):
                troubled = [
                    hardest[int(random.random() ** 3 * len(hardest))] for _ in range(random.randint(1, 3))
                ]
            elif unplaced:
                troubled = random.sample(unplaced, random.randint(1, len(unplaced)))
            varied = planner.vary(plan, troubled)
        self._begin(varied, timetable)
