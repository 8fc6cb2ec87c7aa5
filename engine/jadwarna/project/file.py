"""The project file: one JSON text, described in docs/project-file.md.

Every later release must open every version written here. Add optional keys freely: those that a
release does not know are ignored. Raise VERSION only for a change that an older release would misread.
"""

import base64
import json
import zlib
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, TypeVar

from ..notice import refusal
from ..text import say
from . import File, Project, is_project_file
from .placements import Placement

FORMAT = "jadwarna"
VERSION = 2  # written only if a file is deflated, so that the first release opens every other project
_DEFLATE_FROM = 2**20  # bytes; the page copies the whole project many times at each save
_MOST_INFLATED = 100 * 2**20  # in one list of files

T = TypeVar("T")


def dump_project(project: Project) -> str:
    versions = filter(None, (project, project.published))
    large = any(
        len(data) >= _DEFLATE_FROM for each in versions for _, data in (*each.files, *(each.reading or ()))
    )
    fields = {"format": FORMAT, "version": VERSION if large else 1, **_fields(project)}
    lines = (f"{json.dumps(key)}: {_dump(value)}" for key, value in fields.items())
    return "{" + ",\n".join(lines) + "}\n"


def _dump(value: object) -> str:
    """A value as JSON, with a line for each item of a list, so that project files are easy to compare."""
    encode = json.JSONEncoder(ensure_ascii=False).encode
    if isinstance(value, list) and value:
        return "[\n" + ",\n".join(map(encode, value)) + "\n]"
    return encode(value)


def _fields(project: Project) -> dict[str, object]:
    in_breaks = [_placement_fields(each) for each in project.placements if not each.length]
    return {
        "files": [_file_fields(file) for file in project.files],
        "changes": [dict(change) for change in project.changes],
        "timetable": [_placement_fields(each) for each in project.placements if each.length],
        # Apart, since the first release would take a meeting of no length for damage.
        **({"in_breaks": in_breaks} if in_breaks else {}),
        "published": project.published and _fields(project.published),
        "settings": dict(project.settings),
        "reader": project.reader,
        "reading": None if project.reading is None else [_file_fields(file) for file in project.reading],
    }


def _placement_fields(placement: Placement) -> dict[str, object]:
    return {key: value for key, value in placement._asdict().items() if value or key != "week"}


@lru_cache(maxsize=2)
def _deflated(data: bytes) -> str:
    return base64.b64encode(zlib.compress(data)).decode()


def _file_fields(file: File) -> dict[str, str]:
    name, data = file
    if len(data) >= _DEFLATE_FROM:
        return {"name": name, "zlib": _deflated(data)}
    if b"\0" not in data:
        try:
            return {"name": name, "text": data.decode()}
        except UnicodeDecodeError:
            pass
    return {"name": name, "base64": base64.b64encode(data).decode()}


def load_project(name: str, data: bytes) -> Project:
    """Parses a project file. Raises InputError if it is damaged, not a project, or from a newer release."""
    try:
        fields = json.loads(data)
        if not isinstance(fields, dict) or fields.get("format") != FORMAT:
            raise refusal(
                say("This is not a Jadwarna project file. Open the file that “Save project file” gave you."),
                name,
            )
        version = _a(int, fields["version"])
        if version > VERSION:
            raise refusal(
                say(
                    "This project was saved by a newer Jadwarna (file version {found}; this one opens up to "
                    "{known}). Open it with the newest Jadwarna.",
                    found=version,
                    known=VERSION,
                ),
                name,
            )
        published = fields.get("published")
        return _project(fields, None if published is None else _project(_a(dict, published), None))
    except (ValueError, KeyError, RecursionError, zlib.error) as error:
        raise refusal(
            say(
                "This project file is damaged, perhaps by a download or copy that did not finish. Try "
                "another copy."
            ),
            name,
        ) from error


def _a(kind: type[T], value: object) -> T:
    if type(value) is not kind:
        raise ValueError(f"expected {kind.__name__}")
    if isinstance(value, str):
        value.encode()  # JSON can spell half a character, which nothing could write out again
    return value


def _all(kind: type[T], values: object) -> tuple[T, ...]:
    return tuple(_a(kind, value) for value in _a(list, values))


def _project(fields: Mapping[str, Any], published: Project | None) -> Project:
    return Project(
        files=_files(fields["files"]),
        changes=_all(dict, fields.get("changes", [])),
        placements=(
            *(_placement(each, 1) for each in _all(dict, fields.get("timetable", []))),
            *(_placement(each, 0) for each in _all(dict, fields.get("in_breaks", []))),
        ),
        published=published,
        settings=_a(dict, fields.get("settings", {})),
        reader=_a(int, fields.get("reader", 1)),
        reading=None if fields.get("reading") is None else _files(fields["reading"]),
    )


def _files(listed: object) -> tuple[File, ...]:
    files, room = [], _MOST_INFLATED
    for fields in _all(dict, listed):
        files.append(_file(fields, room))
        room -= len(files[-1][1]) * ("zlib" in fields)
    return tuple(files)


def _file(fields: Mapping[str, Any], room: int) -> File:
    name = _a(str, fields["name"])
    if "text" in fields:
        data = _a(str, fields["text"]).encode()
    elif "zlib" in fields:
        inflater = zlib.decompressobj()
        data = inflater.decompress(base64.b64decode(_a(str, fields["zlib"]), validate=True), max(1, room))
        if not inflater.eof:
            raise ValueError("cut short, or too large")
    else:
        data = base64.b64decode(_a(str, fields["base64"]), validate=True)
    if is_project_file(name, data):
        raise ValueError("a project inside a project")
    return name, data


def _placement(fields: Mapping[str, Any], shortest: int) -> Placement:
    length = _a(int, fields["length"])
    if length < shortest:
        raise ValueError("a meeting has no length")
    return Placement(
        lesson=_a(str, fields["lesson"]),
        subject=_a(str, fields["subject"]),
        teachers=_all(str, fields["teachers"]),
        classes=_all(str, fields["classes"]),
        length=length,
        day=_a(str, fields.get("day", "")),
        period=_a(str, fields.get("period", "")),
        room=_a(str, fields.get("room", "")),
        pinned=_a(bool, fields.get("pinned", False)),
        week=_a(str, fields.get("week", "")),
    )
