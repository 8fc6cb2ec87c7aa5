"""The starts that each unit may take whatever the others do, and what each of them costs."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

from ..bits import bits
from ..model import MUST
from ..rules.encoder import Encoder
from ..rules.grid import Span
from .links import PairTerm, breach_price
from .units import Unit


def offer_choices(
    encoder: Encoder,
    units: Sequence[Unit],
    own_terms: Mapping[Unit, list[PairTerm]],
    closed_rooms: Callable[[Span], int],
) -> None:
    """Set each unit's allowed starts; equal lists are shared. `own_terms` are pair rules in one unit."""
    grid = encoder.grid
    known: dict[object, list[Span]] = {}
    for unit in units:
        unit.at_start = grid.spans(unit.length)
        banned = _price_starts(encoder, unit, tuple(own_terms.get(unit, ())))
        rooms = tuple([need.rooms for need in unit.needs if need.required])
        if (key := (unit.length, banned, rooms)) not in known:
            known[key] = [
                span
                for start, span in unit.at_start.items()
                if not banned >> start & 1 and all(mask & ~closed_rooms(span) for mask in rooms)
            ]
        unit.choices = known[key]
    _clear_the_way_for_pins(units)
    indexed: dict[int, tuple[dict[int, Span], int]] = {}
    for unit in units:
        if (choices := id(unit.choices)) not in indexed:
            by_position = {span.position: span for span in unit.choices}
            indexed[choices] = by_position, sum([1 << span.start for span in unit.choices])
        unit.at_position, unit.starts = indexed[choices]


def _price_starts(encoder: Encoder, unit: Unit, terms: tuple[PairTerm, ...]) -> int:
    """Fills in the unit's prices, and returns the starts that are banned."""
    banned = 0
    priced = (
        [(start, breach_price(terms, span, span)) for start, span in unit.at_start.items()] if terms else []
    )
    for m in unit.meetings:
        banned |= encoder.banned_starts[m]
        priced += encoder.start_prices.get(m, {}).items()
    for start, price in priced:
        if price == MUST:
            banned |= 1 << start
        elif price:
            unit.prices = unit.prices or [0.0] * (encoder.grid.size + 1)
            unit.prices[start] += price
    return banned


def _clear_the_way_for_pins(units: Sequence[Unit]) -> None:
    """Remove the starts that conflict with a unit that has only one possible start."""
    pinned = [unit for unit in units if len(unit.choices) == 1]
    while pinned:
        taken: dict[Unit, int] = defaultdict(int)
        ruled_out: dict[Unit, int] = defaultdict(int)
        for unit in pinned:
            span = unit.choices[0]
            for index in reversed(bits(unit.neighbours)):
                taken[units[index]] |= span.during
            for other, _ in unit.links:
                ruled_out[other] |= sum([bans[span.start] for back, bans in other.links if back is unit])
        pinned = []
        for other in {**taken, **ruled_out}:
            busy, starts = taken.get(other, 0), ruled_out.get(other, 0)
            left = [span for span in other.choices if not span.during & busy and not starts >> span.start & 1]
            # With nothing left the pins contradict each other; the search then places what it can.
            if left and len(left) < len(other.choices):
                other.choices = left
                if len(left) == 1:
                    pinned.append(other)
