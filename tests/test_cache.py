import os

import pytest

from jadwarna.cache import cached, fingerprint


@pytest.fixture(autouse=True)
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("JADWARNA_CACHE", str(tmp_path))


def making(text, inputs=("input",)):
    return cached("kind", inputs, lambda folder: (folder / "made").write_text(text)) / "made"


def test_a_product_is_made_again_only_when_its_inputs_change():
    assert making("first").read_text() == "first"
    assert making("second").read_text() == "first"
    assert making("third", ["other"]).read_text() == "third"


def test_inputs_are_not_run_together():
    assert fingerprint("ab", "c") != fingerprint("a", "bc")


def test_an_interrupted_build_leaves_nothing_that_looks_whole():
    def interrupted(folder):
        (folder / "made").write_text("half")
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        cached("kind", ["input"], interrupted)
    assert making("whole").read_text() == "whole"


def test_of_two_builds_at_once_both_use_the_first_to_finish():
    def overtaken(folder):
        (folder / "made").write_text("slower")
        making("faster")

    assert (cached("kind", ["input"], overtaken) / "made").read_text() == "faster"


def test_products_long_unused_make_way_for_new_ones():
    old, recent = making("old", ["a"]), making("recent", ["b"])
    os.utime(old.parent, (0, 0))
    making("new", ["c"])
    assert (old.exists(), recent.exists()) == (False, True)
