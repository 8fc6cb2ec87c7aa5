"""A lesson's class: as written, or from its programme, its semester, a heading or the sheet's name."""

import re
from collections import defaultdict
from functools import lru_cache

from ...text import say
from ..cells import as_date, is_nothing
from ..notes import Notes, some
from ..profile import is_section, is_year, looks_like_class, without_class_word
from ..table import Row, Table
from ..times import ROMAN, is_all
from ..words import meant_by, plain, squashed

_CLASS_FROM_OPTIONS = {
    "combined": say("programme, semester and class"),
    "class": say("the class column alone"),
}


def name_classes(table: Table, rows: list[Row], notes: Notes) -> None:
    headings = {line.row: line.headings for line in table.lines}
    own = [column for column in table.having("class") if column.index >= 0 or column.places]
    has_class = bool(own)
    for row in rows:
        row["days"] = "" if table.has_times else headings[row.index].get("days", "")
        row["class"] = (
            without_class_word(row["class"])
            if row["class"] == table.sheet.stem.strip()
            else row.lines("class")
        )
    _undo_dates(rows, notes)
    if table.having("semester"):
        _spell_out_all(rows)
    yearly = _has_years(table, rows)
    if has_class and not table.having("semester") and all(is_section(row["class"]) for row in rows):
        # Classes A and B, under the heading `Kelas 7` or on a sheet of that name.
        for row in rows:
            year = headings[row.index].get("class") or without_class_word(table.sheet.stem.strip())
            if is_year(year):
                row["semester"], yearly = year, True
    if (
        has_class
        and any(row["semester"] or row["programme"] for row in rows)
        and _needs_more(table, rows, yearly)
    ):
        switch = notes.switch("class_from", _CLASS_FROM_OPTIONS, "combined")
        example = _combined(next(row for row in rows if row["class"]), yearly)
        message = say(
            "The class column alone may not tell classes apart. Classes are named by: {reading}. With "
            "programme and semester, the first is “{example}”.",
            reading=switch.reading,
            example=example,
        )
        notes.guess(message, table.sheet.origin(), switch=switch)
        for row in rows if switch.value == "combined" else []:
            row["class"] = _combined(row, yearly)
    for row in rows:
        if not row["class"] and (row["semester"] or (row["programme"] and not has_class)):
            row["class"] = _combined(row, yearly)
        if yearly and same_year(row["class"], row["semester"]):
            row["semester"] = ""  # a school year, which must not be taken for an odd or even term
    unnamed = not has_class and all(column.index < 0 for column in table.having("semester", "programme"))
    if unnamed and any(row["class"] for row in rows):
        notes.guess(
            say(
                "There is no class column, so the classes come from the headings: {classes}.",
                classes=some(row["class"] for row in rows),
            ),
            table.sheet.origin(),
        )
    elif not any(row["class"] for row in rows) and not table.sheet.is_plain:
        for row in rows:
            row["class"] = "-"


def _spell_out_all(rows: list[Row]) -> None:
    """The section `all` is every section of its programme and semester, together."""
    sections: dict[object, dict[str, None]] = defaultdict(dict)
    for row in rows:
        if is_section(row["class"]):
            sections[row["programme"], row["semester"]][row["class"]] = None
    for row in rows:
        if row["semester"] and is_all(row["class"]):
            row["class"] = "+".join(sections[row["programme"], row["semester"]])


def _has_years(table: Table, rows: list[Row]) -> bool:
    """Whether class names begin with a school year (`X TKJ 1`) rather than a programme (`IF 3 A`)."""
    headers = [column.header for column in table.having("semester")]
    if any({"year", "class"} & set(meant_by(header)) for header in headers):
        return True
    return not table.having("credits") and all(is_year(row["class"]) for row in rows) and not headers


def _needs_more(table: Table, rows: list[Row], yearly: bool) -> bool:
    """Whether the class column alone would give different classes the same name."""
    named = [row for row in rows if row.given("class")]

    def is_part(row: Row) -> bool:
        numbered = yearly and row["class"].isdecimal() and bool(row["semester"])
        return numbered or (is_section(row["class"]) and bool(row["semester"] or row["programme"]))

    same = yearly and all(same_year(row["class"], row["semester"]) for row in named)
    if named and all(map(is_part, named)) and not same:
        # Under our own header a class is as written, unless two programmes or semesters share its name.
        places = {(row["class"], (row["programme"], row["semester"])) for row in named}
        return all(column.header != "class" for column in table.having("class")) or len(places) > len(
            dict(places)
        )
    # `TI-A` in semester 1 is not `TI-A` in semester 3. A name with a number in it already says which.
    terms = {
        (row["class"], row["semester"])
        for row in named
        if is_year(row["semester"]) and not _is_numbered(row["class"])
    }
    if len(terms) > len(dict(terms)):
        return True
    if any(squashed(column.header) == "department" for column in table.having("programme")):
        return False  # in a school this is the subject's department
    # Class 3A of one programme is not class 3A of another.
    seen: dict[str, str] = {}
    return any(
        seen.setdefault(row["class"], plain(row["programme"])) != plain(row["programme"])
        for row in named
        if looks_like_class(row["class"])
        and len(row["class"]) < 7
        and row["programme"]
        and "/" not in row["programme"]
    )


@lru_cache(maxsize=4096)
def _is_numbered(name: str) -> bool:
    return not is_section(name) and bool(re.search(r"\d|\b[IVX]{1,4}(?![A-Za-z]{2})", name))


@lru_cache(maxsize=4096)
def _year(name: str) -> str:
    """The year in a class's name, such as the 7 of `7A`, `VII B` or `Kelas VII`. Blank if there is none."""
    found = re.match(
        r"(?i)(?:[a-z]{3,}\.? (?=[\divx]))?(\d\d?|(?:xi{0,2}|ix|vi{0,3}|iv|i{1,3})(?![a-z]{2}))", name
    )
    return ROMAN.get(found[1].lower(), found[1].lstrip("0")) if found else ""


def same_year(one: str, other: str) -> bool:
    return _year(one) == _year(other) != ""


def _combined(row: Row, yearly: bool) -> str:
    """A class name from programme, semester and class: `IF/SI` in semester 3 is `IF 3 + SI 3`."""
    written = row["programme"].replace(",", "") if len(row["programme"]) > 20 else row["programme"]
    programmes = [name.strip() for name in re.split("[/+]", written) if name.strip()]
    programmes = [name for name in programmes if not is_nothing(name)] or [""]
    semester = re.sub(r"(?i)^(?:semester|smt)\.? ?|\.0$", "", row.given("semester"))
    semesters = [term.strip() for term in re.split("[/+]", semester)]
    written = row["class"]
    if programmes == [""] and not written and not yearly:
        programmes = ["Semester"]
    if yearly and not semester:
        semesters, written = [written], ""
    elif not yearly and _is_numbered(written):
        semesters = [""]
    if len(written) > 2 and squashed(written).startswith(squashed(row["programme"])):
        programmes = [""]
    if max(len(programmes), len(semesters), len(written) // 4) > 20:
        return row["class"] or row["programme"]
    return ", ".join(
        " + ".join(
            " ".join(filter(None, (term, name, part.strip()) if yearly else (name, term, part.strip())))
            for name in programmes
            for term in semesters
            for part in re.split("[+&/]", section)
        )
        for section in re.split("[,;]", written)
    )


def _undo_dates(rows: list[Row], notes: Notes) -> None:
    """Restores class names such as `7-1` that Excel made dates. The part with fewer values is the year."""
    dated = [(row, date) for row in rows if (date := as_date(row["class"]))]
    if dated and not notes.exact:
        days, months = ({date[n] for _, date in dated} for n in (0, 1))
        year = 1 if (len(months), -min(months)) < (len(days), -min(days)) else 0
        for row, date in dated:
            row["class"] = f"{date[year]}-{date[1 - year]}"
        message = say(
            "The spreadsheet has turned class names into dates. They were read as {classes}.",
            classes=some(row["class"] for row, _ in dated),
        )
        notes.guess(message, dated[0][0].origin("class"))
