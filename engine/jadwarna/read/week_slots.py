"""Finds the slots of the week that a cell's days and periods refer to."""

import re
from collections.abc import Sequence

from ..model import Day, Slot, Week
from ..text import say
from .notes import CellError
from .sheet import one_line
from .times import (
    LIST,
    NOON,
    NOT_A_TIME_RANGE,
    NOT_PERIODS,
    PERIOD_WORD,
    RANGE,
    clock,
    clock_range,
    day_key,
    is_all,
    is_clock_range,
    label_key,
    period_numbers,
    weekday_of,
    weekdays_in,
)
from .words import squashed

_WHEN = r"(\d\d?(?:[.:]\d\d)?)"
_FROM = re.compile(
    rf"(setelah|sesudah|after|mulai|from) {_WHEN}"
    rf"|{_WHEN} ?(?:-|dst\.?|onwards?|ke atas|(?:-|s\.?d\.?) ?selesai)"
)
_UNTIL = re.compile(rf"(sebelum|before|sampai|hingga|until) {_WHEN}")
_LEAVING_OUT = ("setelah", "sesudah", "after", "sebelum", "before")
_HALF_DAYS = {"pagi": (0, NOON), "morning": (0, NOON), "afternoon": (NOON, 1440), "siang": (NOON, 1440)}
_SHIFTS = {"pagi": "morning", "am": "morning", "siang": "afternoon", "pm": "afternoon"}
_NEAR_NOON = 60  # minutes
_NUMBERED = re.compile(r"(.+) (\d{1,4})")


def shift_key(text: str) -> str:
    """A key that is the same for every spelling of a shift."""
    bare = squashed(text).removeprefix("shift").removeprefix("sif")
    return _SHIFTS.get(bare, bare)


class Calendar:
    """Finds the days and periods of one week by what the user calls them."""

    def __init__(self, week: Week, afternoon_from: str = "") -> None:
        self.week = week
        self.afternoon_from = afternoon_from  # a period or a clock time, if the school has said
        shifts = {
            slot: name for slot in sorted(week.slots + week.breaks) if (name := week.period(slot).shift)
        }
        self.shifts = {slot: shift_key(name) for slot, name in shifts.items()}
        self.shift_names = list({shift_key(name): name for name in shifts.values()}.values())
        self._repeated = [_repeated_numbers(day) for day in week.days]
        # `Rabu Ganjil` and `Rabu Genap` are both Wednesdays.
        self.weekdays = [weekday_of(day) for day in week.days]
        self._days = {day_key(day.shown): d for d, day in enumerate(week.days)}
        self._days |= {day_key(day.name): d for d, day in enumerate(week.days)}
        self._days |= {one_line(day.name): d for d, day in enumerate(week.days)}
        self._labels = []
        for day in week.days:
            # Where a ceremony and a lesson share a number, the number means the lesson.
            labelled = sorted(
                (not period.activity, p, one_line(period.label)) for p, period in enumerate(day.periods)
            )
            by_key = {
                label_key(period.long_name): p for p, period in enumerate(day.periods) if period.long_name
            }
            by_key |= {label_key(label): p for _, p, label in labelled if label}
            self._labels.append(by_key | {label: p for _, p, label in labelled if label})

    def days(self, text: str) -> list[int]:
        """The indexes of the days that the text names. Weekdays that this week lacks are left out."""
        if (found := self.day(text)) is not None:
            return [found]
        if is_all(text) or text == "none":
            return [] if text == "none" else list(range(len(self.week.days)))
        if (numbers := weekdays_in(text)) is not None:
            return [d for n in numbers for d, own in enumerate(self.weekdays) if own == n]
        days: list[int] = []
        for item in filter(None, map(str.strip, LIST.split(text))):
            whole = self.day(item)
            ends = [whole] if whole is not None else [self.day(end) for end in RANGE.split(item)]
            if ends[0] is None or ends[-1] is None or ends[0] > ends[-1]:
                raise CellError(
                    say(
                        "“{text}” is not a day. The week has {days}.",
                        text=item,
                        days=[day.name for day in self.week.days[:7]],
                    )
                )
            days += range(ends[0], ends[-1] + 1)
        return days

    def day(self, text: str) -> int | None:
        return self._days.get(text, self._days.get(day_key(text)))

    def period(self, day: int, label: str) -> int | None:
        return self._labels[day].get(label, self._labels[day].get(label_key(label)))

    def slots(self, days: Sequence[int], text: str, *, touching: bool = False) -> list[Slot]:
        """The teaching slots meant on these days; blank is all. Periods that a day lacks are left out.

        Clock times take in the periods that lie inside them or, if `touching`, that overlap them at all.
        """
        return [
            Slot(day, p)
            for day in days
            for p in self._periods(day, text, touching)
            if not self.week.days[day].periods[p].activity
        ]

    def in_shift(self, slots: Sequence[Slot], shift: str) -> list[Slot]:
        """The slots that belong to this shift, or to all shifts."""
        key, days = shift_key(shift), self.week.days
        return [
            slot
            for slot in slots
            if self.shifts.get(slot, key if len(days[slot.day].bells) == 1 else "") == key
        ]

    def breaks(self, day: int, text: str) -> list[Slot]:
        """The breaks of a day that go by this name, or that last over this clock time."""
        pauses = {slot: self.week.period(slot) for slot in self.week.breaks if slot.day == day}
        if re.fullmatch(r"\d\d?[.:]\d\d", text) or is_clock_range(text):
            begins, ends = clock_range(text) if is_clock_range(text) else (clock(text), clock(text) + 1)
            timed = ((slot, each) for slot, each in pauses.items() if each.start is not None)
            return [
                slot
                for slot, each in timed
                if (each.start or 0) <= begins and ends <= (each.end or ends * (each.start == begins))
            ]
        wanted = squashed(text)
        names = {
            slot: (squashed(each.activity), squashed(each.shift + each.activity))
            for slot, each in pauses.items()
        }
        if found := [slot for slot, own in names.items() if wanted in own]:
            return found
        numbered = re.fullmatch(r"(\D+)([1-9])", wanted)  # "Istirahat 2", where both are just "Istirahat"
        stem = numbered[1] if numbered else wanted
        alike = [slot for slot, own in names.items() if stem.isalpha() and own[0].startswith(stem)]
        return alike[int(numbered[2]) - 1 :][:1] if numbered else alike

    def mornings(self) -> list[Slot]:
        """The mornings: as the school says, else by its shifts, its midday break or noon."""
        days = range(len(self.week.days))
        if not self.afternoon_from and "morning" in self.shifts.values():
            return self.in_shift(self.week.slots, "morning")
        afternoons = {Slot(d, p) for d in days for p in self._afternoon(d)}
        return [slot for slot in self.week.slots if slot not in afternoons]

    def _afternoon(self, d: int) -> list[int]:
        day = self.week.days[d]
        if self.afternoon_from:
            return self._periods(d, f"from {self.afternoon_from}", touching=False)
        pauses = [
            (each.end - each.start, each.start)
            for each in day.periods
            if each.activity and each.start and each.end and abs(each.start - NOON) <= _NEAR_NOON
        ]
        return _within(day, (max(pauses, default=(0, NOON))[1], 1440), False, "afternoon")

    def is_in_several_shifts(self, slots: Sequence[Slot], text: str) -> bool:
        """Whether `text` has a plain period number that matches these slots in more than one shift."""
        return any(
            sum(Slot(day, p) in slots for p in self._repeated[day].get(number, ())) > 1
            for number in period_numbers(_with_both_ends(text)) or ()
            for day in {slot.day for slot in slots}
        )

    def stretches(self, days: str, periods: str, *, touching: bool = False) -> list[Slot]:
        """The slots of a `day` and a `periods` cell. `Senin | Rabu` with `1-2 | 5` pairs them in order."""
        pairs = [(days, periods)]
        if "|" in days:
            listed = periods.split("|")
            listed = listed * (days.count("|") + 1) if len(listed) == 1 else listed
            if len(listed) != days.count("|") + 1:
                raise CellError(NOT_PERIODS(text=periods))
            pairs = list(zip(days.split("|"), listed, strict=True))
        return [
            slot
            for day, stretch in pairs
            for slot in self.slots(self.days(day.strip() or "all"), stretch.strip(), touching=touching)
        ]

    def _periods(self, d: int, text: str, touching: bool) -> list[int]:
        day = self.week.days[d]
        if not text or is_all(text):
            return list(range(len(day.periods)))
        if (exact := self.period(d, text)) is not None:
            return [exact]
        if self.shifts and (own := self._of_one_shift(d, text, touching)) is not None:
            return own
        text = _with_both_ends(text)
        found: list[int] = []
        listed = [item.strip() for item in LIST.split(text) if item.strip()]
        for item in listed if len(listed) > 1 and period_numbers(text) is None else [text]:
            if (exact := self.period(d, item)) is not None:
                found.append(exact)
            elif self.afternoon_from and item.casefold() in _HALF_DAYS:
                late, wanted = self._afternoon(d), shift_key(item) == "afternoon"
                found += [p for p in range(len(day.periods)) if (p in late) == wanted]
            elif is_clock_range(item) or item.casefold() in _HALF_DAYS:
                found += _within(day, _HALF_DAYS.get(item.casefold()) or clock_range(item), touching, item)
            elif re.fullmatch(r"\d\d?:\d\d(?::\d\d)?|0\d\.\d\d|\d\d?\.[0-5][05]", item):
                found += _within(day, (clock(item), clock(item) + 1), True, item)
            else:
                found += self._numbered(d, item)
        return found

    def _of_one_shift(self, day: int, text: str, touching: bool) -> list[int] | None:
        """The periods of `siang` or `siang 1-2`. None if the text does not begin with a shift's name."""
        words = text.split()[:40]
        for count in (3, 2, 1):
            shift, rest = " ".join(words[:count]), " ".join(words[count:])
            is_a_number = not any(map(str.isalpha, shift))
            if not is_a_number and "," not in shift and shift_key(shift) in self.shifts.values():
                found = self.slots([day], rest, touching=touching)
                return [slot.period for slot in found if self.shifts.get(slot) == shift_key(shift)]
        return None

    def _numbered(self, day: int, text: str) -> list[int]:
        numbers = period_numbers(text)
        if numbers is not None:
            return [p for number in numbers for p in self._with_number(day, number)]
        ends = [self.period(day, end) for end in RANGE.split(text)]
        if len(ends) == 2 and ends[0] is not None and ends[1] is not None:
            return list(range(ends[0], ends[1] + 1))
        days = range(len(self._labels))
        if not all(any(self.period(other, end) is not None for other in days) for end in RANGE.split(text)):
            raise CellError(NOT_PERIODS(text=text))
        return []

    def _with_number(self, day: int, number: int) -> list[int]:
        """The periods with this number: in every shift, else by label, else by counting teaching periods."""
        if number in self._repeated[day]:
            return self._repeated[day][number]
        if any(label.isdecimal() for label in self._labels[day]):
            return [self._labels[day][str(number)]] if str(number) in self._labels[day] else []
        teaching = [p for p, period in enumerate(self.week.days[day].periods) if not period.activity]
        return teaching[number - 1 : number] if number else []


def _repeated_numbers(day: Day) -> dict[int, list[int]]:
    """The periods that share a number, as `pagi 1` and `siang 1` do."""
    by_number: dict[int, list[int]] = {}
    for p, period in enumerate(day.periods):
        if not period.activity and (found := _NUMBERED.fullmatch(label_key(period.label))):
            by_number.setdefault(int(found[2]), []).append(p)
    return {number: periods for number, periods in by_number.items() if len(periods) > 1}


def _with_both_ends(text: str) -> str:
    """Completes an open range: `3 dst` is `3-99`, and `before 09:00` is `00:00-09:00`."""
    bare = PERIOD_WORD.sub("", text.lower()).strip()
    if found := _FROM.fullmatch(bare):
        word, when = found[1] or "", found[2] or found[3]
        return f"{int(when) + (word in _LEAVING_OUT)}-99" if when.isdecimal() else f"{when}-24:00"
    if found := _UNTIL.fullmatch(bare):
        word, when = found.groups()
        return f"0-{max(int(when) - (word in _LEAVING_OUT), 0)}" if when.isdecimal() else f"00:00-{when}"
    return text


def _within(day: Day, span: tuple[int, int], touching: bool, text: str) -> list[int]:
    if span[0] >= span[1]:
        raise CellError(NOT_A_TIME_RANGE(text=text))
    found = []
    for p, period in enumerate(day.periods):
        if period.activity:
            continue
        if period.start is None:
            raise CellError(
                say(
                    "“{text}” needs clock times, and the week has none. Give each period its start and end, "
                    "or use period numbers.",
                    text=text,
                )
            )
        end = period.start + 1 if period.end is None else period.end
        if (
            (period.start < span[1] and span[0] < end)
            if touching
            else (span[0] <= period.start and end <= span[1])
        ):
            found.append(p)
    return found
