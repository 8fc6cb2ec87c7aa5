"""Make a move on a complete timetable, and undo it if it breaks a hard rule or costs too much."""

from math import fsum, inf
from random import Random

from ..bits import bits
from ..rules.encoder import NO_ROOM
from ..rules.grid import Span
from . import tuning
from .board import Board, Place
from .kempe import Chain
from .ledger import Ledger
from .units import Need, Unit


class Mover:
    def __init__(self, board: Board, ledger: Ledger, random: Random) -> None:
        self.board = board
        self.ledger = ledger
        self.random = random.random

    def shift(self, chain: Chain, tolerance: float, *, keep_rooms: bool) -> bool:
        board = self.board
        before = {unit: (unit.span, board.rooms_of(unit)) for unit, _ in chain}
        for unit, _ in chain:
            board.lift(unit)
        for unit, span in chain:
            rooms = self._seat(unit, span, before[unit][1], keep_rooms) if unit.needs else []
            if rooms is None:
                board.put_back(before)
                return False
            board.place(unit, span, rooms)
        return self.conclude(before, tolerance)

    def change_room(self, unit: Unit, tolerance: float) -> bool:
        """Send one meeting, or all that a room rule ties to it, to another room, by exchange if need be."""
        board, random = self.board, self.random
        need = unit.needs[int(random() * len(unit.needs))]
        if not need.order:
            return False
        kin = [member for watcher in unit.soft_watchers if watcher.rooms for member in watcher.members]
        room = need.order[int(random() ** 2 * len(need.order))]
        movers = [(unit, need.meeting)]
        if kin:
            if random() < tuning.JOINING_ROOM:
                room = board.room[kin[int(random() * len(kin))][1]]
            if random() < tuning.ALL_TO_ROOM:
                movers = kin
        if room == NO_ROOM:
            return False

        rooms: dict[int, int] = {}
        touched: dict[Unit, None] = {}
        for mover, m in movers:
            left = board.room[m]
            if left != room and mover.span:
                rooms[m], touched[mover] = room, None
                there = 0
                for slot in mover.span.moments:
                    there |= board.holder[slot][room]
                for index in reversed(bits(there)):
                    other = board.units[index]
                    touched[other] = None
                    rooms.update({each: left for each in other.meetings if board.room[each] == room})
        return bool(rooms) and self._reseat(list(touched), rooms, tolerance)

    def _reseat(self, units: list[Unit], rooms: dict[int, int], tolerance: float) -> bool:
        board, gain = self.board, 0.0
        for unit in units:
            for need in unit.needs:
                now = board.room[need.meeting]
                gain += need.prices[now] - need.prices.get(rooms.get(need.meeting, now), inf)
            gain += fsum([fsum(watcher.costs) for watcher in unit.soft_watchers if watcher.rooms])
        if -gain > tolerance:
            return False
        before = {unit: (unit.span, board.rooms_of(unit)) for unit in units}
        for unit in units:
            board.lift(unit)
        for unit, (span, old) in before.items():
            assert span is not None
            new = [rooms.get(need.meeting, room) for need, room in zip(unit.needs, old, strict=True)]
            taken = board.taken_during(span)
            for room in new:
                if room != NO_ROOM:
                    if taken >> room & 1:
                        board.put_back(before)
                        return False
                    taken |= self.board.excludes[room]
            board.place(unit, span, new)
        return self.conclude(before, tolerance)

    def conclude(self, before: dict[Unit, Place], tolerance: float) -> bool:
        board = self.board
        bill = self.ledger.bill(before)
        if bill.delta > tolerance or any(
            watcher.breach(board.spots(watcher, unit.span.day))
            for unit in before
            if unit.span
            for watcher in unit.hard_watchers
        ):
            board.put_back(before)
            return False
        self.ledger.pay(bill)
        return True

    def _seat(self, unit: Unit, span: Span, had: list[int], keep: bool) -> list[int] | None:
        taken, rooms = self.board.taken_during(span), []
        for need, room in zip(unit.needs, had, strict=True):
            if room == NO_ROOM or taken >> room & 1 or (need.prices[room] and not keep):
                room = self._free_room(unit, need, taken)
            if room != NO_ROOM:
                taken |= self.board.excludes[room]
            elif need.required:
                return None
            rooms.append(room)
        return rooms

    def _free_room(self, unit: Unit, need: Need, taken: int) -> int:
        """The cheapest free room. One used by a meeting under the same soft room rule gets a discount."""
        free = need.rooms & ~taken
        if not free:
            return NO_ROOM
        best = next(room for room in need.order if free >> room & 1)
        least = need.prices[best]
        for watcher in unit.soft_watchers:
            if watcher.rooms:
                for _, m in watcher.members:
                    room = self.board.room[m]
                    if room != NO_ROOM and free >> room & 1 and need.prices[room] - watcher.weight < least:
                        best, least = room, need.prices[room] - watcher.weight
        return best
