"""Reads a workbook as the user sees it: without hidden or struck cells, and with numbers as displayed."""

from collections.abc import Callable
from contextlib import suppress
from itertools import islice

from ...notice import InputError, Notice
from ...text import Message, say
from .. import limits
from ..layout.blocks import find_tables
from ..layout.recognise import recognise
from ..notes import Notes, setting_key, some
from ..sheet import NOWHERE, Looks, Sheet
from ..table import Row, Table
from ..words import ACROSS
from .marked import Marks, address, cancelled, lost, places_named, quoted, without
from .shown import as_shown

_MARKED = {
    "hidden": say("Hidden in this sheet: {places}."),
    "struck": say("Struck through in this sheet: {places}."),
}
_MARKED_OPTIONS = {"skip": say("Leave it out"), "use": say("Read it with the rest")}

# The essential columns of a table. Any column of a set can replace the others in that set.
_ESSENTIALS = (
    {"subject", "code"},
    {"teacher", "teacher_code", "who"},
    {"class", "semester", "programme"},
    {"periods", "credits", "split", "period", "start", "time", "count", "status"},
    {"day"},
    {ACROSS},
)


def as_seen(sheets: list[Sheet], notes: Notes) -> list[Sheet]:
    """Applies the user's choices in `notes` to the sheets. Returns the same list if no sheet has `Looks`."""
    if all(sheet.looks == Looks() for sheet in sheets):
        return sheets
    sheets, tables = list(sheets), _tables(sheets, notes)
    for name in _MARKED:
        _settle(name, sheets, tables, notes)
    for n, sheet in enumerate(sheets):
        if _is_used(tables, n, sheet):
            _state_remarks(sheet, notes)
    return as_shown(sheets, tables, notes)


def beyond_doubt(sheets: list[Sheet], read: Callable[[list[Sheet]], list[Row]]) -> list[Row]:
    """Reads a finished timetable's rows. Refuses it if hidden or struck cells would change the result."""
    using = Notes(dict.fromkeys(_MARKED, "use"))
    # Each row of our own list is one meeting of a lesson, whatever a filter shows of them.
    ours = {setting_key(f"hidden: {sheet.label}"): "use" for sheet in sheets if sheet.is_plain}
    skipping = Notes(dict.fromkeys(_MARKED, "skip") | ours)
    if not any(sheet.looks.hidden or sheet.looks.struck for sheet in sheets):
        return read(as_seen(sheets, using))
    whole = None
    with suppress(InputError):
        whole = read(as_seen(sheets, using))
    try:
        rows = read(as_seen(sheets, skipping))
    except InputError:
        if whole is None:
            raise
        rows = []
    if whole is not None and _said(rows) == _said(whole):
        return rows
    read_from = {row.sheet.name for row in (*rows, *(whole or ()))}
    raise InputError(
        Notice(
            say(
                "{marked} It is not clear whether this is part of the timetable. Delete it, or show it like "
                "the other cells, and save the file again.",
                marked=_named(name, sheet)[0],
            ),
            origins=(sheet.origin(),),
        )
        for sheet in sheets
        for name in _MARKED
        if sheet.name in read_from and _marks(name, sheet)
    )


def _said(rows: list[Row]) -> list[dict[str, str]]:
    return [{name: text for name, text in row.cells.items() if text} for row in rows]


def _marks(name: str, sheet: Sheet) -> Marks:
    return sheet.looks.hidden if name == "hidden" else sheet.looks.struck


def _named(name: str, sheet: Sheet) -> tuple[Message, list[str]]:
    places, texts = places_named(sheet, _marks(name, sheet))
    return _MARKED[name](places=places), texts


def _tables(sheets: list[Sheet], notes: Notes) -> list[list[Table]]:
    """Finds and recognises each sheet's tables, without reporting anything to the user."""
    quiet = Notes(notes.choices, notes.earlier)
    tables = [find_tables(sheet, quiet) for sheet in sheets]
    recognise(list(islice((table for own in tables for table in own), 2 * limits.FILES)), quiet)
    return tables


def _settle(name: str, sheets: list[Sheet], tables: list[list[Table]], notes: Notes) -> None:
    """Asks about the hidden or the struck cells. If they are skipped, replaces the sheet in `sheets`."""
    cuts = {
        n: without(sheet, tables[n], sheet.looks.hidden if name == "hidden" else cancelled(sheet, tables[n]))
        for n, sheet in enumerate(sheets)
        if lost(sheet, _marks(name, sheet))
    }
    after = _tables([cuts.get(n, sheet) for n, sheet in enumerate(sheets)], notes) if cuts else []
    for n, cut in cuts.items():
        sheet = sheets[n]
        needed = not _is_adjacency(cut) if _is_adjacency(sheet) else _is_needed(tables[n], after[n])
        switch = notes.switch(name, _MARKED_OPTIONS, "use" if needed else "skip", sheet.label, earlier="use")
        if _is_used(tables, n, sheet) or _is_used(after, n, sheet):
            marked, texts = _named(name, sheet)
            phrase = (
                say("{marked} This was left out. Is it part of the timetable?")
                if switch.value == "skip"
                else say(
                    "{marked} The table is not whole without it, so it was read with the rest. Is it part "
                    "of the timetable?"
                )
                if needed
                else say("{marked} This was read with the rest. Is it part of the timetable?")
            )
            chosen = say("{marked} You chose: {choice}.", marked=marked, choice=switch.reading)
            notes.ask(
                chosen if switch.settled else phrase(marked=marked),
                sheet.origin(),
                *texts[:50],
                switch=switch,
            )
        if switch.value == "skip":
            sheets[n], tables[n] = cut, after[n]


def _is_used(tables: list[list[Table]], n: int, sheet: Sheet) -> bool:
    """Whether the sheet will be read. If no sheet has lessons, any visible one may be a graph's matrix."""
    if any(table.kind not in ("", "timetable") for table in tables[n]):
        return True
    return not sheet.hidden and all(table.kind != "lessons" for own in tables for table in own)


def _is_needed(before: list[Table], after: list[Table]) -> bool:
    """Whether the sheet's main table would lose nearly all its rows, or a column that it needs."""
    main = max(
        (table for table in before if table.kind and not table.lacks),
        key=lambda table: len(table.lines),
        default=None,
    )
    if main is None or not main.lines:
        return False
    # A filter that was left on can hide nearly every row.
    left = [
        t
        for t in after
        if t.kind == main.kind and 10 * len(t.lines) > len(main.lines) and _is_sure(t) >= _is_sure(main)
    ]
    return not any(
        all(table.having(*fields) for fields in _ESSENTIALS if main.having(*fields)) for table in left
    )


def _is_sure(table: Table) -> bool:
    return bool(table.flat and table.flat.is_sure)


def _is_adjacency(sheet: Sheet) -> bool:
    """Whether the sheet has a sound adjacency matrix, which hiding a row without its column spoils."""
    from ..graphs.matrix import find_matrix

    matrix = find_matrix(sheet, notes := Notes())
    return bool(matrix and not matrix.courses and not notes.problems)


def _state_remarks(sheet: Sheet, notes: Notes) -> None:
    remarks = [(place, quoted(text)) for place, text in sheet.looks.remarks if text.strip()]
    if comments := [f"{address(place)} ({text})" for place, text in remarks if place != NOWHERE]:
        notes.guess(
            say("Comments on cells have no effect on the timetable: {comments}.", comments=some(comments)),
            sheet.origin(),
        )
    if texts := [text for place, text in remarks if place == NOWHERE]:
        notes.guess(
            say("Text boxes have no effect on the timetable: {texts}.", texts=some(texts)), sheet.origin()
        )
