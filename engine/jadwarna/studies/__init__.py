"""The methods of five published studies, by name. Each is imported when it is first started."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

from ..naming import beyond_one_week
from ..text import Message, say

if TYPE_CHECKING:
    from ..model import Problem
    from .study import Study


class Method(NamedTuple):
    title: Message
    module: str
    study: str

    def start(self, problem: Problem, seed: int = 0) -> Study:
        if beyond_one_week(problem):
            from .study import Declined

            return Declined(problem, seed)
        study: type[Study] = getattr(import_module(f".{self.module}", __name__), self.study)
        return study(problem, seed)


METHODS: dict[str, Method] = {
    "unugiri": Method(say("UNUGIRI: a colour is a day"), "unugiri", "Unugiri"),
    "mataram": Method(say("Mataram: largest clique first"), "mataram", "ByClique"),
    "mataram-by-colour": Method(say("Mataram: colour by colour"), "mataram", "ByColour"),
    "untirta": Method(say("UNTIRTA: fewest days"), "untirta", "Untirta"),
    "ukmc": Method(say("UKMC: colour and allocate"), "ukmc", "Ukmc"),
    "depati-parbo": Method(say("Depati Parbo: constraint search"), "depati_parbo", "DepatiParbo"),
}
