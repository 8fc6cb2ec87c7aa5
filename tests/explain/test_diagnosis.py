"""One fault at a time is planted in a solvable school."""

import json
from collections import Counter
from typing import NamedTuple

import pytest

from jadwarna.changes import apply_change
from jadwarna.check import check
from jadwarna.explain.diagnosis import Inquiry, diagnose
from jadwarna.explain.solvable import has_timetable
from jadwarna.index.excerpt import excerpt
from jadwarna.index.lessons import LessonIndex
from jadwarna.proofs import prove_impossible
from jadwarna.solve import Search
from planted import finish, planted_school
from schools import school

LONG_ENOUGH = 600  # seconds; a diagnosis ends by itself

HEADERS = {
    "lessons": "subject,teacher,class,periods,split,room,pin,parallel,students",
    "availability": "who,day,periods,status",
    "rules": "rule,for,value,weight",
    "rooms": "room,type,capacity",
    "teachers": "teacher,max_periods",
}
# Four classes with 20 of the week's 30 periods.
SOUND = {
    "lessons": """
        Maths,Guru 01,"7A, 7B",6,2+2+2
        Maths,Guru 02,"7C, 7D",6,2+2+2
        English,Guru 03,"7A, 7B, 7C, 7D",4,2+2
        Science,Guru 04,"7A, 7B, 7C, 7D",5,3+2,Lab
        History,Guru 05,"7A, 7B, 7C, 7D",3,2+1
        Sport,Guru 06,"7A, 7B, 7C, 7D",2,2
    """,
    "rooms": "Lab,lab,32\nStudio 1,studio,30\nStudio 2,studio,30\nHall,hall,100",
}


def planted(**added):
    tables = {
        name: "\n".join(text.strip() for text in (header, SOUND.get(name, ""), added.get(name, "")) if text)
        for name, header in HEADERS.items()
        if name in SOUND or name in added
    }
    return school(days=5, periods=6, **tables)


class Fault(NamedTuple):
    kind: str
    names: set[str]  # the explanation must name all of these
    tables: dict[str, str]


def fault(kind, names, **tables):
    return Fault(kind, set(names.split(", ")), tables)


def only(names, day, periods=""):
    return "".join(f"{name},{day},{periods},only\n" for name in names.split(", "))


COUNTED = {
    "teacher with too many periods": fault(
        "teacher-overloaded", "Guru 04", lessons='Maths,Guru 04,"7A, 7B, 7C, 7D",3,2+1'
    ),
    "teacher away too often": fault(
        "teacher-overloaded", "Guru 03", availability="".join(only("Guru 03", day) for day in ("Mon", "Tue"))
    ),
    "teacher over her maximum": fault("over-maximum", "Guru 05", teachers="Guru 05,10"),
    "class with too many periods": fault("class-overloaded", "7B", lessons="Art,Guru 07,7B,12"),
    "religions not marked as parallel": fault(
        "class-overloaded",
        "7A, Agama Islam, Agama Hindu",
        lessons="Art,Guru 07,7A,6\nAgama Islam,Guru 08,7A,3\nAgama Hindu,Guru 09,7A,3",
    ),
    "room with too many periods": fault("rooms-full", "Lab", lessons='Robots,Guru 07,"8A, 8B",6,,Lab'),
    "room type with too many periods": fault(
        "rooms-full",
        "studio",
        lessons="\n".join(f"Art,Guru 1{n},8{name},22,,studio" for n, name in enumerate("ABC")),
    ),
    "lessons that share too few slots": fault(
        "too-few-slots",
        "7A, Guru 07, Guru 08",
        lessons="Art,Guru 07,7A,2\nMusic,Guru 08,7A,2",
        availability=only("Guru 07, Guru 08", "Mon", "1-3"),
    ),
    "clique that is nobody's week": fault(
        "too-few-slots",
        "8A, 8B, 8C",
        lessons="Art,Guru 07,8A + 8B,11\nMusic,Guru 08,8B + 8C,11\nDance,Guru 09,8A + 8C,11",
    ),
    "blocks that cannot tile the days": fault(
        "cannot-tile", "Guru 07", lessons='Art,Guru 07,"8A, 8B",12,4+4+4'
    ),
    "pin that cuts the only day": fault(
        "cannot-tile",
        "Guru 07",
        lessons="Art,Guru 07,7A,3,3\nMusic,Guru 07,7B,1,,,Tue 3",
        availability=only("Guru 07", "Tue", "1-5"),
    ),
    "meeting longer than a day": fault("no-time", "Art", lessons="Art,Guru 07,8A,7,7"),
    "pins that clash": fault(
        "pins", "Art, Music", lessons="Art,Guru 07,7A,1,,,Mon 1\nMusic,Guru 08,7A,1,,,Mon 1"
    ),
    "pin on a day off": fault(
        "pins", "Art, Guru 07", lessons="Art,Guru 07,7A,1,,,Mon 1", availability="Guru 07,Mon,,unavailable"
    ),
    "teacher and class never there together": fault(
        "no-time",
        "Guru 07, 8A",
        lessons="Art,Guru 07,8A,2",
        availability=only("Guru 07", "Mon") + only("8A", "Tue"),
    ),
    "daily limit below the load": fault("day-limits", "Guru 03", rules="max-periods-per-day,Guru 03,3,must"),
    "least above most": fault(
        "day-limits", "7C", rules="min-periods-per-day,7C,6,must\nmax-periods-per-day,7C,5,must"
    ),
    "more meetings than days": fault(
        "too-few-days", "Art", lessons="Art,Guru 07,8A,6,1+1+1+1+1+1", rules="spread,Art,,must"
    ),
    "rules that contradict each other": fault(
        "contradiction",
        "Art, Music",
        lessons="Art,Guru 07,8A,1\nMusic,Guru 08,8A,1",
        rules="same-day,Art; Music,,must\nmin-days-between,Art; Music,1,must",
    ),
    "parallel lessons with one teacher": fault(
        "contradiction", "Guru 07", lessons="Art,Guru 07,7A,1,,,,arts\nMusic,Guru 07,7A,1,,,,arts"
    ),
    "no room large enough": fault("no-room", "Choir", lessons="Choir,Guru 07,8A,2,,studio,,,45"),
    "no qualified teacher with time": fault(
        "no-teacher",
        "Art, Guru 05, Guru 06",
        lessons="Art,Guru 05 | Guru 06,7A,2",
        teachers="Guru 05,12\nGuru 06,9",
    ),
}

# No count shows these: every teacher, class and room has time enough.
UNCOUNTED = {
    "odd ring of lessons in two slots": fault(
        "knot",
        "Art, Music, Dance, Drama, Choir",
        lessons="Art,Guru 07,7A + 7B,1\nMusic,Guru 08,7B + 7C,1\nDance,Guru 09,7C + 7D,1\n"
        "Drama,Guru 10,7D + 8A,1\nChoir,Guru 11,8A + 7A,1",
        availability=only("Guru 07, Guru 08, Guru 09, Guru 10, Guru 11", "Fri", "1-2"),
    ),
    "three rules that go round in a circle": fault(
        "knot",
        "Art, Music, Dance",
        lessons="Art,Guru 07,7A,1\nMusic,Guru 08,7A,1\nDance,Guru 09,7A,1",
        rules="ordered,Art; Music,,must\nordered,Music; Dance,,must\nordered,Dance; Art,,must",
    ),
    "gap that nothing can fill": fault(
        "knot",
        "Guru 07",
        lessons="Art,Guru 07,7A,1,,,Mon 1\nArt,Guru 07,7B,1,,,Mon 4",
        rules="max-gaps-per-day,Guru 07,0,must",
    ),
    "pin that splits the only stretch": fault(
        "knot",
        "Art, Music",
        lessons="Art,Guru 07,7A,3,3\nMusic,Guru 08,7A,1,,,Tue 3",
        availability=only("Guru 07", "Tue", "1-5"),
    ),
    "chain of forced choices": fault(
        "knot",
        "Guru 07, Guru 08, Guru 09",
        lessons="Art,Guru 07,7A,1\nMusic,Guru 08,7A,1\nMusic,Guru 08,7B,1\nDance,Guru 09,7B,1\n"
        "Drama,Guru 09,7C,1\nChoir,Guru 10,7C,1",
        availability=only("Guru 07", "Wed", "1")
        + only("Guru 08, Guru 09", "Wed", "1-2")
        + only("Guru 10", "Wed", "1"),
    ),
}


def best_partial(problem):
    search = Search(problem)
    search.advance(500, until_complete=True)
    return search.best()


def test_the_school_is_solvable_before_anything_is_planted():
    problem = planted()
    assert check(problem, best_partial(problem)).complete


@pytest.mark.parametrize("name", COUNTED | UNCOUNTED)
def test_the_planted_cause_is_named_and_the_first_suggestion_mends_it(name):
    kind, names, tables = (COUNTED | UNCOUNTED)[name]
    problem = planted(**tables)
    assert bool(prove_impossible(problem)) == (name in COUNTED)

    proved, findings, suggestions = diagnose(problem, best_partial(problem), LONG_ENOUGH)

    assert proved
    assert findings[0].kind == kind
    assert names <= {name for finding in findings for name in finding.names}
    assert findings[0].origins
    if name in UNCOUNTED:
        innocent = {"Maths", "English", "Science", "History", "Sport"}
        assert innocent.isdisjoint(findings[0].names)
    for change in json.loads(json.dumps([change.to_json() for change in suggestions[0].changes])):
        problem = apply_change(problem, change)
    assert check(problem, suggestions[0].timetable).complete
    assert all(said.text("en") != said.text("id") for said in (*findings, *suggestions))


def test_a_suggestion_opens_no_more_than_is_needed():
    problem = planted(lessons="Art,Guru 07,7A,3,3", availability=only("Guru 07", "Fri", "1-2"))
    suggestion = diagnose(problem, best_partial(problem), LONG_ENOUGH).suggestions[0]
    assert suggestion.text() == "Let Guru 07 teach on Fri period 3: everything fits."


def test_two_faults_that_no_count_finds_are_both_mended():
    gap = "Art,Guru 07,7A,1,,,Mon 1\nArt,Guru 07,7B,1,,,Mon 4"
    other_gap = gap.replace("Art,Guru 07", "Dance,Guru 09").replace("Mon", "Tue")
    problem = planted(lessons=f"{gap}\n{other_gap}", rules="max-gaps-per-day,Guru 07; Guru 09,0,must")
    suggestion = diagnose(problem, best_partial(problem), LONG_ENOUGH).suggestions[0]
    assert (len(suggestion.changes), suggestion.complete) == (2, True)


@pytest.mark.parametrize(
    "names",
    [
        ("no room large enough", "clique that is nobody's week"),
        ("odd ring of lessons in two slots", "three rules that go round in a circle"),
    ],
)
def test_a_fault_that_hides_another_does_not_end_the_suggestions(names):
    one, other = ((COUNTED | UNCOUNTED)[name].tables for name in names)
    problem = planted(**one | other | {"lessons": one["lessons"] + "\n" + other["lessons"]})
    assert diagnose(problem, best_partial(problem), LONG_ENOUGH).suggestions[0].complete


def test_a_search_that_was_only_stopped_early_is_not_blamed_on_the_data():
    problem = planted()
    proved, findings, (suggestion,) = diagnose(problem, Search(problem).best(), LONG_ENOUGH)
    assert (proved, findings, suggestion.changes) == (False, (), ())
    assert check(problem, suggestion.timetable).complete


def test_pins_set_by_hand_are_said_to_be_in_the_way():
    free = school("Art,Guru 01,7A,1\nMusic,Guru 02,7A,1", days=1, periods=2)
    art, music = best_partial(free).meetings
    away = f"who,day,periods,status\nGuru 02,Mon,{music.start.period + 1},unavailable"
    problem = school("Art,Guru 01,7A,1\nMusic,Guru 02,7A,1", days=1, periods=2, availability=away)
    inquiry = Inquiry(problem, best_partial(free), keep=[art.id])
    inquiry.advance_for(LONG_ENOUGH)
    assert not inquiry.diagnosis.proved
    assert inquiry.diagnosis.suggestions[0].outcome.text() == "everything fits, if 1 pinned meeting moves"


def test_trying_every_arrangement_never_rules_out_a_school_that_has_a_timetable():
    answers = Counter()
    for seed in range(20):
        index = LessonIndex(planted_school(seed)[0])
        answers[finish(has_timetable(excerpt(index, 0b111 << seed % 5), 200))] += 1
    assert answers[False] == 0 < answers[True]
