"""The search's loops, translated, against the same source as plain Python."""

import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from random import Random

import pytest
import wasmtime

from jadwarna import api
from jadwarna.check import check
from jadwarna.rules import KINDS
from jadwarna.solve import Search, tuning
from jadwarna.wasm.hosts import RUNTIME
from jadwarna.wasm.subset import TRANSLATABLE
from jadwarna.wasm.translator import translate
from random_schools import random_school
from schools import school

SCHOOL = Path(__file__).parents[2] / "site/examples/school"


@pytest.fixture(autouse=True)
def translated_at_once(monkeypatch):
    monkeypatch.delenv("JADWARNA_PLAIN", raising=False)
    monkeypatch.setattr(tuning, "IMAGE_SECONDS", 0)
    if not RUNTIME.started:
        RUNTIME.start()


def searched(problem, seed, steps, *, plain=False):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("JADWARNA_PLAIN", "1" * plain)
        search = Search(problem, seed, steps=steps)
        search.advance(steps)
        assert search._attempt.machine.translated != plain or search.exhausted or not search.progress.complete
        return search.progress, search.best(), search.hardest()


def school_with_every_rule(seed):
    hard = Random(seed).sample(sorted(KINDS), 3)
    return random_school(seed, soft=KINDS, hard=hard, varied=seed % 2)


@pytest.mark.parametrize("seed", range(16))
def test_plain_and_translated_runs_give_the_same_timetable(seed):
    problem = school_with_every_rule(seed)
    assert searched(problem, seed, 3000) == searched(problem, seed, 3000, plain=True)


def test_they_agree_on_a_full_size_school():
    problem = api.load(SCHOOL)
    translated = searched(problem, 1, 30_000)
    assert translated[0].complete
    assert translated == searched(problem, 1, 30_000, plain=True)


@pytest.mark.parametrize("seed", range(30))
def test_after_a_long_run_the_checker_still_agrees(seed):
    problem = school_with_every_rule(seed + 100)
    progress, timetable, _ = searched(problem, seed, 40_000)
    verdict = check(problem, timetable)
    assert (verdict.broken, verdict.complete) == ([], progress.complete)
    assert not progress.complete or progress.soft_cost == pytest.approx(verdict.soft_cost)


def test_searches_that_take_turns_do_not_disturb_each_other():
    problems = [random_school(seed, soft=KINDS) for seed in (3, 4)]
    searches = [Search(problem, 5, steps=20_000) for problem in problems]
    for _ in range(20):
        for search in searches:
            search.advance(1000)
    assert [search.best() for search in searches] == [searched(each, 5, 20_000)[1] for each in problems]


def test_a_day_too_wide_for_a_word_is_searched_in_plain_python():
    problem = school("Maths,Guru 01,7A,40\nArt,Guru 02,7A,60\nArt,Guru 02,7B,30", days=2, periods=70)
    search = Search(problem)
    search.advance(3000)
    assert check(problem, search.best()).complete
    assert not search._attempt.machine.translated


def test_weights_far_apart_do_not_overflow():
    problem = random_school(3, soft=KINDS)
    rules = [replace(rule, weight=(1e-3, 1.0, 1e9)[n % 3]) for n, rule in enumerate(problem.rules)]
    problem = replace(problem, rules=tuple(rules))
    assert searched(problem, 0, 3000) == searched(problem, 0, 3000, plain=True)


def test_the_module_needs_nothing_that_an_old_browser_lacks():
    config = wasmtime.Config()
    newer = "gc exceptions function_references simd relaxed_simd threads tail_call memory64"
    for feature in [*newer.split(), "multi_memory"]:
        setattr(config, f"wasm_{feature}", False)
    engine = wasmtime.Engine(config)
    assert not wasmtime.Module(engine, translate(TRANSLATABLE).module).imports


SCRIPT = """
import sys
from jadwarna import api
from jadwarna.solve import Search
from jadwarna.wasm import hosts
hosts.COLD_START = hosts.WARM_START
search = Search(api.load(sys.argv[1]))
search.advance(20_000)
print(bool(hosts.RUNTIME.started), search.progress)
"""


def test_the_result_is_the_same_without_wasmtime_and_with_a_damaged_cache(tmp_path):
    def run(prelude=""):
        command = [sys.executable, "-c", prelude + SCRIPT, SCHOOL]
        environment = {**os.environ, "JADWARNA_CACHE": str(tmp_path)}
        return subprocess.check_output(command, env=environment, text=True).partition(" ")[::2]

    started, result = run()
    assert started == "True"
    (module,) = tmp_path.glob("search/*/module")
    module.write_bytes(module.read_bytes()[:1000])
    assert run() == ("True", result)
    assert run("import sys; sys.modules['wasmtime'] = None") == ("False", result)


def test_a_small_school_does_not_load_wasmtime(tmp_path):
    script = (
        "import sys; from jadwarna import api; api.solve(api.load(sys.argv[1]), first=True);"
        "print('wasmtime' in sys.modules)"
    )
    (tmp_path / "lessons.csv").write_text("subject,teacher,class,periods\nMaths,Guru 01,7A,4\n")
    environment = {**os.environ, "JADWARNA_CACHE": str(tmp_path / "cache")}
    assert (
        subprocess.check_output([sys.executable, "-c", script, tmp_path], env=environment).strip() == b"False"
    )
