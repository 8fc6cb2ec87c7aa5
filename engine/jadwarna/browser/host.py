"""Gives the engine the worker's instance of the translated search (site/js/runtime/search.js)."""

import gc
from typing import Any

from ..wasm.hosts import RUNTIME


class WorkerHost:
    def __init__(self, instance: Any) -> None:
        self.load, self.run, self._read = instance.load, instance.run, instance.read

    def read(self, address: int, size: int) -> bytes:
        return bytes(self._read(address, size).to_bytes())


def use_translated_search(instance: Any) -> None:
    gc.set_threshold(100_000)  # laying a school out makes many objects and little garbage
    RUNTIME.install(WorkerHost(instance), instance.manifest)
