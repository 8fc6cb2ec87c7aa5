"""Dates on which the timetable does not run as usual."""

from dataclasses import dataclass, field
from datetime import date

from .origin import Origin
from .week import Slot


@dataclass(frozen=True)
class Stretch:
    """A holiday or, if it has `bells`, some days with other clock times."""

    first: date
    last: date
    name: str = ""
    bells: tuple[tuple[Slot, int, int], ...] = ()  # a start and an end; a slot that is not here is not held
    origin: Origin | None = field(default=None, compare=False)
