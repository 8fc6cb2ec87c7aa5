"""Assembles the site's files and writes them out."""

import json
import re
from collections.abc import Mapping
from pathlib import Path

from ..cache import fingerprint
from ..saving import write_all
from . import bundle
from .notices import NOTICES, notices_text
from .page import Part, SitePage, integrity
from .runtime import runtime_parts

NAMED_BY_CONTENT = re.compile(r".+-[0-9a-f]{16}\.\w+")


def build_site(out: Path) -> None:
    """Writes the hosted site and `jadwarna.html` into `out`. Other files there are left alone."""
    parts = [Part(name, data) for name, data in runtime_parts().items()]
    notices = notices_text()
    page = SitePage(parts, notices)
    index = page.render(single_file=False)
    runtime = {part.path: part.data for part in parts} | page.pictures
    release = fingerprint(index)
    # In this order a folder that is being served never names a file that it does not yet hold.
    files = {
        **runtime,
        NOTICES: notices.encode(),
        "jadwarna.html": page.render(single_file=True).encode(),
        "index.html": f"{index}\n<!-- release {release} -->\n".encode(),
        "service-worker.js": _service_worker(release, runtime).encode(),
    }
    write_all({out / name: data for name, data in files.items()})
    for path in (out / "runtime").iterdir():
        if f"runtime/{path.name}" not in files and NAMED_BY_CONTENT.fullmatch(path.name):
            path.unlink(missing_ok=True)


def _service_worker(release: str, runtime: Mapping[str, bytes]) -> str:
    manifest = {"id": release, "files": {path: integrity(data) for path, data in runtime.items()}}
    return bundle.script(
        "runtime/service-worker.js", "--format=iife", f"--define:RELEASE={json.dumps(manifest)}"
    )
