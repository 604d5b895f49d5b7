"""Opens the results of several runs, in order of date."""

import hashlib
import json
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.resources import RULEBOOKS
from almcheck.model.results import Results
from almcheck.model.results.history import OverTime
from almcheck.model.results.inputs import InputFile
from almcheck.model.results.reviews import Run
from almcheck.report.formats import FORMATS
from almcheck.report.json_file import from_json

_RESULTS = FORMATS["json"]
_REMEDY = f"Give the {_RESULTS} of two or more dates, or a folder that holds them."
_KEPT = ("almcheck", "matcher", "name", "as_of", "notice", "rulebook", "checks", "worksheets", "over_time")


@dataclass(frozen=True)
class Opened:
    """`results` are without their statements, so that a year of daily runs fits in memory."""

    run: Run
    file: InputFile
    results: Results


def read_runs(paths: Iterable[Path]) -> list[Opened]:
    faults, runs = Faults(), []
    files = {file.resolve(): file for path in paths for file in _files(path, faults)}
    for whole, file in files.items():
        try:
            runs.append(_opened(file, _short_name(whole, list(files))))
        except Refusal as refusal:
            faults.absorb(refusal)
    runs.sort(key=lambda one: one.run.as_of)
    for one, other in pairwise(runs):
        if one.run.as_of == other.run.as_of:
            remedy = f"The other is {one.run.file}. Keep one; `almcheck compare` shows how they differ."
            faults.add(Fault(other.run.file, "two runs have this date", remedy, key="as_of", value=str(one.run.as_of)))
    faults.refuse_if_any()
    if len(runs) < 2:
        raise Refusal(Fault(runs[0].run.file if runs else "trend", "one run, or none, makes no trend", _REMEDY))
    return runs


def _files(path: Path, faults: Faults) -> Iterator[Path]:
    found = sorted(path.rglob(_RESULTS)) if path.is_dir() else [path]
    if not found:
        faults.add(Fault(str(path), f"this folder holds no {_RESULTS}", _REMEDY))
    yield from found


def _short_name(file: Path, among: list[Path]) -> str:
    """From the folder that all share, so that a report does not tell how the machine is laid out."""
    try:
        return file.relative_to(os.path.commonpath([one.parent for one in among])).as_posix()
    except ValueError:
        return Path(*file.parts[-2:]).as_posix()


def _opened(path: Path, name: str) -> Opened:
    try:
        content = path.read_bytes()
    except OSError as error:
        raise Refusal(Fault(str(path), f"cannot be read ({error.strerror})", _REMEDY)) from None
    try:
        whole = from_json(content, str(path))
    except Refusal:
        if kind := _review_kind(content):
            problem = f"was written by `almcheck {kind}`, and is not the results of a check"
            raise Refusal(Fault(str(path), problem, _REMEDY)) from None
        raise
    results = Results(**{key: getattr(whole, key) for key in _KEPT})
    reliable = all(one.status == "pass" for one in results.checks if one.id == "data.reliable")
    return Opened(
        Run(as_of=results.as_of, file=name, rulebook=results.rulebook.id, verdict=results.verdict, reliable=reliable),
        InputFile(file=name, role="results", sha256=hashlib.sha256(content).hexdigest(), bytes=len(content)),
        results,
    )


def _review_kind(content: bytes) -> str | None:
    try:
        kind = json.loads(content)["kind"]
    except (ValueError, RecursionError, KeyError, TypeError):
        return None
    return str(kind) if kind in ("study", "trend") else None


def method_of(results: Results) -> OverTime:
    """Results that do not carry one take that of their shipped rulebook, or else the one that all rulebooks share."""
    if results.over_time and results.over_time.within_days:
        return results.over_time
    from almcheck.measures.basis import over_time
    from almcheck.rulebook.folder import read_rulebook, shipped_ids
    from almcheck.rulebook.front import ASSET_LIABILITY
    from almcheck.rulebook.loading import load_rulebook

    own = [name for name in (results.rulebook.id, results.rulebook.extends) if name in shipped_ids()]
    texts = ((name, read_rulebook(RULEBOOKS / name)) for name in (*own, *shipped_ids()) if name)
    name, text = next((name, text) for name, text in texts if text.kind == ASSET_LIABILITY)
    found = over_time(load_rulebook(text))
    assert found is not None
    return found if name in own else found.model_copy(update={"averaged": None})
