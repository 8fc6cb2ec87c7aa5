"""A school cut down to what a FET file holds, with a notice for everything that is lost."""

from dataclasses import replace

from ...model import Problem, Timetable
from ...naming import few, lesson_names
from ...notice import weeks_name
from ...solve.pinning import first_meetings
from ...text import Message, say


def as_one_week(
    problem: Problem, timetable: Timetable | None
) -> tuple[Problem, Timetable | None, list[Message]]:
    week, rooms = problem.week, problem.room_by_name
    suites = [lesson for lesson in problem.lessons if any(rooms[name].parts for name in lesson.rooms)]
    shared = [room.name for room in problem.rooms if room.at_once > 1]
    in_breaks = [lesson for lesson in problem.lessons if not lesson.periods]
    said = [
        message
        for message, applies in (
            (
                say(
                    "FET has one week, so the file holds only {weeks}.",
                    weeks=weeks_name(week, range(len(week.cycle))[:1]),
                ),
                week.cycle,
            ),
            (
                say(
                    "FET has one bell schedule. The shifts follow one another in the file, and FET will "
                    "not see clashes between them."
                ),
                week.several_bells,
            ),
            (
                say(
                    "The file books only the first of the rooms that these take together: {lessons}.",
                    lessons=lesson_names(suites),
                ),
                suites,
            ),
            (
                say("A room in FET holds one meeting, so the file does not book {rooms}.", rooms=few(shared)),
                shared,
            ),
            (
                say(
                    "FET has no duties in breaks, so these are left out: {lessons}.",
                    lessons=lesson_names(in_breaks),
                ),
                in_breaks,
            ),
        )
        if applies
    ]
    if not said:
        return problem, timetable, said

    def plain(names: tuple[str, ...]) -> tuple[str, ...]:
        firsts = tuple(dict.fromkeys(rooms[name].occupies[0] for name in names if name in rooms))
        return () if set(firsts) & set(shared) else firsts

    meetings = [
        m for m in (timetable.meetings if timetable else first_meetings(problem)) if m.length and m.is_in(0)
    ]
    lessons = {
        m.lesson.id: replace(m.lesson, rooms=plain(m.lesson.rooms), weeks=(), any_week=False)
        for m in meetings
    }
    cut = problem.with_lessons(lessons.values())
    rules = (
        replace(rule, rooms=plain(rule.rooms)) for rule in cut.rules if plain(rule.rooms) or not rule.rooms
    )
    kept = (replace(m, lesson=lessons[m.lesson.id], room="".join(plain((m.room,)))) for m in meetings)
    return replace(cut, week=replace(week, cycle=()), rules=tuple(rules)), Timetable(tuple(kept)), said
