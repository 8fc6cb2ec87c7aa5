"""Kempe chains: move a unit, send what it hits back the other way, and so on until nothing clashes.

In a full week no slot is free, so these are the only small moves there are. A plain move and a swap
are chains of one and two. Meetings differ in length, so a chain shifts by teaching periods, and
the window that it exchanges grows until it ends between meetings.
"""

from math import inf

from ..rules.encoder import NO_ROOM
from ..rules.grid import Span
from . import tuning
from .board import Board
from .tracks import Track
from .units import Unit

Chain = list[tuple[Unit, Span]]


def find_chain(board: Board, unit: Unit, target: Span, *, keep_rooms: bool, slide: bool) -> Chain | None:
    """The Kempe chain that moves a unit to `target`, or None. `slide` swaps unequal-length neighbours."""
    home = unit.span
    assert home is not None
    at, units = board.at, board.units
    out = target.position - home.position
    back = -out if not slide else -unit.length if out > 0 else unit.length
    chain, outward, moving = [(unit, target)], [True], {unit}
    for n, (mover, span) in enumerate(chain):
        hit = at[span.start]
        for slot in span.other_moments:
            hit |= at[slot]
        hit &= mover.neighbours
        if keep_rooms:
            for need in mover.needs:
                if (room := board.room[need.meeting]) != NO_ROOM:
                    for slot in span.moments:
                        hit |= board.holder[slot][room]
        if n > tuning.LONGEST_CHAIN:
            return None
        shift, day = (back, home.day) if outward[n] else (out, target.day)
        while hit:
            other = units[hit.bit_length() - 1]
            hit ^= other.bit
            if other not in moving and other.span:
                moved = other.at_position.get(other.span.position + shift)
                if moved is None or moved.day != day:
                    return None
                chain.append((other, moved))
                outward.append(not outward[n])
                moving.add(other)
    # The two directions may run into each other. So may any two movers under different bell schedules.
    uneven = board.compiled.grid.overlapping
    if home.day == target.day or uneven:
        for (mover, span), goes_out in zip(chain, outward, strict=True):
            for other, moved in chain if goes_out or uneven else ():
                if span.during & moved.during and mover.neighbours & other.bit:
                    return None
    return chain


def price_chain(board: Board, chain: Chain) -> float:
    """The change in cost, rooms and watches aside, without touching the board. Infinite if forbidden."""
    flips: dict[Track, int] = {}
    for unit, span in chain:
        assert unit.span is not None
        flip = unit.span.mask ^ span.mask
        for track in unit.tracks:
            own = (1 << unit.start) ^ (1 << span.start) if track.starts_only else flip
            flips[track] = flips[track] ^ own if track in flips else own

    first, target = chain[0]
    assert first.span is not None
    delta, width = 0.0, board.width
    one, other = first.span.day, target.day
    whole_day, to_one, to_other = (1 << width) - 1, one * width, other * width
    for track, flip in flips.items():
        if flip:
            rows, table = track.rows, track.tables[one]
            total = track.total + table[rows[one] ^ flip >> to_one & whole_day] - table[rows[one]]
            if other != one:
                table = track.tables[other]
                total += table[rows[other] ^ flip >> to_other & whole_day] - table[rows[other]]
            if total & track.guards:
                return inf
            delta += track.prices[total >> track.soft_shift] - track.cost

    for unit, span in chain:
        old, new = unit.start, span.start
        if unit.prices:
            delta += unit.prices[new] - unit.prices[old]
        for linked, prices in unit.soft_links:
            by_start = prices[linked.start]
            delta += by_start[new] - by_start[old]
        unit.start = new
    for unit, span in chain:
        for linked, bans in unit.links:
            if bans[linked.start] >> span.start & 1:
                delta = inf
    for unit, _ in chain:
        assert unit.span is not None
        unit.start = unit.span.start
    return delta
