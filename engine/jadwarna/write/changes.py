"""A printable list of what changed in mid-term, under the name of each teacher and class that it touches."""

from collections.abc import Iterator

from ..adjust.differences import Comparison, Difference, compare_timetables
from ..model import Meeting
from ..text import in_context, say
from .audience import Audience, natural
from .frame import PaperSheet, note_sheet
from .lists import Listing, list_sheets, missing_list, sectioned
from .printout import DOT, Printout, dotted
from .table import CellRow, bold, plain


def changes_sheets(old: Printout, new: Printout) -> list[PaperSheet]:
    comparison = compare_timetables(new.problem, old.timetable, new.timetable, old.problem)
    table = sectioned(new, (say("Lesson"), say("Before"), say("Now")), _sections(old, new, comparison))
    title = new(say("Timetable changes"))
    listing = Listing("changes", title, table, subtitle=new(comparison.message).rstrip("."))
    unchanged = new(in_context("between two timetables", "Nothing has changed."))
    sheets = list_sheets(new, listing) or [note_sheet("changes", title, unchanged)]
    return sheets + (list_sheets(new, missing_list(new)) if new.warning else [])


def _sections(old: Printout, new: Printout, comparison: Comparison) -> Iterator[tuple[str, list[CellRow]]]:
    touched: dict[Audience, dict[str, tuple[Difference, ...]]] = {
        "teachers": comparison.by_teacher,
        "classes": comparison.by_class,
    }
    chosen = new.settings.pages_for
    for who, differences in touched.items():
        for name in sorted(differences, key=natural):
            if not chosen or name in chosen:
                yield new.name_of(who, name), [_row(old, new, each, name) for each in differences[name]]


def _row(old: Printout, new: Printout, difference: Difference, name: str) -> CellRow:
    """The row for one change. The row is listed under `name`, so the lesson's text leaves out `name`."""
    before, after = difference.before, difference.after
    meeting = after or before
    assert meeting is not None
    lesson = meeting.lesson
    handed_over = before is not None and after is not None and set(before.teachers) != set(after.teachers)
    about = [
        lesson.subject,
        new.few(lesson.classes, " + "),
        "" if handed_over else new.few(meeting.teachers, "; "),
    ]
    return [
        plain("text", DOT.join(part for part in about if part not in ("", name))),
        plain("text", _whereabouts(old, before, handed_over) if before else new(say("New"))),
        bold("text", _whereabouts(new, after, handed_over) if after else new(say("No longer taught"))),
    ]


def _whereabouts(printout: Printout, meeting: Meeting, with_teachers: bool) -> str:
    when = printout(say("Not placed"))
    if meeting.start is not None:
        when = f"{printout.week.days[meeting.start.day].shown} {printout.hours(meeting)}"
        when = dotted(when, printout.weeks_of(meeting))
    teachers = printout.few(meeting.teachers, "; ") if with_teachers else ""
    return dotted(when, teachers, meeting.room)
