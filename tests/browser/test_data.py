"""The calls behind the data step."""

import base64

import pytest

from desk import TABLES, Desk, arranged_desk
from jadwarna.model import MUST, Slot
from jadwarna.read import read_files
from jadwarna.rules import KINDS
from jadwarna.write.fet import fet_file
from read.layouts import CLEAN, SCHOOL, SCHOOLS
from read.saving import G1, WEEK, load, saved


def encoded(files):
    return [{"name": name, "data": base64.b64encode(data).decode()} for name, data in files]


def desk_with(sheets, form="ods"):
    desk = Desk()
    desk("project.open_files", files=encoded(saved(sheets, form)))
    return desk


def edit(desk, kind, change):
    rows = desk("data.edit.table", kind=kind)["rows"]
    change(rows)
    desk("data.edit.save", kind=kind, rows=rows)


def test_a_guess_is_switched_and_undone():
    desk = desk_with(SCHOOLS["a matrix"])
    (switch,) = (each["switch"] for each in desk("data.overview")["guesses"] if each["switch"])
    desk("data.choose", setting=switch["setting"], value="nobody")
    assert dict(desk("data.overview")["teachers"])["Dra. Guru 02"] == 6
    desk("project.undo")
    assert dict(desk("data.overview")["teachers"])["Dra. Guru 02"] == 8


def test_a_column_is_named_and_a_cell_is_corrected_on_her_own_sheet():
    desk = desk_with(CLEAN.replace("Mata Pelajaran|Guru|Kelas", "Apa|Oleh|Buat").replace("8A|2", "8A|dua"))
    columns = desk("data.sheets.sheet", index=0, page=0)["columns"]
    for column, meaning in zip(columns, ("subject", "teacher", "class"), strict=False):
        desk("data.choose", setting=column["switch"]["setting"], value=meaning)
    (question,) = desk("data.overview")["questions"]
    origin = question["notice"]["origins"][0]
    assert desk("data.sheets.locate", origin=origin) == {"sheet": 0, "page": 0, "address": "D7"}
    desk("data.sheets.correct", index=0, address="D7", text="2")
    assert load(desk.session.reading) == SCHOOL
    assert desk.view["questions"] == 0


def test_the_first_edit_changes_nothing_but_what_was_edited():
    sheets = {"Tugas": SCHOOLS["a matrix"], "Guru": "Nama|MGMP\nG1|Rabu", "Bel": WEEK.replace(",", "|")}
    desk = desk_with(sheets)
    before = desk.session.problem
    edit(desk, "settings", lambda rows: rows.append(["judul", "SMP Contoh"]))
    after = desk.session.problem
    assert (after.title, after.lessons, after.rules, after.week) == (
        "SMP Contoh",
        before.lessons,
        before.rules,
        before.week,
    )


def test_a_half_typed_row_is_kept_and_its_blanks_are_faults_not_guesses():
    desk = Desk()
    desk("data.edit.start_empty")
    blank = [""] * len(desk("data.edit.table", kind="lessons")["columns"])
    rows = [["Art", "T", "7A", "2", *blank[4:]], blank, ["", "U", *blank[2:]], ["Total", *blank[1:]]]
    desk("data.edit.save", kind="lessons", rows=rows)
    table = desk("data.edit.table", kind="lessons")
    assert table["rows"] == rows
    assert [(fault["row"], fault["column"]) for fault in table["faults"]] == [
        (2, 0),
        (2, 2),
        (2, 3),
        (3, 2),
        (3, 3),
    ]


def test_a_renamed_teacher_keeps_her_lessons_times_and_timetable():
    desk = arranged_desk()
    places = desk.places
    edit(desk, "teachers", lambda rows: rows.append(["Guru 01", "", "", ""]))
    edit(desk, "teachers", lambda rows: rows[0].__setitem__(0, "Guru 01, S.Pd."))
    problem = desk.session.problem
    assert problem.lessons[0].teachers == problem.rules[0].scope.names == ("Guru 01, S.Pd.",)
    assert (len(problem.teachers), desk.places) == (3, places)


def test_pasted_cells_go_by_their_headers_or_else_in_turn():
    desk = Desk(TABLES)
    headed = desk(
        "data.edit.pasted", kind="lessons", text=f"Nama\tJP\tMapel\tNIP\n{G1}\t2\tIPA\t1\n", columns=[0]
    )
    assert (headed["rows"], headed["columns"]) == ([["IPA", G1, "2"]], [0, 1, 3])
    assert "NIP" in headed["remark"]
    bare = desk("data.edit.pasted", kind="rooms", text="lab\t30\tA\t2\tB", columns=[1, 2, 3])
    assert (bare["rows"], bare["columns"]) == ([["lab", "30", "A", "2"]], [1, 2, 3, 4])
    assert "1 column did not fit" in bare["remark"]


def test_the_week_builder_shows_the_plan_that_it_was_given():
    desk = Desk()
    desk("data.edit.start_empty")
    plan = desk("data.week.week")["plan"]
    plan |= {"firstDay": 5, "start": "07:15", "fridayMinutes": 30}
    plan["days"][5] |= {"used": True, "periods": 7}
    plan["breaks"].insert(0, {"after": 0, "minutes": 45, "name": "Assembly", "days": ["Saturday"]})
    desk("data.week.set_week", plan=plan)
    assert desk("data.week.week")["plan"] == plan
    week = desk.session.scratch["data"].draft.week
    assert (week.days[0].name, week.days[0].periods[1].start, len(week.slots)) == ("Saturday", 480, 45)


def test_an_added_week_takes_the_place_of_the_one_in_the_workbook():
    desk = desk_with({"Tugas": CLEAN, "Bel": "Hari|Jam ke\nSenin|1-9\nSabtu|1-9"})
    desk("data.add_files", files=encoded([("baru.csv", WEEK.encode())]))
    assert desk.view["counts"]["slots"] == 20


def test_painting_rewrites_only_her_own_rows():
    desk = Desk(TABLES)
    desk("data.times.paint", who="Guru 02", slots=[[0, 0], [0, 1], [0, 3]], paint="unavailable")
    desk("data.times.paint", who="Guru 01", slots=[[3, 0]], paint="")
    closed = {rule.scope.label: rule.times for rule in desk.session.problem.rules if rule.hard}
    assert closed == {"Guru 01": {(3, 1), (3, 2), (3, 3)}, "Guru 02": {(0, 0), (0, 1), (0, 3)}}
    days = desk("data.times.grid", who="Guru 01")["days"]
    assert [day["slots"][1]["paint"] for day in days] == ["", "", "avoid", "unavailable"]


@pytest.mark.parametrize("lang", ["en", "id"])
def test_every_sentence_can_be_filled_in_and_added(lang):
    # A rule between lessons is refused unless it has two to compare.
    more = {"lessons.csv": "Art,Guru 01,7A,1\n", "settings.csv": "afternoon_from,3\n"}
    desk = Desk({name: text + more.get(name, "") for name, text in TABLES.items()})
    desk("project.set_language", lang=lang)
    choices = desk("data.rules.sentences")["choices"]
    assert sum(kind["family"] in ("Other", "Lainnya") for kind in choices["kinds"]) == 1  # the usual split
    filling = {"value": ["2"], "day": ["Mon", "Wed"], "rooms": ["R1"], "tag": ["Art"], "other_tag": ["Maths"]}
    for form, kind in zip(choices["kinds"], KINDS.values(), strict=True):
        names = [{"times": "day"}.get(name, name) for name in form["parts"][1::2] if name != "who"]
        for scope in form["scopes"][-1:] if lang == "id" else form["scopes"][:1]:
            who = choices["who"][scope]["options"][1][0]
            desk(
                "data.rules.add",
                kind=form["name"],
                blanks={"for": [who]} | {n: filling[n] for n in names},
                weight="7",
            )
            assert (desk.session.problem.rules[-1].kind, desk.session.problem.rules[-1].weight) == (
                kind.name,
                7,
            )
            assert desk("data.rules.sentences")["rules"][-1]["text"].startswith(f"{who}: ")
            desk("project.undo")


def test_a_rule_is_weighed_removed_or_refused():
    desk = Desk(TABLES)
    spread = desk("data.rules.sentences")["rules"][0]
    desk("data.rules.weigh", row=spread["row"], cells=spread["cells"], weight="must")
    assert [rule.weight for rule in desk.session.problem.rules if rule.kind == "spread"] == [MUST]
    blanks = {"for": ["Art"], "within": ["7B"], "day": ["Mon"], "periods": ["2"]}
    desk("data.rules.add", kind="only", blanks=blanks, weight="must")
    assert (desk.session.problem.rules[-1].scope.names, desk.session.problem.rules[-1].times) == (
        ("L5",),
        {Slot(0, 1)},
    )
    desk("data.rules.remove", row=desk("data.rules.sentences")["rules"][-1]["row"])
    assert desk.session.problem.rules[-1].kind == "spread"
    assert "names no time" in desk.refusal(
        "data.rules.add", kind="only", blanks=blanks | {"periods": ["9"]}, weight="1"
    )


def test_a_fet_file_is_made_editable_and_saved_as_a_workbook():
    desk = Desk({"a.fet": fet_file(Desk(TABLES).session.problem)[0]})
    before = desk.session.problem
    assert desk("data.summary")["locked"] == "convert"
    assert desk("data.make_editable") == []
    edit(
        desk,
        "lessons",
        lambda rows: rows.insert(0, ["Dance", "Guru 09", "7A", "1", *[""] * (len(rows[0]) - 4)]),
    )
    after = read_files([("a.xlsx", base64.b64decode(desk("data.workbook")))]).problem
    assert [lesson.id for lesson in after.lessons[1:]] == [lesson.id for lesson in before.lessons]
    assert len(after.rules) == len(before.rules)
