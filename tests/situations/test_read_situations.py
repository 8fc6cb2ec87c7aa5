"""What schools need to say. Each folder beside this file is a small made-up school."""

import json

import pytest

from desk import Desk
from jadwarna import api
from jadwarna.read import read_text
from schools import school, week_csv
from situation import problem_of, settings, solved, tables_of, times


def answers(problem):
    return [[(answer.setting, answer.value) for answer in each.answers] for each in problem.questions]


def test_of_two_terms_one_is_timetabled_and_she_is_asked_which():
    result = solved("both-terms")
    assert [lesson.subject for lesson in result.problem.lessons] == ["PKL"]
    assert answers(result.problem) == [[("term", "Ganjil"), ("term", "Genap"), ("term", "all")]]
    assert "Lecture" not in result.html() and "Ganjil" in result.html()


@pytest.mark.parametrize(
    ("term", "subjects"),
    [("Genap", "MTK BIN"), ("2", "MTK BIN"), ("Ganjil 2026/2027", "PKL"), ("all", "PKL MTK BIN")],
)
def test_the_setting_term_chooses_the_term(term, subjects):
    problem = problem_of("both-terms", settings=settings(f"term,{term}"))
    assert [lesson.subject for lesson in problem.lessons] == subjects.split()
    assert problem.questions == ()


def test_one_class_in_semesters_1_and_2_has_two_terms_and_a_blank_is_all_year():
    problem = school("subject,teacher,class,periods,semester\nA,G1,7A,2,1\nB,G1,7A,2,2\nC,G2,7A,2,")
    assert [lesson.subject for lesson in problem.lessons] == ["A", "C"] and len(problem.questions) == 1


def test_a_department_with_odd_and_even_semesters_is_asked_and_loses_nothing_unasked():
    lessons = "subject,teacher,semester,credits\nA,D1,1,2\nB,D1,2,2\nC,D2,3,2\nD,D2,4,2"
    problem = school(lessons, settings=settings("term,Genap"))
    assert len(problem.lessons) == 4
    assert answers(problem) == [[("terms", "all"), ("terms", "odd"), ("terms", "even")]]
    assert [each.subject for each in school(lessons, settings=settings("terms,even")).lessons] == ["B", "D"]


def test_period_numbers_count_in_each_shift():
    result = solved("shift-period-numbers")
    assert {period for _, period in times(result, "MTK")} == {"siang 3", "siang 4"}
    assert (result.status, result.problem.questions) == ("complete", ())


def closed(problem):
    (rule,) = (rule for rule in problem.rules if rule.kind == "unavailable")
    return [problem.week.period(slot).label for slot in sorted(rule.times)]


@pytest.mark.parametrize(
    ("header", "cells", "labels"),
    [
        ("periods", "siang 1-2", ["siang 1", "siang 2"]),
        ("periods,shift", "2,siang", ["siang 2"]),
        ("shift", "pagi", ["pagi 1", "pagi 2", "pagi 3", "pagi 4"]),
        ("periods", "12:00-13:00", ["siang 1"]),
    ],
)
def test_a_row_may_name_its_shift(header, cells, labels):
    rows = f"who,day,{header},status\nGuru 01,Senin,{cells},unavailable"
    problem = problem_of("shift-period-numbers", availability=rows)
    assert (closed(problem), problem.questions) == (labels, ())


def test_a_teacher_has_no_shift_so_her_period_numbers_are_a_question():
    rows = "who,day,periods,status\nGuru 01,Senin,1,unavailable"
    problem = problem_of("shift-period-numbers", availability=rows)
    assert closed(problem) == ["pagi 1", "siang 1"]
    assert [value for _, value in answers(problem)[0]] == ["all", "pagi", "siang"]
    problem = problem_of("shift-period-numbers", availability=rows, settings=settings("shift_periods,siang"))
    assert (closed(problem), problem.questions) == (["siang 1"], ())


def test_a_pin_counts_in_the_shift_of_its_class():
    result = solved("shift-pin")
    assert times(result, "PJOK") == {("Senin", "siang 1"), ("Senin", "siang 2")}
    assert (result.status, result.problem.questions) == ("complete", ())


def test_shifts_that_no_class_is_given_are_a_question():
    problem = problem_of("shift-pin", classes="class,room\n9A,R1\n7A,R1")
    said = " ".join(question.text() for question in problem.questions)
    assert "shift “pagi”" in said and "shift “siang”" in said and "“Senin 1”" in said


@pytest.mark.parametrize("name", ["piket-dropped", "piket-rule"])
def test_a_duty_with_no_class_takes_up_its_teacher(name):
    result = solved(name)
    duties = [meeting for meeting in result.timetable.placed if meeting.lesson.subject == "Piket"]
    assert sorted(meeting.teachers for meeting in duties) == [("Guru 01",), ("Guru 02",), ("Guru 03",)]
    for duty in duties:  # it fills her day
        assert [
            m for m in result.timetable.placed if (m.teachers, m.start.day) == (duty.teachers, duty.start.day)
        ] == [duty]
    assert result.status == "complete"


def test_an_allowance_is_left_out_and_a_duty_that_may_be_one_is_a_question():
    rows = "Mapel,Guru,Kelas,JP\nMTK,Guru 01,7A,4\nKepala Sekolah,Guru 02,,24\nGuru Piket,Guru 01,,2"
    problem = read_text(lessons=rows).problem
    assert len(problem.lessons) == 1
    assert answers(problem) == [[("duties: lessons.csv", "skip"), ("duties: lessons.csv", "lessons")]]


def test_a_teachers_rule_can_count_each_class_apart():
    result = solved("teacher-per-class")
    hers = [m for m in result.timetable.placed if m.teachers == ("Guru 01",)]
    assert len({(meeting.lesson.classes, meeting.start.day) for meeting in hers}) == 4
    assert (result.status, result.problem.questions) == ("complete", ())


@pytest.mark.parametrize(
    "row",
    [
        "max-gaps-per-day,Guru 01,0,,class",
        "max-periods-per-day,all classes,4,,school",
        "no-lone-periods,7A,2,,",
    ],
)
def test_a_cell_that_its_rule_cannot_use_is_a_question(row):
    (question,) = problem_of("teacher-per-class", rules=f"rule,for,value,weight,per\n{row}").questions
    assert "makes no use of" in question.text() and question.origins[0].row == 2


def test_a_day_off_holds_in_both_weeks():
    result = solved("two-week-day-off")
    assert result.status == "complete"
    assert [day for day, _ in times(result, "MTK") if day.startswith("Rabu")] == []


def test_a_weekday_in_a_week_of_numbered_days_is_a_question():
    week = "day,period\nDay 1,1-4\nDay 2,1-4"
    problem = school("Maths,G1,7A,2", week=week, availability="who,day,status\nG1,Wed,unavailable")
    assert len(problem.questions) == 1


def test_rooms_joined_by_a_comma_are_a_question():
    lessons = tables_of("two-rooms")["lessons"].replace("Lab 1; Lab 2", '"Lab 1, Lab 2"')
    assert answers(problem_of("two-rooms", lessons=lessons)) == [
        [("room_list", "either"), ("room_list", "together")]
    ]


def test_two_different_pools_in_one_cell_are_refused():
    with pytest.raises(api.InputError, match="two choices of teacher"):
        school("A,G1 | G2; G3 | G4,7A,1")


def test_what_cannot_be_said_yet_is_a_question():
    assert ["pilihan.csv" in question.text() for question in problem_of("elective-choices").questions] == [
        True
    ]


@pytest.mark.parametrize(
    ("tables", "said"),
    [
        ({"lessons": "subject,teacher,class,periods,parallel\nA,G1,7A,2,x\nB,G2,7B,2,x"}, "label “x”"),
        ({"lessons": "subject,teacher,class,periods\nA,G1,7A,2\nB,G2,,"}, "B (G2) has no class"),
        ({"lessons": "subject,teacher,class,periods,day off\nA,G1 | G2,7A,2,Mon"}, "“Mon” was not used"),
        ({"lessons": "subject,teacher,class,periods,notes\nA,G1,7A,2,only on Monday"}, "only on Monday"),
        ({"availability": "teacher,class,day,status\nG1,7A,Mon,unavailable"}, "column “class”"),
        ({"lessons": "subject,teacher,class,periods\nA,G1,7A,2\nB,G2,7A,TBA"}, "“TBA” in place of"),
        ({"rules": "rule,for\nconsecutive,A"}, "finds no lessons"),
        ({"settings": settings("max gaps,2")}, "“max gaps”"),
        ({"settings": settings("merge: Nobody,G1")}, "merge: Nobody"),
    ],
)
def test_a_dropped_statement_is_a_question_until_it_is_answered(tables, said):
    tables = {"lessons": "subject,teacher,class,periods\nA,G1,7A,2", "week": week_csv()} | tables
    (question,) = read_text(**tables).problem.questions
    assert said in question.text()
    setting, value, _ = question.answers[0]
    assert read_text(**tables, answers=settings(f'"{setting}",{value}')).problem.questions == ()


def first_release(name, *placements, **changed):
    """A project as the first release saved it, open on the page."""
    keys = ("lesson", "subject", "teachers", "classes", "length", "day", "period", "room")
    project = {
        "format": "jadwarna",
        "version": 1,
        "files": [{"name": f"{kind}.csv", "text": text} for kind, text in tables_of(name, **changed).items()],
        "timetable": [dict(zip(keys, placement, strict=True)) for placement in placements],
    }
    desk = Desk()
    desk("project.resume", saved=json.dumps(project))
    assert desk.view["placed"] == len(placements)
    again = Desk()
    again("project.resume", saved=desk.project_file)
    assert again.view == desk.view
    return desk


def test_an_earlier_project_with_two_rooms_opens_and_is_asked_about():
    desk = first_release(
        "two-rooms",
        ("L1", "Informatika", ["Guru 01", "Guru 02"], ["7A"], 2, "Senin", "1", "Lab 1"),
        ("L2", "TIK", ["Guru 03"], ["7B"], 2, "Senin", "1", "Lab 2"),
    )
    assert desk.view["questions"] == 1


def test_an_earlier_project_with_one_pool_twice_opens_and_is_asked_about():
    desk = first_release("two-invigilators", ("L1", "Ujian MTK", ["Guru 01"], ["R1"], 1, "Senin", "1", ""))
    assert desk.view["questions"] == 1


def test_an_earlier_project_keeps_both_terms_until_she_chooses():
    desk = first_release(
        "both-terms",
        ("L1", "PKL", ["Guru 03"], ["XII TKR"], 2, "Senin", "1", ""),
        ("L2", "MTK", ["Guru 01"], ["XII TKR"], 2, "Senin", "3", ""),
        settings=settings("term,Ganjil"),
    )
    (question,) = desk("data.overview")["questions"]
    desk("data.choose", setting=question["answers"][2]["setting"], value=question["answers"][2]["value"])
    assert (desk.view["questions"], desk.view["counts"]["lessons"]) == (0, 2)
    assert dict(desk.session.problem.settings)["term"] == "Genap"


def test_an_earlier_project_is_told_that_its_period_numbers_mean_more_now():
    desk = first_release(
        "shift-period-numbers", ("L1", "MTK", ["Guru 01"], ["7A"], 2, "Senin", "siang 1", "")
    )
    assert desk.view["hardViolations"] == 2
    assert "now count in every shift" in desk.view["skipped"][0]["text"]


def test_an_answer_outlives_the_first_edit_and_the_other_term_is_kept():
    desk = Desk({f"{kind}.csv": text for kind, text in tables_of("both-terms").items()})
    desk("data.choose", setting="term", value="Genap")
    desk(
        "data.rules.add",
        kind="max-periods-per-day",
        blanks={"for": ["Guru 01"], "value": ["2"]},
        weight="must",
    )
    assert (desk.view["questions"], desk.view["counts"]["lessons"]) == (0, 2)
    desk("data.choose", setting="term", value="Ganjil")
    assert desk.view["counts"]["lessons"] == 1
