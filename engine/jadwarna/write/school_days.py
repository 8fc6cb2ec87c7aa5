"""On which dates of a term each day of the timetable falls."""

import re
from collections.abc import Iterator
from datetime import date, timedelta
from typing import NamedTuple

from ..model import Problem, Stretch, Week
from ..read.cycle import day_offsets, weeks_in
from ..read.times import weekday_of, weekdays_in

_NUMBERED_DAY = re.compile(r"(?:\D*[ -])?(?:\d\d?|[A-Z])|[^\d ]+\d\d?")  # Day 1, Hari A, D3


class SchoolDay(NamedTuple):
    date: date
    day: int  # of the timetable
    week: int  # of the cycle
    stretch: Stretch | None  # if it has other bells


def rolls(week: Week) -> bool:
    """Whether the days are Day 1, Day 2 and so on, which follow one another over the days of school."""
    return all(weekday_of(day) is None and _NUMBERED_DAY.fullmatch(day.name) for day in week.days)


def school_days(problem: Problem, first: date, last: date, weekdays: str = "") -> Iterator[SchoolDay]:
    """A holiday takes its weekday's lessons with it, but only delays days that roll over `weekdays`."""
    week, cycle = problem.week, len(problem.week.cycle) or 1
    rolling, open_on = rolls(week), (weekdays and weekdays_in(weekdays)) or range(5)
    offsets, length = day_offsets(week) or [], 7 * weeks_in(week)
    late = (first.weekday() - (weekday_of(week.days[0]) or 0)) % 7
    if all(offset % 7 < late for offset in offsets):  # the term opens on a weekend
        late -= 7
    held = 0
    for n in range((last - first).days + 1):
        today = first + timedelta(n)
        stretches = [each for each in problem.calendar if each.first <= today <= each.last]
        if not all(each.bells for each in stretches):
            continue
        stretch = stretches[-1] if stretches else None
        if not rolling:
            turn, offset = divmod(n + late, length)
            yield from (
                SchoolDay(today, d, turn % cycle, stretch) for d, own in enumerate(offsets) if own == offset
            )
        elif today.weekday() in open_on:
            turn, day = divmod(held, len(week.days))
            held += 1
            yield SchoolDay(today, day, turn % cycle, stretch)
