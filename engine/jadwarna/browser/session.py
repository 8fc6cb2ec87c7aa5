"""What the page is working on: the project, and the versions of it that Undo and Redo go back to."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

from ..model import Problem, Timetable, Week
from ..notice import InputError, Notice, refusal
from ..project import CHOICES_FILE, File, Project, is_project_file
from ..project.file import load_project
from ..project.placements import Placement, record
from ..text import Language, Message, say
from .snapshot import Snapshot

if TYPE_CHECKING:
    from ..changes.change import Change
    from ..read import Reading
    from ..result import Result
    from ..solve import Progress

OUT_OF_DATE = say("The timetable has changed since that was worked out.")
DID_OPEN = say("opening files")

UNDO_STEPS = 200
NO_SCHOOL = Problem(Week(()), ())  # stands in while the files cannot be read


class Step(NamedTuple):
    """One step of Undo or Redo: the project to go back to. Actions of one `series` are undone together."""

    project: Project | None
    label: Message
    series: object = None


class Searching(Protocol):
    """What the solver, a repair and the published methods have in common."""

    @property
    def progress(self) -> Progress: ...

    def advance_for(self, seconds: float) -> object: ...

    def best(self) -> Timetable: ...


class Session:
    def __init__(self) -> None:
        self.lang: Language = "en"
        self.revision = 0  # counts whatever makes the page redraw
        self.opened = 0  # counts the times that one project took another's place
        self.now: Snapshot | None = None
        self.scratch: dict[str, Any] = {}  # what a feature keeps between calls; never saved
        self.undoable: deque[Step] = deque(maxlen=UNDO_STEPS)
        self.redoable: deque[Step] = deque()

    @property
    def project(self) -> Project | None:
        return self.now.project if self.now else None

    @property
    def snapshot(self) -> Snapshot:
        if self.now is None:
            raise refusal(say("Open a file or an example first."))
        return self.now

    @property
    def reading(self) -> Reading | None:
        return self.now.reading if self.now else None

    @property
    def problems(self) -> tuple[Notice, ...]:
        return self.now.problems if self.now else ()

    @property
    def problem(self) -> Problem:
        if self.snapshot.problem is None:
            raise InputError(self.problems)
        return self.snapshot.problem

    @property
    def changes(self) -> tuple[Change, ...]:
        from ..changes.change import Change

        return tuple(map(Change.from_json, self.snapshot.project.changes))

    @property
    def timetable(self) -> Timetable | None:
        return self.now.timetable if self.now else None

    def require_timetable(self) -> Timetable:
        if self.timetable is None:
            raise InputError(self.problems or [Notice(say("There is no timetable yet."))])
        return self.timetable

    @property
    def pins(self) -> frozenset[str]:
        return self.now.pins if self.now else frozenset()

    @property
    def result(self) -> Result | None:
        return self.now.result if self.now else None

    @property
    def was_searched(self) -> bool:
        """Whether a run made the timetable as it now stands."""
        _, problem, placements = self.scratch.get("made by", (None, None, ()))
        now = self.now
        return bool(problem and now and now.problem is problem and now.project.placements == placements)

    @property
    def last_method(self) -> Searching | None:
        """The published method that did, if any."""
        method: Searching | None = self.scratch["made by"][0] if self.was_searched else None
        return method

    def made_by(self, method: Searching | None) -> None:
        self.scratch["made by"] = method, self.problem, self.snapshot.project.placements

    def open_files(self, files: Iterable[File]) -> None:
        """Start a new project. Files that cannot be used raise InputError and change nothing."""
        files = tuple(files)
        if any(is_project_file(*file) for file in files):
            if len(files) > 1:
                raise refusal(
                    say("A project file already holds all its data. Open it by itself, without other files.")
                )
            # A project saved halfway through an edit must open, so that the edit can be finished.
            snapshot = Snapshot(load_project(*files[0]))
        else:
            snapshot = Snapshot(Project(files))
            if snapshot.problems:
                raise InputError(snapshot.problems)
        self.open_project(snapshot)

    def open_project(self, version: Project | Snapshot) -> None:
        self.commit(version, DID_OPEN)
        self.opened += 1

    def set_files(self, files: Iterable[File], label: Message) -> None:
        project, files = self.project or Project(()), tuple(files)
        # A project that is kept as it was saved stays so while the user only answers questions.
        only_answers = all(name == CHOICES_FILE for name, _ in set(files) ^ set(project.files))
        is_kept = only_answers and self.reading and self.reading.as_saved
        self.commit(replace(project, files=files, reading=project.reading if is_kept else ()), label)

    def set_changes(
        self,
        changes: Iterable[Change],
        label: Message,
        timetable: Timetable | None = None,
        series: object = None,
    ) -> None:
        project = replace(self.snapshot.project, changes=tuple(change.to_json() for change in changes))
        changed = Snapshot(project, self.now)
        if timetable is not None and changed.problem is not None:
            placements = self._record(changed.problem, timetable, None)
            changed = Snapshot(replace(project, placements=placements), changed)
        self.commit(changed, label, series)

    def set_timetable(
        self, timetable: Timetable, label: Message, pins: Collection[str] | None = None, series: object = None
    ) -> None:
        placements = self._record(self.problem, timetable, pins)
        self.commit(replace(self.snapshot.project, placements=placements), label, series)

    def remember(self, key: str, value: object) -> None:
        """Sets a setting that Undo does not take back, such as the record of exported calendars."""
        for steps in (self.undoable, self.redoable):
            for place in reversed(range(len(steps))):
                project, label, series = steps[place]
                if project is None or label is DID_OPEN:
                    break
                steps[place] = Step(project.with_setting(key, value), label, series)
        self.now = Snapshot(self.snapshot.project.with_setting(key, value), self.now)
        self.revision += 1

    def _record(
        self, problem: Problem, timetable: Timetable, pins: Collection[str] | None
    ) -> tuple[Placement, ...]:
        """The timetable as placements. If `pins` is None, a meeting that has not moved keeps its pin."""
        if pins is None:
            before = self.timetable.placed if self.timetable else ()
            held = {(m.lesson.id, m.start) for m in before if m.id in self.pins}
            pins = {m.id for m in timetable.placed if (m.lesson.id, m.start) in held}
        # Undo keeps many versions, so those placements that are the same are shared between them.
        known = {placement: placement for placement in self.snapshot.project.placements}
        return tuple(known.get(placement, placement) for placement in record(problem, timetable, pins))

    def commit(self, version: Project | Snapshot, label: Message, series: object = None) -> None:
        """Makes `version` the current project, as one step of Undo."""
        snapshot = version if isinstance(version, Snapshot) else Snapshot(version, self.now)
        if snapshot.project == self.project:
            return
        if series is None or not self.undoable or self.undoable[-1].series is not series:
            self.undoable.append(Step(self.project, label, series))
        self.redoable.clear()
        self.now = snapshot
        self.revision += 1

    def undo(self) -> None:
        self._travel(self.undoable, self.redoable)

    def redo(self) -> None:
        self._travel(self.redoable, self.undoable)

    def _travel(self, source: deque[Step], target: deque[Step]) -> None:
        if source:
            step = source.pop()
            target.append(Step(self.project, step.label))
            self.now = Snapshot(step.project, self.now) if step.project else None
            self.opened += step.label is DID_OPEN
            self.revision += 1

    def forget_history(self) -> None:
        self.undoable.clear()
        self.redoable.clear()
        self.revision += 1
