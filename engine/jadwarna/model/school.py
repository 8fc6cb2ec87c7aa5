"""Who teaches what to whom, and where."""

from dataclasses import dataclass, field
from math import inf
from typing import NamedTuple

from .origin import Origin


@dataclass(frozen=True)
class Teacher:
    name: str
    code: str = ""
    max_periods: int | None = None  # per week
    teaches: tuple[str, ...] = ()


@dataclass(frozen=True)
class SchoolClass:
    """A year, a class or a divided group. A lesson for it takes up every class that is part of it."""

    name: str
    students: int = 0
    room: str = ""
    part_of: tuple[str, ...] = ()


@dataclass(frozen=True)
class Room:
    name: str
    type: str = ""
    capacity: int | None = None
    campus: str = ""
    at_once: int = 1  # how many meetings it holds at a time; they share its seats
    parts: tuple[str, ...] = ()  # for a suite: the rooms that one meeting takes together

    @property
    def occupies(self) -> tuple[str, ...]:
        return self.parts or (self.name,)

    @property
    def seats(self) -> float:
        """Its capacity, or infinity if none is stated."""
        return inf if self.capacity is None else self.capacity


class Pin(NamedTuple):
    """One meeting of a lesson is on this day and, if `period` is given, starts in that slot."""

    day: int
    period: int | None = None


@dataclass(frozen=True)
class Lesson:
    """A weekly load, taught in meetings whose lengths are `split`."""

    id: str
    subject: str
    teachers: tuple[str, ...]  # all of them teach it together
    classes: tuple[str, ...]  # all of them attend together
    split: tuple[int, ...]
    split_stated: bool = True  # if not, the engine may choose another split of the same periods
    teacher_choices: tuple[str, ...] = ()  # the engine adds `choose` of these to `teachers`
    rooms: tuple[str, ...] = ()  # each meeting needs one of these; empty if it needs no room
    students: int = 0  # its room must hold this many
    tags: tuple[str, ...] = ()
    pins: tuple[Pin, ...] = ()  # each needs a meeting of its own, whichever fits
    parallel: str = ""
    code: str = ""
    credits: float = 0
    programme: str = ""
    semester: str = ""
    origin: Origin | None = field(default=None, compare=False)
    choose: int = 1
    weeks: tuple[int, ...] = ()  # of the cycle; empty for every week
    any_week: bool = False  # it is taught in one week of the cycle, which the engine chooses
    duty: bool = False  # a turn of supervision, with one pin and no class. In a break its split is (0,)

    @property
    def periods(self) -> int:
        return sum(self.split)

    @property
    def load(self) -> int:
        """The periods that count towards a teacher's weekly maximum."""
        return 0 if self.duty else self.periods

    def has(self, tag: str) -> bool:
        """Whether a rule that is narrowed to this tag or subject counts the lesson. Blank counts all."""
        return not tag or tag in self.tags or tag == self.subject


def default_split(periods: int, longest: int) -> tuple[int, ...]:
    """Double periods, with an odd period joined to the first: 3, 2+2, 3+2, 2+2+2."""
    if longest == 1 or periods == 1:
        return (1,) * periods
    doubles, odd = divmod(periods, 2)
    if odd and longest >= 3:
        return (3,) + (2,) * (doubles - 1)
    return (2,) * doubles + (1,) * odd
