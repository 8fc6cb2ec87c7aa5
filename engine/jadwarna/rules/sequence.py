"""Rules that put meetings together or in order. Most pair the n-th meetings of their lessons."""

from collections.abc import Iterator
from itertools import combinations

from ..model import Rule
from ..text import say
from ..wasm import translatable
from .encoder import Encoder
from .grid import Span
from .kind import LESSONS, Breach, RuleKind
from .pairing import (
    across_lessons,
    all_pairs,
    breach_of,
    lessons_in,
    nth_in_a_chain,
    nth_meetings,
    nth_with_nth,
    pair_rule,
)
from .traits import Trait
from .view import Sitting, View

NOT_LAST = say("{first} is followed by {second}")


@translatable
def other_start(a: Span, b: Span, _value: int) -> int:
    return a.position != b.position


@translatable
def other_moment(a: Span, b: Span, _value: int) -> int:
    return a.day != b.day or a.begins != b.begins


@translatable
def _other_day(a: Span, b: Span, _value: int) -> int:
    return a.day != b.day


@translatable
def _other_hour(a: Span, b: Span, _value: int) -> int:
    return a.hour != b.hour


@translatable
def _not_next(a: Span, b: Span, _value: int) -> int:
    return a.day != b.day or a.taught_until(b) != 0


@translatable
def _not_before(a: Span, b: Span, _value: int) -> int:
    return a.day > b.day or (a.day == b.day and a.until(b) < 0)


@translatable
def _not_before_that_day(a: Span, b: Span, _value: int) -> int:
    return a.day == b.day and a.until(b) < 0


@translatable
def _parted_that_day(a: Span, b: Span, _value: int) -> int:
    return a.day == b.day and a.until(b) != 0 and b.until(a) != 0


def encode_consecutive(rule: Rule, encoder: Encoder) -> None:
    for a, b in nth_in_a_chain(lessons_in(rule, encoder)):
        encoder.pair(a, b, _not_next, 0, rule.weight)
        if rule.hard and not encoder.grid.week.several_bells:
            encoder.sequels.append((a, b))


def encode_same_start(rule: Rule, encoder: Encoder) -> None:
    for nth in nth_meetings(lessons_in(rule, encoder)):
        if rule.hard and encoder.other_bells(nth) is not None:
            encoder.ties.append(nth)
        else:
            for a, b in combinations(nth, 2):
                encoder.pair(a, b, other_moment, 0, rule.weight)


def other_hour(a: Sitting, b: Sitting, _rule: Rule, view: View) -> int:
    return view.week.period(a.slots[0]).label != view.week.period(b.slots[0]).label


def taught_between(a: Sitting, b: Sitting, view: View) -> int | None:
    between = view.between(a, b)
    return None if between is None else sum(not period.activity for period in between)


def not_straight_after(a: Sitting, b: Sitting, _rule: Rule, view: View) -> int:
    return taught_between(a, b, view) != 0


def not_in_one_block(rule: Rule, view: View) -> Iterator[Breach]:
    """Breaches of `grouped`: two meetings that overlap, or are too far apart to be in one block."""
    for block in nth_meetings(view.lesson_by_lesson(rule)):
        length = sum(meeting.length for meeting in block)
        for a, b in combinations(view.placed(block), 2):
            waits = [n for n in (taught_between(a, b, view), taught_between(b, a, view)) if n is not None]
            if not waits or len(a.slots) + waits[0] + len(b.slots) > length:
                yield breach_of(1, a, b, view)


@translatable
def outside_block(a: Span, b: Span, length: int) -> int:
    return (
        a.day != b.day or not 0 <= max(a.taught_until(b), b.taught_until(a)) <= length - a.length - b.length
    )


def encode_grouped(rule: Rule, encoder: Encoder) -> None:
    for block in nth_meetings(lessons_in(rule, encoder)):
        length = sum(encoder.meetings[m].length for m in block)
        for a, b in combinations(block, 2):
            encoder.pair(a, b, outside_block, length, rule.weight)


def not_ending_the_day(rule: Rule, view: View) -> Iterator[Breach]:
    for sitting in view.sittings(rule):
        groups = view.pupils(sitting.meeting.lesson.classes)
        classmates = {meeting.id: meeting for group in groups for meeting in view.of["classes"][group]}
        for other in view.placed(list(classmates.values())):
            if view.between(sitting, other) is not None:
                said = NOT_LAST(first=view.say(sitting), second=view.say(other))
                yield Breach(1, said, [sitting.meeting, other.meeting])


@translatable
def followed(a: Span, b: Span, _value: int) -> int:
    return a.day == b.day and a.until(b) >= 0


def encode_ends_day(rule: Rule, encoder: Encoder) -> None:
    for m in encoder.members(rule):
        groups = encoder.problem.groups(encoder.meetings[m].lesson.classes)
        for other in sorted({other for group in groups for other in encoder.of["classes"][group]} - {m}):
            encoder.pair(m, other, followed, 0, rule.weight)


KINDS = (
    pair_rule(
        "same-start",
        "mulai-bersamaan",
        say("{who}: start at the same time"),
        nth_with_nth,
        lambda a, b, _rule, view: a.day != b.day or view.begins(a) != view.begins(b),
        other_moment,
        traits=Trait.NTH_WITH_NTH | Trait.PULLS_TOGETHER,
    )._replace(encode=encode_same_start),
    pair_rule(
        "same-day",
        "hari-sama",
        say("{who}: on the same day"),
        nth_with_nth,
        lambda a, b, _rule, _view: a.day != b.day,
        _other_day,
        traits=Trait.NTH_WITH_NTH | Trait.PULLS_TOGETHER | Trait.ON_ONE_DAY,
    ),
    pair_rule(
        "same-hour",
        "jam-sama",
        say("{who}: start in the same period of the day"),
        all_pairs,
        other_hour,
        _other_hour,
        per_class=True,
        traits=Trait.PULLS_TOGETHER,
    ),
    pair_rule(
        "consecutive",
        "berurutan",
        say("{who}: one straight after another, in this order"),
        nth_in_a_chain,
        not_straight_after,
        _not_next,
        per_class=True,
        traits=Trait.NEEDS_EVERY_LESSON | Trait.NTH_WITH_NTH | Trait.PULLS_TOGETHER | Trait.ON_ONE_DAY,
    )._replace(encode=encode_consecutive),
    RuleKind(
        "grouped",
        "berkelompok",
        say("{who}: one straight after another, in any order"),
        not_in_one_block,
        encode_grouped,
        LESSONS,
        per_class=True,
        compares=nth_with_nth,
        traits=Trait.NEEDS_EVERY_LESSON | Trait.NTH_WITH_NTH | Trait.PULLS_TOGETHER | Trait.ON_ONE_DAY,
    ),
    pair_rule(
        "ordered",
        "urut",
        say("{who}: in this order in the week"),
        nth_in_a_chain,
        lambda a, b, _rule, view: a.day >= b.day and view.between(a, b) is None,
        _not_before,
        per_class=True,
        traits=Trait.NEEDS_EVERY_LESSON | Trait.NTH_WITH_NTH | Trait.PULLS_TOGETHER,
    ),
    pair_rule(
        "ordered-if-same-day",
        "urut-jika-sehari",
        say("{who}: in this order when on the same day"),
        across_lessons,
        lambda a, b, _rule, view: a.day == b.day and view.between(a, b) is None,
        _not_before_that_day,
        per_class=True,
    ),
    pair_rule(
        "adjacent-if-same-day",
        "bersambung-jika-sehari",
        say("{who}: two meetings on one day are side by side"),
        all_pairs,
        lambda a, b, _rule, view: a.day == b.day and [] not in (view.between(a, b), view.between(b, a)),
        _parted_that_day,
        per_class=True,
    ),
    RuleKind(
        "ends-day",
        "akhir-hari",
        say("{who}: the last lesson of the class's day"),
        not_ending_the_day,
        encode_ends_day,
        LESSONS,
        traits=Trait.LESSON_BY_LESSON,
    ),
)
