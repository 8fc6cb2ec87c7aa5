"""A teaching load in any of its layouts, as one record for each subject, teacher and class."""

import re
from collections import defaultdict

from ...model import default_split
from ...text import plural, say
from ..cells import as_number, is_nothing
from ..notes import Notes, some
from ..people import without_staff_number
from ..table import Row, Table
from ..words import LOAD, mentions, plain, says
from .blanks import fill_grouped, fill_periods, fill_teachers
from .classes import name_classes
from .lines import TOTALS
from .matrix import complete_willingness, matrix_records
from .meetings import meeting_records
from .records import records
from .stacked import holds_periods

_SEVERAL_TEACHERS_OPTIONS = {
    "together": say("they teach together"),
    "either": say("one of them is chosen"),
    "first": say("only the first teaches"),
}
TIMES_NOT_KEPT = say("This is a finished timetable. Its lessons were taken, but not its days and times.")
_DUTIES_OPTIONS = {"lessons": say("lessons to schedule"), "skip": say("duties to leave out")}
_LOAD_COUNTS_OPTIONS = {"meetings": say("meetings"), "periods": say("periods")}
_REPEATED_COURSE_OPTIONS = {"together": say("they teach together"), "apart": say("a lesson for each teacher")}
_NAMESAKES_OPTIONS = {"one": say("one person"), "several": say("different people")}


def load_records(flat: Table, notes: Notes) -> list[Row]:
    """A record for each lesson, or for each meeting if the table has times."""
    notes.guesses += flat.guesses
    flat.skipped |= flat.aside
    if flat.has_times:
        notes.guess(
            TIMES_NOT_KEPT, flat.sheet.origin()._replace(sheet="") if flat.twin else flat.sheet.origin()
        )
        return meeting_records(flat, notes)
    rows = records(flat, notes)
    if not flat.sheet.is_plain and not notes.exact:
        _tell_namesakes_apart(rows, notes)
        if flat.made("ticked"):
            rows = complete_willingness(flat, rows, notes)
        elif flat.across:
            rows = matrix_records(flat, rows, notes)
        else:
            _state_several_teachers(flat, rows, notes)
            rows = _without_duties(flat, _without_other_rows(flat, rows, notes), notes)
        for name in ("subject", "class", "semester", "programme"):
            fill_grouped(flat, rows, name, notes)
        fill_periods(flat, rows, notes)
        for row in rows if not flat.having("subject", "code") else ():
            row["subject"] = row["teacher"]
        _multiply_by_length(flat, rows, notes)
    name_classes(flat, rows, notes)
    return (
        rows
        if flat.sheet.is_plain or notes.exact or not flat.having("class")
        else _teams_once(flat, rows, notes)
    )


def _multiply_by_length(table: Table, rows: list[Row], notes: Notes) -> None:
    """Beside a meeting's length, the load may count meetings: three double lessons are six periods."""
    lengths = [2 if says(row["length"], "double") else as_number(row["length"]) or 1 for row in rows]
    long = [
        (row, int(n)) for row, n in zip(rows, lengths, strict=True) if n > 1 and row["periods"].isdecimal()
    ]
    if not long:
        return
    likely = "meetings" if any(int(row["periods"]) % n for row, n in long) else "periods"
    switch = notes.switch("load_counts", _LOAD_COUNTS_OPTIONS, likely, table.scope, earlier="periods")
    message = say(
        "{subject} has meetings of {length} periods, and {n} a week. That number was taken as: {reading}.",
        subject=long[0][0]["subject"],
        length=long[0][1],
        n=long[0][0]["periods"],
        reading=switch.reading,
    )
    notes.ask(message, long[0][0].origin("periods"), switch=switch)
    for row, length in long if not notes.earlier or switch.settled else ():
        row["periods"] = str(int(row["periods"]) * (length if switch.value == "meetings" else 1))
        row["split"] = row["split"] or "+".join(
            map(str, default_split(min(int(row["periods"]), 999), length))
        )


def _teams_once(table: Table, rows: list[Row], notes: Notes) -> list[Row]:
    """A course that several lecturers give to one class may have a row for each of them."""
    courses = defaultdict(list)
    for row in rows:
        if row["credits"] and row["teacher"] and row.given("class"):
            courses[tuple(row[name] for name in ("code", "subject", "class", "credits", "periods"))].append(
                row
            )
    teams = [own for own in courses.values() if len({row["teacher"] for row in own}) == len(own) > 1]
    if not teams:
        return rows
    switch = notes.switch(
        "repeated_course", _REPEATED_COURSE_OPTIONS, "together", table.scope, earlier="apart"
    )
    message = say(
        "{subject} for {name} has a row for each of its teachers. Taken as: {reading}.",
        subject=teams[0][0]["subject"],
        name=teams[0][0]["class"],
        reading=switch.reading,
    )
    notes.ask(message, teams[0][1].origin("teacher"), switch=switch)
    merged = set()
    for first, *others in teams if switch.value == "together" else ():
        first["teacher"] = "; ".join(row.lines("teacher") for row in (first, *others))
        merged |= set(map(id, others))
    return [row for row in rows if id(row) not in merged]


def subject_records(table: Table, notes: Notes) -> list[Row]:
    flat = table.flat
    return (
        matrix_records(flat, records(flat, notes), notes) if flat and flat.across else records(table, notes)
    )


def _tell_namesakes_apart(rows: list[Row], notes: Notes) -> None:
    """Takes staff numbers out of the names. One name with two numbers or codes may be two people."""
    by_name: dict[str, list[tuple[Row, str]]] = defaultdict(list)
    for row in rows:
        written = row.lines("teacher")
        name = row["teacher"] = without_staff_number(written)
        number = re.sub(r"\D", "", row["staff_number"] or written.replace(name, ""))
        if name and ";" not in name:
            by_name[name].append((row, number or row.given("teacher_code")))
    for name, listed in by_name.items():
        codes = list(dict.fromkeys(code for _, code in listed if code))
        if len(codes) > 1 and not is_nothing(name):
            switch = notes.switch("namesakes", _NAMESAKES_OPTIONS, "one", name)
            message = say(
                "“{name}” has more than one code or staff number: {codes}. Taken as: {reading}.",
                name=name,
                codes=some(codes),
                reading=switch.reading,
            )
            notes.guess(message, listed[-1][0].origin("teacher"), name, switch=switch)
            for row, code in listed if switch.value == "several" else []:
                row["teacher"] += f" ({codes.index(code) + 1})" if code and code != codes[0] else ""


def _state_several_teachers(table: Table, rows: list[Row], notes: Notes) -> None:
    columns = table.having("teacher")
    if len(columns) > 1 and any("; " in row["teacher"] for row in rows):
        switch = notes.switch("several_teachers", _SEVERAL_TEACHERS_OPTIONS, "together", table.label)
        message = say(
            "Some lessons have more than one teacher. Taken as: {reading}.",
            reading=switch.reading,
        )
        notes.guess(message, table.origin(columns[1]), switch=switch)
        for row in rows if switch.value != "together" else []:
            names = [name for name in row.lines("teacher").split("; ") if not is_nothing(name)]
            row["teacher"] = " | ".join(names if switch.value == "either" else names[:1]) or row["teacher"]


def _without_other_rows(table: Table, rows: list[Row], notes: Notes) -> list[Row]:
    """Drops remarks, duties and unlabelled totals. A row with only a teacher joins the lesson above."""
    lessons: list[Row] = []
    sums = {"all": 0.0, "run": 0.0}
    last = -2
    for row in rows:
        given = {name for name, text in row.cells.items() if text and not is_nothing(text)} - {"staff_number"}
        given |= {"periods"} if holds_periods(row["subject"]) else set()
        own = {name for name in given if name in row.columns and not row.is_copy(name)}
        load = as_number(row["periods"] or row["credits"]) or 0
        after_subject = row.columns.get("teacher", -1) > row.columns.get("subject", 0)
        is_below = last == row.index - 1 and (after_subject or {"subject", "class"} <= given)
        if own == {"teacher"} and is_below and not is_nothing(row["subject"]):
            lessons[-1]["teacher"] = "; ".join(filter(None, (lessons[-1].lines("teacher"), row["teacher"])))
            table.skipped[row.index], last = say("another teacher of the lesson above"), row.index
        elif not own or (given.isdisjoint(("class", "semester", *LOAD)) and table.having("class", *LOAD)):
            table.skipped[row.index] = say("no class and no periods")
            if {"subject", "teacher"} <= own and not _is_duty(row):
                message = say(
                    "{subject} ({teacher}) has no class and no periods, so it is not in the timetable.",
                    subject=row["subject"],
                    teacher=row["teacher"],
                )
                notes.ask_unused(f"{row['subject']} {row['teacher']}", message, row.origin())
        elif own <= set(LOAD) and len(lessons) > 1 and load in sums.values():
            table.skipped[row.index], sums["run"] = TOTALS, 0
        elif _is_duty(row) and given.isdisjoint(("class", "credits")) and not _takes_time(table, row, notes):
            table.skipped[row.index] = say("a duty, not a lesson")
        else:
            lessons.append(row)
            sums, last = {name: total + load for name, total in sums.items()}, row.index
    fill_teachers(table, rows, lessons, notes)
    return lessons


def _is_duty(row: Row) -> bool:
    return any("duty" in meanings for meanings in mentions(row["subject"])[:1])


def _takes_time(table: Table, row: Row, notes: Notes) -> bool:
    """Whether a duty with no class is timetabled. `Piket` (on call) may be; being the head usually is not."""
    if not row["teacher"] or not any(row.given(name) for name in LOAD):
        return False
    stands_by = "piket" in plain(row["subject"]).split()
    is_placed = any(row.given(name) for name in ("split", "pin"))
    likely = "lessons" if is_placed or (stands_by and row["class"]) else "skip"
    switch = notes.switch("duties", _DUTIES_OPTIONS, likely, table.label)
    if switch.value == "lessons":
        row["class"] = "-"
        notes.revised(
            say("“{subject}” was left out, and is now a lesson to place.", subject=row["subject"]),
            table.sheet.origin(),
        )
    elif stands_by:
        notes.ask(
            say(
                "“{subject}” has periods but no class. Left out, its teacher may be given lessons while on "
                "duty.",
                subject=row["subject"],
            ),
            table.sheet.origin(),
            switch=switch,
        )
    return switch.value == "lessons"


def _without_duties(table: Table, rows: list[Row], notes: Notes) -> list[Row]:
    """Drops duties such as `Wali Kelas` if the user chooses so. In some schools they are lessons."""
    duties = [row for row in rows if _is_duty(row) and not row["credits"]]
    if not duties:
        return rows
    switch = notes.switch("duties", _DUTIES_OPTIONS, "lessons", table.label)
    numbers = some(row.index + 1 for row in duties)
    message = plural(
        "“{subject}” (row {rows}) looks like a duty, not a subject. Taken as: {reading}.",
        "“{subject}” (rows {rows}) looks like a duty, not a subject. Taken as: {reading}.",
        "rows",
        subject=duties[0]["subject"],
        rows=numbers,
        reading=switch.reading,
    )
    notes.guess(message, duties[0].origin("subject"), switch=switch)
    if switch.value == "skip":
        table.skipped |= dict.fromkeys((row.index for row in duties), say("a duty, not a lesson"))
    return [row for row in rows if row.index not in table.skipped]
