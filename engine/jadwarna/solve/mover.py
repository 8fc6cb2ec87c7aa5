"""Puts units into free places and rooms of a complete timetable. After a False the board must be undone."""

from ..rules.encoder import NO_ROOM
from ..rules.grid import Span
from ..wasm import Stack
from . import tuning
from .board import Board
from .dice import Dice
from .units import Piece, RoomChoice, Unit


class Mover:
    board: Board
    dice: Dice
    displaced: Stack[Unit]
    visit: int
    familiar: list[int]  # by room, counted from NO_ROOM: the visit in which it was last met

    def __init__(self, board: Board, dice: Dice, rooms: int) -> None:
        self.board, self.dice = board, dice
        self.displaced, self.visit, self.familiar = [], 0, [0] * (rooms + 1)

    def shift(self, units: Stack[Unit], keep_rooms: bool) -> bool:
        """Moves each unit to its `target`."""
        for unit in units:
            self.board.lift(unit)
        for unit in units:  # noqa: SIM110
            if not self.put(unit, unit.target, keep_rooms):
                return False
        return True

    def put(self, unit: Unit, span: Span, keep_rooms: bool) -> bool:
        """Places a unit, unless its people are busy or it finds no room."""
        for piece in unit.pieces:
            for resource in piece.resources:
                if resource.busy[span.day] & piece.at[span.start].moment_row:
                    return False
        fits = True
        for piece in unit.roomed:
            own, option = piece.at[span.start], piece.option
            if not (option.is_free(own) and option.is_open(own)) or (option.price and not keep_rooms):
                fits = fits and self._find_a_room(piece, own)
            for claim in piece.option.claims:
                claim.pencilled |= own.moment_row
        for piece in unit.roomed:
            for claim in piece.option.claims:
                claim.pencilled = 0
        if fits:
            self.board.place(unit, span)
        return fits

    def _find_a_room(self, piece: Piece, span: Span) -> bool:
        """Chooses the cheapest free room. One used by a meeting under the same room rule gets a discount."""
        self.visit += 1
        discount = 0
        for watcher in piece.watchers:
            if watcher.rooms:
                discount = max(discount, watcher.weight or 1)
                for member in watcher.members:
                    if member is not piece and member.unit.active and member.room != NO_ROOM:
                        self.familiar[member.room - NO_ROOM] = self.visit
        best: RoomChoice | None = None
        least = 0
        for option in piece.options:
            if best and option.price - discount >= least:
                break
            price = option.price - discount * (self.familiar[option.room - NO_ROOM] == self.visit)
            if (not best or price < least) and option.is_free(span) and option.is_open(span):
                best, least = option, price
        piece.option = best or piece.option
        return best is not None

    def change_room(self, unit: Unit, tolerance: int) -> bool:
        """Sends one meeting, or all that a room rule ties to it, to another room, by exchange if need be."""
        dice = self.dice
        piece = unit.roomed[dice.below(len(unit.roomed))]
        count = len(piece.options)
        venue = piece.options[min(dice.below(count), dice.below(count))].venue
        fellows, hope = unit.pieces, 0
        for watcher in piece.watchers:
            if watcher.rooms and watcher.weight:
                fellows, hope = watcher.members, hope + watcher.cost_on(piece.span.day).cost
        if fellows is not unit.pieces and dice.chance(tuning.JOINING_ROOM):
            venue = fellows[dice.below(len(fellows))].option.venue
        option = piece.option_for(venue)
        if option is None or option.price - piece.option.price > tolerance + hope:
            return False
        if fellows is unit.pieces or not dice.chance(tuning.ALL_TO_ROOM):
            return option is not piece.option and self._send(piece, option)
        for fellow in fellows:
            option = fellow.option_for(venue)
            if fellow.placed and option and option is not fellow.option and not self._send(fellow, option):
                return False
        return True

    def _send(self, piece: Piece, option: RoomChoice) -> bool:
        board, displaced, left = self.board, self.displaced, piece.option.venue
        board.lift(piece.unit)
        piece.option = option
        displaced.clear()
        displaced.append(piece.unit)
        for claim in option.claims:
            for moment in piece.span.moments:
                if other := claim.holder[moment]:
                    board.lift(other)
                    displaced.append(other)
                    for each in other.roomed:
                        if each.option.room == option.room:
                            each.option = each.option_for(left) or each.option
        for unit in displaced:  # noqa: SIM110
            if not self.put(unit, unit.span, True):
                return False
        return True
