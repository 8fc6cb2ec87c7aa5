"""Names of lessons, rules and times, for use in messages."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from .model import Lesson, Problem, Rule, Slot, Week
from .rules import describe
from .text import Message, say


def few(items: Sequence[object], most: int = 6) -> list[object]:
    """Shortens a long list for a message: the first `most` items, then "n more"."""
    if len(items) <= most + 1:
        return list(items)
    return [*items[:most], say("{n} more", n=len(items) - most)]


def names_in(lessons: Iterable[Lesson]) -> tuple[str, ...]:
    names = (name for one in lessons for name in (one.subject, *one.teachers, *one.classes))
    return tuple(dict.fromkeys(names))


def lesson_names(lessons: Iterable[Lesson]) -> list[object]:
    return pairs_named((lesson.subject, " + ".join(lesson.classes)) for lesson in lessons)


def pairs_named(lessons: Iterable[tuple[str, str]]) -> list[object]:
    """Subjects and their classes, without repeating either: "Art for 7A and 7B", "Art and Music for 7A"."""
    classes_of: dict[str, list[str]] = {}
    for subject, classes in dict.fromkeys(lessons):
        classes_of.setdefault(subject, []).extend(filter(None, [classes]))
    subjects_of: dict[tuple[str, ...], list[str]] = {}
    for subject, all_classes in classes_of.items():
        subjects_of.setdefault(tuple(all_classes), []).append(subject)
    named: list[object] = []
    for taking, subjects in subjects_of.items():
        named += (
            [say("{subject} for {classes}", subject=few(subjects), classes=few(taking))]
            if taking
            else subjects
        )
    return few(named)


def beyond_one_week(problem: Problem) -> list[Message]:
    """What a school has beyond one week, one bell schedule, and one room and chosen teacher a meeting."""
    lessons = problem.lessons
    found = (
        (say("a cycle of weeks"), problem.week.cycle),
        (say("bell schedules that run side by side"), problem.week.several_bells),
        (say("several rooms for one meeting"), len(problem.room_by_name) > len(problem.rooms)),
        (say("rooms that hold several meetings at once"), any(room.at_once > 1 for room in problem.rooms)),
        (say("several teachers chosen from a pool"), any(lesson.choose > 1 for lesson in lessons)),
        (say("duties"), any(lesson.duty for lesson in lessons)),
    )
    return [name for name, used in found if used]


def rule_names(rules: Iterable[Rule], problem: Problem) -> list[object]:
    return few([say("“{rule}”", rule=describe(rule, problem)) for rule in rules], 4)


def times_name(week: Week, slots: Iterable[Slot]) -> list[Message | str]:
    """Slots as people say them: "Monday", "Friday period 3", "Friday periods 3-5"."""
    chosen = set(slots)
    said: list[Message | str] = []
    for day, grouped in groupby(week.slots, key=lambda slot: slot.day):
        name, teaching = week.days[day].shown, list(grouped)
        if len(teaching) > 1 and chosen.issuperset(teaching):
            said.append(name)
            continue
        for taken, run in groupby(teaching, key=chosen.__contains__):
            labels = [week.period(slot).shown for slot in run]
            if taken and len(labels) == 1:
                said.append(say("{day} period {period}", day=name, period=labels[0]))
            elif taken:
                said.append(
                    say("{day} periods {first}\N{EN DASH}{last}", day=name, first=labels[0], last=labels[-1])
                )
    return said
