"""Makes new columns for a table: from its headings, by splitting or combining cells, or from one value."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from ...text import Message, say
from ..cells import tick
from ..notes import Notes
from ..table import Column, Table
from ..times import names_a_break
from ..words import table_named

# Where a cell can be cut. The first is tried first; the user may also name any other character.
SEPARATORS = {
    "marks": (say("At line breaks, brackets and dashes"), r"\n|[()\[\]|]|: | [-/\u2013] "),
    "-": (say("At a hyphen"), r"[-\u2013]"),
    "/": (say("At a slash"), r"/"),
    ",": (say("At the first comma"), r"(?s)^([^,]*),"),
    "digits": (say("Between letters and digits"), r"(?<=\d)[ .]*(?=[^\W\d])|(?<=[^\W\d])[ .]*(?=\d)"),
    "last space": (say("At the last space"), r" (?=\S+$)"),
    "first space": (say("At the first space"), r"^(\S+) "),
}
_UNNAMED = re.compile(r"[^\W\d]{4,} ?\d+(?: \(\d+\))?")  # Sheet1, Hoja 2 (3)
_NESTED = re.compile(r"\([^()]*\)(?= ?\))")  # a remark on what is in brackets
_MOSTLY = 0.6
_MOST_PARTS = 5


def with_headings(table: Table) -> Table:
    """Adds a column for each kind of heading, and one for the sheet's name.

    A heading that varies, or the name of a sheet that has twins, is likely to say something.
    """
    made = []
    for name in table.lines[-1].headings if table.lines else ():
        cells = [line.headings.get(name, "") for line in table.lines]
        if name == "section":
            made.append(Column(-1, (), cells, made="heading", prior=0.8 if len(set(cells)) > 1 else -1.4))
        elif name != "days":
            made.append(Column(-1, (name,), cells, made=f"{name} heading", prior=-1.2))
    has_twins = table.twin and not table_named(table.sheet.stem) and not _UNNAMED.fullmatch(table.sheet.stem)
    has_twins = has_twins and all(len(set(each.cells)) < 3 for each in made if each.parts)
    named = [table.sheet.stem.strip()] * len(table.lines)
    made.append(Column(-1, (), named, made="sheet", prior=1.5 if has_twins else -1.2))
    return table.adding(*made)


def _cut(text: str, separator: str) -> list[str]:
    pattern = SEPARATORS[separator][1] if separator in SEPARATORS else re.escape(separator)
    return [
        part
        for piece in re.split(pattern, _NESTED.sub("", text[:300]))
        if (part := piece.strip(' \n"').replace("\n", " "))
    ]


def separators_of(column: Column) -> dict[str, Message]:
    """The usual separators, and any other mark that most of the column's cells have."""
    sample = list(filter(None, column.cells))[:400]
    marks = Counter(mark for text in sample for mark in set(text) & set("#*_+&@~=;."))
    own = {
        mark: say("At “{mark}”", mark=mark) for mark in sorted(marks) if marks[mark] > _MOSTLY * len(sample)
    }
    return {name: label for name, (label, _) in SEPARATORS.items()} | own


def separators_in(column: Column) -> Iterator[str]:
    """The separators that cut most of a column's cells, each in a way of its own."""
    sample = [text for text in column.cells[:800] if text and not names_a_break(text)][:400]
    seen = []
    for separator in SEPARATORS:
        cuts = [_cut(text, separator) for text in sample]
        if sum(len(parts) > 1 for parts in cuts) > _MOSTLY * len(cuts) and cuts not in seen:
            seen.append(cuts)
            yield separator
            if separator == "marks" and all(len(parts) > 1 for parts in cuts):
                return


def split(table: Table, column: Column, separator: str) -> Table:
    """Adds a column for each part of the column's cells. An odd cell is cut where it gives known parts."""
    cuts = {text: _cut(text, separator) for text in dict.fromkeys(column.cells)}
    counts = Counter(len(cuts[text]) for text in column.cells if len(cuts[text]) > 1)
    width = min(counts.most_common(1)[0][0], _MOST_PARTS) if counts else 2
    known = [{parts[n].casefold() for parts in cuts.values() if len(parts) == width} for n in range(width)]

    def fitted(text: str, parts: list[str]) -> list[str]:
        extra = len(parts) - width
        if extra >= 0:
            ways = [
                [*parts[:n], " ".join(parts[n : n + extra + 1]), *parts[n + extra + 1 :]]
                for n in range(width)
            ]
            ways += [[*parts[:n], *parts[n + extra :]] for n in range(width, 0, -1)]  # without a remark
        else:
            ways = [[*parts[:n], *[""] * -extra, *parts[n:]] for n in range(len(parts), -1, -1)]
            ways += [other for each in SEPARATORS if len(other := _cut(text, each)) == width]
        return max(ways, key=lambda way: sum(part.casefold() in known[n] for n, part in enumerate(way)))

    # Parts are the likelier to mean something, the more cells the separator cuts alike. Spaces cut anything.
    share = min(
        counts[width] / max(sum(bool(text) and not names_a_break(text) for text in column.cells), 1), 1
    )
    prior = max(column.prior, 0) * share - 0.4 * separator.endswith(("space", "digits"))
    cuts = {text: parts if len(parts) == width else fitted(text, parts) for text, parts in cuts.items()}
    found = table.adding(
        *(
            column.deriving(f"{column.name}.{n + 1}", [cuts[text][n] for text in column.cells], prior=prior)
            for n in range(width)
        )
    )
    return replace(found, splits={**table.splits, column.name: separator})


def line_by_line(table: Table, column: Column) -> Table | None:
    """The table with a line for each line of the column's cells, if each of those is a lesson of its own."""
    lines = [(n, line) for n, text in enumerate(column.cells) for line in text.split("\n")]
    whole = sum(len(_cut(line, "marks")) > 1 for _, line in lines[:400])
    if len(lines) < 1.1 * len(table.lines) or whole < 0.8 * len(lines[:400]):
        return None
    found = table.picking([n for n, _ in lines])
    at = table.columns.index(column)
    found.columns[at] = found.columns[at].deriving(
        column.name, [line for _, line in lines], prior=column.prior
    )
    return found


def combined(columns: list[Column], *header: str) -> Column:
    cells = [" ".join(filter(None, texts)) for texts in zip(*(each.cells for each in columns), strict=True)]
    return columns[0].deriving(" + ".join(column.name for column in columns), cells, *header, prior=0.5)


def with_full_names(table: Table) -> Table:
    """Adds a column of whole names, where given names and surnames have a column each."""
    halves = [c for c in table.columns if "first_name" in c.meant]
    halves = [c for c in table.columns if c in halves or (len(halves) == 1 and c.meant == {"name"})]
    return table.adding(combined(halves[:2], "teacher")) if len(halves) > 1 else table


def constant(table: Table, text: str, *header: str) -> Column:
    return Column(-1, header, [text] * len(table.lines), made=f"={text}", prior=-0.5)


def with_ticked_teachers(table: Table, across: list[Column], notes: Notes) -> Table:
    """A matrix of subjects and the teachers who may teach them, with those teachers in one column."""
    options = {"choose": say("one of them is chosen"), "together": say("they teach together")}
    likely = "together" if re.search("(?i)inciden|insiden", table.sheet.stem) else "choose"
    switch = notes.switch("marked_teachers", options, likely, table.label)
    joint = "; " if switch.value == "together" else " | "
    cells = [
        joint.join(
            each.parts[-1] for each in across if each.parts and tick(each.cells[n]) in ("yes", "cross")
        )
        or "-"
        for n in range(len(table.lines))
    ]
    found = table.adding(Column(-1, ("teacher",), cells, made="ticked", prior=1))
    found.columns = [column for column in found.columns if column not in across]
    found.across = [[column] for column in across]
    message = say(
        "The columns were taken as teachers. Where several are ticked for a subject, {reading}.",
        reading=switch.reading,
    )
    Notes(guesses=found.guesses).guess(message, table.origin(across[0]), switch=switch)
    return found
