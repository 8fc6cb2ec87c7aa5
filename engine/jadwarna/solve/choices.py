"""The starts that each unit may take whatever the others do, and what each of them costs."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

from ..bits import mask_of
from ..model import MUST
from ..rules.encoder import Encoder, Pair
from ..rules.grid import Grid, Span
from .units import Domain, Piece, Resource, Unit


def domain_of(choices: list[Span], grid: Grid) -> Domain:
    at_position: list[Span | None] = [None] * grid.size
    for span in choices:
        at_position[span.position] = span
    return Domain(choices, grid.rows(mask_of([span.start for span in choices])), at_position)


def offer_choices(
    encoder: Encoder, units: Sequence[Unit], inner: Mapping[Unit, list[Pair]], cost: Callable[[float], int]
) -> None:
    """Sets each unit's domain and prices; equal ones are shared. `inner` has the pair rules within a unit."""
    grid = encoder.grid
    known: dict[object, list[Span]] = {}
    price_lists: dict[object, list[int]] = {}
    choices = {}
    for unit in units:
        banned, prices = _judge_starts(encoder, unit, inner.get(unit, ()))
        if prices:
            if (priced := tuple(prices.items())) not in price_lists:
                price_lists[priced] = [cost(prices.get(start, 0)) for start in range(grid.size)]
            unit.prices = price_lists[priced]
        if (
            key := (unit.length, banned, *[(id(piece.options), id(piece.at)) for piece in unit.pieces])
        ) not in known:
            known[key] = [
                span
                for start, span in grid.spans(unit.length).items()
                if not banned >> start & 1
                if all(any(o.is_open(piece.at[start]) for o in piece.options) for piece in unit.pieces)
            ]
        choices[unit] = known[key]
    _clear_the_way_for_pins(choices)

    domains: dict[object, Domain] = {}
    own_choices: dict[object, list[Span]] = {}
    for unit, spans in choices.items():
        if id(spans) not in domains:
            domains[id(spans)] = domains.setdefault(tuple(spans), domain_of(spans, grid))
        unit.domain = domains[id(spans)]
        for piece in unit.pieces:
            if (own := (unit.domain, id(piece.at))) not in own_choices:
                own_choices[own] = [piece.at[span.start] for span in spans]
            piece.choices = own_choices[own]


def _judge_starts(encoder: Encoder, unit: Unit, inner: Sequence[Pair]) -> tuple[int, Mapping[int, float]]:
    """The starts that are banned, and the prices of others."""
    if len(unit.pieces) == 1 and not inner:
        m = unit.pieces[0].meeting
        return encoder.banned_starts[m], encoder.start_prices.get(m, {})
    piece_of = {piece.meeting: piece for piece in unit.pieces}
    prices: dict[int, float] = defaultdict(float)
    for start in encoder.grid.spans(unit.length):
        for m, piece in piece_of.items():
            own = piece.at[start].start
            if (
                price := MUST
                if encoder.banned_starts[m] >> own & 1
                else encoder.start_prices.get(m, {}).get(own)
            ):
                prices[start] += price
        for first, second, test, value, weight in inner:
            if size := test(piece_of[first].at[start], piece_of[second].at[start], value):
                prices[start] += weight * size
    banned = mask_of([start for start, price in prices.items() if price == MUST])
    return banned, {start: price for start, price in prices.items() if price != MUST}


def _clear_the_way_for_pins(choices: dict[Unit, list[Span]]) -> None:
    """Removes the starts that conflict with a unit that has only one possible start."""
    pinned = [unit for unit, spans in choices.items() if len(spans) == 1 and not unit.variant]
    users: dict[Resource, list[Piece]] = defaultdict(list)
    for unit in choices if pinned else ():
        for piece in unit.pieces:
            for resource in piece.resources:
                users[resource].append(piece)
    while pinned:
        held: dict[Resource, int] = defaultdict(int)
        for unit in pinned:
            for piece in unit.pieces:
                for resource in piece.resources:
                    held[resource] |= piece.at[choices[unit][0].start].during
        taken: dict[Piece, int] = defaultdict(int)
        for resource, moments in held.items():
            for piece in users[resource]:
                taken[piece] |= moments
        for unit in pinned:
            taken.update(
                {link.other: taken[link.other] for piece in unit.pieces for link in piece.links if link.hard}
            )
        pinned = []
        for piece, busy in taken.items():
            if len(spans := choices[piece.unit]) > 1:
                left = [span for span in spans if not piece.at[span.start].during & busy]
                for link in piece.links:
                    other = link.other
                    if link.hard and len(theirs := choices[other.unit]) == 1 and not other.unit.variant:
                        left = [
                            span for span in left if not link.table.breaks(span, other.at[theirs[0].start])
                        ]
                # With nothing left the pins contradict each other; the search then places what it can.
                if left and len(left) < len(spans):
                    choices[piece.unit] = left
                    pinned += [piece.unit] * (len(left) == 1 and not piece.unit.variant)
