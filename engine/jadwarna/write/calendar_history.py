"""A record of exported calendar events, so that importing a new export updates events without duplicates.

A calendar program knows an event by its UID, and takes a new version only if its SEQUENCE is higher.
"""

import hashlib
import json
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from datetime import date
from itertools import count
from typing import NamedTuple

HISTORY_FILE = "calendars/history.json"

# SEQUENCE counts seconds from 2020, so it rises even where the history is lost. 32 bits last until 2088.
_FIRST_SECOND = 1_577_836_800


class Event(NamedTuple):
    """A calendar event: a meeting, or the part of a meeting on one side of a break."""

    subject: str
    classes: tuple[str, ...]
    teachers: tuple[str, ...]
    room: str
    start: str  # of its first date, as a calendar writes it
    end: str
    owners: tuple[str, ...]  # whose calendars hold it, such as "teachers/Guru 01"
    part: int = 0
    setting: str = ""  # a digest of all else that a calendar says of it
    repeats: tuple[str, ...] = ()  # its own lines for that, unless it repeats as the term's events usually do


class Issued(NamedTuple):
    event: Event
    key: str  # the UIDs are made from it
    sequence: int
    stamp: int  # when it last changed, in seconds since 1970
    cancelled: tuple[str, ...] = ()  # whose calendars held it once and no longer do


class History(NamedTuple):
    term_start: date
    term_end: date
    issued: tuple[Issued, ...]

    def text(self) -> str:
        fields = {"term": [str(self.term_start), str(self.term_end)], "issued": self.issued}
        return json.dumps(fields, ensure_ascii=False, separators=(",", ":"))

    def goes_with(self, term_start: date, term_end: date, events: Sequence[Event]) -> bool:
        """Whether this history belongs to the same term and the same school as `events`."""
        known = {fact for each in self.issued for fact in (_lesson(each.event), *each.event.teachers)}
        overlap = min(term_end, self.term_end) - max(term_start, self.term_start)
        shorter = min(term_end - term_start, self.term_end - self.term_start)
        return overlap * 2 >= shorter and any(known & {_lesson(event), *event.teachers} for event in events)


def read_history(text: object) -> History | None:
    """The history that `History.text` wrote, or None if this is anything else."""
    try:
        fields = json.loads(text) if isinstance(text, str | bytes) else {}
        first, last = map(date.fromisoformat, fields["term"])
        return History(first, last, tuple(_issued(*row) for row in fields["issued"]))
    except (ValueError, TypeError, LookupError, RecursionError):
        return None


def _issued(event: list[object], key: str, sequence: int, stamp: int, cancelled: list[str]) -> Issued:
    def names(values: object) -> tuple[str, ...]:
        if not isinstance(values, list):
            raise TypeError("not a list")
        return tuple(map(str, values))

    subject, classes, teachers, room, start, end, owners, part, setting, repeats = [*event, []][:10]
    if not (0 <= sequence < 2**31 and 0 <= stamp < 2**32 and f"{start}{end}".replace("T", "").isdecimal()):
        raise ValueError("out of range")
    texts = str(room), str(start), str(end)
    known = Event(
        str(subject),
        names(classes),
        names(teachers),
        *texts,
        names(owners),
        int(str(part)),
        str(setting),
        names(repeats),
    )
    return Issued(known, str(key), int(sequence), int(stamp), names(cancelled))


def digest(*facts: object) -> str:
    return hashlib.sha256(json.dumps(facts, default=str).encode()).hexdigest()[:32]


def _lesson(event: Event) -> tuple[str, tuple[str, ...]]:
    return event.subject, tuple(sorted(event.classes))


# Keys for matching old and new events of one subject and class, strictest first.
_LIKENESSES: tuple[Callable[[Event], Hashable], ...] = (
    lambda event: (bool(event.owners), event.teachers, event.start),
    lambda event: (bool(event.owners), event.start),
    lambda event: (bool(event.owners), event.teachers, event.part),
    lambda event: bool(event.owners),
    lambda event: event.part,
    lambda event: None,
)


def reissue(earlier: Sequence[Issued], events: Sequence[Event], series: str, now: int) -> tuple[Issued, ...]:
    """Gives each event a key and a sequence number, then appends the removed events as cancelled.

    A new event's key comes from `series`, its lesson and its index in that lesson, never from a row number.
    """
    partners, gone = _pair_up(earlier, events)
    taken = {each.key for each in earlier}
    meetings: Counter[Hashable] = Counter()
    issued = []
    for place, event in enumerate(events):
        meetings[_lesson(event)] += not event.part
        if place in partners:
            issued.append(_revised(partners[place], event, now))
            continue
        keys = (digest(series, _lesson(event), n, event.part)[:16] for n in count(meetings[_lesson(event)]))
        key = next(key for key in keys if key not in taken)
        taken.add(key)
        issued.append(Issued(event, key, max(0, now - _FIRST_SECOND), now))
    return (*issued, *(_revised(was, was.event._replace(owners=()), now) for was in gone))


def _pair_up(earlier: Sequence[Issued], events: Sequence[Event]) -> tuple[dict[int, Issued], list[Issued]]:
    """Matches events to their earlier versions, by index in `events`. Also returns unmatched versions."""
    partners: dict[int, Issued] = {}
    left = list(earlier)
    for likeness in _LIKENESSES:
        waiting: dict[Hashable, list[Issued]] = {}
        for was in left:
            waiting.setdefault((_lesson(was.event), likeness(was.event)), []).append(was)
        for place, event in enumerate(events):
            if place not in partners and (alike := waiting.get((_lesson(event), likeness(event)))):
                partners[place] = alike.pop(0)
        left = [was for alike in waiting.values() for was in alike]
    return partners, left


def _revised(was: Issued, event: Event, now: int) -> Issued:
    if event == was.event:
        return was
    cancelled = tuple(owner for owner in (*was.cancelled, *was.event.owners) if owner not in event.owners)
    return Issued(event, was.key, max(was.sequence + 1, now - _FIRST_SECOND), max(was.stamp, now), cancelled)
