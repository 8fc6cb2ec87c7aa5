"""The week as integers: slot `day * width + period`, and a set of slots as one bit mask."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..bits import bits, lowest, mask_of, union
from ..model import Day, Lesson, Pin, Slot, Week


@dataclass(frozen=True, slots=True)
class Clock:
    """One day's bell schedules. Each set of rows is a mask."""

    starts: tuple[int, ...]  # by row, in minutes
    ends: tuple[int, ...]
    bell_of: tuple[int, ...]  # by row, the rows of its own bell schedule
    bells: tuple[int, ...]
    teaching: int

    @classmethod
    def of(cls, day: Day) -> "Clock":
        bells = tuple(map(mask_of, day.bells))
        return cls(
            tuple([period.start or 0 for period in day.periods]),
            tuple([period.end or 0 for period in day.periods]),
            tuple([bell for bell, rows in zip(bells, day.bells, strict=True) for _ in rows]),
            bells,
            mask_of(p for p, period in enumerate(day.periods) if not period.activity),
        )

    def between(self, bell: int, after: int, before: int) -> int:
        """The rows of a bell schedule that lie wholly between two rows, by the clock."""
        found = 0
        for p in range(len(self.starts)):
            found |= (self.ends[after] <= self.starts[p] and self.ends[p] <= self.starts[before]) << p
        return found & bell

    def earliest(self, rows: int) -> int:
        first = lowest(rows)
        while rows := rows & rows - 1:
            if self.starts[lowest(rows)] < self.starts[first]:
                first = lowest(rows)
        return first


@dataclass(slots=True, eq=False)
class Span:
    """Where a meeting of some length lies if it starts in some slot."""

    start: int
    day: int
    first: int
    last: int
    position: int  # of its first period among the week's teaching slots
    length: int
    slots: tuple[int, ...]
    row: int  # its periods, as a mask of one day
    mask: int  # the same, as a mask of the week
    # Its slots, and any other that begins by the clock while they last. Spans overlap if they share one.
    moments: tuple[int, ...]
    moment_row: int  # its moments, as a mask of one day
    during: int  # the same, as a mask of the week
    clock: Clock
    bell: int  # the rows of its own bell schedule
    begins: int  # a number that puts the day's spans in order of time
    hour: int  # the same number for all that start in a period with the same label

    def until(self, later: "Span") -> int:
        """The rows, breaks included, from its end to the start of a span of that day. Negative if none."""
        if self.bell >> later.first & 1:
            return later.first - self.last - 1
        if self.clock.ends[self.last] > later.begins:
            return -1
        return self.clock.between(self.bell, self.last, later.first).bit_count()

    def taught_until(self, later: "Span") -> int:
        """Like `until`, without the breaks."""
        if (rows := self.until(later)) < 0:
            return -1
        return (self.clock.teaching >> self.last + 1 & (1 << rows) - 1).bit_count()

    def touches(self, rows: tuple[int, ...]) -> bool:
        """Whether it takes any of these periods, which are a mask for each day."""
        return bool(self.row & rows[self.day])


NOWHERE = Span(-1, 0, 0, 0, 0, 0, (), 0, 0, (), 0, 0, Clock((), (), (), (), 0), 0, 0, 0)


class Grid:
    def __init__(self, week: Week) -> None:
        self.week = week
        self.days = len(week.days)
        self.width = max((len(day.periods) for day in week.days), default=0)
        self.size = self.days * self.width
        self.teaching = self.mask(week.slots)
        self.every_row = (1 << self.size) - 1
        self.clocks = [Clock.of(day) for day in week.days]
        self._hours: dict[str, int] = {}
        self._spans: dict[int, dict[int, Span]] = {}
        self._overlaps = self._find_overlaps()
        self.overlapping = bool(self._overlaps)  # two different slots can be at one time

    def _find_overlaps(self) -> dict[int, int]:
        """For each row of the week that has any: the other rows that begin while it lasts."""
        found: dict[int, int] = {}
        for d, day in enumerate(self.week.days):
            rows = sorted(
                (period.start, d * self.width + p, max(period.end or 0, period.start + 1))
                for p, period in enumerate(day.periods)
                if period.start is not None and (len(day.bells) > 1 or not period.activity)
            )
            for at, (start, slot, end) in enumerate(rows):
                for other_start, other, _ in rows[at + 1 :]:
                    if other_start >= end:
                        break
                    found[slot] = found.get(slot, 0) | 1 << other
                    if other_start == start:
                        found[other] = found.get(other, 0) | 1 << slot
        return found

    def moments(self, slots: int) -> int:
        return slots | union(self._overlaps.get(slot, 0) for slot in bits(slots)) if self._overlaps else slots

    def overlapped(self, moments: int) -> int:
        """The slots that run at any of these moments."""
        return moments | mask_of(slot for slot, others in self._overlaps.items() if others & moments)

    def capacity(self, slots: int) -> int:
        """The most of these slots that one person can take."""
        if not self._overlaps:
            return slots.bit_count()
        count = taken = 0
        for slot in sorted(bits(slots), key=lambda slot: self.week.period(self.slot(slot)).end or 0):
            if not taken & (moments := self.moments(1 << slot)):
                count, taken = count + 1, taken | moments
        return count

    def beside(self, span: Span) -> int:
        """The teaching periods just before and just after a break."""
        taught = bits(span.bell & span.clock.teaching)
        nearest = [p for p in taught if p < span.first][-1:] + [p for p in taught if p > span.first][:1]
        return mask_of(nearest) << span.day * self.width

    def index(self, slot: Slot) -> int:
        return slot.day * self.width + slot.period

    def slot(self, index: int) -> Slot:
        return Slot(*divmod(index, self.width))

    def mask(self, slots: Iterable[Slot]) -> int:
        return sum(1 << self.index(slot) for slot in slots)

    def pinned(self, pin: Pin) -> int:
        """The starts that keep a pin."""
        row = (1 << self.width) - 1 if pin.period is None else 1 << pin.period
        return row << pin.day * self.width

    def pinned_moments(self, lesson: Lesson) -> int:
        """The moments that a lesson's pins are sure to take."""
        spans = self.spans(min(lesson.split) if lesson.split_stated else 1)
        starts = (self.index(Slot(day, period)) for day, period in lesson.pins if period is not None)
        return union(spans[start].during for start in starts if start in spans)

    def row(self, mask: int, day: int) -> int:
        return mask >> day * self.width & (1 << self.width) - 1

    def rows(self, mask: int) -> tuple[int, ...]:
        return tuple([self.row(mask, day) for day in range(self.days)])

    def spans(self, length: int) -> dict[int, Span]:
        """The span for each start from which a meeting of this length fits in the day."""
        if length not in self._spans:
            self._spans[length] = {
                self.index(start): self._span(covered, position, length)
                for position, start in enumerate(self.week.slots if length else self.week.breaks)
                if (covered := self.week.cover(start, length))
            }
        return self._spans[length]

    def _span(self, covered: tuple[Slot, ...], position: int, length: int) -> Span:
        day, first = covered[0]
        start, clock = self.index(covered[0]), self.clocks[day]
        mask = self.mask(covered) if length else 0
        during = self.moments(mask | 1 << start)
        return Span(
            start,
            day,
            first,
            covered[-1].period,
            position,
            length,
            tuple(bits(mask)),
            self.row(mask, day),
            mask,
            tuple(bits(during)),
            self.row(during, day),
            during,
            clock,
            clock.bell_of[first],
            clock.starts[first] if len(clock.bells) > 1 else first,
            self._hours.setdefault(self.week.period(covered[0]).label, len(self._hours)),
        )


def hull(row: int) -> int:
    """A mask of the periods from the first set bit of a day's mask to its last."""
    return (1 << row.bit_length()) - (row & -row) if row else 0


def lead(row: int) -> int:
    """A mask of the periods before the first set bit of a day's mask."""
    return (row & -row) - 1 if row else 0
