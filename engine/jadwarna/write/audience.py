"""Who gets a page, in what order, and which meetings are on it."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, get_args

from ..model import Meeting, Problem

Audience = Literal["classes", "teachers", "rooms"]
AUDIENCES: tuple[Audience, ...] = get_args(Audience)

# A class's "spread" is all the teaching that its pupils get, over what its busiest pupil gets:
# 1 if they are always together, 2 for a year of two classes.
_TOGETHER = 1.6
_READABLE = 4.0
_GRADES = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII")
_ROMAN = re.compile(r"^((?:[Kk]elas|KELAS) )?([IVX]+)(?:(?![A-Za-z])|(?<=[IVX]{2})(?=[A-H]\b))")
_DIGITS = re.compile(r"(\d+)")


@lru_cache(maxsize=10_000)
def natural(name: str) -> tuple[str, ...]:
    """A sort key that puts 7B before 10A, and IX before X."""
    roman = _ROMAN.match(name)
    if roman and roman[2] in _GRADES:
        name = f"{roman[1] or ''}{_GRADES.index(roman[2]) + 1}{name[roman.end() :]}"
    return tuple(part.zfill(12) if part.isdigit() else part for part in _DIGITS.split(name.casefold()))


class Pupils:
    """Represents a class as a bit mask, with one bit for each of its undivided groups."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._bits: dict[str, int] = {}
        self._masks: dict[tuple[str, ...], int] = {}

    def of(self, *classes: str) -> int:
        mask = self._masks.get(classes)
        if mask is None:
            bits = self._bits
            groups = self.problem.groups(classes)
            mask = self._masks[classes] = sum(bits.setdefault(group, 1 << len(bits)) for group in groups)
        return mask


def main_classes(problem: Problem) -> tuple[str, ...]:
    """The classes that a school would post a page for. Together they show every lesson that has pupils.

    A year is replaced by its classes, but a class that is only sometimes divided keeps one page.
    """
    pupils = Pupils(problem)
    periods: Counter[tuple[str, ...]] = Counter()
    for lesson in problem.lessons:
        periods[lesson.classes] += lesson.periods
    taught = [(pupils.of(*classes), count) for classes, count in periods.items()]
    group_load: Counter[str] = Counter()
    own_load: Counter[str] = Counter()
    for classes, count in periods.items():
        group_load.update(dict.fromkeys(problem.groups(classes), count))
        own_load.update(dict.fromkeys(classes, count))
    parts = problem.parts

    def busiest(name: str) -> int:
        return max(group_load[group] for group in problem.groups((name,)))

    def spread(name: str) -> float:
        mask = pupils.of(name)
        return sum(count for others, count in taught if others & mask) / busiest(name)

    def gives_way(name: str, depth: int) -> bool:
        if not parts[name]:
            return False
        if not own_load[name] and (len(parts[name]) == 1 or depth == 0):
            return True
        return spread(name) > (_TOGETHER if depth == 0 else _READABLE)

    chosen: list[str] = []
    covered = 0
    level = [school_class.name for school_class in problem.classes if not school_class.part_of]
    seen = set(level)
    depth = 0
    while level:
        below = []
        for name in sorted(level, key=lambda name: -own_load[name]):
            if not pupils.of(name) & ~covered or not busiest(name):
                continue
            if gives_way(name, depth):
                below += [part for part in parts[name] if part not in seen]
                seen.update(parts[name])
            else:
                chosen.append(name)
                covered |= pupils.of(name)
        level, depth = below, depth + 1
    return tuple(sorted(chosen, key=natural))


def meetings_by_name(
    who: Audience, names: Iterable[str], meetings: Iterable[Meeting], pupils: Pupils
) -> dict[str, list[Meeting]]:
    """The meetings of each name that has any. A class has every meeting that any of its pupils attends."""
    found: dict[str, list[Meeting]] = {name: [] for name in names}
    masks = {name: pupils.of(name) for name in found} if who == "classes" else {}
    touched: dict[tuple[str, ...], tuple[str, ...]] = {}
    for meeting in meetings:
        if who == "classes":
            classes = meeting.lesson.classes
            if classes not in touched:
                attending = pupils.of(*classes)
                touched[classes] = tuple(name for name, mask in masks.items() if mask & attending)
            owners = touched[classes]
        else:
            owners = meeting.teachers if who == "teachers" else pupils.problem.rooms_in(meeting.room)
        for name in owners:
            if name in found:
                found[name].append(meeting)
    return {name: own for name, own in found.items() if own}
