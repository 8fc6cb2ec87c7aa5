"""Names the sheets and columns that were not read, and asks about those that may matter."""

import re
from collections import Counter

from ..model import Origin, Problem
from ..text import plural, say
from .cells import as_number, tick
from .layout.columns import chosen_meaning, column_switch
from .layout.recognise import kind_switch
from .notes import Notes, some
from .table import Column, Table
from .times import weekday
from .words import IGNORE, plain

COLUMNS_ASIDE = plural(
    "The column {columns} is not needed, and was not used.",
    "The columns {columns} are not needed, and were not used.",
    "columns",
)
ONLY_IDENTIFIES = plural(
    "The column {columns} is used only to tell who or what is meant.",
    "The columns {columns} are used only to tell who or what is meant.",
    "columns",
)

_LISTS = ("teachers", "classes", "rooms", "subjects", "settings")
# These are looked up or compared, and are not themselves part of the school.
_IDENTIFIERS = {
    ("lessons", "staff_number"),
    ("lessons", "teacher_code"),
    ("classes", "code"),
    ("rooms", "code"),
}
_CLOCK = re.compile(r"(?<![\d.:])[012]?\d[.:][0-5]\d(?![\d.:])")
_SHORT = 60  # a longer cell is prose
_LARGEST_COUNT = 999  # a larger number is a year or a staff number


def state_unused(tables: list[Table], problem: Problem | None, notes: Notes) -> None:
    names = _names_in(problem) if problem else set()
    flats = [table.flat for table in tables if table.flat and table.kind == "lessons"]
    looked_up: set[object] = {
        key for flat in flats for column in flat.columns if column.field for key in column.key
    }
    headers = Counter(
        (table.kind, header) for table in tables for header in {c.header for c in table.columns}
    )
    repeated = {key for key, count in headers.items() if count > 1}
    for table in tables:
        if table.kind in ("", "timetable"):
            _state_table(table, names, notes)
        elif table.kind != "key" and not table.lacks:
            _state_columns(table, names, looked_up, repeated, notes)


def _names_in(problem: Problem) -> set[str]:
    names = [each.name for listed in (problem.teachers, problem.classes, problem.rooms) for each in listed]
    return set(map(plain, [*names, *(lesson.subject for lesson in problem.lessons)])) - {""}


def _speaks_of_time(text: str) -> bool:
    words = plain(text[:300]).split()
    return bool(_CLOCK.search(text[:300])) or any(
        len(word) > 3 and weekday(word) is not None for word in words
    )


def _state_table(table: Table, names: set[str], notes: Notes) -> None:
    sheet = table.sheet
    origin = Origin(sheet.file, sheet.name, table.origin().row if table.part > 1 else 0)
    switch = kind_switch(table)
    switch = switch._replace(settled=bool(notes.chosen(switch.setting)))
    cells = {text for line in table.lines[:500] for text in sheet.rows[line.row] if 0 < len(text) < _SHORT}
    if table.kind:
        notes.guess(
            say(
                "This has days and periods, so it was taken for a finished timetable and not read as lessons."
            ),
            origin,
            switch=switch,
        )
    elif sheet.hidden:
        notes.guess(say("This sheet is hidden and was not used."), origin, switch=switch)
    elif table.lacks:
        notes.ask(
            say("This table was not used, because it has no column for {columns}.", columns=table.lacks),
            origin,
            switch=switch,
        )
    elif len(table.header_rows) + len(table.lines) > 1 and any(
        plain(text) in names or _speaks_of_time(text) for text in cells
    ):
        notes.ask(
            say(
                "This sheet speaks of your teachers, classes or times, but it was not understood and was "
                "not used. What is it?"
            ),
            origin,
            switch=switch,
        )
    else:
        notes.guess(say("This does not look like timetable data and was not used."), origin, switch=switch)


def _state_columns(
    table: Table, names: set[str], looked_up: set[object], repeated: set[tuple[str, str]], notes: Notes
) -> None:
    aside, identifiers = [], []
    unused = [c for c in table.columns if c.field in ("", IGNORE) and c not in looked_up and table.values(c)]
    doubtful = [c for c in unused if not chosen_meaning(table, c, notes) and _may_matter(table, c, names)]
    # A clerk's sheet has many columns for other ends. One question does for those that name no time.
    plain_ones = [column for column in doubtful if not any(map(_speaks_of_time, set(column.cells)))]
    together = plain_ones if len(plain_ones) > 2 else []
    if together:
        message = say(
            "The columns {columns} were not used. If the timetable should heed one, say what it is.",
            columns=some(f"“{column.label}”" for column in together),
        )
        notes.ask_unused(f"columns of {table.scope}", message, table.origin(together[0]))
    for column in filter(table.values, table.columns):
        if (table.kind, column.field) in _IDENTIFIERS:
            identifiers.append(column)
        if column not in unused or column in together:
            continue
        switch = column_switch(table, column)._replace(settled=bool(chosen_meaning(table, column, notes)))
        if (table.kind, column.header) in repeated and column.header:  # one answer for all the sheets
            switch = switch._replace(setting=f"column: {column.header}")
        if column in doubtful:
            example = next(filter(_speaks_of_time, table.values(column)), table.values(column)[0])[:_SHORT]
            message = say(
                "The column “{column}” was not used. It holds “{example}”, for example. Should the "
                "timetable heed it?",
                column=column.label,
                example=example,
            )
            notes.ask(message, table.origin(column), switch=switch)
        elif column.field:
            aside.append(column)
        else:
            notes.guess(
                say("The column “{column}” was not used.", column=column.label),
                table.origin(column),
                switch=switch,
            )
    for phrase, columns in ((COLUMNS_ASIDE, aside), (ONLY_IDENTIFIES, identifiers)):
        if columns:
            labels = [say("“{text}”", text=column.label) for column in columns]
            notes.guess(phrase(columns=labels), table.sheet.origin())


def _may_matter(table: Table, column: Column, names: set[str]) -> bool:
    """Whether an unused column may affect the timetable. In `_LISTS`: only times, counts, ticks or names."""
    values = set(table.values(column))
    if any(map(_speaks_of_time, values)):
        return True
    if (
        column.field == IGNORE
        or (column.share("rising") and not column.meant)
        or (column.share("constant") and not column.share("sparse", "words", "person"))
    ):
        return False
    return table.kind not in _LISTS or any(
        plain(text) in names or tick(text) == "yes" or 0 < (as_number(text) or 0) <= _LARGEST_COUNT
        for text in values
    )
