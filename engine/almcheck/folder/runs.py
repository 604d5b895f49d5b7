"""The folder's latest results, whether they still speak for its files, and those of earlier dates."""

import json
from collections.abc import Callable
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

RESULTS, PACK, EARLIER = f"{OUT}/{FORMATS['json']}", f"{OUT}/inspection-pack.zip", f"{OUT}/by-date"
_WRITTEN = f"{SCRATCH}/written.json"


@dataclass(frozen=True)
class Run:
    """`changed` are the files that differ from those that it read, apart from the responses."""

    results: Results
    sha256: str
    changed: list[str]
    has_new_responses: bool


def latest(folder: Folder) -> Run | None:
    if not (path := folder.path(RESULTS)).is_file():
        return None
    results, settings = _results(path, signature(path)), folder.settings
    read, changed = {one.file: one for one in results.inputs}, []
    for name, entry in read.items():
        with suppress(Refusal, OSError):
            if digest(folder.path(name)) == entry.sha256:
                continue
        changed.append(name)
    for _, source in references.sources(settings):
        with suppress(Refusal):
            # A pattern may have come to match more files.
            changed += [
                name for name in folder.files_of(source) if name not in read and source.file not in (name, *read)
            ]
    changed += [settings.rulebook] * (results.rulebook.sha256 != folder.rulebook_sha256)
    figures = [name for name in changed if name not in read or read[name].role != RESPONSES]
    return Run(results, digest(path), list(dict.fromkeys(figures)), len(figures) < len(changed))


def earlier(folder: Folder) -> list[list[InputFile]]:
    """The files that were read for each date before this one."""
    found = (
        one for one in folder.path(EARLIER).glob(f"*/{FORMATS['json']}") if one.parent.name < str(folder.settings.as_of)
    )
    return [_inputs(folder.path(one.relative_to(folder.root).as_posix()), signature(one)) for one in found]


def run(root: Path, lang: Lang, progress: Callable[[int, int], None] | None = None) -> list[str]:
    """As `almcheck check` does it. Gives its notices."""
    folder = Folder(root)
    published = publish(folder.confined(), folder.path(OUT), lang=lang, progress=progress)
    _note_written(folder, published.written, lang, afresh=True)
    return [notice.replace(str(root / OUT), OUT) for notice in published.notices]


def pack_up(root: Path, lang: Lang, progress: object = None) -> list[str]:
    folder = Folder(root)
    notices = pack(folder.confined(), folder.path(PACK), lang=lang).notices
    _note_written(folder, [folder.path(PACK)], lang, afresh=False)
    return notices


def _note_written(folder: Folder, paths: list[Path], lang: str, *, afresh: bool) -> None:
    """Records which outputs go with these results. The results are also kept under their date, for a trend."""
    results, known = folder.path(RESULTS), {} if afresh else _written(folder)
    known |= {f"{OUT}/{path.name}": [digest(path), digest(results), lang] for path in paths}
    dated = {f"{EARLIER}/{folder.settings.as_of}/{results.name}": results.read_bytes()} if afresh else {}
    folder.save(files={_WRITTEN: json.dumps(known).encode()} | dated)


def downloads(folder: Folder, run: Run, lang: str) -> list[str]:
    """The outputs that were made from these very results, and from the files as they are now."""
    if run.changed or run.has_new_responses:
        return []
    there = {name: made for name, made in _written(folder).items() if folder.path(name).is_file()}
    return [name for name, made in there.items() if made == [digest(folder.path(name)), run.sha256, lang]]


def _written(folder: Folder) -> dict[str, list[str]]:
    with suppress(ValueError, TypeError):
        return dict(json.loads(folder.content(_WRITTEN)))
    return {}


def digest(path: Path) -> str:
    # A small file may be written twice within one tick of its disk's clock.
    return sha256_of(path) if path.stat().st_size < 2**20 else _long_digest(path, signature(path))


@lru_cache(maxsize=1024)
def _long_digest(path: Path, _signature: object) -> str:
    return sha256_of(path)


@lru_cache(maxsize=2)
def _results(path: Path, _signature: object) -> Results:
    return load_results(path)


@lru_cache(maxsize=1024)
def _inputs(path: Path, _signature: object) -> list[InputFile]:
    return load_results(path).inputs
