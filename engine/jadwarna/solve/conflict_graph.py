"""The conflict graph, as a cover of its edges by cliques. Each clique becomes a resource."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from ..rules.encoder import Encoder
from ..rules.grid import Grid
from .units import Piece, Resource


def new_resource(grid: Grid) -> Resource:
    return Resource([None] * grid.size, [0] * grid.days)


def unshadowed(pieces: Iterable[Piece]) -> list[Piece]:
    """These pieces, keeping only the longest of those that start together, as parallel lessons do."""
    longest: dict[tuple[int, int], Piece] = {}
    for piece in pieces:
        key = piece.unit.index, piece.offset
        if key not in longest or longest[key].length < piece.length:
            longest[key] = piece
    return list(longest.values())


def connect(encoder: Encoder, pieces: Sequence[Piece], in_one_room: Iterable[Sequence[int]]) -> None:
    """Gives each piece its resources."""
    people = (
        each for of in encoder.in_each_week for kind in ("classes", "teachers") for each in of[kind].values()
    )
    sets = dict.fromkeys(map(tuple, [*people, *encoder.of["lessons"].values(), *in_one_room, *encoder.apart]))
    cliques = [unshadowed([pieces[m] for m in members]) for members in sets if len(members) > 1]
    # A clique whose edges larger ones already cover, such as a lesson's own, would only slow each move.
    for clique in sorted(cliques, key=lambda clique: -len(clique)):
        if not _covered(clique):
            resource = new_resource(encoder.grid)
            for piece in clique:
                piece.resources.append(resource)


def _covered(clique: Sequence[Piece]) -> bool:
    holders: dict[Resource, int] = defaultdict(int)
    for n, piece in enumerate(clique):
        for resource in piece.resources:
            holders[resource] |= 1 << n
    everyone = (1 << len(clique)) - 1
    for n, piece in enumerate(clique):
        met = 1 << n
        for resource in piece.resources:
            met |= holders[resource]
        if met != everyone:
            return False
    return True
