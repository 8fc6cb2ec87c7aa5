"""A calendar (RFC 5545) for each teacher and class, repeating from the first day of term to the last."""

import re
from collections.abc import Iterator, Sequence
from datetime import UTC, date, datetime, time, timedelta
from math import gcd
from time import time as seconds_now
from typing import NamedTuple

from ..model import Meeting, Problem, Slot, Stretch, Week
from ..naming import few, times_name
from ..notice import InputError, Notice, slot_name
from ..read.cycle import weeks_in
from ..read.times import weekday_of
from ..text import say
from .audience import Audience
from .calendar_history import Event, History, Issued, digest, reissue
from .file_names import file_names
from .printout import DOT, Printout, dotted
from .school_days import rolls, school_days
from .settings import PrintSettings
from .time_zones import Zone, find_zone, zone_lines

_CANCELLED = say("Cancelled: {subject}")

_FOLDERS: tuple[Audience, ...] = ("teachers", "classes")
_MOMENT = "%Y%m%dT%H%M%S"


class Calendars(NamedTuple):
    files: dict[str, str]  # by their paths, such as `teachers/Guru 01.ics`
    history: History  # to be given back when the next ones are made


def term_dates(problem: Problem, settings: PrintSettings) -> tuple[date, date]:
    """The term's first and last day. Raises InputError if calendars cannot be made: nothing is guessed."""
    first, last, problems = settings.term_start, settings.term_end, week_problems(problem.week)
    if first is None or last is None:
        said = say(
            "Calendars need the first and the last day of term (the settings term_start and term_end)."
        )
        raise InputError([Notice(said), *problems])
    if last < first:
        raise InputError([Notice(say("The term ends before it starts.")), *problems])
    if problems:
        raise InputError(problems)
    return first, last


def week_problems(week: Week) -> list[Notice]:
    problems = []
    if untimed := [slot for slot in week.slots if None in (week.period(slot).start, week.period(slot).end)]:
        said = say(
            "Calendars need clock times, and {slot} has none. Fill in start and end in the week table."
        )
        problems.append(Notice(said(slot=slot_name(week, untimed[0]))))
    if unknown := [day.shown for day in week.days if weekday_of(day) is None and not rolls(week)]:
        said = say("Calendars need days such as Monday or Day 1, and “{day}” is not one.")
        problems.append(Notice(said(day=unknown[0])))
    return problems


def calendars(
    printout: Printout,
    history: History | None = None,
    before: Printout | None = None,
    zone: Zone | None = None,
) -> Calendars:
    """Makes calendars that update the events in `history`, or else those of the timetable `before`.

    Without `zone`, the one that the settings name is looked up.
    """
    term = _SchoolTerm(printout, zone)
    events, now = term.events(printout), int(seconds_now())
    series = digest(printout.school, term.first)
    if history and history.goes_with(term.first, term.last, events):
        earlier = history.issued
    else:
        earlier = reissue((), term.events(before), series, now) if before else ()
    issued = reissue(earlier, events, series, now)

    held: dict[str, list[Issued]] = {}
    for each in issued:
        for owner in (*each.event.owners, *each.cancelled):
            held.setdefault(owner, []).append(each)
    files = {}
    for who in _FOLDERS:
        formerly = [owner.partition("/")[2] for owner in held if owner.startswith(f"{who}/")]
        for name, stem in file_names(dict.fromkeys([*printout.audience(who), *formerly])).items():
            lines = term.calendar(who, name, held.get(f"{who}/{name}", ()))
            files[f"{who}/{stem}.ics"] = "".join(map(_folded, lines))
    return Calendars(files, History(term.first, term.last, issued))


class _SchoolTerm:
    """The term's dates, time zone and repeat rule, shared by all the calendars of one export."""

    def __init__(self, printout: Printout, zone: Zone | None) -> None:
        first, last = term_dates(printout.problem, printout.settings)
        self.printout, self.first, self.last = printout, first, last
        self._zone = zone or find_zone(printout.settings.time_zone, first, last)
        self._zone_lines = list(zone_lines(self._zone, first, last))
        self._rule = self._weekly(weeks_in(printout.week), last)

    def _weekly(self, interval: int, last: date) -> str:
        until = self._zone.in_utc(datetime.combine(last, time.max))
        return f"FREQ=WEEKLY;INTERVAL={interval};UNTIL={until:{_MOMENT}}Z"

    def _repeats(self, dates: list[date], start: int) -> tuple[str, ...]:
        """The lines that repeat an event on these dates of one weekday. Empty for the term's usual rule."""
        weeks = gcd(*((each - dates[0]).days // 7 for each in dates)) or weeks_in(self.printout.week)
        step = timedelta(weeks=weeks)
        rule = self._weekly(weeks, self.last if dates[-1] + step > self.last else dates[-1])
        skipped = sorted({dates[0] + n * step for n in range((dates[-1] - dates[0]) // step)} - set(dates))
        lines = (
            f"RRULE:{rule}",
            *(f"EXDATE;TZID={self._zone.name}:{_moment(each, start)}" for each in skipped),
        )
        return lines if skipped or rule != self._rule else ()

    def events(self, printout: Printout) -> list[Event]:
        """The events of the placed meetings. A meeting with a break inside has one event on each side."""
        owners: dict[str, list[str]] = {}
        for who in _FOLDERS:
            for name, meetings in printout.audience(who).items():
                for meeting in meetings:
                    owners.setdefault(meeting.id, []).append(f"{who}/{name}")
        days = list(school_days(printout.problem, self.first, self.last, printout.settings.school_days))
        setting = digest(self._zone.name, self._rule, printout.warning, printout.lang)[:8]
        events = []
        for meeting in printout.timetable.meetings:
            if meeting.start is None or meeting.id not in owners:
                continue
            series: dict[tuple[Stretch | None, int], list[date]] = {}
            for each in days:
                if each.day == meeting.start.day and meeting.is_in(each.week):
                    series.setdefault((each.stretch, each.date.weekday()), []).append(each.date)
            what = meeting.lesson.subject, meeting.lesson.classes, meeting.teachers, meeting.room
            parts = [
                (dates, times)
                for (stretch, _), dates in series.items()
                for times in _times(printout, meeting, stretch)
            ]
            for part, (dates, (start, end)) in enumerate(parts):
                when = _moment(dates[0], start), _moment(dates[0], end)
                events.append(
                    Event(*what, *when, tuple(owners[meeting.id]), part, setting, self._repeats(dates, start))
                )
        return events

    def calendar(self, who: Audience, name: str, issued: Sequence[Issued]) -> Iterator[str]:
        yield from ("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Jadwarna//Timetable//EN")
        yield f"X-WR-CALNAME:{_text(DOT.join((self.printout.name_of(who, name), self.printout.school)))}"
        yield from self._zone_lines
        for each in issued:
            yield from ("BEGIN:VEVENT", *self._event(who, name, each), "END:VEVENT")
        yield "END:VCALENDAR"

    def _event(self, who: Audience, name: str, issued: Issued) -> Iterator[str]:
        event, printout = issued.event, self.printout
        yield f"UID:{digest(issued.key, who, name)}@jadwarna"
        yield f"SEQUENCE:{issued.sequence}"
        for field in ("DTSTAMP", "LAST-MODIFIED"):
            yield f"{field}:{datetime.fromtimestamp(issued.stamp, UTC):{_MOMENT}}Z"
        yield f"DTSTART;TZID={self._zone.name}:{event.start}"
        yield f"DTEND;TZID={self._zone.name}:{event.end}"
        if f"{who}/{name}" in issued.cancelled:
            # It no longer repeats, so a program that ignores STATUS is left with one date at most.
            yield from (
                "STATUS:CANCELLED",
                f"SUMMARY:{_text(printout(_CANCELLED(subject=event.subject)))}",
            )
            return
        classes = " + ".join(event.classes)
        summary = (event.subject, classes if who == "teachers" else printout.attendance(event.classes, name))
        yield from ("STATUS:CONFIRMED", *(event.repeats or [f"RRULE:{self._rule}"]))
        yield f"SUMMARY:{_text(dotted(*summary))}"
        description = ("; ".join(event.teachers), classes, printout.warning)
        yield "DESCRIPTION:" + _text("\n".join(filter(None, description)))
        if event.room:
            yield f"LOCATION:{_text(event.room)}"


def _moment(day: date, minutes: int) -> str:
    return f"{datetime.combine(day, time()) + timedelta(minutes=minutes):{_MOMENT}}"


def _times(printout: Printout, meeting: Meeting, stretch: Stretch | None) -> Iterator[tuple[int, int]]:
    """The start and end of each unbroken part of a meeting, under the usual bells or a stretch's."""
    assert meeting.start is not None
    day, other = (
        meeting.start.day,
        {slot: (start, end) for slot, start, end in stretch.bells} if stretch else {},
    )
    for first, after in printout.stretches[meeting.id]:
        rows = list(enumerate(printout.week.days[day].periods))[first:after]
        held = [other.get(Slot(day, p), (None, None)) if stretch else (row.start, row.end) for p, row in rows]
        if times := [(start, end) for start, end in held if start is not None and end is not None]:
            yield times[0][0], times[-1][1]


def calendar_notices(problem: Problem, settings: PrintSettings) -> list[Notice]:
    """What the calendars assume, and what they leave out."""
    week, said = problem.week, []
    if rolls(week) and not settings.school_days:
        said.append(
            say(
                "The days follow one another from Monday to Friday, starting with {day} and waiting over "
                "holidays. The setting school_days names other weekdays.",
                day=week.days[0].shown,
            )
        )
    for stretch in problem.calendar:
        if stretch.bells and (dropped := set(week.slots) - {slot for slot, _, _ in stretch.bells}):
            message = say(
                "The bells for {name} lack {times}, so those lessons are not in the calendars then."
            )
            said.append(message(name=stretch.name, times=few(times_name(week, dropped))))
    return list(map(Notice, said))


def _text(text: str) -> str:
    escaped = re.sub(r"\r\n?|\n", r"\\n", re.sub(r"[\\;,]", r"\\\g<0>", text))
    return re.sub(r"[\x00-\x08\x0b-\x1f\x7f]", " ", escaped)


def _folded(line: str) -> str:
    """Folds a calendar line into lines of at most 75 bytes, never cutting inside a character."""
    pieces = []
    while line:
        pieces.append(line[:74].encode()[:74].decode(errors="ignore"))
        line = line[len(pieces[-1]) :]
    return "\r\n ".join(pieces) + "\r\n"
