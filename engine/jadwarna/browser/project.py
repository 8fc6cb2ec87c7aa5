"""Calls about the project as a whole: opening it, its history and its language."""

import importlib

from ..notice import InputError
from ..project import SUFFIX, Project, is_project_file
from ..project.file import load_project
from .calls import decode_files, method
from .session import DID_OPEN, Session


@method
def open_files(session: Session, files: list[dict[str, str]]) -> None:
    """Opens a new project. Tables that are not understood open too, for the user to explain or correct."""
    from ..read import look_at

    given = decode_files(files)
    try:
        session.open_files(given)
    except InputError:
        if any(is_project_file(*file) for file in given) or not look_at(given).tables:
            raise
        session.open_project(Project(tuple(given)))


@method
def resume(session: Session, saved: str) -> None:
    """Carry on from the project that the browser kept."""
    session.commit(load_project(f"autosave{SUFFIX}", saved.encode()), DID_OPEN)
    session.forget_history()


@method
def close(session: Session) -> None:
    session.now = None
    session.scratch.clear()
    session.forget_history()


@method
def undo(session: Session) -> None:
    session.undo()


@method
def redo(session: Session) -> None:
    session.redo()


@method
def set_language(session: Session, lang: str) -> None:
    session.lang = lang
    session.revision += 1


@method
def warm_up(session: Session) -> None:
    """Imports the reader and the solver in advance, while the user is still choosing a file."""
    for module in ("..read", ".solving", ".board", ".moving"):
        importlib.import_module(module, __package__)
