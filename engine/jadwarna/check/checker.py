"""Finds every clash, broken rule and unplaced meeting in a timetable."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations

from ..model import Lesson, Meeting, Problem, Rule, Slot, Timetable
from ..notice import in_weeks, lesson_name, pin_name, slot_name
from ..rules import KINDS, describe, has
from ..rules.view import Sitting, View
from ..text import Message, plural, say
from .verdict import Verdict, Violation

OVERWORKED = plural("{who} teaches {n} periods a week; the most allowed is {most}.")


def check(problem: Problem, timetable: Timetable) -> Verdict:
    """Everything that is wrong with a timetable. An unplaced meeting is a hard violation."""
    known = problem.lesson_by_id
    strays = [meeting for meeting in timetable.meetings if meeting.lesson.id not in known]
    # The problem's own lessons are judged, in case the timetable was made for an earlier form of them.
    meetings = tuple(
        m if m.lesson is known[m.lesson.id] else replace(m, lesson=known[m.lesson.id])
        for m in timetable.meetings
        if m.lesson.id in known
    )
    if len({meeting.id for meeting in meetings}) != len(meetings):
        raise ValueError("two meetings have the same id")
    view = View(problem, Timetable(meetings), has)
    found = [
        _hard("load", say("{lesson} is not among the lessons.", lesson=lesson_name(m.lesson)), [m])
        for m in strays
    ]
    found += _week_by_week(_clashes, view.weeks)
    found += [*_lessons(view), *_rooms(view)]
    found += _week_by_week(_crowded_rooms, view.weeks) + _week_by_week(_weekly_maximums, view.weeks)
    found += _parallel_lessons(view)
    for rule in problem.rules:
        found += _week_by_week(partial(_breaches, rule), view.judged_in(rule))
    return Verdict(tuple(sorted(found, key=lambda violation: not violation.hard)))


def _week_by_week(find: Callable[[View], Iterable[Violation]], weeks: Sequence[View]) -> list[Violation]:
    """What is found in each week of a cycle. A fault that recurs is told once, at its whole cost."""
    if len(weeks) == 1:
        return list(find(weeks[0]))
    found: dict[object, list[tuple[int, Violation]]] = defaultdict(list)
    for n, view in enumerate(weeks):
        for violation in find(view):
            found[violation.meetings, violation.names, violation.text()].append((n, violation))
    return [
        replace(
            alike[0][1],
            message=in_weeks(alike[0][1].message, weeks[0].week, {n for n, _ in alike}),
            cost=sum(violation.cost for _, violation in alike),
        )
        for alike in found.values()
    ]


def _names(meetings: Iterable[Meeting], who: str = "") -> tuple[str, ...]:
    names = [who] if who else []
    for meeting in meetings:
        names += [meeting.lesson.subject, *meeting.teachers, *meeting.lesson.classes]
    return tuple(dict.fromkeys(names))


def _hard(kind: str, message: Message, meetings: Sequence[Meeting], who: str = "") -> Violation:
    return Violation(message, _names(meetings, who), kind=kind, meetings=tuple(m.id for m in meetings))


def _side_by_side(a: Sitting, b: Sitting) -> bool:
    """Whether the class is divided between two parallel lessons."""
    one, other = a.meeting.lesson, b.meeting.lesson
    return bool(one.parallel) and one.parallel == other.parallel and one.id != other.id and a.first == b.first


def _running(view: View, meetings: list[Meeting]) -> dict[Slot, list[Sitting]]:
    running: dict[Slot, list[Sitting]] = defaultdict(list)
    for sitting in view.placed(meetings):
        for slot in sitting.moments:
            running[slot].append(sitting)
    return running


def _clashes(view: View) -> Iterator[Violation]:
    for kind in ("teachers", "classes", "rooms", "lessons"):
        told = set()
        for who, meetings in view.of[kind].items():
            # A lesson cannot meet twice at once either, but if anyone attends, that is told already.
            if not who or (kind == "lessons" and (meetings[0].teachers or meetings[0].lesson.classes)):
                continue
            room = view.problem.room_by_name.get(who) if kind == "rooms" else None
            for slot, sittings in _running(view, meetings).items():
                if len(sittings) <= (room.at_once if room else 1) or (
                    kind == "classes" and all(_side_by_side(*two) for two in combinations(sittings, 2))
                ):
                    continue
                clashing = [sitting.meeting for sitting in sittings]
                name = clashing[0].lesson.subject if kind == "lessons" else who
                # Meetings that clash for several periods, or for several groups of a class, are one clash.
                key = (tuple(meeting.id for meeting in clashing), "" if kind == "classes" else who)
                if key not in told:
                    told.add(key)
                    lessons = [lesson_name(meeting.lesson) for meeting in clashing]
                    said = plural(
                        "{who} has {n} lessons at once on {when}: {lessons}.",
                        who=name,
                        n=len(clashing),
                        when=slot_name(view.week, slot),
                        lessons=lessons,
                    )
                    yield _hard("clash", said, clashing, name)


def _lessons(view: View) -> Iterator[Violation]:
    for lesson in view.problem.lessons:
        meetings = view.of["lessons"].get(lesson.id, [])
        for meeting in meetings:
            if meeting.start is None:
                yield _hard(
                    "unplaced",
                    plural(
                        "A meeting of {lesson} ({n} period) has no place in the timetable.",
                        "A meeting of {lesson} ({n} periods) has no place in the timetable.",
                        lesson=lesson_name(lesson),
                        n=meeting.length,
                    ),
                    [meeting],
                )
            elif meeting.id not in view.sitting:
                yield _hard(
                    "time",
                    plural(
                        "{lesson} ({n} period) does not fit in the teaching periods from where it starts.",
                        "{lesson} ({n} periods) does not fit in the teaching periods from where it starts.",
                        lesson=lesson_name(lesson),
                        n=meeting.length,
                    ),
                    [meeting],
                )
        if wrong := _wrong_load(
            lesson, [meeting.length for meeting in meetings], view.problem.longest_meeting
        ):
            names = (lesson.subject, *lesson.teachers, *lesson.classes)
            yield Violation(wrong, names, kind="load", meetings=tuple(meeting.id for meeting in meetings))
        if not _rightly_staffed(lesson, meetings):
            yield _hard(
                "teacher",
                say(
                    "{lesson} does not have the teachers that it should, in every meeting.",
                    lesson=lesson_name(lesson),
                ),
                meetings,
            )
        chosen = {meeting.week for meeting in meetings if lesson.any_week and meeting.start is not None}
        if len(chosen) > 1 or not chosen <= set(range(len(view.weeks))):
            said = say("{lesson} is to have all its meetings in one week.", lesson=lesson_name(lesson))
            yield _hard("time", said, meetings)
        if lesson.pins:
            yield from _pins(lesson, meetings, view)


def _wrong_load(lesson: Lesson, lengths: list[int], longest: int) -> Message | None:
    if sorted(lengths) == sorted(lesson.split):
        return None
    name = lesson_name(lesson)
    if sum(lengths) != lesson.periods:
        return plural(
            "{lesson} needs {needed} period a week, and the timetable has {found}.",
            "{lesson} needs {needed} periods a week, and the timetable has {found}.",
            "needed",
            lesson=name,
            needed=lesson.periods,
            found=sum(lengths),
        )
    if lesson.split_stated:
        return say(
            "{lesson} is to be taught as {needed}, and the timetable has {found}.",
            lesson=name,
            needed="+".join(map(str, lesson.split)),
            found="+".join(map(str, lengths)),
        )
    most = max(longest, *lesson.split)
    return (
        plural(
            "A meeting of {lesson} lasts {n} periods; the longest allowed is {most}.",
            lesson=name,
            n=max(lengths),
            most=most,
        )
        if max(lengths) > most
        else None
    )


def _rightly_staffed(lesson: Lesson, meetings: list[Meeting]) -> bool:
    """Every meeting has the lesson's own teachers, and all that are placed have the same chosen ones."""
    teams = {frozenset(m.teachers) for m in meetings if m.start is not None}
    own = frozenset(lesson.teachers)
    pool = frozenset(lesson.teacher_choices)
    # One who teaches it anyway may count as chosen.
    return len(teams) <= 1 and all(
        own <= team <= own | pool and (not pool or len(team - own) <= lesson.choose <= len(team & pool))
        for team in teams
    )


def _pins(lesson: Lesson, meetings: list[Meeting], view: View) -> Iterator[Violation]:
    """The pins that no meeting satisfies. Each needs its own meeting; an unplaced one may still take it."""
    free = view.placed(meetings)
    waiting = len(meetings) - len(free)
    for pin in sorted(lesson.pins, key=lambda pin: pin.period is None):
        there = [
            sitting for sitting in free if sitting.day == pin.day and pin.period in (None, sitting.first)
        ]
        if there:
            free.remove(there[0])
        elif waiting:
            waiting -= 1
        else:
            when = pin_name(view.week, pin)
            yield _hard(
                "pin",
                say("{lesson} is pinned to {when}, and is not there.", lesson=lesson_name(lesson), when=when),
                meetings,
            )


def _rooms(view: View) -> Iterator[Violation]:
    for sitting in view.sitting.values():
        meeting, lesson = sitting.meeting, sitting.meeting.lesson
        room = view.problem.room_by_name.get(meeting.room)
        if lesson.rooms and not meeting.room:
            yield _hard(
                "room", say("{sitting} needs a room and has none.", sitting=view.say(sitting)), [meeting]
            )
        elif lesson.rooms and meeting.room not in lesson.rooms:
            yield _hard(
                "room",
                say("{sitting} cannot be in {room}.", sitting=view.say(sitting), room=meeting.room),
                [meeting],
                meeting.room,
            )
        elif room and room.capacity is not None and room.capacity < lesson.students:
            said = say(
                "{sitting} has {students} students, and {room} holds {capacity}.",
                sitting=view.say(sitting),
                students=lesson.students,
                room=room.name,
                capacity=room.capacity,
            )
            yield _hard("room", said, [meeting], room.name)


def _crowded_rooms(view: View) -> Iterator[Violation]:
    """Meetings that share a room share its seats."""
    for room in view.problem.rooms:
        sharing = [m for m in view.of["rooms"].get(room.name, ()) if room.at_once > 1 and m.room == room.name]
        crowds = {tuple(each.meeting for each in at): slot for slot, at in _running(view, sharing).items()}
        for meetings, slot in crowds.items():
            if len(meetings) > 1 and (n := sum(m.lesson.students for m in meetings)) > room.seats:
                said = say(
                    "{lessons} have {students} students on {when}, and {room} holds {capacity}.",
                    lessons=[lesson_name(meeting.lesson) for meeting in meetings],
                    students=n,
                    when=slot_name(view.week, slot),
                    room=room.name,
                    capacity=room.capacity,
                )
                yield _hard("room", said, meetings, room.name)


def _weekly_maximums(view: View) -> Iterator[Violation]:
    for teacher in view.problem.teachers:
        if teacher.max_periods is not None:
            sittings = view.placed(view.of["teachers"].get(teacher.name, []))
            taught = [sitting.meeting for sitting in sittings if not sitting.meeting.lesson.duty]
            if (n := sum(meeting.length for meeting in taught)) > teacher.max_periods:
                said = OVERWORKED(who=teacher.name, n=n, most=teacher.max_periods)
                yield _hard("teacher", said, taught, teacher.name)


def _parallel_lessons(view: View) -> Iterator[Violation]:
    """Check that each meeting of the parallel lesson that meets less starts with one of the other."""
    bundles: dict[tuple[str, str], list[str]] = defaultdict(list)
    for lesson in view.problem.lessons:
        if lesson.parallel:
            for group in view.pupils(lesson.classes):
                bundles[group, lesson.parallel].append(lesson.id)
    for ids in dict.fromkeys(two for bundle in bundles.values() for two in combinations(bundle, 2)):
        fewer, more = sorted((view.of["lessons"].get(lesson, []) for lesson in ids), key=len)
        one, other = (view.problem.lesson_by_id[lesson] for lesson in ids)
        alike = one.split == other.split and not (one.split_stated or other.split_stated)
        if alike and fewer and sorted(m.length for m in fewer) != sorted(m.length for m in more):
            said = say(
                "{first} and {second} run in parallel, but are divided into meetings differently.",
                first=lesson_name(one),
                second=lesson_name(other),
            )
            yield _hard("parallel", said, [*fewer, *more])
        starts = [meeting.start for meeting in more]
        alone = [sitting for sitting in view.placed(fewer) if sitting.slots[0] not in starts]
        for sitting in alone[starts.count(None) :]:
            said = say(
                "{first} is to run at the same time as {second}, and does not.",
                first=view.say(sitting),
                second=lesson_name(more[0].lesson),
            )
            yield _hard("parallel", said, [sitting.meeting, *more])


def _breaches(rule: Rule, view: View) -> Iterator[Violation]:
    sentence = None
    for breach in KINDS[rule.kind].breaches(rule, view):
        sentence = sentence or describe(rule, view.problem)
        whole_day = len(breach.meetings) > 2 and breach.who
        yield Violation(
            say("{rule}. But {detail}.", rule=sentence, detail=breach.detail),
            (breach.who,) if whole_day else _names(breach.meetings, breach.who),
            kind=rule.kind,
            meetings=tuple(meeting.id for meeting in breach.meetings),
            hard=rule.hard,
            cost=0 if rule.hard else rule.weight * breach.amount,
            rule=rule,
        )
