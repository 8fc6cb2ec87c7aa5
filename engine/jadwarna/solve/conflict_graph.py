"""The conflict graph over units, as bit masks, and a cover of its edges by cliques."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from ..rules.encoder import Encoder
from .units import Unit
from .venues import Venues


def connect(
    encoder: Encoder,
    units: Sequence[Unit],
    unit_of: Sequence[Unit],
    partners: Mapping[int, set[int]],
    venues: Venues,
) -> int:
    """Give each unit its `neighbours` and `cliques`. Returns the number of cliques."""
    cliques: dict[int, Sequence[Unit]] = {}

    def join_all(sets: Iterable[Sequence[int]]) -> None:
        for meetings in dict.fromkeys(tuple(each) for each in sets if len(each) > 1):
            members = list(dict.fromkeys([unit_of[m] for m in meetings]))
            together = sum([unit.bit for unit in members])
            cliques[together] = members
            for unit in members:
                unit.neighbours |= together

    join_all(members for of in encoder.in_each_week for members in of["classes"].values())
    for unit in units if partners else ():
        for other in {unit_of[partner] for m in unit.meetings for partner in partners.get(m, ())}:
            if not _share_pupils(encoder, unit, other, partners):
                unit.neighbours &= ~other.bit
    in_one_room = defaultdict(list)
    for unit in units:
        for need in unit.needs:
            if need.required and len(need.order) == 1:
                for claim in venues.claims[need.order[0]]:
                    in_one_room[claim].append(need.meeting)
    teachers = (members for of in encoder.in_each_week for members in of["teachers"].values())
    join_all([*teachers, *encoder.of["lessons"].values(), *in_one_room.values(), *encoder.apart])
    for unit in units:
        unit.neighbours &= ~unit.bit

    # A clique whose edges larger ones already cover, such as a lesson's own, would only slow each move.
    covered, count = [unit.bit for unit in units], 0
    for together, members in sorted(cliques.items(), key=lambda clique: -len(clique[1])):
        if any(together & ~covered[unit.index] for unit in members):
            for unit in members:
                covered[unit.index] |= together
                unit.cliques.append(count)
            count += 1
    return count


def _share_pupils(encoder: Encoder, unit: Unit, other: Unit, partners: Mapping[int, set[int]]) -> bool:
    """Whether two units share pupils, other than through parallel lessons."""
    pairs = ((a, b) for a in unit.meetings for b in other.meetings if b not in partners.get(a, ()))
    return any(
        encoder.problem.share_pupils(encoder.meetings[a].lesson, encoder.meetings[b].lesson) for a, b in pairs
    )
