"""Several classes or teachers in one cell."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ...text import plural, say
from ..cells import is_nothing, items
from ..notes import CellError
from ..profile import looks_like_class

TWO_CHOICES = say(
    "“{text}” has two choices of teacher. A lesson can have only one group joined by |. Give each choice a "
    "row of its own, with the same word under Parallel."
)

TOO_FEW_IN_POOL = plural(
    "{needed} different teachers cannot be chosen from {n} name. Add names, or ask for fewer.",
    "{needed} different teachers cannot be chosen from {n} names. Add names, or ask for fewer.",
)

_AND = re.compile(r" (?:dan|and|&) |(?<=\w)&(?=\d)", re.IGNORECASE)
_HAS_MARK = re.compile(r"\d|\b[A-Z]{1,4}\b")
_TO = r" ?(?:[-\u2013]|s[./]?d\.?|sampai|to) ?"
_LETTER_RANGE = re.compile(rf"(.*[\d .-])([A-Z]){_TO}(?:\1)?([A-Z])", re.IGNORECASE)
_NUMBER_RANGE = re.compile(rf"(.*[^\d])(\d\d?)(?:{_TO}\1| (?:s[./]?d\.?|sampai|to) )(\d\d?)", re.IGNORECASE)
_SHORT_RANGE = re.compile(r"((?:[IVX]{1,4}|\d\d?) (?:[A-Za-z]{2,8} )?)(\d)-(\d\d?)")
_BRACKETED = re.compile(r"\b(\d\d?|[IVX]{1,4}) ?\(([A-Z](?: ?[,-] ?[A-Z])+)\)")
_SHARED_START = re.compile(r"([\w-]+)\((\w\w?(?:\+\w\w?)+)\)")  # CG(1+2) is CG1 + CG2
_RUN_TOGETHER = re.compile(r"([1-9][ .-]?|(?:I{1,3}|IV|VI{0,3}|IX)[ .-])([A-L](?:[ /.]?[A-L])+)")
_LAST_PART = re.compile(r"(.*[\d .-]|[IVX]+)[A-Za-z]|(.*\D)\d\d?")
_DEGREES_ONLY = re.compile(r"(?:[A-Z][A-Za-z]{0,3}\.[ ,]*)+[A-Z][A-Za-z]{0,3}\.?")
_LOOSE_TEAM = re.compile(r" (?:/|&|\+|dan|and|et|và) |(?<=[\w.]{2}) ?[/&+\u3001] ?(?=\w[\w.])")
_MARK_AFTER_DEGREE = re.compile(r"\.\w{1,3}\.?/[A-Z]{2,3}$")
_SEVERAL_OF = re.compile(r"(\d{1,3}) (?:of|from|dari):? (.+)", re.IGNORECASE)
_NUMBERING = re.compile(r"^\d[.)] ?(?=\D)")


class Staff(NamedTuple):
    together: list[str]
    choices: list[str]
    choose: int = 1


def class_groups(text: str) -> list[list[str]]:
    """The classes in a cell, one group for each lesson: `7A, 7B` is two lessons, and `7A + 7B` is one."""
    if is_nothing(text):
        return [[]]
    groups: list[list[str]] = []
    previous = ""
    text = _SHARED_START.sub(lambda found: found[1] + found[2].replace("+", "+" + found[1]), text)
    first = _AND.split(text)[0]  # "Arts and Crafts" is no list
    is_list = "," in text or looks_like_class(first) or (len(first) < 12 and bool(_HAS_MARK.search(first)))
    for item in items(_BRACKETED.sub(r"\1 \2", _AND.sub(",", text) if is_list else text)):
        together = []
        for name in items(item, "+"):
            previous = _completed(name, previous)
            together.append(previous)
        groups += [[name] for name in _spelt_out(together[0])] if len(together) == 1 else [together]
    return groups or [[]]


def _completed(name: str, previous: str) -> str:
    """Completes a short class name: `B` after `VII A` is `VII B`, and `2` after `X TKJ 1` is `X TKJ 2`."""
    found = _LAST_PART.fullmatch(previous) if looks_like_class(previous) else None
    if (
        found
        and found[1]
        and len(name) == 1
        and name.isalpha()
        and (name not in "IVX" or ord(name) == ord(previous[-1]) + 1)
    ):
        return found[1] + name
    return found[2] + name if found and found[2] and name.isdecimal() else name


def _spelt_out(name: str) -> list[str]:
    if len(name) > 60:
        return [name]
    if (
        (found := _LETTER_RANGE.fullmatch(name))
        and found[2].upper() < found[3].upper()
        and found[2] not in "IVX"
    ):
        return [found[1] + chr(code) for code in range(ord(found[2].upper()), ord(found[3].upper()) + 1)]
    if (found := _NUMBER_RANGE.fullmatch(name) or _SHORT_RANGE.fullmatch(name)) and int(found[2]) < int(
        found[3]
    ):
        return [f"{found[1]}{number}" for number in range(int(found[2]), int(found[3]) + 1)]
    if found := _RUN_TOGETHER.fullmatch(name):
        letters = re.sub("[ /.]", "", found[2])
        if letters != found[2] or letters in "ABCDEFGHIJKL":  # "7 AB" is two classes, but "7 DKV" is one
            return [found[1] + letter for letter in letters]
    if re.fullmatch(r"\d\d?[A-Za-z](?:(?: |/| / )\d\d?[A-Za-z])+", name):
        return re.split("[ /]+", name)
    parts = re.split(" ?/ ?", name)
    return parts if all(len(part) > 3 and part[:2] == name[:2] for part in parts) else [name]


@lru_cache(maxsize=4096)
def has_loose_team(text: str) -> bool:
    """Whether teachers are joined as in `A / B` or `A & B`, which could mean together or either."""
    text = _MARK_AFTER_DEGREE.sub("", text)
    return bool(_LOOSE_TEAM.search(text)) and not is_nothing(text) and ";" not in text and "|" not in text


@lru_cache(maxsize=4096)
def staff(text: str, loose: str) -> Staff:
    """Reads a teacher cell: `A; B` teach together, `A | B` is a choice, and `2 of A | B | C` takes two.

    A comma is part of a name.
    """
    if loose != "name" and has_loose_team(text):
        text = _LOOSE_TEAM.sub("|" if loose == "either" else ";", text)
    together: list[str] = []
    pool: list[str] = []
    choose = 0
    for item in (item for part in _unwrapped(text).split(";") for item in items(part, ";")):
        several = _SEVERAL_OF.fullmatch(item)
        names = items(several[2] if several else item, "|")
        if len(names) < 2 and not several:
            together += names
            continue
        if pool and set(pool) != set(names):
            raise CellError(TWO_CHOICES(text=text))
        pool, choose = names, choose + (int(several[1]) if several else 1)
    if pool and not 0 < choose <= len(pool):
        raise CellError(TOO_FEW_IN_POOL(needed=choose, n=len(pool)))
    return Staff(list(dict.fromkeys(together)), pool, choose or 1)


def staff_cell(together: Sequence[str], choices: Sequence[str], choose: int) -> str:
    pool = " | ".join(choices)
    return "; ".join(filter(None, [*together, f"{choose} of {pool}" if choose > 1 else pool]))


def repeats_a_choice(text: str) -> bool:
    """Whether the cell has more than one choice of teachers, as in `A | B | C; A | B | C`."""
    return text.count("|") > 1 and sum("|" in item for item in _unwrapped(text).split(";")) > 1


def _unwrapped(text: str) -> str:
    """Joins a cell's lines with `;`, or with a space where a line continues the name, as degrees do."""
    first, *lines = (_NUMBERING.sub("", line) for line in text.split("\n"))
    for line in lines:
        continues = (
            first.endswith((",", "|")) or line.startswith((",", "|")) or _DEGREES_ONLY.fullmatch(line[:40])
        )
        first += (" " if continues else ";") + line
    return first
