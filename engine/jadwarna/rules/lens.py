"""A person's day as the rules about its shape should see it, for the search.

Those rules read a day as one row of bits. A lens makes such a row of a day that is spent under several
bell schedules, and closes the period in which the person has lunch, so that it is no gap.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, partial

from ..bits import lowest
from ..wasm import translatable
from .grid import Clock

DayCount = Callable[[int, int, int], int]  # periods taught, periods open, the rule's value -> count


@dataclass(frozen=True, slots=True)
class Lens:
    clock: Clock
    lunches: tuple[int, ...]  # for each, the periods in which it may be

    def in_order(self, periods: int, row: int, open_: int) -> int:
        """`periods`, numbered along the rows that someone with this day passes through."""
        clock = self.clock
        if len(clock.bells) == 1:
            return periods
        last = clock.earliest(row)
        line = clock.bell_of[last] & (2 << last) - 1
        found, length = _gathered(periods, line), line.bit_count()
        while row := row & ~(1 << last):
            following = clock.earliest(row)
            line = self._wait(last, following, open_)
            found |= _gathered(periods, line) << length
            length += line.bit_count()
            found |= (periods >> following & 1) << length
            last, length = following, length + 1
        return found | _gathered(periods, clock.bell_of[last] & -(2 << last)) << length

    def _wait(self, one: int, other: int, open_: int) -> int:
        """The rows between two periods. Between two bell schedules, those of the longest wait."""
        clock = self.clock
        if clock.bell_of[one] >> other & 1:
            return (1 << other) - 1 & -(2 << one)
        longest, size = 0, 0
        for bell in clock.bells:
            rows = clock.between(bell, one, other)
            if (found := ((rows & open_).bit_count() << 16) + rows.bit_count()) > size:
                longest, size = rows, found
        return longest


def _gathered(periods: int, line: int) -> int:
    """The bits of `periods` that `line` picks, side by side."""
    found, at = 0, 0
    while line:
        found |= (periods >> lowest(line) & 1) << at
        line &= line - 1
        at += 1
    return found


@translatable
def _count_through(row: int, open_: int, value: int, *, lens: Lens, count: DayCount) -> int:
    if not row:
        return count(row, open_, value)
    taught, free = lens.in_order(row, row, open_), lens.in_order(open_, row, open_)
    for lunch in lens.lunches:
        if spare := lens.in_order(lunch, row, open_) & free & ~taught & (1 << taught.bit_length()) - 1:
            free ^= 1 << spare.bit_length() - 1
    return count(taught, free, value)


@lru_cache(maxsize=1024)
def through(lens: Lens, count: DayCount) -> DayCount:
    return partial(_count_through, lens=lens, count=count)
