"""The subset's types, read from annotations."""

from collections.abc import Callable, Sequence
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin, get_type_hints

from .program import Untranslatable, family_of
from .subset import GROWS


class ValueType(NamedTuple):
    form: str  # "int", "none", "record", "list", "stack" or "function"
    of: Any = None  # a record's class, the items' type, or how many arguments a function takes

    @property
    def shape(self) -> str:
        return f"{self.form} {self.of.shape}" if self.form in ("list", "stack") else self.form

    def takes(self, other: "ValueType") -> bool:
        """Whether a variable of this type can hold such a value. What mypy catches is not checked again."""
        if self.form == "record":
            return other == NONE or (other.form == "record" and family_of(self.of) == family_of(other.of))
        if self.form in ("list", "stack"):
            return self.form == other.form and self.of.takes(other.of)
        return self == other


INT, NONE = ValueType("int"), ValueType("none")


def value_type(annotation: Any) -> ValueType:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if annotation in (int, bool):
        return INT
    if annotation in (None, NoneType):
        return NONE
    if origin is Annotated and arguments[1] == GROWS:
        return value_type(arguments[0])._replace(form="stack")
    if origin in (list, Sequence) or (origin is tuple and arguments[1:] == (...,)):
        return ValueType("list", value_type(arguments[0]))
    if origin is Callable and value_type(arguments[1]) == INT:
        return ValueType("function", len(arguments[0]))
    if origin in (Union, UnionType) and arguments[1:] == (NoneType,):
        if (found := value_type(arguments[0])).form == "record":
            return found
    elif origin is None and isinstance(annotation, type) and annotation.__mro__[-2].__module__ != "builtins":
        return ValueType("record", annotation)
    raise Untranslatable(f"the type {annotation}")


@cache
def annotations_of(definition: Any) -> dict[str, Any]:
    return get_type_hints(definition, include_extras=True)


def declared(definition: Any, name: str) -> ValueType:
    """The type of a class's field, or of a function's parameter or "return"."""
    if name not in annotations_of(definition):
        raise Untranslatable(f"{name}, which has no annotation")
    return value_type(annotations_of(definition)[name])
