"""Columns are known by their values, in any language; doubts are asked; every answer is a setting."""

import pytest

from jadwarna.read import read_files
from jadwarna.read.times import weekday
from jadwarna.read.vocabulary import DAYS, HEADER_WORDS, LANGUAGES, words
from jadwarna.read.words import plain
from read.layouts import CLEAN, HEADER, ROWS, SCHOOL
from read.saving import G1, G2, load, read, refusal, said, saved

HEADERS = {
    "en": ("Subject|Teacher|Class|Periods", "Day|Period", "Wednesday"),
    "id": ("Mata Pelajaran|Guru|Kelas|JP", "Hari|Jam ke", "Rabu"),
    "ms": ("Subjek|Nama Guru|Tingkatan|Bilangan Waktu", "Hari|Waktu", "Rabu"),
    "es": ("Asignatura|Profesor|Grupo|Horas", "Día|Hora", "Miércoles"),
    "pt": ("Disciplina|Professor|Turma|Aulas", "Dia|Aula", "Quarta-feira"),
    "fr": ("Matière|Enseignant|Classe|Heures", "Jour|Séance", "Mercredi"),
    "ar": ("المادة|المعلم|الفصل|عدد الحصص", "اليوم|الحصة", "الأربعاء"),
    "tr": ("DERS ADI|ÖĞRETMEN|SINIF|DERS SAATİ", "Gün|Saat", "ÇARŞAMBA"),
    "vi": ("Môn học|Giáo viên|Lớp|Số tiết", "Thứ|Tiết", "Thứ Tư"),
    "zh": ("课程|教师|班级|周课时", "星期|节次", "星期三"),
    "hi": ("विषय|शिक्षक|कक्षा|कालांश", "दिन|कालांश", "बुधवार"),
}


def questions(reading):
    return [question.text() for question in reading.problem.questions]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_headers_say_what_values_cannot_in_each_language(lang):
    lessons, week, day = HEADERS[lang]
    backwards = "|".join(reversed(lessons.split("|")))
    reading = read({"Sheet1": f"{backwards}\n2|aa|bb|cc\n1|aa|dd|ee", "Sheet2": f"{week}\n{day}|1-4"})
    assert load(reading) == [("cc", ("bb",), "aa", 2), ("ee", ("dd",), "aa", 1)]
    assert ([each.name for each in reading.problem.week.days], weekday(day)) == ([day], 2)
    assert questions(reading) == []


def test_matching_keeps_the_letters_of_other_scripts():
    assert plain("कक्षा") == "कक्षा"
    assert len({plain(name) for name in ("राम", "रीमा", "रोम", "王芳", "王方", "Hà", "Hạ")}) == 7
    assert plain("İNGİLİZCE") == plain("ingilizce")


def test_each_language_has_seven_days_and_no_day_is_a_header():
    assert {len(days) for days in DAYS.values()} == {7}
    full_names = {word for days in DAYS.values() for day in days for word in words(day.split(",")[0])}
    assert full_names.intersection(HEADER_WORDS) == {"minggu"}  # Sunday, and also a week


@pytest.mark.parametrize("header", ["", "Apa|Oleh|Buat|Berapa", "Kolom1|Kolom2|Kolom3|Kolom4"])
def test_values_are_enough_without_known_headers(header):
    assert load(read(header + ROWS)) == SCHOOL


def test_a_file_for_one_class_keeps_its_name():
    text = "Mapel|Guru|Kelas|JP|Semester\nIPA|G1|XII|4|Genap\nIPS|G2|XII|2|Genap\nSeni|G3|XII|2|Genap"
    assert [each.name for each in read(text).problem.classes] == ["XII"]


def test_a_clean_file_asks_nothing():
    assert questions(read(CLEAN)) == []


@pytest.mark.parametrize("rooms", ["room\nHall", "Room|Type\nHall|Classroom"])
def test_a_value_that_is_also_a_header_word_stays_a_value(rooms):
    assert [room.name for room in read({"Tugas": CLEAN, "rooms": rooms}).problem.rooms] == ["Hall"]


def test_a_header_that_is_said_in_two_languages_is_one_header():
    assert load(read(f"{HEADER}\nSubject|Teacher|Class|Periods{ROWS}")) == SCHOOL


def test_tables_are_joined_by_ids_through_a_link_table():
    sheets = {
        "a": "id_guru|nama_guru\n11|G1\n12|G2\n13|G3",
        "b": "id_mapel|nama_mapel\n1|Matematika\n2|Agama\n3|Prakarya\n4|IPA",
        "c": "id_kelas|nama_kelas\n1|7A\n2|7B\n3|8A",
        "d": "id_kelas|id_mapel|id_guru|jp\n1|1|11|5\n2|1|11|5\n3|1|11|4\n1|2|12|3\n2|2|12|3\n3|3|12|2\n"
        "1|4|13|4\n3|4|13|5",
    }
    reading = read(sheets, "csv")
    assert (load(reading), questions(reading)) == (SCHOOL, [])


CHART_LOAD = [("Agama", (G2,), "7A", 1), ("Agama", (G2,), "7B", 2)]
CHART_LOAD += [("Matematika", (G1,), "7A", 3), ("Matematika", (G1,), "7B", 1)]
CHARTS = {
    "numbers, and a key below": """
        Hari|Jam|7A|7B
        Senin|1|1|2
        ^|2|1|2
        Selasa|1|2|1
        ^|2|1

        Kode|Nama Guru|Mata Pelajaran
        1|G1|Matematika
        2|G2|Agama
        """,
    "a key at the side": """
        Hari|Jam|7A|7B||Kode|Nama Guru|Mata Pelajaran
        Senin|1|1A|2A||1A|G1|Matematika
        ^|2|1A|2A||2A|G2|Agama
        Selasa|1|2A|1A
        ^|2|1A
        """,
    "two lines in a cell, and a sheet for each class": {
        "7A": "Jam|Senin|Selasa\n1|Matematika~G1|Agama~G2\n2|^|Matematika~G1",
        "7B": "Jam|Senin|Selasa\n1|Agama~G2|Matematika~G1\n2|^",
    },
    "a sheet for each day": {
        "Senin": "Jam ke|7A|7B\n1|Matematika (G1)|Agama (G2)\n2|Matematika (G1)|Agama (G2)",
        "Selasa": "Jam ke|7A|7B\n1|Agama (G2)|Matematika (G1)\n2|Matematika (G1)",
    },
    "a list of meetings": """
        Hari|Jam ke|Kelas|Mapel|Guru
        Senin|1-2|7A|Matematika|G1
        Senin|1-2|7B|Agama|G2
        Selasa|1|7A|Agama|G2
        Selasa|1|7B|Matematika|G1
        Selasa|2|7A|Matematika|G1
        """,
}


@pytest.mark.parametrize("chart", CHARTS)
def test_the_load_of_a_finished_timetable_is_counted(chart):
    reading = read(CHARTS[chart])
    assert load(reading) == CHART_LOAD
    assert "not its days and times" in said(reading)


@pytest.mark.parametrize(
    ("sheets", "asked"),
    [
        (CLEAN.replace("G3", "6"), "A teacher is named “6”"),
        (CLEAN.replace("Prakarya", "07:00-07:40"), "A subject is named “07:00-07:40”"),
        (HEADER + "".join(f"\nMapel {n}|Guru {n}|7A|6" for n in "ABCDEFGHIJKLMNO"), "7A has 90 periods"),
        (
            {"Tugas": "Mapel|Kelas|JP\nIPA|7A|2\nIPS|7A|2", "Guru": "Nama Guru\nG1\nG2"},
            "are listed as teachers, but have no lessons",
        ),
        ({"Tugas": CLEAN, "Kelas": "Kelas\nUtara\nSelatan\nTimur"}, "are listed as classes, but have no"),
    ],
)
def test_an_implausible_result_is_asked_about_first_until_she_says_that_it_is_right(sheets, asked):
    asks = read(sheets).problem.questions
    assert asked in asks[0].text()
    assert questions(read(sheets, more={each.answers[0].setting: "right" for each in asks})) == []


def test_a_bad_row_or_side_table_is_left_out_and_asked_about():
    sheets = {"Tugas": CLEAN + "Seni|G4|7B|dua", "Bel": "Hari|Jam ke|Mulai|Selesai\nSenin|1|pagi|siang"}
    reading = read(sheets)
    assert load(reading) == SCHOOL
    assert sorted(text.rsplit(". ", 1)[1] for text in questions(reading)) == [
        "Row 10 was left out.",
        "This table was left out.",
    ]
    assert "row 10, column D" in refusal([*saved(sheets), ("settings.csv", b"setting,value\nbad_rows,stop")])


@pytest.mark.parametrize(
    ("text", "answers"),
    [
        ("x|y|z|w\nQ|P|R|2\nS|P|R|3", {"subject": "A", "teacher": "z", "class": "B", "periods": "D"}),
        ("x|y|w\nQ|R|2\nS|R|3", {"subject": "A", "teacher": "B", "class": "=P", "periods": "C"}),
        (
            "x|y|w\nQ#P|R|2\nS#P|R|3",
            {"split_cell: Sheet1: A": "#", "subject": "A.1", "teacher": "B", "class": "A.2", "periods": "C"},
        ),
        (
            "x|y|P|O\nQ|R|2\nS|R|3",
            {"across: Sheet1": "C-D", "subject": "A", "teacher": "B", "class": "top", "periods": "cells"},
        ),
        (
            "x|y|z|w|v|u\nP|R|Q|2|S|3",
            {
                "across: Sheet1": "C-F/2",
                "subject": "cells",
                "teacher": "B",
                "class": "A",
                "periods": "cells 2",
            },
        ),
        (
            "Guru|Mapel|Kelas\nx|y|z|w\nQ|P|R|2\nS|P|R|3",
            {"header_row: Sheet1": "2", "subject": "x", "teacher": "z", "class": "y", "periods": "w"},
        ),
    ],
)
def test_settings_say_where_each_part_of_a_lesson_is(text, answers):
    chosen = {name if ":" in name else f"source: Sheet1: {name}": value for name, value in answers.items()}
    reading = read(text, more=chosen)
    assert load(reading) == [("Q", ("R",), "P", 2), ("S", ("R",), "P", 3)]
    assert questions(reading) == []


def test_a_class_can_be_made_of_two_columns():
    text = "Mapel|Guru|x|y|JP\nIPA|G1|Utara|Merah|2\nIPA|G1|Utara|Biru|2"
    reading = read(text, more={"source: Sheet1: class": "C + D"})
    assert [each.name for each in reading.problem.classes] == ["Utara Merah", "Utara Biru"]


def test_two_likely_columns_are_a_question_that_shows_her_cells():
    text = "Mapel|Kelas|JP|x|y\nIPA|7A|2|Satu Dua|Lima Enam\nIPS|7A|2|Tiga Empat|Tujuh Delapan"
    question = read(text).problem.questions[0]
    assert "Which column is the teacher?" in question.text()
    answer = question.answers[1]
    assert answer.label.text() == "“y”: Lima Enam · Tujuh Delapan"
    reading = read_files(
        [*saved(text), ("s.csv", f"setting,value\n{answer.setting},{answer.value}".encode())]
    )
    assert [each.name for each in reading.problem.teachers] == ["Lima Enam", "Tujuh Delapan"]


def lessons_of(sheets, form="xlsx", **settings):
    return [(subject, "; ".join(who), *rest) for subject, who, *rest in load(read(sheets, form, **settings))]


@pytest.mark.parametrize(
    ("times", "periods"),
    [
        (("08:00-08:45", "08:45-09:30", "09:30-10:15"), [1, 1, 1]),
        (("08:00-09:30", "10:00-11:30", "12:00-13:30"), [1, 1, 1]),
        (("08:00-09:30", "10:00-12:15", "13:00-14:30"), [2, 3, 2]),
        (("08:00-09:40", "10:00-12:30", "13:00-14:40"), [2, 3, 2]),
        (("08:00-10:00", "10:00-12:00", "13:00-15:00"), [2, 2, 2]),
    ],
)
def test_clock_times_are_counted_in_the_period_that_fits_them(times, periods):
    rows = "".join(f"\nSenin|{time}|7A|Mapel {name}|G4" for name, time in zip("PQR", times, strict=True))
    assert [lesson[-1] for lesson in lessons_of("Hari|Waktu|Kelas|Mapel|Guru" + rows)] == periods


def test_a_meeting_in_two_rooms_is_counted_once_and_that_is_said():
    reading = read("Hari|Jam ke|Kelas|Mapel|Guru|Ruang\nSenin|1|7A|IPA|G4|R1\nSenin|1|7A|IPA|G4|R2")
    assert (reading.problem.lessons[0].periods, "Taken as: one meeting" in said(reading)) == (1, True)


MORE_CHARTS = {
    "a row for each part of a cell": """
        Kelas|Jam ke|Senin|<|Selasa|<
        ^||1|2|1|2
        7A|Mapel|Matematika|Matematika|Agama|Matematika
        ^|Guru|G1|G1|G2|G1
        7B|Mapel|Agama|Agama|Matematika
        ^|Guru|G2|G2|G1
        """,
    "teachers across": """
        Day|P. No.|Bell Timing|G1|G2
        Monday|1|8:00-8:50|7A Matematika|7B Agama
        |2|8:50-9:30|7A Matematika|7B Agama
        Tuesday|1|8:00-8:50|7B Matematika|7A Agama
        |2|8:50-9:30|7A Matematika
        """,
    "classes down, within days": """
        Day|Class|08:00-09:00|09:00-10:00|10:00-11:00
        Monday|7A|Matematika / G1|<
        ^|7B|Agama / G2|<
        Tuesday|7A|Agama / G2|Matematika / G1
        ^|7B|Matematika / G1
        """,
    "with breaks and a ceremony": """
        Hari|Jam|7A|7B
        Senin|07.00-08.00|Sholat Dhuha & Upacara|Sholat Dhuha & Upacara
        Senin|08.00-09.00|G1 (Matematika)|G2 (Agama)
        Senin|09.00-09.15|Istirahat|Istirahat
        Senin|09.15-10.15|G1 (Matematika)|G2 (Agama)
        Selasa|08.00-09.00|G2 (Agama)|G1 (Matematika)
        Selasa|09.15-10.15|G1 (Matematika)
        """,
    "a block for each teacher": """
        Guru|G1
        Jam|Senin|Selasa
        1|7A - Matematika|7B - Matematika
        2|7A - Matematika|7A - Matematika

        Guru|G2
        Jam|Senin|Selasa
        1|7B - Agama|7A - Agama
        2|7B - Agama
        """,
}


@pytest.mark.parametrize("chart", MORE_CHARTS)
def test_a_chart_is_read_whichever_way_it_is_turned(chart):
    assert load(read(MORE_CHARTS[chart])) == CHART_LOAD


def test_a_cell_that_nobody_teaches_is_asked_about():
    rows = "".join(f"\nSenin|{n}|Matematika (G1)|Agama (G2)" for n in range(1, 7))
    text = f"Hari|Jam|7A|7B{rows}\nSenin|7|Karawitan"
    assert (len(lessons_of(text)), "Karawitan" in questions(read(text))[0]) == (2, True)
    assert ("Karawitan", "", "7A", 1) in lessons_of(text, events="lessons")


def test_the_day_above_a_chart_is_no_rule_for_its_classes():
    day = "{}\nJam ke|7A|7B\n1|Matematika (G1)|Agama (G2)\n2|Matematika (G1)|Agama (G2)"
    problem = read({"1": day.format("SENIN"), "2": day.format("SELASA")}).problem
    assert [lesson.periods for lesson in problem.lessons] == [4, 4]
    assert [rule for rule in problem.rules if rule.hard] == []


def test_hours_for_each_day_are_no_timetable():
    text = "Guru|Mapel|Senin|Selasa|Rabu\nG4|Agama (6); Seni (3)|4|3|2\nG2|IPA (5)|2|2|1"
    assert lessons_of(text) == [("Agama", "Guru 04", "", 6), ("IPA", G2, "", 5), ("Seni", "Guru 04", "", 3)]
    assert "Which column is the class?" in questions(read(text))[0]


def test_a_list_with_no_periods_gives_each_row_one_and_asks():
    text = "Mapel|Dosen\nKalkulus A|G1\nKalkulus B|G2\nStatistika A|G2"
    assert lessons_of(text) == [
        ("Kalkulus", G2, "B", 1),
        ("Kalkulus", G1, "A", 1),
        ("Statistika", G2, "A", 1),
    ]
    assert "Which column is the periods a week?" in questions(read(text))[0]


def test_subtotals_for_each_year_are_not_classes():
    text = "Nama|Mapel|X|XI|X TKJ 1|X TKJ 2|XI TKJ 1|Staff\nG1|IPA|4|3|2|2|3"
    text += "\nG2|Agama|2||2|||Staff TU\nG3|Seni||1|||1"
    assert [lesson[2:] for lesson in lessons_of(text)] == [
        ("XTKJ1", 2),
        ("XITKJ1", 3),
        ("XTKJ1", 2),
        ("XTKJ2", 2),
        ("XITKJ1", 1),
    ]


def test_double_lessons_count_twice_unless_she_says_that_the_load_is_periods():
    text = "Subject|Teacher|Class|Length|Lessons per week\nArt|G4|7A|Double|3\nMaths|G4|7A|Single|4"
    assert read(text).problem.lessons[0].split == (2, 2, 2)
    assert [lesson.periods for lesson in read(text, load_counts="periods").problem.lessons] == [3, 4]


def test_a_row_for_each_lecturer_of_a_course_is_one_lesson_unless_she_says_otherwise():
    text = "Dosen|Mata Kuliah|SKS|Kelas\nG1|Kalkulus|3|1A\nG2|Kalkulus|3|1A\nG2|Kalkulus|3|1B"
    assert lessons_of(text) == [("Kalkulus", G2, "1B", 3), ("Kalkulus", f"{G1}; {G2}", "1A", 3)]
    assert len(lessons_of(text, repeated_course="apart")) == 3


@pytest.mark.parametrize(
    ("cells", "people"),
    [
        (("Satu Dua Tiga, S.Kom.", "Satu Dua, S.Kom."), 1),
        (("JOSÉ PRIMERO", "JOSE PRIMERO"), 1),
        (("Mr. Satu Dua (VF)", "Mr. Satu Dua"), 1),
        (("Phương", "Phượng", "Phóng"), 3),
        (("Satu Dua, M.T/NR", "Satu Dua, M.T"), 1),
        (("Satu Dua", "Satu~Dua"), 1),
        (("Primero, J", "Primero, T"), 2),
        (("H Thảo", "Thảo"), 2),
        (("Dr. Satu, M.T. (1.5 SKS) Dr. Dua, M.T. (1.5 SKS)", "Dr. Dua, M.T. (3 SKS)"), 2),
    ],
)
def test_people_are_told_apart(cells, people):
    text = HEADER + "".join(f"\nIPA|{cell}|{n}A|2" for n, cell in enumerate(cells, 1))
    assert len(read(text).problem.teachers) == people


def test_a_number_in_a_class_name_is_not_its_periods():
    assert lessons_of("班级|课程|教师|课时\n高一(2)|数学|甲乙|2") == [("数学", "甲乙", "高一(2)", 2)]


def test_many_unused_columns_are_one_question_but_one_with_days_has_its_own():
    text = "Mapel|Guru|Kelas|JP|Asal|Hobi|Warna|Dinas\nIPA|G1|7A|2|Utara|Catur|Biru|tiap Senin"
    first, second = questions(read(text))
    assert ("“Asal”, “Hobi” and “Warna”" in first, "“Dinas”" in second) == (True, True)


def test_one_bad_row_is_one_question():
    text = "Nama|Mapel|7A|7B|7C\nG1|IPA|dua|tiga|empat\nG2|Agama|2|2|2\nG3|Seni|1|1|1\nG4|IPS|3|3|3"
    (question,) = questions(read(text))
    assert question.endswith("Row 2 was left out.")
