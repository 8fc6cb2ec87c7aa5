"""Ejection chains: each meeting that is pushed out takes another place, and may push out others.

The search deepens one move at a time, so the first chain found is a shortest one.
"""

from collections.abc import Generator, Iterator
from math import inf
from time import perf_counter

from ..bits import bits, union
from .seating import Bundle, Seating, Spot

_EFFORT_TO_JUDGE = 10  # a finished chain, which takes about as long as looking for ten places


class Chains:
    """Searches for ejection chains. The seating is restored when a generator ends or is closed."""

    def __init__(self, seating: Seating, fixed: int, effort: int, deadline: float = inf) -> None:
        self.seating = seating
        self.fixed = fixed
        self.effort = effort  # how many more times a bundle may look for a place
        self.deadline = deadline

    def starting_with(
        self, bundle: Bundle, starts: int, moves: int, within: int = -1
    ) -> Generator[list[Spot], None, None]:
        """Chains that take a bundle to one of `starts`, and up to `moves` others to slots in `within`."""
        lifted = self.seating.lift(bundle)
        try:
            yield from self._settle([bundle], self.fixed, moves, starts, within)
        finally:
            for spot in lifted:
                self.seating.put(spot)

    def _settle(
        self, waiting: list[Bundle], fixed: int, moves: int, starts: int, within: int
    ) -> Iterator[list[Spot]]:
        if not waiting:
            self.effort -= _EFFORT_TO_JUDGE
            yield []
            return
        self.effort = self.effort - 1 if perf_counter() < self.deadline else -1
        seating, (bundle, *rest) = self.seating, waiting
        fixed |= union(1 << m for m in bundle)
        for start in self._likely_starts(bundle, starts, fixed, moves, within):
            tried = seating.try_at(bundle, start, fixed)
            if self.effort < 0:
                return
            if tried is None or tried[1] & fixed:
                continue
            spots, leaving = tried
            pushed = seating.bundles_in(leaving)
            if len(pushed) > moves or any(fixed >> m & 1 for other in pushed for m in other):
                continue
            lifted = [spot for other in pushed for spot in seating.lift(other)]
            for spot in spots:
                seating.put(spot)
            try:
                for chain in self._settle([*rest, *pushed], fixed, moves - len(pushed), 0, within):
                    yield spots + chain
            finally:
                seating.lift(bundle)
                for spot in lifted:
                    seating.put(spot)

    def _likely_starts(self, bundle: Bundle, given: int, fixed: int, moves: int, within: int) -> list[int]:
        """The starts worth trying, judged by the first meeting's rivals alone, least crowded first."""
        seating, first = self.seating, bundle[0]
        starts = seating.open_starts(bundle)
        if given:
            return list(bits(starts & given))
        rivals = seating.rivals(first)[0]
        found = []
        for start, span in seating.grid.spans(seating.meetings[first].length).items():
            if span.mask & within and starts >> start & 1:
                there = seating.occupancy.during(span.during) & rivals
                if not there & (fixed if moves else -1):
                    found.append((there.bit_count(), start))
        return [start for _, start in sorted(found)]
