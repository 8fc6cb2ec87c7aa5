"""Encode every rule of a problem in the fast form that the search uses."""

from collections.abc import Sequence

from ..model import MUST, Meeting, Problem
from ..rules import KINDS, Trait, encode_rule, has
from ..rules.encoder import Encoder, Owner, Tally
from ..rules.load import bits_set
from .pins import encode_pins
from .venues import encode_shared_seats

# These say who is away when, and which rooms a meeting may use; other rules build on that.
_ENCODED_FIRST = [name for name, kind in KINDS.items() if "rooms" in kind.needs]
_ENCODED_FIRST += [name for name, kind in KINDS.items() if kind.traits & Trait.ABOUT_SLOTS]


def encode(problem: Problem, planned: Sequence[Meeting], spares: Sequence[Meeting] = ()) -> Encoder:
    encoder = Encoder(problem, planned, spares)
    meetings = encoder.meetings
    for rule in problem.rules:
        for name in problem.names_in(rule.scope) if rule.weight and has(rule, Trait.EXCUSES_A_GAP) else ():
            encoder.lunches[rule.scope.kind, name].append(rule)
    for lesson in problem.lessons:
        if lesson.duty:  # so that the rules can tell under which bell schedule it lies
            encode_pins(lesson, encoder)
    rank = {kind: n for n, kind in enumerate(_ENCODED_FIRST)}
    for rule in sorted(problem.rules, key=lambda rule: rank.get(rule.kind, len(rank))):
        if rule.weight:
            encode_rule(rule, encoder)
    for lesson in problem.lessons:
        if lesson.pins and not lesson.duty:
            encode_pins(lesson, encoder)
    for of in encoder.in_each_week:
        for teacher in problem.teachers:
            taught = [m for m in of["teachers"].get(teacher.name, []) if not meetings[m].lesson.duty]
            if (
                teacher.max_periods is not None
                and sum(meetings[m].length for m in taught) > teacher.max_periods
            ):
                most = Tally(bits_set, 0, teacher.max_periods, encoder.grid.teaching, MUST)
                encoder.tallies[Owner(tuple(taught))].append(most)
    encode_shared_seats(encoder)
    return encoder
