from dataclasses import replace
from pathlib import Path

import pytest

from jadwarna import api
from jadwarna.model import Timetable
from jadwarna.rules import KINDS
from jadwarna.solve import Search
from random_schools import random_school
from schools import school

EXAMPLES = Path(__file__).parents[2] / "site/examples"


def latin_school(size, periods, days, per_day, **tables):
    """Every teacher has every class, and nobody has a free period."""
    rows = (f"Subject {t},Guru {t},Class {c},{periods}" for t in range(size) for c in range(size))
    return school("\n".join(rows), days, per_day, **tables)


def solved(problem, steps=60_000, **options):
    result = api.solve(problem, steps=steps, **options)
    assert result.status == "complete", [reason.text() for reason in result.reasons]
    return result


def test_a_full_week_is_filled():
    solved(latin_school(6, 4, 4, 6), first=True)


def test_the_same_seed_and_steps_give_the_same_timetable_however_they_are_sliced():
    problem = random_school(3, soft=KINDS)
    whole, sliced, other = Search(problem, 7), Search(problem, 7), Search(problem, 8)
    whole.advance(3000)
    other.advance(3000)
    for steps in (1, 7, 492, 1000, 1500):
        sliced.advance(steps)
        sliced.best()
    assert whole.progress.steps == 3000
    assert whole.best() == sliced.best() != other.best()


@pytest.mark.parametrize(("scenario", "least"), [("5x2", 3), ("5x3", 1), ("6x3", 0)])
def test_ukmc_reaches_its_proved_least_cost(scenario, least):
    result = api.solve(api.load(EXAMPLES / "ukmc", EXAMPLES / "ukmc-scenarios" / scenario))
    assert (result.status, result.soft_cost) == ("complete", least)


def test_classes_in_a_crowded_school_end_with_no_gap_late_start_or_doubled_day():
    result = solved(api.load(EXAMPLES / "school"), steps=3_000_000)
    broken = {(v.kind, v.rule.scope.kind) for v in result.verdict.violations}
    assert broken <= {
        ("no-break-inside", "lessons"),
        ("usual-split", "lessons"),
        ("max-gaps-per-day", "teachers"),
        ("avoid", "teachers"),
        ("prefer", "teachers"),
    }


def test_an_unstated_split_that_cannot_fill_the_days_is_changed():
    result = solved(school("Maths,Guru 01,7A,4\nArt,Guru 02,7A,2", days=2, periods=3), first=True)
    assert any(meeting.length % 2 for meeting in result.timetable.meetings)


def test_an_unstated_split_is_joined_up_when_days_are_few():
    problem = school("Maths,Guru 01,7A,6", days=2, rules="rule,for,value,weight\nspread,all lessons,,must")
    assert [meeting.length for meeting in solved(problem, first=True).timetable.meetings] == [3, 3]


def test_a_stated_split_is_never_changed():
    result = api.solve(
        school("subject,teacher,class,periods,split\nMaths,Guru 01,7A,6,2+2+2", days=2, periods=3), steps=3000
    )
    assert result.status != "complete"
    assert [meeting.length for meeting in result.timetable.meetings] == [2, 2, 2]


def test_teachers_are_chosen_within_their_weekly_maximum():
    problem = school(
        "Maths,Guru 01 | Guru 02,7A,4\nMaths,Guru 01 | Guru 02,7B,3\nMaths,Guru 01 | Guru 02,7C,3",
        teachers="teacher,max_periods\nGuru 01,6\nGuru 02,4",
    )
    taught = {m.lesson.classes[0]: m.teachers for m in solved(problem, first=True).timetable.meetings}
    assert taught == {"7A": ("Guru 02",), "7B": ("Guru 01",), "7C": ("Guru 01",)}


def test_another_teacher_is_chosen_when_the_first_is_never_free_with_the_class():
    problem = school(
        "Maths,Guru 01 | Guru 02,7A,1\nArt,Guru 02,7B,4",
        days=2,
        availability="who,day,status\nGuru 01,Mon,unavailable\n7A,Tue,unavailable",
    )
    assert solved(problem, first=True).timetable.meetings[0].teachers == ("Guru 02",)


def test_a_partial_timetable_has_no_clash_and_no_hole_that_could_be_filled():
    problem = school(
        "subject,teacher,class,periods,split\n" + "".join(f"Art,Guru 01,{c},2,1+1\n" for c in "ABCDE"), days=2
    )
    result = api.solve(problem, steps=500)
    assert result.status == "impossible"
    assert len(result.timetable.placed) == 8
    assert result.report()["hard_violations"] == 0


def test_kept_meetings_stay_and_the_rest_are_solved_around_them():
    problem = latin_school(4, 4, 4, 4)
    first = solved(problem, first=True).timetable
    keep = {meeting.id for meeting in first.meetings[::3]}
    start = Timetable(tuple(m if m.id in keep else replace(m, start=None) for m in first.meetings))
    again = solved(problem, steps=5000, seed=5, start_from=start, keep=keep).timetable
    assert [m for m in again.meetings if m.id in keep] == [m for m in first.meetings if m.id in keep]


def test_starting_from_a_timetable_that_still_fits_moves_nothing():
    problem = latin_school(4, 4, 4, 6)
    first = solved(problem, steps=3000).timetable
    search = Search(problem, 1, start_from=first)
    search.advance(3000)
    assert search.best() == first
    assert search.progress.soft_cost == api.check(problem, first).soft_cost


def test_a_better_timetable_from_elsewhere_is_adopted_and_a_worse_one_is_not():
    problem = latin_school(6, 4, 5, 6)
    rough, good = solved(problem, first=True), solved(problem, steps=10_000)
    assert good.soft_cost < rough.soft_cost
    search = Search(problem, 9)
    search.adopt(rough.timetable)
    assert search.progress.complete
    search.adopt(good.timetable)
    search.adopt(rough.timetable)
    assert (search.best(), search.progress.soft_cost) == (good.timetable, good.soft_cost)


def test_the_search_can_be_stopped_from_its_progress_report():
    seen = []
    result = api.solve(latin_school(6, 4, 5, 6), on_progress=lambda progress: seen.append(progress) or True)
    assert len(seen) == 1
    assert result.steps == seen[0].steps


@pytest.mark.parametrize("seed", range(4))
def test_meetings_tied_to_one_day_leave_a_day_that_is_too_short_for_them(seed):
    problem = school(
        "subject,teacher,class,periods,tag\n" + "".join(f"S{n},Guru {n},7A,1,tied\n" for n in range(4)),
        availability="who,day,periods,status\n7A,Mon-Thu,4,unavailable",
        rules="rule,for,value,weight\nsame-day,tied,,must",
    )
    assert {meeting.start.day for meeting in solved(problem, first=True, seed=seed).timetable.meetings} == {4}
