"""Numbers the functions, signatures and fields of a program as the translator meets them."""

import ast
import inspect
from collections import defaultdict
from functools import reduce
from types import FunctionType

from . import binary
from .kinds import ValueType, declared, value_type
from .program import WORD, Fields, Untranslatable, family_of

RUN_FUNCTION, GROW_FUNCTION = 0, 1  # written by hand; the translated ones follow
Instance = tuple[FunctionType, bool]  # true if it is called through the table, and so is given its keywords


class Linker:
    def __init__(self) -> None:
        self.records: dict[str, Fields] = defaultdict(list)
        self.signatures = [binary.signature(binary.I32 + binary.F64 * 2, binary.F64)]
        self.instances: list[Instance] = []
        self._definitions: dict[str, dict[int, ast.FunctionDef]] = {}

    def signature(self, words: int) -> int:
        if (found := binary.signature(binary.I64 * words)) not in self.signatures:
            self.signatures.append(found)
        return self.signatures.index(found)

    def index(self, function: FunctionType, *, in_table: bool = False) -> int:
        if (function, in_table) not in self.instances:
            self.instances.append((function, in_table))
        return GROW_FUNCTION + 1 + self.instances.index((function, in_table))

    def field(self, record: type, name: str) -> tuple[int, ValueType]:
        found, fields = declared(record, name), self.records[family_of(record)]
        if (name, found.shape) not in fields:
            fields.append((name, found.shape))
        return WORD * fields.index((name, found.shape)), found

    def parameter(self, function: FunctionType, name: str) -> ValueType:
        if name == "self":
            module = inspect.getmodule(function)
            return value_type(reduce(getattr, function.__qualname__.split(".")[:-1], module))
        return declared(function, name)

    def definition(self, function: FunctionType) -> ast.FunctionDef:
        code = function.__code__
        if code.co_filename not in self._definitions:
            nodes = ast.walk(ast.parse("".join(inspect.findsource(code)[0])))
            self._definitions[code.co_filename] = {
                min([node.lineno, *(each.lineno for each in node.decorator_list)]): node
                for node in nodes
                if isinstance(node, ast.FunctionDef)
            }
        found = self._definitions[code.co_filename].get(code.co_firstlineno)
        if not found or found.name != function.__name__ or code.co_freevars:
            raise Untranslatable(f"{function.__qualname__}, which is not a function of a module or a class")
        return found
