"""What each column means: as the user says, else by the evidence of its values and its header."""

import re
from functools import lru_cache

from ...notice import column_letters
from ...text import say
from ..notes import BAD_CHOICE, Notes, Switch
from ..profile import kinds_of
from ..table import Column, Table
from ..titles import FIELD_TITLES
from ..words import (
    ACROSS,
    FIELDS,
    HINTED,
    IGNORE,
    MEANINGS,
    NAMED,
    NOT_NEEDED,
    field_of,
    has_word,
    is_code,
    meanings_of,
    meant_by,
    plain,
)

# Evidence is in points. A header gives up to NAMED, and values as much again, for or against.
OURS, ENOUGH = 12.0, 1.5
ESSENTIAL = ("subject", "teacher", "class", "periods")

_NOT_A_NAME = {
    "day": -6.0,
    "span": -6.0,
    "clock": -6.0,
    "contact": -4.0,
    "room": -1.4,
    "rising": -1.0,
    "sparse": -1.1,
}
_NOT_A_COUNT = _NOT_A_NAME | {"words": -3.0, "person": -3.0, "class": -2.0, "section": -2.0, "code": -1.0}
# The points that each meaning gets from a column that is wholly of one kind.
_POINTS: dict[str, dict[str, float]] = {
    "subject": _NOT_A_NAME
    | {"subject": 2.5, "words": 0.7, "person": -3, "class": -1.4, "number": -1.4, "tick": -1},
    "teacher": _NOT_A_NAME
    | {
        "person": 3,
        "name": 0.8,
        "words": 0.3,
        "code": 0.2,
        "initials": 0.4,
        "subject": -1.7,
        "class": -1.4,
        "number": -0.45,
        "tick": -1,
    },
    "class": _NOT_A_NAME
    | {"class": 3, "section": 1, "year": 0.6, "code": 0.5, "person": -3, "subject": -1.4},
    "periods": _NOT_A_COUNT | {"load": 1.5, "contact": 4.5, "rising": -3.2, "number": -0.5, "minutes": -3},
    "credits": _NOT_A_COUNT | {"load": 1.2},
    "semester": {"year": 0.8, "class": -1.8, "span": -6, "person": -3},
    "students": _NOT_A_COUNT,
    "teacher_code": {"person": -2, "name": -1},
    "staff_number": {"person": -3, "words": -2},
    "subject_code": {"code": 0.3},
    "shift": {"span": -3, "clock": -3},
    "room": {"room": 2, "span": -6},
    "day": {"day": 3, "span": -6},
    "period": {"period": 0.8, "rising": 1.2, "span": -1},
    "time": {"span": 3, "number": -1.5},
    "start": {"clock": 2.01},
    "end": {"clock": 2},
}
_ONLY_BY_NAME = ("weeks", "term", "at_once")  # "Minggu efektif" is no week of a cycle
_KNOWN_BY_VALUES = ("day", "time", "start", "end", "room")
# Headers that schools mix up, so that one of them is no evidence against another.
_FAMILIES = (
    {"class", "section", "year", "semester", "programme"},
    {"period", "periods", "time", "start", "end", "shift"},
    {"teacher", "teacher_code", "staff_number"},
)
_VAGUE = {("name", "teacher"): 1.2, ("name", "subject"): 1.0, ("total", "periods"): 0.4}
_NUMBERED = re.compile(r" (?:\d\d?|i{1,3}|iv)$")


def unnumbered(header: str) -> str:
    return _NUMBERED.sub("", plain(header))


def header_points(column: Column, kind: str, name: str) -> float:
    wanted = MEANINGS[kind][name]
    if column.header == name and not column.made:
        return OURS
    meant, points = meanings_of(column.parts)
    if not meant and name in ESSENTIAL and "day" in kinds_of(column.header):
        return -NAMED
    if name in _ONLY_BY_NAME and points < NAMED:
        return 0
    if meant.isdisjoint(wanted):
        if (
            "name" in meant
            and name == FIELDS[kind][0]
            and kind not in ("lessons", "week", "rules", "settings")
        ):
            return HINTED if meant <= {"name"} or points < NAMED else 0
        vague = max((_VAGUE.get((each, name), 0) for each in meant), default=0)
        related = any(family & meant and wanted[0] in family for family in _FAMILIES)
        return vague or (0 if related or not meant else 1 - points)
    if name == "class" and "class" not in meant and column.share("section") < 0.8:
        return -NAMED  # "Golongan" is a section only if it holds sections
    is_a_name = name in ("class", "room", "subject", "teacher")
    is_a_total = name == "periods" and has_word(column.header, "count")
    return points - (is_a_name and is_code(column.header)) - 0.4 * (is_a_total or "part" in meant)


def support(column: Column, kind: str, name: str) -> float:
    """The evidence that a column is the column `name` of a table of this kind."""
    points = _POINTS.get(MEANINGS[kind][name][0], {})
    profile = column.profile
    by_values = sum([points[each] * profile[each] for each in profile if each in points])
    prior = column.prior if name in ESSENTIAL or column.prior < 0 else 0
    # One value for all rows tells no classes apart, unless it plainly is a class.
    if (
        name == "class"
        and column.made not in ("sheet", "top")
        and (column.made or column.share("class", "year") <= column.share("number"))
    ):
        by_values -= (2.4 + 1.2 * column.share("number")) * column.share("constant")
    if name == "teacher" and prior < 0 and not column.key:
        by_values -= 2 * column.share("constant")
    return header_points(column, kind, name) + by_values + prior - column.share("empty") / 2


def take_as(table: Table, kind: str, notes: Notes) -> None:
    """Sets the table's kind, and the meaning of each column that the user or good evidence settles."""
    table.kind = kind
    for column in table.columns:
        is_choosable = kind not in ("", "settings")
        column.field = field_meant(kind, chosen_meaning(table, column, notes)) if is_choosable else ""
    if kind:
        assign(table, kind)


def assign(table: Table, kind: str, *, but: frozenset[str] = frozenset()) -> None:
    """Gives meanings to the columns that have none, the best supported first."""
    if sum("day" in kinds_of(column.header) for column in table.columns) > 1:
        but |= {"weeks"}  # beside other days, "Minggu" is Sunday
    claims = [
        (points, column, name)
        for column in table.columns
        if not column.field
        for name in _worth_trying(kind, column.parts) - but
        if (points := support(column, kind, name)) >= ENOUGH
        and not (name in ESSENTIAL and "heading" in column.made)
        and not (kind == "lessons" and column.meant == {"name"} and points < NAMED)
    ]
    claims.sort(key=lambda claim: (-claim[0], FIELDS[kind].index(claim[2]), claim[1].index))
    for _, column, name in claims:
        taken = table.having(name)
        if not column.field and (not taken or _is_another(column, taken[0], name)):
            column.field = name
            if name == "term" and _names_a_cohort(table, column):
                column.field = "semester"
    key = FIELDS[kind][0]
    for column in table.columns if kind in ("classes", "rooms", "teachers") else ():
        if not table.having(key) and column.field == "code":
            column.field = key
        elif not column.field and is_code(column.header) and not table.having("code"):
            column.field = "code"
    for column in table.columns:
        if not column.field and NOT_NEEDED & column.meant and kind != "lessons":
            column.field = IGNORE


def _names_a_cohort(table: Table, term: Column) -> bool:
    """Whether a column of terms tells students apart, as a college's third term does."""
    classes = [column for column in table.columns if column.meant & {"class", "section"}]
    if any("semester" in column.meant for column in table.columns):
        return False
    return not classes or (term.header != "term" and classes[0].share("section") >= 0.8)


@lru_cache(maxsize=4096)
def _worth_trying(kind: str, parts: tuple[str, ...]) -> frozenset[str]:
    meant = meanings_of(parts)[0]
    named = {name for name, wanted in MEANINGS[kind].items() if meant.intersection(wanted)}
    if "name" in meant and kind != "calendar":
        named.add("teacher" if kind == "lessons" else FIELDS[kind][0])
    if kind in ("lessons", "week", "availability") and all("day" not in kinds_of(part) for part in parts):
        named.update(name for name in _KNOWN_BY_VALUES if name in FIELDS[kind])
    return frozenset(named | {name for name in FIELDS[kind] if parts == (name,)})


def _is_another(column: Column, first: Column, name: str) -> bool:
    """Whether a column continues the list that `first` began, as `Dosen 2` continues `Dosen 1`."""
    if name in ("day_off", "teaches", "who"):
        return True
    alike = unnumbered(column.header) == unnumbered(first.header) and not (column.key or first.key)
    if name == "teacher" and not alike:
        is_near = abs(column.index - first.index) < 5 and not (column.key and column.places)
        return is_near and holds_more_teachers(column, first)
    return alike and name in ("teacher", "class")


def holds_more_teachers(column: Column, first: Column) -> bool:
    if bool(column.key) != bool(first.key) or first.share("code") > 0.5 > column.share("code"):
        return False
    names = set(column.cells) - {""}
    return (
        column.share("person", *["name"] * bool(column.parts)) >= 0.5
        or 2 * len(names.intersection(first.cells)) >= len(names) > 0
    )


def column_switch(table: Table, column: Column) -> Switch:
    unique = column.header and sum(other.header == column.header for other in table.columns) == 1
    options = {field: FIELD_TITLES[field] for field in FIELDS[table.kind]}
    if table.kind in ("lessons", "subjects", "availability", "week"):
        options[ACROSS] = say("In a grid")
    return Switch(
        f"column: {table.label}: {column.header if unique else column.name}",
        column.field if column.field in options else IGNORE,
        options | {IGNORE: say("Not used")},
    )


def state_columns(table: Table, notes: Notes) -> None:
    """Says which columns were taken for something that their headers do not plainly say."""
    for column in table.columns:
        chosen = chosen_meaning(table, column, notes)
        if chosen and not field_meant(table.kind, chosen):
            switch = column_switch(table, column)
            message = BAD_CHOICE(value=chosen, setting=switch.setting, options=list(switch.options))
            notes.fault(message, table.origin(column))
        elif chosen or column.field not in FIELDS[table.kind] or not any(column.cells):
            continue
        elif (
            "name" not in meant_by(column.header)
            and header_points(column, table.kind, column.field) < NAMED - 1.1 * is_code(column.header) - 0.5
        ):
            message = say(
                "The column “{column}” was taken as {meaning}.",
                column=column.label,
                meaning=FIELD_TITLES[column.field],
            )
            notes.guess(message, table.origin(column), switch=column_switch(table, column))


def chosen_meaning(table: Table, column: Column, notes: Notes) -> str:
    if not notes.choices or column.made:
        return ""
    letters = column_letters(column.index + 1)
    places = [f"{table.label}: {column.label}", f"{table.label}: {letters}", column.label]
    if any(other.header == letters and other.index != column.index for other in table.columns):
        del places[1]
    return notes.chosen(*(f"column: {place}" for place in places))


def field_meant(kind: str, word: str) -> str:
    name = plain(word).replace(" ", "_")
    if name in (*FIELDS[kind], ACROSS):
        return name
    return IGNORE if name in (IGNORE, "abaikan") else field_of(kind, word)
