"""One class's, teacher's or room's week as a table: days across, periods down."""

import re
from collections.abc import Sequence

from ..model import Day, Period
from ..text import say
from .alignment import rows_above
from .audience import Audience
from .paper_week import PaperWeek
from .printout import DOT, LUNCH, Printout
from .table import Cell, CellRow, Placed, bold, plain


class WeekTable:
    """The empty week that every page starts from.

    A column of bell times stands before the first day, and again wherever the times change.
    """

    def __init__(self, printout: Printout, days: Sequence[int], paper: PaperWeek) -> None:
        self.printout, self.paper = printout, paper
        self.time_columns: list[int] = []
        self._places: dict[int, tuple[int, int]] = {}  # a day's first row and its column
        week = [paper.days[day] for day in days]
        groups = _bell_groups(week)
        drops = _drops([max((week[d] for d in group), key=_length) for group in groups])
        height = 1 + max(
            drop + _length(week[d]) for group, drop in zip(groups, drops, strict=True) for d in group
        )
        columns: list[CellRow] = []
        for group, drop in zip(groups, drops, strict=True):
            self.time_columns.append(len(columns))
            labels: CellRow = list(self._labels([week[d] for d in group]))
            columns.append(
                _column(
                    bold("head", printout(say("Time") if paper.by_clock else say("Period"))),
                    drop,
                    labels,
                    height,
                )
            )
            for d, cells in zip(group, _bands([week[d] for d in group]), strict=True):
                self._places[days[d]] = (1 + drop, len(columns))
                heading = columns[-1][0] if d and week[d] is week[d - 1] else None
                columns.append(_column(heading or bold("head", week[d].shown), drop, cells, height))
        self.rows: list[CellRow] = [list(row) for row in zip(*columns, strict=True)]

    def _labels(self, days: list[Day]) -> list[Cell]:
        labels = []
        for p in range(max(map(_length, days))):
            periods = [day.periods[p] for day in days if p < _length(day)]
            period = next((period for period in periods if not period.activity), periods[0])
            clock = "" if is_named_by_clock(period) else self.printout.clock(period)
            if period.activity:
                labels.append(plain("label", clock or shown_label(period)))
            else:
                labels.append(bold("label", period.shown, clock))
        return labels

    def lessons(self, printout: Printout, who: Audience, name: str) -> list[Placed]:
        cells: list[Placed] = []
        for day, first, end, together in printout.runs(who, name, self.paper):
            if day not in self._places:
                continue
            if not together:
                cell = plain("band", printout(LUNCH))
            elif len(together) == 1:
                entry = printout.entry(together[0], who, name)
                if self.paper.by_clock:
                    hours = printout.clock(Period("", self.paper.times[first], self.paper.times[end]))
                    entry = entry._replace(detail=f"{entry.detail}\n{hours}".strip())
                cell = Cell("lesson", (entry,), together[0].id)
            else:
                entries = tuple(printout.entry(meeting, who, name, DOT) for meeting in together)
                cell = Cell("several", entries, " ".join(meeting.id for meeting in together))
            top, column = self._places[day]
            cells.append((top + first, (cell, column, end - first, 1)))
        return cells

    def filled(self, lessons: Sequence[Placed]) -> list[CellRow]:
        rows = [row.copy() for row in self.rows]
        for top, (cell, column, down, _) in lessons:
            for row in rows[top : top + down]:
                row[column] = cell
        return rows


def shown_label(period: Period) -> str:
    """The label to print for a period. Blank for a break whose label is just its own name."""
    return "" if period.label == period.activity else period.shown


def is_named_by_clock(period: Period) -> bool:
    """Whether a period's label is its clock times, such as "8.00-8.45" in many FET files."""
    numbers = [int(digits) for digits in re.findall(r"\d{1,2}", period.shown)]
    return len(numbers) == 4 and period.start is not None and numbers[1] == period.start % 60


def _length(day: Day) -> int:
    return len(day.periods)


def _bell_groups(days: list[Day]) -> list[list[int]]:
    """Groups adjacent days that have the same bell times, although one day may end earlier."""
    groups: list[list[int]] = []
    bells: list[tuple[str, int | None, int | None]] = []
    for d, day in enumerate(days):
        own = [(shown_label(period), period.start, period.end) for period in day.periods]
        if groups and own[: len(bells)] == bells[: len(own)]:
            groups[-1].append(d)
            bells = max(bells, own, key=len)
        else:
            groups.append([d])
            bells = own
    return groups


def _drops(days: list[Day]) -> list[int]:
    """For each day, the number of empty rows (0 or 1) above its first period on paper."""
    rows = max(map(_length, days))
    openings = [day.periods[0] for day in days if day.periods and day.periods[0].activity]

    def misses_opening(day: Day) -> bool:
        first = day.periods[0]
        return not first.activity and any(first.start is None or first.start != o.start for o in openings)

    # Only a day that starts after the others' opening ceremony drops; any other would look late.
    return [
        drop if drop == 1 and misses_opening(day) and _length(day) < rows else 0
        for day, drop in zip(days, rows_above(days), strict=True)
    ]


def _bands(days: list[Day]) -> list[CellRow]:
    """Each day's breaks and ceremonies. Neighbouring days share a band that they have at the same time."""
    columns: list[CellRow] = []
    before: dict[tuple[int, int, str], Cell] = {}
    for day in days:
        cells: CellRow = []
        own = {}
        while len(cells) < _length(day):
            first = end = len(cells)
            activity = day.periods[first].activity
            while end < _length(day) and day.periods[end].activity == activity:
                end += 1
            band = None
            if activity:
                key = (first, end, activity)
                band = own[key] = before.get(key) or plain("band", activity)
            cells += [band] * (end - first)
        columns.append(cells)
        before = own
    return columns


def _column(heading: Cell, drop: int, cells: CellRow, height: int) -> CellRow:
    return [heading, *[Cell("void")] * drop, *cells, *[Cell("void")] * (height - 1 - drop - len(cells))]
