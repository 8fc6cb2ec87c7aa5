"""Who is free to stand in for an absent teacher."""

from typing import NamedTuple

from ..index.occupancy import occupancy_of
from ..index.openings import Openings
from ..model import Meeting, Problem, Timetable
from ..naming import times_name
from ..notice import in_weeks, lesson_name, slot_name
from ..text import Message, plural, say


class Candidate(NamedTuple):
    name: str
    message: Message  # the reasons for or against choosing this teacher


class Cover(NamedTuple):
    meeting: Meeting
    message: Message
    candidates: tuple[Candidate, ...]


def find_cover(problem: Problem, timetable: Timetable, teacher: str, day: int) -> tuple[Cover, ...]:
    """For each of the teacher's meetings that day, the other teachers who are free.

    First come those who are at school anyway, then those who know the subject, then the class,
    then those with the lightest day.
    """
    openings = Openings(problem)
    today = [each for each in timetable.meetings if each.start and each.start.day == day]
    subjects = {each.name: {subject.casefold() for subject in each.teaches} for each in problem.teachers}
    pupils: dict[str, set[str]] = {name: set() for name in subjects}
    for meeting in timetable.meetings:
        for name in subjects.keys() & meeting.teachers:
            subjects[name].add(meeting.lesson.subject.casefold())
            pupils[name].update(problem.groups(meeting.lesson.classes))
    covers, cycle = [], range(len(problem.week.cycle) or 1)
    theirs = [
        (m.start, m) for m in timetable.meetings if m.start and m.start.day == day and teacher in m.teachers
    ]
    for start, meeting in sorted(theirs, key=lambda each: each[0]):
        slots, lesson = problem.week.cover(start, meeting.length), meeting.lesson
        same_weeks = [other for other in today if other.shares_a_week(meeting)]
        occupancy, ranked = occupancy_of(openings, same_weeks), []
        for name in subjects:
            busy, away = occupancy.busy["teachers", name], openings.away.get(("teachers", name), 0)
            away |= 0 if openings.days[day] & ~away else -1  # all day, so in its breaks too
            if name not in meeting.teachers and not (busy | away) & openings.grid.mask(slots):
                own = [other for other in same_weeks if name in other.teachers]
                periods = max(
                    sum(each.length for each in own if each.is_in(n)) for n in meeting.weeks or cycle
                )
                knows_subject = lesson.subject.casefold() in subjects[name]
                knows_class = not pupils[name].isdisjoint(problem.groups(lesson.classes))
                facts = [
                    *([say("teaches {subject}", subject=lesson.subject)] if knows_subject else []),
                    *([say("knows the class")] if knows_class else []),
                    plural("has {n} period that day", "has {n} periods that day", n=periods)
                    if periods
                    else say("would have to come in specially"),
                ]
                rank = (not periods, not knows_subject, not knows_class, periods)
                ranked.append((rank, Candidate(name, say("{who} {facts}", who=name, facts=facts))))
        when = times_name(problem.week, slots) or slot_name(problem.week, start)
        said = in_weeks(
            say("{when}: {lesson}", lesson=lesson_name(lesson), when=when), problem.week, meeting.weeks
        )
        covers.append(Cover(meeting, said, tuple(one for _, one in sorted(ranked, key=lambda each: each[0]))))
    return tuple(covers)
