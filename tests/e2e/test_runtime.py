"""The worker and the page's handle on it, without the app."""

import pytest

from e2e import probe
from e2e.bare_page import call, encoded_files, write_bare_page
from jadwarna.assets import asset_path
from jadwarna.sitebuild.runtime import NOT_FOR_THE_BROWSER
from source_tree import engine_modules, imports_of

OUTCOME = """self.outcome = (promise) =>
  promise.then((reply) => reply.value, (error) => `${error.kind}: ${error.message}`)"""


@pytest.fixture(scope="module")
def page(browser, site):
    with browser.new_context() as context:
        context.clock.install()
        context.add_init_script(OUTCOME)
        page = context.new_page()
        page.goto(write_bare_page(site))
        yield page


def test_calls_made_together_get_their_own_answers_even_before_the_start(page):
    values = ["é ع 😀", {"a": [1, None]}, 2.5]
    answers = page.evaluate(
        """(values) => {
          self.engine ??= runtime.startEngine();
          const echo = (value) => outcome(engine.call("probe.echo", { value }));
          return Promise.all([...values.map(echo), echo(new Uint8Array([0, 255]))]);
        }""",
        values,
    )
    assert answers == [*values, "AP8="]


def test_a_python_error_fails_only_its_own_call(page):
    with pytest.raises(Exception, match="ValueError: as asked"):
        call(page, "probe.fail")
    assert call(page, "probe.echo", value=1) == 1


def test_everything_that_the_engine_imports_is_shipped(page):
    shipped = {
        name: path
        for name, path in engine_modules().items()
        if not NOT_FOR_THE_BROWSER & {*name.removeprefix("jadwarna.").split(".")[:1]}
    }
    wanted = {found for name in shipped for found in imports_of(name)}
    # Babel is imported only to compile a checkout's catalogues, and the worker takes wasmtime's place.
    others = sorted(name for name in wanted if not name.startswith(("jadwarna", "babel", "wasmtime")))
    assert {"jinja2", "openpyxl", "xlrd"} <= {name.partition(".")[0] for name in others}
    assert {*call(page, "probe.import_everything", others=others)} >= shipped.keys() - {"jadwarna"}


@pytest.mark.parametrize(
    ("folders", "steps"), [(["school"], 300_000), (["ukmc", "ukmc-scenarios/5x2"], 3000), (["untirta"], 3000)]
)
def test_the_same_seed_and_steps_give_the_same_timetable_as_in_cpython(page, folders, steps):
    task = {"files": encoded_files(asset_path("site") / "examples" / name for name in folders), "seed": 7}
    here = probe.search(None, steps=steps, **task)
    there = call(page, "probe.search", steps=steps, **task)
    assert here["complete"]
    assert there["steps"] == here["steps"]
    for ours, theirs in zip(here["timetable"].splitlines(), there["timetable"].splitlines(), strict=True):
        assert theirs == ours


def test_an_engine_that_hangs_is_given_up_and_leaves_the_others_working(page):
    page.evaluate("""async () => {
      self.deaths = [];
      self.second = runtime.startEngine({ onDeath: (error) => deaths.push(error.kind) });
      await second.ready;
      self.pending = [outcome(second.call("probe.hang")), outcome(second.call("probe.echo", { value: 1 }))];
    }""")
    assert call(page, "probe.echo", value="still here") == "still here"
    # A laptop that wakes from sleep sees the clock jump, and that must not look like silence.
    page.clock.fast_forward("08:00:00")
    assert page.evaluate("second.alive")

    page.clock.run_for("10:00")
    assert page.evaluate("Promise.all(pending)") == ["died: The worker stopped answering."] * 2
    assert page.evaluate("[second.alive, deaths]") == [False, ["died"]]
    assert call(page, "probe.echo", value="idle, not dead") == "idle, not dead"


def test_an_engine_that_runs_out_of_memory_counts_as_dead(page):
    first, second = page.evaluate("""async () => {
      const doomed = runtime.startEngine();
      return [await outcome(doomed.call("probe.exhaust_memory")), await outcome(doomed.call("probe.fail"))];
    }""")
    assert first.startswith("died:") and "MemoryError" in first
    assert second == first


def test_stopping_an_engine_fails_its_calls_and_is_no_death(page):
    assert page.evaluate("""async () => {
      let died = false;
      const brief = runtime.startEngine({ onDeath: () => (died = true) });
      const pending = outcome(brief.call("probe.echo", { value: 1 }));
      brief.terminate();
      return [await pending, died];
    }""") == ["stopped: The engine was stopped.", False]


@pytest.mark.parametrize(
    ("cores", "gigabytes", "engines"), [(1, 8, 1), (2, 8, 2), (8, 2, 1), (4, None, 2), (4, 8, 3), (32, 8, 3)]
)
def test_the_number_of_engines_follows_cores_and_memory(page, cores, gigabytes, engines):
    count = page.evaluate(
        """(device) => {
          for (const [name, value] of Object.entries(device))
            Object.defineProperty(navigator, name, { value, configurable: true });
          return runtime.safeEngineCount();
        }""",
        {"hardwareConcurrency": cores, "deviceMemory": gigabytes},
    )
    assert count == engines
