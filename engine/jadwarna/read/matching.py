"""Which lesson each row of a timetable belongs to: by its id, or by what it says."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from ..model import Lesson, Problem
from ..text import say
from .cells import is_nothing, items
from .entries import WrittenMeeting, class_names, read_entry
from .layout.meetings import looks_like_break, when
from .notes import Notes
from .sheet import one_line
from .table import Row
from .tables.names import name_key
from .week_slots import Calendar


def _keys(names: Iterable[str]) -> set[str]:
    return {name_key("classes", name) for name in names}


def _same_classes(row: Row, lesson: Lesson) -> bool:
    if row["class"] == one_line("; ".join(lesson.classes)):
        return True  # as we write them, whatever marks the names hold
    return _keys(lesson.classes) in (_keys(items(row["class"], ";")), _keys(class_names(row)))


class Matcher:
    """Matches timetable rows to lessons. If `lenient`, a row matches even if its teacher has changed."""

    def __init__(self, problem: Problem, notes: Notes, *, lenient: bool) -> None:
        self.problem, self.notes, self.lenient = problem, notes, lenient
        self.entries: dict[str, list[WrittenMeeting]] = defaultdict(list)
        self._taken: Counter[str] = Counter()  # periods so far, by lesson
        self._teachers = {
            name_key("teachers", each.code): each.name for each in problem.teachers if each.code
        }
        self._teachers |= {name_key("teachers", each.name): each.name for each in problem.teachers}
        self._teachers |= {one_line(each.name): each.name for each in problem.teachers}
        self._rooms = {name_key("rooms", each.name): each.name for each in problem.rooms}
        self._rooms |= {one_line(name): name for name in problem.room_by_name}
        self._rooms |= {
            " + ".join(each.parts): name for name, each in problem.room_by_name.items() if each.parts
        }
        self._by_subject: dict[tuple[str, str], list[Lesson]] = defaultdict(list)
        self._by_teacher: dict[tuple[str, str], list[Lesson]] = defaultdict(list)
        for lesson in problem.lessons:
            for school_class in {"", *_keys(lesson.classes)}:
                for subject in {name_key("subjects", lesson.subject), name_key("subjects", lesson.code)} - {
                    ""
                }:
                    self._by_subject[subject, school_class].append(lesson)
                for teacher in (*lesson.teachers, *lesson.teacher_choices):
                    self._by_teacher[teacher, school_class].append(lesson)

    def match(self, rows: list[Row]) -> None:
        calendar = Calendar(self.problem.week)
        waiting = []
        for row in rows:
            if looks_like_break(row) and not (when(row) and self._alike(row)):
                continue
            faults = len(self.notes.problems)
            entry = read_entry(row, calendar, self.notes)
            if len(self.notes.problems) > faults:
                continue
            lesson = self._by_id(row)
            if lesson and (not self.lenient or self.teachers_agree(row, lesson)):
                self._add(lesson, entry)
            else:
                waiting.append((entry, self._alike(row)))
        # Rows with the right teacher go first, so that a lesson with a new teacher takes what is left.
        waiting.sort(key=lambda pair: not any(self.teachers_agree(pair[0].row, each) for each in pair[1]))
        for entry, alike in waiting:
            self._add_by_content(entry, alike)

    def teachers(self, row: Row, lesson: Lesson) -> tuple[str, ...]:
        """The teachers that the row names, spelt as in the problem."""
        if row["teacher"] == one_line("; ".join(lesson.teachers)):
            return lesson.teachers
        names = [row["teacher"]] if row["teacher"] in self._teachers else items(row.lines("teacher"), ";|\n")
        return tuple(self._teacher(name) or name for name in names)

    def teachers_agree(self, row: Row, lesson: Lesson) -> bool:
        return set(self.teachers(row, lesson)) <= {*lesson.teachers, *lesson.teacher_choices}

    def room(self, row: Row) -> str:
        text = row["room"]
        known = self._rooms.get(text) or self._rooms.get(name_key("rooms", text))
        return known if text and known else "" if is_nothing(text) else text

    def _teacher(self, text: str) -> str:
        return self._teachers.get(text) or self._teachers.get(name_key("teachers", text), "")

    def _by_id(self, row: Row) -> Lesson | None:
        """The lesson with the row's id, if subject and classes agree too. Ids shift when rows change."""
        known = self.problem.lesson_by_id
        lesson = known.get(row["id"]) or known.get(row["id"].rpartition("-")[0])
        if lesson is None or not row["subject"]:
            return lesson
        same_subject = name_key("subjects", row["subject"]) == name_key("subjects", one_line(lesson.subject))
        return lesson if same_subject and ("class" not in row.columns or _same_classes(row, lesson)) else None

    def _alike(self, row: Row) -> list[Lesson]:
        """The lessons of this subject for exactly these classes, or else for a group that includes them."""
        wanted = _keys(class_names(row))
        classes = [name_key("classes", row["class"].split(";")[0]), min(wanted, default="")]
        subjects = [name_key("subjects", row[name]) for name in ("cell", "subject", "code") if row[name]]
        lists = [self._by_subject.get((subject, name), []) for subject in subjects for name in classes]
        if lists and lists[0] and row["cell"]:
            row["teacher"] = ""  # what looked like a teacher is part of the subject's name
        # The cell of a wall chart often holds just a teacher's code.
        lists += [self._by_teacher.get((self._teacher(row["cell"]), name), []) for name in classes]
        found = next(filter(None, lists), [])
        exact = [lesson for lesson in found if _same_classes(row, lesson)]
        wider = [lesson for lesson in found if wanted <= _keys(lesson.classes)]
        return list({lesson.id: lesson for lesson in exact + wider}.values())

    def _add(self, lesson: Lesson, entry: WrittenMeeting) -> None:
        self.entries[lesson.id].append(entry)
        self._taken[lesson.id] += entry.length or 1

    def _add_by_content(self, entry: WrittenMeeting, alike: list[Lesson]) -> None:
        row, length = entry.row, entry.length or 1
        if not alike:
            message = say(
                "There is no lesson of {subject} for {classes} in the teaching load.",
                subject=row["subject"] or row["id"],
                classes=row["class"] or "-",
            )
            self.notes.fault(message, row.origin("subject"), row["subject"], *class_names(row))
            return
        if any(self._is_listed_again(entry, lesson) for lesson in alike):
            return

        def fit(lesson: Lesson) -> tuple[bool, ...]:
            has_room = lesson.periods - self._taken[lesson.id] >= length
            in_its_room = self.room(row) in lesson.rooms
            agree = self.teachers_agree(row, lesson)
            return agree, has_room, _same_classes(row, lesson), in_its_room, length in lesson.split

        unfilled = [lesson for lesson in alike if self._taken[lesson.id] < lesson.periods]
        self._add(max(unfilled if self.lenient and unfilled else alike, key=fit), entry)

    def _is_listed_again(self, entry: WrittenMeeting, lesson: Lesson) -> bool:
        """Whether the row repeats a meeting already matched, for another of its classes or teachers."""
        return (
            entry.start is not None
            and max(len(lesson.classes), len(lesson.teachers)) > 1
            and self.teachers_agree(entry.row, lesson)
            and any(
                other.start == entry.start
                and (other.row["class"], other.row["teacher"]) != (entry.row["class"], entry.row["teacher"])
                for other in self.entries[lesson.id]
            )
        )
