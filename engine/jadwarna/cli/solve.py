"""`jadwarna solve`: make a timetable, and write it with its pages and its report."""

import argparse
import json
import sys
from contextlib import suppress
from dataclasses import replace
from math import inf
from pathlib import Path
from time import perf_counter
from typing import NamedTuple

from ..model import Problem, Timetable
from ..notice import refusal
from ..read import File, read_files, whole_school_kind
from ..read.paths import load_files
from ..result import Result
from ..saving import write_all
from ..solving import Stop, by_method, by_search, usable_cores
from ..text import Language, say
from ..write.calendar_history import HISTORY_FILE, History, read_history
from ..write.exports import EXPORTS, output_files, prepare_exports
from ..write.printout import Printout
from .common import add_inputs, positive, seconds, tell_warnings, warn
from .outcome import tell_details, tell_status
from .progress import ProgressLine

_MOST_WORKERS = 4
_EXPLAINING_SECONDS = 12


class Earlier(NamedTuple):
    timetable: Timetable | None = None
    pins: frozenset[str] = frozenset()
    as_written: Timetable | None = None  # with the teachers and rooms that it had then
    history: History | None = None  # of the calendars that were made from it


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add_inputs(parser)
    add("--out", required=True, type=Path, metavar="DIR", help="the folder to write into")
    add("--time-limit", type=seconds, metavar="S", help="search this long (default: until it stops gaining)")
    add("--steps", type=positive, metavar="N", help="search this many steps; the seed then fixes the result")
    add("--first", action="store_true", help="stop at the first complete timetable")
    add("--seed", type=int, metavar="N", help="makes the run repeatable (and the default one worker)")
    add("--method", metavar="M", help="a study's method: unugiri, mataram, untirta, ukmc, depati-parbo, ...")
    add(
        "--workers",
        type=positive,
        metavar="N",
        help=f"processes (default: one a core, at most {_MOST_WORKERS})",
    )
    add("--from", dest="earlier", metavar="FILE", help="change this timetable as little as possible")
    add("--export", nargs="+", action="extend", default=[], choices=EXPORTS, help="also write these")


def run(args: argparse.Namespace) -> int:
    lang: Language = args.lang
    method = _method(args)
    inputs = load_files(args.inputs)
    reading = read_files(inputs)
    problem = reading.problem
    tell_warnings(reading.warnings, args)
    exports = ("csv", "html", *args.export)
    settings, warnings = prepare_exports(exports, problem, args.inputs)
    warn(lang, *warnings)
    earlier = _earlier(args, problem, inputs)
    args.out.mkdir(parents=True, exist_ok=True)

    files: dict[str, bytes] = {}
    told = False
    if method:
        result, tables = by_method(problem, method, args.seed or 0, args.time_limit)
        files |= {f"method-{table.name}.csv": table.csv(lang).encode() for table in tables}
    else:
        began = perf_counter()
        result, interrupted = _search(args, problem, earlier)
        if interrupted and result.status != "complete" and _holds_a_complete_timetable(args.out):
            said = say("Stopped. The complete timetable already in {folder} was left as it is.")
            warn(lang, said(folder=args.out))
            return 130
        if result.status != "complete" and not interrupted and not (args.first and result.proofs):
            if told := bool(result.proofs):  # that much is known at once
                tell_status(result, lang)
            result = _explained(result, args, perf_counter() - began)

    before = earlier.as_written
    printout = Printout(problem, result.timetable, lang, settings, result.verdict)
    files |= output_files(exports, printout, before, earlier.history)
    files |= _solution_files(inputs, result.timetable)
    files["report.json"] = (json.dumps(result.report(lang), indent=2) + "\n").encode()
    write_all({args.out / name: data for name, data in files.items()})
    if not told:
        tell_status(result, lang)
    tell_details(result, before, lang)
    written = list(dict.fromkeys(name.partition("/")[0] for name in files))
    print(say("Wrote {files} in {folder}.", files=written, folder=args.out).text(lang))
    return 0 if result.status == "complete" else 1


def _solution_files(inputs: list[File], timetable: Timetable) -> dict[str, bytes]:
    """The timetable in the format of the benchmark that the problem comes from, if any."""
    for name, data in inputs:
        if (kind := whole_school_kind(name, data)) == "ctt":
            from ..write.ctt import solution_text

            return {"timetable.sol": solution_text(timetable).encode()}
        if kind == "xhstt":
            from ..read.xhstt.instance import Instance
            from ..write.xhstt import solution_xml

            instance = Instance(name, data)
            return {"solution.xml": solution_xml(instance.id, instance.slots, timetable)}
    return {}


def _method(args: argparse.Namespace) -> str | None:
    if args.method in (None, "default"):
        return None
    from ..studies import METHODS

    if args.method not in METHODS:
        raise refusal(
            say(
                "No method is called {name}. There are: {methods}.",
                name=args.method,
                methods=["default", *METHODS],
            )
        )
    if args.earlier:
        raise refusal(say("A study's method starts from nothing, so it cannot be used with --from."))
    return str(args.method)


def _earlier(args: argparse.Namespace, problem: Problem, inputs: list[File]) -> Earlier:
    """The timetable given by --from, or else the one that a project file holds."""
    if args.earlier:
        from ..read.timetable import match_timetable

        file = load_files([args.earlier])[0]
        timetable, warnings = match_timetable(problem, *file)
        warn(args.lang, *warnings)
        history = None
        with suppress(OSError):
            history = read_history((Path(args.earlier).parent / HISTORY_FILE).read_bytes())
        as_written = match_timetable(problem, *file, as_written=True)[0]
        return Earlier(timetable, as_written=as_written, history=history)
    from ..project import is_project_file

    for name, data in inputs:
        if is_project_file(name, data):
            from ..project.file import load_project

            project = load_project(name, data)
            history = read_history(project.settings.get("calendars"))
            return Earlier(project.timetable(problem), project.pins(problem), history=history)
    return Earlier()


def _search(args: argparse.Namespace, problem: Problem, earlier: Earlier) -> tuple[Result, bool]:
    workers = args.workers or (1 if args.seed is not None else min(usable_cores(), _MOST_WORKERS))
    stop = Stop(args.time_limit, args.steps, args.first)
    with ProgressLine(args.lang) as watch:
        result = by_search(problem, stop, args.seed or 0, workers, earlier.timetable, earlier.pins, watch)
    return result, watch.interrupted


def _explained(result: Result, args: argparse.Namespace, searched: float) -> Result:
    from ..api import explain

    if sys.stderr.isatty():
        warn(args.lang, say("Looking for changes that would help..."))
    began, limit = perf_counter(), inf if args.time_limit is None else args.time_limit
    with suppress(KeyboardInterrupt):  # the partial timetable is still worth writing
        result = explain(result, min(_EXPLAINING_SECONDS, limit / 4))
    return replace(result, seconds_to_complete=searched + perf_counter() - began)


def _holds_a_complete_timetable(folder: Path) -> bool:
    try:
        return bool(json.loads((folder / "report.json").read_bytes())["status"] == "complete")
    except (OSError, ValueError, LookupError, TypeError):
        return False
