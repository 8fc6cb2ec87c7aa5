"""The `pin` column, which can be read only once the week is known."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from ...model import Lesson, Pin, Slot
from ...text import plural, say
from ..cells import items
from ..notes import CellError, Notes
from ..table import Row
from ..week_slots import Calendar
from .rows import at
from .shifts import WHICH_SHIFT

_FIRST_SHIFT = {"first": say("the first shift is meant")}


def with_pins(lesson: Lesson, row: Row, shift: str, calendar: Calendar, notes: Notes) -> Lesson:
    """The lesson with the pins of its row. Period numbers are counted in `shift`, its classes' shift."""
    if not row["pin"]:
        return lesson
    if not lesson.classes and lesson.periods == 1 and (pause := _break_named(row["pin"], calendar)):
        return replace(lesson, split=(0,), split_stated=True, rooms=(), pins=(Pin(*pause),), duty=True)
    pins: list[Pin] = []
    with at(row, "pin", notes):
        for item in items(re.sub(r",(?= ?(?!jam|period|ke)[^\W\d])", ";", row.lines("pin")), ";|\n"):
            slots, when = _times(item, calendar)
            if shift and calendar.is_in_several_shifts(slots, when):
                first, slots = slots[0], calendar.in_shift(slots, shift) or slots
                if slots[0] != first:
                    notes.revised(
                        say("“{text}” now means that period of the class's own shift.", text=item),
                        row.origin("pin"),
                    )
            elif shift:  # a clock time, or a day, under two bell schedules
                slots = calendar.in_shift(slots, shift) or slots
            if calendar.is_in_several_shifts(slots, when):
                example = f"{calendar.week.days[slots[0].day].name} {calendar.week.period(slots[0]).label}"
                message = WHICH_SHIFT(text=item, example=example)
                notes.ask(message, row.origin("pin"), switch=notes.switch("shift_pin", _FIRST_SHIFT, "first"))
            pins.append(Pin(slots[0].day, slots[0].period if when else None))
        if len(pins) > len(lesson.split):
            if lesson.split_stated or len(pins) > lesson.periods:
                raise CellError(
                    plural(
                        "There are {pins} pins for {meetings} meeting. Give one start for each meeting at "
                        "most.",
                        "There are {pins} pins for {meetings} meetings. Give one start for each meeting at "
                        "most.",
                        "meetings",
                        pins=len(pins),
                        meetings=len(lesson.split),
                    )
                )
            length, longer = divmod(lesson.periods, len(pins))
            lesson = replace(lesson, split=(length + 1,) * longer + (length,) * (len(pins) - longer))
    return replace(lesson, pins=tuple(pins)) if pins else lesson


def _day_and_rest(text: str, calendar: Calendar) -> Iterator[tuple[int, str]]:
    """The ways to read a pin as a day and what follows it, the longest day first."""
    marks = re.finditer(r"[ :,/@-]|(?<=[a-z])\d", text[:60])
    for cut in [len(text), *(found.start() for found in reversed(list(marks)))]:
        if (day := calendar.day(text[:cut])) is not None:
            yield day, text[cut:].strip(" :,/@-")


def _break_named(text: str, calendar: Calendar) -> Slot | None:
    """The break of `Senin Istirahat` or `Senin 08:20`, unless that is also a time for teaching."""
    for day, when in _day_and_rest(text, calendar):
        with suppress(CellError):
            if calendar.slots([day], when):
                return None
        with suppress(CellError):
            return next(iter(calendar.breaks(day, when)), None)
    return None


def _times(text: str, calendar: Calendar) -> tuple[list[Slot], str]:
    """The slots of `Senin`, `Senin jam ke-3`, `Senin 3-4` or `Senin 08:20`, and what follows the day."""
    for day, when in _day_and_rest(text, calendar):
        if slots := calendar.slots([day], when):
            return slots, when
    raise CellError(
        say(
            "“{text}” is not a teaching time in this week. Write a day and a period, such as {example} 2.",
            text=text,
            example=calendar.week.days[0].name,
        )
    )
