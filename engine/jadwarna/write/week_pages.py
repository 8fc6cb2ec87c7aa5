"""A page for each class, teacher or room, one, two or four to a sheet."""

import math
from collections.abc import Sequence
from functools import cache, cached_property

from ..model import Meeting
from ..notice import lesson_name
from ..text import Message, plural, say
from .audience import Audience
from .frame import Frame, Page, PaperSheet, numbered
from .measure import ems, widest_word
from .paginate import even_parts, paginate
from .paper_week import PaperWeek
from .printout import Printout, credits_of, dotted
from .table import (
    PAD_ACROSS,
    SMALLEST,
    Cell,
    Fitted,
    Placed,
    PrintTable,
    Type,
    fit,
    merged,
    stretched,
    thin_rows,
    with_cells,
)
from .week_table import WeekTable

_TYPES = (
    Type(14, 11),
    Type(12, 9),
    Type(10.5, 8.5),
    Type(9, 7.5),
    Type(8, SMALLEST),
    Type(SMALLEST, SMALLEST),
)
# Large type is for short names: with long ones it makes the rows ragged.
_MOST_LINES = {_TYPES[0]: 1.0, _TYPES[1]: 2.0, _TYPES[2]: 5.0}
_NARROWEST_DAY = 44.0
_TALLEST_ROW = 8  # in title sizes


def subtitle(printout: Printout, who: Audience, name: str) -> str:
    about = ""
    if who == "teachers" and printout.teacher_codes[name] != name:
        about = printout(say("Code {code}", code=printout.teacher_codes[name]))
    elif who == "classes" and printout.home_rooms[name]:
        about = printout.name_of("rooms", printout.home_rooms[name])
    if who == "classes":
        about = dotted(printout.shift_of(who, name) or "", about)
    credits = credits_of(meeting for meeting in printout.audience(who)[name] if meeting.start)
    amount = (
        plural("{n} credit", "{n} credits", n=credits) if credits else _weekly_periods(printout, who, name)
    )
    return dotted(about, printout(amount))


def _weekly_periods(printout: Printout, who: Audience, name: str) -> Message:
    week, named = printout.week, printout.weeks
    cycle = range(len(week.cycle) or 1) if printout.only_week is None else [printout.only_week]
    busy: list[int] = []
    for n in cycle:
        taught = (m for m in printout.audience(who)[name] if m.is_in(n) and not m.lesson.duty)
        # Parallel lessons take a class's periods once, but each of them takes a room's.
        held = {
            (s, m.id * (who == "rooms"))
            for m in taught
            if m.start
            for s in week.cover(m.start, m.length) or (m.start,)
        }
        busy += (sum(printout.week_of_day[slot.day] == part for slot, _ in held) for part in range(named))
    if len(set(busy)) == 1:
        return plural("{n} period a week", "{n} periods a week", n=busy[0])
    return plural("{n} period a week on average", "{n} periods a week on average", n=sum(busy) / len(busy))


def unplaced_note(printout: Printout, who: Audience, meetings: Sequence[Meeting]) -> str:
    missing = [
        printout(
            plural(
                "{lesson} ({n} period)",
                "{lesson} ({n} periods)",
                lesson=_short_name(who, meeting),
                n=meeting.length,
            )
        )
        for meeting in meetings
        if meeting.start is None
    ]
    return printout(say("Not placed: {lessons}", lessons=printout.few(missing, "; ", 6))) if missing else ""


def _short_name(who: Audience, meeting: Meeting) -> object:
    lesson = meeting.lesson
    return lesson.subject if who == "classes" or len(lesson.classes) > 3 else lesson_name(lesson)


class _Strip:
    """The empty table for some days of the week, laid out at a given width."""

    def __init__(self, printout: Printout, days: Sequence[int], width: float, paper: PaperWeek) -> None:
        self.table = WeekTable(printout, days, paper)
        self.thin = thin_rows(self.table.rows) | {row + 1 for row in paper.short}
        self.width = width
        self._days = len(days)
        self.widths = cache(self._widths)
        self.empty = cache(lambda type_: fit(merged(self.table.rows), self.widths(type_), type_))

    def _widths(self, type_: Type) -> list[float]:
        times = {column: self._time_width(column, type_) for column in self.table.time_columns}
        day = round((self.width - sum(times.values())) / self._days - 0.05, 1)
        return [times.get(column, day) for column in range(len(self.table.rows[0]))]

    def _time_width(self, column: int, type_: Type) -> float:
        entries = [entry for row in self.table.rows if (cell := row[column]) for entry in cell.entries]
        widest = max(
            max(
                (ems(title, True) if len(title) < 14 else widest_word(title, True)) * type_.title,
                min(ems(detail), 7) * type_.detail,
            )
            for title, detail, _ in entries
        )
        return round(min(widest, 8 * type_.title) + PAD_ACROSS + type_.title - 5, 1)

    def day_width(self, type_: Type) -> float:
        return self.widths(type_)[-1]


class WeekPages:
    """Lays out week pages, `share` of them to a sheet."""

    def __init__(self, printout: Printout, share: int) -> None:
        self.printout = printout
        self.frame = Frame(printout, share)
        self._parts = cache(self._parts_of)

    @cached_property
    def _smaller_share(self) -> "WeekPages":
        return WeekPages(self.printout, self.frame.share // 2)

    def _parts_of(self, paper: PaperWeek) -> list[_Strip]:
        """The week in as few parts as leave each day wide enough."""
        days = len(paper.days)
        parts = [_Strip(self.printout, range(days), self.frame.width, paper)]
        while len(parts) < days and min(part.day_width(_TYPES[-1]) for part in parts) < _NARROWEST_DAY:
            parts = [
                _Strip(self.printout, some, self.frame.width, paper)
                for some in even_parts(days, len(parts) + 1)
            ]
        return parts

    def sheets(self, who: Audience, audience: dict[str, list[Meeting]]) -> list[PaperSheet]:
        """The sheets for `audience`. Weeks that do not fit come last, with fewer pages to a sheet."""
        share = self.frame.share
        pages: list[Page] = []
        too_large = {}
        for name, meetings in audience.items():
            weeks = self.printout.week_by_week(who, [name])
            own = [page for week in weeks for page in self._pages(week, who, name)]
            if share > 1 and len(own) > len(weeks):
                too_large[name] = meetings
            else:
                pages += own
        sheets = [PaperSheet(share, pages[first : first + share]) for first in range(0, len(pages), share)]
        return sheets + self._smaller_share.sheets(who, too_large) if too_large else sheets

    def _pages(self, printout: Printout, who: Audience, name: str) -> list[Page]:
        frame, meetings = self.frame, printout.audience(who)[name]
        title, about = printout.titled(printout.name_of(who, name)), subtitle(printout, who, name)
        note = unplaced_note(printout, who, meetings)
        height = frame.below_heading(title, about) - frame.foot(note)
        tables = [
            table
            for layout in self._parts(printout.own_paper(who, name))
            for table in _fit_week(layout, layout.table.lessons(printout, who, name), height)
        ]
        signed = frame.signature > 0
        return numbered(printout, [Page(who, title, about, table, (), note, signed) for table in tables])


def _fit_week(layout: _Strip, lessons: list[Placed], height: float) -> list[Fitted]:
    """Fits a week in the largest font that cuts no word, or else splits it over several sheets."""
    empty = layout.table.rows
    row_height = height / (len(empty) - len(layout.thin) / 2)
    # In a timetable that breaks the rules, a lesson may lie on a break.
    clear_of_breaks = all(empty[r][span[1]] is None for r, span in lessons)
    longest = max((_line_ems(cell) for _, (cell, *_) in lessons if cell), default=0)
    for type_ in _TYPES if clear_of_breaks else ():
        last = type_ is _TYPES[-1]
        day_ems = layout.day_width(type_) / type_.title
        roomy = day_ems > 7.5 and row_height > 2.5 * type_.title
        if last or (roomy and longest < day_ems * _MOST_LINES.get(type_, math.inf)):
            table = with_cells(layout.empty(type_), lessons)
            if table.height <= height and (last or not table.cuts_words):
                return [stretched(table, height, _TALLEST_ROW * type_.title, layout.thin)]
    week = PrintTable(layout.table.filled(lessons))
    return [
        stretched(table, height, 4 * SMALLEST, thin_rows(part))
        for part, table in paginate(week, layout.widths(_TYPES[-1]), _TYPES[-1], height)
    ]


def _line_ems(cell: Cell) -> float:
    """How long the bold text of a lesson is, or all the text of lessons that share a cell."""
    if cell.kind != "several":
        return ems(cell.entries[0].title, True)
    return sum(len(title) + len(detail) for title, detail, _ in cell.entries) / 2
