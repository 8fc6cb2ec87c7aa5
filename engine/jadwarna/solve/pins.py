"""Pins in the search. Any meeting of a lesson may satisfy any of the lesson's pins."""

from collections.abc import Sequence
from functools import partial

from ..bits import union
from ..model import MUST, Lesson
from ..rules.encoder import Encoder, Spot
from ..rules.grid import Grid, Span
from ..wasm import Stack, translatable
from .compiled import CompiledProblem
from .units import Piece


def encode_pins(lesson: Lesson, encoder: Encoder) -> None:
    members, grid = encoder.of["lessons"][lesson.id], encoder.grid
    pins = [grid.pinned(pin) for pin in sorted(lesson.pins, key=lambda pin: pin.period is None)]
    unpinned = max(0, len(members) - len(pins))
    if not unpinned:
        for m in members:
            encoder.banned_starts[m] |= grid.every_row & ~union(pins)

    if len(members) > 1:
        encoder.watch(
            members, partial(_too_many_elsewhere, pins=list(map(grid.rows, pins)), unpinned=unpinned), MUST
        )


@translatable
def _too_many_elsewhere(
    spots: Stack[Spot], on_a_pin: Stack[int], *, pins: list[tuple[int, ...]], unpinned: int
) -> int:
    elsewhere = len(spots)
    for _ in spots:
        on_a_pin.append(False)
    for starts in pins:
        for n in range(len(spots)):
            if not on_a_pin[n] and starts[spots[n].span.day] >> spots[n].span.first & 1:
                on_a_pin[n] = True
                elsewhere -= 1
                break
    return max(0, elsewhere - unpinned)


def share_pins(compiled: CompiledProblem) -> dict[str, list[int]]:
    """By lesson id, a meeting that fits each of its pins. A lesson is left out if there is no such way."""
    encoder, grid = compiled.encoder, compiled.grid
    pinned = [lesson for lesson in encoder.problem.lessons if lesson.pins]
    pieces = {lesson.id: [compiled.pieces[m] for m in encoder.of["lessons"][lesson.id]] for lesson in pinned}
    choices = {piece.unit: piece.unit.domain.choices for own in pieces.values() for piece in own}

    def on_pin(piece: Piece, pin: int) -> list[Span]:
        return [span for span in choices[piece.unit] if pin >> piece.at[span.start].start & 1]

    shared = {}
    for lesson in pinned:
        own, pins = pieces[lesson.id], [grid.pinned(pin) for pin in lesson.pins]
        for piece in own if len(own) > 1 or not lesson.split_stated else ():
            choices[piece.unit] = on_pin(piece, _clear_of_pins(piece, pinned, pieces, grid))
        if takers := _match([[n for n, piece in enumerate(own) if on_pin(piece, pin)] for pin in pins]):
            shared[lesson.id] = [own[n].meeting for n in takers]
            for n, pin in zip(takers, pins, strict=True):
                choices[own[n].unit] = on_pin(own[n], pin)  # lessons that move with it must allow for that
    return shared


def _clear_of_pins(piece: Piece, pinned: Sequence[Lesson], pieces: dict[str, list[Piece]], grid: Grid) -> int:
    """The starts from which a meeting would not run into the pin of a lesson that it may not overlap."""
    resources = set(piece.resources)
    taken = union(
        [
            grid.pinned(pin)
            for lesson in pinned
            if all(other is piece or not resources.isdisjoint(other.resources) for other in pieces[lesson.id])
            for pin in lesson.pins
            if pin.period is not None
        ]
    )
    return sum([1 << span.start for span in piece.choices if not span.mask & taken & ~(1 << span.start)])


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
