"""Things that schools ask for, and what must come of them."""

from collections import Counter
from dataclasses import replace
from random import Random

import pytest

from jadwarna import api
from jadwarna.adjust.editor import Editor
from jadwarna.check import check
from jadwarna.explain.diagnosis import Inquiry
from jadwarna.explain.quality import summarise
from jadwarna.explain.solvable import has_timetable
from jadwarna.model import MUST, Rule, Scope, Slot
from jadwarna.proofs import prove_impossible
from jadwarna.read import read_files
from jadwarna.solve import Search
from jadwarna.studies import METHODS
from jadwarna.write.fet import fet_file
from planted import finish, laid_out, planted_school
from schools import DAYS, school

RULES = "rule,for,value,weight\n"
FILLING_METHODS = [name for name in METHODS if name != "untirta"]  # which gives a class one meeting a day
ODD_DAYS = (6, 7, 7, 7, 4, 5)
EVEN_LOADS = (4,) * 5 + (2,) * 8


def solved(problem, steps=5000, **options):
    result = api.solve(problem, steps=steps, **options)
    assert result.status == "complete", [reason.text() for reason in result.reasons]
    return result


def full_school(days, loads, *, doubles=False, **tables):
    """Four classes with the same subjects, and a teacher for each subject."""
    rows = [
        f"S{n},Guru {n},7{letter},{load},{'+'.join('2' * (load // 2)) if doubles else ''}"
        for n, load in enumerate(loads)
        for letter in "ABCD"
    ]
    week = "day,period\n" + "".join(f"{day},1-{n}\n" for day, n in zip(DAYS, days, strict=False))
    return school("\n".join(["subject,teacher,class,periods,split", *rows]), week=week, **tables)


def lengths(timetable, name="7A"):
    return Counter(meeting.length for meeting in timetable.meetings if name in meeting.lesson.classes)


def cost_of(kind, verdict):
    return sum(violation.cost for violation in verdict.violations if violation.kind == kind)


def suggestions(problem, timetable):
    inquiry = Inquiry(problem, timetable)
    while not inquiry.done:
        inquiry.advance_for(1)
    return [one for one in inquiry.diagnosis.suggestions if one.complete]


# An unstated split


@pytest.mark.parametrize(
    ("days", "loads", "expected"),
    [
        (ODD_DAYS, EVEN_LOADS, {2: 16, 1: 4}),
        ((7, 7, 6, 6, 4, 6), EVEN_LOADS, {2: 17, 1: 2}),
        ((7, 7, 7, 7, 7, 5), (6, 6, 5, 4, 4, 4, 3, 2, 2, 2, 2), {3: 2, 2: 15, 1: 4}),
        ((8, 8, 6, 6, 5), (3,) * 11, {3: 9, 2: 2, 1: 2}),
        ((8, 8, 7, 7, 6), (6, 5, 5, 4, 4, 3, 3, 2, 2, 2), {3: 4, 2: 12}),
    ],
)
def test_a_split_departs_from_the_usual_one_no_more_than_the_days_demand(days, loads, expected):
    timetable = solved(full_school(days, loads), first=True).timetable
    assert [lengths(timetable, f"7{letter}") for letter in "ABCD"] == [expected] * 4


def test_the_departure_has_a_cost_that_is_reported():
    problem = full_school(ODD_DAYS, EVEN_LOADS)
    search = Search(problem)
    search.advance(3000, until_complete=True)
    verdict = check(problem, search.best())
    assert cost_of("usual-split", verdict) == 8 * 3
    assert search.progress.soft_cost == verdict.soft_cost
    summary = " ".join(line.text() for line in summarise(problem, search.best(), verdict))
    assert "in the usual way” is not met in 8 cases" in summary
    assert "wish is met" not in summary


@pytest.mark.parametrize(("weight", "cost"), [("5", 15), ("off", 0)])
def test_a_school_can_weigh_the_usual_split(weight, cost):
    rules = f"{RULES}usual-split,all lessons,,{weight}"
    problem = school("Maths,Guru 01,7A,4\nArt,Guru 02,7A,2", days=2, periods=3, rules=rules)
    assert cost_of("usual-split", solved(problem, first=True).verdict) == cost


def test_a_lesson_that_must_keep_its_usual_split_leaves_the_cut_to_another():
    rules = f"{RULES}usual-split,Maths,,must"
    problem = school("Maths,Guru 01,7A,4\nArt,Guru 02,7A,2", days=2, periods=3, rules=rules)
    assert [m.length for m in solved(problem, first=True).timetable.meetings] == [2, 2, 1, 1]


def test_a_cut_that_was_not_needed_is_taken_back():
    problem = school("Maths,Guru 01,7A,4\nArt,Guru 02,7A,4")
    singles = replace(problem, lessons=tuple(replace(one, split=(1,) * 4) for one in problem.lessons))
    made = solved(singles, first=True).timetable
    search = Search(problem)
    search.adopt(made)
    search.advance(2000)
    assert lengths(search.best()) == {2: 4}


def test_an_earlier_timetable_keeps_its_splits_and_its_places():
    problem = school("Maths,Guru 01,7A,4\nArt,Guru 02,7A,4")
    singles = replace(problem, lessons=tuple(replace(one, split=(1,) * 4) for one in problem.lessons))
    earlier = solved(singles).timetable
    again = solved(problem, start_from=earlier).timetable
    assert [(m.length, m.start) for m in again.meetings] == [(m.length, m.start) for m in earlier.meetings]


def test_parallel_lessons_are_cut_alike_through_a_chain_of_classes():
    problem = school(
        """
        subject,teacher,class,periods,parallel,split
        PAI,Guru 01,7A,2,agama,
        PAI,Guru 02,7B,2,agama,
        Kristen,Guru 03,7A + 7B,2,agama,
        Maths,Guru 04,7A,4,,2+2
        Maths,Guru 05,7B,4,,2+2
        """,
        days=2,
        periods=3,
    )
    assert [m.length for m in solved(problem, first=True).timetable.meetings] == [1] * 6 + [2] * 4


# A week that cannot be finished


def test_doubles_that_cannot_tile_odd_days_fill_what_they_can_and_two_lessons_a_class_are_to_be_resplit():
    problem = full_school(ODD_DAYS, EVEN_LOADS, doubles=True)
    result = api.solve(problem, steps=1000)
    assert (result.status, len(result.timetable.placed)) == ("impossible", 64)
    resplits = [
        one for one in suggestions(problem, result.timetable) if {c.kind for c in one.changes} == {"resplit"}
    ]
    assert [change.split for change in resplits[0].changes] == [(2, 1, 1)] * 8


def test_meetings_of_mixed_lengths_that_cannot_tile_the_days_leave_one_out():
    rows = "".join(f"S{n},Guru {n},7A,{length},{length}\n" for n, length in enumerate([3] + [2] * 6))
    result = api.solve(school("subject,teacher,class,periods,split\n" + rows, 3, 5), steps=500)
    assert (result.status, len(result.timetable.unplaced)) == ("impossible", 1)


@pytest.mark.parametrize(
    ("rules", "placed"),
    [
        ("min-periods-per-day,7A,5,must", 5),
        ("min-meetings-per-day,7A,7,must", 5),
        ("min-days-per-week,7A,5,must\nmin-periods-per-day,7A,2,must", 5),
        ("min-periods-per-day,7A,2,must\nmax-periods-per-day,7A,1,must", 5),
        ("min-periods-per-day,7A,2,must\nmax-periods-per-day,7A,1,must\nmax-days-per-week,7A,3,must", 3),
    ],
)
def test_a_daily_minimum_that_can_never_be_met_does_not_empty_the_timetable(rules, placed):
    problem = school("".join(f"S{n},Guru {n},7A,1\n" for n in range(6)), rules=RULES + rules)
    report = api.solve(problem, steps=500).report()
    assert (report["placed"], report["hard_violations"]) == (placed, 0)


# Pins

PINNED = "subject,teacher,class,periods,split,pin,parallel\n"
PINS = {
    "the short meeting": ("Maths,G1,7A,5,,Mon 7,", "", [2, 3]),
    "a stated split": ("Maths,G1,7A,5,3+2,Mon 7,", "", [2, 3]),
    "a day": ("Maths,G1,7A,5,3+2,Mon,", "G1,Mon,3-8,unavailable", [2, 3]),
    "several": ("Maths,G1,7A,6,3+2+1,Mon 8; Tue 7; Wed,", "", [1, 2, 3]),
    "two on one day": ("Maths,G1,7A,5,3+2,Mon 1; Mon 3,", "", [2, 3]),
    "before another pin": ("Maths,G1,7A,5,3+2,Mon 1,\nArt,G2,7A,1,,Mon 3,", "", [1, 2, 3]),
    "a split that must change": ("Maths,G1,7A,4,,Mon 8,", "", [1, 1, 2]),
    "a single meeting that must be cut": ("Maths,G1,7A,3,,Mon 7,", "", [1, 2]),
    "in parallel": ("PAI,G1,7A,4,2+2,Mon 1,x\nHindu,G2,7A,4,2+2,Tue 1,x", "", [2, 2, 2, 2]),
    "in parallel, short": ("PAI,G1,7A,5,,Mon 7,x\nHindu,G2,7A,5,,,x", "", [2, 2, 3, 3]),
}


@pytest.fixture(params=PINS)
def pinned(request):
    """A school, and the lengths that its meetings must have."""
    lessons, away, expected = PINS[request.param]
    tables = {"availability": f"who,day,periods,status\n{away}"} if away else {}
    return school(PINNED + lessons, periods=8, **tables), expected


def test_a_pin_goes_to_a_meeting_that_fits_it(pinned):
    problem, expected = pinned
    assert prove_impossible(problem) == ()
    assert sorted(m.length for m in solved(problem, steps=300).timetable.meetings) == expected


@pytest.mark.parametrize("method", FILLING_METHODS)
def test_the_studies_give_a_pin_to_a_meeting_that_fits_it(pinned, method):
    assert api.solve(pinned[0], method=method).status == "complete"


def test_the_method_that_colours_by_days_gives_the_pin_to_the_short_meeting():
    assert (
        api.solve(school(PINNED + "Maths,G1,7A,5,,Mon 7,", periods=8), method="untirta").status == "complete"
    )


def test_fet_is_given_pins_that_can_be_kept(pinned):
    again = read_files([("again.fet", fet_file(pinned[0])[0].encode())]).problem
    starts = {m.start for m in solved(again, steps=300).timetable.meetings}
    for lesson in pinned[0].lessons:
        assert all(any(s.day == day and at in (None, s.period) for s in starts) for day, at in lesson.pins)


def test_fet_is_given_a_pin_that_is_left_for_an_unplaced_meeting():
    problem = school(PINNED + "Maths,G1,7A,5,,Mon 7,", periods=8)
    again = read_files([("again.fet", fet_file(problem, laid_out(problem, "Tue 1, -"))[0].encode())]).problem
    assert [m.start for m in solved(again, first=True).timetable.meetings] == [(1, 0), (0, 6)]


def test_the_board_lets_the_short_meeting_take_the_pin():
    problem = school(PINNED + "Maths,G1,7A,5,,Mon 7,", periods=8)
    timetable = laid_out(problem, "Tue 1, -")
    marks = Editor(problem, timetable).marks(timetable.meetings[1].id)
    assert [mark.start for mark in marks if mark.state in ("free", "wish")] == [Slot(0, 6)]


def test_an_earlier_timetable_is_kept_whichever_meeting_has_the_pin():
    problem = school(PINNED + "Maths,G1,7A,4,,Mon 1,")
    earlier = laid_out(problem, "Tue 1, Mon 1")
    assert Search(problem, start_from=earlier).best() == earlier


def test_the_order_of_pins_matters_to_neither_the_search_nor_the_proofs():
    for seed in range(40):
        problem, timetable = planted_school(seed, rules=10)
        lessons = tuple(replace(lesson, pins=lesson.pins[::-1]) for lesson in problem.lessons)
        problem = replace(problem, lessons=lessons)
        assert prove_impossible(problem) == (), seed
        assert Search(problem, start_from=timetable).progress.complete, seed


# One subject in several lessons

SHARED = "English,Guru 01,7A,2\nEnglish,Guru 02,7A,2\nIPA,Guru 03,7A,2\nIPS,Guru 04,7A,2"


@pytest.mark.parametrize("seed", range(6))
def test_a_subject_with_two_teachers_is_spread(seed):
    first, second, *_ = solved(school(SHARED, days=2), steps=1000, seed=seed).timetable.meetings
    assert first.start.day != second.start.day


def test_the_checker_and_the_board_charge_for_a_subject_twice_in_a_day():
    problem = school(SHARED, days=2)
    assert check(problem, laid_out(problem, "Mon 1, Mon 3, Tue 1, Tue 3")).soft_cost == 8
    apart = laid_out(problem, "Mon 1, Tue 1, Mon 3, Tue 3")
    mark = Editor(problem, apart).mark(apart.meetings[1].id, Slot(0, 2))
    assert (mark.state, mark.cost) == ("swap", 8)


@pytest.mark.parametrize(
    ("lessons", "tables", "places"),
    [
        ("English,G1,7A,2,x\nEnglish,G2,7A,2,x", {}, "Mon 1, Mon 1"),
        ("English,G1,7A,2,\nEnglish,G2,7B,2,", {}, "Mon 1, Mon 1"),
        (
            "PE,G1,Boys,2,\nPE,G2,Girls,2,",
            {"classes": "class,part_of\n7A,\nBoys,7A\nGirls,7A"},
            "Mon 1, Mon 1",
        ),
        ("IPA,G1,7A,2,\nIPA,G2,7A,2,", {"rules": RULES + "consecutive,IPA,,must"}, "Mon 1, Mon 3"),
    ],
)
def test_lessons_that_must_or_may_go_together_are_not_spread(lessons, tables, places):
    problem = school("subject,teacher,class,periods,parallel\n" + lessons, **tables)
    assert check(problem, laid_out(problem, places)).violations == ()
    assert solved(problem, steps=1000).soft_cost == 0


def test_a_subject_that_must_be_spread_over_too_few_days_is_proved_impossible():
    (finding,) = prove_impossible(school(SHARED, days=1, periods=8, rules=RULES + "spread,all lessons,,must"))
    assert (finding.kind, len(finding.lessons)) == ("too-few-days", 2)


@pytest.mark.parametrize("method", [*FILLING_METHODS, "fet"])
def test_the_studies_and_fet_spread_a_subject_too(method):
    problem = school(SHARED, days=2, rules=RULES + "spread,all lessons,,must")
    if method == "fet":
        again = read_files([("again.fet", fet_file(problem)[0].encode())]).problem
        assert not check(again, laid_out(again, "Mon 1, Mon 3, Tue 1, Tue 3")).complete
    else:
        assert api.solve(problem, method=method).status == "complete"


# Lessons that are tied together

RELIGIONS = """
    subject,teacher,class,periods,parallel
    PAI,Guru 01,"7A, 7B",3,agama
    Kristen,Guru 03,7A + 7B,3,agama
    MTK,Guru 04,"7A, 7B",3,
"""


def test_a_teacher_needed_twice_beside_a_joint_lesson_is_named():
    problem = school(RELIGIONS, periods=6)
    result = api.solve(problem, steps=300)
    assert result.status == "impossible"
    assert [reason.message.text() for reason in result.reasons] == [
        "PAI for 7A and 7B must start together, but both need Guru 01. "
        "They are tied together through Kristen for 7A + 7B."
    ]
    assert "Guru 01" in result.reasons[0].names
    assert finish(has_timetable(school(RELIGIONS.rpartition("MTK")[0], days=2, periods=3), 20_000)) is False
    assert "hand-over" in {
        change.kind for one in suggestions(problem, result.timetable) for change in one.changes
    }


@pytest.mark.parametrize(("last", "who"), [("G1,7C,1,R3", "G1"), ("G3,7A,1,R3", "7A"), ("G3,7C,1,R1", "R1")])
def test_a_chain_of_same_start_rules_cannot_need_anyone_twice(last, who):
    problem = school(
        f"subject,teacher,class,periods,room\nArt,G1,7A,1,R1\nBio,G2,7B,1,R2\nChess,{last}",
        rules=RULES + "same-start,Art; Bio,,must\nsame-start,Bio; Chess,,must",
    )
    (finding,) = prove_impossible(problem)
    assert f"both need {who}." in finding.message.text()
    assert len(finding.details[0].rules) == 2


def test_a_chain_is_called_impossible_only_if_no_arrangement_works():
    base = school("Art,G1,7A,1\nBio,G2,7A + 7B,1\nChess,G1,7B,1\nDrama,G3,7C,1", days=2, periods=2)
    proved = 0
    for seed in range(150):
        random = Random(seed)
        lessons = tuple(
            replace(one, split=random.choice(((1,), (1, 1), (2,))), split_stated=True, parallel="x")
            for one in base.lessons
        )
        ids = [lesson.id for lesson in lessons]
        rules = [
            Rule("same-start", Scope("lessons", (random.choice(ids[:3]), ids[3])), 0, MUST) for _ in "ab"
        ]
        problem = replace(base, lessons=lessons, rules=tuple(rules[: random.randint(0, 2)]))
        if any("tied together" in finding.message.text() for finding in prove_impossible(problem)):
            proved += 1
            assert finish(has_timetable(problem, 10_000)) is False, seed
    assert 20 < proved < 150


# A limit of 0


def test_a_waiting_meeting_is_not_given_to_a_teacher_who_may_teach_nothing():
    problem = school("Maths,Guru 01 | Guru 02,7A,2", teachers="teacher,max_periods\nGuru 01,0\nGuru 02,2")
    waiting = laid_out(problem, "-")
    assert Editor(problem, waiting).mark(waiting.meetings[0].id, Slot(0, 0)).state == "free"


def test_a_room_with_no_seats_has_none_in_fet():
    problem = school("Maths,Guru 01,7A,2", rooms="room,capacity\nStore,0\nHall,")
    again = read_files([("again.fet", fet_file(problem)[0].encode())]).problem
    assert [room.capacity for room in again.rooms] == [0, None]
