"""Which lessons each teacher, class, room and rule has to do with. A set of lessons is one integer."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from ..bits import bits, union
from ..model import Lesson, Problem, Rule, ScopeKind
from ..rules import Trait, has

Party = tuple[ScopeKind, str]  # a teacher, an undivided group of pupils, a room or a lesson


def divisible(rule: Rule) -> bool:
    """Whether the rule applies to each name in its scope separately."""
    return rule.scope.kind != "lessons" or has(rule, Trait.LESSON_BY_LESSON)


class Who(NamedTuple):
    """A `Party` with named fields."""

    kind: ScopeKind
    name: str


class LessonIndex:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.position = {lesson.id: at for at, lesson in enumerate(problem.lessons)}
        self.bit = {lesson_id: 1 << at for lesson_id, at in self.position.items()}
        self.taught_by: dict[str, int] = {}
        self.offered_to: dict[str, int] = {}  # lessons for which a teacher is one of the choices
        self.written_for: dict[str, int] = {}  # lessons that name a class itself
        self.tagged: dict[str, int] = {}
        for lesson, bit in zip(problem.lessons, self.bit.values(), strict=True):
            for by_name, names in (
                (self.taught_by, lesson.teachers),
                (self.offered_to, lesson.teacher_choices),
                (self.written_for, lesson.classes),
                (self.tagged, (lesson.subject, *lesson.tags)),
            ):
                for name in names:
                    by_name[name] = by_name.get(name, 0) | bit
        self.attended_by: dict[str, int] = {}  # by each undivided group of pupils
        for name, lessons in self.written_for.items():
            for group in problem.groups((name,)):
                self.attended_by[group] = self.attended_by.get(group, 0) | lessons

    @cached_property
    def may_use(self) -> dict[str, int]:
        by_choice: dict[tuple[str, ...], int] = {}
        for lesson in self.problem.lessons:
            by_choice[lesson.rooms] = by_choice.get(lesson.rooms, 0) | self.bit[lesson.id]
        by_room: dict[str, int] = {}
        for rooms, lessons in by_choice.items():
            for room in (part for name in rooms for part in self.problem.rooms_in(name)):
                by_room[room] = by_room.get(room, 0) | lessons
        return by_room

    @cached_property
    def rules_on(self) -> dict[Party, list[Rule]]:
        found: dict[Party, list[Rule]] = {}
        for rule in self.problem.rules:
            for name in dict.fromkeys(self.problem.names_in(rule.scope)):
                found.setdefault((rule.scope.kind, name), []).append(rule)
        return found

    def rules_about(self, lesson: Lesson, parties: Iterable[Party]) -> list[Rule]:
        """These parties' rules that count the lesson, each once."""
        rules = (rule for party in parties for rule in self.rules_on.get(party, ()))
        return list({id(rule): rule for rule in rules if lesson.has(rule.tag)}.values())

    def parties(self, lesson: Lesson, teachers: Iterable[str]) -> list[Party]:
        """The lesson, teachers and groups of pupils that a meeting occupies. Not its room."""
        parties: list[Party] = [("lessons", lesson.id)]
        parties += [("teachers", name) for name in dict.fromkeys(teachers)]
        return parties + [("classes", name) for name in self.problem.groups(lesson.classes)]

    def parts_of(self, teachers: Iterable[str], classes: Iterable[str]) -> list[tuple[str, list[Party]]]:
        """Each teacher and class by name, with the parties that it consists of."""
        found: list[tuple[str, list[Party]]] = [(name, [("teachers", name)]) for name in teachers]
        return found + [(name, [("classes", g) for g in self.problem.groups((name,))]) for name in classes]

    def lessons(self, mask: int) -> list[Lesson]:
        return [self.problem.lessons[at] for at in bits(mask)]

    def mask(self, lesson_ids: Iterable[str]) -> int:
        return union(self.bit.get(lesson_id, 0) for lesson_id in lesson_ids)

    def surely_of(self, kind: ScopeKind, names: Iterable[str]) -> int:
        """A mask of the lessons that these names have, whatever teachers and rooms are chosen."""
        if kind == "teachers":
            return union(self.taught_by.get(name, 0) for name in names)
        if kind == "classes":
            return union(self.attended_by.get(group, 0) for group in self.problem.groups(names))
        return self.mask(names) if kind == "lessons" else 0

    def perhaps_of(self, kind: ScopeKind, names: Iterable[str]) -> int:
        """A mask of the lessons that these names have, or that the engine may give them."""
        if kind == "teachers":
            return union(self.taught_by.get(name, 0) | self.offered_to.get(name, 0) for name in names)
        if kind == "rooms":
            return union(self.may_use.get(part, 0) for name in names for part in self.problem.rooms_in(name))
        return self.surely_of(kind, names)

    def counted_by(self, rule: Rule) -> int:
        """A mask of the lessons that have the rule's tag; all lessons if it has no tag."""
        return self.tagged.get(rule.tag, 0) if rule.tag else -1

    def bound_by(self, rule: Rule) -> int:
        return self.surely_of(rule.scope.kind, rule.scope.names) & self.counted_by(rule)

    def beside(self, lesson: Lesson) -> int:
        """The other lessons that run parallel to this one."""
        groups = self.problem.groups(lesson.classes) if lesson.parallel else ()
        bundles = (self.problem.parallel_lessons[group, lesson.parallel] for group in groups)
        return self.mask(other.id for bundle in bundles for other in bundle) & ~self.bit[lesson.id]
