"""All of one person's day rules, priced in one look-up.

A track holds a bit mask for each day. A memoised table turns a day's mask into every count that the
rules ask about, packed side by side in one integer, so that adding the days adds all counts at
once. Each hard count starts just under a guard bit, which it sets when it passes its allowance.
"""

from collections.abc import Sequence
from functools import lru_cache
from math import fsum
from typing import Protocol

from ..model import MUST
from ..rules.encoder import Limit, Owner, Tally
from ..rules.grid import Grid, Span
from ..rules.lens import DayCount
from ..rules.load import bits_set
from .day_bounds import bounds, strictest

LANE = 16
GUARD = 1 << LANE - 1
LANE_MASK = (1 << LANE) - 1

Removal = tuple[float, int, int]  # what it costs, the periods that it frees, the units that go


class DayTable(dict[int, int]):
    def __init__(self, lanes: tuple[tuple[DayCount, int, int, int], ...], ceiling: int) -> None:
        self.lanes = lanes
        self.ceiling = ceiling

    def __missing__(self, row: int) -> int:
        packed = 0
        for count, value, within, open_ in reversed(self.lanes):
            packed = packed << LANE | min(count(row & within, open_, value), self.ceiling)
        self[row] = packed
        return packed


class SoftPrices(dict[int, float]):
    """A cache from the week's packed soft counts to their cost."""

    def __init__(self, lanes: tuple[tuple[int, float], ...]) -> None:
        self.lanes = lanes

    def __missing__(self, packed: int) -> float:
        price = self[packed] = fsum(
            weight * max(0, (packed >> LANE * lane & LANE_MASK) - allowance)
            for lane, (allowance, weight) in enumerate(self.lanes)
        )
        return price


_day_table = lru_cache(maxsize=1024)(DayTable)
_soft_prices = lru_cache(maxsize=1024)(SoftPrices)


class Member(Protocol):
    """What a track needs to know of a unit."""

    bit: int
    length: int
    choices: list[Span]


class Track:
    def __init__(
        self,
        owner: Owner,
        units: Sequence[Member],
        tallies: Sequence[Tally],
        limits: Sequence[tuple[Limit, int]],
        grid: Grid,
        heavy: float,
    ) -> None:
        """Soft rules of weight `heavy` or more get guard bits too, which only tightening turns on."""
        self.starts_only = owner.starts_only
        self.members = sum(unit.bit for unit in units)
        days = range(grid.days)
        load = len(units) if owner.starts_only else sum(unit.length for unit in units)
        open_periods = [grid.row(grid.teaching & ~owner.closed, day).bit_count() for day in days]

        lenses = [] if owner.several_bells else owner.lenses(grid)

        def as_tallies(stated: Sequence[tuple[Limit, int]]) -> list[Tally]:
            found = bounds(strictest(stated), load, open_periods) if stated else []
            return [Tally(count, 0, most, grid.teaching, MUST).through(lenses) for count, most in found]

        musts = as_tallies(limits)
        if musts and _shuts_out(musts, units, owner, grid):
            # This week can never be complete, so drop the rules that apply only to a complete week.
            musts = as_tallies([limit for limit in limits if limit[0] == "most_periods"])
            musts.append(Tally(bits_set, 0, load - 1, grid.teaching, MUST))
        musts += [tally for tally in tallies if tally.weight == MUST]
        soft = [tally for tally in tallies if tally.weight != MUST]
        wished = [tally for tally in soft if tally.weight >= heavy and not tally.fillable]
        if stated := [
            (t.limit, t.value)
            for t in soft
            if t.weight >= heavy and t.fillable and t.limit and t.limit != "least_days"
        ]:
            wished += as_tallies([*limits, *stated])
        hard = musts + wished

        def table(day: int) -> DayTable:
            lanes = tuple(
                (t.on(day), t.value, grid.row(t.within, day), grid.row(t.within & ~owner.closed, day))
                for t in hard + soft
            )
            return _day_table(lanes, (GUARD - 1) // grid.days)

        self.tables = [table(day) for day in days]
        self.rows = [0] * grid.days
        self.guards = sum(GUARD << LANE * lane for lane in range(len(musts)))
        self.wished_guards = sum(GUARD << LANE * lane for lane in range(len(musts), len(hard)))
        self.total = sum(table[0] for table in self.tables) + sum(
            max(0, GUARD - 1 - tally.allowance) << LANE * lane for lane, tally in enumerate(hard)
        )
        self.soft_shift = LANE * len(hard)
        self.prices = _soft_prices(tuple((tally.allowance, tally.weight) for tally in soft))
        self.cost = 0.0  # as the ledger last saw it
        self.removals: list[list[Removal] | None] = [None] * grid.days

    def excess(self, total: int) -> int:
        """By how much the hard counts in `total` pass their allowances."""
        over = total & self.guards
        excess = 0
        while over:
            guard = over.bit_length() - 1
            excess += (total >> guard - LANE + 1 & GUARD - 1) + 1
            over ^= 1 << guard
        return excess


def _shuts_out(bounds: Sequence[Tally], units: Sequence[Member], owner: Owner, grid: Grid) -> bool:
    """Whether the bounds leave some unit no place even in an empty week."""
    open_ = [grid.row(grid.teaching & ~owner.closed, day) for day in range(grid.days)]
    empty = [[bound.day_count(0, periods, 0) for periods in open_] for bound in bounds]

    def fits(span: Span) -> bool:
        row = 1 << span.first if owner.starts_only else span.row
        return all(
            sum(counts) - counts[span.day] + bound.on(span.day)(row, open_[span.day], 0) <= bound.allowance
            for bound, counts in zip(bounds, empty, strict=True)
        )

    distinct = {id(unit.choices): unit.choices for unit in units if unit.choices}
    return not all(any(map(fits, choices)) for choices in distinct.values())
