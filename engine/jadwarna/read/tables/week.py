"""The `week` table."""

import re
from collections import Counter
from dataclasses import replace
from itertools import islice

from ...model import Day, Origin, Period, Week
from ...text import say
from .. import limits
from ..cells import NOT_YES_OR_NO, as_date, is_nothing, tick, whole_number
from ..notes import SAID_TWICE, CellError, Notes
from ..sheet import Sheet
from ..table import Row
from ..times import (
    NOT_PERIODS,
    after,
    clock,
    clock_range,
    clock_text,
    day_key,
    day_names,
    is_all,
    is_clock_range,
    is_english_day,
    is_range,
    label_key,
    names_a_break,
    period_numbers,
    weekday,
    weekdays_in,
)
from ..words import squashed
from .rows import at
from .side_by_side import Bell, side_by_side

_TIMES_OUT_OF_ORDER = say(
    "The clock goes backwards after the start of {day} period {period}. Check the times."
)

_EARLIEST_START = 6 * 60
_TEACHING = re.compile(
    r"(?:teaching|lessons?|class|lecture|period|regular|reguler|pembelajaran|pelajaran|jampelajaran|jamke|kbm|"
    r"pbm|belajar|belajarmengajar|kegiatanbelajarmengajar|kegiatanpembelajaran|kuliah|perkuliahan|mengajar|"
    r"tatapmuka|efektif|normal|jp|mapel|jam|sesi|aktif)(?:ke)?\d*(?:pertama|terakhir)?|\d+(?:menit|min|minutes)?"
)


def read_week(rows: list[Row], notes: Notes) -> Week | None:
    """Reads the `week` table. None if it has faults."""
    faults = len(notes.problems)
    names: dict[str, str] = {}
    bells: dict[str, list[Bell]] = {}
    if not notes.exact:
        _expand_counts(rows, notes)
    if not any(row["day"] for row in rows):
        notes.guess(
            say("No days are given, so these periods are used from Monday to Friday."), rows[0].sheet.origin()
        )
    for row in rows:
        periods = _periods(row, notes)
        for name in [row["day"]] if notes.exact else _days(row):
            key = name if notes.exact else day_key(name)
            names.setdefault(key, name)
            bells.setdefault(key, []).extend(Bell(period, row["shift"], row) for period in periods)
        if sum(map(len, bells.values())) > limits.SLOTS:
            raise row.sheet.refusal(limits.TOO_MANY_SLOTS)
    keys = _in_week_order([key for key, listed in bells.items() if listed], rows[0].sheet.origin(), notes)
    days = {key: _in_order(names[key], bells[key], notes) for key in keys}
    week = Week(
        tuple(
            Day(names[key], tuple(replace(bell.period, shift=bell.shift) for bell in day))
            for key, day in days.items()
        )
    )
    if len(notes.problems) == faults and not week.slots:
        notes.fault(
            say(
                "The week has no teaching period. Leave the activity blank for periods in which lessons are "
                "taught."
            ),
            rows[0].column_origin("activity"),
        )
    return week if len(notes.problems) == faults else None


def week_rows(week: Week) -> list[Row]:
    """A week as the plain rows that would be read back to it."""
    return [
        Row(
            Sheet("week"),
            0,
            {
                "day": day.name,
                "period": period.label,
                "start": clock_text(period.start),
                "end": clock_text(period.end),
                "activity": period.activity,
                "shift": period.shift,
            },
        )
        for day in week.days
        for period in day.periods
    ]


def _expand_counts(rows: list[Row], notes: Notes) -> None:
    """Turns a count of periods into a range: with one row for each day, `Senin, 8` means periods 1-8."""
    once = len({row["day"] for row in rows}) == len(rows) and not any(
        row["start"] or row["time"] for row in rows
    )
    counted = (
        once and all(row["period"].isdecimal() for row in rows) and any(row["period"] != "1" for row in rows)
    )
    if counted:
        notes.guess(
            say("Each day has one row, so its number was taken as how many periods the day has."),
            rows[0].origin("period"),
        )
    for row in rows:
        name = "period" if counted else "count"
        if row[name] and (counted or not row["period"]):
            try:
                if (count := whole_number(row[name])) > limits.SLOTS:
                    raise CellError(limits.TOO_MANY_SLOTS)
                row["period"] = f"1-{count}"
            except CellError as error:
                notes.fault(error.message, row.origin(name))
                row["period"] = "1"
        elif row["count"]:
            notes.guess(SAID_TWICE, row.column_origin("count"))


def _days(row: Row) -> list[str]:
    text = row["day"]
    if weekday(text) is not None:
        return [text]
    numbers = range(5) if not text or is_all(text) else weekdays_in(text)
    if numbers is None:
        return [text]
    clues = re.findall(r"\w+", text) or [cell for cells in row.sheet.rows[: row.index] for cell in cells][:40]
    english = any(is_english_day(word) or squashed(word) == "period" for word in clues)
    return [day_names("en" if english else "id")[number] for number in numbers]


def _periods(row: Row, notes: Notes) -> list[Period]:
    label, activity = row["period"], row["activity"]
    if notes.exact and (label or activity):
        return [Period(label, *_times(row, notes), activity)]
    if is_clock_range(label) and not row["time"] and not row["start"]:
        row["time"], row.columns["time"] = label, row.columns.get("period", -1)
    if is_nothing(activity) or _TEACHING.fullmatch(squashed(activity)):
        if activity[:1].isdecimal():
            notes.guess(
                say(
                    "A number in this column was not used: its period is for teaching. For a break, write "
                    "the break's name."
                ),
                row.column_origin("activity"),
            )
        activity = ""
    if row["is_break"] and tick(row["is_break"]) not in ("yes", "no"):
        notes.ask_unused(row["is_break"], NOT_YES_OR_NO(text=row["is_break"]), row.origin("is_break"))
    if tick(row["is_break"]) == "yes":
        activity = activity or _break_name(row)
    if is_nothing(label):
        label = ""
    if names_a_break(label):
        label, activity = "", activity or label
    start, end = _times(row, notes)
    ranged = re.fullmatch(r"\d+ ?(?:-|s\.?d\.?) ?\d+", label) or as_date(label)
    numbers = period_numbers(label) if ranged and start is None else None
    if ranged and start is None and not numbers:
        notes.fault(NOT_PERIODS(text=label), row.origin("period"))
    if numbers:
        return [Period(str(number), activity=activity) for number in numbers]
    if not label and not activity and start is None:
        notes.fault(
            say("The period is missing. Give its number, or name the break under activity."),
            row.origin("period"),
        )
    return [Period(re.sub(r"^(\d+)[.,]0+$", r"\1", label), start, end, activity)]


def _times(row: Row, notes: Notes) -> tuple[int | None, int | None]:
    found: list[int | None] = [None, None]
    for n, name in ((0, "time"), (0, "start"), (1, "end")):
        text = row.given(name)
        if not text or names_a_break(text):
            continue
        with at(row, name, notes):
            if name != "end" and is_range(text):
                found[:] = clock_range(text)
            else:
                found[n] = clock(text)
    start, end = found
    if row["time"] and row["start"] and row.columns.get("time") != row.columns.get("period"):
        notes.guess(SAID_TWICE, row.column_origin("time"))
    if row["minutes"] and (start is None or end is not None):
        notes.guess(SAID_TWICE, row.column_origin("minutes"))
    if start is not None and end is None and (minutes := re.fullmatch(r"(\d{1,3}) ?\D{0,7}", row["minutes"])):
        end = min(start + int(minutes[1]), 24 * 60)
    return start, end


def _in_order(day: str, bells: list[Bell], notes: Notes) -> list[Bell]:
    """A day's periods, each once and with a label of its own."""
    labels = [bell.period.label for bell in bells if not bell.period.activity]
    if notes.exact and len(set(labels)) == len(labels):
        return bells
    bells = _without_doubles(bells, notes)
    if any(bell.period.label for bell in bells):
        bells = [_unnumbered_as_break(bell, notes) for bell in bells]
    else:
        numbers = iter(range(1, len(bells) + 1))
        bells = [bell if bell.period.activity else bell.relabelled(str(next(numbers))) for bell in bells]
    keys = [label_key(bell.period.label) for bell in bells]
    shifts = Counter(key for key, _ in {(key, bell.shift) for key, bell in zip(keys, bells, strict=True)})
    if max(shifts.values()) == 1 and all(key.isdecimal() and len(key) < 5 for key in keys):
        bells.sort(key=lambda bell: int(label_key(bell.period.label)))
    else:
        bells = _by_clock(bells)
    kept: dict[object, Bell] = {}
    for bell in bells:
        key = label_key(bell.period.label)
        if key and shifts[key] > 1:
            bell = bell.relabelled(f"{bell.shift} {bell.period.label}".strip())
        earlier = kept.setdefault(object() if bell.period.activity else label_key(bell.period.label), bell)
        if earlier is not bell:
            message = say(
                "{day} period {period} is already in row {row}. Keep one of the two.",
                day=day,
                period=bell.period.label,
                row=earlier.row.index + 1,
            )
            (notes.guess if earlier.period == bell.period else notes.fault)(
                message, bell.row.origin("period")
            )
    return side_by_side(_with_sound_times(day, _past_noon(list(kept.values())), notes))


def _without_doubles(bells: list[Bell], notes: Notes) -> list[Bell]:
    """Leaves out a row that only spans other periods, as 08:00-09:50 spans 08:00-08:50 and 09:00-09:50."""
    first_end, last_start = {}, {}
    for period, shift, _ in sorted(bells, key=lambda bell: (bell.period.start or 0) - (bell.period.end or 0)):
        first_end[shift, period.start], last_start[shift, period.end] = period.end, period.start
    kept = []
    for bell in bells:
        start, end = bell.period.start, bell.period.end
        if start and end and first_end[bell.shift, start] != end and last_start[bell.shift, end] != start:
            notes.guess(
                say("This row only spans other periods, and was not counted again."), bell.row.origin()
            )
        else:
            kept.append(bell)
    return kept


def _by_clock(bells: list[Bell]) -> list[Bell]:
    """Sorts a day's rows by start time, if that also puts their period numbers in order."""
    if any(bell.period.start is None for bell in bells):
        return bells
    timed = sorted(bells, key=lambda bell: bell.period.start or 0)
    numbers = [
        int(key) for bell in timed if (key := label_key(bell.period.label)).isdecimal() and len(key) < 5
    ]
    return timed if len(numbers) > 1 and numbers == sorted(set(numbers)) else bells


def _in_week_order(keys: list[str], origin: Origin, notes: Notes) -> list[str]:
    """Sorts the days from Monday if they are out of order. A week in order may start on any day."""
    numbers = [int(key[1]) for key in keys if re.fullmatch("#[0-6]", key)]
    onwards = [(number - numbers[0]) % 7 for number in numbers]
    if len(numbers) < len(keys) or onwards == sorted(onwards):
        return keys
    notes.guess(say("The days are out of order, so they were put in order from Monday."), origin)
    return sorted(keys)


def _unnumbered_as_break(bell: Bell, notes: Notes) -> Bell:
    if bell.period.label or bell.period.activity or bell.period.start is None:
        return bell
    notes.guess(say("This period has no number, so it was taken as a break."), bell.row.origin("period"))
    return bell._replace(period=replace(bell.period, activity=_break_name(bell.row)))


def _break_name(row: Row) -> str:
    return say("Break").text("en" if is_english_day(row["day"]) else "id")


def _past_noon(bells: list[Bell]) -> list[Bell]:
    now, found = 0, []
    reached: dict[str, int] = {}
    for bell in bells:
        start, end = bell.period.start, bell.period.end
        if bell.shift and (bell.shift in reached or (start or 0) >= _EARLIEST_START):
            now = reached.get(bell.shift, 0)  # a shift that starts at 06:30 may be listed after a later one
        if start is not None:
            now = start = after(now, start)
            end = None if end is None else after(start, end)
        reached[bell.shift] = now
        found.append(bell._replace(period=replace(bell.period, start=start, end=end)))
    return found


def _with_sound_times(day: str, bells: list[Bell], notes: Notes) -> list[Bell]:
    """Warns about times that are out of order, and cuts an end that is past the next start in its shift."""
    for n, bell in enumerate(bells):
        if bell.period.start is None:
            continue
        own = (
            other
            for other in islice(bells, n + 1, None)
            if "" in (bell.shift, other.shift) or other.shift == bell.shift
        )
        following = next(own, None)
        start, end = bell.period.start, bell.period.end
        limit = following.period.start if following else None
        place = {"day": day, "period": bell.period.label or bell.period.activity}
        if following and limit is not None and limit <= start:
            notes.guess(_TIMES_OUT_OF_ORDER(**place), following.row.origin("start"))
        elif end is not None and limit is not None and not start < end <= limit:
            message = say(
                "{day} period {period} ends at {end}, but the next starts at {next}. It was taken to end at "
                "{next}.",
                **place,
                end=clock_text(end),
                next=clock_text(limit),
            )
            notes.guess(message, bell.row.origin("end"))
            bells[n] = bell._replace(period=replace(bell.period, end=limit))
        elif end is not None and end <= start:
            notes.guess(_TIMES_OUT_OF_ORDER(**place), bell.row.origin("end"))
    return bells
