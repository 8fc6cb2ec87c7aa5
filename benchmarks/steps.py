"""Steps a second, beside another checkout of this project in the same run.

    .venv/bin/python benchmarks/steps.py PEER SCHOOL... [--seconds S] [--runs N] [--browser]

A SCHOOL may be a .txt file that lists schools, one path a line, which start from --folder.
Each run is a new process or browser. Starting the translated search counts as searching; laying the
school out does not, except in the browser. A search that runs out of work starts again with the next seed.
"""

import argparse
import os
import subprocess
import sys
import tempfile
from itertools import count
from pathlib import Path
from statistics import geometric_mean, median
from time import perf_counter
from typing import Any

from processes import machine

HERE = Path(__file__).resolve()
FIRST_GUESS = 100_000  # steps; in the browser they show how many will fill the time


def on_the_command_line(school: Path, seconds: float, first_seed: int) -> tuple[float, bool]:
    from jadwarna import api
    from jadwarna.solve import Search

    problem, steps, spent = api.load(school), 0, 0.0
    for seed in count(1000 * first_seed):
        search = Search(problem, seed)
        began = perf_counter()
        while (left := seconds - spent - (perf_counter() - began)) > 0 and not search.exhausted:
            search.advance_for(min(0.1, left), of=left)
        steps, spent = steps + search.progress.steps, spent + perf_counter() - began
        if spent >= seconds or not steps:
            break
    return steps / spent, seed == 1000 * first_seed


def in_the_browser(school: Path, seconds: float, seed: int) -> tuple[float, bool]:
    from playwright.sync_api import sync_playwright

    from e2e.bare_page import call, encoded_files, write_bare_page
    from e2e.driving import hosting, launch_chromium
    from jadwarna.sitebuild import build_site

    with (
        tempfile.TemporaryDirectory() as scratch,
        hosting(Path(scratch)) as site,
        sync_playwright() as driver,
    ):
        build_site(site.folder)
        with launch_chromium(driver) as browser:
            page = browser.new_page()
            page.goto(write_bare_page(site))
            files, steps = encoded_files([school]), FIRST_GUESS
            while True:
                run: Any = call(page, "probe.search", files=files, seed=seed, steps=steps)
                if run["seconds"] > seconds / 2 or run["steps"] < steps:
                    return run["steps"] / run["seconds"], run["steps"] == steps
                steps = int(steps * seconds / run["seconds"])


def rate(checkout: Path, school: Path, seed: int, args: argparse.Namespace) -> tuple[float, bool]:
    """Steps a second, and whether one search lasted the time."""
    command = [
        sys.executable,
        *map(str, (HERE, checkout, school)),
        f"--seconds={args.seconds}",
        f"--seed={seed}",
    ]
    paths = os.pathsep.join([str(checkout / "engine"), str(checkout / "tests")])
    output = subprocess.check_output(
        [*command, *["--browser"] * args.browser], env={**os.environ, "PYTHONPATH": paths}
    )
    steps, lasted = output.split()[-2:]
    return float(steps), lasted == b"True"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("peer", type=Path)
    parser.add_argument("schools", nargs="+", type=Path, metavar="SCHOOL")
    parser.add_argument("--folder", type=Path, default=Path())
    parser.add_argument("--seconds", type=float, default=5)
    parser.add_argument("--runs", type=int, default=1)
    parser.add_argument("--browser", action="store_true")
    parser.add_argument("--seed", type=int, help=argparse.SUPPRESS)  # makes this process one run
    args = parser.parse_args()
    if args.seed is not None:
        print(
            *(in_the_browser if args.browser else on_the_command_line)(
                args.schools[0], args.seconds, args.seed
            )
        )
        return
    print(f"{machine()}\nschool\tours\tpeer\tratio\tours lasted")
    ratios, lasting = [], []
    for given in args.schools:
        for name in given.read_text().splitlines() if given.suffix == ".txt" else [str(given)]:
            runs = [
                [rate(checkout, args.folder / name, seed, args) for checkout in (HERE.parents[1], args.peer)]
                for seed in range(args.runs)
            ]
            ours, theirs = [median([steps for steps, _ in each]) for each in zip(*runs, strict=True)]
            ratios.append(ours / theirs)
            lasting += ratios[-1:] * (lasted := runs[0][0][1])
            print(f"{Path(name).name}\t{ours:.0f}\t{theirs:.0f}\t{ratios[-1]:.1f}\t{lasted}", flush=True)
    print(f"geometric mean\t\t\t{geometric_mean(ratios):.1f}")
    if lasting:
        print(f"of the {len(lasting)} that lasted\t\t\t{geometric_mean(lasting):.1f}")


if __name__ == "__main__":
    main()
