"""One press of "Make timetable": a search that works in slices and shows its best now and then."""

from dataclasses import replace
from math import inf
from time import perf_counter
from typing import Literal, NamedTuple

from ..explain.diagnosis import Inquiry
from ..model import Timetable
from ..solve import Search
from ..solve.stopping import StoppingRule
from ..solve.tuning import LARGE_SCHOOL
from ..text import say
from .mending import Mending
from .session import Searching, Session

# "fresh" keeps only the pins, "repair" moves as little as possible, and "improve" goes on from what is there.
# "finish" improves a suggestion's timetable as a fresh one would be, in the same step of Undo.
Aim = Literal["fresh", "repair", "improve", "finish"]

SHOW_EVERY, SHOW_EVERY_IF_LARGE = 2.0, 45.0  # seconds
SHOWING_SHARE = 0.1  # of the time, at most, goes on checking and saving what is shown
PATIENCE = 120.0  # seconds with no further meeting placed, after which the run ends by itself
PATIENCE_IF_IMPOSSIBLE = 1.0
INQUIRE_AFTER = 4.0  # seconds with no further meeting placed, after which some time goes on asking why
INQUIRY_SHARE = 0.3
# In a large school small gains never stop, so time is limited. These are the most seconds spent on
# improving a complete timetable, for every POLISHING_MEETINGS meetings or fewer.
POLISHING: dict[Aim, float] = {"fresh": 15.0, "finish": 15.0, "improve": 60.0}
POLISHING_MEETINGS = 600


class Standing(NamedTuple):
    """How good a timetable is. Lower is better."""

    unplaced: int
    soft_cost: float


class Run:
    """One run of the search, a repair or a study's `method`. A method starts empty and runs to its end."""

    def __init__(self, session: Session, seed: int, aim: Aim = "fresh", method: str = "") -> None:
        self.session = session
        self.problem = session.problem
        self.aim: Aim = aim if session.timetable else "fresh"
        self.impossible = bool(session.snapshot.proofs)
        self.search: Searching
        if self.aim == "repair":
            self.search = Mending(self.problem, session.require_timetable(), session.pins)
        elif method and self.aim == "fresh":
            from ..studies import METHODS

            self.search = METHODS[method].start(self.problem, seed=seed)
        else:
            self.search = Search(self.problem, seed=seed, start_from=self._pinned_only(), keep=session.pins)
        improving = self.aim == "improve"
        self.stop = StoppingRule(when_settled=not improving, patience_seconds=inf if improving else PATIENCE)
        self._placements = session.snapshot.project.placements
        # Undo keeps this, and so must not be given the whole search.
        self._series = (self.aim == "finish" and session.undoable and session.undoable[-1].series) or object()
        self._adopted: tuple[Standing, Timetable] | None = None
        self._inquiry: Inquiry | None = None
        self._shown: Standing | None = None
        if self.aim in ("improve", "finish") and (result := session.result) and result.status == "complete":
            self.adopt(result.timetable, result.verdict.soft_cost)
        self.stop.note(self.score.unplaced, 0)
        self._between_showings = SHOW_EVERY_IF_LARGE if self._is_large else SHOW_EVERY
        self._next_showing = perf_counter() + self._between_showings

    def _pinned_only(self) -> Timetable | None:
        timetable, pins = self.session.timetable, self.session.pins
        if timetable is None or not pins:
            return None
        return Timetable(
            tuple(m if m.id in pins else replace(m, start=None, room="") for m in timetable.meetings)
        )

    @property
    def _is_large(self) -> bool:
        return self.search.progress.meetings > LARGE_SCHOOL

    @property
    def shareable(self) -> bool:
        """Whether other workers can help."""
        return isinstance(self.search, Search) and not self.impossible and not self._is_large

    @property
    def score(self) -> Standing:
        progress = self.search.progress
        own = Standing(progress.meetings - progress.placed, progress.soft_cost)
        return min(own, self._adopted[0]) if self._adopted else own

    def best(self) -> Timetable:
        return self._adopted[1] if self._adopted and self._adopted[0] == self.score else self.search.best()

    def adopt(self, timetable: Timetable, soft_cost: float) -> None:
        """Takes a better timetable from outside, and keeps it even if the search prefers its own."""
        score = Standing(len(timetable.unplaced), soft_cost)
        if score < self.score and isinstance(self.search, Search):
            self._adopted = score, timetable
            self.search.adopt(timetable)

    @property
    def overtaken(self) -> bool:
        """Whether the user changed the data or the timetable during the run. If so, the run is dropped."""
        now = self.session.now
        return now is None or now.problem is not self.problem or now.project.placements != self._placements

    @property
    def finished(self) -> bool:
        search = self.search
        if not isinstance(search, Search):
            return self.stop.reached(search.progress)
        hopeless = self.impossible or (self._inquiry and self._inquiry.conclusive)
        if self.aim != "improve":
            self.stop.patience_seconds = PATIENCE_IF_IMPOSSIBLE if hopeless else PATIENCE
        return self.stop.reached(search.progress, search.exhausted)

    def advance(self, seconds: float) -> None:
        search = self.search
        if isinstance(search, Search):
            search.advance_for(seconds, of=self.stop.seconds_left)
        else:
            search.advance_for(seconds)
        unplaced = self.score.unplaced
        if self.stop.note(unplaced, search.progress.steps):
            self._inquiry = None
        if not unplaced and self.stop.deadline == inf and isinstance(search, Search):
            size = max(1.0, search.progress.meetings / POLISHING_MEETINGS)
            self.stop.deadline = perf_counter() + POLISHING[self.aim] * size

    def inquire_if_stalled(self, seconds: float) -> None:
        """If the search has stalled, spends some time looking for a few lessons that cause the failure."""
        if (
            self.stop.stalled_seconds > INQUIRE_AFTER
            and isinstance(self.search, Search)
            and not self._is_large
        ):
            self._inquiry = self._inquiry or Inquiry(self.problem, self.best())
            self._inquiry.advance_for(seconds * INQUIRY_SHARE)

    def show_if_due(self) -> None:
        first_complete = not self.score.unplaced and (self._shown is None or self._shown.unplaced > 0)
        if first_complete or (perf_counter() >= self._next_showing and self.score != self._shown):
            self.show()

    def show(self) -> None:
        began = perf_counter()
        session = self.session
        session.set_timetable(self.best(), say("making the timetable"), series=self._series)
        session.made_by(None if isinstance(self.search, Search) else self.search)  # so that it can be freed
        self._placements = session.snapshot.project.placements
        self._shown = self.score
        _ = session.result  # checked here so that its time is counted
        ended = perf_counter()
        self._next_showing = ended + max(self._between_showings, (ended - began) / SHOWING_SHARE)
