"""When a meeting may be: availability, wishes, allowed starts and breaks."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain

from ..bits import mask_of
from ..model import Rule, Slot, Week
from ..text import Message, say
from ..wasm import Stack, translatable
from .encoder import NO_ROOM, Encoder, Spot
from .grid import Grid, Span
from .kind import ANYTHING, PEOPLE_OR_LESSONS, Breach, RuleKind
from .traits import Trait
from .view import View, same_bell

AT_A_BAD_TIME = say("{sitting} is at such a time")
AT_ANOTHER_TIME = say("{sitting} is at another time")
OVER_A_BREAK = say("{sitting} is cut by a break")


def closed_by(rule: Rule, week: Week, traits: Trait) -> frozenset[Slot]:
    """The teaching slots that a rule with these traits keeps meetings, or their starts, out of."""
    teaching = frozenset(week.slots)
    return teaching & (rule.times or set()) if Trait.CLOSES in traits else teaching - (rule.times or set())


def _name(rule: Rule) -> str:
    return rule.scope.names[0] if len(rule.scope.names) == 1 and rule.scope.kind != "lessons" else ""


def periods_astray(rule: Rule, view: View, *, inside: bool) -> Iterator[Breach]:
    """Breaches for the periods that are inside the rule's times, or else for those outside them."""
    said = AT_A_BAD_TIME if inside else AT_ANOTHER_TIME
    for sitting in view.placed(view.meetings(rule, in_breaks=True)):
        slots = sitting.slots if sitting.meeting.length else _around_break(sitting.slots[0], view.week)
        astray = [(slot in (rule.times or ())) == inside for slot in slots]
        # Whoever is away before and after a break is away during it.
        if n := sum(astray) if sitting.meeting.length else int(all(astray)):
            yield Breach(n, said(sitting=view.say(sitting)), [sitting.meeting], _name(rule))


def _around_break(pause: Slot, week: Week) -> tuple[Slot, ...]:
    day = week.days[pause.day]
    own = [slot for slot in week.slots if slot.day == pause.day and same_bell(day, pause.period, slot.period)]
    return (*[slot for slot in own if slot < pause][-1:], *[slot for slot in own if slot > pause][:1])


def _periods_in(slots: int, grid: Grid) -> Callable[[Span], int]:
    return lambda span: (span.mask & slots).bit_count() if span.length else not grid.beside(span) & ~slots


@translatable
def _periods_in_rooms(
    spots: Stack[Spot], _work: Stack[int], *, rooms: list[bool], closed: tuple[int, ...]
) -> int:
    count = 0
    for spot in spots:
        if spot.room != NO_ROOM and rooms[spot.room]:
            count += (spot.span.row & closed[spot.span.day]).bit_count()
    return count


def _keep_out(rule: Rule, encoder: Encoder, slots: int) -> None:
    kind = rule.scope.kind
    if rule.hard and not rule.tag and kind != "lessons":
        for name in encoder.problem.names_in(rule.scope):
            encoder.closed[kind, name] |= slots
    if kind != "rooms":
        encoder.price_starts(
            encoder.members(rule, in_breaks=True), _periods_in(slots, encoder.grid), rule.weight
        )
    elif rule.tag or not rule.hard:
        rooms = [not set(room.occupies).isdisjoint(rule.scope.names) for room in encoder.rooms]
        mask = mask_of(n for n, meant in enumerate(rooms) if meant)
        breach = partial(_periods_in_rooms, rooms=rooms, closed=encoder.grid.rows(slots))
        for m in encoder.tagged(sorted(chain(*encoder.of["lessons"].values())), rule.tag):
            if encoder.required_rooms.get(m, encoder.wished_rooms.get(m, 0)) & mask:
                encoder.watch([m], breach, rule.weight, rooms=True)


def other_starts(rule: Rule, view: View) -> Iterator[Breach]:
    for sitting in view.sittings(rule):
        if sitting.slots[0] not in (rule.times or ()):
            yield Breach(1, AT_ANOTHER_TIME(sitting=view.say(sitting)), [sitting.meeting], _name(rule))


def start_timing(rule: Rule, grid: Grid) -> Callable[[Span], int]:
    closed = grid.mask(closed_by(rule, grid.week, Trait.CONFINES_STARTS))
    return lambda span: closed >> span.start & 1


def breaks_inside(rule: Rule, view: View) -> Iterator[Breach]:
    for sitting in view.sittings(rule):
        periods = view.week.days[sitting.day].periods[sitting.first : sitting.last]
        if any(period.activity for period in periods):
            yield Breach(1, OVER_A_BREAK(sitting=view.say(sitting)), [sitting.meeting])


def break_timing(_rule: Rule, _grid: Grid) -> Callable[[Span], int]:
    return lambda span: span.last - span.first >= span.length


def _price_by(timing: Callable[[Rule, Grid], Callable[[Span], int]], rule: Rule, encoder: Encoder) -> None:
    encoder.price_starts(encoder.members(rule), timing(rule, encoder.grid), rule.weight)


_ALONE = Trait.LESSON_BY_LESSON | Trait.ANY_ORDER


def _slot_rule(name: str, alias: str, sentence: Message, trait: Trait) -> RuleKind:
    def closed(rule: Rule, grid: Grid) -> int:
        return grid.mask(closed_by(rule, grid.week, trait))

    return RuleKind(
        name,
        alias,
        sentence,
        partial(periods_astray, inside=trait is Trait.CLOSES),
        lambda rule, encoder: _keep_out(rule, encoder, closed(rule, encoder.grid)),
        ANYTHING,
        traits=trait | _ALONE,
        timing=lambda rule, grid: _periods_in(closed(rule, grid), grid),
    )


KINDS = (
    _slot_rule("unavailable", "tidak-bisa", say("{who}: not available on {times}"), Trait.CLOSES),
    _slot_rule("avoid", "hindari", say("{who}: avoid {times}"), Trait.CLOSES),
    _slot_rule("only", "hanya", say("{who}: only on {times}"), Trait.CONFINES),
    _slot_rule("prefer", "utamakan", say("{who}: preferably on {times}"), Trait.CONFINES),
    RuleKind(
        "allowed-starts",
        "jam-mulai",
        say("{who}: meetings start on {times}"),
        other_starts,
        partial(_price_by, start_timing),
        PEOPLE_OR_LESSONS,
        traits=Trait.CONFINES_STARTS | _ALONE,
        timing=start_timing,
    ),
    RuleKind(
        "no-break-inside",
        "tidak-terpotong-istirahat",
        say("{who}: no meeting is cut by a break"),
        breaks_inside,
        partial(_price_by, break_timing),
        PEOPLE_OR_LESSONS,
        traits=_ALONE,
        timing=break_timing,
    ),
)
