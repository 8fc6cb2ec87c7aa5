"""Numbers, lists and ticks as people type them, and as spreadsheets change them."""

import re
from datetime import date
from functools import lru_cache

from ..text import plural, say
from .notes import CellError
from .words import says

NOT_YES_OR_NO = say("“{text}” is neither yes nor no, and has no effect.")

_NUMBER = re.compile(
    r"'?\+?(\d{1,18}(?:[.,]\d{1,18})?(?:e[+-]?\d\d?)?) ?"
    r"(?:jp|jpl|jtm|jam|sks|periods?|hours?|h|credits?|siswa|orang|students|kursi|seats)?\.?",
    re.IGNORECASE,
)
_YES_MARKS = frozenset("✓✔√☑✅●•ü\uf0fc")  # the last two are a tick in the Wingdings font
_CROSSES = frozenset("xX×✗✘❌☒")  # noqa: RUF001
_MONTHS = "jan feb|peb mar apr may|mei jun jul aug|agu|agt|ags sep oct|okt nov|nop dec|des"
_MONTH = {name: n for n, names in enumerate(_MONTHS.split(), 1) for name in names.split("|")}
_ISO_DATE = re.compile(r"(\d{4})-(\d\d)-(\d\d)(?:[ T]00:00(?::00)?)?")
_SLASH_DATE = re.compile(r"(\d\d?)[/.-](\d\d?)[/.-](\d{4})")
_NAMED_DATE = re.compile(r"(\d\d?)[- ]([a-z]{3})(?:[- ](\d{2,4}))?|([a-z]{3})-(\d\d?)", re.IGNORECASE)
_SPREADSHEET_ERROR = re.compile(r"#(?:REF!|N/A|NAME\?|VALUE!|DIV/0!|NUM!|NULL!|#{2,})|Err:\d{3}")


@lru_cache(maxsize=4096)
def is_nothing(text: str) -> bool:
    """Whether the text is a dash, or a word such as `none`, that means "no value"."""
    if not text or len(text) > 20:
        return False
    return not text.strip("-\u2013\u2014_? ") or text in ("n/a", "N/A", "NaN", "nan") or says(text, "nothing")


def is_formula_error(text: str) -> bool:
    return text.startswith(("#", "Err:")) and bool(_SPREADSHEET_ERROR.fullmatch(text))


@lru_cache(maxsize=4096)
def as_number(text: str) -> float | None:
    found = _NUMBER.fullmatch(text)
    return float(found[1].replace(",", ".")) if found else None


def whole_number(text: str) -> int:
    """Reads a whole number. `1.200` and `1,200` are 1200; `2.000` is ambiguous and raises `CellError`."""
    if text.isascii() and text.isdecimal() and len(text) < 18:
        return int(text)
    grouped = re.fullmatch(r"([1-9]\d{0,2})[., ](\d{3})", text)
    number = as_number(grouped[1] + grouped[2] if grouped else text)
    if number is None or number != int(number) or (grouped and grouped[2] == "000"):
        raise CellError(say("“{text}” is not a whole number. Write one such as 4.", text=text))
    return int(number)


@lru_cache(maxsize=4096)
def tick(text: str) -> str:
    """The kind of mark in a cell: `yes`, `no`, `cross` (which can mean yes or no), or blank for no mark."""
    mark = text.rstrip("\ufe0f")
    if mark in _YES_MARKS:
        return "yes"
    if mark in _CROSSES:
        return "cross"
    word = text.removesuffix(".0")
    return "yes" if says(word, "yes") else "no" if says(word, "no") or is_nothing(text) else ""


@lru_cache(maxsize=4096)
def as_date(text: str) -> tuple[int, int, int] | None:
    """Reads a date that a spreadsheet made from `1-2`: two numbers, in unknown order, and the year."""
    if found := _ISO_DATE.fullmatch(text):
        return int(found[3]), int(found[2]), int(found[1])
    if found := _SLASH_DATE.fullmatch(text):
        return int(found[1]), int(found[2]), int(found[3])
    if (found := _NAMED_DATE.fullmatch(text)) and (month := _MONTH.get((found[2] or found[4]).lower())):
        return int(found[1] or found[5]), month, int(found[3] or 0)
    return None


def items(text: str, separators: str = ",;\n") -> list[str]:
    if not text:
        return []
    pieces = (piece.replace("\n", " ").strip() for piece in re.split(f"[{separators}]", text))
    return list(dict.fromkeys(piece for piece in pieces if piece and not is_nothing(piece)))


def read_split(text: str, periods: int | None) -> tuple[int, ...]:
    """Reads meeting lengths from `3+2`, `2,2,1` or `2x3`, also after Excel made them 2.2 or a date."""
    readings: list[tuple[int, ...]] = []
    if date := as_date(text):
        first, second = sorted(date[:2], reverse=True)
        readings = [(first, second), (first, second, date[2] % 100)]
    elif times := re.fullmatch(r"(\d\d?) ?[x×*] ?(\d\d?)(?: ?jp| ?jam)?", text.lower()):  # noqa: RUF001
        readings = [(int(times[2]),) * int(times[1])]
    elif re.fullmatch(
        r"\d{1,3}(?:[-+,.;:/& ]+\d{1,3})*", bare := re.sub(r"(?i)jp|jam", "", text).strip("=() ")
    ):
        numbers = re.findall(r"\d+", re.sub(r"[.,]0+$", "", re.sub(r"^(\d+[.,]\d)0+$", r"\1", bare)))
        readings = [tuple(map(int, numbers)), tuple(map(int, "".join(numbers)))]
    readings = [split for split in readings if all(split)]
    if not readings:
        raise CellError(
            say("“{text}” is not a split. Write the length of each meeting, such as 3+2.", text=text)
        )
    for split in readings:
        if periods in (None, sum(split)):
            return split
    raise CellError(
        plural(
            "The split “{text}” adds up to {total}, but the lesson has {periods} period. Change one of the "
            "two.",
            "The split “{text}” adds up to {total}, but the lesson has {periods} periods. Change one of the "
            "two.",
            "periods",
            text=text,
            total=sum(readings[0]),
            periods=periods,
        )
    )


_MONTH_NAMES = (
    "jan",
    "feb/peb",
    "mar",
    "apr",
    "may/mei",
    "jun",
    "jul",
    "aug/agu/ags",
    "sep",
    "oct/okt",
    "nov/nop",
    "dec/des",
)


def read_date(text: str) -> date | None:
    """Parses a date such as 2026-07-13, 13/7/2026 or 13 July 2026. Returns None for other text."""
    if named := re.fullmatch(r"(\d\d?)[ -]([a-z]{3})[a-z]*\.?[ -](\d{4})", text.casefold()):
        number = next((n for n, names in enumerate(_MONTH_NAMES, 1) if named[2] in names.split("/")), 0)
        text = f"{named[3]}-{number}-{named[1]}"
    found = re.fullmatch(r"(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})(?:[ T][\d:]+)?", text)
    if not found:
        return None
    first, month, last = map(int, found.groups())
    year, day = (first, last) if first > 31 else (last, first)
    try:
        return date(year, month, day) if 1900 < year < 3000 else None
    except ValueError:
        return None
