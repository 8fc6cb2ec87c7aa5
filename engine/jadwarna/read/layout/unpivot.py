"""Turns a matrix, a wall chart or repeating columns into a plain table with a line for each cell."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import groupby

from ...notice import column_number
from ...text import say
from .. import limits
from ..cells import as_number, is_nothing, tick
from ..notes import Notes
from ..profile import kinds_of, looks_like_class, without_class_word
from ..table import Column, Table
from ..times import weekday
from ..words import ACROSS, HINTED, NAMED, NOT_NEEDED, WHEN, field_of, hinted_by, is_header, meanings_of
from .chart import chart_lines
from .columns import assign, chosen_meaning, unnumbered
from .families import settle_period

Groups = list[list[Column]]  # the columns that go across, in groups that each hold one lesson

_MATRIX_CELLS_OPTIONS = {"periods": say("periods"), "ticks": say("ticks"), "teacher": say("teachers' codes")}
_ROLES = ("subject", "teacher", "teacher_code", "code", "class", "periods", "credits", "room", "split")
_RANGE = re.compile(r"([A-Z]{1,3}) ?[-:] ?([A-Z]{1,3})(?: ?/ ?([1-9]))?")


def chosen_groups(table: Table, notes: Notes) -> Groups | None:
    """The columns that the user says go across: `D-K`, or `B-G/2` for groups of two. None if she has not."""
    written = table.chosen(notes, "across").upper()
    if found := _RANGE.fullmatch(written):
        first, last = map(column_number, found.groups()[:2])
        columns = [column for column in table.columns if first <= column.index + 1 <= last]
        size = int(found[3] or 1)
        return [list(group) for _, group in groupby(columns, lambda c: (c.index - columns[0].index) // size)]
    if written:
        if written != "-":
            notes.fault(
                say(
                    "“{text}” is not a range of columns. Write one such as D-K, or D-K/2 for pairs.",
                    text=written,
                ),
                table.origin(),
            )
        return []
    return None


def likely_groups(table: Table, notes: Notes, *, any_header: bool) -> Iterator[Groups]:
    """The sets of columns that may go across, judged by their headers."""
    chosen = {column: chosen_meaning(table, column, notes) for column in table.columns}
    marked = [column for column in table.columns if chosen[column] == ACROSS]
    free = [column for column in table.columns if not chosen[column]]
    if groups := _repeating(free):
        yield groups
    unnamed = [c for c in free if c.parts and not _is_named(c) and c.share("day", "span", "clock") < 0.8]
    hints = Counter(column.meant for column in unnamed)
    found = [
        _with_unheaded(table, _headed_by(unnamed, "day")),
        _headed_by(unnamed, "span", "clock", "period"),
        _headed_by(unnamed, "class", "year", "section"),
        _headed_by(unnamed, "class"),
        [c for c in unnamed if any_header and (not (meant := c.meant) or hints[meant] > 1)],
    ]
    for n, axis in enumerate(found):
        is_one_class = n == 2 and axis and "class" in kinds_of(axis[0].parts[-1])
        if len(axis) + len(marked) > 1 or is_one_class or marked:
            inside = range(axis[0].index, axis[-1].index) if axis and n else ()
            bands = {column.parts[0] for column in axis if len(column.parts) > 1}
            others = [c for c in unnamed if c.index in inside or (len(c.parts) > 1 and c.parts[0] in bands)]
            found[n] = sorted({*axis, *others, *marked}, key=lambda column: column.index)
            if found[n] not in found[:n]:
                yield [[column] for column in found[n]]


def _is_named(column: Column) -> bool:
    return meanings_of(column.parts)[1] == NAMED or bool(
        (NOT_NEEDED | {"count"}) & hinted_by(column.parts[-1])
    )


def _headed_by(columns: list[Column], *kinds: str) -> list[Column]:
    return [c for c in columns if any(kind in kinds_of(part) for part in c.parts for kind in kinds)]


def _with_unheaded(table: Table, days: list[Column]) -> list[Column]:
    """A day's columns go on to the next header, if no lower row of the header names them."""
    found: list[Column] = []
    for before, column in zip([None, *table.columns], table.columns, strict=False):
        if column in days or (not column.parts and found[-1:] == [before] and len(days[0].parts) == 1):
            found.append(column)
    return found


def _role(column: Column) -> str:
    role = field_of("lessons", unnumbered(column.parts[-1])) if column.parts else ""
    return role if role in _ROLES else ""


def _repeating(columns: list[Column]) -> Groups:
    """Groups such as `Mapel 1, JP 1, Mapel 2, JP 2`, or a subject's own column followed by its `JP`."""
    counts = Counter(map(_role, columns))
    members = [n for n, column in enumerate(columns) if _role(column) and counts[_role(column)] > 1]
    if any(len(columns[n].parts) > 1 for n in members):  # "JP" at the side is not one of those under a band
        members = [n for n in members if len(columns[n].parts) > 1]
    leaders = [n - 1 for n in members if n and columns[n - 1].parts and not _is_named(columns[n - 1])]
    leaders = [n for n in leaders if not _role(columns[n])]
    groups: Groups = []
    for column in (columns[n] for n in sorted(members + (leaders if len(leaders) > 1 else []))):
        if not groups or _role(column) in map(_role, groups[-1]):
            groups.append([])
        groups[-1].append(column)
    tops = {_top_parts(group[0]) for group in groups}
    return groups if len(groups) > 1 and (len(groups[0]) > 1 or len(tops) > 1) else []


def _top_parts(column: Column) -> tuple[str, ...]:
    return column.parts[:-1] if _role(column) and is_header(unnumbered(column.parts[-1])) else column.parts


def _top_name(parts: list[str]) -> str:
    """The name that heads a column: `KELAS` over `VII` over `A` is `VII A`."""
    *bands, last = parts or [""]
    named = [band for band in bands if looks_like_class(band) or (len(last) < 3 and not hinted_by(band))]
    if named and looks_like_class(last) and len(last) > 1 and last.startswith(named[-1].split()[-1]):
        named = []
    return without_class_word(" ".join([*named, last]))


def unpivot(table: Table, groups: Groups, notes: Notes) -> Table:
    """A line for each filled group of cells. A row with none keeps one line, for the names at its side."""
    across = {column.index for group in groups for column in group}
    side = [
        replace(column, field="")
        for column in table.columns
        if column.index < min(across)
        or (
            column.index not in across
            and meanings_of(column.parts)[1] == NAMED
            and not column.share("sparse")
        )
    ]
    # A cell of a chart may take a row for each of its parts, with `Mapel`, `Guru` and `Ruang` beside them.
    labels = next(
        (
            c
            for c in side
            if len({field_of("lessons", text) for text in c.cells[:30]} & {*_ROLES}) > 1
            and 2 * sum(map(is_header, c.cells)) > sum(map(bool, c.cells))
        ),
        None,
    )
    side = [column for column in side if column is not labels]
    base = replace(table, columns=side, across=groups)
    assign(base, "lessons")
    settle_period(base, has_days=bool(_headed_by([group[0] for group in groups], "day")))
    has_days = base.having("day") or _headed_by([group[0] for group in groups], "day")
    for column in base.columns if has_days else ():
        if (
            column.share("rising")
            and column.share("period") > 0.9
            and not (column.parts or base.having("period"))
        ):
            column.field, column.parts = "period", ("period",)
    tops = _tops(base, groups)
    base.is_chart = bool(base.having("day", *WHEN) or tops.keys() - {"top"})
    stacks = chart_lines(base, tops, min(across)) if base.is_chart else [[n] for n in range(len(table.lines))]
    roles = [field_of("lessons", text) for text in labels.cells] if labels else []
    for n in range(1, len(roles)):
        roles[n] = roles[n] or roles[n - 1]
    cells = list(_filled(base, groups, stacks, tops, roles))
    if len(cells) > 2 * limits.MEETINGS:
        raise table.sheet.refusal(limits.TOO_MANY_MEETINGS)
    flat = base.picking([line for line, _, _ in cells])
    places = [groups[group][0].index for _, group, _ in cells]
    for name, texts in tops.items():
        header = _shared_word(groups) if name == "top" else (name,)
        flat.columns.append(
            Column(-1, header, [texts[g] for _, g, _ in cells], made=name, prior=1, places=places)
        )
    for n, role in enumerate(
        _in_order(roles)
        or [
            unnumbered(c.parts[-1]) if _top_parts(c) != c.parts and len(groups[0]) > 1 else ""
            for c in groups[0]
        ]
    ):
        header = (role,) if role else ()
        places = [groups[group][min(n, len(groups[group]) - 1)].index for _, group, _ in cells]
        name = f"cells {n + 1}" if n else "cells"
        flat.columns.append(
            Column(-1, header, [texts[n] for _, _, texts in cells], made=name, prior=1, places=places)
        )
    if len(groups[0]) == 1 and not base.is_chart:
        _settle_numbers(flat, flat.columns[-1], notes)
    for column in flat.columns:
        column.field = ""
    return flat


def _shared_word(groups: Groups) -> tuple[str, ...]:
    """The header that all the groups stand under or begin with, as `Kelas A` and `Kelas B` do."""
    shared = frozenset.intersection(*(hinted_by(" ".join(_top_parts(group[0]))) for group in groups))
    return tuple(name for name in ("class", "teacher", "subject", "room") if name in shared)[:1]


def _tops(base: Table, groups: Groups) -> dict[str, list[str]]:
    """What heads each group, as a `day`, a `time`, a `period`, and a `top` for whatever else."""
    left = [
        list(_top_parts(group[0]) if len(group) > 1 or len(group[0].parts) > 1 else group[0].parts)
        for group in groups
    ]
    tops: dict[str, list[str]] = {}

    def take(name: str, *kinds: str) -> None:
        found = [next((part for part in parts if set(kinds) & set(kinds_of(part))), "") for parts in left]
        if 2 * sum(map(bool, found)) > sum(map(bool, left)):
            tops[name] = found
            for parts, part in zip(left, found, strict=True):
                parts[:] = [each for each in parts if each != part]

    take("day", "day")
    for n, day in enumerate(days := tops.get("day", [])):
        days[n] = day or (days[n - 1] if n else "")
    if not base.having(*WHEN):
        take("time", "span", "clock")
        has_day = base.having("day") or base.headed("days") or weekday(base.sheet.stem) is not None
        if tops or has_day or any(each.share("class") > 0.7 for each in base.columns):
            take("period", "period")
    names = [_top_name(parts) for parts in left]
    has_when = base.having(*WHEN) or tops.keys() - {"day"}
    if not has_when and len(set(days)) < len(days) and not any(names):  # a day's columns are its periods
        tops["period"] = [
            str(g[0].index - groups[days.index(d)][0].index + 1) for g, d in zip(groups, days, strict=True)
        ]
    elif 4 * sum(map(bool, names)) > len(names):
        is_period = not has_when and base.having("day") and not all(map(looks_like_class, names))
        tops["period" if is_period else "top"] = names
    return tops


def _in_order(roles: list[str]) -> list[str]:
    return [role for role in dict.fromkeys(roles) if role in _ROLES]


def _filled(
    base: Table, groups: Groups, stacks: list[list[int]], tops: dict[str, list[str]], roles: list[str]
) -> Iterator[tuple[int, int, list[str]]]:
    """(line, group, texts) for each lesson. In a chart, the cells of one class at one time are one cell."""
    heads = list(zip(*tops.values(), strict=True)) if base.is_chart and tops else range(len(groups))
    runs = [list(run) for _, run in groupby(range(len(groups)), heads.__getitem__)]
    named, copies = _in_order(roles), base.sheet.copies
    width = len(named or groups[0])
    subject = next(iter(base.having("subject")), None)
    for stack in stacks:
        row, found = base.lines[stack[0]].row, []
        is_repeat = not base.is_chart and (
            not subject or not subject.cells[stack[0]] or (row, subject.index) in copies
        )
        for run in runs:
            if len(stack) == len(run) == width == 1 and not _is_taught(groups[run[0]][0].cells[stack[0]]):
                continue  # as most cells of a matrix are
            columns = [[groups[g][n] for g in run if n < len(groups[g])] for n in range(width)]
            parts = [(columns[0], [n for n in stack if roles[n] == role]) for role in named]
            texts = [
                "\n".join({c.cells[line]: None for line in lines for c in each if c.cells[line]})
                for each, lines in parts or [(each, stack) for each in columns]
            ]
            at = groups[run[0]][0].index
            from_above = (row, at) in copies and (row, at - 1) not in copies
            if any(map(_is_taught, texts)) and not (is_repeat and from_above):
                found.append((stack[0], run[0], texts))
        yield from found or ([] if base.is_chart else [(stack[0], 0, [""] * width)])


@lru_cache(maxsize=4096)
def _is_taught(text: str) -> bool:
    """Whether a cell holds a lesson. `TBA` is one, with nobody named yet."""
    return bool(text) and as_number(text) != 0 and (not is_nothing(text) or text.isalpha()) and text != "-"


def _settle_numbers(flat: Table, cells: Column, notes: Notes) -> None:
    """Says what a matrix's numbers are: periods, or, if the side has the periods, ticks or codes."""
    if cells.share("load", "tick") < 0.6:
        return
    meaning, load = "periods", next(iter(flat.having("periods", "credits")), None)
    numbers = [as_number(text) for text in cells.cells]
    if load and any(numbers):
        rows = [list(run) for _, run in groupby(range(len(numbers)), flat.lines.__getitem__)]
        own = [(as_number(load.cells[run[0]]), [numbers[n] or 0 for n in run]) for run in rows]
        if 2 * sum(side in (None, sum(found), *found) for side, found in own) <= len(own):
            options = dict(_MATRIX_CELLS_OPTIONS)
            if flat.having("teacher", "teacher_code"):
                del options["teacher"]
            likely = (
                "ticks" if set(numbers) <= {1, None} else "teacher" if "teacher" in options else "periods"
            )
            switch = notes.switch("matrix_cells", options, likely, flat.label)
            message = say(
                "Each row has its periods at the side, so the numbers under the classes were taken as: "
                "{reading}.",
                reading=switch.reading,
            )
            Notes(guesses=flat.guesses).guess(message, flat.sheet.origin(), switch=switch)
            meaning = switch.value
    if meaning == "teacher":
        cells.parts = ("teacher",)
    elif meaning == "periods" and any(numbers):
        sides = load.cells if load else cells.cells
        cells.cells = [
            side if tick(text) and not number else text
            for text, side, number in zip(cells.cells, sides, numbers, strict=True)
        ]
        cells.parts = ("periods",)
        flat.columns = [column for column in flat.columns if column.field != "periods"]
    else:
        cells.prior = -HINTED
