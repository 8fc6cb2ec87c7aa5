"""The pages of the calendar: its holidays, and the bells of each stretch that has its own."""

from ..model import Period, Slot, Stretch
from ..text import say
from .lists import Listing, heading_row
from .printout import DASH, Printout
from .table import CellRow, PrintTable, bold, plain


def calendar_lists(printout: Printout) -> list[Listing]:
    stretches = sorted(printout.problem.calendar, key=lambda stretch: stretch.first)
    if not stretches:
        return []
    rows = [heading_row(printout, (say("Dates"), say("Name"), say("Lessons")))]
    for stretch in stretches:
        lessons = say("With other bells") if stretch.bells else say("No school")
        rows.append(
            [plain("text", text) for text in (_dates(printout, stretch), stretch.name, printout(lessons))]
        )
    listed = Listing("calendar", printout(say("Calendar")), PrintTable(rows), signed=False)
    return [listed, *(_bells(printout, stretch) for stretch in stretches if stretch.bells)]


def _dates(printout: Printout, stretch: Stretch) -> str:
    return f" {DASH} ".join(map(printout.date, dict.fromkeys((stretch.first, stretch.last))))


def _name(period: Period) -> str:
    return f"{period.shift} {period.activity}".strip() if period.activity else period.shown


def _bells(printout: Printout, stretch: Stretch) -> Listing:
    """A row for each period, and a column for each day."""
    week = printout.week
    times = {slot: printout.clock(Period("", start, end)) for slot, start, end in stretch.bells}
    by_row: dict[tuple[str, str, int], dict[int, str]] = {}
    for d, day in sorted(enumerate(week.days), key=lambda each: -len(each[1].periods)):
        for p, period in enumerate(day.periods):
            name = _name(period)
            again = sum(_name(each) == name for each in day.periods[:p])
            by_row.setdefault((period.shift, name, again), {})[d] = times.get(
                Slot(d, p), printout(say("Not held"))
            )
    rows: list[CellRow] = [
        heading_row(printout, [say("Period")]) + [bold("head", day.shown) for day in week.days]
    ]
    for (_, name, _), by_day in by_row.items():
        rows.append([bold("text", name), *(plain("text", by_day.get(d, "")) for d in range(len(week.days)))])
    title = printout(say("Bells for {name}", name=stretch.name or _dates(printout, stretch)))
    return Listing("calendar", title, PrintTable(rows), subtitle=_dates(printout, stretch))
