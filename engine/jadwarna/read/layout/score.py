"""How good a reading of a table is: the evidence for its columns, and how much it looks like a school."""

from collections import Counter, defaultdict

from ..cells import as_number
from ..table import Column, Table
from ..times import names_a_break
from ..words import LOAD, NAMED, WHEN
from .columns import support
from .stacked import holds_periods

# What a lesson needs. Any of a group can stand in for its first.
STAND_INS = {
    "subject": ("subject", "code"),
    "teacher": ("teacher", "teacher_code"),
    "class": ("class", "semester", "programme"),
    "periods": (*LOAD, "length"),
}
_MISSING = {"subject": -2.5, "teacher": -0.5, "class": -3.0, "periods": -1.5}
_MOST_FOR_A_COLUMN = 5.0
_LIKE_A_SCHOOL = 5.0
_UNEXPLAINED = 3.0  # lost if no column could be explained
_POINTLESS = 5.0  # lost by a reshaping that gave nothing
_FULL_WEEK = {"class": 64, "teacher": 48}
_SAMPLE = 200

Pick = dict[str, Column]


def lacks(flat: Table) -> list[str]:
    """The essentials that a reading has no column for."""
    is_counted = flat.has_times or any(
        holds_periods(text) for c in flat.having("class", "subject") for text in c.cells[:9]
    )
    missing = [name for name, group in STAND_INS.items() if not flat.having(*group)]
    return [name for name in missing if name != "periods" or not is_counted]


def score(flat: Table, pick: Pick) -> float:
    """The points of the reading that adds `pick` to the meanings that the table's columns have."""
    columns = {column.field: column for column in reversed(flat.columns) if column.field} | pick
    total, lacking = 0.0, lacks(flat)
    for name, group in STAND_INS.items():
        found = [
            _points(columns[each], each) / (1 if each in (name, *LOAD) else 2)
            for each in group
            if each in columns
        ]
        total += max(found, default=_MISSING[name] if name in lacking else NAMED + 1.5)
    used = {
        c.name.partition(" >")[0] for c in (*pick.values(), *flat.columns) if c.field or c in pick.values()
    }
    wholes, parts = {name.partition(".")[0] for name in used}, [name for name in used if "." in name]
    idle = [
        c
        for c in flat.columns
        if c.name not in wholes and not c.made and (not c.meant or c.header[-1].isdecimal())
    ]
    total -= _UNEXPLAINED * len(idle) / (len(flat.columns) + len(flat.across) or 1)
    total -= _UNEXPLAINED * any(
        c.share("person") > 0.6 and not c.made and c.name not in wholes and "aside" not in c.meant
        for c in flat.columns
    )
    is_matrix = flat.made("cells") and not flat.made("cells 2") and not flat.is_chart
    total -= _POINTLESS * (bool(is_matrix and "top" not in wholes) + (len(parts) == 1)) + 0.5 * bool(parts)
    if flat.is_chart and (cells := flat.made("cells")) and not flat.having(*WHEN):
        total -= 2 * _POINTLESS * cells.share("load")  # hours for each day are no timetable
    # Beside a semester, a column that is not plainly classes must earn its place.
    total -= 0.6 * ("class" in pick and "semester" in columns and not pick["class"].share("class"))
    return total + _LIKE_A_SCHOOL * _likeness(flat, columns)


def _points(column: Column, name: str) -> float:
    return NAMED + 1 if "part" in column.meant else min(support(column, "lessons", name), _MOST_FOR_A_COLUMN)


def _likeness(flat: Table, columns: Pick) -> float:
    """How much the lessons look like a school's, from 0 to 1."""
    whole = flat.made("cells")
    lines = [n for n in range(min(len(flat.lines), _SAMPLE)) if not (whole and names_a_break(whole.cells[n]))]
    count = len(lines)

    def cells(*names: str) -> list[tuple[str, ...]]:
        found = [[columns[name].cells[n] for n in lines] for name in names if name in columns]
        return list(zip(*found, strict=True)) if found else [(str(n),) for n in range(count)]

    if not count:
        return 0
    classes, teachers = cells(*STAND_INS["class"]), cells("teacher")
    lessons = list(zip(cells("subject"), classes, strict=True))
    subjects = Counter(who for _, who in set(lessons))
    # A class has several subjects, each listed once and with one teacher.
    shares = [sum(min(subjects[who], 3) for who in classes) / 3 / count]
    shares.append(1 if flat.has_times else len(set(lessons)) / count)
    shares.append(
        len(set(lessons)) / len(set(zip(lessons, teachers, strict=True))) if "teacher" in columns else 0.8
    )
    loads = (
        [as_number(load) or 3 for load, *_ in cells("periods", "credits")] if columns.keys() & LOAD else []
    )
    for name, people in (("class", classes), ("teacher", teachers)):
        totals: dict[object, float] = defaultdict(float)
        for who, load in zip(people, loads, strict=False):
            totals[who] += load
        if flat.has_times:  # nobody is in two places at once
            shares.append(len(set(zip(people, cells("day", "shift", *WHEN), strict=True))) / count)
        else:
            shares.append(sum(totals[who] <= _FULL_WEEK[name] or not any(who) for who in people) / count)
    return (sum(shares) / len(shares) + min(shares)) / 2
