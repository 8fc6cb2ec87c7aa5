"""Keeps a project as it was read when it was saved, even if its files would now be read differently."""

import zlib
from collections.abc import Callable, Sequence
from dataclasses import replace

from ..changes import replay
from ..model import Lesson, Problem
from ..notice import InputError
from ..project import CHOICES_FILE, File, Project
from ..project.placements import Placement, match_lessons, restore
from ..text import say
from .notes import Notes, some
from .reading import Reading, with_guesses
from .tidy import grids, plain_records, tidy_files, tidy_tables

_OPTIONS = {"keep": say("Keep it as it was saved"), "afresh": say("Read the files afresh")}


def as_saved(project: Project, read: Callable[[Sequence[File]], Reading]) -> Reading:
    """Reads the project's files, or its stored tables if the files would now give other tables."""
    notes, fresh = Notes(earlier=project.earlier), None
    try:
        fresh = read(project.files)
        saved = project.reading or _from_timetable(project, fresh, notes)
    except InputError:
        if not (saved := project.reading or _from_timetable(project, None, notes)):
            raise
    if fresh and saved in ((), reading_of(fresh)):
        return with_guesses(fresh, notes.guesses)
    choices = [file for file in project.files if file[0] == CHOICES_FILE]
    kept = read([*saved, *choices])
    notes = Notes(kept.survey.choices if kept.survey else {})
    # The answer is for these tables alone, so that a later difference is asked about too.
    scope = f"{zlib.crc32(b''.join(data for _, data in saved)):08x}"
    switch = notes.switch("saved_reading", _OPTIONS if fresh else {"keep": _OPTIONS["keep"]}, "keep", scope)
    if fresh and switch.value == "afresh":
        return fresh
    message = say(
        "This version of Jadwarna would read the project's files differently, and some meetings could lose "
        "their places. The project was opened as it was saved."
    )
    notes.ask(message, None, switch=switch)
    return replace(with_guesses(kept, notes.guesses), as_saved=saved)


def reading_of(reading: Reading) -> tuple[File, ...]:
    """What a project stores of a reading: its plain tables. Other kinds of file leave nothing to guess."""
    return reading.as_saved or (tuple(tidy_files(tidy_tables(reading))) if reading.survey else ())


def _from_timetable(project: Project, fresh: Reading | None, notes: Notes) -> tuple[File, ...]:
    """Tables for a project that stored none, if it needs them to keep its meetings. They name its lessons."""
    placed = [each for each in project.placements if each.day]
    is_edited = any(name == "lessons.csv" and b",parallel,id" in data[:200] for name, data in project.files)
    if project.reading is not None or not placed or (fresh and not fresh.survey) or (is_edited and not fresh):
        return ()
    records = plain_records(fresh.survey.rows) if fresh and fresh.survey else {}
    rows: dict[str, dict[str, str]] = {}
    if fresh:
        problem, _ = replay(fresh.problem, project.changes)
        matched = match_lessons(problem, project.placements)
        if is_edited or len(restore(problem, project.placements).timetable.placed) >= len(placed):
            _state_renamed(problem, matched, notes)
            return ()
        pairs = zip(fresh.problem.lessons, records["lessons"], strict=False)
        own = {lesson.id: row for lesson, row in pairs if lesson.subject == row["subject"]}
        rows = {listed[0].lesson: own.get(name, {}) for name, listed in matched.items()}
    lessons: dict[str, list[Placement]] = {}
    for each in project.placements:
        lessons.setdefault(each.lesson, []).append(each)
    records["lessons"] = [rows.get(name, {}) | _lesson_row(listed) for name, listed in lessons.items()]
    records["week"] = _week_rows(records.get("week", []), placed)
    listed = {row["room"] for row in records.get("rooms", [])}
    records.setdefault("rooms", []).extend(
        {"room": room} for room in sorted({each.room for each in placed} - listed - {""})
    )
    for setting, value in (("bad_rows", "skip"), ("teacher_list", "name")):
        records.setdefault("settings", []).append({"setting": setting, "value": value})
    return tuple(tidy_files(grids(records)))


def _lesson_row(meetings: list[Placement]) -> dict[str, str]:
    first = meetings[0]
    return {
        "id": first.lesson,
        "subject": first.subject,
        "teacher": "; ".join(first.teachers) or "-",
        "class": " + ".join(first.classes) or "-",
        "periods": str(sum(each.length for each in meetings)),
        "split": "+".join(str(each.length) for each in meetings),
        "room": " | ".join({each.room: None for each in meetings if each.room}) or "-",
    }


def _week_rows(week: list[dict[str, str]], placed: list[Placement]) -> list[dict[str, str]]:
    """The week as it is read now, if it has the meetings' times; else numbered periods that have them."""
    labels = {(row["day"], row["period"]) for row in week}
    ends = {(each.day, str(int(each.period) + each.length - 1)) for each in placed if each.period.isdecimal()}
    if ends <= labels or not all(each.period.isdecimal() for each in placed):
        return week
    last = max(int(period) for _, period in ends)
    return [{"day": day, "period": f"1-{last}"} for day in dict.fromkeys(each.day for each in placed)]


def _state_renamed(problem: Problem, matched: dict[str, list[Placement]], notes: Notes) -> None:
    def renamed(lesson: Lesson, was: Placement) -> list[tuple[tuple[str, ...], tuple[str, ...]]]:
        pairs = [(was.classes, lesson.classes)] + [(was.teachers, lesson.teachers)] * (
            not lesson.teacher_choices
        )
        return [(old, new) for old, new in pairs if set(old) != set(new)]

    pairs = (
        pair for name, listed in matched.items() for pair in renamed(problem.lesson_by_id[name], listed[0])
    )
    if changes := some(f"“{'; '.join(old) or '-'}” → “{'; '.join(new) or '-'}”" for old, new in pairs):
        notes.revised(say("These names have changed: {changes}.", changes=changes), None)
