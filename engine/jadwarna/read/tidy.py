"""What was read, as our own plain tables: for the editor, and for `jadwarna convert`."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence

from ..project import File
from ..text.cells import csv_text
from .reading import Reading
from .table import Row
from .tidy_problem import problem_records
from .words import COLUMNS

TextRows = list[list[str]]  # the header, then the rows

_ALWAYS = {"lessons": 4, "week": 2, "teachers": 2, "classes": 2, "rooms": 2, "availability": 4, "rules": 4}
_ALWAYS |= {"duties": 5, "calendar": 3}
_LIKE_A_FORMULA = re.compile(r"'*[=+\-@]")


def tidy_tables(reading: Reading) -> dict[str, TextRows]:
    """Tables that read back to the same problem, with no guess left to make."""
    if reading.survey is None:
        return grids(problem_records(reading.problem))
    return grids(plain_records(reading.survey.rows))


def plain_records(rows: Mapping[str, Sequence[Row]]) -> dict[str, list[dict[str, str]]]:
    return {
        kind: [{name: row.lines(name) for name in columns} for row in rows[kind] if not row.left_out]
        for kind, columns in COLUMNS.items()
    }


def grids(records: Mapping[str, Sequence[Mapping[str, str]]]) -> dict[str, TextRows]:
    """The records as rows of text with a header, without empty tables and empty optional columns."""
    tables = {}
    for kind, columns in COLUMNS.items():
        listed = records.get(kind, ())
        always = columns[: _ALWAYS.get(kind, 2)]
        used = [name for name in columns if name in always or any(record.get(name) for record in listed)]
        if listed or kind == "lessons":
            tables[kind] = [used, *([record.get(name, "") for name in used] for record in listed)]
    return tables


def tidy_files(tables: Mapping[str, TextRows]) -> list[File]:
    return [csv_file(kind, grid[0], grid[1:]) for kind, grid in tables.items()]


def csv_file(kind: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> File:
    """A table as a CSV file. Text that looks like a formula gets a leading `'`, which reading removes."""
    guarded = (
        ["'" + cell if cell != "-" and _LIKE_A_FORMULA.match(cell) else cell for cell in row] for row in rows
    )
    return f"{kind}.csv", csv_text([header, *guarded]).encode()


def zip_of(files: Iterable[File]) -> bytes:
    import zipfile

    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in files:
            # The byte-order mark makes Excel read the file as UTF-8.
            archive.writestr(zipfile.ZipInfo(name), b"\xef\xbb\xbf" + data, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
