"""The records of a matrix: its rows that hold no lessons are passed over, and its totals are checked."""

from collections import defaultdict

from ...text import plural, say
from ..cells import as_number
from ..notes import Notes, some
from ..table import Row, Table
from .blanks import fill_teachers
from .lines import TOTALS
from .records import fill_down, state_filled

MATRIX = {
    "class": say("These columns were taken as classes: {names}."),
    "subject": say("These columns were taken as subjects: {names}."),
    "teacher": say("These columns were taken as teachers: {names}."),
}


def matrix_records(flat: Table, rows: list[Row], notes: Notes) -> list[Row]:
    """The rows that are lessons, with the blanks at the matrix's side filled in."""
    cells = [column for column in flat.columns if column.made.startswith("cells")]
    by_row: dict[int, list[Row]] = {row.index: [] for row in rows}
    for n, row in enumerate(rows):
        by_row[row.index] += [row] * any(column.cells[n] for column in cells)
    sides = list({row.index: row for row in reversed(rows)}.values())[::-1]
    names = {column.field for column in flat.columns if not column.places}
    _skip_rows_without_lessons(flat, by_row, names)
    if names & {"teacher", "teacher_code"}:
        fill_teachers(flat, sides, [row for row in sides if row.index not in flat.skipped], notes)
    for name in ("subject", "class", "semester", "programme"):
        filled = fill_down(sides, name) if name in names else []
        state_filled(flat, name, [row for row in filled if row.index not in flat.skipped], notes)
    lessons = []
    for side in (side for side in sides if side.index not in flat.skipped):
        for row in by_row[side.index]:
            row.cells |= {name: text for name, text in side.cells.items() if name in names}
            lessons.append(row)
    if (top := flat.made("top")) and top.field in MATRIX and lessons:
        notes.guess(
            MATRIX[top.field](names=some(row[top.field] for row in lessons)), flat.origin(flat.across[0][0])
        )
        _compare_totals(flat, lessons, top.field, notes)
    return lessons


def _sums(rows: list[Row]) -> dict[int, float]:
    """The periods in each column of the sheet."""
    sums: dict[int, float] = defaultdict(float)
    for row in rows:
        sums[row.columns.get("periods", -1)] += as_number(row["periods"]) or 0
    return sums


def _skip_rows_without_lessons(flat: Table, by_row: dict[int, list[Row]], names: set[str]) -> None:
    totals = max((row for row, why in flat.skipped.items() if why == TOTALS), default=max(by_row, default=0))
    sums = _sums([row for rows in by_row.values() for row in rows])
    for index, rows in by_row.items():
        is_named = any(flat.sheet.rows[index][: flat.across[0][0].index])
        own = _sums(rows)
        # A row of totals holds half of all that is in each of its columns.
        is_sum = len(by_row) > 2 + is_named and all(2 * n == sums[at] > 0 for at, n in own.items())
        if not rows:
            flat.skipped[index] = say("no periods")
        elif (not is_named and index > totals) or (is_sum and (not is_named or len(own) == len(sums) > 1)):
            flat.skipped[index] = TOTALS


def _compare_totals(flat: Table, lessons: list[Row], top: str, notes: Notes) -> None:
    """Asks where a total on the sheet differs from the sum of its column's cells."""
    totals = [row for row, why in flat.skipped.items() if why == TOTALS]
    names = {row.columns.get("periods", -1): row[top] for row in lessons}
    is_plain = all(as_number(row["periods"]) is not None for row in lessons)
    for column, ours in _sums(lessons).items() if is_plain and len(names) > 1 else ():
        stated = [number for row in totals if (number := as_number(flat.sheet.cell(row, column)))]
        if stated and ours not in (*stated, sum(stated)):
            message = say(
                "The sheet's total for {name} is {stated}, but its cells add up to {ours}. The cells were "
                "used.",
                name=names[column],
                stated=max(stated),
                ours=ours,
            )
            notes.doubt(f"total {names[column]}", message, flat.sheet.origin(totals[-1], column))


def complete_willingness(flat: Table, rows: list[Row], notes: Notes) -> list[Row]:
    """The rows of a matrix of ticks, which may have no periods, and subjects that nobody is ticked for."""
    for row in rows:
        if not row["subject"]:
            flat.skipped[row.index] = say("no class and no periods")
    rows = [row for row in rows if row["subject"]]
    if not flat.having("periods", "credits", "split"):
        rows = [row.copy(periods="1") for row in rows]
        notes.guess(
            say("There is no column of periods or credits, so each subject has one period a week."),
            flat.sheet.origin(),
        )
    if nobody := [row["subject"] for row in rows if row["teacher"] == "-"]:
        message = plural(
            "Nobody is ticked for {subjects}, so it has no teacher.",
            "Nobody is ticked for {subjects}, so they have no teacher.",
            "subjects",
            subjects=some(nobody),
        )
        notes.guess(message, flat.sheet.origin(), *nobody)
    return rows
