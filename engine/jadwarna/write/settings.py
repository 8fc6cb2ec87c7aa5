"""How the pages are printed, read from a flat list of texts: the `settings` table or a saved project."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from ..model import Problem
from ..notice import InputError, Notice, refusal
from ..read.cells import read_date
from ..read.times import weekdays_in
from ..text import Message, say
from .time_zones import zone_name

PAPERS = {"A4": (210.0, 297.0), "F4": (215.0, 330.0), "A3": (297.0, 420.0), "Letter": (215.9, 279.4)}
PAGE_KINDS = (
    "master",
    "master-teachers",
    "master-rooms",
    "classes",
    "teachers",
    "rooms",
    "semesters",
    "load",
    "duties",
    "calendar",
)
LARGEST_LOGO = 2_000_000

FindFile = Callable[[str], bytes | None]

_CHOICES: Mapping[str, Mapping[str, object]] = {
    "paper": {"a4": "A4", "f4": "F4", "a3": "A3", "letter": "Letter", "folio": "F4"},
    "orientation": {
        **dict.fromkeys(("landscape", "mendatar", "lanskap"), "landscape"),
        **dict.fromkeys(("portrait", "tegak", "potret"), "portrait"),
    },
    "colour": {
        **dict.fromkeys(("yes", "ya", "true"), True),
        **dict.fromkeys(("no", "tidak", "false"), False),
    },
    "per_sheet": {"1": 1, "2": 2, "4": 4},
    "week_pages": {"auto": "", "split": "split", "each": "each", "gabung": "split", "pisah": "each"},
}
_INDONESIAN_KINDS = (
    "induk",
    "induk-guru",
    "induk-ruang",
    "kelas",
    "guru",
    "ruang",
    "semester",
    "beban",
    "piket",
    "kalender",
)
_KINDS = dict(zip(PAGE_KINDS + _INDONESIAN_KINDS, PAGE_KINDS * 2, strict=True))
_IMAGE_TYPES = {".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg", ".svg": "svg+xml"}


class PrintSettings(NamedTuple):
    title: str = ""  # in place of the problem's own
    school: str = ""
    address: str = ""
    logo: str = ""  # a data: URL
    year: str = ""
    term: str = ""
    sign_place: str = ""
    sign_date: str = ""
    sign_title: str = ""
    sign_name: str = ""
    sign_number: str = ""
    paper: str = "A4"
    orientation: str = "landscape"
    colour: bool = True
    per_sheet: int = 1
    pages: tuple[str, ...] | None = None  # None for the usual set
    pages_for: tuple[str, ...] = ()  # empty for everybody
    term_start: date | None = None
    term_end: date | None = None
    time_zone: str = ""  # blank for the computer's own
    school_days: str = ""  # the weekdays over which numbered days roll; blank for Monday to Friday
    week_pages: str = ""  # in a cycle: "split" cells, a page for "each" week, or blank for whichever suits

    @property
    def millimetres(self) -> tuple[float, float]:
        """The paper's width and height."""
        short, long = PAPERS[self.paper]
        return (long, short) if self.orientation == "landscape" else (short, long)

    @property
    def orientation_name(self) -> Message:
        return say("Landscape") if self.orientation == "landscape" else say("Portrait")


def read_settings(
    problem: Problem, over: Mapping[str, str] | None = None, find_file: FindFile = lambda name: None
) -> tuple[PrintSettings, tuple[Notice, ...]]:
    """The problem's print settings, overridden by `over`, and a warning for each bad value.

    A logo named by its file comes from `find_file`.
    """
    values: dict[str, Any] = {}
    warnings: list[Notice] = []
    for name, written in {**dict(problem.settings), **(over or {})}.items():
        if name in PrintSettings._fields and written.strip():
            try:
                values[name] = _value(name, written.strip(), find_file)
            except InputError as error:
                warnings += error.problems
    if "pages_for" in values:
        values["pages_for"], strangers = _known_names(problem, values["pages_for"])
        if strangers:
            said = say("Pages were asked for {names}, but no class, teacher or room is called so.")
            warnings.append(Notice(said(names=strangers), tuple(strangers)))
    return PrintSettings(**values), tuple(warnings)


def _value(name: str, text: str, find_file: FindFile) -> object:
    if name in _CHOICES:
        return _choice(name, text, _CHOICES[name])
    if name == "pages":
        return tuple(_choice(name, word, _KINDS) for word in re.findall(r"[^\s,;]+", text) if word != "none")
    if name == "logo":
        return _logo(text, find_file)
    if name == "time_zone":
        return zone_name(text)
    if name == "school_days" and not weekdays_in(text):
        raise refusal(
            say(
                "The setting school_days should be weekdays such as Monday-Saturday, not “{value}”.",
                value=text,
            )
        )
    if name in ("term_start", "term_end"):
        day = read_date(text)
        if day is None:
            raise refusal(
                say(
                    "The setting {setting} should be a date such as 2026-07-13, not “{value}”.",
                    setting=name,
                    value=text,
                )
            )
        return day
    return text


def _known_names(problem: Problem, text: str) -> tuple[tuple[str, ...], list[str]]:
    """The classes, teachers and rooms that are named, and the names that are none of these."""
    names = [each.name for listed in (problem.classes, problem.teachers, problem.rooms) for each in listed]
    spellings = {name.strip().casefold(): name for name in names} | {name: name for name in names}
    # A name on a line of its own may contain a semicolon.
    lines = ([line] if line.strip().casefold() in spellings else line.split(";") for line in text.split("\n"))
    found = {
        who.strip(): spellings.get(who) or spellings.get(who.strip().casefold())
        for line in lines
        for who in line
        if who.strip()
    }
    return tuple(filter(None, found.values())), [who for who, name in found.items() if name is None]


def _choice(name: str, text: str, choices: Mapping[str, object]) -> object:
    if text.lower() not in choices:
        raise refusal(
            say(
                "The setting {setting} cannot be “{value}”, so it was left out. It can be: {choices}.",
                setting=name,
                value=text,
                choices=", ".join(choices),
            )
        )
    return choices[text.lower()]


def _logo(text: str, find_file: FindFile) -> str:
    """The logo as a data: URL, so that a page fetches nothing. A file name must have no folder."""
    if re.fullmatch(r"data:image/(png|jpeg|svg\+xml);base64,[A-Za-z0-9+/]+=*", text):
        return text
    image_type = _IMAGE_TYPES.get(Path(text).suffix.lower())
    is_bare = Path(text).name == text and len(text.encode()) < 200
    if image_type and is_bare and (data := find_file(text)) and len(data) <= LARGEST_LOGO:
        import base64

        return f"data:image/{image_type};base64,{base64.b64encode(data).decode()}"
    raise refusal(
        say(
            "The logo “{value}” was left out. It must be a PNG, JPEG or SVG file of at most 2 MB, "
            "beside the tables.",
            value=text[:60],
        )
    )
