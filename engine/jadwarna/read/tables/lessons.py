"""Lessons from their drafts, with settled names and the rooms that each may use."""

from collections import defaultdict
from dataclasses import replace
from itertools import count

from ...model import Lesson, Problem, Week, default_split
from ...text import plural, say
from ..cells import items
from ..notes import Notes, some
from ..table import Row
from ..words import plain
from .drafts import LessonDraft
from .lists import TOO_FEW_IN_POOL, staff_cell
from .rows import at, each_row, state_rows
from .school import SEVERAL_ROOMS, School
from .settings import Settings

_ROOM_LIST_OPTIONS = {"either": say("one room is enough"), "together": say("it needs them all")}


class LessonMaker:
    """Makes lessons of drafts once names are settled, and keeps each one's row in its plain form."""

    def __init__(self, school: School, settings: Settings, notes: Notes) -> None:
        self.school, self.settings, self.notes = school, settings, notes
        self.rows: list[Row] = []
        self._qualified = defaultdict(list)
        for teacher in school.teachers.values():
            for subject in teacher.teaches:
                self._qualified[plain(subject)].append(teacher.name)
        self._parts = defaultdict(list)
        for part in school.classes.values():
            for whole in part.part_of:
                self._parts[whole].append(part)
        self._divided: set[tuple[str, str]] = set()

    def make(self, drafts: list[LessonDraft]) -> list[Lesson]:
        lessons: list[Lesson] = []
        by_row = {id(draft.row): draft for draft in drafts}
        each_row([draft.row for draft in drafts], lambda row: self._add(by_row[id(row)], lessons), self.notes)
        self._state_repeats()
        self._state_lone_parallels(lessons)
        return self._with_own_ids(lessons)

    def _add(self, draft: LessonDraft, lessons: list[Lesson]) -> None:
        row, names = draft.row, self.school.names
        subject = names["subjects"][row["subject"]]
        together = tuple(dict.fromkeys(names["teachers"][name] for name in draft.staff.together))
        choices = tuple(dict.fromkeys(names["teachers"][name] for name in draft.staff.choices))
        choose = draft.staff.choose
        written = staff_cell(together, choices, choose) or ("-" if row["teacher"] else "")
        if not written:
            qualified = self._qualified.get(plain(subject), []) + self._qualified.get(
                plain(row["code"]) or "-", []
            )
            choices = tuple(dict.fromkeys(qualified))
        if choose > 1 and choose > (left := len(set(choices) - set(together))):
            self.notes.fault(TOO_FEW_IN_POOL(needed=choose, n=left), row.origin("teacher"))
        if len(choices) == choose:
            together, choices, choose = tuple(dict.fromkeys(together + choices)), (), 1
        rooms = None
        with at(row, "room", self.notes):
            rooms = self._rooms(row) if row["room"] else None
        if row["room"] and rooms is None:
            return
        parallel = row.given("parallel").casefold()
        for group in draft.groups:
            classes = tuple(dict.fromkeys(names["classes"][name] for name in group))
            lesson = Lesson(
                id=f"L{len(lessons) + 1}",
                subject=subject,
                teachers=together,
                classes=classes,
                split=draft.split or default_split(draft.periods, self.settings.longest_meeting),
                split_stated=bool(draft.split),
                teacher_choices=tuple(name for name in choices if name not in together),
                rooms=self._usual_rooms(classes, parallel) if rooms is None else rooms,
                students=draft.students if parallel or row["students"] else sum(map(self._students, classes)),
                tags=tuple(items(row.lines("tag"), ";" if self.notes.exact else ",;\n")),
                parallel=parallel,
                code=row.given("code"),
                credits=draft.credits,
                programme=row["programme"],
                semester=row["semester"],
                origin=row.origin(),
                choose=choose,
            )
            lessons.append(lesson)
            plain_cells = {"subject": subject, "teacher": written, "class": " + ".join(classes) or "-"}
            plain_cells |= {"periods": str(draft.periods), "split": "+".join(map(str, draft.split))}
            plain_cells |= {"credits": f"{draft.credits:g}" if draft.credits else ""}
            self.rows.append(row.copy(**plain_cells))

    def _rooms(self, row: Row) -> tuple[str, ...]:
        """The rooms to choose from (`A | B`). Those that are taken together (`A + B`) are one suite."""
        text, school = row.lines("room"), self.school
        needs_all = bool(SEVERAL_ROOMS.search(text)) and not self.notes.exact
        if school.names["rooms"].find(row["room"]) or not (
            needs_all or ("|" not in text and len(items(text)) > 1)
        ):
            return tuple(school.rooms_meant(text))
        likely = "together" if needs_all else "either"
        switch = self.notes.switch("room_list", _ROOM_LIST_OPTIONS, likely, earlier="either")
        if switch.value == "together":
            ways = [SEVERAL_ROOMS.split(way) if needs_all else items(way) for way in items(text, "|")]
            if "+" not in text:
                said = say("“{text}” was taken as several rooms at once.", text=row["room"])
                self.notes.guess(said, row.origin("room"), switch=switch)
            row["room"] = " | ".join(" + ".join(map(str.strip, way)) for way in ways)
            return tuple(dict.fromkeys(suite for way in ways for suite in school.suites_meant(way)))
        rooms = tuple(school.rooms_meant(text))
        if len(rooms) > 1:
            message = say(
                "“{text}” was taken as a choice: one of these rooms is booked, and the others may go to "
                "another class.",
                text=row["room"],
            )
            self.notes.ask(message, row.origin("room"), switch=switch)
            if switch.settled:
                row["room"] = " | ".join(rooms)
        return rooms

    def _students(self, name: str) -> int:
        return self.school.classes[name].students or sum(part.students for part in self._parts[name])

    def _usual_rooms(self, classes: tuple[str, ...], parallel: str) -> tuple[str, ...]:
        homes = tuple(dict.fromkeys(filter(None, (self.school.classes[name].room for name in classes))))
        if parallel and homes:
            taken = not self._divided.isdisjoint((name, parallel) for name in classes)
            self._divided.update((name, parallel) for name in classes)
            if taken:  # the first of the parallel lessons has the home room; the rest need a spare one
                all_homes = {school_class.room for school_class in self.school.classes.values()}
                return tuple(room for room in self.school.ordinary_rooms if room not in all_homes)
        return homes or self.school.ordinary_rooms

    def _with_own_ids(self, lessons: list[Lesson]) -> list[Lesson]:
        """Gives each lesson the id in its row, unless that id is taken or looks like a meeting's id."""
        given = {row["id"] for row in self.rows}
        if given == {""}:
            return lessons
        kept: set[str] = set()
        fresh = (name for n in count(1) if (name := f"L{n}") not in given)
        for row in self.rows:
            whole, _, number = row["id"].rpartition("-")
            if not row["id"] or row["id"] in kept or (whole and whole in given and number.isdecimal()):
                if row["id"]:
                    self.notes.guess(
                        say(
                            "The id “{text}” is taken, so a lesson of this row was given another.",
                            text=row["id"],
                        ),
                        row.origin("id"),
                    )
                row["id"] = next(fresh)
            kept.add(row["id"])
        return [replace(lesson, id=row["id"]) for lesson, row in zip(lessons, self.rows, strict=True)]

    def _state_repeats(self) -> None:
        """Warns about rows that repeat an earlier lesson exactly, which doubles a class's load."""
        seen = set()
        repeats = defaultdict(list)
        for row in self.rows:
            key = tuple(row.cells.items())
            if key in seen and not row["pin"] and not row["id"]:
                repeats[row.sheet.origin()].append(row.index + 1)
            seen.add(key)
        for origin, numbers in repeats.items():
            self.notes.guess(
                plural(
                    "Row {rows} repeats an earlier lesson exactly. Both were kept; delete any copy.",
                    "Rows {rows} repeat an earlier lesson exactly. Both were kept; delete any copy.",
                    "rows",
                    rows=some(numbers),
                ),
                origin,
            )

    def _state_lone_parallels(self, lessons: list[Lesson]) -> None:
        """Reports `parallel` labels that have no effect. A label joins only lessons that share pupils."""
        labelled = [(lesson, row) for lesson, row in zip(lessons, self.rows, strict=True) if lesson.parallel]
        problem = Problem(Week(()), tuple(lessons), classes=tuple(self.school.classes.values()))
        groups, sharing = problem.groups, {key: len(each) for key, each in problem.parallel_lessons.items()}
        joining = {label for (_, label), n in sharing.items() if n > 1}
        alone = [
            (each, row)
            for each, row in labelled
            if all(sharing[group, each.parallel] < 2 for group in groups(each.classes))
        ]
        state_rows(
            [row for each, row in alone if each.parallel in joining],
            say("no other lesson of the class has this label"),
            self.notes,
            "parallel",
        )
        for label, row in {
            each.parallel: row for each, row in alone[::-1] if each.parallel not in joining
        }.items():
            self.notes.ask_unused(
                label,
                say(
                    "The label “{label}” makes nothing run at the same time: it joins only lessons that "
                    "share a class. For different classes, use the rule same-start.",
                    label=row["parallel"],
                ),
                row.origin("parallel"),
            )
