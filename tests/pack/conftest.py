import os
from functools import lru_cache

import pytest

from almcheck import __version__
from almcheck.pack.build import pack
from almcheck.pack.releases import RELEASED
from almcheck.pack.reports import pdf
from almcheck.pack.verify import verify
from pack.packs import members, write_book, zipped


@pytest.fixture(scope="session", autouse=True)
def _each_pdf_is_taken_apart_once():
    real = pdf.pages_of
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pdf, "pages_of", lru_cache(maxsize=2)(lambda content: list(real(content))))
        yield


@pytest.fixture(scope="session")
def honest(tmp_path_factory, no_pango_path):
    """The files of a pack with no PDF."""
    folder = tmp_path_factory.mktemp("honest")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", no_pango_path, prepend=os.pathsep)
        pack(write_book(folder), folder / "pack.zip")
    return members(folder / "pack.zip")


@pytest.fixture
def verified(tmp_path):
    return lambda files: verify(zipped(tmp_path / "received.zip", files))


@pytest.fixture
def later_release(monkeypatch):
    """Packs are made by this release, and verified as a later one would verify them."""
    monkeypatch.setitem(RELEASED, __version__, {})
    for module in ("verify", "account", "reports.judging"):
        monkeypatch.setattr(f"almcheck.pack.{module}.__version__", "99.0.0")
