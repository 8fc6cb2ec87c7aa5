"""Why a timetable is incomplete, and the smallest changes that help, each tried by solving again."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from ..changes import apply_changes
from ..changes.change import Change
from ..changes.school import AddPeriods
from ..model import Problem, Timetable
from ..notice import Notice
from ..proofs import find_faults
from ..proofs.finding import Finding, group_by_kind
from ..slices import Job, Work
from ..solve.trial import Trial, attempt
from ..text import Message, plural, say
from .narrowing import narrow
from .remedies import FAMILIES, Family, Remedy, remedy

_PATIENCES = (15, 60, 240, 1000)  # idle steps for each meeting, round by round
_MOST_SUGGESTIONS = 3
_MOST_TRIALS = 8  # of the whole school, for one fault
_NEAR, _LONGER = 4, 40  # a trial that leaves a quarter as much unplaced goes on 40 times as patiently
_MOST_KNOTS = 6
_SMALL_KNOT = 12  # lessons
_MOST_CHANGES = 200


@dataclass(frozen=True, kw_only=True)
class Suggestion(Notice):
    """Suggested changes and the timetable made with them. No changes means the search needed longer."""

    changes: Remedy
    steps: tuple[Message, ...]  # the changes in words
    outcome: Message
    timetable: Timetable
    complete: bool


class Diagnosis(NamedTuple):
    proved: bool  # that no complete timetable exists
    findings: tuple[Finding, ...]
    suggestions: tuple[Suggestion, ...]  # the best first


def diagnose(problem: Problem, timetable: Timetable, seconds: float) -> Diagnosis:
    """Explain why `timetable`, the search's best, is incomplete. Returns early if no more can be learnt."""
    inquiry = Inquiry(problem, timetable)
    if seconds > 0:
        inquiry.advance_for(seconds)
    return inquiry.diagnosis


class _Path(NamedTuple):
    """Some changes, and how far the search got with them."""

    changes: Remedy
    problem: Problem
    trial: Trial


class Inquiry(Job[None]):
    """A diagnosis in the making. The meetings in `keep` stay where they are if they can."""

    def __init__(self, problem: Problem, timetable: Timetable, keep: Collection[str] = ()) -> None:
        self.problem = problem
        self.timetable = timetable
        self.keep = frozenset(keep)
        self._faults = find_faults(problem)
        self._knots: list[Finding] = []
        self._suggestions: list[Suggestion] = []
        self._nearest: Suggestion | None = None
        super().__init__(self._inquire())

    @property
    def diagnosis(self) -> Diagnosis:
        findings = group_by_kind(self._faults) + tuple(self._knots)
        suggestions = tuple(sorted(self._suggestions, key=_bulk) or filter(None, [self._nearest]))
        return Diagnosis(any(one.proved for one in findings), findings, suggestions)

    @property
    def conclusive(self) -> bool:
        """Whether a search may as well stop: it is proved, or a few lessons fail by themselves."""
        return bool(self._faults) or any(one.proved or len(one.lessons) <= _SMALL_KNOT for one in self._knots)

    def _inquire(self) -> Work[None]:
        for patience in _PATIENCES:
            yield from self._round(patience)
            if self._suggestions:
                return

    def _round(self, patience: int) -> Work[None]:
        path = _Path((), self.problem, Trial(self.timetable, False, []))
        faults = self._faults
        if not faults:
            path = path._replace(trial=(yield from attempt(self.problem, patience, self.timetable)))
            if path.trial.complete:
                self._knots = []
                yield from self._offer(path, patience)
                return
        for depth in range(_MOST_KNOTS):
            if not faults:
                knot = yield from narrow(path.problem, path.trial.hardest, patience)
                if knot is None:
                    return
                faults = [knot]
                # What is found after a change need not hold for the school as it stands.
                if not depth and not any(one.proved for one in self._knots):
                    self._knots = faults
            further = yield from self._try_remedies(path, faults, patience)
            if further is None or self._suggestions:
                return
            path, faults = further, []

    def _try_remedies(self, path: _Path, faults: list[Finding], patience: int) -> Work[_Path | None]:
        """Try remedies and suggest those that work. Returns the attempt that leaves least unplaced."""
        tried: list[_Path] = []
        first = next(one for one in faults if one.kind != "look-parallel")
        for skip in range(_MOST_SUGGESTIONS):
            for family in FAMILIES:
                if len(self._suggestions) >= _MOST_SUGGESTIONS or len(tried) >= _MOST_TRIALS:
                    break
                changes = yield from _mend_all(path.problem, first, family, patience, skip)
                if changes is None or any(path.changes + changes == other.changes for other in tried):
                    continue
                if any(set(one.changes) <= {*path.changes, *changes} for one in self._suggestions):
                    continue
                changed = apply_changes(path.problem, changes)
                trial = yield from attempt(changed, patience, path.trial.timetable)
                if 0 < len(trial.timetable.unplaced) <= len(path.trial.timetable.unplaced) // _NEAR:
                    trial = yield from attempt(changed, patience * _LONGER, trial.timetable)
                tried.append(_Path(path.changes + changes, changed, trial))
                yield from self._offer(tried[-1], patience)
        return min(tried, key=lambda each: len(each.trial.timetable.unplaced), default=None)

    def _offer(self, path: _Path, patience: int) -> Work[None]:
        timetable, complete = path.trial.timetable, path.trial.complete
        outcome = (
            say("everything fits")
            if complete
            else plural(
                "{n} meeting is left unplaced instead of {before}",
                "{n} meetings are left unplaced instead of {before}",
                n=len(timetable.unplaced),
                before=len(self.timetable.unplaced),
            )
        )
        if complete and self._pins_moved(timetable):
            held = yield from attempt(path.problem, patience, self.timetable, self.keep)
            if held.complete:
                timetable = held.timetable
            else:
                outcome = plural(
                    "everything fits, if {n} pinned meeting moves",
                    "everything fits, if {n} pinned meetings move",
                    n=self._pins_moved(timetable),
                )
        steps = _in_words(self.problem, path.changes) or (
            say("Change no data, and take the timetable that another search has found"),
        )
        joined = steps[0]
        for step in steps[1:]:
            joined = say("{first}. {then}", first=joined, then=step)
        suggestion = Suggestion(
            say("{steps}: {outcome}.", steps=joined, outcome=outcome),
            changes=path.changes,
            steps=steps,
            outcome=outcome,
            timetable=timetable,
            complete=complete,
        )
        if complete:
            self._suggestions.append(suggestion)
        elif 0 < len(timetable.unplaced) < len((self._nearest or self).timetable.unplaced):
            self._nearest = suggestion

    def _pins_moved(self, timetable: Timetable) -> int:
        now = {(meeting.lesson.id, meeting.start) for meeting in timetable.placed}
        return sum(m.id in self.keep and (m.lesson.id, m.start) not in now for m in self.timetable.placed)


def _bulk(suggestion: Suggestion) -> int:
    """A sort key: the rough number of changes, so that similar sizes keep the gentler kind first."""
    return len(suggestion.changes).bit_length()


def _in_words(problem: Problem, changes: Remedy) -> tuple[Message, ...]:
    steps = []
    for change in changes:
        steps.append(change.describe(problem))
        problem = change.apply(problem)
    return tuple(steps)


def _mend_all(
    problem: Problem, first: Finding, family: Family, patience: int, skip: int
) -> Work[Remedy | None]:
    """Mend the worst fault in this family's way, and then all others that counting finds, in any way."""
    changes: list[Change] = []
    for fault in find_faults(problem):
        # Lessons that were meant to be parallel inflate every other count, so they come first.
        if fault.kind == "look-parallel":
            more = yield from remedy(problem, fault, FAMILIES[0], patience)
            problem = apply_changes(problem, more or ())
            changes += more or ()
    kind = ""
    faults = _counted(problem) or ([] if changes else [first])
    while faults:
        # More periods in the week, the usual remedy for a class, may relieve the teachers too.
        fault = max(faults, key=lambda one: (one.kind == "class-overloaded", one.excess))
        families = (family,) if not kind else (family, *FAMILIES) if fault.kind == kind else FAMILIES
        for each in families:
            if more := (yield from remedy(problem, fault, each, patience, 0 if kind else skip)):
                break
        if not more or len(changes) > _MOST_CHANGES:
            return None
        problem, kind = apply_changes(problem, more), kind or fault.kind
        changes += more
        faults = _counted(problem)
    return _merged(changes)


def _counted(problem: Problem) -> list[Finding]:
    return [one for one in find_faults(problem) if one.kind != "look-parallel"]


def _merged(changes: list[Change]) -> Remedy:
    """The changes, with consecutive `AddPeriods` merged into one."""
    merged: list[Change] = []
    for change in changes:
        if merged and isinstance(last := merged[-1], AddPeriods) and isinstance(change, AddPeriods):
            merged[-1] = AddPeriods(last.days + change.days)
        else:
            merged.append(change)
    return tuple(merged)
