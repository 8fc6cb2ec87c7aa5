"""A translated program: the module, and what Python must know to lay its data out in memory.

Every value is one 64-bit word: a whole number, or the address of one of these.

- A record: the fields that the program uses, in the order of `Program.records`.
- A list: its length, then its items.
- A stack: its length, its capacity, and the address of its items.
- A function: its place in the module's table, then its keyword arguments, as `partial` bound them.
"""

import json
from typing import NamedTuple

from .binary import custom_section

WORD = 8
HEAP_END = WORD  # the address of the word that says where free memory begins; address 0 is None

# A shape is "int", "record" or "function", or "list " or "stack " followed by the items' shape.
Fields = list[tuple[str, str]]  # names and shapes


class Program(NamedTuple):
    module: bytes
    records: dict[str, Fields]  # by `name_of` the class that all others of its family extend
    functions: dict[str, tuple[int, Fields]]  # by `name_of`: its place in the table, and its keywords

    def manifest(self) -> str:
        return json.dumps([self.records, self.functions])

    def with_manifest(self) -> bytes:
        """The module, with the manifest in a section of that name."""
        return self.module + custom_section(b"manifest", self.manifest().encode())

    @classmethod
    def from_manifest(cls, manifest: str) -> "Program":
        return cls(b"", *json.loads(manifest))


class Untranslatable(Exception):
    """Code or data that is outside the subset."""


def name_of(definition: object) -> str:
    return f"{getattr(definition, '__module__', '')}.{getattr(definition, '__qualname__', '')}"


def family_of(record: type) -> str:
    return name_of(record.__mro__[-2])
