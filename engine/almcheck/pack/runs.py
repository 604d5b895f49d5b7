"""Lets `trend`, `compare` and `alco` take packs as well as results files."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.results.reviews import Trend
from almcheck.pack.reading import is_zip, looks_like_a_pack, results_in
from almcheck.report.formats import FORMATS
from almcheck.report.json_file import from_json, load_results
from almcheck.workflows import trend as workflow
from almcheck.workflows.trend.runs import Packs


def trend(paths: Iterable[Path]) -> Trend:
    """Each path is a results file, a pack, or a folder that holds either."""
    return workflow.trend(paths, PACKS)


def two_runs(old: Path, new: Path | None) -> tuple[Results, Results]:
    """Each is a results file, its folder, or a pack of one date. A lone pack gives its last two dates."""
    if new:
        return _only_run(old), _only_run(new)
    found = list(results_in(old))[-2:] if is_zip(old) else []
    if len(found) < 2:
        remedy = Message("Name the other run too, or give a pack of several dates.")
        raise Refusal(Fault(str(old), Message("this is one run, and it takes two to compare"), remedy))
    earlier, later = (from_json(content, f"{old}/{name}") for name, content in found)
    return earlier, later


def _only_run(path: Path) -> Results:
    if not is_zip(path):
        return load_results(path / FORMATS["json"] if path.is_dir() else path)
    (name, content), *others = results_in(path)
    if others:
        remedy = Message("Give it alone to compare its last two dates, or unzip it and name two of its folders.")
        raise Refusal(Fault(str(path), Message("this pack holds several dates"), remedy))
    return from_json(content, f"{path}/{name}")


def _packs_below(folder: Path) -> Iterator[Path]:
    return (path for path in sorted(folder.rglob("*")) if is_zip(path) and looks_like_a_pack(path))


PACKS = Packs(is_zip, _packs_below, results_in)
