"""Starting from an earlier timetable: where each meeting was, and the cost of moving it."""

from collections import defaultdict
from collections.abc import Collection, Sequence

from ..model import Meeting, Timetable
from ..rules.encoder import NO_ROOM, Encoder
from ..rules.grid import Grid, Span
from . import tuning
from .compiled import CompiledProblem
from .ejection_chain import EjectionChain
from .units import Unit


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


def _where_it_was(unit: Unit, was: dict[int, Meeting], grid: Grid) -> Span | None:
    """The start that puts one of the unit's meetings back where it was, if it may take that."""
    for piece in unit.pieces:
        start = was[piece.meeting].start if piece.meeting in was else None
        own = grid.spans(piece.length).get(grid.index(start)) if start else None
        if (
            own
            and own.position >= piece.offset
            and (span := unit.domain.at_position[own.position - piece.offset])
        ):
            return span
    return None


def charge_for_moving(compiled: CompiledProblem, was: dict[int, Meeting]) -> int:
    """Make leaving its old start cost each unit more than a wish does. Returns that price."""
    price = compiled.cost(tuning.MOVING_PRICE * compiled.weights[-1])
    # Units share lists, and lists share numbers, or a large school would need millions of them.
    dearer: dict[int, tuple[list[int], list[int], dict[int, list[int]]]] = {}
    for unit in compiled.units if was else ():
        if span := _where_it_was(unit, was, compiled.grid):
            if id(unit.prices) not in dearer:
                dearer[id(unit.prices)] = unit.prices, [own + price for own in unit.prices], {}
            plain, away, by_home = dearer[id(unit.prices)]
            home = unit.home = span.start
            if home not in by_home:
                by_home[home] = [*away[:home], plain[home], *away[home + 1 :]]
            unit.prices = by_home[home]
    return price


def lay(compiled: CompiledProblem, chain: EjectionChain, was: dict[int, Meeting]) -> None:
    """Put back every unit that can be where it was with no rule broken. Those with least choice go first."""
    places = [(unit, span) for unit in compiled.units if (span := _where_it_was(unit, was, compiled.grid))]
    # In order of time, a shared room's places always suffice.
    places.sort(key=lambda place: (len(place[0].domain.choices) > 1, place[1].begins))
    roomless = []
    for unit, span in places:
        usual = [piece.options for piece in unit.roomed]
        for piece in unit.roomed:
            name = was[piece.meeting].room if piece.meeting in was else ""
            room = compiled.encoder.room_index.get(name, NO_ROOM)
            piece.options = [option for option in piece.options if option.room == room] or piece.options
        if not chain.place_if_free(unit, span) and unit.roomed:
            roomless.append((unit, span))
        for piece, options in zip(unit.roomed, usual, strict=True):
            piece.options = options
    for unit, span in roomless:  # another room at the same time is the next smallest change
        chain.place_if_free(unit, span)
