"""Seeded random schools that use every kind of rule and every feature of a lesson."""

from dataclasses import replace
from random import Random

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
    Week,
)
from jadwarna.rules import KINDS

SUBJECTS = ("Art", "Biology", "Chess", "Drama")
TAGS = ("lab", "heavy")


def random_week(random):
    days = []
    for d in range(random.randint(3, 5)):
        periods = [Period(str(n + 1)) for n in range(random.randint(4, 7))]
        if random.random() < 0.6:
            periods.insert(random.randint(0, 3), Period("", activity="Break"))
        days.append(Day(f"Day {d + 1}", tuple(periods)))
    return Week(tuple(days))


def random_lessons(random, week, teachers, classes, rooms):
    lessons = []
    for n in range(random.randint(6, 12)):
        staff = random.sample(teachers, 4)
        lessons.append(
            Lesson(
                f"L{n}",
                random.choice(SUBJECTS),
                tuple(staff[: random.choice((0, 1, 1, 1, 1, 2))]),
                tuple(random.sample(classes, random.choice((0, 1, 1, 1, 1, 2)))),
                random.choice(((1,), (1, 1), (2,), (2, 1), (1, 1, 1), (3,), (2, 2))),
                split_stated=random.random() < 0.8,
                teacher_choices=tuple(staff[2:]) if random.random() < 0.15 else (),
                rooms=tuple(random.sample(rooms, random.choice((0, 1, 2, 3, 3)))),
                students=random.choice((0, 10, 20)),
                tags=tuple(random.sample(TAGS, random.randint(0, 2))),
                pins=(Pin(random.randrange(len(week.days)), random.choice((None, 1, 2))),)
                if random.random() < 0.06
                else (),
            )
        )
    if random.random() < 0.3:
        for n, split in enumerate(((2, 1), random.choice(((2, 1), (1,), (2,))))):
            lessons.append(
                Lesson(f"P{n}", f"Elective {n}", (teachers[n],), (classes[-1],), split, parallel="electives")
            )
    return tuple(lessons)


def two_bells(random, week):
    """The week with a second bell schedule on most days, of shorter periods and with its own break."""

    def bell(shift, periods, now, minutes):
        for period in periods:
            length = random.choice((15, 20, 40)) if period.activity else minutes
            yield replace(period, label=f"{shift} {period.label}", start=now, end=now + length, shift=shift)
            now += length

    days = []
    for day in week.days:
        periods = [*bell("upper", day.periods, 420, 40)]
        other = [Period(str(n + 1)) for n in range(len(day.periods))]
        other[random.randrange(1, 3)] = Period("", activity="Break")
        if random.random() < 0.85:
            periods += bell("lower", other, random.choice((420, 420, 435)), random.choice((35, 40)))
        days.append(replace(day, periods=tuple(periods)))
    return Week(tuple(days))


def with_variety(random, problem):
    """The school with some of: bell schedules, a cycle, suites, shared rooms, teams from a pool, duties."""
    week, rooms, lessons, rules = problem.week, list(problem.rooms), list(problem.lessons), []
    teachers = [teacher.name for teacher in problem.teachers]
    if random.random() < 0.5:
        week = two_bells(random, week)
        for name, shift in (("7", "lower"), ("8A", "upper")):
            own = [s for s in week.slots if week.period(s).shift == shift or len(week.days[s.day].bells) == 1]
            rules.append(Rule("only", Scope("classes", (name,)), times=frozenset(own)))
        lessons = [replace(each, pins=tuple(Pin(pin.day) for pin in each.pins)) for each in lessons]
    if random.random() < 0.5:
        week = replace(week, cycle=("A", "B", "C")[: random.randint(2, 3)])
        for n, lesson in enumerate(lessons):
            weeks = random.choice(((), (), (0,), (1,), (0, 2)[: len(week.cycle) - 1], None))
            lessons[n] = replace(lesson, weeks=weeks or (), any_week=weeks is None)
    if random.random() < 0.6:
        rooms[0], rooms[3] = replace(rooms[0], at_once=2), replace(rooms[3], at_once=3, capacity=35)
    for n, lesson in enumerate(lessons):
        if len(lesson.rooms) > 1 and random.random() < 0.3:
            lesson = replace(lesson, rooms=("; ".join(lesson.rooms[:2]), *lesson.rooms[2:]))
        if not lesson.teachers and random.random() < 0.6:
            lesson = replace(lesson, teacher_choices=tuple(random.sample(teachers, 3)), choose=2)
        lessons[n] = lesson
    rows = week.slots + week.breaks * 2
    for n, start in enumerate(random.sample(rows, random.choice((0, 2, 3)))):
        length = 0 if start in week.breaks else 2 if week.cover(start, 2) and n else 1
        pool = tuple(random.sample(teachers, 4))
        duty = Lesson(
            f"D{n}", "Duty", (), (), (length,), teacher_choices=pool, pins=(Pin(*start),), duty=True
        )
        lessons.append(replace(duty, choose=random.randint(1, 2)))
    return replace(problem, week=week, rooms=tuple(rooms), lessons=tuple(lessons), rules=tuple(rules))


def random_rule(random, problem, name, hard):
    kind = KINDS[name]
    scope = random.choice(kind.scopes)
    everyone = [getattr(each, "id", None) or each.name for each in getattr(problem, scope)]
    needs = kind.needs
    narrowable = scope in ("teachers", "classes") or name in (
        "max-at-once",
        "max-periods-per-week",
        "max-rooms",
    )
    slots = problem.week.slots
    share = 0.25 if name in ("unavailable", "avoid") else 0.4 if name == "lunch" else 0.75
    loose = hard and name.startswith("max") and "gap" not in name
    return Rule(
        name,
        Scope(scope, tuple(random.sample(everyone, random.randint(1, 3)))),
        15 * random.randint(1, 2)
        if name == "min-seats"
        else random.randint(2, 4)
        if loose
        else random.randint(0, 2),
        MUST if hard else random.choice((0.95, 1, 2, 5)),
        frozenset(slot for slot in slots if random.random() < share)
        if "times" in needs or (narrowable and random.random() < 0.2)
        else None,
        random.choice(TAGS + SUBJECTS) if "tag" in needs or random.random() < 0.15 else "",
        tuple(room.name for room in random.sample(problem.rooms, 2)) if "rooms" in needs else (),
        random.choice(TAGS) if "other_tag" in needs else "",
    )


def random_school(seed, soft=(), hard=(), varied=False):
    """With a rule of each kind named in `soft` and `hard`. For `varied`, see `with_variety`."""
    random = Random(seed)
    week = random_week(random)
    teachers = tuple(Teacher(f"T{n}") for n in range(6))
    classes = (
        SchoolClass("7"),
        SchoolClass("7A", part_of=("7",)),
        SchoolClass("7B", part_of=("7",)),
        SchoolClass("7B boys", part_of=("7B",)),
        SchoolClass("7B girls", part_of=("7B",)),
        SchoolClass("8A"),
        SchoolClass("8B"),
    )
    rooms = tuple(
        Room(f"R{n}", "", (None, 20, 25, 40)[n], ("North", "South", "North", "")[n]) for n in range(4)
    )
    names = ([each.name for each in things] for things in (teachers, classes, rooms))
    problem = Problem(week, random_lessons(random, week, *names), teachers, classes, rooms)
    problem = with_variety(random, problem) if varied else problem
    rules = [random_rule(random, problem, name, False) for name in soft]
    rules += [random_rule(random, problem, name, True) for name in hard]
    random.shuffle(rules)
    return replace(problem, rules=problem.rules + tuple(rules))
