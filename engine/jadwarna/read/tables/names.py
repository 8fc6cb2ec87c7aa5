"""One name for each teacher, class, subject and room, however it was spelt."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import combinations
from unicodedata import combining, normalize

from ...model import Origin
from ...text import Message, say
from ..notes import Notes, Switch
from ..people import person
from ..times import ROMAN
from ..vocabulary import unaccented
from ..words import squashed

_MAYBE_THE_SAME = say(
    "“{spelling}” looks like “{name}”. They were kept apart; merge them if they are the same."
)
TAKEN_AS = say("“{spelling}” was taken as “{name}”.")
_MERGED = say("“{spelling}” looks like “{name}”, and was taken as the same person. Is that right?")

_TOKEN = re.compile(r"[^\s\d.,_'\u2019-]+|\d+")
_MOST_OFFERS = 40
_DECLARED = 10**6  # the votes for a spelling in the table of its own kind, so that it wins


@lru_cache(maxsize=4096)
def name_key(kind: str, spelling: str) -> str:
    """A key for comparing spellings. Word breaks count (VII I, VIII), but in a teacher only the first."""
    tokens: list[str] = _TOKEN.findall(spelling.casefold()) or [spelling]
    if not spelling.isascii():  # Vietnamese has two customs for which vowel takes the tone
        tokens = [
            "".join(sorted(normalize("NFD", token), key=lambda letter: combining(letter) > 0))
            for token in tokens
        ]
    first, *rest = tokens
    if kind == "teachers":
        return first + " " + "".join(f" {token} " if token.isdigit() else token for token in rest)
    return " ".join([first, *rest])


class Spellings:
    """The spellings of one kind of name. Those differing only in case, spaces or full stops are merged.

    So are a teacher's, if they differ in titles and degrees. Other similar names are put to the user.
    """

    def __init__(self, kind: str, notes: Notes) -> None:
        self.kind = kind
        self.notes = notes
        self._exact = notes.exact
        self._votes: Counter[str] = Counter()
        self._origins: dict[str, Origin] = {}
        self._teaches: dict[str, set[str]] = defaultdict(set)
        self._name_of: dict[str, str] = {}
        self._by_key: dict[str, str] = {}
        self.kept_apart: list[str] = []

    def count(self, spelling: str, origin: Origin, *, declared: bool = False, teaches: str = "") -> None:
        self._votes[spelling] += _DECLARED if declared else 1
        self._origins.setdefault(spelling, origin)
        self._teaches[self._key(spelling)].add(teaches)

    def __getitem__(self, spelling: str) -> str:
        return self._name_of[spelling]

    def __iter__(self) -> Iterator[str]:
        return iter(dict.fromkeys(self._name_of.values()))

    def find(self, spelling: str) -> str | None:
        """The name that another table means by this spelling."""
        return self._name_of.get(spelling) or self._by_key.get(self._key(spelling))

    def like(self, spelling: str) -> list[str]:
        """The names that differ from a spelling only in titles and degrees."""
        return self._by_core.get(self._core(spelling), [])

    @cached_property
    def _by_core(self) -> dict[tuple[str, ...], list[str]]:
        by_core = defaultdict(list)
        for name in self:
            by_core[self._core(name)].append(name)
        return by_core

    def settle(self) -> None:
        """Picks one name for each spelling. Call it after every spelling has been counted."""
        for spelling, _ in self._votes.most_common():
            self._by_key.setdefault(self._key(spelling), spelling)
        alike = {} if self._exact else self._alike()
        likely = {rare: usual for rare, usual in alike.items() if self._are_one(rare, usual)}
        targets = {spelling: self._target(spelling, likely) for spelling in self._votes}
        for spelling in self._votes:
            name, seen = spelling, {spelling}
            while (name := targets.get(name, name)) not in seen:
                seen.add(name)
            self._name_of[spelling] = name if targets.get(name, name) == name else min(seen)
        self._by_key = {key: self._name_of[spelling] for key, spelling in self._by_key.items()}
        for spelling, name in self._name_of.items():
            usual = self._by_key[self._key(spelling)]
            if name != spelling:
                is_sure = (
                    spelling not in likely
                    or self.kind == "subjects"
                    or _differ_in_titles_only(spelling, likely[spelling])
                )
                self._say(TAKEN_AS if is_sure else _MERGED, spelling, name, name)
            elif usual != spelling:
                self._say(say("“{spelling}” is kept apart from “{name}”."), spelling, usual, spelling)
                self.kept_apart.append(spelling)
        for rare, usual in list(alike.items())[:_MOST_OFFERS]:
            if self._name_of[rare] != self._name_of[usual]:
                self._say(_MAYBE_THE_SAME, rare, self._name_of[usual], rare)

    def _are_one(self, rare: str, usual: str) -> bool:
        """Whether two names are likelier one person's or subject's than two. Both being listed says two."""
        if self.kind not in ("teachers", "subjects") or self._votes[rare] >= _DECLARED:
            return False
        cores = self._core(rare), self._core(usual)
        first, second = map("".join, cores)
        if self.kind == "subjects":  # a letter left out, and not one changed
            return first == second or (abs(len(first) - len(second)) == 1 and len(first) > 9)
        one, other = person(rare), person(usual)
        is_long = min(map(len, cores)) > 1
        if first == second:  # but not Mr and Mrs Sharma, nor two short names with different accents
            is_alike = one.titles <= other.titles or other.titles <= one.titles
            return is_long or (is_alike and squashed(one.name) == squashed(other.name))
        shares = bool(self._teaches[self._key(rare)] & self._teaches[self._key(usual)])
        if abs(len(first) - len(second)) > 1:  # one is cut short
            return is_long and (shares or bool(one.degrees and one.degrees == other.degrees))
        return len(one.name) > 11 or (shares and len(one.name) > 9)

    def _target(self, spelling: str, likely: dict[str, str]) -> str:
        chosen = self.notes.chosen(f"merge: {spelling}") or likely.get(spelling, "")
        if chosen in self._votes:
            return chosen
        return self._by_key.get(self._key(chosen or spelling), chosen)

    def _say(self, phrase: Message, spelling: str, other: str, value: str) -> None:
        options: dict[str, Message] = {
            other: say("merge into “{name}”", name=other),
            spelling: say("keep apart"),
        }
        setting = f"merge: {spelling}"
        switch = Switch(setting, value, options, bool(self.notes.chosen(setting)))
        message = phrase(spelling=spelling, name=other)
        if spelling.casefold() == other.casefold():
            self.notes.guess(message, self._origins[spelling], spelling, other)
        else:
            # One teacher or class under two names could be booked twice at once.
            is_risky = phrase in (_MAYBE_THE_SAME, _MERGED) and self.kind != "subjects"
            tell = self.notes.ask if is_risky else self.notes.guess
            tell(message, self._origins[spelling], spelling, other, switch=switch)

    def _key(self, spelling: str) -> str:
        return spelling if self._exact else name_key(self.kind, spelling)

    def _core(self, name: str) -> tuple[str, ...]:
        if self.kind == "teachers":
            return tuple(unaccented(person(name).name).split())
        return tuple(ROMAN.get(token, token) for token in _TOKEN.findall(unaccented(name.casefold())))

    def _alike(self) -> dict[str, str]:
        """Each name that is like a more usual one. Grouping by `_slips` avoids comparing all pairs."""
        cores = {name: self._core(name) for name in self._by_key.values() if len(name) < 120}
        buckets = defaultdict(list)
        for name, core in cores.items():
            for key in set(self._slips(name, core)):
                buckets[key].append(name)
        found: dict[str, str] = {}
        for key, names in sorted(buckets.items(), key=lambda bucket: (" " in bucket[0], bucket[0])):
            for usual, rare in combinations(names[:6], 2):
                if not key.startswith("\0") or _abbreviates(cores[usual], cores[rare]):
                    found.setdefault(rare, usual)
        return found

    def _slips(self, name: str, core: tuple[str, ...]) -> Iterator[str]:
        yield " ".join(core)
        if self.kind in ("teachers", "subjects"):
            tokens = [f"_{token}_" if token.isdecimal() else token for token in core]
            yield "".join(tokens)
            for n, token in enumerate(tokens):
                if len(token) >= (6 if len(core) == 1 else 4) and token.isalpha():
                    yield from (
                        "".join((*tokens[:n], token[:k], token[k + 1 :], *tokens[n + 1 :]))
                        for k in range(1, len(token))
                    )
            if len(core) > 1:
                yield "\0" + " ".join(token[0] for token in core[:-1]) + " " + core[-1]
            if len(core) > 1 and self.kind == "teachers":  # the rest of a name is often left out
                yield "\0\0" + " ".join(core[:2])


def _differ_in_titles_only(one: str, other: str) -> bool:
    """Whether one spelling only adds titles or degrees to the other. Other degrees may mean two people."""
    first, second = person(one), person(other)
    return first.name == second.name and (first.has_degrees_of(second) or second.has_degrees_of(first))


def _abbreviates(one: tuple[str, ...], other: tuple[str, ...]) -> bool:
    """Whether each pair of words is equal or one begins the other, as in B. Inggris and Bahasa Inggris."""
    return all(
        a == b or (a.isalpha() and (a.startswith(b) or b.startswith(a)))
        for a, b in zip(one, other, strict=False)
    )
