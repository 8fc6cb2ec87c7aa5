"""How a timetable's days fall on the calendar: "Senin Ganjil" ... "Jumat Genap" take two weeks."""

from collections import Counter
from itertools import pairwise

from ..model import Day, Week
from ..text import Message, plural, say
from .times import weekday_of
from .vocabulary import words
from .words import plain

_ALTERNATING = words("odd, even, ganjil, gasal, genap")
_WEEK = words("week, wk, minggu, mg, pekan")


def day_offsets(week: Week) -> list[int] | None:
    """How many days after the first day each day falls, or None unless every name tells a weekday."""
    weekdays = [weekday for day in week.days if (weekday := weekday_of(day)) is not None]
    if not weekdays or len(weekdays) < len(week.days):
        return None
    steps = [(after - before) % 7 for before, after in pairwise(weekdays)]
    turns = [
        not step and _in_different_weeks(*days) for step, days in zip(steps, pairwise(week.days), strict=True)
    ]
    offsets = [0]
    if any(turns) or len(set(weekdays)) == 1 + sum(map(bool, steps)):
        # The days with the same weekday are listed together, so their order does not give the week.
        later: Counter[int] = Counter()
        for weekday, turn in zip(weekdays[1:], turns, strict=True):
            later[weekday] += turn
            offsets.append((weekday - weekdays[0]) % 7 + 7 * later[weekday])
    else:
        for step in steps:
            offsets.append(offsets[-1] + step)
    return offsets


def weeks_in(week: Week) -> int:
    """After how many weeks the timetable repeats."""
    return max(day_offsets(week) or [0]) // 7 + 1


def span_of(week: Week) -> Message:
    """The words for what a total over the whole timetable covers: "a week", or "in 2 weeks"."""
    weeks = weeks_in(week)
    return plural("in {n} weeks", n=weeks) if weeks > 1 else say("a week")


def _in_different_weeks(first: Day, second: Day) -> bool:
    """Whether two adjacent days with the same weekday are in different weeks, not halves of one day."""
    one, other = (set(plain(day.name).split()) for day in (first, second))
    if (one ^ other) & _ALTERNATING:
        return True
    numbered = all(len(word) < 3 for word in one ^ other)  # 1 and 2, A and B, I and II
    ends = [period.end for period in first.periods if period.end is not None]
    starts = [period.start for period in second.periods if period.start is not None]
    return numbered and bool(one & other & _WEEK or (ends and starts and min(starts) < max(ends)))
