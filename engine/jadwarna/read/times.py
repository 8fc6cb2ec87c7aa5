"""Days, clock times and periods as people write them."""

import re
import unicodedata
from functools import lru_cache

from ..model import Day
from ..text import ENGLISH, Language, say
from . import limits
from .cells import as_date
from .notes import CellError
from .vocabulary import DAYS, words
from .words import mentions, phrases, plain, says, squashed

NOT_A_TIME_RANGE = say("“{text}” is not a stretch of time. Write one such as 07:30-09:00.")
NOT_PERIODS = say(
    "“{text}” does not name periods. Write them as 1-3, 5 or as 07:00-09:00, or leave it blank for all day."
)

# Used only for a day's name, as FET's files have them. In other cells, Freitag may be a person.
_IN_OTHER_LANGUAGES = (
    *("montag, lunedì, luni", "dienstag, martedì, marți", "mittwoch, mercoledì, miercuri"),
    *("donnerstag, giovedì, joi", "freitag, venerdì, vineri", "samstag, sabato, sâmbătă"),
    "sonntag, domenica, duminică",
)
_WEEKDAY = {word: n for days in reversed(DAYS.values()) for n, day in enumerate(days) for word in words(day)}
_WEEKDAY_IN_NAME = _WEEKDAY | {word: n for n, day in enumerate(_IN_OTHER_LANGUAGES) for word in words(day)}
_ENGLISH_DAYS = words(", ".join([*DAYS["en"], "all"]))
_ALSO_WEEK = words("minggu, min, mg, ming")
RANGE = re.compile(
    r" ?(?:[-\u2013\u2014~]|\.\.|\bs[./]? ?d\b\.?|\bsampai\b|\bhingga\b|\bto\b"
    r"|(?<=[\dh]) (?:a|à|às) (?=\d)) ?",
    re.IGNORECASE,
)
LIST = re.compile(r"[,;&+\n]|\bdan\b|\band\b", re.IGNORECASE)
_CLOCK = re.compile(r"(\d\d?)(?:[.:,hg](\d\d?)?(?:[.:]\d\d)?)? ?(?:([ap])\.?m\.?|wib|wita|wit)?")
_DATE = re.compile(r"^\d{4}-\d\d-\d\d[ T]")  # a spreadsheet keeps a time with some date
_FULL_CLOCK = re.compile(r"\d:\d\d|\d[.]\d\d(?!\d)|\d ?[ap]m|\dh", re.IGNORECASE)
PERIOD_WORD = re.compile(
    r"\b(?:jam ke|jam|jp|ke|periods?|sesi|session|slot|pukul|tiết|p(?=\d\d?\b))(?![a-z])[-. ]*|[第节節]",
    re.IGNORECASE,
)
_ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv"
ROMAN = {numeral: str(n) for n, numeral in enumerate(_ROMAN.split(), 1)}
_DAWN, NOON = 7 * 60, 12 * 60


@lru_cache(maxsize=4096)
def weekday(text: str) -> int | None:
    """The number of the weekday that the text names, with 0 for Monday; else None."""
    return _WEEKDAY.get(squashed(text).removeprefix("hari")) if len(text) < 20 else None


def day_names(lang: Language) -> list[str]:
    """The weekdays' names from Monday on, as they are written in a table."""
    return [spellings.partition(",")[0] for spellings in DAYS.get(lang, DAYS[ENGLISH])]


def is_english_day(text: str) -> bool:
    return squashed(text) in _ENGLISH_DAYS


def weekday_in_name(name: str) -> int | None:
    """The weekday in what is known to be a day's name, such as `Rabu Genap`, `Sel 2` or `Lunes`."""
    parts = phrases(unicodedata.normalize("NFC", name), _WEEKDAY_IN_NAME)
    found = [word for word in parts if word in _WEEKDAY_IN_NAME]
    if days := [word for word in found if word not in _ALSO_WEEK]:
        return _WEEKDAY_IN_NAME[max(days, key=len)]
    # "Minggu 1 Hari 2" counts weeks and days, and names no Sunday.
    return 6 if found and sum(map(str.isdecimal, parts)) < 2 else weekday(name)


def weekday_of(day: Day) -> int | None:
    """The weekday that a day of the timetable falls on, by its name or else its long name."""
    found = weekday_in_name(day.name)
    return weekday_in_name(day.long_name) if found is None else found


def day_key(name: str) -> str:
    """A key that is the same for every spelling of a day."""
    number = weekday(name)
    return plain(name) or name if number is None else f"#{number}"


def weekdays_in(text: str) -> list[int] | None:
    """The days of `Senin-Rabu, Jumat`, or None if the text is anything else. A range may wrap round."""
    days: list[int] = []
    for item in filter(str.strip, LIST.split(text.replace("s/d", "-").replace("/", ","))):
        ends = [weekday(end) for end in RANGE.split(item.strip())]
        is_range = len(ends) == 2
        if None in ends:
            ends, is_range = [weekday(word) for word in item.split()], False
        known = [end for end in ends if end is not None]
        if len(known) < len(ends):
            return None
        days += [(known[0] + n) % 7 for n in range((known[1] - known[0]) % 7 + 1)] if is_range else known
    return list(dict.fromkeys(days)) or None


def names_a_break(text: str) -> bool:
    return any("break" in meanings for meanings in mentions(text))


def is_all(text: str) -> bool:
    return text == "*" or says(text, "all")


def clock(text: str) -> int:
    """Minutes after midnight of `07:30`, `07.30`, Excel's 7.3 for that, or a fraction of a day."""
    if re.fullmatch(r"0[.,]\d+", text):
        return round(float(text.replace(",", ".")) * 1440)
    bare = _DATE.sub("", text).lower()
    found = _CLOCK.fullmatch(re.sub(r"^(\d\d?)(\d\d)$", r"\1:\2", bare))
    if found:
        hours, minutes = int(found[1]), int((found[2] or "").ljust(2, "0"))
        if found[3]:
            hours = hours % 12 + (12 if found[3] == "p" else 0)
        if minutes < 60 and hours * 60 + minutes <= 1440:
            return hours * 60 + minutes
    raise CellError(say("“{text}” is not a time of day. Write one such as 07:30.", text=text))


def clock_text(minutes: int | None) -> str:
    return "" if minutes is None else f"{minutes // 60:02}:{minutes % 60:02}"


def is_clock(text: str) -> bool:
    return bool(_CLOCK.fullmatch(_DATE.sub("", text).lower()) and _FULL_CLOCK.search(text))


def is_clock_range(text: str) -> bool:
    return len(RANGE.split(text)) == 2 and bool(_FULL_CLOCK.search(text))


def is_range(text: str) -> bool:
    return len(RANGE.split(_DATE.sub("", text))) > 1


def after(earlier: int, minutes: int) -> int:
    """`minutes`, moved to the afternoon if it must follow `earlier`: 1:00 after 12:20 is 13:00."""
    return (
        minutes + NOON
        if minutes < _DAWN and minutes < earlier <= minutes + NOON and earlier >= _DAWN
        else minutes
    )


def day_and_periods(text: str) -> list[tuple[str, str]]:
    """`Senin; Rabu 1-2` as days and their periods."""
    found = []
    for item in filter(None, map(str.strip, re.split(r"[;\n]|(?<=[\d)]),(?= ?[^\W\d])", text[:2000]))):
        cut = re.search(r"(?i)\d|\(|\b(?:jam|pukul|periods?|pagi|siang|morning|afternoon)\b", item)
        days = item[: cut.start()].strip(" ,:") if cut else item
        *whole, last = days.split(",")
        if cut and weekdays_in(days):
            found += [(",".join(whole), "")] * bool(whole) + [
                (last.strip(), item[cut.start() :].strip("() "))
            ]
        else:
            found.append((item, ""))
    return found


def clock_range(text: str) -> tuple[int, int]:
    ends = RANGE.split(PERIOD_WORD.sub("", text).strip())
    if len(ends) != 2:
        raise CellError(NOT_A_TIME_RANGE(text=text))
    start = clock(ends[0].strip())
    return start, after(start, clock(ends[1].strip()))


@lru_cache(maxsize=4096)
def label_key(label: str) -> str:
    """A key for a period's label that is the same for `3`, `03`, `3.0`, `III` and `Jam ke-3`."""
    bare = re.sub(r"^0+(?=\d)|[.,]0+$|\.$", "", PERIOD_WORD.sub("", label).strip().casefold())
    return ROMAN.get(bare, bare)


def period_numbers(text: str) -> list[int] | None:
    """The periods of `1-3, 5`, also after Excel has made a date of `1-3` or a number of `1,2`."""
    if date := as_date(text):
        return list(range(min(date[:2]), max(date[:2]) + 1))
    if pair := re.fullmatch(r"([1-9])[.,]([12])", text):  # 9,10 is stored as 9.1
        first, second = int(pair[1]), int(pair[2])
        return [first, 10 if "." in text and second == 1 and first > 2 else second]
    numbers: list[int] = []
    bare = RANGE.sub("-", PERIOD_WORD.sub("", label_key(text)))
    for item in re.split(r"[ ./]+", LIST.sub(" ", bare).strip(" .")):
        ends = [ROMAN.get(end, end) for end in item.split("-")]
        if len(ends) > 2 or not all(end.isdecimal() and len(end) < 5 for end in ends):
            return None
        if int(ends[0]) > int(ends[-1]) or len(numbers) + int(ends[-1]) - int(ends[0]) > limits.SLOTS:
            return None
        numbers += range(int(ends[0]), int(ends[-1]) + 1)
    return numbers
