"""Picks one term's lessons, where a teaching load holds both terms of the year."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ...model import Lesson, Problem
from ...text import Message, say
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
    kept: dict[str, Lesson] = {
        lesson.id: replace(lesson, semester="") if are_terms else lesson
        for lesson in problem.lessons
        if not term or _term(lesson.semester) in ("", term)
    }
    rules = (
        replace(
            rule, scope=replace(rule.scope, names=tuple(name for name in rule.scope.names if name in kept))
        )
        if rule.scope.kind == "lessons"
        else rule
        for rule in problem.rules
    )
    settings = dict(problem.settings)
    if term and heading and _term(settings.get("term", "")) != term:
        settings["term"] = heading  # so that the pages say which term they are for
    elif is_all(settings.get("term", "")):
        del settings["term"]
    return replace(
        problem,
        lessons=tuple(kept.values()),
        rules=tuple(rule for rule in rules if rule.scope.names),
        settings=tuple(settings.items()),
    )
