"""The example vocational school: block weeks, two bell schedules, shared workshops and duties."""

import re

from playwright.sync_api import expect

from e2e.driving import wait_for_state
from e2e.teacher import choose_files, middle, open_small_school, press
from jadwarna import api
from jadwarna.assets import asset_path
from jadwarna.project import Project
from jadwarna.project.file import dump_project
from jadwarna.project.placements import record

FOLDER = asset_path("site") / "examples/vocational"


def solved_project():
    problem = api.load(FOLDER)
    files = tuple((path.name, path.read_bytes()) for path in sorted(FOLDER.glob("*.csv")))
    return dump_project(Project(files, placements=record(problem, api.solve(problem, first=True).timetable)))


def test_a_week_is_chosen_and_a_lesson_is_dragged_under_its_own_bells(app):
    choose_files(app, {"school.jadwarna": solved_project()})
    wait_for_state(app, "complete")
    board = app.locator("#slot-board")
    expect(board.locator(".grid-head").first).to_contain_text("07:00\u201307:40")
    expect(board.locator(".grid-head")).to_have_count(9)
    expect(board.locator('.tile[title^="Matematika"]').first).to_be_visible()
    press(app, "Week B")
    expect(board.locator('.tile[title^="Matematika"]')).to_have_count(0)
    press(app, "Week A")

    tile = board.locator('.tile[title^="Sejarah"]').first
    id_, before = tile.get_attribute("data-meeting"), tile.get_attribute("title")
    tile.scroll_into_view_if_needed()
    x, y = middle(tile, 0.1)
    app.mouse.move(x, y)
    app.mouse.down()
    app.mouse.move(x + 10, y, steps=2)
    expect(board.locator(".mark[data-mark]")).to_have_count(42)
    target = board.locator('.mark[data-mark="swap"]').first
    app.mouse.move(*middle(target), steps=3)
    app.mouse.up()
    press(app, re.compile("^Swap with"))
    expect(board.locator(f'.tile[data-meeting="{id_}"]').first).not_to_have_attribute("title", before)
    wait_for_state(app, "complete")

    press(app, "Teachers")
    board.locator("select").select_option("Guru 13")
    expect(board.locator(".by-clock .tile").first).to_be_visible()
    press(app, "Print\N{HORIZONTAL ELLIPSIS}")
    expect(app.get_by_label("Duty roster")).to_be_checked()


def test_a_school_without_them_sees_no_weeks_and_no_duties_until_it_asks(app):
    open_small_school(app)
    expect(app.get_by_role("button", name="All weeks")).to_have_count(0)
    app.get_by_role("link", name=re.compile("Data")).or_(
        app.get_by_role("button", name=re.compile("^1? ?Data"))
    ).first.click()
    expect(app.get_by_role("button", name="Rules", exact=True)).to_be_visible()
    expect(app.get_by_role("button", name="Duties", exact=True)).to_have_count(0)
    press(app, "More\N{HORIZONTAL ELLIPSIS}")
    expect(app.get_by_text("turns are shared evenly")).to_be_visible()
