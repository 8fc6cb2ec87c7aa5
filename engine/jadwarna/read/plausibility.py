"""Asks about a result that is unlike any school, since that is how a misread file shows."""

from ..model import Problem
from ..text import plural, say
from .notes import Notes, some
from .profile import kinds_of
from .table import Table
from .totals import loads

_LONGEST_DAY = 16
_FULL_WEEK = 72  # periods, for a class or a teacher
_SCHOOL_WEEK = 24  # where classes have this many periods, all of them have about as many
_NOT_NAMES = {"number", "day", "span", "clock", "contact", "class"}


def _is_odd(name: str) -> bool:
    """Whether a name looks like another kind of thing. Initials may spell anything."""
    return not (name.isalpha() and name.isupper() and len(name) < 5) and not _NOT_NAMES.isdisjoint(
        kinds_of(name)
    )


def doubt_result(problem: Problem, tables: list[Table], notes: Notes) -> None:
    """Tables in our own form say what they mean, so only a week that we proposed is doubted for them."""
    read = [table for table in tables if table.kind == "lessons"]
    origin = read[0].sheet.origin()
    by_class, by_teacher = loads(problem)
    longest = max(len(day.periods) for day in problem.week.days)
    if longest > _LONGEST_DAY and all(table.kind != "week" for table in tables):
        message = say(
            "These lessons need {n} periods a day. Are two classes or teachers taken for one, or is the "
            "load for a whole term?",
            n=longest,
        )
        notes.doubt("day", message, origin)
    staffed = [lesson for lesson in problem.lessons if lesson.teachers or lesson.teacher_choices]
    busy = {name for lesson in staffed for name in (*lesson.teachers, *lesson.teacher_choices)}
    idle = [name for name in by_teacher if name not in busy and any(t.kind == "teachers" for t in tables)]
    if idle and (2 * len(staffed) < len(problem.lessons) or len(idle) > len(busy)):
        message = plural(
            "{names} is listed as a teacher, but has no lessons.",
            "{names} are listed as teachers, but have no lessons.",
            "names",
            names=some(idle),
        )
        notes.doubt("idle teachers", message, origin, *idle)
    if odd := [name for name in by_teacher if name in busy and _is_odd(name)]:
        message = plural(
            "A teacher is named {names}.",
            "Some teachers are named {names}.",
            "names",
            names=some(f"“{name}”" for name in odd),
        )
        notes.doubt("teachers' names", message, origin, *odd)
    if notes.exact or all(column.header == column.field for table in read for column in table.columns):
        return
    if not staffed and not idle and len(problem.lessons) > 3:
        notes.doubt(
            "no teachers",
            say("No lesson has a teacher, so nothing keeps a teacher from being in two classes at once."),
            origin,
        )
    if odd := [
        each.subject for each in problem.lessons if _is_odd(each.subject) and each.subject not in busy
    ]:
        message = plural(
            "A subject is named {names}.",
            "Some subjects are named {names}.",
            "names",
            names=some(f"“{name}”" for name in odd),
        )
        notes.doubt("subjects' names", message, origin, *odd)
    for what, load in (("classes", by_class), ("teachers", by_teacher)):
        if heavy := [name for name, periods in load.items() if periods > _FULL_WEEK]:
            message = say(
                "{name} has {n} periods a week. Are several taken for one?", name=heavy[0], n=load[heavy[0]]
            )
            notes.doubt(f"heavy {what}", message, origin, *heavy)
    totals = sorted(filter(None, by_class.values())) or [0]
    unused = [name for name, periods in by_class.items() if not periods]
    if 2 * len(unused) >= len(by_class) > 1 and any(table.kind == "classes" for table in tables):
        message = plural(
            "{names} is listed as a class, but has no lessons.",
            "{names} are listed as classes, but have no lessons.",
            "names",
            names=some(unused),
        )
        notes.doubt("idle classes", message, origin, *unused)
    usual = totals[len(totals) // 2]
    if usual >= _SCHOOL_WEEK and (
        light := [name for name, periods in by_class.items() if 0 < 2 * periods < usual]
    ):
        message = plural(
            "{names} has far fewer periods than the {usual} of most classes. Is it a class, and spelt like "
            "its other rows?",
            "{names} have far fewer periods than the {usual} of most classes. Are they classes, and spelt "
            "like their other rows?",
            "names",
            names=some(light),
            usual=usual,
        )
        notes.doubt("light classes", message, origin, *light)
