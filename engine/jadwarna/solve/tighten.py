"""Fix broken soft rules (wishes) one at a time, by making them hard and running the repair.

Annealing's small moves cannot close a class's gap in a crowded week; a chain of a hundred evictions
can. While this runs, every heavy wish that is kept counts as a hard rule, so it stays kept.
"""

from dataclasses import dataclass

from ..wasm import Stack, translatable
from . import tuning
from .board import Board
from .choices import domain_of
from .compiled import CompiledProblem
from .ejection_chain import EjectionChain
from .tracks import Track
from .units import Domain, PairLink, Unit


@dataclass(slots=True, eq=False)
class Wish:
    """One of three: a pair rule between two units, a unit's good starts, or a person's day rules."""

    units: list[Unit]
    links: list[PairLink]  # from each of the two units to the other
    domain: Domain | None = None  # it changes places with the unit's own while the wish is insisted on
    track: Track | None = None
    insisted: bool = False
    failures: int = 0

    def kept(self) -> bool:
        unit = self.units[0]
        if self.track:
            return not (self.track.hard & self.track.wished_guards and self.track.load)
        if not unit.placed:
            return True
        if self.domain:
            return (unit.domain if self.insisted else self.domain).at_position[unit.span.position] is not None
        link = self.links[0]
        return not link.other.placed or not link.table.breaks(unit.span, link.other.span)

    def toggle(self) -> None:
        """Makes the wish a hard rule, or a wish again."""
        self.insisted = not self.insisted
        for link in self.links:
            link.binding = self.insisted
        if self.track:
            self.track.guards ^= self.track.wished_guards
        if self.domain:
            self.units[0].domain, self.domain = self.domain, self.units[0].domain

    def is_broken_by(self, unit: Unit) -> bool:
        track = self.track
        return unit.placed and (not track or not track.soft or bool(track.days[unit.span.day].soft))


def heavy_wishes(compiled: CompiledProblem) -> list[Wish]:
    heavy, wishes = compiled.cost(compiled.heavy), []
    good: dict[tuple[int, int], Domain | None] = {}
    members: dict[Track, dict[Unit, None]] = {track: {} for track in compiled.tracks if track.wished_guards}
    for unit in compiled.units:
        prices, choices = unit.prices, unit.domain.choices
        if (key := (id(prices), id(choices))) not in good:
            tolerable = min([prices[span.start] for span in choices], default=0) + heavy
            kept = [span for span in choices if prices[span.start] < tolerable]
            good[key] = domain_of(kept, compiled.grid) if len(kept) < len(choices) else None
        if good[key]:
            wishes.append(Wish([unit], [], good[key]))
        for piece in unit.pieces:
            for track in piece.tracks:
                members.get(track, {})[unit] = None
    for links in compiled.soft_pairs:
        if sum([term.weight for term in links[0].table.terms]) >= heavy:
            wishes.append(Wish([links[1].other.unit, links[0].other.unit], links))
    return wishes + [Wish(list(units), [], track=track) for track, units in members.items()]


class Tightener:
    board: Board
    chain: EjectionChain
    wishes: list[Wish]
    broken: Stack[Wish]
    current: Wish | None
    effort: int  # evictions for one wish
    give_up: int  # the chain's step at which the current wish is dropped
    last_step: int
    credit: int  # annealing steps that have been given and not yet spent on an eviction
    mended: int

    def __init__(self, chain: EjectionChain, wishes: list[Wish]) -> None:
        self.board, self.chain, self.wishes = chain.board, chain, wishes
        self.broken, self.current = [], None
        self.effort = self.give_up = self.last_step = self.credit = self.mended = 0

    @translatable
    def begin(self, steps: int) -> int:
        """Prepares to spend about this many annealing steps. `run` must then be called until it is done."""
        self.count_broken(0)
        evictions = steps // tuning.EVICTION_STEPS
        self.last_step, self.credit = self.chain.steps + evictions, 0
        self.effort = max(tuning.LEAST_EFFORT, evictions // (2 * len(self.broken) + 1))
        for wish in self.wishes:
            if wish.kept():
                wish.toggle()
        return 0

    @translatable
    def count_broken(self, _unused: int) -> int:
        self.broken.clear()
        for wish in self.wishes:
            if not wish.kept():
                self.broken.append(wish)
        return len(self.broken)

    @translatable
    def run(self, steps: int) -> int:
        for taken in range(steps):
            if not self.current and not (self.broken and self.chain.steps < self.last_step):
                for wish in self.wishes:
                    if wish.insisted:
                        wish.toggle()
                return taken
            self.credit += 1
            if self.credit == tuning.EVICTION_STEPS:
                self.credit = 0
                self._step(self.current or self._insist_on_another())
        return steps

    def _insist_on_another(self) -> Wish:
        """Takes the broken wish that has failed least often, and lifts the units that break it."""
        broken, chain = self.broken, self.chain
        at, last = chain.dice.below(len(broken)), len(broken) - 1
        for other in range(len(broken)):
            if broken[other].failures < broken[at].failures:
                at = other
        broken[at], broken[last] = broken[last], broken[at]
        wish = self.current = broken.pop()
        chain.waiting.clear()
        for unit in wish.units:
            if wish.is_broken_by(unit) and not wish.kept():
                chain.waiting.append(unit)
        for unit in chain.waiting:
            self.board.lift(unit)
        wish.toggle()
        self.give_up = chain.steps + self.effort
        return wish

    def _step(self, wish: Wish) -> None:
        board, chain = self.board, self.chain
        if chain.waiting and chain.steps < self.give_up:
            chain.step(chain.take())
            return
        self.current = None
        if not chain.waiting and wish.kept():
            self.mended += 1
            board.price_watches()
            board.keep()
            board.save_if_better()
        else:
            wish.toggle()
            board.undo()
            wish.failures += 1
            self.broken.append(wish)
            chain.steps += 1
