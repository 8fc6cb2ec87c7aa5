"""Repairing a timetable that has clashes or breaks a rule, with few moves.

The meetings at fault are moved one at a time by the shortest chain that any of them has. Whatever
is left after that goes to the search.
"""

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import replace
from itertools import islice
from operator import itemgetter
from random import Random

from ..check import Violation, check
from ..model import Problem, Timetable
from ..proofs import find_faults
from ..rules import Trait, has
from ..slices import Job, Work
from ..solve.trial import attempt
from ..text import say
from .editor import Editor
from .plans import longer_chains, shortest_chain

CLASH_FREE_EXISTS = say(
    "A timetable with no clash and no broken rule exists: {n} of the {total} meetings would change."
)

_PATIENCE = 400
_PATIENCE_IF_IMPOSSIBLE = 3
_SETTLING_STEPS = 800_000
_MOST_FAULTS = 100  # with more, the search is quicker than chains
_TRIES = 6
_WALKS = 60
_EFFORTS = ((50, 20), (300, 10), (3000, 4))  # (effort, how many suspects are tried with that effort)
_ENDED_BY_TAKING_OUT = ("clash", "time", "room")  # and so are rules that close slots


def mend(
    problem: Problem, timetable: Timetable, seconds: float, keep: Collection[str] = ()
) -> Timetable | None:
    """A timetable with no clash, complete if that can be done. None if the time runs out first."""
    job = Job(mending(problem, timetable, keep))
    if seconds > 0:
        job.advance_for(seconds)
    return job.result


def mending(problem: Problem, timetable: Timetable, keep: Collection[str] = ()) -> Work[Timetable]:
    if find_faults(problem):
        return (yield from attempt(problem, _PATIENCE_IF_IMPOSSIBLE, timetable, keep)).timetable
    mender = _Mender(problem, keep)
    faults = mender.faults(timetable)
    if not faults:
        return timetable
    results: list[tuple[int, int, Timetable]] = []
    for tries in range(_TRIES if len(faults) <= _MOST_FAULTS else 0):
        # Which of two clashing meetings is the stray one is a guess, so a poor result is tried again.
        mended = yield from mender.by_chains(timetable if tries % 2 else mender.without_culprits(timetable))
        moved = sum(old != new for old, new in zip(timetable.meetings, mended.meetings, strict=True))
        results.append((len(mender.faults(mended)), moved, mended))
        left, moved, _ = min(results, key=itemgetter(0, 1))
        if not left and (moved <= len(faults) or tries):
            break
    left, _, best = min(results, key=itemgetter(0, 1), default=(len(faults), 0, timetable))
    return (yield from attempt(problem, _PATIENCE, best, keep, _SETTLING_STEPS)).timetable if left else best


class _Mender:
    def __init__(self, problem: Problem, keep: Collection[str]) -> None:
        self.problem = problem
        self.keep = frozenset(keep)
        self.hard = replace(problem, rules=problem.musts)
        self.random = Random(0)

    def faults(self, timetable: Timetable) -> tuple[Violation, ...]:
        return check(self.hard, timetable).violations

    def suspects(self, timetable: Timetable, faults: Iterable[Violation]) -> list[str]:
        """The ids of the meetings at fault: those in most faults first, then the longest."""
        blamed = Counter(id_ for fault in faults for id_ in fault.meetings if id_ not in self.keep)
        length = {meeting.id: meeting.length for meeting in timetable.meetings}
        return sorted(blamed, key=lambda id_: (-blamed[id_], -length[id_] - 2 * self.random.random()))

    def without_culprits(self, timetable: Timetable) -> Timetable:
        """The timetable with a few meetings unplaced, so that none clashes or is at a closed time."""
        faults = [
            fault
            for fault in self.faults(timetable)
            if fault.kind in _ENDED_BY_TAKING_OUT or (fault.rule and has(fault.rule, Trait.ABOUT_SLOTS))
        ]
        editor, out = Editor(self.problem, timetable), set[int]()
        while suspects := self.suspects(timetable, faults):
            out.update(editor.bundle(suspects[0]))
            ids = editor.together(suspects[0])
            faults = [fault for fault in faults if set(ids).isdisjoint(fault.meetings)]
        return editor.with_moves(editor.as_meetings((), out))

    def by_chains(self, timetable: Timetable) -> Work[Timetable]:
        faults = self.faults(timetable)
        while faults and (better := (yield from self._one_chain(timetable, faults))):
            timetable, faults = better
        return timetable

    def _one_chain(
        self, timetable: Timetable, faults: tuple[Violation, ...]
    ) -> Work[tuple[Timetable, tuple[Violation, ...]] | None]:
        """A timetable with fewer faults. The effort rises for all suspects alike, so short chains win."""
        editor, suspects = Editor(self.problem, timetable, self.keep), self.suspects(timetable, faults)
        for effort, most in _EFFORTS:
            for meeting_id in suspects[:most]:
                yield
                if moved := shortest_chain(editor, editor.bundle(meeting_id), effort=effort):
                    after = editor.with_moves(moved)
                    if len(left := self.faults(after)) < len(faults):
                        return after, left
        found = []
        for meeting_id in suspects[:2]:
            for moved in islice(longer_chains(editor, editor.bundle(meeting_id), -1, self.random), _WALKS):
                yield
                if moved and len(left := self.faults(after := editor.with_moves(moved))) < len(faults):
                    found.append((len(moved), after, left))
                    if len(found) >= 3:
                        break
        return min(found, key=itemgetter(0))[1:] if found else None
