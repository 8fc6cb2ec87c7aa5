"""Availability and bell times, in rows or in grids, as one record for each statement."""

import re

from ...text import say
from .. import limits
from ..cells import tick
from ..notes import SAID_TWICE, CellError, Notes
from ..people import without_staff_number
from ..table import Column, Row, Table
from ..times import clock_range, clock_text, day_and_periods, is_clock_range, period_numbers, weekday
from ..vocabulary import words
from ..words import ACROSS, squashed
from .records import fill_down, records, state_filled

_MARKS_OPTIONS = {
    "only": say("can teach only then"),
    "unavailable": say("cannot teach then"),
    "prefer": say("prefers those times"),
    "avoid": say("would rather not then"),
}

_STATUS_WORDS = {
    "unavailable": "unavailable, not available, busy, off, day off, blocked, tidak bisa, tidak tersedia, "
    "tidak bersedia, tidak dapat, berhalangan, libur, sibuk, tidak hadir, mgmp, tdk bisa, tutup",
    "only": "only, available only, hanya, hanya bisa, saja, wajib",
    "available": "available, free, bisa, tersedia, bersedia, dapat, hadir",
    "avoid": "avoid, avoided, rather not, hindari, dihindari, sebaiknya tidak",
    "prefer": "prefer, preferred, prefers, preference, suka, lebih suka, disukai, diutamakan, utamakan, "
    "pilihan, preferensi",
}
_STATUS = {word: status for status, spellings in _STATUS_WORDS.items() for word in words(spellings)}
_NEGATIVE = re.compile(r"\b(?:tidak|unavailab\w+|not|libur|\w*halangan|busy|off|sibuk|mgmp)\b")
_WISHED = re.compile(r"\bprefer\w*")


def status_of(text: str) -> str:
    """The status in a cell: one of our four, `available` (which depends on the other rows), or blank."""
    marked = {"yes": "available", "no": "unavailable", "cross": "unavailable"}.get(tick(text), "")
    return _STATUS.get(squashed(text), marked)


def says_availability(title: str) -> bool:
    return bool(_NEGATIVE.search(title) or _WISHED.search(title) or re.search(r"sedia|bisa|availab", title))


def mark_times(table: Table) -> None:
    """Marks the columns of a grid of availability or bells: days, or periods if the days go down."""
    unknown = [
        column for column in table.columns if not column.field and table.kind in ("availability", "week")
    ]
    if not table.having("day"):
        across = [column for column in unknown if _when(column)[0]]
    else:
        across = [c for c in unknown if period_numbers(c.header) is not None or is_clock_range(c.header)]
    if (len(across) > 1 or table.having(ACROSS)) and not (table.kind == "week" and table.having("day")):
        for column in across:
            column.field = ACROSS


def availability_records(table: Table, notes: Notes) -> list[Row]:
    rows = records(table, notes)
    ends = [row[name] for row in rows for name in ("start", "end") if row[name]]
    are_periods = (
        all(len(text) < 3 and text.isdecimal() for text in ends) and min(map(int, ends), default=0) < 6
    )
    for row in rows:
        row["who"] = without_staff_number(row.lines("who"))
        spans = {"periods": row.lines("periods"), "time": row["time"]}
        spans["start"] = _span(row, are_periods=are_periods)
        given, *others = [name for name, text in spans.items() if text] or ["periods"]
        for name in [*others, "end"] if "start" in others else others:
            notes.guess(SAID_TWICE, row.column_origin(name))
        row["periods"] = spans[given]
        row.columns["periods"] = row.columns.get(given, row.columns.get("day", -1))
    state_filled(table, "who", fill_down(rows, "who"), notes)
    if table.having(ACROSS):
        return _from_grid(table, rows, notes)
    rows = [each for row in rows for each in _day_by_day(row)]
    if not table.having("status") and rows:
        status = _marks_mean(table, "only", notes)
        for row in rows:
            row["status"] = status
    return rows


def _day_by_day(row: Row) -> list[Row]:
    """Splits a row whose day cell also holds periods, such as `Senin; Rabu 1-2`, into several rows."""
    stated = [] if row["periods"] else day_and_periods(row.lines("day"))
    return [row.copy(day=day, periods=periods) for day, periods in stated] or [row]


def _span(row: Row, *, are_periods: bool) -> str:
    """The start and end cells as one range. Unless `are_periods`, even `7` and `9.3` are clock times."""
    if not row["start"] and not row["end"]:
        return ""
    if are_periods:
        return f"{row['start'] or 0}-{row['end'] or 99}"
    span = f"{row['start'] or '00:00'}-{row['end'] or '24:00'}"
    try:
        return "-".join(map(clock_text, clock_range(span)))
    except CellError:
        return span


def _marks_mean(table: Table, default: str, notes: Notes) -> str:
    """The status of the listed or marked times, in a table that does not state one. Asks the user."""
    clues = table.title
    if _NEGATIVE.search(clues) and not re.search(r"\b(?:0|x) tidak\b", clues):
        default = "unavailable"
    elif _WISHED.search(clues) and default == "only":
        default = "prefer"
    switch = notes.switch("marks", _MARKS_OPTIONS, default, table.label)
    notes.ask(
        say(
            "No status says what the marked times mean. Taken as: {reading}.",
            reading=switch.reading,
        ),
        table.sheet.origin(),
        switch=switch,
    )
    return switch.value


def _when(column: Column) -> tuple[str, str]:
    """The day and the periods that head a column, as in `Senin` over `3`, or `Senin 3`."""
    if column.parts and weekday(column.parts[0]) is not None:
        return column.parts[0], " ".join(column.parts[1:])
    for word in list(re.finditer("[^ _-]+", column.header))[:2]:
        if weekday(word[0]) is not None:
            return word[0], column.header[word.end() :].strip(" _-")
    return "", column.parts[-1] if column.parts else ""


def _from_grid(table: Table, rows: list[Row], notes: Notes) -> list[Row]:
    """The records of an availability grid. A cell holds a mark, a status, or the periods of that day."""
    across = [(column.index, *_when(column)) for column in table.having(ACROSS)]
    texts = {table.sheet.cell(row.index, index) for row in rows for index, _, _ in across} - {""}
    lists = any(not status_of(text) for text in texts)
    ticks = any(tick(text) == "yes" for text in texts)
    crosses = not ticks and not lists and any(tick(text) == "cross" for text in texts)
    marked = (
        _marks_mean(table, "unavailable" if crosses else "only", notes) if ticks or crosses or lists else ""
    )
    found: list[Row] = []
    for row in rows:
        before = len(found)
        if before > 2 * limits.ROWS:
            raise table.sheet.refusal(limits.TOO_MANY_CELLS(limit=2 * limits.ROWS))
        for index, day, periods in across:
            text = table.sheet.cell(row.index, index)
            if not text:
                continue
            cell = row.copy(day=day or row["day"], periods=periods or row["periods"])
            cell.columns |= dict.fromkeys(("day", "periods", "status"), index)
            if lists and (not status_of(text) or text == "1"):
                cell["periods"], cell["status"] = text, marked
            elif tick(text) == ("cross" if crosses else "yes"):
                cell["status"] = marked
            elif tick(text):
                cell["status"] = "unavailable" if marked in ("only", "") and text != "-" else ""
            else:
                cell["status"] = status_of(text)
            if cell["status"]:
                found.append(cell)
        if len(found) == before:
            table.skipped[row.index] = say("nothing is marked, so any time will do")
    return found


def week_records(table: Table, notes: Notes) -> list[Row]:
    rows = records(table, notes)
    if table.having(ACROSS):
        found = []
        for column in table.having(ACROSS):
            for row in rows:
                text = table.sheet.cell(row.index, column.index)
                if text and tick(text) != "no":
                    field = "time" if is_clock_range(text) else "mark" if tick(text) else "activity"
                    found.append(row.copy(day=_when(column)[0], **{field: text}))
                    found[-1].columns[field] = column.index
        return found
    for row in rows:
        if not any(row[name] for name in ("period", "start", "time", "count", "activity")):
            table.skipped[row.index] = say("no periods")
    fill_down(rows, "day")
    return [row for row in rows if row.index not in table.skipped]
