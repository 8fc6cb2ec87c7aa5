"""Longer ejection chains, found by random walks where trying them all would take too long.

A waiting bundle goes where it disturbs least. Pushing out a meeting that is still in its old place costs
more than pushing out one that has moved already, so a walk keeps to a small part of the timetable.
It is given up when it has spread too far.
"""

from random import Random

from ..bits import bits, union
from .seating import Bundle, Seating, Spot

_AT_HOME = 1.0  # the price of pushing out a meeting that has not moved
_EACH_PERIOD = 0.3
_EACH_TIME = 0.3  # for every time that the same bundle took the same start in this walk
_NOISE = 1.5
_MOST_STEPS = 1000
_MOST_DISTURBED = 50  # at any one time; most of them find their way back


def walk(seating: Seating, bundle: Bundle, starts: int, fixed: int, random: Random) -> list[Spot] | None:
    """Moves that take a bundle to one of `starts`. The seating is left as it was."""
    before: dict[int, Spot | None] = dict.fromkeys(bundle)
    before.update((spot[0], spot) for spot in seating.lift(bundle))
    waiting, visits = [bundle], dict[tuple[Bundle, int], int]()
    away = union(1 << m for m in bundle)
    for _ in range(_MOST_STEPS):
        if not waiting or away.bit_count() > _MOST_DISTURBED:
            break
        mover = waiting.pop(random.randrange(len(waiting)))
        among = seating.open_starts(mover) & (starts if mover == bundle else -1)
        found = _least_disturbing(seating, mover, among, fixed, away, visits, random)
        if found is None:
            waiting.append(mover)
            break
        spots, pushed = found
        for other in pushed:
            waiting.append(other)
            for spot in seating.lift(other):
                before.setdefault(spot[0], spot)
                away |= 1 << spot[0]
        for spot in spots:
            seating.put(spot)
            if spot == before[spot[0]] and mover != bundle:
                away &= ~(1 << spot[0])
    now = seating.lift(tuple(before))
    for old in filter(None, before.values()):
        seating.put(old)
    return None if waiting else [spot for spot in now if spot != before[spot[0]]]


def _least_disturbing(
    seating: Seating,
    bundle: Bundle,
    starts: int,
    fixed: int,
    away: int,
    visits: dict[tuple[Bundle, int], int],
    random: Random,
) -> tuple[list[Spot], list[Bundle]] | None:
    first, meetings = bundle[0], seating.meetings
    rivals, home = seating.rivals(first)[0], seating.home[first]
    offers = []
    for start, span in seating.grid.spans(meetings[first].length).items():
        if starts >> start & 1 and not (there := seating.occupancy.during(span.during) & rivals) & fixed:
            price = (
                _NOISE * random.random()
                + _EACH_TIME * visits.get((bundle, start), 0)
                - _AT_HOME * (span is home)
            )
            price += _AT_HOME * (there & ~away).bit_count()
            price += _EACH_PERIOD * sum([meetings[m].length + 1 for m in bits(there)])
            offers.append((price if there else price - 100, start))
    for _, start in sorted(offers):
        if tried := seating.try_at(bundle, start, fixed):
            pushed = seating.bundles_in(tried[1])
            if not any(fixed >> m & 1 for other in pushed for m in other):
                visits[bundle, start] = visits.get((bundle, start), 0) + 1
                return tried[0], pushed
    return None
