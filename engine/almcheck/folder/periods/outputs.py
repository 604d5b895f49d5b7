"""A period's reports, workbooks and pack, and which of them were made from its results as they stand."""

import json
from contextlib import suppress
from datetime import date
from pathlib import PurePosixPath

from almcheck.folder.periods.latest_run import Run, results_path
from almcheck.folder.periods.sign_off import signed_off
from almcheck.folder.periods.versions import digest, version_of
from almcheck.folder.project import OUT, SCRATCH, Folder
from almcheck.report.formats import FORMATS, RETURN

PACK = f"{OUT}/inspection-pack.zip"
OUTPUTS = (*(f"{OUT}/{name}" for name in (*FORMATS.values(), RETURN)), PACK)
# For each output: its own hash, the hash of the results that it was made from, and its language.
WRITTEN = f"{SCRATCH}/written.json"
# Reports that were drawn from kept results, without a run, in a folder for each language.
DRAWN = f"{SCRATCH}/drawn"
# The ALCO's paper, as it was last built.
ALCO_PAPER = f"{SCRATCH}/alco"


def is_final(folder: Folder) -> bool:
    """Whether its results can no longer be made again, so that reports are drawn from them as they are."""
    return folder.has_only_results or bool(signed_off(folder))


def downloads(folder: Folder, run: Run, lang: str) -> list[str]:
    """The outputs that were made from these very results. There are none once the period's files have changed.

    A revised rulebook does not take away the reports that were made before it.
    """
    if (run.has_new_files or run.has_new_responses) and not is_final(folder):
        return []
    names = [name for name, (_, language) in made_from(folder, run.sha256).items() if language == lang]
    results = results_path(folder).relative_to(folder.root).as_posix()
    # The results are the same in every language.
    return [*names, results] if is_final(folder) and names and results not in names else names


def made_from(folder: Folder, results: str) -> dict[str, tuple[str, str]]:
    """The hash and the language of each output that was made from the results with this hash, and is unchanged."""
    found = {}
    for name, record in _written(folder).items():
        match record:
            case [str(version), str(source), str(lang)] if source == results and version == version_of(folder, name):
                found[name] = (version, lang)
    return found


def recorded_source(folder: Folder, name: str) -> str | None:
    """The hash of the results that an output was made from. None unless the page made it, and it is unchanged."""
    match _written(folder).get(name):
        case [str(version), str(source), _] if version == version_of(folder, name):
            return source
    return None


def as_recorded(outputs: dict[str, tuple[str, str]], results: str) -> bytes:
    """The content of the record, for outputs that are put back."""
    return json.dumps({name: [version, results, lang] for name, (version, lang) in outputs.items()}).encode()


def record_written(folder: Folder, names: list[str], lang: str) -> None:
    results = digest(results_path(folder))
    record = _written(folder) | {name: [version_of(folder, name), results, lang] for name in names}
    folder.save(files={WRITTEN: json.dumps(record).encode()})


def _written(folder: Folder) -> dict[str, list[str | None]]:
    with suppress(ValueError, TypeError):
        return dict(json.loads(folder.content(WRITTEN)))
    return {}


def dated_name(name: str, day: date) -> str:
    """As a download is named: report-2026-09-30.pdf for out/report.pdf."""
    path = PurePosixPath(name)
    return f"{path.stem}-{day}{path.suffix}"
