"""Where meetings are: allowed rooms, seats, staying in one room, and changes of building."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations, pairwise

from ..model import Lesson, Problem, Rule
from ..text import plural, say
from .encoder import NO_ROOM, Encoder, Spot
from .kind import LESSONS, PEOPLE, PEOPLE_OR_LESSONS, Breach, RuleKind, most_a_day, most_a_week
from .pairing import breach_of
from .traits import Trait
from .view import DayPlan, View

ELSEWHERE = say("{sitting} is in none of them")
FEW_SEATS = say("{sitting} is in {room}, which has {n}")
ROOMS_USED = plural("{who} uses {n} room", "{who} uses {n} rooms")
CHANGES = plural("{who} changes building {n} time on {day}", "{who} changes building {n} times on {day}")
WEEK_CHANGES = plural("{who} changes building {n} time", "{who} changes building {n} times")


def allows(rule: Rule, lesson: Lesson, room: str, problem: Problem) -> bool:
    """Whether a room is among the rule's, or is a suite of the lesson's that is made of them."""
    return room in rule.rooms or (room in lesson.rooms and set(problem.rooms_in(room)) <= set(rule.rooms))


def in_other_rooms(rule: Rule, view: View) -> Iterator[Breach]:
    for sitting in view.sittings(rule):
        if not allows(rule, sitting.meeting.lesson, sitting.meeting.room, view.problem):
            yield Breach(1, ELSEWHERE(sitting=view.say(sitting)), [sitting.meeting])


def encode_allowed_rooms(rule: Rule, encoder: Encoder) -> None:
    listed = encoder.room_mask(rule.rooms)
    suites = [room.name for room in encoder.rooms if room.parts]

    def price(allowed: int, room: int) -> float:
        return 0 if room != NO_ROOM and allowed >> room & 1 else rule.weight

    for m in encoder.members(rule):
        lesson = encoder.meetings[m].lesson
        allowed = listed | encoder.room_mask(
            [each for each in suites if allows(rule, lesson, each, encoder.problem)]
        )
        if rule.hard:
            encoder.required_rooms[m] = encoder.required_rooms.get(m, allowed) & allowed
        else:
            encoder.wished_rooms[m] |= allowed
            encoder.room_prices[m].append(partial(price, allowed))


def missing_seats(rule: Rule, view: View) -> Iterator[Breach]:
    for sitting in view.sittings(rule):
        room = view.problem.room_by_name.get(sitting.meeting.room)
        if room and room.capacity is not None and room.capacity < rule.value:
            said = FEW_SEATS(sitting=view.say(sitting), room=room.name, n=room.capacity)
            yield Breach(rule.value - room.capacity, said, [sitting.meeting], room.name)


def encode_seats(rule: Rule, encoder: Encoder) -> None:
    def price(room: int) -> float:
        seats = None if room == NO_ROOM else encoder.rooms[room].capacity
        return rule.weight * (rule.value - seats) if seats is not None and seats < rule.value else 0

    for m in encoder.members(rule):
        encoder.room_prices[m].append(price)


def encode_most_rooms(rule: Rule, encoder: Encoder) -> None:
    within, most = encoder.within(rule), rule.value

    def breach(spots: list[Spot]) -> int:
        used = len({room for span, _, room in spots if room != NO_ROOM and span.mask & within})
        return used - most if used > most else 0

    for owner, weight in encoder.owners(rule):
        encoder.watch(owner.meetings, breach, weight, rooms=True)


def moves_between_neighbours(rule: Rule, view: View) -> Iterator[Breach]:
    for a, b in combinations(view.sittings(rule), 2):
        side_by_side = view.follows_within(a, b, 1) or view.follows_within(b, a, 1)
        if side_by_side and a.meeting.room and b.meeting.room and a.meeting.room != b.meeting.room:
            yield breach_of(1, a, b, view)


def encode_same_room(rule: Rule, encoder: Encoder) -> None:
    def breach(spots: list[Spot]) -> int:
        roomed = [(span, room) for span, _, room in spots if room != NO_ROOM]
        return sum([here != there and a.until(b) == 0 for a, here in roomed for b, there in roomed])

    encoder.watch(encoder.members(rule), breach, rule.weight, daily=True, rooms=True)


def changes(day: DayPlan, view: View) -> int:
    visits = sorted((view.begins(each), view.campus(each)) for each in day.sittings if view.campus(each))
    return sum(here != there for (_, here), (_, there) in pairwise(visits))


def daily_changes(rule: Rule, view: View) -> Iterator[Breach]:
    return most_a_day(lambda day: changes(day, view), CHANGES)(rule, view)


def weekly_changes(rule: Rule, view: View) -> Iterator[Breach]:
    return most_a_week(lambda week: sum(changes(day, view) for day in week.days), WEEK_CHANGES)(rule, view)


def _campuses(encoder: Encoder) -> list[str]:
    """The campus of each room, by index. The last entry is blank, for NO_ROOM."""
    return [room.campus for room in encoder.rooms] + [""]


def encode_changes(rule: Rule, encoder: Encoder, *, daily: bool) -> None:
    campus, within = _campuses(encoder), encoder.within(rule)

    def breach(spots: list[Spot]) -> int:
        visits = sorted(
            [
                (span.day, span.begins, campus[room])
                for span, _, room in spots
                if campus[room] and span.mask & within
            ]
        )
        return max(0, sum([a[0] == b[0] and a[2] != b[2] for a, b in pairwise(visits)]) - rule.value)

    if len(set(campus)) > 2:
        for owner, weight in encoder.owners(rule):
            encoder.watch(owner.meetings, breach, weight, daily=daily, rooms=True)


def hurried_changes(rule: Rule, view: View) -> Iterator[Breach]:
    for agenda in view.agendas(rule):
        for day in agenda.days:
            for a, b in combinations([sitting for sitting in day.sittings if view.campus(sitting)], 2):
                if view.campus(a) != view.campus(b) and view.follows_within(a, b, rule.value):
                    yield breach_of(1, a, b, view, agenda.who)


def encode_time_to_change(rule: Rule, encoder: Encoder) -> None:
    campus, within, least = _campuses(encoder), encoder.within(rule), rule.value

    def breach(spots: list[Spot]) -> int:
        visits = [(span, campus[room]) for span, _, room in spots if campus[room] and span.mask & within]
        return sum([0 <= a.until(b) < least for a, here in visits for b, there in visits if here != there])

    if len(set(campus)) > 2:
        for owner, weight in encoder.owners(rule):
            encoder.watch(owner.meetings, breach, weight, daily=True, rooms=True)


KINDS = (
    RuleKind(
        "allowed-rooms",
        "ruang-boleh",
        say("{who}: in one of the rooms {rooms}"),
        in_other_rooms,
        encode_allowed_rooms,
        PEOPLE_OR_LESSONS,
        traits=Trait.LESSON_BY_LESSON | Trait.OWN_ROOM | Trait.ANY_ORDER,
    ),
    RuleKind(
        "min-seats",
        "min-kursi",
        say("{who}: a room with at least {value} seats"),
        missing_seats,
        encode_seats,
        PEOPLE_OR_LESSONS,
        traits=Trait.LESSON_BY_LESSON | Trait.OWN_ROOM | Trait.ANY_ORDER,
    ),
    RuleKind(
        "max-rooms",
        "maks-ruang",
        plural("{who}: at most {value} room", "{who}: at most {value} different rooms", "value"),
        most_a_week(lambda week: len({each.room for each in week.meetings} - {""}), ROOMS_USED),
        encode_most_rooms,
        PEOPLE_OR_LESSONS,
        per_class=True,
        traits=Trait.TELLS_ROOMS_APART,
    ),
    RuleKind(
        "same-room-if-consecutive",
        "ruang-sama-jika-bersambung",
        say("{who}: meetings side by side are in the same room"),
        moves_between_neighbours,
        encode_same_room,
        LESSONS,
        per_class=True,
        traits=Trait.TELLS_ROOMS_APART | Trait.COUNTS_BREAKS,
    ),
    RuleKind(
        "max-building-changes-per-day",
        "maks-pindah-gedung-per-hari",
        plural(
            "{who}: at most {value} change of building a day",
            "{who}: at most {value} changes of building a day",
            "value",
        ),
        daily_changes,
        lambda rule, encoder: encode_changes(rule, encoder, daily=True),
        PEOPLE,
        traits=Trait.DAILY,
    ),
    RuleKind(
        "max-building-changes-per-week",
        "maks-pindah-gedung-per-minggu",
        plural(
            "{who}: at most {value} change of building a week",
            "{who}: at most {value} changes of building a week",
            "value",
        ),
        weekly_changes,
        lambda rule, encoder: encode_changes(rule, encoder, daily=False),
        PEOPLE,
    ),
    RuleKind(
        "min-periods-to-change-building",
        "min-jam-pindah-gedung",
        plural(
            "{who}: at least {value} free period to change building",
            "{who}: at least {value} free periods to change building",
            "value",
        ),
        hurried_changes,
        encode_time_to_change,
        PEOPLE,
        traits=Trait.COUNTS_BREAKS,
    ),
)
