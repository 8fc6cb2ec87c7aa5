"""Drive a search, or a study's method, from start to finish."""

from __future__ import annotations

import gc
import os
from collections.abc import Callable, Collection, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from math import inf
from time import perf_counter
from typing import TYPE_CHECKING, NamedTuple

from .model import Problem, Timetable
from .notice import Notice
from .result import Result, conclude
from .solve import Progress, Search
from .solve.stopping import StoppingRule, affordable

if TYPE_CHECKING:
    from .explain.diagnosis import Inquiry
    from .solve.crew import Crew
    from .studies.table import FigureTable

SLICE_SECONDS = 0.1  # between looks at the clock and at the other workers
# Where no time limit is set, slices are counted in steps, so that the result does not depend on the clock.
SLICE_STEPS, POLISHING_SLICE_STEPS = 500, 100_000
POLISH_STEPS = 40_000_000  # of improvement at most, when there is no limit
PATIENCE_IF_IMPOSSIBLE = 3  # idle steps for each meeting
METHOD_SECONDS = 60.0
MENDING_SECONDS = 60.0

# All in seconds. A small school is solved before proofs or extra workers are worth starting.
BEFORE_PROOFS = 0.25
BEFORE_WORKERS = 0.5
BEFORE_INQUIRY = 5.0
PATIENCE = 90.0

OnProgress = Callable[[Progress], object]


class Stop(NamedTuple):
    seconds: float | None = None
    steps: int | None = None
    first: bool = False


def by_search(
    problem: Problem,
    stop: Stop,
    seed: int,
    workers: int,
    start_from: Timetable | None,
    keep: Collection[str],
    on_progress: OnProgress | None,
) -> Result:
    """Makes a timetable with the default search. `on_progress` ends the search by returning True."""
    began = perf_counter()
    if start_from and stop.steps is None and 2 * len(start_from.placed) > len(start_from.meetings):
        from .adjust.mending import mend

        mended = mend(
            problem, start_from, MENDING_SECONDS if stop.seconds is None else stop.seconds / 2, keep
        )
        if mended and (result := conclude(problem, mended)).status != "partial":
            return replace(result, seconds_to_complete=perf_counter() - began)
    with _rare_collections():
        run = _Driver(Search(problem, seed, start_from, keep, steps=stop.steps), stop, began)
        others = range(1, workers) if not start_from and stop.steps is None else ()
        run.to_the_end([seed + 1_000_003 * n for n in others], on_progress)
        result = conclude(problem, run.search.best(), run.proofs)
    return replace(result, seconds_to_complete=run.completed_after, steps=run.search.progress.steps)


def improved(problem: Problem, timetable: Timetable, seconds: float) -> Timetable:
    """A complete timetable after at most so many seconds of improvement."""
    search, stop = Search(problem), StoppingRule(deadline=perf_counter() + seconds)
    search.adopt(timetable)
    while not stop.reached(search.progress):
        search.advance_for(min(SLICE_SECONDS, stop.seconds_left), of=stop.seconds_left)
    return search.best() if search.progress.complete else timetable


@contextmanager
def _rare_collections() -> Iterator[None]:
    """Makes garbage collection rare, so that it does not keep scanning the solver's long-lived objects."""
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


class _Driver:
    def __init__(self, search: Search, stop: Stop, began: float) -> None:
        self.search, self.stop = search, stop
        self.began = began
        self.limited = stop.seconds is not None or stop.steps is not None
        self.rule = StoppingRule(
            deadline=inf if stop.seconds is None else began + stop.seconds,
            last_step=inf if stop.steps is None else stop.steps,
            when_complete=stop.first,
            when_settled=not self.limited,
            patience_seconds=inf if self.limited else PATIENCE,
        )
        self.proofs: tuple[Notice, ...] | None = None
        self.completed_after: float | None = None
        self._inquiry: Inquiry | None = None

    def to_the_end(self, other_seeds: list[int], on_progress: OnProgress | None) -> None:
        crew: Crew | None = None
        with ExitStack() as stack:
            while True:
                self._advance()
                if crew:
                    crew.exchange(self.search)
                self._take_stock()
                progress, hopeless = self.search.progress, bool(self._inquiry and self._inquiry.conclusive)
                stopped = on_progress and on_progress(progress) is True
                if stopped or self.rule.reached(progress, self.search.exhausted or hopeless):
                    break
                if other_seeds and not (crew or self.proofs) and perf_counter() - self.began > BEFORE_WORKERS:
                    from .solve.crew import Crew

                    crew = stack.enter_context(Crew(self.search.problem, other_seeds, self.rule.seconds_left))
            if crew and not (self.stop.first and self.search.progress.complete):
                crew.finish(self.search)
                self._take_stock()

    def _advance(self) -> None:
        search = self.search
        if self.stop.seconds is not None and self.stop.steps is None:
            left = self.rule.seconds_left
            search.advance_for(min(SLICE_SECONDS, left), of=left)
        else:
            most = affordable(POLISHING_SLICE_STEPS) if search.progress.complete else SLICE_STEPS
            steps = int(min(most, self.rule.last_step - search.progress.steps))
            search.advance(
                steps, until_complete=self.completed_after is None and not search.progress.complete
            )

    def _take_stock(self) -> None:
        search, now = self.search, perf_counter()
        if self.rule.note(search.score.periods_unplaced, search.progress.steps):
            self._inquiry = None
        if search.progress.complete:
            if self.completed_after is None:
                self.completed_after = now - self.began
                if not self.limited:
                    self.rule.last_step = search.progress.steps + affordable(POLISH_STEPS)
                    search.pace(affordable(POLISH_STEPS))
            return
        is_slow = now - self.began > BEFORE_PROOFS and search.progress.steps > 2 * search.progress.meetings
        if self.proofs is None and (is_slow or search.exhausted):
            from .proofs import prove_impossible

            self.proofs = prove_impossible(search.problem)
        if self.proofs and self.stop.steps is None:
            self.rule.patience_steps = PATIENCE_IF_IMPOSSIBLE * search.progress.meetings
        elif not self.limited and self.rule.stalled_seconds > BEFORE_INQUIRY:
            from .explain.diagnosis import Inquiry

            # Look for a few lessons that cannot be placed even alone, so that the search can end early.
            self._inquiry = self._inquiry or Inquiry(search.problem, search.best())
            self._inquiry.advance_for(SLICE_SECONDS / 10)


def by_method(
    problem: Problem, name: str, seed: int, seconds: float | None
) -> tuple[Result, list[FigureTable]]:
    """Runs a study's method. Returns the result and the tables that the method's paper prints."""
    from .studies import METHODS

    if name not in METHODS:
        raise ValueError(f"no method is called {name!r}; there are {', '.join(METHODS)}")
    began = perf_counter()
    run = METHODS[name].start(problem, seed)
    run.advance_for(METHOD_SECONDS if seconds is None else seconds)
    took = perf_counter() - began
    result = conclude(problem, run.best(), tuple(run.proof) or None)
    result = replace(result, remarks=tuple(run.remarks()), seconds_to_complete=took, steps=run.progress.steps)
    return result, list(run.tables())


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
