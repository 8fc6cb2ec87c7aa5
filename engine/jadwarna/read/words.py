"""Looks text up in the vocabulary, and says which of its meanings each of our tables uses."""

import re
import unicodedata
from collections.abc import Container
from functools import cache, lru_cache

from ..text import ENGLISH, Language
from .vocabulary import CELL_WORDS, HEADER_WORDS, SAME_LETTER, TABLE_WORDS

TABLE_LANGUAGES = (ENGLISH, "id")  # the languages in which we write tables
IGNORE = "ignore"  # a column that is known and not needed, or that the user has set aside
ACROSS = "across"  # one of the columns of a matrix: its header is a class, a teacher or a day
LOAD = ("periods", "credits", "split")  # the columns that can say how much a lesson is taught
WHEN = ("period", "start", "time")  # those that can say when in the day

NAMED, HINTED = 3.0, 2.0  # the points of a header that is in the vocabulary, and of one with a word that is

_BRACKETS = re.compile(r"\([^()]*\)")
_CAMEL = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
# Chinese has no spaces, so each character is a word.
_WORD = re.compile(r"[\u3400-\u9fff]|[^\s\d\x00-@\[-`{-\x7f\u3400-\u9fff]+|\d+")

_TIMES = "day, period, start, end, time, shift"
# Each table's columns. After a colon come the meanings that a column takes, if not just its own name's.
_TABLES = {
    "lessons": "subject: subject teaches, teacher, class: class section, periods: periods contact, split, "
    "room: room room_type, credits, code: subject_code code, programme, semester: semester year, "
    f"students, tag, pin, parallel, id: lesson_id, weeks, term, teacher_code, staff_number, day_off, "
    f"days_on, length, {_TIMES}",
    "week": f"{_TIMES}, activity, count: period_count, minutes, is_break",
    "teachers": "teacher, code: teacher_code code, max_periods, teaches: teaches subject, day_off, days_on",
    "classes": "class, students, room: room home_room, part_of, shift, code",
    "rooms": "room, type, capacity, campus, code, at_once",
    "availability": "who: who teacher class room subject teacher_code tag, day, periods: period periods, "
    "status, start, end, time, shift",
    "rules": "rule, for, value, weight, day, periods: period, tag, other_tag, rooms: room, per",
    "duties": "duty, day, periods: period periods time, teachers: teacher, needed: needed count, weeks",
    "calendar": "from: start date, to: end, name: name activity, first_bell, minutes",
    "settings": "setting, value",
    "subjects": "subject, code: subject_code code, periods, credits, split, semester: semester year, day_off",
}
MEANINGS = {
    kind: {
        name: (meanings or name).split()
        for name, _, meanings in (column.partition(": ") for column in columns.split(", "))
    }
    for kind, columns in (_TABLES | {"timetable": _TABLES["lessons"]}).items()
}
FIELDS = {kind: tuple(fields) for kind, fields in MEANINGS.items()}
# The columns of the tables that we write. The others are read too, but end up in these.
COLUMNS = {
    "lessons": FIELDS["lessons"][: FIELDS["lessons"].index("term") + 1],
    "week": ("day", "period", "start", "end", "activity", "shift"),
    "teachers": ("teacher", "code", "max_periods", "teaches"),
    "classes": ("class", "students", "room", "part_of", "shift"),
    "rooms": ("room", "type", "capacity", "campus", "at_once"),
    "availability": ("who", "day", "periods", "status"),
    "rules": FIELDS["rules"],
    "duties": FIELDS["duties"],
    "calendar": FIELDS["calendar"],
    "settings": FIELDS["settings"],
}
# The editor's tables in the first release's projects lack the columns that were added after these.
FIRST_COLUMNS = COLUMNS | {"lessons": COLUMNS["lessons"][:-2], "rooms": COLUMNS["rooms"][:-1]}
NOT_NEEDED = frozenset(("aside", "serial", "total", "staff_number", "pupil"))
# These are as likely in a row of data as in its header: "Libur", "Theory".
_ALSO_IN_CELLS = frozenset(("day_off", "status", "part", "limit", "weeks"))
# What a word makes of the others in its header: "Kode Guru" is no teacher, and "Jumlah Kelas" no class.
_QUALIFIED = {
    "code": {"teacher": "teacher_code", "subject": "subject_code", "name": "code"},
    "serial": {"teacher": "staff_number"},
    "count": dict.fromkeys(("teacher", "subject", "class", "section", "room", "day", "period"), "aside"),
    "limit": dict.fromkeys(("periods", "credits"), "max_periods") | {"period": "max_periods"},
    "type": dict.fromkeys(("teacher", "subject", "class", "section", "day"), "") | {"room": "room_type"},
    "aside": dict.fromkeys(("teacher", "subject", "class", "section", "year", "name"), "aside"),
}


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """Lower-case words: `Mata_Pelajaran` is `mata pelajaran` and `Jum'at` is `jumat`."""
    text = text.casefold().translate(SAME_LETTER)
    if not text.isascii():  # `\w` would drop the vowel signs of Indian scripts
        text = "".join(each if unicodedata.category(each)[0] in "LMN" else " " for each in text)
    return " ".join(_WORD.findall(text))


@lru_cache(maxsize=4096)
def squashed(text: str) -> str:
    return plain(text).replace(" ", "")


def says(text: str, meaning: str) -> bool:
    """Whether the whole of a cell is one of the vocabulary's words for `meaning`, such as `nothing`."""
    return len(text) < 40 and meaning in CELL_WORDS.get(squashed(text), ())


def phrases(text: str, known: Container[str]) -> list[str]:
    """The text's words, with the longest runs that are in `known` joined up."""
    left, found = plain(text[:200]).split(), []
    while left:
        length = next((n for n in range(min(len(left), 6), 1, -1) if "".join(left[:n]) in known), 1)
        found.append("".join(left[:length]))
        del left[:length]
    return found


@lru_cache(maxsize=4096)
def mentions(text: str) -> list[tuple[str, ...]]:
    """What each of a cell's words or phrases means, in order."""
    return [CELL_WORDS.get(word, ()) for word in phrases(text, CELL_WORDS)]


@lru_cache(maxsize=4096)
def meant_by(header: str) -> tuple[str, ...]:
    """What a header means, if all of it is in the vocabulary."""
    header = header[:200]
    return HEADER_WORDS.get(squashed(_BRACKETS.sub(" ", header)) or squashed(header), ())


@lru_cache(maxsize=4096)
def hinted_by(header: str) -> frozenset[str]:
    """What a header's words suggest, as in `ID_Dosen_Pengampu`, or a word that is cut short or mistyped."""
    parts = phrases(_CAMEL.sub(" ", header[:200]), HEADER_WORDS)
    found = {
        meaning
        for word in parts
        for meaning in HEADER_WORDS.get(word, ())
        if len(word) > 2 or meaning in ("code", "periods", "subject", "teacher") or word >= "\u3400"
    }
    if not found and len(parts) == 1:  # two words run together, as in `namaprodi`
        halves = ((parts[0][:n], parts[0][n:]) for n in range(2, min(len(parts[0]), 30) - 1))
        pair = next((pair for pair in halves if all(half in HEADER_WORDS for half in pair)), ())
        found = {meaning for half in pair for meaning in HEADER_WORDS[half]}
    if found <= {"name"} and 3 < len(word := "".join(parts)) < 30 and word.isalpha():
        slips = _slips(word) if len(word) > 5 else set()
        near = (
            known
            for known in _starting_with(word[:2])
            if known.startswith(word) or (abs(len(known) - len(word)) < 2 and slips & _slips(known))
        )
        found = set(HEADER_WORDS.get(next(near, ""), found))
    for qualifier, becomes in _QUALIFIED.items():
        if qualifier in found:
            found = {becomes.get(meaning, meaning) for meaning in found}
    return frozenset(found - {""})


@cache
def _starting_with(letters: str) -> list[str]:
    return sorted(
        (word for word in HEADER_WORDS if word.startswith(letters)), key=lambda word: (len(word), word)
    )


@lru_cache(maxsize=4096)
def meanings_of(parts: tuple[str, ...]) -> tuple[frozenset[str], float]:
    """What a header of one or more rows may mean, and how many points of evidence it is worth."""
    if not parts:
        return frozenset(), 0
    header, top, last = " ".join(parts), frozenset(meant_by(parts[0])), frozenset(meant_by(parts[-1]))
    if top & {"credits", "periods"} and last & {"total", "part"}:  # "SKS" over "Teori" and "Jumlah"
        return top | (last & {"part"}), NAMED
    if whole := frozenset(meant_by(header)) or (last if len(parts[-1]) > 1 else None):
        return whole, NAMED
    is_known = all(word in HEADER_WORDS for word in phrases(header, HEADER_WORDS))
    return hinted_by(header), HINTED + 0.6 * is_known


def _slips(word: str) -> set[str]:
    """The word, and the word without each letter in turn. Words one typo apart share one of these."""
    return {word, *(word[:n] + word[n + 1 :] for n in range(len(word)))}


@lru_cache(maxsize=4096)
def has_word(header: str, meaning: str) -> bool:
    return any(meaning in meant_by(word) for word in plain(_CAMEL.sub(" ", header[:200])).split())


def is_code(header: str) -> bool:
    return has_word(header, "code")


def is_header(text: str) -> bool:
    return len(text) < 60 and bool(meant_by(text)) and _ALSO_IN_CELLS.isdisjoint(meant_by(text))


@lru_cache(maxsize=4096)
def field_of(kind: str, header: str) -> str:
    """The column that a header names in a table of this kind, or nothing if it is not in the vocabulary."""
    meant = meant_by(header)
    found = (name for each in meant for name, meanings in MEANINGS[kind].items() if each in meanings)
    return next(found, IGNORE if NOT_NEEDED.intersection(meant) else "")


def table_named(name: str) -> str:
    """The table that a file's or sheet's name suggests. The longest spelling in it wins."""
    order = (
        "settings",
        "rules",
        "calendar",
        "availability",
        "lessons",
        "duties",
        "week",
        "subjects",
        "teachers",
        "rooms",
        "classes",
    )
    found = [word for word in phrases(_CAMEL.sub(" ", name), TABLE_WORDS) if word in TABLE_WORDS]
    kinds = {kind for word in found for kind in TABLE_WORDS[word]}
    return next((kind for kind in (*order, "timetable") if kind in kinds), "")


def is_rota(title: str) -> bool:
    """Whether a title says that its table is a duty roster or an attendance sheet."""
    return any("rota" in TABLE_WORDS.get(word, ()) for word in phrases(title, TABLE_WORDS))


def table_language(lang: Language) -> Language:
    """The language in which to write cells for this user, so that they are read back."""
    return lang if lang in TABLE_LANGUAGES else ENGLISH
