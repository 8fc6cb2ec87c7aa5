"""Python's arithmetic in WebAssembly's instructions. `{a}` and `{b}` stand for the operands.

Results are Python's, taken modulo 2**64. WebAssembly itself rounds a quotient towards zero, and
takes a shift's count modulo 64.
"""

import ast

from .program import HEAP_END, WORD

DIRECT = {
    ast.Add: "add",
    ast.Sub: "sub",
    ast.Mult: "mul",
    ast.BitAnd: "and",
    ast.BitOr: "or",
    ast.BitXor: "xor",
}
BY_A_SMALL_CONSTANT = {ast.LShift: "shl", ast.RShift: "shr_s"}
COMPARISONS = {
    **{ast.Eq: "eq", ast.NotEq: "ne", ast.Is: "eq", ast.IsNot: "ne"},
    **{ast.Lt: "lt_s", ast.LtE: "le_s", ast.Gt: "gt_s", ast.GtE: "ge_s"},
}
UNARY = {ast.USub: "i64.const -1 mul", ast.Invert: "i64.const -1 xor"}

_ROUNDED_UP = "{a} {b} rem_s i64.const 0 ne extend {a} {b} xor i64.const 63 shr_u and"
_NEGATED = "i64.const 0 {a} sub"
_ABS = f"{{a}} {_NEGATED} {{a}} i64.const 0 ge_s select"
FORMULAS: dict[object, str] = {
    ast.LShift: "{a} {b} shl i64.const 0 {b} i64.const 64 lt_u select",
    ast.RShift: "{a} {b} i64.const 63 {b} i64.const 64 lt_u select shr_s",
    ast.FloorDiv: f"{{b}} i64.const -1 eq if= {_NEGATED} else {{a}} {{b}} div_s {_ROUNDED_UP} sub end",
    ast.Mod: f"{{a}} {{b}} rem_s {_ROUNDED_UP} {{b}} mul add",
    min: "{a} {b} {a} {b} le_s select",
    max: "{a} {b} {a} {b} ge_s select",
    abs: _ABS,
    "bit_count": f"{_ABS} popcnt",
    "bit_length": f"i64.const 64 {_ABS} clz sub",
}

# Moves the items of a full stack (local 0) to the end of the heap, with twice the room.
GROW = f"""
    local.get 0 wrap  local.get 0 wrap load 0 i64.const 2 mul i64.const 8 add  local.tee 1  store {WORD}
    i32.const 0  i32.const 0 load {HEAP_END} local.tee 2  local.get 1 i64.const {WORD} mul add  local.tee 1
    store {HEAP_END}
    local.get 1 i64.const 16 shr_u i64.const 1 add  memory.size extend sub  local.tee 1  i64.const 0 gt_s
    if local.get 1 wrap memory.grow drop end
    local.get 2 wrap  local.get 0 wrap load {2 * WORD} wrap  local.get 0 wrap load 0 i64.const {WORD} mul wrap
    memory.copy
    local.get 0 wrap local.get 2 store {2 * WORD}  i64.const 0
"""
