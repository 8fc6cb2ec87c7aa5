"""What reading some files gave: a problem, and every guess that was made."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ..model import Problem
from ..notice import Notice, Question
from ..project import File
from .notes import Guess

if TYPE_CHECKING:
    from .survey import Survey
    from .table import Table


@dataclass(frozen=True)
class Reading:
    problem: Problem
    guesses: tuple[Guess, ...] = ()  # every guess that was made, and whatever was left out
    survey: Survey | None = None  # None unless the input was tables
    as_saved: tuple[File, ...] = ()  # a project's stored tables, if they were read in place of its files

    @property
    def warnings(self) -> tuple[Notice, ...]:
        """The notice of every guess, including the open questions."""
        return tuple(guess.notice for guess in self.guesses)

    @property
    def tables(self) -> tuple[Table, ...]:
        return tuple(self.survey.tables) if self.survey else ()

    @property
    def timetables(self) -> tuple[str, ...]:
        """The files that hold a finished timetable, whose times were not used."""
        return tuple(dict.fromkeys(table.sheet.file for table in self.tables if table.is_timetable))


def with_guesses(reading: Reading, more: Iterable[Guess]) -> Reading:
    """The reading with these guesses too. Its problem carries the open questions."""
    guesses = (*reading.guesses, *more)
    questions = tuple(guess.notice for guess in guesses if isinstance(guess.notice, Question))
    return replace(reading, problem=replace(reading.problem, questions=questions), guesses=guesses)
