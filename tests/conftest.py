import gc
import os
import subprocess
from functools import cache

import pytest

from almcheck.cli.main import main
from almcheck.intake import book
from almcheck.model.resources import RULEBOOKS
from almcheck.workflows.kinds import alm


@pytest.fixture(scope="session", autouse=True)
def _rarer_collections():
    """As the command has them. Otherwise a large share of the time goes to searching the libraries for cycles."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(scope="session", autouse=True)
def _shipped_rulebooks_are_loaded_once():
    """For the runs in this process. A rulebook anywhere else, and any changed copy, is read and validated afresh."""
    read, load, texts = book.read_rulebook, alm.load_rulebook, {}
    loaded = cache(lambda folder: load(texts[folder]))

    def read_once(folder):
        if folder.parent == RULEBOOKS and folder not in texts:
            texts[folder] = read(folder)
        return texts.get(folder) or read(folder)

    def load_once(text):
        return loaded(text.folders[0]) if texts.get(text.folders[0]) is text else load(text)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(book, "read_rulebook", read_once)
        patch.setattr(alm, "load_rulebook", load_once)
        yield


@pytest.fixture
def command(monkeypatch, capsys):
    """Runs `almcheck` in this process, which spares loading it again."""

    def run(*words):
        monkeypatch.setattr("sys.argv", ["almcheck", *map(str, words)])
        with pytest.raises(SystemExit) as ended:
            main()
        return subprocess.CompletedProcess(words, ended.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def no_pango_path(tmp_path_factory):
    folder = tmp_path_factory.mktemp("no-pango")
    (folder / "weasyprint.py").write_text("raise OSError('cannot load library libpango-1.0-0')")
    return str(folder)


@pytest.fixture
def no_pango(monkeypatch, no_pango_path):
    """A machine without Pango, which also spares a test the seconds that a PDF takes."""
    monkeypatch.setenv("PYTHONPATH", no_pango_path, prepend=os.pathsep)


@pytest.fixture(scope="module")
def module_without_pango(no_pango_path):
    """No PDF is printed in the whole module, which spares the seconds that each takes."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", no_pango_path, prepend=os.pathsep)
        yield
