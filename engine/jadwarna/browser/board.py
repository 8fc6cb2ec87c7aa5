"""The timetable as the workbench draws it."""

from collections.abc import Mapping

from ..model import Meeting, Pin, Slot, Week
from ..notice import weeks_name
from ..rules import absences, closed_for
from ..write.alignment import row_labels, rows_of
from ..write.audience import AUDIENCES, Audience
from ..write.colours import subject_colours
from ..write.paper_week import of_shift
from ..write.printout import Printout
from ..write.settings import PrintSettings
from .calls import method
from .session import Session


@method
def sheet(session: Session) -> object:
    timetable = session.require_timetable()
    verdict = session.result.verdict if session.result else None
    # The school's own print settings might choose only some people's pages.
    printout = Printout(session.problem, timetable, session.lang, PrintSettings(), verdict)
    broken = {id_ for one in printout.broken for id_ in one.meetings}
    changed = _changed(session)
    pins = session.pins
    number = {meeting.id: at for at, meeting in enumerate(timetable.meetings)}
    week = printout.week
    bells = {period.shift: None for day in week.days if len(day.bells) > 1 for period in day.periods}
    return {
        "layouts": {name: _layout(week, name if bells else None) for name in bells or [""]},
        "cycle": [weeks_name(week, [n]) for n in range(len(week.cycle))],
        "days": [
            {
                "name": day.shown,
                "periods": [
                    {
                        "label": one.shown,
                        "clock": printout.clock(one),
                        "activity": one.activity,
                        "bell": one.shift if len(day.bells) > 1 else None,
                        "minutes": [one.start, one.end],
                    }
                    for one in day.periods
                ],
            }
            for day in week.days
        ],
        "colours": subject_colours(session.problem),
        "subjectCodes": printout.subject_codes,
        "teacherCodes": printout.teacher_codes,
        "meetings": [
            {
                "id": meeting.id,
                "subject": meeting.lesson.subject,
                "teachers": meeting.teachers,
                "classes": meeting.lesson.classes,
                "room": meeting.room,
                "weeks": meeting.weeks,
                "weeksName": printout.weeks_of(meeting),
                "length": meeting.length,
                "day": meeting.start.day if meeting.start else -1,
                "stretches": printout.stretches.get(meeting.id, ()),
                "clock": _clock(printout, meeting),
                "pinned": meeting.id in pins,
                "fixed": meeting.start is not None and Pin(*meeting.start) in meeting.lesson.pins,
                "broken": meeting.id in broken,
                "changed": meeting.id in changed,
            }
            for meeting in timetable.meetings
        ],
        "everybody": {kind: printout.everybody(kind) for kind in AUDIENCES},
        "owners": {kind: _owners(printout, kind, number, list(bells)) for kind in AUDIENCES},
    }


def _layout(week: Week, bell: str | None) -> object:
    """The labels of a grid for one bell schedule, and each period's row in it, or -1."""
    paper = of_shift(week, bell)
    labels = row_labels(paper.days)
    rows = [rows_of(day, labels) for day in paper.days]
    places = ([paper.row_of(Slot(d, p)) for p in range(len(day.periods))] for d, day in enumerate(week.days))
    return {
        "labels": labels,
        "rows": [
            [-1 if at is None else own[at] for at in day] for own, day in zip(rows, places, strict=True)
        ],
    }


def _bells(
    printout: Printout, kind: Audience, name: str, closed: frozenset[Slot], bells: list[str]
) -> list[str]:
    """The bell schedules that a grid must show: those in use, and those open to meetings that wait."""
    week, meetings = printout.week, printout.audience(kind)[name]
    if not bells:
        return [""]
    slots = [meeting.start for meeting in meetings if meeting.start]
    if kind == "classes" or len(slots) < len(meetings):
        slots += [slot for slot in week.slots if slot not in closed]
    used = {week.period(slot).shift for slot in slots}
    return [bell for bell in bells if bell in used] or bells[:1]


def _clock(printout: Printout, meeting: Meeting) -> str:
    slots = printout.week.cover(meeting.start, meeting.length) if meeting.start else ()
    return printout.clock(printout.week.period(slots[0]), printout.week.period(slots[-1])) if slots else ""


def _owners(printout: Printout, kind: Audience, number: Mapping[str, int], bells: list[str]) -> list[object]:
    """Each class, teacher or room that has meetings, with the meetings' indexes and its closed slots."""
    away = absences(printout.problem)
    homes = printout.home_rooms if kind == "classes" else {}
    return [
        {
            "name": name,
            "home": homes.get(name, ""),
            "meetings": [number[meeting.id] for meeting in meetings],
            "closed": [list(slot) for slot in sorted(closed)],
            "bells": _bells(printout, kind, name, closed, bells),
            "lunches": [
                [list(slot) for slot in each.lunches(kind, name)] if name in each.audience(kind) else []
                for each in (printout, *map(printout.in_week, range(len(printout.week.cycle))))
            ],
        }
        for name, meetings in printout.audience(kind).items()
        for closed in [closed_for(printout.problem, kind, name, away)]
    ]


def _changed(session: Session) -> set[str]:
    comparison = session.snapshot.since_published
    return {one.after.id for one in comparison.differences if one.after} if comparison else set()
