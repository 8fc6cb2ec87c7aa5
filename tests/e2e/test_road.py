"""From a file to a printed timetable, in both forms of the site."""

import csv
import io
import re

from playwright.sync_api import expect

from desk import TABLES
from e2e.driving import wait_for_state
from e2e.teacher import CATCH_PRINTING, EXAMPLE_SCHOOL, choose_files, downloaded, meeting, press, printed
from jadwarna import api

# Nothing about this rule is known to Jadwarna, which must say so.
FET_WITH_A_STRANGE_RULE = """<?xml version="1.0" encoding="UTF-8"?><fet version="6.0.0">
<Days_List><Day><Name>Mon</Name></Day></Days_List><Hours_List><Hour><Name>1</Name></Hour></Hours_List>
<Subjects_List><Subject><Name>Art</Name></Subject></Subjects_List>
<Teachers_List><Teacher><Name>Guru 01</Name></Teacher></Teachers_List>
<Students_List><Year><Name>7</Name></Year></Students_List>
<Activities_List><Activity><Teacher>Guru 01</Teacher><Subject>Art</Subject><Students>7</Students>
<Duration>1</Duration><Total_Duration>1</Total_Duration><Id>1</Id><Activity_Group_Id>0</Activity_Group_Id>
<Active>true</Active></Activity></Activities_List>
<Time_Constraints_List><ConstraintFullMoon><Weight_Percentage>100</Weight_Percentage><Active>true</Active>
</ConstraintFullMoon></Time_Constraints_List></fet>"""


def test_a_whole_school_is_read_solved_stopped_printed_and_downloaded(each_app, tmp_path):
    page = each_app
    page.add_init_script(CATCH_PRINTING)
    choose_files(page, EXAMPLE_SCHOOL)
    expect(page.locator("#screen-data")).to_contain_text("288")

    press(page, "Make timetable")
    wait_for_state(page, "solving")
    expect(page.get_by_role("heading", level=1)).to_have_text("The timetable is complete")
    press(page, "Stop")
    wait_for_state(page, "complete")
    for whose, first in (("Teachers", "Guru 01"), ("Rooms", "Aula"), ("Classes", "7A")):
        press(page, whose)
        expect(page.locator(".grid-region")).to_have_accessible_name(re.compile(first))

    choose_files(
        page, {"lessons.csv": "subject,teacher,class,periods\nArt,Guru 01,7A,2\nArt,Guru 01,7B,many\n"}
    )
    wait_for_state(page, "error")
    expect(page.locator("#screen-data .callout.bad")).to_contain_text("lessons.csv, row 3, column D")
    page.click("#undo")
    wait_for_state(page, "complete")
    page.locator("[href='#timetable']").first.click()

    page.get_by_text("Download", exact=True).click()
    _, data = downloaded(page, page.get_by_role("button", name="CSV").click)
    rows = list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))
    assert sum(int(row["length"]) for row in rows) == 960
    (tmp_path / "timetable.csv").write_bytes(data)
    problem = api.load(*EXAMPLE_SCHOOL)
    assert api.check(problem, api.load_timetable(problem, tmp_path / "timetable.csv")).complete

    press(page, "Print…")
    pages = printed(page, lambda: press(page, re.compile(r"^Print \d+ sheets")))
    assert "Class 9H" in pages and "Guru 41" in pages


def test_a_small_school_goes_from_an_empty_page_to_print_with_no_file(app):
    app.add_init_script(CATCH_PRINTING)
    press(app, re.compile("^Start from nothing"))
    for row, cells in enumerate((("Maths", "Guru 01", "7A", "4"), ("Art", "Guru 02", "7A", "2")), 2):
        for column, text in zip(("subject", "teacher", "class", "periods"), cells, strict=True):
            app.get_by_role("textbox", name=re.compile(f"^{column}.*row {row}$", re.I)).or_(
                app.get_by_role("combobox", name=re.compile(f"^{column}.*row {row}$", re.I))
            ).fill(text)
            app.keyboard.press("Tab")
    press(app, "Make timetable")
    wait_for_state(app, "complete")
    expect(meeting(app, "Art for 7A")).to_be_visible()
    page = printed(app, lambda: press(app, "Print the page for 7A"))
    assert (page.count("Maths"), page.count("Art")) == (2, 1)


def test_files_can_be_dropped_and_the_language_follows_the_browser_until_it_is_switched(open_app):
    page = open_app(locale="id-ID")
    page.evaluate(
        """(tables) => {
          const dataTransfer = new DataTransfer();
          for (const [name, text] of Object.entries(tables)) dataTransfer.items.add(new File([text], name));
          window.dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
        }""",
        TABLES,
    )
    press(page, "Susun jadwal")
    wait_for_state(page, "complete")
    expect(meeting(page, "Maths untuk 7A")).to_be_visible()
    press(page, "EN")
    expect(meeting(page, "Maths for 7A")).to_be_visible()
    expect(page.locator("#undo")).to_have_attribute("title", "Undo: making the timetable")
    page.reload()
    expect(page.get_by_role("heading", level=1)).to_have_text("The timetable is complete")


def test_a_result_is_never_presented_as_better_than_it_is(app):
    choose_files(app, {"school.fet": FET_WITH_A_STRANGE_RULE})
    press(app, "Make timetable")
    wait_for_state(app, "complete", "partial")
    expect(app.get_by_role("heading", level=1)).to_contain_text("some of your rules were not applied")
    expect(app.locator("#slot-warnings")).to_contain_text("ConstraintFullMoon")

    choose_files(app, {**TABLES, "week.csv": "day,period\nWed,1\nWed,2\nThu,1\nThu,2\n"})
    press(app, "Make timetable")
    wait_for_state(app, "impossible")
    expect(app.get_by_role("heading", level=1)).to_contain_text("No complete timetable is possible")
    expect(app.locator(".tray .tile").first).to_be_visible()
