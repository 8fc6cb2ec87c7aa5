"""What a blank cell in a teaching load means: the same as above, or nothing."""

from itertools import pairwise

from ...text import plural, say
from ..notes import Notes, some
from ..table import Row, Table
from ..titles import FIELD_TITLES
from ..words import LOAD, meant_by
from .records import fill_down, state_filled

_BLANK_OPTIONS = {"above": say("the same as above"), "empty": say("not filled in")}
_BLANK_TEACHER_OPTIONS = {"above": say("the same as above"), "nobody": say("nobody named yet")}


def _is_grouped(rows: list[Row], name: str) -> bool:
    """Whether a column's value is written once for several rows, so that a blank means "as above"."""
    repeats = sum(
        bool(below[name]) and above[name] == below[name] and not below.is_copy(name)
        for above, below in pairwise(rows)
    )
    return bool(rows[0][name]) and repeats * 4 < sum(not row[name] for row in rows)


def _is_indented(row: Row, name: str) -> bool:
    """Whether the cells left of this column are blank in this row, but not in the row above."""
    column = row.columns.get(name, 0)
    return not any(row.sheet.rows[row.index][:column]) and any(row.sheet.rows[row.index - 1][:column])


def fill_teachers(table: Table, rows: list[Row], lessons: list[Row], notes: Notes) -> None:
    blanks = [row for row in lessons if not row["teacher"] and not row["teacher_code"]]
    columns = [column for column in table.having("teacher", "teacher_code") if column.index >= 0]
    if not columns or not blanks or len(blanks) == len(rows):
        return
    subjects = table.having("subject")
    leads = not subjects or columns[0].index < subjects[0].index
    with_subject = all(not row["subject"] for row in blanks)
    grouped = _is_grouped(rows, columns[0].field) and (leads or with_subject)
    numbered = any(table.sheet.cell(row.index, columns[0].index) for row in blanks)  # with a staff number
    default = "above" if (table.across and leads) or grouped or numbered else "nobody"
    switch = notes.switch("blank_teacher", _BLANK_TEACHER_OPTIONS, default, table.label)
    numbers = some(row.index + 1 for row in blanks)
    message = plural(
        "There is no teacher in row {rows}. Taken as: {reading}.",
        "There is no teacher in rows {rows}. Taken as: {reading}.",
        "rows",
        rows=numbers,
        reading=switch.reading,
    )
    notes.guess(message, table.sheet.origin(column=columns[0].index), switch=switch)
    if switch.value == "above":
        _from_below(table, rows)
        for above, row in pairwise(rows):
            if not row["teacher"] and not row["teacher_code"]:
                row["teacher"], row["teacher_code"] = above.lines("teacher"), above["teacher_code"]


def _from_below(table: Table, rows: list[Row]) -> None:
    """Fills a blank teacher from the next row, where a row starts a new number and the next does not."""
    numbers = [column.index for column in table.columns[:1] if "serial" in meant_by(column.header)]
    for column in numbers:
        for row, below in pairwise(rows):
            starts = table.sheet.cell(row.index, column) and (row.index, column) not in table.sheet.copies
            goes_on = not table.sheet.cell(below.index, column) or (below.index, column) in table.sheet.copies
            if starts and goes_on and not row["teacher"] and not row["teacher_code"]:
                row["teacher"] = below.lines("teacher")


def fill_grouped(table: Table, rows: list[Row], name: str, notes: Notes) -> None:
    blanks = [row for row in rows if not row[name] and not (name == "subject" and row["code"])]
    if all(column.index < 0 for column in table.having(name)) or not blanks or len(blanks) == len(rows):
        return
    if name in ("semester", "programme") and all(len(row["class"]) > 2 for row in blanks):
        return
    # A single blank is probably a mistake, unless the cells to its left are blank too.
    grouped = _is_grouped(rows, name) and (len(blanks) > 1 or _is_indented(blanks[0], name))
    # Or unless the row goes on from the one above: the same teacher and load, for another class.
    pairs = [(above, row) for above, row in pairwise(rows) if not row[name] and name == "subject"]
    grouped |= len(pairs) == len(blanks) and all(
        row["teacher"]
        and above["class"] != row["class"]
        and all(above[n] == row[n] for n in ("teacher", *LOAD))
        for above, row in pairs
    )
    switch = notes.switch(f"blank_{name}", _BLANK_OPTIONS, "above" if grouped else "empty", table.label)
    numbers = some(row.index + 1 for row in blanks)
    message = plural(
        "{column} is blank in row {rows}. Taken as: {reading}.",
        "{column} is blank in rows {rows}. Taken as: {reading}.",
        "rows",
        column=FIELD_TITLES[name],
        rows=numbers,
        reading=switch.reading,
    )
    notes.guess(message, table.sheet.origin(column=table.having(name)[0].index), switch=switch)
    if switch.value == "above":
        fill_down([row for row in rows if row[name] or not (name == "subject" and row["code"])], name)


def fill_periods(table: Table, rows: list[Row], notes: Notes) -> None:
    """Copies the periods from the row above, where a subject is written once for several classes."""
    filled = []
    for above, row in pairwise(rows):
        inherited = not table.sheet.cell(row.index, row.columns.get("subject", -1)) or row.is_copy("subject")
        if inherited and row["subject"] == above["subject"] != "" and not any(row[name] for name in LOAD):
            row.cells |= {name: above[name] for name in (*LOAD, "code")}
            filled += [row] if any(row[name] for name in LOAD) else []
    state_filled(table, "periods", filled, notes)
