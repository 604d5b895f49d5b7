"""Builds a period's paper for the ALCO, and tells whether it still speaks for the period.

The paper changes no figure and is no input. It is kept among the page's own files, so that it can be built in a period
that is signed off.
"""

import hashlib
import json
import shutil
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache
from pathlib import Path

from almcheck.folder.periods import belongings
from almcheck.folder.periods.latest_run import results_path
from almcheck.folder.periods.listing import periods_of
from almcheck.folder.periods.outputs import ALCO_PAPER
from almcheck.folder.periods.versions import digest
from almcheck.folder.project import CHOICES, SETTINGS, Folder
from almcheck.intake.book import open_book
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.alco import Meeting
from almcheck.model.version import __version__
from almcheck.pack.reading import is_zip
from almcheck.pack.runs import PACKS
from almcheck.report import stored_messages
from almcheck.report.alco.files import render_paper
from almcheck.report.json_file import as_json, as_tree
from almcheck.workflows.alco.meeting import meeting_of
from almcheck.workflows.publish import Lang, look_of
from almcheck.workflows.whole_files import staged

_MEETING = f"{ALCO_PAPER}/meeting.json"
_RECORD = f"{ALCO_PAPER}/built.json"
# A copy of the results or the pack that was added as the last period.
_ADDED_PACK = "last-period.zip"
_ADDED_RESULTS = "last-period.json"


@dataclass(frozen=True)
class Against:
    """What the paper sets this period beside: an earlier period of the folder, a file that was added, or nothing."""

    day: date | None = None
    # What the user calls the file.
    file_name: str = ""
    # Where it lies until a paper has been built with it. None for the copy that was kept then.
    arrived_at: Path | None = None


@dataclass(frozen=True)
class Built:
    """The paper as it was last built."""

    meeting: Meeting
    sha256: str
    against: Against
    # By name.
    files: dict[str, Path]
    # Whether this period's files are still those that it read.
    has_its_files: bool
    is_current: bool


def earlier_periods(folder: Folder) -> dict[date, Folder]:
    """The latest first."""
    return {day: period for day, period in periods_of(folder).items() if folder.day and day < folder.day}


def name_for_copy(file_name: str) -> str:
    """A file that is added is read as a pack or as results, and never as settings, which could name other files."""
    return _ADDED_PACK if is_zip(Path(file_name)) else _ADDED_RESULTS


def _copy_of(against: Against) -> str:
    return f"{ALCO_PAPER}/{name_for_copy(against.file_name)}"


def _last_of(folder: Folder, against: Against) -> Path | None:
    """The accounts of an earlier period tell what moved each limit, so they are taken wherever they were kept."""
    if against.file_name:
        return against.arrived_at or folder.path(_copy_of(against))
    if not against.day:
        return None
    period = earlier_periods(folder).get(against.day)
    if not period:
        raise Refusal(Fault("", Message("that period is no longer in the folder"), Message("Choose another.")))
    return results_path(period) if period.has_only_results else period.confined()


def mark_of_book(folder: Folder) -> str:
    """It changes whenever the results of the period would."""
    if folder.has_only_results:
        return digest(results_path(folder))
    files = (
        belongings.files_named(folder, [SETTINGS]) | belongings.tables_in(folder) | belongings.standing_files(folder)
    )
    versions = sorted((name, digest(path)) for name, path in files.items() if not name.startswith(CHOICES))
    return hashlib.sha256(repr([__version__, folder.rulebook_sha256, versions]).encode()).hexdigest()


def _mark_of_last(folder: Folder, against: Against) -> str:
    period = earlier_periods(folder).get(against.day) if against.day else None
    with suppress(Refusal):
        return mark_of_book(period) if period else ""
    return ""


def build(
    folder: Folder, against: Against, lang: Lang, progress: Callable[[int, int], None] | None = None
) -> list[str]:
    """Long work. Gives the notices. If it is refused, the paper that was built before stays as it is."""
    marks = {"book": mark_of_book(folder), "last": _mark_of_last(folder, against), "lang": lang}
    last = _last_of(folder, against)
    try:
        meeting = meeting_of(folder.confined(), last, progress, PACKS)
    except Refusal as refusal:
        faults = (_by_the_users_name(fault, last, against) for fault in refusal.faults)
        raise Refusal(*faults, unshown=refusal.unshown) from None
    rendered = render_paper(meeting, look_of(open_book(folder.confined()), lang))
    record = marks | {"day": against.day, "file_name": against.file_name, "files": list(rendered.files)}
    tree = meeting.model_dump(warnings=False)
    tree[stored_messages.KEY] = stored_messages.entries_for(tree)
    with staged() as stage:
        if against.arrived_at:
            shutil.copyfile(against.arrived_at, stage.draft(folder.path(_copy_of(against))))
        for name, content in rendered.files.items():
            stage.write(folder.path(f"{ALCO_PAPER}/{name}"), content)
        stage.write(folder.path(_MEETING), as_json(tree))
        stage.write(folder.path(_RECORD), as_json(record))
    for copy in (_ADDED_PACK, _ADDED_RESULTS):
        if not against.file_name or copy != name_for_copy(against.file_name):
            folder.path(f"{ALCO_PAPER}/{copy}").unlink(missing_ok=True)
    return rendered.notices


def _by_the_users_name(fault: Fault, last: Path | None, against: Against) -> Fault:
    if not (last and fault.file.startswith(str(last))):
        return fault
    return replace(fault, file=against.file_name or str(against.day), key=None, line=None)


def built(folder: Folder, lang: str) -> Built | None:
    """None if it has not been built for this date, or if what was kept of it is damaged."""
    with suppress(OSError, ValueError, KeyError, TypeError):
        record = json.loads(folder.content(_RECORD))
        sha256 = digest(folder.path(_MEETING))
        meeting = _meeting(folder.path(_MEETING), sha256)
        against = Against(date.fromisoformat(record["day"]) if record["day"] else None, record["file_name"])
        paths = {name: folder.path(f"{ALCO_PAPER}/{name}") for name in record["files"]}
        files = {name: path for name, path in paths.items() if path.is_file()}
        has_its_files = record["book"] == mark_of_book(folder)
        is_alike = (record["last"], record["lang"]) == (_mark_of_last(folder, against), lang)
        if meeting.results.as_of == folder.day:
            return Built(meeting, sha256, against, files, has_its_files, has_its_files and is_alike and files == paths)
    return None


@lru_cache(maxsize=1)
def _meeting(path: Path, _sha256: str) -> Meeting:
    """The hash is there so that a file that has changed is read again."""
    tree = as_tree(path.read_bytes())
    stored_messages.restore_messages(tree)
    return Meeting.model_validate(tree)
