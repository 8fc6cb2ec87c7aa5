"""The soft conflicts that no timetable of a FET file can avoid.

    .venv/bin/python benchmarks/fet_floor.py FOLDER LIST

Each wish for days between activities is taken alone, with every activity on any day that its own hard
constraints leave it. The sum of their least costs is a lower bound, and the true least may be higher.
"""

import argparse
from itertools import combinations
from pathlib import Path

from jadwarna import api
from jadwarna.index.openings import Openings


def least_days_short(open_days: list[set[int]], apart: int) -> int:
    weeks: set[tuple[int, ...]] = {()}
    for days in open_days:
        weeks = {tuple(sorted((*week, day))) for week in weeks for day in days}
    return min(sum(max(0, apart - (b - a)) for a, b in combinations(week, 2)) for week in weeks)


def floor(problem: api.Problem) -> float:
    openings, total = Openings(problem), 0.0
    for rule in problem.rules:
        if rule.kind == "min-days-between" and not rule.hard:
            open_days = [
                {day for day, row in enumerate(openings.grid.rows(starts)) if row}
                for name in dict.fromkeys(rule.scope.names)
                for length in problem.lesson_by_id[name].split
                for starts in [openings.starts(openings.index.position[name], length)]
            ]
            total += rule.weight * least_days_short(open_days, rule.value)
    return total


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("list", type=Path, help="files, one a line, relative to the folder")
    args = parser.parse_args()
    floors = {name: floor(api.load(args.folder / name)) for name in args.list.read_text().splitlines()}
    for name, least in {**floors, "sum": sum(floors.values())}.items():
        print(f"{name}\t{least:g}")


if __name__ == "__main__":
    main()
