"""Imports run one way, and each idea has one name and one home."""

import ast
import subprocess
import sys
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter

import pytest

from jadwarna.browser.data.tables import STATUS_WORDS
from jadwarna.rules import KINDS
from source_tree import engine_modules, imports_of, syntax_of

# A part may import the others on its own line, and any part on an earlier line.
LAYERS = [
    "model text bits slices assets saving cache",
    "notice wasm",
    "graph rules",
    "naming check project",
    "index",
    "changes solve",
    "proofs",
    "adjust",
    "explain",
    "read",
    "write",
    "studies",
    "result solving api __init__",
    "browser",
    "cli sitebuild __main__",
]
LEVEL = {part: level for level, line in enumerate(LAYERS) for part in line.split()}
NEVER = {
    "model": {"text"},
    "text": {"model"},
    "read": {"solve", "proofs", "adjust", "explain"},
}
LIBRARIES = {"babel", "jinja2", "markupsafe", "networkx", "openpyxl", "wasmtime", "xlrd"}


def part_of(module):
    return [*module.split("."), "__init__"][1]


def our_imports(module):
    return [found for found in imports_of(module) if found in engine_modules()]


def cycle_among(imports):
    """Within each folder, a subfolder counts as one module, so that packages cannot form a cycle either."""
    needs = defaultdict(set)
    for importer, imported in imports:
        one, other = [*importer.split("."), "__init__"], [*imported.split("."), "__init__"]
        if one != other:
            depth = next(n for n, (a, b) in enumerate(zip(one, other, strict=False), 1) if a != b)
            needs[".".join(one[:depth])].add(".".join(other[:depth]))
    try:
        TopologicalSorter(needs).prepare()
    except CycleError as error:
        return set(error.args[1])
    return None


def test_every_part_has_a_layer():
    assert {part_of(module) for module in engine_modules()} == LEVEL.keys()


def test_no_part_imports_a_later_one():
    upstream = [
        f"{module} imports {found}"
        for module in engine_modules()
        for found in our_imports(module)
        if LEVEL[part_of(found)] > LEVEL[part_of(module)] or part_of(found) in NEVER.get(part_of(module), ())
    ]
    assert upstream == []


def test_no_files_or_packages_import_each_other_even_lazily_or_for_types():
    assert cycle_among([("a.b.x", "a.c.x"), ("a.c.y", "a.b.y")]) == {"a.b", "a.c"}
    assert (
        cycle_among((module, found) for module in engine_modules() for found in our_imports(module)) is None
    )


def test_the_checker_shares_no_code_with_the_search():
    reached, waiting = set(), ["jadwarna.check"]
    while waiting:
        reached.add(module := waiting.pop())
        waiting += set(our_imports(module)) - reached
    assert "rules" in set(map(part_of, reached))
    assert [module for module in reached if LEVEL[part_of(module)] > LEVEL["check"]] == []


def test_no_two_classes_have_one_name():
    homes = defaultdict(list)
    for module in engine_modules():
        for node in syntax_of(module).body:
            if isinstance(node, ast.ClassDef):
                homes[node.name.lstrip("_")].append(module)
    assert len(homes) > 100
    assert {name: modules for name, modules in homes.items() if len(modules) > 1} == {}


def test_no_module_keeps_a_list_of_kinds_of_rule():
    """The statuses of the availability table happen to be spelt like the rules that they become."""
    names = KINDS.keys() - STATUS_WORDS.keys()
    lists = [
        f"{module}:{node.lineno}"
        for module in engine_modules()
        for node in ast.walk(syntax_of(module))
        if isinstance(node, ast.Tuple | ast.List | ast.Set)
        and sum(isinstance(item, ast.Constant) and item.value in names for item in node.elts) > 1
    ]
    assert lists == []


def test_the_engine_needs_only_its_declared_libraries_and_never_the_browser():
    imported = {found.partition(".")[0] for module in engine_modules() for found in imports_of(module)}
    assert imported - sys.stdlib_module_names - {"jadwarna"} <= LIBRARIES


@pytest.mark.parametrize("entry", ["jadwarna", "jadwarna.cli.solve", "jadwarna.browser"])
def test_libraries_are_imported_on_first_use(entry):
    code = f"import sys, {entry}; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert entry in loaded
    assert LIBRARIES.intersection(loaded) == set()
