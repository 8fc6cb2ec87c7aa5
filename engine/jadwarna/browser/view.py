"""The summary of the session that every part of the page draws from."""

from pathlib import PurePosixPath

from ..project import CHOICES_FILE
from .session import NO_SCHOOL, Session


def view_of(session: Session) -> dict[str, object]:
    history = {
        "undo": session.undoable[-1].label if session.undoable else None,
        "redo": session.redoable[-1].label if session.redoable else None,
    }
    now = session.now
    if now is None:
        return {**history, "open": False}
    from ..read.notes import REVISED  # the readers load only once there is something to read
    from ..read.totals import counts

    problem, timetable, result = now.problem, now.timetable, now.result
    disproved = getattr(session.last_method, "proof", ())  # only an exhaustive method has one
    names = [name for name, _ in now.project.files if name != CHOICES_FILE]
    warnings = now.reading.warnings if now.reading else ()
    revised = [warning for warning in warnings if warning.message.says(REVISED)]
    return {
        **history,
        "open": True,
        "revision": session.revision,
        "title": (problem.title if problem else "")
        or (PurePosixPath(names[0]).stem if len(names) == 1 else ""),
        "files": names,
        "problems": now.problems,
        "skipped": [*revised, *now.skipped],
        "questions": len(problem.questions) if problem else 0,
        "counts": counts(problem or NO_SCHOOL),
        "unsupported": problem.unsupported if problem else (),
        "settings": now.project.settings,
        "status": "impossible" if disproved else result and result.status,
        "meetings": len(timetable.meetings) if timetable else 0,
        "placed": len(timetable.placed) if timetable else 0,
        "softCost": result.verdict.soft_cost if result else 0,
        "hardViolations": result.verdict.hard_violations if result else 0,
        "wishes": sum(not violation.hard for violation in result.verdict.violations) if result else 0,
        "pins": len(now.pins),
        "midTerm": now.project.published is not None,
    }
