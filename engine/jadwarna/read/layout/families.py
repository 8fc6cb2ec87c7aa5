"""The columns whose meanings depend on each other: the parts of a load, of a class's name and of a time."""

from ..table import Column, Table
from ..words import HINTED, IGNORE, NAMED, NOT_NEEDED, WHEN, is_code, says
from .columns import header_points, holds_more_teachers, support, unnumbered
from .stacked import holds_periods


def settle_families(flat: Table, settled: frozenset[str]) -> None:
    """Revises the meanings that single columns got, apart from those in `settled`."""
    if "periods" not in settled:
        _settle_load(flat)
        settle_period(flat, has_days=False)
    if "class" not in settled:
        _settle_class(flat)
    if not flat.having("day") and flat.headed("days") and flat.having(*WHEN):
        days = [line.headings.get("days", "") for line in flat.lines]
        flat.columns.append(Column(-1, ("day",), days, "day", made="day"))
    # Times in only a few rows are wishes or pins, and are asked about as unused.
    has_days = any(
        column.made or any(column.cells[:1]) or _is_filled(column) for column in flat.having("day")
    )
    if not (flat.is_chart or flat.sheet.is_plain or (has_days and _times_most(flat))):
        for column in flat.having("day", "end", "shift", "length", *WHEN):
            is_length = all(
                text in "1234" or says(text, "single") or says(text, "double") for text in set(column.cells)
            )
            column.field *= column.field == "length" and is_length and bool(flat.having("periods"))


def _is_filled(column: Column) -> bool:
    return not column.share("sparse", "empty")


def _times_most(flat: Table) -> bool:
    """Whether most of the rows that have a subject have a time too."""
    subjects = next((column.cells for column in flat.having("subject")), [" "] * len(flat.lines))
    timed = (sum(map(all, zip(subjects, column.cells, strict=True))) for column in flat.having(*WHEN))
    return any(2 * count > sum(map(bool, subjects)) for count in timed)


def _settle_load(flat: Table) -> None:
    """Lectures, tutorials and practicals are added up, unless a column has their sum."""
    free = [column for column in flat.columns if column.field != IGNORE]
    parts = [column for column in free if "part" in column.meant and column.share("load") > 0.9]
    if len(parts) > 1:
        name = "credits" if any("credits" in column.meant for column in parts) else "periods"
        whole = [
            c
            for c in free
            if c not in parts and c.field in ("", name) and support(c, "lessons", name) > NAMED
        ]
        for column in [*parts, *whole]:
            column.field = name if column in (whole[:1] or parts) else IGNORE
    for column in flat.having("periods") if flat.having("credits") else ():
        if header_points(column, "lessons", "periods") <= HINTED and "part" not in column.meant:
            column.field = ""
    for column in free:
        if column.share("contact") > 0.7 and column.field in ("", "credits"):
            column.field = "periods"


def settle_period(flat: Table, *, has_days: bool) -> None:
    """After a day, `Jam` says which period, and not how many."""
    for column in flat.having("periods") if not flat.having(*WHEN) else ():
        follows = has_days or any(
            day.index < column.index and any(day.cells[:1]) for day in flat.having("day")
        )
        if follows and "period" in column.meant and column.header != "periods":
            column.field = "period"


def _settle_class(flat: Table) -> None:
    """A class may be in two columns: `Kelas` holds 7, and `Rombel` or `Paralel` holds A."""
    named = [c for c in flat.columns if c.field in ("", "class", "parallel") and not c.made]
    named = [c for c in named if header_points(c, "lessons", "class") >= HINTED and not is_code(c.header)]
    year = next((column for column in named if column.share("year") > 0.9), None)
    others = (c for c in named if year and _is_filled(c) and unnumbered(c.header) != unnumbered(year.header))
    if year and (section := next(others, None)):
        for column in flat.having("semester", "class"):
            column.field = IGNORE
        year.field, section.field = "semester", "class"


def add_lesser_columns(flat: Table, settled: frozenset[str]) -> None:
    """Finds what has no header: a second teacher, a programme and a year, or the days in a chart's cell."""
    if any(holds_periods(column.cells[0]) for column in flat.having("class") if column.cells):
        for column in flat.having("periods"):
            column.field *= header_points(column, "lessons", "periods") >= NAMED
    is_numbered = any(column.share("class") for column in flat.having("class"))
    for before, column, after in zip(
        [None, *flat.columns], flat.columns, [*flat.columns[1:], None], strict=False
    ):
        is_by_class = bool(after and after.field == "class" and not column.share("number"))
        is_unheaded = not column.parts and not column.made
        is_shared = not flat.header_rows and len(set(column.cells)) < min(len(column.cells) / 2, 9)
        found = {
            "teacher": is_unheaded
            and before
            and before.field == "teacher"
            and holds_more_teachers(column, before),
            "day": flat.is_chart and "." in column.name and column.share("period") > 0.8,
            "programme": is_unheaded
            and is_shared
            and not column.share("constant")
            and (column.share("code") > 0.9 or is_by_class),
            "semester": is_unheaded and is_shared and column.share("year") > 0.9 and not is_numbered,
            IGNORE: NOT_NEEDED & column.meant,
        }
        fits = (
            name
            for name, holds in found.items()
            if holds and (name in ("teacher", IGNORE) or not (flat.having(name) or name in settled))
        )
        column.field = column.field or next(fits, "")
