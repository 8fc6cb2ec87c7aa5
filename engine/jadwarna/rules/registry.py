"""Every kind of rule by name, and what its traits say about one rule."""

from collections.abc import Iterable

from ..model import Problem, Rule, Slot, Week
from . import day_parts, day_shape, load, rooms, sequence, spacing, splits, times
from .encoder import Encoder
from .kind import RuleKind
from .traits import Trait

Absences = dict[tuple[str, str], frozenset[Slot]]  # by the kind of scope, and name
_FAMILIES = (times, load, day_shape, day_parts, spacing, splits, sequence, rooms)
KINDS: dict[str, RuleKind] = {kind.name: kind for family in _FAMILIES for kind in family.KINDS}
FAMILY_OF = {kind.name: family.__name__.rpartition(".")[2] for family in _FAMILIES for kind in family.KINDS}


def has(rule: Rule, traits: Trait) -> bool:
    """Whether its kind has any of these traits."""
    return bool(KINDS[rule.kind].traits & traits)


def encode_rule(rule: Rule, encoder: Encoder) -> None:
    """Gives the encoder a rule's fast form, for each week in which it must hold."""
    for week in [encoder.in_any_week] if has(rule, Trait.PULLS_TOGETHER) else encoder.in_each_week:
        encoder.of = week
        KINDS[rule.kind].encode(rule, encoder)
    encoder.of = encoder.in_any_week


def closed_slots(rule: Rule, week: Week) -> frozenset[Slot]:
    """The teaching slots that a rule keeps meetings, or their starts, out of. Empty for other kinds."""
    return (
        times.closed_by(rule, week, KINDS[rule.kind].traits) if has(rule, Trait.NAMES_TIMES) else frozenset()
    )


def absences(problem: Problem, rules: Iterable[Rule] | None = None) -> Absences:
    """When each teacher, room and group of pupils can have no lesson at all, by hard rules or `rules`."""
    away: Absences = {}
    for rule in problem.musts if rules is None else rules:
        if has(rule, Trait.ABOUT_SLOTS) and not rule.tag and rule.scope.kind != "lessons":
            slots = closed_slots(rule, problem.week)
            for name in problem.names_in(rule.scope):
                away[rule.scope.kind, name] = slots.union(away.get((rule.scope.kind, name), ()))
    return away


def closed_for(problem: Problem, kind: str, name: str, away: Absences | None = None) -> frozenset[Slot]:
    """One teacher's, class's or room's absences. A divided class is away only when all its groups are."""
    away = absences(problem) if away is None else away
    parts = problem.groups([name]) if kind == "classes" else (name,)
    return frozenset.intersection(*(away.get((kind, part), frozenset()) for part in parts))
