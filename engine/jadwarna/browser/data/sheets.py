"""Calls for showing the user's own sheets as they were read, and for correcting a cell of them."""

from ...model import Origin
from ...notice import column_letters
from ...read.layout.columns import column_switch
from ...read.salvage import LEFT_OUT
from ...read.survey import CORRECTED
from ...read.table import Table
from ...read.words import COLUMNS, FIELDS
from ...text import say
from ..calls import method
from ..session import Session
from .tables import data_of, switch_json, with_choices

_PAGE = 100
_WIDEST = 120


def _rows(table: Table) -> list[int]:
    """The table's filled rows, with the titles above it if it is the first on its sheet."""
    own = [*table.header_rows, *(line.row for line in table.lines), *table.skipped]
    first = min(own) if table.part > 1 else 0
    return [row for row in range(first, max(own, default=-1) + 1) if any(table.sheet.rows[row])]


@method
def sheet(session: Session, index: int, page: int) -> object:
    """One page of a sheet, with what each column and row was taken for."""
    data = data_of(session)
    if index >= len(data.sheets) or data.survey is None:  # the files have changed since the page asked
        return {"page": 0, "pages": 1, "columns": [], "rows": []}
    table = data.sheets[index]
    grid, rows, columns = table.sheet, _rows(table), table.columns[:_WIDEST]
    pages = max((len(rows) + _PAGE - 1) // _PAGE, 1)
    page = min(page, pages - 1)
    faults = {at: notice.message for notice in data.survey.problems for at in notice.origins}
    guesses = [guess.notice for guess in data.survey.guesses]
    faults |= {at: each.message for each in guesses if each.message.says(LEFT_OUT) for at in each.origins}
    corrected = {at for each in guesses if each.message.says(CORRECTED) for at in each.origins}
    roles = {line.row: "line" for line in table.lines if line.row not in table.skipped}
    roles |= dict.fromkeys(table.header_rows, "header")

    def cell(row: int, column: int) -> object:
        at, whole_row = grid.origin(row, column), faults.get(grid.origin(row))
        in_data = whole_row is not None and roles.get(row) == "line"
        return {
            "text": "" if (row, column) in grid.copies and at not in faults else grid.cell(row, column),
            "fault": faults.get(at) or (whole_row if in_data and column == columns[0].index else None),
            "open": at in corrected or at in faults or in_data,
        }

    return {
        "page": page,
        "pages": pages,
        "columns": [
            {
                "letter": column_letters(column.index + 1),
                "switch": switch_json(column_switch(table, column)) if table.kind in FIELDS else None,
            }
            for column in columns
        ],
        "rows": [
            {
                "number": row + 1,
                "role": roles.get(row, "skipped"),
                "why": table.skipped.get(row),
                "cells": [cell(row, column.index) for column in columns],
            }
            for row in rows[page * _PAGE : (page + 1) * _PAGE]
        ],
    }


@method
def locate(session: Session, origin: dict[str, str]) -> object:
    """Where the page shows a cell: in the editor for our own tables, else in one of the sheets."""
    at = Origin(origin["file"], origin["sheet"], int(origin["row"]), int(origin["column"]))
    data = data_of(session)
    if data.is_own and (kind := at.file.removesuffix(".csv")) in COLUMNS:
        names = dict(enumerate(COLUMNS[kind], 1))
        return {"kind": kind, "row": at.row - 2, "field": names.get(at.column, "")}
    found = [(n, table) for n, table in enumerate(data.sheets) if table.sheet.origin()[:2] == at[:2]]
    if not found:
        return None
    index, table = ([pair for pair in found if pair[1].origin().row <= at.row] or found[:1])[-1]
    return {
        "sheet": index,
        "page": sum(row < at.row - 1 for row in _rows(table)) // _PAGE,
        "address": f"{column_letters(at.column)}{at.row or ''}",
    }


@method
def correct(session: Session, index: int, address: str, text: str) -> None:
    data = data_of(session)
    setting = f"cell: {data.sheets[index].sheet.label}: {address}"
    session.set_files(with_choices(data.files, {setting: text}), say("correct a cell"))
