"""One version of the project, with all that follows from it, worked out when first asked for."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from ..model import Problem, Timetable
from ..notice import InputError, Notice
from ..project import Project
from ..project.placements import Restored, restore

if TYPE_CHECKING:
    from ..adjust.differences import Comparison
    from ..adjust.editor import Editor
    from ..read import Reading
    from ..result import Result


def _read_from(project: Project) -> object:
    return project.files, project.reader, project.reading


class Snapshot:
    """One version of the project. If its files cannot be read, `problem` is None and `problems` says why."""

    def __init__(self, project: Project, earlier: Snapshot | None = None) -> None:
        from ..changes import replay
        from ..read import read_project_files
        from ..read.saved import reading_of

        self.project = project
        self.reading: Reading | None = None
        self.problems: tuple[Notice, ...] = ()
        self.problem: Problem | None = None
        self.skipped: tuple[Notice, ...] = ()
        self._proofs: tuple[Notice, ...] | None = None
        if earlier and _read_from(earlier.project) == _read_from(project):
            self.reading, self.problems = earlier.reading, earlier.problems
            if earlier.project.changes == project.changes:
                self.problem, self.skipped, self._proofs = earlier.problem, earlier.skipped, earlier._proofs
                return
        else:
            try:
                self.reading = read_project_files(project)
            except InputError as error:
                self.problems = error.problems
        if self.reading and self.reading is not (earlier and earlier.reading):
            self.project = replace(project, reading=reading_of(self.reading))
        if self.reading:
            self.problem, self.skipped = replay(self.reading.problem, project.changes)

    @cached_property
    def _restored(self) -> Restored | None:
        if self.problem is None or not self.project.placements:
            return None
        return restore(self.problem, self.project.placements)

    @property
    def timetable(self) -> Timetable | None:
        return self._restored.timetable if self._restored else None

    @property
    def pins(self) -> frozenset[str]:
        return self._restored.pins if self._restored else frozenset()

    @property
    def proofs(self) -> tuple[Notice, ...]:
        """Why no complete timetable exists, if counting shows it. Kept for as long as the problem is."""
        if self._proofs is None:
            from ..proofs import prove_impossible

            self._proofs = prove_impossible(self.problem) if self.problem else ()
        return self._proofs

    @cached_property
    def result(self) -> Result | None:
        if self.problem is None or self.timetable is None:
            return None
        from ..result import conclude

        return conclude(self.problem, self.timetable, self.proofs if self.timetable.unplaced else None)

    @cached_property
    def editor(self) -> Editor:
        from ..adjust.editor import Editor

        assert self.problem is not None and self.timetable is not None
        return Editor(self.problem, self.timetable, keep=self.pins)

    @cached_property
    def published(self) -> Snapshot | None:
        return Snapshot(self.project.published, self) if self.project.published else None

    @cached_property
    def since_published(self) -> Comparison | None:
        before = self.published
        if not (before and before.timetable and self.problem and self.timetable):
            return None
        from ..adjust.differences import compare_timetables

        return compare_timetables(self.problem, before.timetable, self.timetable, before.problem)
