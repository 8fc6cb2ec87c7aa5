"""The forms of constraint that the search understands. Each rule's `encode` produces these.

- A meeting's allowed starts and rooms, and a price for each.
- A *pair*: a test on the times of two meetings.
- A *tally*: a count that depends only on one person's bit mask for one day, summed over the week.
- A *watch*: any count over a set of meetings. It can say anything, and is the slowest.

Meetings are known here by their position in `Encoder.meetings`. In a cycle of weeks a rule is encoded once
for each week, with only that week's meetings in `Encoder.of`. Tests and counts run inside the search, so they
are translatable functions (docs/subset.md), with anything else that they need bound by `partial`.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from typing import Literal, NamedTuple

from ..bits import mask_of, union
from ..model import MUST, Meeting, Problem, Rule
from ..wasm import Stack, translatable
from .grid import Grid, Span
from .lens import DayCount, Lens, through


@dataclass(slots=True, eq=False)
class Spot:
    """A placed meeting: which, when, and in what room."""

    meeting: int
    span: Span
    room: int


PairTest = Callable[[Span, Span, int], int]  # two meetings and the rule's value -> size of the breach
WatchCount = Callable[[Stack[Spot], Stack[int]], int]  # the meetings, and an empty list to work in -> count
Limit = Literal["least_periods", "most_periods", "day_gaps", "week_gaps", "late_days", "least_days"]
Members = dict[str, dict[str, list[int]]]  # by the kind of scope, and name

NO_ROOM = -1
_ABOUT_SHAPE = ("day_gaps", "week_gaps", "late_days")


class Pair(NamedTuple):
    first: int
    second: int
    test: PairTest
    value: int
    weight: float


class Tally(NamedTuple):
    day_count: DayCount
    value: int
    allowance: int  # how much the week's sum may be before it is a breach
    within: int  # the slots that count
    weight: float
    fillable: bool = False  # placing more meetings can lower the count
    limit: Limit | None = None  # its name for `solve.day_bounds`
    by_day: tuple[DayCount, ...] = ()  # in place of `day_count`, where the days are counted differently

    def on(self, day: int) -> DayCount:
        return self.by_day[day] if self.by_day else self.day_count

    def through(self, lenses: Sequence[Lens]) -> "Tally":
        return self._replace(by_day=tuple([through(lens, self.day_count) for lens in lenses]))


class Owner(NamedTuple):
    """Meetings that never overlap, such as one teacher's, and so fit in one bit mask."""

    meetings: tuple[int, ...]
    closed: int = 0
    starts_only: bool = False  # mark a meeting's first period alone, so that bits count meetings
    several_bells: bool = False  # on some day its meetings may be under different bell schedules
    lunches: tuple[int, ...] = ()  # for each, the slots in which it may be

    def lenses(self, grid: Grid) -> list[Lens]:
        """A lens for each day. Empty if the rules can read the days as they are."""
        clocks = enumerate(grid.clocks) if self.several_bells or self.lunches else ()
        return [Lens(clock, tuple([grid.row(each, day) for each in self.lunches])) for day, clock in clocks]


class Watch(NamedTuple):
    """A count of breaches over some meetings. If hard, it must never grow when a meeting is removed."""

    meetings: tuple[int, ...]
    breach: WatchCount
    weight: float
    daily: bool  # count each day's meetings apart
    rooms: bool  # the count depends on rooms
    by_campus: bool = False  # and only on their campuses
    when_whole: bool = False  # it counts only once all its meetings are placed


class Encoder:
    def __init__(self, problem: Problem, meetings: Sequence[Meeting], spares: Sequence[Meeting] = ()) -> None:
        """`spares` are meetings that the search may hold in place of others of their lessons."""
        self.problem = problem
        self.planned = len(meetings)
        self.meetings = meetings = [*meetings, *spares]
        self.grid = Grid(problem.week)
        self.rooms = tuple(problem.room_by_name.values())
        self.room_index = {room.name: index for index, room in enumerate(self.rooms)}
        self.of = self.in_any_week = self._index(range(len(meetings)))
        self.in_each_week = [
            self._index([m for m, meeting in enumerate(meetings) if meeting.is_in(week)])
            for week in range(len(problem.week.cycle))
        ] or [self.of]

        self.banned_starts = [0] * len(meetings)
        self.start_prices: dict[int, dict[int, float]] = defaultdict(lambda: defaultdict(float))
        self.required_rooms = {
            index: self.room_mask(meeting.lesson.rooms)
            for index, meeting in enumerate(meetings)
            if meeting.lesson.rooms
        }
        self.wished_rooms: dict[int, int] = defaultdict(int)
        self.room_prices: dict[int, list[Callable[[int], float]]] = defaultdict(list)
        self.closed: dict[tuple[str, str], int] = defaultdict(int)
        self.lunches: dict[tuple[str, str], list[Rule]] = defaultdict(list)
        self.ties: list[list[int]] = []  # sets of meetings that must start together
        self.sequels: list[tuple[int, int]] = []  # of the hard pairs, those that follow with nothing between
        self.apart: list[list[int]] = []  # sets of meetings that must not overlap
        self.pairs: list[Pair] = []
        self.tallies: dict[Owner, list[Tally]] = defaultdict(list)
        self.limits: dict[Owner, list[tuple[Limit, int]]] = defaultdict(list)
        self.watches: list[Watch] = []
        self.split_weights: dict[str, float] = defaultdict(float)  # by lesson id; see `splits.departure`

    @cached_property
    def subjects(self) -> tuple[int, ...]:
        return ranks([meeting.lesson.subject for meeting in self.meetings])

    @cached_property
    def campuses(self) -> tuple[int, ...]:
        """A number for the campus of each room, counted from NO_ROOM. It is 0 where none is stated."""
        return ranks(["", *(room.campus for room in self.rooms)])

    def _index(self, members: Sequence[int]) -> Members:
        of: Members = {kind: defaultdict(list) for kind in ("teachers", "classes", "lessons")}
        for m in members:
            meeting = self.meetings[m]
            of["lessons"][meeting.lesson.id].append(m)
            for teacher in dict.fromkeys(meeting.teachers):
                of["teachers"][teacher].append(m)
            for group in self.problem.groups(meeting.lesson.classes):
                of["classes"][group].append(m)
        return of

    def members(self, rule: Rule, *, in_breaks: bool = False) -> list[int]:
        """The meetings that a rule is about, each once, in the order of its scope."""
        of = self.of[rule.scope.kind]
        found = dict.fromkeys([m for name in self.problem.names_in(rule.scope) for m in of.get(name, ())])
        return self.tagged(list(found), rule.tag, in_breaks=in_breaks)

    def tagged(self, members: list[int], tag: str, *, in_breaks: bool = False) -> list[int]:
        """Those that a rule counts. Most rules take no notice of a duty in a break."""
        meetings = self.meetings
        counted = members if in_breaks else [m for m in members if meetings[m].length]
        return [m for m in counted if meetings[m].lesson.has(tag)] if tag else counted

    def owners(self, rule: Rule, *, every_tag: bool = False) -> list[tuple[Owner, float]]:
        """Each person's meetings, with the rule's weight. People with the same lessons become one."""
        kind = rule.scope.kind
        if kind == "lessons":
            found = Counter([self.owner(self.members(rule))])
        else:
            tag = "" if every_tag else rule.tag
            found = Counter(
                self.owner(
                    self.tagged(self.of[kind].get(name, []), tag),
                    self.closed.get((kind, name), 0),
                    [each for each in self.lunches.get((kind, name), ()) if each.hard or not rule.hard],
                )
                for name in self.problem.names_in(rule.scope)
            )
        return [(owner, rule.weight * people) for owner, people in found.items() if owner.meetings]

    def owner(self, members: Sequence[int], closed: int = 0, lunches: Sequence[Rule] = ()) -> Owner:
        unused = self.other_bells(members)
        windows = tuple(map(self.within, lunches))
        return Owner(tuple(members), closed | (unused or 0), False, unused is None, windows)

    def other_bells(self, members: Sequence[int]) -> int | None:
        """The rows of the bell schedules that these meetings cannot use. None if a day offers them two."""
        grid, unused = self.grid, 0
        if grid.week.several_bells:
            starts = union(grid.teaching & ~self.banned_starts[m] for m in members)
            for d, day in enumerate(grid.week.days):
                bells = [mask_of(bell) << d * grid.width for bell in day.bells]
                used = [bell for bell in bells if bell & starts]
                if len(used) > 1:
                    return None
                unused |= union(bells) & ~(used or bells)[0]
        return unused

    def within(self, rule: Rule) -> int:
        return self.grid.teaching if rule.times is None else self.grid.mask(rule.times) & self.grid.teaching

    def room_mask(self, names: Sequence[str]) -> int:
        return sum({1 << self.room_index[name] for name in names})

    def price_starts(self, members: Sequence[int], breach: Callable[[Span], int], weight: float) -> None:
        by_length: dict[int, tuple[dict[int, int], int]] = {}
        for m in members:
            length = self.meetings[m].length
            if length not in by_length:
                found = {
                    start: size for start, span in self.grid.spans(length).items() if (size := breach(span))
                }
                by_length[length] = found, sum([1 << start for start in found])
            sizes, starts = by_length[length]
            if weight == MUST:
                self.banned_starts[m] |= starts
            else:
                for start, size in sizes.items():
                    self.start_prices[m][start] += weight * size

    def pair(self, first: int, second: int, test: PairTest, value: int, weight: float) -> None:
        self.pairs.append(Pair(first, second, test, value, weight))

    def watch(
        self,
        members: Sequence[int],
        breach: WatchCount,
        weight: float,
        *,
        daily: bool = False,
        rooms: bool = False,
        by_campus: bool = False,
    ) -> None:
        self.watches.append(Watch(tuple(members), breach, weight, daily, rooms or by_campus, by_campus))

    def watch_when_whole(self, members: Sequence[int], breach: WatchCount, weight: float) -> None:
        """Add a watch whose count more meetings can lower. If hard, it applies once all are placed."""
        self.watches.append(Watch(tuple(members), breach, weight, False, False, when_whole=weight == MUST))

    def tally(
        self,
        rule: Rule,
        day_count: DayCount,
        *,
        allowance: int = 0,
        starts_only: bool = False,
        fillable: bool = False,
        limit: Limit | None = None,
    ) -> None:
        """Limit the week's sum of `day_count` to `allowance` for everyone in the rule's scope.

        `fillable` says that placing more meetings can lower the count, as with gaps. The search can
        then steer by a hard rule only if `limit` names it for `solve.day_bounds`.
        """
        within = self.within(rule)
        for owner, weight in self.owners(rule):
            owner = owner._replace(starts_only=starts_only)
            bounded = rule.times is None and not (owner.several_bells and limit in _ABOUT_SHAPE)
            tally = Tally(
                day_count, rule.value, allowance, within, weight, fillable, limit if bounded else None
            )
            self.count(rule, owner, tally.through(owner.lenses(self.grid)))

    def count(self, rule: Rule, owner: Owner, tally: Tally) -> None:
        """Add a tally in the fastest form that will do."""
        one_mask = rule.scope.kind != "lessons" or self.never_overlap(owner.meetings)
        if one_mask and rule.hard and tally.limit:
            self.limits[owner].append((tally.limit, rule.value))
        elif one_mask and not (rule.hard and tally.fillable):
            self._add_tally(owner, tally)
        elif tally.fillable:
            self.watch_when_whole(owner.meetings, self._as_watch(owner, tally), tally.weight)
        else:
            self.watch(owner.meetings, self._as_watch(owner, tally), tally.weight, daily=not tally.allowance)

    def _add_tally(self, owner: Owner, tally: Tally) -> None:
        """A person whose weeks are all alike gets one tally for them all."""
        tallies = self.tallies[owner]
        for at, other in enumerate(tallies if self.problem.week.cycle else ()):
            if other._replace(weight=tally.weight) == tally and (other.weight == MUST) == (
                tally.weight == MUST
            ):
                tallies[at] = other._replace(weight=other.weight + tally.weight)
                return
        tallies.append(tally)

    def never_overlap(self, members: Sequence[int]) -> bool:
        meetings = [self.meetings[m] for m in members]
        return (
            len({meeting.lesson.id for meeting in meetings}) == 1
            or any(
                all(teacher in meeting.teachers for meeting in meetings) for teacher in meetings[0].teachers
            )
            or any(
                all(name in meeting.lesson.classes for meeting in meetings)
                for name in meetings[0].lesson.classes
            )
        )

    def _as_watch(self, owner: Owner, tally: Tally) -> WatchCount:
        return partial(
            _tally_spots,
            counts=tuple(map(tally.on, range(self.grid.days))),
            within=self.grid.rows(tally.within),
            open_=self.grid.rows(tally.within & ~owner.closed),
            value=tally.value,
            allowance=tally.allowance,
            starts_only=owner.starts_only,
        )


@translatable
def _tally_spots(
    spots: Stack[Spot],
    rows: Stack[int],
    *,
    counts: tuple[DayCount, ...],
    within: tuple[int, ...],
    open_: tuple[int, ...],
    value: int,
    allowance: int,
    starts_only: bool,
) -> int:
    for _ in counts:
        rows.append(0)
    for spot in spots:
        rows[spot.span.day] |= 1 << spot.span.first if starts_only else spot.span.row
    total = 0
    for day in range(len(counts)):
        total += counts[day](rows[day] & within[day], open_[day], value)
    return max(0, total - allowance)


@lru_cache(maxsize=4096)
def bound(function: Callable[..., int], **keywords: object) -> Callable[..., int]:
    """Like `partial`, but equal keywords give the same object, so that people can share a table of counts."""
    return partial(function, **keywords)


def ranks(names: Sequence[str]) -> tuple[int, ...]:
    """Each name's place among the different names, in alphabetical order."""
    rank = {name: n for n, name in enumerate(sorted(set(names)))}
    return tuple([rank[name] for name in names])


def add_once(found: Stack[int], number: int) -> None:
    for each in found:
        if each == number:
            return
    found.append(number)
