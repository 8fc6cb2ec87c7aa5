from dataclasses import replace

import pytest

from jadwarna.cli import main
from jadwarna.project.file import load_project
from jadwarna.read import read_files, read_paths
from jadwarna.read.losses import differences, losses
from jadwarna.read.starter import starter_workbook
from jadwarna.read.tidy import tidy_tables
from jadwarna.read.totals import counts
from jadwarna.text import languages


@pytest.fixture
def school(tmp_path):
    path = tmp_path / "school.xlsx"
    path.write_bytes(starter_workbook("id"))
    return path


def convert(source, name, *options):
    out = source.with_name(name)
    assert main(["convert", str(source), "--out", str(out), *options]) == 0
    return out


@pytest.mark.parametrize("lang", languages())
def test_the_starter_workbook_is_read_and_solved_as_it_stands(lang, tmp_path):
    (tmp_path / "a.xlsx").write_bytes(starter_workbook(lang))
    reading = read_paths([tmp_path])
    assert {table.kind for table in reading.tables} >= {
        "lessons",
        "week",
        "availability",
        "rules",
        "settings",
    }
    assert (counts(reading.problem)["lessons"], counts(reading.problem)["slots"]) == (10, 38)
    assert main(["solve", str(tmp_path), "--out", str(tmp_path / "out"), "--first", "--workers", "1"]) == 0


@pytest.mark.parametrize(
    ("name", "lang"), [("b.xlsx", "en"), ("b.xlsx", "id"), ("b.zip", "en"), ("b.jadwarna", "en")]
)
def test_what_is_written_reads_back_as_the_same_problem(school, name, lang):
    assert read_paths([convert(school, name, "--lang", lang)]).problem == read_paths([school]).problem


@pytest.mark.parametrize("name", ["c.xlsx", "c.zip"])
def test_a_fet_file_becomes_tables_with_the_same_lessons_and_rules(school, name):
    fet = convert(school, "b.fet")
    original, copy = read_paths([fet]).problem, read_paths([convert(fet, name)]).problem
    assert counts(copy) == counts(original)
    assert counts(original)["periods"] == 36
    assert differences(original, copy) == differences(copy, original) == (0, 0)


def test_a_timetable_goes_into_a_project_file_and_from_there_locked_into_fet(school):
    out = school.with_name("out")
    assert main(["solve", str(school), "--out", str(out), "--first", "--workers", "1"]) == 0
    saved = convert(school, "b.jadwarna", "--timetable", str(out / "timetable.csv"))
    timetable = load_project(saved.name, saved.read_bytes()).timetable(read_paths([saved]).problem)
    lessons = read_paths([convert(saved, "c.fet")]).problem.lessons
    pins = [pin for lesson in lessons for pin in lesson.pins if pin.period is not None]
    assert sorted(pin.day for pin in pins) == sorted(meeting.start.day for meeting in timetable.meetings)


def test_what_tables_cannot_hold_is_reported(school):
    reading = read_paths([school])
    tables = tidy_tables(reading)
    changed = replace(reading.problem, rules=(replace(reading.problem.rules[0], value=9),))
    assert losses(reading.problem, tables) == []
    assert "1 rule do not read back" in losses(changed, tables)[0].text()


def test_text_like_a_formula_stays_text(tmp_path):
    source = tmp_path / "lessons.csv"
    source.write_text("subject,teacher,class,periods\n=1+1,@A1,7A,2")
    for name in "b.xlsx", "b.zip":
        (lesson,) = read_files([(name, convert(source, name).read_bytes())]).problem.lessons
        assert (lesson.subject, lesson.teachers) == ("=1+1", ("@A1",))


@pytest.mark.parametrize(
    ("name", "message"), [("b.pdf", "must end in"), ("school.xlsx", "one of the inputs")]
)
def test_an_unknown_format_or_an_input_is_not_written(school, name, message, capsys):
    before = school.read_bytes()
    assert main(["convert", str(school), "--out", str(school.with_name(name)), "--lang", "en"]) == 2
    assert message in capsys.readouterr().err
    assert (school.read_bytes(), list(school.parent.iterdir())) == (before, [school])
