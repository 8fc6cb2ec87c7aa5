from dataclasses import replace
from itertools import count, islice
from random import Random

import pytest

from jadwarna.adjust.editor import Editor
from jadwarna.adjust.plans import longer_chains, make_room
from jadwarna.adjust.rooms import change_room, room_options
from jadwarna.check import check
from jadwarna.model import Slot
from jadwarna.notice import InputError
from jadwarna.rules import KINDS
from jadwarna.solve import Search
from planted import laid_out, planted_school, starts
from random_schools import random_school
from schools import school


def softened(problem, random):
    """Half of the rules as wishes, so that costs have something to count."""
    rules = (
        replace(rule, weight=random.randint(1, 5)) if random.random() < 0.5 else rule
        for rule in problem.rules
    )
    return replace(problem, rules=tuple(rules))


def solved_varied_school(seed):
    """The first from this seed on that the search completes."""
    for each in count(100 * seed):
        random = Random(each)
        soft, hard = random.sample(sorted(KINDS), 8), random.sample(sorted(KINDS), 2)
        problem = random_school(each, [*soft, "lunch", "max-gaps-per-day"], hard, varied=True)
        search = Search(problem)
        search.advance(200)
        if search.progress.complete:
            return problem, search.best()


@pytest.mark.parametrize("varied", [False, True])
@pytest.mark.parametrize("seed", range(12))
def test_every_mark_and_plan_agrees_with_the_checker(seed, varied):
    random = Random(seed)
    problem, timetable = (
        solved_varied_school(seed) if varied else planted_school(seed, rules=30, fullness=0.6)
    )
    problem = problem if varied else softened(problem, random)
    board, cost = Editor(problem, timetable), check(problem, timetable).soft_cost
    for meeting in random.sample(timetable.meetings, 3):
        for mark in board.marks(meeting.id):
            if mark.state in ("free", "wish"):
                verdict = check(problem, board.move(meeting.id, mark.start))
                assert verdict.complete
                assert verdict.soft_cost - cost == pytest.approx(mark.cost)
                assert (mark.state == "wish") == (mark.cost > 0) == bool(mark.reasons)
            elif mark.state == "swap":
                plan = make_room(board, meeting.id, mark.start, seconds=0)[0]
                verdict = check(problem, plan.timetable)
                assert (plan.kind, verdict.complete) == ("swap", True)
                assert verdict.soft_cost - cost == pytest.approx(plan.cost) == mark.cost
            elif mark.state != "here" and not meeting.lesson.rooms and len(board.together(meeting.id)) == 1:
                assert mark.reasons
                assert not check(problem, board.with_moves([replace(meeting, start=mark.start)])).complete
        for option in room_options(board, meeting.id):
            if option.state in ("free", "wish", "swap"):
                verdict = check(problem, change_room(board, meeting.id, option.room))
                assert (verdict.complete, verdict.soft_cost - cost) == (True, pytest.approx(option.cost))


def test_a_mark_says_who_is_busy_or_what_rule_is_in_the_way():
    problem = school(
        "Art,Guru 01,7A,1\nArt,Guru 01,7B,1\nMusic,Guru 02,7A,1",
        days=1,
        periods=6,
        availability="who,day,periods,status\nGuru 01,Mon,6,unavailable\nGuru 02,Mon,1,unavailable",
    )
    board = Editor(problem, laid_out(problem, "Mon 1, Mon 3, Mon 2"))
    marks = board.marks("L1")
    assert [mark.state for mark in marks] == ["here", "taken", "swap", "wish", "wish", "blocked"]
    assert marks[1].names == ("7A",)
    assert marks[1].reasons[0].text() == "7A has Music then."
    assert marks[2].reasons[0].text() == "Guru 01 has Art for 7B then."
    assert marks[5].reasons[0].text().startswith("Guru 01: not available on Mon 6.")
    with pytest.raises(InputError, match="7A has Music then"):
        board.move("L1", Slot(0, 1))


def test_a_pinned_meeting_is_not_pushed_aside():
    problem = school("Art,Guru 01,7A,1\nMusic,Guru 02,7A,1", days=1, periods=2)
    board = Editor(problem, laid_out(problem, "Mon 1, Mon 2"), keep=["L2"])
    assert board.marks("L1")[1].state == "blocked"
    assert make_room(board, "L1", Slot(0, 1)) == ()


def test_neighbours_of_unequal_length_swap():
    problem = school("Art,Guru 01,7A,2\nMusic,Guru 02,7A,3", days=1, periods=5)
    swap, tray = make_room(Editor(problem, laid_out(problem, "Mon 1, Mon 3")), "L1", Slot(0, 3))
    assert starts(problem, swap.timetable) == "Mon 4, Mon 1"
    assert starts(problem, tray.timetable) == "Mon 4, -"


def test_where_no_swap_works_the_shortest_chain_is_offered():
    problem = school(
        "Art,Guru 01,7A,1\nMusic,Guru 02,7A,1\nDance,Guru 03,7A,1\nDrama,Guru 04,7A,1",
        days=1,
        periods=4,
        availability="who,day,periods,status\nGuru 02,Mon,2-3,only",
    )
    chain = make_room(
        Editor(problem, laid_out(problem, "Mon 1, Mon 2, Mon 3, Mon 4")), "L1", Slot(0, 1), 600
    )[0]
    assert chain.message.text() == "Make room by moving 2 other meetings"
    assert starts(problem, chain.timetable) == "Mon 2, Mon 3, Mon 1, Mon 4"


def test_parallel_lessons_move_as_one():
    lessons = "subject,teacher,class,periods,parallel\nArt,Guru 01,7A,1,arts\nMusic,Guru 02,7A,1,arts"
    problem = school(lessons, days=1, periods=2)
    board = Editor(problem, laid_out(problem, "Mon 1, Mon 1"))
    assert starts(problem, board.move("L2", Slot(0, 1))) == "Mon 2, Mon 2"
    assert starts(problem, board.unplace("L1")) == "-, -"


@pytest.mark.parametrize("seed", range(6))
def test_a_meeting_from_the_tray_finds_a_place_again(seed):
    problem, timetable = planted_school(seed, rules=10)
    meeting = Random(seed).choice(timetable.meetings)
    editor = Editor(problem, Editor(problem, timetable).unplace(meeting.id))
    (plan,) = make_room(editor, meeting.id, meeting.start, 600)
    assert plan.kind == "move"
    assert check(problem, plan.timetable).complete


def test_rooms_are_free_swapped_or_refused():
    problem = school(
        "subject,teacher,class,periods,room,students\nArt,Guru 01,7A,1,lab,30\nMusic,Guru 02,7B,1,lab,30",
        rooms="room,type,capacity\nA,lab,30\nB,lab,30\nC,lab,30\nSmall,lab,10\nGym,gym,90",
    )
    board = Editor(problem, laid_out(problem, "Mon 1 A, Mon 1 B"))
    states = {option.room: option.state for option in room_options(board, "L1")}
    assert states == {"A": "here", "B": "swap", "C": "free", "Small": "blocked", "Gym": "blocked"}
    assert [meeting.room for meeting in change_room(board, "L1", "B").meetings] == ["B", "A"]
    with pytest.raises(InputError, match="Small holds 10"):
        change_room(board, "L1", "Small")


@pytest.mark.parametrize("seed", range(4))
def test_a_random_walk_breaks_nothing_and_leaves_the_board_as_it_was(seed):
    problem, timetable = planted_school(seed, rules=0)
    board, random = Editor(problem, timetable), Random(seed)
    marks, chains = board.marks(timetable.meetings[0].id), []
    for meeting in random.sample(timetable.meetings, 8):
        elsewhere = ~(1 << board.seating.grid.index(meeting.start))
        chains += filter(None, islice(longer_chains(board, board.bundle(meeting.id), elsewhere, random), 1))
    assert chains
    assert all(check(problem, board.with_moves(moved)).complete for moved in chains)
    assert board.marks(timetable.meetings[0].id) == marks
