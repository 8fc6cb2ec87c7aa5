"""Which meetings start together, and so move as one unit."""

from collections import defaultdict
from itertools import combinations

from ..bits import linked_sets
from ..model import MUST
from ..rules.encoder import Encoder
from ..rules.pairing import nth_meetings
from ..rules.sequence import other_start


def parallel_partners(encoder: Encoder) -> dict[int, set[int]]:
    """For each meeting of a parallel lesson, the meetings with which it shares its class's time."""
    bundles = (tuple([each.id for each in lessons]) for lessons in encoder.problem.parallel_lessons.values())
    partners: dict[int, set[int]] = defaultdict(set)
    for bundle in dict.fromkeys(bundles):
        longest_first = [
            sorted(encoder.of["lessons"][lesson], key=lambda m: -encoder.meetings[m].length)
            for lesson in bundle
        ]
        for together in nth_meetings(longest_first):
            for m in together:
                partners[m].update(other for other in together if other != m)
    return dict(partners)


def join(encoder: Encoder, partners: dict[int, set[int]]) -> list[list[int]]:
    """The meetings of each unit. Tied meetings that cannot share a unit get a pair rule instead."""
    ties = [*encoder.ties, *([m, *others] for m, others in partners.items())]
    units: list[list[int]] = []
    for tied in linked_sets(len(encoder.meetings), ties):
        if len(tied) == 1:
            units.append(tied)
            continue
        by_length = defaultdict(list)
        for m in tied:
            by_length[encoder.meetings[m].length].append(m)
        parts = [[m] for m in tied] if _clash_among(tied, encoder, partners) else list(by_length.values())
        for one, other in combinations(parts, 2):
            encoder.pair(one[0], other[0], other_start, 0, MUST)
        units += parts
    return units


def _clash_among(tied: list[int], encoder: Encoder, partners: dict[int, set[int]]) -> bool:
    meetings, share_pupils = encoder.meetings, encoder.problem.share_pupils
    return any(
        not set(meetings[a].teachers).isdisjoint(meetings[b].teachers)
        or meetings[a].lesson.id == meetings[b].lesson.id
        or (b not in partners.get(a, ()) and share_pupils(meetings[a].lesson, meetings[b].lesson))
        for a, b in combinations(tied, 2)
        if meetings[a].shares_a_week(meetings[b])
    ) or any(len(set(tied).intersection(apart)) > 1 for apart in encoder.apart)
