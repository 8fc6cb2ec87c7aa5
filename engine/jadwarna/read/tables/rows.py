"""Reading row by row, so that every fault is listed with its cell."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from ...model import Origin
from ...text import Message, plural
from ..notes import CellError, Notes, some
from ..table import Row

WITHOUT_EFFECT = plural("No effect in row {rows}: {why}.", "No effect in rows {rows}: {why}.", "rows")

T = TypeVar("T")
_ENOUGH_FAULTS = 1000


@contextmanager
def at(row: Row, name: str, notes: Notes) -> Iterator[None]:
    """Catches a `CellError` in the block and records it as a fault in this cell."""
    try:
        yield
    except CellError as error:
        notes.fault(error.message, row.origin(name), *error.names)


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
