"""A finished timetable, ours or one made elsewhere, as the meetings of a problem's lessons."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from itertools import count

from ..model import Lesson, Meeting, Problem, Slot, Timetable, default_split, meetings_of
from ..notice import InputError, Notice
from ..text import say
from . import File, Reading, look_at, read_files
from .entries import WrittenMeeting, timetable_rows
from .lengths import with_lengths
from .matching import Matcher
from .notes import Notes, listed_once
from .words import plain


def read_timetable(problem: Problem, name: str, data: bytes) -> Timetable:
    """The timetable as written, right or wrong, with what it lacks as unplaced meetings.

    Raises `InputError` for rows that name no lesson of the problem, or no time of its week.
    """
    matcher = Matcher(problem, Notes(), lenient=False)
    timetable = _timetable(matcher, name, data, as_written=True)
    if matcher.notes.problems:
        raise InputError(listed_once(matcher.notes.problems))
    return timetable


def match_timetable(
    problem: Problem, name: str, data: bytes, *, as_written: bool = False
) -> tuple[Timetable, tuple[Notice, ...]]:
    """As much of an older timetable as still fits the problem, and a notice for each row that does not.

    Its meetings take their lessons' present teachers, or keep their rows' teachers and rooms if `as_written`.
    """
    matcher = Matcher(problem, Notes(), lenient=True)
    timetable = _timetable(matcher, name, data, as_written=as_written)
    faults = listed_once(matcher.notes.problems)
    return timetable, tuple(
        replace(fault, message=say("This row was not kept. {why}", why=fault.message)) for fault in faults
    )


def read_with_timetable(files: Iterable[File], name: str, data: bytes) -> tuple[Reading, Timetable]:
    """Reads a problem and its timetable. If `files` have no lessons, derives them from the timetable."""
    from .schedule import read_alone

    given = list(files)
    others = [file for file in given if file[1] != data]
    if len(others) < len(given) and has_load_too(name, data):
        others = given  # one workbook holds both the load and the timetable
    elif alone := read_alone(others, name, data):
        return alone
    reading = read_files(others)
    return reading, read_timetable(reading.problem, name, data)


def has_load_too(name: str, data: bytes) -> bool:
    """Whether a workbook holds a teaching load as well as a timetable."""
    found = look_at([(name, data)])
    return any(
        table.kind == "lessons" and not table.is_timetable and not table.lacks for table in found.tables
    ) and any(table.is_timetable for table in found.tables)


def _timetable(matcher: Matcher, name: str, data: bytes, *, as_written: bool) -> Timetable:
    problem = matcher.problem
    matcher.match(timetable_rows(name, data))
    used = set(problem.lesson_by_id)
    meetings = []
    for lesson in problem.lessons:
        if not lesson.periods:
            meetings += _in_a_break(matcher, lesson, as_written=as_written)
            continue
        entries = with_lengths(matcher.entries[lesson.id], lesson.split, problem.week)
        if matcher.lenient:
            entries = _that_still_fit(lesson, entries, problem, matcher.notes)
        found = [_meeting(matcher, lesson, entry, as_written=as_written) for entry in entries]
        staff = found[0].teachers if found and lesson.teacher_choices else lesson.teachers
        week = found[0].week if found else 0
        found += [
            Meeting("", lesson, length, staff, week=week) for length in _missing(lesson, entries, problem)
        ]
        meetings += _with_ids(
            lesson, found if as_written else [replace(m, teachers=staff) for m in found], used
        )
    return Timetable(tuple(meetings))


def _in_a_break(matcher: Matcher, duty: Lesson, *, as_written: bool) -> list[Meeting]:
    """A duty in a break. Two breaks may have one name, so a row that names either means its own."""
    week, pin = matcher.problem.week, Slot(duty.pins[0].day, duty.pins[0].period or 0)
    for entry in matcher.entries[duty.id][:1]:
        alike = entry.start and (entry.start.day, week.label(entry.start)) == (pin.day, week.label(pin))
        meeting = _meeting(matcher, duty, entry, as_written=as_written)
        return [replace(meeting, id=duty.id, length=0, start=pin if alike else entry.start)]
    return list(meetings_of(duty))


def _missing(lesson: Lesson, entries: list[WrittenMeeting], problem: Problem) -> tuple[int, ...]:
    """The lengths of the meetings that have no row."""
    lengths = [entry.length or 1 for entry in entries]
    left = lesson.periods - sum(lengths)
    missing = tuple((Counter(lesson.split) - Counter(lengths)).elements())
    return (
        missing if sum(missing) == left else default_split(left, problem.longest_meeting) if left > 0 else ()
    )


def _that_still_fit(
    lesson: Lesson, entries: list[WrittenMeeting], problem: Problem, notes: Notes
) -> list[WrittenMeeting]:
    """Fits meetings to the lesson's split. One whose length changed keeps its start if it still fits."""
    lengths = [entry.length or 1 for entry in entries]
    longest = problem.longest_for(lesson)
    if not lesson.split_stated and sum(lengths) == lesson.periods and max(lengths) <= longest:
        return entries
    free = list(lesson.split)
    kept, resized = [], []
    for entry, length in zip(entries, lengths, strict=True):
        if length in free:
            free.remove(length)
            kept.append(entry)
        else:
            resized.append(entry)
    for entry in resized:
        if not free:
            notes.fault(
                say("{subject} now has fewer meetings.", subject=lesson.subject),
                entry.row.origin(),
                lesson.subject,
            )
            continue
        length = free.pop()
        fits = entry.start is not None and problem.week.cover(entry.start, length)
        kept.append(WrittenMeeting(entry.row, entry.start if fits else None, length))
    return kept


def _meeting(matcher: Matcher, lesson: Lesson, entry: WrittenMeeting, *, as_written: bool) -> Meeting:
    row = entry.row
    named = matcher.teachers(row, lesson)
    chosen = [name for name in named if name in lesson.teacher_choices]
    teachers = (*lesson.teachers, *chosen[: lesson.choose])
    # A row with an id is one of ours, which names every teacher; another may name just one of a team.
    is_complete = bool(row["id"]) and "teacher" in row.columns
    if as_written and (
        set(named) != set(teachers) if is_complete else not matcher.teachers_agree(row, lesson)
    ):
        teachers = named
    room = matcher.room(row)
    if "room" not in row.columns and len(lesson.rooms) == 1:
        room = lesson.rooms[0]
    if entry.start is None or not (as_written or room in matcher.problem.room_by_name):
        room = ""
    cycle = [plain(name) for name in matcher.problem.week.cycle]
    week = cycle.index(plain(row["weeks"])) if plain(row["weeks"]) in cycle else -1
    if lesson.any_week and week < 0 and entry.start is not None:
        said = say(
            "{subject} is taught in one week of the cycle. Say which, under weeks.", subject=lesson.subject
        )
        matcher.notes.fault(said, row.origin("weeks"), lesson.subject)
    week = max(week, 0) * lesson.any_week
    return Meeting(row["id"], lesson, entry.length or 1, teachers, entry.start, room, week)


def _with_ids(lesson: Lesson, meetings: list[Meeting], used: set[str]) -> list[Meeting]:
    """Assigns meeting ids. Each keeps its row's id if that suits the lesson, or takes the next free one."""
    if len(meetings) == 1:
        return [replace(meetings[0], id=lesson.id)]
    own = {f"{lesson.id}-{n}" for n in range(1, len(meetings) + 1)} - used
    kept = {meeting.id: n for n, meeting in enumerate(meetings) if meeting.id in own}
    used.update(kept)
    free = (name for n in count(1) if (name := f"{lesson.id}-{n}") not in used)
    named = [m if kept.get(m.id) == n else replace(m, id=next(free)) for n, m in enumerate(meetings)]
    used.update(meeting.id for meeting in named)
    return sorted(named, key=lambda meeting: (len(meeting.id), meeting.id))
