"""Lessons that draw on a pool: rooms of one type, teachers who may be chosen, a limit on how many at once."""

from collections.abc import Iterator, Sequence

from ..bits import bits, mask_of, union
from ..index.lessons import Who
from ..index.openings import Openings
from ..model import Lesson
from ..naming import few, lesson_names
from ..notice import slot_name
from ..text import plural, say
from .finding import Finding, proof
from .matching import crowded


def full_rooms(openings: Openings, failed: set[int]) -> Iterator[Finding]:
    """Findings for lessons that need more room time than exists, by matching periods to (room, slot)."""
    lessons = [at for at, rooms in enumerate(openings.rooms) if rooms and at not in failed]
    if all(openings.own_rooms(at) for at in lessons):
        return
    size, rooms = openings.grid.size, openings.problem.rooms
    places_in: dict[str, int] = {}  # a bit at the start of each place's own stretch of slots
    for room in rooms:
        first = sum(each.bit_count() for each in places_in.values())
        places_in[room.name] = mask_of((first + n) * size for n in range(min(room.at_once, len(lessons))))
    shut = union(openings.away.get(("rooms", name), 0) * each for name, each in places_in.items())
    # A suite is counted as any one of its rooms, which asks for less.
    copies = {
        names: union(places_in[part] for name in names or () for part in openings.problem.rooms_in(name))
        for names in set(openings.rooms)
    }
    demands = [
        (at, (periods, copies[openings.rooms[at]] * slots & ~shut))
        for at in lessons
        for periods, slots in openings.demands[at]
    ]
    while short := set(crowded([demand for _, demand in demands])):
        positions = list(dict.fromkeys(demands[n][0] for n in sorted(short)))
        need, places = sum(demands[n][1][0] for n in short), union(demands[n][1][1] for n in short)
        used = [room for room in rooms if places & places_in[room.name] * openings.grid.teaching]
        names = [room.name for room in used]
        of_type = [room for room in rooms if used and room.type and room.type == used[0].type]
        named = few(names)
        if of_type == used and len(used) > 1:
            named = [plural("the {n} rooms of type {type}", n=len(used), type=used[0].type)]
            names.append(used[0].type)
        listed = lesson_names(openings.lessons[at] for at in positions)
        said = plural(
            "{n} periods must be taught in {rooms}, which has only {slots} open to them: {lessons}.",
            "{n} periods must be taught in {rooms}, which have only {slots} open to them: {lessons}.",
            "count",
            n=need,
            rooms=named,
            count=len(used),
            slots=places.bit_count(),
            lessons=listed,
        )
        rules = openings.room_rules(positions) + openings.time_rules(positions)
        yield proof(
            openings, "rooms-full", said, positions, rules, names=names, excess=need - places.bit_count()
        )
        demands = [demand for n, demand in enumerate(demands) if n not in short]


def too_many_at_once(openings: Openings, failed: set[int]) -> Iterator[Finding]:
    for rule in openings.problem.musts:
        if rule.kind == "max-at-once" and rule.times is None:
            lessons = [at for at in bits(openings.index.bound_by(rule)) if at not in failed]
            need = sum(openings.lessons[at].periods for at in lessons)
            slots = rule.value * union(openings.reach[at] for at in lessons).bit_count()
            if need > slots:
                named = lesson_names(openings.lessons[at] for at in lessons)
                said = plural(
                    "{lessons} need {n} periods, and there is room for only {slots}.",
                    lessons=named,
                    n=need,
                    slots=slots,
                )
                rules = [rule, *openings.time_rules(lessons)]
                yield proof(openings, "too-few-slots", said, lessons, rules, excess=need - slots)


def no_teacher(openings: Openings) -> Iterator[Finding]:
    """Findings for lessons whose candidate teachers have too few spare periods, by matching."""
    index, size = openings.index, openings.grid.size
    spare: dict[str, int] = {}  # as a mask, each teacher's in a stretch of its own
    for teacher in openings.problem.teachers:
        if teacher.name in index.offered_to:
            slots = openings.open_slots(Who("teachers", teacher.name))
            most = slots if teacher.max_periods is None else min(slots, teacher.max_periods)
            own = openings.load(index.taught_by.get(teacher.name, 0) & ~openings.duties)
            spare[teacher.name] = (1 << max(0, most - own)) - 1 << len(spare) * size
    waiting = {
        at: union(spare[name] for name in lesson.teacher_choices if spare[name].bit_count() >= lesson.periods)
        for at, lesson in enumerate(openings.lessons)
        if lesson.teacher_choices
        and not lesson.duty
        and set(lesson.teachers).isdisjoint(lesson.teacher_choices)
    }
    needed = [lesson.periods * lesson.choose for lesson in openings.lessons]
    while short := crowded([(needed[at], places) for at, places in waiting.items()]):
        positions = [list(waiting)[n] for n in short]
        lessons = [openings.lessons[at] for at in positions]
        names = list(dict.fromkeys(name for lesson in lessons for name in lesson.teacher_choices))
        need, have = sum(needed[at] for at in positions), union(map(waiting.pop, positions)).bit_count()
        said = (
            plural(
                "A teacher is needed for {n} period of {lessons}, and those who are qualified ({teachers}) "
                "can take on only {spare}.",
                "A teacher is needed for {n} periods of {lessons}, and those who are qualified ({teachers}) "
                "can take on only {spare}.",
            )
            if have
            else say("Nobody who is qualified to teach {lessons} ({teachers}) has enough time left.")
        )(lessons=lesson_names(lessons), n=need, teachers=few(names), spare=have)
        names += [lesson.subject for lesson in lessons]
        yield proof(openings, "no-teacher", said, positions, names=names, excess=need - have)


def short_of_staff(openings: Openings, lessons: Sequence[Lesson]) -> Iterator[Finding]:
    """Findings for times at which duties and pinned lessons need more of a pool than are free."""
    grid = openings.grid
    pinned = [
        (lesson, moments) for lesson in lessons if lesson.pins and (moments := grid.pinned_moments(lesson))
    ]
    pooled = [
        (each, at)
        for each, at in pinned
        if each.teacher_choices and set(each.teachers).isdisjoint(each.teacher_choices)
    ]
    bit = {teacher.name: 1 << n for n, teacher in enumerate(openings.problem.teachers if pooled else ())}
    present = {
        lesson.id: union(
            map(bit.__getitem__, set(lesson.teacher_choices) - set(openings.away_during(lesson)))
        )
        for lesson, _ in pooled
    }
    told: set[str] = set()
    for moment in bits(union(moments for _, moments in pooled)):
        busy = union(
            bit[name] for lesson, moments in pinned if moments >> moment & 1 for name in lesson.teachers
        )
        now = [lesson for lesson, moments in pooled if moments >> moment & 1 and lesson.id not in told]
        if short := [now[n] for n in crowded([(each.choose, present[each.id] & ~busy) for each in now])]:
            told.update(lesson.id for lesson in short)
            names = list(dict.fromkeys(name for lesson in short for name in lesson.teacher_choices))
            said = plural(
                "{n} teacher is needed for {lessons} on {when}, and of {teachers} only {free} can come then.",
                "{n} teachers are needed for {lessons} on {when}, and of {teachers} only {free} can come "
                "then.",
                n=sum(lesson.choose for lesson in short),
                lessons=lesson_names(short),
                when=slot_name(grid.week, grid.slot(moment)),
                teachers=few(names),
                free=(union(present[lesson.id] for lesson in short) & ~busy).bit_count(),
            )
            positions = [openings.index.position[lesson.id] for lesson in short]
            yield proof(
                openings, "no-teacher", said, positions, names=[*names, *(each.subject for each in short)]
            )
