"""Why each unplaced meeting has no place in the timetable as it stands."""

from dataclasses import dataclass
from time import perf_counter

from ..adjust.editor import Editor
from ..bits import union
from ..model import Problem, Rule, Timetable
from ..naming import few, names_in, rule_names
from ..notice import Notice, lesson_name, slot_name
from ..rules.grid import Span
from ..text import Message, plural, say

_RULED_OUT = plural(
    "the one time at which everyone is free is ruled out by {rules}",
    "the times at which everyone is free are ruled out by {rules}",
)
_ITS_TERMS = say("its pin, its parallel lessons or its teacher's weekly maximum")


@dataclass(frozen=True)
class Unplaced(Notice):
    meeting: str = ""


def why_unplaced(problem: Problem, timetable: Timetable, seconds: float = 1.0) -> tuple[Unplaced, ...]:
    """The reason why each meeting is unplaced. Once the time runs out, the rest get no reason."""
    if not timetable.unplaced:
        return ()
    editor = Editor(problem, timetable)
    deadline, found = perf_counter() + seconds, []
    for meeting in timetable.unplaced:
        lesson = meeting.lesson
        why = _why(editor, meeting.id) if perf_counter() < deadline else say("not placed yet")
        said = plural(
            "{lesson} ({n} period): {why}.",
            "{lesson} ({n} periods): {why}.",
            lesson=lesson_name(lesson),
            n=meeting.length,
            why=why,
        )
        found.append(Unplaced(said, names_in([lesson]), tuple(filter(None, [lesson.origin])), meeting.id))
    return tuple(found)


def _why(editor: Editor, meeting_id: str) -> Message:
    seating, bundle = editor.seating, editor.bundle(meeting_id)
    length = max(seating.meetings[m].length for m in bundle)
    spans = list(seating.grid.spans(length).values())
    if seating.meetings[bundle[0]].lesson.duty:
        return say("nobody of its pool was found who is free then")
    if not spans:
        return say("no day is long enough")
    if any(editor.openings.rooms[seating.lesson_at[m]] == () for m in bundle):
        return say("no room suits it")
    busy = _busy_slots(editor, bundle)
    for name, slots in busy.items():
        if all(span.mask & slots for span in spans):
            full = not seating.grid.teaching & ~slots
            return (
                say("{who} has no free period left", who=name)
                if full
                else plural("{who} has no {n} free periods in a row", who=name, n=length)
            )
    anyone = union(busy.values())
    free = [span for span in spans if not span.mask & anyone]
    if not free:
        return say("{names} are never free together for that long", names=few(list(busy)))
    return _why_not_then(editor, bundle, free, list(busy))


def _busy_slots(editor: Editor, bundle: tuple[int, ...]) -> dict[str, int]:
    """For each teacher and class of the bundle, the slots in which they are taken or away."""
    seating, busy = editor.seating, {}
    for m in bundle:
        meeting, rivals = seating.meetings[m], seating.rivals(m)[0]
        for name, parts in seating.openings.index.parts_of(meeting.teachers, meeting.lesson.classes):
            theirs = union(seating.of[who] for who in parts) & rivals
            busy[name] = union(editor.openings.away.get(who, 0) for who in parts)
            busy[name] |= seating.grid.overlapped(seating.occupancy.slots_of(theirs))
    return busy


def _why_not_then(editor: Editor, bundle: tuple[int, ...], free: list[Span], names: list[str]) -> Message:
    seating, rules, judged = editor.seating, list[Rule](), 0
    for span in free:
        start = seating.grid.slot(span.start)
        tried = editor.try_at(bundle, start)
        if tried and not tried[1]:
            judgement = editor.judge(editor.as_meetings(tried[0]), wishes=False)
            if not judgement.broken:
                return say("it can go on {when}", when=slot_name(editor.problem.week, start))
            rules += judgement.rules
            judged += 1
    if judged:
        return _RULED_OUT(n=judged, rules=rule_names(dict.fromkeys(rules), editor.problem) or _ITS_TERMS)
    rooms = [room for m in bundle for room in seating.rooms_for(m) if room]
    if rooms and names:
        return plural(
            "whenever {names} is free, {taken}",
            "whenever {names} are free, {taken}",
            "names",
            names=few(names),
            taken=plural("{rooms} is taken", "{rooms} are taken", "rooms", rooms=few(rooms, 3)),
        )
    return say("no room suits it") if rooms else _RULED_OUT(n=len(free), rules=_ITS_TERMS)
