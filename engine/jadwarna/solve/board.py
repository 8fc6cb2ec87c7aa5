"""The timetable that the search is building. It keeps its indexes up to date, and checks no rules."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..bits import bits, union
from ..model import Timetable
from ..rules.encoder import NO_ROOM, Spot
from ..rules.grid import Span
from .compiled import CompiledProblem
from .units import UNPLACED, Unit, Watcher

Place = tuple[Span | None, list[int]]  # when a unit is, and its rooms


class SavedBoard(NamedTuple):
    spans: list[Span | None]  # by unit
    rooms: list[int]  # by meeting


class Board:
    def __init__(self, compiled: CompiledProblem) -> None:
        self.compiled = compiled
        self.units = compiled.units
        self.width = compiled.grid.width
        size = compiled.grid.size
        self.at = [0] * size  # by moment, the units there
        self.busy = [0] * compiled.clique_count
        self.on_day = [0] * compiled.grid.days
        self.room_of, self.excludes = compiled.venues.room_of, compiled.venues.excludes
        self._plain = compiled.venues.independent and not compiled.grid.overlapping
        # By moment, the rooms that are not to be had. Only on a plain board are the closed ones among them.
        self.taken = list(compiled.closed_rooms) if self._plain else [0] * size
        self.holder = [[0] * len(self.excludes) for _ in range(size)]  # and the units that take each
        self.room = [NO_ROOM] * len(compiled.unit_of)  # by meeting
        self._spans: list[Span | None] = [None] * len(self.units)  # so that a snapshot is a plain copy
        self.placed = 0  # meetings
        self.lacking = sum(unit.periods for unit in self.units)  # periods

    def place(self, unit: Unit, span: Span, rooms: Sequence[int]) -> None:
        """Place a unit. `rooms` has one room for each of `unit.needs`, in order."""
        if rooms:
            for need, room in zip(unit.needs, rooms, strict=True):
                self.room[need.meeting] = room
        unit.span = self._spans[unit.index] = span
        unit.start = span.start
        self.placed += len(unit.meetings)
        self.lacking -= unit.periods
        self._flip(unit, span)

    def lift(self, unit: Unit) -> None:
        """Take a unit off the board. `self.room` keeps its rooms until it is placed again."""
        if unit.span is not None:
            self._flip(unit, unit.span)
            unit.span = self._spans[unit.index] = None
            unit.start = UNPLACED
            self.placed -= len(unit.meetings)
            self.lacking += unit.periods

    def put_back(self, places: Mapping[Unit, Place]) -> None:
        for unit in places:
            self.lift(unit)
        for unit, (span, rooms) in places.items():
            if span is not None:
                self.place(unit, span, rooms)

    def _flip(self, unit: Unit, span: Span) -> None:
        bit, day, at = unit.bit, span.day, self.at
        for slot in span.moments:
            at[slot] ^= bit
        self.on_day[day] ^= bit
        busy, mask = self.busy, span.during
        for clique in unit.cliques:
            busy[clique] ^= mask
        if self._plain:
            for need in unit.needs:
                room = self.room[need.meeting]
                if room != NO_ROOM:
                    for slot in span.moments:
                        self.taken[slot] ^= 1 << room
                        self.holder[slot][room] ^= bit
        elif unit.needs:
            self._flip_venues(unit, span)
        for track in unit.tracks:
            rows, table = track.rows, track.tables[day]
            before = rows[day]
            after = rows[day] = before ^ (1 << span.first if track.starts_only else span.row)
            track.total += table[after] - table[before]
            track.removals[day] = None

    def _flip_venues(self, unit: Unit, span: Span) -> None:
        """Several units may exclude one venue, which is free again only when the last has left."""
        excluded = bits(union([self.excludes[room] for room in self.rooms_of(unit) if room != NO_ROOM]))
        for moment in span.moments:
            holder = self.holder[moment]
            for room in excluded:
                before = holder[room]
                holder[room] = before ^ unit.bit
                if not before or not holder[room]:
                    self.taken[moment] ^= 1 << room

    def rooms_of(self, unit: Unit) -> list[int]:
        return [self.room[need.meeting] for need in unit.needs]

    def taken_during(self, span: Span) -> int:
        taken = 0 if self._plain else self.compiled.closed_during(span)
        for slot in span.moments:
            taken |= self.taken[slot]
        return taken

    def spots(self, watcher: Watcher, day: int) -> list[Spot]:
        """The watcher's placed meetings; only those on `day` if the watcher is daily."""
        room, room_of = self.room, self.room_of
        if watcher.daily:
            return [
                (span, m, room_of[room[m]])
                for unit, m in watcher.members
                if (span := unit.span) and span.day == day
            ]
        return [(span, m, room_of[room[m]]) for unit, m in watcher.members if (span := unit.span)]

    def snapshot(self) -> SavedBoard:
        return SavedBoard(self._spans[:], self.room[:])

    def restore(self, snapshot: SavedBoard) -> None:
        self.put_back(
            {
                unit: (span, [snapshot.rooms[need.meeting] for need in unit.needs])
                for unit, span in zip(self.units, snapshot.spans, strict=True)
                if unit.span is not span or any(self.room[m] != snapshot.rooms[m] for m in unit.meetings)
            }
        )

    def timetable(self, snapshot: SavedBoard) -> Timetable:
        compiled = self.compiled
        names = [compiled.encoder.rooms[room].name for room in self.room_of[:-1]] + [""]
        meetings = []
        for meeting, unit, room in zip(
            compiled.encoder.meetings, compiled.unit_of, snapshot.rooms, strict=True
        ):
            span = snapshot.spans[unit.index]
            meetings.append(
                replace(meeting, start=compiled.grid.slot(span.start), room=names[room]) if span else meeting
            )
        return Timetable(tuple(meetings))
