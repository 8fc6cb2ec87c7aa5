"""Changes to the bell schedule and the building."""

from collections import Counter
from dataclasses import dataclass, replace
from itertools import count

from ..model import Day, Lesson, Period, Pin, Problem, Rule, Slot
from ..text import Message, plural, say
from .change import Change, Names


def _lengthen(day: Day, bell: range) -> Day:
    """The day with one more period at the end of a bell schedule."""
    own = day.periods[bell.start : bell.stop]
    teaching = [period for period in own if not period.activity]
    labels = {period.label for period in day.periods}
    prefix = f"{own[-1].shift} " if len(day.bells) > 1 else ""
    numbers = (label.removeprefix(prefix) for label in labels)
    highest = max((int(number) for number in numbers if number.isdecimal()), default=len(teaching))
    label = next(f"{prefix}{number}" for number in count(highest + 1) if f"{prefix}{number}" not in labels)
    start = end = None
    if teaching and teaching[-1].start is not None and teaching[-1].end is not None:
        start = own[-1].end
        end = None if start is None else start + teaching[-1].end - teaching[-1].start
    added = Period(label, start, end, shift=own[-1].shift if own else "")
    return replace(day, periods=(*day.periods[: bell.stop], added, *day.periods[bell.stop :]))


def _with_period(problem: Problem, d: int, bell: range) -> Problem:
    """The problem with a period added to a bell schedule, and the rows after it counted one further."""
    week, added = problem.week, Slot(d, bell.stop)
    last = max((slot for slot in week.slots if slot.day == d and slot.period in bell), default=None)

    def moved(slot: Slot) -> Slot:
        return Slot(d, slot.period + 1) if slot.day == d and slot >= added else slot

    def stretched(rule: Rule) -> Rule:
        if rule.times is None:
            return rule
        return replace(rule, times=frozenset([*map(moved, rule.times), *[added] * (last in rule.times)]))

    def repinned(lesson: Lesson) -> Lesson:
        pins = (pin if pin.period is None else Pin(*moved(Slot(pin.day, pin.period))) for pin in lesson.pins)
        return replace(lesson, pins=tuple(pins)) if lesson.pins else lesson

    calendar = (
        replace(each, bells=tuple((moved(slot), start, end) for slot, start, end in each.bells))
        for each in problem.calendar
    )
    return replace(
        problem,
        week=replace(week, days=(*week.days[:d], _lengthen(week.days[d], bell), *week.days[d + 1 :])),
        rules=tuple(map(stretched, problem.rules)),
        lessons=tuple(map(repinned, problem.lessons)),
        calendar=tuple(calendar),
    )


@dataclass(frozen=True)
class AddPeriods(Change):
    """One more period at the end of each of `days`, under every bell schedule. A day named twice gets two."""

    kind = "add-periods"
    days: Names

    def apply(self, problem: Problem) -> Problem:
        names = [day.name for day in problem.week.days]
        if not set(self.days) <= set(names):
            raise self.misfit(problem)
        for d in map(names.index, self.days):
            for bell in problem.week.days[d].bells[::-1]:
                problem = _with_period(problem, d, bell)
        return problem

    def describe(self, problem: Problem) -> Message:
        days_by_count: dict[int, list[str]] = {}
        for day, added in Counter(self.days).items():
            days_by_count.setdefault(added, []).append(day)
        parts = [
            plural("{n} period to {days}", "{n} periods to {days}", n=added, days=days)
            if len(days) == 1
            else plural("{n} period to each of {days}", "{n} periods to each of {days}", n=added, days=days)
            for added, days in days_by_count.items()
        ]
        return say("Add {periods}", periods=parts)


@dataclass(frozen=True)
class AddRoom(Change):
    """A second room that can do whatever `like` can."""

    kind = "add-room"
    room: str
    like: str

    def apply(self, problem: Problem) -> Problem:
        if self.like not in problem.room_by_name or self.room in problem.room_by_name or not self.room:
            raise self.misfit(problem)
        lessons = tuple(
            replace(lesson, rooms=(*lesson.rooms, self.room)) if self.like in lesson.rooms else lesson
            for lesson in problem.lessons
        )
        rules = tuple(
            replace(rule, rooms=(*rule.rooms, self.room)) if self.like in rule.rooms else rule
            for rule in problem.rules
        )
        room = replace(problem.room_by_name[self.like], name=self.room)
        return replace(problem, rooms=(*problem.rooms, room), lessons=lessons, rules=rules)

    def describe(self, problem: Problem) -> Message:
        return say("Find another room like {like}, shown as {room}", like=self.like, room=self.room)


@dataclass(frozen=True)
class AddSeats(Change):
    kind = "add-seats"
    room: str
    capacity: int

    def apply(self, problem: Problem) -> Problem:
        if self.room not in problem.room_by_name:
            raise self.misfit(problem)
        rooms = (
            replace(room, capacity=self.capacity) if room.name == self.room else room
            for room in problem.rooms
        )
        return replace(problem, rooms=tuple(rooms))

    def describe(self, problem: Problem) -> Message:
        return say("Make space for {n} in {room}", room=self.room, n=self.capacity)
