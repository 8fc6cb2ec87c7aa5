"""Rules about the parts of a day: its halves, its lunch, and the duties in it."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from ..bits import bits, union
from ..model import Rule, Slot
from ..text import plural, say
from ..wasm import translatable
from .encoder import Encoder, Tally, bound
from .kind import PEOPLE, PEOPLE_OR_LESSONS, Breach, RuleKind
from .lens import DayCount
from .traits import Trait
from .view import Agenda, DayPlan, View, moments_of

BOTH_HALVES = say("{who} has lessons in both halves of {day}")
HALF_DAYS = plural("{who} has lessons in {n} half day", "{who} has lessons in {n} half days")
NO_LUNCH = say("{who} has none on {day}")
ONLY_DUTY = say("{who} comes on {day} for nothing else")


def _whole_days(rule: Rule, view: View) -> Iterator[Agenda]:
    """The agendas of a rule whose times divide the day, and do not narrow it."""
    return view.agendas(replace(rule, times=None))


def _halves(rule: Rule, d: int, day: DayPlan) -> int:
    return len({Slot(d, period) in (rule.times or ()) for period in day.taught})


def both_halves(rule: Rule, view: View) -> Iterator[Breach]:
    for agenda in _whole_days(rule, view):
        for d, day in enumerate(agenda.days):
            if _halves(rule, d, day) > 1:
                yield Breach(1, BOTH_HALVES(who=agenda.who, day=day.name), day.meetings, agenda.who)


def too_many_halves(rule: Rule, view: View) -> Iterator[Breach]:
    for agenda in _whole_days(rule, view):
        if (n := sum(_halves(rule, d, day) for d, day in enumerate(agenda.days))) > rule.value:
            yield Breach(n - rule.value, HALF_DAYS(who=agenda.who, n=n), agenda.meetings, agenda.who)


def missed_lunches(rule: Rule, view: View) -> Iterator[Breach]:
    for agenda in _whole_days(rule, view):
        for d, day in enumerate(agenda.days):
            busy = {moment for sitting in day.sittings for moment in sitting.moments}
            window = [slot for slot in view.week.slots if slot.day == d and slot in (rule.times or ())]
            if window and all(busy.intersection(moments_of(view.week, (slot,))) for slot in window):
                yield Breach(1, NO_LUNCH(who=agenda.who, day=day.name), day.meetings, agenda.who)


def lone_duties(rule: Rule, view: View) -> Iterator[Breach]:
    """A teacher with no lessons, or a duty that fills the day, cannot do better, and is not counted."""
    for name in dict.fromkeys(rule.scope.names):
        meetings = view.of["teachers"].get(name, [])
        sittings = view.placed(meetings)
        if all(meeting.lesson.duty for meeting in meetings) or (rule.hard and len(sittings) < len(meetings)):
            continue
        for d, day in enumerate(view.week.days):
            today = [sitting for sitting in sittings if sitting.day == d]
            busy = {moment for sitting in today for moment in sitting.moments}
            left = (slot for slot in view.week.slots if slot.day == d)
            spare = any(busy.isdisjoint(moments_of(view.week, (slot,))) for slot in left)
            if today and all(sitting.meeting.lesson.duty for sitting in today) and spare:
                yield Breach(1, ONLY_DUTY(who=name, day=day.shown), [each.meeting for each in today], name)


@translatable
def _halves_used(row: int, _open: int, _value: int, *, morning: int, free: int) -> int:
    return max(0, bool(row & morning) + bool(row & ~morning) - free)


@translatable
def _all_taken(row: int, _open: int, _value: int, *, window: tuple[int, ...]) -> int:
    """`window` has a mask for each period of lunch: the rows that overlap it."""
    free = 0
    for rows in window:
        free += not row & rows
    return bool(window) and not free


@translatable
def _no_lesson(row: int, _open: int, _value: int) -> int:
    return not row


@translatable
def _nothing(_row: int, _open: int, _value: int) -> int:
    return 0


def _count_by_day(rule: Rule, encoder: Encoder, count: Callable[[int], DayCount], allowance: int = 0) -> None:
    by_day = tuple(map(count, range(encoder.grid.days)))
    for owner, weight in encoder.owners(rule):
        encoder.count(
            rule, owner, Tally(_nothing, 0, allowance, encoder.grid.teaching, weight, by_day=by_day)
        )


def encode_halves(rule: Rule, encoder: Encoder, *, daily: bool) -> None:
    morning = partial(encoder.grid.row, encoder.within(rule))
    _count_by_day(
        rule,
        encoder,
        lambda day: bound(_halves_used, morning=morning(day), free=daily),
        0 if daily else rule.value,
    )


def encode_lunch(rule: Rule, encoder: Encoder) -> None:
    grid = encoder.grid

    def count(day: int) -> DayCount:
        window = bits(grid.row(encoder.within(rule), day) << day * grid.width)
        rows = tuple(grid.row(grid.overlapped(grid.moments(1 << slot)), day) for slot in window)
        return bound(_all_taken, window=rows)

    _count_by_day(rule, encoder, count)


def encode_lone_duties(rule: Rule, encoder: Encoder) -> None:
    """A duty is pinned, so the days that need a lesson are known."""
    grid, meetings = encoder.grid, encoder.meetings
    for name in dict.fromkeys(rule.scope.names):
        own = encoder.of["teachers"].get(name, [])
        busy = union(grid.pinned_moments(meetings[m].lesson) for m in own if meetings[m].lesson.duty)
        spare = grid.teaching & ~grid.overlapped(busy)
        days = [bool(grid.row(busy, day) and grid.row(spare, day)) for day in range(grid.days)]
        if any(days) and (lessons := [m for m in own if not meetings[m].lesson.duty]):
            by_day = tuple([_no_lesson if on_duty else _nothing for on_duty in days])
            tally = Tally(_nothing, 0, 0, grid.teaching, rule.weight, fillable=True, by_day=by_day)
            encoder.count(rule, encoder.owner(lessons), tally)


KINDS = (
    RuleKind(
        "one-half-day",
        "setengah-hari",
        say("{who}: in the morning ({times}) or in the afternoon of a day, not both"),
        both_halves,
        partial(encode_halves, daily=True),
        PEOPLE_OR_LESSONS,
        per_class=True,
        traits=Trait.DIVIDES_THE_DAY,
    ),
    RuleKind(
        "max-half-days-per-week",
        "maks-setengah-hari-per-minggu",
        plural(
            "{who}: at most {value} half day a week, where the morning is {times}",
            "{who}: at most {value} half days a week, where the morning is {times}",
            "value",
        ),
        too_many_halves,
        partial(encode_halves, daily=False),
        PEOPLE_OR_LESSONS,
        per_class=True,
        traits=Trait.DIVIDES_THE_DAY,
    ),
    RuleKind(
        "lunch",
        "makan-siang",
        say("{who}: a free period for lunch each day, in {times}"),
        missed_lunches,
        encode_lunch,
        PEOPLE,
        traits=Trait.EXCUSES_A_GAP,
    ),
    RuleKind(
        "duty-with-lessons",
        "piket-saat-mengajar",
        say("{who}: on duty only on a day with lessons"),
        lone_duties,
        encode_lone_duties,
        ("teachers",),
        traits=Trait.NEEDS_EVERY_LESSON,
    ),
)
