"""Reads FET files, versions 5 to 7, in the official mode. docs/fet.md describes each constraint."""

from dataclasses import replace

from ...model import Origin, Problem
from ...notice import InputError, Notice, refusal
from ...text import plural, say
from .. import limits
from ..notes import HARD_LEFT_OUT, Notes, some
from ..xml import parse_xml
from .constraints import Constraints
from .mode import check_mode
from .node import Fault, Node
from .school import FetSchool
from .unused import report_unused
from .week import read_week

_VIRTUAL_ROOMS = "Virtual rooms"


def read_fet(name: str, data: bytes, notes: Notes) -> Problem:
    root, here = Node(parse_xml(name, data)), Origin(name)
    if root.tag.lower() != "fet":
        raise refusal(say("This is not a FET file."), name)
    unsupported = check_mode(root, notes, here)
    try:
        school = FetSchool(root, read_week(root, notes, here))
        limits.check_problem(school.problem, name)
        constraints = Constraints(school)
        problem = constraints.read(root)
    except Fault as fault:
        raise InputError(Notice(message, origins=(here,)) for message in fault.messages[:100]) from None

    if school.sizes_revised:
        notes.revised(say("An activity's own number of students now decides which rooms can hold it."), here)
    if inactive := school.inactive:
        notes.guess(
            plural(
                "{n} inactive activity is left out, as FET leaves it out: {ids}.",
                "{n} inactive activities are left out, as FET leaves them out: {ids}.",
                n=len(inactive),
                ids=some(inactive),
            ),
            here,
            *inactive,
        )
    unsupported += report_unused(root, notes, here)
    if n := constraints.rooms.virtual_wishes():
        notes.ask_unused(_VIRTUAL_ROOMS, HARD_LEFT_OUT(name=_VIRTUAL_ROOMS, n=n), here, _VIRTUAL_ROOMS)
        unsupported.append(_VIRTUAL_ROOMS)
    return replace(problem, unsupported=tuple(unsupported))
