"""A grid of text, whatever kind of file it came from."""

import re
import unicodedata
from collections.abc import Collection, Container
from dataclasses import dataclass, field

from ..model import Origin
from ..notice import InputError, refusal
from ..text import Message, say
from . import limits
from .words import COLUMNS, FIRST_COLUMNS

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\xad\u200b\u200e\u200f\u2060\ufeff\ud800-\udfff\ufffe\uffff]")


_TIMETABLE = ("id", "subject", "teachers", "classes", "day", "period", "length", "room")
_OUR_HEADERS = (COLUMNS["lessons"], FIRST_COLUMNS["lessons"], _TIMETABLE, (*_TIMETABLE, "weeks"))
_NARROW = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)}  # full-width letters and digits


def clean(text: str) -> str:
    """The text without extra spaces, empty lines or invisible characters."""
    if text.isascii() and text.isprintable():
        return " ".join(text.split())
    text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).translate(_NARROW)
    return "\n".join(" ".join(words) for line in text.splitlines() if (words := line.split()))


def one_line(text: str) -> str:
    """The text cleaned and joined into one line, as it would be read from a cell."""
    return clean(text).replace("\n", " ")


Place = tuple[int, int]  # a row and a column
NOWHERE = (-1, -1)


@dataclass
class Looks:
    """What a workbook shows that its values do not say. `looks/seen.py` applies it."""

    hidden: dict[Place, str] = field(default_factory=dict)  # with what can still be seen of each cell
    struck: dict[Place, str] = field(default_factory=dict)  # with what is not struck through
    shown: dict[Place, str] = field(default_factory=dict)  # 7.10 or 007, where the value is 7.1 or 7
    former: dict[Place, str] = field(default_factory=dict)  # each cell's text as the first release misread it
    former_name: str = ""  # the sheet's name as the first release misread it
    remarks: list[tuple[Place, str]] = field(default_factory=list)  # comments; a text box is at `NOWHERE`

    @property
    def by_cell(self) -> tuple[dict[Place, str], ...]:
        return self.hidden, self.struck, self.shown, self.former

    def spread(self, source: Place, target: Place) -> None:
        """Copies the source cell's hidden, struck, shown and former texts to the target cell."""
        for marks in self.by_cell:
            if source in marks:
                marks[target] = marks[source]
            else:
                marks.pop(target, None)


@dataclass
class Sheet:
    """A grid of cell texts, indexed from 0. Every cell of a merged range holds the range's text."""

    file: str
    name: str = ""
    rows: list[list[str]] = field(default_factory=list)
    copies: set[tuple[int, int]] = field(default_factory=set)  # cells filled from a merged range
    uncalculated: set[tuple[int, int]] = field(default_factory=set)  # formulas saved with no value
    separator: str = ""  # between the cells of a text file
    hidden: bool = False
    shares_name: bool = False  # whether a sheet of another file has the same name
    size: int = 0  # cells held, counted as they come; a long one counts as several
    merged: list[tuple[range, range]] = field(default_factory=list)  # each range's rows and columns
    looks: Looks = field(default_factory=Looks)

    @property
    def label(self) -> str:
        """The sheet's name for messages and settings, with the file's name where that is needed."""
        return f"{self.file} / {self.name}" if self.shares_name else self.name or self.file

    @property
    def is_plain(self) -> bool:
        """Whether row 0 is our own lessons or timetable header. Then all rows are data; blanks stay blank."""
        return bool(self.rows) and tuple(self.rows[0]) in _OUR_HEADERS

    @property
    def stem(self) -> str:
        """The sheet's name, or else the file's name without folder or suffix."""
        return self.name or re.split(r"[/\\]", self.file)[-1].rsplit(".", 1)[0]

    @property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)

    def distinct(self, row: int) -> list[str]:
        """A row's texts, with a merged range counted once."""
        cells = self.rows[row] if 0 <= row < len(self.rows) else []
        if not self.copies:
            return list(filter(None, cells))
        return [
            text
            for column, text in enumerate(cells)
            if text and not (column and (row, column) in self.copies and cells[column - 1] == text)
        ]

    def first_filled(self, row: int) -> int:
        return next(column for column, text in enumerate(self.rows[row]) if text)

    def origin(self, row: int = -1, column: int = -1) -> Origin:
        return Origin(self.file, self.name, row + 1, column + 1)

    def refusal(self, message: Message, row: int = -1) -> InputError:
        return refusal(message, self.file, self.name, row + 1)

    def cell(self, row: int, column: int) -> str:
        cells = self.rows[row] if 0 <= row < len(self.rows) else ()
        return cells[column] if 0 <= column < len(cells) else ""

    def put(self, row: int, column: int, text: str) -> None:
        if row >= limits.ROWS:
            raise self.refusal(limits.TOO_MANY_ROWS)
        if column >= limits.COLUMNS:
            raise self.refusal(limits.TOO_MANY_COLUMNS)
        if len(text) > limits.CELL_LENGTH:
            message = say("A cell is longer than the limit of {limit} characters. Shorten it.")
            raise self.refusal(message(limit=limits.CELL_LENGTH), row)
        while len(self.rows) <= row:
            self.rows.append([])
        cells = self.rows[row]
        missing = column + 1 - len(cells)
        self.size += max(missing, 1) + len(text) // 32  # a small file can repeat a long text many times
        if self.size > limits.CELLS:
            raise self.refusal(limits.TOO_MANY_CELLS)
        cells += [""] * missing
        cells[column] = text

    def merge(self, ranges: list[tuple[int, int, int, int]]) -> None:
        """Spread each (top, left, bottom, right) range's text over it, but not beyond the data."""
        width = self.width
        for top, left, bottom, right in ranges:
            if text := self.cell(top, left):
                rows, columns = (
                    range(top, min(bottom + 1, len(self.rows))),
                    range(left, min(right + 1, width)),
                )
                self.merged.append((rows, columns))
                for row in rows:
                    for column in columns:
                        self.put(row, column, text)
                        self.copies.add((row, column))
                        self.looks.spread((top, left), (row, column))
                self.copies.discard((top, left))

    def note_former(self, place: Place, former: str) -> None:
        """Records how the first release read a cell, if that differs from its text."""
        if former != self.cell(*place):
            self.looks.former[place] = former

    def hide(self, rows: Container[int], columns: Collection[int]) -> None:
        """Marks the filled cells of these rows and columns as hidden."""
        for row, cells in enumerate(self.rows):
            if columns or row in rows:
                for column, text in enumerate(cells):
                    if text and (row in rows or column in columns):
                        self.looks.hidden[row, column] = ""
