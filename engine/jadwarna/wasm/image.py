"""Lays Python objects out as the memory of a translated program."""

from array import array
from collections import deque
from collections.abc import Callable, Sequence
from functools import partial
from operator import attrgetter
from typing import Any

from .program import HEAP_END, WORD, Program, Untranslatable, family_of, name_of

_STACK_HEADER = 3


def image_of(roots: Sequence[object], program: Program) -> tuple[memoryview, dict[int, int]]:
    """The memory that holds these records and all that they lead to, and each object's address by its id."""
    addresses = {id(None): 0}
    waiting: deque[tuple[Any, str]] = deque()
    end = HEAP_END + WORD
    known = addresses.get
    # For each class of record: a getter of its fields' values, their number, and those that are references.
    layouts: dict[type, tuple[Callable[[Any], Any], int, list[tuple[int, str]]]] = {}

    def words_in(thing: Any, shape: str) -> int:
        if shape == "record":
            return (layouts.get(type(thing)) or layouts.setdefault(type(thing), _layout(thing, program)))[1]
        if shape == "function":
            return 1 + len(_closure(thing, program)[1])
        return len(thing) + (1 if shape[0] == "l" else _STACK_HEADER)

    def address(thing: object, shape: str) -> int:
        nonlocal end
        found = addresses.get(id(thing))
        if found is None:
            found = addresses[id(thing)] = end
            end += WORD * words_in(thing, shape)
            waiting.append((thing, shape))
        return found

    for root in roots:
        address(root, "record")
    words = array("q", [0, 0])
    try:
        while waiting:  # objects are written in order of address
            thing, shape = waiting.popleft()
            if shape == "record":
                fields_of, _, references = layouts[type(thing)]
                values = [*fields_of(thing)]
                for n, inner in references:
                    values[n] = known(id(values[n])) or address(values[n], inner)
            elif shape == "function":
                place, bound = _closure(thing, program)
                values = [place, *[each if inner == "int" else address(each, inner) for each, inner in bound]]
            else:
                form, _, inner = shape.partition(" ")
                size = len(thing)
                values = [size] if form == "list" else [size, size, WORD * (len(words) + _STACK_HEADER)]
                if inner == "int":
                    values += thing
                elif size:
                    values += [
                        0 if each is None else known(id(each)) or address(each, inner) for each in thing
                    ]
            words.fromlist(values)
    except OverflowError:
        raise Untranslatable("a number of more than 64 bits") from None
    words[HEAP_END // WORD] = end
    return memoryview(words).cast("B"), addresses


def _layout(record: object, program: Program) -> tuple[Callable[[Any], Any], int, list[tuple[int, str]]]:
    fields = program.records.get(family_of(type(record)), [])
    names = [name for name, _ in fields]
    references = [(n, shape) for n, (_, shape) in enumerate(fields) if shape != "int"]
    if len(names) > 1:
        return attrgetter(*names), len(names), references
    return lambda thing: [getattr(thing, name) for name in names] or [0], 1, references


def _closure(function: Callable[..., int], program: Program) -> tuple[int, list[tuple[Any, str]]]:
    """A function's place in the table, and the values and shapes of its keywords."""
    plain, keywords = (function.func, function.keywords) if isinstance(function, partial) else (function, {})
    place, fields = program.functions.get(name_of(plain), (-1, []))
    if place < 0 or (isinstance(function, partial) and function.args) or len(keywords) != len(fields):
        raise Untranslatable(f"the function {function}")
    return place, [(keywords[name], shape) for name, shape in fields]
