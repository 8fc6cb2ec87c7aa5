"""The bell schedule."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple


class Slot(NamedTuple):
    """A position in the week. `period` indexes `Day.periods`, so breaks are counted too."""

    day: int
    period: int


@dataclass(frozen=True)
class Period:
    """A row of the bell schedule. Times are minutes after midnight."""

    label: str
    start: int | None = None
    end: int | None = None
    activity: str = ""  # blank for teaching, else the name of a break or a ceremony
    long_name: str = ""
    shift: str = ""  # blank if it is for every class

    @property
    def shown(self) -> str:
        """The name shown to people. Files and projects refer to the period by its `label`."""
        return self.long_name or self.label


@dataclass(frozen=True)
class Day:
    name: str
    periods: tuple[Period, ...]
    long_name: str = ""

    @property
    def shown(self) -> str:
        """The name shown to people. Files and projects refer to the day by its `name`."""
        return self.long_name or self.name

    @cached_property
    def bells(self) -> tuple[range, ...]:
        """The rows of each bell schedule. There are several only where shifts run at the same time."""
        periods = self.periods
        changes = [p for p in range(1, len(periods)) if periods[p].shift != periods[p - 1].shift]
        timed = 0 < len(changes) < len({period.shift for period in periods}) and all(
            None not in (period.start, period.end) for period in periods
        )
        if not timed or all((periods[p].start or 0) >= (periods[p - 1].end or 0) for p in changes):
            changes = []
        return tuple(range(*ends) for ends in pairwise([0, *changes, len(periods)]))

    def bell_of(self, period: int) -> range:
        return next(bell for bell in self.bells if period in bell)

    def within(self, bell: range, after: int, before: int) -> list[int]:
        """The rows of a bell schedule that lie wholly between two rows, by the clock."""
        begins, ends = self.periods[after].end or 0, self.periods[before].start or 0
        return [
            p for p in bell if begins <= (self.periods[p].start or 0) and (self.periods[p].end or 0) <= ends
        ]


@dataclass(frozen=True)
class Week:
    days: tuple[Day, ...]
    cycle: tuple[str, ...] = ()  # the names of the weeks that take turns; empty if all weeks are alike

    @cached_property
    def several_bells(self) -> bool:
        return any(len(day.bells) > 1 for day in self.days)

    @cached_property
    def breaks(self) -> tuple[Slot, ...]:
        return tuple(
            Slot(d, p)
            for d, day in enumerate(self.days)
            for p, period in enumerate(day.periods)
            if period.activity
        )

    @cached_property
    def slots(self) -> tuple[Slot, ...]:
        """Every teaching slot, in order."""
        return tuple(
            Slot(d, p)
            for d, day in enumerate(self.days)
            for p, period in enumerate(day.periods)
            if not period.activity
        )

    @cached_property
    def _positions(self) -> dict[Slot, int]:
        return {slot: position for position, slot in enumerate(self.slots)}

    def period(self, slot: Slot) -> Period:
        return self.days[slot.day].periods[slot.period]

    def label(self, slot: Slot) -> str:
        """What files and projects call a row of the bell schedule."""
        period = self.period(slot)
        return period.label or period.activity

    def cover(self, start: Slot, length: int) -> tuple[Slot, ...]:
        """The slots that a meeting takes, stepping over breaks. Empty if it does not fit in the day.

        A meeting of no periods is a duty during a break, and takes that break.
        """
        if not length:
            return (start,) if start in self.breaks else ()
        first = self._positions.get(start)
        if first is None:
            return ()
        taken = self.slots[first : first + length]
        if len(taken) < length or taken[-1].day != start.day:
            return ()
        fits = not self.several_bells or taken[-1].period in self.days[start.day].bell_of(start.period)
        return taken if fits else ()
