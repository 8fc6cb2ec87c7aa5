"""A table's lines as records under our own column names."""

import re
from itertools import pairwise

from ...text import plural, say
from ..cells import as_number, is_formula_error, is_nothing
from ..notes import Notes, some
from ..table import Column, Row, Table
from ..titles import FIELD_TITLES
from ..words import ACROSS, IGNORE

SKIPPED = plural(
    "Row {rows} was not read as data: {reason}.", "Rows {rows} were not read as data: {reason}.", "rows"
)
AS_ABOVE = plural(
    "{column} is blank in row {rows}, and was taken from the row above.",
    "{column} is blank in rows {rows}, and was taken from the row above.",
    "rows",
)

_JOINED_BY = {"class": ", ", "day_off": ", ", "teacher": "; ", "teachers": " | ", "teaches": "; "}
_ADDED_UP = ("periods", "credits")
_DITTO = re.compile(r'"|\'\'|-\s?"\s?-|[\u201d\u3003]|sda\.?|s\.d\.a\.?|idem|ditto', re.IGNORECASE)


def records(table: Table, notes: Notes) -> list[Row]:
    """A record for each line."""
    sheet = table.sheet
    width = max((len(sheet.rows[row]) for row in table.header_rows), default=0)
    is_text = sheet.separator in (",", ";", "|") and width and not table.across
    beyond = [column for column in table.columns if is_text and column.index >= width and not column.field]
    used = [column for column in table.columns if column.field not in ("", IGNORE, ACROSS)]
    rows: list[Row] = []
    for n, line in enumerate(table.lines):
        if any(column.cells[n] for column in beyond):
            # An unquoted comma in a name has pushed every later cell to the right.
            notes.fault(
                say(
                    "This row has more cells than the header. If a name contains “{separator}”, put the "
                    "name in quotation marks.",
                    separator=sheet.separator,
                ),
                sheet.origin(line.row),
            )
            continue
        rows.append(_record(table, n, used, notes))
        _state_failed_formulas(rows[-1], notes)
    grid = {column.index for group in table.across for column in group}
    for at, column in sorted(sheet.uncalculated if grid else ()):
        if column in grid and at > min(table.header_rows, default=0) and at not in table.skipped:
            _state_failed_formulas(Row(sheet, at, {"cell": sheet.cell(at, column)}, {"cell": column}), notes)
    if not notes.exact and not sheet.is_plain:
        for above, row in pairwise(rows):
            dittos = [
                name for name, text in row.cells.items() if 0 < len(text) < 7 and _DITTO.fullmatch(text)
            ]
            row.cells |= {name: above.lines(name) for name in dittos}
    return rows


def _state_failed_formulas(row: Row, notes: Notes) -> None:
    for name, column in row.columns.items():
        text = row.cells[name]
        if is_formula_error(text) and not notes.exact:
            notes.fault(
                say(
                    "This cell shows the spreadsheet error {text}. Mend its formula, or type the value.",
                    text=text,
                ),
                row.origin(name),
            )
        elif not text and (row.index, column) in row.sheet.uncalculated:
            notes.fault(
                say(
                    "This cell has a formula that was saved without its value. Open the file in Excel and "
                    "save it again."
                ),
                row.origin(name),
            )


def _record(table: Table, n: int, columns: list[Column], notes: Notes) -> Row:
    line = table.lines[n]
    row = Row(table.sheet, line.row, {})
    for column in columns:
        name = column.field
        text, earlier = column.cells[n], row.lines(name)
        if not earlier:
            row[name] = text
            at = column.places[n] if column.places else column.index
            row.columns[name] = at if text else row.columns.get(name, at)
        elif name in _ADDED_UP and table.kind == "lessons":
            parts = [
                part for part in (earlier, text) if part and not is_nothing(part) and as_number(part) != 0
            ]
            row[name] = "+".join(parts) or earlier
        elif text and text != earlier and name in _JOINED_BY:
            row[name] = earlier + _JOINED_BY[name] + text
        elif text and text != earlier and not is_nothing(text):
            message = say(
                "The column “{column}” was not used where an earlier column already says whom the row is "
                "about.",
                column=column.label,
            )
            notes.ask_unused(f"{table.label}: {column.label}", message, table.origin(column))
    if "days" in line.headings and table.kind != "lessons" and not row["day"]:
        row["day"] = line.headings["days"]
    if table.kind == "availability" and not row["who"]:
        row["who"] = line.headings.get("teacher") or line.headings.get("class", "")
    return row


def fill_down(rows: list[Row], name: str) -> list[Row]:
    """Gives blank cells the value above them, and returns the rows that were changed."""
    changed = []
    above = ""
    for row in rows:
        if row[name]:
            above = row.lines(name)
        elif above:
            row[name] = above
            changed.append(row)
    return changed


def state_filled(table: Table, name: str, rows: list[Row], notes: Notes) -> None:
    if rows:
        message = AS_ABOVE(column=FIELD_TITLES[name], rows=some(row.index + 1 for row in rows))
        notes.guess(message, rows[0].column_origin(name))


def state_skipped(table: Table, notes: Notes) -> None:
    """Reports the rows that were not read as data, with the reason."""
    for reason in dict.fromkeys(table.skipped.values()):
        rows = sorted(row + 1 for row, why in table.skipped.items() if why == reason)
        notes.guess(SKIPPED(rows=some(rows), reason=reason), table.sheet.origin())
