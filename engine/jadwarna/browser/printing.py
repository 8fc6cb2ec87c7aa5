"""Calls for the print screen. Its settings are saved with the project and override the `settings` table."""

import io
import zipfile
from collections.abc import Mapping
from pathlib import PurePosixPath

from ..notice import Notice
from ..read.cells import read_date
from ..text import plural, say
from ..write.audience import AUDIENCES, Audience
from ..write.calendar_history import read_history
from ..write.calendars import calendar_notices, calendars, week_problems
from ..write.exports import export_files, left_out
from ..write.file_names import file_name
from ..write.frame import PaperSheet
from ..write.master_pages import better_paper
from ..write.pages import lay_out, occasional_kinds, page_kinds, paper_advice, sheets_html
from ..write.printout import Printout
from ..write.settings import PAPERS, PrintSettings, read_settings
from ..write.time_zones import INDONESIAN_ZONES, Zone
from .calls import method
from .session import Session

_PHONE = say("Page for phones")
_ICS = say("Calendars")

Texts = Mapping[str, str]


@method
def options(session: Session) -> object:
    """The settings as the form shows them, and what there is to choose from."""
    printout = _printout(session)
    settings, warnings = _settings(session)
    everybody = printout.for_everybody()
    signed = read_date(settings.sign_date)
    values = {
        **{name: str(value or "") for name, value in settings._asdict().items()},
        "title": settings.title or session.problem.title,
        "sign_date": str(signed or settings.sign_date),
        "colour": "yes" if settings.colour else "no",
        "pages": " ".join(page_kinds(printout)),
        "pages_for": "\n".join(settings.pages_for),
    }
    return {
        "values": values,
        "papers": {name: name for name in PAPERS} | {"F4": "F4 / Folio"},
        "names": {who: _choosable(everybody, who) for who in AUDIENCES},
        "occasional": occasional_kinds(session.problem),
        "hasCycle": bool(session.problem.week.cycle),
        "zones": INDONESIAN_ZONES,
        "warnings": warnings,
        "calendarProblems": week_problems(session.problem.week),
        "advice": _advice(printout),
        "hasChanges": _published(session, settings) is not None,
    }


@method
def change(session: Session, values: Texts) -> None:
    project = session.snapshot.project.with_setting("print", {**_saved(session), **values})
    session.commit(project, say("change print settings"))


@method
def preview(session: Session, sheet: int = 0, draft: Texts | None = None, changes: bool = False) -> object:
    """One sheet, and the titles of all. `draft` holds settings that are still being typed."""
    printout = _printout(session, draft)
    sheets = _sheets(session, printout, changes)
    shown = max(0, min(sheet, len(sheets) - 1))
    return {
        "html": sheets_html(printout, sheets[shown : shown + 1], with_advice=False),
        "sheet": shown,
        "titles": [", ".join(page.title for page in each.pages) for each in sheets],
        "kinds": [each.pages[0].kind for each in sheets],
        "enlarged": any(
            each.share < printout.settings.per_sheet for each in sheets if each.pages[0].kind in AUDIENCES
        ),
        "paperAdvice": paper_advice(printout),
        "millimetres": printout.settings.millimetres,
    }


@method
def document(session: Session, draft: Texts | None = None, changes: bool = False) -> str:
    printout = _printout(session, draft)
    return sheets_html(printout, _sheets(session, printout, changes))


@method
def export(session: Session, name: str) -> object:
    """One file to download, named after the school."""
    printout = _printout(session)
    stem = file_name(printout.school)
    ((path, data),) = export_files(name, printout).items()
    if name == "phone":
        stem = f"{stem} - {printout(_PHONE)}"
    # Without this mark Excel reads a CSV file in a legacy encoding.
    mark = "\ufeff".encode() if name == "csv" else b""
    return {
        "name": stem + PurePosixPath(path).suffix,
        "data": mark + data,
        "leftOut": left_out([name], printout.problem),
    }


@method
def export_calendars(session: Session, zone: str, offsets: list[tuple[int, int]]) -> object:
    """A zip of the calendars, in a zone whose offsets the browser has worked out."""
    printout = _printout(session).for_everybody()
    history = read_history(session.snapshot.project.settings.get("calendars"))
    made = calendars(printout, history, zone=Zone(zone, offsets))
    session.remember("calendars", made.history.text())
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as packed:
        for path, text in made.files.items():
            packed.writestr(path, text)
    return {
        "name": f"{file_name(printout.school)} - {printout(_ICS)}.zip",
        "data": archive.getvalue(),
        "leftOut": calendar_notices(printout.problem, printout.settings),
    }


def _saved(session: Session) -> dict[str, str]:
    saved = session.snapshot.project.settings.get("print")
    if not isinstance(saved, dict):
        return {}
    return {name: value for name, value in saved.items() if isinstance(value, str)}


def _settings(session: Session, draft: Texts | None = None) -> tuple[PrintSettings, tuple[Notice, ...]]:
    files = {PurePosixPath(name).name: data for name, data in session.snapshot.project.files}
    return read_settings(session.problem, {**_saved(session), **(draft or {})}, files.get)


def _printout(session: Session, draft: Texts | None = None) -> Printout:
    timetable = session.require_timetable()
    verdict = session.result.verdict if session.result else None
    return Printout(session.problem, timetable, session.lang, _settings(session, draft)[0], verdict)


def _advice(printout: Printout) -> object:
    """Other paper that would hold the master sheet better."""
    better = better_paper(printout) if "master" in page_kinds(printout) else None
    if better is None:
        return None
    settings, sheets = better
    paper = f"{settings.paper} {printout(settings.orientation_name).lower()}"
    return {
        "text": plural(
            "On {paper}, the master sheet fits on {n} sheet.",
            "On {paper}, the master sheet fits on {n} sheets.",
            paper=paper,
            n=sheets,
        ),
        "label": say("Use {paper}", paper=paper),
        "values": {"paper": settings.paper, "orientation": settings.orientation},
    }


def _choosable(printout: Printout, who: Audience) -> list[str]:
    """The names that can be chosen for printing: those with a page by default, then the other classes."""
    usual = printout.audience(who)
    others = [name for name in printout.everybody(who) if name not in usual] if who == "classes" else []
    return [*usual, *others]


def _published(session: Session, settings: PrintSettings) -> Printout | None:
    published = session.snapshot.published
    if published is None or published.problem is None or published.timetable is None:
        return None
    return Printout(published.problem, published.timetable, session.lang, settings)


def _sheets(session: Session, printout: Printout, changes: bool) -> list[PaperSheet]:
    published = _published(session, printout.settings) if changes else None
    if published is None:
        return lay_out(printout)
    from ..write.changes import changes_sheets

    return changes_sheets(published, printout)
