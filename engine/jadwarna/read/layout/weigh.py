"""Tries the likely readings of a table as lessons, and takes the one that looks most like a school."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, product

from ..notes import Notes, setting_key
from ..profile import kinds_of
from ..table import Column, Table
from ..words import ACROSS, HINTED, LOAD, NAMED, is_code
from .columns import ESSENTIAL, assign, header_points, support
from .families import add_lesser_columns, settle_families
from .joins import joined
from .reshape import line_by_line, separators_in, split, with_full_names, with_headings, with_ticked_teachers
from .score import Pick, lacks, score
from .sources import ask_source, chosen_splits, take_sources
from .unpivot import Groups, chosen_groups, likely_groups, unpivot

_CLOSE = 0.6  # readings this near each other are put to the user
_WEAK = 0.95  # and so is a column with less support than this
_OBEYED = 10  # the points for each answer of the user's that a reading can follow


def weigh(table: Table, tables: list[Table], notes: Notes) -> Table:
    """The table's best reading."""

    def dressed(shape: Table) -> Table:
        shape = with_full_names(with_headings(shape))
        for column, separator in chosen_splits(shape, notes):
            shape = split(shape, column, separator) if separator != "no" else shape
        return shape

    if table.sheet.is_plain or notes.exact:
        return _read(table, notes)
    width, plain = len((whole := dressed(table)).columns), _read(whole, notes)
    is_whole = plain.is_sure and bool(plain.having("teacher"))
    chosen = chosen_groups(table, notes)
    likely = list(likely_groups(table, notes, any_header=not is_whole)) if chosen is None else [chosen]
    if is_whole and not any(likely) and not _refers(plain, tables):
        return plain
    shapes = [table] * (not chosen and not plain.having(ACROSS)) + [
        _reshaped(table, each, notes) for each in likely if each
    ]
    cuts = (joined(cut, tables) for shape in shapes for cut in _cuts(dressed(shape), notes))
    readings = (plain if not cut.across and len(cut.columns) == width else _read(cut, notes) for cut in cuts)
    return max(readings, key=lambda flat: flat.score, default=plain)


def weigh_alike(twins: list[Table], tables: list[Table], notes: Notes) -> None:
    """Reads sheets that have one layout in one way: that of most of their rows."""
    flats = {table: table.flat for table in twins if table.flat and not table.flat.is_sure}
    answers = {table: _as_answers(flat) for table, flat in flats.items()}
    votes: Counter[object] = Counter()
    for table, own in answers.items():
        votes[own] += len(table.lines)
    leader = max(flats, key=lambda table: votes[answers[table]], default=None)
    for table in flats if leader and len(flats) > 2 else ():
        if leader and answers[table] != answers[leader]:
            table.flat = weigh(table, tables, Notes(dict(answers[leader]) | notes.choices))
            table.flat.score = flats[leader].score


def _as_answers(flat: Table) -> tuple[tuple[str, str], ...]:
    """The settings that would give this reading."""
    answers = {f"split_cell: {flat.scope}: {name}": separator for name, separator in flat.splits.items()}
    answers |= {f"source: {flat.scope}: {c.field}": c.name for c in reversed(flat.having(*ESSENTIAL))}
    return tuple(sorted((setting_key(setting), value) for setting, value in answers.items()))


def _refers(flat: Table, tables: list[Table]) -> bool:
    """Whether other tables may know more: names for its codes, or who teaches its subjects."""
    columns = flat.having("subject", "teacher", "class", "teacher_code")
    is_coded = any(is_code(column.header) or column.share("code", "number") > 0.5 for column in columns)
    is_ours = any(column.header == "subject" for column in columns)
    return (
        len(tables) > 1
        and not is_ours
        and (is_coded or not (flat.having("teacher") and flat.having("class")))
    )


def _reshaped(table: Table, groups: Groups, notes: Notes) -> Table:
    columns = [group[0] for group in groups]
    heads = [kind for column in columns for part in column.parts[-1:] for kind in kinds_of(part)]
    others = sum(kind in ("class", "year", "section", "day", "period", "span", "subject") for kind in heads)
    are_ticks = all(each.share("tick", "empty") > 0.8 for each in columns) and any(map(table.values, columns))
    if are_ticks and 2 * others < len(columns):
        return with_ticked_teachers(table, columns, notes)
    return unpivot(table, groups, notes)


def _cuts(shape: Table, notes: Notes) -> Iterator[Table]:
    """The table as it is, and with the cells of its matrix, its headings or a mixed column split."""
    yield shape
    settled = [column for column, _ in chosen_splits(shape, notes)]
    for n, column in enumerate(shape.columns):
        is_cells = column.made == "cells" and not column.parts
        is_mixed = {"subject", "teacher"} <= column.meant or (column.made == "heading" and column.prior > 0)
        if column.meant == {"subject"} and not column.source and column not in settled:
            yield from _with_subject_split(shape, column)
        if column not in settled and (is_cells or is_mixed):
            if is_cells and (lines := line_by_line(shape, column)):
                yield split(lines, lines.columns[n], "marks")
            yield from (
                split(shape, column, each) for each in islice(separators_in(column), 4 if is_cells else 1)
            )


def _with_subject_split(shape: Table, subject: Column) -> Iterator[Table]:
    """Where no column is the class, it may follow the subject, as in `Physics (7A)` or `Physics B`."""
    if not any(
        column.meant & {"class", "section"} or column.share("class") > 0.5 for column in shape.columns
    ):
        for separator in separators_in(subject):
            cut = split(shape, subject, separator)
            first, second, *_ = cut.columns[len(shape.columns) :]
            if second.share("class", "section") > 0.8 and not second.share("year") > 0.3:
                first.parts, second.parts = ("subject",), ("class",)
                cut.columns.remove(subject)
                yield cut


def _read(shape: Table, notes: Notes) -> Table:
    """Gives a plain table's columns their meanings, and the table its score."""
    flat = replace(
        shape.adding(), columns=[replace(c, _profile=c.profile) for c in shape.columns], kind="lessons"
    )
    chosen = take_sources(flat, notes)
    settled = chosen | frozenset(LOAD if flat.is_chart else ())  # a chart's load is its cells
    assign(flat, "lessons", but=settled)
    settle_families(flat, settled)
    for column in flat.having("class") if "class" not in settled and flat.having("semester") else ():
        if (
            header_points(column, "lessons", "class") < NAMED
            and not column.made
            and not column.share("class", "section", "year")
        ):
            column.field = ""  # it must earn its place beside the semester
    wanted = [name for name in ESSENTIAL if name not in settled and not flat.having(name)]
    wanted = [name for name in wanted if name != "periods" or name in lacks(flat)]
    ranked = sorted(((score(flat, pick), pick) for pick in _picks(flat, wanted)), key=lambda each: -each[0])
    flat.score, best = ranked[0]
    for name, column in best.items():
        column.field = name
        rivals = {
            pick[name]: None for points, pick in ranked if points > flat.score - _CLOSE and name in pick
        }
        is_weak = support(column, "lessons", name) < _WEAK + 0.2 * bool(column.parts)
        is_weak &= header_points(column, "lessons", name) < HINTED
        if is_weak or any(each.cells != column.cells and not each.share("constant") for each in rivals):
            ask_source(flat, name, list(rivals), notes)
    add_lesser_columns(flat, settled)
    is_staffed = flat.having("teacher") or not any(column.share("person") for column in flat.columns)
    is_whole = set(lacks(flat)) <= {"teacher"} and bool(flat.having("subject") and is_staffed)
    flat.is_sure = is_whole and all(map(_is_named, flat.having(*ESSENTIAL)))
    flat.score += _OBEYED * len(chosen & {column.field for column in flat.columns})
    return flat


def _is_named(column: Column) -> bool:
    points = header_points(column, "lessons", column.field), support(column, "lessons", column.field)
    return not column.made and ("part" in column.meant or min(points) > 1)


def _picks(flat: Table, names: list[str]) -> Iterator[Pick]:
    """The likely ways to find the named essentials among the columns that have no meaning yet."""
    options = []
    for name in names:
        points = {
            c: support(c, "lessons", name) for c in flat.columns if not c.field and not c.share("empty")
        }
        options.append([*sorted((c for c in points if points[c] > 0.25), key=lambda c: -points[c])[:3], None])
    for columns in product(*options):
        pick = {name: column for name, column in zip(names, columns, strict=True) if column}
        used = [*pick.values(), *flat.having(*ESSENTIAL)]
        wholes = {column.name.rpartition(".")[0] for column in used}  # a cell is used whole or in parts
        if not pick or (len(set(used)) == len(used) and wholes.isdisjoint(column.name for column in used)):
            yield pick
