"""Calls for "what we read": the counts, the guesses and their switches, and files going in and out."""

from collections import Counter

from ...changes import describe_change
from ...model import Problem
from ...notice import InputError, Notice, Question, refusal
from ...read import Reading, look_at
from ...read.cycle import span_of
from ...read.layout.matrix import MATRIX
from ...read.layout.recognise import kind_switch
from ...read.layout.records import AS_ABOVE, SKIPPED
from ...read.losses import losses
from ...read.notes import FILE_SET_ASIDE, Guess, Switch, some
from ...read.survey import CORRECTED
from ...read.tables.names import TAKEN_AS
from ...read.tables.rows import WITHOUT_EFFECT
from ...read.tidy import tidy_tables
from ...read.totals import counts, loads
from ...read.unused import COLUMNS_ASIDE, ONLY_IDENTIFIES
from ...read.words import COLUMNS
from ...rules.grid import Grid
from ...text import plural, say
from ..calls import decode_files, method
from ..session import NO_SCHOOL, Session
from .tables import as_files, data_of, switch_json, with_choices

# Minor notices, which the page shows in a collapsed list.
_MINOR = (
    SKIPPED,
    AS_ABOVE,
    *MATRIX.values(),
    CORRECTED,
    COLUMNS_ASIDE,
    ONLY_IDENTIFIES,
    WITHOUT_EFFECT,
    FILE_SET_ASIDE,
    TAKEN_AS,
)
_MOST_OF_A_KIND = 3
_MINOR_SETTINGS = ("merge:", "column:", "sheet:")
_MOST_GUESSES = 300
_MOST_QUESTIONS = 50  # the next come up as these are answered


def _slots(problem: Problem) -> int:
    """The most periods that one class or teacher can have in a week."""
    grid = Grid(problem.week)
    return grid.capacity(grid.teaching)


def _overloaded(problem: Problem) -> list[list[str]]:
    """The classes with more periods than the week has, if any, and then the teachers."""
    slots = _slots(problem)
    found = ([name for name, periods in load.items() if periods > slots] for load in loads(problem))
    return [names for names in found if names]


def _is_minor(notice: Notice, switch: Switch | None, said: Counter[str]) -> bool:
    """Whether a note is folded away. `said` counts the notes of each kind so far."""
    said[kind := notice.message.template("en")] += 1
    return (
        said[kind] > _MOST_OF_A_KIND
        or any(map(notice.message.says, _MINOR))
        or bool(switch and switch.setting.startswith(_MINOR_SETTINGS))
    )


@method
def summary(session: Session) -> object:
    data = data_of(session)
    problem = session.snapshot.problem or data.draft or NO_SCHOOL
    return {
        "counts": {
            **counts(problem),
            "slots": _slots(problem),
            "credits": round(sum(lesson.credits for lesson in problem.lessons), 2),
        },
        "unused": [kind for kind in ("duties", "calendar") if not (data.survey and data.survey.rows[kind])],
        "overloaded": bool(_overloaded(problem)),
        "faults": {kind: sum(row >= 0 for row, _, _ in data.faults(kind)) for kind in COLUMNS},
        "changes": [describe_change(change, problem) for change in session.snapshot.project.changes],
        "locked": "" if data.tables is not None else "mend" if data.survey else "convert",
    }


@method
def overview(session: Session) -> object:
    data = data_of(session)
    guesses = data.survey.guesses if data.survey else session.reading.guesses if session.reading else ()
    guesses = [guess for guess in guesses if not isinstance(guess.notice, Question)]
    if len(guesses) > _MOST_GUESSES:
        unshown = Notice(plural("There are {n} more notes.", n=len(guesses) - _MOST_GUESSES))
        guesses = [*guesses[:_MOST_GUESSES], Guess(unshown)]
    problem = session.snapshot.problem or NO_SCHOOL
    questions = problem.questions
    by_class, by_teacher = loads(problem)
    said: Counter[str] = Counter()
    return {
        "questions": [{"notice": each, "answers": each.answers} for each in questions[:_MOST_QUESTIONS]],
        "guesses": [
            {"notice": notice, "switch": switch_json(switch), "minor": _is_minor(notice, switch, said)}
            for notice, switch in guesses
        ],
        "badRows": switch_json(data.survey.bad_rows) if data.survey else None,
        "overloaded": [
            Notice(
                plural(
                    "{names} has more periods than the {slots} in the week.",
                    "{names} have more periods than the {slots} in the week.",
                    "names",
                    names=some(names),
                    slots=_slots(problem),
                )
            )
            for names in _overloaded(problem)
        ],
        "timetables": session.reading.timetables if session.reading else (),
        "span": span_of(problem.week),
        "classes": by_class.items(),
        "teachers": by_teacher.items(),
        "sheets": [{"label": table.label, "kind": switch_json(kind_switch(table))} for table in data.sheets],
    }


@method
def choose(session: Session, setting: str, value: str) -> None:
    session.set_files(
        with_choices(session.snapshot.project.files, {setting: value}), say("change how the file is read")
    )


@method
def add_files(session: Session, files: list[dict[str, str]]) -> None:
    """Adds files to the project. A file replaces one of the same name, and a week replaces the old week."""
    added = dict(decode_files(files))
    found = look_at(list(added.items()))
    if isinstance(found, Reading):
        raise refusal(
            say("This file holds a whole school, so it cannot be added. Open it from the first page.")
        )
    if not found.tables:
        raise InputError(found.problems)
    data = data_of(session)
    has_week = any(table.kind == "week" for table in found.tables)
    old_weeks = [table for table in data.found if has_week and table.kind == "week"]
    tables_in = Counter(table.sheet.file for table in data.found)
    replaced = {table.sheet.file for table in old_weeks if tables_in[table.sheet.file] == 1} | set(added)
    kept = [file for file in data.files if file[0] not in replaced]
    after = look_at([*kept, *added.items()])
    old = {table.origin() for table in old_weeks if table.sheet.file not in replaced}
    tables = [] if isinstance(after, Reading) else after.tables
    ignored = {kind_switch(table).setting: "ignore" for table in tables if table.origin() in old}
    session.set_files(with_choices([*kept, *added.items()], ignored), say("add files"))


@method
def make_editable(session: Session) -> list[Notice]:
    """Converts a file that is not tables (such as FET's) into tables. Returns notices of what was lost."""
    if session.reading is None:
        raise InputError(session.problems)
    problem = session.reading.problem  # as the files state it, before any change
    tables = tidy_tables(Reading(problem))
    rows = {
        kind: [[dict(zip(header, row, strict=True)).get(name, "") for name in COLUMNS[kind]] for row in rows]
        for kind, (header, *rows) in tables.items()
    }
    session.set_files(as_files(rows), say("turn the file into tables"))
    return losses(problem, tables)


@method
def starter(session: Session) -> object:
    from ...read.starter import starter_workbook

    return {"name": say("jadwarna-starter.xlsx"), "data": starter_workbook(session.lang)}


@method
def workbook(session: Session) -> bytes:
    from ...read.tidy import grids
    from ...read.workbook import workbook

    if session.reading:
        return workbook(tidy_tables(session.reading), session.lang)
    tables = data_of(session).tables or {}
    records = {kind: [dict(zip(COLUMNS[kind], row, strict=True)) for row in tables[kind]] for kind in tables}
    return workbook(grids(records), session.lang)
