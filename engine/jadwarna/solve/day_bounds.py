"""Bounds for rules that can be checked only on a complete week: gaps, early starts, daily minimums.

Such a rule cannot be tested until the last meeting is in. But each day of a half-made week already
*needs* some number of periods: enough to reach the minimum, to fill the gaps and to reach back to
the first period. If the days together need more than the person's load, the week cannot be
finished. That bound never falls when a meeting is added, and equals the rules once all are placed.
"""

from collections.abc import Iterable
from functools import cache, partial
from typing import NamedTuple

from ..rules.encoder import Limit
from ..rules.grid import hull, lead
from ..rules.lens import DayCount

UNLIMITED = 10_000


class Limits(NamedTuple):
    least_periods: int = 0
    least_days: int = 0
    most_periods: int = UNLIMITED
    day_gaps: int = UNLIMITED
    week_gaps: int = UNLIMITED
    late_days: int = UNLIMITED


def strictest(stated: Iterable[tuple[Limit, int]]) -> Limits:
    limits = Limits()._asdict()
    for name, value in stated:
        limits[name] = (max if name.startswith("least") else min)(limits[name], value)
    return Limits(**limits)


def periods_needed(row: int, open_: int, _value: int, *, least: int, empty: int, gaps: int, late: int) -> int:
    """The fewest periods that a day can end with, if it may have `gaps` gaps and start `late` late."""
    if not row:
        return empty
    before = max(0, (lead(row) & open_).bit_count() - late)
    reach = (hull(row) & (open_ | row)).bit_count()
    return max(least, row.bit_count() + (before > 0), before + reach - gaps)


@cache
def _need(least: int, empty: int, gaps: int, late: int) -> DayCount:
    return partial(periods_needed, least=least, empty=empty, gaps=gaps, late=late)


@cache
def _overflow(need: DayCount, most: int) -> DayCount:
    return lambda row, open_, value: max(0, need(row, open_, value) - min(most, (open_ | row).bit_count()))


def bounds(limits: Limits, load: int, open_periods: list[int]) -> list[tuple[DayCount, int]]:
    """Day counts, each with the most that it may sum to over the week."""
    days = len(open_periods)
    least = max(limits.least_periods, 1)
    empty = least if limits.least_days >= days else 0
    gaps = min(limits.day_gaps, limits.week_gaps)
    early = limits.late_days < UNLIMITED
    late = min(limits.late_days, 1) if early else UNLIMITED
    need = _need(least, empty, gaps, late)

    found = []
    if limits.most_periods < max(open_periods) or least > min(open_periods):
        found.append((_overflow(need, limits.most_periods), 0))
    if load < sum(open_periods):  # a full week has no gaps and no short days
        if least > 1 or empty or early or gaps < UNLIMITED:
            found.append((need, load))
        weekly_gaps = 0 < limits.week_gaps < UNLIMITED
        if weekly_gaps:
            found.append((_need(least, empty, 0, late), load + limits.week_gaps))
        if early and late:
            found.append((_need(least, empty, gaps, 0), load + limits.late_days))
            if weekly_gaps:
                found.append((_need(least, empty, 0, 0), load + limits.late_days + limits.week_gaps))
    if 0 < limits.least_days < days:
        found.append((_need(least, least, gaps, late), load + (days - limits.least_days) * least))
    return found
