"""A problem that did not come from tables, such as FET's, written as tables."""

from ..model import Lesson, Problem, Rule, Slot, Week
from ..rules import KINDS, default_rules
from .sheet import one_line
from .tables.week import week_rows

Record = dict[str, str]


def problem_records(problem: Problem) -> dict[str, list[Record]]:
    settings = dict(problem.settings) | {
        "title": problem.title,
        "longest_meeting": str(problem.longest_meeting),
    }
    switched_off = dict.fromkeys(rule.kind for rule in default_rules(problem))
    records = {
        "lessons": [_lesson(lesson, problem.week) for lesson in problem.lessons],
        "week": [row.cells for row in week_rows(problem.week)],
        "teachers": [
            {
                "teacher": each.name,
                "code": each.code,
                "max_periods": _text(each.max_periods),
                "teaches": "; ".join(each.teaches),
            }
            for each in problem.teachers
        ],
        "classes": [
            {
                "class": each.name,
                "students": _text(each.students or None),
                "room": each.room,
                "part_of": "; ".join(each.part_of),
            }
            for each in problem.classes
        ],
        "rooms": [
            {"room": each.name, "type": each.type, "capacity": _text(each.capacity), "campus": each.campus}
            for each in problem.rooms
        ],
        "rules": [{"rule": kind, "for": "all", "weight": "off"} for kind in switched_off]
        + [_rule(rule, problem) for rule in problem.rules if rule.scope.names],
        "settings": [{"setting": name, "value": value} for name, value in settings.items() if value]
        + [{"setting": "exact", "value": "yes"}],
    }
    return {
        kind: [{name: one_line(text) for name, text in row.items()} for row in rows]
        for kind, rows in records.items()
    }


def _text(number: int | None) -> str:
    return "" if number is None else str(number)


def _lesson(lesson: Lesson, week: Week) -> Record:
    pins = (
        week.days[pin.day].name
        + ("" if pin.period is None else f" {week.period(Slot(pin.day, pin.period)).label}")
        for pin in lesson.pins
    )
    return {
        "subject": one_line(lesson.subject) or "-",
        "teacher": "; ".join(filter(None, [*lesson.teachers, " | ".join(lesson.teacher_choices)])) or "-",
        "class": " + ".join(lesson.classes) or "-",
        "periods": str(lesson.periods),
        "split": "+".join(map(str, lesson.split)) if lesson.split_stated else "",
        "room": " | ".join(lesson.rooms) or "-",
        "students": str(lesson.students),
        "tag": "; ".join(lesson.tags),
        "pin": "; ".join(pins),
        "parallel": lesson.parallel,
        "code": lesson.code,
        "credits": f"{lesson.credits:g}" if lesson.credits else "",
        "id": lesson.id,
    }


def _rule(rule: Rule, problem: Problem) -> Record:
    scope = rule.scope
    everyone = [each.id if isinstance(each, Lesson) else each.name for each in getattr(problem, scope.kind)]
    prefix = {"teachers": "teacher", "classes": "class", "rooms": "room", "lessons": "id"}[scope.kind]
    listed = "; ".join(f"{prefix}: {name}" for name in scope.names)
    days, periods = times_cells(rule.times, problem.week) if rule.times is not None else ("", "")
    return {
        "rule": rule.kind,
        "for": f"all {scope.kind}" if list(scope.names) == everyone else listed,
        "value": str(rule.value) if rule.value or "value" in KINDS[rule.kind].needs else "",
        "weight": "must" if rule.hard else f"{rule.weight:.10g}",
        "day": days,
        "periods": periods,
        "tag": rule.tag,
        "other_tag": rule.other_tag,
        "rooms": " | ".join(rule.rooms),
        "per": "school" if scope.kind == "lessons" else "",
    }


def periods_cell(slots: frozenset[Slot], day: int, week: Week) -> str | None:
    """The periods of one day as a cell: blank for all of them, None for none."""
    teaching = [slot for slot in week.slots if slot.day == day]
    labels = [week.period(slot).label for slot in teaching if slot in slots]
    if len(labels) == len(teaching):
        return ""
    runs: list[list[str]] = []
    for label in labels:
        if runs and label.isdecimal() and runs[-1][-1].isdecimal() and int(label) == int(runs[-1][-1]) + 1:
            runs[-1].append(label)
        else:
            runs.append([label])
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else run[0] for run in runs) or None


def times_cells(slots: frozenset[Slot], week: Week) -> tuple[str, str]:
    """The `day` and `periods` cells of a rule."""
    cells = {
        day.name: cell
        for d, day in enumerate(week.days)
        if (cell := periods_cell(slots, d, week)) is not None
    }
    if not cells:
        return "none", ""
    if len(set(cells.values())) == 1:
        return "all" if len(cells) == len(week.days) else " | ".join(cells), next(iter(cells.values()))
    return " | ".join(cells), " | ".join(cell or "all" for cell in cells.values())
