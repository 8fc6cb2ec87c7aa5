"""The shape of a person's day: gaps, runs, span, early start, lone periods and rest."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, pairwise

from ..bits import lowest
from ..model import Rule
from ..text import plural, say
from ..wasm import translatable
from .encoder import Encoder, Tally, bound
from .grid import Span, hull, lead
from .kind import PEOPLE, PEOPLE_OR_LESSONS, Breach, RuleKind, most_a_day
from .traits import Trait
from .view import DayPlan, View

GAPS = plural("{who} has {n} gap on {day}", "{who} has {n} gaps on {day}")
WEEK_GAPS = plural("{who} has {n} gap in the week", "{who} has {n} gaps in the week")
RUN = plural("{who} has {n} periods in a row on {day}")
SPAN = plural("{who} stays for {n} periods on {day}")
LATE = plural("{who} starts {n} period late on {day}", "{who} starts {n} periods late on {day}")
LATE_DAYS = plural("{who} starts late on {n} day", "{who} starts late on {n} days")
LONE = plural("{who} has {n} lone period on {day}", "{who} has {n} lone periods on {day}")
SHORT_REST = say("{who} has {first} and then {second}")


def gaps(day: DayPlan) -> int:
    return sum(day.periods[0] < period < day.periods[-1] for period in day.free) if day.periods else 0


def lateness(day: DayPlan) -> int:
    return sum(period < day.periods[0] for period in day.free) if day.periods else 0


def span(day: DayPlan) -> int:
    return day.periods[-1] - day.periods[0] + 1 if day.periods else 0


def runs(day: DayPlan) -> list[int]:
    lengths: list[int] = []
    for period in day.periods:
        if period - 1 in day.periods:
            lengths[-1] += 1
        else:
            lengths.append(1)
    return lengths


def weekly_gaps(rule: Rule, view: View) -> Iterator[Breach]:
    for agenda in view.agendas_to_fill(rule):
        if (n := sum(map(gaps, agenda.days))) > rule.value:
            around = [meeting for day in agenda.days if gaps(day) for meeting in day.meetings]
            yield Breach(n - rule.value, WEEK_GAPS(who=agenda.who, n=n), around, agenda.who)


def late_starts(rule: Rule, view: View) -> Iterator[Breach]:
    """Breaches of `start-early`. The rule's value is how many days may start one period late."""
    for agenda in view.agendas_to_fill(rule):
        late_days = [day for day in agenda.days if lateness(day)]
        for day in late_days:
            if beyond := lateness(day) - (1 if rule.value else 0):
                said = LATE(who=agenda.who, n=lateness(day), day=day.name)
                yield Breach(beyond, said, day.meetings[:1], agenda.who)
        if 0 < rule.value < len(late_days):
            said = LATE_DAYS(who=agenda.who, n=len(late_days))
            yield Breach(
                len(late_days) - rule.value, said, [day.meetings[0] for day in late_days], agenda.who
            )


def long_runs(rule: Rule, view: View) -> Iterator[Breach]:
    for agenda in view.agendas(rule):
        for day in agenda.days:
            for n in runs(day):
                if n > rule.value:
                    yield Breach(
                        n - rule.value, RUN(who=agenda.who, n=n, day=day.name), day.meetings, agenda.who
                    )


def long_spans(rule: Rule, view: View) -> Iterator[Breach]:
    # A lesson that is put into a wait between two bell schedules can shorten the count.
    return most_a_day(span, SPAN, fillable=view.week.several_bells)(rule, view)


def long_spans_but_one(rule: Rule, view: View) -> Iterator[Breach]:
    forgiven = set()
    for breach in long_spans(rule, view):
        if amount := breach.amount - (breach.who not in forgiven):
            yield breach._replace(amount=amount)
        forgiven.add(breach.who)


def lone_periods(rule: Rule, view: View) -> Iterator[Breach]:
    return most_a_day(lambda day: runs(day).count(1), LONE, fillable=True)(replace(rule, value=0), view)


def short_rests(rule: Rule, view: View, *, round_the_week: bool = False) -> Iterator[Breach]:
    for agenda in view.agendas(rule):
        nights = [(agenda.days[-1], agenda.days[0])] if round_the_week else pairwise(agenda.days)
        for today, tomorrow in nights:
            for late in today.sittings:
                evening = view.week.days[late.day].bell_of(late.last)[-1] - late.last
                for early in tomorrow.sittings:
                    morning = early.first - view.week.days[early.day].bell_of(early.first)[0]
                    if early.day != late.day and evening + morning < rule.value:
                        said = SHORT_REST(who=agenda.who, first=view.say(late), second=view.say(early))
                        yield Breach(1, said, [late.meeting, early.meeting], agenda.who)


@translatable
def holes(row: int, open_: int, allowed: int) -> int:
    return max(0, (hull(row) & open_ & ~row).bit_count() - allowed)


@translatable
def all_holes(row: int, open_: int, _value: int) -> int:
    return holes(row, open_, 0)


@translatable
def periods_late(row: int, open_: int, late_days: int) -> int:
    return max(0, (lead(row) & open_).bit_count() - (1 if late_days else 0))


@translatable
def is_late(row: int, open_: int, _value: int) -> int:
    return 1 if lead(row) & open_ else 0


def encode_early_start(rule: Rule, encoder: Encoder) -> None:
    encoder.tally(rule, periods_late, fillable=True, limit="late_days")
    if rule.value:
        encoder.tally(rule, is_late, allowance=rule.value, fillable=True, limit="late_days")


@translatable
def periods_past_run(row: int, _open: int, most: int) -> int:
    for _ in range(min(most, row.bit_length())):
        row &= row << 1
    return row.bit_count()


@translatable
def periods_past_span(row: int, _open: int, most: int) -> int:
    return max(0, hull(row).bit_count() - most)


def encode_span(rule: Rule, encoder: Encoder, allowance: int = 0) -> None:
    for owner, weight in encoder.owners(rule):
        tally = Tally(
            periods_past_span, rule.value, allowance, encoder.within(rule), weight, owner.several_bells
        )
        encoder.count(rule, owner, tally.through(owner.lenses(encoder.grid)))


@translatable
def lone_bits(row: int, _open: int, _value: int) -> int:
    return (row & ~(row << 1) & ~(row >> 1)).bit_count()


@translatable
def _rest_too_short(a: Span, b: Span, least: int, *, step: int, within: tuple[int, ...]) -> int:
    if not (step and a.touches(within) and b.touches(within)):
        return 0
    if b.day - a.day != step:
        a, b = b, a
    rest = a.bell.bit_length() - 1 - a.last + b.first - lowest(b.bell)
    return b.day - a.day == step and rest < least


def encode_rest(rule: Rule, encoder: Encoder, *, round_the_week: bool = False) -> None:
    step = 1 - encoder.grid.days if round_the_week else 1
    too_short = bound(_rest_too_short, step=step, within=encoder.grid.rows(encoder.within(rule)))
    for owner, weight in encoder.owners(rule):
        for a, b in combinations(owner.meetings, 2):
            encoder.pair(a, b, too_short, rule.value, weight)


KINDS = (
    RuleKind(
        "max-gaps-per-day",
        "maks-jam-kosong-per-hari",
        plural("{who}: at most {value} gap a day", "{who}: at most {value} gaps a day", "value"),
        most_a_day(gaps, GAPS, fillable=True),
        lambda rule, encoder: encoder.tally(rule, holes, fillable=True, limit="day_gaps"),
        PEOPLE,
        traits=Trait.NEEDS_EVERY_LESSON | Trait.EXCUSABLE | Trait.COUNTS_GAPS | Trait.DAILY,
    ),
    RuleKind(
        "max-gaps-per-week",
        "maks-jam-kosong-per-minggu",
        plural("{who}: at most {value} gap a week", "{who}: at most {value} gaps a week", "value"),
        weekly_gaps,
        lambda rule, encoder: encoder.tally(
            rule, all_holes, allowance=rule.value, fillable=True, limit="week_gaps"
        ),
        PEOPLE,
        traits=Trait.NEEDS_EVERY_LESSON | Trait.EXCUSABLE | Trait.COUNTS_GAPS,
    ),
    RuleKind(
        "start-early",
        "mulai-pagi",
        say("{who}: the day starts in its first period"),
        late_starts,
        encode_early_start,
        PEOPLE,
        with_value=plural(
            "{sentence}, or in its second on up to {value} day",
            "{sentence}, or in its second on up to {value} days",
            "value",
        ),
        traits=Trait.NEEDS_EVERY_LESSON | Trait.EXCUSABLE | Trait.DAILY,
    ),
    RuleKind(
        "max-consecutive-periods",
        "maks-jam-berturut",
        plural("{who}: at most {value} period in a row", "{who}: at most {value} periods in a row", "value"),
        long_runs,
        lambda rule, encoder: encoder.tally(rule, periods_past_run),
        PEOPLE_OR_LESSONS,
        per_class=True,
        traits=Trait.DAY_CEILING | Trait.COUNTS_BREAKS | Trait.DAILY,
    ),
    RuleKind(
        "max-span-per-day",
        "maks-rentang-per-hari",
        plural(
            "{who}: at most {value} period from the day's first lesson to its last",
            "{who}: at most {value} periods from the day's first lesson to its last",
            "value",
        ),
        long_spans,
        encode_span,
        PEOPLE,
        traits=Trait.COUNTS_SPAN | Trait.DAY_CEILING | Trait.COUNTS_BREAKS | Trait.DAILY,
    ),
    RuleKind(
        "max-span-but-one-day",
        "maks-rentang-kecuali-sehari",
        plural(
            "{who}: at most {value} period from first lesson to last, or one more on one day",
            "{who}: at most {value} periods from first lesson to last, or one more on one day",
            "value",
        ),
        long_spans_but_one,
        lambda rule, encoder: encode_span(rule, encoder, allowance=1),
        PEOPLE,
        traits=Trait.COUNTS_SPAN | Trait.COUNTS_BREAKS,
    ),
    RuleKind(
        "no-lone-periods",
        "tanpa-jam-tunggal",
        say("{who}: no period stands alone"),
        lone_periods,
        lambda rule, encoder: encoder.tally(rule, lone_bits, fillable=True),
        PEOPLE,
        traits=Trait.NEEDS_EVERY_LESSON | Trait.DAILY,
    ),
    RuleKind(
        "min-rest-between-days",
        "min-jeda-antarhari",
        plural(
            "{who}: at least {value} free period between one day's end and the next's start",
            "{who}: at least {value} free periods between one day's end and the next's start",
            "value",
        ),
        short_rests,
        encode_rest,
        PEOPLE,
        traits=Trait.COUNTS_BREAKS,
    ),
    RuleKind(
        "min-rest-between-weeks",
        "min-jeda-antarminggu",
        plural(
            "{who}: at least {value} free period between the week's last day and its first",
            "{who}: at least {value} free periods between the week's last day and its first",
            "value",
        ),
        lambda rule, view: short_rests(rule, view, round_the_week=True),
        lambda rule, encoder: encode_rest(rule, encoder, round_the_week=True),
        PEOPLE,
        traits=Trait.COUNTS_BREAKS,
    ),
)
