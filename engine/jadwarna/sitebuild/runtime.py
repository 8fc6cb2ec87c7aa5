"""The parts from which a worker starts Python: see site/js/runtime/parts.js for their use."""

import gzip
import zipfile
from collections.abc import Callable, Mapping
from pathlib import Path

from .. import solve  # noqa: F401 (it marks the functions that are to be translated)
from ..assets import BUNDLED, PACKAGE, asset_path
from ..cache import cached
from ..text.catalogues import compiled, languages
from ..wasm.subset import TRANSLATABLE
from ..wasm.translator import translate
from . import bundle
from .tools import TOOLCHAIN, node, node_modules, python_packages, run

NOT_FOR_THE_BROWSER = {"__main__", "cli", "sitebuild", BUNDLED}
# Tools for terminals, mail, servers and debugging. A browser test imports all that the engine needs.
UNUSED_STANDARD_MODULES = {
    *("_pyrepl", "bdb", "cProfile", "doctest", "pdb", "pickletools", "profile", "pstats", "pydoc", "trace"),
    *("ftplib", "imaplib", "mailbox", "poplib", "smtplib", "wsgiref", "xmlrpc"),
    *("optparse", "plistlib", "tarfile", "unittest"),
}
AS_WRITTEN, WITHOUT_DOCSTRINGS = "0", "2"


def runtime_parts() -> dict[str, bytes]:
    """The runtime's parts by name, compressed with gzip because a static host may not compress them."""
    pyodide = node_modules() / "pyodide"
    source = pyodide / "python_stdlib.zip"
    stdlib = _compiled("stdlib", _standard_files(source), source, WITHOUT_DOCSTRINGS)
    worker = bundle.script("runtime/worker.js", "--external:node:*", "--external:ws")
    # Otherwise every line of a stack trace would spell out the worker's whole data: URL.
    worker += "//# sourceURL=jadwarna-worker.js"
    parts = {
        "worker": worker.encode(),
        "wasm": (pyodide / "pyodide.asm.wasm").read_bytes(),
        "stdlib": stdlib.read_bytes(),
        "libraries": _compiled("libraries", _library_files(), stdlib, WITHOUT_DOCSTRINGS).read_bytes(),
        "engine": _compiled("engine", _engine_files(), stdlib, AS_WRITTEN).read_bytes(),
        "search": translate(TRANSLATABLE).with_manifest(),
    }
    return {name: _gzipped(name, data) for name, data in parts.items()}


def _gzipped(name: str, data: bytes) -> bytes:
    folder = cached(
        f"packed-{name}", [data], lambda at: (at / name).write_bytes(gzip.compress(data, mtime=0))
    )
    return (folder / name).read_bytes()


def _compiled(name: str, files: Mapping[str, bytes], stdlib: Path, optimisation: str) -> Path:
    """A zip of the files, with bytecode in place of source. It is uncompressed, so gzip works better."""
    pyodide, compiler, driver = (
        node_modules() / "pyodide",
        python_packages("compiler"),
        TOOLCHAIN / "compile.mjs",
    )

    def compile_into(folder: Path) -> None:
        with zipfile.ZipFile(folder / "code.zip", "w") as archive:
            for path, data in files.items():
                archive.writestr(path, data)
        run([node(), driver, pyodide, stdlib, compiler, folder / "code.zip", optimisation])

    tools = [str(pyodide), str(compiler), driver.read_text(), optimisation]
    return cached(f"compiled-{name}", [*tools, *files, *files.values()], compile_into) / "code.zip"


def _standard_files(path: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(path) as archive:
        return {
            name: archive.read(name)
            for name in archive.namelist()
            if name.partition("/")[0].removesuffix(".py") not in UNUSED_STANDARD_MODULES
        }


def _library_files() -> dict[str, bytes]:
    return _files_in(
        python_packages("libraries"),
        lambda path: path.suffix == ".py" and not {"tests", "bin", "conftest.py"} & set(path.parts),
    )


def _engine_files() -> dict[str, bytes]:
    bundled = f"{PACKAGE.name}/{BUNDLED}"
    return {
        **_files_in(
            PACKAGE,
            lambda path: (
                path.suffix in (".py", ".toml") and path.with_suffix("").parts[0] not in NOT_FOR_THE_BROWSER
            ),
            f"{PACKAGE.name}/",
        ),
        **{f"{PACKAGE.name}/locale/{lang}.mo": compiled(lang) for lang in languages()[1:]},
        **_files_in(asset_path("templates"), lambda path: path.parts[0] != "site", f"{bundled}/templates/"),
        **_files_in(asset_path("site"), lambda path: path.parts[0] == "examples", f"{bundled}/site/"),
    }


def _files_in(folder: Path, wanted: Callable[[Path], bool], prefix: str = "") -> dict[str, bytes]:
    paths = (path.relative_to(folder) for path in sorted(folder.rglob("*")) if path.is_file())
    return {prefix + path.as_posix(): (folder / path).read_bytes() for path in paths if wanted(path)}
