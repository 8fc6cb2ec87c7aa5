"""The calendars are read back by icalendar, and their repetitions unrolled by recurring-ical-events."""

from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta
from time import tzset
from zoneinfo import ZoneInfo

import icalendar
import pytest
import recurring_ical_events

from jadwarna.model import Day, Period, Week
from jadwarna.notice import InputError
from jadwarna.read.times import weekday, weekday_of
from jadwarna.write.calendars import calendars
from jadwarna.write.exports import prepare_exports
from jadwarna.write.printout import Printout
from jadwarna.write.settings import PrintSettings
from posted_school import bells, posted_school, timetabled

JAKARTA = ZoneInfo("Asia/Jakarta")
TERM = PrintSettings(term_start=date(2026, 7, 15), term_end=date(2026, 8, 11), time_zone="Asia/Jakarta")


def occurrences(text):
    return recurring_ical_events.of(icalendar.Calendar.from_ical(text)).between(2024, 2028)


def test_every_teacher_and_class_finds_the_same_timetable_on_every_day_of_term():
    problem, timetable = posted_school(8)
    term = [TERM.term_start + timedelta(days) for days in range(28)]
    periods = [
        (meeting, datetime.combine(day, time(), JAKARTA) + timedelta(minutes=problem.week.period(slot).start))
        for meeting in timetable.meetings
        for slot in problem.week.cover(meeting.start, meeting.length)
        for day in term
        if day.weekday() == slot.day
    ]
    expected = {}
    for meeting, start in periods:
        (teacher,), (name,), subject = meeting.teachers, meeting.lesson.classes, meeting.lesson.subject
        expected.setdefault(f"classes/{name}.ics", []).append((start, subject, meeting.room))
        path = f"teachers/{teacher.rstrip('.')}.ics"
        expected.setdefault(path, []).append((start, f"{subject} \u00b7 {name}", meeting.room))

    files = calendars(Printout(problem, timetable, settings=TERM)).files
    assert files.keys() == expected.keys()
    for path, text in files.items():
        found = []
        for event in occurrences(text):
            bell = timedelta(minutes=35 if event.start.weekday() == 4 else 40)
            count, rest = divmod(event.end - event.start, bell)
            assert not rest
            found += [
                (event.start + n * bell, event["SUMMARY"], event.get("LOCATION", "")) for n in range(count)
            ]
        assert sorted(found) == sorted(expected[path])


def test_awkward_text_reads_back_and_lines_stay_short():
    subject = "Art, craft; a\\b\nEND:VEVENT " + "\u0627\u0644\u0639\u0631\u0628\u064a\u0629" * 12
    school = timetabled((subject, [], ["7A"], (1, 0), 1, "Hall, east"))
    (text,) = calendars(Printout(*school, settings=TERM)).files.values()
    (event,) = icalendar.Calendar.from_ical(text).walk("VEVENT")
    assert (event["SUMMARY"], event["LOCATION"]) == (subject, "Hall, east")
    assert max(len(line.encode()) for line in text.split("\r\n")) <= 75


def test_file_names_are_safe_and_distinct():
    school = timetabled(("Art", [], ["../7/A", "7\\A", "7:a", "CON", ".."], (1, 0), 1))
    names = {
        path.removeprefix("classes/").lower() for path in calendars(Printout(*school, settings=TERM)).files
    }
    assert names == {"7-a.ics", "7-a (2).ics", "7-a (3).ics", "_con.ics", "_.ics"}


@pytest.mark.parametrize(
    ("days", "day", "dates"),
    [
        (["Sabtu", "Ahad", "Jum'at"], 1, ["07-19", "07-26", "08-02", "08-09"]),
        (["Mon 1", "Fri 1", "Mon 2", "Fri 2"], 3, ["07-24", "08-07"]),
        (["Mon 1", "Fri 1", "Mon 2", "Fri 2"], 0, ["07-27", "08-10"]),
        (["Monday morning", "Monday afternoon"], 1, ["07-20", "07-27", "08-03", "08-10"]),
        (["Sen", "Sel", "Rab"], 1, ["07-21", "07-28", "08-04", "08-11"]),
        (["Lunes", "Mi\u00e9rcoles"], 1, ["07-15", "07-22", "07-29", "08-05"]),
        (["Mg 1 Sen", "Mg 1 Jum", "Mg 2 Sen", "Mg 2 Jum"], 3, ["07-24", "08-07"]),
        (["Senin Ganjil", "Senin Genap", "Jumat Ganjil", "Jumat Genap"], 3, ["07-24", "08-07"]),
        (["Mon A", "Mon B", "Fri A", "Fri B"], 2, ["07-17", "07-31"]),
        (["Mon", "Fri", "Tue"], 2, ["07-21", "07-28", "08-04", "08-11"]),
    ],
)
def test_days_fall_on_the_weekday_that_they_name(days, day, dates):
    school = timetabled(("Art", [], ["7A"], (day, 0), 1), week=Week(tuple(bells(name, [2]) for name in days)))
    (text,) = calendars(Printout(*school, settings=TERM)).files.values()
    assert [f"{event.start:%m-%d}" for event in occurrences(text)] == dates


def test_nothing_is_guessed():
    problem, timetable = timetabled(("Art", [], ["7A"], (0, 0), 1))
    with pytest.raises(InputError) as refusal:
        calendars(Printout(replace(problem, week=Week((Day("Market", (Period("1"),)),))), timetable))
    said = str(refusal.value)
    assert "last day of term" in said and "clock times" in said and "\u201cMarket\u201d" in said


def test_other_languages_name_days_but_do_not_turn_names_and_codes_into_days():
    assert [weekday_of(Day(name, ())) for name in ("Quinta-feira", "Domingo", "Minggu 1 Hari 2")] == [
        3,
        6,
        None,
    ]
    assert weekday_of(Day("Th\u1ee9 Hai", ())) == 0
    assert [weekday(cell) for cell in ("Freitag", "Sel 2")] == [None] * 2


ZONES = (
    "Asia/Jayapura Asia/Kathmandu Europe/London America/New_York America/St_Johns Australia/Lord_Howe "
    "Pacific/Auckland America/Santiago Africa/Cairo Africa/Casablanca Asia/Jerusalem America/Asuncion"
)


@pytest.mark.parametrize("zone", ZONES.split())
@pytest.mark.parametrize("year", [2024, 2026])
def test_the_stated_zone_alone_keeps_lessons_at_their_hour_until_the_last_day(zone, year):
    first, last = date(year, 9, 1), date(year + 1, 6, 30)
    names = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
    week = Week(tuple(Day(name, (Period("1", 420, 460), Period("2", 1380, 1420))) for name in names))
    school = timetabled(*(("Art", [], ["7A"], (d, p), 1) for d in range(7) for p in (0, 1)), week=week)
    settings = PrintSettings(term_start=first, term_end=last, time_zone=zone)
    (text,) = calendars(Printout(*school, settings=settings)).files.values()
    # Under a name that no database has, the reader must go by the VTIMEZONE.
    found = occurrences(text.replace(zone, f"Made-up-{ZONES.index(zone)}-{year}"))
    days = [first + timedelta(n) for n in range((last - first).days + 1)]
    mornings = [datetime.combine(day, time(7), ZoneInfo(zone)).astimezone(UTC) for day in days]
    assert sorted(event.start.astimezone(UTC) for event in found if event.start.hour == 7) == mornings
    assert sorted(event.start.date() for event in found if event.start.hour == 23) == days


def test_summer_time_is_a_yearly_rule():
    school = timetabled(("Art", [], ["7A"], (1, 0), 1))
    (text,) = calendars(Printout(*school, settings=TERM._replace(time_zone="Europe/Berlin"))).files.values()
    assert "TZOFFSETTO:+0200\r\nRRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU\r\nEND:DAYLIGHT" in text
    assert "UNTIL=20260811T215959Z" in text


def first_start(written):
    problem, timetable = posted_school(1, time_zone=written)
    settings, warnings = prepare_exports(["ics"], problem)
    text = calendars(Printout(problem, timetable, settings=settings)).files["classes/7A.ics"]
    return icalendar.Calendar.from_ical(text).walk("VEVENT")[0].start, warnings


@pytest.mark.parametrize(
    ("written", "hours"),
    [("WIB", 7), ("wita", 8), ("WIT", 9), ("asia/tokyo", 9), ("UTC+7", 7), ("GMT-05:00", -5)],
)
def test_a_zone_may_be_written_as_people_say_it(written, hours):
    start, warnings = first_start(written)
    assert (start.utcoffset(), warnings) == (timedelta(hours=hours), ())


@pytest.mark.parametrize(("own", "name"), [("Asia/Makassar", "Asia/Makassar"), ("XYZ-8", "XYZ")])
def test_the_computers_zone_is_the_default_and_is_named(monkeypatch, own, name):
    with monkeypatch.context() as patched:
        patched.setenv("TZ", own)
        tzset()
        start, (warning,) = first_start("")
    tzset()
    assert start.utcoffset() == timedelta(hours=8) and f"time zone, {name}." in warning.text()


def test_an_unknown_zone_is_refused_before_the_search():
    with pytest.raises(InputError, match="is not a time zone"):
        prepare_exports(["ics"], posted_school(1, time_zone="Jawa")[0])
