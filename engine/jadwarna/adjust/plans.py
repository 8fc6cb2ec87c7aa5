"""Ways to put a meeting where others are: a swap, a chain of moves, or leaving the others unplaced."""

from collections.abc import Iterator
from contextlib import closing
from itertools import islice, takewhile
from math import inf
from random import Random
from time import perf_counter
from typing import Literal, NamedTuple

from ..check import check
from ..model import Meeting, Slot, Timetable
from ..notice import lesson_name
from ..text import Message, plural, say
from .chains import Chains
from .differences import Difference, difference
from .editor import Editor
from .seating import Bundle
from .walks import walk

_PLANS = {
    "move": say("Put it there; nothing else moves"),
    "swap": say("Swap with {lessons}"),
    "chain": plural("Make room by moving {n} other meeting", "Make room by moving {n} other meetings"),
    "tray": say("Take {lessons} out, to be placed later"),
}

_SECONDS = 1.5
_LONGEST_CHAIN = 6
_CHAIN_EFFORT = 3000
_WALKS = 20
_SEARCH_STEPS = 160_000
_MOST_BY_SEARCH = 25  # beyond this it is a new timetable, and no longer a chain


class Rearrangement(NamedTuple):
    kind: Literal["move", "swap", "chain", "tray"]
    message: Message
    moves: tuple[Difference, ...]  # those of the meeting in hand first
    cost: float  # the change in soft cost
    timetable: Timetable


def make_room(
    editor: Editor, meeting_id: str, start: Slot, seconds: float = _SECONDS
) -> tuple[Rearrangement, ...]:
    """The ways to put a meeting in a slot, best first. Empty if a hard rule or a pin forbids it."""
    bundle, mark = editor.bundle(meeting_id), editor.mark(meeting_id, start)
    tried = editor.try_at(bundle, start)
    if tried is None or mark.state in ("here", "blocked"):
        return ()
    spots, leaving = tried
    if not leaving:
        return (_plan(editor, "move", bundle, editor.as_meetings(spots)),)
    pushed = [m for other in editor.seating.bundles_in(leaving) for m in other]
    to_tray = editor.as_meetings(spots, pushed)
    plans = []
    if swap := editor.swap(bundle, start, leaving):
        plans.append(_plan(editor, "swap", bundle, swap[0]))
    there = 1 << editor.seating.grid.index(start)
    # Three ways of looking, each with its share of the time that the user is kept waiting.
    began = perf_counter()
    chain = shortest_chain(editor, bundle, there, deadline=began + seconds / 3)
    if not swap:
        chain = chain or _by_walks(editor, bundle, there, began + seconds * 3 / 4)
        chain = chain or _by_search(editor, bundle, to_tray, began + seconds)
    if chain:
        plan = _plan(editor, "chain", bundle, chain)
        if not plans or (len(plan.moves), plan.cost) < (len(plans[0].moves), plans[0].cost):
            plans.append(plan)
    return (*plans, _plan(editor, "tray", bundle, to_tray))


def shortest_chain(
    editor: Editor, bundle: Bundle, starts: int = -1, effort: int = _CHAIN_EFFORT, deadline: float = inf
) -> list[Meeting] | None:
    """The meetings that move, as they would be, for the bundle to take one of `starts`."""
    chains = Chains(editor.seating, editor.fixed(bundle), effort, deadline)
    for moves in range(_LONGEST_CHAIN + 1):
        with closing(chains.starting_with(bundle, starts, moves)) as found:
            if best := editor.best_of(found, most=40):
                return best[0]
    return None


def longer_chains(
    editor: Editor, bundle: Bundle, starts: int, random: Random
) -> Iterator[list[Meeting] | None]:
    """An endless series of random tries, with None for each that fails."""
    while True:
        spots = walk(editor.seating, bundle, starts, editor.fixed(bundle), random)
        moved = editor.as_meetings(spots or ())
        yield moved if moved and not editor.judge(moved, wishes=False).broken else None


def _by_walks(editor: Editor, bundle: Bundle, starts: int, deadline: float) -> list[Meeting] | None:
    tries = islice(longer_chains(editor, bundle, starts, Random(0)), _WALKS)
    in_time = takewhile(lambda moved: moved or perf_counter() < deadline, tries)
    return min(islice(filter(None, in_time), 3), key=len, default=None)


def _by_search(editor: Editor, bundle: Bundle, first: list[Meeting], deadline: float) -> list[Meeting] | None:
    """Find the moves with the solver's repair. If `first` places the bundle, the bundle stays there."""
    from ..solve import Search
    from ..solve.stopping import StoppingRule, affordable
    from ..solve.trial import run

    problem, before = editor.problem, editor.timetable
    held = [before.meetings[m].id for m in bundle]
    keep = editor.keep.union(held)
    search = Search(problem, start_from=editor.with_moves(first), keep=keep)
    wanted = {meeting.id for meeting in before.placed}.union(held)
    for _ in run(search, StoppingRule(deadline, affordable(_SEARCH_STEPS)), affordable(2000)):
        pass
    after = search.best()
    old = {meeting.id: meeting for meeting in before.meetings}
    if not wanted <= {meeting.id for meeting in after.placed} or any(
        meeting.id not in old or meeting.length != old[meeting.id].length for meeting in after.meetings
    ):
        return None
    moved = [meeting for meeting in after.placed if meeting != old[meeting.id]]
    if len(moved) > _MOST_BY_SEARCH:
        return None
    faults = check(problem, editor.with_moves(moved)).broken
    return None if faults else sorted(moved, key=lambda meeting: meeting.id not in held)


def _plan(
    editor: Editor, kind: Literal["move", "swap", "chain", "tray"], bundle: Bundle, moved: list[Meeting]
) -> Rearrangement:
    old, week = {meeting.id: meeting for meeting in editor.timetable.meetings}, editor.problem.week
    moved = [meeting for meeting in moved if meeting != old[meeting.id]]
    others = [lesson_name(meeting.lesson) for meeting in moved[len(bundle) :]]
    return Rearrangement(
        kind,
        _PLANS[kind](lessons=others, n=len(others)),
        tuple(difference(old[meeting.id], meeting, week, week) for meeting in moved),
        editor.judge(moved).cost,
        editor.with_moves(moved),
    )
