"""The side of a wall chart: which of its rows are times of the week, and of which day."""

from itertools import pairwise

from ...text import say
from ..profile import kinds_of
from ..table import Column, Table
from ..times import names_a_break, period_numbers, weekday
from ..words import WHEN
from .lines import HEADING

_TIMES = {"period", "span", "clock", "number"}


def chart_lines(side: Table, tops: dict[str, list[str]], edge: int) -> list[list[int]]:
    """The lines of each time, where a cell may take several rows. Fills in the days and periods of `side`."""
    side.columns = [column for column in side.columns if column.index < edge]  # a key may stand at the right
    when, days = side.having(*WHEN), side.having("day")
    is_timed = bool(when or tops.keys() & set(WHEN))
    names = [c for c in side.columns if c.field in ("class", "teacher", "room") or c.share("class") > 0.7]
    labels = [*(when or days), *names] if is_timed else []
    stacks: list[list[int]] = []
    for n, line in enumerate(side.lines):
        own = [
            c for c in labels or side.columns if c.cells[n] and (line.row, c.index) not in side.sheet.copies
        ]
        is_below = stacks and side.lines[stacks[-1][-1]].row == line.row - 1
        is_break = any(map(names_a_break, side.sheet.distinct(line.row)[:3]))
        if is_timed and side.columns and not own and is_below and not is_break:
            stacks[-1].append(n)
        elif not when or any(c.cells[n] and _TIMES.intersection(kinds_of(c.cells[n])) for c in when):
            stacks.append([n])
    if 3 * sum(len(stack) > 1 for stack in stacks) < len(stacks):  # stray rows, not a cell's second line
        stacks = [[n] for stack in stacks for n in stack if n == stack[0] or any(c.cells[n] for c in labels)]
    if not (when or (days and is_timed)):
        stacks = _before_the_key(side, stacks)
    used = {n for stack in stacks for n in stack}
    side.aside = {line.row: HEADING for n, line in enumerate(side.lines) if n not in used}
    firsts = [stack[0] for stack in stacks]
    if "day" not in tops and (days or when):
        _fill_days(side, firsts)
    if not is_timed and days:
        day = side.having("day")[0].cells
        numbers = [str(n - day.index(day[n]) + 1) for n in range(len(day))]
        side.columns.append(Column(-1, ("period",), numbers, made="period"))
    return stacks


def _before_the_key(side: Table, stacks: list[list[int]]) -> list[list[int]]:
    """Where no time marks the chart's rows, it ends at a gap after which the rows are far emptier."""
    rows = [side.lines[stack[0]].row for stack in stacks]
    filled = [len(side.sheet.distinct(row)) for row in rows]
    gaps = (n for n in range(1, len(rows)) if rows[n] > rows[n - 1] + len(stacks[n - 1]))
    return stacks[: next((n for n in gaps if 4 * max(filled[n:]) < sum(filled[:n]) / n), None)]


def _fill_days(side: Table, lines: list[int]) -> None:
    """Gives each line its day. Where the periods start again, a day's name may be anywhere beside them."""
    if not side.having("day"):
        headed = [line.headings.get("days", "") for line in side.lines]
        if not any(headed) and weekday(side.sheet.stem) is not None:
            headed = [side.sheet.stem] * len(headed)
        side.columns.append(Column(-1, ("day",), headed, "day", made="day"))
    periods = [period_numbers(column.cells[n]) or [] for column in side.having("period")[:1] for n in lines]
    numbered = [(n, found[0]) for n, found in zip(lines, periods, strict=False) if found]
    starts = [n for (_, before), (n, after) in pairwise(numbered) if after < before]
    blocks = [range(a, b) for a, b in pairwise([0, *starts, len(side.lines)])]
    for column in side.having("day", "shift"):
        cells, above, is_blank = list(column.cells), "", not any(column.cells)
        for count, block in enumerate(blocks, 1):
            texts = [cells[n] for n in block if cells[n]]
            if weekday("".join(texts)) is not None:  # written downwards, a letter to a row
                cells[block.start : block.stop] = ["".join(texts)] * len(block)
            elif starts and texts:
                above = texts[0]
            for n in block:
                named = f"{column.header} {cells[n]}"  # "Thứ" over "2"
                above = cells[n] = (
                    named if cells[n].isdecimal() and weekday(named) is not None else cells[n] or above
                )
                if is_blank and column.field == "day":
                    cells[n] = say("Day {n}", n=count).text()
        column.cells = cells
