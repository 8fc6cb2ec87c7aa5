"""Starting from an earlier timetable: where each meeting was, and the cost of moving it."""

from collections import defaultdict
from collections.abc import Collection, Sequence

from ..bits import mask_of
from ..model import Meeting, Timetable
from ..rules.encoder import NO_ROOM, Encoder
from . import tuning
from .board import Board
from .compiled import CompiledProblem
from .conflict_finder import ConflictFinder


def match(meetings: Sequence[Meeting], earlier: Timetable) -> dict[int, Meeting]:
    """For each meeting's index, its earlier placed meeting: matched by id, else by lesson and length."""
    placed = {(m.id, m.lesson.id, m.length): m for m in earlier.placed}
    found = {
        index: placed.pop(key)
        for index, m in enumerate(meetings)
        if (key := (m.id, m.lesson.id, m.length)) in placed
    }
    spare = defaultdict(list)
    for meeting in reversed(placed.values()):
        spare[meeting.lesson.id, meeting.length].append(meeting)
    for index, meeting in enumerate(meetings):
        if index not in found and (alike := spare.get((meeting.lesson.id, meeting.length))):
            found[index] = alike.pop()
    return found


def hold(encoder: Encoder, was: dict[int, Meeting], keep: Collection[str]) -> None:
    """Allow the meetings whose earlier ids are in `keep` only their old start and room."""
    for m, meeting in was.items():
        if meeting.id in keep and meeting.start is not None:
            encoder.banned_starts[m] |= encoder.grid.every_row & ~(1 << encoder.grid.index(meeting.start))
            room = encoder.room_index.get(meeting.room)
            if room is not None and encoder.required_rooms.get(m, encoder.wished_rooms.get(m, 0)) >> room & 1:
                encoder.required_rooms[m] = 1 << room


def charge_for_moving(compiled: CompiledProblem, was: dict[int, Meeting]) -> float:
    """Make leaving its old start cost each meeting more than a wish does. Returns that price."""
    price = tuning.MOVING_PRICE * compiled.weights[-1]
    for m, meeting in was.items():
        unit = compiled.unit_of[m]
        if meeting.start is not None and unit.home is None:
            unit.home = compiled.grid.index(meeting.start)
            unit.prices = unit.prices or [0.0] * (compiled.grid.size + 1)
            if unit.starts >> unit.home & 1:
                for span in unit.choices:
                    unit.prices[span.start] += 0 if span.start == unit.home else price
            else:
                unit.home = None
    return price


def _begins(meeting: Meeting | None, encoder: Encoder) -> int:
    start = meeting.start if meeting else None
    span = encoder.grid.spans(1).get(encoder.grid.index(start)) if start else None
    return span.begins if span else 0


def lay(board: Board, conflict_finder: ConflictFinder, was: dict[int, Meeting]) -> None:
    """Put back every unit that can be where it was with no rule broken. Those with least choice go first."""
    encoder = board.compiled.encoder
    roomless = []
    units = board.units
    if not board.compiled.venues.independent:  # in order of time, a shared room's places always suffice
        units = sorted(units, key=lambda unit: min(_begins(was.get(m), encoder) for m in unit.meetings))
    for unit in sorted(units, key=lambda unit: len(unit.choices) > 1):
        starts = [encoder.grid.index(start) for m in unit.meetings if m in was and (start := was[m].start)]
        span = next((span for span in unit.choices if span.start in starts), None)
        if span is None or conflict_finder.clashes(unit)[span.start]:
            continue
        rooms = [
            encoder.room_index.get(was[n.meeting].room, NO_ROOM) if n.meeting in was else NO_ROOM
            for n in unit.needs
        ]
        usual = [(need.order, need.rooms) for need in unit.needs]
        for need, room in zip(unit.needs, rooms, strict=True):
            if same := [venue for venue in need.prices if board.room_of[venue] == room]:
                need.order = [] if room == NO_ROOM else same
                need.rooms = mask_of(need.order)
        outcome = conflict_finder.settle(unit, span, 0, 0.0)
        for need, (order, mask) in zip(unit.needs, usual, strict=True):
            need.order, need.rooms = order, mask
        if outcome and not outcome[1]:
            board.place(unit, span, outcome[2])
        elif unit.needs:
            roomless.append((unit, span))
    for unit, span in roomless:  # another room at the same time is the next smallest change
        outcome = conflict_finder.settle(unit, span, conflict_finder.clashes(unit)[span.start], 0.0)
        if outcome and not outcome[1]:
            board.place(unit, span, outcome[2])
