"""XHSTT instances, all made up. Costs are held to the format's definitions, written out again here."""

from itertools import product
from random import Random
from xml.etree.ElementTree import fromstring, tostring

import pytest

from jadwarna import api
from jadwarna.cli import main
from jadwarna.notice import InputError
from jadwarna.read import read_files

DAYS, PERIODS = ("Mo", "Tu", "We"), range(4)
TIMES = [f"{day}{n}" for day, n in product(DAYS, PERIODS)]
EVENTS = {"e1": (4, "T1", "C1"), "e2": (3, "T1", "C2"), "e3": (3, "T2", "C1"), "e4": (4, "T2", "C2")}


def refs(tag, *names, inner=""):
    return (
        f"<{tag}s>" + "".join(f'<{tag} Reference="{name}">{inner}</{tag}>' for name in names) + f"</{tag}s>"
    )


def tags(**fields):
    return "".join(f"<{tag}>{value}</{tag}>" for tag, value in fields.items())


def constraint(kind, applies, more="", weight=None, cost="Linear", **fields):
    head = tags(Required=str(not weight).lower(), Weight=weight or 1, CostFunction=cost, AppliesTo=applies)
    return f'<{kind}Constraint Id="c">{head}{more}{tags(**fields)}</{kind}Constraint>'


ALL_EVENTS, T1, EACH_DAY = refs("Event", *EVENTS), refs("Resource", "T1"), refs("TimeGroup", *DAYS)


def cut(longest):
    return constraint(
        "SplitEvents",
        ALL_EVENTS,
        MinimumDuration=1,
        MaximumDuration=longest,
        MinimumAmount=1,
        MaximumAmount=9,
    )


def instance(*constraints, longest=1, in_first_event=""):
    times = "".join(f'<Time Id="{time}"><Day Reference="{time[:2]}"/></Time>' for time in TIMES)
    days = "".join(f'<Day Id="{day}"><Name>{day}</Name></Day>' for day in DAYS)
    resources = "".join(
        f'<Resource Id="{name}"><ResourceType Reference="{kind}"/></Resource>'
        for kind in ("Teacher", "Class")
        for name in (f"{kind[0]}1", f"{kind[0]}2")
    )
    events = "".join(
        f'<Event Id="{name}">{tags(Duration=n)}<Course Reference="{name}s"/>{refs("Resource", *people)}'
        f"{refs('EventGroup', 'fours') * (n == 4)}"
        f"{in_first_event * (name == 'e1')}</Event>"
        for name, (n, *people) in EVENTS.items()
    )
    groups = "".join(f'<Course Id="{name}s"/>' for name in EVENTS) + '<EventGroup Id="fours"/>'
    basics = constraint("AssignTime", ALL_EVENTS) + cut(longest)
    basics += constraint("AvoidClashes", refs("Resource", "T1", "T2", "C1", "C2"))
    body = tags(
        Times=tags(TimeGroups=days) + times,
        Resources=tags(ResourceTypes='<ResourceType Id="Teacher"/><ResourceType Id="Class"/>') + resources,
        Events=tags(EventGroups=groups) + events,
        Constraints=basics + "".join(constraints),
    )
    return tags(
        HighSchoolTimetableArchive=tags(Instances=f'<Instance Id="made-up">{body}</Instance>')
    ).encode()


def read(*constraints, **options):
    return read_files([("school.xml", instance(*constraints, **options))])


def out(n, least, most):
    return max(0, least - n, n - most)


def idle(day):
    return max(day) - min(day) + 1 - len(day) if day else 0


# Each with its deviation, given the periods of T1 and the starts of e1 on each day.
WISHES = {
    "idle": (
        ("LimitIdleTimes", T1, EACH_DAY + tags(Minimum=0, Maximum=1)),
        lambda t, _: out(sum(map(idle, t)), 0, 1),
    ),
    "cluster": (
        ("ClusterBusyTimes", T1, refs("TimeGroup", "Mo", "Tu") + tags(Minimum=0, Maximum=1)),
        lambda t, _: out(sum(map(bool, t[:2])), 0, 1),
    ),
    "busy": (
        ("LimitBusyTimes", T1, EACH_DAY + tags(Minimum=2, Maximum=3)),
        lambda t, _: sum(out(len(day), 2, 3) for day in t if day),
    ),
    "unavailable": (
        ("AvoidUnavailableTimes", T1, refs("Time", "Mo1", "Tu0")),
        lambda t, _: (1 in t[0]) + (0 in t[1]),
    ),
    "prefer": (
        ("PreferTimes", refs("Event", "e1"), refs("TimeGroup", "Mo")),
        lambda _, e: len(e[1]) + len(e[2]),
    ),
    "spread": (
        (
            "SpreadEvents",
            refs("EventGroup", "e1s"),
            refs("TimeGroup", *DAYS, inner=tags(Minimum=2, Maximum=2)),
        ),
        lambda _, e: sum(out(len(day), 2, 2) for day in e),
    ),
}


def periods_by_day(timetable, *events):
    starts = [m.start for m in timetable.meetings if m.lesson.id in events]
    return [{start.period for start in starts if start.day == day} for day in range(len(DAYS))]


@pytest.mark.parametrize(("name", "power"), [*((name, 1) for name in WISHES), ("idle", 2)])
def test_a_wish_costs_what_the_format_defines(name, power):
    arguments, deviation = WISHES[name]
    reading = read(constraint(*arguments, weight=7, cost=("Linear", "Quadratic")[power - 1]))
    assert not reading.guesses
    found = set()
    for seed in range(40):
        timetable = api.solve((read() if seed else reading).problem, steps=500, seed=seed).timetable
        wanted = deviation(periods_by_day(timetable, "e1", "e2"), periods_by_day(timetable, "e1"))
        assert api.check(reading.problem, timetable).soft_cost == 7 * wanted**power
        found.add(wanted)
    assert len(found) > 1


@pytest.mark.parametrize("name", sorted(WISHES.keys() - {"spread"}))
def test_a_required_constraint_is_kept(name):
    arguments, deviation = WISHES[name]
    result = api.solve(read(constraint(*arguments)).problem, steps=5000)
    assert result.status == "complete"
    assert (
        deviation(periods_by_day(result.timetable, "e1", "e2"), periods_by_day(result.timetable, "e1")) == 0
    )


def test_a_time_at_which_she_is_unavailable_is_still_idle():
    away = constraint("AvoidUnavailableTimes", T1, refs("Time", "Mo1", "Tu1", "We1"))
    result = api.solve(
        read(away, constraint("LimitIdleTimes", T1, EACH_DAY, 1, Minimum=0, Maximum=0)).problem, steps=20_000
    )
    assert result.soft_cost == 1  # of her seven periods, only six fit after the closed ones


def test_wished_doubles_become_the_usual_split():
    doubles = constraint(
        "DistributeSplitEvents", refs("Event", "e1"), weight=6, Duration=2, Minimum=2, Maximum=2
    )
    problem = read(
        doubles, constraint("LimitBusyTimes", T1, EACH_DAY, Minimum=0, Maximum=3), longest=2
    ).problem
    assert (problem.lessons[0].split, problem.lessons[0].split_stated) == ((2, 2), False)
    days = constraint(
        "SpreadEvents", refs("EventGroup", "e1s"), refs("TimeGroup", *DAYS, inner=tags(Minimum=1, Maximum=1))
    )
    assert api.solve(read(doubles, days, longest=2).problem, steps=50_000).soft_cost == 6


def test_linked_events_are_held_together():
    timetable = api.solve(
        read(constraint("LinkEvents", refs("EventGroup", "fours"))).problem, first=True
    ).timetable
    assert periods_by_day(timetable, "e1") == periods_by_day(timetable, "e4")


@pytest.mark.parametrize(
    ("unknown", "options"),
    [
        (constraint("OrderEvents", ""), {}),
        (constraint("LimitIdleTimes", T1, EACH_DAY, Minimum=1, Maximum=2), {}),
        (
            constraint("AssignResource", ALL_EVENTS, Role="r"),
            {"in_first_event": tags(Resources=tags(Resource=tags(Role="r")))},
        ),
        (constraint("PreferTimes", ALL_EVENTS, refs("Time", "Mo0"), Duration=2), {"longest": 2}),
    ],
)
def test_what_our_rules_cannot_say_is_named(unknown, options):
    problem = read(unknown, **options).problem
    assert problem.unsupported == (fromstring(unknown).tag,)
    assert problem.unsupported[0] in problem.questions[0].text()


def test_a_very_long_event_may_still_be_cut_anywhere():
    data = instance(longest=9).replace(b"<Duration>4", b"<Duration>61", 1).replace(b"Amount>9", b"Amount>99")
    assert not read_files([("school.xml", data)]).problem.lessons[0].split_stated


def test_a_cost_that_is_only_approximated_is_named():
    (guess,) = read(constraint(*WISHES["busy"][0], weight=1, cost="Quadratic")).guesses
    assert "only approximately" in guess.notice.text()


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (b'Reference="T1"', b'Reference="T9"', "“T9” is not listed"),
        (b"<Duration>4", b"<Duration>four", "Event e1 needs a whole number as its Duration"),
        (b">true<", b">yes<", "needs one of these as its Required"),
        (b'Id="Mo1"', b'Id="Mo0"', "Times has Mo0 twice"),
    ],
)
def test_a_faulty_instance_is_refused(old, new, said):
    with pytest.raises(InputError, match=said):
        read_files([("school.xml", instance().replace(old, new, 1))])


def test_an_instance_with_any_element_missing_is_read_or_refused():
    data, outcomes = instance(*(constraint(*each, weight=2) for each, _ in WISHES.values()), longest=2), set()
    for seed in range(200):
        root, random = fromstring(data), Random(seed)
        parent = random.choice([node for node in root.iter() if len(node)])
        parent.remove(random.choice(parent))
        try:
            outcomes.add(api.solve(read_files([("school.xml", tostring(root))]).problem, steps=50).status)
        except InputError:
            outcomes.add("refused")
    assert {"complete", "refused"} <= outcomes


def test_the_command_writes_a_solution(tmp_path):
    (tmp_path / "school.xml").write_bytes(instance(longest=2))
    assert main(["solve", str(tmp_path / "school.xml"), "--out", str(tmp_path / "out")]) == 0
    solution = fromstring((tmp_path / "out/solution.xml").read_bytes()).find(
        "SolutionGroups/SolutionGroup/Solution"
    )
    busy = [
        (person, TIMES.index(event.find("Time").get("Reference")) + n)
        for event in solution.find("Events")
        for n in range(int(event.findtext("Duration")))
        for person in EVENTS[event.get("Reference")][1:]
    ]
    assert solution.get("Reference") == "made-up"
    assert len(busy) == len(set(busy)) == 2 * sum(n for n, _, _ in EVENTS.values())
