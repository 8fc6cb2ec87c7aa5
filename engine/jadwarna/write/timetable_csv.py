"""`timetable.csv`: a row per meeting, for scripts and for reading back."""

import re

from ..model import Problem, Timetable
from ..text.cells import csv_text

COLUMNS = ("id", "subject", "teachers", "classes", "day", "period", "length", "room")

_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_HARMLESS = re.compile(r"-\d+|-+")  # a negative number or a dash is no formula


def guarded(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run as a formula.

    Text that already looks guarded gets one more, so dropping one always gives the text back.
    """
    return "'" + text if _FORMULA.match(text) and not _HARMLESS.fullmatch(text) else text


def timetable_rows(problem: Problem, timetable: Timetable) -> list[tuple[str, ...]]:
    """The header, and a row for each meeting. An unplaced meeting has no day and no period."""
    week = problem.week
    rows = [
        (
            meeting.id,
            meeting.lesson.subject,
            "; ".join(meeting.teachers),
            "; ".join(meeting.lesson.classes),
            week.days[meeting.start.day].name if meeting.start else "",
            week.label(meeting.start) if meeting.start else "",
            str(meeting.length),
            meeting.room,
            ", ".join(week.cycle[n] for n in meeting.weeks),
        )
        for meeting in timetable.meetings
    ]
    return [row if week.cycle else row[:-1] for row in ((*COLUMNS, "weeks"), *rows)]


def timetable_csv(problem: Problem, timetable: Timetable) -> str:
    return csv_text([map(guarded, row) for row in timetable_rows(problem, timetable)])
