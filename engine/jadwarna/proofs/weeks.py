"""One teacher's, class's or room's week: its lessons come one at a time, so they can be counted."""

from collections import Counter
from collections.abc import Iterator
from operator import itemgetter

from ..bits import bits, union
from ..index.lessons import Who
from ..index.openings import Openings
from ..naming import few, lesson_names, times_name
from ..rules import Trait, has
from ..solve.packing import cannot_pack
from ..text import plural, say
from .days import day_limits
from .finding import Finding, proof
from .matching import crowded
from .parallel import look_parallel
from .single import clashing_pins

_MOST_GROUPS = 120  # of pupils, beyond which the lighter ones are only counted
_OVERLOADED = {"teachers": "teacher-overloaded", "classes": "class-overloaded", "rooms": "rooms-full"}


def full_weeks(openings: Openings, failed: set[int]) -> Iterator[Finding]:
    """Findings for each teacher, class or room whose week cannot fit. `failed` lessons are already blamed."""
    maximum = {Who("teachers", teacher.name): teacher.max_periods for teacher in openings.problem.teachers}
    others: list[Who] = []
    groups: dict[object, tuple[int, Who]] = {}
    rules_for = {
        who: [rule for rule in rules if rule.hard and has(rule, Trait.DAY_CEILING | Trait.DAY_FLOOR)]
        for who, rules in openings.index.rules_on.items()
        if who[0] != "lessons"
    }
    for who, week in openings.weeks.items():
        load, slots, most = openings.load(week), openings.open_slots(who), maximum.get(who)
        if most is not None and (n := openings.load(week & ~openings.duties)) > most:
            said = plural(
                "{who} has {n} periods a week, and may teach at most {most}.", who=who.name, n=n, most=most
            )
            brief = plural("{who} ({n} periods, at most {most})", who=who.name, n=n, most=most)
            taught = bits(week & ~openings.duties)
            yield proof(openings, "over-maximum", said, taught, who=who, excess=n - most, brief=brief)
        if load > slots:
            yield from _overloaded(openings, who, list(bits(week)), load, slots)
        elif who.kind == "classes":
            groups.setdefault((week, *map(id, rules_for.get(who, ()))), (slots - load, who))
        else:
            others.append(who)
    for who in others + [who for _, who in sorted(groups.values(), key=itemgetter(0))[:_MOST_GROUPS]]:
        lessons = list(bits(openings.weeks[who]))
        if not failed.isdisjoint(lessons):
            continue
        if found := too_few_slots(openings, who, lessons):
            yield from list(clashing_pins(openings, who, lessons)) or [found]
        elif found := day_limits(openings, who, lessons, rules_for.get(who, [])) or _cannot_tile(
            openings, who, lessons
        ):
            yield found


def over_the_cycle(openings: Openings) -> Iterator[Finding]:
    """Findings for those who have too much to do, in whichever weeks their lessons are put."""
    weeks = len(openings.problem.week.cycle)
    for who, mask in openings.weeks.items():
        lessons = openings.index.lessons(mask)
        load = sum(each.periods * (1 if each.any_week else len(each.weeks) or weeks) for each in lessons)
        if any(each.any_week for each in lessons) and load > (slots := weeks * openings.open_slots(who)):
            said = plural(
                "{who} has {n} periods in {weeks} weeks, and only {slots} for them.",
                who=who.name,
                n=load,
                weeks=weeks,
                slots=plural("{n} slot", "{n} slots", n=slots),
            )
            yield proof(
                openings, _OVERLOADED[who.kind], said, bits(mask), who=who, excess=-((slots - load) // weeks)
            )


def _overloaded(openings: Openings, who: Who, lessons: list[int], load: int, slots: int) -> Iterator[Finding]:
    said = plural(
        "{who} has {n} period a week and only {slots} for them.",
        "{who} has {n} periods a week and only {slots} for them.",
        who=who.name,
        n=load,
        slots=plural("{n} slot", "{n} slots", n=slots),
    )
    brief = plural("{who} ({n} periods for {slots} slots)", who=who.name, n=load, slots=slots)
    rules = [
        rule
        for rule in openings.time_rules(lessons)
        if rule.scope.kind == who.kind
        and who.name in openings.problem.names_in(rule.scope)
        and has(rule, Trait.ABOUT_SLOTS)
    ]
    yield proof(
        openings, _OVERLOADED[who.kind], said, lessons, rules, who=who, excess=load - slots, brief=brief
    )
    if who.kind == "classes":
        for family in look_parallel(openings.index.lessons(openings.index.attended_by[who.name])):
            subjects = [lesson.subject for lesson in family]
            said = say(
                "In {who}, {subjects} look as if they run at the same time, with the class divided, but "
                "they are not marked as parallel.",
                who=who.name,
                subjects=subjects,
            )
            brief = say("{who} ({subjects})", who=who.name, subjects=subjects)
            positions = (openings.index.position[lesson.id] for lesson in family)
            yield proof(
                openings, "look-parallel", said, positions, names=(who.name, *subjects), who=who, brief=brief
            )


def too_few_slots(openings: Openings, who: Who | None, lessons: list[int]) -> Finding | None:
    """A finding if some of these lessons, which cannot overlap, need more slots than are open to them."""
    demands = [(at, demand) for at in lessons for demand in openings.demands[at]]
    short = [demands[n] for n in crowded([demand for _, demand in demands])]
    capacity = openings.grid.capacity
    if not short and sum(n for _, (n, _) in demands) > capacity(union(slots for _, (_, slots) in demands)):
        short = demands  # the slots suffice, but some are at the same time
    if not short:
        return None
    positions = list(dict.fromkeys(at for at, _ in short))
    need, reach = sum(periods for _, (periods, _) in short), union(slots for _, (_, slots) in short)
    named = lesson_names(openings.lessons[at] for at in positions)
    if who is None:
        said = plural(
            "No two of {lessons} can run at the same time. Together they need {n} periods, and only {slots} "
            "slots are open to them.",
            lessons=named,
            n=need,
            slots=capacity(reach),
        )
    else:
        times = few(times_name(openings.problem.week, openings.slots(reach))) or "\N{EN DASH}"
        said = plural(
            "{who} must fit {n} period of {lessons} into only {slots}: {times}.",
            "{who} must fit {n} periods of {lessons} into only {slots}: {times}.",
            lessons=named,
            n=need,
            who=who.name,
            slots=plural("{n} slot", "{n} slots", n=capacity(reach)),
            times=times,
        )
    names = [
        name for at in positions for name in (*openings.lessons[at].teachers, *openings.lessons[at].classes)
    ]
    return proof(
        openings,
        "too-few-slots",
        said,
        positions,
        openings.time_rules(positions),
        who=who,
        names=[who.name, *names] if who else names,
        excess=need - capacity(reach),
    )


def _cannot_tile(openings: Openings, who: Who, lessons: list[int]) -> Finding | None:
    nailed = [at for at in lessons if at in openings.nailed]
    loose = [at for at in lessons if openings.blocks[at] and at not in openings.nailed]
    if not loose:
        return None
    blocks = [block for at in loose for block in openings.blocks[at]]
    stretches = openings.stretches(set(blocks), union(openings.nailed[at] for at in nailed))
    lengths = tuple(sorted([length for length, _ in blocks], reverse=True))
    if not cannot_pack(lengths, stretches):
        return None
    said = say(
        "The meetings of {who} ({blocks}) cannot be fitted into the stretches of {stretches} periods that "
        "are open to them.",
        who=who.name,
        blocks=[
            say("{n} \N{MULTIPLICATION SIGN} {length} periods", n=n, length=length)
            for length, n in Counter(lengths).items()
        ],
        stretches=list(stretches) or 1,
    )
    if nailed:
        said = say(
            "{first} The pinning of {lessons} cuts the days.",
            first=said,
            lessons=lesson_names(openings.lessons[at] for at in nailed),
        )
    return proof(openings, "cannot-tile", said, loose + nailed, openings.time_rules(loose), who=who)
