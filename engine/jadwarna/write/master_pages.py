"""The master sheet on paper: as few sheets as can be read, each with the legend of its own codes."""

import math
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from .audience import Audience
from .codes import subject_letters
from .frame import GAP, Frame, Page, PaperSheet, numbered
from .master_table import Key, Legend, MasterTable, Overview, overviews
from .measure import LINE, ems, widest_word, wrap
from .paginate import even_parts, paginate
from .printout import Printout
from .settings import PrintSettings
from .table import (
    PAD_ACROSS,
    PAD_DOWN,
    SMALLEST,
    Cell,
    CellRow,
    Entry,
    Fitted,
    Type,
    bold,
    fit,
    merged,
    plain,
    stretched,
    thin_rows,
)

_LARGER_SIZES = (8.0, 9.0, 11.0)
_LEGEND_TYPE = Type(SMALLEST, SMALLEST)
_LEGEND_PADDING = 0.3
_WIDEST_NAME = 19.0  # in the legend, in font sizes; longer names wrap
_LETTER_CELL = 2.0  # in font sizes
_WIDEST_COLUMN = 130.0


class _Division(NamedTuple):
    sheets: float
    size: float
    lines: int  # in a cell of one period
    parts: list[range]


class _LegendColumn:
    def __init__(self, lines: list[str | Key]) -> None:
        self._lines = lines  # headings and keys
        keys = [line for line in lines if isinstance(line, Key)]
        code = max(ems(key.code, True) for key in keys)
        name = min(_WIDEST_NAME, max(7, *(ems(key.name) for key in keys)))
        self._widths = [round(width * SMALLEST + PAD_ACROSS + 0.5, 1) for width in (code, name)]
        self.width = sum(self._widths) + 1

    def table(self) -> Fitted:
        rows: list[CellRow] = [
            [Cell("key", (Entry(line.code, "", line.subject),)), plain("name", line.name)]
            if isinstance(line, Key)
            else [bold("section", line)] * 2
            for line in self._lines
        ]
        return fit(merged(rows), self._widths, _LEGEND_TYPE, _LEGEND_PADDING)


def master_sheets(printout: Printout, who: Audience) -> list[PaperSheet]:
    return [sheet for overview in overviews(printout, who) for sheet in _sheets(overview)]


def _sheets(overview: Overview) -> list[PaperSheet]:
    printout, who = overview[:2]
    master = _Master(overview)
    letters = _letters(printout) if who == "classes" and master.plan.sheets > 1 else {}
    if letters and master.could_fit_one_sheet(_LETTER_CELL):
        compact = _Master(overview, letters)
        master = compact if compact.plan.sheets == 1 else master
    return [PaperSheet(1, [page]) for page in numbered(printout, list(master.pages()))]


def better_paper(printout: Printout) -> tuple[PrintSettings, int] | None:
    """A paper setting that needs fewer master sheets, and how many, or None. The smallest wins a tie."""
    settings = printout.settings
    fewest, best = len(master_sheets(printout, "classes")), None
    for paper in dict.fromkeys((settings.paper, "F4", "A3")):
        for orientation in ("landscape", "portrait") if fewest > 1 else ():
            other = settings._replace(paper=paper, orientation=orientation)
            if (
                other != settings
                and (sheets := len(master_sheets(printout.set_to(other), "classes"))) < fewest
            ):
                fewest, best = sheets, (other, sheets)
    return best


def _letters(printout: Printout) -> dict[str, str]:
    """One-letter subject codes. Only for a school with numbered teachers and no lesson codes of its own."""
    numbered_staff = all(code.isdigit() for code in printout.teacher_codes.values())
    own_codes = any(lesson.code for lesson in printout.problem.lessons)
    return (
        subject_letters(printout.problem) if numbered_staff and not (own_codes or printout.department) else {}
    )


class _Master:
    def __init__(self, overview: Overview, letters: dict[str, str] | None = None) -> None:
        printout, who, _, self.title = overview
        self.table = MasterTable(overview, letters)
        self.kind = "master" if who == "classes" else f"master-{who}"
        self.frame = Frame(printout)
        self.height = self.frame.below_heading(self.title, "")
        self.legend = cache(self._legend)
        rows, headings = self.table.rows, self.table.headings
        self.column_ems = {lines: self.table.column_ems(lines) for lines in (1, 2)}
        self.heading_ems = [_heading_ems(rows, column) for column in range(headings)]
        self.plan = self._best_plan()
        if self.plan.lines == 2:
            self.table.stack()

    def could_fit_one_sheet(self, column_ems: float) -> bool:
        columns = range(len(self.table.names))
        return self._across(columns, SMALLEST) >= (column_ems * SMALLEST + PAD_ACROSS) * len(columns)

    def _best_plan(self) -> _Division:
        # Among equals, a sheet with the whole week is better than one with more names.
        plans = [self._plan(SMALLEST, lines) for lines in (1, 2)]
        fewest = min(plan.sheets for plan in plans)
        plans += (self._plan(size, lines, fewest) for size in _LARGER_SIZES for lines in (1, 2))
        return min(plans, key=lambda plan: (plan.sheets, -len(plan.parts), -plan.size, -plan.lines))

    def pages(self) -> Iterator[Page]:
        plan = self.plan
        for columns in plan.parts:
            legend = [each.table() for each in self.legend(columns)]
            column = min(self._across(columns, plan.size) / len(columns), _WIDEST_COLUMN)
            widths = self._heading_widths(plan.size) + [round(column - 0.05, 1)] * len(columns)
            height = self._height(columns)
            for rows, table in paginate(self.table.part(columns), widths, Type(plan.size, plan.size), height):
                tall = stretched(table, height, 4.5 * plan.size, thin_rows(rows))
                days = [r for r in range(2, len(rows)) if rows[r][0] is not rows[r - 1][0]]
                tall = tall._replace(rules=days)
                yield Page(self.kind, self.title, "", tall, legend, "", self.frame.signature > 0)
            yield from self._rest_of_legend(columns)

    def _plan(self, size: float, lines: int, limit: float = math.inf) -> _Division:
        """Estimates the sheets needed at this font size, which is much quicker than laying them out."""
        count = len(self.table.names)
        column = self.column_ems[lines] * size + PAD_ACROSS + 0.1
        least = math.ceil(count * column / (self.frame.width - sum(self._heading_widths(size))))
        tall = sum(max(load * lines, 1) * size * LINE + PAD_DOWN for load in self.table.crowding)
        if least * math.ceil(tall / self.height) > limit:
            return _Division(math.inf, size, lines, [])
        for parts in (even_parts(count, n) for n in range(min(least, count), count + 1)):
            if all(self._across(columns, size) >= column * len(columns) for columns in parts):
                break
        down = tall / self._height(parts[0])
        return _Division(len(parts) * math.ceil(down if down <= 1 else down * 1.15), size, lines, parts)

    def _heading_widths(self, size: float) -> list[float]:
        return [round(width * size + PAD_ACROSS + 1, 1) for width in self.heading_ems]

    def _across(self, columns: range, size: float) -> float:
        """The width that is left for these columns. The signature stands under the legend."""
        aside = sum(table.width + GAP for table in self.legend(columns))
        if aside and self.frame.signature:
            aside = max(aside, self.frame.signature_width + GAP)
        return self.frame.width - aside - sum(self._heading_widths(size))

    def _height(self, columns: range) -> float:
        return self.height - (0 if self.legend(columns) else self.frame.signature)

    def _legend(self, columns: range) -> list[_LegendColumn]:
        return _side_by_side(self._legend_columns(columns), self.frame.width * 0.45)[0]

    def _rest_of_legend(self, columns: range) -> Iterator[Page]:
        """Extra pages for the part of the legend that does not fit beside the table."""
        rest = self._legend_columns(columns)[len(self.legend(columns)) :]
        for tables in _side_by_side(rest, self.frame.width) if rest else ():
            yield Page(self.kind, self.title, "", None, [each.table() for each in tables])

    def _legend_columns(self, columns: range) -> list[_LegendColumn]:
        return _legend_columns(self.table.legend(columns), self.height - self.frame.signature)


def _heading_ems(rows: list[CellRow], column: int) -> float:
    entries = {entry for row in rows if (cell := row[column]) for entry in cell.entries}
    return min(9, max(max(widest_word(title, True), ems(detail)) for title, detail, _ in entries))


def _legend_columns(legend: Legend, height: float) -> list[_LegendColumn]:
    """Divides the legend into columns of this height, each as narrow as its names allow."""
    line = SMALLEST * LINE
    padding = PAD_DOWN + _LEGEND_PADDING
    columns: list[list[str | Key]] = []
    used = height
    for title, keys in legend:
        heights = [wrap(key.name, _WIDEST_NAME)[0] * line + padding for key in keys]
        whole = sum(heights) + 2 * line + padding
        for place, (key, tall) in enumerate(zip(keys, heights, strict=True)):
            # A section that fits a column is not divided.
            wanted = tall if place else whole if whole < height - 1 else tall + 2 * line + padding
            if used + wanted > height - 1:
                columns.append([])
                used = 0
            if not place or not used:
                columns[-1].append(title)
                used += line + padding
            columns[-1].append(key)
            used += tall
    return [_LegendColumn(lines) for lines in columns]


def _side_by_side(tables: list[_LegendColumn], width: float) -> list[list[_LegendColumn]]:
    sheets: list[list[_LegendColumn]] = [[]]
    for table in tables:
        if sheets[-1] and sum(each.width + GAP for each in (*sheets[-1], table)) > width:
            sheets.append([])
        sheets[-1].append(table)
    return sheets
