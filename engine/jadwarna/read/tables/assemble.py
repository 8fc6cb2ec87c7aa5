"""All tables together, as one problem."""

from dataclasses import replace

from ...model import Lesson, Problem, Week
from ...text import Language, say
from ..layout.grids import status_of
from ..notes import Notes
from ..table import Row
from ..times import weekdays_in
from ..week_slots import Calendar
from .availability import days_off, read_availability, title_days
from .drafts import draft_lessons
from .lessons import LessonMaker
from .pins import with_pins
from .rows import each_row
from .rules import read_rules
from .school import School
from .scopes import Scopes
from .settings import read_settings
from .shifts import shift_of_groups, shift_rules, state_shifts
from .terms import choose_term
from .week import Bells, read_week, week_rows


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
    if rows["week"]:
        bells = read_week(rows["week"], notes)
    else:
        bells = _proposed(in_term(problem), rows, maker.rows, lang, notes)
    if bells is None:
        return problem
    calendar = Calendar(bells.week, bells.shifts)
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
    problem = replace(problem, week=bells.week, lessons=tuple(pinned))
    scopes = Scopes(problem, school, notes, complete=sound)
    rules = read_availability(rows["availability"], scopes, calendar, notes)
    rules += shift_rules(school, calendar, notes)
    rules += read_rules(rows["rules"], scopes, calendar, notes)
    state_shifts(shift_of, problem, bells, rows["week"], notes)
    problem = in_term(replace(problem, rules=tuple(rules)))
    if not notes.problems:
        rows["lessons"], rows["week"] = maker.rows + school.unscheduled, week_rows(bells)
        school.write_choices()
    if settings.split_large_groups and not notes.problems:
        from ..large_groups import split_large_groups

        problem = split_large_groups(problem)
    return problem


def _proposed(
    problem: Problem, rows: dict[str, list[Row]], lessons: list[Row], lang: Language, notes: Notes
) -> Bells:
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
    return Bells(week, {})
