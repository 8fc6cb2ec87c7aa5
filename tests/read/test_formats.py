"""One sample, saved again in every way that people save it, is read as the clean one is."""

import codecs
import csv
import datetime
import unicodedata
from pathlib import Path

import pytest

from jadwarna.notice import InputError
from jadwarna.read import read_files, read_paths, read_text
from read.layouts import CLEAN, SCHOOL
from read.saving import WEEK, as_csv, as_ods, as_xlsx, as_zip, grid, load, read, refusal, said

ROWS = grid(CLEAN + "Français|Guru Renée|8A|2")
TEXT = as_csv(ROWS)
EXPECTED = read_text(lessons=TEXT).problem


def each_cell(change, rows=ROWS):
    return as_csv([[change(cell) for cell in cells] for cells in rows]).encode()


def as_html(rows):
    lines = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in cells) + "</tr>" for cells in rows)
    return f"<html><body><table>{lines}</table></body></html>".encode()


SAVED = {
    "a byte-order mark": TEXT.encode("utf-8-sig"),
    "two byte-order marks": codecs.BOM_UTF8 + TEXT.encode("utf-8-sig"),
    "Excel's Unicode text": as_csv(ROWS, "\t").encode("utf-16"),
    "UTF-16, big end first": codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
    "UTF-16 with no mark": TEXT.encode("utf-16-le"),
    "UTF-32": TEXT.encode("utf-32"),
    "Windows-1252": TEXT.encode("cp1252"),
    "accents as separate marks": unicodedata.normalize("NFD", TEXT).encode(),
    "semicolons": as_csv(ROWS, ";").encode(),
    "tabs": as_csv(ROWS, "\t").encode(),
    "bars": as_csv(ROWS, "|").encode(),
    "a sep= line": b"sep=;\r\n" + as_csv(ROWS, ";").encode(),
    "a sep= line with a rare separator": b"sep=^\n" + as_csv(ROWS, "^").encode(),
    "Unix line ends": as_csv(ROWS, ending="\n").encode(),
    "old Macintosh line ends": as_csv(ROWS, ending="\r").encode(),
    "doubled line ends": as_csv(ROWS, ending="\r\r\n").encode(),
    "no last line end": TEXT.strip().encode(),
    "an end-of-file mark": TEXT.encode() + b"\x1a",
    "every cell quoted": as_csv(ROWS, quoting=csv.QUOTE_ALL).encode(),
    "whole rows quoted, as Excel saves a file that it did not split": as_csv(
        [[line] for line in TEXT.splitlines()], ";", quoting=csv.QUOTE_ALL
    ).encode(),
    "semicolon rows in one column of a comma file": as_csv(
        [[line] for line in as_csv(ROWS, ";").splitlines()]
    ).encode(),
    "a workbook with every row in its first column": as_xlsx({"A": [[line] for line in TEXT.splitlines()]}),
    "spaces round cells": each_cell(lambda cell: f"  {cell.replace(' ', '  ')} "),
    "spaces after commas": TEXT.replace(',"', ', "').encode(),
    "no-break and invisible spaces": each_cell(lambda cell: cell.replace(" ", "\xa0") + "\u200b"),
    "full-width digits": TEXT.replace("5", "\uff15").encode(),
    "capital headers": as_csv([[cell.upper() for cell in ROWS[0]], *ROWS[1:]]).encode(),
    "columns in another order": as_csv([cells[::-1] for cells in ROWS]).encode(),
    "trailing separators": TEXT.replace("\r\n", ",,,\r\n").encode() + b",,,,,,\r\n" * 50,
    "an index column": as_csv([[str(n or ""), *cells] for n, cells in enumerate(ROWS)]).encode(),
    "decimal points": each_cell(lambda cell: cell + ".0" * cell.isdecimal()),
    "decimal commas": each_cell(lambda cell: cell + ",00" * cell.isdecimal()),
    "numbers guarded as text": each_cell(lambda cell: f'="{cell}"' if cell.isdecimal() else cell),
    "XLSX": as_xlsx({"Sheet1": ROWS}),
    "ODS": as_ods({"Sheet1": ROWS}),
    "an HTML table": as_html(ROWS),
    "a ZIP": as_zip({"sekolah/tugas.csv": TEXT, "__MACOSX/._tugas.csv": b"\0\5", "catatan.docx": b"PK"}),
    "a ZIP of a workbook": as_zip({"tugas.xlsx": as_xlsx({"Sheet1": ROWS})}),
}


@pytest.mark.parametrize("way", SAVED)
@pytest.mark.parametrize("name", ["lessons.csv", "data.xls"])
def test_the_content_decides_whatever_the_suffix(way, name):
    assert read_files([(name, SAVED[way])]).problem == EXPECTED


def test_an_old_excel_file_is_read_with_its_merged_cells():
    assert load(read_paths([Path(__file__).with_name("matrix.xls")])) == SCHOOL


def test_a_damaged_old_excel_file_says_how_to_save_it_again():
    data = Path(__file__).with_name("matrix.xls").read_bytes()
    assert "Save As" in refusal([("old.xls", data[:700])])


def test_a_code_page_is_a_stated_guess_that_can_be_switched():
    data = TEXT.replace("Français", "Химия").replace("Renée", "05").encode("cp1251")
    assert "row 10: This file is not in UTF-8" in said(read_files([("lessons.csv", data)]))
    switched = read_files([("lessons.csv", data), ("settings.csv", b"setting,value\nencoding,windows-1251")])
    assert switched.problem.lessons[-1].subject == "Химия"


def test_one_stray_byte_does_not_spoil_the_rest_of_its_line():
    lesson = read_files([("a.csv", TEXT.encode().replace(b"Guru Ren", b"Gur\xfa Ren"))]).problem.lessons[-1]
    assert (lesson.subject, lesson.teachers) == ("Français", ("Gurú Renée",))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"%PDF-1.7 ...", "not a spreadsheet"),
        (bytes(range(256)) * 4, "not a spreadsheet"),
        (as_zip({"[Content_Types].xml": "<a/>", "word/document.xml": "<a/>"}), "not a spreadsheet"),
        (as_xlsx({"Sheet1": ROWS})[:-200], "damaged"),
        (as_zip({"foto.jpg": "x"}), "no spreadsheet"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (TEXT.replace("Français", '"Français').encode(), "row 10: A quotation mark"),
        (TEXT.replace('"', "").encode(), "row 2: This row has more cells than the header"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_read_is_told_why(data, cause):
    assert cause in refusal([("tugas.csv", data)])


def test_a_row_with_a_spreadsheet_error_is_left_out_and_asked_about():
    problem = read_files([("tugas.csv", TEXT.replace(",2\r", ",#REF!\r", 1).encode())]).problem
    assert len(problem.lessons) == len(read_files([("tugas.csv", TEXT.encode())]).problem.lessons) - 1
    assert "row 7, column D: This cell shows the spreadsheet error" in problem.questions[0].text()


def test_a_formula_that_was_never_calculated_is_not_taken_for_a_blank():
    book = as_xlsx({"Tugas": grid("Nama|Mapel|7A|7B\nG1|IPA|4|=C2")})
    assert "row 2, column D: This cell has a formula" in refusal([("tugas.xlsx", book)])


def test_what_excel_makes_of_splits_periods_and_times_is_undone():
    day, time = datetime.datetime, datetime.time
    book = {
        "lessons": [
            ["subject", "teacher", "class", "periods", "split"],
            ["A", "G", "7A", 4, 2.2],
            ["B", "G", "7A", 3, day(2025, 2, 1)],
            ["C", "G", "7A", 5, day(2001, 2, 2)],
            ["D", "G", "7A", 5, 32],
        ],
        "week": [
            ["day", "period", "start", "end"],
            ["Senin", 1, time(7), 7 / 24 + 1 / 48],
            ["Senin", 2, 7.3, "08.05"],
            ["Senin", 3, 8.05, 9],
            ["Senin", 4, day(2025, 7, 14, 9), datetime.timedelta(hours=9, minutes=40)],
        ],
        "availability": [
            ["who", "day", "periods", "status"],
            ["G", "Senin", day(2025, 1, 2), "unavailable"],
            ["7A", "Senin", 2.4, "avoid"],
        ],
    }
    problem = read_files([("a.xlsx", as_xlsx(book))]).problem
    assert [lesson.split for lesson in problem.lessons] == [(2, 2), (2, 1), (2, 2, 1), (3, 2)]
    times = [(period.start, period.end) for period in problem.week.days[0].periods]
    assert times == [(420, 450), (450, 485), (485, 540), (540, 580)]
    assert [sorted(slot.period for slot in rule.times) for rule in problem.rules[:2]] == [[0, 1], [1, 3]]


def test_class_names_that_excel_made_dates_of_are_restored():
    rows = [["Mapel", "Kelas", "JP"], *(["IPA", datetime.date(2025, 7, day), 2] for day in (1, 2, 3))]
    reading = read({"Tugas": rows})
    assert [each.name for each in reading.problem.classes] == ["7-1", "7-2", "7-3"]
    assert "turned class names into dates" in said(reading)


def test_class_names_that_excel_made_dates_of_are_restored_in_a_matrix():
    rows = [["Guru", "Mapel", *(datetime.date(2025, month, 7) for month in (1, 2))], ["G", "IPA", 2, 3]]
    assert [each.name for each in read({"Tugas": rows}).problem.classes] == ["7-1", "7-2"]


def test_a_hidden_sheet_is_left_out_and_named():
    book = as_xlsx({"Tugas": grid(CLEAN), "Lama": grid("Mapel|Kelas|JP\nSeni|9Z|2")}, hidden=["Lama"])
    reading = read_files([("a.xlsx", book)])
    assert load(reading) == SCHOOL
    assert "sheet Lama: This sheet is hidden" in said(reading)


def test_a_folder_is_read_without_our_own_output_or_lock_files(tmp_path):
    files = {
        "lessons.csv": as_csv(grid(CLEAN)),
        "copy of lessons.csv": as_csv(grid(CLEAN)),
        "week.csv": WEEK,
        "timetable.csv": "id,subject,teachers,classes,day,period,length,room\nL1,Seni,X,9Z,Senin,1,2,\n",
        "report.json": "{}",
        "timetable.html": as_html(ROWS).decode(),
        "~$lessons.xlsx": "x",
        "README.txt": "These are the lessons, teachers and rooms.\nAsk the office, please.",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    for reading in read_paths([tmp_path]), read_paths(sorted(tmp_path.glob("[!~]*"))):
        assert load(reading) == SCHOOL
        assert reading.timetables == ("timetable.csv",)


def test_paths_that_hold_nothing_are_all_named(tmp_path):
    with pytest.raises(InputError) as caught:
        read_paths([tmp_path / "lost.csv", tmp_path])
    assert ["no such file" in str(caught.value), "no spreadsheet" in str(caught.value)] == [True, True]
