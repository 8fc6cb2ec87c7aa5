import base64
import json
import re
import tomllib
from urllib.request import ProxyHandler, build_opener

import pytest

from e2e.driving import hosting
from jadwarna.cli import main
from jadwarna.sitebuild import build_site
from jadwarna.sitebuild.serve import local_server
from jadwarna.sitebuild.tools import TOOLCHAIN
from source_tree import ROOT

STALE = "runtime/engine-0123456789abcdef.bin"
FOREIGN = ["CNAME", "runtime/notes.txt"]


def pinned_libraries():
    return dict(re.findall(r"^([\w-]+)==(.+)$", (TOOLCHAIN / "libraries.txt").read_text(), re.MULTILINE))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    (folder / "runtime").mkdir()
    for name in (STALE, *FOREIGN):
        (folder / name).write_text("from before")
    build_site(folder)
    return folder


def test_the_single_file_is_at_most_15_mb(folder):
    assert (folder / "jadwarna.html").stat().st_size <= 15_000_000


def test_a_build_removes_its_own_stale_files_and_no_others(folder):
    assert not (folder / STALE).exists()
    assert [(folder / name).read_text() for name in FOREIGN] == ["from before"] * 2


def test_no_file_has_a_name_that_hosts_hide(folder):
    assert [path for path in folder.rglob("*") if path.name.startswith((".", "_"))] == []


def test_both_forms_carry_the_notices_of_all_that_they_bundle(folder):
    notices = (folder / "NOTICES.txt").read_bytes()
    bundled = [f"{name} {version}" for name, version in pinned_libraries().items()]
    for name in (*bundled, "Pyodide 314", "PYTHON SOFTWARE FOUNDATION LICENSE", "The Jadwarna contributors"):
        assert name.encode() in notices
    assert b'href="NOTICES.txt"' in (folder / "index.html").read_bytes()
    assert base64.b64encode(notices) in (folder / "jadwarna.html").read_bytes()


def test_the_site_ships_every_library_that_the_package_declares():
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    # Babel only builds the site, and the browser does wasmtime's work itself.
    everywhere = [line for line in declared if "sys_platform" not in line and "babel" not in line]
    assert {line.partition(">")[0] for line in everywhere} <= set(map(str.lower, pinned_libraries()))


def test_the_types_are_checked_against_the_pyodide_that_is_shipped():
    checked = json.loads((ROOT / "package.json").read_text())["devDependencies"]
    shipped = json.loads((TOOLCHAIN / "package.json").read_text())["dependencies"]
    assert checked["pyodide"] == shipped["pyodide"]


def test_a_folder_that_cannot_be_written_is_a_message_and_status_2(tmp_path, capsys):
    (tmp_path / "taken").write_text("a file")
    assert main(["site", "--out", str(tmp_path / "taken"), "--lang", "en"]) == 2
    assert "The site could not be built" in capsys.readouterr().err
    assert (tmp_path / "taken").read_text() == "a file"


def test_the_server_is_local_and_moves_on_from_a_port_that_is_taken(tmp_path):
    with local_server(tmp_path, port=0) as first, local_server(tmp_path, first.server_port) as second:
        assert first.server_port != second.server_port
        assert {first.server_address[0], second.server_address[0]} == {"127.0.0.1"}


def test_the_server_calls_a_script_a_script(tmp_path):
    with hosting(tmp_path) as site:
        site.folder.mkdir(parents=True)
        (site.folder / "service-worker.js").touch()
        with build_opener(ProxyHandler({})).open(f"{site.url}service-worker.js") as response:
            assert response.headers["Content-Type"] == "text/javascript"
