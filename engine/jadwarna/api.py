"""The public API: the names in `__all__`, as docs/api.md describes them. All else may change."""

from collections.abc import Callable, Collection
from dataclasses import replace
from os import PathLike
from time import perf_counter

from .check import Verdict, Violation, check
from .model import Problem, Timetable
from .notice import InputError, Notice
from .result import Result, conclude
from .solve import Progress
from .solving import Stop, by_method, by_search

__all__ = [
    "InputError",
    "Notice",
    "Problem",
    "Progress",
    "Result",
    "Timetable",
    "Verdict",
    "Violation",
    "check",
    "explain",
    "load",
    "load_timetable",
    "solve",
]


def load(*paths: str | PathLike[str], on_warning: Callable[[Notice], object] | None = None) -> Problem:
    """Read any mix of files and folders. Raises `InputError` with everything that is wrong."""
    from .read import read_paths

    reading = read_paths(paths)
    for warning in reading.warnings:
        if on_warning:
            on_warning(warning)
    return reading.problem


def load_timetable(problem: Problem, path: str | PathLike[str]) -> Timetable:
    """Read a timetable of this problem, such as a timetable.csv."""
    from .read.paths import load_files
    from .read.timetable import read_timetable

    return read_timetable(problem, *load_files([path])[0])


def solve(
    problem: Problem,
    *,
    time_limit: float | None = None,
    steps: int | None = None,
    first: bool = False,
    seed: int = 0,
    method: str | None = None,
    workers: int = 1,
    start_from: Timetable | None = None,
    keep: Collection[str] = (),
    on_progress: Callable[[Progress], object] | None = None,
) -> Result:
    """Make a timetable. With no limit, the search ends when it stops gaining."""
    if method is not None:
        return by_method(problem, method, seed, time_limit)[0]
    return by_search(problem, Stop(time_limit, steps, first), seed, workers, start_from, keep, on_progress)


def explain(result: Result, seconds: float = 10) -> Result:
    """Adds to an incomplete result the causes of the failure, and changes that would help."""
    if result.status == "complete":
        return result
    from .explain.diagnosis import diagnose
    from .solving import improved

    began = perf_counter()
    found = diagnose(result.problem, result.timetable, seconds)
    for suggestion in found.suggestions:
        if suggestion.complete and not suggestion.changes:  # the search only needed longer
            better = improved(result.problem, suggestion.timetable, seconds - (perf_counter() - began))
            return replace(conclude(result.problem, better), steps=result.steps)
    causes = tuple(found.findings)
    if found.proved:
        result = replace(result, proofs=causes or result.proofs)
    elif not result.proofs:
        result = replace(result, findings=causes)
    return replace(result, suggestions=tuple(found.suggestions))
