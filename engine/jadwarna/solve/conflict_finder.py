"""Finds the lowest-weight units to evict so that a unit can take a slot and break no hard rule."""

from functools import cache
from math import inf
from random import Random

from ..bits import bits
from ..rules.encoder import NO_ROOM, Spot
from ..rules.grid import Span
from . import tuning
from .board import Board
from .tracks import Removal, Track
from .units import Need, Unit, Watcher

Outcome = tuple[float, int, list[int]]  # the price, the units evicted, the rooms taken


class ConflictFinder:
    def __init__(self, board: Board, random: Random) -> None:
        self.board = board
        self.units = board.units
        self.random = random
        self.overlapping = board.compiled.grid.overlapping
        self.positions = cache(bits)
        self.weights = [1.0] * len(board.units)  # the price of evicting each unit
        self.bit = [unit.bit for unit in board.units]

    def weigh(self, units: int) -> float:
        weights, bit, total = self.weights, self.bit, 0.0
        while units:
            top = units.bit_length() - 1
            total += weights[top]
            units ^= bit[top]
        return total

    def clashes(self, unit: Unit) -> list[int]:
        """By start, the units that share a person or a room with this one there, or break a pair rule."""
        neighbours = unit.neighbours
        found = [there & neighbours for there in self.board.at]
        if unit.length > 1 or self.overlapping:
            at = found[:]
            for span in unit.choices:
                start = span.start
                for slot in span.other_moments:
                    found[start] |= at[slot]
        for other, bans in unit.links:
            bit = other.bit
            for start in self.positions(bans[other.start]):
                found[start] |= bit
        return found

    def settle(
        self, unit: Unit, span: Span, evicted: int, price: float, bound: float = inf
    ) -> Outcome | None:
        """Add to `evicted` what day rules, watches and rooms demand. None if it cannot stay under `bound`."""
        day = span.day
        for track in unit.hard_tracks:
            before = track.rows[day]
            own = 1 << span.first if track.starts_only else span.row
            table = track.tables[day]
            # Evictions only ever help, so they are looked at only if the day fails without them.
            if (track.total + table[before | own] - table[before]) & track.guards:
                more = self._make_room(track, day, own, evicted, bound - price)
                if more is None:
                    return None
                if more:
                    evicted |= more
                    price += self.weigh(more)
        for watcher in unit.hard_watchers:
            if not watcher.rooms:
                more = self._appease(watcher, unit, span, {}, evicted)
                if more is None:
                    return None
                evicted |= more
                price += self.weigh(more)
        if price >= bound:
            return None
        return self._seat(unit, span, evicted, price, bound) if unit.needs else (price, evicted, [])

    def _make_room(self, track: Track, day: int, own: int, evicted: int, budget: float) -> int | None:
        """The lightest meetings to take off a person's week so that its hard counts hold again."""
        tables, guards, units = track.tables, track.guards, self.units
        rows, total = track.rows[:], track.total
        gone = evicted & track.members
        while gone:
            unit = units[gone.bit_length() - 1]
            gone ^= unit.bit
            if span := unit.span:
                d = span.day
                after = rows[d] & ~span.row
                total += tables[d][after] - tables[d][rows[d]]
                rows[d] = after
        total += tables[day][rows[day] | own] - tables[day][rows[day]]
        rows[day] |= own

        more = 0
        while total & guards:
            best: tuple[float, int, int, int, int] | None = None
            cheapest, best_rate, excess = budget, 0.0, 0
            for d, row in enumerate(rows):
                if not row:
                    continue
                table, keep = tables[d], own if d == day else 0
                base = total - table[row]
                removals = track.removals[d]
                if removals is None:
                    removals = self._removals(track, d)
                for weight, freed, leaving in removals:
                    if leaving & evicted:
                        weight = self.weigh(leaving & ~evicted)
                    if weight >= cheapest:
                        continue
                    after = row & ~freed | keep
                    trial = base + table[after]
                    if not trial & guards:
                        cheapest, best_rate, best = weight, inf, (weight, leaving, d, after, trial)
                    elif best_rate != inf and trial != total:
                        excess = excess or track.excess(total)
                        rate = (excess - track.excess(trial)) / (weight + 1e-9)
                        if rate > best_rate:
                            best_rate, best = rate, (weight, leaving, d, after, trial)
            if best is None:
                return None
            weight, leaving, d, rows[d], total = best
            more |= leaving & ~evicted
            evicted |= leaving
            budget -= weight
        return more

    def _removals(self, track: Track, day: int) -> list[Removal]:
        """The ways worth trying to lighten a day: any one meeting, its first few, or its last few."""
        units, weights, random = self.units, self.weights, self.random.random
        singles = []
        there = track.members & self.board.on_day[day]
        while there:
            unit = units[there.bit_length() - 1]
            there ^= unit.bit
            if unit.span:
                singles.append((unit.span.row, weights[unit.index] + random() * 1e-3, unit.bit))
        singles.sort()
        removals = [(weight, row, bit) for row, weight, bit in singles]
        if len(singles) > 1:
            for ends in (singles, singles[:0:-1]):
                freed, total, leaving = ends[0]
                for row, weight, bit in ends[1:]:
                    freed, total, leaving = freed | row, total + weight, leaving | bit
                    removals.append((total, freed, leaving))
        removals.sort()
        track.removals[day] = removals
        return removals

    def _appease(
        self, watcher: Watcher, unit: Unit, span: Span, rooms: dict[int, int], evicted: int
    ) -> int | None:
        """The units to evict to satisfy a hard watcher, keeping the heaviest. None if impossible."""
        unit_of, breach = self.board.compiled.unit_of, watcher.breach
        kept: list[Spot] = [
            (span, m, self.board.room_of[rooms.get(m, NO_ROOM)])
            for member, m in watcher.members
            if member is unit
        ]
        others = self.board.spots(watcher, span.day)
        if evicted:
            others = [spot for spot in others if not unit_of[spot[1]].bit & evicted]
        if not breach(kept + others):
            return 0
        if breach(kept):
            return None
        more, weights, random = 0, self.weights, self.random.random
        others.sort(key=lambda spot: random() - weights[unit_of[spot[1]].index])
        for spot in others:
            kept.append(spot)
            if breach(kept):
                kept.pop()
                more |= unit_of[spot[1]].bit
        return more

    def _seat(self, unit: Unit, span: Span, evicted: int, price: float, bound: float) -> Outcome | None:
        board = self.board
        taken = board.taken_during(span)
        barred = board.compiled.closed_during(span)
        chosen: dict[int, int] = {}
        for need in unit.needs:
            if need.rooms & ~taken & ~barred and not need.watchers:
                unusable = taken | barred
                for room in need.order:
                    if not unusable >> room & 1:
                        break
            else:
                found = self._contest_room(unit, need, span, barred, chosen, evicted, bound - price)
                if found is None:
                    return None
                weight, more, room = found
                evicted |= more
                price += weight
            chosen[need.meeting] = room
            if room != NO_ROOM:
                barred |= board.excludes[room]
        return price, evicted, list(chosen.values())

    def _contest_room(
        self,
        unit: Unit,
        need: Need,
        span: Span,
        barred: int,
        chosen: dict[int, int],
        evicted: int,
        budget: float,
    ) -> tuple[float, int, int] | None:
        """The room that is cheapest to empty, as (weight, units to evict, room). None if none will do."""
        holders = [self.board.holder[slot] for slot in span.moments]
        staying, random = ~evicted, self.random.random
        offers = []
        for room in need.order:
            if not barred >> room & 1:
                inside = 0
                for holder in holders:
                    inside |= holder[room]
                inside &= staying
                if not inside or need.required:
                    weight = self.weigh(inside) + random() * 1e-3
                    if weight < budget:
                        offers.append((weight, inside, room))
        if not need.watchers:
            return min(offers) if offers else None if need.required else (0.0, 0, NO_ROOM)

        # Rules about rooms are mostly kept by going where the others already are.
        familiar = {room for watcher in need.watchers for _, _, room in self.board.spots(watcher, span.day)}
        offers.sort()
        known = [offer for offer in offers if self.board.room_of[offer[2]] in familiar]
        offers = known[: tuning.ROOMS_TRIED] + [o for o in offers if o not in known][: tuning.ROOMS_TRIED]
        best = None if need.required else (0.0, 0, NO_ROOM)
        for weight, leaving, room in offers:
            if weight >= budget:
                continue
            for watcher in need.watchers:
                more = self._appease(watcher, unit, span, {**chosen, need.meeting: room}, evicted | leaving)
                if more is None or (weight := weight + self.weigh(more)) >= budget:
                    break
                leaving |= more
            else:
                if not leaving:
                    return 0.0, 0, room
                if need.required:
                    budget, best = weight, (weight, leaving, room)
        return best
