"""How much falls on a day or in a week: periods, meetings, subjects and days."""

from collections.abc import Callable, Iterator
from functools import partial

from ..model import Rule
from ..text import Message, plural
from ..wasm import Stack, translatable
from .encoder import Encoder, Spot, add_once, ranks
from .kind import PEOPLE, PEOPLE_OR_LESSONS, Breach, RuleKind, most_a_day, most_a_week
from .traits import Trait
from .view import Agenda, DayPlan, View

PERIODS = plural("{who} has {n} period on {day}", "{who} has {n} periods on {day}")
MEETINGS = plural("{who} has {n} meeting on {day}", "{who} has {n} meetings on {day}")
SUBJECTS = plural("{who} has {n} subject on {day}", "{who} has {n} subjects on {day}")
DAYS = plural("{who} has lessons on {n} day", "{who} has lessons on {n} days")
WEEK_PERIODS = plural("{who} has {n} period", "{who} has {n} periods")

Counted = Callable[[DayPlan], int]
_DAY_SHIFT = 40


def periods(day: DayPlan) -> int:
    return len(day.periods)


def meetings(day: DayPlan) -> int:
    """The number of meetings in a day. Parallel meetings that start together count once."""
    starting = [sitting for sitting in day.sittings if sitting.first in day.taught]
    return len(
        {(sitting.first, sitting.meeting.lesson.parallel or sitting.meeting.id) for sitting in starting}
    )


def subjects(day: DayPlan) -> int:
    return len({sitting.meeting.lesson.subject for sitting in day.sittings})


def days_used(agenda: Agenda) -> int:
    return sum(bool(day.periods) for day in agenda.days)


def days_under(count: Counted, said: Message, rule: Rule, view: View) -> Iterator[Breach]:
    for agenda in view.agendas_to_fill(rule):
        for day in agenda.days:
            if 0 < (n := count(day)) < rule.value:
                yield Breach(
                    rule.value - n, said(who=agenda.who, n=n, day=day.name), day.meetings, agenda.who
                )


def too_few_days(rule: Rule, view: View) -> Iterator[Breach]:
    for agenda in view.agendas_to_fill(rule):
        if (n := days_used(agenda)) < (least := min(rule.value, len(agenda.days))):
            yield Breach(least - n, DAYS(who=agenda.who, n=n), agenda.meetings, agenda.who)


@translatable
def bits_over(row: int, _open: int, most: int) -> int:
    return max(0, row.bit_count() - most)


@translatable
def bits_under(row: int, _open: int, least: int) -> int:
    return max(0, least - row.bit_count()) if row else 0


@translatable
def bits_set(row: int, _open: int, _value: int) -> int:
    return row.bit_count()


@translatable
def is_used(row: int, _open: int, _value: int) -> int:
    return 1 if row else 0


@translatable
def is_empty(row: int, _open: int, _value: int) -> int:
    return 0 if row else 1


def encode_least_days(rule: Rule, encoder: Encoder) -> None:
    spare = max(0, encoder.grid.days - rule.value)
    encoder.tally(rule, is_empty, allowance=spare, fillable=True, limit="least_days")


def encode_meetings(rule: Rule, encoder: Encoder, *, least: bool) -> None:
    members = encoder.members(rule) if rule.scope.kind == "lessons" else []
    if not members or encoder.never_overlap(members):
        count = bits_under if least else bits_over
        encoder.tally(rule, count, starts_only=True, fillable=least, limit="least_periods" if least else None)
        return
    breach = partial(
        _meetings_astray,
        labels=ranks([meeting.lesson.parallel or meeting.id for meeting in encoder.meetings]),
        within=encoder.grid.rows(encoder.within(rule)),
        limit=rule.value,
        sign=-1 if least else 1,
    )
    if least:
        encoder.watch_when_whole(members, breach, rule.weight)
    else:
        encoder.watch(members, breach, rule.weight, daily=True)


def _astray_by_day(found: Stack[int], days: int, limit: int, sign: int) -> int:
    """How far each used day is over (`sign` 1) or under (-1) a limit. `found` has a number for each thing."""
    total = 0
    for day in range(days):
        count = 0
        for each in found:
            count += each >> _DAY_SHIFT == day
        total += max(0, sign * (count - limit)) if count else 0
    return total


@translatable
def _meetings_astray(
    spots: Stack[Spot],
    found: Stack[int],
    *,
    labels: tuple[int, ...],
    within: tuple[int, ...],
    limit: int,
    sign: int,
) -> int:
    for spot in spots:
        if within[spot.span.day] >> spot.span.first & 1:
            add_once(found, spot.span.day << _DAY_SHIFT | spot.span.first << 24 | labels[spot.meeting])
    return _astray_by_day(found, len(within), limit, sign)


@translatable
def _subjects_astray(
    spots: Stack[Spot],
    found: Stack[int],
    *,
    subjects: tuple[int, ...],
    within: tuple[int, ...],
    limit: int,
    sign: int,
) -> int:
    for spot in spots:
        if spot.span.touches(within):
            add_once(found, spot.span.day << _DAY_SHIFT | subjects[spot.meeting])
    return _astray_by_day(found, len(within), limit, sign)


def encode_subjects(rule: Rule, encoder: Encoder, *, least: bool) -> None:
    within, sign = encoder.grid.rows(encoder.within(rule)), -1 if least else 1
    breach = partial(_subjects_astray, subjects=encoder.subjects, within=within, limit=rule.value, sign=sign)
    for owner, weight in encoder.owners(rule):
        if least:
            encoder.watch_when_whole(owner.meetings, breach, weight)
        else:
            encoder.watch(owner.meetings, breach, weight, daily=True)


_load_rule = partial(RuleKind, scopes=PEOPLE_OR_LESSONS, per_class=True)

KINDS = (
    _load_rule(
        "max-periods-per-day",
        "maks-jam-per-hari",
        plural("{who}: at most {value} period a day", "{who}: at most {value} periods a day", "value"),
        most_a_day(periods, PERIODS),
        lambda rule, encoder: encoder.tally(rule, bits_over, limit="most_periods"),
        traits=Trait.ANY_ORDER | Trait.DAY_CEILING | Trait.EARLY_WISH | Trait.DAILY,
    ),
    _load_rule(
        "min-periods-per-day",
        "min-jam-per-hari",
        plural(
            "{who}: at least {value} period on a day with lessons",
            "{who}: at least {value} periods on a day with lessons",
            "value",
        ),
        partial(days_under, periods, PERIODS),
        lambda rule, encoder: encoder.tally(rule, bits_under, fillable=True, limit="least_periods"),
        traits=Trait.NEEDS_EVERY_LESSON | Trait.DAY_FLOOR | Trait.DAILY,
    ),
    _load_rule(
        "max-meetings-per-day",
        "maks-pertemuan-per-hari",
        plural("{who}: at most {value} meeting a day", "{who}: at most {value} meetings a day", "value"),
        most_a_day(meetings, MEETINGS),
        partial(encode_meetings, least=False),
        traits=Trait.ANY_ORDER | Trait.DAY_CEILING | Trait.EARLY_WISH | Trait.DAILY,
    ),
    _load_rule(
        "min-meetings-per-day",
        "min-pertemuan-per-hari",
        plural(
            "{who}: at least {value} meeting on a day with lessons",
            "{who}: at least {value} meetings on a day with lessons",
            "value",
        ),
        partial(days_under, meetings, MEETINGS),
        partial(encode_meetings, least=True),
        traits=Trait.NEEDS_EVERY_LESSON | Trait.DAILY,
    ),
    RuleKind(
        "max-subjects-per-day",
        "maks-pelajaran-per-hari",
        plural("{who}: at most {value} subject a day", "{who}: at most {value} subjects a day", "value"),
        most_a_day(subjects, SUBJECTS),
        partial(encode_subjects, least=False),
        PEOPLE,
        traits=Trait.EARLY_WISH | Trait.DAILY,
    ),
    RuleKind(
        "min-subjects-per-day",
        "min-pelajaran-per-hari",
        plural(
            "{who}: at least {value} subject on a day with lessons",
            "{who}: at least {value} subjects on a day with lessons",
            "value",
        ),
        partial(days_under, subjects, SUBJECTS),
        partial(encode_subjects, least=True),
        PEOPLE,
        traits=Trait.NEEDS_EVERY_LESSON | Trait.DAILY,
    ),
    _load_rule(
        "max-days-per-week",
        "maks-hari-per-minggu",
        plural("{who}: at most {value} day a week", "{who}: at most {value} days a week", "value"),
        most_a_week(days_used, DAYS),
        lambda rule, encoder: encoder.tally(rule, is_used, allowance=rule.value),
        traits=Trait.DAY_CEILING,
    ),
    _load_rule(
        "min-days-per-week",
        "min-hari-per-minggu",
        plural("{who}: at least {value} day a week", "{who}: at least {value} days a week", "value"),
        too_few_days,
        encode_least_days,
        traits=Trait.NEEDS_EVERY_LESSON | Trait.DAY_FLOOR,
    ),
    _load_rule(
        "max-periods-per-week",
        "maks-jam-per-minggu",
        plural("{who}: at most {value} period a week", "{who}: at most {value} periods a week", "value"),
        most_a_week(lambda week: sum(map(periods, week.days)), WEEK_PERIODS),
        lambda rule, encoder: encoder.tally(rule, bits_set, allowance=rule.value),
        traits=Trait.DAY_CEILING,
    ),
)
