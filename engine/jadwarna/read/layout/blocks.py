"""Finds the tables on a sheet, one below the other or side by side, and their header rows."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from itertools import chain, pairwise, repeat, zip_longest

from ...text import say
from ..cells import as_number
from ..notes import Notes
from ..profile import kinds_of, looks_like_class
from ..sheet import Sheet
from ..table import Column, Line, Table
from ..times import label_key, weekday
from ..words import field_of, hinted_by, is_header, meant_by, plain
from .lines import LineSorter, is_numbering

_DEEPEST_HEADER = 3
_MOST_TABLES = 200
_MOST_SIDE_BY_SIDE = 12
_ONCE = {"subject", "day", "time"}  # no table has two such columns


def tables_in(sheets: Iterable[Sheet], notes: Notes) -> list[Table]:
    return [table for sheet in sheets for table in find_tables(sheet, notes)]


def find_tables(sheet: Sheet, notes: Notes) -> list[Table]:
    """One table for each different header on the sheet. A header that is repeated continues its table."""
    filled = [row for row, cells in enumerate(sheet.rows) if any(cells)]
    if not filled:
        return []
    if sheet.is_plain or (notes.exact and filled[0] == 0):
        lines = [Line(row, {}) for row in filled if sheet.rows[row] != sheet.rows[0]]
        return [_with_cells(Table(sheet, [0], _columns(sheet, [0]), lines))]
    first = _first_header(sheet, filled, notes)
    strips = [sheet] if first is None else _side_by_side(sheet, first)
    tables = [table for strip in strips for table in _one_below_another(strip, first)]
    found = [table for table in tables if table.lines] or tables[:1]
    known = {
        row
        for table in found
        for row in (*table.header_rows, *table.skipped, *(line.row for line in table.lines))
    }
    found[0].skipped |= {row: say("a title") for row in filled if row not in known}
    for part, table in enumerate(found, 1):
        table.part = part
        table.columns = [
            column for column in _with_cells(table).columns if column.header or any(column.cells)
        ]
    return found


def _with_cells(table: Table) -> Table:
    rows = [table.sheet.rows[line.row] for line in table.lines]
    for column, cells in zip(
        table.columns, chain(zip_longest(*rows, fillvalue=""), repeat(("",) * len(rows))), strict=False
    ):
        column.cells = cells
    return table


def _one_below_another(sheet: Sheet, first: int | None) -> list[Table]:
    tables: dict[tuple[str, ...], Table] = {}
    sorter = LineSorter(sheet)
    table = None
    if first is None:
        table = tables[()] = Table(sheet, [], _columns(sheet, []))
    for row, cells in enumerate(sheet.rows):
        if not any(cells) or (table and row in table.header_rows[-_DEEPEST_HEADER:]):
            continue
        if row == first or (table and len(tables) < _MOST_TABLES and _is_new_header(sheet, row, table)):
            header = _header_rows(sheet, row)
            columns = _columns(sheet, header)
            key = tuple(f"{column.index} {plain(column.header)}" for column in columns if column.header)
            if table and table.lines and table.lines[-1].row == header[0]:
                table.lines.pop()
            table = tables.setdefault(key, Table(sheet, [], columns))
            table.header_rows += header
        elif table is None:
            sorter.title(row)
        else:
            sorter.sort(table, row)
    return list(tables.values())


def _side_by_side(sheet: Sheet, row: int) -> list[Sheet]:
    """Splits a sheet into tables that stand side by side. Cells keep their column numbers."""
    known = [
        (column, field_of("lessons", text) or plain(text))
        for column, text in enumerate(sheet.rows[row])
        if is_header(text) and (row, column) not in sheet.copies
    ]
    cuts = [0]
    for n, ((before, _), (column, name)) in enumerate(pairwise(known[:200]), 1):
        left = [other for at, other in known[:n] if at >= cuts[-1]]
        right = [other for _, other in known[n : n + len(left) + 2]]
        gap = next((at for at in range(before + 1, column) if not sheet.cell(row, at)), None)
        again = (
            name == left[0] and right[: len(left)] == left and (gap is not None or not _ONCE.isdisjoint(left))
        )
        shared = {"subject", "teacher"} & set(left) & set(right)
        # A chart's key stands after its grid.
        grid = [text for text in sheet.rows[row][before + 1 : column] if {"class", "day"} & {*kinds_of(text)}]
        if len(grid) > 1 and _ONCE.intersection(left) - {"subject"} and {"subject", "teacher"} & set(right):
            cuts.append(column)
            continue
        if min(len(left), len(right)) < 2 or not (again or (shared and gap is not None)):
            continue
        if again or not any(sheet.cell(other, gap or 0) for other in range(row, len(sheet.rows))):
            cuts.append(column if gap is None else gap)
    if not 1 < len(cuts) <= _MOST_SIDE_BY_SIDE:
        return [sheet]
    return [
        replace(sheet, rows=[[""] * min(left, len(cells)) + cells[left:right] for cells in sheet.rows])
        for left, right in pairwise([*cuts, sheet.width])
    ]


def _axis(texts: list[str]) -> str:
    """What a row counts off if it heads a grid: `day`, `span`, `period` or `class`. Else blank."""
    return _axis_of(tuple(texts))


@lru_cache(maxsize=256)
def _axis_of(texts: tuple[str, ...]) -> str:
    distinct = list(dict.fromkeys(texts[:200]))
    counts = Counter(kind for text in distinct for kind in kinds_of(text))
    if counts["day"] > 1 and counts["day"] > counts["person"]:
        return "day"
    numbers = [label_key(text) for text in distinct if "period" in kinds_of(text)]
    if len(numbers) > 3 and numbers[:4] in (list("0123"), list("1234")) and 2 * len(numbers) > len(distinct):
        return "period"
    is_varied = 2 * len(distinct) > len(texts)
    likely = (kind for kind in ("span", "class") if counts[kind] > max(2, len(distinct) / 2))
    return next((kind for kind in likely if is_varied or kind == "span"), "")


def _is_hinted(texts: list[str]) -> bool:
    """Whether most of a row's cells have a header's word in them, and none is plainly a value."""
    hinted = [
        text for text in texts if len(text) < 60 and hinted_by(text) and not any(map(str.isdecimal, text))
    ]
    return len(hinted) > max(2, 0.6 * len(texts)) and not any(as_number(text) for text in texts)


def _first_header(sheet: Sheet, filled: list[int], notes: Notes) -> int | None:
    if written := notes.chosen(f"header_row: {sheet.label}"):
        return next((row for row in filled if str(row + 1) == written), None)
    top = {row: sheet.distinct(row) for row in filled[:60]}
    widest = max(map(len, top.values()))
    known: dict[int, int] = {}
    for row, texts in top.items():
        # A word that comes again further down its column is a value, such as "Lab", and no header.
        own = [n for n, text in enumerate(sheet.rows[row]) if text and (row, n) not in sheet.copies]
        own = [
            n
            for n in own
            if all(
                sheet.cell(row + k, n) != sheet.cell(row, n) or (row + k, n) in sheet.copies for k in (1, 2)
            )
        ]
        cells = {sheet.cell(row, n) for n in own}
        known[row] = sum(1 for text in cells if is_header(text) or notes.chosen(f"column: {text}"))
        known[row] += 3 * bool(_axis(texts)) + 2 * _is_hinted(texts)
        if (
            known[row] > 1
            and not any(text.startswith(":") for text in texts)
            and (known[row] > 2 or 2 * len(texts) >= widest)
        ):
            below = [text for text in top.get(row + 1, []) if is_header(text)]
            if _axis(texts) == "day" and 2 * len(set(below)) <= len(below) > 3:
                return row + 1  # each day has a table of its own
            # A key to the right of a chart may begin above it.
            charts = (n for n in range(row + 1, row + 4) if _axis(top.get(n, [])) == "day")
            return next((n for n in charts if sheet.first_filled(row) > sheet.first_filled(n) + 4), row)
    for least, share in ((1, 0.6), (2, 0)):
        for row, texts in list(top.items())[:12]:
            is_data = any(as_number(text) is not None or text.startswith(":") for text in texts)
            if (
                known[row] >= least
                and len(texts) >= share * widest
                and not (is_data and least == 1 and len(texts) > 3)
            ):
                return row
    row, texts = next((row, texts) for row, texts in top.items() if len(texts) * 2 > widest)
    values = sum(
        bool({"number", "person", "class", "subject", "span"}.intersection(kinds_of(text))) for text in texts
    )
    return None if values and sheet.first_filled(row) == min(map(sheet.first_filled, top)) else row


def _is_new_header(sheet: Sheet, row: int, table: Table) -> bool:
    if not table.header_rows:
        return False
    listed = sheet.distinct(row)
    texts, first = set(listed), sheet.distinct(table.header_rows[0])
    known = sum(len(text.encode()) > 2 and is_header(text) for text in texts)
    if len(texts) > 1 and texts == set(first) and (known or _axis(first)):
        return True
    if len(texts) > 2 and (axis := _axis(first)) in ("day", "span", "period") and axis == _axis(listed):
        return axis != "period" or len(texts & set(first)) > 0.7 * len(first)
    if known < 2 or any(as_number(text) is not None or text.startswith(":") for text in texts):
        return False
    if field_of("settings", table.columns[0].header) == "setting":
        return False  # its values may be the names of columns
    is_most = 2 * known >= len(texts) or (known > 2 and not table.sheet.distinct(row - 1)[2:])
    return (
        (known > 2 and is_most)
        or (all(map(is_header, texts)) and len({meant_by(text)[0] for text in texts}) > 1)
        or sum(map(looks_like_class, texts)) > 1
    )


def _header_rows(sheet: Sheet, top: int) -> list[int]:
    rows = [top]
    while len(rows) < _DEEPEST_HEADER and _continues_header(sheet, rows):
        rows.append(rows[-1] + 1)
    if len(rows) == 1 and _is_under_bands(sheet, top):
        rows.insert(0, top - 1)
    return rows


def _is_under_bands(sheet: Sheet, top: int) -> bool:
    """Whether the row above belongs to the header, as `VII` above `A B C` or `7A` above `Guru` and `JP`."""
    cells, above = sheet.rows[top], sheet.distinct(top - 1)
    own = [text for column, text in enumerate(cells) if text and (top, column) not in sheet.copies]
    bands = [text for text in above if looks_like_class(text) or weekday(text) is not None]
    if len(bands) > 1 and len(set(own)) * 2 <= len(own) + 2 and len(set(own)) < len(own):
        return True
    labels = [text for text in cells if text and not is_header(text)]
    bare = len(labels) > 1 and (len(set(labels)) < len(labels) or all(len(text) == 1 for text in labels))
    key = next((column for column, text in enumerate(cells) if is_header(text)), 0)
    return bare and bool(above) and not sheet.cell(top - 1, key)


def _continues_header(sheet: Sheet, rows: list[int]) -> bool:
    below = rows[-1] + 1
    cells = sheet.rows[below] if below < len(sheet.rows) else []
    own = {column: text for column, text in enumerate(cells) if text and (below, column) not in sheet.copies}
    if own and _is_next_axis(sheet, rows, own):
        return True
    if own and "day" in kinds_of(own[min(own)]) and _axis(list(own.values())) != "day":
        return False
    if not own or (is_numbering(list(own.values())) and min(own) == sheet.first_filled(rows[0])):
        return False
    header = sheet.rows[rows[0]]
    if (
        is_header(own[min(own)])
        and (below, min(own) + 1) in sheet.copies
        and min(own) == sheet.first_filled(rows[0])
    ):
        return False  # a label for its own row, such as the number of pupils
    if field_of("settings", header[sheet.first_filled(rows[0])]) == "setting":
        return False
    if all(
        is_header(f"{sheet.cell(below - 1, column)} {text}") or is_header(text) or text.startswith("(")
        for column, text in own.items()
    ):
        return not _are_values(sheet, below - 1, own)
    keys = [
        column
        for column, text in enumerate(header)
        if field_of("availability", text) == "who" and field_of("lessons", text) != "class"
    ] or [column for column, text in enumerate(header) if is_header(text)]
    under_band = any(
        (not sheet.cell(below - 1, column) or (below - 1, column) in sheet.copies)
        and column > sheet.first_filled(rows[0])
        for column in own
    )
    return len(own) > 1 and under_band and bool(keys) and keys[0] not in own


def _are_values(sheet: Sheet, above: int, own: dict[int, str]) -> bool:
    """Whether header words are values: `Hall` under `Room` is, unless the whole header is said again."""
    pairs = [(sheet.cell(above, column), text) for column, text in own.items()]
    if len(own) != len(sheet.distinct(above)) or not all(upper for upper, _ in pairs):
        return all(upper == text for upper, text in pairs)
    is_translated = len(own) > 1 and all(a != b and {*meant_by(a)} & {*meant_by(b)} for a, b in pairs)
    return not is_translated and not any(is_header(f"{a} {b}") or b.startswith("(") for a, b in pairs)


def _is_next_axis(sheet: Sheet, rows: list[int], own: dict[int, str]) -> bool:
    """Whether a row goes on naming a chart's columns, as periods do under days, and times under periods."""
    above = [_axis(sheet.distinct(row)) for row in rows]
    edge = next(
        (
            n
            for n, text in enumerate(sheet.rows[rows[0]])
            if text and {"day", "period", "span"} & {*kinds_of(text)}
        ),
        0,
    )
    if not {"day", "period", "span"}.intersection(above) or any(
        n < edge and not is_header(text) for n, text in own.items()
    ):
        return False
    texts = [text for n, text in own.items() if n >= edge]
    is_repeated = above == ["day"] and 2 * sum(map(looks_like_class, texts)) > len(texts)
    return is_repeated or _axis(texts) not in ("", *above)


def _columns(sheet: Sheet, rows: list[int]) -> list[Column]:
    """The columns with their headers. A blank upper header cell repeats the one to its left, as if merged."""
    columns = []
    bands = [""] * len(rows)
    for index in range(sheet.width):
        cells = [sheet.cell(row, index).replace("\n", " ") for row in rows]
        for level, text in enumerate(cells):
            if text and text != bands[level]:
                bands[level:] = [text] + [""] * (len(rows) - level - 1)
            elif not text and not any(cells[level:]):
                bands[level] = ""
        columns.append(Column(index, tuple(dict.fromkeys(filter(None, bands)))))
    return columns
