"""Runs functions that are written in a subset of Python as WebAssembly. docs/subset.md describes it."""

from .machine import Machine
from .subset import Stack, translatable

__all__ = ["Machine", "Stack", "translatable"]
