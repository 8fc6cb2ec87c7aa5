"""The `calendar` table and the setting `holidays`: days without school, and stretches with other bells."""

import re
from datetime import date

from ...model import Slot, Stretch, Week
from ...text import say
from ..cells import read_date, whole_number
from ..notes import CellError, Notes
from ..table import Row
from ..times import clock, day_key, label_key
from ..words import plain
from .rows import at, each_row
from .week import read_week

Times = tuple[tuple[Slot, int, int], ...]

_NOT_A_DATE = say("“{text}” is not a date. Write one such as 2027-03-08.")
_NEEDS_CLOCKS = say("Other bells need a start and an end for every period, in the usual week and in theirs.")
_DATE = r"\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}"
_DATES = re.compile(rf"({_DATE})(?: ?(?:[-\u2013/]|to|s\.?d\.?|s/d|sampai) ?({_DATE}))?")
_YEAR_LAST = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})")
_DATE_ORDERS = {"day": say("the day first"), "month": say("the month first")}
_FASTING = re.compile(r"rama[dz]h?an|puasa")
_CLOSED = re.compile(r"libur|holiday|cuti|closed")


def other_bells(week: list[Row], calendar: list[Row]) -> dict[str, list[Row]]:
    """By a stretch's name, the rows of the week whose shift is that name, or begins with it."""
    names = sorted({plain(row["name"]) for row in calendar} - {""}, key=len, reverse=True)
    found: dict[str, list[Row]] = {}
    for row in week if names else ():
        if name := next((name for name in names if f"{plain(row['shift'])} ".startswith(f"{name} ")), None):
            found.setdefault(name, []).append(row)
    return found if sum(map(len, found.values())) < len(week) else {}


def read_calendar(
    rows: list[Row], holidays: Row | None, week: Week, bells: dict[str, list[Row]], notes: Notes
) -> tuple[Stretch, ...]:
    times = {name: _times_from_rows(week, name, own, notes) for name, own in bells.items()}

    _settle_date_order(rows, notes)

    def stretch(row: Row) -> Stretch:
        first = last = date.min
        other = times.get(plain(row["name"]), ())
        with at(row, "from", notes):
            first, last = _dates(row["from"])
        with at(row, "to", notes):
            last = _dates(row["to"])[1] if row.given("to") else last
            if last < first:
                raise CellError(say("This ends before it starts."))
        if row.given("minutes") or row.given("first_bell"):
            with at(row, "minutes" if row.given("minutes") else "first_bell", notes):
                if other:
                    raise CellError(say("The week already has bells for this. Leave these cells blank."))
                other = _shortened(week, row)
        name = plain(row["name"])
        if not other and _FASTING.search(name) and not _CLOSED.search(name):
            said = say(
                "“{name}” was taken as a holiday. If there is school, give the minutes that a period then "
                "lasts.",
                name=row["name"],
            )
            notes.ask_unused(row["name"], said, row.origin("name"))
        return Stretch(first, last, row["name"], other, row.origin())

    found = each_row(rows, stretch, notes)
    for row in filter(None, [holidays]):
        with at(row, "value", notes):
            for text in filter(None, map(str.strip, re.split(r"[;,\n]", row.lines("value")))):
                found.append(Stretch(*_dates(text), origin=row.origin()))
    return tuple(found)


def _settle_date_order(rows: list[Row], notes: Notes) -> None:
    """Rewrites dates such as 4/3/2027 with the year first. If no date shows the order, it is asked."""
    cells = [
        (row, name, found)
        for row in rows
        for name in ("from", "to")
        if (found := _YEAR_LAST.fullmatch(row[name]))
    ]
    if not cells:
        return
    day_first, month_first = (any(int(found[n]) > 12 for _, _, found in cells) for n in (1, 2))
    switch = notes.switch("date_order", _DATE_ORDERS, "month" if month_first and not day_first else "day")
    doubtful = [(row, name) for row, name, found in cells if int(found[1]) != int(found[2])]
    for row, name in doubtful[:1] if not (day_first or month_first) else ():
        said = say("Dates such as “{text}” were read with {reading}.", text=row[name], reading=switch.reading)
        notes.ask(said, row.origin(name), switch=switch)
    for row, name, found in cells:
        day, month = found.group(1, 2) if switch.value == "day" else found.group(2, 1)
        row[name] = f"{found[3]}-{month:0>2}-{day:0>2}"


def _dates(text: str) -> tuple[date, date]:
    """The first and the last day of a date, or of a range of dates."""
    found = _DATES.fullmatch(text)
    first, last = (read_date(each or text) for each in (found.groups(found[1]) if found else ("", "")))
    if first is None or last is None:
        raise CellError(_NOT_A_DATE(text=text))
    if last < first:
        raise CellError(say("This ends before it starts."))
    return first, last


def _shortened(week: Week, row: Row) -> Times:
    """The usual bells with another start or another length of period. Breaks keep their length."""
    minutes = whole_number(row["minutes"]) if row.given("minutes") else 0
    times = []
    for d, day in enumerate(week.days):
        opens = min((period.start or 0 for period in day.periods), default=0)
        for bell in day.bells:
            shift = clock(row["first_bell"]) - opens if row.given("first_bell") else 0
            for p in bell:
                period = day.periods[p]
                if period.start is None or period.end is None:
                    raise CellError(_NEEDS_CLOCKS)
                start = period.start + shift
                shift += minutes - (period.end - period.start) if minutes and not period.activity else 0
                times.append((Slot(d, p), start, period.end + shift))
    if any(end > 24 * 60 for _, _, end in times):
        raise CellError(say("These bells would run past midnight."))
    return tuple(times)


def _times_from_rows(week: Week, name: str, rows: list[Row], notes: Notes) -> Times:
    """The times that these rows give to the week's periods and breaks. A day with no rows keeps its own."""
    words = len(name.split())
    other = read_week([row.copy(shift=" ".join(row["shift"].split()[words:])) for row in rows], notes)
    days = {day_key(day.name): day for day in other.days} if other else {}
    times = []
    for d, day in enumerate(week.days):
        left = list(days.pop(day_key(day.name), day).periods)
        for p, period in enumerate(day.periods):
            key = label_key(period.label), plain(period.activity)
            if same := next(
                (each for each in left if (label_key(each.label), plain(each.activity)) == key), None
            ):
                left.remove(same)
                if same.start is None or same.end is None:
                    notes.fault(_NEEDS_CLOCKS, rows[0].origin("start"))
                    return ()
                times.append((Slot(d, p), same.start, same.end))
        days |= {day.name: day} if any(not each.activity for each in left) else {}
    for day in days.values():
        said = say("These bells have a period on {day} that the usual week lacks.", day=day.name)
        notes.fault(said, rows[0].origin("period"))
    return tuple(times)
