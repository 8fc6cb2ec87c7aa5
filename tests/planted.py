"""Schools built around a known timetable, so that it is certain that one exists."""

from dataclasses import replace
from itertools import count
from random import Random

from jadwarna.check import check
from jadwarna.model import (
    MUST,
    Day,
    Lesson,
    Period,
    Pin,
    Problem,
    Room,
    Rule,
    SchoolClass,
    Scope,
    Teacher,
    Timetable,
    Week,
    meetings_of,
)
from jadwarna.rules import KINDS, default_rules


def planted_school(seed, rules=40, fullness=None):
    """A problem and a complete timetable of it. Every rule is as tight as that timetable allows."""
    random = Random(seed)
    problem, timetable = _bare_school(random, fullness or random.choice((0.6, 0.9, 1.0)))
    kept = [rule for _ in range(rules) if (rule := _tight_rule(random, problem, timetable))]
    return replace(problem, rules=(*kept, *default_rules(problem))), timetable


def _week(random):
    days = []
    for name in ("Mon", "Tue", "Wed", "Thu", "Fri")[: random.randint(2, 5)]:
        periods = [Period(str(n)) for n in range(1, random.randint(3, 6) + 1)]
        if random.random() < 0.5:
            periods.insert(2, Period("break", activity="Break"))
        days.append(Day(name, tuple(periods)))
    return Week(tuple(days))


def _bare_school(random, fullness):
    week = _week(random)
    classes = [SchoolClass(name) for name in ("7A", "7B", "7C")]
    classes += [SchoolClass(f"7C {part}", part_of=("7C",)) for part in "xy"]
    teachers = [f"Guru {n:02}" for n in range(1, 7)]
    rooms = [Room(f"R{n}", "lab", 20 + 10 * n, f"campus {n % 2}") for n in range(3)]
    groups = Problem(week, (), classes=tuple(classes)).groups
    busy, sittings, labels = set(), {}, count()

    def take(who, slots):
        free = busy.isdisjoint((name, slot) for name in who for slot in slots)
        if free:
            busy.update((name, slot) for name in who for slot in slots)
        return free

    for start in week.slots:
        for attending in (("7A", "7B"), ("7C x",), ("7A",), ("7B",), ("7C",), ("7C y",), ("7C x",)):
            slots = week.cover(start, random.choice((1, 1, 2, 2, 3))) or (start,)
            rare = attending in (("7A", "7B"), ("7C x",))
            if random.random() > fullness * (0.15 if rare else 1) or not take(groups(attending), slots):
                continue
            label = f"set {next(labels)}" if random.random() < 0.06 else ""
            for _ in range(2 if label else 1):
                team = tuple(
                    name
                    for name in random.sample(teachers, 1 + (random.random() < 0.1))
                    if take([name], slots)
                )
                room = random.choice(rooms)
                room = room if random.random() < 0.4 and take([room.name], slots) else None
                key = (attending, team, bool(room), label, len(sittings) if label else 0)
                sittings.setdefault(key, []).append((start, len(slots), room))

    lessons, meetings = [], []
    for n, ((attending, team, _, label, _), held) in enumerate(sittings.items()):
        used = [room for _, _, room in held if room]
        chosen = team[0] if team and random.random() < 0.15 else ""
        others = [name for name in teachers if name not in team]
        lesson = Lesson(
            f"L{n}",
            f"Subject {n % 7}",
            team[1:] if chosen else team,
            attending,
            tuple(length for _, length, _ in held),
            split_stated=random.random() < 0.8,
            teacher_choices=(chosen, random.choice(others)) if chosen else (),
            rooms=tuple(dict.fromkeys(room.name for room in used)),
            students=min((room.capacity for room in used), default=0),
            tags=(random.choice(("heavy", "light")),),
            pins=tuple(
                Pin(start.day, random.choice((start.period, None)))
                for start, _, _ in held[: random.choice((0, 0, 0, 0, 1, 9))]
            ),
            parallel=label,
        )
        lessons.append(lesson)
        for meeting, (start, _, room) in zip(
            meetings_of(lesson, chosen=(chosen,) if chosen else ()), held, strict=True
        ):
            meetings.append(replace(meeting, start=start, room=room.name if room else ""))
    loads = {name: sum(m.length for m in meetings if name in m.teachers) for name in teachers}
    staff = tuple(Teacher(name, max_periods=random.choice((None, loads[name]))) for name in teachers)
    return Problem(week, tuple(lessons), staff, tuple(classes), tuple(rooms)), Timetable(tuple(meetings))


def _tight_rule(random, problem, timetable):
    """A random hard rule at the strictest value, or the most slots, that the timetable obeys."""
    kind = KINDS[random.choice(sorted(KINDS))]
    scope_kind = random.choice(kind.scopes)
    everyone = [getattr(each, "id", None) or each.name for each in getattr(problem, scope_kind)]
    scope = Scope(
        scope_kind, tuple(random.sample(everyone, min(len(everyone), random.choice((1, 1, 2, 2, 3)))))
    )
    tag = "heavy" if "tag" in kind.needs or random.random() < 0.15 else ""
    rooms = tuple(room.name for room in random.sample(problem.rooms, 2)) if "rooms" in kind.needs else ()
    rule = Rule(kind.name, scope, 0, MUST, None, tag, rooms, "light" if "other_tag" in kind.needs else "")

    def faults(candidate):
        return [one for one in check(replace(problem, rules=(candidate,)), timetable).violations if one.hard]

    if "times" in kind.needs and not kind.timing:
        rule = replace(rule, times=frozenset(slot for slot in problem.week.slots if random.random() < 0.5))
    elif "times" in kind.needs:
        closing = kind.name in ("unavailable", "avoid")
        hit = {
            id_
            for one in faults(replace(rule, times=frozenset(problem.week.slots if closing else ())))
            for id_ in one.meetings
        }
        used = {
            slot
            for m in timetable.meetings
            if m.id in hit
            for slot in problem.week.cover(m.start, 1 if kind.name == "allowed-starts" else m.length)
        }
        return replace(rule, times=frozenset(set(problem.week.slots) - used if closing else used))
    values = [0]
    if "value" in kind.needs:
        values = range(31) if kind.name.startswith("max-") else (40, 30, 6, 5, 4, 3, 2, 1)
    return next((each for value in values if not faults(each := replace(rule, value=value))), None)


def finish(work):
    """Run one of the engine's pausable generators to its end."""
    while True:
        try:
            next(work)
        except StopIteration as done:
            return done.value


def laid_out(problem, places):
    """The problem's meetings, in order, at places such as "Mon 1, Tue 2 Lab, -"."""
    week = problem.week
    slots = {(week.days[slot.day].name, week.period(slot).label): slot for slot in week.slots}
    meetings = [meeting for lesson in problem.lessons for meeting in meetings_of(lesson)]
    return Timetable(
        tuple(
            replace(meeting, start=slots[tuple(words[:2])], room=" ".join(words[2:]))
            if words[1:]
            else meeting
            for meeting, words in zip(meetings, map(str.split, places.split(", ")), strict=True)
        )
    )


def starts(problem, timetable):
    week = problem.week
    return ", ".join(
        f"{week.days[m.start.day].name} {week.period(m.start).label}" if m.start else "-"
        for m in timetable.meetings
    )
