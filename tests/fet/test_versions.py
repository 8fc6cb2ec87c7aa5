"""What differs between FET's versions: how a mode shows, renamed tags, long names and clock times."""

import pytest

from fet_files import activity, constraint, fet, read, tags
from jadwarna import api
from jadwarna.project import Project
from jadwarna.project.placements import Placement
from jadwarna.read import read_files, read_project_files
from jadwarna.read.timetable import read_timetable
from jadwarna.write.calendars import week_problems
from jadwarna.write.fet import fet_file
from jadwarna.write.pages import timetable_html
from jadwarna.write.timetable_csv import timetable_csv

DAYS = [("D1", "Monday"), ("D2", "Tuesday"), ("D3", "Wednesday")]
HOURS = [("H1", "08:00-08:45"), ("H2", "08:45-09:30"), ("H3", "Third\n09:45 - 10:30"), ("H4", "10:30-11:15")]
BEHAVIOUR = b"<Name>T1</Name><Mornings_Afternoons_Behavior>Exclusive</Mornings_Afternoons_Behavior>"


def reopened(data, day, period):
    """A first-release project whose activity 1 was placed there: its reading, and that meeting."""
    placement = Placement("1", "Maths", ("T1",), ("7A",), 1, day, period)
    project = Project((("school.fet", data),), placements=(placement,), reader=1)
    reading = read_project_files(project)
    return reading, project.timetable(reading.problem).meetings[0]


@pytest.mark.parametrize(
    ("data", "mode"),
    [
        (fet(version="5.27.3-ma3", mode=""), "Mornings_Afternoons"),
        (fet(version="5.14.0-morocco8-custom", mode=""), "Mornings_Afternoons"),
        (fet(version="5.38.0-algeria40-snapshot-3", mode=""), "Mornings_Afternoons"),
        (fet(version="5.44.0-bp", mode=""), "Block_Planning"),
        (fet(version="5.42.0-mathmake", mode=""), "Terms"),
        (fet(version="5.27.3", mode="").replace(b"<Name>T1</Name>", BEHAVIOUR), "Mornings_Afternoons"),
        (fet(constraint("TeachersMaxMorningsPerWeek"), version="5.27.3", mode=""), "Mornings_Afternoons"),
        (fet(constraint("ActivitiesMaxInATerm"), version="5.27.3", mode=""), "Terms"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_fet_5_file_of_another_mode_is_refused_but_an_earlier_project_opens_with_a_question(data, mode):
    with pytest.raises(api.InputError, match=f"mode {mode}"):
        read_files([("school.fet", data)])
    reading, meeting = reopened(data, "Tue", "c")
    assert meeting.start == (1, 2)
    assert reading.problem.questions[0].names == (mode,)
    assert mode in reading.problem.unsupported


@pytest.mark.parametrize(
    ("version", "asked"), [("5.27.3", 0), ("5.44.0-snapshot-3-may", 0), ("", 0), ("5.31.0-mapr", 1)]
)
def test_an_unknown_special_version_is_a_question(version, asked):
    assert len(read(version=version, mode="").problem.questions) == asked


@pytest.mark.parametrize("tag", ["Number_Of_Students", "Number_of_Students"])
@pytest.mark.parametrize(("students", "size", "room"), [("7", 12, "R2"), ("7B girls", 45, "R1")])
def test_an_activitys_own_size_decides_its_room_under_either_tag(tag, students, size, room):
    rooms = constraint("ActivityPreferredRooms", Activity_Id=1, Preferred_Room=["R2", room])
    problem = read(rooms, activities=[activity(1, students=students, **{tag: size})]).problem
    result = api.solve(problem, first=True)
    assert (problem.lessons[0].students, problem.questions) == (size, ())
    assert (result.status, result.timetable.meetings[0].room) == ("complete", room)


def test_an_earlier_project_is_told_that_the_size_now_counts():
    reading, _ = reopened(fet(activities=[activity(1, Number_of_Students=12)]), "Mon", "a")
    assert any("read differently" in warning.text() for warning in reading.warnings)


def test_the_shorter_tags_of_fet_7_mean_the_same():
    old = read(
        constraint(
            "TeacherActivityTagMaxHoursDaily",
            Teacher_Name="T2",
            Activity_Tag_Name="messy",
            Maximum_Hours_Daily=1,
        ),
        constraint("ActivityPreferredStartingTime", Activity_Id=1, Preferred_Day="Tue", Preferred_Hour="d"),
        constraint(
            "ActivitiesPreferredTimeSlots",
            Subject_Name="Art",
            Students_Name="7B boys",
            Preferred_Time_Slot=tags(Preferred_Day="Mon", Preferred_Hour="a"),
        ),
    ).problem
    new = read(
        constraint(
            "TeacherActivityTagMaxHoursDaily", Teacher="T2", Activity_Tag="messy", Maximum_Hours_Daily=1
        ),
        constraint("ActivityPreferredStartingTime", Activity_Id=1, Day="Tue", Hour="d"),
        constraint(
            "ActivitiesPreferredTimeSlots",
            Subject="Art",
            Students="7B boys",
            Preferred_Time_Slot=tags(Day="Mon", Hour="a"),
        ),
    ).problem
    assert (new, new.questions, len(new.rules)) == (old, (), 2)


def test_people_see_the_long_names_and_files_keep_the_names():
    problem = read(days=DAYS, hours=HOURS).problem
    timetable = api.solve(problem, first=True).timetable
    html, written = timetable_html(problem, timetable), timetable_csv(problem, timetable)
    assert ">Monday<" in html and "08:00-08:45" in html and ">D1<" not in html and ">H1<" not in html
    assert week_problems(problem.week) == []
    assert ",D" in written and ",H" in written and "day," not in written.partition("\n")[2]
    assert read_timetable(problem, "timetable.csv", written.encode()) == timetable
    for name, long_name in (*DAYS, *HOURS):
        written = written.replace(f",{name},", f",{' '.join(long_name.split())},")
    assert read_timetable(problem, "timetable.csv", written.encode()) == timetable
    assert read_files([("again.fet", fet_file(problem)[0].encode())]).problem.week == problem.week


def test_an_earlier_project_keeps_its_places_under_long_names():
    reading, meeting = reopened(fet(days=DAYS, hours=HOURS), "D2", "H3")
    assert (meeting.start, reading.problem.week.period(meeting.start).start) == ((1, 2), 9 * 60 + 45)


def test_a_long_name_that_contradicts_the_name_is_not_shown():
    reading = read(days=[("Sabtu", "Monday"), ("Mon", "Day one")], hours=[("7:00-7:40", "08:00"), "b"])
    week = reading.problem.week
    assert [day.shown for day in week.days] == ["Sabtu", "Day one"]
    assert week.days[0].periods[0].shown == "7:00-7:40"
    assert {"Day/Long_Name", "Hour/Long_Name"} <= set(reading.warnings[-1].names)


def test_days_that_share_a_long_name_can_be_told_apart():
    week = read(days=[("A1", "Monday"), ("B1", "Monday")]).problem.week
    assert [day.shown for day in week.days] == ["Monday (A1)", "Monday (B1)"]


@pytest.mark.parametrize(
    ("hours", "starts", "said"),
    [
        (["11:30-12:15", "12:15-1:00", "1:00-1:45"], [11.5, 12.25, 13], "read as 12:15-13:00"),
        (["12:00-5:00", "6:30-7:15", "7:15-8:00"], [12, 18.5, 19.25], "read as 12:00-17:00"),
        (["1.00-1.45", "1.45-2.30"], [13, 13.75], "read as 13:00-13:45"),
        (["6:30-7:15", "12:30-13:15"], [6.5, 12.5], ""),
        (["8:00-9:00", "8:30-9:30"], [None, None], "“8:30-9:30” starts before “8:00-9:00” ends"),
        (["8:00-9:00", "lunch", "8.00-9.00"], [None] * 3, "starts before"),
        (["13:00-14:00", "6:45-7:30"], [None, None], "starts before"),
    ],
)
def test_clock_times_are_kept_only_in_the_order_of_the_hours(hours, starts, said):
    reading = read(hours=hours)
    assert [period.start and period.start / 60 for period in reading.problem.week.days[0].periods] == starts
    told = [warning.text() for warning in reading.warnings if "The hour" in warning.text()]
    assert [said in text for text in told] == [True] * bool(said)
