"""The kinds of rule. Each module is a family; a rule is one entry in its module's `KINDS`."""

from .defaults import default_rules
from .describe import describe
from .kind import RuleKind
from .registry import KINDS, absences, closed_for, closed_slots, encode_rule, has
from .traits import Trait

__all__ = [
    "KINDS",
    "RuleKind",
    "Trait",
    "absences",
    "closed_for",
    "closed_slots",
    "default_rules",
    "describe",
    "encode_rule",
    "has",
]
