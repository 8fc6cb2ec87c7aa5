"""Open questions on the command line."""

import json

import pytest

from jadwarna.cli import main


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "lessons.csv").write_text("subject,teacher,class,periods,when\nMaths,Guru 01,7A,2,mornings\n")
    return tmp_path


def test_solve_asks_first_goes_on_and_recalls_the_question_last(folder, capsys):
    assert main(["solve", str(folder), "--out", str(folder / "out"), "--first"]) == 0
    out, err = capsys.readouterr()
    assert err.startswith("? lessons.csv, row 1, column E") and "Complete" not in out
    assert out.splitlines()[-1].startswith("1 question about the input is still open")
    (question,) = json.loads((folder / "out/report.json").read_text())["questions"]
    assert question.keys() == {"message", "names", "answers"}


@pytest.mark.parametrize(
    "command", ["solve --out out", "inspect", "convert --out a.zip", "colour", "compare"]
)
def test_strict_stops_before_anything_is_written(folder, command, capsys, monkeypatch):
    monkeypatch.chdir(folder)
    assert main([*command.split(), "lessons.csv", "--strict"]) == 2
    assert "Stopped" in capsys.readouterr().err
    assert [path.name for path in folder.iterdir()] == ["lessons.csv"]


@pytest.mark.parametrize("source", ["lessons.csv", "a.jadwarna"])
def test_an_answer_from_the_json_settles_its_question(folder, source, capsys, monkeypatch):
    monkeypatch.chdir(folder)
    main(["convert", "lessons.csv", "--out", "a.jadwarna"])
    capsys.readouterr()
    main(["inspect", source, "--json"])
    answer = json.loads(capsys.readouterr().out)["questions"][0]["answers"][0]
    (folder / "settings.csv").write_text(f"setting,value\n{answer['setting']},{answer['value']}\n")
    assert main(["solve", source, "settings.csv", "--out", "out", "--first", "--strict"]) == 0
    assert capsys.readouterr().out.startswith("Complete")
