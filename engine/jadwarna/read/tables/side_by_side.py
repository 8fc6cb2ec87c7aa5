"""Puts a day's rows in the order that the model needs where shifts run at the same time."""

from dataclasses import replace
from itertools import combinations, pairwise
from typing import NamedTuple

from ...model import Period
from ..table import Row

_USUAL_MINUTES = 40


class Bell(NamedTuple):
    period: Period
    shift: str
    row: Row

    @property
    def start(self) -> int:
        return self.period.start or 0

    @property
    def end(self) -> int:
        return self.period.end or self.start + 1

    def relabelled(self, label: str) -> "Bell":
        return self._replace(period=replace(self.period, label=label))

    def overlaps(self, other: "Bell") -> bool:
        return self.start < other.end and other.start < self.end


def side_by_side(bells: list[Bell]) -> list[Bell]:
    """If shifts overlap: each shift's rows together, in order of time, with its own copy of common rows."""
    shifts: dict[str, list[Bell]] = {}
    for bell in sorted(bells, key=lambda bell: bell.start):
        shifts.setdefault(bell.shift, []).append(bell)
    if len(shifts) < 2 or any(bell.period.start is None for bell in bells):
        return bells
    taught = [bell for bell in bells if not bell.period.activity]
    # Rows that name no shift are for all shifts, unless their periods make a bell schedule of their own.
    own_schedule = any(
        one.overlaps(other) for one in taught if not one.shift for other in taught if other.shift
    )
    common = [] if own_schedule else shifts.pop("", [])
    if not any(
        a[0].start < b[-1].end and b[0].start < a[-1].end for a, b in combinations(shifts.values(), 2)
    ):
        return bells
    ordered = []
    for shift, own in shifts.items():
        copies = [
            bell.relabelled(bell.period.label and f"{shift} {bell.period.label}")._replace(shift=shift)
            for bell in common
            if not any(map(bell.overlaps, own))
        ]
        ordered += _with_ends(sorted(own + copies, key=lambda bell: bell.start))
    return ordered


def _with_ends(bells: list[Bell]) -> list[Bell]:
    """A row with no end lasts until the next, and the last one as long as the first period."""
    lengths = [after.start - bell.start for bell, after in pairwise(bells)]
    usual = next(
        (n for n, bell in zip(lengths, bells, strict=False) if not bell.period.activity), _USUAL_MINUTES
    )
    return [
        bell._replace(period=replace(bell.period, end=bell.period.end or bell.start + minutes))
        for bell, minutes in zip(bells, [*lengths, usual], strict=True)
    ]
