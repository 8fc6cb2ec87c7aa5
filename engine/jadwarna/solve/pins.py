"""Pins in the search. Any meeting of a lesson may satisfy any of the lesson's pins."""

from collections.abc import Sequence

from ..bits import union
from ..model import MUST, Lesson
from ..rules.encoder import Encoder, Spot
from ..rules.grid import Grid
from .compiled import CompiledProblem
from .units import Unit


def encode_pins(lesson: Lesson, encoder: Encoder) -> None:
    members, grid = encoder.of["lessons"][lesson.id], encoder.grid
    pins = [grid.pinned(pin) for pin in sorted(lesson.pins, key=lambda pin: pin.period is None)]
    unpinned = max(0, len(members) - len(pins))
    if not unpinned:
        for m in members:
            encoder.banned_starts[m] |= grid.every_row & ~union(pins)

    def too_many_elsewhere(spots: list[Spot]) -> int:
        elsewhere = [span.start for span, _, _ in spots]
        for starts in pins:
            for start in elsewhere:
                if starts >> start & 1:
                    elsewhere.remove(start)
                    break
        return max(0, len(elsewhere) - unpinned)

    if len(members) > 1:
        encoder.watch(members, too_many_elsewhere, MUST)


def share_pins(compiled: CompiledProblem) -> dict[str, list[int]]:
    """By lesson id, a meeting that fits each of its pins. A lesson is left out if there is no such way."""
    encoder, grid = compiled.encoder, compiled.grid
    pinned = [lesson for lesson in encoder.problem.lessons if lesson.pins]
    units = {lesson.id: [compiled.unit_of[m] for m in encoder.of["lessons"][lesson.id]] for lesson in pinned}
    starts = {unit: unit.starts for own in units.values() for unit in own}
    shared = {}
    for lesson in pinned:
        members, own = encoder.of["lessons"][lesson.id], units[lesson.id]
        pins = [grid.pinned(pin) for pin in lesson.pins]
        if len(own) > 1 or not lesson.split_stated:
            for unit in own:
                starts[unit] &= _clear_of_pins(unit, pinned, units, grid)
        if takers := _match([[n for n, unit in enumerate(own) if starts[unit] & pin] for pin in pins]):
            shared[lesson.id] = [members[n] for n in takers]
            for n, pin in zip(takers, pins, strict=True):
                starts[own[n]] &= pin  # lessons that start with it must allow for that
    return shared


def _clear_of_pins(unit: Unit, pinned: Sequence[Lesson], units: dict[str, list[Unit]], grid: Grid) -> int:
    """The starts from which a unit would not run into the pin of a lesson that it may not overlap."""
    taken = union(
        [
            grid.pinned(pin)
            for lesson in pinned
            if all(other is unit or unit.neighbours & other.bit for other in units[lesson.id])
            for pin in lesson.pins
            if pin.period is not None
        ]
    )
    return sum([1 << span.start for span in unit.choices if not span.mask & taken & ~(1 << span.start)])


def _match(options: list[list[int]]) -> list[int] | None:
    """A different option from each list, found by augmenting paths. None if that is impossible."""
    holder: dict[int, int] = {}

    def take(n: int, tried: set[int]) -> bool:
        for option in sorted(options[n], key=holder.__contains__):
            if option not in tried:
                tried.add(option)
                if option not in holder or take(holder[option], tried):
                    holder[option] = n
                    return True
        return False

    return (
        sorted(holder, key=holder.__getitem__) if all(take(n, set()) for n in range(len(options))) else None
    )
