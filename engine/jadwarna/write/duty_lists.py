"""The duty roster: who is on duty when, and how many turns each teacher has."""

from collections import Counter

from ..model import Meeting
from ..text import say
from .audience import natural
from .lists import Listing, heading_row
from .printout import DASH, Printout, dotted
from .table import Cell, CellRow, Entry, PrintTable, bold, plain


def duty_lists(printout: Printout) -> list[Listing]:
    duties = [meeting for meeting in printout.timetable.placed if meeting.lesson.duty]
    return [_roster(printout, duties), _turns(printout, duties)] if duties else []


def _roster(printout: Printout, duties: list[Meeting]) -> Listing:
    """A row for each duty and time, and a column for each day."""
    week = printout.week
    days = sorted({meeting.start.day for meeting in duties if meeting.start})
    by_time: dict[str, dict[tuple[object, str], dict[int, list[Meeting]]]] = {}
    for meeting in duties:
        assert meeting.start is not None
        first = week.period(meeting.start)
        when = (first.start or 0, meeting.start.period * (first.start is None)), printout.hours(meeting)
        by_day = by_time.setdefault(meeting.lesson.subject, {}).setdefault(when, {})
        by_day.setdefault(meeting.start.day, []).append(meeting)

    def names(meetings: list[Meeting]) -> Cell:
        lines = (dotted(name, printout.weeks_of(each)) for each in meetings for name in each.teachers)
        return Cell("text", (Entry("", "\n".join(lines)),), " ".join(each.id for each in meetings))

    rows = [
        heading_row(printout, (say("Duty"), say("Time"))) + [bold("head", week.days[d].shown) for d in days]
    ]
    starts = []
    for duty, times in by_time.items():
        starts.append(len(rows))
        title = bold("text", duty)
        for (_, hours), by_day in sorted(times.items(), key=lambda each: each[0]):
            rows.append([title, plain("text", hours), *(names(by_day.get(d, [])) for d in days)])
    return Listing("duties", printout(say("Duty roster")), PrintTable(rows, starts))


def _turns(printout: Printout, duties: list[Meeting]) -> Listing:
    kinds = list(dict.fromkeys(meeting.lesson.subject for meeting in duties))
    turns = Counter((name, meeting.lesson.subject) for meeting in duties for name in meeting.teachers)
    pool = {name for meeting in duties for name in (*meeting.teachers, *meeting.lesson.teacher_choices)}
    rows: list[CellRow] = [
        [*heading_row(printout, [say("Teacher")]), *(bold("head", kind) for kind in kinds)]
    ]
    for name in sorted(pool, key=natural):
        rows.append([plain("text", name), *(plain("text", str(turns[name, kind] or DASH)) for kind in kinds)])
    return Listing("duties", printout(say("Turns of duty")), PrintTable(rows), signed=False)
