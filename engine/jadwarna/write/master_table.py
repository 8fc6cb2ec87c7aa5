"""The master sheet as a table: days and periods down, everybody across, codes in the cells."""

from collections.abc import Sequence
from typing import NamedTuple

from ..model import Meeting
from ..text import say
from . import codes
from .audience import Audience, natural
from .measure import ems, widest_word
from .printout import LUNCH, Printout, dotted
from .table import Cell, CellRow, Entry, PrintTable, bold, plain
from .week_table import is_named_by_clock, shown_label

_UNBREAKABLE = "\u00a0"


class Key(NamedTuple):
    """A line of the legend."""

    code: str
    name: str
    subject: str = ""


Legend = list[tuple[str, list[Key]]]


class Overview(NamedTuple):
    """What one master table shows."""

    printout: Printout
    who: Audience
    names: list[str]
    title: str


def overviews(printout: Printout, who: Audience) -> list[Overview]:
    """One for the school, or one for each week of a cycle, and for the classes of each bell schedule."""
    staff = say("All lecturers") if printout.department else say("All teachers")
    title = printout({"classes": say("All classes"), "teachers": staff, "rooms": say("All rooms")}[who])
    by_bells: dict[str | None, list[str]] = {}
    for name in printout.audience(who):
        apart = who == "classes" and printout.week.several_bells
        by_bells.setdefault(printout.shift_of(who, name) if apart else None, []).append(name)
    return [
        Overview(
            week,
            who,
            [name for name in names if name in week.audience(who)],
            week.titled(dotted(title, shift or "")),
        )
        for shift, names in by_bells.items()
        for week in printout.week_by_week(who, names)
    ]


class MasterTable:
    """The master table. With `letters` for subjects, a cell is as short as "M12": Mathematics, teacher 12.

    The letter comes first because "8D" would look like a class.
    """

    def __init__(self, overview: Overview, letters: dict[str, str] | None = None) -> None:
        printout, who, self.names, _ = overview
        several = printout.week.several_bells
        self._paper = printout.paper(who, self.names) if several else printout.paper_of_shift(None)
        self._letters = letters
        self._subject_codes = letters or printout.subject_codes
        self.printout = printout
        self.who = who
        self._audience = printout.audience(who)
        self._class_codes = codes.class_codes(printout.problem) if who != "classes" else {}
        self._room_codes = (
            codes.room_codes(printout.problem) if printout.department and who != "rooms" else {}
        )
        self._entries: dict[tuple[str, tuple[str, ...], str], Entry] = {}
        self._stacked: dict[Entry, Entry] = {}
        periods = (period for day in self._paper.days for period in day.periods)
        timed = any(period.start is not None and not is_named_by_clock(period) for period in periods)
        self.headings = 3 if timed else 2  # how many columns every sheet repeats
        self.tops: list[int] = []  # each day's first row
        self.rows = self._empty_rows()
        self.crowding = [0.0] * len(self.rows)  # the most meetings that a cell puts in each row
        self._fill()

    def part(self, columns: Sequence[int]) -> PrintTable:
        """The table with only these columns, which are consecutive indexes into `names`."""
        first, end = self.headings + columns[0], self.headings + columns[-1] + 1
        return PrintTable([row[: self.headings] + row[first:end] for row in self.rows], self.tops)

    def column_ems(self, lines: int) -> float:
        """A column width, in font sizes, that cuts no code and keeps most cells to `lines` lines.

        The few longest texts, such as those of teams, may wrap further.
        """
        entries = set(self._stacked if lines == 1 else self._stacked.values()) or {Entry("")}
        headings = (cell.entries[0].title for cell in self.rows[0][self.headings :] if cell)
        heading = min(6, max(widest_word(title, True) for title in headings))
        code = max(max(widest_word(title, True), widest_word(detail)) for title, detail, _ in entries)
        widths = sorted(max(ems(title, True), ems(detail)) for title, detail, _ in entries)
        usual = max(width for width in widths if width <= 1.25 * widths[len(widths) * 9 // 10])
        return max(heading, code, usual, 2)

    def stack(self) -> None:
        """Put each cell's first code in bold, on a line of its own."""
        for cell in {cell for row in self.rows for cell in row if cell and cell.kind == "lesson"}:
            cell.entries = (self._stacked[cell.entries[0]],)

    def legend(self, columns: Sequence[int]) -> Legend:
        """The legend for these columns. A section is left out if all its codes equal their names."""
        printout = self.printout
        meetings = [meeting for column in columns for meeting in self._audience[self.names[column]]]
        teachers = {teacher for meeting in meetings for teacher in meeting.teachers[:3]}
        if self.who == "teachers":
            teachers = {self.names[column] for column in columns}
        subjects = {meeting.lesson.subject for meeting in meetings}
        classes = {name for meeting in meetings for name in meeting.lesson.classes[:3]}
        rooms = {room for meeting in meetings for room in printout.problem.rooms_in(meeting.room)}
        heading = printout.audience_title
        taught = printout(say("Courses") if printout.department else say("Subjects"))
        sections = [
            (heading("teachers"), [Key(printout.teacher_codes[name], name) for name in teachers]),
            (taught, [Key(self._subject_codes[name], name, name) for name in subjects]),
            (heading("classes"), [Key(self._class_codes.get(name, name), name) for name in classes]),
            (heading("rooms"), [Key(self._room_codes.get(name, name), name) for name in rooms]),
        ]
        return [
            (title, sorted(keys, key=lambda key: natural(key.code)))
            for title, keys in sections
            if any(key.code != key.name for key in keys)
        ]

    def _empty_rows(self) -> list[CellRow]:
        printout = self.printout
        words = say("Day"), say("Time") if self._paper.by_clock else say("Period"), say("Time")
        headings = [printout(word) for word in words[: self.headings]]
        across = (
            [printout.teacher_codes[name] for name in self.names] if self.who == "teachers" else self.names
        )
        rows: list[CellRow] = [[bold("head", text) for text in headings + across]]
        for day in self._paper.days:
            self.tops.append(len(rows))
            day_cell = bold("label", day.shown)
            band, activity = None, ""
            for period in day.periods:
                if period.activity != activity:
                    activity = period.activity
                    band = plain("band", activity) if activity else None
                labels = [
                    day_cell,
                    plain("label", shown_label(period)),
                    plain("label", printout.clock(period)),
                ]
                rows.append([*labels[: self.headings], *[band] * len(self.names)])
        return rows

    def _fill(self) -> None:
        """Puts the meetings into the table. Adjacent columns with the same meetings share a cell."""
        beside: dict[tuple[int, int, int, str], Cell] = {}
        for column, name in enumerate(self.names, self.headings):
            own = {}
            for day, first, end, together in self.printout.runs(self.who, name, self._paper):
                ids = together[0].id if len(together) == 1 else " ".join(each.id for each in together)
                cell = own[day, first, end, ids] = beside.get((day, first, end, ids)) or self._cell(
                    together, ids
                )
                crowding = len(together) / (end - first)
                for row in range(self.tops[day] + first, self.tops[day] + end):
                    self._end_band(row, column)
                    self.rows[row][column] = cell
                    if crowding > self.crowding[row]:
                        self.crowding[row] = crowding
            beside = own

    def _end_band(self, row: int, column: int) -> None:
        """Cuts a break's band where a duty lies in it."""
        cells = self.rows[row]
        if (band := cells[column]) and band.kind == "band":
            rest = Cell("band")
            cells[self.headings :] = [rest if cell is band else cell for cell in cells[self.headings :]]
            cells[column + 1 :] = [Cell("band")] * (len(cells) - column - 1)

    def _cell(self, together: Sequence[Meeting], ids: str) -> Cell:
        if not together:
            return plain("band", self.printout(LUNCH))
        return Cell("lesson" if len(together) == 1 else "several", tuple(map(self._entry, together)), ids)

    def _entry(self, meeting: Meeting) -> Entry:
        key = (meeting.lesson.id, meeting.teachers, meeting.room)
        entry = self._entries.get(key)
        if entry is None:
            words, subject = self._words(meeting), meeting.lesson.subject
            entry = self._entries[key] = Entry("", ("".join if self._letters else _joined)(words), subject)
            self._stacked[entry] = Entry(words[0], _joined(words[1:]), subject)
        return entry

    def _words(self, meeting: Meeting) -> list[str]:
        words = [self._subject_codes[meeting.lesson.subject].replace(" ", _UNBREAKABLE)]
        if self.who != "classes":
            classes = _listed(meeting.lesson.classes, self._class_codes, " + ")
            words.insert(0 if self.who == "teachers" else 1, classes)
        if self.who != "teachers":
            words.append(_listed(meeting.teachers, self.printout.teacher_codes, ", "))
        rooms = self.printout.problem.rooms_in(meeting.room)
        words.append("+".join(filter(None, map(self._room_codes.get, rooms))).replace(" ", _UNBREAKABLE))
        if self.printout.weeks_of(meeting):
            words.append(f"({','.join(self.printout.week.cycle[n] for n in meeting.weeks)})")
        return [word for word in words if word] or [""]


def _joined(words: list[str]) -> str:
    """Joins codes with a space, or with a dot if there are more than two or one contains a space."""
    unclear = len(words) > 2 or _UNBREAKABLE in "".join(words)
    return (f"{_UNBREAKABLE}\u00b7 " if unclear else " ").join(words)


def _listed(names: Sequence[str], codes: dict[str, str], between: str) -> str:
    shown = between.join(codes[name].replace(" ", _UNBREAKABLE) for name in names[:3])
    return shown + "\u2026" if len(names) > 3 else shown
