"""Completes a placement for the repair: minds the hard watchers, and finds each meeting a room."""

from ..rules.encoder import NO_ROOM
from ..rules.grid import Span
from ..wasm import Stack
from . import tuning
from .conflict_finder import ConflictFinder
from .heap import pop_least, push
from .units import Piece, RoomChoice, Unit

_RANKS = 1 << 20


class Usher:
    finder: ConflictFinder
    offers: Stack[int]
    best: Stack[Unit]  # what the best room so far evicts
    visit: int
    at_random: bool  # under a hard rule about rooms, it draws one, and evicts those that are elsewhere
    # By room and by campus, counted from NO_ROOM: the visit in which it was last met.
    familiar: list[int]
    tried: list[int]

    def __init__(self, finder: ConflictFinder, rooms: int) -> None:
        self.finder = finder
        self.offers, self.best, self.visit, self.at_random = [], [], 0, False
        self.familiar, self.tried = [0] * (rooms + 1), [0] * (rooms + 1)

    def settle(self, unit: Unit, span: Span, bound: int) -> bool:
        """After `finder.begin`, evicts what day rules, watchers and rooms demand, and chooses the rooms.

        False if the price cannot stay under `bound`.
        """
        finder = self.finder
        unit.pencil_in(span)
        fits = finder.price < bound and finder.mind_days(unit, span.day, bound)
        for piece in unit.pieces:
            for watcher in piece.watchers:
                if fits and not watcher.weight and not (watcher.rooms and piece.has_room_to_find):
                    fits = finder.appease(watcher, unit, span.day, bound)
        for piece in unit.roomed:
            if fits := fits and self._seat(piece, bound):
                piece.room = piece.option.room
                for claim in piece.option.claims:
                    claim.pencilled |= piece.span.moment_row
        for piece in unit.roomed:
            for claim in piece.option.claims:
                claim.pencilled = 0
        unit.rub_out()
        return fits and finder.price < bound

    def _seat(self, piece: Piece, bound: int) -> bool:
        """Chooses the room that is cheapest to empty."""
        finder, span = self.finder, piece.span
        watched, by_campus = False, True
        self.visit += 1
        for watcher in piece.watchers:
            if watcher.rooms and not watcher.weight:
                watched, by_campus = True, by_campus and watcher.by_campus
                for member in watcher.members:
                    if member.placed and not watcher.by_campus:
                        self.familiar[member.room - NO_ROOM] = self.visit
        for option in piece.options:
            if not watched and option.is_free(span) and option.is_open(span):
                piece.option = option
                return True
        count, price = len(finder.evicted), finder.price
        self.offers.clear()
        drawn = finder.dice.below(len(piece.options)) if watched and self.at_random else -1
        for n in range(len(piece.options)):
            if (option := piece.options[n]).is_open(span) and (drawn < 0 or n == drawn):
                finder.evict_from(option.claims, span)
                weight = (
                    finder.price
                    - price
                    + (finder.dice.below(tuning.TIE_BREAK) if finder.price > price else 0)
                )
                # Rules about rooms are mostly kept by going where the others already are.
                weight += tuning.WEIGHT * (
                    not by_campus and self.familiar[option.room - NO_ROOM] != self.visit
                )
                if finder.price < bound:
                    push(self.offers, weight * _RANKS + n)
                finder.reprieve(count)
        return self._take_the_best(piece, by_campus, bound, tuning.ROOMS_TRIED if watched else 1)

    def _take_the_best(self, piece: Piece, by_campus: bool, bound: int, tries: int) -> bool:
        finder, best = self.finder, self.best
        count, price, found = len(finder.evicted), finder.price, False
        while self.offers and tries and price < bound:
            option = piece.options[pop_least(self.offers) & _RANKS - 1]
            alike = option.campus if by_campus else option.room - NO_ROOM
            if self.tried[alike] == self.visit:
                continue
            self.tried[alike] = self.visit
            tries -= 1
            if self._enter(piece, option, bound):
                piece.option, bound, found = option, finder.price, True
                best.clear()
                for n in range(count, len(finder.evicted)):
                    best.append(finder.evicted[n])
            finder.reprieve(count)
        while found and best:
            finder.evict(best.pop())
        return found

    def _enter(self, piece: Piece, option: RoomChoice, bound: int) -> bool:
        finder = self.finder
        piece.room = option.room
        finder.evict_from(option.claims, piece.span)
        fits = finder.price < bound
        for watcher in piece.watchers:
            if fits and watcher.rooms and not watcher.weight:
                fits = finder.appease(watcher, piece.unit, piece.span.day, bound)
        return fits
