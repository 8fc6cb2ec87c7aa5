"""The pair rules between two meetings, with a memo of the starts at which they are broken."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..rules.encoder import PairTest
from ..rules.grid import Grid, Span

_UNKNOWN = -1


@dataclass(frozen=True, slots=True)
class PairTerm:
    test: PairTest
    value: int
    weight: int
    first: bool  # whether our own meeting is the test's first


def breach_price(terms: Sequence[PairTerm], own: Span, other: Span) -> int:
    price = 0
    for term in terms:
        price += term.weight * (
            term.test(own, other, term.value) if term.first else term.test(other, own, term.value)
        )
    return price


class PairTable:
    """Pairs with the same rules and lengths share one. Starts are those of the meeting's unit."""

    terms: Sequence[PairTerm]
    at: list[Span]  # our own meeting's span, by start
    days: int
    width: int
    memo: list[int]  # by the other's start and our day

    def __init__(self, terms: Sequence[PairTerm], at: list[Span], grid: Grid) -> None:
        self.terms, self.at, self.days, self.width = terms, at, grid.days, grid.width
        self.memo = [_UNKNOWN] * (grid.size * grid.days)

    def banned(self, day: int, other: Span) -> int:
        """The starts of a day that break a rule, as a mask."""
        starts = self.memo[other.start * self.days + day]
        return self._work_out(day, other) if starts == _UNKNOWN else starts

    def breaks(self, start: Span, other: Span) -> bool:
        return bool(self.banned(start.day, other) >> start.first & 1)

    def price(self, start: Span, other: Span) -> int:
        return breach_price(self.terms, self.at[start.start], other) if self.breaks(start, other) else 0

    def _work_out(self, day: int, other: Span) -> int:
        starts = 0
        for period in range(self.width):
            own = self.at[day * self.width + period]
            if own.start >= 0 and breach_price(self.terms, own, other):
                starts |= 1 << period
        self.memo[other.start * self.days + day] = starts
        return starts
