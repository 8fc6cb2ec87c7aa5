"""The printable pages, as one self-contained HTML file."""

from collections.abc import Sequence

from ..check import Verdict
from ..model import Problem, Timetable
from ..text import Language, say
from .audience import AUDIENCES, Audience
from .calendar_lists import calendar_lists
from .colours import subject_colours
from .duty_lists import duty_lists
from .frame import Frame, PaperSheet, note_sheet
from .lists import list_sheets, load_list, missing_list, semester_list, unattended_list
from .master_pages import master_sheets
from .printout import Printout
from .settings import PAGE_KINDS, PrintSettings
from .table_html import TableDrawer
from .templates import render
from .week_pages import WeekPages

MASTERS: dict[str, Audience] = {"master": "classes", "master-teachers": "teachers", "master-rooms": "rooms"}
_WIDEST_MASTER = 60  # columns; a wider one is no overview, and is printed only when asked for


def timetable_html(
    problem: Problem,
    timetable: Timetable,
    lang: Language = "en",
    settings: PrintSettings | None = None,
    *,
    verdict: Verdict | None = None,
) -> str:
    """The printable pages as HTML, with the hard violations in `verdict`. Default settings: the problem's."""
    printout = Printout(problem, timetable, lang, settings, verdict)
    return sheets_html(printout, lay_out(printout))


def occasional_kinds(problem: Problem) -> list[str]:
    """The kinds of page that most schools have nothing for, and this one has."""
    return ["duties"] * any(lesson.duty for lesson in problem.lessons) + ["calendar"] * bool(problem.calendar)


def page_kinds(printout: Printout) -> tuple[str, ...]:
    """The chosen kinds of page. By default: everybody's own page, and the overviews that suit the school."""
    chosen = printout.settings.pages
    if chosen is None:
        names = set(printout.settings.pages_for)
        chosen = tuple(who for who in AUDIENCES if names and names.intersection(printout.everybody(who)))
        overviews = ["semesters", "master-rooms"] if printout.department else ["master"]
        if len(printout.audience(MASTERS[overviews[-1]])) > _WIDEST_MASTER:
            overviews.pop()
        chosen = chosen or (*overviews, *AUDIENCES, "load", *occasional_kinds(printout.problem))
    return tuple(kind for kind in PAGE_KINDS if kind in chosen)


def lay_out(printout: Printout) -> list[PaperSheet]:
    """Lays out the chosen pages. If the timetable has a warning, the list of what is missing is first."""
    sheets = list_sheets(printout, missing_list(printout)) if printout.warning else []
    weeks = WeekPages(printout, printout.settings.per_sheet)
    for kind in page_kinds(printout):
        if kind in MASTERS:
            sheets += master_sheets(printout, MASTERS[kind])
        elif kind in AUDIENCES:
            sheets += weeks.sheets(kind, printout.audience(kind))
        elif kind in ("duties", "calendar"):
            for listing in (duty_lists if kind == "duties" else calendar_lists)(printout):
                sheets += list_sheets(printout, listing)
        else:
            sheets += list_sheets(printout, (load_list if kind == "load" else semester_list)(printout))
    if "classes" in page_kinds(printout) and not printout.settings.pages_for:
        sheets += list_sheets(printout, unattended_list(printout))
    return sheets or [note_sheet("none", "", printout(say("There are no lessons on the chosen pages.")))]


def paper_advice(printout: Printout) -> str:
    """Advice on the paper to choose, for a browser that ignores the paper size set by the page."""
    settings = printout.settings
    return printout(
        say(
            "Safari may not set the paper by itself. In the print window, choose {paper} and {orientation}.",
            paper=settings.paper,
            orientation=settings.orientation_name,
        )
    )


def sheets_html(printout: Printout, sheets: Sequence[PaperSheet], *, with_advice: bool = True) -> str:
    colours = subject_colours(printout.problem)
    return render(
        "pages.html",
        printout=printout,
        settings=printout.settings,
        sheets=sheets,
        advice=paper_advice(printout) if with_advice else "",
        frames={share: Frame(printout, share) for share in (1, 2, 4)},
        fills=[colour.fill for colour in colours.values()] if printout.settings.colour else [],
        draw=TableDrawer(colours),
    )
