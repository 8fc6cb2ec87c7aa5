"""Two meetings for which no two times obey all the rules between them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from ..bits import bits, union
from ..index.openings import Openings
from ..model import Lesson, Rule, meetings_of
from ..naming import lesson_names
from ..rules import KINDS, Trait, has
from ..rules.encoder import Encoder, PairTest
from ..rules.grid import Span
from ..rules.sequence import other_start
from ..text import say
from .finding import TOGETHER_BUT_SHARED, Finding, proof

_MOST_LESSONS = 12  # in one rule, since its pairs grow with the square

Test = tuple[PairTest, int, bool]  # with the rule's value, and whether the two meetings are in its order


def contradictions(openings: Openings, failed: set[int]) -> Iterator[Finding]:
    yield from _parallel_but_shared(openings)
    position = openings.index.position
    fine, told = set(), set()
    for (first, second, lengths), tests in _tests(openings).items():
        ats = position[first[0]], position[second[0]]
        if not failed.isdisjoint(ats) or ats in told:
            continue
        lessons = [openings.lessons[at] for at in ats]
        shared = _shared(openings, *ats)
        starts = [openings.starts(at, length) for at, length in zip(ats, lengths, strict=True)]
        key = (tuple(tests), lengths, *starts, bool(shared))
        if key in fine or _can_meet(openings, list(tests), lengths, starts, bool(shared)):
            fine.add(key)
            continue
        told.add(ats)
        rules = list(tests.values())
        if shared and any(rule.kind == "same-start" for rule in rules):
            said = TOGETHER_BUT_SHARED(lessons=lesson_names(lessons), who=shared)
        else:
            said = say("No times for {lessons} obey every rule.", lessons=lesson_names(lessons))
            anywhere = [sum(1 << start for start in openings.grid.spans(length)) for length in lengths]
            if _can_meet(openings, list(tests), lengths, anywhere, bool(shared)):
                rules += openings.time_rules(ats)
        yield proof(openings, "contradiction", said, ats, rules)


def _tests(
    openings: Openings,
) -> dict[tuple[tuple[str, int], tuple[str, int], tuple[int, int]], dict[Test, Rule]]:
    """The hard tests for each two meetings. Rules that push apart count only for pinned or tied lessons."""
    index = openings.index
    pulling = [rule for rule in openings.problem.musts if has(rule, Trait.PULLS_TOGETHER)]
    held = union(map(index.bound_by, pulling))
    held |= union(1 << at for at, lesson in enumerate(openings.lessons) if lesson.pins)
    held &= union(1 << at for at in bits(held) if _fixed_split(openings.lessons[at]))
    rules = [rule for rule in pulling if not index.bound_by(rule) & ~held]
    narrowed = {id(rule): rule for rule in rules}
    for rule in openings.problem.musts if held else ():
        if has(rule, Trait.PUSHES_APART) and (lessons := index.bound_by(rule) & held):
            names = tuple(lesson.id for lesson in index.lessons(lessons))
            narrowed[id(rule)] = replace(rule, scope=replace(rule.scope, names=names))
            rules.append(rule)
    if not rules:
        return {}
    meetings = [meeting for lesson in index.lessons(held) for meeting in meetings_of(lesson)]
    encoder = Encoder(openings.problem, meetings)
    found: dict[tuple[int, int], dict[Test, Rule]] = defaultdict(dict)
    for rule in rules:
        if len(narrowed[id(rule)].scope.names) > _MOST_LESSONS and rule.kind != "spread":
            continue
        KINDS[rule.kind].encode(narrowed[id(rule)], encoder)
        pairs = [(pair.first, pair.second, pair.test, pair.value) for pair in encoder.pairs]
        pairs += [(a, b, other_start, 0) for tie in encoder.ties for a, b in combinations(tie, 2)]
        pairs += [(a, b, _overlap, 0) for apart in encoder.apart for a, b in combinations(apart, 2)]
        for a, b, test, value in pairs:
            found[min(a, b), max(a, b)][test, value, a < b] = rule
        encoder.pairs, encoder.ties, encoder.apart = [], [], []
    return {
        (
            (meetings[a].lesson.id, a),
            (meetings[b].lesson.id, b),
            (meetings[a].length, meetings[b].length),
        ): tests
        for (a, b), tests in found.items()
        if a != b
    }


def _overlap(a: Span, b: Span, _value: int) -> int:
    return a.during & b.during


def _fixed_split(lesson: Lesson) -> bool:
    """Whether each of its meetings has a length that is known in advance."""
    return lesson.periods == 1 or (lesson.split_stated and len(set(lesson.split)) == 1)


def _shared(openings: Openings, first: int, second: int) -> str:
    """The name of a teacher, group or room that both lessons need; blank if there is none."""
    one, other, groups = openings.lessons[first], openings.lessons[second], openings.problem.groups
    names = [name for name in one.teachers if name in other.teachers]
    if first == second or not one.parallel or one.parallel != other.parallel:
        theirs = set(groups(other.classes))
        names += [group for group in groups(one.classes) if group in theirs]
    names += [room for room in openings.own_rooms(first) if room in openings.own_rooms(second)]
    return names[0] if names else ""


def _can_meet(
    openings: Openings, tests: list[Test], lengths: tuple[int, int], starts: list[int], apart: bool
) -> bool:
    firsts, seconds = (
        [span for start, span in openings.grid.spans(length).items() if allowed >> start & 1]
        for length, allowed in zip(lengths, starts, strict=True)
    )
    return any(
        not (apart and a.during & b.during)
        and not any(test(a, b, value) if in_order else test(b, a, value) for test, value, in_order in tests)
        for a in firsts
        for b in seconds
    )


def _parallel_but_shared(openings: Openings) -> Iterator[Finding]:
    position = openings.index.position
    bundles = (
        [position[each.id] for each in bundle] for bundle in openings.problem.parallel_lessons.values()
    )
    for two in dict.fromkeys(two for bundle in bundles for two in combinations(bundle, 2)):
        lessons = [openings.lessons[at] for at in two]
        if shared := _shared(openings, *two):
            yield proof(
                openings,
                "contradiction",
                TOGETHER_BUT_SHARED(lessons=lesson_names(lessons), who=shared),
                two,
            )
        elif not openings.reach[two[0]] & openings.reach[two[1]] and all(openings.reach[at] for at in two):
            said = say("{lessons} are parallel, but no time is open to both.", lessons=lesson_names(lessons))
            yield proof(openings, "contradiction", said, two, openings.time_rules(two))
