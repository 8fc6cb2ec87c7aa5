"""Cuts and joins the meetings of open lessons on the board, by exchanging them for spare ones."""

from .board import Board
from .units import RoomChoice, Unit, Variant


def retire(board: Board, unit: Unit) -> None:
    board.lift(unit)
    board.activate(unit, False)


def _enlist(board: Board, variant: Variant, position: int, length: int, option: RoomChoice) -> Unit | None:
    """Places a spare meeting in periods that its lesson has just left. None if it cannot be there."""
    unit = variant.spare(length)
    if unit is None or (span := unit.domain.at_position[position]) is None or not option.is_free(span):
        return None
    board.activate(unit, True)
    unit.pieces[0].option = option
    board.place(unit, span)
    return unit


def cut(board: Board, unit: Unit, first: int, end: int) -> Unit | None:
    """Cuts off what lies outside these positions, if its lesson allows. Returns what is left inside.

    None means that the board is left with a hole, and must be undone.
    """
    variant, begins, option = unit.variant, unit.span.position, unit.pieces[0].option
    ends = begins + unit.length
    first, end = max(first, begins), min(end, ends)
    if variant is None or not variant.lesson.can_recut or not 0 < end - first < unit.length:
        return unit
    retire(board, unit)
    if begins < first and not _enlist(board, variant, begins, first - begins, option):
        return None
    if end < ends and not _enlist(board, variant, end, ends - end, option):
        return None
    return _enlist(board, variant, first, end - first, option)


def join_neighbours(board: Board, unit: Unit) -> bool:
    """Joins a meeting to any of its lesson that it touches. False if the board must be undone."""
    variant = unit.variant
    if variant is None or not variant.lesson.can_recut or not unit.placed:
        return True
    for other in variant.units:
        if other.placed and other is not unit and other.span.day == unit.span.day:
            first, length = min(unit.span.position, other.span.position), unit.length + other.length
            end = max(unit.span.position + unit.length, other.span.position + other.length)
            if end - first == length and (spare := variant.spare(length)) and spare.domain.at_position[first]:
                retire(board, unit)
                retire(board, other)
                joined = _enlist(board, variant, first, length, other.pieces[0].option)
                return joined is not None and join_neighbours(board, joined)
    return True
