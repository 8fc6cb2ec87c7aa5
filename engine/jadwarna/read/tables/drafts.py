"""The cells of the `lessons` table, read before the spellings of names have been settled."""

import re
from collections import defaultdict
from dataclasses import dataclass
from math import ceil

from ...notice import refusal
from ...text import plural, say
from .. import limits
from ..cells import as_number, is_nothing, read_split, whole_number
from ..layout.stacked import unstack
from ..notes import CellError, Notes, some
from ..people import is_titled, teams_among
from ..profile import CONTACT_HOURS, looks_like_class
from ..table import Row
from ..words import plain, says
from .lists import Staff, has_loose_team, repeats_a_choice, staff
from .rows import at, each_row
from .school import School
from .settings import Settings
from .subjects import Subjects

_TOO_MANY_PERIODS = plural(
    "{n} periods a week is more than the limit of {limit} for one lesson. Check the number."
)
_TEACHER_LIST_OPTIONS = {
    "together": say("they teach together"),
    "either": say("one of them is chosen"),
    "name": say("one name"),
}
_CLASS_LIST_OPTIONS = {
    "each": say("each class has these periods"),
    "shared": say("the periods are divided among them"),
    "together": say("the classes are taught together"),
}
_STAND_IN_OPTIONS = {"nobody": say("nobody named yet"), "person": say("one person")}
_TEACHER_POOL_OPTIONS = {"one": say("one teacher is enough"), "several": say("it needs several")}

_BETWEEN_NAMES = re.compile(r"( ?[;|/&\n] ?)")
_A_LOT_A_WEEK = 10  # periods of one subject in one class


@dataclass
class LessonDraft:
    """A row whose cells have been read, but whose names are still as they were spelt."""

    row: Row
    groups: list[list[str]]
    staff: Staff
    split: tuple[int, ...]
    periods: int
    credits: float
    students: int


def draft_lessons(rows: list[Row], school: School, settings: Settings, notes: Notes) -> list[LessonDraft]:
    """Reads the rows into drafts, and counts every spelling of a name for `School.settle`."""
    rows = _one_load_each(rows, school)
    loose = _loose_teams(rows, school, notes)
    drafts = each_row(rows, lambda row: _draft(row, school, settings, loose, notes), notes)
    if unscheduled := [draft.row for draft in drafts if not draft.periods]:
        subjects = [row["subject"] for row in unscheduled]
        message = plural(
            "{subjects} ({rows}) has no periods or credits, and will not be scheduled.",
            "{subjects} ({rows}) have no periods or credits, and will not be scheduled.",
            "subjects",
            subjects=some(subjects),
            rows=plural("row {rows}", "rows {rows}", "rows", rows=some(row.index + 1 for row in unscheduled)),
        )
        notes.guess(message, unscheduled[0].sheet.origin(), *subjects)
    for row in unscheduled:
        if (text := row["periods"] or row["credits"]).strip("-\u2013\u2014") and as_number(text) is None:
            notes.ask_unused(
                f"{row['subject']} {row['class']}",
                say(
                    "{subject} has “{text}” in place of its periods, so it is not in the timetable.",
                    subject=row["subject"],
                    text=text,
                ),
                row.origin(),
            )
    school.unscheduled = [row.copy(periods="0", split="") for row in unscheduled]
    drafts = [draft for draft in drafts if draft.periods]
    _read_class_lists(drafts, notes)
    meetings = sum(len(draft.groups) * (len(draft.split) or draft.periods // 3 or 1) for draft in drafts)
    named = sum(len(draft.groups) * len(draft.staff.together + draft.staff.choices) for draft in drafts)
    if meetings > limits.MEETINGS or named > limits.MENTIONS:
        raise refusal(limits.TOO_MANY_MEETINGS, rows[0].sheet.file)
    for draft in drafts:
        row = draft.row
        school.names["subjects"].count(row["subject"], row.origin("subject"))
        for name in (*draft.staff.together, *draft.staff.choices):
            school.names["teachers"].count(name, row.origin("teacher"), teaches=row["subject"])
        for name in (name for group in draft.groups for name in group):
            school.names["classes"].count(name, row.origin("class"))
        for name in [] if school.rows["rooms"] else school.rooms_listed(row.lines("room")):
            school.names["rooms"].count(name, row.origin("room"))
    return drafts


def _one_load_each(rows: list[Row], school: School) -> list[Row]:
    """Splits rows, and completes them from the other tables, until each has one number of periods."""

    def classes(row: Row) -> list[str]:
        return [" + ".join(group) for group in school.class_groups(row.lines("class")) if group]

    subjects = Subjects(school.rows["subjects"])
    found: list[Row] = []
    listed = 0
    for row in rows:
        row["class"] = school.meant("classes", row.lines("class"))
        listed += len(school.class_groups(row.lines("class")))
        is_simple = row["periods"].isdecimal() and not re.search("[(:=]", row["class"] + row["subject"])
        for part in [row] if is_simple else unstack(row, classes(row)):
            found += subjects.complete(part, [] if is_simple else classes(part))
        if max(len(found), listed) > limits.MEETINGS:
            raise refusal(limits.TOO_MANY_MEETINGS, row.sheet.file)
    subjects.state_unused(school.notes)
    return found


def _loose_teams(rows: list[Row], school: School, notes: Notes) -> str:
    """What `A / B` means. Cells such as `Dr. A, Dr. B` mean the same, and are rewritten."""
    unbroken = {row.lines("teacher") for row in rows}
    for row in rows:
        if row["teacher"] in unbroken:  # a line break within a name that other rows have whole
            row["teacher"] = row.lines("teacher").replace("\n", " ")
    cells = {
        row.lines("teacher"): row
        for row in reversed(rows)
        if not (notes.exact or school.is_listed(row["teacher"]))
    }
    names = [name for text in cells for name in _BETWEEN_NAMES.split(text)[::2]]
    listed = teams_among(names, [row["teacher"] for row in school.rows["teachers"]])
    teams = [text for text in cells if has_loose_team(text) or listed.keys() & _BETWEEN_NAMES.split(text)]
    unclear = any(map(has_loose_team, teams)) or not all(
        is_titled(name) for found in listed.values() for name in found
    )
    if not teams:
        return "name"
    switch = notes.switch("teacher_list", _TEACHER_LIST_OPTIONS, "together")
    row = min((cells[text] for text in teams), key=lambda row: row.index)
    message = say(
        "“{text}” looks like several teachers. Taken as: {reading}.",
        text=row["teacher"],
        reading=switch.reading,
    )
    (notes.ask if unclear else notes.guess)(message, row.origin("teacher"), switch=switch)
    for row in rows if switch.value != "name" else ():
        joint = " | " if switch.value == "either" or "|" in row["teacher"] else "; "
        pieces = _BETWEEN_NAMES.split(row.lines("teacher"))
        row["teacher"] = "".join(joint.join(listed.get(piece, [piece])) for piece in pieces)
    return switch.value


def _draft(row: Row, school: School, settings: Settings, loose: str, notes: Notes) -> LessonDraft:
    periods: int | None = None
    credits, students = 0.0, 0
    split: tuple[int, ...] = ()
    people = Staff([], [])
    with at(row, "subject", notes):
        if not row["subject"] or (is_nothing(row["subject"]) and not notes.exact):
            raise CellError(say("The subject is missing. Fill it in."))
    with at(row, "class", notes):
        if not row["class"]:
            raise CellError(say("The class is missing. Fill it in, or write - if there is none."))
    with at(row, "teacher", notes):
        people = staff(row.lines("teacher") or row["teacher_code"], loose)
        people = people._replace(together=[n for n in people.together if not _is_nobody(n, row, school)])
        if repeats_a_choice(row.lines("teacher")) and _one_is_enough(row, notes):
            people = people._replace(choose=1)
        if len(people.together) + len(people.choices) > limits.NAMES_IN_CELL:
            raise CellError(limits.TOO_MANY_NAMES(limit=limits.NAMES_IN_CELL))
        if len(people.together) == 1 and row["teacher_code"] and row["teacher"]:
            people = people._replace(together=[school.listed_as(people.together[0], row)])
        together, choices = ([school.meant("teachers", name) for name in names] for names in people[:2])
        people = Staff(together, choices, people.choose)
    with at(row, "students", notes):
        students = whole_number(row["students"]) if row.given("students") else 0
    if CONTACT_HOURS.fullmatch(row["periods"]):  # lectures, tutorials and practicals; self-study follows
        row["periods"] = f"{sum(map(float, re.split('[-:]', row['periods'])[:3])):g}"
    if (hours := as_number(row["periods"])) and hours % 1 and not hours % 0.25:
        message = say(
            "{hours} periods were rounded up to {periods}.", hours=row["periods"], periods=ceil(hours)
        )
        notes.guess(message, row.column_origin("periods"))
        row["periods"] = str(ceil(hours))
    if "+" in row["periods"][1:] and as_number(row["periods"]) is None and not row["split"]:
        row["split"], row["periods"] = row["periods"], ""
        row.columns["split"] = row.columns.get("periods", -1)
    with at(row, "credits", notes):
        credits = _credits(row["credits"]) if row.given("credits") else 0
    by_periods = row["periods"] or ("periods" in row.columns and not credits)
    with at(row, "periods" if by_periods else "credits", notes):
        if row.given("periods"):
            periods = whole_number(row["periods"])
        elif credits and not row.given("split"):
            periods = ceil(round(credits / settings.credits_per_period, 6))
        elif not row["periods"] and not row["credits"] and not row.given("split"):
            raise CellError(
                say("The periods a week are missing. Write a number, or 0 to leave the lesson out.")
            )
        if periods and periods > limits.LESSON_PERIODS:
            raise CellError(_TOO_MANY_PERIODS(n=periods, limit=limits.LESSON_PERIODS))
    with at(row, "split", notes):
        if row.given("split") and periods != 0:
            split = read_split(row["split"], periods)
            periods = sum(split)
            if periods > limits.LESSON_PERIODS:
                raise CellError(_TOO_MANY_PERIODS(n=periods, limit=limits.LESSON_PERIODS))
    return LessonDraft(
        row, school.class_groups(row.lines("class")), people, split, periods or 0, credits, students
    )


def _is_nobody(name: str, row: Row, school: School) -> bool:
    """Whether a name such as `Staff` stands in for teachers who are not named yet. It could be Tim."""
    if (
        not says(" ".join(dict.fromkeys(name.split())), "nobody")
        or school.is_listed(name)
        or school.notes.exact
    ):
        return False
    if len(name) < 3 and sum(len(other["teacher"]) < 4 for other in school.rows["lessons"][:20]) > 10:
        return False  # initials, like the other teachers'
    switch = school.notes.switch("stand_in", _STAND_IN_OPTIONS, "nobody", name)
    message = say("Is “{name}” a teacher? Taken as: {reading}.", name=name, reading=switch.reading)
    school.notes.ask(message, row.column_origin("teacher"), name, switch=switch)
    return switch.value == "nobody"


def _one_is_enough(row: Row, notes: Notes) -> bool:
    """Whether a cell that repeats a choice of teachers wants just one, as the first release read it."""
    switch = notes.switch("teacher_pool", _TEACHER_POOL_OPTIONS, "several", earlier="one")
    message = say(
        "“{text}” names the same choice more than once. Taken as: {reading}.",
        text=row["teacher"],
        reading=switch.reading,
    )
    (notes.ask if switch.value == "one" else notes.guess)(message, row.origin("teacher"), switch=switch)
    return switch.value == "one"


def _credits(text: str) -> float:
    """Reads a number of credits. `3(2-1)` is three credits, two of theory and one of practice."""
    parts = [as_number(part.strip()) for part in re.sub(r" ?\(.*\)$", "", text).split("+")]
    parts = parts if as_number(text) is None else [as_number(text)]
    if None in parts:
        raise CellError(say("“{text}” is not a number of credits. Write one such as 3.", text=text))
    return sum(filter(None, parts))


def _seem_added_up(listed: list[LessonDraft]) -> bool:
    """Whether the periods beside a list of classes seem to be their sum. Never under the header `periods`."""
    row = listed[0].row
    above = {
        plain(cells[column])
        for cells in row.sheet.rows[: min(row.index, 60)]
        if (column := row.columns.get("periods", -1)) in range(len(cells))
    }
    if "periods" in above or any(draft.periods % len(draft.groups) or draft.split for draft in listed):
        return False
    large = sum(draft.periods >= _A_LOT_A_WEEK for draft in listed)
    is_sum = any(header.startswith(("jumlah", "jml", "total")) for header in above)
    return (is_sum and large > 0) or 2 * large > len(listed) > 2


def _read_class_lists(drafts: list[LessonDraft], notes: Notes) -> None:
    """Decides what a list of classes means: `7A, 7B` with 8 periods is 8 each, 4 each, or 8 together."""
    by_sheet = defaultdict(list)
    for draft in drafts:
        if len(draft.groups) > 1:
            by_sheet[draft.row.sheet.label].append(draft)
    for label, listed in by_sheet.items():
        # Where few courses list several classes, the others have a row for each, so a list means more.
        are_courses = all(
            draft.credits or not looks_like_class(draft.groups[0][0]) for draft in listed if draft.groups[0]
        )
        is_rare = are_courses and 4 * len(listed) < len(drafts) > 20
        likely = "shared" if _seem_added_up(listed) else "together" if is_rare else "each"
        switch = notes.switch(
            "class_list", _CLASS_LIST_OPTIONS, likely, label, earlier=likely.replace("together", "each")
        )
        first = listed[0].row
        message = say(
            "Some cells list several classes, as in “{text}”. Taken as: {reading}.",
            text=first["class"],
            reading=switch.reading,
        )
        is_doubtful = likely != "each" or bool(first["credits"])  # a course is often one lecture to all
        (notes.ask if is_doubtful else notes.guess)(message, first.origin("class"), switch=switch)
        for draft in listed:
            if switch.value == "together":
                draft.groups = [[name for group in draft.groups for name in group]]
            elif switch.value == "shared" and (draft.periods % len(draft.groups) or draft.split):
                notes.fault(
                    plural(
                        "{n} periods cannot be divided evenly among {classes} classes. Give each class its "
                        "own row.",
                        n=draft.periods,
                        classes=len(draft.groups),
                    ),
                    draft.row.origin("periods"),
                )
            elif switch.value == "shared":
                draft.periods //= len(draft.groups)
                draft.credits /= len(draft.groups)
