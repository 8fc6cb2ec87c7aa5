"""What code in the subset imports. Under plain Python none of it does anything."""

from collections.abc import Callable
from typing import Annotated, TypeVar

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., int])

GROWS = "grows"
Stack = Annotated[list[T], GROWS]  # a list whose length changes; every other list keeps its length

TRANSLATABLE: list[Callable[..., int]] = []


def translatable(function: F) -> F:
    """Marks a function that Python calls, or that is kept in a field. Those that it calls need no mark."""
    TRANSLATABLE.append(function)
    return function
