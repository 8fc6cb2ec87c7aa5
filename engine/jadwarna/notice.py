"""Notices, questions and errors about the user's data."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from .model import Lesson, Origin, Pin, Slot, Week
from .text import Language, Message, plural, say


@dataclass(frozen=True)
class Notice:
    """A message, the names that it is about, and the input cells that it points to."""

    message: Message
    names: tuple[str, ...] = ()
    origins: tuple[Origin, ...] = ()

    def text(self, lang: Language = "en") -> str:
        """The message as text. If there is exactly one origin, the text starts with that location."""
        said = self.message.text(lang)
        return f"{place_text(self.origins[0], lang)}: {said}" if len(self.origins) == 1 else said

    def report(self, lang: Language = "en") -> dict[str, object]:
        """The notice as a dictionary, for the JSON output of the commands."""
        return {"message": self.text(lang), "names": list(self.names)}


class Answer(NamedTuple):
    """A row of the `settings` table that settles a question."""

    setting: str
    value: str
    label: Message


@dataclass(frozen=True)
class Question(Notice):
    """A question about unclear input that could make the timetable wrong. The answer in use is first."""

    answers: tuple[Answer, ...] = ()

    def report(self, lang: Language = "en") -> dict[str, object]:
        answers = [{**answer._asdict(), "label": answer.label.text(lang)} for answer in self.answers]
        return {**super().report(lang), "answers": answers}


class InputError(Exception):
    """The input cannot be used. `problems` lists everything found wrong with it."""

    def __init__(self, problems: Iterable[Notice]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.text() for problem in self.problems)


def column_letters(column: int) -> str:
    """The spreadsheet letters for a column number: 1 is A and 27 is AA."""
    letters = ""
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return letters


def column_number(letters: str) -> int:
    """The reverse of `column_letters`."""
    if not (letters.isascii() and letters.isalpha() and len(letters) < 4):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**n for n, letter in enumerate(reversed(letters.upper())))


def place_text(origin: Origin, lang: Language) -> str:
    place = origin.file
    if origin.sheet:
        place = say("{place}, sheet {sheet}", place=place, sheet=origin.sheet).text(lang)
    if origin.row:
        place = say("{place}, row {row}", place=place, row=origin.row).text(lang)
    if origin.column:
        place = say("{place}, column {column}", place=place, column=column_letters(origin.column)).text(lang)
    return place


def slot_name(week: Week, slot: Slot) -> Message:
    day, period = week.days[slot.day].shown, week.period(slot)
    if period.activity:
        return say("{day}, {pause}", day=day, pause=period.activity)
    return say("{day} period {period}", day=day, period=period.shown)


def weeks_name(week: Week, weeks: Iterable[int]) -> Message:
    names = [week.cycle[n] for n in sorted(weeks)]
    if names in (["odd"], ["even"]):
        return say("odd weeks") if names == ["odd"] else say("even weeks")
    return plural("week {names}", "weeks {names}", "names", names=names)


def in_weeks(message: Message, week: Week, weeks: Collection[int]) -> Message:
    """A sentence that says in which weeks of the cycle it holds, unless it holds in all."""
    if len(weeks) in (0, len(week.cycle)):
        return message
    return say("In {weeks}: {sentence}", weeks=weeks_name(week, weeks), sentence=message)


def pin_name(week: Week, pin: Pin) -> Message | str:
    return week.days[pin.day].shown if pin.period is None else slot_name(week, Slot(pin.day, pin.period))


def lesson_name(lesson: Lesson) -> Message | str:
    if not lesson.classes:
        return lesson.subject
    return say("{subject} for {classes}", subject=lesson.subject, classes=" + ".join(lesson.classes))


def refusal(message: Message, file: str = "", sheet: str = "", row: int = 0) -> InputError:
    """The error for one fault, which may point to a file."""
    return InputError([Notice(message, origins=(Origin(file, sheet, row),) if file else ())])
