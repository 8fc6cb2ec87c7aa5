"""Calls for the week builder."""

from collections import Counter
from typing import Any

from ...model import Day, Period, Week
from ...notice import refusal
from ...read.bells import Break, DayBells, build_week
from ...read.notes import CellError
from ...read.times import clock, clock_text, day_names, weekday
from ...read.words import TABLE_LANGUAGES
from ...text import Language, say
from ..calls import method
from ..session import Session
from .tables import data_of, editable, store

_PROPOSED = say("Your files have no week, so this one is only proposed. Build your school's own week here.")
_SHIFTS = say(
    "This week has shifts, and the form would replace them with one bell schedule. To keep them, edit it "
    "as a table."
)

_FRIDAY = 4
_USUAL_START, _USUAL_PERIODS, _USUAL_MINUTES, _USUAL_BREAK = 7 * 60, 8, 40, 15


@method
def week(session: Session) -> object:
    data = data_of(session)
    present = data.draft.week if data.draft else Week(())
    stated = any(table.kind == "week" for table in data.found)
    return {
        "plan": _plan(present, session.lang),
        "note": _PROPOSED
        if not stated
        else _SHIFTS
        if data.survey and any(row["shift"] for row in data.survey.rows["week"])
        else None,
        "days": [{"name": day.name, "periods": list(map(_period, day.periods))} for day in present.days],
    }


def _period(period: Period) -> object:
    time = "\N{EN DASH}".join(filter(None, map(clock_text, (period.start, period.end))))
    return {"label": period.label, "time": time, "activity": period.activity}


def _minutes(period: Period) -> int:
    return 0 if period.start is None or period.end is None else max(period.end - period.start, 0)


def _usual_minutes(days: list[Day], otherwise: int) -> int:
    lengths = Counter(_minutes(period) for day in days for period in day.periods if not period.activity)
    return next((length for length, _ in lengths.most_common() if length), otherwise)


def _plan(present: Week, lang: Language) -> object:
    """The current week as values for the week builder's form, as closely as the form allows."""
    days = {number: day for day in present.days if (number := weekday(day.name)) is not None}
    minutes = _usual_minutes([day for number, day in days.items() if number != _FRIDAY], _USUAL_MINUTES)
    starts = [day.periods[0].start for day in days.values() if day.periods[0].start is not None]
    counts = {day.name: 0 for day in days.values()}
    pauses: dict[tuple[int, int, str], list[str]] = {}
    for day in days.values():
        for period in day.periods:
            if period.activity:
                pause = (counts[day.name], _minutes(period) or _USUAL_BREAK, period.activity)
                pauses.setdefault(pause, []).append(day.name)
            else:
                counts[day.name] += 1
    breaks = []
    for (after, length, name), on in pauses.items():
        daily = len(on) > 1 and on == [day for day, count in counts.items() if count > after]
        while on:  # a day with the same break twice running is in two rows
            days_once = list(dict.fromkeys(on))
            breaks.append(
                {"after": after, "minutes": length, "name": name, "days": [] if daily else days_once}
            )
            on = list((Counter(on) - Counter(days_once)).elements())
    lang = next((each for each in TABLE_LANGUAGES if counts.keys() & day_names(each)), lang)
    names = [days[n].name if n in days else name for n, name in enumerate(day_names(lang))]
    return {
        "days": [
            {"name": name, "used": n in days, "periods": counts.get(name) or _USUAL_PERIODS}
            for n, name in enumerate(names)
        ],
        "firstDay": next(iter(days), 0),
        "start": clock_text(min(starts, default=_USUAL_START)),
        "minutes": minutes,
        "fridayMinutes": _usual_minutes([days[_FRIDAY]] if _FRIDAY in days else [], minutes),
        "breaks": breaks,
    }


@method
def set_week(session: Session, plan: dict[str, Any]) -> None:
    try:
        start = clock(plan["start"])
    except CellError as error:
        raise refusal(error.message) from None
    days = []
    for n in ((plan["firstDay"] + later) % 7 for later in range(7)):
        day, minutes = plan["days"][n], plan["fridayMinutes" if n == _FRIDAY else "minutes"]
        days += [DayBells(day["name"], start, int(day["periods"]), int(minutes))] if day["used"] else []
    unnamed = say("Break").text(session.lang)
    breaks = [
        Break(int(each["after"]), int(each["minutes"]), each["name"].strip() or unnamed, each["days"])
        for each in plan["breaks"]
    ]
    tables = editable(session)
    tables["week"] = [[*row, ""] for row in build_week(days, breaks)[1:]]
    store(session, tables, "week")
