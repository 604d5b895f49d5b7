"""Runs a check on the folder, and tells whether its latest results still speak for its files."""

import json
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from almcheck.folder.project import OUT, SCRATCH, Folder, signature
from almcheck.intake.responses import ROLE as RESPONSES
from almcheck.model.refusal import Refusal
from almcheck.model.results import Results
from almcheck.model.results.inputs import InputFile
from almcheck.pack import references
from almcheck.pack.build import pack
from almcheck.pack.manifest import sha256_of
from almcheck.report.formats import FORMATS
from almcheck.report.json_file import load_results
from almcheck.workflows.publish import Lang, publish

RESULTS = f"{OUT}/{FORMATS['json']}"
PACK = f"{OUT}/inspection-pack.zip"
# It has a folder for each reporting date, with a copy of that date's results.
EARLIER = f"{OUT}/by-date"
# For each output: its own hash, the hash of the results that it was made from, and its language.
_WRITTEN = f"{SCRATCH}/written.json"
_SMALL_FILE_BYTES = 2**20


@dataclass(frozen=True)
class Run:
    results: Results
    # Of results.json.
    sha256: str
    # The files that differ from those that it read, apart from the responses, which change no figure.
    changed: list[str]
    has_new_responses: bool


def latest(folder: Folder) -> Run | None:
    path = folder.path(RESULTS)
    if not path.is_file():
        return None
    results = _results(path, signature(path))
    changed = list(dict.fromkeys(_changed_since(results, folder)))
    responses = {file.file for file in results.inputs if file.role == RESPONSES}
    others = [name for name in changed if name not in responses]
    return Run(results, digest(path), others, has_new_responses=len(others) < len(changed))


def _changed_since(results: Results, folder: Folder) -> Iterator[str]:
    hashes = {file.file: file.sha256 for file in results.inputs}
    for name, sha256 in hashes.items():
        with suppress(Refusal, OSError):
            if digest(folder.path(name)) == sha256:
                continue
        yield name
    # A pattern, such as loans_*.csv, may have come to match more files.
    for _, source in references.sources(folder.settings):
        if source.file not in hashes:
            with suppress(Refusal):
                yield from [name for name in folder.files_of(source) if name not in hashes and name != source.file]
    if results.rulebook.sha256 != folder.rulebook_sha256:
        yield folder.settings.rulebook


def kept_results(folder: Folder) -> list[Path]:
    """One for each date that was run here."""
    return [folder.within(path) for path in folder.path(EARLIER).glob(f"*/{FORMATS['json']}")]


def inputs_of_earlier_dates(folder: Folder) -> list[InputFile]:
    earlier = [path for path in kept_results(folder) if path.parent.name < str(folder.settings.as_of)]
    return [file for path in earlier for file in _inputs(path, signature(path))]


def run(root: Path, lang: Lang, progress: Callable[[int, int], None] | None = None) -> list[str]:
    """As `almcheck check` does it. Gives its notices."""
    folder = Folder(root)
    published = publish(folder.confined(), folder.path(OUT), lang=lang, progress=progress)
    record = _record_of(folder, published.written, lang)
    # The results are also kept under their date, for a trend.
    kept_as = f"{EARLIER}/{folder.settings.as_of}/{FORMATS['json']}"
    folder.save(files={_WRITTEN: json.dumps(record).encode(), kept_as: folder.path(RESULTS).read_bytes()})
    return published.notices


def pack_up(root: Path, lang: Lang, progress: object = None) -> list[str]:
    folder = Folder(root)
    notices = pack(folder.confined(), folder.path(PACK), lang=lang).notices
    record = _written(folder) | _record_of(folder, [folder.path(PACK)], lang)
    folder.save(files={_WRITTEN: json.dumps(record).encode()})
    return notices


def _record_of(folder: Folder, outputs: list[Path], lang: str) -> dict[str, list[str]]:
    return {f"{OUT}/{path.name}": [digest(path), digest(folder.path(RESULTS)), lang] for path in outputs}


def downloads(folder: Folder, run: Run, lang: str) -> list[str]:
    """The outputs that were made from these very results, and from the files as they are now."""
    if run.changed or run.has_new_responses:
        return []
    return [
        name
        for name, record in _written(folder).items()
        if folder.path(name).is_file() and record == [digest(folder.path(name)), run.sha256, lang]
    ]


def _written(folder: Folder) -> dict[str, list[str]]:
    with suppress(ValueError, TypeError):
        return dict(json.loads(folder.content(_WRITTEN)))
    return {}


def digest(path: Path) -> str:
    """Only a large file's is remembered: a small one may be written twice within one tick of its disk's clock."""
    if path.stat().st_size < _SMALL_FILE_BYTES:
        return sha256_of(path)
    return _remembered_digest(path, signature(path))


# In each of these, the signature is there so that a file that has changed is read again.
@lru_cache(maxsize=1024)
def _remembered_digest(path: Path, _signature: object) -> str:
    return sha256_of(path)


@lru_cache(maxsize=2)
def _results(path: Path, _signature: object) -> Results:
    return load_results(path)


@lru_cache(maxsize=1024)
def _inputs(path: Path, _signature: object) -> list[InputFile]:
    return load_results(path).inputs
