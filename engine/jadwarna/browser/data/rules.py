"""Calls for rules as sentences with blanks."""

import re

from ...model import Problem, Rule
from ...notice import InputError
from ...read import Reading, look_at
from ...read.notes import CellError
from ...read.tables.rules import kind_named, read_weight, takes_times, weight_text
from ...read.times import is_all
from ...read.words import COLUMNS, TABLE_LANGUAGES, plain, table_language
from ...rules import KINDS, RuleKind, default_rules
from ...rules.describe import sentence_for
from ...rules.registry import FAMILY_OF
from ...text import Language, Message, plural, say
from ...text.message import BLANK
from ..calls import method
from ..session import NO_SCHOOL, Session
from .tables import EVERYONE, GROUPS, data_of, editable, edited_files, store, written_names

_FAMILIES = {
    "times": say("When"),
    "load": say("How much"),
    "day_shape": say("The shape of a day"),
    "day_parts": say("Half days, lunch and duties"),
    "spacing": say("Spacing"),
    "sequence": say("Together and in order"),
    "rooms": say("Rooms"),
}

_COLUMNS = COLUMNS["rules"]
_MOST_LISTED = 200
_MOST_NAMED = 4

Cells = dict[str, str]


def _everyone(text: str) -> str:
    """The scope kind that text such as `all teachers` names, in any table language. Blank if none."""
    spelt = {words.text(lang): kind for kind, words in EVERYONE.items() for lang in TABLE_LANGUAGES}
    return spelt.get(plain(text), "")


def _who(text: str, problem: Problem, lang: Language) -> object:
    if scope := _everyone(text):
        return EVERYONE[scope].text(lang).capitalize()
    if not text or is_all(text):
        return say("All")
    names: list[object] = []
    for item in text.split("; "):
        lesson = problem.lesson_by_id.get(item.removeprefix("id: "))
        bare = re.sub("^(?:teacher|class|room|subject): ", "", item)
        names.append(f"{lesson.subject} {' + '.join(lesson.classes)}".strip() if lesson else bare)
    names = list(dict.fromkeys(names))
    return names if len(names) <= _MOST_NAMED else [*names[:3], plural("{n} others", n=len(names) - 3)]


def _sentence(cells: Cells, problem: Problem, lang: Language) -> Message | str:
    kind = kind_named(cells["rule"])
    if kind is None:
        return cells["rule"] or "?"
    days, periods = cells["day"].split(" | "), cells["periods"].split(" | ")
    pairs = zip(days, periods * len(days) if len(periods) == 1 else periods, strict=False)
    times = "; ".join(" ".join(part for part in pair if part and not is_all(part)) for pair in pairs)
    if days == ["all"] and not times:
        times = say("Every day").text(lang).lower()
    value = int(cells["value"][:9]) if cells["value"].isdecimal() else cells["value"] or 0
    tags = {"tag": cells["tag"], "other_tag": cells["other_tag"]}
    who = _who(cells["for"], problem, lang)
    return sentence_for(kind, who=who, rooms=cells["rooms"] or value, value=value, times=times, **tags)


def _weight(text: str) -> str:
    try:
        return weight_text(read_weight(text))
    except CellError:
        return text


def _default_cells(rule: Rule, lang: Language) -> Cells:
    return dict.fromkeys(_COLUMNS, "") | {
        "rule": rule.kind,
        "for": EVERYONE[rule.scope.kind].text(table_language(lang)),
        "value": str(rule.value) if "value" in KINDS[rule.kind].needs else "",
        "weight": weight_text(rule.weight),
    }


def _replaces(cells: Cells, default: Rule) -> bool:
    narrowed = cells["day"] or cells["periods"] or cells["tag"]
    for_all = not cells["for"] or is_all(cells["for"]) or _everyone(cells["for"]) == default.scope.kind
    return kind_named(cells["rule"]) is KINDS[default.kind] and for_all and not narrowed


@method
def sentences(session: Session) -> object:
    """Every rule in force: `row` is its place in the table, or None for a default that has no row yet."""
    data, lang = data_of(session), session.lang
    problem = data.draft or NO_SCHOOL
    rows = (data.tables or {}).get("rules", [])
    stated = {n: dict(zip(_COLUMNS, row, strict=True)) for n, row in enumerate(rows) if any(row)}
    faults: dict[int | None, Message] = {row: notice.message for row, _, notice in data.faults("rules")}
    usual: list[tuple[int | None, Cells]] = []
    for default in default_rules(problem):
        cells = _default_cells(default, lang)
        own = [n for n, other in stated.items() if _replaces(other, default)]
        if not own:
            usual.append((None, cells))
        elif _everyone(stated[own[0]]["for"]):
            usual.append((own[0], stated.pop(own[0])))
    listed = [*usual, *list(stated.items())[:_MOST_LISTED]]
    return {
        "rules": [
            {
                "row": row,
                "cells": cells,
                "usual": n < len(usual),
                "text": _sentence(cells, problem, lang),
                "weight": _weight(cells["weight"]),
                "fault": faults.get(row),
            }
            for n, (row, cells) in enumerate(listed)
        ],
        "unshown": max(len(stated) - _MOST_LISTED, 0),
        "choices": _choices(problem, lang),
    }


def _choices(problem: Problem, lang: Language) -> object:
    in_cells = table_language(lang)
    names = written_names(problem)
    types = sorted({room.type for room in problem.rooms} - {""})
    return {
        "kinds": [_form(kind, lang) for kind in KINDS.values()],
        "who": {
            kind: {
                "label": GROUPS[kind],
                "options": [
                    (everyone.text(in_cells), everyone.text(lang).capitalize()),
                    *names[kind],
                ],
            }
            for kind, everyone in EVERYONE.items()
        },
        "classes": [(written, say("in {name}", name=name)) for written, name in names["classes"]],
        "tags": [name for _, name in names["lessons"]],
        "rooms": [name for _, name in names["rooms"]] + types,
        "days": [day.name for day in problem.week.days],
    }


def _form(kind: RuleKind, lang: Language) -> object:
    """The form for adding a rule of this kind. `parts` alternates text and the names of blanks."""
    return {
        "name": kind.spelt(lang),
        "family": _FAMILIES.get(FAMILY_OF[kind.name], say("Other")),
        "parts": BLANK.split(kind.sentence.template(lang)),
        # A rule about lessons can be for a teacher's or a class's lessons.
        "scopes": kind.scopes if len(kind.scopes) > 1 else (*kind.scopes, "classes", "teachers"),
        "timed": takes_times(kind) and "times" not in kind.needs,
        "tagged": "classes" in kind.scopes and "tag" not in kind.needs,
    }


@method
def add(session: Session, kind: str, blanks: dict[str, list[str]], weight: str) -> None:
    """Adds a rule. Raises InputError if it cannot be read without a guess, so the form can say why."""
    cells = {name: " | ".join(dict.fromkeys(filter(None, values))) for name, values in blanks.items()}
    within = f", {cells['within']}" if cells.get("within") else ""
    cells |= {"rule": kind, "weight": weight, "for": "; ".join(name + within for name in blanks["for"])}
    tables = editable(session)
    tables["rules"].append([cells.get(name, "") for name in _COLUMNS])
    found = look_at(edited_files(session, tables))
    place = ("rules.csv", "", len(tables["rules"]) + 1)
    said = [] if isinstance(found, Reading) else [*found.problems, *(guess.notice for guess in found.guesses)]
    if faults := [notice for notice in said if any(at[:3] == place for at in notice.origins)]:
        raise InputError(faults)
    store(session, tables, "rules")


@method
def weigh(session: Session, row: int | None, cells: Cells, weight: str) -> None:
    tables = editable(session)
    if row is None:
        tables["rules"].append([cells[name] for name in _COLUMNS])
    tables["rules"][-1 if row is None else row][_COLUMNS.index("weight")] = weight
    store(session, tables, "rules")


@method
def remove(session: Session, row: int) -> None:
    tables = editable(session)
    del tables["rules"][row : row + 1]
    store(session, tables, "rules")
