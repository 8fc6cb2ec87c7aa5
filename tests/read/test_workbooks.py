"""A workbook is read as its owner sees it, and never refused for what we do not read."""

import datetime
import io
import json

import pytest
from openpyxl import load_workbook
from openpyxl.comments import Comment
from python_calamine import CalamineWorkbook

from jadwarna.model import Timetable, meetings_of
from jadwarna.notice import InputError
from jadwarna.project import Project
from jadwarna.project.file import dump_project, load_project
from jadwarna.project.placements import Placement
from jadwarna.read import read_files, read_text
from jadwarna.read.bare_graph import read_graph
from jadwarna.read.starter import starter_workbook
from jadwarna.read.tidy import tidy_tables
from jadwarna.read.timetable import read_timetable
from jadwarna.read.workbook import workbook
from jadwarna.write.printout import Printout
from jadwarna.write.workbook import workbook_bytes
from read.books import book, changed, parts_of, record, xls_with
from read.saving import as_xlsx, as_zip, grid, refusal, said

each_form = pytest.mark.parametrize("form", ["xlsx", "xls", "ods", "html"])
each_workbook = pytest.mark.parametrize("form", ["xlsx", "xls", "ods"])

HEAD = "Mapel|Guru|Kelas|JP\n"
TWO = HEAD + "IPA|Ana|7A|4\nIPS|Budi|7A|3"
THREE = HEAD + "IPA|Ana|7A|4\nLatin|Cici|7A|2\nIPS|Budi|7A|3"
IPA, LATIN, IPS = "IPA Ana 7A 4", "Latin Cici 7A 2", "IPS Budi 7A 3"


def reading_of(*files, earlier=False, **settings):
    rows = "".join(f"{name},{value}\n" for name, value in settings.items())
    chosen = [("settings.csv", f"setting,value\n{rows}".encode())] * bool(settings)
    return read_files([*files, *chosen], earlier=earlier)


def lessons(*files, **settings):
    found = reading_of(*files, **settings).problem.lessons
    return [" ".join([each.subject, *each.teachers, *each.classes, str(each.periods)]) for each in found]


def asked(*files, **settings):
    return "\n".join(question.text() for question in reading_of(*files, **settings).problem.questions)


@each_form
def test_a_hidden_row_is_left_out_with_a_question_that_an_answer_settles(form):
    file = book(form, THREE, rows=[2])
    (question,) = reading_of(file).problem.questions
    assert "row 3 (“Latin”). This was left out" in question.text()
    assert lessons(file) == [IPA, IPS]
    for answer, expected in zip(question.answers, ([IPA, IPS], [IPA, LATIN, IPS]), strict=True):
        setting = {answer.setting: answer.value}
        assert (lessons(file, **setting), asked(file, **setting)) == (expected, "")


@each_form
@pytest.mark.parametrize(
    "text", ["Mapel|Guru|Guru|Kelas|JP\nIPA|Lama|Ana|7A|4", "Mapel|JP|Guru|Kelas|JP\nIPA|9|Ana|7A|4"]
)
def test_a_hidden_column_neither_joins_nor_beats_the_visible_one(form, text):
    file = book(form, text, columns=[1])
    assert lessons(file) == [IPA]
    assert "column B" in asked(file)


@pytest.mark.parametrize(
    ("form", "old", "new"),
    [
        ("xlsx", '<row r="3"', '<row r="3" ht="0" customHeight="1"'),
        ("xlsx", '<row r="3"', '<row r="3" outlineLevel="1" hidden="true"'),
        (
            "ods",
            "<table:table-row(?=>(?:(?!table-row).)*Latin)",
            '<table:table-row table:visibility="filter"',
        ),
        (
            "ods",
            "<table:table-row>(?:(?!table-row).)*Latin.*?</table:table-row>",
            r'<table:table-row-group table:display="false">\g<0></table:table-row-group>',
        ),
    ],
)
def test_other_ways_to_hide_a_row(form, old, new):
    assert lessons(changed(book(form, THREE), "", old, new)) == [IPA, IPS]


def test_columns_of_no_width_are_hidden():
    file = book("xlsx", "Mapel|JP|Guru|Guru|Kelas|JP\nIPA|9|Lama|Ana|7A|4")
    narrow = '<cols><col min="2" max="3" width="0"/></cols><sheetData>'
    assert lessons(changed(file, "sheet1", "<sheetData>", narrow)) == [IPA]


def test_what_a_web_page_hides_within_a_row():
    page = """<style>@media print {.wide {display: none}}</style><table class=wide>
        <tr><th>Guru<th hidden>JP<th>Mapel<th>Kelas<th>JP
        <tr><td rowspan=2><span hidden>01</span>Ana<td hidden>9<td>IPA<td>7A<td>4
        <tr><td style="display:none">Ana<td hidden>9<td>IPS<td>7A<td>3</table>"""
    assert lessons(("a.xls", page.encode())) == [IPA, "IPS Ana 7A 3"]


@each_form
def test_messages_keep_the_rows_and_columns_of_her_sheet(form):
    file = book(form, "Lama|Mapel|Kelas|JP\nx|IPA|7A|4\nx|Latin|7A|2\nx|IPS|7A|banyak", [2], [0])
    assert "row 4, column D" in refusal([file])


@each_form
@pytest.mark.parametrize("below", ["^", ""])
def test_a_name_that_begins_in_a_hidden_row_still_heads_the_rows_below(form, below):
    text = f"Guru|Mapel|Kelas|JP\nAna|IPA|7A|4\n{below}|IPA|7B|4\nBudi|Latin|7A|2\n{below}|IPS|7A|3"
    assert lessons(book(form, text, rows=[3])) == [IPA, "IPA Ana 7B 4", IPS]


@each_form
def test_periods_merged_from_a_hidden_row_of_a_matrix_are_not_lost(form):
    text = "Guru|Mapel|7A|7B\nAna|IPA|4|2\n^|^|^|\nBudi|IPS|3|"
    assert lessons(book(form, text, rows=[1])) == [IPA, IPS]


@each_form
def test_a_heading_that_a_filter_hid_still_names_the_class(form):
    text = "Mapel|Guru|JP\nKelas 7A\nIPA|Ana|4\nKelas 7B\nLatin|Cici|2\nIPA|Ana|4"
    assert lessons(book(form, text, rows=[3, 4])) == [IPA, "IPA Ana 7B 4"]


@each_form
@pytest.mark.parametrize("band", ["VII|<|<|VIII|<", "VII|||VIII|"])
@pytest.mark.parametrize(("hidden", "left"), [(2, "BC"), (3, "AC")])
def test_a_hidden_class_of_a_matrix_leaves_the_others_their_year(form, band, hidden, left):
    file = book(form, f"Guru|Mapel|{band}\n||A|B|C|A|B\nAna|IPA|4|4|4|4|4", columns=[hidden])
    classes = [each.name for each in reading_of(file).problem.classes]
    assert classes == [f"VII {left[0]}", f"VII {left[1]}", "VIII A", "VIII B"]


@each_form
@pytest.mark.parametrize(
    ("rows", "columns"), [([], [0]), ([], [1]), ([], [2]), ([], [3]), ([0], []), ([1, 2], [])]
)
def test_what_the_table_cannot_do_without_is_read_though_hidden(form, rows, columns):
    file = book(form, TWO, rows, columns)
    assert lessons(file) == [IPA, IPS]
    assert "not whole without it" in asked(file)


@each_workbook
def test_nothing_is_asked_if_nothing_is_lost(form):
    text = "Pembagian tugas|<|<|<|<\nMapel||Guru|Kelas|JP\nIPA||Ana|7A|4\n|\nIPS||Budi|7A|3"
    assert asked(book(form, text, [3], [1])) == ""
    pupils = book(form, "NIS|Nama|Alamat\n1|Siswa 01|Jalan A\n2|Siswa 02|Jalan B", rows=[2])
    assert asked(pupils, ("lessons.csv", TWO.encode())) == ""


def test_a_hidden_row_of_the_settings_is_no_choice():
    settings = book("xlsx", "setting|value\ntitle|Jadwal\ncolumn: Guru|ignore", rows=[2])
    assert lessons(("lessons.csv", TWO.encode()), settings) == [IPA, IPS]


def test_a_hidden_row_of_undivided_text_is_left_out():
    assert lessons(book("xlsx", THREE.replace("|", ";"), rows=[2])) == [IPA, IPS]


@each_form
@pytest.mark.parametrize("row", ["[Latin]|[Cici]|[7A]|[2]", "[Latin]|Cici|7A|2", "Latin|Cici|7A|[2]"])
def test_a_lesson_that_is_struck_through_is_left_out_with_a_question(form, row):
    file = book(form, THREE.replace("Latin|Cici|7A|2", row))
    assert lessons(file) == [IPA, IPS]
    assert "Struck through" in asked(file)
    assert (lessons(file, struck="use"), asked(file, struck="use")) == ([IPA, LATIN, IPS], "")


@each_form
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (HEAD + "IPA|[Lama] Ana|7A, [7B]|4", [IPA]),
        ("Guru|Mapel|Kelas|JP\nAna|IPA|7A|4\n[Budi]|IPS|7A|3", [IPA, "IPS 7A 3"]),
        ("Guru|Mapel|7A|7B|[7C]\nAna|IPA|4|[4]|4\nCici|[Latin]|2|2|2\nBudi|IPS|3||", [IPA, IPS]),
        ("Mapel|Guru|Kelas|[JP]|JP\nIPA|Ana|7A|[9]|4", [IPA]),
    ],
)
def test_only_what_is_struck_through_goes(form, text, expected):
    assert lessons(book(form, text)) == expected


def test_comments_and_text_boxes_are_quoted():
    commented = load_workbook(io.BytesIO(book("xlsx", TWO)[1]))
    commented.active["B2"].comment = Comment("Tidak bisa Senin", "Guru 01")
    commented.save(stream := io.BytesIO())
    link = '<Relationship Id="box" Type="x/drawing" Target="../box.xml"/></Relationships>'
    _, data = changed(("", stream.getvalue()), "sheet1.xml.rels", "</Relationships>", link)
    box = '<wsDr xmlns="x"><sp><txBody><p><r><t>Jumat libur</t></r></p></txBody></sp></wsDr>'
    in_ods = (
        "<office:annotation><text:p>Tidak bisa Senin</text:p></office:annotation>"
        r"<drawing:custom-shape><text:p>Jumat libur</text:p></drawing:custom-shape>\g<0>"
    )
    for file in (
        ("a.xlsx", as_zip(parts_of(data) | {"xl/box.xml": box})),
        changed(book("ods", TWO), "content", "<text:p>Ana", in_ods),
    ):
        assert lessons(file) == [IPA, IPS]
        assert "B2 (“Tidak bisa Senin”)" in said(reading_of(file))
        assert "Text boxes have no effect on the timetable: “Jumat libur”" in said(reading_of(file))


def test_our_own_hints_are_not_quoted():
    assert "Comments" not in said(reading_of(("a.xlsx", starter_workbook("en"))))


def shared_strings(file):
    """The same workbook with its teacher as a shared string, as Excel saves text."""
    text = parts_of(file[1])["xl/worksheets/sheet1.xml"].split('"B2"')[1].split("<is>")[1].split("</is>")[0]
    name, data = changed(file, "sheet1", '<c r="B2".*?</c>', '<c r="B2" t="s"><v>0</v></c>')
    return name, as_zip(parts_of(data) | {"xl/SharedStrings.xml": f"<sst><si>{text}</si></sst>"})


@pytest.mark.parametrize("saved", [shared_strings, lambda file: file])
@pytest.mark.parametrize(
    ("stored", "teachers"),
    [
        ("Ana_x000D_", ("Ana",)),
        ("Ana_x000d__x000A_Dewi", ("Ana", "Dewi")),
        ("Ana_x005F_x0041_", ("Ana_x0041_",)),
        ("Ana _xD840__xDC00_", ("Ana \U00020000",)),
    ],
)
def test_escapes_stand_for_their_characters(saved, stored, teachers):
    assert reading_of(saved(book("xlsx", TWO.replace("Ana", stored)))).problem.lessons[0].teachers == teachers


def test_escapes_in_a_sheets_name():
    file = "a.xlsx", as_xlsx({"7_x0020_A": grid("Mapel|Guru|JP\nIPA|Ana|4")})
    assert lessons(file) == ["IPA Ana 7 A 4"]


def test_text_that_looks_like_an_escape_survives_the_workbooks_that_we_write():
    name = "Lab_x0041_x005F_"
    reading = read_text(lessons=f"subject,teacher,class,periods\n{name},Ana,7A,1")
    problem = reading.problem
    tables = workbook(tidy_tables(reading), "en")
    assert lessons(("a.xlsx", tables)) == [f"{name} Ana 7A 1"]
    timetable = workbook_bytes(Printout(problem, Timetable(tuple(meetings_of(problem.lessons[0])))))
    assert len(read_timetable(problem, "a.xlsx", timetable).meetings) == 1
    for data in tables, timetable:
        other = CalamineWorkbook.from_filelike(io.BytesIO(data))
        assert any(
            name in row for title in other.sheet_names for row in other.get_sheet_by_name(title).to_python()
        )


AFTER_CELLS = "</sheetData>"
ODDITIES = {
    "an empty fill": ("styles", "<fill>.*?</fill>", "<fill/>"),
    "a font family beyond 14": ("styles", '<family val="2"', '<family val="34"'),
    "a colour that is none": ("styles", '<color theme="1"', '<color rgb="red"'),
    "an unknown attribute": ("styles", "<xf ", '<xf xxid="1" '),
    "styles that are not there": ("styles", "<cellXfs.*</cellXfs>", ""),
    "styles cut short": ("styles", "</styleSheet>", ""),
    "print titles of #N/A": (
        "workbook.xml",
        "<definedNames ?/>",
        '<definedNames><definedName name="_xlnm.Print_Titles" localSheetId="0">#N/A</definedName>'
        "</definedNames>",
    ),
    "a filter for text": (
        "sheet1",
        AFTER_CELLS,
        AFTER_CELLS + '<autoFilter ref="A:D"><filterColumn colId="0"><customFilters><customFilter val=" "/>'
        "</customFilters></filterColumn></autoFilter>",
    ),
    "a validation of no range": (
        "sheet1",
        AFTER_CELLS,
        AFTER_CELLS + '<dataValidations><dataValidation type="any" sqref="#REF!"/></dataValidations>',
    ),
    "an odd view": ("sheet1", "<sheetView ", '<sheetView view="odd" zoomScale="1.5" '),
    "a date that is none": ("core", r"\d{4}-\d\d-\d\dT", "yesterday"),
    "a theme cut short": ("theme", "</a:theme>", ""),
    "text that claims to be a number": ("sheet1", '(<c r="B2")[^>]*>.*?</c>', r"\1><v>Ana</v></c>"),
    "cells with no address": ("sheet1", r' r="\w+"', ""),
    "backslashes and capitals": ("workbook.xml.rels", "/xl/worksheets/sheet1", r"Worksheets\\Sheet1"),
}


@pytest.mark.parametrize("what", ODDITIES)
def test_readable_cells_are_never_called_damaged(what):
    assert lessons(changed(book("xlsx", TWO), *ODDITIES[what])) == [IPA, IPS]


@pytest.mark.parametrize("extra", [record(0x18, "H", 0), record(0x92, "H", 9)], ids=["name", "palette"])
def test_an_old_excel_file_is_read_in_spite_of_a_faulty_extra(extra):
    file = xls_with(THREE.replace("Latin", "[Latin]"), extra)
    assert lessons(file) == [IPA, IPS]
    assert "could not be read. Its cells were read" in said(reading_of(file))


def test_damaged_cells_are_still_refused_and_a_lost_sheet_is_a_question():
    assert "damaged" in refusal([changed(book("xlsx", TWO), "sheet1", AFTER_CELLS, "")])
    parts = parts_of(as_xlsx({"7A": grid(TWO), "7B": grid(TWO)}))
    del parts["xl/worksheets/sheet2.xml"]
    assert "sheet 7B: The workbook lists this sheet" in asked(("a.xlsx", as_zip(parts)))


def bells(file, **settings):
    week = reading_of(file, ("lessons.csv", f"{HEAD}IPA|Ana|7A|1".encode()), **settings).problem.week
    return [(period.start, period.end) for period in week.days[0].periods]


def test_strict_open_xml_is_read_with_its_dates_and_times():
    sheets = {
        "lessons": [["subject", "class", "periods", "split"], ["IPA", "7A", 3, "2025-02-01"]],
        "week": grid(
            "day|period|start|end\nSenin-Rabu|1|07:00:00|07:39:59.99999999999\nSenin-Rabu|2|07:40:00|"
        ),
    }
    sheets["week"][2][3] = "1899-12-30T08:20:00"
    file = "a.xlsx", as_xlsx(sheets)
    file = changed(file, "sheet", r't="inlineStr"><is><t>(\d+[-:]\d[^<]*)</t></is>', r't="d"><v>\1</v>')
    spaces = r"schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006"
    problem = reading_of(changed(file, "", spaces, r"purl.oclc.org/ooxml/\1")).problem
    assert problem.lessons[0].split == (2, 1)
    assert [(each.start, each.end) for each in problem.week.days[0].periods] == [(420, 460), (460, 500)]


@each_workbook
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (HEAD + "IPA|Ana|7.1|4\nIPA|Ana|7.1@0.00|4@0.00", ["IPA Ana 7.1 4", "IPA Ana 7.10 4"]),
        ("Guru|Mapel|7.1|7.1@0.00\nAna|IPA|4@0.000|3@00", ["IPA Ana 7.1 4", "IPA Ana 7.10 3"]),
        (HEAD + "IPA|7@000|7@0.00|4\nIPS|7|7|3", ["IPA 007 7 4", "IPS 7 7 3"]),
        (HEAD + 'IPA|Ana|7@0"A"|4@0" les"\nIPA|Ana|7@0"B"|4', [IPA, "IPA Ana 7B 4"]),
        (HEAD + "IPA|Ana|7.15@0.0|4", ["IPA Ana 7.15 4"]),
    ],
)
def test_a_number_that_is_a_name_is_read_as_it_shows(form, text, expected):
    assert lessons(book(form, text)) == expected


@each_workbook
def test_counts_splits_and_times_are_read_by_value(form):
    split = book(form, "Mapel|Kelas|JP|Pembagian\nIPA|7A|4@0.000|2.2@0.00")
    assert reading_of(split).problem.lessons[0].split == (2, 2)
    assert bells(book(form, "Hari|Jam ke|Mulai|Selesai\nSenin|1@00|7@00.00|7.3@00.00")) == [(420, 450)]
    closed = book(form, "Siapa|Hari|Jam|Status\nAna|Senin|1.2@0.00|tidak bisa")
    rule = reading_of(closed, ("lessons.csv", TWO.encode())).problem.rules[0]
    assert sorted(slot.period for slot in rule.times) == [0, 1]
    assert "2.5 periods were rounded up to 3" in said(reading_of(book(form, HEAD + "IPA|Ana|7A|2.5@0")))


@each_workbook
def test_a_code_finds_its_teacher_whether_or_not_it_shows_its_zeros(form):
    teachers = book(form, "Kode|Nama Guru\n7@000|Ana")
    for code in "7", "007":
        assert lessons(teachers, ("lessons.csv", f"{HEAD}IPA|{code}|7A|4".encode())) == [IPA]


def ods_week(end, shown):
    kind = "time" if end.startswith("P") else "date"
    file = book("ods", "Hari|Jam ke|Mulai|Selesai\nSenin|1|07:00|END")
    cell = f' office:value-type="{kind}" office:{kind}-value="{end}"><text:p>{shown}'
    return changed(file, "content", "><text:p>END", cell)


@pytest.mark.parametrize(
    ("end", "shown"),
    [
        ("PT08H19M59.999999999S", "08:20"),
        ("PT08H19M59.999999999S", "8:20 AM"),
        ("PT08H20M45S", "08.20"),
        ("PT08H19M45S", "08:20"),
        ("PT8H20M", ""),
        ("P0DT0H500M0S", ""),
        ("1899-12-30T08:20:00", "08:20"),
    ],
)
def test_a_time_in_ods_is_the_minute_that_shows(end, shown):
    assert bells(ods_week(end, shown)) == [(420, 500)]


def test_a_time_in_excel_is_the_minute_that_shows():
    rows = [["Hari", "Jam ke", "Mulai", "Selesai"]]
    rows += [["Senin", 1, datetime.time(7, 0, 45), datetime.time(8, 19, 59, 990_000)]]
    assert bells(("a.xlsx", as_xlsx({"Bel": rows}))) == [(420, 500)]


PROBLEM = read_text(lessons=f"{HEAD}IPA|Ana|7A|1\nIPS|Budi|7A|1").problem
POSTED = "Mapel|Kelas|Hari|Jam ke|Catatan\nIPA|7A|{0}|1|a\nIPS|7A|{0}|2|b".format(PROBLEM.week.days[0].name)


@each_form
def test_a_finished_timetable_is_refused_only_if_its_marked_cells_would_change_it(form):
    assert not read_timetable(PROBLEM, *book(form, POSTED, columns=[4])).unplaced
    with pytest.raises(InputError, match=r"Hidden in this sheet: row 3 \(“IPS”\)"):
        read_timetable(PROBLEM, *book(form, POSTED, rows=[2]))
    with pytest.raises(InputError, match="Struck through in this sheet: cell A3"):
        read_timetable(PROBLEM, *book(form, POSTED.replace("IPS", "[IPS]")))


def test_a_filter_on_our_own_timetable_loses_no_meeting():
    text = (
        "id|subject|teachers|classes|day|period|length|room\nL1|IPA|Ana|7A|{0}|1|1|\nL2|IPS|Budi|7A|{0}|2|1|"
    )
    file = book("xlsx", text.format(PROBLEM.week.days[0].name), rows=[2])
    assert not read_timetable(PROBLEM, *file).unplaced


@each_form
@pytest.mark.parametrize(("columns", "names"), [([3], ("P", "Q")), ([], ("P", "Q", "R"))])
def test_a_graph_says_what_became_of_a_hidden_vertex(form, columns, names):
    reading = read_graph([book(form, "Simpul|P|Q|R\nP|0|1|1\nQ|1|0|0\nR|1|0|0", [3], columns)])
    assert reading.graph.names == names
    assert "Hidden in this sheet: row 4" in said(reading)


def first_release(files, placements):
    """The project as that release saved it, and its timetable as it opens today."""
    fields = json.loads(dump_project(Project(tuple(files), placements=tuple(placements))))
    del fields["reader"]
    file = "old.jadwarna", json.dumps(fields).encode()
    reading = read_files([file])
    return reading, load_project(*file).timetable(reading.problem)


@pytest.mark.parametrize(
    ("row", "hidden", "names", "question"),
    [
        ("Latin|Cici|7A|1", [2], ("Latin", "Cici", "7A"), "This was read with the rest"),
        ("[Latin]|Cici|7A|1", [], ("Latin", "Cici", "7A"), "This was read with the rest"),
        ("IPA_x000D_|Ana_x000D_|7A|1", [], ("IPA_x000D_", "Ana_x000D_", "7A"), "was read as “Ana_x000D_”"),
        ("Latin|7@000|7.1@0.00|1", [], ("Latin", "7", "7.1"), "“7.10” was read as “7.1”"),
    ],
)
def test_a_project_of_the_first_release_keeps_every_meeting_and_asks(row, hidden, names, question):
    files = [book("xlsx", f"{HEAD}IPS|Budi|7A|1\n{row}", hidden), ("week.csv", b"day,period\nSenin,1-4")]
    placements = [
        Placement("L1", "IPS", ("Budi",), ("7A",), 1, "Senin", "1"),
        Placement("L2", names[0], (names[1],), (names[2],), 1, "Senin", "3"),
    ]
    reading, timetable = first_release(files, placements)
    meeting = timetable.meetings[1]
    assert (meeting.lesson.subject, *meeting.teachers, *meeting.lesson.classes) == names
    assert [each.start.period for each in timetable.meetings] == [0, 2]
    assert any(question in each.text() for each in reading.problem.questions)


def test_a_project_of_the_first_release_is_told_what_is_now_read_differently():
    files = [ods_week("PT08H19M59.9999S", "08:20"), ("lessons.csv", f"{HEAD}IPA|Ana|7A|1".encode())]
    reading, timetable = first_release(files, [Placement("L1", "IPA", ("Ana",), ("7A",), 1, "Senin", "1")])
    assert (reading.problem.week.days[0].periods[0].end, timetable.unplaced) == (500, ())
    assert "Before, “08:20” was read as “08:19”" in said(reading)
    file = book("xlsx", TWO.replace("Ana", "Ana_x000D_"))
    assert lessons(file, earlier=True, cell_text="shown") == [IPA, IPS]
    assert "read differently" in said(reading_of(file, earlier=True, cell_text="shown"))
