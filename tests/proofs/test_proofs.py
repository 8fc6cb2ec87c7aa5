from itertools import product
from random import Random

import pytest

from jadwarna.bits import bits, union
from jadwarna.check import check
from jadwarna.index.excerpt import excerpt
from jadwarna.index.lessons import LessonIndex
from jadwarna.model import Timetable
from jadwarna.proofs import prove_impossible
from jadwarna.proofs.matching import crowded
from jadwarna.solve.packing import cannot_pack
from planted import planted_school
from schools import school


@pytest.mark.parametrize("first_seed", range(0, 120, 40))
def test_a_school_built_from_a_timetable_is_never_called_impossible(first_seed):
    for seed in range(first_seed, first_seed + 40):
        problem, timetable = planted_school(seed, rules=25)
        assert check(problem, timetable).complete, seed
        assert [finding.text() for finding in prove_impossible(problem)] == [], seed


def test_an_excerpt_is_never_harder_than_the_whole():
    for seed in range(25):
        problem, timetable = planted_school(seed)
        random = Random(seed)
        for _ in range(6):
            size = len(problem.lessons)
            part = excerpt(LessonIndex(problem), random.getrandbits(size) | random.getrandbits(size))
            kept = Timetable(tuple(m for m in timetable.meetings if m.lesson.id in part.lesson_by_id))
            assert check(part, kept).complete, seed


def test_overloaded_teachers_are_one_finding_with_their_loads_and_rows():
    problem = school(
        """
        Maths,Guru 01,"7A, 7B",3
        Art,Guru 02,"7C, 7D",4
        Music,Guru 03,7A,1
        """,
        days=1,
        periods=5,
    )
    (finding,) = prove_impossible(problem)
    assert finding.names == ("Guru 01", "Guru 02")
    assert finding.message.text() == (
        "2 teachers have more periods than slots to teach them in: "
        "Guru 01 (6 periods for 5 slots) and Guru 02 (8 periods for 5 slots)."
    )
    assert [[origin.row for origin in one.origins] for one in finding.details] == [[2], [3]]


RELIGIONS = """
    subject,teacher,class,periods,parallel
    Matematika,Guru 01,7A,3,
    Pendidikan Agama Islam,Guru 02,7A,2,{label}
    Pendidikan Agama Hindu,Guru 03,7A,2,{label}
"""


def test_religions_that_overload_a_class_are_said_to_look_parallel():
    overloaded, parallel = prove_impossible(school(RELIGIONS.format(label=""), days=1, periods=5))
    assert overloaded.message.text() == "7A has 7 periods a week and only 5 slots for them."
    assert parallel.names == ("7A", "Pendidikan Agama Islam", "Pendidikan Agama Hindu")


def test_parallel_lessons_count_once_and_a_likeness_alone_proves_nothing():
    assert prove_impossible(school(RELIGIONS.format(label="agama"), days=1, periods=5)) == ()
    assert prove_impossible(school(RELIGIONS.format(label=""), days=1, periods=7)) == ()


@pytest.mark.parametrize(("split", "kinds"), [("2+2+2", ["cannot-tile"]), ("", [])])
def test_only_a_stated_split_has_to_tile_the_days(split, kinds):
    problem = school(f"subject,teacher,class,periods,split\nMaths,Guru 01,7A,6,{split}", days=2, periods=3)
    assert [finding.kind for finding in prove_impossible(problem)] == kinds


def test_matching_agrees_with_halls_condition():
    random = Random(1)
    for _ in range(400):
        demands = [(random.randint(1, 2), random.getrandbits(7)) for _ in range(random.randint(1, 5))]

        def too_many(chosen, demands=demands):
            return sum(demands[n][0] for n in chosen) > union(demands[n][1] for n in chosen).bit_count()

        short = crowded(demands)
        assert bool(short) == any(too_many(list(bits(mask))) for mask in range(1 << len(demands)))
        assert not short or too_many(short)


def test_packing_agrees_with_trying_every_way():
    random = Random(2)
    for _ in range(300):
        lengths = tuple(sorted((random.randint(1, 4) for _ in range(random.randint(1, 6))), reverse=True))
        days = tuple(random.randint(2, 7) for _ in range(random.randint(1, 3)))
        fits = any(
            all(
                sum(n for n, at in zip(lengths, way, strict=True) if at == d) <= day
                for d, day in enumerate(days)
            )
            for way in product(range(len(days)), repeat=len(lengths))
        )
        assert cannot_pack(lengths, days) != fits
