"""Picks one term's lessons, where a teaching load holds several: by its column of terms, or of semesters."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ...model import Lesson, Problem
from ...text import Message, say
from ..cells import items
from ..notes import Notes
from ..table import Row
from ..times import ROMAN, is_all
from ..vocabulary import words
from ..words import plain

_SEMESTERS = {"odd": say("the odd semesters"), "even": say("the even semesters")}

_TERM_WORDS = {
    "odd": words("ganjil, gasal, odd, first, pertama, satu, autumn, fall, winter"),
    "even": words("genap, even, second, kedua, dua, spring, summer"),
}
_LEAST_SHARE = 0.25  # a department often offers a few courses out of their own term


def choose_term(problem: Problem, rows: list[Row], notes: Notes) -> Callable[[Problem], Problem]:
    """A function that leaves the other term's lessons out of a problem. `rows` are those of the lessons."""
    if any(row.given("term") for row in rows):
        return _by_column(problem, rows, notes)
    terms = {lesson.semester: _term(lesson.semester) for lesson in problem.lessons}
    counts = [sum(terms[lesson.semester] == term for lesson in problem.lessons) for term in _TERM_WORDS]
    classes = [
        {name for lesson in problem.lessons if terms[lesson.semester] == term for name in lesson.classes}
        for term in _TERM_WORDS
    ]
    # In a department, semester 3 is a cohort of students. In a school, one class has both semesters.
    worded = any(term and not _number(text) for text, term in terms.items())
    are_terms = worded or (bool(classes[0] & classes[1]) and set(map(_number, terms)) <= {0, 1, 2})
    if not all(counts) or not (are_terms or min(counts) >= _LEAST_SHARE * sum(counts)):
        return partial(_in_term, term="", heading="", are_terms=are_terms)
    spelt = {
        term: next(text for text in terms if terms[text] == term) if are_terms else term
        for term in _TERM_WORDS
    }
    options: dict[str, Message] = {
        text: say("only {name}", name=text) if are_terms else _SEMESTERS[term] for term, text in spelt.items()
    }
    options["all"] = say("all of them in one week")
    switch = notes.switch("terms", options, spelt["odd"] if are_terms else "all", earlier="all")
    if are_terms and not switch.settled and not notes.earlier:
        stated = dict(problem.settings).get("term", "")
        value = "all" if is_all(stated) else spelt.get(_term(stated), "")
        switch = switch._replace(setting="term", value=value or switch.value, settled=bool(value))
    origin = rows[0].column_origin("semester")
    notes.ask(
        say(
            "These lessons are for two different semesters. The timetable is for: {reading}.",
            reading=switch.reading,
        ),
        origin,
        switch=switch,
    )
    heading = switch.value if are_terms else ""
    return partial(_in_term, term=_term(switch.value), heading=heading, are_terms=are_terms)


def _by_column(problem: Problem, rows: list[Row], notes: Notes) -> Callable[[Problem], Problem]:
    listed = [[] if is_all(row["term"]) else items(row.given("term"), ",;+|&") for row in rows]
    spelt = {_key(name): name for names in listed[::-1] for name in names[::-1]}
    names = list(dict.fromkeys(spelt[_key(name)] for own in listed for name in own))
    stated = dict(problem.settings).get("term", "")
    chosen = "all" if is_all(stated) else spelt.get(_key(stated), "")
    if not chosen and len(spelt) == 2 and _term(stated):  # "2" for "Genap"
        chosen = next((name for name in names if _term(name) == _term(stated)), "")
    if len(names) < 2 and not (names and _key(stated).isdecimal() and not chosen):
        return lambda problem: problem
    options: dict[str, Message] = {name: say("only {name}", name=name) for name in names}
    options["all"] = say("all of them in one week")
    switch = notes.switch("terms", options, chosen or names[0], earlier="all")
    if not switch.settled and not notes.earlier:
        switch = switch._replace(setting="term", settled=bool(chosen))
    said = say(
        "These lessons are for different terms. The timetable is for: {reading}.", reading=switch.reading
    )
    notes.ask(said, rows[0].column_origin("term"), switch=switch)
    others = {
        lesson.id
        for lesson, own in zip(problem.lessons, listed, strict=True)
        if own and switch.value != "all" and _key(switch.value) not in map(_key, own)
    }
    heading = "" if switch.value == "all" else stated if chosen == switch.value else switch.value
    return lambda problem: _keeping(
        problem, [each for each in problem.lessons if each.id not in others], heading
    )


def _key(text: str) -> str:
    """The same for `2`, `II`, `Term 2` and `T2`, and for `Genap` with or without its year."""
    said = [word for word in plain(text).split() if not (word.isdecimal() and len(word) == 4)]
    return str(_number(text) or " ".join(word for word in said if word not in ("term", "semester")))


def _number(text: str) -> int:
    """The number in a semester's name, such as the 3 of `3`, `III` or `Semester 3`; else 0."""
    numbers = [ROMAN.get(word, word) for word in plain(text).split()]
    return next((int(number) for number in numbers if number.isdecimal() and len(number) < 3), 0)


def _term(text: str) -> str:
    """The term of a semester's name: `odd`, `even`, or blank for a lesson that runs all year."""
    said = plain(text).split()
    found = {term for term, spellings in _TERM_WORDS.items() if spellings.intersection(said)}
    numbers = (number for word in said if (number := _number(word)) and number < 15)
    found = found or {"odd" if number % 2 else "even" for number in numbers}
    return found.pop() if len(found) == 1 else ""


def _in_term(problem: Problem, term: str, heading: str, are_terms: bool) -> Problem:
    if not term and not are_terms:
        return problem
    kept = [
        replace(lesson, semester="") if are_terms else lesson
        for lesson in problem.lessons
        if not term or _term(lesson.semester) in ("", term)
    ]
    stated = dict(problem.settings).get("term", "")
    return _keeping(problem, kept, heading if term and heading and _term(stated) != term else stated)


def _keeping(problem: Problem, lessons: list[Lesson], heading: str) -> Problem:
    """The problem with only these lessons, and with the term's name for the pages."""
    settings = dict(problem.settings) | {"term": heading}
    if not heading or is_all(heading):
        del settings["term"]
    return replace(problem.with_lessons(lessons), settings=tuple(settings.items()))
