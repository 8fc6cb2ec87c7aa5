"""Calls for the guided step, in which the user says where each part of a lesson is in her own sheet."""

from ...notice import Question
from ...read.layout.columns import ESSENTIAL
from ...read.layout.recognise import kind_switch
from ...read.layout.records import records
from ...read.layout.reshape import separators_of
from ...read.layout.score import STAND_INS
from ...read.layout.sources import WHICH_COLUMN, described
from ...read.layout.weigh import weigh
from ...read.notes import Notes, setting_key
from ...read.table import Row, Table
from ...text import say
from ..calls import method
from ..session import Session
from .tables import Data, data_of, with_choices

_SHOWN_LESSONS = 8
_MOST_COLUMNS = 80
_MOST_HEADER_ROWS = 20


def _likeliest(data: Data) -> int:
    """The sheet that has, or most likely has, the lessons."""
    marks = [(table.kind == "lessons", table.flat.score if table.flat else -99) for table in data.sheets]
    return marks.index(max(marks))


@method
def mapping(session: Session, index: int | None) -> object:
    """What is taken for each part of a lesson in a sheet, what else could be, and the lessons this gives."""
    data = data_of(session)
    if not data.survey or not data.sheets:
        return None
    index = _likeliest(data) if index is None or index >= len(data.sheets) else index
    table, choices = data.sheets[index], data.survey.choices
    flat = table.flat or weigh(table, data.found, Notes(choices))
    columns = [c for c in flat.columns if any(c.cells) and " + " not in c.made and c.made[:1] != "="][
        :_MOST_COLUMNS
    ]
    across = [column.name for group in flat.across for column in group]
    rows = [row for row in data.survey.rows["lessons"] if row.sheet is table.sheet] or records(flat, Notes())

    def chosen(setting: str) -> dict[str, str]:
        return {"setting": setting, "value": choices.get(setting_key(setting), "")}

    return {
        "index": index,
        "sheets": [each.label for each in data.sheets],
        "isUsed": table.kind == "lessons",
        "isDoubtful": any(
            each.answers[0].setting.startswith(("source", "unusual")) for each in _questions(session)
        ),
        "options": [(each.name, described(each)) for each in columns],
        "fields": [
            {
                "question": WHICH_COLUMN[name],
                "setting": f"source: {table.scope}: {name}",
                **_source(flat, name),
            }
            for name in ESSENTIAL
        ],
        "splits": [
            {
                "label": described(each),
                "ways": separators_of(each).items(),
                **chosen(f"split_cell: {table.scope}: {each.name}"),
            }
            for each in columns
            if not {".", ">"} & {*each.name}
        ],
        "across": {
            "setting": f"across: {table.scope}",
            "letters": [(each.name, f"{each.name} {each.header[:24]}") for each in table.columns],
            "range": across[:1] + across[-1:],
            "size": len(flat.across[0]) if across else 1,
        },
        "header": {
            "setting": f"header_row: {table.sheet.label}",
            "value": str(table.header_rows[0] + 1) if table.header_rows else "-",
            "options": [("-", say("There is none")), *_top_rows(table)],
        },
        "lessons": [_lesson(row) for row in rows[:_SHOWN_LESSONS]],
        "count": len(rows),
    }


def _questions(session: Session) -> tuple[Question, ...]:
    return session.snapshot.problem.questions if session.snapshot.problem else ()


def _source(flat: Table, name: str) -> dict[str, object]:
    """The columns in use for one essential, or the value that every row is given."""
    used = flat.having(name)[:1] or flat.having(*STAND_INS[name])[:1]
    if used and used[0].made.startswith("="):
        return {"columns": [], "constant": used[0].made[1:], "note": None}
    others = [each.label for each in flat.having(*STAND_INS[name]) if each not in used and not each.made]
    is_counted = name == "periods" and flat.has_times and not used
    note = say("Together with {columns}.", columns=others) if others and name != "subject" else None
    return {
        "columns": used[0].name.split(" + ") if used else [],
        "constant": None,
        "note": say("Counted from the timetable.") if is_counted else note,
    }


def _top_rows(table: Table) -> list[tuple[str, str]]:
    rows = [row for row, cells in enumerate(table.sheet.rows[:200]) if any(cells)][:_MOST_HEADER_ROWS]
    return [(str(row + 1), f"{row + 1}: {', '.join(table.sheet.distinct(row))[:50]}") for row in rows]


def _lesson(row: Row) -> list[str]:
    return [
        row["subject"] or row["code"],
        row["teacher"] or row["teacher_code"],
        row["class"] or row["semester"],
        row["periods"] or row["credits"],
    ]


@method
def choose(session: Session, index: int, setting: str, value: str) -> None:
    """Records an answer. Answering about a sheet says that it holds lessons."""
    table = data_of(session).sheets[index]
    chosen = {kind_switch(table).setting: "lessons"} if table.kind != "lessons" or table.lacks else {}
    files = with_choices(session.snapshot.project.files, chosen | {setting: value})
    session.set_files(files, say("change how the file is read"))
