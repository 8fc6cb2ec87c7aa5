"""Keeps what is slow to make between runs: the parts of the site, and the compiled search."""

import hashlib
import os
import shutil
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

SECONDS_KEPT_WHEN_SUPERSEDED = 24 * 60 * 60


def cache_folder() -> Path:
    if chosen := os.environ.get("JADWARNA_CACHE"):
        return Path(chosen).resolve()
    system = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(system or Path.home() / ".cache") / "jadwarna"


def fingerprint(*inputs: bytes | str) -> str:
    digest = hashlib.sha256()
    for item in inputs:
        digest.update(hashlib.sha256(item.encode() if isinstance(item, str) else item).digest())
    return digest.hexdigest()[:16]


def shelved(kind: str, inputs: Iterable[bytes | str]) -> Path:
    """Where `cached` keeps what it makes from these inputs."""
    return cache_folder() / kind / fingerprint(*inputs)


def cached(kind: str, inputs: Iterable[bytes | str], fill: Callable[[Path], object]) -> Path:
    """The folder that `fill` makes from these inputs, made only if no earlier run made it.

    It is filled under another name and then renamed, so a run at the same time, or
    after an interrupted one, never sees half of it.
    """
    folder = shelved(kind, inputs)
    if not folder.is_dir():
        folder.parent.mkdir(parents=True, exist_ok=True)
        _forget_unused(folder.parent)
        with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
            draft = Path(scratch, "draft")
            draft.mkdir()
            fill(draft)
            try:
                draft.rename(folder)
            except OSError:
                if not folder.is_dir():
                    raise
    os.utime(folder)
    return folder


def _forget_unused(shelf: Path) -> None:
    for folder in shelf.iterdir():
        with suppress(OSError):
            if time.time() - folder.stat().st_mtime > SECONDS_KEPT_WHEN_SUPERSEDED:
                # Renamed first, so that an interrupted removal leaves nothing that looks whole.
                shutil.rmtree(folder.rename(folder.with_suffix(".unused")))
