"""Shifts: which class is taught in which, and what a period's number means where several have it."""

from itertools import pairwise

from ...model import Problem, Rule, Scope, Slot, Week
from ...text import Message, plural, say
from ..notes import CellError, Notes, some
from ..table import Row
from ..week_slots import Calendar, shift_key
from .rows import at
from .school import School

WHICH_SHIFT = say("More than one shift has a period “{text}”. Say which, as in “{example}”.")
UNKNOWN_SHIFT = say(
    "No period belongs to the shift “{text}”. Write it in the week's shift column beside its periods."
)
_OVERLAP_OPTIONS = {"check": say("The times are right")}


def shift_rules(school: School, calendar: Calendar, notes: Notes) -> list[Rule]:
    """Rules that keep each class to its shift's periods and the periods that belong to no shift."""
    rules = []
    for name, row in school.shifts.items():
        shift = shift_key(row["shift"])
        with at(row, "shift", notes):
            if shift in calendar.shifts.values():
                slots = calendar.in_shift(calendar.week.slots, shift)
            elif not calendar.shifts and shift in ("morning", "afternoon"):
                slots = calendar.slots(range(len(calendar.week.days)), shift, touching=True)
                notes.guess(
                    say("The week names no shifts, so morning and afternoon were divided at 12:00."),
                    row.sheet.origin(),
                )
            else:
                raise CellError(UNKNOWN_SHIFT(text=row["shift"]), name)
            rules.append(
                Rule("only", Scope("classes", (name,), name), times=frozenset(slots), origin=row.origin())
            )
    return rules


def shift_of_groups(school: School, problem: Problem) -> dict[str, str]:
    """The shift of each undivided group of pupils that has one."""
    return {group: row["shift"] for name, row in school.shifts.items() for group in problem.groups([name])}


def settle_shift(
    slots: list[Slot], row: Row, who: list[Scope], calendar: Calendar, notes: Notes
) -> list[Slot]:
    """The slots meant by period numbers that several shifts have. For a teacher or a room, asks which."""
    if not calendar.is_in_several_shifts(slots, row["periods"]):
        return slots
    notes.revised(
        say(
            "Periods “{text}” meant the first shift only. They now count in every shift.", text=row["periods"]
        ),
        row.origin("periods"),
    )
    if all(scope.kind in ("classes", "lessons") for scope in who):
        return slots
    options: dict[str, Message] = {"all": say("every shift")}
    options |= {name: say("the shift {name}", name=name) for name in calendar.shift_names}
    switch = notes.switch("shift_periods", options, "all")
    message = say(
        "Each shift numbers its periods from the start. For a teacher or a room, a number was taken to mean "
        "that period in: {reading}.",
        reading=switch.reading,
    )
    notes.ask(message, row.column_origin("periods"), switch=switch)
    return slots if switch.value == "all" else calendar.in_shift(slots, switch.value)


def state_shifts(shift_of: dict[str, str], problem: Problem, rows: list[Row], notes: Notes) -> None:
    """Reports shifts that have no class, classes that have no shift, and periods that overlap."""
    week = problem.week
    used = set(map(shift_key, shift_of.values()))
    idle = {row["shift"]: row for row in rows[::-1] if row["shift"] and shift_key(row["shift"]) not in used}
    for name, row in idle.items() if len({row["shift"] for row in rows} - {""}) > 1 else ():
        notes.ask_unused(
            name,
            say(
                "No class belongs to the shift “{name}”. Give each class its shift in the table of classes.",
                name=name,
            ),
            row.origin("shift"),
            name,
        )
    taught = problem.groups(name for lesson in problem.lessons for name in lesson.classes)
    if used and (free := [group for group in taught if group not in shift_of]):
        notes.guess(
            plural(
                "{names} has no shift, and may be taught in any.",
                "{names} have no shift, and may be taught in any.",
                "names",
                names=some(free),
            ),
            None,
            *free,
        )
    for day in [day for day in week.days if len(day.bells) > 1][:1]:
        names = [day.periods[bell.start].shift or "-" for bell in day.bells]
        said = say("The shifts {names} have bells of their own. Teachers and rooms clash by the clock.")
        notes.guess(said(names=names), rows[0].column_origin("shift"))
    if overlap := _overlapping(week):
        first, second = (week.period(slot).label for slot in overlap)
        message = say(
            "On {day}, periods “{first}” and “{second}” overlap by the clock, so nobody is given both. If a "
            "time is mistyped, correct it. If these are two bell schedules, name each under Shift.",
            day=week.days[overlap[0].day].name,
            first=first,
            second=second,
        )
        notes.ask(message, rows[0].sheet.origin(), switch=notes.switch("overlap", _OVERLAP_OPTIONS, "check"))


def _overlapping(week: Week) -> tuple[Slot, Slot] | None:
    """Two teaching periods of one bell schedule that run at the same time, if there are any."""
    timed = sorted(
        (
            (slot.day, week.days[slot.day].bell_of(slot.period).start),
            period.start,
            period.end or period.start,
            slot,
        )
        for slot in week.slots
        if (period := week.period(slot)).start is not None
    )
    for (bell, start, end, one), (next_bell, next_start, _, other) in pairwise(timed):
        if bell == next_bell and (next_start == start or next_start < end):
            return one, other
    return None
