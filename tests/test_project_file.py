"""The project file. fixtures/version-1.jadwarna must never be rewritten: every release has to open it."""

import base64
import json
import zlib
from dataclasses import replace
from pathlib import Path

import pytest

from desk import PLACES, Desk
from jadwarna.cli import main
from jadwarna.notice import InputError
from jadwarna.project import Project
from jadwarna.project.file import dump_project, load_project

VERSION_1 = Path(__file__).parent / "fixtures/version-1.jadwarna"


def altered(**fields):
    return json.dumps(json.loads(VERSION_1.read_bytes()) | fields).encode()


@pytest.mark.parametrize("name", ["school.jadwarna", "school.jadwarna.txt"])
def test_version_1_opens_with_everything_in_it_even_if_it_was_renamed(name):
    desk = Desk()
    desk.session.open_files([(name, VERSION_1.read_bytes())])
    assert desk.places == {**PLACES, "Music 7A": ("Wed", 1, "R1")}
    assert desk.session.result.status == "complete"
    assert desk.session.pins == {desk.id_of("Maths 7A")}
    assert desk("printing.options")["values"]["paper"] == "F4"
    report = desk("midterm.report")
    assert report["summary"].startswith("1 of 5") and "Guru 03" in report["causes"][0]


def test_version_1_opens_on_the_command_line_with_its_timetable_and_print_settings(tmp_path):
    assert main(["solve", str(VERSION_1), "--out", str(tmp_path), "--first"]) == 0
    rows = (tmp_path / "timetable.csv").read_text(encoding="utf-8-sig")
    assert "Maths,Guru 01,7A,Mon,1,2,R1" in rows and "Music,Guru 03,7A,Wed,1,1,R1" in rows
    assert "SMP Negeri Contoh" in (tmp_path / "timetable.html").read_text(encoding="utf-8")


def test_what_is_written_is_read_back_the_same():
    project = load_project("a", VERSION_1.read_bytes())
    assert load_project("b", dump_project(project).encode()) == project


def test_keys_from_a_later_release_are_ignored():
    assert load_project("a", altered(colours="new")) == load_project("a", VERSION_1.read_bytes())


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (altered(version=3), "saved by a newer Jadwarna"),
        (altered(format="other"), "not a Jadwarna project"),
        (b"[]", "not a Jadwarna project"),
        (VERSION_1.read_bytes()[:900], "damaged"),
        (b"[" * 100_000, "damaged"),
        (b"\xff\xfe\x00", "damaged"),
        (altered(files=None), "damaged"),
        (altered(files=[{"name": "a.csv", "base64": "!"}]), "damaged"),
        (altered(files=[{"name": "a.jadwarna", "text": ""}]), "damaged"),
        (altered(timetable=[{"lesson": 1}]), "damaged"),
    ],
    ids=range(10),
)
def test_a_file_that_cannot_be_opened_is_refused_in_words(data, said):
    with pytest.raises(InputError, match=f"school.jadwarna: .*{said}"):
        load_project("school.jadwarna", data)


def test_a_project_among_other_files_is_refused_and_what_was_open_stays():
    desk = Desk()
    desk.session.open_files([("a.jadwarna", VERSION_1.read_bytes())])
    before = desk.project_file
    with pytest.raises(InputError, match="by itself"):
        desk.session.open_files([("b.jadwarna", VERSION_1.read_bytes()), ("week.csv", b"day,period\n")])
    assert desk.project_file == before


def test_only_a_large_file_is_deflated_and_makes_it_version_2():
    small = Project((("a.csv", b"a,b\n" * 100),))
    large = Project((*small.files, ("b.csv", "guru,é\n".encode() * 200_000)))
    for project, version in (small, 1), (large, 2), (replace(small, published=large), 2):
        text = dump_project(project)
        assert (json.loads(text)["version"], len(text) < 10_000) == (version, True)
        assert load_project("a", text.encode()) == project


@pytest.mark.parametrize(("cut", "copies"), [(-9, 1), (None, 3)])
def test_a_deflated_file_that_is_cut_short_or_huge_is_damage(cut, copies):
    packed = base64.b64encode(zlib.compress(bytes(40 * 2**20), 1)[:cut]).decode()
    with pytest.raises(InputError, match="damaged"):
        load_project("a", altered(version=2, files=[{"name": "a.csv", "zlib": packed}] * copies))
