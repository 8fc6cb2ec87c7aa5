"""Derives the lessons, and the week if it is missing, from a timetable that comes without them."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from ..model import Origin, Slot, Timetable, Week, meetings_of
from ..notice import InputError, Notice
from ..text import say
from . import File, Reading, look_at, read_files
from .cells import as_number, whole_number
from .entries import NOT_A_TIMETABLE, WrittenMeeting, class_names, read_entry, timetable_rows
from .layout.meetings import joint_once, looks_like_break, when
from .lengths import with_lengths
from .notes import CellError, Guess, Notes, listed_once
from .table import Row
from .tables.names import name_key
from .tables.week import read_week
from .tidy import csv_file
from .times import clock, clock_range, clock_text, day_key, is_clock_range, period_numbers, weekday
from .week_slots import Calendar
from .words import COLUMNS


def read_alone(others: Sequence[File], name: str, data: bytes) -> tuple[Reading, Timetable] | None:
    """Reads a timetable and derives the lessons from it. None if the other files have lessons."""
    found = look_at(others)
    if isinstance(found, Reading) or any(
        table.kind == "lessons" and not table.lacks for table in found.tables
    ):
        return None
    rows = [row for row in timetable_rows(name, data, found.choices) if not looks_like_break(row)]
    notes = Notes()
    has_week = any(table.kind == "week" for table in found.tables)
    made = [] if has_week else [csv_file("week", ("day", "period", "start", "end"), _week_of(rows))]
    week_rows = found.rows["week"] if has_week else _rows_of(made[0])
    week = read_week(week_rows, notes) if week_rows else None
    if week is None:
        raise InputError(
            notes.problems or [Notice(say("No row has both a day and a period."), origins=(Origin(name),))]
        )
    lessons = _by_lesson(rows, week, notes)
    if notes.problems:
        raise InputError(listed_once(notes.problems))
    made.append(csv_file("lessons", COLUMNS["lessons"], map(_lesson_row, lessons)))
    reading = read_files([*others, *made])
    if len(reading.problem.lessons) != len(lessons):
        raise InputError([Notice(NOT_A_TIMETABLE, origins=(Origin(name),))])
    meetings = []
    for lesson, entries in zip(reading.problem.lessons, lessons, strict=True):
        rooms = {name_key("rooms", room): room for room in lesson.rooms}
        for meeting, entry in zip(meetings_of(lesson), entries, strict=True):
            room = rooms.get(name_key("rooms", entry.row["room"]), "") if entry.start else ""
            start = Slot(lesson.pins[0].day, lesson.pins[0].period or 0) if lesson.duty else entry.start
            meetings.append(replace(meeting, start=start, room=room))
    said = Notice(
        say("There is no table of lessons, so they were taken from this timetable.")
        if has_week
        else say(
            "The lessons and the week were taken from this timetable, with the same periods on every day."
        ),
        origins=(Origin(name),),
    )
    ours = {file for file, _ in made}
    guesses = [
        guess._replace(notice=replace(guess.notice, origins=()))
        if any(origin.file in ours for origin in guess.notice.origins)
        else guess
        for guess in reading.guesses
    ]
    return replace(reading, guesses=(Guess(said), *guesses)), Timetable(tuple(meetings))


def _rows_of(week: File) -> list[Row]:
    found = look_at([week])
    return [] if isinstance(found, Reading) else found.rows["week"]


def _week_of(rows: list[Row]) -> list[list[str]]:
    """The rows of a `week` table derived from a timetable. Every day has every period that any day uses."""
    placed = [row for row in rows if row["day"] and when(row)]
    days = list({day_key(row["day"]): row["day"] for row in reversed(placed)}.values())[::-1]
    if all(weekday(day) is not None for day in days):
        days.sort(key=lambda day: weekday(day) or 0)
    numbers: set[int] = set()
    spans: set[tuple[int, int]] = set()
    labels: dict[str, None] = {}
    for row in placed:
        text = when(row)
        try:
            if is_clock_range(text) or (not row["period"] and "-" in text):
                spans.add(clock_range(text))
            elif not row["period"] or ":" in text:
                spans.add((clock(text), clock(text)))
            elif found := period_numbers(text):
                numbers.update(found, [found[0] + min(whole_number(row["length"] or "1"), 200) - 1])
            else:
                labels[text] = None
        except CellError:
            continue  # the row is reported when it is placed in this week
    periods = [[str(n), "", ""] for n in range(min(numbers | {1}), max(numbers) + 1)] if numbers else []
    periods += [[label, "", ""] for label in labels]
    for start, end in _stretches(spans):
        periods.append([str(len(periods) + 1), clock_text(start), clock_text(end) if end > start else ""])
    return [[day, *period] for day in days for period in periods]


def _stretches(spans: set[tuple[int, int]]) -> list[tuple[int, int]]:
    """Divides the day into periods at every start, so meetings share a period exactly when they overlap."""
    starts = sorted({start for start, _ in spans})
    return [
        (start, min(max(end for begin, end in spans if begin <= start), following))
        for start, following in zip(starts, [*starts[1:], 1440], strict=False)
    ]


def _by_lesson(rows: list[Row], week: Week, notes: Notes) -> list[list[WrittenMeeting]]:
    calendar = Calendar(week)
    entries = [read_entry(row, calendar, notes) for row in joint_once(rows)]
    lessons: dict[object, list[WrittenMeeting]] = defaultdict(list)
    for entry in entries:
        row = entry.row
        if not row["subject"]:
            notes.fault(say("This row names no subject."), row.origin("subject"))
        classes = frozenset(name_key("classes", name) for name in class_names(row))
        has_room = bool(row.given("room"))
        names = name_key("subjects", row["subject"]), name_key("teachers", row["teacher"])
        lessons[names, classes, has_room, row["weeks"], entry.length == 0 and entry.start].append(entry)
    return [with_lengths(listed, (), week) for listed in lessons.values()]


def _lesson_row(entries: list[WrittenMeeting]) -> list[str]:
    row = entries[0].row
    cells = {
        "subject": row["subject"],
        "teacher": row.lines("teacher").replace("|", ";") or "-",
        "class": " + ".join(class_names(row)) or "-",
        "split": "+".join(str(entry.length or 1) for entry in entries),
        "room": " | ".join(dict.fromkeys(entry.row["room"] or "-" for entry in entries)),
        "credits": row["credits"] if as_number(row["credits"]) else "",
        "code": row["code"],
        "weeks": row["weeks"],
        "pin": f"{row['day']} {when(row)}" if row["length"] == "0" else "",
    }
    return [cells.get(name, "") for name in COLUMNS["lessons"]]
