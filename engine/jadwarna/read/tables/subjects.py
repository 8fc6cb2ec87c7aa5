"""Fills in what a lesson's row leaves out, from a list of subjects or a curriculum."""

from collections import defaultdict

from ...text import say
from ..layout.classes import same_year
from ..notes import Notes
from ..table import Row
from ..words import LOAD, squashed
from .names import name_key
from .rows import state_rows


class Subjects:
    def __init__(self, rows: list[Row]) -> None:
        self._rows = rows
        self._used: set[tuple[int, str]] = set()  # a row's identity, and a column
        self._at_odds: set[tuple[int, str]] = set()  # a code and a name that a lesson pairs differently
        self._listed = defaultdict(list)
        for row in rows:
            for key in {squashed(row["subject"]), squashed(row["code"])} - {""}:
                self._listed[key].append(row)

    def complete(self, row: Row, classes: list[str]) -> list[Row]:
        """The row, or a row for each of its `classes` if the curriculum gives them different periods."""
        if not self._rows and row["subject"]:
            return [row]
        found = self._listed.get(squashed(row["code"])) or self._listed.get(squashed(row["subject"]), [])
        if found and (not row["subject"] or squashed(row["subject"]) == squashed(found[0]["code"])):
            row["subject"] = found[0]["subject"]
        row["subject"] = row["subject"] or row["code"]
        if not found:
            return [row]
        for name in ("subject", "code", "day_off"):
            row[name] = row[name] or found[0][name]
        for name in ("subject", "code", "day_off", "semester", *LOAD):
            self._used |= {(id(each), name) for each in found[:200] if each[name] == row[name]}
        self._at_odds |= {
            (id(found[0]), name)
            for name in ("subject", "code")
            if squashed(found[0][name]) != squashed(row[name])
        }
        if any(row[name] for name in LOAD):
            return [row]
        loads = {name: self._load(found[:200], name, row["semester"]) for name in classes}
        return [row.copy(**load, **{"class": name}) for name, load in loads.items()] or [row]

    def _load(self, listed: list[Row], name: str, semester: str) -> dict[str, str]:
        """The periods for this class, else for its year, else for all, if the list has just one answer."""
        for fitting in (
            [row for row in listed if name_key("classes", row["class"]) == name_key("classes", name)],
            [row for row in listed if squashed(row["class"]) == squashed(name)],
            [row for row in listed if same_year(row["class"] or row["semester"], semester or name)],
            listed,
        ):
            if len({(row["periods"], row["credits"]) for row in fitting}) == 1:
                self._used |= {(id(row), field) for row in fitting for field in ("semester", *LOAD)}
                return {field: fitting[0][field] for field in LOAD}
        return {}

    def state_unused(self, notes: Notes) -> None:
        matched = {row for row, _ in self._used}
        used = self._used - self._at_odds
        state_rows(
            [row for row in self._rows if id(row) not in matched], say("no lesson has this subject"), notes
        )
        for name in ("subject", "code", "day_off", "semester", *LOAD):
            unused = [
                row for row in self._rows if id(row) in matched and row[name] and (id(row), name) not in used
            ]
            state_rows(unused, say("the lessons' own rows were followed"), notes, name)
