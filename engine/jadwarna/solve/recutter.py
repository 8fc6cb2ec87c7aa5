"""A move of the repair: a meeting that keeps waiting is cut in two, or joined to another of its lesson."""

from .ejection_chain import EjectionChain
from .units import Unit, Variant


def recut(chain: EjectionChain, unit: Unit, variant: Variant) -> None:
    """Exchanges a waiting unit for spare meetings, which wait in its place."""
    if unit.length > 1 and chain.dice.below(2):
        _cut(chain, unit, variant)
    else:
        _join(chain, unit, variant)


def _cut(chain: EjectionChain, unit: Unit, variant: Variant) -> None:
    if single := variant.spare(1):
        _add(chain, single)
        if rest := variant.spare(unit.length - 1):
            _add(chain, rest)
        _drop(chain, unit if rest else single)


def _join(chain: EjectionChain, unit: Unit, variant: Variant) -> None:
    partner, seen = unit, 0
    for other in variant.units:
        if other.active and other is not unit and variant.spare(unit.length + other.length):
            seen += 1
            partner = partner if chain.dice.below(seen) else other
    if seen and (joined := variant.spare(unit.length + partner.length)):
        _drop(chain, unit)
        _drop(chain, partner)
        _add(chain, joined)


def _add(chain: EjectionChain, unit: Unit) -> None:
    chain.board.activate(unit, True)
    chain.waiting.append(unit)


def _drop(chain: EjectionChain, unit: Unit) -> None:
    waiting = chain.waiting
    if unit.placed:
        chain.board.lift(unit)
    for at in range(len(waiting) - 1, -1, -1):
        if waiting[at] is unit:
            waiting[at] = waiting[len(waiting) - 1]
            waiting.pop()
    chain.board.activate(unit, False)
