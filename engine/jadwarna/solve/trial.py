"""Solving again, in small steps. Whatever uses the solver here is a generator, so it can be paused."""

from collections.abc import Collection
from typing import NamedTuple

from ..check import check
from ..model import Problem, Timetable
from ..slices import Work
from . import Search
from .stopping import StoppingRule, affordable

_SLICE, _POLISHING_SLICE = 200, 20_000  # steps


class Trial(NamedTuple):
    timetable: Timetable
    complete: bool
    hardest: list[str]  # ids of lessons


def run(search: Search, stop: StoppingRule, steps: int = _SLICE) -> Work[None]:
    while True:
        progress = search.progress
        stop.note(progress.meetings - progress.placed, progress.steps)
        if stop.reached(progress):
            return
        search.advance(int(min(steps, stop.last_step - progress.steps)))
        yield


def attempt(
    problem: Problem,
    patience: int,
    start: Timetable | None = None,
    keep: Collection[str] = (),
    polish: int = 0,
) -> Work[Trial]:
    """Search until `patience` steps for each meeting bring no gain. If complete, go on for `polish` steps."""
    search = Search(problem, start_from=start, keep=keep)
    yield
    yield from run(
        search, StoppingRule(when_complete=True, patience_steps=patience * (search.progress.meetings + 10))
    )
    if complete := search.progress.complete:
        search.pace(polish := affordable(polish))
        stop = StoppingRule(last_step=search.progress.steps + polish)
        yield from run(search, stop, affordable(_POLISHING_SLICE))
    timetable = search.best()
    if complete:
        return Trial(timetable, check(problem, timetable).complete, [])
    return Trial(timetable, False, search.hardest())
