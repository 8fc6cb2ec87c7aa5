"""Decides which of our tables each table is: by the user's choice, else by what it holds and is called."""

from collections import defaultdict

from ...text import plural, say
from ..cells import read_date
from ..notes import Notes, Switch
from ..table import Table
from ..titles import FIELD_TITLES, TABLE_TITLES
from ..words import (
    ACROSS,
    FIELDS,
    IGNORE,
    LOAD,
    MEANINGS,
    WHEN,
    has_word,
    is_rota,
    meant_by,
    plain,
    table_named,
)
from .columns import state_columns, support, take_as
from .grids import mark_times, says_availability
from .reshape import constant
from .score import lacks
from .sources import NONE, ask_source
from .weigh import weigh, weigh_alike

# What a table other than the lessons needs: one column from each group.
_NEEDS = {
    "settings": (("setting",), ("value",)),
    "rules": (("rule",),),
    "duties": (("duty",), ("day", "periods")),
    "calendar": (("from",),),
    "availability": (("who",), ("day",)),
    "week": (("day",), (*WHEN, "count")),
    "subjects": (("subject",),),
    "teachers": (("teacher",),),
    "classes": (("class",),),
    "rooms": (("room",),),
}
_MAY_BE_LESSONS = ("", "subjects", "classes")
_AS_GOOD = 4  # a table with no telling header is lessons only if it scores within this of the best


def recognise(tables: list[Table], notes: Notes) -> None:
    """Sets each table's kind and the meaning of its columns."""
    chosen = {table: _chosen_kind(table, notes) for table in tables}
    mark_twins(tables)
    kinds = {}
    for table in tables:
        kind = chosen[table] or ("" if table.sheet.hidden else _side_kind(table, notes))
        is_fixed = chosen[table] or table.sheet.hidden or (_has_our_name(table, kind) and kind in _NEEDS)
        is_other = (
            kind in ("settings", "rules", "duties", "calendar")
            or table_named(table.sheet.stem) == kind == "availability"
        )
        table.flat = None
        if kind in ("lessons", "subjects", "timetable") or not (
            is_other or (is_fixed and kind in ("week", "rooms", "", IGNORE))
        ):
            table.flat = weigh(table, tables, notes)
        kinds[table] = "" if kind == IGNORE else kind
    for twin in {table.twin: None for table in tables if table.twin}:
        weigh_alike([table for table in tables if table.twin == twin], tables, notes)
    for table, kind in kinds.items():
        _take(table, kind, notes)
    free = [t for t in tables if t.flat and not chosen[t] and not _has_our_name(t, "lessons")]
    _find_lessons(tables, free, notes)
    usable = any(table.kind == "lessons" and not _missing(table, tables) for table in tables)
    for table in tables:
        missing = _missing(table, tables) if table.kind and table.lines else []
        if missing and usable and not chosen[table] and not _has_our_name(table, "lessons"):
            table.lacks = _names(missing)
            _take(table, "", notes)
        elif missing and _can_do_without(table, missing, notes):
            state_columns(table, notes)
        elif missing:
            found = [column.header for column in table.columns if column.header][:15] or ["-"]
            notes.fault(
                plural(
                    "The column {columns} is missing; the headers are {found}. Add it, or choose what each "
                    "column is.",
                    "The columns {columns} are missing; the headers are {found}. Add them, or choose what "
                    "each column is.",
                    "columns",
                    columns=_names(missing),
                    found=found,
                ),
                table.origin(),
                *missing,
            )
            table.lacks = _names(missing)
        elif table.kind not in ("", "timetable", "key"):
            state_columns(table, notes)


def _can_do_without(table: Table, missing: list[str], notes: Notes) -> bool:
    """A list of who teaches what is read without its classes or its periods, and that is asked about."""
    flat = table.flat
    if not flat or "subject" in missing or table.kind != "lessons" or not flat.having("teacher"):
        return False
    if _has_our_name(table, "lessons") or table.sheet.is_plain or notes.exact:
        return False
    for name in missing:
        assumed = constant(flat, "1" if name == "periods" else NONE)
        assumed.field, table.lacks = name, []
        flat.columns.append(assumed)
        unused = [c for c in flat.columns if not c.field and not c.made and support(c, "lessons", name) > -1]
        if not flat.chosen(notes, "source", name):
            ask_source(flat, name, [assumed, *unused[:3]], notes)
    return True


def kind_switch(table: Table) -> Switch:
    return Switch(f"sheet: {table.label}", table.kind or IGNORE, TABLE_TITLES)


def is_settings(table: Table) -> bool:
    """Whether this is a `settings` table. Settings are read first, as they control how the rest is read."""
    if (
        table.sheet.hidden
        or len(table.columns) > 6
        or all("setting" not in meant_by(c.header) for c in table.columns)
    ):
        return False
    take_as(table, "settings", Notes())
    return not _missing(table, [])


def mark_twins(tables: list[Table]) -> None:
    alike = defaultdict(list)
    for table in tables:
        alike[table.part, *(column.header for column in table.columns[:4])].append(table)
    for first, *others in alike.values():
        for table in [first, *others] if others else ():
            table.twin = first.label


def _names(fields: list[str]) -> list[object]:
    return [say("“{text}”", text=FIELD_TITLES[name]) for name in fields]


def _chosen_kind(table: Table, notes: Notes) -> str:
    if not notes.chosen(f"sheet: {table.label}"):
        return ""
    return notes.switch("sheet", TABLE_TITLES, "", table.label).value


def _has_our_name(table: Table, *kinds: str) -> bool:
    return table.part == 1 and plain(table.sheet.stem) in kinds


def _take(table: Table, kind: str, notes: Notes) -> None:
    """Sets the table's kind. Its columns get their meanings from its flat reading, if it is read as that."""
    flat = table.flat
    if not flat or not (kind in ("lessons", "timetable") or (kind == "subjects" and flat.across)):
        take_as(table, kind if kind in FIELDS else "", notes)
        table.kind = kind
        return mark_times(table)
    table.kind = kind
    edge = min((group[0].index for group in flat.across), default=table.sheet.width)
    fields = {
        column.index: column.field for column in reversed(flat.columns) if column.field and column.index >= 0
    }
    fields |= {column.index: column.field for column in flat.columns if column.field and not column.made}
    for column in table.columns:
        is_total = "periods" in column.meant and (flat.across or has_word(column.header, "count"))
        is_beside = column.index > edge or is_total
        column.field, column.group = fields.get(column.index, IGNORE if is_beside else ""), 0
    roles = [column.field for column in flat.columns if column.made.startswith("cells") and not column.source]
    is_numbered = len(roles) > 1 and not flat.made("top") and not flat.is_chart
    for number, group in enumerate(flat.across, 1):
        for n, column in enumerate(group):
            column.field, column.group = (roles[n], number) if is_numbered and roles[n:] else (ACROSS, 0)


def _missing(table: Table, tables: list[Table]) -> list[str]:
    if table.kind == "key" or (table.kind == "subjects" and table.flat and table.flat.across):
        return []
    if table.kind in ("lessons", "timetable"):
        return _lacking(table, tables) if table.kind == "lessons" else []
    have = {column.field for column in table.columns}
    if table.having(ACROSS) or table.headed("days") or (table.kind == "week" and have & {"start", "time"}):
        have.add("day")
    if table.having(ACROSS) and (table.headed("teacher") or table.headed("class")):
        have.add("who")
    return [group[0] for group in _NEEDS[table.kind] if have.isdisjoint(group)]


def _lacking(table: Table, tables: list[Table]) -> list[str]:
    """What keeps a table from being the lessons, given what the other tables can supply."""
    assert table.flat
    flat, others = table.flat, [other.flat for other in tables if other.flat and other is not table]
    supplied = {"teacher"}
    if any(
        other.having("subject") and other.having(*LOAD) and not other.having("teacher") for other in others
    ):
        supplied.add("periods")  # by a curriculum
    if flat.made("ticked"):
        supplied |= {"class", "periods"}
    if (
        flat.across
        and flat.having("teacher")
        and not any(o.having("subject") and o.having("class") for o in others)
    ):
        supplied.add("subject")  # a teacher's lessons go by her name
    return [name for name in lacks(flat) if name not in supplied]


def _side_kind(table: Table, notes: Notes) -> str:
    """What the table is if it is not the lessons."""
    name = plain(table.sheet.stem)
    named = table_named(table.sheet.stem) if table.part == 1 else ""
    if named == name and name in FIELDS and name != "timetable":
        return name
    order = [named] * (named in _NEEDS) + list(_NEEDS)
    return next((kind for kind in order if _fits(table, kind, kind == named, notes)), "")


def _fits(table: Table, kind: str, named: bool, notes: Notes) -> bool:
    """Whether the columns suit this kind of table. The test is stricter if its name does not match."""
    keys = {meaning for name in _NEEDS[kind][0] for meaning in MEANINGS[kind][name]} | {"name", "code"}
    if (
        kind not in ("week", "availability")
        and not notes.choices
        and all(keys.isdisjoint(c.meant) for c in table.columns)
    ):
        return False
    take_as(table, kind, notes)
    mark_times(table)
    if _missing(table, []) or (kind == "week" and table.having(ACROSS) and table.headed("class")):
        return False
    if kind == "calendar" and not any(read_date(cell) for c in table.having("from") for cell in c.cells):
        return False
    if named or kind in ("settings", "rules"):
        return True
    have = {column.field for column in table.columns} - {"", IGNORE}
    unknown = sum(not column.field for column in table.columns)
    if kind in ("duties", "calendar"):
        return kind == "duties" and "needed" in have and "teachers" in have and not unknown
    if is_rota(table.title):
        return False
    if kind == "availability":
        is_grid = ACROSS in have and bool(table.having("who") or table.headed("teacher"))
        return is_grid or "status" in have or says_availability(table.title)
    if kind == "week":
        return unknown < 3
    # A plain "Nama" or "Kode" could be a list of pupils.
    key = FIELDS[kind][0]
    is_titled = any(key in column.meant for column in table.having(key))
    of_pupils = key in ("class", "room") and any(c.meant in ({"name"}, {"pupil"}) for c in table.columns)
    return is_titled and not of_pupils and unknown <= len(have) and (len(have) > 1 or len(table.columns) < 3)


def _find_lessons(tables: list[Table], free: list[Table], notes: Notes) -> None:
    """Takes the tables that read best as lessons. A finished timetable serves only if there is no load."""
    flats = {table: table.flat for table in tables if table.flat}
    found = [table for table in tables if table.kind in ("lessons", "timetable")]
    for table in sorted(free, key=lambda table: -flats[table].score):
        flat, rivals = (
            flats[table],
            [flats[other] for other in found if 4 * len(other.lines) > len(table.lines)],
        )
        best = max((other.score for other in rivals), default=0)
        is_key = any(
            c.field and c.key and c.key[0] in table.columns for other in found for c in flats[other].columns
        )
        is_other = any("pupil" in c.meant for c in table.columns) or (
            is_rota(table.title) and not flat.having("subject")
        )
        is_other |= _has_our_name(table, table.kind) and not flat.is_sure
        is_other |= table.kind == "availability" and bool(table.having("status"))
        if is_key:
            table.kind = table.kind or "key"
        elif not _lacking(table, tables) and not is_other:
            is_alike = any(table.twin and table.twin == other.twin for other in found)
            margin = _AS_GOOD / (2 if any(other.is_sure for other in rivals) else 1)
            is_good = flat.is_sure or flat.score > best - margin * (1 + is_alike)
            if is_good or (flat.has_times and flat.having("subject")):
                _take(table, "timetable" if flat.has_times else "lessons", notes)
                found += [table] * is_good
        elif not table.kind and len(_lacking(table, tables)) == 1 and flat.having("subject") and not is_other:
            table.lacks = _names(_lacking(table, tables)) if flat.having("teacher", *LOAD) else []
    if any(flats[table].having("teacher", "teacher_code") for table in found):
        for table in (table for table in found if table in free and _is_curriculum(table, flats[table])):
            _take(table, "subjects", notes)
    staffed = [table for table in found if flats[table].having("teacher", "teacher_code")]
    # A load gives way to a timetable if it has no teachers, or is both a guess and a worse reading.
    if (
        staffed
        and staffed[0].kind == "timetable"
        and not any(
            table.kind == "lessons"
            and (flats[table].is_sure or flats[table].score > flats[staffed[0]].score - 1)
            for table in staffed
        )
    ):
        for table in (table for table in found if table in free and table.kind == "lessons"):
            _take(table, "", notes)
    if all(table.kind != "lessons" for table in tables):
        timed = [table for table in found if table.kind == "timetable" and table in free]
        unsure = [
            table
            for table in free
            if table.kind in (*_MAY_BE_LESSONS, "teachers", "availability") and table.lines
        ]
        first = max(unsure, key=lambda table: flats[table].score, default=None)
        for table in timed or [table for table in unsure if first and table.scope == first.scope]:
            if timed or len(lacks(flats[table])) < (3 if table.kind in _MAY_BE_LESSONS else 2):
                _take(table, "lessons", notes)


def _is_curriculum(table: Table, flat: Table) -> bool:
    """Whether a table with no teachers only says how much each subject is taught in each year."""
    if table.kind != "lessons" or flat.having("teacher", "teacher_code") or table.headed("semester"):
        return False
    is_by_year = not flat.having("class", "programme") and (
        table_named(table.sheet.stem) == "subjects" or flat.having("periods")
    )
    return bool(flat.across or is_by_year)
