"""Which meetings start together or follow one another, and so move as one unit."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import combinations, product

from ..bits import linked_sets
from ..model import MUST
from ..rules.encoder import Encoder
from ..rules.pairing import nth_meetings
from ..rules.sequence import other_start

Block = dict[int, int]  # for each meeting, the teaching periods from the block's start to its own
Partners = dict[int, set[int]]


def _parallel_partners(encoder: Encoder) -> Partners:
    """For each meeting of a parallel lesson, the meetings with which it shares its class's time."""
    bundles = (tuple([each.id for each in lessons]) for lessons in encoder.problem.parallel_lessons.values())
    partners: Partners = defaultdict(set)
    for bundle in dict.fromkeys(bundles):
        longest_first = [
            sorted(encoder.of["lessons"][lesson], key=lambda m: -encoder.meetings[m].length)
            for lesson in bundle
        ]
        for together in nth_meetings(longest_first):
            for m in together:
                partners[m].update(other for other in together if other != m)
    return dict(partners)


def join(encoder: Encoder) -> list[Block]:
    """The meetings of each unit. Tied meetings that cannot share a unit get a pair rule instead."""
    partners, meetings = _parallel_partners(encoder), encoder.meetings
    ties = [*encoder.ties, *([m, *others] for m, others in partners.items())]
    block_of: dict[int, Block] = {}
    for tied in linked_sets(len(meetings), ties):
        if len(tied) > 1 and _clash_among(combinations(tied, 2), encoder, partners):
            for one, other in combinations(tied, 2):
                encoder.pair(one, other, other_start, 0, MUST)
            block_of.update({m: {m: 0} for m in tied})
        else:
            block_of.update(dict.fromkeys(tied, dict.fromkeys(tied, 0)))

    for a, b in encoder.sequels:
        first, second = block_of[a], block_of[b]
        shift = first[a] + meetings[a].length - second[b]
        block = first | {m: offset + shift for m, offset in second.items()}
        ends = {m: offset + meetings[m].length for m, offset in block.items()}
        overlapping = [(x, y) for x, y in product(first, second) if block[x] < ends[y] and block[y] < ends[x]]
        begins = min(block.values())
        fits = first is not second and encoder.grid.spans(max(ends.values()) - begins)
        if fits and not _clash_among(overlapping, encoder, partners):
            joined = {m: block[m] - begins for m in sorted(block)}
            block_of.update(dict.fromkeys(block, joined))
    return [block for m in range(len(meetings)) if m == min(block := block_of[m])]


def _clash_among(pairs: Iterable[tuple[int, int]], encoder: Encoder, partners: Partners) -> bool:
    meetings, share_pupils = encoder.meetings, encoder.problem.share_pupils
    return any(
        not set(meetings[a].teachers).isdisjoint(meetings[b].teachers)
        or meetings[a].lesson.id == meetings[b].lesson.id
        or (b not in partners.get(a, ()) and share_pupils(meetings[a].lesson, meetings[b].lesson))
        or any(a in apart and b in apart for apart in encoder.apart)
        for a, b in pairs
        if meetings[a].shares_a_week(meetings[b])
    )
