"""Quick questions about free places, answered from each person's busy periods. The answers are hints only."""

from ..rules.grid import Span
from .board import Board
from .units import Unit


def open_starts(board: Board, unit: Unit) -> list[Span]:
    """The spans where an unplaced unit's people are all free and no hard pair rule is broken."""
    busy, blocked = board.busy, 0
    for clique in unit.cliques:
        blocked |= busy[clique]
    free = unit.starts & ~blocked
    if not free:
        return []
    for other, bans in unit.links:
        free &= ~bans[other.start]
    return (
        [span for span in unit.choices if free >> span.start & 1 and not span.during & blocked]
        if free
        else []
    )


def can_step_aside(board: Board, unit: Unit, rival: Unit, taken: Span) -> bool:
    """Whether a placed unit would find a free place if the rival took this one."""
    busy, blocked, home = board.busy, 0, unit.span
    assert home is not None
    for clique in unit.cliques:
        blocked |= busy[clique]
    blocked = blocked & ~home.during | taken.during
    free = unit.starts & ~blocked
    if not free:
        return False
    for other, bans in unit.links:
        free &= ~bans[taken.start if other is rival else other.start]
    while free:
        start = free.bit_length() - 1
        free ^= 1 << start
        span = unit.at_start[start]
        if not span.during & blocked and _days_allow(unit, home, span, rival):
            if not unit.needs:
                return True
            used = board.taken_during(span)
            if all(need.rooms & ~used or not need.required for need in unit.needs):
                return True
    return False


def _days_allow(unit: Unit, home: Span, span: Span, rival: Unit) -> bool:
    for track in unit.hard_tracks:
        rows, tables = track.rows, track.tables
        row, table = rows[span.day], tables[span.day]
        own = 1 << span.first if track.starts_only else span.row
        if track.members & rival.bit:  # the rival will about fill the place that is left
            total = track.total + table[row | own] - table[row]
        elif span.day == home.day:
            total = track.total + table[row & ~home.row | own] - table[row]
        else:
            total = track.total + table[row | own] - table[row]
            row, table = rows[home.day], tables[home.day]
            total += table[row & ~home.row] - table[row]
        if total & track.guards:
            return False
    return True
