"""Quick questions about free places, answered from the resources' busy periods. The answers are hints."""

from ..bits import lowest
from ..rules.grid import Span
from .board import Board
from .units import Piece, Unit


def open_starts(board: Board, unit: Unit, day: int, taken: int) -> int:
    """The starts of a day at which a unit's people are free of others, and no pair rule binds against it.

    The moments in `taken` count as busy too.
    """
    free = unit.domain.starts[day]
    for piece in unit.pieces:
        blocked = 0
        for resource in piece.resources:
            blocked |= resource.busy[day]
        if unit.placed and unit.span.day == day:
            blocked &= ~unit.span.moment_row
        blocked |= taken
        if not piece.offset:
            free &= ~blocked
        for link in piece.links:
            if free and link.binding and link.other.placed:
                free &= ~link.table.banned(day, link.other.span)
        left = free
        while left:
            if piece.at[day * board.width + lowest(left)].moment_row & blocked:
                free ^= left & -left
            left &= left - 1
        if not free:
            break
    return free


def can_step_aside(board: Board, unit: Unit, rival: Unit, taken: Span) -> bool:
    """Whether a placed unit would find a free place if a pencilled rival took this one."""
    for day in range(board.days):
        free = open_starts(board, unit, day, taken.moment_row if day == taken.day else 0)
        while free:
            start, fits = day * board.width + lowest(free), True
            free &= free - 1
            for piece in unit.pieces:
                fits = fits and _days_allow(piece, piece.at[start], rival)
            for piece in unit.roomed:
                fits = fits and _has_a_room(piece, piece.at[start])
            if fits:
                return True
    return False


def _has_a_room(piece: Piece, span: Span) -> bool:
    for option in piece.options:  # noqa: SIM110
        if option.is_free(span):
            return True
    return False


def _days_allow(piece: Piece, span: Span, rival: Unit) -> bool:
    for track in piece.tracks:
        if track.guards:
            new, old, vacated = track.days[span.day], track.days[piece.span.day], track.bits(piece.span)
            for shared in rival.pieces[0].tracks:
                if shared is track:  # the rival will about fill the place that is left
                    vacated = 0
            if new is old:
                hard = track.hard + new.table.hard(new.row & ~vacated | track.bits(span)) - new.hard
            else:
                hard = track.hard + new.table.hard(new.row | track.bits(span)) - new.hard
                hard += old.table.hard(old.row & ~vacated) - old.hard
            if hard & track.guards:
                return False
    return True
