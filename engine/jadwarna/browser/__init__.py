"""The engine's entry points from the page. Each worker has one session."""

from .calls import answer
from .host import use_translated_search
from .session import Session

__all__ = ["handle", "use_translated_search"]

_session = Session()


def handle(method: str, params_json: str) -> bytes:
    """The answer is in UTF-8, since Pyodide converts a string a letter at a time, with much garbage."""
    return answer(_session, method, params_json).encode(errors="replace")
