"""Translates expressions. Each leaves one word on WebAssembly's stack, and a condition leaves a truth."""

import ast
import builtins
from abc import ABC, abstractmethod
from types import FunctionType, ModuleType
from typing import Any

from . import arithmetic
from .binary import assemble
from .kinds import INT, NONE, ValueType, declared
from .linker import GROW_FUNCTION, Linker
from .program import WORD, Untranslatable

Variable = tuple[int, ValueType]


class Expressions(ABC):
    def __init__(self, linker: Linker, function: FunctionType) -> None:
        self.linker = linker
        self.function = function  # the one whose text is being read, which may be an inlined one
        self.variables: dict[str, Variable] = {}
        self.count = 0  # of WebAssembly's locals
        self.code = bytearray()

    @abstractmethod
    def invoke(self, function: FunctionType, arguments: list[Variable]) -> None: ...

    def emit(self, text: str) -> None:
        self.code += assemble(text)

    def stash(self) -> int:
        """Moves the word on the stack to a new local."""
        self.count += 1
        self.emit(f"local.set {self.count - 1}")
        return self.count - 1

    def held(self, node: ast.expr) -> Variable:
        found = self.value(node)
        return self.stash(), found

    def expect(self, wanted: ValueType, found: ValueType) -> None:
        if not wanted.takes(found):
            raise Untranslatable(f"a {found.shape} in place of a {wanted.shape}")

    def whole(self, node: ast.expr) -> None:
        self.expect(INT, self.value(node))

    def outside(self, node: ast.expr) -> Any:
        """What a global name, or a module's attribute, stands for. None for anything else."""
        if isinstance(node, ast.Name) and node.id not in self.function.__code__.co_varnames:
            return self.function.__globals__.get(node.id, getattr(builtins, node.id, None))
        if isinstance(node, ast.Attribute) and isinstance(module := self.outside(node.value), ModuleType):
            return getattr(module, node.attr, None)
        return None

    def constant(self, node: ast.expr) -> int | None:
        if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
            return None if (positive := self.constant(node.operand)) is None else -positive
        found = node.value if isinstance(node, ast.Constant) else self.outside(node)
        return int(found) if isinstance(found, int) else None

    def value(self, node: ast.expr) -> ValueType:
        if (constant := self.constant(node)) is not None:
            if not -(2**63) <= constant < 2**63:
                raise Untranslatable("a number of more than 64 bits")
            self.emit(f"i64.const {constant}")
            return INT
        match node:
            case ast.Constant(value=None):
                self.emit("i64.const 0")
                return NONE
            case ast.Name(id=name) if name in self.variables:
                self.emit(f"local.get {self.variables[name][0]}")
                return self.variables[name][1]
            case ast.Attribute() | ast.Subscript():
                offset, found = self.address(node)
                self.emit(f"load {offset}")
                return found
            case ast.NamedExpr():
                self.assign(node.target, self.held(node.value))
                return self.value(node.target)
            case ast.Call(keywords=[]):
                return self.call(node)
            case ast.IfExp():
                self.condition(node.test)
                self.emit("if=")
                first = self.value(node.body)
                self.emit("else")
                second = self.value(node.orelse)
                self.emit("end")
                return self.either(first, second)
            case ast.BoolOp():
                result, found = self.held(node.values[0])
                for operand in node.values[1:]:
                    self.emit(f"local.get {result}")
                    self.truth(found)
                    self.emit("if" if isinstance(node.op, ast.And) else "i32.eqz if")
                    found = self.either(found, self.value(operand))
                    self.emit(f"local.set {result} end")
                self.emit(f"local.get {result}")
                return found
            case ast.Compare() | ast.UnaryOp(op=ast.Not()):
                self.condition(node)
                self.emit("extend")
            case ast.UnaryOp() if type(node.op) in arithmetic.UNARY:
                self.whole(node.operand)
                self.emit(arithmetic.UNARY[type(node.op)])
            case ast.BinOp():
                self.whole(node.left)
                self.operate(node.op, node.right)
            case _:
                raise Untranslatable(ast.unparse(node))
        return INT

    def either(self, first: ValueType, second: ValueType) -> ValueType:
        first, second = (second, first) if first == NONE else (first, second)
        self.expect(first, second)
        return first

    def operate(self, operator: ast.operator, right: ast.expr) -> None:
        """Applies an operator whose left operand is on the stack."""
        self.whole(right)
        kind, constant = type(operator), self.constant(right)
        if kind in arithmetic.DIRECT:
            self.emit(arithmetic.DIRECT[kind])
        elif kind in arithmetic.BY_A_SMALL_CONSTANT and constant in range(64):
            self.emit(arithmetic.BY_A_SMALL_CONSTANT[kind])
        elif kind in arithmetic.FORMULAS:
            self.formula(kind, 2)
        else:
            raise Untranslatable(f"the operator {kind.__name__}")

    def formula(self, key: object, operands: int) -> None:
        named = {name: f"local.get {self.stash()}" for name in "ab"[:operands][::-1]}
        self.emit(arithmetic.FORMULAS[key].format(**named))

    def truth(self, found: ValueType) -> None:
        self.emit("wrap load 0 i64.const 0 ne" if found.form in ("list", "stack") else "i64.const 0 ne")

    def condition(self, node: ast.expr) -> None:
        match node:
            case ast.UnaryOp(op=ast.Not()):
                self.condition(node.operand)
                self.emit("i32.eqz")
            case ast.BoolOp():
                self.condition(node.values[0])
                for operand in node.values[1:]:
                    both = isinstance(node.op, ast.And)
                    self.emit("if.i32=" if both else "i32.eqz if.i32=")
                    self.condition(operand)
                    self.emit(f"else i32.const {int(not both)} end")
            case ast.Compare():
                left, found = self.held(node.left)
                for n, (operator, operand) in enumerate(zip(node.ops, node.comparators, strict=True)):
                    self.emit("if.i32=" if n else "")
                    right, other = self.held(operand)
                    by_identity = isinstance(operator, ast.Is | ast.IsNot)
                    if type(operator) not in arithmetic.COMPARISONS or by_identity == (
                        self.either(found, other) == INT
                    ):
                        raise Untranslatable(ast.unparse(node))
                    self.emit(f"local.get {left} local.get {right} {arithmetic.COMPARISONS[type(operator)]}")
                    left = right
                self.emit("else i32.const 0 end " * (len(node.ops) - 1))
            case _:
                self.truth(self.value(node))

    def address(self, node: ast.Attribute | ast.Subscript) -> Variable:
        """Leaves an address on the stack. Returns the offset from it, and the type of what is there."""
        owner = self.value(node.value)
        if isinstance(node, ast.Attribute) and owner.form == "record":
            self.emit("wrap")
            return self.linker.field(owner.of, node.attr)
        if isinstance(node, ast.Subscript) and owner.form in ("list", "stack"):
            if (self.constant(node.slice) or 0) < 0:
                raise Untranslatable("an index from the end")
            items = self.stash()
            self.whole(node.slice)
            return self.item(items, owner)
        raise Untranslatable(ast.unparse(node))

    def item(self, items: int, found: ValueType) -> Variable:
        """Like `address`, for the item whose index is on the stack."""
        self.emit(f"i64.const 3 shl local.get {items}")
        self.emit(f"wrap load {2 * WORD} add wrap" if found.form == "stack" else "add wrap")
        return 0 if found.form == "stack" else WORD, found.of

    def assign(self, target: ast.expr, source: Variable) -> None:
        local, found = source
        if isinstance(target, ast.Name):
            if target.id not in self.variables:
                self.variables[target.id] = self.count, found
                self.count += 1
            index, wanted = self.variables[target.id]
            self.emit(f"local.get {local} local.set {index}")
        elif isinstance(target, ast.Attribute | ast.Subscript):
            offset, wanted = self.address(target)
            self.emit(f"local.get {local} store {offset}")
        else:
            raise Untranslatable(ast.unparse(target))
        self.expect(wanted, found)

    def call(self, node: ast.Call) -> ValueType:
        called, given = self.outside(node.func), node.args
        if isinstance(called, FunctionType):
            return self.call_directly(called, [self.held(each) for each in given])
        if called in (min, max) and len(given) > 1:
            self.whole(given[0])
            for operand in given[1:]:
                self.whole(operand)
                self.formula(called, 2)
        elif called is abs and len(given) == 1:
            self.whole(given[0])
            self.formula(abs, 1)
        elif called is bool and len(given) == 1:
            self.condition(given[0])
            self.emit("extend")
        elif called is len and len(given) == 1 and self.value(given[0]).form in ("list", "stack"):
            self.emit("wrap load 0")
        elif called is None and isinstance(node.func, ast.Attribute):
            return self.call_method(self.held(node.func.value), node.func.attr, given)
        elif called is None:
            self.call_indirectly(self.held(node.func), given)
        else:
            raise Untranslatable(ast.unparse(node))
        return INT

    def call_method(self, receiver: Variable, name: str, given: list[ast.expr]) -> ValueType:
        local, owner = receiver
        this = f"local.get {local} wrap"
        match owner.form, name, given:
            case "int", "bit_count" | "bit_length", []:
                self.emit(f"local.get {local}")
                self.formula(name, 1)
                return INT
            case "stack", "append", [_]:
                added, found = self.held(given[0])
                self.expect(owner.of, found)
                self.emit(
                    f"{this} load 0 {this} load {WORD} eq if local.get {local} call {GROW_FUNCTION} drop end"
                )
                self.emit(f"{this} load 0")
                self.item(local, owner)
                self.emit(
                    f"local.get {added} store 0 {this} {this} load 0 i64.const 1 add store 0 i64.const 0"
                )
                return NONE
            case "stack", "pop", []:
                self.emit(f"{this} {this} load 0 i64.const 1 sub store 0 {this} load 0")
                found = self.item(local, owner)[1]
                self.emit("load 0")
                return found
            case "stack", "clear", []:
                self.emit(f"{this} i64.const 0 store 0 i64.const 0")
                return NONE
            case "record", _, _ if isinstance(method := getattr(owner.of, name, None), FunctionType):
                return self.call_directly(method, [receiver, *map(self.held, given)])
            case "record", _, _:
                offset, found = self.linker.field(owner.of, name)
                self.emit(f"{this} load {offset}")
                self.call_indirectly((self.stash(), found), given)
                return INT
        raise Untranslatable(f"the method {name}")

    def call_directly(self, function: FunctionType, arguments: list[Variable]) -> ValueType:
        code = function.__code__
        if len(arguments) != code.co_argcount or code.co_kwonlyargcount:
            raise Untranslatable(f"a call of {function.__name__} that does not give each argument in order")
        for name, (_, found) in zip(code.co_varnames, arguments, strict=False):
            self.expect(self.linker.parameter(function, name), found)
        self.invoke(function, arguments)
        return declared(function, "return")

    def call_indirectly(self, function: Variable, given: list[ast.expr]) -> None:
        local, found = function
        self.expect(ValueType("function", len(given)), found)
        for argument in given:
            self.value(argument)
        signature = self.linker.signature(len(given) + 1)
        self.emit(f"local.get {local} local.get {local} wrap load 0 wrap call_indirect {signature} 0")
