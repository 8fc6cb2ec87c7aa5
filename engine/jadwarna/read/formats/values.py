"""A workbook's numbers, times and texts, as the text of a cell."""

import datetime
import re
from collections.abc import Sequence
from functools import lru_cache

from ..sheet import Place, Sheet, clean
from ..times import clock_text

HINT_AUTHOR = "Jadwarna"  # the author of the comments in the workbooks that we write

TextRun = tuple[str, bool]  # a piece of a cell's text, and whether it is struck through

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_WORDS = r'(?:"[^"]*"|\\.|[-() ])*'
_NO_MARK = re.compile(r'("[^"]*"|\\.)|\[[^\]]*\]|[_*].|;.*')  # colours, padding, and other signs' sections
_NUMBER_FORMAT = re.compile(rf"({_WORDS})(?:General|[#,]*(0*)(?:\.(0*)#*)?)({_WORDS})", re.IGNORECASE)
_SHOWN_NUMBER = re.compile(r"(\D*)(\d+)(?:[.,](\d+))?(\D*)")


def escaped(text: str) -> str:
    """Text to write in an Excel cell, where `_x0041_` would otherwise stand for A."""
    return re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text)


def unescaped(text: str) -> str:
    """Excel's text, with each `_x000D_` as the character that it stands for."""
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "ignore")


def put_runs(sheet: Sheet, place: Place, runs: Sequence[TextRun]) -> None:
    if text := clean("".join(piece for piece, _ in runs)):
        sheet.put(*place, text)
        if any(struck and piece.strip() for piece, struck in runs):
            sheet.looks.struck[place] = remainder(runs)


def remainder(runs: Sequence[TextRun]) -> str:
    """The text that is not struck through, without the marks that joined it to the rest."""
    return clean("".join(piece for piece, struck in runs if not struck)).strip(" \n,;/+|&")


def put_value(sheet: Sheet, place: Place, value: object, struck: bool, number_format: str = "") -> None:
    text = str(value) if type(value) is int else cell_text(value)
    if not text:
        return
    sheet.put(*place, text)
    if struck:
        sheet.looks.struck[place] = ""
    if type(value) is not int and (seconds := _seconds(value)) is not None:
        sheet.note_former(place, clock_text(round(seconds / 60)))
    elif isinstance(value, datetime.datetime):
        sheet.note_former(place, cell_text(value.replace(microsecond=0)))
    elif number_format and (parts := _parts(number_format)) and type(value) in (int, float):
        before, digits, decimals, after = parts
        whole, _, fraction = text.partition(".")
        note_shown(sheet, place, f"{before}{whole.zfill(digits)}.{fraction.ljust(decimals or 1, '0')}{after}")


def note_shown(sheet: Sheet, place: Place, shown: str) -> None:
    """Records a number's formatted text, unless the format rounds or scales it. 4.00 counts as plain 4."""
    text = sheet.cell(*place)
    if shown != text and (found := _SHOWN_NUMBER.fullmatch(shown)):
        before, whole, fraction, after = found.groups("")
        number = f"{whole}.{fraction}" if fraction.strip("0") else whole
        if cell_text(float(number)) == text != (name := clean(before + number + after)):
            sheet.looks.shown[place] = name


@lru_cache(maxsize=256)
def _parts(number_format: str) -> tuple[str, int, int, str] | None:
    """A number format's prefix, minimum digits, decimals and suffix. None if it is plain or unknown."""
    found = _NUMBER_FORMAT.fullmatch(_NO_MARK.sub(lambda mark: mark[1] or "", number_format[:255]))
    if not found:
        return None
    before, digits, decimals, after = (re.sub(r'"|\\(.)', r"\1", part) for part in found.groups(""))
    plain = len(digits) < 2 and len(decimals) < 2 and not (before + after).strip()
    return None if plain else (before, len(digits), len(decimals), after)


def cell_text(value: object) -> str:
    """A cell's value as text: 3 and not 3.0, times as 07:30, dates as 2025-02-01."""
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, float):
        return f"{value:.12g}"
    if (seconds := _seconds(value)) is not None:
        return clock_text(round(seconds) // 60)  # a spreadsheet rounds to the second, then leaves seconds off
    if isinstance(value, datetime.datetime):
        moment = value + datetime.timedelta(seconds=value.microsecond >= 500_000 and value.year < 9999)
        return f"{moment:%Y-%m-%d %H:%M}".removesuffix(" 00:00")
    return clean(str(value))


def _seconds(value: object) -> float | None:
    """A duration or time of day in seconds, else None. A date up to 1904 counts as a time of day."""
    if isinstance(value, datetime.datetime) and value.year <= 1904:
        value = value.time()
    if isinstance(value, datetime.time):
        return value.hour * 3600 + value.minute * 60 + value.second + value.microsecond / 1e6
    return value.total_seconds() if isinstance(value, datetime.timedelta) else None
