"""The long work on a period: running its checks, packing it, and drawing its reports again. Each gives its notices."""

from collections.abc import Callable
from pathlib import Path

from almcheck.folder.packs.record import (
    auditors_files,
    has_earlier_notes,
    record_own_pack,
    set_aside,
    set_aside_superseded,
)
from almcheck.folder.periods.earlier_date import set_last_run_apart
from almcheck.folder.periods.earlier_runs import keep_run
from almcheck.folder.periods.latest_run import RESULTS as RESULTS
from almcheck.folder.periods.latest_run import latest as latest
from almcheck.folder.periods.listing import copy_of_results
from almcheck.folder.periods.outputs import DRAWN, is_final, record_written
from almcheck.folder.periods.outputs import PACK as PACK
from almcheck.folder.periods.outputs import downloads as downloads
from almcheck.folder.periods.sign_off import refuse_if_signed_off
from almcheck.folder.project import BY_DATE, OUT, SCRATCH, Folder
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.version import __version__
from almcheck.pack.build import pack
from almcheck.report.formats import FORMATS, Look, render
from almcheck.workflows.publish import Lang, publish
from almcheck.workflows.whole_files import staged

EARLIER = BY_DATE
_NEW_PACK = f"{SCRATCH}/new-own-pack.zip"
Progress = Callable[[int, int], None] | None


def run(where: Folder | Path, lang: Lang, progress: Progress = None) -> list[str]:
    """As `almcheck check` does it, except that no other date's results, and no other accounts', are lost."""
    folder = _folder_at(where)
    refuse_if_signed_off(folder)
    folder.confined()
    set_last_run_apart(folder)
    folder = folder.afresh()
    keep_run(folder)
    published = publish(folder.confined(), folder.path(OUT), lang=lang, progress=progress)
    record_written(folder, [f"{OUT}/{path.name}" for path in published.written], lang)
    with staged() as stage:
        stage.write(copy_of_results(folder, folder.settings.as_of), folder.path(RESULTS).read_bytes())
    keep_run(folder)
    set_aside_superseded(folder)
    return published.notices


def pack_up(where: Folder | Path, lang: Lang, progress: Progress = None) -> list[str]:
    folder = _folder_at(where)
    if is_final(folder) and not can_be_packed(folder):
        problem = Message("a new pack would not hold the results that were signed off")
        remedy = Message("The files, the rules or almcheck have changed since. Reopen the period, and run it again.")
        raise Refusal(Fault("", problem, remedy))
    audit = auditors_files(folder)
    packed = pack(folder.confined(), folder.path(_NEW_PACK), lang=lang)
    if has_earlier_notes(folder):
        set_aside(folder, PACK)
    with staged() as stage:
        folder.path(_NEW_PACK).replace(stage.draft(folder.path(PACK)))
    record_written(folder, [PACK], lang)
    record_own_pack(folder, audit)
    return packed.notices


def can_be_packed(folder: Folder) -> bool:
    """A pack is worked out afresh from the files, so it must be sure to give the results that are shown."""
    found = latest(folder)
    if not found or folder.has_only_results:
        return False
    return not (found.changed or found.has_new_responses) and found.results.almcheck == __version__


def draw_again(folder: Folder, lang: Lang, progress: Progress = None) -> list[str]:
    """From the kept results, which stay as they are. So do the reports that were first made from them."""
    found = latest(folder)
    if not found:
        return []
    rendered = render(found.results, set(FORMATS) - {"json"}, _look_of(folder, lang))
    files = {f"{DRAWN}/{lang}/{name}": content for name, content in rendered.files.items()}
    folder.save(files=files)
    record_written(folder, list(files), lang)
    return rendered.notices


def _look_of(folder: Folder, lang: Lang) -> Look:
    if folder.has_only_results:
        return Look(lang=lang)
    folder.confined()
    report = folder.settings.report
    logo = folder.path(report.logo) if report.logo else None
    templates = folder.path(report.templates) if report.templates else None
    return Look(lang=lang, logo=logo, templates=templates)


def _folder_at(where: Folder | Path) -> Folder:
    return Folder(where) if isinstance(where, Path) else where
