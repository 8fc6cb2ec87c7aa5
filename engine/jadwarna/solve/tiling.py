"""Keeps long meetings from leaving scraps: runs of free periods that no long meeting can fill.

In a full week of double periods, a meeting that starts in the second period wastes the first. The
scraps that a half-made week already has can only grow, and may not pass the periods that it can spare.
"""

from collections.abc import Sequence
from functools import cache

from ..model import MUST
from ..rules.encoder import Tally, bound
from ..rules.grid import Grid
from ..wasm import translatable
from .packing import cannot_pack, fewest_cuts
from .units import Piece


class Tiling:
    """One person's meetings of several periods, and the stretches of the week that they can use."""

    def __init__(self, pieces: Sequence[Piece], grid: Grid) -> None:
        self.usable, self.straddling, self.longest = 0, False, grid.width
        for choices in {id(piece.choices): piece.choices for piece in pieces}.values():
            for span in choices:
                self.usable |= span.mask
                self.straddling = self.straddling or span.last - span.first >= span.length
        self.lengths = tuple(sorted([piece.length for piece in pieces], reverse=True))
        days = [grid.row(self.usable, day) for day in range(grid.days)]
        self.stretches = tuple([run for day in days for run in _runs(day, self.straddling) if run])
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
        waste = _waste(frozenset(self.lengths), self.longest)
        return Tally(bound(_scraps, waste=waste, straddling=self.straddling), 0, spare, self.usable, MUST)


def _runs(open_: int, straddling: bool) -> list[int]:
    """The lengths of an empty day's runs of periods."""
    return [open_.bit_count()] if straddling else [len(run) for run in f"{open_:b}"[::-1].split("0")]


@cache
def _waste(lengths: frozenset[int], longest: int) -> tuple[int, ...]:
    """By the length of a run, the fewest of its periods that such meetings must leave empty."""
    waste: list[int] = []
    for run in range(longest + 1):
        waste.append(min([run, *(waste[run - length] for length in lengths if length <= run)]))
    return tuple(waste)


@translatable
def _scraps(row: int, open_: int, _value: int, *, waste: tuple[int, ...], straddling: bool) -> int:
    scraps, run = 0, 0
    for period in range(open_.bit_length()):
        if (open_ & ~row) >> period & 1:
            run += 1
        elif row >> period & 1 or not straddling:
            scraps, run = scraps + waste[run], 0
    return scraps + waste[run]
