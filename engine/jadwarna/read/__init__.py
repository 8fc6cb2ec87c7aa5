"""Reads input files into a problem. The table readers are imported only when there are tables."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ..model import Origin
from ..notice import InputError, refusal
from ..project import File, Project
from ..text import say
from . import limits
from .notes import FILE_SET_ASIDE, Guess, Notes
from .paths import ZIP_MARKS, load_files
from .reading import Reading, with_guesses

if TYPE_CHECKING:
    from .survey import Survey

__all__ = ["File", "Reading", "read_files", "read_paths", "read_text", "whole_school_kind"]

_BEFORE_XML = b"\xef\xbb\xbf \t\r\n"
_NOT_DATA = (
    ".json",
    ".html",
    ".htm",
    ".md",
    ".pdf",
    ".png",
    ".jpg",
    ".jpeg",
    ".svg",
    ".ics",
    ".docx",
    ".sol",
)


def read_paths(paths: Iterable[str | os.PathLike[str]]) -> Reading:
    """Reads any mix of files and folders. Raises `InputError` with everything that is wrong."""
    return read_files(load_files(paths))


def read_text(**tables: str) -> Reading:
    """Reads CSV text given under the tables' names, as in `read_text(lessons=..., week=...)`."""
    return read_files((f"{name}.csv", text.encode()) for name, text in tables.items())


def read_files(files: Iterable[File], *, replacing: Sequence[str] = (), earlier: bool = False) -> Reading:
    """Reads (name, content) pairs. Raises `InputError` with everything that is wrong.

    A table in one of the files named in `replacing` replaces the other tables of its kind.
    `earlier` says that the files are those of a project that the first release saved.
    """
    found = look_at(list(files), replacing, earlier=earlier)
    if isinstance(found, Reading):
        return found
    if found.problem is None:
        raise InputError(found.problems)
    return with_guesses(Reading(found.problem, survey=found), found.guesses)


def look_at(
    files: Sequence[File], replacing: Sequence[str] = (), *, earlier: bool = False
) -> Reading | Survey:
    """Reads files: tables give a `Survey` with any faults; a whole school's file gives a `Reading`."""
    notes = Notes(earlier=earlier)
    if len(files) != 1 or not whole_school_kind(*files[0]):
        files = _data_files(files, notes)
    whole = [file for file in files if whole_school_kind(*file)]
    if not whole:
        from .survey import survey

        return survey(files, notes, replacing)
    if len(whole) > 1:
        notes.fault(
            say(
                "Each of these describes a whole school: {files}. Open one at a time.",
                files=[name for name, _ in whole[:10]],
            ),
            None,
        )
    notes.raise_faults()
    return _read_whole_school(*whole[0], [file for file in files if file not in whole], notes)


def read_project_files(project: Project, answers: Sequence[File] = ()) -> Reading:
    """Reads the files saved in a project, without applying the project's changes."""
    from .saved import as_saved

    return as_saved(project, lambda files: read_files([*files, *answers], earlier=project.earlier))


def _data_files(files: Sequence[File], notes: Notes) -> list[File]:
    """The files to read: archives are unpacked, and duplicates, reports and images are left out."""
    if len(files) > limits.FILES:
        raise refusal(limits.TOO_MANY_FILES)
    unpacked: list[File] = []
    for name, data in files:
        try:
            limits.check_file_size(name, len(data))
            if data.startswith(ZIP_MARKS):
                from .formats.archive import unpack

                unpacked += unpack(name, data, notes)
            elif name.lower().endswith(".col"):
                notes.fault(
                    say(
                        "This is a graph, not a school's data. Open it with `jadwarna colour`, or under How "
                        "it works."
                    ),
                    Origin(name),
                )
            elif len(files) > 1 and name.lower().endswith(_NOT_DATA) and not whole_school_kind(name, data):
                notes.guess(FILE_SET_ASIDE, Origin(name))
            else:
                unpacked.append((name, data))
        except InputError as error:
            notes.problems += error.problems
    first_with: dict[bytes, str] = {}
    kept = []
    for name, data in unpacked:
        if data in first_with and data:
            notes.guess(
                say("This is a copy of {other} and was not read twice.", other=first_with[data]), Origin(name)
            )
        else:
            kept.append((name, data))
        first_with.setdefault(data, name)
    return kept


def whole_school_kind(name: str, data: bytes) -> str:
    """The kind of a file that holds a whole school: `project`, `fet`, `xhstt` or `ctt`, or else blank."""
    name, head = name.lower(), data[:300]
    if name.endswith(".jadwarna") or b'"format": "jadwarna"' in head:
        return "project"
    if name.endswith(".fet") or (b"<fet" in head and head.lstrip(_BEFORE_XML).startswith(b"<")):
        return "fet"
    if b"<HighSchoolTimetableArchive" in data[:5000] and head.lstrip(_BEFORE_XML).startswith(b"<"):
        return "xhstt"
    return "ctt" if name.endswith(".ctt") else ""


def _read_whole_school(name: str, data: bytes, others: list[File], notes: Notes) -> Reading:
    """Reads a whole school's file. Of the `others`, only files of answers to questions are used."""
    limits.check_file_size(name, len(data))
    answers = []
    if others:
        from .survey import take_answers

        answers = take_answers(others, notes)
    for other, _ in (file for file in others if file not in answers):
        notes.ask_unused(
            other,
            say("This file was not used, because {other} describes the whole school.", other=name),
            Origin(other),
        )
    kind = whole_school_kind(name, data)
    if kind == "project":
        reading = _read_project(name, data, answers)
        return with_guesses(reading, notes.guesses)
    if kind == "fet":
        from .fet import read_fet

        problem = read_fet(name, data, notes)
    elif kind == "xhstt":
        from .xhstt import read_xhstt

        problem = read_xhstt(name, data, notes)
    else:
        from .ctt import read_ctt

        problem = read_ctt(name, data, notes)
    notes.raise_faults()
    limits.check_problem(problem, name)
    return with_guesses(Reading(problem), notes.guesses)


def _read_project(name: str, data: bytes, answers: Sequence[File]) -> Reading:
    from ..changes import replay
    from ..project.file import load_project

    project = load_project(name, data)
    reading = read_project_files(project, answers)
    problem, skipped = replay(reading.problem, project.changes)
    printing = project.settings.get("print")
    if isinstance(printing, dict):
        saved = {name: value for name, value in printing.items() if isinstance(value, str)}
        problem = replace(problem, settings=tuple((dict(problem.settings) | saved).items()))
    # Once it has been changed, the problem is no longer what its tables say.
    return Reading(
        problem, (*reading.guesses, *map(Guess, skipped)), None if project.changes else reading.survey
    )
