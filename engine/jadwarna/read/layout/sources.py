"""The user's answers to "Which column is the teacher?", and the question itself."""

from collections.abc import Iterator

from ...text import Message, say
from ..notes import Notes, Switch, setting_key
from ..table import Column, Table
from ..words import FIELDS, IGNORE
from .columns import chosen_meaning, field_meant
from .reshape import combined, constant

WHICH_COLUMN = {
    "subject": say("Which column is the subject?"),
    "teacher": say("Which column is the teacher?"),
    "class": say("Which column is the class?"),
    "periods": say("Which column is the periods a week?"),
}
NONE = "-"
_MADE = {
    "top": say("The headers across the top"),
    "cells": say("The cells of the grid"),
    "heading": say("The headings above the rows"),
    "sheet": say("The sheet's name"),
}
_EXAMPLE_LENGTH = 28


def chosen_splits(table: Table, notes: Notes) -> Iterator[tuple[Column, str]]:
    """The columns that the user wants split, each with its separator, or `no`."""
    for column in table.columns if notes.choices else ():
        names = [column.name] if column.made else [column.name, column.label]
        if separator := table.chosen(notes, "split_cell", *names):
            yield column, separator


def take_sources(flat: Table, notes: Notes) -> frozenset[str]:
    """Gives columns the meanings that the user chose. Returns those for which she named the source."""
    for column in flat.columns:
        column.field = field_meant("lessons", chosen_meaning(flat, column, notes))
    settled = set()
    for name in FIELDS["lessons"] if notes.choices else ():
        written = flat.chosen(notes, "source", name)
        found: list[Column | None] = [column_called(flat, each) for each in written.split(" + ")]
        if written.startswith("="):
            found = [constant(flat, written[1:].strip())]
        if written == NONE or all(found):
            columns = list(filter(None, found))
            for column in flat.having(name):
                column.field = ""
            if len(columns) > 1:
                for column in columns:
                    column.field = IGNORE
                columns = [combined(columns)]
            flat.columns += [column for column in columns if column not in flat.columns]
            for column in columns:
                column.field = name
            settled |= {
                name,
                *{"class": ("semester", "programme"), "teacher": ("teacher_code",)}.get(name, ()),
            }
    return frozenset(settled)


def column_called(flat: Table, name: str) -> Column | None:
    """The column with this letter or name, or else with this header."""
    wanted = setting_key(f":{name}") if name else None
    by_name = (column for column in flat.columns if setting_key(f":{column.name}") == wanted)
    by_header = (column for column in flat.columns if setting_key(f":{column.header}") == wanted)
    return next(by_name, None) or next(by_header, None)


def described(column: Column) -> Message:
    """A column as the user knows it, with some of its own cells."""
    if column.made.startswith("="):
        return say("Every row has “{text}”", text=column.made[1:])
    name, _, looked_up = column.name.partition(" > ")
    whole, _, part = name.partition(".")
    made = _MADE.get("heading" if whole.endswith("heading") else whole.rstrip(" 0123456789"))
    title = made or (
        say("“{text}”", text=column.header)
        if column.header and column.name == whole
        else say("Column {letter}", letter=whole)
    )
    title = say("{column}, part {n}", column=title, n=part) if part else title
    title = say("{column}, looked up in the key", column=title) if looked_up else title
    texts = list(
        dict.fromkeys(" ".join(text.split())[:_EXAMPLE_LENGTH] for text in column.cells[:200] if text)
    )
    return say("{column}: {examples}", column=title, examples=" · ".join(texts[:3]) + "…" * (len(texts) > 3))


def ask_source(flat: Table, name: str, likely: list[Column], notes: Notes) -> None:
    """Asks which of these columns is `name`. The first is the one in use."""
    options = {column.name: described(column) for column in likely} | {NONE: say("None of these")}
    switch = Switch(f"source: {flat.scope}: {name}", likely[0].name, options)
    Notes(guesses=flat.guesses).ask(WHICH_COLUMN[name], flat.origin(likely[0]), switch=switch)
