"""Gives each meeting the rooms that it may take, the best first."""

from collections import defaultdict
from collections.abc import Callable, Sequence

from ..bits import bits
from ..model import MUST
from ..rules.encoder import NO_ROOM, Encoder
from .conflict_graph import new_resource
from .units import Piece, RoomChoice
from .venues import Claim, Venues

Offers = tuple[
    tuple[int, float], ...
]  # venues and their prices; NO_ROOM is one if the meeting can do without


def offer_rooms(encoder: Encoder, pieces: Sequence[Piece], cost: Callable[[float], int]) -> list[list[int]]:
    """Sets the pieces' options. Returns the sets of meetings that have one room, which no others may take."""
    venues = Venues(encoder)
    offers = {
        m: _offers(encoder, venues, m) for m in sorted({*encoder.required_rooms, *encoder.wished_rooms})
    }
    claimed = {
        offered: dict.fromkeys([claim for venue, _ in offered for claim in venues.claims[venue]])
        for offered in dict.fromkeys(offers.values())
    }
    periods: dict[Offers, int] = defaultdict(int)
    for m, offered in offers.items():
        piece = pieces[m]
        periods[offered] += piece.length
        beside = (offers.get(other.meeting, ()) for other in piece.unit.pieces if other is not piece)
        contested = any(claimed.get(theirs, {}).keys() & claimed[offered].keys() for theirs in beside)
        piece.has_room_to_find = len(offered) > 1 or contested
    demand: dict[int, float] = defaultdict(float)
    for offered, total in periods.items():
        for venue, _ in offered:
            demand[venues.room_of[venue]] += total / len(offered)

    sought = dict.fromkeys([offers[m] for m in offers if pieces[m].has_room_to_find])
    resources = {
        claim: new_resource(encoder.grid)
        for claim in dict.fromkeys(c for each in sought for c in claimed[each])
    }

    def rank(offer: tuple[int, float]) -> tuple[object, ...]:
        room = venues.room_of[offer[0]]
        seats = room != NO_ROOM and encoder.rooms[room].capacity
        return offer[1], room == NO_ROOM, demand[room], seats or 0, offer[0]

    def options(offered: Offers, to_find: bool) -> list[RoomChoice]:
        return [
            RoomChoice(
                venue,
                venues.room_of[venue],
                cost(price),
                [resources[claim] for claim in venues.claims[venue]] if to_find else [],
                venues.closed[venue],
                encoder.campuses[venues.room_of[venue] - NO_ROOM],
                n,
            )
            for n, (venue, price) in enumerate(sorted(offered, key=rank))
        ]

    known: dict[tuple[Offers, bool], list[RoomChoice]] = {}
    in_one_room: dict[Claim, list[int]] = defaultdict(list)
    for m, offered in offers.items():
        piece = pieces[m]
        if (key := (offered, piece.has_room_to_find)) not in known:
            known[key] = options(*key)
        piece.offer(known[key])
        if piece.has_room_to_find:
            piece.unit.roomed.append(piece)
            piece.unit.roomed.sort(key=lambda each: (each.option_for(NO_ROOM) is not None, len(each.options)))
        for claim in () if piece.has_room_to_find else claimed[offered]:
            if claim in resources:
                piece.resources.append(resources[claim])
            else:
                in_one_room[claim].append(m)
    return list(in_one_room.values())


def _offers(encoder: Encoder, venues: Venues, m: int) -> Offers:
    required, students = m in encoder.required_rooms, encoder.meetings[m].lesson.students
    allowed = bits(encoder.required_rooms[m] if required else encoder.wished_rooms[m])
    found = [
        venue for room in allowed if encoder.rooms[room].seats >= students for venue in venues.of(room, m)
    ]
    prices = dict.fromkeys(found if required else [*found, NO_ROOM], 0.0)
    for price in encoder.room_prices.get(m, ()):
        prices = {venue: so_far + price(venues.room_of[venue]) for venue, so_far in prices.items()}
    return tuple([offer for offer in prices.items() if offer[1] != MUST])
