"""High schools in the XHSTT format, one core each, scored by a program that is not ours (Linux).

    .venv/bin/python benchmarks/xhstt.py FOLDER JUDGE [--seconds S] [--jobs N]

`JUDGE INSTANCE SOLUTION` must print the solution's infeasibility and its cost.
"""

import argparse
import subprocess
import tempfile
from functools import partial
from math import inf
from pathlib import Path

from processes import machine, on_each_core, solve


def costs(judge: Path, seconds: float, instance: Path) -> tuple[float, float]:
    """The cost by the judge, which is infinite unless it finds the solution feasible, and by our checker."""
    with tempfile.TemporaryDirectory() as scratch:
        if not (solved := solve(instance, Path(scratch), "--time-limit", seconds - 1, timeout=seconds + 1)):
            return inf, inf
        infeasibility, cost = subprocess.check_output(
            [judge, instance, Path(scratch, "solution.xml")]
        ).split()
    return inf if int(infeasibility) else int(cost), solved.report["soft_cost"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("judge", type=Path)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--jobs", type=int, default=1)
    args = parser.parse_args()
    instances, total = sorted(args.folder.glob("*.xml")), 0.0
    print(f"{machine()}\ninstance\tby the judge\tby our checker")
    results = on_each_core(partial(costs, args.judge, args.seconds), instances, args.jobs)
    for instance, (judged, checked) in zip(instances, results, strict=True):
        total += judged
        print(f"{instance.stem}\t{judged:g}\t{checked:g}", flush=True)
    print(f"sum\t{total:g}")


if __name__ == "__main__":
    main()
