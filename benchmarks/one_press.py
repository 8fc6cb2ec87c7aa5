"""What one press of "Make timetable" gives on the site, and what a search gives on one core (Linux).

    .venv/bin/python benchmarks/one_press.py SCHOOL [--runs N] [--stop-after S] [--seconds S]

With --stop-after, Stop is pressed. With --seconds, the command line runs for that long instead of the site.
"""

import argparse
import tempfile
from functools import partial
from pathlib import Path

from playwright.sync_api import Page, sync_playwright
from processes import machine, on_each_core, solve

from browser import megabytes, moment, visit
from e2e.driving import wait_for_state
from jadwarna import api
from jadwarna.sitebuild import build_site

ENDINGS = ("complete", "partial", "impossible")


def summary(school: Path, timetable: Path) -> str:
    problem = api.load(school)
    read = api.load_timetable(problem, timetable)
    verdict = api.check(problem, read)
    gaps = [v for v in verdict.violations if v.rule and v.kind == "max-gaps-per-day"]
    teachers = sum(v.cost / v.rule.weight for v in gaps if v.rule and v.rule.scope.kind == "teachers")
    singles = sum(meeting.length == 1 for meeting in read.meetings)
    return f"soft cost {verdict.soft_cost:g}, {teachers:g} teacher gaps, {singles} single periods"


def on_the_command_line(school: Path, seconds: float, seed: int) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        solved = solve(school, Path(scratch), "--time-limit", seconds, "--seed", seed, timeout=2 * seconds)
        return f"{solved.seconds:.1f} s, {summary(school, Path(scratch, 'timetable.csv'))}" if solved else "-"


def on_the_site(page: Page, school: Path, stop_after: float | None) -> str:
    moment(page, "ready")
    page.locator("#files").set_input_files(sorted(school.glob("*.*")) if school.is_dir() else school)
    wait_for_state(page, "ready")
    page.locator("#make").click()
    wait_for_state(page, "solving")
    if stop_after:
        page.wait_for_timeout(stop_after * 1000)
        page.evaluate("document.getElementById('stop').click()")
    wait_for_state(page, *ENDINGS)
    state = str(page.locator("body").get_attribute("data-state"))
    seconds = moment(page, state) - moment(page, "click stop" if stop_after else "click make")
    page.wait_for_timeout(2000)  # for the report
    lines = page.locator("#tool-quality li").all_text_contents()
    return (
        f"{state} after {seconds:.2f} s, peak memory {megabytes(page, 'VmHWM'):.0f} MB. {' '.join(lines[:4])}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("school", type=Path)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--stop-after", type=float)
    parser.add_argument("--seconds", type=float)
    args = parser.parse_args()
    print(machine())
    if args.seconds:
        print(
            *on_each_core(partial(on_the_command_line, args.school, args.seconds), range(args.runs), 1),
            sep="\n",
        )
        return
    with tempfile.TemporaryDirectory() as site, sync_playwright() as driver:
        build_site(Path(site))
        for _ in range(args.runs):
            with visit(driver, Path(site, "jadwarna.html").as_uri()) as page:
                print(on_the_site(page, args.school, args.stop_after), flush=True)


if __name__ == "__main__":
    main()
