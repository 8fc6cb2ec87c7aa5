"""The rows of a finished timetable, and the teaching load that they add up to."""

from collections import Counter, defaultdict
from contextlib import suppress
from math import ceil

from ...text import plural, say
from ..cells import as_number, is_nothing, items
from ..notes import CellError, Notes, some
from ..people import without_staff_number
from ..profile import kinds_of
from ..table import Row, Table
from ..times import clock_range, names_a_break, period_numbers, weekdays_in
from ..words import mentions, plain
from .classes import name_classes
from .records import fill_down, records

_REPEATS_OPTIONS = {"once": say("the week's load, given again"), "add": say("the length of one meeting")}
_JOINT_OPTIONS = {"together": say("the classes are taught together"), "apart": say("a lesson for each class")}
_EVENTS_OPTIONS = {"skip": say("events, to leave out"), "lessons": say("lessons to schedule")}
_TWO_ROOMS_OPTIONS = {"one": say("one meeting"), "two": say("two meetings")}
_PERIOD_MINUTES = (60, 50, 45, 40, 35)
_TWO_PERIODS = 100  # minutes


def when(row: Row) -> str:
    """The row's periods, or else its clock times."""
    if row["period"] and not (is_nothing(row["period"]) and not row["id"]):
        return row["period"]
    return row["time"] or "-".join(filter(None, (row["start"], row["end"])))


def looks_like_break(row: Row) -> bool:
    return (
        not row["id"]
        and names_a_break(row["cell"] or row["subject"])
        and not (row["teacher"] and row["subject"] and row["teacher"] != row["subject"])
    )


def meeting_records(flat: Table, notes: Notes) -> list[Row]:
    """A row for each meeting in a list, or for each filled cell of a chart."""
    rows = records(flat, notes)
    for row, text in zip(rows, cells.cells, strict=True) if (cells := flat.made("cells")) else ():
        row["cell"] = (row["subject"] or row["teacher"]) if cells and cells.field == "room" else text
        row.columns.setdefault("subject", row.columns.get("teacher", -1))
        if row["shift"] and row["period"]:
            row["period"] = f"{row['shift']} {row['period']}"
    for row in rows:
        row["subject"] = row["subject"] or row["code"]
        if not flat.having("subject", "code"):
            row["subject"] = row["teacher"] or row["cell"]
    if not flat.sheet.is_plain:
        for row in rows:
            row["teacher"] = without_staff_number(row.lines("teacher"))
        fill_down([row for row in rows if when(row)], "day")  # an unplaced meeting has no day or period
        rows = _lessons_among(flat, rows, notes)
        flat.skipped |= {row.index: say("no subject") for row in rows if not row["id"] and not row["subject"]}
        rows = [row for row in rows if row["id"] or row["subject"]]
        name_classes(flat, rows, notes)
    return rows


def _lessons_among(flat: Table, rows: list[Row], notes: Notes) -> list[Row]:
    """Leaves out cells that name no lesson, and events: what all classes do at once, or nobody teaches."""
    at_once = Counter((row["day"], when(row), row["subject"]) for row in rows)
    most = max(Counter((row["day"], when(row)) for row in rows).values(), default=0)
    in_cells = [
        column.field for column in flat.having("class", "subject") if column.places and column.made != "top"
    ] == ["class"]
    taught = {row["subject"] for row in rows if row["teacher"] and row["teacher"] != row["subject"]}
    is_staffed = sum(row["subject"] in taught for row in rows) > 0.9 * len(rows)

    def is_lesson(row: Row) -> bool:
        if not flat.is_chart and (row["id"] or row["code"] or _stated(row) or not row["subject"]):
            return True
        is_for_all = flat.is_chart and at_once[row["day"], when(row), row["subject"]] >= max(3, 0.7 * most)
        is_untaught = row["subject"] not in taught and "subject" not in kinds_of(row["subject"])
        is_event = (is_untaught and (is_for_all or is_staffed)) or (
            (is_for_all or len(mentions(row["subject"])) == 1)
            and flat.is_chart
            and names_a_break(row["subject"])
        )
        has_class = not in_cells or (
            row["class"]
            and (
                any(map(str.isdecimal, row["class"]))
                or {"class", "year"} & set(kinds_of(row["class"]))
                or flat.having("class")[0].share("class") < 0.6
            )
        )
        return bool(row["subject"] and has_class and not is_event)

    texts = {id(row): (row["cell"] or row["subject"])[:40] for row in rows if not is_lesson(row)}
    switch = notes.switch("events", _EVENTS_OPTIONS, "skip")
    if unclear := [text for text in texts.values() if text and not names_a_break(text)]:
        message = say(
            "These do not look like lessons: {texts}. Taken as: {reading}.",
            texts=some(unclear),
            reading=switch.reading,
        )
        notes.ask(message, flat.sheet.origin(), switch=switch)
    if breaks := list(filter(names_a_break, texts.values())):
        notes.guess(
            say("These cells were not taken for lessons: {texts}.", texts=some(breaks)), flat.sheet.origin()
        )
    for row in rows if switch.value == "lessons" else ():
        if texts.get(id(row)) and not names_a_break(texts[id(row)]):
            row["subject"] = row["subject"] or texts[id(row)]
            del texts[id(row)]
    return [row for row in rows if id(row) not in texts]


def _minutes(row: Row) -> int:
    with suppress(CellError):
        start, end = clock_range(
            row["time"]
            or (f"{row['start']}-{row['end']}" if row["end"] else row["period"] * (":" in row["period"]))
        )
        return max(end - start, 0)
    return 0


def counted(rows: list[Row], notes: Notes) -> list[Row]:
    """A row for each lesson of a timetable, with its load: as its rows state it, or else counted."""
    rows = [row for row in rows if not looks_like_break(row)]
    lessons: dict[object, list[Row]] = defaultdict(list)
    places: dict[object, tuple[str, int]] = {}
    for row in rows:
        key = tuple(plain(row[name]) for name in ("subject", "teacher", "class", "code"))
        # A meeting in two rooms has a row for each, and a chart's cell may be merged over two rows.
        place = (row["room"], row.index * bool(row["cell"]))
        if not when(row) or places.setdefault((key, row["day"], when(row)), place) == place:
            lessons[key].append(row)
        elif places[key, row["day"], when(row)][0] != row["room"]:
            switch = notes.switch("two_rooms", _TWO_ROOMS_OPTIONS, "one")
            message = say(
                "A lesson is listed in two rooms at once. Taken as: {reading}.", reading=switch.reading
            )
            notes.guess(message, row.sheet.origin(), switch=switch)
            lessons[key] += [row] * (switch.value == "two")
    minutes = _period_minutes(
        [row for row in rows if not _stated(row) and not row["period"] and not row["cell"]], notes
    )
    adds_up = _adds_up(
        [listed for listed in lessons.values() if len(listed) > 1 and _stated(listed[0])], notes
    )
    found, has_loads = [], any(map(_stated, rows))
    for first, *others in _joined(list(lessons.values()), notes):
        lesson = first.copy(room=" | ".join(items("|".join(row["room"] for row in (first, *others)), "|;")))
        lesson["class"] = " + ".join(items(first.lines("class"))) or first["class"]
        if not _stated(first):
            timed = [row for row in (first, *others) if when(row) or row["id"] or not has_loads]
            lesson["periods"] = str(sum(_length(row, minutes) for row in timed))
        elif adds_up and others:
            name = "periods" if first["periods"] else "credits"
            lesson[name] = f"{sum(map(_stated, (first, *others))):g}"
        found.append(lesson)
    return found


def _joined(lessons: list[list[Row]], notes: Notes) -> list[list[Row]]:
    """Asks whether lessons that a teacher gives in one room at all the same times are one."""
    by_meetings = defaultdict(list)
    for n, rows in enumerate(lessons):
        is_placed = all(row["day"] and row["room"] and row["teacher"] for row in rows)
        by_meetings[frozenset(map(_meeting, rows)) if is_placed else n].append(rows)
    shared = [[rows[0] for rows in alike] for alike in by_meetings.values() if len(alike) > 1]
    if not shared:
        return lessons
    switch = notes.switch("joint", _JOINT_OPTIONS, "apart")
    message = say(
        "{classes} have {subject} at one time, in one room. Lessons like that were taken as: {reading}.",
        classes=some(row["class"] for row in shared[0]),
        subject=shared[0][0]["subject"],
        reading=switch.reading,
    )
    notes.ask(message, shared[0][-1].origin(), switch=switch)
    if switch.value == "apart":
        return lessons
    for first, *others in shared:
        first["class"] = "; ".join(row["class"] for row in (first, *others))
    return [alike[0] for alike in by_meetings.values()]


def _meeting(row: Row) -> tuple[str, ...]:
    return row["day"], when(row), row["length"], row["subject"], row["teacher"], row["room"]


def joint_once(rows: list[Row]) -> list[Row]:
    """Merges rows of different classes with the same teacher, subject, time and room into one meeting."""
    kept: dict[object, Row] = {}
    for n, row in enumerate(rows):
        shared = row["day"] and row["room"] and row["teacher"] and not row["id"]
        key = _meeting(row) if shared else n
        first = kept.setdefault(key, row)
        if first is not row and row["class"] in items(first["class"]):
            kept[n] = row
        elif first is not row:
            first["class"] += "; " + row["class"]
    return list(kept.values())


def _stated(row: Row) -> float:
    return as_number(row["periods"] or row["credits"]) or 0


def _length(row: Row, minutes: int) -> int:
    days = weekdays_in(row["day"]) or (period_numbers(row["day"]) if row["cell"] else None) or [0]
    by_clock = ceil(_minutes(row) / minutes - 0.25) if minutes else 0
    return len(days) * int(
        as_number(row["length"]) or len(period_numbers(row["period"]) or ()) or by_clock or 1
    )


def _period_minutes(rows: list[Row], notes: Notes) -> int:
    """The length of a period that fits the meetings' clock times, or 0 if each meeting is one period."""
    lengths = Counter(filter(None, map(_minutes, rows)))
    usual, count = next(iter(lengths.most_common(1)), (0, 0))
    if usual <= max(_PERIOD_MINUTES) and count >= 0.9 * lengths.total():
        return 0

    def fit(minutes: int) -> float:
        return sum(count for each, count in lengths.items() if each % minutes == 0) / lengths.total()

    # The usual length is one period, unless it is long or other meetings take a part of it.
    best = max(_PERIOD_MINUTES, key=lambda minutes: round(fit(minutes), 1))
    likely = best if usual >= _TWO_PERIODS or fit(best) > fit(usual) + 0.03 else 0
    options = {"0": say("each row is one period")} | {
        str(n): plural("a period is {n} minutes", n=n) for n in _PERIOD_MINUTES
    }
    switch = notes.switch("period_minutes", options, str(likely))
    message = say(
        "No column says how many periods each meeting takes. Taken as: {reading}.",
        reading=switch.reading,
    )
    notes.ask(message, rows[0].sheet.origin(), switch=switch)
    return int(switch.value)


def _adds_up(repeated: list[list[Row]], notes: Notes) -> bool:
    """Whether a load beside each meeting is that meeting's own. It is if the meeting lasts that long."""
    if not repeated:
        return False
    rows = [row for listed in repeated for row in listed if _stated(row)]
    # A single period may be only the meeting's start, unless there is a row for each period of the load.
    are_periods = 2 * sum(len(listed) == _stated(listed[0]) for listed in repeated) > len(repeated)
    counts = [len(period_numbers(row["period"]) or ()) for row in rows]
    spans = [
        (_minutes(row) or 45 * n * (are_periods or max(counts) > 1)) / _stated(row)
        for row, n in zip(rows, counts, strict=True)
    ]
    is_own = 2 * sum(span >= 35 for span in spans) > len(spans) if any(spans) else not rows[0]["credits"]
    switch = notes.switch("repeated_load", _REPEATS_OPTIONS, "add" if is_own else "once")
    message = say(
        "{subject} is listed once for each meeting. The number beside each was taken as: {reading}.",
        subject=rows[0]["subject"],
        reading=switch.reading,
    )
    (notes.guess if any(spans) else notes.ask)(message, rows[0].origin(), switch=switch)
    return switch.value == "add"
