"""Where meetings are: allowed rooms, seats, staying in one room, and changes of building."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations, pairwise

from ..model import Lesson, Problem, Rule
from ..text import plural, say
from ..wasm import Stack, translatable
from .encoder import NO_ROOM, Encoder, Spot, add_once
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


@translatable
def _rooms_over(spots: Stack[Spot], used: Stack[int], *, within: tuple[int, ...], most: int) -> int:
    for spot in spots:
        if spot.room != NO_ROOM and spot.span.touches(within):
            add_once(used, spot.room)
    return max(0, len(used) - most)


def encode_most_rooms(rule: Rule, encoder: Encoder) -> None:
    breach = partial(_rooms_over, within=encoder.grid.rows(encoder.within(rule)), most=rule.value)
    for owner, weight in encoder.owners(rule):
        encoder.watch(owner.meetings, breach, weight, rooms=True)


def moves_between_neighbours(rule: Rule, view: View) -> Iterator[Breach]:
    for a, b in combinations(view.sittings(rule), 2):
        side_by_side = view.follows_within(a, b, 1) or view.follows_within(b, a, 1)
        if side_by_side and a.meeting.room and b.meeting.room and a.meeting.room != b.meeting.room:
            yield breach_of(1, a, b, view)


@translatable
def _moves(spots: Stack[Spot], _work: Stack[int]) -> int:
    count = 0
    for a in spots:
        for b in spots:
            count += NO_ROOM != a.room != b.room != NO_ROOM and a.span.until(b.span) == 0
    return count


def encode_same_room(rule: Rule, encoder: Encoder) -> None:
    encoder.watch(encoder.members(rule), _moves, rule.weight, daily=True, rooms=True)


def changes(day: DayPlan, view: View) -> int:
    visits = sorted((view.begins(each), view.campus(each)) for each in day.sittings if view.campus(each))
    return sum(here != there for (_, here), (_, there) in pairwise(visits))


def daily_changes(rule: Rule, view: View) -> Iterator[Breach]:
    return most_a_day(lambda day: changes(day, view), CHANGES)(rule, view)


def weekly_changes(rule: Rule, view: View) -> Iterator[Breach]:
    return most_a_week(lambda week: sum(changes(day, view) for day in week.days), WEEK_CHANGES)(rule, view)


@translatable
def _changes_over(
    spots: Stack[Spot], visits: Stack[int], *, campuses: tuple[int, ...], within: tuple[int, ...], most: int
) -> int:
    for spot in spots:
        if (campus := campuses[spot.room - NO_ROOM]) and spot.span.touches(within):
            visit, at = spot.span.day << 40 | spot.span.begins << 20 | campus, len(visits)
            visits.append(visit)
            while at and visits[at - 1] > visit:
                visits[at], at = visits[at - 1], at - 1
            visits[at] = visit
    count = 0
    for at in range(1, len(visits)):
        difference = visits[at] ^ visits[at - 1]
        count += not difference >> 40 and bool(difference & 0xFFFFF)  # the same day, and another campus
    return max(0, count - most)


def encode_changes(rule: Rule, encoder: Encoder, *, daily: bool) -> None:
    campuses, within = encoder.campuses, encoder.grid.rows(encoder.within(rule))
    breach = partial(_changes_over, campuses=campuses, within=within, most=rule.value)
    if max(campuses) > 1:
        for owner, weight in encoder.owners(rule):
            encoder.watch(owner.meetings, breach, weight, daily=daily, by_campus=True)


def hurried_changes(rule: Rule, view: View) -> Iterator[Breach]:
    for agenda in view.agendas(rule):
        for day in agenda.days:
            for a, b in combinations([sitting for sitting in day.sittings if view.campus(sitting)], 2):
                if view.campus(a) != view.campus(b) and view.follows_within(a, b, rule.value):
                    yield breach_of(1, a, b, view, agenda.who)


@translatable
def _hurries(
    spots: Stack[Spot], _work: Stack[int], *, campuses: tuple[int, ...], within: tuple[int, ...], least: int
) -> int:
    count = 0
    for a in spots:
        if (here := campuses[a.room - NO_ROOM]) and a.span.touches(within):
            for b in spots:
                if 0 != campuses[b.room - NO_ROOM] != here and b.span.touches(within):
                    count += 0 <= a.span.until(b.span) < least
    return count


def encode_time_to_change(rule: Rule, encoder: Encoder) -> None:
    campuses, within = encoder.campuses, encoder.grid.rows(encoder.within(rule))
    breach = partial(_hurries, campuses=campuses, within=within, least=rule.value)
    if max(campuses) > 1:
        for owner, weight in encoder.owners(rule):
            encoder.watch(owner.meetings, breach, weight, daily=True, by_campus=True)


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
