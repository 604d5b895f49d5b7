"""A period's latest results, and whether they still speak for its files."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from pathlib import Path

from almcheck.folder.periods.versions import digest, version_of
from almcheck.folder.project import OUT, Folder, signature
from almcheck.intake.responses import ROLE as RESPONSES
from almcheck.model.refusal import Refusal
from almcheck.model.results import Results
from almcheck.model.results.base import Status
from almcheck.model.results.inputs import InputFile
from almcheck.pack import references
from almcheck.report import verdict
from almcheck.report.formats import FORMATS
from almcheck.report.json_file import load_results

RESULTS = f"{OUT}/{FORMATS['json']}"


@dataclass(frozen=True)
class Summary:
    """The little of a run's results that a list of periods needs."""

    as_of: date
    status: Status
    headline: str
    # The verdict whose colour the headline takes.
    tone: Status
    tally: str
    inputs: list[InputFile]
    rulebook_sha256: str
    # The version that made them.
    almcheck: str


@dataclass(frozen=True)
class Run:
    results: Results
    # Of results.json.
    sha256: str
    # The files that differ from those that it read, apart from the responses, which change no figure.
    # The rulebook's name is among them if its rules have changed.
    changed: list[str]
    has_new_responses: bool
    has_new_rules: bool = False

    @property
    def has_new_files(self) -> bool:
        return len(self.changed) > self.has_new_rules


def results_path(folder: Folder) -> Path:
    return folder.path(FORMATS["json"] if folder.has_only_results else RESULTS)


def own_summary(folder: Folder) -> Summary | None:
    """None if this period has not been run. Results that lie here and are of another date are not its own."""
    path = results_path(folder)
    if not (folder.started or folder.has_only_results) or not path.is_file():
        return None
    summary = summary_of(path)
    return summary if summary.as_of == folder.day else None


def latest(folder: Folder) -> Run | None:
    summary = own_summary(folder)
    if not summary:
        return None
    path = results_path(folder)
    changed = changed_since(summary, folder)
    responses = {file.file for file in summary.inputs if file.role == RESPONSES}
    others = [name for name in changed if name not in responses]
    return Run(
        _results(path, digest(path)),
        digest(path),
        others,
        has_new_responses=len(others) < len(changed),
        has_new_rules=has_new_rules(summary, folder),
    )


def changed_since(summary: Summary, folder: Folder) -> list[str]:
    if folder.has_only_results:
        return []
    changed = list(dict.fromkeys(_changed_files(summary, folder)))
    if has_new_rules(summary, folder):
        changed.append(folder.settings.rulebook)
    return changed


def has_new_rules(summary: Summary, folder: Folder) -> bool:
    return not folder.has_only_results and summary.rulebook_sha256 != folder.rulebook_sha256


def _changed_files(summary: Summary, folder: Folder) -> Iterator[str]:
    hashes = {file.file: file.sha256 for file in summary.inputs}
    for name, sha256 in hashes.items():
        with suppress(Refusal, OSError):
            if version_of(folder, name) == sha256:
                continue
        yield name
    # A pattern, such as loans_*.csv, may have come to match more files.
    for _, source in references.sources(folder.settings):
        if source.file not in hashes:
            with suppress(Refusal):
                yield from [name for name in folder.files_of(source) if name not in hashes and name != source.file]


def summary_of(path: Path) -> Summary:
    return _summary(path, signature(path))


# In each of these, the second argument is there so that a file that has changed is read again.
@lru_cache(maxsize=1024)
def _summary(path: Path, _signature: object) -> Summary:
    results = _results(path, digest(path))
    return Summary(
        results.as_of,
        verdict.tone(results),
        verdict.headline(results),
        verdict.tone(results),
        verdict.tally(results),
        results.inputs,
        results.rulebook.sha256,
        results.almcheck,
    )


@lru_cache(maxsize=2)
def _results(path: Path, _sha256: str) -> Results:
    return load_results(path)
