"""An Excel workbook laid out like the printed pages, whose last sheet reads back as a timetable."""

import io
import math
import re
from collections.abc import Sequence
from functools import cache
from itertools import pairwise

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from .audience import AUDIENCES, Audience
from .calendar_lists import calendar_lists
from .duty_lists import duty_lists
from .lists import Listing, column_ems, load_list, missing_list, semester_list
from .master_table import MasterTable, Overview, overviews
from .measure import POINTS_PER_MM
from .paginate import even_parts
from .printout import DOT, Printout
from .table import SMALLEST, Cell, CellRow, PrintTable, bold, plain
from .timetable_csv import timetable_rows
from .week_pages import subtitle, unplaced_note
from .week_table import WeekTable
from .workbook_cells import SIZE, Painter, font, put

_POINTS_PER_CHARACTER = 5.25  # Excel's unit of column width
_WIDTH_DOUBT = 1.15  # spreadsheet programs disagree on that unit
_FEW_ROWS = 21  # a master sheet this short has room for two lines to a cell
_MARGIN = 0.4  # inches
_NOT_IN_A_TITLE = re.compile(r"[\\/*?:\[\]]")
_LONGEST_TITLE = 29  # Excel takes 31, and openpyxl numbers a title that repeats
_PAPER_CODES = {"Letter": 1, "A3": 8, "A4": 9, "F4": 14}


def workbook_bytes(printout: Printout) -> bytes:
    book = _Book(printout)
    if printout.warning:
        book.add_list(missing_list(printout))
    if printout.department:
        book.add_list(semester_list(printout))
    present = [who for who in AUDIENCES if printout.audience(who)]
    for who in present:
        for overview in overviews(printout, who):
            book.add_master(overview)
    for who in present:
        book.add_weeks(who)
    book.add_list(load_list(printout))
    for listing in (*duty_lists(printout), *calendar_lists(printout)):
        book.add_list(listing)
    book.add_meetings()
    file = io.BytesIO()
    book.workbook.save(file)
    return file.getvalue()


class _Book:
    def __init__(self, printout: Printout) -> None:
        self.printout = printout
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])
        self._table = Painter(printout).table

    def add_list(self, listing: Listing) -> None:
        widths = [most * SIZE + 16 for _, most in column_ems(listing.table)]
        if len(widths) == 1:
            widths = [600]
        sheet = self._sheet(listing.title, widths)
        top = self._heading(sheet, 1, listing.title)
        sheet.print_title_rows = f"{top}:{top}"
        self._signature(sheet, self._table(sheet, top, 1, listing.table.rows, widths), 1)

    def add_master(self, overview: Overview) -> None:
        master, title = MasterTable(overview), overview.title
        everybody = range(len(master.names))
        headings = [most * SIZE + 10 for _, most in column_ems(master.part(everybody))[: master.headings]]
        lines = 2 if len(master.rows) <= _FEW_ROWS else 1
        column = master.column_ems(lines) * SIZE + 12 * lines - 4
        if lines == 2:
            master.stack()
        widths = headings + [column] * len(everybody)
        legend: list[CellRow] = []
        for heading, keys in master.legend(everybody):
            legend.append([bold("section", heading)] * 2)
            legend += [[plain("key", key.code, key.subject), plain("name", key.name)] for key in keys]
        legend_widths = [most * SIZE + 12 for _, most in column_ems(PrintTable(legend))] if legend else []
        sheet = self._sheet(title, [*widths, 8, *legend_widths])
        top = self._heading(sheet, 1, title)
        if legend:
            self._table(sheet, top + 1, len(widths) + 2, legend, legend_widths)
        scale = self._break_across(sheet, master.headings, widths, legend_widths)
        rows = _cut_before(master.rows, [page_break.id for page_break in sheet.col_breaks.brk])
        self._signature(sheet, self._table(sheet, top, 1, rows, widths), max(1, len(widths) - 3))
        sheet.freeze_panes = f"{get_column_letter(master.headings + 1)}{top + 1}"
        sheet.print_title_rows = f"{top}:{top}"
        self._break_between_days(sheet, scale, [top + row for row in master.tops])

    def _paper(self) -> list[float]:
        return [side * POINTS_PER_MM - 2 * 72 * _MARGIN for side in self.printout.settings.millimetres]

    def _break_across(
        self, sheet: Worksheet, headings: int, widths: list[float], legend: list[float]
    ) -> float:
        """Shrinks the sheet to the paper's width, down to 7 pt, then adds pages. Returns the scale."""
        across = self._paper()[0]
        scale = min(1, across / (sum(widths) + sum(legend)))
        if scale >= SMALLEST / SIZE:
            return scale
        sheet.page_setup.fitToPage = False
        sheet.page_setup.scale = math.ceil(100 * SMALLEST / SIZE)
        sheet.print_title_cols = f"A:{get_column_letter(headings)}"
        room = across * SIZE / SMALLEST / _WIDTH_DOUBT - sum(widths[:headings]) - sum(legend)
        count = len(widths) - headings
        for part in even_parts(count, min(count, math.ceil(count * widths[-1] / max(room, 1))))[1:]:
            sheet.col_breaks.append(Break(headings + part.start))
        return SMALLEST / SIZE

    def _break_between_days(self, sheet: Worksheet, scale: float, days: list[int]) -> None:
        down = self._paper()[1]
        start = 1
        for day, end in pairwise([*days, sheet.max_row + 1]):
            height = sum(sheet.row_dimensions[row].height or 15 for row in range(start, end))
            if (height + 30) * scale > down and day > days[0]:
                sheet.row_breaks.append(Break(day - 1))
                start = day

    def add_weeks(self, who: Audience) -> None:
        """Everybody's week, one beneath the other, each on a page of its own."""
        printout = self.printout
        table_for = cache(lambda paper: WeekTable(printout, range(len(paper.days)), paper))
        pages = [
            (week, name, table_for(week.own_paper(who, name)))
            for name in printout.audience(who)
            for week in printout.week_by_week(who, [name])
        ]
        widest = max((table for _, _, table in pages), key=lambda table: len(table.rows[0]))
        # Where the tables differ, a column may hold times in one and lessons in another.
        narrow = set.intersection(*(set(table.time_columns) for _, _, table in pages))
        widths = [66.0 if column in narrow else 105.0 for column in range(len(widest.rows[0]))]
        sheet = self._sheet(printout.audience_title(who), widths)
        row = 1
        for week, name, table in pages:
            meetings = week.audience(who)[name]
            heading = DOT.join((week.titled(printout.name_of(who, name)), subtitle(week, who, name)))
            row = self._heading(sheet, row, heading)
            rows = table.filled(table.lessons(week, who, name))
            row = self._table(sheet, row, 1, rows, widths[: len(rows[0])], padding=10)
            if note := unplaced_note(printout, who, meetings):
                put(sheet, row, 1, note).font = font(True)
                row += 1
            row = self._signature(sheet, row, max(1, len(widths) - 1)) + 1
            sheet.row_breaks.append(Break(row - 1))

    def add_meetings(self) -> None:
        sheet = self._sheet("timetable", [50, 170, 170, 70, 60, 45, 45, 70])
        sheet.sheet_view.showGridLines = True
        rows = timetable_rows(self.printout.problem, self.printout.timetable)
        for row, texts in enumerate(rows, 1):
            for column, text in enumerate(texts, 1):
                put(sheet, row, column, text)
        for heading in sheet[1]:
            heading.font = font(True)
        sheet.freeze_panes = "A2"
        sheet.auto_filter.ref = sheet.dimensions

    def _sheet(self, title: str, widths: Sequence[float]) -> Worksheet:
        sheet: Worksheet = self.workbook.create_sheet(_NOT_IN_A_TITLE.sub(" ", title)[:_LONGEST_TITLE])
        for column, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width / _POINTS_PER_CHARACTER
        settings = self.printout.settings
        sheet.sheet_view.showGridLines = False
        sheet.page_setup.paperSize = _PAPER_CODES[settings.paper]
        sheet.page_setup.orientation = "landscape" if settings.orientation == "landscape" else "portrait"
        sheet.page_setup.fitToHeight = 0
        sheet.page_setup.fitToPage = True
        margins = sheet.page_margins
        margins.left = margins.right = margins.top = margins.bottom = _MARGIN
        return sheet

    def _heading(self, sheet: Worksheet, row: int, title: str) -> int:
        printout = self.printout
        for text, size in (
            (printout.school, 12),
            (printout.settings.address, SIZE),
            (printout.occasion, SIZE),
            (title, 14),
            (printout.warning, 10),
        ):
            if text:
                put(sheet, row, 1, text).font = font(size != SIZE, size)
                sheet.row_dimensions[row].height = 1.5 * size
                row += 1
        return row

    def _signature(self, sheet: Worksheet, row: int, column: int) -> int:
        if self.printout.signature is None:
            return row
        above, name, number = self.printout.signature
        lines = ["", *above.split("\n"), "", "", name, number]
        for place, text in enumerate(lines):
            put(sheet, row + place, column, text).font = font(text == name)
        return row + len(lines)


def _cut_before(rows: list[CellRow], columns: list[int]) -> list[CellRow]:
    """Splits merged cells at page breaks before `columns`, so that no text is cut in two."""
    for column in columns:
        crossing = {cell for row in rows if (cell := row[column]) and cell is row[column - 1]}
        twins: dict[Cell | None, Cell] = {cell: Cell(cell.kind, cell.entries) for cell in crossing}
        rows = [row[:column] + [twins.get(cell, cell) for cell in row[column:]] for row in rows]
    return rows
