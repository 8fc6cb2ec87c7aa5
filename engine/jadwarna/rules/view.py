"""A timetable as simple lists and sets, for the checker's implementation of each rule.

It works out a meeting's slots and a class's pupils itself, so that a fault in `Week.cover` or
`Problem.groups`, on which the search relies, cannot pass the checker too.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from copy import copy
from itertools import pairwise
from typing import NamedTuple

from ..model import Day, Meeting, Period, Problem, Rule, Slot, Timetable, Week
from ..notice import lesson_name, slot_name
from ..text import Message, say
from .traits import Trait


class Sitting(NamedTuple):
    """A placed meeting and the slots that it takes."""

    meeting: Meeting
    slots: tuple[Slot, ...]
    moments: tuple[Slot, ...]  # those slots, and any other that begins by the clock while they last

    @property
    def day(self) -> int:
        return self.slots[0].day

    @property
    def first(self) -> int:
        return self.slots[0].period

    @property
    def last(self) -> int:
        return self.slots[-1].period


class DayPlan(NamedTuple):
    name: str
    sittings: list[Sitting]  # in order of time
    taught: list[int]  # rows of the bell schedule
    # These count along the person's own day, which may lead through several bell schedules.
    periods: list[int]  # those taught, in order
    free: list[int]  # those that could have been taught and are not, lunch aside

    @property
    def meetings(self) -> list[Meeting]:
        return [sitting.meeting for sitting in self.sittings]


class Agenda(NamedTuple):
    """The week of one teacher, one undivided group of pupils, or one set of lessons."""

    who: str
    days: list[DayPlan]
    whole: bool  # nothing of theirs is unplaced

    @property
    def meetings(self) -> list[Meeting]:
        return [meeting for day in self.days for meeting in day.meetings]


def same_bell(day: Day, one: int, other: int) -> bool:
    return len(day.bells) == 1 or day.periods[one].shift == day.periods[other].shift


def slots_taken(week: Week, start: Slot, length: int) -> tuple[Slot, ...]:
    """The first `length` teaching periods from the start on, or for 0, a break. Empty if there are none."""
    if not (0 <= start.day < len(week.days) and 0 <= start.period < len(week.days[start.day].periods)):
        return ()
    if not length:
        return (start,) if week.period(start).activity else ()
    day = week.days[start.day]
    teaching = [
        p
        for p, period in enumerate(day.periods)
        if p >= start.period and not period.activity and same_bell(day, start.period, p)
    ]
    if teaching[:1] != [start.period] or len(teaching) < length:
        return ()
    return tuple(Slot(start.day, p) for p in teaching[:length])


def moments_of(week: Week, slots: tuple[Slot, ...]) -> tuple[Slot, ...]:
    """These slots, plus any that begin while they run. Two meetings overlap if they share one."""
    moments = set(slots)
    for slot in slots:
        own, day = week.period(slot), week.days[slot.day]
        for p, other in enumerate(day.periods):
            if own.start is None or other.start is None:
                continue
            if (own.activity or other.activity) and len(day.bells) == 1:
                continue
            if other.start == own.start or own.start < other.start < (own.end or own.start):
                moments.add(Slot(slot.day, p))
    return tuple(sorted(moments))


def own_day(day: Day, taught: list[int], free: list[int]) -> list[int]:
    """The rows that a person passes through. Between two bell schedules, those of the longest wait."""
    rows = range(len(day.periods))
    if len(day.bells) == 1 or not taught:
        return list(rows)
    taught = sorted(taught, key=lambda p: day.periods[p].start or 0)
    line = [p for p in rows if p <= taught[0] and same_bell(day, p, taught[0])]
    for one, other in pairwise(taught):
        waits = [day.within(bell, one, other) for bell in day.bells]
        longest = max(waits, key=lambda wait: (sum(p in free for p in wait), len(wait)))
        line += [*(range(one + 1, other) if same_bell(day, one, other) else longest), other]
    return line + [p for p in rows if p > taught[-1] and same_bell(day, p, taught[-1])]


def lunch_period(line: list[int], taught: list[int], window: list[int]) -> int | None:
    """Of the free rows in `window`, the last before the day's last lesson, or else the first after it."""
    end = max(map(line.index, taught), default=0)
    return next((p for p in [*line[:end][::-1], *line[end:]] if p in window), None)


class View:
    def __init__(self, problem: Problem, timetable: Timetable, has: Callable[[Rule, Trait], bool]) -> None:
        """`has` tests a rule's traits. It is a parameter to avoid a circular import."""
        self.problem = problem
        self.week = problem.week
        self.sitting: dict[str, Sitting] = {}
        self._has = has
        self._parts: dict[str, list[str]] = defaultdict(list)
        for school_class in problem.classes:
            for whole in school_class.part_of:
                self._parts[whole].append(school_class.name)
        self._times: dict[tuple[Slot, int], tuple[tuple[Slot, ...], tuple[Slot, ...]]] = {}
        for meeting in timetable.meetings:
            self._seat(meeting)
        self.of = self._index(timetable.meetings)
        self._closed = self._closed_slots(has)
        self.lunches: dict[tuple[str, str], list[Rule]] = defaultdict(list)
        for rule in problem.rules:
            for name in self.names(rule) if rule.weight and has(rule, Trait.EXCUSES_A_GAP) else ():
                self.lunches[rule.scope.kind, name].append(rule)
        self._days: dict[object, list[DayPlan]] = {}
        self._weeks: list[View] = [copy(self) for _ in self.week.cycle]
        for n, week in enumerate(self._weeks):
            week._weeks = []
            week.of = self._index(meeting for meeting in timetable.meetings if meeting.is_in(n))

    @property
    def weeks(self) -> list["View"]:
        """A view of each week of the cycle."""
        return self._weeks or [self]

    def judged_in(self, rule: Rule) -> list["View"]:
        """The views in which a rule must hold: each week, unless it ties lessons whatever their weeks."""
        return self._weeks if self._weeks and not self._has(rule, Trait.PULLS_TOGETHER) else [self]

    def _index(self, meetings: Iterable[Meeting]) -> dict[str, dict[str, list[Meeting]]]:
        of: dict[str, dict[str, list[Meeting]]] = {
            kind: defaultdict(list) for kind in ("teachers", "classes", "rooms", "lessons")
        }
        for meeting in meetings:
            of["lessons"][meeting.lesson.id].append(meeting)
            for room in self.problem.rooms_in(meeting.room):
                of["rooms"][room].append(meeting)
            for teacher in dict.fromkeys(meeting.teachers):
                of["teachers"][teacher].append(meeting)
            for group in self.pupils(meeting.lesson.classes):
                of["classes"][group].append(meeting)
        return of

    def _seat(self, meeting: Meeting) -> None:
        if meeting.start is None:
            return
        if (key := (meeting.start, meeting.length)) not in self._times:
            slots = slots_taken(self.week, *key)
            self._times[key] = slots, moments_of(self.week, slots)
        if self._times[key][0]:
            self.sitting[meeting.id] = Sitting(meeting, *self._times[key])

    def pupils(self, classes: Iterable[str]) -> tuple[str, ...]:
        """The groups within these classes that are not divided further."""
        found: dict[str, None] = {}
        waiting = list(classes)[::-1]
        while waiting:
            if (name := waiting.pop()) not in found:
                found[name] = None
                waiting += self._parts.get(name, [])[::-1]
        return tuple(name for name in found if name not in self._parts)

    def names(self, rule: Rule) -> tuple[str, ...]:
        """The names in a rule's scope, with classes replaced by their undivided groups."""
        scope = rule.scope
        return self.pupils(scope.names) if scope.kind == "classes" else scope.names

    def meetings(self, rule: Rule, *, in_breaks: bool = False) -> list[Meeting]:
        """The meetings that a rule is about, each once, in order. Most rules ignore a duty in a break."""
        found = {m.id: m for name in self.names(rule) for m in self.of[rule.scope.kind].get(name, ())}
        return [m for m in found.values() if m.lesson.has(rule.tag) and (m.length or in_breaks)]

    def lesson_by_lesson(self, rule: Rule) -> list[list[Meeting]]:
        of = self.of["lessons"]
        return [
            [m for m in of.get(name, ()) if m.length and m.lesson.has(rule.tag)] for name in rule.scope.names
        ]

    def placed(self, meetings: list[Meeting]) -> list[Sitting]:
        return [self.sitting[meeting.id] for meeting in meetings if meeting.id in self.sitting]

    def sittings(self, rule: Rule) -> list[Sitting]:
        return self.placed(self.meetings(rule))

    def agendas(self, rule: Rule, *, every_tag: bool = False) -> Iterator[Agenda]:
        """One agenda for each person who has lessons, or one for all the lessons of the scope."""
        kind = rule.scope.kind
        if kind == "lessons":
            owners = [(self.label(rule), self.meetings(rule))]
        else:
            tag = "" if every_tag else rule.tag
            owners = [
                (name, [m for m in self.of[kind].get(name, ()) if m.length and m.lesson.has(tag)])
                for name in self.names(rule)
            ]
        for who, meetings in owners:
            if meetings:
                closed = self._closed.get((kind, who), frozenset())
                sittings = self.placed(meetings)
                # A wish for lunch cannot excuse the breach of a hard rule.
                lunches = [
                    each.times or frozenset()
                    for each in self.lunches.get((kind, who), ())
                    if each.hard or not rule.hard
                ]
                key = (tuple([meeting.id for meeting in meetings]), closed, rule.times, *lunches)
                if key not in self._days:
                    self._days[key] = self._day_plans(sittings, closed, rule.times, lunches)
                yield Agenda(who, self._days[key], len(sittings) == len(meetings))

    def agendas_to_fill(self, rule: Rule) -> Iterator[Agenda]:
        """The agendas to check for a rule that more meetings can fix: if hard, only complete ones."""
        return (agenda for agenda in self.agendas(rule) if agenda.whole or not rule.hard)

    def label(self, rule: Rule) -> str:
        lessons = (self.problem.lesson_by_id[name] for name in rule.scope.names)
        return rule.scope.label or " + ".join(dict.fromkeys(lesson.subject for lesson in lessons))

    def say(self, sitting: Sitting) -> Message:
        when = slot_name(self.week, sitting.slots[0])
        return say("{lesson} ({when})", lesson=lesson_name(sitting.meeting.lesson), when=when)

    def campus(self, sitting: Sitting) -> str:
        room = self.problem.room_by_name.get(sitting.meeting.room)
        return room.campus if room else ""

    def begins(self, sitting: Sitting) -> int:
        """A number that puts a day's sittings in order of time."""
        day = self.week.days[sitting.day]
        return sitting.first if len(day.bells) == 1 else day.periods[sitting.first].start or 0

    def between(self, earlier: Sitting, later: Sitting) -> list[Period] | None:
        """The rows from one sitting's end to another's start. None unless that comes later the same day."""
        day = self.week.days[earlier.day]
        if earlier.day != later.day:
            return None
        if same_bell(day, earlier.last, later.first):
            return list(day.periods[earlier.last + 1 : later.first]) if earlier.last < later.first else None
        if (day.periods[earlier.last].end or 0) > self.begins(later):
            return None
        return [day.periods[p] for p in day.within(day.bell_of(earlier.last), earlier.last, later.first)]

    def follows_within(self, earlier: Sitting, later: Sitting, rows: int) -> bool:
        """Whether `later` comes after `earlier` on its day, with fewer rows than this between them."""
        between = self.between(earlier, later)
        return between is not None and len(between) < rows

    def _day_plans(
        self,
        sittings: list[Sitting],
        closed: frozenset[Slot],
        times: frozenset[Slot] | None,
        lunches: list[frozenset[Slot]],
    ) -> list[DayPlan]:
        plans = [DayPlan(day.shown, [], [], [], []) for day in self.week.days]
        for sitting in sorted(sittings, key=lambda sitting: (self.begins(sitting), sitting.slots)):
            if times is None or not times.isdisjoint(sitting.slots):
                plans[sitting.day].sittings.append(sitting)
        taken = {slot for sitting in sittings for slot in sitting.slots}
        for slot in self.week.slots:
            if times is None or slot in times:
                if slot in taken:
                    plans[slot.day].taught.append(slot.period)
                elif slot not in closed:
                    plans[slot.day].free.append(slot.period)
        for d, (day, plan) in enumerate(zip(self.week.days, plans, strict=True)):
            if len(day.bells) == 1 and not lunches:
                plan.periods.extend(plan.taught)
                continue
            line, free = own_day(day, plan.taught, plan.free), plan.free
            for lunch in lunches:
                eaten = lunch_period(line, plan.taught, [p for p in free if Slot(d, p) in lunch])
                free = [p for p in free if p != eaten]
            plan.periods.extend(at for at, p in enumerate(line) if p in plan.taught)
            plan.free[:] = [at for at, p in enumerate(line) if p in free]
        return plans

    def _closed_slots(self, has: Callable[[Rule, Trait], bool]) -> dict[tuple[str, str], frozenset[Slot]]:
        """When each person cannot be there at all. Such a period is no gap and no late start."""
        closed: dict[tuple[str, str], frozenset[Slot]] = {}
        for rule in self.problem.rules:
            if rule.hard and not rule.tag and rule.times is not None and rule.scope.kind != "lessons":
                if has(rule, Trait.CLOSES):
                    slots = rule.times
                elif has(rule, Trait.CONFINES):
                    slots = frozenset(self.week.slots) - rule.times
                else:
                    continue
                for name in self.names(rule):
                    key = (rule.scope.kind, name)
                    closed[key] = closed.get(key, frozenset()) | slots
        return closed
