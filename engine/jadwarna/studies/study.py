"""What the studies' methods share: they work in slices, like the default search, and report alike."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import cached_property

from ..check import Verdict, check
from ..model import Problem, Timetable
from ..naming import beyond_one_week
from ..notice import Notice
from ..slices import Job, Work
from ..solve import Progress
from ..text import Message, plural, say
from .draft import Draft
from .filling import place_by_moving, place_first
from .splits import splits_for_pins
from .table import FigureTable


class Study(Job[None], ABC):
    def __init__(self, problem: Problem, seed: int = 0) -> None:
        self.problem = problem
        self.seed = seed
        self.draft = Draft(problem, splits_for_pins(problem))
        self.proof: tuple[Notice, ...] = ()  # that no timetable exists
        self._mended = 0
        super().__init__(self.work())

    @abstractmethod
    def work(self) -> Work[None]:
        """The method itself. It yields after every short step."""

    @abstractmethod
    def findings(self) -> list[Message]:
        """What the method has found out, besides the timetable."""

    @abstractmethod
    def tables(self) -> list[FigureTable]:
        """The tables that the paper prints, for this problem."""

    def fill(self, order: Iterable[int]) -> Work[None]:
        """Places each of these meetings in the first cell that suits it, and then mends what is left."""
        for m in order:
            place_first(self.draft, m)
            yield
        # The papers do not say what to do with a meeting for which no cell is left.
        for m in range(len(self.draft.meetings)):
            if m not in self.draft.cells:
                self._mended += place_by_moving(self.draft, m)
                yield

    def best(self) -> Timetable:
        return self.draft.timetable()

    @cached_property
    def _final_verdict(self) -> Verdict:
        return check(self.problem, self.best())

    @property
    def progress(self) -> Progress:
        timetable = self.best()
        placed, meetings = len(timetable.placed), len(timetable.meetings)
        if not self.done:
            return Progress(placed, meetings, 0, self.steps, complete=False, settled=False)
        verdict = self._final_verdict
        return Progress(placed, meetings, verdict.soft_cost, self.steps, verdict.complete, settled=True)

    def remarks(self) -> tuple[Notice, ...]:
        said = self.findings()
        if self._mended:
            said.append(
                plural(
                    "{n} meeting found no cell left and got one by moving others, a step that is not in the "
                    "paper.",
                    "{n} meetings found no cell left and got one by moving others, a step that is not in "
                    "the paper.",
                    n=self._mended,
                )
            )
        if not self.done:
            said.append(say("The method was stopped before it had finished."))
        elif (unplaced := len(self.best().unplaced)) and not self.proof:
            said.append(
                plural(
                    "This method found no place for {n} meeting. That does not prove there is none: try the "
                    "default method.",
                    "This method found no place for {n} meetings. That does not prove there is none: try "
                    "the default method.",
                    n=unplaced,
                )
            )
        return tuple(map(Notice, said))


class Declined(Study):
    """Stands in for a method that has no way to say what the school needs. It places nothing."""

    def work(self) -> Work[None]:
        yield

    def findings(self) -> list[Message]:
        said = say("This method cannot express {features}. Use the default method.")
        return [said(features=beyond_one_week(self.problem))]

    def tables(self) -> list[FigureTable]:
        return []

    def remarks(self) -> tuple[Notice, ...]:
        return tuple(map(Notice, self.findings()))
