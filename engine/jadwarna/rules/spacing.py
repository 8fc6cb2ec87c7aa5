"""How far apart meetings are, and how many run at once."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import combinations, permutations, product

from ..bits import lowest
from ..model import Rule
from ..notice import slot_name
from ..text import plural, say
from ..wasm import Stack, translatable
from .encoder import Encoder, Spot, bound
from .grid import Span
from .kind import LESSONS, PEOPLE, Breach, RuleKind
from .pairing import all_pairs, breach_of, lessons_in, pair_rule, within_each_lesson
from .subjects import same_subject
from .traits import Trait
from .view import Sitting, View

AT_ONCE = plural("{n} meetings run at once on {when}")


def days_short(a: Sitting, b: Sitting, rule: Rule, _view: View) -> int:
    return max(0, (rule.value or 1) - abs(a.day - b.day))


@translatable
def fast_days_short(a: Span, b: Span, least: int) -> int:
    return max(0, max(least, 1) - abs(a.day - b.day))


def subjects_too_close(rule: Rule, view: View) -> Iterator[Breach]:
    """Breaches of `spread`: within a lesson, or between non-parallel lessons of a class's subject."""
    alike: dict[object, list[Sitting]] = defaultdict(list)
    for sitting in view.sittings(rule):
        lesson = sitting.meeting.lesson
        alike[lesson.id].append(sitting)
        for group in view.pupils(lesson.classes):
            alike[group, lesson.subject].append(sitting)
    pairs = {
        (a.meeting.id, b.meeting.id): (a, b) for each in alike.values() for a, b in combinations(each, 2)
    }
    for a, b in pairs.values():
        one, other = a.meeting.lesson, b.meeting.lesson
        parallel = one.id != other.id and one.parallel and one.parallel == other.parallel
        if not parallel and (amount := days_short(a, b, rule, view)):
            yield breach_of(amount, a, b, view)


def encode_spread(rule: Rule, encoder: Encoder) -> None:
    of = encoder.of["lessons"]
    pairs = list(within_each_lesson(lessons_in(rule, encoder)))
    for one, other in same_subject(rule, encoder.problem):
        pairs += product(of.get(one, ()), of.get(other, ()))
    for a, b in pairs:
        encoder.pair(a, b, fast_days_short, rule.value, rule.weight)


def rows_apart(a: Sitting, b: Sitting, view: View) -> int:
    """The rows between two sittings of one day, in either order; -1 if they overlap."""
    return max(-1 if rows is None else len(rows) for rows in (view.between(a, b), view.between(b, a)))


def periods_short(a: Sitting, b: Sitting, rule: Rule, view: View) -> int:
    return a.day == b.day and rows_apart(a, b, view) < rule.value


@translatable
def fast_periods_short(a: Span, b: Span, least: int) -> int:
    return a.day == b.day and max(a.until(b), b.until(a)) < least


def tags_too_close(rule: Rule, view: View) -> Iterator[Breach]:
    for agenda in view.agendas(rule, every_tag=True):
        for day in agenda.days:
            for a, b in permutations(day.sittings, 2):
                tagged = a.meeting.lesson.has(rule.tag) and b.meeting.lesson.has(rule.other_tag)
                if tagged and view.follows_within(a, b, rule.value):
                    yield breach_of(1, a, b, view, agenda.who)


@translatable
def _days_over(a: Span, b: Span, most: int) -> int:
    return max(0, abs(a.day - b.day) - most)


@translatable
def _periods_over(a: Span, b: Span, most: int) -> int:
    return a.day == b.day and max(a.until(b), b.until(a)) > most


@translatable
def _overlap(a: Span, b: Span, _value: int) -> int:
    return (a.moment_row & b.moment_row).bit_count() if a.day == b.day else 0


@translatable
def _too_close(a: Span, b: Span, least: int, *, within: tuple[int, ...]) -> int:
    return a.day == b.day and 0 <= a.until(b) < least and a.touches(within) and b.touches(within)


def encode_tags_apart(rule: Rule, encoder: Encoder) -> None:
    too_close = bound(_too_close, within=encoder.grid.rows(encoder.within(rule)))
    for owner, weight in encoder.owners(rule, every_tag=True):
        for a in encoder.tagged(list(owner.meetings), rule.tag):
            for b in encoder.tagged(list(owner.meetings), rule.other_tag):
                if a != b:
                    encoder.pair(a, b, too_close, rule.value, weight)


def crowded_slots(rule: Rule, view: View) -> Iterator[Breach]:
    running = defaultdict(list)
    for sitting in view.sittings(rule):
        for slot in sitting.moments:
            running[slot].append(sitting.meeting)
    for slot, meetings in sorted(running.items()):
        if len(meetings) > rule.value and slot in (view.week.slots if rule.times is None else rule.times):
            said = AT_ONCE(n=len(meetings), when=slot_name(view.week, slot))
            yield Breach(len(meetings) - rule.value, said, meetings)


@translatable
def _crowding(spots: Stack[Spot], running: Stack[int], *, within: tuple[int, ...], most: int) -> int:
    over = 0
    for spot in spots:
        moments = spot.span.moment_row & within[spot.span.day]
        while len(running) < moments.bit_length():
            running.append(0)
        while moments:
            running[lowest(moments)] += 1
            over += running[lowest(moments)] > most
            moments &= moments - 1
    return over


def encode_most_at_once(rule: Rule, encoder: Encoder) -> None:
    breach = partial(_crowding, within=encoder.grid.rows(encoder.within(rule)), most=rule.value)
    encoder.watch(encoder.members(rule), breach, rule.weight, daily=True)


_not_overlapping = pair_rule(
    "not-overlapping",
    "tidak-bersamaan",
    say("{who}: never two at the same time"),
    all_pairs,
    lambda a, b, _rule, _view: len(set(a.moments) & set(b.moments)),
    _overlap,
    traits=Trait.ANY_ORDER | Trait.PUSHES_APART,
)


def encode_not_overlapping(rule: Rule, encoder: Encoder) -> None:
    if rule.hard:
        encoder.apart.append(encoder.members(rule))
    else:
        _not_overlapping.encode(rule, encoder)


KINDS = (
    RuleKind(
        "spread",
        "sebar",
        say("{who}: a class's meetings in a subject are on different days"),
        subjects_too_close,
        encode_spread,
        LESSONS,
        with_value=plural(
            "{sentence}, at least {value} day apart", "{sentence}, at least {value} days apart", "value"
        ),
        traits=Trait.LESSON_BY_LESSON
        | Trait.ANY_ORDER
        | Trait.PUSHES_APART
        | Trait.DAYS_APART
        | Trait.EARLY_WISH,
    ),
    pair_rule(
        "min-days-between",
        "min-selang-hari",
        plural(
            "{who}: meetings are at least {value} day apart",
            "{who}: meetings are at least {value} days apart",
            "value",
        ),
        all_pairs,
        days_short,
        fast_days_short,
        per_class=True,
        traits=Trait.ANY_ORDER | Trait.PUSHES_APART | Trait.DAYS_APART,
    ),
    pair_rule(
        "max-days-between",
        "maks-selang-hari",
        plural(
            "{who}: meetings are at most {value} day apart",
            "{who}: meetings are at most {value} days apart",
            "value",
        ),
        all_pairs,
        lambda a, b, rule, _view: max(0, abs(a.day - b.day) - rule.value),
        _days_over,
        per_class=True,
        traits=Trait.ANY_ORDER | Trait.PULLS_TOGETHER,
    ),
    pair_rule(
        "min-periods-between",
        "min-selang-jam",
        plural(
            "{who}: at least {value} period between two meetings on a day",
            "{who}: at least {value} periods between two meetings on a day",
            "value",
        ),
        all_pairs,
        periods_short,
        fast_periods_short,
        per_class=True,
        traits=Trait.PUSHES_APART | Trait.COUNTS_BREAKS,
    ),
    pair_rule(
        "max-periods-between",
        "maks-selang-jam",
        plural(
            "{who}: at most {value} period between two meetings on a day",
            "{who}: at most {value} periods between two meetings on a day",
            "value",
        ),
        all_pairs,
        lambda a, b, rule, view: rows_apart(a, b, view) > rule.value,
        _periods_over,
        per_class=True,
        traits=Trait.COUNTS_BREAKS,
    ),
    RuleKind(
        "min-periods-between-tags",
        "min-selang-jam-label",
        plural(
            "{who}: at least {value} period after {tag} before {other_tag}",
            "{who}: at least {value} periods after {tag} before {other_tag}",
            "value",
        ),
        tags_too_close,
        encode_tags_apart,
        PEOPLE,
        traits=Trait.COUNTS_BREAKS,
    ),
    _not_overlapping._replace(encode=encode_not_overlapping),
    RuleKind(
        "max-at-once",
        "maks-bersamaan",
        say("{who}: at most {value} at the same time"),
        crowded_slots,
        encode_most_at_once,
        LESSONS,
        traits=Trait.NARROWED_BY_TIMES,
    ),
)
