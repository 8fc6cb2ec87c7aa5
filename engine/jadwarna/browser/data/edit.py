"""Calls for editing the tables cell by cell."""

import re

from ...model import Problem
from ...project import Project
from ...read.formats.delimited import read_pasted
from ...read.sheet import clean
from ...read.tables.scopes import PREFIXES
from ...read.tables.settings import spelt_settings
from ...read.tables.week import week_rows
from ...read.times import day_names
from ...read.titles import FIELD_TITLES
from ...read.words import COLUMNS, field_of, meant_by, table_language
from ...read.workbook import HINTS
from ...rules import KINDS
from ...text import Language, plural, say
from ..calls import method
from ..session import NO_SCHOOL, Session
from .tables import EVERYONE, STATUS_WORDS, Rows, as_files, data_of, editable, store

_HINTS = {
    "lessons": say(
        "A row for each subject, teacher and class. Type, or paste cells from Excel. “7A, 7B” is a lesson "
        "for each class, and “7A + 7B” is one lesson together."
    ),
    "week": say("A row for each period and break."),
    "teachers": say("Optional: codes and weekly limits. A name changed here changes everywhere."),
    "classes": say("Optional: sizes, home rooms, groups and shifts."),
    "rooms": say(
        "Optional. Give special rooms a type, such as lab; a room with no type is used for any lesson."
    ),
    "duties": say(
        "Optional: piket, standby or supervision. Each turn goes to a teacher who is free then, and turns "
        "are shared evenly."
    ),
    "calendar": say(
        "Optional: holidays, which the calendars leave out. For other bells, as in Ramadan, give the "
        "minutes of a period."
    ),
    "settings": say("Such as title, longest_meeting (3 unless set) and credits_per_period (1 unless set)."),
}

_SHOWN_AT_FIRST = {"lessons": 4, "week": 5, "classes": 3, "duties": 5, "calendar": 5}
_SEPARATORS = {
    "teacher": ";|",
    "teachers": ";|",
    "class": ",+",
    "room": "|+",
    "rooms": "|",
    "day": ",",
    "part_of": ",;",
}
_ANYONE = (("availability", "who"), ("rules", "for"))
_NAMED_IN = {
    "teachers": (("lessons", "teacher"), ("duties", "teachers"), *_ANYONE),
    "classes": (("lessons", "class"), ("classes", "part_of"), *_ANYONE),
    "rooms": (("lessons", "room"), ("classes", "room"), ("rules", "rooms"), *_ANYONE),
}


@method
def start_empty(session: Session) -> None:
    from ...read.starter import usual_week

    week = [[*row, ""] for row in usual_week(session.lang)[1:]]
    session.open_project(Project(tuple(as_files({"lessons": [], "week": week}))))


@method
def table(session: Session, kind: str) -> object:
    data = data_of(session)
    tables = data.tables or {name: [] for name in COLUMNS}
    rows = tables[kind]
    if kind == "week" and not rows and data.draft:  # the proposed week, until one is saved
        rows = [[row[name] for name in COLUMNS[kind]] for row in week_rows(data.draft.week)]
    known = _completions(data.draft or NO_SCHOOL, tables, table_language(session.lang))
    listed = {row[0] for row in rows}
    named = known[COLUMNS[kind][0]] if kind in ("teachers", "classes") else []
    return {
        "hint": _HINTS.get(kind, ""),
        "columns": [
            {
                "name": name,
                "label": FIELD_TITLES[name],
                "hint": HINTS.get(f"{kind}.{name}", ""),
                "extra": n >= _SHOWN_AT_FIRST.get(kind, 4) and not any(row[n] for row in rows),
                "words": known.get(name, []),
                "marks": _SEPARATORS.get(name, ";"),
            }
            for n, name in enumerate(COLUMNS[kind])
        ],
        "rows": rows,
        "faults": [
            {"row": row, "column": column, "text": notice.message}
            for row, column, notice in data.faults(kind)
            if rows
        ],
        "unlisted": [name for name in named if name not in listed],
    }


def _completions(problem: Problem, tables: dict[str, Rows], lang: Language) -> dict[str, list[str]]:
    teachers = [each.name for each in problem.teachers]
    classes = [each.name for each in problem.classes]
    rooms = [each.name for each in problem.rooms]
    subjects = [row[0] for row in tables["lessons"]]
    tags = [tag for lesson in problem.lessons for tag in lesson.tags]
    types = [room.type for room in problem.rooms]
    days = [day.name for day in problem.week.days]
    anyone = teachers + classes + subjects + tags + rooms
    known = {
        "subject": subjects,
        "teaches": subjects,
        "teacher": teachers,
        "teachers": teachers,
        "weeks": list(problem.week.cycle),
        "class": classes,
        "part_of": classes,
        "room": rooms + types,
        "rooms": rooms + types,
        "type": types,
        "tag": tags,
        "other_tag": tags + subjects,
        "parallel": [lesson.parallel for lesson in problem.lessons],
        "pin": days,
        "day": days + day_names(lang),
        "who": anyone,
        "for": [word.text(lang) for word in EVERYONE.values()] + anyone,
        "status": [word.text(lang) for word in STATUS_WORDS.values()],
        "rule": [kind.spelt(lang) for kind in KINDS.values()],
        "setting": spelt_settings(lang),
    }
    return {name: list(dict.fromkeys(filter(None, words))) for name, words in known.items()}


@method
def save(session: Session, kind: str, rows: Rows) -> None:
    tables = editable(session)
    rows = [[clean(cell) for cell in row] for row in rows]
    while rows and not any(rows[-1]):
        rows.pop()
    before, tables[kind] = tables[kind], rows
    changed = [(old[0], new[0]) for old, new in zip(before, rows, strict=False) if old[0] != new[0]]
    if len(before) == len(rows) and len(changed) == 1:
        old, new = changed[0]
        if old and new and old not in (row[0] for row in rows):
            _rename(tables, kind, old, new)
    store(session, tables, kind)


def _rename(tables: dict[str, Rows], kind: str, old: str, new: str) -> None:
    """A teacher, class or room that is renamed in its own table is renamed wherever it is used."""
    marks = ";|\n" if kind == "teachers" else ";|\n,+"
    # A bare name in `who` or `for` means the class, if a class and a room share it.
    is_class = kind == "rooms" and any(old in re.split(" ?[,+] ?", row[2]) for row in tables["lessons"])
    for other, name in _NAMED_IN.get(kind, ()):
        marked = f"(?:{PREFIXES[kind]}: )" + ("" if is_class and (other, name) in _ANYONE else "?")
        item = re.compile(
            rf"((?:^|[{marks}] ?)(?:\d+ (?:of|dari) )?{marked}){re.escape(old)}(?=$| ?[{marks}])"
        )
        column = COLUMNS[other].index(name)
        for row in tables[other]:
            row[column] = item.sub(lambda found: found[1] + new, row[column])


@method
def pasted(session: Session, kind: str, text: str, columns: list[int]) -> object:
    """Parses pasted cells and picks a column for each: by their headers if any, else from `columns`."""
    rows = [row for row in read_pasted(text).rows if any(row)]
    width = max(map(len, rows), default=0)
    header = rows[0] if rows else []
    names = [field_of(kind, cell) for cell in header]
    unnamed = next(
        (name for name in ("teacher", *COLUMNS[kind]) if name in COLUMNS[kind] and name not in names), ""
    )
    names = [
        unnamed if meant_by(cell)[:1] == ("name",) else name for cell, name in zip(header, names, strict=True)
    ]
    places = {names.index(name): n for n, name in enumerate(COLUMNS[kind]) if name in names}
    remark = None
    if len(places) > 1:
        rows = rows[1:]
        if left_out := [cell for n, cell in enumerate(header) if cell and n not in places]:
            remark = plural(
                "The column {columns} was not pasted.",
                "The columns {columns} were not pasted.",
                "columns",
                columns=left_out,
            )
    else:
        beyond = range(columns[-1] + 1, len(COLUMNS[kind]))
        places = dict(enumerate([*columns, *beyond][:width]))
        remark = (
            plural(
                "The last {n} column did not fit and was not pasted.",
                "The last {n} columns did not fit and were not pasted.",
                n=width - len(places),
            )
            if width > len(places)
            else None
        )
    cells = [[row[n].replace("\n", "; ") if n < len(row) else "" for n in places] for row in rows]
    return {"rows": cells, "columns": list(places.values()), "remark": remark}
