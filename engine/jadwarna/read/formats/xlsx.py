"""Excel workbooks.

openpyxl's loader refuses a whole workbook for any font, filter or name that it does not expect. So only
the values, number formats, merges and visibility are taken from the XML, and all else is passed over.
"""

import re
import zipfile
from contextlib import suppress
from functools import lru_cache
from importlib import import_module
from types import ModuleType
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ...notice import column_number, refusal
from ...text import say
from .. import limits
from ..notes import Notes
from ..sheet import NOWHERE, Place, Sheet, clean
from .faults import DAMAGED, NOT_A_TABLE
from .values import HINT_AUTHOR, put_runs, put_value, unescaped
from .xlsx_parts import Link, Parts, is_on, linked

_ADDRESS = re.compile(r"\$?([A-Za-z]{1,3})\$?([1-9]\d{0,6})")
_NO_SIZE = 0.1  # a height or width that shows nothing

_Text = list[tuple[str, bool | None]]  # pieces, and whether each is struck through; None: as the cell is


class _Style(NamedTuple):
    number_format: str = ""
    is_date: bool = False
    is_duration: bool = False
    struck: bool = False


_PLAIN = _Style()


def read_xlsx(name: str, archive: zipfile.ZipFile, notes: Notes) -> list[Sheet]:
    try:
        return _sheets(Parts(name, archive, notes))
    except (ValueError, LookupError, OverflowError):  # a cell's address or value makes no sense
        raise refusal(DAMAGED, name) from None


def _sheets(parts: Parts) -> list[Sheet]:
    name = parts.name
    path = linked(parts.links(""), "officeDocument", "xl/workbook.xml")
    book, links = parts.take(path), parts.links(path)
    if book is None or not links:
        raise refusal(DAMAGED, name)
    entries = book.findall("{*}sheets/{*}sheet")
    if not entries:
        raise refusal(NOT_A_TABLE, name)
    if len(entries) > limits.FILES:
        raise refusal(limits.TOO_MANY_FILES, name)
    cells = _CellReader(parts, book, links)
    sheets: list[Sheet] = []
    for entry in entries:
        link_id = next((value for key, value in entry.items() if key.endswith("}id")), "")
        link = links.get(link_id, Link("", ""))
        if not link_id or link.kind == "chartsheet":
            continue
        title, hidden = entry.get("name", ""), entry.get("state") in ("hidden", "veryHidden")
        sheet = Sheet(name, unescaped(title), hidden=hidden, size=sheets[-1].size if sheets else 0)
        sheet.looks.former_name = title if title != sheet.name else ""
        if (page := parts.take(link.path)) is not None:
            cells.fill(sheet, page)
            sheet.looks.remarks = _remarks(parts, parts.links(link.path))
            sheets.append(sheet)
        elif not hidden:
            parts.notes.ask_unused(
                sheet.name,
                say("The workbook lists this sheet, but its cells are missing from the file."),
                sheet.origin(),
            )
    if not sheets:
        raise refusal(DAMAGED, name)
    return sheets


class _CellReader:
    """Reads cells with the texts, styles and calendar that a workbook's sheets share."""

    def __init__(self, parts: Parts, book: Element, links: dict[str, Link]) -> None:
        self.from_1904 = any(is_on(each.get("date1904")) for each in book.iterfind("{*}workbookPr"))
        self.styles = _styles(parts.take_extra(linked(links, "styles", "xl/styles.xml")))
        texts = parts.take(linked(links, "sharedStrings", "xl/sharedStrings.xml"))
        self.texts = [] if texts is None else [_text(item) for item in texts]

    def fill(self, sheet: Sheet, page: Element) -> None:
        space = page.tag[: page.tag.find("}") + 1]
        hidden_rows = set()
        row = -1
        for line in page.iterfind(f"{space}sheetData/{space}row"):
            row, column = int(float(line.get("r", row + 2))) - 1, -1
            if _is_hidden(line, "ht"):
                hidden_rows.add(row)
            for cell in line.findall(space + "c"):
                address = cell.get("r")
                column = _column(address.rstrip("0123456789")) if address else column + 1
                if len(cell):
                    self._put(sheet, (max(row, 0), column), cell, space)
        areas = (each.get("ref", "").partition(":") for each in page.iterfind("{*}mergeCells/{*}mergeCell"))
        sheet.merge([_place(first) + _place(last) for first, _, last in areas if _place(last) != NOWHERE])
        sheet.hide(hidden_rows, _hidden_columns(page, sheet.width))

    def _put(self, sheet: Sheet, place: Place, cell: Element, space: str) -> None:
        kind, stored = cell.get("t", "n"), cell.findtext(space + "v")
        style = self.styles.get(cell.get("s", "0"), _PLAIN)
        if kind == "inlineStr" and (inline := cell.find(space + "is")) is not None:
            _put_text(sheet, place, _text(inline), style)
        elif not stored:
            formula = cell.find(space + "f")
            if formula is not None and not formula.attrib and "t" not in cell.attrib:
                sheet.uncalculated.add(place)
        elif kind == "s":
            _put_text(sheet, place, self.texts[int(stored)], style, shared=True)
        elif (value := self._value(kind, stored, style)) is not None:
            put_value(sheet, place, value, style.struck, style.number_format)
        else:
            _put_text(sheet, place, [(stored, None)], style)

    def _value(self, kind: str, stored: str, style: _Style) -> object:
        """The cell's number, date or boolean. None if it holds text, even when its type says number."""
        if kind == "b":
            return is_on(stored)
        try:
            if kind == "d":
                return _dates().from_ISO8601(stored)
            if kind != "n":
                return None
            number = int(stored) if stored.lstrip("-").isdecimal() else float(stored)
        except ValueError:
            return None
        if not style.is_date:
            return number
        try:
            dates = _dates()
            return dates.from_excel(
                number, dates.MAC_EPOCH if self.from_1904 else dates.WINDOWS_EPOCH, style.is_duration
            )
        except (ValueError, OverflowError):
            return "#VALUE!"


def _dates() -> ModuleType:
    """Importing openpyxl takes longer than reading a workbook, and most teaching loads have no dates."""
    return import_module("openpyxl.utils.datetime")


def _styles(root: Element) -> dict[str, _Style]:
    """The cell styles, by the style number that a cell refers to."""
    own = {
        each.get("numFmtId", ""): each.get("formatCode", "")[:255]
        for each in root.iterfind("{*}numFmts/{*}numFmt")
    }
    struck = {str(n) for n, font in enumerate(root.iterfind("{*}fonts/*")) if _is_struck(font)}
    return {
        str(n): _Style(
            *_format(number := style.get("numFmtId", "0"), own.get(number)), style.get("fontId") in struck
        )
        for n, style in enumerate(root.iterfind("{*}cellXfs/*"))
    }


@lru_cache(maxsize=256)
def _format(number: str, code: str | None) -> tuple[str, bool, bool]:
    """A number format, and whether it shows a date and a duration. `code` is None for a built-in one."""
    if (number == "0" and code is None) or (code and set(code.lower()).isdisjoint("dmyhs")):
        return code or "General", False, False
    from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format

    code = (
        {str(n): each for n, each in BUILTIN_FORMATS.items()}.get(number, "General") if code is None else code
    )
    return code, is_date_format(code), is_timedelta_format(code)


def _is_struck(font: Element) -> bool:
    return any(each.tag.endswith("}strike") and is_on(each.get("val", "1")) for each in font)


def _text(item: Element) -> _Text:
    pieces: _Text = []
    for child in item:
        tag = child.tag.rpartition("}")[2]
        if tag == "t":
            pieces.append((child.text or "", None))
        elif tag == "r":
            font = child.find("{*}rPr")
            pieces.append((child.findtext("{*}t", ""), None if font is None else _is_struck(font)))
    return pieces


def _put_text(sheet: Sheet, place: Place, text: _Text, style: _Style, *, shared: bool = False) -> None:
    stored = "".join(piece for piece, _ in text)
    sheet.size += len(stored) // 1024  # a long blank text is slow to clean, and `put` will not count it
    if sheet.size > limits.CELLS:
        raise sheet.refusal(limits.TOO_MANY_CELLS)
    put_runs(sheet, place, [(unescaped(piece), style.struck if own is None else own) for piece, own in text])
    if "_x" in stored:
        sheet.note_former(place, clean(stored.replace("x005F_", "") if shared else stored))


def _is_hidden(line: Element, size: str) -> bool:
    """Whether a row or column is hidden or has no size. Filtered and collapsed rows are hidden too."""
    try:
        return is_on(line.get("hidden")) or float(line.get(size, 1)) < _NO_SIZE
    except ValueError:
        return False


def _hidden_columns(page: Element, width: int) -> set[int]:
    hidden: set[int] = set()
    for each in page.findall("{*}cols/{*}col")[: limits.COLUMNS]:
        if _is_hidden(each, "width"):
            with suppress(ValueError):
                first = int(each.get("min", ""))
                hidden.update(range(max(first - 1, 0), min(int(each.get("max", first)), width)))
    return hidden


def _remarks(parts: Parts, links: dict[str, Link]) -> list[tuple[Place, str]]:
    comments: dict[Place, str] = {}
    for each in parts.take_extra(linked(links, "threadedComment")):
        comments.setdefault(_place(each.get("ref", "")), each.findtext("{*}text", ""))
    root = parts.take_extra(linked(links, "comments"))
    ours = {str(n) for n, each in enumerate(root.iterfind("{*}authors/*")) if each.text == HINT_AUTHOR}
    for each in root.iterfind("{*}commentList/*"):
        if each.get("authorId") not in ours:
            comments.setdefault(_place(each.get("ref", "")), _words(each))
    boxes = parts.take_extra(linked(links, "drawing")).iterfind(".//{*}txBody")
    found = [*comments.items(), *((NOWHERE, " ".join(map(_words, box))) for box in boxes)]
    return [(place, unescaped(text)) for place, text in found]


def _words(element: Element) -> str:
    return "".join(each.text or "" for each in element.iterfind(".//{*}t"))


def _place(address: str) -> Place:
    found = _ADDRESS.fullmatch(address)
    return (int(found[2]) - 1, _column(found[1])) if found else NOWHERE


@lru_cache(maxsize=4096)
def _column(letters: str) -> int:
    return column_number(letters.strip("$")) - 1
