"""Whom a row of `availability` or `rules` is about."""

from collections import defaultdict
from collections.abc import Iterator

from ...model import Lesson, Problem, Scope, ScopeKind
from ...text import in_context, say
from .. import limits
from ..cells import items
from ..notes import CellError, Notes, some
from ..table import Row
from ..vocabulary import words
from ..words import plain, squashed
from .lists import class_groups
from .school import School

KIND_NAMES = {
    "teachers": in_context("kind of name", "teacher"),
    "classes": in_context("kind of name", "class"),
    "lessons": say("subject"),
    "rooms": in_context("kind of name", "room"),
}
NOBODY_NAMED = say(
    "Say whom this is for: a name, a subject, a tag, “all teachers”, “all classes” or “all lessons”."
)
_UNKNOWN_NAME = say("“{text}” is not a teacher, class, room, subject or tag. Spell it as in the lessons.")

_KINDS: dict[ScopeKind, str] = {
    "teachers": "teachers, teacher, lecturers, lecturer, guru, dosen",
    "classes": "classes, class, kelas, rombel",
    "lessons": "lessons, lesson, subjects, subject, tag, pelajaran, mapel, mata pelajaran, "
    "mata kuliah, label",
    "rooms": "rooms, room, ruang, ruangan",
}
_KIND_OF = {word: kind for kind, spellings in _KINDS.items() for word in words(spellings)}
_ALL = ("all", "every", "each", "semua", "setiap", "tiap", "seluruh")


PREFIXES = {"teachers": "teacher", "classes": "class", "lessons": "subject", "rooms": "room"}


class Scopes:
    def __init__(self, problem: Problem, school: School, notes: Notes, *, complete: bool) -> None:
        """If the problem is not `complete`, an unknown name may be in a faulty row, and is not reported."""
        self.problem, self.school, self.notes, self.complete = problem, school, notes, complete
        self._lessons: dict[tuple[str, str], list[str]] = defaultdict(list)
        self._choices: dict[str, list[Lesson]] = {}
        for lesson in problem.lessons:
            keys = [
                ("lessons", plain(label)) for label in (lesson.subject, lesson.code, *lesson.tags) if label
            ]
            keys += [("teachers", name) for name in lesson.teachers if not lesson.duty]
            keys += [("classes", name) for name in problem.groups(lesson.classes)]
            for key in dict.fromkeys(keys):
                self._lessons[key].append(lesson.id)
            for name in () if lesson.duty else lesson.teacher_choices:
                self._choices.setdefault(name, []).append(lesson)
        self._mentions = 0
        self._tags = {plain(tag): tag for lesson in problem.lessons for tag in (lesson.subject, *lesson.tags)}

    def everyone(self, kind: ScopeKind) -> Scope:
        if kind == "lessons":
            return Scope(kind, tuple(lesson.id for lesson in self.problem.lessons if not lesson.duty))
        return Scope(kind, tuple(each.name for each in getattr(self.problem, kind)))

    def tag(self, text: str) -> str:
        """A tag or subject as the lessons spell it."""
        found = self._tags.get(plain(self.school.names["subjects"].find(text) or text))
        if found is None and not self.complete:
            return text
        if found is None:
            raise CellError(
                say("No lesson has the subject or tag “{text}”. Spell it as in the lessons.", text=text), text
            )
        return found

    def lessons_of(self, scope: Scope, row: Row) -> Scope:
        """The lessons of a scope. Lessons with a choice of teacher are left out, and the user is asked."""
        if scope.kind == "lessons":
            return scope
        if scope.kind == "teachers" and (unsure := [name for name in scope.names if name in self._choices]):
            message = say(
                "This row covers only the lessons that are certain to be taught by {names}, not those with "
                "a choice of teacher.",
                names=some(unsure),
            )
            self.notes.ask_unused(
                f"{row['rule'] or row['status']} {unsure[0]}", message, row.origin(), *unsure
            )
        names = self.problem.names_in(scope)
        ids = (lesson for name in names for lesson in self._lessons.get((scope.kind, name), ()))
        return Scope("lessons", tuple(dict.fromkeys(ids)), scope.label)

    def may_have(self, scope: Scope) -> Iterator[Lesson]:
        """The lessons of these teachers or classes, with those that a teacher may be chosen for."""
        for name in self.problem.names_in(scope):
            ids = [name] if scope.kind == "lessons" else self._lessons.get((scope.kind, name), [])
            yield from (self.problem.lesson_by_id[lesson] for lesson in ids)
            yield from self._choices.get(name, ()) if scope.kind == "teachers" else ()

    def find(self, row: Row, name: str) -> list[Scope]:
        """One scope for each item of the cell, which is rewritten with the settled names."""
        text = row[name]
        whole = self._one(text, row, name)
        scopes = (
            [whole]
            if whole
            else [scope for item in items(row.lines(name), ";\n") for scope in self._several(item, row, name)]
        )
        if not scopes:
            raise CellError(NOBODY_NAMED)
        self._mentions += sum(len(scope.names) for scope in scopes)
        if self._mentions > limits.MENTIONS:
            raise row.sheet.refusal(
                say(
                    "Together the rules name more people and lessons than the limit of {limit}.",
                    limit=limits.MENTIONS,
                )
            )
        if all(scope.label and self._exact(scope.label)[:1] == [scope] for scope in scopes):
            row[name] = "; ".join(scope.label for scope in scopes)
        return scopes

    def _several(self, text: str, row: Row, name: str) -> list[Scope]:
        if whole := self._one(text, row, name):
            return [whole]
        parts = [self._one(part, row, name) for group in class_groups(text) for part in group]
        scopes = [scope for scope in parts if scope]
        if len(scopes) < len(parts) or not scopes:
            if not self.complete and (not self.problem.lessons or self.school.is_mentioned(text)):
                return [Scope("lessons", (), text)]
            raise CellError(_UNKNOWN_NAME(text=text), text)
        if len(scopes) == 2 and scopes[0].kind == "lessons" != scopes[1].kind:  # "Maths, 7A"
            theirs = set(self.lessons_of(scopes[1], row).names)
            if shared := tuple(lesson for lesson in scopes[0].names if lesson in theirs):
                return [Scope("lessons", shared, text)]
            raise CellError(_UNKNOWN_NAME(text=text), text)
        return scopes

    def _one(self, text: str, row: Row, name: str) -> Scope | None:
        if text.startswith("id: ") and text[4:] in self.problem.lesson_by_id:
            return Scope("lessons", (text[4:],))
        if found := self._exact(text):
            if len(found) > 1 and (found[0].kind, found[1].kind) != ("classes", "rooms"):
                message = say(
                    "“{text}” is both a {taken} and a {other}. It was taken as the {taken}; for the other, "
                    "write “{other}: {text}”.",
                    text=text,
                    taken=KIND_NAMES[found[0].kind],
                    other=KIND_NAMES[found[1].kind],
                )
                self.notes.guess(message, row.origin(name), text)
            return found[0]
        first, _, rest = plain(text).partition(" ")
        if first in _ALL and (kind := _KIND_OF.get(squashed(rest))):
            return self.everyone(kind)
        for mark in ": ":  # "room: 7A", "Kelas 7A"
            prefix, _, rest = text.partition(mark)
            kind = _KIND_OF.get(squashed(prefix))
            if kind and (found := [scope for scope in self._exact(rest.strip()) if scope.kind == kind]):
                return found[0]
        alike = self.school.names["teachers"].like(text)
        if len(alike) == 1 and "," not in text and ";" not in text:
            self.notes.guess(
                say("“{text}” was taken for {name}.", text=text, name=alike[0]), row.origin(name), alike[0]
            )
            return Scope("teachers", (alike[0],), alike[0])
        return None

    def _exact(self, text: str) -> list[Scope]:
        """Every teacher, class, subject or room with this name, the most likely first."""
        names = self.school.names
        found = []
        if teacher := names["teachers"].find(text):
            found.append(Scope("teachers", (teacher,), teacher))
        if school_class := names["classes"].find(text):
            found.append(Scope("classes", (school_class,), school_class))
        label = names["subjects"].find(text) or text
        if plain(label) and (ids := self._lessons.get(("lessons", plain(label)))):
            found.append(Scope("lessons", tuple(ids), self._tags.get(plain(label), label)))
        if room := names["rooms"].find(text):
            found.append(Scope("rooms", (room,), room))
        if found:
            return found
        if teacher := names["teachers"].find(self.school.meant("teachers", text)):
            return [Scope("teachers", (teacher,), teacher)]
        typed = tuple(self.school.rooms_by_type.get(squashed(text), ()))
        return [Scope("rooms", typed, text)] if typed else []
