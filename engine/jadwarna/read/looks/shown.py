"""Reads names stored as numbers as they are displayed, and handles cells that the first release misread."""

from collections import defaultdict
from collections.abc import Iterator

from ...text import say
from ..cells import as_number
from ..notes import Notes, some
from ..sheet import Place, Sheet, one_line
from ..table import Column, Table
from ..words import ACROSS, field_of
from .marked import duplicate

_CELL_TEXT_OPTIONS = {"shown": say("As the cells show it"), "stored": say("As it was first read")}

# The columns that hold names, each with the kind of name. In any other, a number is a count or a time.
_NAMES = {
    **dict.fromkeys(("class", "part_of"), "class"),
    **dict.fromkeys(("room", "rooms"), "room"),
    **dict.fromkeys(("teacher", "teacher_code", "subject", "code", "teaches", "who", "for", ACROSS), "other"),
    **dict.fromkeys(("id", "tag", "other_tag", "parallel", "programme", ""), "label"),
}
_CLOCK_TIMES = ("start", "end", "time")


def as_shown(sheets: list[Sheet], tables: list[list[Table]], notes: Notes) -> list[Sheet]:
    """The sheets with names as displayed, such as 7.10 and 007. `tables` are those of each sheet.

    A project of the first release finds meetings by name, so it keeps the old names until the user agrees.
    """
    switch = notes.switch("cell_text", _CELL_TEXT_OPTIONS, "shown", earlier="stored")
    by_value = _matched_by_value(sheets, tables) if any(sheet.looks.shown for sheet in sheets) else set()
    result = []
    for sheet, own in zip(sheets, tables, strict=True):
        shown, former = sheet.looks.shown, sheet.looks.former
        names = {
            place: shown[place]
            for kind, places in (_names(own) if shown else ())
            for place in places
            if place in shown and (kind, shown[place]) not in by_value
        }
        clocks = {column.index for table in own for column in table.having(*_CLOCK_TIMES)}
        times = [(old, sheet.cell(*place)) for place, old in former.items() if place[1] in clocks]
        stored = {place: old for place, old in former.items() if place[1] not in clocks}
        changes = [(old, sheet.cell(*place)) for place, old in stored.items()]
        changes += [(sheet.cell(*place), new) for place, new in names.items()]
        changes += [(sheet.looks.former_name, sheet.name)] * bool(sheet.looks.former_name)
        is_stored, is_used = switch.value == "stored", any(table.kind for table in own)
        if is_used and (revised := times + ([] if is_stored else changes)):
            notes.revised(
                say("Cells are read as they show. Before, {changes}.", changes=_listed(revised)),
                sheet.origin(),
            )
        if is_used and is_stored and changes:
            notes.ask(
                say(
                    "When this project was first saved, {changes}. That reading is kept, though it may "
                    "confuse names.",
                    changes=_listed(changes),
                ),
                sheet.origin(),
                switch=switch,
            )
        result.append(_rewritten(sheet, stored if is_stored else names, is_stored) if changes else sheet)
    return result


def _rewritten(sheet: Sheet, texts: dict[Place, str], former_name: bool) -> Sheet:
    sheet = duplicate(sheet)
    for place, text in texts.items():
        sheet.put(*place, text)
    if former_name:
        sheet.name = sheet.looks.former_name or sheet.name
    return sheet


def _listed(changes: list[tuple[str, str]]) -> list[object]:
    pairs = some((one_line(old)[:60], one_line(new)[:60]) for old, new in changes)
    return [
        say("“{new}” was read as “{old}”", old=each[0], new=each[1]) if type(each) is tuple else each
        for each in pairs
    ]


def _names(tables: list[Table]) -> Iterator[tuple[str, list[Place]]]:
    """Each column of names and each header, with the kind of name that it holds."""
    for table in tables:
        shown, is_grid = (
            table.sheet.looks.shown,
            table.kind in ("availability", "week") and table.having(ACROSS),
        )
        if not is_grid:
            places = [(row, column.index) for row in table.header_rows for column in table.columns]
            yield "class" if table.having(ACROSS) else "label", places
        for column in table.columns:
            field = _field(table, column)
            if field in _NAMES and not (is_grid and field == ACROSS):
                places = [(line.row, column.index) for line in table.lines]
                if field in (ACROSS, ""):  # a code or a count; a count must not get its displayed unit
                    places = [place for place in places if as_number(shown.get(place, "0")) is not None]
                yield _NAMES[field], places


def _field(table: Table, column: Column) -> str:
    return column.field or field_of("timetable", column.header)


def _matched_by_value(sheets: list[Sheet], tables: list[list[Table]]) -> set[tuple[str, str]]:
    """The codes to match by value: shown as 007 in one column and 7 in another, but never both in one."""
    columns: dict[str, list[set[str]]] = defaultdict(list)
    for sheet, own in zip(sheets, tables, strict=True):
        for kind, places in _names(own):
            columns[kind].append({sheet.looks.shown.get(place) or sheet.cell(*place) for place in places})
    same = set()
    for kind, listed in columns.items():
        texts = set().union(*listed)
        apart = {text for each in listed for text in each if text[:1] == "0" and text.lstrip("0") in each}
        same |= {(kind, text) for text in texts - apart if text.isdecimal() and text.lstrip("0") in texts}
    return same
