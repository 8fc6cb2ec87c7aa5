"""Leaves out a table that says again what another has said: a recap, a draft, or another view."""

from ...text import say
from ..notes import Notes
from ..table import Row, Table
from ..times import day_key
from ..words import squashed
from .meetings import when

_OPTIONS = {"skip": say("a copy, to leave out"), "add": say("more lessons, to add")}
_MOSTLY = 0.6


def without_copies(loads: dict[Table, list[Row]], notes: Notes) -> dict[Table, list[Row]]:
    """The tables to use. Of two that overlap: the one with teachers, or far more rows, or the first."""
    most = max(map(len, loads.values()), default=0)
    seen: dict[object, str] = {}
    kept = set()
    for table in sorted(
        loads,
        key=lambda t: (
            not any(row["teacher"] for row in loads[t]),
            4 * len(loads[t]) < most,
            not (t.flat and t.flat.is_sure),
            2 * len(loads[t]) < most,
        ),
    ):
        marks = list(map(_marks, loads[table])) if len(loads) > 1 else []
        repeated = [seen[found[0]] for own in marks if (found := [mark for mark in own if mark in seen])]
        if len(repeated) > 2 and len(repeated) >= _MOSTLY * len(marks):
            switch = notes.switch("repeated_sheet", _OPTIONS, "skip", table.label)
            message = say(
                "{n} of the {total} lessons here are also in {other}. Taken as: {reading}.",
                n=len(repeated),
                total=len(marks),
                other=repeated[0],
                reading=switch.reading,
            )
            notes.ask(message, table.sheet.origin(), switch=switch)
            if switch.value == "skip":
                continue
        kept.add(table)
        seen = {mark: table.label for own in marks for mark in own} | seen
    return {table: rows for table, rows in loads.items() if table in kept}


def _marks(row: Row) -> list[tuple[str, ...]]:
    """What no other table should say too: this class's subject or teacher, or what it does at this time."""
    term = row["semester"] * (len(row["semester"]) > 4)  # Ganjil is not Genap
    taught = [(squashed(row["teacher"]), row["periods"], row["credits"])] * bool(row["teacher"])
    what = [(day_key(row["day"]), when(row))] if row["day"] else [(squashed(row["subject"]),), *taught]
    return [(squashed(name), term, *each) for name in row["class"].split(",") for each in what]
