"""The whole path by keyboard alone and on a phone, and axe's word on every screen."""

import re

import pytest
from playwright.sync_api import expect

from desk import TABLES
from e2e.driving import wait_for_state
from e2e.teacher import (
    CATCH_PRINTING,
    EXAMPLE_SCHOOL,
    choose_files,
    expect_at,
    meeting,
    middle,
    open_small_school,
    printed,
    slot,
)
from source_tree import ROOT

PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}
LAPTOP = {"viewport": {"width": 1366, "height": 768}}
MOST_TABS = 60
# A print preview is a sandboxed frame, in which no script can run.
SERIOUS = """async () => (await axe.run({ iframes: false, resultTypes: ["violations"] })).violations
  .filter(({ impact }) => impact === "serious" || impact === "critical")
  .flatMap(({ id, nodes }) => nodes.slice(0, 3).map(({ html }) => `${id}: ${html.slice(0, 160)}`))"""
TOO_WIDE = "(width) => document.documentElement.scrollWidth > width"


def tab_to(page, target, key="Tab"):
    target.wait_for()
    for _ in range(MOST_TABS):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press(key)
    pytest.fail(f"{key} never reaches {target}")


def enter(page, target, key="Tab"):
    tab_to(page, target, key)
    page.keyboard.press("Enter")


def keys(page, *names):
    for name in names:
        page.keyboard.press(name)


def test_the_whole_path_works_by_keyboard_alone(app, tmp_path):
    page = app
    page.add_init_script(CATCH_PRINTING)
    for name, text in TABLES.items():
        (tmp_path / name).write_text(text)
    with page.expect_file_chooser() as chooser:
        enter(page, page.get_by_role("button", name="Choose files"))
    chooser.value.set_files(sorted(tmp_path.iterdir()))
    expect(page.locator("#make")).to_be_enabled()
    enter(page, page.get_by_role("button", name="Make timetable"), "Shift+Tab")
    wait_for_state(page, "complete")

    open_small_school(page)
    expect(page.locator("#undo")).to_have_attribute("title", "Undo: opening files")
    expect_at(page, "Music for 7A", "Thu period 1")
    enter(page, meeting(page, "Maths for 7A"))
    keys(page, "ArrowDown", "ArrowDown")
    expect(slot(page, "Mon period 3")).to_be_focused()
    expect(slot(page, "Mon period 3")).to_have_accessible_name("Mon period 3. Free")
    keys(page, "Enter")
    expect_at(page, "Maths for 7A", "Mon period 3")
    expect(meeting(page, "Maths for 7A")).to_be_focused()

    keys(page, "ArrowRight", "Enter", "Escape")
    expect(meeting(page, "Art for 7A")).to_be_focused()
    keys(page, "Enter", "ArrowLeft", "ArrowDown", "ArrowDown", "Enter")
    expect(page.get_by_role("button", name="Swap with Maths for 7A")).to_be_focused()
    keys(page, "Enter")
    expect_at(page, "Art for 7A", "Mon period 3")
    expect(meeting(page, "Art for 7A")).to_be_focused()

    keys(page, "Enter")
    enter(page, page.get_by_role("button", name="Take out"))
    expect(page.locator(".tray .tile")).to_be_focused()
    keys(page, "Control+z")
    expect_at(page, "Art for 7A", "Mon period 3")

    enter(page, page.get_by_role("button", name="Print…"), "Shift+Tab")
    tab_to(page, page.get_by_role("button", name=re.compile(r"^Print \d+ sheets")))
    assert "Class 7A" in printed(page, lambda: keys(page, "Enter"))


def test_the_whole_path_works_by_touch_on_a_phone(open_app):
    page = open_app(**PHONE)
    page.add_init_script(CATCH_PRINTING)
    choose_files(page, TABLES)
    page.get_by_role("button", name="Make timetable").tap()
    wait_for_state(page, "complete")
    open_small_school(page)
    expect(page.locator("#undo")).to_have_attribute("title", "Undo: opening files")
    expect_at(page, "Music for 7A", "Thu period 1")
    meeting(page, "Maths for 7A").tap()
    slot(page, "Mon period 3").tap()
    expect_at(page, "Maths for 7A", "Mon period 3")

    screen = page.context.new_cdp_session(page)

    def touch(kind, *points):
        screen.send(
            "Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y} for x, y in points]}
        )

    meeting(page, "Music for 7A").evaluate("tile => tile.scrollIntoView({ block: 'center' })")
    touch("touchStart", middle(meeting(page, "Music for 7A")))
    expect(page.locator(".ghost")).to_be_visible()
    touch("touchMove", middle(slot(page, "Wed period 2")))
    touch("touchEnd")
    expect_at(page, "Music for 7A", "Wed period 2")

    page.get_by_role("button", name="Print…").tap()
    assert "Class 7A" in printed(page, page.get_by_role("button", name=re.compile(r"^Print \d+ sheets")).tap)


def every_screen(page):
    """Goes everywhere, in any language, and names each place once it is drawn."""
    expect(page.locator("#slot-start .choice").first).to_be_visible()
    yield "first screen"
    page.click("[href='#guide']")
    picture = page.locator("#screen-guide img:visible").first
    picture.scroll_into_view_if_needed()
    expect(picture).not_to_have_js_property("naturalWidth", 0)
    assert picture.get_attribute("lang") == page.locator("html").get_attribute("lang")
    yield "guide"
    choose_files(page, {"lessons.csv": "subject,class,periods\nArt,7A,many\n"})
    wait_for_state(page, "error")
    expect(page.locator(".data-mapping select").first).to_be_visible()
    yield "guided step"
    choose_files(page, {"lessons.pdf": "%PDF-1.7"})
    expect(page.locator("#banners .callout, #banners .banner").first).to_be_visible()
    yield "refusal"
    open_small_school(page)
    yield "timetable"
    for tool in page.locator(".tool:not([open]) > summary").element_handles():
        tool.click()
        expect(page.locator(".tool[open] > .panel > *").first).to_be_visible()
        yield tool.inner_text()
    page.locator(".tile").first.click()
    page.locator("[data-holding=marked]").wait_for()
    yield "meeting in hand"
    page.locator(".mark[data-mark=taken]").first.click()
    expect(page.get_by_role("dialog")).to_be_visible()
    yield "ways to make room"
    page.locator(".offer").last.click()
    expect(page.locator(".tray")).to_be_visible()
    yield "tray"
    page.locator(".board-bar .segmented button").last.click()
    yield "whole school"
    page.click("#print")
    page.locator(".print-paper iframe").wait_for()
    yield "print"
    page.click("[href='#how']:visible")
    expect(page.locator("#screen-how svg:not(.icon), #screen-how canvas").first).to_be_visible()
    yield "how it works"
    page.click("[href='#data']")
    tabs = page.locator("#screen-data .tabs").first.locator("button")
    tabs.first.wait_for()
    for tab in tabs.all():
        tab.click()
        page.wait_for_timeout(300)
        yield tab.inner_text()
    choose_files(page, EXAMPLE_SCHOOL)
    page.click("#make")
    page.locator("#progress[data-complete=true]").wait_for()
    yield "solving"


@pytest.mark.parametrize(
    "device", [{**LAPTOP, "locale": "en-GB"}, {**PHONE, "locale": "id-ID"}], ids=["laptop", "phone"]
)
def test_every_screen_fits_and_has_no_serious_violation(open_app, device):
    page = open_app(**device)
    page.evaluate((ROOT / "node_modules/axe-core/axe.min.js").read_text(encoding="utf-8"))
    found = {}
    for place in every_screen(page):
        found[place] = page.evaluate(SERIOUS) + [f"{place} is too wide"] * page.evaluate(
            TOO_WIDE, device["viewport"]["width"]
        )
    assert len(found) > 20
    assert {fault: place for place, faults in found.items() for fault in faults} == {}
