"""What changed between two timetables, and for whom."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass

from ..model import Meeting, Problem, Timetable, Week
from ..notice import lesson_name, slot_name, weeks_name
from ..text import Message, plural, say


@dataclass(frozen=True)
class Difference:
    """One meeting, before and after. A side is None if the meeting does not exist there."""

    before: Meeting | None
    after: Meeting | None
    message: Message

    @property
    def teachers(self) -> tuple[str, ...]:
        sides = filter(None, (self.before, self.after))
        return tuple(dict.fromkeys(name for meeting in sides for name in meeting.teachers))

    @property
    def classes(self) -> tuple[str, ...]:
        meeting = self.after or self.before
        return meeting.lesson.classes if meeting else ()

    @property
    def names(self) -> tuple[str, ...]:
        return self.teachers + self.classes


@dataclass(frozen=True)
class Comparison:
    differences: tuple[Difference, ...]
    kept: int  # meetings with the same time, teachers and room as before
    total: int
    message: Message
    by_teacher: dict[str, tuple[Difference, ...]]
    by_class: dict[str, tuple[Difference, ...]]


def compare_timetables(
    problem: Problem, before: Timetable, after: Timetable, old_problem: Problem | None = None
) -> Comparison:
    """What changed between two timetables. Meetings are paired by content, since ids can change."""
    weeks = ((old_problem or problem).week, problem.week)
    pairs = _pair_up(before, after, weeks)
    changed = [(old, new) for old, new in pairs if _facts(old, weeks[0]) != _facts(new, weeks[1])]
    differences = tuple(difference(old, new, *weeks) for old, new in changed)
    by_teacher = _by_name(differences, lambda one: one.teachers)
    by_class = _by_name(differences, lambda one: one.classes)
    headline = say(
        "{n} of {total} meetings changed, for {teachers} and {classes}.",
        n=len(changed),
        total=len(pairs),
        teachers=plural("{n} teacher", "{n} teachers", n=len(by_teacher)),
        classes=plural("{n} class", "{n} classes", n=len(by_class)),
    )
    return Comparison(
        differences,
        len(pairs) - len(changed),
        len(pairs),
        headline if changed else say("Nothing has changed."),
        by_teacher,
        by_class,
    )


def difference(before: Meeting | None, after: Meeting | None, old_week: Week, new_week: Week) -> Difference:
    if before and after and (before.start is None) != (after.start is None):
        phrase, placed = (
            (say("{lesson} is placed on {when}."), when(after, new_week))
            if after.start
            else (say("{lesson} ({when}) is taken out, to wait for a place."), when(before, old_week))
        )
        return Difference(before, after, phrase(lesson=lesson_name(after.lesson), when=placed))
    if before and after:
        old, new = _aspects(before, old_week), _aspects(after, new_week)
        same_time = old[0] == new[0]
        changes = [
            say("from {old} to {new}", old=was, new=now)
            for was, now in zip(old, new, strict=True)
            if was != now
        ]
        phrase = (
            say("{lesson} ({when}) changes {changes}.") if same_time else say("{lesson} moves {changes}.")
        )
        return Difference(
            before, after, phrase(lesson=lesson_name(after.lesson), when=new[0], changes=changes)
        )
    if after:
        return Difference(
            None,
            after,
            say("{lesson} is new: {when}.", lesson=lesson_name(after.lesson), when=when(after, new_week)),
        )
    assert before
    return Difference(
        before,
        None,
        say("{lesson} ({when}) is dropped.", lesson=lesson_name(before.lesson), when=when(before, old_week)),
    )


def when(meeting: Meeting, week: Week) -> Message:
    if meeting.start is None:
        return say("no place")
    said = slot_name(week, meeting.start)
    return (
        say("{when} in {weeks}", when=said, weeks=weeks_name(week, meeting.weeks)) if meeting.weeks else said
    )


def _aspects(meeting: Meeting, week: Week) -> tuple[object, ...]:
    return (
        when(meeting, week),
        plural("{n} period", "{n} periods", n=meeting.length),
        sorted(meeting.teachers) or say("no teacher"),
        meeting.room or say("no room"),
    )


def _facts(meeting: Meeting | None, week: Week) -> tuple[Hashable, ...]:
    """Time, teachers, length and room, with the time in labels because the two weeks may differ."""
    if meeting is None:
        return ()
    start = meeting.start
    time = None if start is None else (week.days[start.day].name, week.label(start), meeting.weeks)
    return time, frozenset(meeting.teachers), meeting.length, meeting.room


def _pair_up(
    before: Timetable, after: Timetable, weeks: tuple[Week, Week]
) -> list[tuple[Meeting | None, Meeting | None]]:
    """Pair the meetings of each subject and class, the most alike first."""
    partner: dict[str, Meeting] = {}
    left = list(before.meetings)
    for facts in ((0, 1, 2, 3), (0, 1, 2), (0, 2), (1, 2), (0,), (2,), ()):

        def likeness(meeting: Meeting, week: Week, facts: tuple[int, ...] = facts) -> Hashable:
            known = _facts(meeting, week)
            return meeting.lesson.subject, frozenset(meeting.lesson.classes), *(known[at] for at in facts)

        waiting: dict[Hashable, list[Meeting]] = {}
        for meeting in reversed(left):
            waiting.setdefault(likeness(meeting, weeks[0]), []).append(meeting)
        for meeting in after.meetings:
            if meeting.id not in partner and (alike := waiting.get(likeness(meeting, weeks[1]))):
                partner[meeting.id] = alike.pop()
        taken = {meeting.id for meeting in partner.values()}
        left = [meeting for meeting in left if meeting.id not in taken]
    return [(partner.get(meeting.id), meeting) for meeting in after.meetings] + [(old, None) for old in left]


def _by_name(
    differences: tuple[Difference, ...], names_of: Callable[[Difference], tuple[str, ...]]
) -> dict[str, tuple[Difference, ...]]:
    found: dict[str, list[Difference]] = {}
    for one in differences:
        for name in names_of(one):
            found.setdefault(name, []).append(one)
    return {name: tuple(found[name]) for name in sorted(found)}
