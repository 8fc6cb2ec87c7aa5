"""All tables together, as one problem."""

from dataclasses import replace
from itertools import count

from ...model import Lesson, Problem, Week
from ...text import Language, say
from ..layout.grids import status_of
from ..notes import Notes
from ..table import Row
from ..times import weekdays_in
from ..week_slots import Calendar
from .availability import days_off, read_availability, title_days
from .dates import other_bells, read_calendar
from .drafts import draft_lessons
from .duties import read_duties
from .lessons import LessonMaker
from .pins import with_pins
from .rows import each_row
from .rules import read_rules
from .school import School
from .scopes import Scopes
from .settings import read_settings
from .shifts import shift_of_groups, shift_rules, state_shifts
from .terms import choose_term
from .week import read_week, week_rows
from .weeks import WeekCycle


def assemble(rows: dict[str, list[Row]], lang: Language, notes: Notes) -> Problem:
    """Builds the problem, which is incomplete if `notes` gets faults. Rewrites `rows` in their plain form."""
    settings = read_settings(rows["settings"], notes)
    school = School(rows, notes)
    drafts = draft_lessons(rows["lessons"], school, settings, notes)
    school.settle()
    maker = LessonMaker(school, settings, notes)
    lessons = maker.make(drafts)
    sound = bool(lessons) and not notes.problems
    rows["availability"] += days_off(school, lessons, maker.rows, notes) + title_days(
        lessons, maker.rows, notes
    )
    problem = Problem(
        Week(()),
        tuple(lessons),
        tuple(school.teachers.values()),
        tuple(school.classes.values()),
        tuple(school.rooms.values()),
        title=settings.written.get("title", ""),
        longest_meeting=settings.longest_meeting,
        settings=tuple(settings.written.items()),
    )
    in_term = choose_term(problem, maker.rows, notes)
    cycle = WeekCycle(maker.rows + rows["duties"], settings.rows.get("cycle"), notes)
    lessons = [cycle.applied(lesson, row) for lesson, row in zip(lessons, maker.rows, strict=True)]
    seasonal = other_bells(rows["week"], rows["calendar"])
    set_aside = [row for own in seasonal.values() for row in own]
    usual = [row for row in rows["week"] if all(row is not other for other in set_aside)]
    if usual:
        week = read_week(usual, notes)
    else:
        week = _proposed(
            in_term(replace(problem, lessons=_busiest(lessons, cycle))), rows, maker.rows, lang, notes
        )
    if week is None:
        return problem
    calendar = Calendar(week, settings.written.get("afternoon_from", ""))
    by_row = {id(row): lesson for lesson, row in zip(lessons, maker.rows, strict=True)}
    shift_of = shift_of_groups(school, problem)

    def pinned_lesson(row: Row) -> Lesson:
        lesson = by_row[id(row)]
        shifts = (
            {shift_of.get(group, "") for group in problem.groups(lesson.classes)} if row["pin"] else set()
        )
        return with_pins(lesson, row, shifts.pop() if len(shifts) == 1 else "", calendar, notes)

    pinned = each_row(maker.rows, pinned_lesson, notes)
    sound = sound and len(pinned) == len(lessons)
    duties = read_duties(rows["duties"], school, calendar, cycle, notes)
    taken = {lesson.id for lesson in pinned}
    ids = (name for n in count(1) if (name := f"D{n}") not in taken)
    problem = replace(
        problem,
        week=replace(week, cycle=cycle.names),
        lessons=(*pinned, *(replace(duty, id=next(ids)) for duty in duties)),
        calendar=read_calendar(rows["calendar"], settings.rows.get("holidays"), week, seasonal, notes),
    )
    scopes = Scopes(problem, school, notes, complete=sound)
    rules = read_availability(rows["availability"], scopes, calendar, notes)
    rules += shift_rules(school, calendar, notes)
    rules += read_rules(rows["rules"], scopes, calendar, notes)
    state_shifts(shift_of, problem, usual, notes)
    problem = in_term(replace(problem, rules=tuple(rules)))
    if not notes.problems:
        rows["lessons"], rows["week"] = maker.rows + school.unscheduled, week_rows(week) + _plain(set_aside)
        school.write_choices()
    if settings.split_large_groups and not notes.problems:
        from ..large_groups import split_large_groups

        problem = split_large_groups(problem)
    return problem


def _plain(rows: list[Row]) -> list[Row]:
    """Other bells, with their times in the columns that the plain week has."""
    shifts = dict.fromkeys(row["shift"] for row in rows)
    weeks = (read_week([row.copy() for row in rows if row["shift"] == shift], Notes()) for shift in shifts)
    return [row for week in weeks if week for row in week_rows(week)]


def _busiest(lessons: list[Lesson], cycle: WeekCycle) -> tuple[Lesson, ...]:
    """The lessons of the cycle's fullest week, for which a proposed week must have room."""
    weeks = [[each for each in lessons if n in (each.weeks or (n,))] for n in range(len(cycle.names) or 1)]
    return tuple(max(weeks, key=lambda own: sum(lesson.periods for lesson in own)))


def _proposed(
    problem: Problem, rows: dict[str, list[Row]], lessons: list[Row], lang: Language, notes: Notes
) -> Week:
    from .propose import propose_week

    days_of: dict[str, set[int]] = {}
    for status in ("only", "unavailable"):
        for row in rows["availability"]:
            days = set(weekdays_in(row["day"]) or ())
            if status == "only" == status_of(row["status"]):
                days_of[row["who"]] = days_of.get(row["who"], set()) | days
            elif status == "unavailable" == status_of(row["status"]) and not row["periods"]:
                days_of[row["who"]] = days_of.get(row["who"], set(range(7))) - days
    needed = [row["day"] for row in rows["availability"] if status_of(row["status"]) in ("only", "available")]
    needed += dict.fromkeys(row["day"] for row in rows["timetable"])
    week = propose_week(problem, needed + [row["pin"] for row in lessons], days_of, lang)
    if problem.lessons:
        days_named = [day.name for day in week.days]
        notes.guess(
            say(
                "There is no week table, so a week that fits the load is proposed: {days}, with {periods} "
                "periods a day.",
                days=days_named,
                periods=len(week.days[0].periods),
            ),
            None,
        )
    return week
