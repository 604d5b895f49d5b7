"""Checks asset-liability compliance of Indian banks and housing finance companies."""

from __future__ import annotations

from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from almcheck import former_names as former_names
from almcheck.model.refusal import Refusal

if TYPE_CHECKING:
    from almcheck.model.results import Results

__version__ = "0.2.0"
__all__ = ["Refusal", "__version__", "check"]


def check(path: str | PathLike[str]) -> Results:
    """Run the book that an alm.yaml describes. Nothing is written. Raises Refusal if the input cannot be used."""
    # Imported here so that `almcheck --help` does not load the engine.
    from almcheck.workflows.check import check as run

    return run(Path(path))
