"""Calls for painting availability on a grid of the week."""

from collections.abc import Iterable

from ...model import Problem, Slot
from ...read.layout.grids import status_of
from ...read.notes import CellError
from ...read.tables.availability import closes
from ...read.tables.names import name_key
from ...read.tidy_problem import periods_cell
from ...read.week_slots import Calendar
from ...read.words import table_language
from ...rules import closed_for
from ...write.alignment import row_labels
from ..calls import method
from ..session import Session
from .tables import GROUPS, STATUS_WORDS, Rows, data_of, editable, store, written_names

_PAINTS = ("prefer", "avoid", "unavailable")  # the stronger covers the weaker


def _key(who: str) -> str:
    return name_key("classes", who)


def _painted(rows: Rows, problem: Problem) -> dict[Slot, str]:
    calendar = Calendar(problem.week, dict(problem.settings).get("afternoon_from", ""))
    marked: dict[str, set[Slot]] = {}
    for _, day, periods, text in rows:
        status = status_of(text)
        try:
            slots = calendar.stretches(day, periods, touching=closes(status))
        except CellError:
            continue  # the table below the grid shows what is wrong with it
        marked.setdefault(status, set()).update(slots)
    if "only" in marked or ("available" in marked and "unavailable" not in marked):
        allowed = marked.get("only", set()) | marked.get("available", set())
        marked.setdefault("unavailable", set()).update(set(problem.week.slots) - allowed)
    return {slot: paint for paint in _PAINTS for slot in marked.get(paint, ())}


@method
def grid(session: Session, who: str) -> object:
    """The week's grid with the availability of `who`, or of the first name if `who` is unknown."""
    data = data_of(session)
    problem = data.draft
    if problem is None or data.tables is None or not problem.week.slots:
        return None
    groups = written_names(problem)
    everyone = {written: (kind, name) for kind, names in groups.items() for written, name in names}
    if not everyone:
        return None
    who = who if who in everyone else next(iter(everyone))
    rows = data.tables["availability"]
    paints = _painted([row for row in rows if _key(row[0]) == _key(who)], problem)
    closed = closed_for(problem, *everyone[who])
    marked = {_key(row[0]) for row in rows}
    week = problem.week
    aligned = row_labels(week.days)
    by_label = {(s.day, week.period(s).shown if aligned else week.period(s).label): s for s in week.slots}
    labels = aligned or list(dict.fromkeys(label for _, label in by_label))

    def cell(slot: Slot | None) -> object:
        paint = paints.get(slot, "") if slot else ""
        shared = slot in closed and paint != "unavailable"
        return slot and {"period": slot.period, "paint": paint, "shared": shared}

    return {
        "who": who,
        "groups": [
            {"label": GROUPS[kind], "names": [(*pair, _key(pair[0]) in marked) for pair in names]}
            for kind, names in groups.items()
            if names
        ],
        "labels": labels,
        "days": [
            {"name": day.name, "slots": [cell(by_label.get((d, label))) for label in labels]}
            for d, day in enumerate(week.days)
        ],
    }


@method
def paint(session: Session, who: str, slots: Iterable[tuple[int, int]], paint: str) -> None:
    """Gives these slots one status, or none, and rewrites all the availability rows of `who`."""
    tables = editable(session)
    problem = data_of(session).draft or session.problem
    own = [row for row in tables["availability"] if _key(row[0]) == _key(who)]
    paints = _painted(own, problem) | {Slot(*slot): paint for slot in slots}
    rows = [row for row in tables["availability"] if row not in own]
    for status in reversed(_PAINTS):
        marked = frozenset(slot for slot, each in paints.items() if each == status)
        word = STATUS_WORDS[status].text(table_language(session.lang))
        for day in sorted({slot.day for slot in marked}):
            rows.append(
                [who, problem.week.days[day].name, periods_cell(marked, day, problem.week) or "", word]
            )
    tables["availability"] = rows
    store(session, tables, "availability")
