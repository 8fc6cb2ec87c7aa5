"""One school, and ten copies of it as one problem: time to the first complete timetable, and memory (Linux).

    .venv/bin/python benchmarks/growth.py SCHOOL [--copies N] [--runs N]

Each run is a fresh process. The search's own memory is what the process grew by while it searched.
FET, given the hard rules alone, runs beside it.
"""

import argparse
import tempfile
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from multiprocessing import get_context
from pathlib import Path
from statistics import median
from time import perf_counter

from fet_program import run_fet
from processes import machine

from jadwarna import api
from jadwarna.wasm.hosts import RUNTIME
from jadwarna.write.fet import fet_file


def copy_of(school: api.Problem, n: int) -> api.Problem:
    def own(name: str) -> str:
        return name and f"{name} #{n}"

    def owns(names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(map(own, names))

    return api.Problem(
        school.week,
        tuple(
            replace(
                x,
                id=own(x.id),
                teachers=owns(x.teachers),
                teacher_choices=owns(x.teacher_choices),
                classes=owns(x.classes),
                rooms=owns(x.rooms),
            )
            for x in school.lessons
        ),
        tuple(replace(x, name=own(x.name)) for x in school.teachers),
        tuple(
            replace(x, name=own(x.name), room=own(x.room), part_of=owns(x.part_of)) for x in school.classes
        ),
        tuple(replace(x, name=own(x.name)) for x in school.rooms),
        tuple(
            replace(x, scope=replace(x.scope, names=owns(x.scope.names)), rooms=owns(x.rooms))
            for x in school.rules
        ),
    )


def multiplied(path: Path, copies: int) -> api.Problem:
    school = api.load(path)
    parts = [copy_of(school, n) for n in range(copies)]
    return replace(
        school,
        lessons=tuple(x for part in parts for x in part.lessons),
        teachers=tuple(x for part in parts for x in part.teachers),
        classes=tuple(x for part in parts for x in part.classes),
        rooms=tuple(x for part in parts for x in part.rooms),
        rules=tuple(x for part in parts for x in part.rules),
    )


def megabytes(field: str) -> float:
    lines = Path("/proc/self/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith(field)) / 1024


def measure(path: Path, copies: int, seed: int) -> tuple[float, float, float]:
    problem = multiplied(path, copies)
    RUNTIME.start()  # its fixed cost would flatter the ratios
    before, began = megabytes("VmRSS"), perf_counter()
    if api.solve(problem, first=True, seed=seed).status != "complete":
        raise RuntimeError("not solved")
    return perf_counter() - began, megabytes("VmHWM"), megabytes("VmHWM") - before


def fet_seconds(problem: api.Problem) -> float:
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch, "school.fet")
        file.write_text(
            fet_file(replace(problem, rules=tuple(r for r in problem.rules if r.hard)))[0], "utf-8"
        )
        answer = run_fet(file, 60)
    return answer.seconds if answer else float("inf")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("school", type=Path)
    parser.add_argument("--copies", type=int, default=10)
    parser.add_argument("--runs", type=int, default=7)
    args = parser.parse_args()
    print(f"{machine()}\ncopies\tseconds\tprocess MB\tsearch MB\tFET seconds")
    rows = []
    for copies in (1, args.copies):
        with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as fresh:
            runs = [fresh.submit(measure, args.school, copies, seed).result() for seed in range(args.runs)]
        rows.append([*map(median, zip(*runs, strict=True)), fet_seconds(multiplied(args.school, copies))])
        print(copies, *(f"{figure:.2f}" for figure in rows[-1]), sep="\t", flush=True)
    print("ratio", *(f"{many / one:.1f}" for one, many in zip(*rows, strict=True)), sep="\t")


if __name__ == "__main__":
    main()
