"""The resumable search: it works for as long as it is told to, and always has a best so far."""

from collections.abc import Collection, Sequence
from math import inf
from random import Random
from time import perf_counter
from typing import NamedTuple

from ..model import Lesson, Meeting, Problem, Timetable
from . import tuning
from .alternatives import spare_meetings
from .attempt import Attempt
from .improve import Improver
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
        self._begin(self._planner.first(start_from), start_from)

    @property
    def progress(self) -> Progress:
        count = self._attempt.board.saved.meetings
        if self._complete:
            settled = self._idle_for(tuning.IDLE_ROUNDS_TO_SETTLE)
            if self._adopted and self._adopted_is_best:
                count = len(self._adopted[1].meetings)
            return Progress(count, count, self.score.soft_cost, self._steps, True, settled)
        if partial := self._better_partial():
            timetable = partial.timetable
            return Progress(
                len(timetable.placed), len(timetable.meetings), 0, self._steps, False, self._stuck
            )
        return Progress(self._attempt.board.saved.placed, count, 0, self._steps, False, self._stuck)

    @property
    def score(self) -> Score:
        if self._adopted and self._adopted_is_best:
            return Score(0, self._adopted[0])
        if self._complete:
            return Score(0, self._attempt.soft_cost)
        partial = self._better_partial()
        return Score(partial.periods_unplaced if partial else self._attempt.board.saved.lacking, 0)

    @property
    def exhausted(self) -> bool:
        """Whether more searching is useless even with time to spare. Stronger than `settled`."""
        return self._idle_for(tuning.IDLE_ROUNDS_TO_GIVE_UP) if self._complete else self._stuck

    def best(self) -> Timetable:
        """The best timetable so far. It may leave meetings unplaced, but it never has a clash."""
        if self._adopted and self._adopted_is_best:
            return self._adopted[1]
        partial = self._better_partial()
        return partial.timetable if partial else self._attempt.timetable()

    def hardest(self) -> list[str]:
        """The ids of the lessons that were hardest to place, the worst first. None once all are placed."""
        return [] if self._complete else [lesson.id for lesson in self._attempt.hardest()]

    def advance(self, steps: int, *, until_complete: bool = False) -> None:
        while steps > 0 and not (until_complete and self._complete) and (done := self._work(steps)):
            steps -= done

    def advance_for(self, seconds: float, *, of: float = inf) -> None:
        """Search for `seconds`, or until the timetable first becomes complete or nothing is left to do.

        `of` is all the time that is left. The improvement paces itself to end then.
        """
        began, steps, complete, improving = perf_counter(), self._steps, self._complete, bool(self._improver)
        if self._rate:
            self.pace(0.97 * of * self._rate)
        batch = tuning.LEAST_BATCH
        while self._work(batch) and complete == self._complete and (took := perf_counter() - began) < seconds:
            # A step may take a microsecond or a millisecond, so the batch follows the speed so far.
            fitting = (self._steps - steps) * min(tuning.BATCH_SECONDS, seconds - took) / max(took, 1e-6)
            batch = max(tuning.LEAST_BATCH, min(4 * batch, int(fitting)))
        if improving and (took := perf_counter() - began):
            rate = (self._steps - steps) / took
            self._rate += (rate - self._rate) * (0.1 if 4 * self._rate > rate else 1)

    def adopt(self, timetable: Timetable, soft_cost: float | None = None) -> None:
        """Take another search's result if it is better. If ours is not yet complete, go on from it.

        Giving its `soft_cost` saves working that out.
        """
        plan = self._planner.completed(self._planner.plan_of(timetable))
        if lacking := sum([meeting.length or 1 for meeting in timetable.unplaced]):
            if lacking < self.score.periods_unplaced:
                self._partial = Partial(lacking, plan, timetable)
        elif not self._complete:
            self._begin(plan, timetable)
        else:
            if soft_cost is None:
                theirs = Attempt(self.problem, plan, self._random, timetable, None, ())
                soft_cost = inf if theirs.board.lacking else theirs.soft_cost
            if soft_cost < self.score.soft_cost:
                self._adopted = soft_cost, timetable

    def pace(self, steps: float) -> None:
        """Let the improvement expect this many more steps."""
        if self._complete:
            self._last_step = self._steps + steps

    @property
    def _complete(self) -> bool:
        return not self._attempt.board.saved.lacking

    def _idle_for(self, rounds: int) -> bool:
        if improver := self._improver:
            return improver.finished or improver.idle_rounds >= rounds
        return not self._attempt.board.saved.cost and not self._attempt.soft_cost

    @property
    def _adopted_is_best(self) -> bool:
        return bool(self._adopted and self._adopted[0] < self._attempt.cost_with_moves)

    @property
    def _stuck(self) -> bool:
        return self._attempt.repair.done and not (
            self._has_freedom and self._plans < tuning.MOST_PLANS_IF_STUCK
        )

    def _lay_out(self, plan: Plan, start: Timetable | None, spares: Sequence[Meeting] = ()) -> Attempt:
        return Attempt(self.problem, plan, self._random, start, self._original, self._keep, spares)

    def _begin(self, plan: Plan, start: Timetable | None) -> None:
        while True:
            self._attempt = self._lay_out(plan, start)
            splits = plan.splits
            if not self._complete:
                splits = self._planner.splitter.cut_to_fit(splits, self._attempt.compiled)
            if splits == plan.splits:
                break
            plan = plan._replace(splits=splits)
        self._plans += 1

    def _with_spares(self, plan: Plan, start: Timetable, variants: int) -> Attempt | None:
        """None if no lesson has a choice to make again, or if the board would be too large."""
        attempt = self._attempt
        settled = {meeting.lesson.id for meeting in self._original.placed} if self._original else ()
        spares = spare_meetings(self._planner, plan, settled, self._random, variants)
        growth = (len(attempt.meetings) + len(spares)) / max(1, len(attempt.compiled.pieces))
        if spares and len(attempt.compiled.encoder.pairs) * growth * growth < tuning.MOST_SPARE_PAIRS:
            return self._lay_out(plan, start, spares)
        return None

    def _best_of_attempt(self) -> Partial:
        attempt = self._attempt
        plan, timetable = attempt.plan, attempt.timetable()
        if attempt.has_spares:
            plan = plan._replace(splits=self._planner.plan_of(timetable).splits)
        return Partial(attempt.board.saved.lacking, plan, timetable)

    def _start_improving(self) -> Improver:
        if self._has_freedom:
            richer = self._with_spares(*self._best_of_attempt()[1:], tuning.MOST_VARIANTS)
            if richer and not richer.board.lacking:
                self._attempt = richer
        return Improver(self._attempt, self._random)

    def _work(self, steps: int) -> int:
        repair = self._attempt.repair
        if self._complete:
            if not self._improver and self._idle_for(0):
                return 0
            improver = self._improver = self._improver or self._start_improving()
            improver.last_step = improver.steps + self._last_step - self._steps
            done = improver.run(steps)
        elif self._stuck:
            done = 0
        elif repair.done or repair.stalled_for >= self._patience:
            self._try_again()
            done = 1
        else:
            done = self._attempt.run_repair(min(steps, self._patience - repair.stalled_for))
        self._steps += done
        return done

    @property
    def _patience(self) -> int:
        """How many steps may pass without a gain before the search starts again."""
        size = len(self._attempt.meetings)
        near = self._attempt.board.saved.placed >= tuning.NEARLY_DONE * size
        if self._attempt.has_spares:
            return tuning.patience(
                size, self._plans // tuning.RECUTTING_PLAN, can_vary=False, nearly_done=near
            )
        return tuning.patience(size, self._plans, can_vary=self._has_freedom, nearly_done=near)

    def _better_partial(self) -> Partial | None:
        partial = self._partial
        return partial if partial and partial.periods_unplaced < self._attempt.board.saved.lacking else None

    def _try_again(self) -> None:
        """Hill-climb on plans: vary the best so far where its timetable has holes or was hard to make."""
        attempt, planner, random = self._attempt, self._planner, self._random
        self._partial = self._better_partial() or self._best_of_attempt()
        _, plan, timetable = self._partial
        if not self._has_freedom:  # an early choice that ties many meetings may have been wrong
            self._begin(plan, self._original)
            return
        if self._plans % tuning.RECUTTING_PLAN == 0 and (richer := self._with_spares(plan, timetable, 0)):
            self._attempt, self._plans = richer, self._plans + 1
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
