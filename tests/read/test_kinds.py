"""A small made-up file for each way in which real files have been misread. Each has its right counts."""

import json
from pathlib import Path

import pytest

from jadwarna.cli import main
from jadwarna.read import read_paths
from jadwarna.read.totals import counts, loads

KINDS = {folder.name: folder for folder in sorted(Path(__file__).with_name("kinds").iterdir())}
# Its headings could as well be shifts or groups of subjects.
AMBIGUOUS = {"teachers-across-classes-as-headings": ["Which column is the class?"]}


def case(name):
    files = [path for path in sorted(KINDS[name].iterdir()) if path.suffix != ".json"]
    return files, json.loads((KINDS[name] / "expected.json").read_text())


@pytest.mark.parametrize("name", KINDS)
def test_it_is_read_rightly_with_no_answer(name):
    files, expected = case(name)
    problem = read_paths(files).problem
    found = counts(problem) | {"periods_by_teacher": loads(problem)[1]}
    wanted = {key: expected[key] for key in expected.keys() - {"note", "command", "hard_violations"}}
    assert {key: found[key] for key in wanted} == wanted
    assert [question.message.text() for question in problem.questions] == AMBIGUOUS.get(name, [])


@pytest.mark.parametrize("name", [name for name in KINDS if "hard_violations" in case(name)[1]])
def test_a_chart_is_checked_by_itself(name, capsys):
    (chart,), expected = case(name)
    assert main(["check", "--timetable", str(chart), "--json"]) == bool(expected["hard_violations"])
    report = json.loads(capsys.readouterr().out)
    assert (report["hard_violations"], report["questions"]) == (expected["hard_violations"], [])
