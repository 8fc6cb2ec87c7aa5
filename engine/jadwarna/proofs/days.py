"""Proofs that a week's load breaks daily limits, or that meetings need more days than they have."""

from collections.abc import Iterator
from functools import lru_cache, partial

from ..bits import bits, union
from ..index.lessons import Who
from ..index.openings import Openings, fewest_meetings, pieces
from ..model import Rule
from ..naming import lesson_names
from ..notice import lesson_name
from ..rules import Trait, has
from ..rules.subjects import subjects_of
from ..solve.packing import cannot_pack
from ..text import plural
from .finding import Finding, proof
from .matching import crowded


def day_limits(openings: Openings, who: Who, lessons: list[int], rules: list[Rule]) -> Finding | None:
    """A finding if `lessons`, which never overlap, cannot fit the day rules. Skips rules with `times`."""
    rules = [rule for rule in rules if rule.times is None]
    for tag in dict.fromkeys(rule.tag for rule in rules):
        counted = [at for at in lessons if openings.lessons[at].has(tag)]
        # A limit on all lessons holds for some of them; a least number does not.
        whole = who.kind != "classes" or openings.index.attended_by[who.name].bit_count() == len(lessons)
        whole = whole and not (who.kind == "teachers" and who.name in openings.index.offered_to)
        strictest: dict[str, Rule] = {}
        for rule in rules:
            if (rule.tag == tag and whole) if has(rule, Trait.DAY_FLOOR) else rule.tag in ("", tag):
                other = strictest.setdefault(rule.kind, rule)
                if rule.value > other.value if has(rule, Trait.DAY_FLOOR) else rule.value < other.value:
                    strictest[rule.kind] = rule
        if counted and (found := _WeekDemand(openings, who, counted, strictest).fault()):
            return found
    return None


def _value(rules: dict[str, Rule], otherwise: int, kind: str) -> int:
    return rules[kind].value if kind in rules else otherwise


class _WeekDemand:
    def __init__(self, openings: Openings, who: Who, lessons: list[int], rules: dict[str, Rule]) -> None:
        self.openings, self.who, self.lessons, self.rules = openings, who, lessons, rules
        self.load = sum([openings.periods[at] for at in lessons])
        self.lengths = sorted((n for at in lessons for n in pieces(openings.lessons[at])), reverse=True)
        self.reach = union([openings.reach[at] for at in lessons])

    def fault(self) -> Finding | None:
        if self.fits(self.rules):
            return None
        # Only the rules without which the load would fit are to blame.
        needed = dict(self.rules)
        for kind in self.rules:
            fewer = {other: rule for other, rule in needed.items() if other != kind}
            if fewer and not self.fits(fewer):
                needed = fewer
        return self.word(needed)

    def capacities(self, rules: dict[str, Rule]) -> list[int]:
        """The most periods that each usable day can hold, largest first."""
        grid = self.openings.grid
        limit = partial(_value, rules, grid.width)
        limits = limit("max-periods-per-day"), limit("max-span-per-day"), limit("max-consecutive-periods")
        days = sorted(
            (
                _most_in_day(grid.row(self.reach, d), *limits)
                if len(day.bells) == 1
                else min(grid.capacity(self.reach & self.openings.days[d]), *limits[:2])
                for d, day in enumerate(grid.week.days)
            ),
            reverse=True,
        )
        most_days = _value(rules, grid.days, "max-days-per-week")
        return [day for day in days[:most_days] if day]

    def most(self, rules: dict[str, Rule]) -> int:
        return min(_value(rules, self.load, "max-periods-per-week"), sum(self.capacities(rules)))

    def meetings(self) -> int:
        return sum([fewest_meetings(self.openings.lessons[at], self.openings.problem) for at in self.lessons])

    def fits(self, rules: dict[str, Rule]) -> bool:
        days = self.capacities(rules)
        if self.most(rules) < self.load or cannot_pack(tuple(self.lengths), tuple(days)):
            return False
        if (rule := rules.get("max-meetings-per-day")) and self.meetings() > rule.value * len(days):
            return False
        least, fewest = _value(rules, 1, "min-periods-per-day"), _value(rules, 1, "min-days-per-week")
        days = [day for day in days if day >= least][: len(self.lengths)]
        used = range(max(1, min(fewest, self.openings.grid.days)), len(days) + 1)
        return any(n * least <= self.load <= sum(days[:n]) for n in used)

    def word(self, rules: dict[str, Rule]) -> Finding:
        openings, name, days = self.openings, self.who.name, self.capacities(rules)
        lessons, excess = self.lessons, max(0, self.load - self.most(rules))
        if excess:
            said = plural(
                "{who} has {n} period a week, and the rules leave room for only {most}.",
                "{who} has {n} periods a week, and the rules leave room for only {most}.",
                who=name,
                n=self.load,
                most=self.most(rules),
            )
        elif self.lengths[0] > days[0]:
            lessons = [at for at in lessons if max(pieces(openings.lessons[at])) > days[0]]
            first = openings.lessons[lessons[0]]
            said = plural(
                "{lesson} has a meeting of {n} periods, and a day of {who} may hold only {most}.",
                lesson=lesson_name(first),
                n=max(first.split),
                who=name,
                most=days[0],
            )
        elif (rule := rules.get("max-meetings-per-day")) and self.meetings() > rule.value * len(days):
            said = plural(
                "{who} has {n} meeting a week, and the rules leave room for only {most}.",
                "{who} has {n} meetings a week, and the rules leave room for only {most}.",
                who=name,
                n=self.meetings(),
                most=rule.value * len(days),
            )
        else:
            said = plural(
                "The {n} period of {who} cannot be shared out over the days.",
                "The {n} periods of {who} cannot be shared out over the days.",
                who=name,
                n=self.load,
            )
        closing = openings.time_rules(lessons) if self.reach != openings.grid.teaching else []
        return proof(
            openings, "day-limits", said, lessons, [*rules.values(), *closing], who=self.who, excess=excess
        )


@lru_cache(maxsize=1024)
def _most_in_day(row: int, periods: int, span: int, in_a_row: int) -> int:
    best = 0
    for first in bits(row):
        taken = run = 0
        for period in range(first, min(first + span, row.bit_length())):
            run = run + 1 if row >> period & 1 and run < in_a_row else 0
            taken += run > 0
        best = max(best, taken)
    return min(best, periods)


def too_few_days(openings: Openings, failed: set[int]) -> Iterator[Finding]:
    """Meetings that must be some days apart, and have too few days to be on."""
    days_of: dict[int, int] = {}
    for rule in openings.problem.musts:
        if not has(rule, Trait.DAYS_APART):
            continue
        told = set(failed)
        for lessons in _kept_apart(openings, rule):
            together = [at for at in lessons if at not in told]
            demands = []
            for at in together:
                reach = openings.reach[at]
                if reach not in days_of:
                    days_of[reach] = sum(1 << n for n, day in enumerate(openings.days) if day & reach)
                demands.append((fewest_meetings(openings.lessons[at], openings.problem), days_of[reach]))
            short = crowded(demands)
            chosen = short or range(len(demands))
            need = sum([demands[n][0] for n in chosen])
            days = _most_days_apart(union([demands[n][1] for n in chosen]), rule.value or 1)
            if need > days:
                positions = [together[n] for n in chosen]
                told.update(positions)
                named = lesson_names(openings.lessons[at] for at in positions)
                said = plural(
                    "{lessons} must meet on {n} separate days, and the days open to them allow only {days}.",
                    lessons=named,
                    n=need,
                    days=days,
                )
                yield proof(
                    openings, "too-few-days", said, positions, [rule, *openings.time_rules(positions)]
                )


def _kept_apart(openings: Openings, rule: Rule) -> list[list[int]]:
    """The sets of lessons of which the rule lets no two meetings share a day."""
    index = openings.index
    lessons = list(bits(index.bound_by(rule)))
    if rule.kind != "spread":
        return [lessons]
    sets = [[at] for at in lessons]
    for subject in subjects_of(rule, openings.problem):
        one_of_each = {(each.parallel, "" if each.parallel else each.id): each.id for each in subject}
        sets.append(list(bits(index.mask(one_of_each.values()))))
    return sets


def _most_days_apart(days: int, apart: int) -> int:
    count = 0
    while days:
        days >>= (days & -days).bit_length() - 1 + apart
        count += 1
    return count
