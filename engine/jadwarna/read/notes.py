"""The faults, guesses and questions collected while reading, and the settings that answer them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from ..model import Origin
from ..naming import few
from ..notice import Answer, InputError, Notice, Question
from ..text import Message, plural, say

FILE_SET_ASIDE = say("This file is not a table and was not used.")
BAD_CHOICE = say("The setting “{setting}” cannot be “{value}”. Its choices are {options}.")
_UNUSED_OPTIONS = {"ignore": say("Go on without it")}
_UNUSUAL_OPTIONS = {"right": say("It is right")}
REVISED = say("This is read differently from when the project was first saved. {how}")
HARD_LEFT_OUT = plural(
    "{name} ({n} time) is not understood. The timetable may break it.",
    "{name} ({n} times) is not understood. The timetable may break it.",
)
SAID_TWICE = say("This column was not used where other columns already give the time.")

# A wrong column spoils every lesson, and a wrong name or a lost row a few. The blank is any other question.
_BY_HARM: tuple[str, ...] = (
    "source",
    "unusual",
    "repeated_sheet",
    "terms",
    "term",
    "period_minutes",
    "repeated_load",
    "class_list",
)
_BY_HARM += ("teacher_list", "merge", "unused", "", "sheet", "column")
_MOST_LISTED = 12
_MOST_PROBLEMS = 200
_IN_INDONESIAN = {"abaikan": "ignore", "lewati": "skip", "pakai": "use", "semua": "all"}


class Switch(NamedTuple):
    """A row of the `settings` table that picks among readings, and the value in force."""

    setting: str
    value: str
    options: Mapping[str, Message]
    settled: bool = False  # whether the value is the user's own

    @property
    def reading(self) -> Message:
        """The value in force, in words."""
        return self.options[self.value]


class Guess(NamedTuple):
    notice: Notice
    switch: Switch | None = None


class CellError(Exception):
    """A cell cannot be read. The code that catches this error adds the cell's position."""

    def __init__(self, message: Message, *names: str) -> None:
        super().__init__(message)
        self.message = message
        self.names = names


@lru_cache(maxsize=4096)
def setting_key(setting: str) -> str:
    """A setting's normal form, the same for `Blank teacher : Sheet 1` and `blank_teacher: sheet 1`."""
    name, *scope = (" ".join(part.split()) for part in setting.casefold().split(":"))
    return ":".join([name.replace(" ", "_").replace("-", "_"), *scope])


def some(items: Iterable[object]) -> list[object]:
    """The distinct items, cut short with "n more" if there are too many for a sentence."""
    return few(list(dict.fromkeys(items)), _MOST_LISTED - 1)


def listed_once(faults: list[Notice]) -> list[Notice]:
    """The faults sorted by file and row, with at most one for each cell, and limited in number."""
    unique: dict[object, Notice] = {}
    for fault in faults:
        in_cell = len(fault.origins) == 1 and fault.origins[0].row and fault.origins[0].column
        unique.setdefault(fault.origins if in_cell else fault.text(), fault)
    files = list(dict.fromkeys(origin[:2] for fault in faults for origin in fault.origins))
    found = sorted(
        unique.values(), key=lambda fault: [(files.index(at[:2]), *at[2:]) for at in fault.origins]
    )
    if len(found) > _MOST_PROBLEMS:
        found[_MOST_PROBLEMS:] = [
            Notice(plural("There are at least {n} more problems.", n=len(found) - _MOST_PROBLEMS))
        ]
    return found


def by_harm(guesses: Iterable[Guess]) -> list[Guess]:
    """The questions, the most harmful first, and then the other guesses. Each is given once."""

    def rank(guess: Guess) -> int:
        if not isinstance(guess.notice, Question):
            return len(_BY_HARM) + 1
        name = guess.notice.answers[0].setting.partition(":")[0]
        return _BY_HARM.index(name) if name in _BY_HARM else _BY_HARM.index("")

    asked: dict[object, Guess] = {}
    for guess in guesses:  # one answer settles all the questions that share its setting
        is_question = isinstance(guess.notice, Question)
        asked.setdefault(guess.switch.setting if is_question and guess.switch else guess.notice.text(), guess)
    return sorted(asked.values(), key=rank)


@dataclass
class Notes:
    choices: dict[str, str] = field(default_factory=dict)  # by `setting_key`
    earlier: bool = False  # the files come from a project that the first release saved
    consulted: set[str] = field(default_factory=set)  # the choices that were looked up
    problems: list[Notice] = field(default_factory=list)
    guesses: list[Guess] = field(default_factory=list)
    unpacked: int = 0  # bytes, counted over all files so that nesting archives gains nothing

    def fault(self, message: Message, origin: Origin | None, *names: str) -> None:
        self.problems.append(Notice(message, names, (origin,) if origin else ()))

    def raise_faults(self) -> None:
        if self.problems:
            raise InputError(self.problems)

    def guess(
        self, message: Message, origin: Origin | None, *names: str, switch: Switch | None = None
    ) -> None:
        self.guesses.append(Guess(Notice(message, names, (origin,) if origin else ()), switch))

    def ask(self, message: Message, origin: Origin | None, *names: str, switch: Switch) -> None:
        """Records a guess that could make the timetable wrong, as a question until the user answers it."""
        if switch.settled:
            return self.guess(message, origin, *names, switch=switch)
        values = sorted(switch.options, key=lambda value: value != switch.value)
        answers = tuple(Answer(switch.setting, value, switch.options[value]) for value in values)
        self.guesses.append(Guess(Question(message, names, (origin,) if origin else (), answers), switch))

    def ask_unused(self, what: str, message: Message, origin: Origin | None, *names: str) -> None:
        """Asks about input that matters but has no effect. The user can correct it or go on without it."""
        self.ask(message, origin, *names, switch=self.switch("unused", _UNUSED_OPTIONS, "ignore", what))

    def doubt(self, what: str, message: Message, origin: Origin | None, *names: str) -> None:
        """Asks about a result that is unlike a school's. The user can say that it is right, or correct it."""
        self.ask(message, origin, *names, switch=self.switch("unusual", _UNUSUAL_OPTIONS, "right", what))

    def revised(self, message: Message, origin: Origin | None, *names: str) -> None:
        """Warns, for a project of the first release only, that its files are now read differently."""
        if self.earlier:
            self.guess(REVISED(how=message), origin, *names)

    def chosen(self, *settings: str) -> str:
        """The value of the first of these settings that the user has given."""
        key = next((key for key in map(setting_key, settings) if key in self.choices), "")
        self.consulted.add(key)
        return self.choices.get(key, "")

    @property
    def exact(self) -> bool:
        """Whether `exact` is set: names are never merged or split, and no rule row overrides another."""
        return "exact" in self.choices and self.chosen("exact").casefold() in ("yes", "ya")

    def switch(
        self,
        name: str,
        options: Mapping[str, Message],
        default: str,
        scope: str = "",
        *,
        earlier: str = "",
    ) -> Switch:
        """The reading to use: the setting for this scope, else the general setting, else `default`.

        `earlier` is the default for projects of the first release, so that their meetings still match.
        """
        setting = f"{name}: {scope}" if scope else name
        written = self.chosen(setting, name).casefold()
        value = next((option for option in options if option.casefold() == written), "")
        value = value or _IN_INDONESIAN.get(written, "")
        if written and value not in options:
            self.fault(BAD_CHOICE(value=written, setting=name, options=list(options)), None)
        if value in options:
            return Switch(setting, value, options, settled=True)
        return Switch(setting, earlier if self.earlier and earlier else default, options)
