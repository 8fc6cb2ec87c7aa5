"""Goes on without a bad cell, row or side table, so that it does not refuse the rest."""

from collections import defaultdict

from ..model import Origin
from ..notice import Notice
from ..text import plural, say
from .notes import Notes, Switch, some
from .table import Row, Table
from .words import plain

LEFT_OUT = say("{why} {what}")
_OPTIONS = {"stop": say("mend these rows first"), "skip": say("leave these rows out")}
# A row can do without these cells.
_OPTIONAL = {"room", "students", "pin", "capacity", "max_periods", "part_of", "day_off", "days_on"}


class Salvage:
    """What is left out of the next try at reading the tables."""

    def __init__(self, tables: list[Table], notes: Notes) -> None:
        self._tables = tables
        self.switch: Switch = notes.switch("bad_rows", _OPTIONS, "stop")
        is_edited = any(table.sheet.is_plain and table.kind == "lessons" for table in tables)
        self._may_try = self.switch.value == "skip" or not (self.switch.settled or is_edited or notes.exact)
        self._rows: dict[Origin, Notice] = {}
        self._cells: dict[Origin, Notice] = {}
        self.tables: dict[Table, Notice] = {}

    def leaves_out(self, faults: list[Notice], rows: list[Row]) -> bool:
        """Takes on these faults, if there is enough left without them."""
        optional = {row.origin(name) for row in rows for name in _OPTIONAL if name in row.columns}
        table_of = {
            (*t.sheet.origin()[:2], row + 1): t
            for t in self._tables
            if t.kind
            for row in (-1, *t.header_rows, *(line.row for line in t.lines))
        }
        found: dict[Table, dict[Origin, Notice]] = defaultdict(dict)
        for fault in faults:
            table = table_of.get(fault.origins[0][:3]) if fault.origins else None
            if not table or not self._may_try or table.kind == "settings":
                return False
            found[table][fault.origins[0]] = fault
        loads = {table for table in self._tables if table.kind == "lessons"} - self.tables.keys()
        for table, own in found.items():
            is_ours = (
                plain(table.sheet.stem) == table.kind
                and all(c.field for c in table.columns)
                and not self.switch.settled
            )
            cells = {
                at: fault
                for at, fault in own.items()
                if at in optional and not (is_ours or self.switch.settled)
            }
            bad = {at.row - 1 for at in own.keys() - cells.keys()}
            # Tables in our own form were written for us, so only a stray mistake is passed over in them.
            is_few = len(bad) * (10 if is_ours else 2) < len(table.lines) + is_ours or self.switch.settled
            if is_few and bad <= {line.row for line in table.lines}:
                self._cells |= cells
                self._rows |= {at: fault for at, fault in own.items() if at not in cells}
            elif is_ours or loads == {table}:
                return False
            else:
                self.tables[table] = next(iter(own.values()))
                loads.discard(table)
        return True

    def applied(self, rows: list[Row], notes: Notes) -> list[Row]:
        """The rows without what is left out."""
        if not self._rows and not self._cells:
            return rows
        notes.problems = [fault for fault in notes.problems if fault not in self._rows.values()]
        for row in rows:
            row.cells |= {name: "" for name in row.columns if row.origin(name) in self._cells}
        return [row for row in rows if not any(row.origin(name) in self._rows for name in ("", *row.columns))]

    def state(self, notes: Notes) -> None:
        """Asks about all that was left out. Faults of one kind on one sheet make one question."""
        for table, fault in self.tables.items():
            message = LEFT_OUT(why=fault.message, what=say("This table was left out."))
            notes.ask_unused(table.label, message, fault.origins[0], *fault.names)
        for faults, phrase in (
            (self._rows, plural("Row {rows} was left out.", "Rows {rows} were left out.", "rows")),
            (
                self._cells,
                plural(
                    "That cell of row {rows} was not used.", "That cell of rows {rows} was not used.", "rows"
                ),
            ),
        ):
            alike = defaultdict(list)
            for at in {at[:3] if faults is self._rows else at: at for at in reversed(faults)}.values():
                alike[at[:2], faults[at].message.template("en")].append(at)
            for first, *others in sorted(map(sorted, alike.values())):
                message = LEFT_OUT(
                    why=faults[first].message, what=phrase(rows=some(at.row for at in (first, *others)))
                )
                if self.switch.settled:
                    notes.guess(message, first, switch=self.switch)
                else:
                    notes.ask_unused(
                        f"{first.sheet or first.file} {first.row} {first.column}", message, first
                    )
