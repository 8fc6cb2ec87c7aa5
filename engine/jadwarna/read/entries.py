"""The rows of a finished timetable, ours or one made elsewhere, before they are matched to lessons."""

from collections.abc import Mapping
from itertools import chain
from typing import NamedTuple

from ..model import Slot
from ..notice import InputError, refusal
from ..text import say
from . import limits
from .cells import is_nothing, whole_number
from .formats import read_sheets
from .layout.blocks import find_tables
from .layout.copies import without_copies
from .layout.meetings import meeting_records, when
from .layout.recognise import mark_twins
from .layout.weigh import weigh
from .looks.seen import beyond_doubt
from .notes import CellError, Notes, listed_once
from .sheet import Sheet
from .table import Row
from .tables.lists import class_groups
from .tables.rows import at
from .tables.shifts import WHICH_SHIFT
from .week_slots import Calendar
from .words import plain

NOT_A_TIMETABLE = say(
    "No timetable was found. It needs a row for each lesson, with columns for subject, class, day and period."
)


class WrittenMeeting(NamedTuple):
    row: Row
    start: Slot | None
    length: int | None  # None if the row does not say


def timetable_rows(name: str, data: bytes, choices: Mapping[str, str] = {}) -> list[Row]:
    """The rows of the timetable in a file. Raises `InputError` if it has no table of days and periods."""
    return beyond_doubt(
        read_sheets(name, data, Notes()), lambda sheets: _rows(name, sheets, Notes(dict(choices)))
    )


def _rows(name: str, sheets: list[Sheet], notes: Notes) -> list[Row]:
    sheets = [sheet for sheet in sheets if plain(sheet.name) == "timetable"] or sheets
    tables = [table for sheet in sheets if not sheet.hidden for table in find_tables(sheet, notes)]
    mark_twins(tables)
    flats = [weigh(table, tables, notes) for table in tables[: 2 * limits.FILES]]
    timed = [
        flat for flat in flats if flat.has_times and (flat.is_chart or flat.having("subject", "id", "code"))
    ]
    best = max((flat.score for flat in timed), default=0)
    timed = [flat for flat in timed if not flat.is_chart] or [flat for flat in timed if flat.score > best - 3]
    found = [
        row
        for rows in without_copies({flat: meeting_records(flat, notes) for flat in timed}, notes).values()
        for row in rows
    ]
    if not timed:
        raise refusal(NOT_A_TIMETABLE, name)
    if notes.problems:
        raise InputError(listed_once(notes.problems))
    if len(found) > limits.MEETINGS:
        raise refusal(
            say("This timetable has more rows than the limit of {limit}.", limit=limits.MEETINGS), name
        )
    return found


def class_names(row: Row) -> list[str]:
    """The classes of a timetable row. All attend the same meeting, whatever separates their names."""
    return [name for group in class_groups(row.lines("class")) for name in group]


def read_entry(row: Row, calendar: Calendar, notes: Notes) -> WrittenMeeting:
    start, length = None, None
    with at(row, "length", notes):
        if row["length"]:
            length = whole_number(row["length"])
            if not (length or not row["day"] or _break(row, calendar)) or length > limits.LESSON_PERIODS:
                raise CellError(
                    say(
                        "A meeting cannot last “{text}” periods. Write a number from 1 to {limit}.",
                        text=row["length"],
                        limit=limits.LESSON_PERIODS,
                    )
                )
    with at(row, "period" if row["day"] and calendar.day(row["day"]) is not None else "day", notes):
        if (when(row) or row["day"]) and not (is_nothing(row["day"]) and calendar.day(row["day"]) is None):
            start, covered = (_break(row, calendar), 0) if length == 0 else _place(row, calendar)
            length = length or covered
    return WrittenMeeting(row, start, length)


def _break(row: Row, calendar: Calendar) -> Slot | None:
    """A break that the row names. A duty in one has no length."""
    day = calendar.day(row["day"])
    if day is None:
        return None
    named = (
        slot for slot in calendar.week.breaks if slot.day == day and calendar.week.label(slot) == when(row)
    )
    return next(chain(named, calendar.breaks(day, when(row))), None)


def _place(row: Row, calendar: Calendar) -> tuple[Slot, int | None]:
    day, text = calendar.day(row["day"]), when(row)
    if day is not None and (period := calendar.period(day, text)) is not None:
        return Slot(day, period), None  # even a break: the checker then says that it does not fit
    slots = calendar.slots([day], text, touching=True) if day is not None and text else []
    if not slots:
        raise CellError(
            say(
                "“{when}” is not a day and period of this school's week.", when=f"{row['day']} {text}".strip()
            )
        )
    if calendar.is_in_several_shifts(slots, text):
        raise CellError(WHICH_SHIFT(text=text, example=calendar.week.period(slots[-1]).label))
    if calendar.week.cover(slots[0], len(slots)) != tuple(slots):
        raise CellError(
            say("The periods “{when}” do not follow one another. Give each stretch its own row.", when=text)
        )
    return slots[0], len(slots) if len(slots) > 1 else None
