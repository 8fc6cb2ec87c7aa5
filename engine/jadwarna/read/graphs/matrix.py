"""Finds matrices of 0s and 1s in sheets: lessons against lessons, or lessons against teachers."""

from collections import Counter
from typing import NamedTuple

from ...bits import bits, mask_of
from ...graph.graph import Graph, Tie, joined
from ...text import plural, say
from ..cells import tick
from ..notes import Notes, some
from ..profile import looks_like_class
from ..sheet import Sheet
from ..times import weekday
from ..vocabulary import words
from ..words import IGNORE, field_of, plain, squashed
from .dimacs import LOOPS

_TITLE_ROWS = 10
_SAMPLE_ROWS = 30
_VERTEX_HEADERS = words("slot, slot mata pelajaran, vertex, simpul, titik, node")
_DEGREE_HEADERS = words("degree, derajat, total, sum, jumlah, jml, jlh")
_DETAILS = ("subject", "code", "semester", "programme", "class", "periods", "credits")

NumberedRow = tuple[int, list[str]]  # its place in the sheet, and its cells


class Course(NamedTuple):
    row: int
    details: dict[str, str]  # by the `lessons` table's names
    teachers: tuple[str, ...]


class Matrix(NamedTuple):
    sheet: Sheet
    header_row: int
    graph: Graph
    courses: tuple[Course, ...] = ()  # one for each vertex; none in an adjacency matrix
    corner: str = ""  # the header of the lessons' names


def find_matrix(sheet: Sheet, notes: Notes) -> Matrix | None:
    rows = [(number, cells) for number, cells in enumerate(sheet.rows) if any(cells)]
    if not rows or sheet.hidden:
        return None
    if found := _bare_adjacency(sheet, rows, notes):
        return found
    for top, header in enumerate(rows[:_TITLE_ROWS]):
        body = [row for row in rows[top + 1 :] if squashed(next(filter(None, row[1]))) not in _DEGREE_HEADERS]
        if body and (
            found := _adjacency(sheet, header, body, notes) or _teachers(sheet, header, body, notes)
        ):
            return found
        if sum(field_of("lessons", cell) in ("teacher", "subject") for cell in set(header[1])) > 1:
            break
    return None


def _mark(text: str) -> bool | None:
    """Whether a matrix cell is marked, or None if its text is not a mark. A cross means yes."""
    if text in ("", "0", "1"):
        return text == "1"
    return {"yes": True, "cross": True, "no": False}.get(tick(text.removesuffix(".00").removesuffix(",00")))


def _bare_adjacency(sheet: Sheet, rows: list[NumberedRow], notes: Notes) -> Matrix | None:
    """A square of 0s and 1s with no names, its cells perhaps separated only by spaces."""
    if len(rows) < 2 or not set("".join(rows[0][1])) <= set("01 "):
        return None
    grid = [" ".join(cells).split() for _, cells in rows]
    if any(len(cells) != len(grid) or not set(cells) <= {"0", "1"} for cells in grid):
        return None
    marks = [mask_of(n for n, cell in enumerate(cells) if cell == "1") for cells in grid]
    return Matrix(sheet, -1, _symmetric(sheet, [f"V{n + 1}" for n in range(len(grid))], marks, notes))


def _adjacency(sheet: Sheet, header: NumberedRow, body: list[NumberedRow], notes: Notes) -> Matrix | None:
    left, across = _axes(sheet, header[1], [row for row, _ in body])
    heads = [name.casefold() for name in across.values()]
    # A note under the matrix has no marks and no vertex's name.
    body = [
        (row, cells)
        for row, cells in body
        if sheet.cell(row, left).casefold() in heads or any(sheet.cell(row, column) for column in across)
    ]
    names = [sheet.cell(row, left) for row, _ in body]
    down = [name.casefold() for name in names]
    shared = set(heads) & set(down)
    if len(shared) < 2 or 4 * len(shared) < 3 * max(len(heads), len(down)):
        return None
    cells = [(row, column) for row, _ in body for column in across]
    strays = [place for place in cells if _mark(sheet.cell(*place)) is None]
    if 4 * len(strays) > len(cells):
        return None
    for place in strays[:20]:
        notes.fault(
            say(
                "“{text}” is in a matrix of 0s and 1s. Write 1 if the two are joined, else 0.",
                text=sheet.cell(*place),
            ),
            sheet.origin(*place),
        )
    counts = Counter(heads), Counter(down)
    if odd := [n for n in (*across.values(), *names) if any(c[n.casefold()] != 1 for c in counts)]:
        notes.fault(
            say(
                "An adjacency matrix needs one row and one column for each vertex. Check {names}.",
                names=some(name or "?" for name in odd),
            ),
            sheet.origin(header[0]),
        )
        return Matrix(sheet, header[0], Graph((), ()))
    vertex_of = {column: down.index(name.casefold()) for column, name in across.items()}
    marks = [
        mask_of(v for column, v in vertex_of.items() if _mark(sheet.cell(row, column))) for row, _ in body
    ]
    return Matrix(sheet, header[0], _symmetric(sheet, names, marks, notes))


def _axes(sheet: Sheet, header: list[str], rows: list[int]) -> tuple[int, dict[int, str]]:
    """The column of the vertices' names, and the columns of marks, without row numbers or remarks."""
    heads = {cell.casefold() for cell in header if cell}
    samples = [{sheet.cell(row, n).casefold() for row in rows[:_SAMPLE_ROWS]} for n in range(len(header))]
    left = max(range(len(header)), key=lambda column: len(samples[column] & heads))
    names = {sheet.cell(row, left).casefold() for row in rows}
    return left, {
        column: cell
        for column, cell in enumerate(header)
        if column != left and cell and squashed(cell) not in _DEGREE_HEADERS
        if cell.casefold() in names or all(_mark(text) is not None for text in samples[column])
    }


def _symmetric(sheet: Sheet, names: list[str], marks: list[int], notes: Notes) -> Graph:
    if loops := [name for vertex, name in enumerate(names) if marks[vertex] >> vertex & 1]:
        notes.guess(LOOPS(names=some(loops)), sheet.origin())
    neighbours = [mark & ~(1 << vertex) for vertex, mark in enumerate(marks)]
    pairs = [(a, b) for a, around in enumerate(neighbours) for b in bits(around)]
    one_sided = [(a, b) for a, b in pairs if not neighbours[b] >> a & 1]
    for a, b in one_sided:
        neighbours[b] |= 1 << a
    triangle = len(one_sided) == len(pairs) and len({a < b for a, b in pairs}) == 1
    if one_sided and not triangle:
        notes.guess(
            say(
                "The matrix is not symmetric. These pairs are marked on one side only, and were joined: "
                "{pairs}.",
                pairs=some(f"{names[a]}/{names[b]}" for a, b in one_sided),
            ),
            sheet.origin(),
        )
    return Graph(tuple(names), tuple(neighbours))


def _teachers(sheet: Sheet, header: NumberedRow, body: list[NumberedRow], notes: Notes) -> Matrix | None:
    columns = _columns(header[1])
    if columns is None:
        return None
    details, teachers = columns
    if any(_mark(sheet.cell(row, column)) is None for row, _ in body for column in teachers):
        return None
    courses = []
    above: dict[str, str] = {}
    for row, _ in body:
        said = {field: sheet.cell(row, column) for field, column in details.items()}
        above = said | {f: said[f] or above.get(f, "") for f in ("semester", "programme") if f in said}
        marked = tuple(name for column, name in teachers.items() if _mark(sheet.cell(row, column)))
        if marked and not said["subject"]:
            return None
        if said["subject"]:
            courses.append(Course(row, above, marked))
    taught = tuple(course for course in courses if course.teachers)
    if not taught:
        return None
    if aside := [course.details["subject"] for course in courses if not course.teachers]:
        notes.guess(
            plural(
                "{names} has no teacher in the matrix and was set aside.",
                "{names} have no teacher in the matrix and were set aside.",
                "names",
                names=some(aside),
            ),
            sheet.origin(),
            *aside,
        )
    ties = tuple(
        Tie(name, "teacher", mask_of(n for n, course in enumerate(taught) if name in course.teachers))
        for name in teachers.values()
    )
    neighbours = tuple(joined(len(taught), (tie.vertices for tie in ties)))
    graph = Graph(_distinct([course.details["subject"] for course in taught]), neighbours, ties)
    return Matrix(sheet, header[0], graph, taught, sheet.cell(header[0], details["subject"]))


def _columns(header: list[str]) -> tuple[dict[str, int], dict[int, str]] | None:
    """The columns that describe a lesson, and those of the teachers; None if it is another table."""
    details: dict[str, int] = {}
    teachers: dict[int, str] = {}
    for column, text in enumerate(header):
        field = "subject" if squashed(text) in _VERTEX_HEADERS else field_of("lessons", text)
        if field in _DETAILS and field not in details:
            details[field] = column
        elif text and not field and squashed(text) not in _DEGREE_HEADERS:
            teachers[column] = text
        elif field not in ("", IGNORE):
            return None
    names = list(teachers.values())
    if len(names) < 2 or len(set(names)) < len(names) or {"class", "periods"} <= details.keys():
        return None
    if "subject" not in details:
        return None
    # A curriculum has classes across the top, and a grid of availability has days.
    days = [name for name in names if weekday(plain(name).partition(" ")[0]) is not None]
    classes = [name for name in names if not name[0].isalpha() or name[0] in "IVX"]
    if 2 * len(days) > len(names) or 2 * sum(map(looks_like_class, classes)) > len(names):
        return None
    return details, teachers


def _distinct(names: list[str]) -> tuple[str, ...]:
    distinct: dict[str, None] = {}
    copies: Counter[str] = Counter()
    for name in names:
        unique = name
        while unique in distinct:
            copies[name] += 1
            unique = f"{name} ({copies[name] + 1})"
        distinct[unique] = None
    return tuple(distinct)
