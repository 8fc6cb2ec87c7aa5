"""The search's fast statement of each rule, against the checker's plain one."""

from dataclasses import replace
from random import Random

import pytest

from jadwarna.check import check
from jadwarna.model import MUST
from jadwarna.proofs import find_faults
from jadwarna.rules import KINDS
from jadwarna.solve import Search
from random_schools import random_school


def faults(problem, timetable):
    return [v.text() for v in check(problem, timetable).violations if v.hard and v.kind != "unplaced"]


@pytest.mark.parametrize("varied", [False, True])
@pytest.mark.parametrize("seed", range(40))
def test_the_running_cost_is_the_checkers_with_every_rule_at_once(seed, varied):
    problem = random_school(seed, soft=KINDS, hard=Random(seed).sample(sorted(KINDS), 2), varied=varied)
    search = Search(problem, seed)
    for steps in (100, 300, 900):
        search.advance(steps)
        timetable = search.best()
        assert faults(problem, timetable) == []
        if search.progress.complete:
            assert search.progress.soft_cost == pytest.approx(check(problem, timetable).soft_cost)


def test_the_varied_schools_use_every_feature():
    problems = [random_school(seed, varied=True) for seed in range(40)]
    features = (
        lambda problem: problem.week.several_bells and problem.week.cycle,
        lambda problem: any(lesson.weeks for lesson in problem.lessons),
        lambda problem: any(lesson.any_week for lesson in problem.lessons),
        lambda problem: any(room.parts for room in problem.room_by_name.values()),
        lambda problem: any(room.at_once > 1 for room in problem.rooms),
        lambda problem: any(lesson.choose > 1 and not lesson.duty for lesson in problem.lessons),
        lambda problem: any(lesson.duty and lesson.periods for lesson in problem.lessons),
        lambda problem: any(not lesson.periods for lesson in problem.lessons),
    )
    assert min(sum(bool(uses(problem)) for problem in problems) for uses in features) >= 5


@pytest.mark.parametrize("varied", [False, True])
def test_most_random_schools_get_as_far_as_having_a_cost(varied):
    """Or the test of the running cost would prove little."""
    searches = [Search(random_school(seed, soft=KINDS, varied=varied), seed) for seed in range(20)]
    for search in searches:
        search.advance(100)
    assert sum(search.progress.complete and search.progress.soft_cost > 0 for search in searches) >= (
        12 if varied else 15
    )


@pytest.mark.parametrize("kind", KINDS)
def test_a_hard_rule_is_never_broken(kind):
    complete = 0
    for seed in range(18):
        lunch = ["lunch"] * (seed >= 15)
        problem = random_school(seed, ["prefer", "max-gaps-per-day"], [kind, kind, *lunch], varied=seed >= 10)
        search = Search(problem, seed)
        search.advance(250)
        assert faults(problem, search.best()) == [], seed
        assert not (search.progress.complete and find_faults(problem)), seed
        complete += search.progress.complete
    assert complete


@pytest.mark.parametrize("kind", KINDS)
def test_a_hard_rule_forbids_nothing_that_the_checker_allows(kind):
    """A timetable that keeps a wish in full must be accepted as it stands when the wish is made a must."""
    tried = 0
    for seed in range(18):
        wished = random_school(seed, soft=[kind, *["lunch"] * (seed >= 15)], varied=seed >= 10)
        search = Search(wished, seed)
        search.advance(300)
        if search.progress.complete and not search.progress.soft_cost:
            strict = replace(wished, rules=tuple(replace(rule, weight=MUST) for rule in wished.rules))
            again = Search(strict, start_from=search.best())
            assert again.progress.complete, seed
            tried += 1
    assert tried
