"""Nothing is lost: reloads, project files, storage that fails, a second tab and a dead worker."""

import json

import pytest
from playwright.sync_api import expect

from e2e.driving import wait_for_state
from e2e.teacher import (
    EXAMPLE_SCHOOL,
    choose_files,
    downloaded,
    drag,
    expect_at,
    meeting,
    open_small_school,
    press,
    wait_until_saved,
)

ROOMY_COMPUTER = """for (const [name, value] of [["hardwareConcurrency", 2], ["deviceMemory", 8]])
  Object.defineProperty(navigator, name, { value });"""
STORAGE_FAULTS = {
    "storage is full": """IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError'); }""",
    "does not let Jadwarna keep": """for (const name of ["indexedDB", "localStorage"])
      Object.defineProperty(window, name, { get() { throw new DOMException('', 'SecurityError'); } });""",
}
STORED = """new Promise((done) => {
  indexedDB.open("jadwarna").onsuccess = ({ target }) => {
    const all = target.result.transaction("projects").objectStore("projects").getAll();
    all.onsuccess = () => done(all.result.length + localStorage.length);
  };
})"""


def banner(page, name):
    return page.locator(f"[data-banner={name}]")


def test_a_reload_or_a_killed_worker_in_mid_solve_keeps_the_best_so_far(open_app):
    page = open_app(wait=False)
    page.add_init_script(ROOMY_COMPUTER)
    page.reload()
    choose_files(page, EXAMPLE_SCHOOL)
    press(page, "Make timetable")
    expect(page.get_by_role("heading", level=1)).to_have_text("The timetable is complete")
    wait_until_saved(page)
    wait_for_state(page, "solving")
    page.reload()
    wait_for_state(page, "complete")

    (engine,) = page.workers
    press(page, "Keep improving")
    expect(page.locator("#progress")).to_contain_text("2 searches at once")
    engine.evaluate("setTimeout(() => { throw new Error('killed'); })")
    expect(banner(page, "restart")).to_contain_text("Your work is back")
    wait_for_state(page, "complete")
    page.locator(".tile").first.click()
    expect(page.locator("#workbench")).to_have_attribute("data-holding", "marked")
    assert len(page.workers) == 1


def test_a_saved_project_opens_in_a_fresh_profile_and_a_newer_one_is_refused(open_app):
    home = open_small_school(open_app())
    drag(home, "Maths for 7A", "Mon period 3")
    expect_at(home, "Maths for 7A", "Mon period 3")
    meeting(home, "Art for 7A").click()
    press(home, "Pin")
    expect(home.locator("#undo")).to_have_attribute("title", "Undo: pinning 1 meeting")
    home.get_by_text("Download", exact=True).click()
    name, data = downloaded(home, home.get_by_role("button", name="Save project file").click)
    assert name == "SMP Contoh.jadwarna"

    school = open_app("file")
    choose_files(school, {name: data.decode()})
    expect_at(school, "Maths for 7A", "Mon period 3")
    expect_at(school, "Art for 7A", "R1")
    expect(school.locator(".tile[title$=pinned]")).to_have_count(1)
    choose_files(school, {name: json.dumps(json.loads(data) | {"version": 3})})
    expect(school.get_by_role("alert")).to_contain_text("saved by a newer Jadwarna")
    expect_at(school, "Maths for 7A", "Mon period 3")


@pytest.mark.parametrize("said", STORAGE_FAULTS)
def test_storage_that_fails_is_said_and_the_work_goes_on(open_app, said):
    page = open_app(wait=False)
    page.add_init_script(STORAGE_FAULTS[said])
    page.reload()
    open_small_school(page)
    expect(banner(page, "storage")).to_contain_text(said)
    expect(page.locator("#saved")).to_have_text("Not saved")
    drag(page, "Maths for 7A", "Mon period 3")
    expect_at(page, "Maths for 7A", "Mon period 3")
    _, data = downloaded(page, banner(page, "storage").get_by_role("button", name="Save project file").click)
    assert json.loads(data)["timetable"][0]["period"] == "3"


def test_two_tabs_never_overwrite_each_other_and_removing_the_data_empties_both(app):
    first = open_small_school(app)
    wait_until_saved(first)
    second = first.context.new_page()
    second.goto(first.url)
    expect(banner(second, "tab")).to_contain_text("also open in another tab")
    drag(second, "Maths for 7A", "Mon period 3")

    first.bring_to_front()
    expect(banner(first, "conflict")).to_be_visible()
    drag(first, "Music for 7A", "Wed period 1")
    expect_at(first, "Music for 7A", "Wed period 1")
    expect(first.locator("#saved")).to_have_text("Not saved")
    press(first, "Use the other tab's version")
    expect_at(first, "Maths for 7A", "Mon period 3")
    expect_at(first, "Music for 7A", "Thu period 1")
    first.get_by_role("link", name="Jadwarna", exact=True).click()
    first.get_by_role("button", name="Reopen").click()
    expect_at(first, "Music for 7A", "Wed period 1")

    assert first.evaluate(STORED) > 0
    press(first, "Remove my data from this browser")
    press(first, "Remove my data")
    for tab in (first, second):
        expect(tab.get_by_text("Your data has been removed")).to_be_visible()
        assert "Guru 01" not in tab.locator("main").text_content()
    assert first.evaluate(STORED) == 0


@pytest.mark.parametrize(
    ("answer", "said"),
    [
        ("Promise.resolve(true)", "Save a file too"),
        ("Promise.resolve(false)", "At risk: save a file"),
        ("new Promise(() => {})", "At risk: save a file"),
    ],
)
def test_work_worth_keeping_is_asked_to_be_kept_and_offered_as_a_file(open_app, answer, said):
    page = open_app(wait=False)
    page.add_init_script(f"window.asked = 0; navigator.storage.persist = () => (window.asked++, {answer});")
    page.reload()
    open_small_school(page)
    offer = page.locator("#save-offer")
    wait_until_saved(page)
    expect(offer).to_be_hidden()
    assert page.evaluate("window.asked") == 0
    bar = page.locator(".bar").bounding_box()["height"]

    drag(page, "Maths for 7A", "Mon period 3")
    expect(offer).to_be_visible()
    expect(offer).to_have_text(said)
    assert offer.evaluate("offer => offer.scrollWidth <= offer.clientWidth")
    assert page.locator(".bar").bounding_box()["height"] == bar
    drag(page, "Music for 7A", "Wed period 1")
    expect_at(page, "Music for 7A", "Wed period 1")
    assert page.evaluate("window.asked") == 1

    wait_until_saved(page)
    page.reload()
    assert downloaded(page, offer.click)[0] == "SMP Contoh.jadwarna"
    expect(offer).to_be_hidden()
    page.reload()
    wait_for_state(page, "complete")
    expect(offer).to_be_hidden()
    assert page.evaluate("window.asked") == 0
    expect(page.get_by_text("Saved here for now")).to_be_visible()
