"""Assigns each pin to one particular meeting, as FET and the studies' methods require."""

from collections.abc import Sequence
from dataclasses import replace

from ..model import Meeting, Pin, Problem
from .compiled import CompiledProblem
from .encoding import encode
from .pins import share_pins
from .search import Search


def first_meetings(problem: Problem) -> tuple[Meeting, ...]:
    """The meetings, unplaced, with the teachers and the splits that the search would try first."""
    return Search(problem).best().meetings


def pins_by_meeting(problem: Problem, meetings: Sequence[Meeting]) -> dict[str, Pin]:
    """By meeting id, a pin that it fits. Where no way is found, the n-th meeting has the n-th pin."""
    pinned = [lesson for lesson in problem.lessons if lesson.pins]
    if not pinned:
        return {}
    encoder = encode(replace(problem, rules=problem.musts), meetings)
    for m, meeting in enumerate(meetings):
        if meeting.start is not None:
            encoder.banned_starts[m] |= encoder.grid.every_row & ~(1 << encoder.grid.index(meeting.start))
    shared = share_pins(CompiledProblem(encoder))
    return {
        meetings[m].id: pin
        for lesson in pinned
        for m, pin in zip(shared.get(lesson.id, encoder.of["lessons"][lesson.id]), lesson.pins, strict=False)
    }
