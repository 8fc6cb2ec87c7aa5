"""The `settings` table: facts about the school, and the user's choices of how to read the files."""

from typing import NamedTuple

from ...project import CHOICES_FILE
from ...text import Language, say
from ..cells import NOT_YES_OR_NO, as_number, tick
from ..notes import Notes, setting_key
from ..table import Row
from ..vocabulary import words
from ..words import squashed

_UNKNOWN_SETTING = say("The setting “{setting}” is not known and has no effect.")

_SPELLINGS = {
    "title": "judul",
    "credits_per_period": "sks per jam, sks per sesi",
    "longest_meeting": "pertemuan terpanjang, jam per pertemuan",
    "split_large_groups": "bagi kelas besar",
    "school": "sekolah, nama sekolah, madrasah, lembaga, instansi",
    "address": "alamat",
    "logo": "logo",
    "year": "tahun, tahun pelajaran, tahun ajaran, tahun akademik",
    "term": "semester",
    "sign_place": "tempat, kota, tempat tanda tangan",
    "sign_date": "tanggal, tanggal tanda tangan",
    "sign_title": "jabatan, jabatan penanda tangan",
    "sign_name": "penanda tangan, nama penanda tangan, kepala sekolah",
    "sign_number": "nip, nip penanda tangan",
    "paper": "kertas, ukuran kertas",
    "orientation": "orientasi",
    "colour": "warna, color",
    "per_sheet": "per lembar",
    "pages": "halaman",
    "pages_for": "halaman untuk",
    "term_start": "awal semester, mulai semester",
    "term_end": "akhir semester",
    "time_zone": "zona waktu",
    "school_days": "hari sekolah",
    "holidays": "libur, hari libur",
    "cycle": "siklus, siklus minggu",
    "afternoon_from": "siang mulai, awal siang",
    "week_pages": "halaman minggu",
}
_NAME_OF = {
    word: name for name, spellings in _SPELLINGS.items() for word in words(f"{squashed(name)},{spellings}")
}
_CHOICES = {
    *("sheet", "column", "cell", "encoding", "bad_rows", "exact", "merge", "part_of", "unused", "unusual"),
    *("source", "split_cell", "across", "header_row", "saved_reading", "hidden", "struck", "cell_text"),
    *("blank_teacher", "blank_subject", "blank_class", "blank_semester", "blank_programme", "blank_room"),
    *("several_teachers", "teacher_list", "marked_teachers", "class_list", "class_from", "stand_in"),
    *("period_minutes", "load_counts", "repeated_load", "repeated_course", "repeated_sheet", "joint"),
    *(
        "marks",
        "day_off",
        "title_days",
        "duties",
        "matrix_cells",
        "namesakes",
        "same_code",
        "events",
        "two_rooms",
    ),
    *("date_order", "room_list", "teacher_pool", "terms", "shift_periods", "shift_pin", "overlap"),
}
_LASTING = (
    ("class_from", "class"),
    ("teacher_list", "name"),
    ("blank_room", "ordinary"),
    ("stand_in", "person"),
)
_ALWAYS_LASTING = ("exact", "unused", "unusual", "terms", "shift_periods", "shift_pin", "overlap")
_IN_INDONESIAN = {
    "lembar": "sheet",
    "kolom": "column",
    "tersembunyi": "hidden",
    "dicoret": "struck",
    "teks_sel": "cell_text",
    "gabung": "merge",
    "pengodean": "encoding",
    "tak_dipakai": "unused",
    "urutan_tanggal": "date_order",
    "daftar_ruang": "room_list",
    "pilihan_guru": "teacher_pool",
    "semester_dipakai": "terms",
    "jam_sif": "shift_periods",
    "waktu_tetap_sif": "shift_pin",
    "tumpang_tindih": "overlap",
}


class Settings(NamedTuple):
    written: dict[str, str]
    credits_per_period: float
    longest_meeting: int
    split_large_groups: bool
    rows: dict[str, Row]  # by the setting's English name


def spelt_settings(lang: Language) -> list[str]:
    """Each setting's usual name in this language."""
    return [spellings.split(",")[0] if lang == "id" else name for name, spellings in _SPELLINGS.items()]


def read_choices(rows: list[Row]) -> dict[str, str]:
    choices = {}
    for row in sorted(rows, key=lambda row: row.sheet.file == CHOICES_FILE):
        if key := _choice(row):
            choices[key] = row["value"]
    return choices


def _choice(row: Row) -> str:
    name, colon, scope = setting_key(row["setting"]).partition(":")
    name = _IN_INDONESIAN.get(name, name)
    return name + colon + scope if name in _CHOICES else ""


def _lasts(row: Row) -> bool:
    """Whether a choice leaves the cells as they are, so that tidied tables need it too."""
    name = _choice(row).partition(":")[0]
    keeps_apart = (name, row["value"]) == ("part_of", "-") or (
        name == "merge" and setting_key(f"merge:{row['value']}") == _choice(row)
    )
    return keeps_apart or name in _ALWAYS_LASTING or (name, row["value"]) in _LASTING


def _state_if_replaced(earlier: Row | None, row: Row, notes: Notes) -> None:
    if earlier and earlier["value"] != row["value"] and row.sheet.file != CHOICES_FILE:
        notes.guess(
            say(
                "The setting “{setting}” is given again later, and “{value}” was used.",
                setting=earlier["setting"],
                value=row["value"],
            ),
            earlier.origin(),
        )


def state_unused_choices(rows: list[Row], notes: Notes) -> None:
    """Reports choices that match no sheet, column, cell or name. They are probably misspelt."""
    last: dict[str, Row] = {}
    for row in rows:
        if (key := _choice(row)) and row.sheet.file != CHOICES_FILE:
            _state_if_replaced(last.get(key), row, notes)
            last[key] = row
    for key, row in last.items():
        if key not in notes.consulted:
            message = say(
                "The setting “{setting}” fits nothing in these files, and has no effect.",
                setting=row["setting"],
            )
            if ":" in key and not _lasts(row):
                notes.ask_unused(row["setting"], message, row.origin())
            else:
                notes.guess(message, row.origin())


def read_settings(rows: list[Row], notes: Notes) -> Settings:
    by_name: dict[str, Row] = {}
    for row in sorted(rows, key=lambda row: row.sheet.file == CHOICES_FILE):
        if _choice(row):
            continue
        name = _NAME_OF.get(squashed(row["setting"]))
        if name is None and row["value"]:
            notes.ask_unused(row["setting"], _UNKNOWN_SETTING(setting=row["setting"]), row.origin("setting"))
        elif name is None:
            notes.guess(_UNKNOWN_SETTING(setting=row["setting"]), row.origin("setting"))
        if row["value"]:
            _state_if_replaced(by_name.get(name or ""), row, notes)
            by_name[name or row["setting"]] = row
    if (divide := by_name.get("split_large_groups")) and tick(divide["value"]) not in ("yes", "no"):
        notes.ask_unused("split_large_groups", NOT_YES_OR_NO(text=divide["value"]), divide.origin("value"))

    def number(name: str, default: int, *, whole: bool) -> float:
        if name not in by_name:
            return default
        value = as_number(by_name[name]["value"])
        if value is None or not 0.01 <= value <= 100 or (whole and value != int(value)):
            notes.fault(
                say(
                    "{setting} cannot be “{text}”. Write a number such as 2.",
                    setting=name,
                    text=by_name[name]["value"],
                ),
                by_name[name].origin("value"),
            )
            return default
        return value

    kept = [row for row in rows if _lasts(row)]
    rows[:] = [row.copy(setting=name) for name, row in by_name.items()] + kept  # other choices are applied
    written = {name: row.lines("value") for name, row in by_name.items()}
    return Settings(
        written,
        credits_per_period=number("credits_per_period", 1, whole=False),
        longest_meeting=int(number("longest_meeting", 3, whole=True)),
        split_large_groups=tick(written.get("split_large_groups", "")) == "yes",
        rows=by_name,
    )
