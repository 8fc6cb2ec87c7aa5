"""The small made-up schools in `situations`, a folder each."""

from pathlib import Path

from jadwarna import api
from jadwarna.read import read_text

HERE = Path(__file__).parent / "situations"


def tables_of(name, **changed):
    return {path.stem: path.read_text() for path in sorted((HERE / name).glob("*.csv"))} | changed


def problem_of(name, **changed):
    return read_text(**tables_of(name, **changed)).problem


def solved(name, **changed):
    return api.solve(problem_of(name, **changed), steps=3000)


def times(result, subject):
    week = result.problem.week
    return {
        (week.days[slot.day].name, week.period(slot).label)
        for meeting in result.timetable.placed
        if meeting.lesson.subject == subject
        for slot in week.cover(meeting.start, meeting.length)
    }


def settings(*rows):
    return "\n".join(["setting,value", *rows])
