"""`jadwarna convert`: any input, written again as tidy tables, a FET file or a project file."""

import argparse
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..notice import Notice, refusal
from ..project import SUFFIX, Project, is_project_file
from ..project.file import dump_project, load_project
from ..project.placements import record
from ..read import Reading, read_files
from ..read.paths import load_files
from ..saving import write_all
from ..text import Language, say
from .common import add_inputs, tell_warnings, warn

TABLES = (".xlsx", ".zip")
SUFFIXES = (*TABLES, ".fet", SUFFIX)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_inputs(parser)
    parser.add_argument(
        "--out", required=True, type=Path, metavar="FILE", help=f"ends in {', '.join(SUFFIXES)}"
    )
    parser.add_argument(
        "--timetable", metavar="FILE", help=f"a timetable to put in the .fet or {SUFFIX} file"
    )


def run(args: argparse.Namespace) -> int:
    out: Path = args.out
    suffix = out.suffix.lower()
    if suffix not in SUFFIXES:
        raise refusal(
            say("The name must end in one of these: {suffixes}.", suffixes=", ".join(SUFFIXES)), str(out)
        )
    if out.resolve() in (Path(path).resolve() for path in args.inputs):
        raise refusal(
            say("This is one of the inputs. Choose another name, so that it is not lost."), str(out)
        )
    if args.timetable and suffix in TABLES:
        raise refusal(
            say("Tables hold no timetable. Write a .fet or a .jadwarna file, or leave out --timetable."),
            str(out),
        )
    files = load_files(args.inputs)
    reading = read_files(files)
    tell_warnings(reading.warnings, args)
    project = next((load_project(*file) for file in files if is_project_file(*file)), Project(tuple(files)))
    if args.timetable:
        from ..read.timetable import read_timetable

        timetable = read_timetable(reading.problem, *load_files([args.timetable])[0])
        project = replace(project, placements=record(reading.problem, timetable, ()))
    lost: Sequence[Notice] = ()
    if suffix == SUFFIX:
        from ..read import read_project_files
        from ..read.saved import reading_of

        stored = project.reading or reading_of(read_project_files(project))
        data = dump_project(replace(project, reading=stored)).encode()
    elif suffix == ".fet":
        from ..write.fet import fet_file

        text, lost = fet_file(reading.problem, project.timetable(reading.problem))
        data = text.encode()
    else:
        data, lost = _as_tables(reading, suffix, args.lang)
    write_all({out: data})
    warn(args.lang, *lost)
    if reading.problem.unsupported and suffix != SUFFIX:
        warn(
            args.lang, say("These rules are not in the new file: {rules}.", rules=reading.problem.unsupported)
        )
    print(say("Wrote {file}", file=out).text(args.lang))
    return 0


def _as_tables(reading: Reading, suffix: str, lang: Language) -> tuple[bytes, list[Notice]]:
    from ..read.losses import losses
    from ..read.tidy import tidy_files, tidy_tables, zip_of
    from ..read.workbook import workbook

    tables = tidy_tables(reading)
    data = zip_of(tidy_files(tables)) if suffix == ".zip" else workbook(tables, lang)
    return data, losses(reading.problem, tables)
