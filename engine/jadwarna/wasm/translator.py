"""Translates functions, statement by statement, into one WebAssembly module."""

import ast
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from types import FunctionType
from typing import cast

from . import arithmetic, binary
from .expressions import Expressions, Variable
from .kinds import INT, NONE, declared, value_type
from .linker import RUN_FUNCTION, Linker
from .program import WORD, Program, Untranslatable, name_of

_MOST_NODES_INLINED = 150  # not every engine inlines small functions by itself


class OutsideSubset(Exception):
    """Code that cannot be translated. The message begins with its file and line."""


def translate(functions: Sequence[Callable[..., int]]) -> Program:
    """The program that holds these functions and all that they call."""
    linker, listed = Linker(), cast("Sequence[FunctionType]", functions)
    table = [linker.index(function, in_table=True) for function in listed]
    # Python passes floats, since a 64-bit integer would have to cross JavaScript as a BigInt.
    run = "local.get 1 from_f64 local.get 2 from_f64 i64.const 0 local.get 0"
    bodies = [
        binary.Body(0, 0, binary.assemble(f"{run} call_indirect {linker.signature(3)} 0 to_f64")),
        binary.Body(linker.signature(1), 2, binary.assemble(arithmetic.GROW)),
    ]
    for function, in_table in linker.instances:  # which grows meanwhile
        bodies.append(Statements(linker, function).body(in_table))
    places = {
        name_of(function): (place, [(name, declared(function, name).shape) for name in _keywords(function)])
        for place, function in enumerate(listed)
    }
    return Program(
        binary.module(linker.signatures, bodies, table, RUN_FUNCTION), dict(linker.records), places
    )


def _keywords(function: FunctionType) -> tuple[str, ...]:
    code = function.__code__
    return code.co_varnames[code.co_argcount :][: code.co_kwonlyargcount]


class Statements(Expressions):
    def __init__(self, linker: Linker, function: FunctionType) -> None:
        super().__init__(linker, function)
        self._blocks: list[str] = []  # what encloses the statement: the jump that leaves each, if any
        self._reading = [function]

    def body(self, in_table: bool) -> binary.Body:
        function, code = self.function, self.function.__code__
        with self._at_line(code.co_firstlineno):
            self.count = words = code.co_argcount + in_table
            for n, name in enumerate(code.co_varnames[: code.co_argcount]):
                self.variables[name] = n, self.linker.parameter(function, name)
            for n, name in enumerate(_keywords(function), 1):
                self.emit(f"local.get {code.co_argcount} wrap load {n * WORD}")
                self.variables[name] = self.stash(), declared(function, name)
            self._text()
        return binary.Body(self.linker.signature(words), self.count - words, bytes(self.code))

    def invoke(self, function: FunctionType, arguments: list[Variable]) -> None:
        size = sum(1 for each in self.linker.definition(function).body for _ in ast.walk(each))
        if size > _MOST_NODES_INLINED or function in self._reading:
            self.emit(" ".join(f"local.get {local}" for local, _ in arguments))
            self.emit(f"call {self.linker.index(function)}")
            return
        caller = self.function, self.variables
        self.function = function
        self.variables = {
            name: (local, self.linker.parameter(function, name))
            for name, (local, _) in zip(function.__code__.co_varnames, arguments, strict=False)
        }
        self._reading.append(function)
        self._text()
        self._reading.pop()
        self.function, self.variables = caller

    def _text(self) -> None:
        with self._inside("block=", "return"):
            self._all(self.linker.definition(self.function).body)
            self.emit("i64.const 0")

    @contextmanager
    def _at_line(self, line: int) -> Iterator[None]:
        place = f"{self.function.__code__.co_filename}:{line}"
        try:
            yield
        except Untranslatable as error:
            raise OutsideSubset(f"{place}: the subset does not have {error}") from None

    @contextmanager
    def _inside(self, opening: str, left_by: str = "") -> Iterator[None]:
        self.emit(opening)
        self._blocks.append(left_by)
        yield
        self._blocks.pop()
        self.emit("end")

    def _jump(self, name: str) -> None:
        self.emit(f"br {self._blocks[::-1].index(name)}")

    def _all(self, statements: list[ast.stmt]) -> None:
        for statement in statements:
            with self._at_line(statement.lineno):
                self._statement(statement)

    def _statement(self, node: ast.stmt) -> None:
        match node:
            case ast.Pass() | ast.Expr(value=ast.Constant(value=str())):
                pass
            case ast.Expr():
                self.value(node.value)
                self.emit("drop")
            case ast.Assign(targets=[ast.Tuple(elts=targets)], value=ast.Tuple(elts=values)):
                for target, source in zip(targets, [self.held(each) for each in values], strict=True):
                    self.assign(target, source)
            case ast.Assign():
                source = self.held(node.value)
                for target in node.targets:
                    self.assign(target, source)
            case ast.AnnAssign(value=ast.expr() as value):
                wanted = value_type(eval(ast.unparse(node.annotation), self.function.__globals__))
                self.expect(wanted, self.value(value))
                self.assign(node.target, (self.stash(), wanted))
            case ast.AugAssign(target=ast.Name()):
                self.assign(node.target, self.held(ast.BinOp(node.target, node.op, node.value)))
            case ast.AugAssign(target=ast.Attribute() | ast.Subscript() as target):
                offset, found = self.address(target)
                self.expect(INT, found)
                self.emit("extend")
                address = f"local.get {self.stash()} wrap"
                self.emit(f"{address} {address} load {offset}")
                self.operate(node.op, node.value)
                self.emit(f"store {offset}")
            case ast.Return():
                found = self.value(node.value or ast.Constant(None))
                self.expect(declared(self.function, "return"), found if node.value else NONE)
                self._jump("return")
            case ast.Break() | ast.Continue():
                self._jump("break" if isinstance(node, ast.Break) else "continue")
            case ast.Assert(msg=None):
                self.condition(node.test)
                self.emit("i32.eqz if unreachable end")
            case ast.If():
                self.condition(node.test)
                with self._inside("if"):
                    self._all(node.body)
                    self.emit("else")
                    self._all(node.orelse)
            case ast.While(orelse=[]):
                with self._inside("block", "break"), self._inside("loop", "continue"):
                    self.condition(node.test)
                    self.emit("i32.eqz br_if 1")
                    self._all(node.body)
                    self._jump("continue")
            case ast.For(orelse=[], iter=ast.Call(keywords=[]) as call) if self.outside(call.func) is range:
                self._count(node, call.args)
            case ast.For(orelse=[]):
                self._walk(node)
            case _:
                raise Untranslatable(ast.unparse(node).partition("\n")[0])

    def _count(self, node: ast.For, arguments: list[ast.expr]) -> None:
        start, stop, *by = arguments if len(arguments) > 1 else (ast.Constant(0), *arguments)
        if not (step := self.constant(by[0]) if by else 1):
            raise Untranslatable("a range whose step is not a constant")
        self.whole(start)
        counter = self.stash()
        self.whole(stop)
        ended = f"local.get {counter} local.get {self.stash()} {'ge_s' if step > 0 else 'le_s'}"
        self._loop(node, counter, step, ended, lambda: (counter, INT))

    def _walk(self, node: ast.For) -> None:
        items, found = self.held(node.iter)
        if found.form not in ("list", "stack"):
            raise Untranslatable(f"a loop over a {found.shape}")
        self.emit("i64.const 0")
        counter = self.stash()

        def item() -> Variable:
            self.emit(f"local.get {counter}")
            self.emit(f"load {self.item(items, found)[0]}")
            return self.stash(), found.of

        self._loop(node, counter, 1, f"local.get {counter} local.get {items} wrap load 0 ge_s", item)

    def _loop(self, node: ast.For, counter: int, step: int, ended: str, item: Callable[[], Variable]) -> None:
        with self._inside("block", "break"), self._inside("loop", "continue"):
            self.emit(f"{ended} br_if 1")
            self.assign(node.target, item())
            self.emit(f"local.get {counter} i64.const {step} add local.set {counter}")
            self._all(node.body)
            self._jump("continue")
