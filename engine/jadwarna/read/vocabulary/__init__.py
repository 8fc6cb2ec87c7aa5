"""The words that schools use in their tables, a file for each language."""

import pkgutil
import re
import tomllib
import unicodedata
from collections.abc import Iterable

# Where two languages spell different days alike, the earlier wins.
LANGUAGES = ("en", "id", "ms", "es", "pt", "fr", "ar", "tr", "vi", "zh", "hi")

# Letters typed in several ways: Arabic's alefs, final letters and vowel signs, and Turkish's two i's.
SAME_LETTER = str.maketrans(
    "\u0623\u0625\u0622\u0629\u0649\u0131",
    "\u0627\u0627\u0627\u0647\u064ai",
    "\u0640\u064b\u064c\u064d\u064e\u064f\u0650\u0651\u0652\u0307'`\u2018\u2019",
)
_ACCENT = re.compile("[\u0300-\u036f]")

_FILES = {
    lang: tomllib.loads((pkgutil.get_data(__name__, f"{lang}.toml") or b"").decode()) for lang in LANGUAGES
}


def unaccented(text: str) -> str:
    bare = _ACCENT.sub("", unicodedata.normalize("NFD", text)).replace("\u0111", "d")
    return unicodedata.normalize("NFC", bare)


def words(spellings: str) -> frozenset[str]:
    """Turns comma-separated spellings into a set, in which `squashed` text can be looked up.

    The set has each word with and without its accents. The text keeps its own, as they can tell words apart.
    """
    text = "".join(spellings.lower().replace("-", "").split())
    if not text.isascii():
        text = text.translate(SAME_LETTER)
        text += "," + unaccented(text)
    return frozenset(text.split(","))


def _meanings(languages: Iterable[dict[str, frozenset[str]]]) -> dict[str, tuple[str, ...]]:
    found: dict[str, tuple[str, ...]] = {}
    for language in languages:
        for meaning, spellings in language.items():
            for word in spellings:
                found[word] = (*found.get(word, ()), meaning)
    return found


def _section(name: str) -> dict[str, dict[str, frozenset[str]]]:
    return {lang: {key: words(text) for key, text in file[name].items()} for lang, file in _FILES.items()}


_HEADERS_IN = _section("headers")
HEADER_WORDS = _meanings(_HEADERS_IN.values())
TABLE_WORDS, CELL_WORDS = _meanings(_section("tables").values()), _meanings(_section("cells").values())
DAYS: dict[str, list[str]] = {lang: file["days"] for lang, file in _FILES.items()}
for _day in words(",".join(DAYS["en"])):  # without its accent, the Vietnamese for a subject is Mon
    HEADER_WORDS.pop(_day, None)


def language_of(headers: Iterable[str]) -> str:
    """The first of the languages that have the most of these `squashed` headers."""
    given = set(headers)
    return max(LANGUAGES, key=lambda lang: sum(len(given & each) for each in _HEADERS_IN[lang].values()))
