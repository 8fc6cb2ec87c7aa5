"""What runs the translated program: the host that the page installs, or wasmtime, or nothing."""

import os
import sys
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from threading import RLock
from typing import Protocol

from ..assets import PACKAGE
from .program import Program
from .subset import TRANSLATABLE

# Seconds to start wasmtime: from the module that an earlier run compiled, and from the source.
WARM_START, COLD_START = 0.03, 0.5
_PAGE = 65536


class Host(Protocol):
    """An instance of the program's module."""

    def load(self, image: bytes | memoryview, /) -> None: ...

    def read(self, address: int, size: int, /) -> bytes: ...

    def run(self, place: int, record: int, argument: int, /) -> float: ...


class Wasmtime:
    def __init__(self, module: bytes, *, compiled: bool = False) -> None:
        """`module` is WebAssembly, or if `compiled`, what `native_code` gave on this machine."""
        import wasmtime

        config = wasmtime.Config()
        config.parallel_compilation = False  # a process with threads cannot safely fork its helpers
        engine = wasmtime.Engine(config)
        self._module = (wasmtime.Module.deserialize if compiled else wasmtime.Module)(engine, module)
        self._store = wasmtime.Store(engine)
        exports = wasmtime.Instance(self._store, self._module, []).exports(self._store)
        memory, run = exports["memory"], exports["run"]
        assert isinstance(memory, wasmtime.Memory) and isinstance(run, wasmtime.Func)
        self._memory, self._run = memory, run

    def native_code(self) -> bytes:
        return bytes(self._module.serialize())

    def load(self, image: bytes | memoryview) -> None:
        self._memory.grow(self._store, max(0, len(image) // _PAGE + 1 - self._memory.size(self._store)))
        self._memory.write(self._store, bytearray(image), 0)

    def read(self, address: int, size: int) -> bytes:
        return bytes(self._memory.read(self._store, address, address + size))

    def run(self, place: int, record: int, argument: int) -> float:
        result = self._run(self._store, place, float(record), float(argument))
        assert isinstance(result, float)
        return result


class Runtime:
    """The one host of a process. It is started when the time spent without it would have paid for that."""

    def __init__(self) -> None:
        self.lock = RLock()
        self.started: tuple[Host, Program] | None = None
        self._failed = False
        self._plain_seconds = 0.0
        self._folder: Path | None = None

    def install(self, host: Host, manifest: str) -> None:
        self.started = host, Program.from_manifest(manifest)

    @property
    def available(self) -> bool:
        if os.environ.get("JADWARNA_PLAIN"):
            return False
        return bool(self.started) or (not self._failed and find_spec("wasmtime") is not None)

    def worth_using(self, spent: float) -> bool:
        """Notes seconds spent in plain Python, and starts the host once they would have paid for it."""
        at_stake = self._plain_seconds = self._plain_seconds + spent
        if (not self.started and at_stake < WARM_START) or not self.available:
            return False
        with self.lock:
            if not self.started and (at_stake >= COLD_START or self._compiled_before()):
                self.start()
        return bool(self.started)

    def start(self) -> None:
        try:
            self.started = self._from_cache() or _from_source()
        except (ImportError, OSError, RuntimeError):  # no build for this machine, or no source to read
            self._failed = True

    def _compiled_before(self) -> bool:
        from ..cache import shelved

        self._folder = self._folder or shelved("search", _inputs())
        return self._folder.is_dir()

    def _from_cache(self) -> tuple[Host, Program] | None:
        from wasmtime import WasmtimeError

        from ..cache import cached

        def fill(folder: Path) -> None:
            host, program = _from_source()
            (folder / "module").write_bytes(host.native_code())
            (folder / "manifest").write_text(program.manifest())

        # The cache may be read-only or damaged, or another kind of processor may share it.
        with suppress(OSError, ValueError, WasmtimeError):
            folder = cached("search", _inputs(), fill)
            host = Wasmtime((folder / "module").read_bytes(), compiled=True)
            return host, Program.from_manifest((folder / "manifest").read_text())
        return None


def _from_source() -> tuple[Wasmtime, Program]:
    from .translator import translate

    program = translate(TRANSLATABLE)
    return Wasmtime(program.module), program


def _inputs() -> list[str]:
    """What the compiled module depends on. Files are known by their size and date, as bytecode's are."""
    parts = {function.__module__.split(".")[1] for function in TRANSLATABLE} | {"wasm"}
    files = [
        *PACKAGE.glob("*.py"),
        *(path for part in sorted(parts) for path in (PACKAGE / part).glob("*.py")),
    ]
    if (spec := find_spec("wasmtime")) and spec.origin:
        files.append(Path(spec.origin))
    return [sys.platform, str([(str(path), (s := path.stat()).st_size, s.st_mtime_ns) for path in files])]


RUNTIME = Runtime()
