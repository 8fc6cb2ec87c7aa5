"""One small page for the staff's chat group. It opens without scripts; only its search box needs them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..model import Meeting
from ..text import plural_in_context, say
from .audience import Audience
from .colours import subject_colours
from .printout import DOT, LUNCH, Printout
from .table import Entry
from .templates import render

TimedEntry = tuple[str, Entry]  # when, and what


class PhoneWeek(NamedTuple):
    name: str
    days: list[tuple[str, list[TimedEntry]]]


def phone_html(printout: Printout) -> str:
    order: tuple[Audience, ...] = ("teachers", "classes", "rooms")
    colours = subject_colours(printout.problem)
    return render(
        "phone.html",
        printout=printout,
        search=say("Find a teacher, class or room"),
        nobody_found=say("No name matches."),
        sections=[(printout.audience_title(who), list(_weeks(printout, who))) for who in order],
        colours=colours.values(),
        tints={subject: number for number, subject in enumerate(colours)},
    )


def _weeks(printout: Printout, who: Audience) -> Iterator[PhoneWeek]:
    for name, meetings in printout.audience(who).items():
        days = [
            (day.shown, _day(printout, who, name, meetings, d)) for d, day in enumerate(printout.week.days)
        ]
        unplaced = [
            (
                printout(plural_in_context("weekly load", "{n} period", "{n} periods", n=meeting.length)),
                printout.entry(meeting, who, name, DOT),
            )
            for meeting in meetings
            if meeting.start is None
        ]
        days.append((printout(say("Not placed")), unplaced))
        yield PhoneWeek(printout.name_of(who, name), [day for day in days if day[1]])


def _day(
    printout: Printout, who: Audience, name: str, meetings: Sequence[Meeting], day: int
) -> list[TimedEntry]:
    today = printout.week.days[day]
    lines = [
        (first, end, printout.entry(meeting, who, name, DOT))
        for meeting in meetings
        if meeting.start is not None and meeting.start.day == day
        for first, end in printout.stretches[meeting.id]
    ]
    lines += [(p, p + 1, Entry(printout(LUNCH))) for d, p in printout.lunches(who, name) if d == day]
    lines.sort(key=lambda line: (today.periods[line[0]].start if len(today.bells) > 1 else 0, *line))
    return [(printout.hours_of(today, first, end), entry) for first, end, entry in lines]
