"""The effect of a few moves on the rules, computed with the checker's code for each rule.

The whole check is too slow to run for every slot. So each rule is cut into clauses, one for each
person or lesson, and only the clauses that a moved meeting touches are looked at again.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..check import check
from ..check.checker import OVERWORKED
from ..model import Lesson, Meeting, Problem, Rule, Scope, Timetable
from ..rules import KINDS, Trait, describe, has
from ..rules.kind import Breach
from ..rules.subjects import same_subject
from ..rules.view import View
from ..text import Message, say
from .openings import Openings


class Judgement(NamedTuple):
    broken: tuple[Message, ...] = ()  # the hard rules that the moves break
    rules: tuple[Rule, ...] = ()  # the same, where they are rows of the problem
    cost: float = 0  # the change in soft cost
    wishes: tuple[Message, ...] = ()


class _Sketch(View):
    """A view in which meetings can be moved."""

    def change(self, old: Meeting, new: Meeting) -> None:
        self.sitting.pop(old.id, None)
        self._seat(new)
        rooms_in = self.problem.rooms_in
        for kind, before, after in (
            ("rooms", rooms_in(old.room), rooms_in(new.room)),
            ("teachers", old.teachers, new.teachers),
        ):
            if before != after:
                for view in {self, *(view for n, view in enumerate(self.weeks) if new.is_in(n))}:
                    for name in before:
                        view.of[kind][name] = [
                            meeting for meeting in view.of[kind][name] if meeting.id != old.id
                        ]
                    for name in dict.fromkeys(after):
                        view.of[kind][name].append(new)
        self._days.clear()


@dataclass(eq=False)
class _Clause:
    rule: Rule
    narrowed: Rule
    times: int  # how many groups of pupils it stands for
    before: list[Breach] = field(default_factory=list)


class Judge:
    def __init__(self, openings: Openings, timetable: Timetable) -> None:
        self.problem = openings.problem
        self.index = openings.index
        self.now = {meeting.id: meeting for meeting in timetable.meetings}
        self.view = _Sketch(self.problem, timetable, has)
        self._away = openings.away
        self._suites = len(self.problem.room_by_name) > len(self.problem.rooms)  # one meeting, several rooms
        self._rules_on = self.index.rules_on
        self._last_in_day = [rule for rule in self.problem.rules if rule.kind == "ends-day"]
        self._clauses: dict[Hashable, _Clause] = {}
        self._touched: dict[Hashable, list[_Clause]] = {}
        self._sentences: dict[int, Message] = {}
        self._bundles: dict[str, Problem] = {}
        self._subjects = {
            id(rule): self._by_subject(rule) for rule in self.problem.rules if rule.kind == "spread"
        }

    def _by_subject(self, rule: Rule) -> dict[str, Scope]:
        """For each lesson that `spread` separates from others: a scope of such lessons of its subject."""
        subjects: dict[str, list[str]] = {}
        for name in dict.fromkeys(name for two in same_subject(rule, self.problem) for name in two):
            subjects.setdefault(self.problem.lesson_by_id[name].subject, []).append(name)
        return {name: Scope("lessons", tuple(names)) for names in subjects.values() for name in names}

    def judge(self, moved: Sequence[Meeting], *, wishes: bool = True) -> Judgement:
        """The rules broken and the change in cost if meetings become `moved`. Ignores clashes."""
        both = [*moved, *(self.now[meeting.id] for meeting in moved)]
        clauses = [
            clause for meeting in both for clause in self._clauses_of(meeting) if wishes or clause.rule.hard
        ]
        for meeting in moved:
            self.view.change(self.now[meeting.id], meeting)
        try:
            after = {clause: self._breaches(clause) for clause in dict.fromkeys(clauses)}
            broken = list(self._own_terms(moved))
        finally:
            for meeting in moved:
                self.view.change(meeting, self.now[meeting.id])
        ids = {meeting.id for meeting in moved}
        cost, wished, rules = 0.0, list[Message](), []
        for clause, breaches in after.items():
            growth = sum([b.amount for b in breaches]) - sum([b.amount for b in clause.before])
            if not clause.rule.hard:
                cost += growth * clause.rule.weight * clause.times
                wished += self._say(clause, breaches) if growth > 0 else ()
                continue
            own = [breach for breach in breaches if any(meeting.id in ids for meeting in breach.meetings)]
            # A move may reduce an existing breach of a person's week, but must not just relocate it.
            if growth > 0 or (own and (not growth or has(clause.rule, Trait.LESSON_BY_LESSON))):
                broken += self._say(clause, own or breaches)
                rules.append(clause.rule)
        return Judgement(tuple(broken), tuple(rules), round(cost, 6), tuple(wished))

    def adopt(self, meeting: Meeting) -> None:
        """Apply a move permanently. After this, only `costs` may be called."""
        self.view.change(self.now[meeting.id], meeting)
        self.now[meeting.id] = meeting

    def costs(
        self, meeting: Meeting, counted: Callable[[Rule], bool], others: Sequence[str] = ()
    ) -> Iterator[float]:
        """The cost of each breach that there is now, of the rules that bear on a meeting.

        The weeks of the teachers in `others` are looked at too.
        """
        clauses = self._clauses_of(meeting)
        if others:
            theirs = self._clauses_of(replace(meeting, teachers=tuple(others)))
            clauses = clauses + [clause for clause in theirs if clause.narrowed.scope.kind == "teachers"]
        for clause in dict.fromkeys(clauses):
            if counted(clause.rule):
                yield from (
                    clause.rule.weight * clause.times * each.amount for each in self._breaches(clause)
                )

    def _breaches(self, clause: _Clause) -> list[Breach]:
        breaches = KINDS[clause.rule.kind].breaches
        return [each for view in self.view.judged_in(clause.rule) for each in breaches(clause.narrowed, view)]

    def _say(self, clause: _Clause, breaches: list[Breach]) -> list[Message]:
        if id(clause.rule) not in self._sentences:
            self._sentences[id(clause.rule)] = describe(clause.rule, self.problem)
        old = [breach.detail for breach in clause.before]
        new = [breach.detail for breach in breaches if breach.detail not in old] or [breaches[0].detail]
        return [
            say("{rule}. But {detail}.", rule=self._sentences[id(clause.rule)], detail=detail)
            for at, detail in enumerate(new)
            if detail not in new[:at]
        ]

    def _clauses_of(self, meeting: Meeting) -> list[_Clause]:
        key = (meeting.lesson.id, meeting.teachers, meeting.room)
        if key not in self._touched:
            self._touched[key] = [self._clause(*cut) for cut in self._cuts(meeting) if cut[0].weight]
        return self._touched[key]

    def _clause(self, rule: Rule, scope: Scope, times: int) -> _Clause:
        key = (id(rule), id(scope) if scope is rule.scope else scope)
        if key not in self._clauses:
            self._clauses[key] = clause = _Clause(rule, replace(rule, scope=scope), times)
            clause.before = self._breaches(clause)
        return self._clauses[key]

    def _cuts(self, meeting: Meeting) -> Iterator[tuple[Rule, Scope, int]]:
        lesson, groups = meeting.lesson, self.problem.groups(meeting.lesson.classes)
        alone = Scope("lessons", (lesson.id,))
        for rule in self._rules_on.get(("lessons", lesson.id), ()):
            own = self._subjects.get(id(rule), {}).get(lesson.id, alone)
            yield rule, own if has(rule, Trait.LESSON_BY_LESSON) else rule.scope, 1
        for rule in self._last_in_day:
            classmates = self.index.surely_of("classes", lesson.classes) & self.index.bound_by(rule)
            yield from ((rule, Scope("lessons", (other.id,)), 1) for other in self.index.lessons(classmates))
        rooms = self.problem.rooms_in(meeting.room)
        for rule in {id(r): r for room in rooms for r in self._rules_on.get(("rooms", room), ())}.values():
            yield rule, rule.scope if self._suites else Scope("rooms", rooms), 1
        for teacher in meeting.teachers:
            for rule in self._rules_on.get(("teachers", teacher), ()):
                yield rule, alone if has(rule, Trait.LESSON_BY_LESSON) else Scope("teachers", (teacher,)), 1
        # Groups of pupils with the same lessons, rules and days off are judged once.
        first: dict[Hashable, str] = {}
        alike: Counter[str] = Counter()
        for group in sorted(groups):
            rules = map(id, self._rules_on.get(("classes", group), ()))
            likeness = (self.index.attended_by[group], self._away.get(("classes", group)), *rules)
            alike[first.setdefault(likeness, group)] += 1
        for group, times in alike.items():
            for rule in self._rules_on.get(("classes", group), ()):
                if has(rule, Trait.LESSON_BY_LESSON):
                    yield rule, alone, 1
                else:
                    yield rule, Scope("classes", (group,)), times

    def _own_terms(self, moved: Sequence[Meeting]) -> Iterator[Message]:
        """Violations of pins, parallel lessons and weekly maximums, which are not `Rule` objects."""
        changed = {meeting.id: meeting for meeting in moved}
        for lesson in {m.lesson.id: m.lesson for m in moved if m.start is not None}.values():
            if lesson.pins or lesson.parallel:
                bundle = self._bundle(lesson)
                ids = [m.id for each in bundle.lessons for m in self.view.of["lessons"][each.id]]
                verdict = check(bundle, Timetable(tuple(changed.get(id_) or self.now[id_] for id_ in ids)))
                for violation in verdict.violations:
                    if violation.kind in ("pin", "parallel") and not changed.keys().isdisjoint(
                        violation.meetings
                    ):
                        yield violation.message
        joining = {name for m in moved if m.start and self.now[m.id].start is None for name in m.teachers}
        for teacher in self.problem.teachers if joining else ():
            if teacher.name in joining and teacher.max_periods is not None:
                weeks = (view.placed(view.of["teachers"][teacher.name]) for view in self.view.weeks)
                load = max(
                    sum(len(each.slots) for each in own if not each.meeting.lesson.duty) for own in weeks
                )
                if load > teacher.max_periods:
                    yield OVERWORKED(who=teacher.name, n=load, most=teacher.max_periods)

    def _bundle(self, lesson: Lesson) -> Problem:
        if lesson.id not in self._bundles:
            lessons = (lesson, *self.index.lessons(self.index.beside(lesson)))
            self._bundles[lesson.id] = replace(self.problem, lessons=lessons, teachers=(), rules=())
        return self._bundles[lesson.id]
