"""WebAssembly's binary format, as far as the translator needs it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

I32, I64, F64 = b"\x7f", b"\x7e", b"\x7c"
_NUMBERED = {
    0x00: "unreachable",
    0x05: "else",
    0x0B: "end br br_if",
    0x0F: "return call",
    0x1A: "drop select",
    0x20: "local.get local.set local.tee",
    0x41: "i32.const i64.const",
    0x45: "i32.eqz",
    0x50: "eqz eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s",
    0x79: "clz ctz popcnt add sub mul div_s div_u rem_s rem_u and or xor shl shr_s shr_u",
    0xA7: "wrap",
    0xAD: "extend",
    0xB0: "from_f64",
    0xB9: "to_f64",
}
# Instructions on 64-bit integers go by their short names. Those that end in "=" leave a value.
_OPCODES = {
    **{
        name: bytes([first + n]) for first, names in _NUMBERED.items() for n, name in enumerate(names.split())
    },
    **{"block": b"\x02\x40", "loop": b"\x03\x40", "if": b"\x04\x40"},
    **{"block=": b"\x02" + I64, "if=": b"\x04" + I64, "if.i32=": b"\x04" + I32},
    **{"load": b"\x29\x03", "store": b"\x37\x03", "call_indirect": b"\x11"},
    **{"memory.size": b"\x3f\x00", "memory.grow": b"\x40\x00", "memory.copy": b"\xfc\x0a\x00\x00"},
}


class Body(NamedTuple):
    signature: int
    variables: int  # besides its parameters
    code: bytes


def number(value: int) -> bytes:
    """Signed LEB128, which for a number that is not negative is also a valid unsigned one.

    >>> number(64).hex(), number(-1).hex()
    ('c000', '7f')
    """
    found = bytearray()
    while not -64 <= value < 64:
        found.append(value & 0x7F | 0x80)
        value >>= 7
    return bytes([*found, value & 0x7F])


def assemble(text: str) -> bytes:
    """The code for instructions and their operands, separated by spaces."""
    return b"".join([_OPCODES.get(word) or number(int(word)) for word in text.split()])


def signature(parameters: bytes, result: bytes = I64) -> bytes:
    return b"\x60" + _sized(parameters) + _sized(result)


def module(signatures: Sequence[bytes], bodies: Sequence[Body], table: Sequence[int], entry: int) -> bytes:
    """A module that exports its `memory`, and the function `entry` as `run`."""
    sections = {
        1: signatures,
        3: [number(body.signature) for body in bodies],
        4: [b"\x70\x00" + number(len(table))],
        5: [b"\x00\x01"],
        7: [_sized(b"memory") + b"\x02\x00", _sized(b"run") + b"\x00" + number(entry)],
        9: [b"\x00" + assemble("i32.const 0 end") + _vector(map(number, table))],
        10: [_sized(_vector([number(b.variables) + I64]) + b.code + _OPCODES["end"]) for b in bodies],
    }
    return b"\0asm\x01\0\0\0" + b"".join(bytes([n]) + _sized(_vector(items)) for n, items in sections.items())


def custom_section(name: bytes, content: bytes) -> bytes:
    return b"\0" + _sized(_sized(name) + content)


def _sized(content: bytes) -> bytes:
    return number(len(content)) + content


def _vector(items: Iterable[bytes]) -> bytes:
    listed = list(items)
    return number(len(listed)) + b"".join(listed)
