"""The print screen, used as a teacher would: from a finished timetable to paper and to files."""

import io
import zipfile
from datetime import date

import pytest
from playwright.sync_api import expect
from python_calamine import CalamineWorkbook

from calendar_events import events_in
from e2e.driving import wait_for_state
from jadwarna.write.time_zones import find_zone, zone_lines

LESSONS = "subject,teacher,class,periods\nArt,Guru 01,7A,2\nArt,Guru 01,7B,2\nMusic,Guru 02,7A,1\n"
WEEK = "day,period,start,end\n" + "".join(
    f"{day},{n},0{6 + n}:00,0{6 + n}:45\n" for day in ("Monday", "Tuesday") for n in (1, 2, 3)
)
LOGO = b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle cx="4" cy="4" r="4"/></svg>'
# Headless Chromium has no print window, so each frame reports what it would have printed.
CATCH_PRINTING = """window.print = () => {
  top.printed = [...document.querySelectorAll("h1")].map((title) => title.textContent);
}"""


SAFARI = "Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.4 Safari/605.1.15"


@pytest.fixture
def screen(app):
    return print_screen(app)


def print_screen(app):
    app.add_init_script(CATCH_PRINTING)
    tables = {"lessons.csv": LESSONS, "week.csv": WEEK}
    files = [{"name": name, "mimeType": "text/csv", "buffer": text.encode()} for name, text in tables.items()]
    app.locator("input[type=file]").first.set_input_files(files)
    app.get_by_role("button", name="Make timetable").click()
    wait_for_state(app, "complete")
    app.get_by_role("link", name="Print").click()
    return app


def downloaded(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).last.click()
    return download.value.suggested_filename, download.value.path().read_bytes()


def test_the_preview_follows_the_settings_and_the_same_pages_are_printed(screen):
    preview = screen.frame_locator(".print-paper iframe")
    expect(preview.get_by_role("heading")).to_have_text("All classes")
    expect(screen.get_by_role("button", name="Print 6 sheets")).to_be_visible()
    expect(screen.get_by_text("Safari may not")).to_be_hidden()

    screen.get_by_text("Letterhead", exact=True).click()
    screen.get_by_label("School", exact=True).press_sequentially("SMP <Contoh>")
    expect(preview.locator(".school")).to_have_text("SMP <Contoh>")
    with screen.expect_file_chooser() as chooser:
        screen.get_by_role("button", name="Choose a logo").click()
    chooser.value.set_files({"name": "logo.svg", "mimeType": "image/svg+xml", "buffer": LOGO})
    expect(preview.locator(".logo")).to_be_visible()
    screen.get_by_label("Size").select_option("F4")
    expect(preview.locator(".sheet")).to_have_css("width", "1247.23px")
    expect(preview.locator("td.lesson").first).not_to_have_css("background-color", "rgba(0, 0, 0, 0)")
    screen.get_by_label("Ink").select_option(label="Black and white")
    expect(preview.locator("td.lesson").first).to_have_css("background-color", "rgba(0, 0, 0, 0)")

    for kind in ("Master sheet by class", "A page for each class", "Teaching load"):
        screen.get_by_label(kind).uncheck()
    screen.get_by_text("For all. Choose…").filter(visible=True).click()
    screen.get_by_role("checkbox", name="Guru 02").check()
    screen.get_by_role("button", name="Print 1 sheet").click()
    screen.wait_for_function("() => window.printed")
    assert screen.evaluate("window.printed") == ["Guru 02"]

    screen.get_by_role("button", name="Undo").click()
    expect(screen.get_by_role("button", name="Print 2 sheets")).to_be_visible()


def test_each_export_downloads(screen):
    name, data = downloaded(screen, "Excel workbook")
    assert name.endswith(".xlsx")
    assert (
        len(CalamineWorkbook.from_filelike(io.BytesIO(data)).get_sheet_by_name("timetable").to_python()) == 4
    )
    assert downloaded(screen, "CSV table")[1].decode("utf-8-sig").startswith("id,subject,teachers")
    assert b"<summary>Guru 01" in downloaded(screen, "Page for phones")[1]
    assert downloaded(screen, "Printable pages")[1].count(b'class="sheet ') == 6

    screen.get_by_role("button", name="Calendars").click()
    screen.get_by_label("First day of term").fill("2026-07-13")
    screen.get_by_label("Last day of term").fill("2026-12-19")
    with zipfile.ZipFile(io.BytesIO(downloaded(screen, "Download")[1])) as calendars:
        assert b"UNTIL=202612" in calendars.read("teachers/Guru 02.ics")

    assert b"<Subject>Music</Subject>" in downloaded(screen, "FET file")[1]
    expect(screen.get_by_role("dialog")).to_contain_text("Some things are not in the file")


def test_calendars_are_in_the_browsers_zone_until_another_is_chosen(open_app):
    screen = print_screen(open_app("file", timezone_id="America/St_Johns"))

    def export(zone):
        screen.get_by_role("button", name="Calendars").click()
        screen.get_by_label("First day of term").fill("2026-09-01")
        screen.get_by_label("Last day of term").fill("2027-06-30")
        with zipfile.ZipFile(io.BytesIO(downloaded(screen, "Download")[1])) as calendars:
            text = calendars.read("teachers/Guru 02.ics").decode()
        term = date(2026, 9, 1), date(2027, 6, 30)
        assert "\r\n".join(zone_lines(find_zone(zone, *term), *term)) in text
        (event,) = events_in(text).values()
        assert str(event.start.tzinfo) == zone
        return event

    screen.locator("summary", has_text="Calendars").click()
    zones = screen.locator(".print-form").get_by_label("time zone")
    expect(zones.locator(":checked")).to_have_text("America/St_Johns (this device)")
    first = export("America/St_Johns")
    zones.select_option(label="WITA (Asia/Makassar)")
    second = export("Asia/Makassar")
    assert second["UID"] == first["UID"] and second["SEQUENCE"] > first["SEQUENCE"]


def test_safari_is_told_which_paper_to_choose(open_app):
    screen = print_screen(open_app(user_agent=SAFARI))
    screen.get_by_label("Size").select_option("F4")
    expect(screen.get_by_text("In the print window, choose F4 and Landscape.")).to_be_visible()
    screen.get_by_role("link", name="Timetable").click()
    screen.keyboard.press("Control+p")
    expect(screen.locator("#toast")).to_contain_text("choose F4 and Landscape")
