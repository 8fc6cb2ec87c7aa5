"""The guided step, and the reading that a project keeps."""

import base64
import json

from desk import Desk
from read.layouts import CLEAN, SCHOOL
from read.saving import G1, load, saved


def opened(sheets, form="csv"):
    desk = Desk()
    files = [{"name": name, "data": base64.b64encode(data).decode()} for name, data in saved(sheets, form)]
    desk("project.open_files", files=files)
    return desk


def test_the_best_guess_is_filled_in_and_each_answer_shows_its_lessons():
    desk = opened("Apa|Oleh|Buat\nMatematika|G1|7A\nAgama|G2|7A\nIPA|G3|8A")
    assert desk.view["questions"] == 1
    mapped = desk("data.mapping.mapping", index=None)
    assert [each["columns"] for each in mapped["fields"]] == [["A"], ["B"], ["C"], []]
    assert mapped["lessons"][0] == ["Matematika", G1, "7A", "1"]
    desk("data.mapping.choose", index=0, setting=mapped["fields"][3]["setting"], value="=2")
    assert desk("data.mapping.mapping", index=0)["lessons"][0] == ["Matematika", G1, "7A", "2"]
    assert (desk.view["questions"], desk.view["counts"]["periods"]) == (0, 6)
    desk("project.undo")
    assert desk.view["questions"] == 1


def test_notes_of_one_kind_are_folded_away_after_the_first_few():
    rooms = "room,capacity\n" + "".join(f"R{n},30\nR{n},40\n" for n in range(6))
    desk = opened({"lessons": CLEAN, "rooms": rooms.replace(",", "|")})
    twice = [each for each in desk("data.overview")["guesses"] if "listed twice" in each["notice"]["text"]]
    assert [each["minor"] for each in twice] == [False] * 3 + [True] * 3


def test_a_project_opens_as_it_was_read_even_if_its_files_now_read_differently():
    desk = opened(CLEAN)
    desk.solve()
    project = json.loads(desk.project_file)
    project["files"][0]["text"] = project["files"][0]["text"].replace("8A", "9C")  # as a later reader might
    later = Desk()
    later("project.resume", saved=json.dumps(project))
    assert (load(later.session.reading), later.view["status"]) == (SCHOOL, "complete")
    (question,) = later("data.overview")["questions"]
    keep, afresh = question["answers"]
    later("data.choose", setting=keep["setting"], value=keep["value"])
    assert (load(later.session.reading), later.view["questions"]) == (SCHOOL, 0)
    later("data.choose", setting=afresh["setting"], value=afresh["value"])
    assert "9C" in dict(later("data.overview")["classes"])


def test_a_project_of_the_first_release_keeps_meetings_that_its_files_no_longer_give():
    """That release took the row of column numbers for a lesson."""
    keys = ("lesson", "subject", "teachers", "classes", "length", "day", "period", "room")
    meetings = [
        ("L1", "2", ["3"], ["4"], 5, "Senin", "1", ""),
        ("L2", "IPA", ["G4"], ["7A"], 2, "Rabu", "8", ""),
    ]
    project = {
        "format": "jadwarna",
        "version": 1,
        "files": [{"name": "tugas.csv", "text": "No,Mapel,Guru,Kelas,JP\n1,2,3,4,5\n1,IPA,G4,7A,2\n"}],
        "timetable": [dict(zip(keys, meeting, strict=True)) for meeting in meetings],
    }
    desk = Desk()
    desk("project.resume", saved=json.dumps(project))
    assert desk.places == {"2 4": ("Mon", 1, ""), "IPA 7A": ("Tue", 8, "")}
    assert [day.name for day in desk.session.problem.week.days] == ["Senin", "Rabu"]
    assert any("opened as it was saved" in each.text() for each in desk.session.problem.questions)
