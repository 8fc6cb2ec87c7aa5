"""Proofs by counting that no complete timetable exists. They run before every search.

Each is a necessary condition, so a finding is certain, but a problem with none may still be impossible.
"""

from dataclasses import replace

from ..bits import bits
from ..index.excerpt import excerpt
from ..index.openings import Openings
from ..model import Problem
from ..notice import in_weeks
from .cliques import crowded_cliques
from .days import too_few_days
from .finding import Finding, group_by_kind
from .pairs import contradictions
from .shared import full_rooms, no_teacher, short_of_staff, too_many_at_once
from .single import lessons_alone
from .together import tied_but_shared
from .weeks import full_weeks, over_the_cycle


def prove_impossible(problem: Problem) -> tuple[Finding, ...]:
    """One finding for each kind of fault, with the single faults as its `details`."""
    return group_by_kind(find_faults(problem))


def find_faults(problem: Problem) -> list[Finding]:
    openings = Openings(problem)
    if not problem.week.cycle and all(lesson.periods for lesson in problem.lessons):
        return _in_one_week(openings)
    found = {one.text(): (one, set[int]()) for one in (*lessons_alone(openings), *over_the_cycle(openings))}
    for n in range(len(problem.week.cycle) or 1):
        sure = [each for each in problem.lessons if not each.any_week and n in (each.weeks or (n,))]
        faults = list(short_of_staff(openings, sure))
        taught = openings.index.mask(lesson.id for lesson in sure if lesson.periods)
        for one in faults + _in_one_week(Openings(excerpt(openings.index, taught))):
            found.setdefault(one.text(), (one, set()))[1].add(n)
    cycle = problem.week
    return [
        replace(one, message=said, brief=one.brief if said is one.message else None)
        for one, weeks in found.values()
        for said in [in_weeks(one.message, cycle, weeks if cycle.cycle else ())]
    ]


def _in_one_week(openings: Openings) -> list[Finding]:
    found = list(lessons_alone(openings))
    found += short_of_staff(openings, openings.lessons)
    found += no_teacher(openings)
    for proof in (
        full_weeks,
        too_few_days,
        contradictions,
        tied_but_shared,
        full_rooms,
        too_many_at_once,
        crowded_cliques,
    ):
        # A lesson that is already blamed would bring the same fault back in other words.
        blamed = openings.index.mask(lesson for one in found for lesson in one.lessons)
        found += proof(openings, set(bits(blamed)))
    # A teacher and a class that share their lessons share their faults too.
    distinct: list[Finding] = []
    told: list[int] = []
    for one in found:
        lessons = openings.index.mask(one.lessons)
        if one.brief or all(lessons & ~earlier for earlier in told):
            distinct.append(one)
            told.append(lessons)
    return distinct
