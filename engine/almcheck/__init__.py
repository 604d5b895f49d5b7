"""Checks asset-liability compliance of Indian banks and housing finance companies."""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from almcheck import former_names as former_names
from almcheck.model.refusal import Refusal
from almcheck.model.version import __version__

if TYPE_CHECKING:
    from almcheck.model.results import Results
    from almcheck.model.results.audit import AuditFile
    from almcheck.model.results.reviews import Study, Trend
    from almcheck.workflows.reviews import Written

__all__ = [
    "Refusal",
    "__version__",
    "audit_file",
    "check",
    "study",
    "trend",
    "write_audit",
    "write_study",
    "write_trend",
]


def check(path: str | PathLike[str]) -> Results:
    """Run the book that an alm.yaml describes. Nothing is written. Raises Refusal if the input cannot be used."""
    # Imported here so that `almcheck --help` does not load the engine.
    from almcheck.workflows.check import check as run

    return run(Path(path))


def study(path: str | PathLike[str]) -> Study:
    """Measure behaviour on the history that an alm.yaml names, and propose splits. Nothing is written."""
    from almcheck.workflows.study import study as run

    return run(Path(path))


def trend(paths: Iterable[str | PathLike[str]]) -> Trend:
    """Follow every limit through results.json files, packs, or folders that hold them. Nothing is written."""
    from almcheck.pack.runs import trend as run

    return run([Path(path) for path in paths])


def write_study(found: Study, out: str | PathLike[str], *, lang: Literal["en", "hi"] = "en") -> Written:
    """Write a study's reports and its policy fragment into a folder."""
    from almcheck.workflows.study import write_study as write

    return write(found, Path(out), lang=lang)


def write_trend(found: Trend, out: str | PathLike[str], *, lang: Literal["en", "hi"] = "en") -> Written:
    """Write a trend's reports into a folder."""
    from almcheck.workflows.trend import write_trend as write

    return write(found, Path(out), lang=lang)


def audit_file(path: str | PathLike[str], *, previous: str | PathLike[str] | None = None) -> AuditFile:
    """Run a book, and make its observations. `previous` is the last audit's audit.json. Nothing is written."""
    from almcheck.audit.file import audit_file as run

    return run(Path(path), previous=Path(previous) if previous else None)


def write_audit(found: AuditFile, out: str | PathLike[str], *, lang: Literal["en", "hi"] = "en") -> Written:
    """Write an audit's report, its working papers and its record into a folder."""
    from almcheck.audit.publishing import write_audit as write
    from almcheck.report.presentation import Look

    return write(found, Path(out), Look(lang=lang))
