"""When a search has run long enough. Every loop that drives one asks this."""

from dataclasses import dataclass, field
from math import inf
from time import perf_counter

from ..wasm.hosts import RUNTIME
from . import tuning
from .search import Progress


def affordable(steps: int) -> int:
    """A budget for the translated loops, cut down if they have to run as plain Python."""
    return steps if RUNTIME.available else steps // tuning.PLAIN_SLOWNESS


@dataclass
class StoppingRule:
    """The limits of a search. The caller may change them, and calls `note` after each batch of steps."""

    deadline: float = inf  # by `perf_counter`
    last_step: float = inf
    when_complete: bool = False
    when_settled: bool = True
    # How long an incomplete search may go on without placing any more.
    patience_seconds: float = inf
    patience_steps: float = inf

    _least_unplaced: float = inf
    _gained_at: float = field(default_factory=perf_counter)
    _gained_at_step: int = 0

    def note(self, unplaced: int, steps: int) -> bool:
        """Record progress. Returns whether less is unplaced than ever before."""
        if gained := unplaced < self._least_unplaced:
            self._least_unplaced, self._gained_at, self._gained_at_step = unplaced, perf_counter(), steps
        return gained

    @property
    def seconds_left(self) -> float:
        return max(0.0, self.deadline - perf_counter())

    @property
    def stalled_seconds(self) -> float:
        return perf_counter() - self._gained_at if self._least_unplaced else 0.0

    def reached(self, progress: Progress, exhausted: bool = False) -> bool:
        if exhausted or not self.seconds_left or progress.steps >= self.last_step:
            return True
        if (self.when_settled and progress.settled) or (self.when_complete and progress.complete):
            return True
        stalled_steps = 0 if progress.complete else progress.steps - self._gained_at_step
        return self.stalled_seconds > self.patience_seconds or stalled_steps > self.patience_steps
