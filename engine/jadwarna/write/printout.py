"""A timetable about to be printed: its language, its settings, and what every kind of page asks about it."""

import datetime
from collections.abc import Iterable, Sequence
from functools import cache, cached_property, partial
from itertools import count, groupby, pairwise
from operator import itemgetter

from ..check import Verdict
from ..model import Day, Meeting, Period, Problem, Slot, Timetable
from ..notice import weeks_name
from ..read.cells import read_date
from ..read.cycle import day_offsets
from ..text import Language, Message, in_context, plural, say
from . import codes
from .audience import Audience, Pupils, main_classes, meetings_by_name, natural
from .lunches import Lunches
from .paper_week import PaperWeek, by_the_clock, of_shift
from .settings import PrintSettings, read_settings
from .table import Entry

_MONTHS = say("January February March April May June July August September October November December")

DOT = " \u00b7 "
DASH = "\u2013"
_SHORT_TITLE = 24  # letters; a longer list of classes goes beneath the subject

_MOST_IN_SPLIT_CELLS = 0.4  # of a page's periods; with more, each week gets a page
LUNCH = say("Lunch")

# A day, the first row, the one after the last, and who meets: nobody, at lunch.
Block = tuple[int, int, int, tuple[Meeting, ...]]


class Printout:
    def __init__(
        self,
        problem: Problem,
        timetable: Timetable,
        lang: Language = "en",
        settings: PrintSettings | None = None,
        verdict: Verdict | None = None,
        only_week: int | None = None,
    ) -> None:
        """With `only_week`, the pages show one week of the cycle."""
        self.only_week = only_week
        self.problem = problem
        self.timetable = timetable
        self.lang: Language = lang
        self.settings = settings or read_settings(problem)[0]
        self._verdict = verdict
        self.broken = verdict.broken if verdict else []
        self.week = problem.week
        self.pupils = Pupils(problem)
        self.department = any(lesson.semester or lesson.credits for lesson in problem.lessons)
        self._lunches = Lunches(problem)
        self._entries: dict[object, Entry] = {}
        self.audience = cache(self._audience)
        self.runs = cache(self._runs)
        self.in_week = cache(lambda week: Printout(problem, timetable, lang, self.settings, verdict, week))
        self.lunches = cache(lambda who, name: self._lunches.of(who, name, self.audience(who)[name]))
        self.paper_of_shift = cache(partial(of_shift, self.week))
        self.attendance = cache(self._attendance)
        self._with = cache(lambda names: self(say("with {names}", names=names)))
        self._and_more = cache(lambda names, n: self(say("{names} and {n} more", names=names, n=n)))

    def __call__(self, words: Message) -> str:
        return words.text(self.lang)

    def set_to(self, settings: PrintSettings) -> "Printout":
        return Printout(self.problem, self.timetable, self.lang, settings, self._verdict)

    def for_everybody(self) -> "Printout":
        """A copy of this printout with the `pages_for` setting cleared."""
        return self.set_to(self.settings._replace(pages_for=()))

    def everybody(self, who: Audience) -> Sequence[str]:
        if who == "teachers":
            return sorted(self.teacher_codes, key=lambda name: natural(self.teacher_codes[name]))
        listed = self.problem.classes if who == "classes" else self.problem.rooms
        return sorted((each.name for each in listed), key=natural)

    def _audience(self, who: Audience) -> dict[str, list[Meeting]]:
        """The meetings of each chosen class, teacher or room that has any."""
        chosen = set(self.settings.pages_for)
        names = [name for name in self.everybody(who) if name in chosen] if chosen else []
        if not names:
            names = list(main_classes(self.problem) if who == "classes" else self.everybody(who))
        meetings = (m for m in self.timetable.meetings if self.only_week is None or m.is_in(self.only_week))
        return meetings_by_name(who, names, meetings, self.pupils)

    def week_by_week(self, who: Audience, names: Sequence[str]) -> list["Printout"]:
        """A printout for each week in which these have meetings, or just this one if split cells will do."""
        meetings = [meeting for name in names for meeting in self.audience(who)[name]]
        taking_turns = sum(meeting.length for meeting in meetings if meeting.weeks)
        crowded = taking_turns > _MOST_IN_SPLIT_CELLS * sum(meeting.length for meeting in meetings)
        if not any(m.weeks for m in meetings) or self.settings.week_pages == "split":
            return [self]
        weeks: list[Printout] = [self.in_week(n) for n in range(len(self.week.cycle))]
        weeks = [week for week in weeks if any(name in week.audience(who) for name in names)]
        # A lunch that differs from week to week has no place among split cells.
        lunches = ((week, name) for week in weeks for name in names if name in week.audience(who))
        apart = any(
            not set(week.lunches(who, name)) <= set(self.lunches(who, name)) for week, name in lunches
        )
        return weeks if crowded or apart or self.settings.week_pages == "each" else [self]

    def weeks_of(self, meeting: Meeting) -> str:
        """The weeks of a meeting in words. Blank if it is in every week, or if the page is for one week."""
        return self(weeks_name(self.week, meeting.weeks)) if meeting.weeks and self.only_week is None else ""

    def titled(self, title: str) -> str:
        return (
            title if self.only_week is None else dotted(title, self(weeks_name(self.week, [self.only_week])))
        )

    def shift_of(self, who: Audience, name: str) -> str | None:
        """The one shift whose bells are all that a page needs. None if it needs more."""
        week, starts = self.week, (meeting.start for meeting in self.audience(who)[name] if meeting.start)
        if not (week.several_bells or (who == "classes" and self._has_shifts)):
            return None
        slots = [Slot(start.day, start.period) for start in starts]
        slots += [Slot(d, end - 1) for d, _, end, _ in self._blocks(who, name)]
        named = (slot for slot in slots if week.period(slot).shift or len(week.days[slot.day].bells) > 1)
        shifts = {week.period(slot).shift for slot in named}
        return shifts.pop() if len(shifts) == 1 else None

    @cached_property
    def _has_shifts(self) -> bool:
        return any(period.shift for day in self.week.days for period in day.periods)

    def own_paper(self, who: Audience, name: str) -> PaperWeek:
        """The rows and columns of one page. A room that holds several meetings gives each a lane."""
        paper = self.paper(who, [name])
        if who != "rooms" or self.problem.room_by_name[name].at_once == 1:
            return paper
        return paper.in_lanes(max(self._lanes(name, paper).values(), default=0) + 1)

    def _lanes(self, room: str, paper: PaperWeek) -> dict[str, int]:
        placed = ((m.start.day, m.id) for m in self.audience("rooms")[room] if m.start)
        ends: dict[tuple[int, int], int] = {}
        lanes = {}
        for day, first, end, id_ in sorted(
            (day, *paper.rows(day, self.stretches[id_][0][0], self.stretches[id_][-1][1]), id_)
            for day, id_ in placed
        ):
            lanes[id_] = next(lane for lane in count() if ends.get((day, lane), 0) <= first)
            ends[day, lanes[id_]] = end
        return lanes

    def paper(self, who: Audience, names: Sequence[str]) -> PaperWeek:
        """The rows for a page that shows these classes, teachers or rooms."""
        shifts = {self.shift_of(who, name) for name in names}
        shift = shifts.pop() if len(shifts) == 1 else None
        own = self.audience(who)[names[0]] if len(names) == 1 else []
        timed = (None not in (period.start, period.end) for day in self.week.days for period in day.periods)
        if shift is None and self.week.several_bells and all(timed):
            stretches = [
                block[:3] for name in names for block in self._blocks(who, name, whole=who == "rooms")
            ]
            if stretches:
                return by_the_clock(self.week, stretches, self.clock, days_alike=len(names) == 1)
        return self.paper_of_shift(shift, frozenset(m.start for m in own if m.start and not m.length))

    def audience_title(self, who: Audience) -> str:
        staff = say("Lecturers") if self.department else say("Teachers")
        return self({"classes": say("Classes"), "teachers": staff, "rooms": say("Rooms")}[who])

    @cached_property
    def stretches(self) -> dict[str, list[tuple[int, int]]]:
        """The ranges of periods that each placed meeting takes: more than one if it straddles a break."""
        found = {}
        for meeting in self.timetable.placed:
            assert meeting.start is not None
            first = meeting.start.period
            taken = self.week.cover(meeting.start, meeting.length) or (meeting.start,)
            ranges = [(first, first + 1)]
            for _, period in taken[1:]:
                ranges.append((ranges.pop()[0] if ranges[-1][1] == period else period, period + 1))
            found[meeting.id] = ranges
        return found

    def _blocks(self, who: Audience, name: str, *, whole: bool = False) -> list[Block]:
        """Each meeting, in parts between breaks unless `whole`, and each lunch, which has no meeting."""
        stretches = self.stretches
        blocks: list[Block] = [
            (meeting.start[0], first, end, (meeting,))
            for meeting in self.audience(who)[name]
            if meeting.start is not None
            for own in [stretches[meeting.id]]
            for first, end in ([(own[0][0], own[-1][1])] if whole else own)
        ]
        return blocks + [(day, period, period + 1, ()) for day, period in self.lunches(who, name)]

    def _runs(self, who: Audience, name: str, paper: PaperWeek) -> list[Block]:
        """The ranges of rows in which `name` has the same set of meetings. Each range is one cell."""
        blocks = self._blocks(who, name, whole=paper.by_clock and who == "rooms")
        alone = [(day, *paper.rows(day, first, end), held) for day, first, end, held in blocks]
        if paper.lanes > 1:
            lanes = self._lanes(name, paper)
            alone = [
                (day * paper.lanes + lanes[held[0].id], first, end, held) for day, first, end, held in alone
            ]
        alone.sort(key=itemgetter(0, 1))
        if all(this[0] < after[0] or this[2] <= after[1] for this, after in pairwise(alone)):
            return alone
        return [run for _, of_a_day in groupby(alone, itemgetter(0)) for run in _together(list(of_a_day))]

    @cached_property
    def week_of_day(self) -> list[int]:
        """For each day, its week's number from 0: all 0 unless the timetable takes several weeks."""
        return [offset // 7 for offset in day_offsets(self.week) or [0] * len(self.week.days)]

    @cached_property
    def weeks(self) -> int:
        return max(self.week_of_day, default=0) + 1

    @cached_property
    def home_rooms(self) -> dict[str, str]:
        return {school_class.name: school_class.room for school_class in self.problem.classes}

    @cached_property
    def teacher_codes(self) -> dict[str, str]:
        return codes.teacher_codes(self.problem)

    @cached_property
    def subject_codes(self) -> dict[str, str]:
        return codes.subject_codes(self.problem)

    def few(self, names: Sequence[str], between: str, most: int = 4) -> str:
        """Joins names with `between`. A list longer than `most` is cut and ends with "and n more"."""
        if len(names) <= most:
            return between.join(names)
        return self._and_more(between.join(names[: most - 1]), len(names) - most + 1)

    def entry(self, meeting: Meeting, who: Audience, name: str, between: str = "\n") -> Entry:
        """The text of a meeting on the page of `name`, without what the page's title already says."""
        key = (meeting.lesson.id, meeting.teachers, meeting.room, meeting.week, who, name, between)
        entry = self._entries.get(key)
        if entry is None:
            entry = self._entries[key] = self._entry(meeting, who, name, between)
        return entry

    def _entry(self, meeting: Meeting, who: Audience, name: str, between: str) -> Entry:
        lesson, room = meeting.lesson, meeting.room
        if who == "teachers":
            others = [teacher for teacher in meeting.teachers if teacher != name]
            company = self._with(self.few(others, "; ", 3)) if others else ""
            classes = self.few(lesson.classes, " + ", 6)
            if room == self.home_rooms.get(classes) and room.endswith(classes):
                room = ""  # 7A is in Room 7A
            lines = [lesson.subject, classes, company, room]
            if 0 < len(classes) <= _SHORT_TITLE:
                lines[:2] = classes, lesson.subject
        elif who == "rooms":
            lines = [lesson.subject, self.few(lesson.classes, " + ", 6), self.few(meeting.teachers, "; ")]
        else:
            away = room if room != self.home_rooms[name] else ""
            lines = [lesson.subject, self.few(meeting.teachers, "; "), away]
            if lesson.classes != (name,):
                lines.insert(1, self.attendance(lesson.classes, name))
        if weeks := self.weeks_of(meeting):
            lines[0] += f" ({weeks})"
        return Entry(lines[0], between.join(filter(None, lines[1:])), lesson.subject)

    def _attendance(self, classes: tuple[str, ...], name: str) -> str:
        """Text that says which part of class `name` attends, or which other classes attend with it."""
        own = self.pupils.of(name)
        if own & ~self.pupils.of(*classes):
            return self.few([part for part in classes if self.pupils.of(part) & own], " + ")
        others = [other for other in classes if not self.pupils.of(other) & own]
        return self._with(self.few(others, ", ")) if others else ""

    def name_of(self, who: Audience, name: str) -> str:
        """A name for a title: "7A" becomes "Class 7A". A name that contains a long word is unchanged."""
        if who == "teachers" or any(word.isalpha() and len(word) > 4 for word in name.split()):
            return name
        if who == "rooms":
            return self(say("Room {name}", name=name)) if len(name) < 6 and " " not in name else name
        return name if name.lower().startswith("year") else self(say("Class {name}", name=name))

    def clock(self, first: Period, last: Period | None = None) -> str:
        times = (first.start, (last or first).end)
        return DASH.join(
            self._time(time) for time in (times if first.start is not None else ()) if time is not None
        )

    def _time(self, minutes: int) -> str:
        return self(say("{hour}:{minute}", hour=f"{minutes // 60:02}", minute=f"{minutes % 60:02}"))

    def date(self, day: datetime.date) -> str:
        return f"{day.day} {self(_MONTHS).split()[day.month - 1]} {day.year}"

    def hours(self, meeting: Meeting) -> str:
        """A meeting's time as text: clock times if the week has them, else the periods' labels."""
        assert meeting.start is not None
        day = self.week.days[meeting.start.day]
        return self.hours_of(day, meeting.start.period, self.stretches[meeting.id][-1][1])

    def hours_of(self, day: Day, start: int, end: int) -> str:
        first, last = day.periods[start], day.periods[end - 1]
        if first.start is not None:
            return self.clock(first, last)
        if first.activity:
            return first.activity
        if not first.shown.isdigit():
            return first.shown if first is last else f"{first.shown} {DASH} {last.shown}"
        if first is last:
            return self(say("period {label}", label=first.shown))
        return self(say("periods {first}\N{EN DASH}{last}", first=first.shown, last=last.shown))

    @cached_property
    def school(self) -> str:
        return self.settings.school or self._title

    @cached_property
    def _title(self) -> str:
        usual = say("Lecture timetable") if self.department else in_context("title of a sheet", "Timetable")
        return self.settings.title or self.problem.title or self(usual)

    @cached_property
    def occasion(self) -> str:
        """The title, the year and the term, as the line beneath the school's name."""
        year, term = self.settings.year, self.settings.term
        if year[:1].isdigit():
            year = self((say("Academic year {year}") if self.department else say("Year {year}"))(year=year))
        if term.isdigit():
            term = self(say("Term {term}", term=term))
        elif term.lower() in ("ganjil", "gasal", "genap", "pendek"):
            term = self(say("Semester {name}", name=term))
        return dotted(self._title if self._title != self.school else "", term, year)

    @cached_property
    def signature(self) -> tuple[str, str, str] | None:
        """The lines above the signature, the name, and the staff number."""
        settings = self.settings
        if not (settings.sign_name or settings.sign_title):
            return None
        when, number = settings.sign_date, settings.sign_number
        if day := read_date(when):
            when = self.date(day)
        dated = ", ".join(filter(None, (settings.sign_place, when)))
        if number[:1].isdigit():
            number = self(say("Staff no. {number}", number=number))
        return "\n".join(filter(None, (dated, settings.sign_title))), settings.sign_name, number

    @cached_property
    def warning(self) -> str:
        """The warning about unplaced meetings and broken or unsupported rules. It is on every page."""
        unplaced = len(self.timetable.unplaced)
        said: list[Message] = []
        if unplaced:
            said.append(
                plural(
                    "PARTIAL TIMETABLE: {n} of {meetings} is not placed.",
                    "PARTIAL TIMETABLE: {n} of {meetings} are not placed.",
                    n=unplaced,
                    meetings=plural("{n} meeting", "{n} meetings", n=len(self.timetable.meetings)),
                )
            )
        if self.broken:
            said.append(
                plural(
                    "NOT READY TO USE: {n} clash or broken rule.",
                    "NOT READY TO USE: {n} clashes or broken rules.",
                    n=len(self.broken),
                )
            )
        if self.problem.unsupported:
            said.append(say("Some rules of the school's file were not applied."))
        return " ".join(map(self, said))


def dotted(*parts: str) -> str:
    """Joins the parts that are not blank."""
    return DOT.join(filter(None, parts))


def credits_of(meetings: Iterable[Meeting]) -> float:
    """The total credits of the meetings. Each has a share of its course's credits, by its length."""
    shares = (m.lesson.credits * m.length / m.lesson.periods for m in meetings if m.lesson.credits)
    return round(sum(shares), 2)


def _together(alone: list[Block]) -> list[Block]:
    """One day's overlapping meetings, cut wherever one of them starts or ends."""
    going_on: dict[int, list[Meeting]] = {}
    for _, first, end, held in sorted(alone, key=_by_lesson):
        for period in range(first, end):
            going_on.setdefault(period, []).extend(held)
    edges = sorted({period for run in alone for period in run[1:3]})
    day = alone[0][0]
    return [
        (day, start, stop, tuple(going_on[start])) for start, stop in pairwise(edges) if start in going_on
    ]


def _by_lesson(run: Block) -> list[tuple[tuple[int, ...], tuple[str, ...], str]]:
    return [(meeting.weeks, meeting.lesson.classes, meeting.lesson.subject) for meeting in run[3]]
