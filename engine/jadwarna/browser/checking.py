"""Calls that open a timetable made by hand or elsewhere."""

from collections.abc import Sequence
from contextlib import suppress

from ..check import check
from ..model import Problem, Timetable
from ..notice import InputError, refusal
from ..project import File, Project
from ..project.placements import record
from ..read import look_at, read_files
from ..read.schedule import read_alone
from ..read.tidy import tidy_files, tidy_tables
from ..read.timetable import has_load_too, read_timetable
from ..text import say
from .calls import decode_files, method
from .session import OUT_OF_DATE, Session


def _timetable_among(files: Sequence[File]) -> File | None:
    for file in files:
        with suppress(InputError):
            if any(table.is_timetable for table in look_at([file]).tables):
                return file
    return None


@method
def open_new(session: Session, files: list[dict[str, str]]) -> None:
    """Opens a new project from a timetable file and any tables that come with it."""
    given = decode_files(files)
    _open(session, given, *(_timetable_among(given) or given[0]))


def _open(session: Session, given: Sequence[File], name: str, data: bytes) -> None:
    others = [file for file in given if file[1] != data]
    if has_load_too(name, data):
        others = list(given)
    if alone := read_alone(others, name, data):
        reading, timetable = alone
        others = tidy_files(tidy_tables(reading))
    else:
        reading = read_files(others)
        timetable = read_timetable(reading.problem, name, data)
    session.open_project(Project(tuple(others), placements=record(reading.problem, timetable)))
    _note_losses(session, reading.problem, timetable)


@method
def open_here(session: Session, files: list[dict[str, str]]) -> None:
    """Opens a timetable file for the lessons of the current project."""
    _show(session, decode_files(files)[0])


@method
def open_own(session: Session, name: str) -> None:
    """Opens a timetable that is one of the project's own files."""
    file = next((file for file in session.snapshot.project.files if file[0] == name), None)
    if file is None:
        raise refusal(OUT_OF_DATE)
    tables = session.reading.tables if session.reading else ()
    if any(table.kind == "lessons" and table.is_timetable and table.sheet.file == name for table in tables):
        _open(session, session.snapshot.project.files, *file)  # the week comes from it too
    else:
        _show(session, file)


def _show(session: Session, file: File) -> None:
    timetable = read_timetable(session.problem, *file)
    session.set_timetable(timetable, say("opening a timetable"), pins=())
    _note_losses(session, session.problem, timetable)


def _note_losses(session: Session, problem: Problem, written: Timetable) -> None:
    """Stores the hard violations that only the file has, such as a wrong length that opening corrected."""
    shown = session.result.verdict.violations if session.result else ()
    told = {violation.text() for violation in shown if violation.hard}
    lost = [one for one in check(problem, written).violations if one.hard and one.text() not in told]
    session.scratch["as written"] = session.snapshot.project.placements, lost
