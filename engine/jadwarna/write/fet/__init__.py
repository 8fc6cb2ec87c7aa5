"""A problem as a FET 6 file, with its timetable, if it has one, locked in."""

from xml.etree.ElementTree import indent, tostring

from ...model import Problem, Timetable
from ...notice import Notice
from ...rules import describe
from ...text import say
from .constraints import add_constraints
from .one_week import as_one_week
from .school import FetNames


def fet_file(problem: Problem, timetable: Timetable | None = None) -> tuple[str, tuple[Notice, ...]]:
    """The file, and a notice for each thing that FET cannot state."""
    problem, timetable, lost = as_one_week(problem, timetable)
    school = FetNames(problem, timetable)
    root = school.lists()
    left_out = tuple(map(Notice, lost)) + tuple(
        Notice(say("FET cannot state this rule, so it is left out: {rule}.", rule=describe(rule, problem)))
        for rule in add_constraints(root, school)
    )
    comments = root.find("Comments")
    assert comments is not None
    comments.text = "\n".join([*(notice.text() for notice in left_out), *problem.unsupported])
    indent(root, "\t")
    xml = tostring(root, encoding="unicode", short_empty_elements=False)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{xml}\n', left_out
