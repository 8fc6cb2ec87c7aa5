"""Joins tables: where a column's values are another table's key, that table's columns are brought in."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

from ..cells import is_nothing
from ..profile import kinds_of
from ..table import Column, Line, Table
from ..words import is_code, is_header, meant_by, table_named
from .reshape import with_full_names

_NOUN_OF = {"teachers": "teacher", "classes": "class", "subjects": "subject", "rooms": "room"}
_NOUN_OF |= dict.fromkeys(("teacher", "teacher_code", "staff_number"), "teacher")
_NOUN_OF |= {
    "subject": "subject",
    "subject_code": "subject",
    "class": "class",
    "room": "room",
    "week": "period",
}
_NOUN_OF |= {"period": "period", "time": "period", "day": "day"}
# What a list can say of a lesson. A teacher's department, for one, is not that of her class.
_TELLS = {
    "teacher": {"teacher", "subject", "subject_code"},
    "class": {"class", "section", "year", "semester", "programme"},
    "room": set(),
    "period": {"day", "period", "start", "end", "time"},
    "day": {"day"},
}
_OF_A_SUBJECT = (
    _TELLS["teacher"] | _TELLS["class"] | {"teacher_code", "periods", "credits", "contact", "part"}
)
_ENOUGH = 0.6  # of a column's values
_MOST_COLUMNS, _MOST_LINES, _MOST_COLUMNS_IN_ALL = 20, 5000, 80


def _code(text: str) -> str:
    return text.casefold().replace(" ", "").removesuffix(".").lstrip("0")


def _nouns(column: Column) -> set[str]:
    return {_NOUN_OF[meaning] for meaning in column.meant if meaning in _NOUN_OF}


def joined(flat: Table, tables: list[Table]) -> Table:
    """The table with the columns of every key that it refers to, and of the keys that those refer to."""
    flat = flat.adding()
    others = [with_full_names(t) for t in tables[:40] if t.skipped is not flat.skipped and _may_be_a_key(t)]
    for column in flat.columns:  # which grows
        if not _may_refer(column) or len(flat.columns) > _MOST_COLUMNS_IN_ALL:
            continue
        codes = {_code(item) for text in set(column.cells) for item in _items(text)}
        matches = [match for table in others for match in _matches(column, codes, table)]
        if not matches and len(codes) > 1 and column.made.startswith("cells") and not column.key:
            matches = list(_matches(column, codes, _legend(flat, tables, codes)))
        if matches:
            _, noun, table, key = max(matches, key=lambda match: match[0])
            known = {
                each
                for c in flat.columns
                if not c.made and c is not column
                for each in meant_by(c.header)[:1]
            }
            flat.columns += _brought(column, noun, table, key, known)
    return flat


def _may_be_a_key(table: Table) -> bool:
    """A grid is no key, nor is a table that has whole lessons of its own."""
    heads = [kind for column in table.columns for part in column.parts[-1:] for kind in kinds_of(part)]
    named = {meaning for column in table.columns if not is_code(column.header) for meaning in column.meant}
    is_small = len(table.columns) <= _MOST_COLUMNS and len(table.lines) <= _MOST_LINES
    return (
        is_small and not {"class", "day"}.intersection(heads) and not {"subject", "teacher", "class"} <= named
    )


def _items(text: str) -> list[str]:
    return [item for item in re.split(r"[;,/+&\n]", text) if item.strip() and not is_nothing(item)]


def _may_refer(column: Column) -> bool:
    meant, profile = column.meant, column.profile
    if (column.index < 0 and not column.places) or (profile.get("person", 0) > 0.5 and not column.places):
        return False
    if column.made in ("period", "time", "day") or (column.made == "top" and profile.get("year", 0) > 0.5):
        return False
    if column.key:
        return is_code(column.header) and column.source is not None and not column.source.key
    return not meant or (bool(_nouns(column)) and not meant & {"periods", "credits"}) or meant == {"code"}


def _matches(column: Column, codes: set[str], table: Table) -> Iterator[tuple[float, str, Table, Column]]:
    """The columns of `table` that hold the codes, each with its merit and what the table lists."""
    listed = _NOUN_OF.get(table_named(table.sheet.stem), "")
    own = _nouns(column) or ({"class"} if column.share("class") > 0.9 and not column.places else set())
    for key in table.columns:
        values = [_code(text) for text in key.cells if text]
        share = len(codes.intersection(values)) / (len(codes) or 1)
        if share < _ENOUGH or (column.key and column.key[0] in table.columns):
            continue
        nouns = _nouns(key) or ({listed} if listed else own if len(table.columns) > 3 else set())
        nouns = nouns or {noun for other in table.columns for noun in _nouns(other)}
        is_unique = len(set(values)) > 0.9 * len(values) > 1
        is_link = len(table.columns) < 5 and "subject" in own & _nouns(key)
        # Small numbers and letters are in every table, so they need a header to vouch for them.
        is_vague = column.share("load", "section") > 0.5 and not column.places
        if (is_unique or is_link) and (own & nouns or not (own or is_vague)):
            noun = min(own & nouns or nouns or {""}, key=lambda noun: (noun != "teacher", noun))
            yield share + is_unique + 0.2 * is_code(key.header) + 0.1 * (listed in own), noun, table, key


def _brought(column: Column, noun: str, table: Table, key: Column, known: set[str]) -> Iterator[Column]:
    """The columns of `table` that name what `column` refers to, or say more of it, unless that is `known`."""
    lines = defaultdict(list)
    for n, text in enumerate(key.cells):
        lines[_code(text)].append(n)
    for other in table.columns:
        meant = other.meant
        is_name = meant == {"name"} or (not meant and len(table.columns) == 2 and bool(other.parts))
        is_loose = not meant and not table.header_rows
        if (
            other is key
            or not (is_name or is_loose or meant & _TELLS.get(noun, _OF_A_SUBJECT))
            or noun == "room"
        ):
            continue
        names_it = is_name or is_loose or (noun in meant and not is_code(other.header))
        is_named = (
            noun in column.meant and not is_code(column.header) and column.share("words", "person") > 0.8
        )
        if meant & known or (is_name and noun in known) or (names_it and is_named):
            continue
        joint = ", " if noun == "class" else "; "
        found = {}
        for text in set(column.cells):
            parts = []
            for item in [text] if _code(text) in lines else _items(text):
                texts = dict.fromkeys(filter(None, (other.cells[n] for n in lines.get(_code(item), ()))))
                is_a_code = names_it and "words" not in kinds_of(item.strip())
                parts.append(" | ".join(texts) if texts or _code(item) in lines else item.strip() * is_a_code)
            found[text] = joint.join(dict.fromkeys(filter(None, parts))) if text else ""
        if "teacher" in _nouns(other) or not any(" | " in text for text in found.values()):
            header = (noun,) if is_name and noun else other.parts
            cells = [found[text] for text in column.cells]
            made = column.deriving(
                f"{column.name} > {other.label}", cells, *header, prior=0.7 if names_it else -0.5
            )
            yield replace(made, key=(key, other))


def _legend(flat: Table, tables: list[Table], codes: set[str]) -> Table:
    """The key to a chart's codes, wherever it stands: cells with a code, and names to their right."""
    grid = {(line.row, column.index) for line in flat.lines for group in flat.across for column in group}
    strips: dict[object, dict[str, list[str]]] = defaultdict(dict)
    uses: Counter[object] = Counter()
    sheets = {id(table.sheet): table.sheet for table in [flat, *tables[:40]] if not table.sheet.hidden}
    for sheet in sheets.values():
        for row, cells in enumerate(sheet.rows[:_MOST_LINES]):
            own = [(n, text) for n, text in enumerate(cells) if text and not (n and cells[n - 1] == text)]
            for at, (n, text) in enumerate(own):
                code, *rest = re.split(r" ?[=:] ?|(?<=\w)[.)] (?=\w{3})", text, maxsplit=1)
                if _code(code) not in codes or (sheet is flat.sheet and (row, n) in grid):
                    continue
                following = [
                    *filter(None, rest),
                    *(each for _, each in own[at + 1 : at + 5] if each not in ":="),
                ]
                names = following[
                    : next((k for k, each in enumerate(following) if not _is_name(each, codes)), 2)
                ]
                if names:
                    strips[id(sheet), n].setdefault(_code(code), [code, *names, ""][:3])
                    uses[id(sheet), n] += 1
    entries: dict[str, list[str]] = {}
    for strip in sorted(
        (own for at, own in strips.items() if uses[at] < 3 * len(own)), key=len, reverse=True
    ):
        if len(strip.keys() - entries.keys()) > (len(entries) < len(codes) / 2):
            entries = strip | entries
    columns = [Column(n, (), [entry[n] for entry in entries.values()]) for n in range(3)]
    return Table(flat.sheet, [], [c for c in columns if any(c.cells)], [Line(-1, {})] * len(entries))


def _is_name(text: str, codes: set[str]) -> bool:
    is_wordy = {"words", "person"}.intersection(kinds_of(text)) or (text.isalpha() and len(text) > 1)
    return bool(is_wordy) and _code(text) not in codes and not is_header(text)
