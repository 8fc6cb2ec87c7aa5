"""Seconds to read a workbook, and the same with ten times its rows, beside other copies of the engine.

    .venv/bin/python benchmarks/reading_speed.py WORKBOOK [--header-rows N] [--peer ENGINE_FOLDER ...]

"First" is a new process's first reading, imports included. "Again" is a later one, with our caches emptied.
"""

import argparse
import compileall
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from openpyxl import Workbook, load_workbook
from processes import machine

import jadwarna

RUNS = 11
READ = """
import gc, json, sys, time
began = time.perf_counter()
from jadwarna import api
lessons = len(api.load(sys.argv[1]).lessons)
first = time.perf_counter() - began
for each in gc.get_objects():
    if type(each).__name__ == "_lru_cache_wrapper" and each.__module__.startswith("jadwarna"):
        each.cache_clear()
began = time.perf_counter()
api.load(sys.argv[1])
print(json.dumps([first, time.perf_counter() - began, lessons]))
"""


def with_rows_repeated(workbook: Path, header_rows: int, times: int, target: Path) -> Path:
    """Each copy of the rows has teachers and subjects of its own."""
    rows = list(load_workbook(workbook, data_only=True).worksheets[0].values)
    book = Workbook()
    for row in rows[:header_rows]:
        book.worksheets[0].append(row)
    for copy in range(times):
        for row in rows[header_rows:]:
            book.worksheets[0].append(
                [
                    f"{cell} {copy}" if copy and isinstance(cell, str) and cell[:1].isalpha() else cell
                    for cell in row
                ]
            )
    book.save(target)
    return target


def read(engine: Path, workbook: Path) -> list[float]:
    command = [sys.executable, "-c", READ, str(workbook)]
    environment = os.environ | {"PYTHONPATH": str(engine)}
    return list(json.loads(subprocess.run(command, env=environment, capture_output=True, check=True).stdout))


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("workbook", type=Path)
    parser.add_argument("--header-rows", type=int, default=1)
    parser.add_argument("--peer", type=Path, action="append", default=[])
    args = parser.parse_args()
    engines = [Path(jadwarna.__path__[0]).parent, *args.peer]
    for engine in engines:
        compileall.compile_dir(engine, quiet=1)
    print(f"{machine()}\nMedians of {RUNS}\nrows\tengine\tfirst\tagain\tlessons")
    with tempfile.TemporaryDirectory() as scratch:
        books = {"as given": args.workbook} | {
            f"{n} x": with_rows_repeated(args.workbook, args.header_rows, n, Path(scratch, f"{n}.xlsx"))
            for n in (1, 10)
        }
        for name, book in books.items():
            runs = [[read(engine, book) for engine in engines] for _ in range(RUNS)]
            for engine, own in zip(engines, zip(*runs, strict=True), strict=True):
                figures = (f"{median(column):.4g}" for column in zip(*own, strict=True))
                print(name, engine, *figures, sep="\t", flush=True)


if __name__ == "__main__":
    main()
