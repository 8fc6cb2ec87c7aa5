"""A person's day as the rules about its shape should see it, for the search.

Those rules read a day as one row of bits. A lens makes such a row of a day that is spent under several
bell schedules, and closes the period in which the person has lunch, so that it is no gap.
"""

from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ..bits import bits, mask_of
from ..model import Day

DayCount = Callable[[int, int, int], int]  # periods taught, periods open, the rule's value -> count


class Lens(NamedTuple):
    day: Day
    lunches: tuple[int, ...]  # for each, the periods in which it may be

    def focus(self, row: int, open_: int) -> tuple[int, int]:
        """The periods taught and the periods open, in order of time."""
        if not row:
            return row, open_
        line = self._line(row, open_)
        row, open_, *lunches = (
            mask_of(at for at, p in enumerate(line) if mask >> p & 1) for mask in (row, open_, *self.lunches)
        )
        for lunch in lunches:
            if free := lunch & open_ & ~row & (1 << row.bit_length()) - 1:
                open_ ^= 1 << free.bit_length() - 1
        return row, open_

    def _line(self, row: int, open_: int) -> list[int]:
        day = self.day
        if len(day.bells) == 1:
            return list(day.bells[0])
        taught = sorted(bits(row), key=lambda p: day.periods[p].start or 0)
        line = list(range(day.bell_of(taught[0]).start, taught[0] + 1))
        for one, other in pairwise(taught):
            if other in day.bell_of(one):
                line += range(one + 1, other + 1)
            else:
                waits = [day.within(bell, one, other) for bell in day.bells]
                line += [
                    *max(waits, key=lambda rows: ((mask_of(rows) & open_).bit_count(), len(rows))),
                    other,
                ]
        return line + list(range(taught[-1] + 1, day.bell_of(taught[-1]).stop))


@lru_cache(maxsize=1024)
def through(lens: Lens | None, count: DayCount) -> DayCount:
    return count if lens is None else lambda row, open_, value: count(*lens.focus(row, open_), value)
