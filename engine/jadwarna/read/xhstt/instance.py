"""The first instance of an archive, with every reference followed."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple, TypeVar
from xml.etree.ElementTree import Element

from ...model import MUST, Day, Period, ScopeKind, Slot, Week
from ...notice import refusal
from ...text import say
from .. import limits
from ..xml import parse_xml

T = TypeVar("T")
Times = frozenset[Slot]


class Participant(NamedTuple):
    kind: ScopeKind
    name: str


class SchoolEvent(NamedTuple):
    id: str
    name: str
    duration: int
    time: Slot | None
    resources: tuple[Participant, ...]
    open_roles: tuple[str, ...]  # for which the solver is to choose a resource


@dataclass(eq=False)
class Constraint:
    """What it applies to is listed as often as the file reaches it, since it then counts as often."""

    kind: str
    node: Element
    weight: float
    cost_function: str
    resources: list[Participant]
    events: list[SchoolEvent]
    event_groups: list[list[SchoolEvent]]
    times: Times
    time_groups: list[tuple[Times, Element]] = field(default_factory=list)
    # What became of it.
    approximated: bool = False
    left_out: bool = False

    @property
    def hard(self) -> bool:
        return self.weight == MUST


def text_of(node: Element, path: str) -> str:
    return " ".join((node.findtext(path) or "").split())


class Instance:
    def __init__(self, file: str, data: bytes) -> None:
        self.file = file
        found = parse_xml(file, data).findall("Instances/Instance")
        if not found:
            raise refusal(limits.NOTHING_IN(section="Instances"), file)
        self._node = found[0]
        self.id, *self.others = [each.get("Id", "") for each in found]
        self.title = text_of(self._node, "MetaData/Name")
        self._read_times()
        self._read_resources()
        self._read_events()
        self.constraints = [
            constraint
            for constraint in map(self._constraint, self._node.findall("Constraints/*"))
            if constraint.weight
        ]

    def number(self, node: Element, tag: str, default: int | None = None) -> int:
        text = text_of(node, tag)
        if node.find(tag) is None and default is not None:
            return default
        if not (text.isascii() and text.isdigit() and len(text) < 10):
            what = f"{node.tag} {node.get('Id') or node.get('Reference', '')}"[:80]
            raise refusal(say("{what} needs a whole number as its {tag}.", what=what, tag=tag), self.file)
        return int(text)

    def _word(self, node: Element, tag: str, *allowed: str) -> str:
        if (word := text_of(node, tag)) not in allowed:
            what = f"{node.tag} {node.get('Id', '')}"[:80]
            said = say("{what} needs one of these as its {tag}: {words}.", what=what, tag=tag, words=allowed)
            raise refusal(said, self.file)
        return word

    def _declared(self, path: str, *, needed: bool = False) -> dict[str, Element]:
        nodes = self._node.findall(path)
        section = path.split("/")[-2]
        if needed and not nodes:
            raise refusal(limits.NOTHING_IN(section=section), self.file)
        for name, n in Counter([node.get("Id", "") for node in nodes]).items():
            if n > 1:
                raise refusal(say("{section} has {name} twice.", section=section, name=name[:80]), self.file)
        return {node.get("Id", ""): node for node in nodes}

    def _follow(self, node: Element, table: Mapping[str, T], *paths: str) -> list[T]:
        names = [each.get("Reference", "") for path in paths for each in node.findall(path)]
        for name in names:
            if name not in table:
                raise refusal(say("“{name}” is not listed in the problem.", name=name[:80]), self.file)
        return [table[name] for name in names]

    def _members(self, groups: str, things: Iterable[tuple[T, Element]], *paths: str) -> dict[str, list[T]]:
        members: dict[str, dict[T, None]] = {name: {} for name in self._declared(groups)}
        for thing, node in things:
            for group in self._follow(node, members, *paths):
                group[thing] = None
        return {name: list(group) for name, group in members.items()}

    def _read_times(self) -> None:
        times, groups = self._declared("Times/Time", needed=True), self._declared("Times/TimeGroups/*")
        if len(times) > limits.SLOTS:
            raise refusal(limits.TOO_MANY_SLOTS, self.file)
        days: list[Day] = []
        self.slots: dict[str, Slot] = {}
        for day, names in groupby(times, lambda name: self._follow(times[name], groups, "Day")):
            slots = {name: Slot(len(days), n) for n, name in enumerate(names)}
            self.slots |= slots
            name = text_of(day[0], "Name") if day else ""
            if not name or name in [each.name for each in days]:
                name = f"{name} {len(days) + 1}".strip()
            days.append(Day(name, tuple([Period(str(n + 1)) for n in range(len(slots))])))
        self.week = Week(tuple(days))
        listed = zip(self.slots.values(), times.values(), strict=True)
        members = self._members("Times/TimeGroups/*", listed, "Day", "Week", "TimeGroups/*")
        self._time_groups = {name: frozenset(slots) for name, slots in members.items()}

    def _read_resources(self) -> None:
        types, nodes = self._declared("Resources/ResourceTypes/*"), self._declared("Resources/Resource")
        names = [text_of(node, "Name") for node in nodes.values()]
        if len(set(names) - {""}) < len(names):
            names = list(nodes)
        self.resources: dict[str, Participant] = {}
        for (id_, node), name in zip(nodes.items(), names, strict=True):
            # Types are only conventions. Whatever is not a teacher or a room is kept apart like a class.
            said = " ".join(
                [each.get("Id", "") for each in self._follow(node, types, "ResourceType")]
            ).lower()
            self.resources[id_] = Participant(
                "teachers" if "teacher" in said else "rooms" if "room" in said else "classes", name
            )
        listed = zip(self.resources.values(), nodes.values(), strict=True)
        self._resource_groups = self._members("Resources/ResourceGroups/*", listed, "ResourceGroups/*")

    def _resources_of(self, node: Element, path: str = "Resources/*") -> list[Participant]:
        groups = self._follow(node, self._resource_groups, "ResourceGroups/*")
        return [*self._follow(node, self.resources, path), *(each for group in groups for each in group)]

    def _read_events(self) -> None:
        nodes = self._declared("Events/Event", needed=True)
        if len(nodes) > limits.MEETINGS:
            raise refusal(limits.TOO_MANY_MEETINGS, self.file)
        self.events: dict[str, SchoolEvent] = {}
        for id_, node in nodes.items():
            if (duration := self.number(node, "Duration")) > limits.LESSON_PERIODS:
                raise refusal(limits.MEETING_TOO_LONG, self.file)
            if not duration:
                raise refusal(limits.NOTHING_IN(section=f"Event {id_}"[:80]), self.file)
            self.events[id_] = SchoolEvent(
                id_,
                text_of(node, "Name") or id_,
                duration,
                next(iter(self._follow(node, self.slots, "Time")), None),
                tuple(dict.fromkeys(self._resources_of(node, "Resources/*[@Reference]"))),
                tuple(
                    [
                        text_of(each, "Role")
                        for each in node.findall("Resources/*")
                        if "Reference" not in each.attrib
                    ]
                ),
            )
        listed = zip(self.events.values(), nodes.values(), strict=True)
        self._event_groups = self._members("Events/EventGroups/*", listed, "Course", "EventGroups/*")

    def _constraint(self, node: Element) -> Constraint:
        if (applies := node.find("AppliesTo")) is None:
            raise refusal(
                limits.NOTHING_IN(section=f"AppliesTo ({node.get('Id', node.tag)})"[:80]), self.file
            )
        weight, hard = self.number(node, "Weight"), self._word(node, "Required", "true", "false") == "true"
        event_groups = self._follow(applies, self._event_groups, "EventGroups/*")
        time_groups = self._follow(node, self._time_groups, "TimeGroups/*")
        return Constraint(
            node.tag,
            node,
            MUST if hard and weight else weight,
            self._word(node, "CostFunction", "Linear", "Quadratic", "Step"),
            self._resources_of(applies),
            [
                *self._follow(applies, self.events, "Events/*"),
                *(each for group in event_groups for each in group),
            ],
            event_groups,
            frozenset(self._follow(node, self.slots, "Times/*")).union(*time_groups),
            list(zip(time_groups, node.findall("TimeGroups/*"), strict=True)),
        )
