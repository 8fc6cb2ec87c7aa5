"""The `weeks` column: in which weeks of a cycle a lesson or a duty is held."""

import re
from dataclasses import replace
from string import ascii_uppercase
from typing import NamedTuple

from ...model import Lesson
from ...text import plural, say
from ..cells import is_nothing
from ..notes import CellError, Notes
from ..table import Row
from ..times import ROMAN
from ..vocabulary import CELL_WORDS
from ..words import plain, says
from .rows import at

LONGEST_CYCLE = 8

_NOT_WEEKS = say(
    "“{text}” names no weeks of a cycle of up to {limit}. Write A, B, odd, even, numbers such as 1, 3, or "
    "any. "
    "Leave it blank for every week."
)
_OTHER_PARITY = {"odd": "even", "even": "odd", "ganjil": "genap", "gasal": "genap", "genap": "ganjil"}


class Wanted(NamedTuple):
    """What a cell says, before the length of the cycle is known."""

    weeks: frozenset[int] = frozenset()
    parity: int | None = None  # 0 for the odd weeks, since weeks count from 0
    any_week: bool = False
    lettered: bool = False


def read_weeks(text: str) -> Wanted:
    if says(text, "any_week"):
        return Wanted(any_week=True)
    if not text or is_nothing(text) or says(text, "all") or says(text, "every_week"):
        return Wanted()
    spoken = plain(re.sub(r"(?<=\b\w) ?[-\u2013] ?(?=\w\b)", " to ", text)).split()
    words = [word for word in spoken if "week" not in CELL_WORDS.get(word, ()) and word not in ("and", "dan")]
    for parity, name in enumerate(("odd", "even")):
        if len(words) == 1 and says(words[0], name):
            return Wanted(parity=parity)
    weeks: list[int] = []
    for before, word in zip(["", *words], words, strict=False):
        number = ROMAN.get(word, word)
        is_letter = len(number) == 1 and number.upper() in ascii_uppercase
        week = ord(number) - ord("a") if is_letter else int(number[:3]) - 1 if number.isdecimal() else -1
        if word != "to" and not 0 <= week < LONGEST_CYCLE:
            raise CellError(_NOT_WEEKS(text=text, limit=LONGEST_CYCLE))
        weeks += [] if word == "to" else range(weeks[-1] if before == "to" and weeks else week, week + 1)
    if not weeks:
        raise CellError(_NOT_WEEKS(text=text, limit=LONGEST_CYCLE))
    return Wanted(frozenset(weeks), lettered=words[0].isalpha() and words[0] not in ROMAN)


class WeekCycle:
    """The cycle that the cells call for, or that the setting `cycle` gives the length of."""

    def __init__(self, rows: list[Row], stated: Row | None, notes: Notes) -> None:
        self._wanted = _read_column([row for row in rows if row["weeks"]], notes)
        wanted = self._wanted.values()
        length = max([2, *(max(each.weeks) + 1 for each in wanted if each.weeks)])
        length += length % 2 and any(each.parity is not None for each in wanted)
        if stated:
            with at(stated, "value", notes):
                length = _stated_length(stated["value"])
        self._length = length
        for row in rows:
            if max(self._wanted.get(row["weeks"], Wanted()).weeks, default=0) >= length:
                said = plural(
                    "The cycle has only {n} weeks. Correct this cell, or the setting cycle.", n=length
                )
                notes.fault(said, row.origin("weeks"))
        used = [row for row in rows if self._held_in(row) != ((), False)]
        self.names = self._names() if used else ()
        if used:
            said = say("The timetable is for weeks that take turns: {names}.", names=self.names)
            notes.guess(said, used[0].column_origin("weeks"))

    def applied(self, lesson: Lesson, row: Row) -> Lesson:
        weeks, any_week = self._held_in(row)
        return replace(lesson, weeks=weeks, any_week=any_week) if weeks or any_week else lesson

    def _held_in(self, row: Row) -> tuple[tuple[int, ...], bool]:
        wanted = self._wanted.get(row["weeks"], Wanted())
        weeks = tuple(n for n in range(self._length) if n in wanted.weeks or n % 2 == wanted.parity)
        return () if len(weeks) == self._length else weeks, wanted.any_week

    def _names(self) -> tuple[str, ...]:
        """The weeks' names, in the way that the school writes them."""
        wanted = self._wanted.values()
        words = [word for text in self._wanted for word in plain(text).split() if word in _OTHER_PARITY]
        if self._length == 2 and words and not any(each.weeks for each in wanted):
            return tuple(sorted((words[0], _OTHER_PARITY[words[0]]), key=lambda word: says(word, "even")))
        numbered = any(each.weeks for each in wanted) and not any(each.lettered for each in wanted)
        return tuple(str(n + 1) if numbered else ascii_uppercase[n] for n in range(self._length))


def _stated_length(text: str) -> int:
    if not (text.isdecimal() and len(text) < 3 and 1 < int(text) <= LONGEST_CYCLE):
        said = say("The setting cycle cannot be “{text}”. Write a number of weeks from 2 to {limit}.")
        raise CellError(said(text=text, limit=LONGEST_CYCLE))
    return int(text)


def _read_column(rows: list[Row], notes: Notes) -> dict[str, Wanted]:
    """What each cell says. A column that is mostly something else, such as `1-14`, is left out."""
    wanted, faults = {}, {}
    for text in dict.fromkeys(row["weeks"] for row in rows):
        try:
            wanted[text] = read_weeks(text)
        except CellError as error:
            faults[text] = error.message
    if len(faults) > len(wanted) + (len(rows) == 1):
        said = say("The weeks, such as “{text}”, are not those of a cycle, so every lesson is in every week.")
        notes.ask_unused("weeks", said(text=next(iter(faults))), rows[0].column_origin("weeks"))
        return {}
    for row in rows:
        if row["weeks"] in faults:
            notes.fault(faults[row["weeks"]], row.origin("weeks"))
    return wanted
