"""Builds the tracks: gives each of a person's tallies a lane."""

from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import NamedTuple

from ..model import MUST
from ..rules.encoder import Limit, Owner, Tally
from ..rules.grid import Grid, Span
from ..rules.load import bits_set
from . import tuning
from .day_bounds import bounds, strictest
from .tracks import Burden, DayLane, DayTable, Lane, Track, TrackDay
from .units import Piece

_WORD_BITS = 63


class Gauge(NamedTuple):
    """A tally, and what its lane must be like."""

    tally: Tally
    grows: bool = False  # its allowance is on top of the load
    wished: bool = False  # it stands for a heavy wish


Word = list[tuple[Gauge, Lane]]


class TrackMaker:
    def __init__(self, grid: Grid, heavy: float, cost: Callable[[float], int]) -> None:
        """Soft rules of weight `heavy` or more get hard lanes too. `cost` makes a weight whole."""
        self.grid, self.heavy, self.cost = grid, heavy, cost
        self._tables: dict[object, DayTable] = {}

    def tracks(
        self,
        owner: Owner,
        pieces: Sequence[Piece],
        tallies: Sequence[Tally],
        limits: Sequence[tuple[Limit, int]],
        burden: Burden,
    ) -> list[Track]:
        """One track, or several if the person has more rules than a word has room for."""
        grid = self.grid
        active = [piece for piece in pieces if piece.unit.active]
        sizes = [1 if owner.starts_only else piece.length for piece in pieces]
        load = sum([size for size, piece in zip(sizes, pieces, strict=True) if piece.unit.active])
        open_periods = [row.bit_count() for row in grid.rows(grid.teaching & ~owner.closed)]
        full = load >= sum(open_periods) and not any(piece.unit.variant for piece in pieces)
        lenses = [] if owner.several_bells else owner.lenses(grid)

        def bounding(stated: Sequence[tuple[Limit, int]], wished: bool = False) -> list[Gauge]:
            return [
                Gauge(Tally(count, 0, most, grid.teaching, MUST).through(lenses), grows, wished)
                for count, most, grows in (bounds(strictest(stated), open_periods, full) if stated else ())
            ]

        hard = bounding(limits)
        if hard and _shuts_out(hard, load, active, owner, grid):
            # This week can never be complete, so drop the rules that apply only to a complete week.
            hard = bounding([limit for limit in limits if limit[0] == "most_periods"])
            hard.append(Gauge(Tally(bits_set, 0, load - 1, grid.teaching, MUST)))
        hard += [Gauge(tally) for tally in tallies if tally.weight == MUST]
        soft = [Gauge(tally) for tally in tallies if tally.weight != MUST]
        heavy = [tally for tally in tallies if self.heavy <= tally.weight < MUST]
        hard += [Gauge(tally, wished=True) for tally in heavy if not tally.fillable]
        if stated := [
            (t.limit, t.value) for t in heavy if t.fillable and t.limit and t.limit != "least_days"
        ]:
            hard += bounding([*limits, *stated], wished=True)
        most_load = min(sum(sizes), grid.size)
        words = zip_longest(self._words(hard, most_load), self._words(soft, 0))
        return [self._track(owner, one or [], other or [], load, burden) for one, other in words]

    def _words(self, gauges: Sequence[Gauge], most_load: int) -> list[Word]:
        words: list[Word] = []
        shift, grid = _WORD_BITS, self.grid
        for gauge in gauges:
            tally = gauge.tally
            allowance = tally.allowance + most_load * gauge.grows
            size = (grid.days * (max(grid.width, tally.value, allowance) + 1)).bit_length()
            if shift + size >= _WORD_BITS:
                words.append([])
                shift = 0
            weight = 0 if tally.weight == MUST else self.cost(tally.weight)
            words[-1].append((gauge, Lane(shift, 1 << size, tally.allowance, weight)))
            shift += size + 1
        return words

    def _track(self, owner: Owner, hard: Word, soft: Word, load: int, burden: Burden) -> Track:
        days = []
        for day in range(self.grid.days):
            lanes = self._day_lanes(hard, owner, day), self._day_lanes(soft, owner, day)
            if not (table := self._tables.get(lanes)):
                table = self._tables[lanes] = DayTable(*lanes)
                table.entry(0)
            days.append(TrackDay(table, table.memo[1], table.memo[2]))
        load_lanes = sum([1 << lane.shift for gauge, lane in hard if gauge.grows])
        room = sum([lane.guard - 1 - lane.allowance << lane.shift for _, lane in hard]) - load * load_lanes
        return Track(
            days,
            room + sum([day.hard for day in days]),
            sum([day.soft for day in days]),
            tuple([lane for _, lane in hard]),
            tuple([lane for _, lane in soft]),
            sum([lane.guard << lane.shift for gauge, lane in hard if not gauge.wished]),
            sum([lane.guard << lane.shift for gauge, lane in hard if gauge.wished]),
            owner.starts_only,
            load,
            load_lanes,
            [-1] * self.grid.size,
            burden,
        )

    def _day_lanes(self, word: Word, owner: Owner, day: int) -> tuple[DayLane, ...]:
        grid = self.grid
        return tuple(
            [
                DayLane(
                    tally.on(day),
                    tally.value,
                    grid.row(tally.within, day),
                    grid.row(tally.within & ~owner.closed, day),
                    lane.shift,
                    (lane.guard - 1) // grid.days,
                )
                for (tally, _, _), lane in word
            ]
        )

    def share_out_memory(self) -> None:
        """Gives each table its memo, once it is known how many there are."""
        share = (tuning.MEMO_ENTRIES // max(1, len(self._tables))).bit_length() - 1
        entries = 1 << min(self.grid.width, max(tuning.LEAST_MEMO_BITS, min(share, tuning.MOST_MEMO_BITS)))
        for table in self._tables.values():
            table.memo, table.last = [-1, 0, 0] * entries, entries - 1


def _shuts_out(bounds: Sequence[Gauge], load: int, pieces: Sequence[Piece], owner: Owner, grid: Grid) -> bool:
    """Whether the bounds leave some meeting no place even in an empty week."""
    open_ = grid.rows(grid.teaching & ~owner.closed)
    empty = [[tally.day_count(0, periods, 0) for periods in open_] for tally, _, _ in bounds]

    def fits(span: Span) -> bool:
        row = 1 << span.first if owner.starts_only else span.row
        return all(
            sum(counts) - counts[span.day] + tally.on(span.day)(row, open_[span.day], 0)
            <= tally.allowance + load * grows
            for (tally, grows, _), counts in zip(bounds, empty, strict=True)
        )

    distinct = {id(piece.choices): piece.choices for piece in pieces if piece.choices}
    return not all(any(map(fits, choices)) for choices in distinct.values())
