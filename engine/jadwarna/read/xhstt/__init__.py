"""XHSTT, the archive format of the High School Timetabling Project, read through our own rules."""

from collections import Counter

from ...model import Origin, Problem, Room, SchoolClass, Teacher
from ...text import say
from ..notes import HARD_LEFT_OUT, Notes
from .constraints import rules_of
from .events import lessons_of
from .instance import Instance

_APPROXIMATED = say("These are stated only approximately, so the file's own costs may differ: {names}.")


def read_xhstt(name: str, data: bytes, notes: Notes) -> Problem:
    instance, here = Instance(name, data), Origin(name)
    lessons, split_rules = lessons_of(instance)
    rules = (*split_rules, *rules_of(instance, lessons))
    for other in instance.others:
        said = say("Only the archive's first instance is read. {name} is left out.", name=other)
        notes.ask_unused(other, said, here)
    constraints = instance.constraints
    left_out = [each for each in constraints if each.left_out]
    for kind, n in Counter([each.kind for each in left_out]).items():
        notes.ask_unused(kind, HARD_LEFT_OUT(name=kind, n=n), here, kind)
    if rough := list(dict.fromkeys([each.kind for each in constraints if each.approximated])):
        notes.guess(_APPROXIMATED(names=rough), here, *rough)
    kept_apart = {
        resource
        for each in constraints
        if each.kind == "AvoidClashesConstraint" and each.hard
        for resource in each.resources
    }
    if loose := [each.name for each in instance.resources.values() if each not in kept_apart]:
        said = say(
            "The file lets these be in two meetings at once, which is never done: {names}.", names=loose[:20]
        )
        notes.doubt("AvoidClashesConstraint", said, here)

    def named(kind: str) -> list[str]:
        return [each.name for each in instance.resources.values() if each.kind == kind]

    return Problem(
        instance.week,
        tuple(lessons.values()),
        tuple(map(Teacher, named("teachers"))),
        tuple(map(SchoolClass, named("classes"))),
        tuple(map(Room, named("rooms"))),
        rules,
        instance.title,
        longest_meeting=1,  # so that each lesson's longest is that of its usual split
        unsupported=tuple(dict.fromkeys([each.kind for each in left_out if each.hard])),
    )
