"""Reads table files into a problem, and keeps the tables, rows, guesses and faults that were found."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice

from ..model import Problem
from ..notice import InputError, Notice, column_number, refusal
from ..text import Language, say
from . import limits
from .formats import read_sheets
from .layout.blocks import find_tables, tables_in
from .layout.copies import without_copies
from .layout.grids import availability_records, week_records
from .layout.loads import load_records, subject_records
from .layout.meetings import counted
from .layout.recognise import is_settings, recognise
from .layout.records import records, state_skipped
from .looks.seen import as_seen
from .notes import Guess, Notes, Switch, by_harm, listed_once, setting_key
from .plausibility import doubt_result
from .salvage import Salvage
from .sheet import Sheet
from .table import Row, Table
from .tables.assemble import assemble
from .tables.settings import read_choices, state_unused_choices
from .unused import state_unused
from .vocabulary import language_of
from .words import FIELDS, meant_by, squashed

_EMPTY_FILE = say("This file is empty.")
CORRECTED = say("“{old}” was corrected to “{new}”.")

_TRIES = 4  # leaving a row out can make a fault of another that names it
_RECORDS = {
    "subjects": subject_records,
    "availability": availability_records,
    "week": week_records,
}


@dataclass
class Survey:
    tables: list[Table]
    rows: dict[str, list[Row]]  # by kind of table, in their plain form as far as they could be read
    guesses: list[Guess]
    problems: list[Notice]
    draft: Problem | None  # as much as could be read, even if there are faults
    choices: dict[str, str]
    bad_rows: Switch | None  # leaves out the faulty rows, if there are any

    @property
    def problem(self) -> Problem | None:
        return None if self.problems else self.draft


def survey(files: Sequence[tuple[str, bytes]], notes: Notes, replacing: Sequence[str] = ()) -> Survey:
    """Reads table files. A table in a file named in `replacing` replaces the other tables of its kind."""
    tables = _tables(files, notes)
    unopened = bool(notes.problems)
    recognise(tables, notes)
    replaced = {table.kind for table in tables if table.sheet.file in replacing} - {"settings"}
    superseded = [table for table in tables if table.kind in replaced and table.sheet.file not in replacing]
    for table in superseded:
        table.kind = ""
    salvage = Salvage(tables, notes)
    tries = []
    for _ in range(_TRIES):
        trial = replace(notes, problems=[*notes.problems], guesses=[*notes.guesses])
        rows = _rows(tables, salvage, trial)
        settings, listed = list(rows["settings"]), [row for own in rows.values() for row in own]
        problem = None
        try:
            if not unopened or rows["lessons"]:
                problem = assemble(rows, _language(tables), trial)
                limits.check_problem(problem)
        except InputError as error:
            trial.problems += error.problems
        tries.append((rows, problem, trial))
        if not trial.problems or not salvage.leaves_out(trial.problems, listed):
            break
    if trial.problems or not (problem and problem.lessons):
        rows, problem, trial = tries[0]  # so that every fault is told
    else:
        salvage.state(trial)
        doubt_result(problem, tables, trial)
    state_unused([table for table in tables if table not in (*superseded, *salvage.tables)], problem, trial)
    if problem and not trial.problems:
        state_unused_choices(settings, trial)
    if (problem and not problem.lessons and not trial.problems) or not (
        unopened or any(t.kind == "lessons" for t in tables)
    ):
        _no_lessons(tables, trial)
    guesses = by_harm(trial.guesses)
    can_skip = any(at.row for fault in trial.problems for at in fault.origins) and not any(
        t.lacks for t in tables
    )
    return Survey(
        tables,
        rows,
        guesses,
        listed_once(trial.problems),
        problem,
        notes.choices,
        salvage.switch if can_skip else None,
    )


def _rows(tables: list[Table], salvage: Salvage, notes: Notes) -> dict[str, list[Row]]:
    """The records of all the tables, by kind."""
    rows: dict[str, list[Row]] = {kind: [] for kind in FIELDS}
    loads: dict[Table, list[Row]] = {}
    for table in tables:
        if sum(map(len, (*rows.values(), *loads.values()))) > 2 * limits.ROWS:
            raise table.sheet.refusal(limits.TOO_MANY_ROWS)
        if table.kind in ("", "timetable", "key") or (table.lacks and table.lines) or table in salvage.tables:
            continue
        if table.flat and table.kind == "lessons":
            loads[table] = load_records(table.flat, notes)
        else:
            rows[table.kind] += _RECORDS.get(table.kind, records)(table, notes)
        state_skipped(table, notes)
    for table, own in without_copies(loads, notes).items():
        rows["timetable" if table.flat and table.flat.has_times else "lessons"] += own
    rows["lessons"] += counted(rows["timetable"], notes)
    return {kind: salvage.applied(own, notes) for kind, own in rows.items()}


def take_answers(files: Sequence[tuple[str, bytes]], notes: Notes) -> list[tuple[str, bytes]]:
    """Adds to `notes` the choices from files that hold only choices, and returns those files."""
    answers = []
    for file in files:
        tables = tables_in(_sheets([file], Notes()), Notes())
        choices = _choices(tables)
        if choices and len(choices) == sum(len(table.lines) for table in tables):
            notes.choices |= choices
            answers.append(file)
    return answers


def _tables(files: Sequence[tuple[str, bytes]], notes: Notes) -> list[Table]:
    """Finds the files' tables. Settings affect how tables are found, so some steps are done twice."""
    first_look = Notes(earlier=notes.earlier, unpacked=notes.unpacked)
    sheets = _sheets(files, first_look)
    tables = list(
        islice((table for sheet in sheets for table in find_tables(sheet, first_look)), 2 * limits.FILES + 1)
    )
    if len(tables) > 2 * limits.FILES:
        raise refusal(limits.TOO_MANY_FILES)
    notes.choices = _choices(tables)
    if "encoding" in notes.choices:
        sheets = _sheets(files, notes)
    else:
        notes.problems += first_look.problems
        notes.guesses += first_look.guesses
    if (seen := as_seen(sheets, notes)) is not sheets:
        sheets, tables = seen, tables_in(seen, Notes())
        notes.choices = _choices(tables)  # a hidden row of the settings is no choice
    _correct_cells(sheets, notes)
    if any(key.startswith(("encoding", "column:", "cell:", "header_row:", "exact")) for key in notes.choices):
        tables = tables_in(sheets, notes)
    if any(_may_be_a_graph(table) for table in tables):
        tables = _with_graphs_as_lessons(sheets, tables, notes)
    return tables


def _choices(tables: list[Table]) -> dict[str, str]:
    return read_choices([row for table in tables if is_settings(table) for row in records(table, Notes())])


def _correct_cells(sheets: list[Sheet], notes: Notes) -> None:
    """Applies settings such as `cell: Sheet1: D12`, which correct a cell without changing the file."""
    by_key = {setting_key(f"cell: {sheet.label}"): sheet for sheet in sheets}
    for key, text in notes.choices.items():
        place, _, address = key.rpartition(":")
        found = re.fullmatch(r"([a-z]{1,2})([1-9]\d{0,4})", address)
        if place in by_key and found and int(found[2]) <= len(by_key[place].rows):
            notes.consulted.add(key)
            sheet, row = by_key[place], int(found[2]) - 1
            column = column_number(found[1]) - 1
            if (old := sheet.cell(row, column)) != text:
                notes.guess(CORRECTED(old=old, new=text), sheet.origin(row, column))
                sheet.put(row, column, text)


def _may_be_a_graph(table: Table) -> bool:
    cells = table.sheet.rows[table.lines[0].row] if table.lines else []
    return len(cells) > 2 and sum(cell in ("0", "1", "") for cell in cells) >= len(cells) - 1


def _with_graphs_as_lessons(sheets: list[Sheet], tables: list[Table], notes: Notes) -> list[Table]:
    """Finds the tables again. If none has lessons, incidence and adjacency matrices become lessons."""
    recognise(tables, Notes(notes.choices))
    if not any(
        "subject" in meant_by(c.header)
        for t in tables
        if t.kind == "lessons" and not t.lacks
        for c in t.columns
    ):
        from .graphs import matrices_as_lessons

        sheets = matrices_as_lessons(sheets, notes)
    return tables_in(sheets, notes)


def _sheets(files: Sequence[tuple[str, bytes]], notes: Notes) -> list[Sheet]:
    sheets: list[Sheet] = []
    cells = 0
    for name, data in files:
        try:
            found = read_sheets(name, data, notes)
            cells += found[-1].size if found else 0
            sheets += found
        except InputError as error:
            notes.problems += error.problems
        if cells > limits.CELLS:
            notes.problems += refusal(limits.TOO_MANY_CELLS, name).problems
            return []
    names = Counter(setting_key(sheet.name) for sheet in sheets if sheet.name)
    for sheet in sheets:
        sheet.shares_name = names[setting_key(sheet.name)] > 1
        if not any(map(any, sheet.rows)) and not sheet.name:
            notes.guess(_EMPTY_FILE, sheet.origin())
    return sheets


def _language(tables: list[Table]) -> Language:
    headers = [column.header for table in tables if table.kind == "lessons" for column in table.columns]
    return language_of(map(squashed, headers))


def _no_lessons(tables: list[Table], notes: Notes) -> None:
    for table in [table for table in tables if table.kind == "lessons"]:
        message = say(
            "There are no lessons yet. Add a row with a subject, a teacher, a class and its periods a week."
        )
        notes.fault(message, table.sheet.origin())
    if all(table.kind != "lessons" for table in tables):
        notes.problems += [guess.notice for guess in notes.guesses if guess.notice.message.says(_EMPTY_FILE)]
        notes.fault(
            say("There are no lessons. Add a table with the columns subject, teacher, class and periods."),
            None,
        )
