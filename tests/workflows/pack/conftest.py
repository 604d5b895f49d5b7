import os

import pytest

from almcheck.workflows.pack.build import pack
from almcheck.workflows.pack.verify import verify
from workflows.pack.packs import members, write_book, zipped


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
