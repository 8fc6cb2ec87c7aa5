"""A table found on a sheet, and its rows under our own column names."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..model import Origin
from ..notice import column_letters
from ..text import Message
from .cells import is_nothing
from .notes import Guess, Notes
from .profile import Profile, profile_of
from .sheet import Sheet
from .words import WHEN, meanings_of, plain


@dataclass(eq=False)
class Column:
    """A column of a sheet, or one that was made from its headings, its matrix, another column or a key."""

    index: int  # on the sheet; -1 for none
    parts: tuple[str, ...]  # its header, from the top row down
    cells: Sequence[str] = ()  # one for each line of its table
    field: str = ""  # blank if it is not known
    group: int = 0  # the 2 of `Mapel 2`, where a row holds several lessons side by side
    made: str = ""  # what settings call a column that was made
    prior: float = 0  # how much likelier than a column of the sheet it is to be needed
    places: Sequence[int] = ()  # each cell's own column on the sheet, if it comes from a matrix
    source: "Column | None" = None  # the column that it was cut or looked up from
    key: "tuple[Column, ...]" = ()  # the columns of another table that it was looked up in and taken from
    _profile: Profile | None = None

    @property
    def header(self) -> str:
        return " ".join(self.parts)

    @property
    def label(self) -> str:
        return self.header or self.name

    @property
    def name(self) -> str:
        return self.made or column_letters(self.index + 1)

    @property
    def profile(self) -> Profile:
        if self._profile is None:
            self._profile = profile_of(self.cells)
        return self._profile

    @property
    def meant(self) -> frozenset[str]:
        """What its header may mean."""
        return meanings_of(self.parts)[0]

    def share(self, *kinds: str) -> float:
        """The share of its cells that are of these kinds."""
        return sum(self.profile.get(kind, 0) for kind in kinds)

    def deriving(self, made: str, cells: Sequence[str], *parts: str, prior: float = 0) -> "Column":
        return Column(self.index, parts, cells, made=made, prior=prior, places=self.places, source=self)


class Line(NamedTuple):
    """A row of a sheet, and what the headings above it say (semester, class, programme, days)."""

    row: int
    headings: dict[str, str]


@dataclass
class Row:
    """A data row, with cells by field name. Unclear cells are rewritten in the plain form for saving."""

    sheet: Sheet
    index: int
    cells: dict[str, str]
    columns: dict[str, int] = field(default_factory=dict)
    left_out: bool = False

    def __getitem__(self, name: str) -> str:
        return self.cells.get(name, "").replace("\n", " ")

    def __setitem__(self, name: str, text: str) -> None:
        self.cells[name] = text

    def given(self, name: str) -> str:
        """The cell, or blank if it holds a dash or a word such as `none`."""
        text = self.cells.get(name, "")
        return "" if not text or is_nothing(text) else text.replace("\n", " ")

    def lines(self, name: str) -> str:
        """The cell with its line breaks, which can separate the items of a list."""
        return self.cells.get(name, "")

    def origin(self, name: str = "") -> Origin:
        return self.sheet.origin(self.index, self.columns.get(name, -1))

    def column_origin(self, name: str) -> Origin:
        """The whole column that the cell is in."""
        return self.origin(name)._replace(row=0)

    def is_copy(self, name: str) -> bool:
        """Whether the cell is covered by a merged range."""
        return (self.index, self.columns.get(name, -1)) in self.sheet.copies

    def copy(self, **cells: str) -> "Row":
        return Row(self.sheet, self.index, self.cells | cells, dict(self.columns))


@dataclass(eq=False)
class Table:
    sheet: Sheet
    header_rows: list[int]
    columns: list[Column]
    lines: list[Line] = field(default_factory=list)
    kind: str = ""  # blank if it is not used
    part: int = 1  # a sheet may hold several tables, one below the other
    skipped: dict[int, Message] = field(default_factory=dict)  # rows that are not data, and why
    lacks: list[object] = field(default_factory=list)  # the missing columns that keep it from being used
    twin: str = ""  # the label of the first of the sheets that have its header, if there are several
    flat: "Table | None" = None  # its likeliest reading as lessons, with a line for each lesson or meeting
    # The rest is for flat tables.
    across: list[list[Column]] = field(default_factory=list)  # the groups of columns that became lines
    splits: dict[str, str] = field(default_factory=dict)  # the separator of each column that was split
    is_chart: bool = False
    aside: dict[int, Message] = field(default_factory=dict)  # lines that are no part of the chart
    guesses: list[Guess] = field(default_factory=list)  # to be told if it is used
    score: float = 0
    is_sure: bool = False  # whether headers name all that a lesson needs

    @property
    def label(self) -> str:
        return self.sheet.label if self.part == 1 else f"{self.sheet.label} #{self.part}"

    @property
    def scope(self) -> str:
        """What settings about its columns call it. One answer serves all the sheets that are alike."""
        return self.twin or self.label

    def chosen(self, notes: Notes, setting: str, *names: str) -> str:
        """The user's value for a setting of this table, or of one of the named columns in it."""
        ends = [f": {name}" for name in names] or [""]
        return notes.chosen(
            *(f"{setting}: {scope}{end}" for scope in (self.label, self.scope) for end in ends)
        )

    @property
    def title(self) -> str:
        """The plain words of the sheet's name and of the rows above the first header."""
        above = range(min(self.header_rows[0] if self.header_rows and self.part == 1 else 0, 60))
        return plain(
            " ".join([self.sheet.stem, *(text for row in above for text in self.sheet.distinct(row))])[:2000]
        )

    def origin(self, column: Column | None = None) -> Origin:
        return self.sheet.origin(
            self.header_rows[0] if self.header_rows else -1, column.index if column else -1
        )

    def having(self, *fields: str) -> list[Column]:
        return [column for column in self.columns if column.field in fields]

    def values(self, column: Column) -> list[str]:
        """The column's cells that are not empty."""
        return list(filter(None, column.cells))

    def made(self, name: str) -> Column | None:
        return next((column for column in self.columns if column.made == name), None)

    @property
    def has_times(self) -> bool:
        return self.is_chart or bool(self.having("day") and self.having(*WHEN))

    @property
    def is_timetable(self) -> bool:
        """Whether it was read as a finished timetable, to be set aside or to have its lessons counted."""
        return self.kind in ("lessons", "timetable") and bool(self.flat and self.flat.has_times)

    def adding(self, *columns: Column) -> "Table":
        return replace(self, columns=[*self.columns, *columns], guesses=[*self.guesses])

    def picking(self, numbers: Sequence[int]) -> "Table":
        """The table with these of its lines, which may repeat."""
        columns = [
            replace(
                column,
                cells=[column.cells[n] for n in numbers],
                places=[column.places[n] for n in numbers] if column.places else (),
                _profile=column.profile,
            )
            for column in self.columns
        ]
        return replace(self.adding(), lines=[self.lines[n] for n in numbers], columns=columns)

    def headed(self, name: str) -> bool:
        """Whether a heading above the rows gives `name`, such as the class. Headings apply to the end."""
        return bool(self.lines) and name in self.lines[-1].headings
