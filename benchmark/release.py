"""The last release, unpacked from the repository's history, to be timed beside this checkout."""

import compileall
import io
import subprocess
import tarfile
from pathlib import Path

COMMIT = "58ea5e8"
CHECKOUT = Path(__file__).parents[1]


def unpacked(folder: Path) -> Path:
    """Once, and kept. It runs on this checkout's libraries."""
    tree = folder / COMMIT
    if not tree.exists():
        archive = subprocess.run(["git", "archive", COMMIT], cwd=CHECKOUT, stdout=subprocess.PIPE, check=True).stdout
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(draft := tree.with_suffix(".part"), filter="data")
        draft.replace(tree)
    return compiled(tree)


def compiled(tree: Path) -> Path:
    """An installed package is compiled once; a checkout may never have been."""
    compileall.compile_dir(tree / "engine", quiet=1)
    return tree
