"""Reading row by row, so that every fault is listed with its cell."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from ...model import Origin
from ...text import Message, plural
from ..notes import CellError, Notes, some
from ..table import Row

WITHOUT_EFFECT = plural("No effect in row {rows}: {why}.", "No effect in rows {rows}: {why}.", "rows")

T = TypeVar("T")
_ENOUGH_FAULTS = 1000


class at:
    """Catches a `CellError` in the block and records it as a fault in this cell."""

    def __init__(self, row: Row, name: str, notes: Notes) -> None:
        self.row, self.name, self.notes = row, name, notes

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> bool:
        if error is None or not isinstance(error, CellError):
            return False
        self.notes.fault(error.message, self.row.origin(self.name), *error.names)
        return True


def each_row(rows: list[Row], read: Callable[[Row], T], notes: Notes) -> list[T]:
    """The results of `read` for the rows without faults."""
    found = []
    for row in rows:
        before = len(notes.problems)
        if before > _ENOUGH_FAULTS:
            break
        result = read(row)
        if len(notes.problems) == before:
            found.append(result)
    return found


def state_rows(rows: Iterable[Row], why: Message, notes: Notes, name: str = "") -> None:
    """Reports rows, or their cells in one column, that have no effect and are harmless."""
    numbers: dict[Origin, list[int]] = {}
    for row in rows:
        numbers.setdefault(row.column_origin(name), []).append(row.index + 1)
    for origin, listed in numbers.items():
        notes.guess(WITHOUT_EFFECT(rows=some(listed), why=why), origin)
