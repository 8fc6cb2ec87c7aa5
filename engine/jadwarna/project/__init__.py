"""A user's project: the input files, the changes applied to them, the timetable and the settings."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ..model import Problem, Timetable
from .placements import Placement, restore

SUFFIX = ".jadwarna"
# The page keeps the user's choices in this file, which overrides all other settings.
CHOICES_FILE = "jadwarna-choices.csv"
READER = 2  # rises when the same files come to be read differently

File = tuple[str, bytes]


@dataclass(frozen=True)
class Project:
    files: tuple[File, ...]
    changes: tuple[Mapping[str, Any], ...] = ()
    placements: tuple[Placement, ...] = ()
    published: Project | None = None  # the project as it stood before a mid-term change
    settings: Mapping[str, Any] = field(default_factory=dict)  # one key for each feature, such as "print"
    reader: int = READER  # the one that first read `files`
    reading: tuple[File, ...] | None = ()  # the plain tables that `files` gave; None in the first release

    @property
    def earlier(self) -> bool:
        """Whether the project's files were first read by an older version of the reader."""
        return self.reader < READER

    def with_setting(self, key: str, value: object) -> Project:
        return replace(self, settings={**self.settings, key: value})

    def timetable(self, problem: Problem) -> Timetable | None:
        return restore(problem, self.placements).timetable if self.placements else None

    def pins(self, problem: Problem) -> frozenset[str]:
        """The ids of the meetings that were pinned by hand."""
        return restore(problem, self.placements).pins


def is_project_file(name: str, data: bytes) -> bool:
    """Whether a file is a project, by its name or its first bytes: mail and chat programs rename files."""
    return name.lower().endswith(SUFFIX) or b'"format": "jadwarna"' in data[:40]
