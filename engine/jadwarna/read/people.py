"""People's names: their titles, degrees and staff numbers, and several people in one cell."""

import re
from collections.abc import Container
from functools import lru_cache
from typing import NamedTuple

from .words import plain, says, squashed

_STAFF_NUMBER = re.compile(
    r"[ /(,-]{0,4}\b(?:NIP|NIPPPK|NI PPPK|NIY|NIK|NIDN|NIDK|NUPTK|NBM|NRG|NPK|NIPY)\b"
    r"\.?[ :.]*(?:\d[\d .-]*|-|$)\)?"
    r"|^'?\d[\d .]{7,}$| ?[(/] ?\d[\d .]{7,}\)?$"
    r"|^(?:(?i:pembina|penata|pengatur|gol)\b.{0,20}?)?\(?(?:I{1,3}|IV) ?[/.] ?[a-e]\)?$",
    re.MULTILINE,
)
_SHARE = re.compile(r" ?\([\d.,]+ ?(?:sks|jp|jam|%)\)[\s,;]*", re.IGNORECASE)
_REMARK = re.compile(r" ?\([^\W\d][^()\d]{1,15}\)$")  # as in `(VF)` for visiting faculty
_FIRST_WORD = re.compile(r"([^\s.]{1,8})(?:\. ?| )(?=\S)")
# A degree after a name, with no comma: S.Pd, M. Kom, SPd, ST.
_DEGREE = re.compile(
    r"(?: |(?<=[a-z]{3})\.)(?:[SMA]\.[A-Z][A-Za-z]{0,5}|[SM]\. ?(?i:pd|kom|si|ag|hum|sc|sos)"
    r"|[SM](?:Pd|Ag|Si|Kom)I?|ST|SE|SH|MT|MM|Ph\.? ?D)\b"
)
_NAME_WORD = re.compile(r"(?<![\w.])[^\W\d]{4,}(?![\w.])|(?<= )\d+\b")


class Person(NamedTuple):
    name: str  # in plain words
    titles: frozenset[str]
    degrees: tuple[str, ...]

    def has_degrees_of(self, other: "Person") -> bool:
        return all(degree in "".join(self.degrees) for degree in other.degrees)


@lru_cache(maxsize=4096)
def without_staff_number(text: str) -> str:
    """Removes staff numbers, ranks and shares of the load from a teacher's cell, which may leave it blank."""
    return _STAFF_NUMBER.sub("", _SHARE.sub("\n", text)).strip("\n ")


@lru_cache(maxsize=4096)
def person(text: str) -> Person:
    """Takes a name apart. After a comma come degrees, or given names as in `Surname, Given`."""
    titles, text = set(), _REMARK.sub("", text) or text
    while (first := _FIRST_WORD.match(text)) and says(first[1], "title"):
        if re.fullmatch(r"\w \w+", text):  # an initial
            break
        titles.add(plain(first[1]))
        text = text[first.end() :]
    name, *pieces = text.split(",")
    is_given = pieces and (_NAME_WORD.search(pieces[0]) or len(pieces[0].strip(" .")) == 1)
    if is_given and not _DEGREE.match(" " + pieces[0].strip()):
        name += " " + pieces.pop(0)
    if degree := _DEGREE.search(name):
        name, pieces = name[: degree.start()], [name[degree.start() :], *pieces]
    return Person(plain(name), frozenset(titles), tuple(filter(None, map(squashed, pieces))))


def is_titled(text: str) -> bool:
    found = person(text)
    return bool(found.titles or (found.degrees and _DEGREE.search(text.replace(",", " "))))


def teams_among(names: list[str], others: list[str]) -> dict[str, list[str]]:
    """The names that are really several people's, joined by commas. `others` are known to be one each."""
    # Where most names have a comma and no degree, it follows the surname.
    if 2 * sum("," in name and not is_titled(name) for name in names) > len(names) > 4:
        return {}
    alone = {person(name).name for name in (*names, *others)} - {""}
    return {name: team for name in names if "," in name and len(team := _at_commas(name, alone)) > 1}


def _at_commas(text: str, alone: Container[str]) -> list[str]:
    """The people in a cell whose commas may part people, or a name from its degrees.

    A comma begins a new person before a title, after degrees, or before a name in `alone`.
    """
    first, *pieces = text.split(",")
    people = [first]
    for piece, following in zip(pieces, [*pieces[1:], ""], strict=False):
        new, last = person(piece.strip()), person(people[-1].strip())
        words = len(_NAME_WORD.findall(piece.strip().title()))
        has_degrees = new.degrees or person(f"x,{following}").degrees
        is_new = (
            words
            and (len(new.name) > 5 or new.titles)
            and (
                new.titles
                or (last.degrees and has_degrees)
                or (words > 1 and " " in last.name and not piece.isupper())
            )
        )
        if is_new or (new.name in alone and (last.name in alone or " " in last.name)):
            people.append(piece)
        else:
            people[-1] += "," + piece
    return [name.strip() for name in people]
