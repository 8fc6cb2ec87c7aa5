"""Keeps long meetings from leaving scraps: runs of free periods that no long meeting can fill.

In a full week of double periods, a meeting that starts in the second period wastes the first. The
scraps that a half-made week already has can only grow, and may not pass the periods that it can spare.
"""

from collections.abc import Iterator, Sequence
from functools import cache

from ..model import MUST
from ..rules.encoder import Tally
from ..rules.grid import Grid
from ..rules.lens import DayCount
from .packing import cannot_pack, fewest_cuts
from .units import Unit


class Tiling:
    """One person's meetings of several periods, and the stretches of the week that they can use."""

    def __init__(self, units: Sequence[Unit], grid: Grid) -> None:
        self.usable, self.straddling = 0, False
        for choices in {id(unit.choices): unit.choices for unit in units}.values():
            for span in choices:
                self.usable |= span.mask
                self.straddling = self.straddling or span.last - span.first >= span.length
        self.lengths = tuple(sorted([unit.length for unit in units], reverse=True))
        days = [grid.row(self.usable, day) for day in range(grid.days)]
        self.stretches = tuple([run for day in days for run in _runs(0, day, self.straddling) if run])
        self.possible = not cannot_pack(self.lengths, self.stretches)

    def scrap_tally(self) -> Tally | None:
        """A hard tally that limits the wasted periods. None if waste could hardly matter."""
        spare = self.usable.bit_count() - sum(self.lengths)
        if spare >= 0 and not self.possible:
            # Some meetings will be left out. To insist on the full week would keep out the others too.
            left_out = fewest_cuts(self.lengths, self.lengths, self.stretches)
            spare += sum(left_out or self.lengths)
        if not 0 <= spare < len(self.lengths) / 2:
            return None
        return Tally(_scraps(frozenset(self.lengths), self.straddling), 0, spare, self.usable, MUST)


def _runs(row: int, open_: int, straddling: bool) -> Iterator[int]:
    """The lengths of a day's runs of free periods."""
    run = 0
    for period in range(open_.bit_length()):
        if (open_ & ~row) >> period & 1:
            run += 1
        elif row >> period & 1 or not straddling:
            yield run
            run = 0
    yield run


@cache
def _scraps(lengths: frozenset[int], straddling: bool) -> DayCount:
    @cache
    def waste(run: int) -> int:
        return min([run, *(waste(run - length) for length in lengths if length <= run)])

    return lambda row, open_, _value: sum(map(waste, _runs(row, open_, straddling)))
