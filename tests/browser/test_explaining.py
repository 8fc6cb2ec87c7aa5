import base64

import pytest

from desk import Desk, arranged_desk
from jadwarna.browser import explaining
from schools import week_csv

TOO_FEW_SLOTS = {
    "lessons.csv": "subject,teacher,class,periods,split\nArt,Guru 01,7A,3,3\nMusic,Guru 02,7A,1,\n",
    "week.csv": week_csv(days=2, periods=4),
    "availability.csv": "who,day,periods,status\nGuru 01,Tue,1-2,only\n",
}
CLASHING = (
    "day,period,class,subject,teacher\nMon,1,7A,Art,Guru 01\nMon,1,7B,Art,Guru 01\nMon,2,7A,Music,Guru 02\n"
)


@pytest.fixture(autouse=True)
def little_polish(monkeypatch):
    monkeypatch.setattr(explaining, "MENDING_SECONDS", 0.05)


def studied(desk):
    study = desk("explaining.report")["study"]
    while study["working"]:
        study = desk("explaining.advance", seconds=0.05)
    return study


def files(**texts):
    return [
        {"name": f"{name}.csv", "data": base64.b64encode(text.encode()).decode()}
        for name, text in texts.items()
    ]


def stopped_early(tables):
    desk = Desk(tables)
    desk("solving.start", seed=0)
    desk("solving.advance", seconds=0.02)
    desk("solving.finish")
    return desk


def test_an_applied_suggestion_is_improved_within_its_step_of_undo():
    lessons = "subject,teacher,class,periods,split\n" + "".join(
        f"Subject {t},Guru {t},7{name},3,1+1+1\n" for t in range(1, 7) for name in "ABCD"
    )
    desk = stopped_early(
        {
            "lessons": lessons + "Art,Guru 9,7A,2,1+1\n",
            "availability": "who,day,period,status\n"
            + "".join(f"Guru 9,{day},,unavailable\n" for day in ("Mon", "Tue", "Wed", "Thu", "Fri")),
        }
    )
    suggestion = next(each for each in studied(desk)["suggestions"] if each["complete"])
    assert desk("explaining.apply", index=suggestion["index"]) is True
    before = desk.session.result.verdict.soft_cost
    desk("solving.start", seed=0, aim="finish")
    while not desk("solving.advance", seconds=0.05)["finished"]:
        pass
    desk("solving.finish")
    assert desk.session.result.verdict.soft_cost < before
    desk("project.undo")
    assert (desk.view["status"], desk("explaining.report")["applied"]) == ("impossible", [])


def test_a_suggestion_is_one_step_of_undo_and_can_be_taken_back_later():
    desk = stopped_early(TOO_FEW_SLOTS)
    suggestion = studied(desk)["suggestions"][0]
    assert suggestion["steps"] == ["Let Guru 01 teach on Tue period 3"]

    desk("explaining.apply", index=suggestion["index"])
    assert (desk.view["status"], desk("explaining.report")["applied"]) == ("complete", suggestion["steps"])
    assert "changed since" in desk.refusal("explaining.apply", index=0)
    desk("project.undo")
    assert (desk.view["status"], desk("explaining.report")["applied"]) == ("impossible", [])
    desk("project.redo")
    desk("explaining.take_back", index=0)
    assert desk.view["status"] == "impossible"


def test_a_proof_by_trying_every_arrangement_changes_the_status():
    lessons = "subject,teacher,class,periods,pin\nArt,Guru 01,7A,1,Mon 1\nArt,Guru 01,7B,1,Mon 4\n"
    rules = "rule,for,value,weight\nmax-gaps-per-day,Guru 01,0,must\n"
    desk = stopped_early({"lessons.csv": lessons, "week.csv": week_csv(), "rules.csv": rules})
    assert desk.view["status"] == "partial"
    assert studied(desk)["proved"]
    assert desk.view["status"] == "impossible"


def test_a_timetable_alone_opens_as_a_project_and_is_repaired():
    desk = Desk()
    desk("checking.open_new", files=files(jadwal=CLASHING))
    (clash,) = desk("explaining.report")["broken"]
    assert clash["text"].startswith("Guru 01 has 2 lessons at once on Mon period 1")
    assert len(studied(desk)["repair"]["moves"]) == 1
    desk("explaining.repair")
    assert desk.view["status"] == "complete"


def test_a_wrong_teacher_in_a_checked_file_is_not_lost():
    desk = arranged_desk()
    desk(
        "checking.open_here",
        files=files(jadwal="day,period,length,class,subject,teacher,room\nThu,1,1,7A,Music,Guru 02,R1\n"),
    )
    assert desk("explaining.report")["asWritten"] == [
        "Music for 7A does not have the teachers that it should, in every meeting."
    ]
