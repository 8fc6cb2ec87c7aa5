"""Calls that say what is wrong with the timetable on the page, and put it right."""

from dataclasses import replace
from time import perf_counter

from ..adjust.differences import compare_timetables
from ..adjust.mending import CLASH_FREE_EXISTS, mend, mending
from ..changes import apply_changes, describe_change
from ..check import Violation, check
from ..explain.diagnosis import Inquiry, Suggestion
from ..explain.quality import broken_wishes, gap_lines, worst_off
from ..explain.unplaced import why_unplaced
from ..model import Timetable
from ..notice import InputError, place_text, refusal
from ..proofs.finding import Finding
from ..slices import Job
from ..text import plural, say
from .calls import method
from .session import OUT_OF_DATE, Session

MOST_SECONDS = 90.0  # of looking for suggestions
MENDING_SECONDS = 2.5
_SECONDS_BEFORE_HALF_MEASURES = 15.0
_SECONDS_FOR_REASONS = 0.25
_MOST_UNPLACED = 100  # with more and no proof, the search was stopped early and there is no cause to find
_MOST_WISHES = 30
_MOST_LISTED = 200
_MOST_ROWS = 60


class Investigation:
    """Finds out why one timetable is not complete: first tries a repair, then runs an inquiry."""

    def __init__(self, session: Session, earlier: "Investigation | None") -> None:
        self.snapshot, self.problem, self.pins = session.snapshot, session.problem, session.pins
        self.timetable = session.require_timetable()
        result = session.result
        assert result is not None
        self.repaired: Timetable | None = None
        self.offered: list[Suggestion] = []  # append-only, so the indexes on the page stay valid
        # The causes belong to the problem, so they stay valid after a move by hand.
        same = earlier and earlier.problem is self.problem and earlier.pins == self.pins
        self.inquiry: Inquiry | None = earlier.inquiry if earlier and same else None
        broken = result.verdict.broken
        hopeless = result.proofs or session.was_searched or (self.inquiry and self.inquiry.conclusive)
        worth_trying = broken or not hopeless
        self._mending = Job(mending(self.problem, self.timetable, self.pins)) if worth_trying else None
        if len(self.timetable.unplaced) > _MOST_UNPLACED and not result.proofs and not broken:
            self._mending = None
        elif hopeless and not self.inquiry:
            self.inquiry = Inquiry(self.problem, self.timetable, self.pins)

    @property
    def working(self) -> bool:
        inquiring = self.inquiry is not None and not self.inquiry.done and self.inquiry.seconds < MOST_SECONDS
        return self._mending is not None or inquiring

    def offer(self, suggestions: tuple[Suggestion, ...]) -> list[dict[str, object]]:
        """The suggestions to show. Partial ones are hidden at first, while a complete one may be found."""
        patient = self.working and (not self.inquiry or self.inquiry.seconds < _SECONDS_BEFORE_HALF_MEASURES)
        shown = [one for one in suggestions if one.complete or not patient]
        self.offered += [one for one in shown if one not in self.offered]
        return [
            {
                "index": self.offered.index(one),
                "steps": one.steps,
                "outcome": one.outcome,
                "complete": one.complete,
            }
            for one in shown
        ]

    def advance_for(self, seconds: float) -> None:
        deadline = perf_counter() + seconds
        if self._mending:
            self._mending.advance_for(seconds)
            if mended := self._mending.result:
                self._mending, self.repaired = None, mended
                self.inquiry = (
                    (self.inquiry or Inquiry(self.problem, mended, self.pins)) if mended.unplaced else None
                )
        if self.inquiry and not self._mending:
            self.inquiry.advance_for(deadline - perf_counter())


def _investigation(session: Session) -> Investigation | None:
    if session.result is None or session.result.verdict.complete:
        return None
    investigation: Investigation | None = session.scratch.get("investigation")
    if investigation is None or investigation.snapshot is not session.now:
        investigation = session.scratch["investigation"] = Investigation(session, investigation)
    return investigation


@method
def report(session: Session) -> object:
    """The report on the timetable's faults, as far as they are known without a search."""
    result, snapshot = session.result, session.snapshot
    if snapshot.problem is None:
        return None
    hard = result.verdict.broken if result else []
    unplaced = why_unplaced(result.problem, result.timetable, _SECONDS_FOR_REASONS) if result else ()
    placements, as_written = session.scratch.get("as written", ((), ()))
    return {
        "broken": [_linked(one) for one in hard[:_MOST_LISTED]],
        "brokenCount": len(hard),
        "asWritten": [one.message for one in as_written] if placements is snapshot.project.placements else [],
        "unplaced": [{"text": one.message, "meetings": [one.meeting]} for one in unplaced[:_MOST_LISTED]],
        "unplacedCount": len(unplaced),
        "applied": _applied(session),
        "toCheck": snapshot.reading.timetables if snapshot.reading and not result else (),
        "study": advance(session, 0),
    }


@method
def advance(session: Session, seconds: float) -> object:
    """Work for a slice, and say what is known so far. None if the timetable is complete."""
    investigation = _investigation(session)
    if investigation is None or session.result is None:
        return None
    if seconds:
        investigation.advance_for(seconds)
    proved, findings, suggestions = (
        investigation.inquiry.diagnosis if investigation.inquiry else (False, (), ())
    )
    if proved and not session.result.proofs:
        session.snapshot.result = replace(session.result, proofs=findings)
        session.revision += 1
    return {
        "working": investigation.working,
        "inquiring": investigation.inquiry is not None,
        "proved": proved,
        "findings": [_finding(session, one) for one in findings],
        "suggestions": investigation.offer(suggestions),
        "repair": _repair(investigation),
    }


def _linked(violation: Violation) -> dict[str, object]:
    return {"text": violation.message, "meetings": violation.meetings}


def _finding(session: Session, finding: Finding) -> dict[str, object]:
    details = [
        {
            "text": (one.brief if finding.heading and not one.rules else None) or one.message,
            "name": one.who and one.who.name,
            "rows": [{"text": place_text(o, session.lang), "origin": o} for o in one.origins[:_MOST_ROWS]],
        }
        for one in (finding.details or (finding,))[:_MOST_LISTED]
    ]
    return {"heading": finding.heading, "details": details}


def _repair(investigation: Investigation) -> dict[str, object] | None:
    if investigation.repaired is None:
        return None
    comparison = compare_timetables(investigation.problem, investigation.timetable, investigation.repaired)
    if not comparison.differences:
        return None
    left, n = len(investigation.repaired.unplaced), len(comparison.differences)
    return {
        "complete": not left,
        "text": plural(
            "Changing {n} meeting leaves no clash, and {left} unplaced.",
            "Changing {n} meetings leaves no clash, and {left} unplaced.",
            n=n,
            left=left,
        )
        if left
        else CLASH_FREE_EXISTS(n=n, total=comparison.total),
        "moves": [one.message for one in comparison.differences[:_MOST_LISTED]],
    }


def _applied(session: Session) -> list[object]:
    said: list[object] = []
    for saved in session.snapshot.project.changes:
        try:
            said.append(describe_change(saved, session.problem))
        except InputError as error:
            said.append(error.problems[0].message)
    return said


@method
def quality(session: Session) -> object:
    result = session.result
    if result is None:
        return None
    problem, timetable = result.problem, result.timetable
    wishes = broken_wishes(problem, result.verdict)
    return {
        "lines": [*gap_lines(problem, timetable), *worst_off(problem, timetable, result.verdict)],
        "wishes": [
            {"text": wish.message, "cases": [_linked(one) for one in wish.violations[:_MOST_LISTED]]}
            for wish in wishes[:_MOST_WISHES]
        ],
        "more": max(0, len(wishes) - _MOST_WISHES),
    }


@method
def repair(session: Session) -> None:
    investigation = _investigation(session)
    if investigation is None or investigation.repaired is None:
        raise refusal(OUT_OF_DATE)
    session.set_timetable(investigation.repaired, say("the repair"))


@method
def apply(session: Session, index: int) -> bool:
    """Applies a suggestion's changes and a timetable that fits them. Returns whether a run should go on.

    A timetable that is published, pinned or hand-made moves as little as possible instead.
    """
    investigation = _investigation(session)
    suggestions = investigation.offered if investigation else []
    if index >= len(suggestions):
        raise refusal(OUT_OF_DATE)
    suggestion = suggestions[index]
    timetable, is_settled = (
        suggestion.timetable,
        session.snapshot.project.published or session.pins or not session.was_searched,
    )
    if suggestion.complete and is_settled:
        problem = apply_changes(session.problem, suggestion.changes)
        nearer = mend(problem, session.require_timetable(), MENDING_SECONDS, session.pins)
        timetable = nearer if nearer and check(problem, nearer).complete else timetable
    changes = (*session.changes, *suggestion.changes)
    session.set_changes(changes, say("applying a suggestion"), timetable, series=object())
    return suggestion.complete and not is_settled


@method
def take_back(session: Session, index: int) -> None:
    project = session.snapshot.project
    changes = project.changes[:index] + project.changes[index + 1 :]
    session.commit(replace(project, changes=changes), say("taking back a change"))
