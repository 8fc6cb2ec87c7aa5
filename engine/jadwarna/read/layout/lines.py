"""Separates a table's data rows from its column numbers, totals, section headings and signatures."""

import re
from string import ascii_lowercase

from ...text import say
from ..cells import as_number, is_nothing
from ..profile import looks_like_class
from ..sheet import Sheet
from ..table import Line, Table
from ..times import names_a_break, weekday, weekdays_in
from ..words import field_of, is_header, meant_by, mentions, plain, says, squashed

TOTALS = say("totals")
HEADING = say("a heading or a note")

_TOTAL = re.compile(
    r"(?:sub ?total|grand total|total|sum|selisih|seharusnya|kekurangan|kelebihan|sisa)"
    r"(?: (?:jam|jp|sks|semester|per|minggu|kelas|mengajar|pelajaran|beban|total|seluruhnya|keseluruhan|"
    r"semua|guru|tiap|periods|hours|credits|class|week|\d+|[ivx]+|[a-z]))*|(?:jumlah|jml|jlh)\b.*"
)
_NAMED_TOTAL = re.compile(r"(?:sub ?)?total (.+)|(.+?)[ \u2013\u2014-]+total", re.IGNORECASE)
# A word, and what follows it if it is the label of a heading.
_SEMESTER = re.compile(r"\b([^\W\d]{3,})\b[ .:]*(\d\d?|[ivx]{1,4})\b", re.IGNORECASE)
_CLASS = re.compile(
    r"(?<!wali )\b(?=([^\W\d]{3,})\b[ :-]*((?:\d|[ivx]{1,4}(?![a-z]{2}))[^,:()]{0,20})$)", re.I
)
_PROGRAMME = re.compile(r"^(program studi|prodi|jurusan|programme)\b[ :]*(.{2,60}?)(?: semester.*)?$", re.I)
_HEADINGS = {"semester": _SEMESTER, "class": _CLASS, "programme": _PROGRAMME}
_SIGNATURE = re.compile(
    r"(?:kepala|ketua|wakil|waka|dekan|head|principal)\b.{0,40},"
    r"|([^\d,]{3,30}), ?(?:\d\d?|[. …]*) ?[a-z]{3,9} (?:19|20)\d\d",
    re.IGNORECASE | re.DOTALL,
)
_FOOTNOTE = re.compile(r"(?:catatan|keterangan|ket|nb|notes?)\.? ?:|[*#]", re.IGNORECASE)
_SIGNATURE_ROWS = 10


def is_numbering(texts: list[str]) -> bool:
    """Whether a row only numbers the columns: `1 2 3`, `(1) (2) (3)`, `a b c`, or `1 2 3=1x2`."""
    if not any(text.strip("()[]-. ")[:1] in "1a2bAB" for text in texts[:2]) or len(set(texts)) < 0.7 * len(
        texts
    ):
        return False
    marks = [re.split("[= ]", text.strip("()[]-. "))[0].lower() for text in texts]
    counted = [str(n) for n in range(1, len(marks) + 1)]
    right = max(sum(map(str.__eq__, marks, each)) for each in (counted, ascii_lowercase))
    return len(marks) > 2 and right >= max(3, 0.7 * len(marks)) and all(len(mark) < 3 for mark in marks)


def headings_in(texts: list[str]) -> dict[str, str]:
    """What a title says about the rows below it."""
    text = " ".join(texts)[:300]
    if labelled := _labelled(texts):
        found = {field_of("lessons", label): value for label, value in labelled}
        if days := next((value for _, value in labelled if weekdays_in(value)), ""):
            found["days"] = days
        if "semester" in found and not _SEMESTER.match(f"semester {found['semester']}"):
            del found["semester"]  # "Ganjil" names no class
        known = ("class", "semester", "programme", "teacher", "subject", "days")
        return {name: value for name, value in found.items() if name in known}
    found = {
        name: match[2].strip()
        for name, form in _HEADINGS.items()
        for match in form.finditer(text)
        if name in meant_by(match[1]) or (name == "class" and squashed(match[1]) in ("grade", "year"))
    }
    bare = re.sub(r"(?i)^hari ", "", text.strip("()"))
    return found | ({"days": bare} if len(bare) < 60 and weekdays_in(bare) else {})


def _labelled(texts: list[str]) -> list[tuple[str, str]]:
    """The pairs of a row that holds nothing but `Kelas : 7A` and the like, in one cell or several."""
    label = field_of("lessons", texts[0]) if len(texts) == 2 and not is_header(texts[1]) else ""
    if label == "teacher" or (label in ("class", "semester") and looks_like_class(texts[1])):
        return [(texts[0].strip(" :"), texts[1].strip(" :"))]
    if len(texts) > 9 or not any(":" in text for text in texts):
        return []
    items = re.sub(r"\t? ?: ?\t?", ":", "\t".join(texts)).split("\t")
    pairs = [re.fullmatch(r"([^\W\d][^\d:]{0,29}):(.+)", item, re.DOTALL) for item in items]
    return [(pair[1], pair[2]) for pair in pairs if pair] if all(pairs) else []


class LineSorter:
    """Sorts a sheet's rows into data and other rows, and remembers the headings that apply to them."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.headings: dict[str, str] = {}
        self._signed_at: int | None = None

    def title(self, row: int) -> None:
        texts = self.sheet.distinct(row)
        self.headings = self.headings | (
            headings_in(texts) or ({"section": texts[0]} if len(texts) == 1 else {})
        )

    def sort(self, table: Table, row: int) -> None:
        """Adds the row to the table's `lines`, or to its `skipped` rows with the reason."""
        texts = self.sheet.distinct(row)
        if table.columns and field_of("settings", table.columns[0].header) == "setting":
            table.lines.append(Line(row, {}))
        elif (
            table.header_rows
            and (row == table.header_rows[-1] + 1 or len(texts) > 20)
            and is_numbering(texts)
        ):
            table.skipped[row] = say("column numbers")
        elif self._is_total(row, texts):
            table.skipped[row] = TOTALS
        elif self._is_signature(row, texts):
            table.skipped[row] = say("signatures")
        elif len(table.columns) > 1 and (found := _section(table, row, texts)) is not None:
            table.skipped[row] = HEADING
            self.headings = self.headings | found
        else:
            table.lines.append(Line(row, self.headings))

    def _is_total(self, row: int, texts: list[str]) -> bool:
        label = next((text for text in texts if as_number(text) is None and not is_nothing(text)), "")
        if len(label) > 100 or not label:
            return False
        if any(
            _TOTAL.fullmatch(plain(text)) or says(text, "total")
            for text in (label, *texts[1:2] * looks_like_class(label))
        ):
            return True
        # "Total Quality Management" is a subject, unless "Quality Management" stands above it.
        named = _NAMED_TOTAL.fullmatch(label)
        above = self.sheet.rows[max(row - 60, 0) : row] if named else []
        return bool(named and any((named[1] or named[2]) in cells for cells in above))

    def _is_signature(self, row: int, texts: list[str]) -> bool:
        if len(texts) > 3 or any(as_number(text) is not None and len(text) < 6 for text in texts):
            self._signed_at = None
            return False
        is_approval = any(
            "signature" in each for text in texts if len(text) < 80 for each in mentions(text)[:1]
        )
        if is_approval or any(
            (found := _SIGNATURE.fullmatch(text)) and weekday(found[1] or "") is None for text in texts
        ):
            self._signed_at = row
        return self._signed_at is not None and row - self._signed_at < _SIGNATURE_ROWS


def _is_heading_in(table: Table, text: str) -> bool:
    """Whether a text that is alone in its row, in a column of names, is a heading and not a name."""
    label, colon, _ = text.partition(":")
    if _FOOTNOTE.match(text) or (colon and is_header(label.strip())):
        return True
    has_subjects = any(field_of("lessons", column.header) == "subject" for column in table.columns)
    return has_subjects and not plain(text).startswith("guru ")


def _section(table: Table, row: int, texts: list[str]) -> dict[str, str] | None:
    """What a row says about the rows below it, or None if it is data."""
    if len(texts) > 1:
        is_remark = len(texts) == 2 and texts[1].startswith(": ")
        return headings_in(texts) if is_remark or _labelled(texts) else None
    text = texts[0]
    column = table.columns[table.sheet.first_filled(row)]
    header = column.header
    found = headings_in(texts)
    spans = (row, column.index + 1) in table.sheet.copies
    names = field_of("availability", header) == "who" or "name" in meant_by(header)
    if names and not spans and not _is_heading_in(table, text):
        return None  # in a list of rooms or teachers, `Kelas 7A` and `Guru Kelas 1` are names
    if (field_of("week", header) == "day") and "days" in found:
        return None
    in_margin = (not header or "serial" in meant_by(header)) and as_number(text) is None
    if not found and (
        in_margin or (spans and (" " in text or (row, column.index + 3) in table.sheet.copies))
    ):
        is_aside = names_a_break(text) or _FOOTNOTE.match(text)
        return {} if is_aside else {"class" if looks_like_class(text) else "section": text}
    return found if found or _FOOTNOTE.match(text) else None
