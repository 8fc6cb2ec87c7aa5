"""The project's data as the editor sees it: our own tables, whatever files they came from."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from ...model import Problem
from ...notice import Notice, refusal
from ...project import CHOICES_FILE
from ...read import File, Reading, look_at
from ...read.formats.delimited import read_delimited
from ...read.notes import Switch
from ...read.survey import Survey
from ...read.table import Table
from ...read.tables.scopes import PREFIXES
from ...read.tidy import csv_file, plain_records
from ...read.titles import TABLE_TITLES
from ...read.words import COLUMNS, FIRST_COLUMNS, plain
from ...text import say
from ...write.audience import natural
from ..session import Session

GROUPS = {
    "teachers": say("Teachers"),
    "classes": say("Classes"),
    "lessons": say("Subjects and tags"),
    "rooms": say("Rooms"),
}
EVERYONE = {
    "teachers": say("all teachers"),
    "classes": say("all classes"),
    "lessons": say("all lessons"),
    "rooms": say("all rooms"),
}
STATUS_WORDS = {
    "unavailable": say("unavailable"),
    "only": say("only"),
    "avoid": say("avoid"),
    "prefer": say("prefer"),
}

Rows = list[list[str]]  # under all of a table's `COLUMNS`, without the header


@dataclass
class Data:
    files: tuple[File, ...]
    survey: Survey | None  # None for a file that is not tables, such as FET's

    @cached_property
    def is_own(self) -> bool:
        """Whether every file is as the editor writes it."""
        headers = {
            f"{kind}.csv": tuple(csv_file(kind, each[kind], [])[1] for each in (COLUMNS, FIRST_COLUMNS))
            for kind in COLUMNS
        }
        return any(name == "lessons.csv" for name, _ in self.files) and all(
            name == CHOICES_FILE or (name in headers and data.startswith(headers[name]))
            for name, data in self.files
        )

    @cached_property
    def tables(self) -> dict[str, Rows] | None:
        """The editor's tables as typed, or the user's files converted to them. None if neither works."""
        if self.is_own:
            files = dict(self.files)
            return {kind: _rows(files.get(f"{kind}.csv", b""), len(COLUMNS[kind])) for kind in COLUMNS}
        if self.survey is None or self.survey.problems:
            return None
        records = plain_records(self.survey.rows)
        return {kind: [list(record.values()) for record in records[kind]] for kind in COLUMNS}

    @property
    def found(self) -> list[Table]:
        return self.survey.tables if self.survey else []

    @property
    def sheets(self) -> list[Table]:
        """The user's own sheets, until the editor's tables have taken their place."""
        return [table for table in self.found if not self.is_own and table.sheet.file != CHOICES_FILE]

    @property
    def draft(self) -> Problem | None:
        return self.survey.draft if self.survey else None

    def faults(self, kind: str) -> list[tuple[int, int, Notice]]:
        """(row, column, what is wrong) in one of our own tables; -1 where there is no row or column."""
        return [
            (max(at.row - 2, -1), at.column - 1, notice)
            for notice in (self.survey.problems if self.survey and self.is_own else ())
            for at in notice.origins
            if at.file == f"{kind}.csv"
        ]


def _rows(data: bytes, width: int) -> Rows:
    rows = read_delimited("", data.decode(errors="replace"), ",").rows[1:]
    return [[*row, *[""] * width][:width] for row in rows]


def data_of(session: Session) -> Data:
    files = session.snapshot.project.files
    kept: Data | None = session.scratch.get("data")
    if kept is None or kept.files is not files:
        found = session.reading or look_at(files, earlier=session.snapshot.project.earlier)
        kept = session.scratch["data"] = Data(files, found.survey if isinstance(found, Reading) else found)
    return kept


def editable(session: Session) -> dict[str, Rows]:
    """A copy of the tables, to change and then `store`."""
    tables = data_of(session).tables
    if tables is None:
        raise refusal(
            say("Mend what is listed under “What we read” first. Then everything can be edited here.")
        )
    return {kind: [list(row) for row in rows] for kind, rows in tables.items()}


def as_files(tables: Mapping[str, Rows]) -> list[File]:
    kept = [kind for kind, rows in tables.items() if rows or kind == "lessons"]
    return [csv_file(kind, COLUMNS[kind], tables[kind]) for kind in kept]


def edited_files(session: Session, tables: Mapping[str, Rows]) -> list[File]:
    """The project's files after an edit: the editor's tables, which replace the user's files.

    The user's choices about how to read the original files are already applied in these tables.
    """
    data = data_of(session)
    return as_files(tables) + [file for file in data.files if data.is_own and file[0] == CHOICES_FILE]


def store(session: Session, tables: Mapping[str, Rows], edited: str) -> None:
    session.set_files(edited_files(session, tables), say("edit {table}", table=TABLE_TITLES[edited]))


def with_choices(files: Iterable[File], chosen: Mapping[str, str]) -> list[File]:
    """The files, with these added to the choices that the user has made on the page."""
    by_name = dict(files)
    choices = {row[0]: row[1] for row in _rows(by_name.pop(CHOICES_FILE, b""), 2)} | dict(chosen)
    written = csv_file(CHOICES_FILE.removesuffix(".csv"), COLUMNS["settings"], choices.items())
    return [*by_name.items(), *([written] if choices else [])]


def switch_json(switch: Switch | None) -> object:
    return switch and {"setting": switch.setting, "value": switch.value, "options": switch.options.items()}


def written_names(problem: Problem) -> dict[str, list[tuple[str, str]]]:
    """The names that a row can refer to, by kind, as pairs: (cell text such as `room: 7A`, name)."""
    by_kind = {
        "teachers": {each.name for each in problem.teachers},
        "classes": {each.name for each in problem.classes},
        "lessons": {label for lesson in problem.lessons for label in (lesson.subject, *lesson.tags)},
        "rooms": {each.name for each in problem.rooms},
    }
    taken: set[str] = set()
    spelt = {}
    for kind, names in by_kind.items():
        listed = sorted(names, key=natural)
        spelt[kind] = [
            (f"{PREFIXES[kind]}: {name}" if plain(name) in taken else name, name) for name in listed
        ]
        taken.update(map(plain, names))
    return spelt
