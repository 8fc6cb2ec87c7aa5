"""The data step, as a new user would go through it."""

import re

from playwright.sync_api import expect

from desk import TABLES
from e2e.driving import wait_for_state
from e2e.teacher import choose_files, downloaded, middle, press
from jadwarna.read import read_files
from read.layouts import CLEAN, SCHOOLS
from read.saving import G1, saved

PASTE = """(cell, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


def upload(page, files):
    choose_files(page, [{"name": name, "mimeType": "", "buffer": data} for name, data in files])


def expect_count(page, name, n):
    expect(page.locator(f"[data-count={name}] strong")).to_have_text(str(n))


def tab(page, name):
    page.locator(".data-head .tabs").get_by_role("button", name=name).click()


def cell(page, column, row):
    return page.get_by_label(f"{column}, row {row}", exact=True)


def saved_problem(page):
    return read_files([downloaded(page, lambda: press(page, "Save as Excel"))]).problem


def test_a_workbook_is_shown_as_it_was_read_and_a_bad_cell_is_mended(app):
    upload(app, saved({"Tugas": SCHOOLS["a matrix under a band"], "Sampul": "SMP CONTOH"}))
    expect_count(app, "periods", 31)
    totals = app.get_by_role("region", name="Periods a week, by teacher")
    expect(totals).to_contain_text("Dra. Guru 028")
    press(app, "nobody named yet")
    expect(totals).to_contain_text("Dra. Guru 026")
    expect(app.get_by_role("row", name=re.compile("^7 totals"))).to_contain_text("Jumlah")
    app.get_by_label("Column F is").select_option("ignore")
    expect_count(app, "classes", 2)

    upload(app, saved(CLEAN.replace("8A|2", "8A|dua"), "ods"))
    app.locator("#screen-data").get_by_role("button", name="row 7, column D").click()
    expect(app.get_by_label("Correct cell D7")).to_be_focused()
    app.keyboard.press("Control+a")
    app.keyboard.type("6\n")
    expect_count(app, "periods", 35)
    expect(app.get_by_text("Ready for a timetable")).to_be_visible()

    app.click(".brand")
    name, data = downloaded(app, lambda: press(app, re.compile("^Get a starter workbook")))
    assert len(read_files([(name, data)]).problem.lessons) == 10
    press(app, re.compile("^Paste cells"))
    app.get_by_role("dialog").get_by_role("textbox").fill(f"Mapel\tGuru\tKelas\tJP\nIPA\t{G1}\t7A-7C\t3")
    press(app, "Read these cells")
    expect_count(app, "periods", 9)


def test_a_file_that_is_not_understood_goes_straight_to_the_guided_step(app):
    upload(app, saved("Apa|Siapa\nMatematika#7A|G1\nAgama#7A|G2\nIPA#8A|G3\nMatematika#8A|G1"))
    expect(app.get_by_role("combobox", name="Which column is the teacher?")).to_have_value("B")
    app.get_by_role("combobox", name="Which column is the periods a week?").select_option(
        label="The same for every row…"
    )
    app.get_by_label("Every row has").last.fill("3")
    app.keyboard.press("Enter")
    app.get_by_label("Split the column").select_option(index=1)
    app.get_by_role("combobox", name="Where", exact=True).select_option("#")
    app.get_by_role("combobox", name="Which column is the class?").select_option("A.2")
    expect(app.get_by_role("region", name="This gives 4 lessons")).to_contain_text(f"Matematika{G1}8A3")
    expect_count(app, "classes", 2)


def test_a_school_is_typed_pasted_and_completed_from_nothing(app):
    press(app, re.compile("^Start from nothing"))
    cell(app, "Subject", 2).focus()
    for text, key in zip(("Mathematics", G1, "7A, 7B", "4"), ("Tab", "Tab", "Tab", "Enter"), strict=True):
        app.keyboard.type(text)
        app.keyboard.press(key)
    expect(cell(app, "Subject", 3)).to_be_focused()
    expect_count(app, "lessons", 2)

    app.keyboard.type("Art")
    app.keyboard.press("ArrowRight")
    app.keyboard.type("Guru 09; gur")
    expect(app.get_by_role("option", name=G1)).to_be_visible()
    app.keyboard.press("ArrowDown")
    app.keyboard.press("Tab")
    expect(cell(app, "Teacher", 3)).to_have_value(f"Guru 09; {G1}")
    app.keyboard.press("Control+d")
    app.keyboard.press("Tab")
    app.keyboard.type("two\n")
    expect(app.locator(".data-faults")).to_contain_text("Row 3: “two” is not a whole number")
    expect(cell(app, "Periods", 3)).to_have_attribute("aria-invalid", "true")

    cell(app, "Subject", 4).evaluate(PASTE, "Kelas\tJP\tMapel\tRuang\n8A\t2\tPE\tField\n8A\t1\tMusic\t\n")
    expect(cell(app, "Room", 4)).to_have_value("Field")
    press(app, "Remove row 5")
    expect(cell(app, "Subject", 5)).to_have_value("")
    app.keyboard.press("Control+z")
    expect(cell(app, "Subject", 5)).to_have_value("Music")
    app.get_by_label("Find rows").fill("art")
    expect(cell(app, "Subject", 2)).to_be_hidden()

    # The cell is still being typed in when the button is pressed.
    cell(app, "Periods", 3).fill("2")
    press(app, "Make timetable")
    wait_for_state(app, "complete")
    app.click("[href='#data']")
    expect_count(app, "periods", 15)


def test_the_week_times_and_rules_are_set_without_a_table(app):
    choose_files(app, {"lessons.csv": TABLES["lessons.csv"]})
    tab(app, "Week")
    app.get_by_label("Periods on Friday").fill("2")
    app.get_by_role("checkbox", name="Saturday").check()
    press(app, "Add a break")
    app.keyboard.type("Prayer")
    press(app, "Use this week")
    expect_count(app, "slots", 26)
    expect(app.get_by_role("region", name="Your week").get_by_text("Prayer")).to_have_count(5)

    tab(app, "Availability")
    app.get_by_role("combobox", name="Who", exact=True).select_option("Guru 02")
    press(app, "All of Tuesday")
    expect(app.get_by_role("button", name="Tuesday period 1: Cannot")).to_be_visible()
    slot = app.get_by_role("button", name=re.compile("^Monday period 1"))
    app.mouse.move(*middle(slot))
    app.mouse.down()
    app.mouse.move(*middle(app.get_by_role("button", name=re.compile("^Monday period 2"))), steps=3)
    app.mouse.up()
    expect(slot).to_have_accessible_name("Monday period 1: Cannot")
    expect(slot).to_be_focused()
    for key in "ArrowRight", "Space":
        app.keyboard.press(key)
    expect(app.get_by_role("button", name="Tuesday period 1: Free")).to_be_focused()

    tab(app, "Rules")
    app.get_by_label("Kind of rule").select_option(label="At most … periods a day")
    app.get_by_role("combobox", name="Who", exact=True).select_option("Guru 01")
    app.get_by_label("Number").fill("2")
    press(app, "Add this rule")
    app.get_by_label("How strongly: Guru 01: at most 2 periods a day").select_option("8")
    expect(app.locator("#undo")).to_have_attribute("title", "Undo: edit Rules")

    rules = [rule for rule in saved_problem(app).rules if rule.scope.label]
    assert [(rule.kind, rule.scope.label, rule.weight) for rule in rules[1:]] == [
        ("max-periods-per-day", "Guru 01", 8)
    ]
    assert (rules[0].scope.label, sorted(rules[0].times)) == (
        "Guru 02",
        [(0, 0), (0, 1), (1, 1), (1, 2), (1, 4)],
    )
