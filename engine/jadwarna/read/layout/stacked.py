"""Splits a row that holds several lessons, written as matching lists in its cells."""

import re

from ..cells import as_number
from ..profile import looks_like_class
from ..table import Row

_CLASS_AND_PERIODS = re.compile(
    r" ?([^,;\n():=]+?) ?(?:\(|(?<!^\d)(?<!^\d\d)[:=] ?)(\d\d?)(?: ?jp| ?jam)?\)? ?(?:[,;\n]|$)",
    re.IGNORECASE,
)
_PRODUCT = re.compile(r"(\d\d?) ?(?:jp|jam|kelas|kls)? ?[x×*] ?(\d\d?) ?(?:jp|jam|kelas|kls)?(?: ?= ?\d+.*)?")  # noqa: RUF001


def holds_periods(text: str) -> bool:
    """Whether a list of classes or subjects gives the periods of each, as in `7A (5), 7B (4)`."""
    return len(text) < 1000 and any(mark in text for mark in "(:=") and not _CLASS_AND_PERIODS.sub("", text)


def unstack(row: Row, classes: list[str]) -> list[Row]:
    """Splits a row into one row for each lesson. `classes` are the classes listed in its class cell."""
    text, periods = row.lines("class"), row.lines("periods")
    for field in ("class", "subject"):
        pairs = _CLASS_AND_PERIODS.findall(row.lines(field)) if holds_periods(row.lines(field)) else []
        is_numbered = len(pairs) == 1 and periods and not looks_like_class(pairs[0][0])  # class 2 of a year
        if (
            pairs
            and not (row["credits"] or is_numbered)
            and (not periods or as_number(periods) == sum(int(n) for _, n in pairs))
        ):
            return [row.copy(**{field: name, "periods": number}) for name, number in pairs]
    if len(classes) < 2 or (as_number(periods) is not None and not re.fullmatch(r"\d[.,]\d", periods)):
        return [row]
    numbers = re.split(r" ?[\n,;./] ?", periods)
    lines = text.split("\n")
    if len(numbers) == len(lines) > 1 and all(as_number(number) is not None for number in numbers):
        stacked = {name: cell.split("\n") for name, cell in row.cells.items() if name != "teacher"}
        stacked = {name: cells for name, cells in stacked.items() if len(cells) == len(lines)}
        stacked["periods"] = numbers
        return [row.copy(**{name: cells[n] for name, cells in stacked.items()}) for n in range(len(lines))]
    if product := _PRODUCT.fullmatch(periods.lower()):
        factors = [product[1], product[2]]
        if str(len(classes)) in factors:
            factors.remove(str(len(classes)))
            numbers = factors * len(classes)
    if len(numbers) == len(classes) and all(number.isdecimal() and int(number[:3]) for number in numbers):
        return [row.copy(**{"class": name, "periods": n}) for name, n in zip(classes, numbers, strict=True)]
    return [row]
