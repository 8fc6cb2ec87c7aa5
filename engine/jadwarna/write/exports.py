"""The files that a timetable can be saved as, by the names that `solve --export` takes."""

from collections.abc import Collection, Iterable
from contextlib import suppress
from os import PathLike
from pathlib import Path

from ..model import Problem, Timetable
from ..notice import Notice
from ..text import say
from .calendar_history import HISTORY_FILE, History
from .printout import Printout
from .settings import LARGEST_LOGO, PrintSettings, read_settings
from .time_zones import find_zone
from .timetable_csv import timetable_csv

EXPORTS = ("csv", "html", "xlsx", "ics", "phone", "fet")


def prepare_exports(
    names: Collection[str], problem: Problem, inputs: Iterable[str | PathLike[str]] = ()
) -> tuple[PrintSettings, tuple[Notice, ...]]:
    """The problem's print settings, and warnings about them and the exports.

    A logo is looked for beside `inputs`. Raises InputError now if one of these exports would,
    so that nobody waits for a search first.
    """
    folders = [path if path.is_dir() else path.parent for path in map(Path, inputs)]

    def find_file(name: str) -> bytes | None:
        for folder in folders:
            with suppress(OSError, ValueError), (folder / name).open("rb") as file:
                return file.read(LARGEST_LOGO + 1)
        return None

    settings, warnings = read_settings(problem, find_file=find_file)
    if "ics" in names:
        from .calendars import calendar_notices, term_dates

        zone = find_zone(settings.time_zone, *term_dates(problem, settings))
        warnings += tuple(calendar_notices(problem, settings))
        if not settings.time_zone:
            said = say(
                "The calendars are in this computer's time zone, {zone}. If the school is in "
                "another, set time_zone."
            )
            warnings += (Notice(said(zone=zone.name)),)
    return settings, warnings + left_out(names, problem)


def left_out(names: Collection[str], problem: Problem) -> tuple[Notice, ...]:
    """A notice for each rule that these exports cannot express."""
    if "fet" not in names:
        return ()
    from .fet import fet_file

    return fet_file(problem)[1]


def output_files(
    names: Iterable[str], printout: Printout, before: Timetable | None = None, history: History | None = None
) -> dict[str, bytes]:
    """The files of these exports, by their paths.

    With `before`, changes.html lists what has changed.
    The calendars update those of `history`, or else those of `before`.
    """
    earlier = None if before is None else Printout(printout.problem, before, printout.lang, printout.settings)
    files: dict[str, bytes] = {}
    for name in dict.fromkeys(names):
        files |= export_files(name, printout, history, earlier)
    if earlier:
        from .changes import changes_sheets
        from .pages import sheets_html

        sheets = changes_sheets(earlier, printout)
        files["changes.html"] = sheets_html(printout, sheets).encode()
    return files


def export_files(
    name: str, printout: Printout, history: History | None = None, before: Printout | None = None
) -> dict[str, bytes]:
    """The files of one export, by their paths. Each writer is imported only when it is asked for."""
    if name != "html" and printout.settings.pages_for:
        printout = printout.for_everybody()
    match name:
        case "csv":
            return {"timetable.csv": timetable_csv(printout.problem, printout.timetable).encode()}
        case "html":
            from .pages import lay_out, sheets_html

            return {"timetable.html": sheets_html(printout, lay_out(printout)).encode()}
        case "xlsx":
            from .workbook import workbook_bytes

            return {"timetable.xlsx": workbook_bytes(printout)}
        case "ics":
            from .calendars import calendars

            made = calendars(printout, history, before and before.for_everybody())
            files = {f"calendars/{path}": text.encode() for path, text in made.files.items()}
            return files | {HISTORY_FILE: made.history.text().encode()}
        case "phone":
            from .phone import phone_html

            return {"timetable-phone.html": phone_html(printout).encode()}
        case "fet":
            from .fet import fet_file

            return {"timetable.fet": fet_file(printout.problem, printout.timetable)[0].encode()}
    raise ValueError(f"no export is called {name!r}; there are {', '.join(EXPORTS)}")
