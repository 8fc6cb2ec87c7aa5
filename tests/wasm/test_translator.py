"""Translated functions against the same source in CPython."""

import importlib.util
import sys
from array import array
from functools import partial
from itertools import count
from random import Random

import pytest

from jadwarna.wasm.hosts import Wasmtime
from jadwarna.wasm.image import image_of
from jadwarna.wasm.program import WORD, Untranslatable
from jadwarna.wasm.translator import OutsideSubset, translate

PRELUDE = """\
from collections.abc import Callable
from dataclasses import dataclass, field
from jadwarna.wasm import Stack

SEVEN = 7

@dataclass
class State:
    numbers: list[int]
    pile: Stack[int] = field(default_factory=list)
    total: int = 0
    next: "State | None" = None
    rule: Callable[[int], int] = abs

    def bump(self, by: int) -> int:
        self.total += by
        return self.total

"""
EDGES = [0, 1, -1, 2, -2, 7, -7, 63, 64, 65, 2**31, -(2**31), 2**32 + 1, 2**62, 2**63 - 1, -(2**63)]
DEFINED = {"a // b": bool, "a % b": bool, "a << b": range(200).__contains__, "a >> b": lambda b: b >= 0}
_names = count()


def module_of(source, folder):
    path = folder / f"subset{next(_names)}.py"
    path.write_text(PRELUDE + source)
    spec = importlib.util.spec_from_file_location(path.stem, path)
    sys.modules[path.stem] = module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def runner(*functions):
    """Runs the n-th function, translated, and returns what it leaves in the state's numbers."""
    program = translate(functions)
    host = Wasmtime(program.module)

    def run(n, state, argument=0):
        image, addresses = image_of([state], program)
        host.load(image)
        host.run(n, addresses[id(state)], argument)
        return list(array("q", host.read(addresses[id(state.numbers)] + WORD, WORD * len(state.numbers))))

    return run


def wrapped(number):
    return (number + 2**63) % 2**64 - 2**63


@pytest.mark.parametrize(
    "expression",
    [
        *(
            f"a {operator} b"
            for operator in [
                "+",
                "-",
                "*",
                "//",
                "%",
                "&",
                "|",
                "^",
                "<<",
                ">>",
                "<",
                "<=",
                ">",
                ">=",
                "==",
                "!=",
                "and",
                "or",
            ]
        ),
        *("-a", "~a", "not a", "abs(a)", "bool(a)", "a.bit_count()", "a.bit_length()", "a << 5", "a >> 63"),
        *(
            "min(a, b, 3)",
            "max(a, b)",
            "a if b else -3",
            "-1 <= a < b",
            "a * b + a & 2 * SEVEN + 1",
            "a // -1",
        ),
    ],
)
def test_an_operation_gives_pythons_result_modulo_two_to_the_64(expression, tmp_path):
    source = (
        f"def f(s: State, _: int) -> int:\n a, b = s.numbers[0], s.numbers[1]\n s.numbers[0] = {expression}"
    )
    module, random = module_of(source, tmp_path), Random(expression)
    run = runner(module.f)
    values = EDGES + [random.randint(-(2**bits), 2**bits - 1) for bits in (3, 6, 20, 40, 63, 63)]
    for a in values:
        for b in values:
            if DEFINED.get(expression, lambda _: True)(b):
                module.f(plain := module.State([a, b]), 0)
                assert run(0, module.State([a, b])) == [wrapped(plain.numbers[0]), b], (a, b)


class Author:
    """Writes a random function. What it stores is cut to 20 bits, so nothing overflows."""

    def __init__(self, random, helpers):
        self.random, self.helpers = random, helpers

    def value(self, depth=2):
        pick = self.random.choice
        if not depth:
            return pick(["a", "b", "c", "s.total", "len(s.pile)", "SEVEN", str(self.random.randint(-9, 9))])
        x, y, z = (self.value(self.random.randrange(depth)) for _ in range(3))
        forms = [
            f"({x} {pick(['+', '-', '&', '|', '^', '<', '==', '>=', 'and', 'or'])} {y})",
            f"({x} % 1000 * {y} % -1009)",
            f"({x} {pick(['//', '%'])} ({y} or 3))",
            f"({x} >> ({y} & 127))",
            f"({x} if {y} and not {z} or {x} else {z})",
            f"({x} < {y} <= {z})",
            f"(c := {x} % 4096)",
            f"s.numbers[{x} % 4]",
            f"s.bump({x} % 5 - 2)",
            f"{pick(['min', 'max'])}({x}, {y})",
            f"(s.pile.pop() if s.pile else {x})",
            *(f"{helper}(s, {x} % 99)" for helper in self.helpers),
        ]
        return pick(forms)

    def block(self, depth, in_loop=False):
        lines = []
        for _ in range(self.random.randint(1, 3)):
            lines += self.statement(depth, in_loop)
        return ["    " + line for line in lines]

    def statement(self, depth, in_loop):
        pick, x, y = self.random.choice, f"({self.value()} % -1048573)", self.value(1)
        if depth and self.random.random() < 0.6:
            head = pick(
                [f"for b in range({y} % 4):", f"for a in range(3, {y} % 3, -2):", "for c in s.numbers:"]
            )
            head = pick([head, f"if {x}:", f"while (fuel := fuel - 1) > 0 and {y}:"])
            lines = [head, *self.block(depth - 1, in_loop or not head.startswith("if"))]
            return lines + (["else:", *self.block(depth - 1, in_loop)] if head.startswith("if") else [])
        simple = [f"{pick('abc')} = {x}", f"s.numbers[{y} % 4] {pick(['=', '^=', '|='])} {x}", f"a ^= {x}"]
        simple += [
            f"s.pile.append({x})",
            f"a, s.numbers[a % 4] = {x}, a",
            f"s.total ^= {x}",
            f"if {y}: return {x}",
        ]
        return [pick(simple + [f"if {y}: break", f"if {y}: continue"] * in_loop)]

    def function(self, name, depth):
        body = "\n".join(self.block(depth) + self.block(depth))
        return (
            f"def {name}(s: State, a: int) -> int:\n    b, c, fuel = 1, -2, 9\n{body}\n    return a ^ b ^ c\n"
        )


@pytest.mark.parametrize("seed", range(60))
def test_a_random_program_does_what_cpython_does(seed, tmp_path):
    random = Random(seed)
    source = "def tiny(s: State, a: int) -> int:\n    a += 1\n    return s.bump(a & 1) - a\n"
    source += Author(random, ["tiny"]).function("helper", 1) + Author(random, ["tiny", "helper"]).function(
        "f", 3
    )
    source += "def main(s: State, a: int) -> int:\n    s.numbers[4] = f(s, a)\n    s.numbers[5] = s.total\n"
    source += (
        "    for each in s.pile:\n        s.numbers[6] = (3 * s.numbers[6] + each) % 999983\n    return 0\n"
    )
    module = module_of(source, tmp_path)
    run = runner(module.main)
    for argument in (-5, 0, 11):
        numbers = [random.randint(-50, 50) for _ in range(7)]
        module.main(plain := module.State(numbers[:]), argument)
        assert run(0, module.State(numbers), argument) == plain.numbers


def test_records_bound_functions_and_stacks_that_outgrow_the_memory(tmp_path):
    module = module_of(
        """
def scaled(a: int, *, by: tuple[int, ...], plus: int) -> int:
    return a * by[1] + plus

def depth(s: State | None) -> int:
    return 0 if s is None else 1 + depth(s.next)

def f(s: State, n: int) -> int:
    for i in range(n):
        s.pile.append(s.rule(i))
    last: State | None = None
    if last := s.next:
        last.numbers[0] = depth(s)
    for each in s.pile:
        s.numbers[1] += each
    return 0
""",
        tmp_path,
    )

    def state():
        numbers, rule = [0, 0], partial(module.scaled, by=(0, -3), plus=2)
        return module.State(numbers, [5], next=module.State(numbers, rule=rule), rule=rule)

    run = runner(module.f, module.scaled)
    module.f(plain := state(), 100_000)
    assert run(0, state(), 100_000) == plain.numbers == [2, 5 + sum(2 - 3 * i for i in range(100_000))]
    for unfit in (module.State([2**63], rule=state().rule), module.State([0], rule=lambda a: a)):
        with pytest.raises(Untranslatable):
            run(0, unfit)


@pytest.mark.parametrize(
    "line",
    [
        *("a = 1.5", "a = a / 2", "a = a ** 2", "b = [a]", "b = 'text'", "print(a)", "a = sum(s.numbers)"),
        *("a = s.numbers[-1]", "b = s.numbers[1:]", "s.numbers.append(a)", "s.numbers = s.pile", "a = s"),
        *(
            "a = s.missing",
            "a = a in s.numbers",
            "a = s == s",
            "a = 18446744073709551616",
            "del a",
            "s.bump()",
        ),
        *("s.bump(by=1)", "raise ValueError", "for b in range(0, 9, a): pass", "b = lambda: 1", "return s"),
    ],
)
def test_anything_else_is_refused_with_its_line(line, tmp_path):
    module = module_of(
        f"def f(s: State, a: int) -> int:\n    if a:\n        {line}\n    return 0\n", tmp_path
    )
    with pytest.raises(
        OutsideSubset, match=rf"subset\d+\.py:{PRELUDE.count(chr(10)) + 3}: the subset does not"
    ):
        translate([module.f])
