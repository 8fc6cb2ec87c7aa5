"""The `teachers`, `classes` and `rooms` tables, and the names that all tables share."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from ...model import BETWEEN_ROOMS, Room, SchoolClass, Teacher
from ...text import Message, say
from ..cells import is_nothing, items, whole_number
from ..notes import CellError, Notes, Switch
from ..people import without_staff_number
from ..sheet import Sheet
from ..table import Row
from ..vocabulary import words
from ..words import squashed
from .lists import class_groups
from .names import Spellings, name_key
from .rows import at

_ORDINARY = words(
    "ordinary, regular, general, classroom, class, lecture, kelas, ruang kelas, teori, umum, biasa, reguler"
)


SEVERAL_ROOMS = re.compile(r";| \+ |(?<=\w)\+(?=\w)")
_MOST_SUITES = 200
_KEYS = {"teachers": "teacher", "classes": "class", "rooms": "room"}


class School:
    """The teachers, classes and rooms named in the tables. `settle` picks one spelling for each."""

    def __init__(self, rows: dict[str, list[Row]], notes: Notes) -> None:
        self.notes = notes
        self.rows = rows
        self.names = {kind: Spellings(kind, notes) for kind in ("teachers", "classes", "subjects", "rooms")}
        self.teachers: dict[str, Teacher] = {}
        self.classes: dict[str, SchoolClass] = {}
        self.rooms: dict[str, Room] = {}
        self.shifts: dict[str, Row] = {}
        self.unscheduled: list[Row] = []  # lessons of no periods, which the tidy tables keep
        self.rooms_by_type: dict[str, list[str]] = {}
        self._groups: dict[str, list[list[str]]] = {}
        self.ordinary_rooms: tuple[str, ...] = ()
        for row in rows["teachers"]:
            row["teacher"] = without_staff_number(row.lines("teacher"))
        for kind, name in _KEYS.items():
            rows[kind] = [row for row in rows[kind] if self._is_named(row, name)]
            for row in rows[kind]:
                self.names[kind].count(row[name], row.origin(name), declared=True)
        for row in rows["classes"]:
            for whole in self._wholes(row):
                self.names["classes"].count(whole, row.origin("part_of"))
            if row.given("room"):
                self.names["rooms"].count(row["room"], row.origin("room"))
        self._spelt = {
            row[name].casefold() for kind, name in _KEYS.items() if kind != "rooms" for row in rows[kind]
        }
        self._by_code = {
            (kind, row["code"].casefold()): row[name]
            for kind, name in _KEYS.items()
            for row in rows[kind]
            if row["code"]
        }

    def _wholes(self, row: Row) -> list[str]:
        return items(row["part_of"], ";" if self.notes.exact else ",;+")

    def _is_named(self, row: Row, name: str) -> bool:
        if not row[name] or (is_nothing(row[name]) and not self.notes.exact):
            self.notes.guess(say("This row has no name and was not used."), row.origin(name))
            return False
        return True

    def is_listed(self, spelling: str) -> bool:
        return spelling.casefold() in self._spelt

    @cached_property
    def _lesson_cells(self) -> str:
        return "\n".join(
            {cell: None for row in self.rows["lessons"] for cell in row.cells.values()}
        ).casefold()

    def is_mentioned(self, text: str) -> bool:
        return text.casefold() in self._lesson_cells

    def meant(self, kind: str, text: str) -> str:
        """The name of the teacher, class or room whose code is `text`; otherwise `text` itself."""
        return text if self.is_listed(text) else self._by_code.get((kind, text.casefold()), text)

    def listed_as(self, name: str, lesson: Row) -> str:
        """The name to use for a lesson's teacher, if the `teachers` table has another name for that code."""
        listed = self._by_code.get(("teachers", lesson["teacher_code"].casefold()), name)
        if self.is_listed(name) or name_key("teachers", name) == name_key("teachers", listed):
            return name
        options: dict[str, Message] = {
            "merge": say("merge into “{name}”", name=listed),
            "apart": say("keep apart"),
        }
        switch = self.notes.switch("same_code", options, "merge", name)
        message = say(
            "“{spelling}” has the code of “{name}” in the list of teachers. Taken as: {reading}.",
            spelling=name,
            name=listed,
            reading=switch.reading,
        )
        self.notes.guess(message, lesson.sheet.origin(), name, listed, switch=switch)
        return listed if switch.value == "merge" else name

    def class_groups(self, text: str) -> list[list[str]]:
        """The groups of classes in a cell. A name that is in the `classes` table is never split."""
        if text not in self._groups:
            together = [text] if self.is_listed(text) else text.split(" + ")
            self._groups[text] = [together] if all(map(self.is_listed, together)) else class_groups(text)
        return self._groups[text]

    def settle(self) -> None:
        for names in self.names.values():
            names.settle()
        self.teachers = {name: Teacher(name) for name in self.names["teachers"]}
        self.classes = {name: SchoolClass(name) for name in self.names["classes"]}
        self.rooms = {name: Room(name) for name in self.names["rooms"]}
        self._each("teachers", self._read_teacher)
        self._each("classes", self._read_class)
        self._each("rooms", self._read_room)
        self._offer_parts()
        self._refuse_circles()
        for room in self.rooms.values():
            if room.type:
                self.rooms_by_type.setdefault(squashed(room.type), []).append(room.name)
        listed = [self.rooms[row["room"]] for row in self.rows["rooms"]]
        ordinary = [room for room in listed if not room.type]
        usual = [room for room in listed if squashed(room.type) in _ORDINARY]
        if usual and not ordinary and not self.notes.exact:
            options: dict[str, Message] = {
                "none": say("no room"),
                "ordinary": say("a room of type “{type}”", type=usual[0].type),
            }
            switch = self.notes.switch("blank_room", options, "none")
            message = say(
                "Every room has a type, so a lesson that names no room and has no home room gets: {reading}.",
                reading=switch.reading,
            )
            self.notes.guess(message, self.rows["rooms"][0].sheet.origin(), switch=switch)
            ordinary = usual if switch.value == "ordinary" else []
        self.ordinary_rooms = tuple(dict.fromkeys(room.name for room in ordinary))

    def _each(self, kind: str, read: Callable[[Row], None]) -> None:
        name = _KEYS[kind]
        first: dict[str, Row] = {}
        for row in self.rows[kind]:
            row[name] = self.names[kind][row[name]]
            earlier = first.setdefault(row[name], row)
            for field in (
                "code",
                "max_periods",
                "students",
                "room",
                "type",
                "capacity",
                "campus",
                "shift",
                "at_once",
            ):
                if earlier[field] and row[field] and earlier[field] != row[field]:
                    message = say(
                        "{name} is listed twice, with “{first}” and with “{second}”. The first was kept. If "
                        "these are not the same, give them different names.",
                        name=row[name],
                        first=earlier[field],
                        second=row[field],
                    )
                    self.notes.guess(message, row.origin(field), row[name])
                    row[field] = earlier[field]
            read(row)

    def _count(self, row: Row, name: str) -> int | None:
        with at(row, name, self.notes):
            return whole_number(row[name]) if row.given(name) else None
        return None

    def _read_teacher(self, row: Row) -> None:
        old = self.teachers[row["teacher"]]
        subjects = self.names["subjects"]
        teaches = [
            subjects.find(name) or name
            for item in items(row.lines("teaches"), ";|\n")
            for name in ([item] if subjects.find(item) else items(item))
        ]
        most = self._count(row, "max_periods")
        row["teaches"] = "; ".join(teaches)
        self.teachers[old.name] = Teacher(
            old.name,
            old.code or row["code"],
            old.max_periods if most is None else most,
            tuple(dict.fromkeys([*old.teaches, *teaches])),
        )

    def _read_class(self, row: Row) -> None:
        old = self.classes[row["class"]]
        wholes = [self.names["classes"][whole] for whole in self._wholes(row)]
        room = self.names["rooms"].find(row["room"]) or ""
        row["part_of"], row["room"] = "; ".join(wholes), room
        self.classes[old.name] = SchoolClass(
            old.name,
            self._count(row, "students") or old.students,
            room or old.room,
            tuple(dict.fromkeys([*old.part_of, *wholes])),
        )
        if row.given("shift"):
            self.shifts[old.name] = row

    def _read_room(self, row: Row) -> None:
        old = self.rooms[row["room"]]
        capacity = self._count(row, "capacity")
        at_once = self._count(row, "at_once")
        if at_once == 0:
            self.notes.fault(
                say("A room holds at least one meeting. Write 1, or leave it blank."), row.origin("at_once")
            )
        self.rooms[old.name] = Room(
            old.name,
            old.type or row.given("type"),
            old.capacity if capacity is None else capacity,
            old.campus or row["campus"],
            at_once or old.at_once,
        )

    def _offer_parts(self) -> None:
        """Asks whether a class such as `VA-TL` is part of class `VA`. If it is, the two must not clash."""
        for name, part in self.classes.items():
            whole = name[: max(name.rfind("-"), name.rfind(" "), 0)].strip(" -")
            if whole in self.classes and not part.part_of and not self.notes.exact:
                answer = self.notes.chosen(f"part_of: {name}")
                chosen = answer == whole
                options: dict[str, Message] = {
                    whole: say("part of {whole}", whole=whole),
                    "-": say("a separate class"),
                }
                switch = Switch(f"part_of: {name}", whole if chosen else "-", options, answer in options)
                message = (
                    say("{part} is part of {whole}.")
                    if chosen
                    else say(
                        "Are the pupils of {part} also in {whole}? They were taken as separate classes, "
                        "which can be taught at once."
                    )
                )(part=name, whole=whole)
                self.notes.ask(message, None, name, whole, switch=switch)
                if chosen:
                    self.classes[name] = replace(part, part_of=(whole,))

    def _refuse_circles(self) -> None:
        """Reports a fault if a class is part of itself, directly or through other classes."""
        left = {name: set(part.part_of) for name, part in self.classes.items() if part.part_of}
        for _ in range(20):  # no school has more levels than this
            left = {name: wholes for name, wholes in left.items() if not wholes.isdisjoint(left)}
        for row in [row for row in self.rows["classes"] if row["class"] in left][:1]:
            self.notes.fault(
                say(
                    "Class {name} ends up as part of itself. Name the larger class here, such as 7 for 7A.",
                    name=row["class"],
                ),
                row.origin("part_of"),
                row["class"],
            )

    def write_choices(self) -> None:
        """Puts what the user chose into the plain rows, so that they read back the same on their own."""
        listed = {row["class"] for row in self.rows["classes"]}
        for row in self.rows["classes"]:
            row["part_of"] = "; ".join(self.classes[row["class"]].part_of)
        for name, part in self.classes.items():
            if part.part_of and name not in listed:
                self.rows["classes"].append(
                    Row(Sheet("classes"), 0, {"class": name, "part_of": part.part_of[0]})
                )
        for name in (name for names in self.names.values() for name in names.kept_apart):
            self.rows["settings"].append(
                Row(Sheet("settings"), 0, {"setting": f"merge: {name}", "value": name})
            )

    def rooms_listed(self, text: str) -> list[str]:
        """The names in a lesson's cell, where no table lists the rooms."""
        as_written = self.notes.exact or self.notes.earlier
        return items(text if as_written else SEVERAL_ROOMS.sub("|", text), "|\n")

    def rooms_meant(self, text: str) -> list[str]:
        """The rooms that a cell means: a name, a type, or several of these joined by `|`."""
        found: list[str] = []
        whole = self.names["rooms"].find(text)
        listed = items(text.replace(" + ", "|"), "|") if "|" in text else items(text.replace(" + ", ";"))
        for item in [text] if whole else listed:
            name = self.names["rooms"].find(item) or self.names["rooms"].find(self.meant("rooms", item))
            typed = self.rooms_by_type.get(squashed(item), [])
            if not name and not typed:
                raise CellError(
                    say(
                        "There is no room or type of room called “{text}”. Correct it, or add it to the "
                        "rooms.",
                        text=item,
                    )
                )
            found += [name] if name else typed
        return list(dict.fromkeys(found))

    def suites_meant(self, parts: list[str]) -> list[str]:
        """The ways to take a different room for each part, which is a name or a type."""
        order = list(self.rooms).index
        ways: list[tuple[str, ...]] = [()]
        for rooms in filter(None, (self.rooms_meant(part.strip()) for part in parts)):
            longer = (
                tuple(sorted((*way, room), key=order)) for way in ways for room in rooms if room not in way
            )
            ways = list(dict.fromkeys(longer))
            if not 0 < len(ways) <= _MOST_SUITES:
                said = (
                    say("These rooms can be combined in too many ways. Name the rooms instead of their type.")
                    if ways
                    else say("This asks for one room twice, or for more rooms of a type than there are.")
                )
                raise CellError(said)
        return [BETWEEN_ROOMS.join(way) for way in ways if way]
