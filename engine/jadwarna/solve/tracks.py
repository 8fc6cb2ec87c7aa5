"""All of one person's day rules, judged in one look-up.

A track holds a bit mask for each day. A memo turns a day's mask into every count that the rules ask
about, packed side by side in the lanes of one word, so that adding the days adds all counts at once.
Hard counts have one word and soft counts another. Each hard count starts just under its lane's guard
bit, which it sets when it passes its allowance.
"""

from dataclasses import dataclass, field

from ..rules.grid import Span
from ..rules.lens import DayCount

MEMO_ENTRY = 3  # a day's mask, its hard counts and its soft counts


@dataclass(frozen=True, slots=True)
class DayLane:
    """How one count of one day is worked out, and where it goes."""

    count: DayCount
    value: int
    within: int
    open_: int
    shift: int
    ceiling: int  # so that a week's sum stays in its lane


def _packed(lanes: tuple[DayLane, ...], row: int) -> int:
    word = 0
    for lane in lanes:
        word += min(lane.count(row & lane.within, lane.open_, lane.value), lane.ceiling) << lane.shift
    return word


@dataclass(slots=True, eq=False)
class DayTable:
    """Days with the same rules share one. The memo is a cache: a mask may push another out."""

    hard_lanes: tuple[DayLane, ...]
    soft_lanes: tuple[DayLane, ...]
    memo: list[int] = field(default_factory=lambda: [-1, 0, 0])
    last: int = 0  # the memo's entries, less 1; they are a power of two

    def entry(self, row: int) -> int:
        """Where in the memo this day's counts are. They stay there until the next look-up."""
        at = (row + (row >> 9) * 97 + (row >> 18) * 211 & self.last) * MEMO_ENTRY
        if self.memo[at] != row:
            self.work_out(at, row)
        return at

    def work_out(self, at: int, row: int) -> None:
        self.memo[at] = row
        self.memo[at + 1] = _packed(self.hard_lanes, row)
        self.memo[at + 2] = _packed(self.soft_lanes, row)

    def hard(self, row: int) -> int:
        return self.memo[self.entry(row) + 1]


@dataclass(frozen=True, slots=True)
class Lane:
    """Where one of the week's counts is in its word."""

    shift: int
    guard: int  # the count is below this bit, which only a hard lane has
    allowance: int
    weight: int


@dataclass(slots=True, eq=False)
class Burden:
    """What one person's unmet wishes cost."""

    cost: int = 0


@dataclass(slots=True, eq=False)
class TrackDay:
    table: DayTable
    hard: int
    soft: int
    row: int = 0
    change: int = 0  # the periods that a move under consideration would flip; otherwise 0


@dataclass(slots=True, eq=False)
class Track:
    days: list[TrackDay]
    hard: int
    soft: int
    hard_lanes: tuple[Lane, ...]
    soft_lanes: tuple[Lane, ...]
    guards: int
    wished_guards: int  # of the lanes that stand for heavy wishes; only tightening turns them on
    starts_only: bool
    load: int  # the bits that are set in a complete week; with none, no rule applies
    load_lanes: int  # a 1 in each hard lane whose allowance grows with the load
    holder: list[int]  # by slot, the meeting that last started there
    burden: Burden
    cost: int = 0

    def bits(self, span: Span) -> int:
        return 1 << span.first if self.starts_only else span.row

    def flip(self, span: Span) -> None:
        day = self.days[span.day]
        day.row ^= self.bits(span)
        at, memo = day.table.entry(day.row), day.table.memo
        self.hard += memo[at + 1] - day.hard
        self.soft += memo[at + 2] - day.soft
        day.hard, day.soft = memo[at + 1], memo[at + 2]

    def price(self, soft: int) -> int:
        price = 0
        for lane in self.soft_lanes:
            price += lane.weight * max(0, (soft >> lane.shift & lane.guard - 1) - lane.allowance)
        return price

    def excess(self, hard: int) -> int:
        """By how much these hard counts pass their allowances."""
        excess = 0
        for lane in self.hard_lanes:
            if (hard & self.guards) >> lane.shift & lane.guard:
                excess += (hard >> lane.shift & lane.guard - 1) + 1
        return excess
