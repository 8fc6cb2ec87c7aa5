"""What the cells of the lessons, teachers, classes and rooms mean."""

import re

import pytest

from jadwarna.model import Pin
from jadwarna.read import read_text
from jadwarna.read.totals import loads
from read.layouts import CLEAN, HEADER, SCHOOL
from read.saving import G1, G2, WEEK, as_csv, load, read, refusal, said


def lessons(tables=None, **cells):
    cells = {"subject": "Art", "teacher": "T", "class": cells.pop("classes", "7A"), "periods": "2"} | cells
    return read_text(
        lessons=as_csv([list(cells), list(cells.values())]), week=WEEK, **tables or {}
    ).problem.lessons


@pytest.mark.parametrize(
    ("periods", "longest", "split"),
    [(1, 3, (1,)), (3, 3, (3,)), (4, 3, (2, 2)), (5, 3, (3, 2)), (6, 3, (2, 2, 2)), (5, 2, (2, 2, 1))],
)
def test_with_no_split_the_usual_one_is_taken(periods, longest, split):
    (lesson,) = lessons({"settings": f"setting,value\nlongest_meeting,{longest}"}, periods=str(periods))
    assert (lesson.split, lesson.split_stated) == (split, False)


@pytest.mark.parametrize("text", ["2+2+1", "2, 2, 1", "2-2-1", "2 2 1", "221", "2 JP + 2 JP + 1 JP"])
def test_a_split_is_read_as_written(text):
    (lesson,) = lessons(periods="5", split=text)
    assert (lesson.split, lesson.split_stated) == ((2, 2, 1), True)


def test_credits_become_periods_rounded_up():
    settings = {"settings": "setting,value\ncredits_per_period,2"}
    assert [lessons(settings, periods="", credits=text)[0].periods for text in ("4", "3", "0,5")] == [2, 2, 1]


@pytest.mark.parametrize(
    ("text", "groups"),
    [
        ("7A, 7B", ["7A", "7B"]),
        ("7A + 7B", ["7A+7B"]),
        ("7A + 7B, 7C", ["7A+7B", "7C"]),
        ("VII A-C", ["VII A", "VII B", "VII C"]),
        ("VIII A, B", ["VIII A", "VIII B"]),
        ("IX G, H, I", ["IX G", "IX H", "IX I"]),
        ("X TKJ 1, 2", ["X TKJ 1", "X TKJ 2"]),
        ("X.1 s.d. X.3", ["X.1", "X.2", "X.3"]),
        ("X IPA 1-3", ["X IPA 1", "X IPA 2", "X IPA 3"]),
        ("7, 8, 9", ["7", "8", "9"]),
        ("10, 11", ["10", "11"]),
        ("X, XI", ["X", "XI"]),
        *((name, [name]) for name in ("X-1", "7-2", "X DKV", "XI AK", "VA-TL", "1-A", "X A-1", "2024-1")),
    ],
)
def test_a_cell_may_list_classes(text, groups):
    assert ["+".join(lesson.classes) for lesson in lessons(classes=text)] == groups


def test_programmes_joined_by_a_slash_are_taught_together():
    (lesson,) = read_text(lessons="Mata Kuliah,Prodi,Semester,SKS\nLogika,IF/SI,3,2").problem.lessons
    assert lesson.classes == ("IF 3", "SI 3")


@pytest.mark.parametrize(
    ("rows", "classes"),
    [
        ("Tingkat|Jurusan|Rombel\nX|TKJ|1\nX|TKJ|2\nXI|AKL|1", ["X TKJ 1", "X TKJ 2", "XI AKL 1"]),
        ("Kelas|Jurusan\nX|TKJ\nX|AKL\nXI|AKL", ["X TKJ", "X AKL", "XI AKL"]),
        ("Kelas|Jurusan\nX TKJ 1|TKJ\nX AKL 1|AKL", ["X TKJ 1", "X AKL 1"]),
        ("Kelas|Paralel\n7|A\n7|B", ["7 A", "7 B"]),
        ("Tingkat|Kelas\n7|7A\nVIII|8A", ["7A", "8A"]),
        ("Tingkat|Kelas\n7|Ibnu Sina\n8|Al Kindi", ["Ibnu Sina", "Al Kindi"]),
        ("Tingkat|Kelas\n7|Putra\n8|Putra", ["7 Putra", "8 Putra"]),
        ("Semester|Kelas\nGanjil|7A\nGanjil|7B", ["7A", "7B"]),
        ("Semester|Kelas\n1|1\n1|2", ["1", "2"]),
        ("Semester|Kelas\n1|TI-A\n3|TI-A", ["1 TI-A", "3 TI-A"]),
        ("Prodi|Kelas\nIF|3A\nSI|3A", ["IF 3A", "SI 3A"]),
        ("Department|Class\nScience|7A\nArts|7A", ["7A"]),
    ],
)
def test_a_class_is_named_by_as_many_columns_as_it_takes(rows, classes):
    header, *lines = rows.split("\n")
    text = "\n".join([f"Mapel|JP|{header}", *(f"Mapel {n}|2|{line}" for n, line in enumerate(lines))])
    assert [each.name for each in read(text, "csv").problem.classes] == classes


@pytest.mark.parametrize(
    ("text", "together", "choices"),
    [
        (G1, (G1,), ()),
        (f"{G1}; {G2}", (G1, G2), ()),
        (f"{G1} | {G2}", (), (G1, G2)),
        ("A; B | C", ("A",), ("B", "C")),
        ("Guru 01,\nS.Pd.", ("Guru 01, S.Pd.",), ()),
        ("-", (), ()),
    ],
)
def test_a_cell_may_list_teachers(text, together, choices):
    (lesson,) = lessons(teacher=text)
    assert (lesson.teachers, lesson.teacher_choices) == (together, choices)


def test_a_lesson_with_no_teacher_gets_the_choice_of_those_who_teach_it():
    teachers = {"teachers": "teacher,max_periods,teaches\nA,4,Art; PE\nB,,art\nC,,PE"}
    assert lessons(teachers, teacher="")[0].teacher_choices == ("A", "B")


ROOMS = "room,type,capacity\nR1,,30\nR2,,30\nL1,lab,\nL2,Lab,"


@pytest.mark.parametrize(
    ("text", "tables", "rooms"),
    [
        ("R2", {"rooms": ROOMS}, ("R2",)),
        ("lab", {"rooms": ROOMS}, ("L1", "L2")),
        ("R1 | L2", {"rooms": ROOMS}, ("R1", "L2")),
        ("", {"rooms": ROOMS, "classes": "class,room\n7A,R2"}, ("R2",)),
        ("", {"rooms": ROOMS}, ("R1", "R2")),
        ("", {"rooms": "room,type\nR1,teori"}, ()),
        ("", {"rooms": "room,type\nR1,teori", "settings": "setting,value\nblank_room,ordinary"}, ("R1",)),
        ("-", {"rooms": ROOMS}, ()),
        ("Hall", {}, ("Hall",)),
        ("Lab IPA, Lantai 2", {}, ("Lab IPA, Lantai 2",)),
    ],
)
def test_a_room_is_a_name_a_type_or_the_usual_one(text, tables, rooms):
    assert lessons(tables, room=text)[0].rooms == rooms


def test_pins_name_a_day_and_perhaps_a_start():
    (lesson,) = lessons(periods="6", pin="Senin jam ke-3; Rabu 07:40, Jumat")
    assert lesson.pins == (Pin(0, 3), Pin(2, 1), Pin(4))


def test_parts_of_a_class_and_parallel_lessons_are_counted_once():
    text = "subject,teacher,class,periods,parallel\nIslam,A,7A,3,agama\nHindu,B,7A,3,Agama\nAssembly,C,7,1,"
    problem = read_text(lessons=text, classes="class,part_of,students\n7A,7,30\n7B,7,28").problem
    assert loads(problem)[0] == {"7A": 4, "7B": 1}
    assert problem.lessons[2].students == 58


def test_a_class_cannot_be_part_of_itself():
    classes = "class,part_of\n7A,7\n7,7A"
    assert "part of itself" in refusal(lessons="subject,class,periods\nArt,7A,2", classes=classes)


FAULTY = """subject,teacher,class,periods,split,room,pin
,T,7A,2,,,
Art,T,7A,2,,,
Art,T,,2,,,
Art,T,7A,two,,,
Art,T,7A,-1,,,
Art,T,7A,2.3,,,
PE,T,7A,4,3+2,,
PE,T,7A,2,,Attic,
PE,T,7A,2,,,Senin 9
PE,T,7A,,,,
"""


def test_every_fault_is_listed_at_once_with_its_cell_in_the_users_language():
    tables = {"lessons": FAULTY, "week": WEEK, "rooms": ROOMS}
    cells = list(zip([2, *range(4, 12)], "ACDDDEFGD", strict=True))
    for lang, place in ("en", "row {}, column {}"), ("id", "baris {}, kolom {}"):
        places = [line.split(":")[0] for line in refusal(lang=lang, **tables).split("\n")]
        assert places == ["lessons.csv, " + place.format(*cell) for cell in cells]


def test_faulty_rows_can_be_left_out_and_each_is_named():
    reading = read_text(lessons=FAULTY, week=WEEK, rooms=ROOMS, settings="setting,value\nbad_rows,skip")
    assert len(reading.problem.lessons) == 1
    left_out = re.findall(r"Rows? ([\d, and]+) w(?:as|ere) left out", said(reading))
    assert sorted(map(int, re.findall(r"\d+", " ".join(left_out)))) == [2, *range(4, 12)]


def test_no_row_disappears_without_a_word():
    reading = read(CLEAN + "Seni|G1|7A|0\nTotal|||31\nWaka|G2||12\n|\nCatatan: sementara", "csv")
    assert load(reading) == SCHOOL
    for words in "Seni (row 10)", "Row 11 was not read as data: totals", "Row 12 was", "Row 14 was":
        assert words in said(reading)


def test_a_subject_may_be_called_total():
    text = "Mata Kuliah|Semester|SKS\nPemasaran|3|2\nTotal Quality Management|3|2"
    assert len(read(text, "csv").problem.lessons) == 2


SWITCHES = [
    ("Guru|Mapel|Kelas|JP\nG1|IPA|7A|2\n|IPA|7B|2", "blank_teacher", {"above": (G1,), "nobody": ()}, 1),
    (HEADER + "\nIPA|G1|7A|2\nIPA||7B|2", "blank_teacher", {"nobody": (), "above": (G1,)}, 1),
    (HEADER + "\nIPA|G1|7A, 7B|4", "class_list", {"each": 4, "shared": 2}, 3),
    (HEADER + "\nIPA|G1|7A, 7B|4", "class_list", {"each": "7B", "together": "7A+7B"}, 2),
    (HEADER + "\nIPA|A / B|7A|4", "teacher_list", {"together": ("A", "B"), "name": ("A / B",)}, 1),
    (HEADER + "|Guru 2\nIPA|A|7A|4|B", "several_teachers", {"together": ("A", "B"), "first": ("A",)}, 1),
    (CLEAN + "Wali Kelas|G1|7A|2", "duties", {"lessons": "Wali Kelas", "skip": "IPA"}, 0),
    (HEADER + "|NIP\nIPA|A|7A|4|11\nIPS|A|7A|4|22", "namesakes", {"one": ("A",), "several": ("A (2)",)}, 1),
    (HEADER + "|Tatap\nIPA|A|7A|4|3", "column", {"ignore": 4, "periods": 3}, 3),
    (
        HEADER + "\nGeografi|A|7A|4\nGeografi|A|7B|4\nGeogrfi|A|7C|4",
        "merge",
        {"Geogrfi": "Geogrfi", "Geografi": "Geografi"},
        0,
    ),
]


@pytest.mark.parametrize(("text", "name", "readings", "part"), SWITCHES, ids=[each[1] for each in SWITCHES])
def test_a_guess_is_stated_and_its_switch_changes_the_reading(text, name, readings, part):
    (switch,) = (s for _, s in read(text, "csv").survey.guesses if s and s.setting.startswith(name))
    assert switch.value == next(iter(readings))
    for value, expected in readings.items():
        last = read(text, "csv", more={switch.setting: value}).problem.lessons[-1]
        found = (last.subject, last.teachers, "+".join(last.classes), last.periods)
        assert found[part] == expected


def test_columns_with_unknown_headers_are_known_by_their_values_or_named_in_the_settings():
    text = CLEAN.replace(HEADER, "Apa|Siapa Dia|Di Mana|Berapa")
    assert load(read(text, "csv")) == SCHOOL
    chosen = {"column: Apa": "subject", "column: Siapa Dia": "guru", "kolom: Di Mana": "kelas"}
    assert load(read(text, "csv", more=chosen | {"column: Sheet1.csv: D": "periods"})) == SCHOOL


def test_spellings_of_one_name_are_merged_and_that_is_said():
    spellings = [
        "Dosen 02, S.T., M.Kom.",
        "Dosen 02, S.T., M.Kom.",
        "Dosen 02, ST., M.Kom",
        "DOSEN 02 S.T M.Kom",
    ]
    reading = read(HEADER + "".join(f"\nIPA|{name}|{n}A|2" for n, name in enumerate(spellings, 1)), "csv")
    assert [teacher.name for teacher in reading.problem.teachers] == spellings[:1]
    assert said(reading).count("was taken as “Dosen 02, S.T., M.Kom.”") == 2


@pytest.mark.parametrize(
    ("names", "people", "questions"),
    [
        (("Dra. Guru 01", "Guru 01"), 1, 0),
        (("Guru 01, S.Pd.", "Guru 01, S.Pd., M.Pd."), 1, 0),
        (("Guru 01, S.Pd.", "Guru 01, M.Pd."), 1, 1),
        (("Guru Satuan", "Guru Satuen"), 1, 1),
        (("Mr Satu", "Mrs Satu"), 2, 1),
        (("Guru 01", "Guru 02"), 2, 0),
    ],
)
def test_similar_names_are_one_person_or_a_question(names, people, questions):
    text = HEADER + "".join(f"\nIPA|{name}|{n}A|2" for n, name in enumerate(names, 1))
    problem = read(text, "csv").problem
    assert (len(problem.teachers), len(problem.questions)) == (people, questions)
    apart = read(text, "csv", more={f"merge: {name}": name for name in names}).problem
    assert (len(apart.teachers), len(apart.questions)) == (2, 0)


def test_numbered_names_are_neither_merged_nor_offered():
    rows = ["Fisika 1|Guru 1 1|VII I", "Fisika 2|Guru 11|VIII", "Fisika 3|Guru 12|1.1", "Fisika 4|Guru 13|11"]
    reading = read(HEADER + "".join(f"\n{row}|2" for row in rows), "csv")
    assert (len(reading.problem.teachers), len(reading.problem.classes)) == (4, 4)
    assert "looks like" not in said(reading)


def test_a_total_that_differs_from_its_cells_is_pointed_out():
    reading = read("Nama|Mapel|7A|7B\nG1|IPA|4|4\nG2|IPS|3|2\nJumlah||7|7", "csv")
    assert said(reading).count("total for") == 1
    assert "total for 7B is 7, but its cells add up to 6" in said(reading)


def test_a_code_ties_a_name_to_the_list_of_teachers_and_so_to_her_day_off():
    sheets = {
        "Guru": "Kode|Nama|MGMP\n1|G1|Rabu",
        "Tugas": "Kode Guru|Nama|Mapel|Kelas|JP\n1|Bu Satu|IPA|7A|2",
    }
    reading = read(sheets, "csv")
    assert reading.problem.lessons[0].teachers == reading.problem.rules[0].scope.names == (G1,)
    assert "“Bu Satu” has the code of" in said(reading)


def test_plain_tables_are_taken_at_their_word():
    problem = read_text(
        lessons="subject,teacher,class,periods,semester\n"
        "Assembly,Nan,C1,1,1\nArt,Guru Kelas 1,Arts and Crafts,2,1",
        rooms="room,type\nKelas 7A\nRuang Kelas 7B\nLab: Fisika",
        teachers="teacher,teaches\nGuru Kelas 2",
    ).problem
    assert [each.name for each in problem.classes] == ["C1", "Arts and Crafts"]
    assert [each.name for each in problem.rooms] == ["Kelas 7A", "Ruang Kelas 7B", "Lab: Fisika"]
    assert [each.name for each in problem.teachers] == ["Guru Kelas 2", "Nan", "Guru Kelas 1"]
