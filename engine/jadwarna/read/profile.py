"""What a cell looks like, and so what a column holds, whatever its header says."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from .cells import as_number, is_nothing, tick
from .people import is_titled
from .times import ROMAN, is_clock, is_clock_range, period_numbers, weekday_in_name, weekdays_in
from .vocabulary import HEADER_WORDS
from .words import meant_by, mentions, phrases, says

Profile = dict[str, float]  # the share of a column's cells that are of each kind

CONTACT_HOURS = re.compile(r"\d(?:\.5)?( ?[-:] ?)\d\d?(?:\.5)?(?:\1\d\d?(?:\.5)?){1,3}")  # L-T-P, and more
_CLASS_LIKE = re.compile(
    r"(?!(?-i:[IV][. ]+[^\W\d][^\W\dA-Z]))"  # I Wayan is a person
    r"(?!.*\d{3}|[IVX]{1,4}(?![IVX])[L-Z]$|(?-i:I[a-z]+$))"  # nor are rooms, dates and IT classes
    r"(?:\d\d?|[IVX]{1,4})(?:st|nd|rd|th|[ºª°])?(?:[-. _/]?[A-Za-z]\d{0,2}|[-. _/][\w .-]{1,16})?"
    r"|\d\d?[a-z]{2,4}\d?|(?-i:XI{0,2}[A-Z]{2,4}\d?|[A-Z]{2,5}[ -]\d[ -]?[A-H])|.{1,8}班",
    re.IGNORECASE,
)
_LOAD_LIKE = re.compile(r"(?:\d\d?(?!\d)(?:jp|jam|[\s+x×*=,;./()-]){0,9}){2,12}", re.IGNORECASE)  # noqa: RUF001
_CLASSES_AND_PERIODS = re.compile(r"[A-Z]{2,8}(?: \d)? ?[:=] ?\d(?:$|[,;])")
_SECTION = re.compile(r"[A-Za-z]\d?(?: ?[,;+&/] ?[A-Za-z]\d?)*")
_NAME = re.compile(r"[^\W\da-z][^\s\d]*(?: [^\W\da-z][^\s\d]*){1,4}|[\u3400-\u9fff]{2,3}")
_MOST_PERIODS, _LAST_PERIOD, _LAST_YEAR = 48, 16, 14
_SAMPLE = 150


def without_class_word(name: str) -> str:
    """`Kelas 7A` is `7A`, and `Grade-III-A` is `III-A`."""
    found = re.match(r"([^\W\d]{3,})\.?[ :-]+(?=\w)", name)
    return name[found.end() :] if found and {"class", "year"} & set(meant_by(found[1])) else name


@lru_cache(maxsize=4096)
def looks_like_class(text: str) -> bool:
    """Whether the text looks like a class's name, such as 7A, VII-B, X TKJ 1 or Kelas 3."""
    return len(text) < 40 and bool(_CLASS_LIKE.fullmatch(without_class_word(text)))


@lru_cache(maxsize=4096)
def is_section(text: str) -> bool:
    return bool(_SECTION.fullmatch(text)) or says(text, "study_mode")


def is_year(text: str) -> bool:
    return text.lower() in ROMAN or bool(re.fullmatch(r"\d\d?(?:st|nd|rd|th|[ºª°])?", text))


@lru_cache(maxsize=8192)
def kinds_of(text: str) -> tuple[str, ...]:
    """The kinds of thing that a cell could be."""
    text = text[:120]
    if re.fullmatch(r"(?:0[5-9]|1\d|2[0-2])\.[0-5][05]", text):
        return ("clock",)
    if (number := as_number(text)) is not None:
        limits = {"load": _MOST_PERIODS} | (
            {"period": _LAST_PERIOD, "year": _LAST_YEAR} if text.isdecimal() else {}
        )
        ticked = ("tick",) * bool(tick(text))
        ticked += ("minutes",) * (number in (35, 40, 45))
        return ("number", *ticked, *(kind for kind, most in limits.items() if number <= most))
    if text[:1].isdecimal():
        if CONTACT_HOURS.fullmatch(text):
            return ("contact",)
        if is_clock_range(text):
            return ("span",)
        if is_clock(text):
            return ("clock",)
    if len(text) > 9 and text[0].isalpha() and is_titled(text):
        return ("person",)
    if len(text) > 2 and (weekdays_in(text) or (len(text) < 25 and not text.isalpha() and _is_day(text))):
        return ("day",)
    short = {
        "tick": tick(text),
        "section": is_section(text),
        "year": is_year(without_class_word(text)),
        "load": _LOAD_LIKE.fullmatch(text),
        "period": max(period_numbers(text) or [99]) <= _LAST_PERIOD,
        "class": not is_year(text)
        and not meant_by(text)
        and (looks_like_class(re.split(r" ?[,;+&(\n]", text)[0]) or _CLASSES_AND_PERIODS.match(text)),
    }
    return tuple(kind for kind, holds in short.items() if holds) or _kinds_of_name(text)


def _is_day(text: str) -> bool:
    """Whether a text is a weekday with a date or a number, as in `Senin, 14 Juli`."""
    day = weekday_in_name(text)
    return day is not None and any(map(str.isdecimal, text)) and weekday_in_name(text.split()[0]) == day


def _kinds_of_name(text: str) -> tuple[str, ...]:
    first, *rest = phrases(text, HEADER_WORDS) or [""]
    leads = HEADER_WORDS.get(first, ()) if rest else ()
    if is_titled(text) or "teacher" in leads:
        return ("person",)
    if ("room" in leads and len(text) < 30) or re.fullmatch(r"(?:R|Rm|Lab)[ .-]*\w?\d[\w.-]*", text):
        return ("room",)
    if any("subject" in meanings for meanings in mentions(text)):
        return ("subject", "words")
    if "class" in leads and len(text) < 12 and not meant_by(rest[-1][1:] and rest[-1]):
        return ("class",)
    if len(text) < 14 and any(map(str.isdecimal, text)):
        return ("code",)
    if text.isupper() and len(text) < 5:
        return ("code", "initials")
    return ("name", "words") if _NAME.fullmatch(text) else ("words",)


def profile_of(cells: Sequence[str]) -> Profile:
    """Besides the kinds of cell, a column may be `empty`, `sparse`, `constant` or `rising` (1, 2, 3)."""
    filled = [text for text in cells[: 20 * _SAMPLE] if text and not is_nothing(text)]
    if not filled:
        return {"empty": 1}
    sample = filled[:: len(filled) // _SAMPLE + 1]
    counts: Counter[str] = Counter()
    for text, count in Counter(sample).items():
        for kind in kinds_of(text):
            counts[kind] += count
    profile = {kind: count / len(sample) for kind, count in counts.items()}
    # The vocabulary has only the commonest subjects, so a few of them say much.
    profile["subject"] = min(2 * profile.get("subject", 0), 1)
    profile["constant"] = len(filled) > 2 and len(set(filled)) == 1
    profile["sparse"] = 2 * len(filled) < min(len(cells), 20 * _SAMPLE)
    steps = [b - a for a, b in pairwise(int(text[:9]) for text in filled[:_SAMPLE] if text.isdecimal())]
    profile["rising"] = len(steps) > 3 and steps.count(1) > 0.7 * len(steps)
    return profile
