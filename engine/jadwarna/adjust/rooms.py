"""Another room for a meeting that stays where it is in the week."""

from dataclasses import replace
from typing import NamedTuple

from ..bits import bits
from ..model import Meeting, Timetable
from ..notice import InputError, Notice, lesson_name, refusal
from ..text import Message, say
from .editor import BUSY, GONE, Editor, State

_ORDER = ("here", "free", "wish", "swap", "taken", "blocked")


class RoomOption(NamedTuple):
    """What would happen if a meeting took this room. With "swap", two meetings exchange rooms."""

    room: str
    state: State
    cost: float = 0
    reasons: tuple[Message, ...] = ()


def room_options(editor: Editor, meeting_id: str) -> tuple[RoomOption, ...]:
    """Every room of the school, the usable ones first. Empty for a meeting that is not placed."""
    m = editor.bundle(meeting_id)[0]
    if editor.seating.span[m] is None:
        return ()
    rooms, own = editor.problem.room_by_name.values(), editor.seating.meetings[m].lesson.rooms
    options = (_option(editor, m, room.name)[0] for room in rooms if not room.parts or room.name in own)
    return tuple(sorted(options, key=lambda option: _ORDER.index(option.state)))


def change_room(editor: Editor, meeting_id: str, room: str) -> Timetable:
    """Move a meeting to another room. Raises InputError if the room is taken or not allowed."""
    m = editor.bundle(meeting_id)[0]
    if editor.seating.span[m] is None or room not in editor.problem.room_by_name:
        raise refusal(GONE)
    option, moved = _option(editor, m, room)
    if option.state in ("taken", "blocked"):
        raise InputError(Notice(reason, (room,)) for reason in option.reasons)
    return editor.with_moves(moved)


def _option(editor: Editor, m: int, room: str) -> tuple[RoomOption, list[Meeting]]:
    meeting = editor.seating.meetings[m]
    if room == meeting.room:
        return RoomOption(room, "here"), []
    moved = [replace(meeting, room=room)]
    judgement = editor.judge(moved)
    if reasons := _unsuitable(editor, meeting, room) or judgement.broken:
        return RoomOption(room, "blocked", reasons=reasons), []
    inside = _inside(editor, m, room)
    if not inside:
        wish = judgement.cost > 0
        return RoomOption(
            room, "wish" if wish else "free", judgement.cost, judgement.wishes if wish else ()
        ), moved
    others = [editor.seating.meetings[other] for other in inside]
    busy = tuple(BUSY(who=[room], lesson=lesson_name(other.lesson)) for other in others)
    moved += [replace(other, room=meeting.room) for other in others]
    if (
        meeting.room
        and not any(other.id in editor.keep or _unsuitable(editor, other, meeting.room) for other in others)
        and all(set(_inside(editor, other, meeting.room)) <= {m} for other in inside)
        and _are_plain(editor, room, meeting.room, *(other.room for other in others))
        and not (judgement := editor.judge(moved)).broken
    ):
        return RoomOption(room, "swap", judgement.cost, busy + judgement.wishes), moved
    return RoomOption(room, "taken", reasons=busy), []


def _inside(editor: Editor, m: int, room: str) -> list[int]:
    """The meetings that keep meeting `m` out of a room."""
    seating, span = editor.seating, editor.seating.span[m]
    return (
        bits(seating.in_the_way(m, span, room, seating.occupancy.during(span.during) & ~(1 << m)))
        if span
        else []
    )


def _are_plain(editor: Editor, *names: str) -> bool:
    """Whether none of these is a suite or a shared room, so that two can simply be exchanged."""
    return all(
        not room.parts and room.at_once == 1 for room in map(editor.problem.room_by_name.__getitem__, names)
    )


def _unsuitable(editor: Editor, meeting: Meeting, name: str) -> tuple[Message, ...]:
    lesson, room = meeting.lesson, editor.problem.room_by_name.get(name)
    if room is None or (lesson.rooms and name not in lesson.rooms):
        return (
            say("{room} is not among the rooms listed for {lesson}.", room=name, lesson=lesson_name(lesson)),
        )
    if room.capacity is not None and room.capacity < lesson.students:
        return (
            say(
                "{room} holds {capacity}, and there are {students} students.",
                room=name,
                capacity=room.capacity,
                students=lesson.students,
            ),
        )
    return ()
