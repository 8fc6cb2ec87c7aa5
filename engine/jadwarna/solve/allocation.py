"""The first allocation: colour the conflict graph, and give each colour a place in the week."""

from collections import Counter

from ..bits import lowest, union
from .tuning import FEW_STARTS
from .units import Resource, Unit


def allocation_order(units: list[Unit]) -> list[Unit]:
    """The order of placing: units with very few starts first, then longer ones, then by colour.

    The colouring is Welsh and Powell's, on the graph's cliques: by falling degree, each unit takes the
    lowest colour that none of its cliques has.
    """
    cliques = {unit: [each for piece in unit.pieces for each in piece.resources] for unit in units}
    sizes = Counter([clique for own in cliques.values() for clique in own])
    used: dict[Resource, int] = dict.fromkeys(sizes, 0)
    colour = {}
    for unit in sorted(units, key=lambda unit: -sum([sizes[clique] - 1 for clique in cliques[unit]])):
        colour[unit] = lowest(~union([used[clique] for clique in cliques[unit]]))
        for clique in cliques[unit]:
            used[clique] |= 1 << colour[unit]
    return sorted(
        units, key=lambda unit: (min(len(unit.domain.choices), FEW_STARTS), -unit.length, colour[unit])
    )
