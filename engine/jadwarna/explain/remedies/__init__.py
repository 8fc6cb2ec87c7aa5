"""The changes that might mend one fault, those that a school minds least first.

Each kind of remedy proposes ever larger changes. The first that lets the fault's own lessons be placed,
and brings no new fault, is offered. Whether the whole school then fits is for the caller to try.
"""

from collections.abc import Callable, Iterable
from itertools import islice

from ...changes import apply_changes
from ...changes.change import Change
from ...index.excerpt import excerpt
from ...index.lessons import LessonIndex
from ...model import Problem
from ...notice import InputError
from ...proofs import find_faults
from ...proofs.finding import Finding
from ...slices import Work
from ..solvable import solvable
from . import lessons, rooms, rules, teachers
from .case import Case, Ladder

Remedy = tuple[Change, ...]
Family = Callable[[Case], Iterable[Ladder]]

FAMILIES: tuple[Family, ...] = (
    lessons.mark_parallel,
    lessons.unpin,
    rules.open_slots,
    rules.ease_values,
    teachers.raise_load,
    rooms.allow_room,
    teachers.hand_over,
    lessons.resplit,
    lessons.unmark_parallel,
    rules.make_wishes,
    rooms.add_seats,
    rooms.add_room,
    teachers.hand_to_newcomer,
    lessons.add_periods,
    lessons.shorten,
)

_LADDERS_TRIED = 8


def remedy(
    problem: Problem, fault: Finding, family: Family, patience: int, skip: int = 0
) -> Work[Remedy | None]:
    """The first remedy of a family that works, after `skip` others that do."""
    case = Case(problem, fault, patience)
    known = {_identity(one) for one in find_faults(problem)}
    for ladder in islice(family(case), _LADDERS_TRIED):
        if changes := (yield from _climb(case, ladder, known)):
            if not skip:
                return changes
            skip -= 1
    return None


def _identity(fault: Finding) -> object:
    return fault.who or frozenset(fault.lessons)


def _climb(case: Case, ladder: Ladder, known: set[object]) -> Work[Remedy | None]:
    """The first step that lets the fault's lessons be placed, or else the first that ends this fault."""
    halfway, fault = None, case.fault
    for changes in ladder:
        yield
        if changes is None:
            continue
        try:
            changed = apply_changes(case.problem, changes)
        except InputError:
            continue
        faults = [one for one in find_faults(changed) if one.kind != "look-parallel"]
        # A fault can hide others, which show once it is mended.
        fresh = [
            one
            for one in faults
            if _identity(one) not in known
            and not (
                set(one.lessons).isdisjoint(fault.lessons)
                and find_faults(excerpt(case.index, case.index.mask(one.lessons)))
            )
        ]
        if any(set(one.lessons).isdisjoint(fault.lessons) for one in fresh):
            continue
        if fault.kind == "look-parallel":  # it need not be enough by itself
            return changes
        if any((one.kind, _identity(one)) == (fault.kind, _identity(fault)) for one in faults):
            continue
        if fresh:
            halfway = halfway or changes
            continue
        index = LessonIndex(changed)
        if (yield from solvable(excerpt(index, index.mask(fault.lessons)), case.patience)):
            return changes
        if fault.kind != "knot":
            halfway = halfway or changes
    return halfway
