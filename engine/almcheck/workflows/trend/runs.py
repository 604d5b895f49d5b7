"""Opens the results of several runs for `trend`, in order of date, and finds the method by which they are read."""

import hashlib
import json
import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.resources import RULEBOOKS
from almcheck.model.results import Results
from almcheck.model.results.history import OverTime
from almcheck.model.results.inputs import InputFile
from almcheck.model.results.reviews import Run
from almcheck.report.formats import FORMATS
from almcheck.report.json_file import from_json

_RESULTS_FILE = FORMATS["json"]
_REMEDY = Message("Give the {file} of two or more dates, or a folder that holds them.", file=_RESULTS_FILE)
_FEWEST_RUNS = 2
_KEYS_KEPT = ("almcheck", "matcher", "name", "as_of", "notice", "rulebook", "checks", "worksheets", "over_time")


@dataclass(frozen=True)
class Opened:
    """One run. Its `results` are without their statements, so that a year of daily runs fits in memory."""

    run: Run
    file: InputFile
    results: Results


@dataclass(frozen=True)
class Packs:
    """How inspection packs are read. The package that knows stands above this one, and so passes them in."""

    is_one: Callable[[Path], bool]
    below: Callable[[Path], Iterable[Path]]
    # Each date's results.json, with its name in the pack.
    results_in: Callable[[Path], Iterable[tuple[str, bytes]]]


def read_runs(paths: Iterable[Path], packs: Packs | None = None) -> list[Opened]:
    """Raises Refusal unless there are several runs, each of its own date.

    A file that is named twice is read once, and so are the same results in two packs. A pack that is only found in a
    folder adds the dates that no other file has, since it often lies beside the results that it was made from.
    """
    faults = Faults()
    paths = list(paths)
    # Each file as it was given, by its full path.
    files = {file.resolve(): file for path in paths for file in _files_at(path, packs, faults)}
    named = {path.resolve() for path in paths}
    runs: list[Opened] = []
    from_packs: list[tuple[Opened, bool]] = []
    for full_path, file in files.items():
        name = _short_name(full_path, list(files))
        try:
            if packs and packs.is_one(file):
                for inner, content in packs.results_in(file):
                    from_packs.append((_opened(content, file / inner, f"{name}/{inner}"), full_path in named))
            else:
                runs.append(_opened(_content(file), file, name))
        except Refusal as refusal:
            faults.absorb(refusal)
    days_given = {opened.run.as_of for opened in runs} | {
        opened.run.as_of for opened, is_named in from_packs if is_named
    }
    for opened, is_named in from_packs:
        is_new = all(other.file.sha256 != opened.file.sha256 for other in runs)
        if is_new and (is_named or opened.run.as_of not in days_given):
            runs.append(opened)
    runs.sort(key=lambda opened: opened.run.as_of)
    for first, second in pairwise(opened.run for opened in runs):
        if first.as_of == second.as_of:
            faults.add(_same_date(first, second))
    faults.refuse_if_any()
    if len(runs) < _FEWEST_RUNS:
        place = runs[0].run.file if runs else "trend"
        raise Refusal(Fault(place, Message("one run, or none, makes no trend"), _REMEDY))
    return runs


def method_of(results: Results) -> OverTime:
    """Results that do not carry one take that of their shipped rulebook, or else the one that all rulebooks share."""
    if results.over_time and results.over_time.within_days:
        return results.over_time
    # Imported here, since most trends need no rulebook.
    from almcheck.measures.basis import over_time
    from almcheck.rulebook.folder import read_rulebook, shipped_ids
    from almcheck.workflows.check import load

    shipped = shipped_ids()
    own = [name for name in (results.rulebook.id, results.rulebook.extends) if name and name in shipped]
    for name in (*own, *shipped):
        rulebook = load(read_rulebook(RULEBOOKS / name)).asset_liability
        if rulebook and (method := over_time(rulebook)):
            # Another rulebook's disclosure is not this lender's.
            return method if name in own else method.model_copy(update={"averaged": None})
    raise LookupError("no shipped rulebook has `jumps`")


def _files_at(path: Path, packs: Packs | None, faults: Faults) -> list[Path]:
    if not path.is_dir():
        return [path]
    found = [*sorted(path.rglob(_RESULTS_FILE)), *(packs.below(path) if packs else [])]
    if not found:
        faults.add(Fault(str(path), Message("this folder holds no {file}", file=_RESULTS_FILE), _REMEDY))
    return found


def _short_name(file: Path, among: list[Path]) -> str:
    """From the folder that all share, so that a report does not tell how the machine is laid out."""
    try:
        return file.relative_to(os.path.commonpath([other.parent for other in among])).as_posix()
    except ValueError:
        # They share no folder, as on two drives of Windows.
        return Path(*file.parts[-2:]).as_posix()


def _same_date(first: Run, second: Run) -> Fault:
    problem = Message("two runs have this date")
    remedy = Message("The other is {file}. Keep one; `almcheck compare` shows how they differ.", file=first.file)
    return Fault(second.file, problem, remedy, key="as_of", value=str(first.as_of), subject=first.file)


def _content(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise Refusal(Fault(str(path), Message("cannot be read ({reason})", reason=error.strerror), _REMEDY)) from None


def _opened(content: bytes, path: Path, name: str) -> Opened:
    whole = _results_in(content, path)
    results = Results(**{key: getattr(whole, key) for key in _KEYS_KEPT})
    reliable = all(check.status == "pass" for check in results.checks if check.id == "data.reliable")
    return Opened(
        Run(as_of=results.as_of, file=name, rulebook=results.rulebook.id, verdict=results.verdict, reliable=reliable),
        InputFile(file=name, role="results", sha256=hashlib.sha256(content).hexdigest(), bytes=len(content)),
        results,
    )


def _results_in(content: bytes, path: Path) -> Results:
    try:
        return from_json(content, str(path))
    except Refusal:
        command = _other_command_that_wrote(content)
        if not command:
            raise
        problem = Message("was written by `almcheck {command}`, and is not the results of a check", command=command)
        raise Refusal(Fault(str(path), problem, _REMEDY)) from None


def _other_command_that_wrote(content: bytes) -> str | None:
    """A study.json or a trend.json says so under `kind`."""
    try:
        kind = json.loads(content)["kind"]
    except (ValueError, RecursionError, KeyError, TypeError):
        return None
    return str(kind) if kind in ("study", "trend") else None
