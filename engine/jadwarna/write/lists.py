"""The pages that are lists: courses by semester, teaching load, and what a timetable lacks."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..model import Meeting
from ..text import Message, in_context, plural, say
from .audience import natural
from .frame import Frame, Page, PaperSheet, numbered
from .measure import ems, widest_word
from .paginate import paginate
from .printout import Printout, credits_of, dotted
from .table import PAD_ACROSS, SMALLEST, Cell, CellRow, Entry, PrintTable, Type, bold, plain

_NUMBER = say("{n}")
_PERIODS = in_context("weekly load", "Periods")


class Listing(NamedTuple):
    kind: str
    title: str
    table: PrintTable
    signed: bool = True
    subtitle: str = ""


def heading_row(printout: Printout, words: Iterable[Message]) -> CellRow:
    return [bold("head", printout(word)) for word in words]


def _teacher_and_subject(printout: Printout) -> tuple[Message, Message]:
    return (say("Lecturer"), say("Course")) if printout.department else (say("Teacher"), say("Subject"))


def sectioned(
    printout: Printout, headings: Sequence[Message], sections: Iterable[tuple[str, list[CellRow]]]
) -> PrintTable:
    rows = [heading_row(printout, headings)]
    starts = []
    for title, own in sections:
        if own:
            starts.append(len(rows))
            rows += [[bold("section", title)] * len(headings), *own]
    return PrintTable(rows, starts)


def semester_list(printout: Printout) -> Listing:
    """The list of meetings with a section for each class. In a department, a class is a semester."""
    staff, taught = _teacher_and_subject(printout)
    unit = say("Credits") if printout.department else _PERIODS
    headings = (say("Day"), say("Time"), say("Code"), taught, unit, staff, say("Room"))
    audience = printout.audience("classes")
    names = sorted(audience, key=lambda name: natural(_semester(audience[name])))
    table = sectioned(
        printout, headings, (_semester_section(printout, name, audience[name]) for name in names)
    )
    title = printout(say("Courses by semester") if printout.department else say("Lessons by class"))
    return Listing("semesters", title, _without_empty_columns(table))


def _semester(meetings: Sequence[Meeting]) -> str:
    semesters = {meeting.lesson.semester for meeting in meetings}
    return semesters.pop() if len(semesters) == 1 else ""


def _semester_section(printout: Printout, name: str, meetings: list[Meeting]) -> tuple[str, list[CellRow]]:
    rows: list[CellRow] = []
    days: dict[int, Cell] = {}
    for meeting in sorted(meetings, key=lambda meeting: meeting.start or (len(printout.week.days), 0)):
        lesson = meeting.lesson
        when: CellRow = [bold("text", printout(say("Not placed")))] * 2
        if meeting.start is not None:
            day = days.setdefault(
                meeting.start.day, bold("text", printout.week.days[meeting.start.day].shown)
            )
            when = [day, plain("text", dotted(printout.hours(meeting), printout.weeks_of(meeting)))]
        company = printout.attendance(lesson.classes, name)
        course = f"{lesson.subject} ({company})" if company else lesson.subject
        rows.append(
            [
                *when,
                plain("text", lesson.code),
                Cell("text", (Entry("", course),), meeting.id),
                plain("number", _share(printout, meeting)),
                plain("text", printout.few(meeting.teachers, "; ", 6)),
                plain("text", meeting.room),
            ]
        )
    semester, credits = _semester(meetings), credits_of(meetings)
    title = dotted(
        printout(say("Semester {name}", name=semester)) if semester else "",
        printout.name_of("classes", name),
        printout(plural("{n} credit", "{n} credits", n=credits)) if credits else "",
    )
    return title, rows


def _share(printout: Printout, meeting: Meeting) -> str:
    """A meeting's periods, or in a department its credits: "2 of 4" if its course meets twice."""
    lesson = meeting.lesson
    if not printout.department:
        return str(meeting.length)
    if meeting.length == lesson.periods or not lesson.credits:
        return _number(printout, lesson.credits)
    return printout(say("{part} of {whole}", part=credits_of([meeting]), whole=lesson.credits))


def load_list(printout: Printout) -> Listing:
    """The teaching load, placed or not: a row per teacher and subject. In credits if all lessons have any."""
    staff, taught = _teacher_and_subject(printout)
    in_credits = all(lesson.credits for lesson in printout.problem.lessons if not lesson.duty)
    unit, total = (say("Credits"), say("Total credits")) if in_credits else (_PERIODS, say("Total periods"))
    words = (
        say("Code"),
        staff,
        taught,
        say("Classes"),
        unit,
        total,
        say("Credits"),
        say("Not placed"),
        say("Days in"),
    )

    cycle = range(len(printout.week.cycle) or 1)
    weeks = printout.weeks * len(cycle)

    def weekly(count: int) -> str:
        return _number(printout, count / weeks)

    def amount(meetings: Iterable[Meeting]) -> str:
        if in_credits:
            return _number(printout, credits_of(meetings))
        return weekly(sum(each.length * len(each.weeks or cycle) for each in meetings))

    rows = [heading_row(printout, words)]
    starts = []
    everything_held = printout.audience("teachers")
    lessons = ((name, [m for m in own if not m.lesson.duty]) for name, own in everything_held.items())
    audience = {name: meetings for name, meetings in lessons if meetings}
    for name, meetings in audience.items():
        starts.append(len(rows))
        code = printout.teacher_codes[name]
        who = [plain("number", code if code != name else ""), bold("text", name)]
        days_in = {(n, m.start.day) for m in everything_held[name] if m.start for n in m.weeks or cycle}
        totals = [
            bold("number", amount(meetings)),
            plain("number", "" if in_credits else _number(printout, credits_of(meetings))),
            plain("number", amount(meeting for meeting in meetings if meeting.start is None)),
            plain("number", weekly(len(days_in)) or "0"),
        ]
        subjects: dict[str, list[Meeting]] = {}
        for meeting in meetings:
            subjects.setdefault(meeting.lesson.subject, []).append(meeting)
        for subject, own in subjects.items():
            classes = {printout.few(meeting.lesson.classes, " + ") for meeting in own} - {""}
            listed = printout.few(sorted(classes, key=natural), ", ", 30)
            taught_to = [plain("text", subject), plain("text", listed), plain("number", amount(own))]
            rows.append([*who, *taught_to, *totals])
    if len(audience) > 1:
        everything = amount(meeting for meetings in audience.values() for meeting in meetings)
        blanks = [plain("number", "") for _ in range(3)]
        rows.append([*[bold("section", printout(say("Total")))] * 5, bold("number", everything), *blanks])
    about = printout(plural("For one week: the average of {n} weeks", n=weeks)) if weeks > 1 else ""
    return Listing(
        "load",
        printout(say("Teaching load")),
        _without_empty_columns(PrintTable(rows, starts)),
        subtitle=about,
    )


def _number(printout: Printout, number: float) -> str:
    """A number as text, with the language's decimal mark. Blank for 0."""
    return str(number or "") if isinstance(number, int) else printout(_NUMBER(n=number or ""))


def unattended_list(printout: Printout) -> Listing:
    """The list of meetings with no class, teacher or room. FET allows them, and no week page shows them."""
    rows = [heading_row(printout, (say("Day"), say("Time"), say("Lesson")))]
    alone = (m for m in printout.timetable.meetings if not (m.lesson.classes or m.teachers or m.room))
    for meeting in sorted(alone, key=lambda meeting: meeting.start or ()):
        if meeting.start is not None:
            when = [
                bold("text", printout.week.days[meeting.start.day].shown),
                plain("text", printout.hours(meeting)),
            ]
            rows.append([*when, Cell("text", (Entry("", meeting.lesson.subject),), meeting.id)])
    return Listing("unattended", printout(say("Other activities")), PrintTable(rows), signed=False)


def missing_list(printout: Printout) -> Listing:
    """The list of unplaced meetings, broken hard rules and unsupported rules. See `Printout.warning`."""
    staff, taught = _teacher_and_subject(printout)
    headings = (say("Class"), taught, staff, _PERIODS)
    unplaced: list[CellRow] = [
        [
            plain("text", printout.few(meeting.lesson.classes, " + ", 8)),
            Cell("text", (Entry("", meeting.lesson.subject),), meeting.id),
            plain("text", printout.few(meeting.teachers, "; ", 8)),
            plain("number", str(meeting.length)),
        ]
        for meeting in sorted(
            printout.timetable.unplaced, key=lambda each: natural(" ".join(each.lesson.classes))
        )
    ]

    def sentences(texts: Iterable[str]) -> list[CellRow]:
        return [
            [plain("text", text if len(text) < 900 else text[:900] + "\u2026")] * len(headings)
            for text in texts
        ]

    table = sectioned(
        printout,
        headings,
        [
            (printout(say("Not placed")), unplaced),
            (
                printout(say("Clashes and broken rules")),
                sentences(printout(notice.message) for notice in printout.broken),
            ),
            (
                printout(say("Rules that were not applied, and that this timetable may break")),
                sentences(printout.problem.unsupported),
            ),
        ],
    )
    title = say("What is missing")
    if not unplaced:
        heading = heading_row(printout, [title])
        table = PrintTable([heading, *(row[:1] for row in table.rows[1:])], table.starts)
    return Listing("missing", printout(title), table, signed=False)


def _without_empty_columns(table: PrintTable) -> PrintTable:
    def says_something(cell: Cell | None) -> bool:
        return cell is not None and cell.kind != "section" and cell.entries[0][:2] != ("", "")

    kept = [c for c in range(len(table.rows[0])) if any(says_something(row[c]) for row in table.rows[1:])]
    return PrintTable([[row[c] for c in kept] for row in table.rows], table.starts) if kept else table


def column_ems(table: PrintTable) -> list[tuple[float, float]]:
    """The least and the most width that each column can use, in font sizes."""
    ranges = []
    for c in range(len(table.rows[0])):
        texts = {
            (entry.title or entry.detail, bool(entry.title))
            for row in table.rows
            if (cell := row[c]) and row.count(cell) == 1
            for entry in cell.entries
        }
        most = max((ems(*text) for text in texts), default=1)
        least = max((widest_word(*text) for text in texts), default=1)
        ranges.append((most if most < 8 else min(least, 10), min(most, 60)))
    return ranges


def list_sheets(printout: Printout, listing: Listing) -> list[PaperSheet]:
    if len(listing.table.rows) < 2:
        return []
    frame = Frame(printout)
    ranges = column_ems(listing.table)
    padding = 3 * PAD_ACROSS
    room = frame.width - padding * len(ranges)
    least, most = (sum(ends) for ends in zip(*ranges, strict=True))
    size = next((size for size in (9.0, 8.0) if (least + most) / 2 * size <= room), SMALLEST)
    # Narrow columns get all they can use, and wide ones share the rest.
    slack = min(1, max(0, (room / size - least) / max(most - least, 0.01)))
    widths = [(low + (high - low) * slack) * size + padding for low, high in ranges]
    # What is still left goes to the columns of words, not to those of figures.
    rows = listing.table.rows
    wordy = [not any(cell and cell.kind == "number" for cell in column) for column in zip(*rows, strict=True)]
    spare = frame.width - sum(widths)
    growing = [width if words or spare < 0 else 0 for width, words in zip(widths, wordy, strict=True)]
    widths = [
        round(width + spare * share / sum(growing) - 0.05, 1)
        for width, share in zip(widths, growing, strict=True)
    ]
    signature = frame.signature if listing.signed else 0
    height = frame.below_heading(listing.title, listing.subtitle)
    parts = paginate(listing.table, widths, Type(size, size), height, padding=4)
    if parts[-1][1].height > height - signature:
        parts = paginate(listing.table, widths, Type(size, size), height - signature, padding=4)
    pages = [Page(listing.kind, listing.title, listing.subtitle, table) for _, table in parts]
    pages[-1] = pages[-1]._replace(signed=signature > 0)
    return [PaperSheet(1, [page]) for page in numbered(printout, pages)]
