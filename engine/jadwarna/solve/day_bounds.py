"""Bounds for rules that can be checked only on a complete week: gaps, early starts, daily minimums.

Such a rule cannot be tested until the last meeting is in. But each day of a half-made week already
*needs* some number of periods: enough to reach the minimum, to fill the gaps and to reach back to
the first period. If the days together need more than the person's load, the week cannot be
finished. That bound never falls when a meeting is added, and equals the rules once all are placed.
"""

from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from ..rules.encoder import Limit, bound
from ..rules.grid import hull, lead
from ..rules.lens import DayCount
from ..wasm import translatable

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


@translatable
def periods_needed(row: int, open_: int, _value: int, *, least: int, empty: int, gaps: int, late: int) -> int:
    """The fewest periods that a day can end with, if it may have `gaps` gaps and start `late` late."""
    if not row:
        return empty
    before = max(0, (lead(row) & open_).bit_count() - late)
    reach = (hull(row) & (open_ | row)).bit_count()
    return max(least, row.bit_count() + (before > 0), before + reach - gaps)


@translatable
def _overflow(row: int, open_: int, value: int, *, need: DayCount, most: int) -> int:
    return max(0, need(row, open_, value) - min(most, (open_ | row).bit_count()))


def bounds(limits: Limits, open_periods: list[int], full: bool) -> list[tuple[DayCount, int, bool]]:
    """Day counts, each with the most that its week may sum to, and whether that is on top of the load."""
    days = len(open_periods)
    least = max(limits.least_periods, 1)
    empty = least if limits.least_days >= days else 0
    gaps = min(limits.day_gaps, limits.week_gaps)
    early = limits.late_days < UNLIMITED
    late = min(limits.late_days, 1) if early else UNLIMITED
    need = partial(bound, periods_needed, least=least, empty=empty, gaps=gaps, late=late)

    found: list[tuple[DayCount, int, bool]] = []
    if limits.most_periods < max(open_periods) or least > min(open_periods):
        found.append((bound(_overflow, need=need(), most=limits.most_periods), 0, False))
    if not full:  # a full week has no gaps and no short days
        if least > 1 or empty or early or gaps < UNLIMITED:
            found.append((need(), 0, True))
        weekly_gaps = 0 < limits.week_gaps < UNLIMITED
        if weekly_gaps:
            found.append((need(gaps=0), limits.week_gaps, True))
        if early and late:
            found.append((need(late=0), limits.late_days, True))
            if weekly_gaps:
                found.append((need(gaps=0, late=0), limits.late_days + limits.week_gaps, True))
    if 0 < limits.least_days < days:
        found.append((need(empty=least), (days - limits.least_days) * least, True))
    return found
