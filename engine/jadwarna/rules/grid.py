"""The week as integers: slot `day * width + period`, and a set of slots as one bit mask."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..bits import bits, mask_of, union
from ..model import Day, Lesson, Pin, Slot, Week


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
    other_moments: tuple[int, ...]  # all but its start
    during: int  # its moments, as a mask
    schedule: Day
    bell: range  # the rows of its own bell schedule

    @property
    def label(self) -> str:
        return self.schedule.periods[self.first].label

    @property
    def begins(self) -> int:
        """A number that puts the day's spans in order of time."""
        return (self.schedule.periods[self.first].start or 0) if len(self.schedule.bells) > 1 else self.first

    def until(self, later: "Span") -> int:
        """The rows, breaks included, from its end to the start of a span of that day. Negative if none."""
        if later.first in self.bell:
            return later.first - self.last - 1
        if (self.schedule.periods[self.last].end or 0) > later.begins:
            return -1
        return len(self.schedule.within(self.bell, self.last, later.first))

    def taught_until(self, later: "Span") -> int:
        """Like `until`, without the breaks."""
        if (rows := self.until(later)) < 0:
            return -1
        return sum([not period.activity for period in self.schedule.periods[self.last + 1 :][:rows]])


class Grid:
    def __init__(self, week: Week) -> None:
        self.week = week
        self.days = len(week.days)
        self.width = max((len(day.periods) for day in week.days), default=0)
        self.size = self.days * self.width
        self.teaching = self.mask(week.slots)
        self.every_row = (1 << self.size) - 1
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
        taught = [p for p in span.bell if not span.schedule.periods[p].activity]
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
        start, schedule = self.index(covered[0]), self.week.days[day]
        mask = self.mask(covered) if length else 0
        during = self.moments(mask | 1 << start)
        moments = tuple(bits(during))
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
            moments,
            tuple([moment for moment in moments if moment != start]),
            during,
            schedule,
            schedule.bell_of(first),
        )


def hull(row: int) -> int:
    """A mask of the periods from the first set bit of a day's mask to its last."""
    return (1 << row.bit_length()) - (row & -row) if row else 0


def lead(row: int) -> int:
    """A mask of the periods before the first set bit of a day's mask."""
    return (row & -row) - 1 if row else 0
