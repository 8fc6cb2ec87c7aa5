"""The timetable that the search is building, with its running cost. It enforces no rule.

Changes go into a journal, so that they can be kept or undone together. The board also has one saved
timetable, the best so far.
"""

from dataclasses import dataclass

from ..rules.encoder import Spot
from ..rules.grid import Span
from ..wasm import Stack
from . import tuning
from .compiled import CompiledProblem
from .tracks import Burden, Track
from .units import Piece, Unit, WatchCost

UNPLACED, SPARE = -1, -2  # in place of a saved start


@dataclass(slots=True, eq=False)
class SavedBoard:
    starts: list[int]  # by unit
    options: list[int]  # by meeting, the rank of its room
    meetings: int = 0
    placed: int = 0
    lacking: int = 0
    cost: int = 0
    unfairness: int = 0


class Board:
    units: list[Unit]
    pieces: list[Piece]  # by meeting
    days: int
    width: int
    mark: int  # a new number for each set of units that is gathered
    meetings: int  # in use
    placed: int  # meetings
    lacking: int  # periods
    cost: int  # of watches, as they were last priced
    lightest: int  # the cost of the lightest wish
    # It decides between equal costs: the sum of the squares of people's burdens, and unusual splits.
    unfairness: int
    departures: int  # meetings more or fewer than in the usual splits
    journal: Stack[Unit]
    stale: Stack[WatchCost]  # those that the changes in the journal touch
    unsaved: Stack[Unit]
    saved: SavedBoard
    spots: Stack[Spot]
    work: Stack[int]

    def __init__(self, compiled: CompiledProblem) -> None:
        self.units, self.pieces = compiled.units, compiled.pieces
        self.days, self.width = compiled.grid.days, compiled.grid.width
        self.lacking = sum([unit.periods for unit in self.units if unit.active])
        self.meetings = compiled.encoder.planned
        self.lightest = compiled.cost(compiled.weights[0])
        self.mark = self.placed = self.cost = self.unfairness = self.departures = 0
        self.journal, self.stale, self.unsaved, self.spots, self.work = [], [], [], [], []
        self.saved = SavedBoard(
            [UNPLACED if unit.active else SPARE for unit in self.units], [0] * len(self.pieces)
        )
        for track in compiled.tracks:
            self._reprice(track)
        for lesson in compiled.open_lessons:
            self._depart(
                sum([abs(n - usual) for n, usual in zip(lesson.counts, lesson.usual, strict=True)]),
                lesson.weight,
            )

    def place(self, unit: Unit, span: Span) -> None:
        """Places a unit, each piece in the room of its `option`."""
        self.note(unit)
        unit.span, unit.placed = span, True
        self._book(unit, unit, 1)

    def lift(self, unit: Unit) -> None:
        self.note(unit)
        unit.placed = False
        self._book(unit, None, -1)

    def _book(self, unit: Unit, holder: Unit | None, sign: int) -> None:
        self.placed += sign * len(unit.pieces)
        self.lacking -= sign * unit.periods
        self.cost += sign * unit.time_price(unit.span)
        if price := unit.prices[unit.span.start]:
            for burden in unit.burdens:
                self._weigh_on(burden, sign * price)
        for piece in unit.pieces:
            span = piece.span = piece.at[unit.span.start]
            piece.room, piece.placed = piece.option.room, sign > 0
            self.cost += sign * piece.option.price
            for resource in piece.resources:
                resource.hold(span, holder)
            for resource in piece.option.claims:
                resource.hold(span, holder)
            for track in piece.tracks:
                soft = track.soft
                track.flip(span)
                track.holder[span.start] = piece.meeting
                if track.soft != soft:
                    self._reprice(track)
            for watcher in piece.watchers:
                if not (watched := watcher.cost_on(span.day)).stale:
                    watched.stale, watched.before = True, watched.cost
                    self.stale.append(watched)

    def activate(self, unit: Unit, active: bool) -> None:
        """Puts an unplaced meeting of an open lesson into use, or out of use."""
        self.note(unit)
        variant, piece, sign = unit.variant, unit.pieces[0], 1 if active else -1
        assert variant is not None
        unit.active = active
        self.meetings += sign
        self.lacking += sign * unit.periods
        for track in piece.tracks:
            change = sign if track.starts_only else sign * piece.length
            track.load += change
            track.hard -= change * track.load_lanes
            self._reprice(track)
        for watcher in piece.watchers:
            watcher.active += sign
        lesson = variant.lesson
        surplus = lesson.counts[unit.length] - lesson.usual[unit.length]
        lesson.counts[unit.length] += sign
        self._depart(abs(surplus + sign) - abs(surplus), lesson.weight)
        if active:
            lesson.chosen = variant.index

    def _depart(self, meetings: int, weight: int) -> None:
        self.departures += meetings
        self.cost += meetings * weight
        self.unfairness += meetings * tuning.UNFAIRNESS_OF_A_CUT

    def _reprice(self, track: Track) -> None:
        if change := (track.price(track.soft) if track.load else 0) - track.cost:
            track.cost += change
            self.cost += change
            self._weigh_on(track.burden, change)

    def _weigh_on(self, burden: Burden, change: int) -> None:
        before = min(burden.cost // self.lightest, tuning.HEAVIEST_BURDEN)
        burden.cost += change
        after = min(burden.cost // self.lightest, tuning.HEAVIEST_BURDEN)
        self.unfairness += after * after - before * before

    def _count(self, watched: WatchCost) -> int:
        watcher, spots = watched.watcher, self.spots
        spots.clear()
        for piece in watcher.members:
            if piece.placed and (not watcher.daily or piece.span.day == watched.day):
                spots.append(piece)
        return watcher.count(spots, self.work)

    def price_watches(self) -> None:
        for watched in self.stale:
            if weight := watched.watcher.weight:
                self.cost -= watched.cost
                watched.cost = weight * self._count(watched)
                self.cost += watched.cost

    def keeps_the_musts(self) -> bool:
        """Whether the changes in the journal break no day rule, pair rule or watch."""
        for unit in self.journal:
            for piece in unit.pieces:
                for track in piece.tracks:
                    if track.hard & track.guards and track.load:
                        return False
                for link in piece.links:
                    other = link.other
                    if (
                        link.binding
                        and unit.placed
                        and other.placed
                        and link.table.breaks(unit.span, other.span)
                    ):
                        return False
        for watched in self.stale:  # noqa: SIM110
            if not watched.watcher.weight and self._count(watched):
                return False
        return True

    def note(self, unit: Unit) -> None:
        """Enters a unit in the journal, before it changes."""
        if not unit.journalled:
            unit.journalled = True
            self.journal.append(unit)
            unit.was_active, unit.was_placed, unit.was_span = unit.active, unit.placed, unit.span
            for piece in unit.roomed:
                piece.was_option = piece.option
        if not unit.unsaved:
            unit.unsaved = True
            self.unsaved.append(unit)

    def keep(self) -> None:
        """Empties the journal. The watches must have been priced."""
        while self.journal:
            self.journal.pop().journalled = False
        while self.stale:
            self.stale.pop().stale = False

    def undo(self) -> None:
        self._put_back()
        for watched in self.stale:
            self.cost += watched.before - watched.cost
            watched.cost = watched.before
        self.keep()

    def _put_back(self) -> None:
        for unit in self.journal:
            if unit.placed:
                self.lift(unit)
        for unit in self.journal:
            if unit.active != unit.was_active:
                self.activate(unit, unit.was_active)
            if unit.was_placed:
                for piece in unit.roomed:
                    piece.option = piece.was_option
                self.place(unit, unit.was_span)

    def save(self) -> None:
        self.saved.meetings, self.saved.placed, self.saved.lacking = self.meetings, self.placed, self.lacking
        self.saved.cost, self.saved.unfairness = self.cost, self.unfairness
        while self.unsaved:
            unit = self.unsaved.pop()
            unit.unsaved = False
            self.saved.starts[unit.index] = (
                unit.span.start if unit.placed else UNPLACED if unit.active else SPARE
            )
            for piece in unit.roomed:
                self.saved.options[piece.meeting] = piece.option.rank

    def save_if_better(self) -> None:
        if self.cost < self.saved.cost or (
            self.cost == self.saved.cost and self.unfairness < self.saved.unfairness
        ):
            self.save()

    def adopt_saved(self) -> None:
        """Lets `restore` know that the saved timetable has been written from outside."""
        for unit in self.units:
            self.note(unit)

    def restore(self) -> None:
        """Goes back to the saved timetable."""
        self.price_watches()
        self.keep()
        for unit in self.unsaved:
            self.note(unit)
            start = self.saved.starts[unit.index]
            unit.was_active, unit.was_placed, unit.was_span = (
                start != SPARE,
                start >= 0,
                unit.at_start[max(0, start)],
            )
            for piece in unit.roomed:
                if start >= 0:
                    piece.was_option = piece.options[self.saved.options[piece.meeting]]
        self._put_back()
        self.price_watches()
        self.keep()
        self.save()
