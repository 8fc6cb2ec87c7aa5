"""Cycles, terms, bells, half days, lunch, rooms, pools, duties and calendars, from tables to exports."""

import io
import re
from collections import Counter
from datetime import date
from itertools import pairwise

import icalendar
import pytest
import recurring_ical_events
from openpyxl import load_workbook

from desk import Desk
from jadwarna import api
from jadwarna.read import read_files, read_text
from jadwarna.read.tidy import tidy_files, tidy_tables
from jadwarna.read.timetable import match_timetable, read_timetable, read_with_timetable
from jadwarna.studies import METHODS
from jadwarna.write.exports import export_files, left_out, prepare_exports
from jadwarna.write.pages import lay_out
from jadwarna.write.printout import Printout
from schools import school
from situation import problem_of, settings, solved, tables_of, times

TERM = "term_start,2027-01-04", "term_end,2027-06-18", "time_zone,Asia/Jakarta"
# Each is complete, and between them they use everything.
VARIED = {
    "odd-even": {"lessons": "subject,teacher,class,periods,weeks\nA,G1,7A,2,any\nB,G1,7A,2,odd\nC,G2,7A,2,"},
    "staggered-break": {},
    "floating-lunch": {},
    "two-rooms": {"week": "day,period\nSenin,1-4"},
    "shared-field": {},
    "two-invigilators": {},
    "duty-every-day": {},
    "break-duty": {},
}


def pages(result):
    """By title, the texts of each page's cells."""
    found = {}
    for sheet in lay_out(Printout(result.problem, result.timetable, verdict=result.verdict)):
        for page in sheet.pages:
            cells = (cell for row in page.table.spans for cell, *_ in row if cell)
            found[page.title] = [" / ".join(" ".join(each[:2]).strip() for each in c.entries) for c in cells]
    return found


def occurrences(result, path):
    """Every start and end that a calendar program would show, with the subject."""
    files = export_files("ics", Printout(result.problem, result.timetable))
    calendar = icalendar.Calendar.from_ical(files[f"calendars/{path}.ics"])
    events = recurring_ical_events.of(calendar).between(2026, 2028)
    return sorted((event.start, event.end, str(event["SUMMARY"]).split()[0]) for event in events)


def test_odd_and_even_weeks_share_a_slot_and_repeat_fortnightly():
    result = solved("odd-even", settings=settings(*TERM))
    assert (result.status, result.problem.questions) == ("complete", ())
    assert times(result, "Fisika") == times(result, "Kimia")
    assert result.csv().splitlines()[0].endswith(",room,weeks")
    mondays = {name: [] for name in ("MTK", "Fisika", "Kimia")}
    for start, _, subject in occurrences(result, "classes/XA"):
        mondays[subject].append(start.date())
    assert len(mondays["MTK"]) == 24
    assert (mondays["Fisika"], mondays["Kimia"]) == (mondays["MTK"][::2], mondays["MTK"][1::2])


@pytest.mark.parametrize(
    ("cells", "cycle", "weeks"),
    [
        (["A", "b", ""], "A B", [(0,), (1,), ()]),
        (["Minggu ganjil", "semua", "-"], "ganjil genap", [(0,), (), ()]),
        (["even", "every week", "Week 1"], "1 2", [(1,), (), (0,)]),
        (["1, 3", "2-4", "odd"], "1 2 3 4", [(0, 2), (1, 2, 3), (0, 2)]),
        (["Minggu ke-1 dan 3", "II", "all"], "1 2 3", [(0, 2), (1,), ()]),
        (["A, B", "", "both"], "", [(), (), ()]),
    ],
)
def test_ways_to_name_weeks(cells, cycle, weeks):
    rows = "".join(f'S{n},G1,7A,1,"{cell}"\n' for n, cell in enumerate(cells))
    problem = school(f"subject,teacher,class,periods,weeks\n{rows}")
    assert (problem.week.cycle, [each.weeks for each in problem.lessons]) == (tuple(cycle.split()), weeks)


def test_the_weeks_of_a_whole_term_are_a_question_and_no_cycle():
    problem = school("subject,teacher,class,periods,weeks\nA,G1,7A,2,1-14\nB,G1,7A,2,1-16")
    assert (problem.week.cycle, len(problem.questions)) == ((), 1)


def test_sunday_beside_other_days_is_no_column_of_weeks():
    rows = "Mapel,Guru,Kelas,JP,Jumat,Sabtu,Minggu\nA,G1,7A,2,1,,1\nB,G2,7A,2,,2,2\nC,G3,7B,2,1,1,"
    assert read_text(lessons=rows).problem.week.cycle == ()


def test_the_engine_picks_the_weeks_that_fit():
    rows = "".join(f"S{n},G{n % 2},7A,2,any\n" for n in range(4))
    result = api.solve(school(f"subject,teacher,class,periods,weeks\n{rows}", days=1), steps=500)
    assert result.status == "complete"
    assert Counter(meeting.weeks for meeting in result.timetable.meetings) == {(0,): 2, (1,): 2}
    crowded = school(f"subject,teacher,class,periods,weeks\n{rows}X,G2,7A,1,any", days=1)
    assert "9 periods in 2 weeks" in api.solve(crowded, steps=500).reasons[0].text()


def test_a_rule_holds_in_each_week_and_a_fault_names_its_week():
    lessons = "subject,teacher,class,periods,weeks\nA,G1,7A,2,A\nB,G1,7B,2,B\nC,G1,7C,1,{}"
    rules = "rule,for,value\nmax-periods-per-day,G1,{}"
    assert (
        api.solve(school(lessons.format(""), days=1, rules=rules.format(3)), steps=500).status == "complete"
    )
    (reason,) = api.solve(school(lessons.format("B"), days=1, rules=rules.format(2)), steps=500).reasons
    assert "In week B: G1 has 3 periods a week" in reason.text()


def test_weeks_are_printed_in_split_cells_or_a_page_each():
    split = pages(solved("odd-even", settings=settings("week_pages,split")))["Class XA"]
    assert "Fisika (week ganjil) Guru 02 / Kimia (week genap) Guru 03" in split
    apart = pages(solved("odd-even"))
    assert "Fisika Guru 02" in apart["Class XA · week ganjil"]
    assert "Kimia Guru 03" not in apart["Class XA · week ganjil"]


TERMS = 'subject,teacher,class,periods,Term\nA,G1,7A,2,\nB,G2,7A,2,T1\nC,G2,7A,2,"T2, T3"\nD,G3,7A,2,T3'


@pytest.mark.parametrize(
    ("term", "subjects"), [("1", "AB"), ("Term 2", "AC"), ("T3", "ACD"), ("all", "ABCD")]
)
def test_a_column_of_terms_may_have_three(term, subjects):
    problem = school(TERMS, settings=settings(f"term,{term}"))
    assert ("".join(each.subject for each in problem.lessons), problem.questions) == (subjects, ())


def test_the_second_term_starts_from_the_first():
    first = api.solve(school(TERMS, settings=settings("term,1")), steps=500, seed=3)
    second = school(TERMS, settings=settings("term,3"))
    start, _ = match_timetable(second, "timetable.csv", first.csv().encode())
    result = api.solve(second, start_from=start, time_limit=5)
    assert (result.status, times(result, "A")) == ("complete", times(first, "A"))


def test_on_the_page_the_next_term_keeps_the_lessons_that_go_on():
    desk = Desk({"lessons.csv": TERMS, "week.csv": "day,period\nMon-Fri,1-4"})
    desk.solve()
    before = desk.places
    desk("data.choose", setting="term", value="T3")
    assert (desk.places["A 7A"], desk.places["D 7A"]) == (before["A 7A"], None)
    desk.solve(aim="repair")
    assert (desk.view["status"], desk.places["A 7A"]) == ("complete", before["A 7A"])


def test_a_teacher_under_two_bells_has_only_one_morning():
    result = solved("two-bells", settings=settings(*TERM))
    assert (result.status, result.verdict.broken, result.problem.questions) == ("impossible", [], ())
    assert "Guru 01 has 8 periods a week and only 4 slots" in result.reasons[0].text()


def test_staggered_breaks_book_nobody_twice_by_the_clock():
    result = solved("staggered-break", settings=settings(*TERM))
    assert (result.status, result.problem.questions) == ("complete", ())
    events = occurrences(result, "teachers/Guru 01")
    assert all(one[1] <= after[0] for one, after in pairwise(events))


def placed(name, *rows, **changed):
    problem = problem_of(name, **changed)
    text = "\n".join(["subject,classes,day,period,length", *rows])
    return problem, read_timetable(problem, "timetable.csv", text.encode())


ONE_EACH = "subject,teacher,class,periods\nInggris,Guru 01,5A,1\nInggris,Guru 01,7A,1"


@pytest.mark.parametrize(
    ("primary", "secondary", "faults"),
    [
        ("2", "5", ["clash"]),  # 07:35-08:10 and 07:00-07:40
        ("1", "6", []),  # five minutes are no gap
        ("1", "7", ["max-gaps-per-day"]),  # from 07:35 to 08:40
        ("4", "8", ["clash"]),
    ],
)
def test_clashes_and_gaps_go_by_the_clock(primary, secondary, faults):
    rows = f"Inggris,5A,Senin,{primary},1", f"Inggris,7A,Senin,{secondary},1"
    verdict = api.check(*placed("two-bells", *rows, lessons=ONE_EACH))
    assert [
        each.kind for each in verdict.violations if each.names[0] != "Inggris" and each.kind != "start-early"
    ] == faults


def test_a_class_sees_its_own_bells_and_a_teacher_the_clock():
    printed = pages(solved("staggered-break"))
    assert [cell for cell in printed["Class 7A"] if "08:20" in cell] == [
        "2 07:40\u201308:20",
        "08:20\u201308:40",
    ]
    assert not any("atas" in cell or "bawah" in cell for cell in printed["Class 7A"])
    assert printed["Guru 01"][0] == "Time" and "07:00" in printed["Guru 01"]


def test_a_period_that_is_common_to_both_bells_is_in_each():
    week = tables_of("staggered-break")["week"] + "Senin,5,10:00,10:40,,\n"
    day = problem_of("staggered-break", week=week).week.days[0]
    assert [day.periods[bell[-1]].label for bell in day.bells] == ["bawah 5", "atas 5"]


def test_morning_or_afternoon_but_not_both():
    result = api.explain(solved("morning-or-afternoon"), seconds=5)
    assert result.status == "impossible"
    assert "not both" in result.reasons[0].text()
    assert (
        solved("morning-or-afternoon", availability="who,day,periods,status\n7A,Senin,4,only").status
        == "complete"
    )


@pytest.mark.parametrize(
    ("rule", "most"),
    [
        ("max-periods-per-day,Guru 01,2,,half day", 8),
        ("max-days-per-week,Guru 01,1,afternoon,", 12),
        ("max-half-days-per-week,Guru 01,3,,", 12),
    ],
)
def test_rules_count_half_days(rule, most):
    def status(periods):
        return solved(
            "morning-or-afternoon",
            lessons=f"subject,teacher,class,split\nMTK,Guru 01,7A,{'+'.join('1' * periods)}",
            rules=f"rule,for,value,periods,per\n{rule}",
            availability="who,day,status\n7A,all,only",
            settings=settings("afternoon_from,5"),
        ).status

    assert (status(most), status(most + 1) == "complete") == ("complete", False)


def test_a_floating_lunch_is_printed_and_is_no_gap():
    rules = tables_of("floating-lunch")["rules"] + "max-gaps-per-day,all classes,must,\n"
    result = solved("floating-lunch", rules=rules)
    assert result.status == "complete"
    assert pages(result)["Class 7A"].count("Lunch") == 5
    wished = solved("floating-lunch")
    assert not [each for each in wished.verdict.violations if each.names[0] in ("7A", "7B")]


@pytest.mark.parametrize("listed", [True, False])
@pytest.mark.parametrize("mark", [";", " +"])
def test_a_lesson_in_two_rooms_books_both(mark, listed):
    tables = tables_of("two-rooms")
    tables["lessons"] = tables["lessons"].replace("Lab 1;", f"Lab 1{mark}")
    if not listed:
        del tables["rooms"]
    result = api.solve(read_text(**tables).problem, steps=500)
    assert result.status == "impossible" and "Lab 2 has 4 periods" in result.reasons[0].text()


def test_both_rooms_are_in_the_table_and_have_the_lesson_on_their_pages():
    result = solved("two-rooms", **VARIED["two-rooms"])
    assert result.timetable.meetings[0].room == "Lab 1; Lab 2"
    assert all(any("Informatika" in cell for cell in pages(result)[room]) for room in ("Lab 1", "Lab 2"))
    assert [room.name for room in result.problem.rooms] == ["Lab 1", "Lab 2"]


def test_two_rooms_of_a_type_are_any_two():
    problem = school(
        "subject,teacher,class,periods,room\nA,G1,7A,1,lab + lab", rooms="room,type\nL1,lab\nL2,lab\nL3,lab"
    )
    assert problem.lessons[0].rooms == ("L1; L2", "L1; L3", "L2; L3")


@pytest.mark.parametrize(
    ("room", "status"),
    [("80,2", "complete"), ("80,3", "complete"), ("60,2", "partial"), ("80,", "impossible")],
)
def test_a_field_holds_two_classes_if_they_fit(room, status):
    result = solved("shared-field", rooms=f"room,capacity,at_once\nLapangan,{room}")
    assert (result.status, result.verdict.broken) == (status, [])
    week = result.problem.week
    running = Counter(slot for m in result.timetable.placed for slot in week.cover(m.start, m.length))
    assert max(running.values()) == (2 if status == "complete" else 1)


@pytest.mark.parametrize("form", ["{0}; {0}", "2 of {0}", "2 dari {0}"])
def test_each_room_gets_two_different_invigilators(form):
    pool = "Guru 01 | Guru 02 | Guru 03 | Guru 04"
    lessons = tables_of("two-invigilators")["lessons"].replace(f"{pool}; {pool}", form.format(pool))
    result = solved("two-invigilators", lessons=lessons)
    assert result.status == "complete"
    for subject in ("Ujian MTK", "Ujian IPA"):
        assert sorted(
            n for m in result.timetable.meetings if m.lesson.subject == subject for n in m.teachers
        ) == pool.split(" | ")


def test_too_few_invigilators_are_told_with_the_time():
    result = solved("two-invigilators", availability="who,day,periods,status\nGuru 04,Senin,2,unavailable")
    assert result.status == "impossible"
    assert re.search(
        "4 teachers are needed .* Senin period 2, .* only 3", " ".join(r.text() for r in result.reasons)
    )


def test_somebody_is_on_duty_in_every_period_evenly_and_on_a_day_with_lessons():
    result = solved("duty-every-day")
    duties = [m for m in result.timetable.meetings if m.lesson.subject == "Siaga"]
    assert (result.status, len(times(result, "Siaga"))) == ("complete", 12)
    assert set(Counter(name for m in duties for name in m.teachers).values()) == {2}
    taught = {(m.teachers, m.start.day) for m in result.timetable.meetings if m not in duties}
    assert all((m.teachers, m.start.day) in taught for m in duties)
    printed = pages(result)
    assert sum(cell.startswith("Guru") for cell in printed["Duty roster"]) == 6
    assert printed["Guru 01"].count("Siaga") == 2
    assert "Siaga" not in printed["Teaching load"]


def test_duties_go_round_absences_and_do_not_count_as_teaching():
    result = solved(
        "duty-every-day",
        availability="who,day,status\nGuru 01,Senin,unavailable",
        teachers="teacher,max_periods\nGuru 01,4\nGuru 02,4\nGuru 03,4\nGuru 04,",
        duties="Tugas piket,Hari,Jam,Guru,Dibutuhkan\nPiket,Senin-Rabu,Istirahat,,2",
    )
    duties = [m for m in result.timetable.meetings if m.lesson.duty]
    assert (result.status, [len(m.teachers) for m in duties]) == ("complete", [2, 2, 2])
    assert "Guru 01" not in duties[0].teachers
    assert sorted(Counter(name for m in duties for name in m.teachers).values()) == [1, 1, 2, 2]


def test_a_duty_in_a_break_is_given_to_somebody_and_printed():
    result = solved("break-duty")
    (duty,) = (m for m in result.timetable.placed if m.lesson.subject == "Jaga kantin")
    assert (result.status, duty.teachers) == ("complete", ("Guru 01",))  # who is there anyway
    printed = pages(result)
    assert "Jaga kantin" in printed["Guru 01"] and "Guru 01" in printed["Duty roster"]


@pytest.mark.parametrize("as_table", [False, True])
def test_holidays_are_left_out_of_the_calendars(as_table):
    table = {"settings": settings(*TERM), "calendar": "from,to,name\n8 Maret 2027,19/3/2027,Idulfitri"}
    result = solved("holidays", **(table if as_table else {}))
    events = occurrences(result, "teachers/Guru 02")
    days = {start.date() for start, _, _ in events}
    assert (len(days), result.problem.questions) == (22, ())
    assert days.isdisjoint({date(2027, 3, 8), date(2027, 3, 15)})
    assert str(events[0][0].tzinfo) == "Asia/Jakarta"


RAMADAN_ROWS = "".join(f"Senin,{n},{7 + n:02}:00,{7 + n:02}:30,,Ramadan\n" for n in range(1, 4))


@pytest.mark.parametrize(
    ("calendar", "rows", "hours"),
    [
        ("2027-02-08,2027-02-21,Ramadan,08:00,30", "", "08:00-08:30"),
        ("2027-02-08,2027-02-21,Ramadan,,", RAMADAN_ROWS, "08:00-08:30"),
    ],
)
def test_ramadan_has_its_own_bells(calendar, rows, hours):
    tables = tables_of(
        "holidays", settings=settings(*TERM), calendar=f"from,to,name,first_bell,minutes\n{calendar}"
    )
    tables |= {
        "week": tables["week"] + rows,
        "lessons": "subject,teacher,class,periods,pin\nIPA,Guru 02,7A,1,Senin 1",
    }
    reading = read_text(**tables)
    assert (len(reading.problem.week.slots), reading.problem.questions) == (4, ())
    assert read_files(tidy_files(tidy_tables(reading))).problem == reading.problem
    result = api.solve(reading.problem, steps=100)
    held = Counter(f"{start:%H:%M}-{end:%H:%M}" for start, end, _ in occurrences(result, "classes/7A"))
    assert held == {"07:00-07:40": 22, hours: 2}
    assert "08:00\u201308:30" in pages(result)["Bells for Ramadan"]
    lacking = [each.text() for each in prepare_exports(["ics"], reading.problem)[1]]
    assert ["lack Senin period 4" in text for text in lacking] == [True] * bool(rows)


@pytest.mark.parametrize(("other", "month", "questions"), [("5/3", 3, 1), ("25/3", 3, 0), ("3/25", 4, 0)])
def test_the_order_of_day_and_month_is_seen_or_asked(other, month, questions):
    problem = problem_of("holidays", calendar=f"Date,Occasion\n4/3/2027,Fair\n{other}/2027,Feast")
    first = problem.calendar[0]
    assert (first.first.month, first.name, len(problem.questions)) == (month, "Fair", questions)


def test_ramadan_without_bells_is_a_question():
    (question,) = problem_of("holidays", calendar="from,to,name\n2027-02-08,2027-03-05,Ramadan").questions
    assert "taken as a holiday" in question.text()


def test_six_days_roll_over_five_day_weeks_and_wait_for_a_holiday():
    lessons = "subject,teacher,class,periods,pin\nMTK,Guru 01,7A,1,Day 1 1\nIPA,Guru 02,7A,1,Day 6 2"
    result = solved("six-day-cycle", lessons=lessons, settings=settings(*TERM, "holidays,2027-01-14"))
    days = [(start.day, subject) for start, _, subject in occurrences(result, "classes/7A")]
    assert days[:6] == [(4, "MTK"), (11, "IPA"), (12, "MTK"), (20, "IPA"), (21, "MTK"), (28, "IPA")]
    assert len(days) == 39  # 119 days of school
    assert solved("six-day-cycle").status == "complete"


@pytest.mark.parametrize(
    ("name", "table", "text", "said"),
    [
        (
            "odd-even",
            "lessons",
            "subject,teacher,class,periods,weeks\nA,G1,7A,1,A\nB,G1,7A,1,often",
            "row 3, column E: “often”",
        ),
        ("odd-even", "settings", settings("cycle,1"), "row 2, column B"),
        (
            "two-rooms",
            "lessons",
            "subject,teacher,class,periods,room\nA,G1,7A,1,Lab 1 + Lab 1",
            "row 2, column E: This asks for one room twice",
        ),
        ("shared-field", "rooms", "room,at_once\nLapangan,0", "row 2, column B"),
        (
            "two-invigilators",
            "lessons",
            "subject,teacher,class,periods\nA,3 of G1 | G2,7A,1",
            "row 2, column B: 3 different",
        ),
        (
            "duty-every-day",
            "duties",
            "duty,day,periods,teachers\nP,Senin,1,Guru 09",
            "row 2, column D: There is no teacher",
        ),
        ("duty-every-day", "duties", "duty,day,periods,needed\nP,Senin,1,4", "row 2, column D: 4 different"),
        ("duty-every-day", "duties", "duty,day\nP,Senin\nSee overleaf,", "row 3, column A"),
        ("duty-every-day", "duties", "duty,day,periods\nP,Senin,9", "row 2, column C"),
        ("duty-every-day", "duties", "duty,day,periods\nP,Sabtu,1", "row 2, column B"),
        (
            "holidays",
            "calendar",
            "from,to,name\n2027-03-08,2027-03-01,X",
            "row 2, column B: This ends before",
        ),
        ("holidays", "settings", settings("holidays,March"), "row 2, column B: “March” is not a date"),
        ("floating-lunch", "rules", "rule,for,value,per\nmax-days-per-week,7A,2,half day", "row 2, column D"),
    ],
)
def test_a_contradiction_is_told_with_its_cell(name, table, text, said):
    try:
        told = " ".join(question.text() for question in problem_of(name, **{table: text}).questions)
    except api.InputError as error:
        told = str(error)
    assert f"{table}.csv, {said}" in told


@pytest.mark.parametrize("name", VARIED)
def test_tables_timetable_workbook_and_project_all_read_back(name):
    tables = tables_of(name, **VARIED[name])
    reading = read_text(**tables)
    assert read_files(tidy_files(tidy_tables(reading))).problem == reading.problem
    result = api.solve(reading.problem, steps=2000)
    assert result.status == "complete"
    printout = Printout(result.problem, result.timetable)
    assert read_timetable(result.problem, "timetable.csv", result.csv().encode()) == result.timetable
    book = export_files("xlsx", printout)["timetable.xlsx"]
    assert "timetable" in load_workbook(io.BytesIO(book)).sheetnames
    assert read_timetable(result.problem, "timetable.xlsx", book) == result.timetable
    assert (
        result.timetable.meetings[0].lesson.subject.encode()
        in export_files("phone", printout)["timetable-phone.html"]
    )

    desk = Desk({f"{kind}.csv": text for kind, text in tables.items()})
    desk("data.edit.save", kind="lessons", rows=desk("data.edit.table", kind="lessons")["rows"])
    assert desk.session.problem == reading.problem
    desk.session.set_timetable(result.timetable, "")
    again = Desk()
    again("project.resume", saved=desk.project_file)
    assert (again.session.timetable, again.view["questions"]) == (result.timetable, 0)
    assert len(again("board.sheet")["meetings"]) == len(result.timetable.meetings)


@pytest.mark.parametrize("name", ["odd-even", "break-duty"])
def test_a_timetable_is_checked_without_its_lessons(name):
    week = ("week.csv", tables_of(name)["week"].encode())
    reading, timetable = read_with_timetable([week], "timetable.csv", solved(name).csv().encode())
    assert api.check(reading.problem, timetable).complete


@pytest.mark.parametrize(
    ("name", "in_fet", "in_a_method"),
    [
        ("odd-even", "only odd weeks", "a cycle of weeks"),
        ("staggered-break", "one bell schedule", "side by side"),
        ("two-rooms", "only the first of the rooms", "several rooms"),
        ("shared-field", "does not book Lapangan", "several meetings at once"),
        ("break-duty", "left out: Jaga kantin", "duties"),
    ],
)
def test_what_an_export_or_a_method_cannot_say_is_named(name, in_fet, in_a_method):
    problem = problem_of(name, **VARIED[name])
    assert in_fet in left_out(["fet"], problem)[0].text()
    timetable = api.solve(problem, steps=500).timetable
    assert in_fet.encode() in export_files("fet", Printout(problem, timetable))["timetable.fet"]
    for method in METHODS:
        result = api.solve(problem, method=method)
        assert result.status == "partial" and in_a_method in result.remarks[0].text()


def test_in_mid_term_an_absent_teachers_turn_goes_to_another():
    desk = Desk({f"{kind}.csv": text for kind, text in tables_of("break-duty").items()})
    desk.solve()
    desk("midterm.begin")
    desk("midterm.close_slots", kind="teachers", who=["Guru 01"], day="Senin", periods=[])
    desk.solve(aim="repair")
    (duty,) = (m for m in desk.session.timetable.meetings if m.lesson.duty)
    assert (desk.view["status"], duty.teachers) == ("complete", ("Guru 02",))
