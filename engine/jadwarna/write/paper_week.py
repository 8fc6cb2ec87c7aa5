"""The rows that a page gives to the week: all of them, those of one shift, or rows by the clock."""

from collections.abc import Callable, Collection, Iterable
from copy import copy
from dataclasses import replace
from itertools import pairwise

from ..model import Day, Period, Slot, Week

_SHORT = 20  # minutes; a shorter row by the clock is drawn thin


class PaperWeek:
    """`days` are for drawing only. `rows` says which of their rows a range of the real day's lies in."""

    def __init__(self, days: Iterable[Day], places: dict[Slot, tuple[int, int]] | None = None) -> None:
        self.days = tuple(days)
        self.by_clock = False
        self.times: list[int] = []  # by the clock: when each row starts, and when the last ends
        self.lanes = 1  # columns for each day
        self.short: frozenset[int] = frozenset()
        self._places = places

    def rows(self, day: int, first: int, end: int) -> tuple[int, int]:
        if self._places is None:
            return first, end
        return self._places[Slot(day, first)][0], self._places[Slot(day, end - 1)][1]

    def in_lanes(self, lanes: int) -> "PaperWeek":
        """The same rows, with several columns for each day."""
        paper = copy(self)
        paper.days, paper.lanes = tuple(day for day in self.days for _ in range(lanes)), lanes
        return paper

    def row_of(self, slot: Slot) -> int | None:
        """The first row of a slot, or None if it is not shown."""
        return slot.period if self._places is None else self._places.get(slot, (None,))[0]


def of_shift(week: Week, shift: str | None, on_duty: Collection[Slot] = ()) -> PaperWeek:
    """The rows of one shift, or of all if None. A break in `on_duty` is drawn as a period, to hold a duty."""
    if shift is None and not on_duty:
        return PaperWeek(week.days)
    days, places = [], {}
    for d, day in enumerate(week.days):
        common = ("",) if len(day.bells) == 1 else ()
        periods: list[Period] = []
        for p, period in enumerate(day.periods):
            if shift is None or period.shift in (shift, *common):
                places[Slot(d, p)] = len(periods), len(periods) + 1
                label = period.label.removeprefix(f"{shift} ")
                periods.append(
                    replace(period, label=label, activity="" if (d, p) in on_duty else period.activity)
                )
        days.append(replace(day, periods=tuple(periods)))
    return PaperWeek(days, places)


def by_the_clock(
    week: Week,
    stretches: Collection[tuple[int, int, int]],
    clock: Callable[[Period], str],
    *,
    days_alike: bool,
) -> PaperWeek:
    """A row between each two times at which one of these (day, first, end) stretches starts or ends."""
    times: list[set[int]] = [set() for _ in week.days]
    for d, first, end in stretches:
        periods = week.days[d].periods
        times[0 if days_alike else d].update((periods[first].start or 0, periods[end - 1].end or 0))
    axes = [sorted(times[0 if days_alike else d]) for d in range(len(week.days))]
    places = {
        Slot(d, p): (
            sum(time < (period.start or 0) for time in axis),
            sum(time < (period.end or 0) for time in axis),
        )
        for d, (day, axis) in enumerate(zip(week.days, axes, strict=True))
        for p, period in enumerate(day.periods)
    }
    days = (
        replace(
            day,
            periods=tuple(
                Period(clock(Period("", start, None if days_alike else end))) for start, end in pairwise(axis)
            ),
        )
        for day, axis in zip(week.days, axes, strict=True)
    )
    paper = PaperWeek(days, places)
    paper.by_clock, paper.times = True, axes[0]
    paper.short = frozenset(row for row, (start, end) in enumerate(pairwise(axes[0])) if end - start < _SHORT)
    return paper
