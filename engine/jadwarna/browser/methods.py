"""Calls that run the studies' methods for "How it works", alone or side by side."""

from collections.abc import Sequence
from typing import Any

from ..model import Problem
from ..notice import Notice, refusal
from ..project import File
from ..studies import METHODS
from ..studies.comparison import TimedMethod, method_title, read_scenario
from ..studies.measures import measures_table
from ..studies.scenario import scenario_files
from ..studies.study import Study
from .calls import decode_files, method
from .examples import load
from .how import CHOOSE_AGAIN, for_page, subject_of
from .session import Session


@method
def remarks(session: Session) -> Sequence[Notice]:
    """What a published method says about the timetable that it has just made."""
    run = session.last_method
    return run.remarks() if isinstance(run, Study) else ()


@method
def study(session: Session, seconds: float, start: str = "") -> bool:
    """Runs a study's method: a new one named `start`, or else the current one. Returns True when done."""
    subject = subject_of(session)
    if start:
        subject.study = METHODS[start].start(subject.problem)
    run = _study(session)
    run.advance_for(seconds)
    return run.done


@method
def study_report(session: Session) -> dict[str, object]:
    run = _study(session)
    return {
        "progress": run.progress,
        "remarks": (*run.proof, *run.remarks()),
        "tables": [for_page(table, session.lang) for table in run.tables()],
    }


@method
def study_table(session: Session, name: str) -> str:
    return next(table for table in _study(session).tables() if table.name == name).csv(session.lang)


def _study(session: Session) -> Study:
    run = subject_of(session).study
    if run is None:
        raise refusal(CHOOSE_AGAIN)
    return run


@method
def begin_comparison(session: Session) -> dict[str, int]:
    """Clears the comparison. Returns the problem's numbers of days, periods and ordinary rooms."""
    subject = subject_of(session)
    subject.results.clear()
    week = subject.problem.week
    return {
        "days": len(week.days),
        "periods": max((sum(not p.activity for p in day.periods) for day in week.days), default=0),
        "rooms": sum(not room.type for room in subject.problem.rooms),
    }


@method
def begin_trial(session: Session, name: str, scenario: dict[str, Any], time_limit: float) -> None:
    subject_of(session).trial = TimedMethod(_problem_in(session, scenario), name, time_limit)


@method
def advance_trial(session: Session, seconds: float, name: str, scenario: str) -> object:
    """Runs the trial for `seconds`. Returns the updated comparison table when it is over, else None."""
    subject = subject_of(session)
    if subject.trial is None or not subject.trial.advance_for(seconds):
        return None
    subject.results.append((scenario, method_title(name), subject.trial.measures()))
    subject.trial = None
    return for_page(measures_table(subject.results), session.lang)


@method
def comparison_table(session: Session) -> str:
    return measures_table(subject_of(session).results).csv(session.lang)


def _problem_in(session: Session, scenario: dict[str, Any]) -> Problem:
    """The problem for a scenario, given by example `paths`, user `files` or a `shape`, or else unchanged."""
    from ..changes import replay

    subject = subject_of(session)
    own: Sequence[File] = load(scenario.get("paths", ())) + decode_files(scenario.get("files", ()))
    if shape := scenario.get("shape"):
        own = scenario_files(subject.problem, shape["days"], shape["periods"], shape["rooms"], session.lang)
    if not own:
        return subject.problem
    project = session.snapshot.project if subject.given else None
    reading = read_scenario(project.files if project else subject.files, own)
    return replay(reading.problem, project.changes if project else ())[0]
