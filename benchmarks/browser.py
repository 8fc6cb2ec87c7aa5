"""The site in Chromium, beside stock Pyodide and CPython in the same run.

    .venv/bin/python benchmarks/browser.py INPUT... [--runs N] [--steps N]

INPUT is a school that can be completed, but not with every wish met.
Every visit has a browser of its own, with nothing cached.
Each figure is the median of the runs, with their range. Memory is read from /proc, so only on Linux.
"""

import argparse
import json
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from playwright.sync_api import Page, Playwright, sync_playwright

from jadwarna.sitebuild import build_site
from jadwarna.sitebuild.tools import node_modules

sys.path.append(str(Path(__file__).resolve().parents[1] / "tests"))

from e2e import probe
from e2e.bare_page import call, encoded_files, write_bare_page
from e2e.driving import PATIENCE, Site, hosting, launch_chromium, wait_for_state

STOCK_PAGE = """<!doctype html><body data-state="loading"><script>
new Worker("worker.js", { type: "module" }).onmessage = () => (document.body.dataset.state = "ready");
</script>"""
STOCK_WORKER = 'import { loadPyodide } from "./pyodide.mjs"; await loadPyodide(); postMessage("ready");'
STOPWATCH = Path(__file__).with_name("stopwatch.js")
LARGE_DEVICE = """for (const [name, value] of [["hardwareConcurrency", 16], ["deviceMemory", 8]])
  Object.defineProperty(navigator, name, { value })"""
SECONDS_OF_SOLVING = 12

Figures = Iterator[tuple[str, float]]


@contextmanager
def visit(playwright: Playwright, url: str, device: str = "") -> Iterator[Page]:
    with launch_chromium(playwright) as browser:
        page = browser.new_page(locale="en-GB")
        page.set_default_timeout(PATIENCE)
        page.add_init_script(path=STOPWATCH)
        page.add_init_script(device)
        page.wait_for_timeout(500)  # the browser's own start is not the page's
        page.goto(url)
        yield page


def moment(page: Page, name: str) -> float:
    """Waits for one of the moments of stopwatch.js, and gives it in seconds since navigation."""
    return float(page.evaluate("(name) => stopwatch.moment(name)", name)) / 1000


def longest_freeze(page: Page, since: float, until: float) -> float:
    return float(page.evaluate("(span) => stopwatch.longestTask(...span)", [since * 1000, until * 1000]))


def megabytes(page: Page, field: str) -> float:
    """A field of /proc/PID/status for the largest renderer, which holds the tab and its workers."""
    assert page.context.browser
    processes = page.context.browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")
    renderers = [process["id"] for process in processes["processInfo"] if process["type"] == "renderer"]
    statuses = [Path(f"/proc/{pid}/status").read_text() for pid in renderers]
    return max(int(status.partition(f"{field}:")[2].split()[0]) for status in statuses) * 1024 / 1e6


def make_timetable(page: Page, files: list[Path]) -> Figures:
    moment(page, "ready")
    page.locator("input[type=file]").first.set_input_files(files)
    wait_for_state(page, "ready")
    page.wait_for_timeout(1000)  # a look at what was read
    page.locator("#make").click()
    pressed = moment(page, "click make")
    yield "press to first complete timetable (s)", moment(page, "first complete") - pressed
    page.wait_for_timeout(SECONDS_OF_SOLVING * 1000)
    if page.evaluate("document.body.dataset.state === 'solving' && !document.getElementById('stop').click()"):
        yield "Stop to result (s)", moment(page, "complete") - moment(page, "click stop")
    yield "longest freeze while solving (ms)", longest_freeze(page, pressed, moment(page, "complete"))
    if sys.platform == "linux":
        yield "tab's peak memory (MB)", megabytes(page, "VmHWM")
        yield "of that memory, Chromium's own shared code (MB)", megabytes(page, "RssFile")


def our_site(playwright: Playwright, url: str, files: list[Path]) -> Figures:
    with visit(playwright, url) as page:
        ready = moment(page, "ready")
        yield "first paint (s)", moment(page, "first-contentful-paint")
        yield "engine ready (s)", ready
        yield "longest freeze while loading (ms)", longest_freeze(page, 0, ready)
        yield from make_timetable(page, files)


def most_workers(playwright: Playwright, url: str, files: list[Path]) -> Figures:
    with visit(playwright, url, LARGE_DEVICE) as page:
        yield from (figure for figure in make_timetable(page, files) if "memory" in figure[0])
        yield "workers", page.evaluate("stopwatch.mostWorkers()")


def stock_pyodide(playwright: Playwright, site: Site) -> Figures:
    folder = site.folder / "stock"
    shutil.copytree(node_modules() / "pyodide", folder, dirs_exist_ok=True)
    (folder / "index.html").write_text(STOCK_PAGE)
    (folder / "worker.js").write_text(STOCK_WORKER)
    with visit(playwright, f"{site.url}stock/") as page:
        yield "booted (s)", moment(page, "ready")


def command_line(files: list[Path], out: Path) -> Figures:
    command = [sys.executable, "-m", "jadwarna", "solve", "--first", "--workers=1", f"--out={out}"]
    began = time.perf_counter()
    subprocess.run([*command, *files], check=True, capture_output=True)
    yield "whole process, pages written (s)", time.perf_counter() - began
    yield (
        "first complete timetable (s)",
        json.loads((out / "report.json").read_bytes())["seconds_to_complete"],
    )


def same_steps(playwright: Playwright, site: Site, files: list[Path], seed: int, steps: int) -> Figures:
    task: dict[str, Any] = {"files": encoded_files(files), "seed": seed, "steps": steps}
    native: Any = probe.search(None, **task)
    with visit(playwright, write_bare_page(site)) as page:
        browser: Any = call(page, "probe.search", **task)
    if (browser["steps"], browser["timetable"]) != (native["steps"], native["timetable"]):
        sys.exit(f"With seed {seed}, the browser and CPython made different timetables.")
    yield "steps taken, to the same timetable", native["steps"]
    yield "CPython (s)", native["seconds"]
    yield "browser (s)", browser["seconds"]
    yield "browser / CPython", browser["seconds"] / native["seconds"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("inputs", nargs="+", type=Path, metavar="INPUT")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--steps", type=int, default=10_000_000)
    args = parser.parse_args()
    files = [file for path in args.inputs for file in (sorted(path.glob("*.*")) if path.is_dir() else [path])]
    figures: defaultdict[str, list[float]] = defaultdict(list)
    with (
        tempfile.TemporaryDirectory() as scratch,
        hosting(Path(scratch)) as site,
        sync_playwright() as driver,
    ):
        build_site(site.folder)
        with launch_chromium(driver) as browser:
            print(f"Chromium {browser.version}, CPython {platform.python_version()}, {args.runs} runs")
        figures["Single file: size (MB)"] = [(site.folder / "jadwarna.html").stat().st_size / 1e6]
        for seed in range(args.runs):
            for subject, measured in {
                "Single file": our_site(driver, site.file_url, files),
                "Hosted": our_site(driver, site.url, files),
                "Stock Pyodide": stock_pyodide(driver, site),
                "Single file, 16 cores feigned": most_workers(driver, site.file_url, files),
                "Command line": command_line(files, Path(scratch, "out")),
                "Same steps": same_steps(driver, site, files, seed, args.steps),
            }.items():
                for name, value in measured:
                    figures[f"{subject}: {name}"].append(value)
    print("\n| Measure | Median | Range |\n| --- | ---: | ---: |")
    for name, values in figures.items():
        low, middle, high = (f"{round(pick(values), 2):g}" for pick in (min, statistics.median, max))
        print(f"| {name} | {middle} | {low} to {high} |")


if __name__ == "__main__":
    main()
