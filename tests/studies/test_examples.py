import pytest

from example_files import EXAMPLES, read_example
from jadwarna import api
from jadwarna.studies import METHODS

# A matrix does not say how it is meant, and two of UKMC's preferences lie outside the week.
WARNINGS = {"unugiri": 2, "mataram": 2, "ukmc": 1, "vocational": 2}


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_reads_cleanly_and_is_solved(name):
    reading = read_example(name)
    assert len(reading.warnings) <= WARNINGS.get(name, 0)
    assert reading.problem.questions == ()
    assert reading.problem.title
    assert api.solve(reading.problem, time_limit=120, first=True, workers=1).status == "complete"


def test_an_example_is_either_credited_or_marked_as_made_up():
    assert all(example["made_up"] != bool(example["credit"]) for example in EXAMPLES.values())


def test_every_study_has_an_example():
    shown = {example["method"] for example in EXAMPLES.values()} - {""}
    assert shown == set(METHODS) - {"mataram-by-colour"}
