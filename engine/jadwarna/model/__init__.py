"""Frozen data: the week, the school, its rules and a timetable. Imports nothing else of ours."""

from .calendar import Stretch
from .origin import Origin
from .problem import BETWEEN_ROOMS, Problem
from .rule import MUST, Rule, Scope, ScopeKind
from .school import Lesson, Pin, Room, SchoolClass, Teacher, default_split
from .timetable import Meeting, Timetable, meetings_of
from .week import Day, Period, Slot, Week

__all__ = [
    "BETWEEN_ROOMS",
    "MUST",
    "Day",
    "Lesson",
    "Meeting",
    "Origin",
    "Period",
    "Pin",
    "Problem",
    "Room",
    "Rule",
    "SchoolClass",
    "Scope",
    "ScopeKind",
    "Slot",
    "Stretch",
    "Teacher",
    "Timetable",
    "Week",
    "default_split",
    "meetings_of",
]
