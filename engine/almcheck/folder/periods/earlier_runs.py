"""The runs of a period that a later run has replaced.

One is kept if it was signed off, or if the later run read other accounts or followed other rules. So a run on the wrong
month's files loses nothing: the run before it can be brought back.
"""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import Path

from almcheck.folder.incoming import memory
from almcheck.folder.periods import versions
from almcheck.folder.periods.journal import KeptRun, journal_of, save_journal
from almcheck.folder.periods.latest_run import RESULTS, Summary, own_summary, summary_of
from almcheck.folder.periods.outputs import OUTPUTS, made_from
from almcheck.folder.periods.sign_off import entries_of
from almcheck.folder.project import Folder
from almcheck.folder.tables import OF_THE_BOOK
from almcheck.intake.responses import ROLE as RESPONSES
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.inputs import InputFile
from almcheck.pack import references

# A larger file is not copied after a run. The page itself never overwrites an extract, so only a hand could lose it.
LARGEST_COPY_BYTES = 256 * 2**20


@dataclass(frozen=True)
class EarlierRun:
    kept: KeptRun
    summary: Summary
    # Where its results, and each report that was kept, can be read. They go by the names that they had.
    outputs: dict[str, Path]
    was_signed_off: bool

    @property
    def files_of_accounts(self) -> list[str]:
        return list(_accounts(self.summary.inputs))


def _accounts(inputs: Iterable[InputFile]) -> dict[str, str]:
    """The hash of each register and of the trial balance."""
    return {file.file: file.sha256 for file in inputs if file.role in OF_THE_BOOK}


def replacements(folder: Folder) -> list[str]:
    """The files of accounts that have come since the last run, if some that it read have gone.

    They may correct this period, or be the next one's. Only the user can tell.
    """
    summary = own_summary(folder)
    if not summary or folder.has_only_results:
        return []
    now: dict[str, str | None] = {}
    for loc, source in references.sources(folder.settings):
        with suppress(Refusal):
            if loc[0] in OF_THE_BOOK:
                lookups = {name for _, name in references.lookups(source, loc)}
                names = [name for name in folder.files_of(source) if name not in lookups]
                now |= {name: versions.version_of(folder, name) for name in names}
    then = set(_accounts(summary.inputs).values())
    if then <= set(now.values()):
        return []
    return [name for name, version in now.items() if version and version not in then]


def keep_run(folder: Folder) -> None:
    """Keeps copies of the latest results, their reports and what they read. It is called before a run, and after it."""
    try:
        summary = own_summary(folder)
    except Refusal:
        # Results that are damaged cannot be kept, and must not stop a new run.
        return
    version = versions.keep(folder, RESULTS) if summary else None
    if not summary or not version:
        return
    journal = journal_of(folder)
    run = journal.latest_run
    if not run or run.results != version:
        if run and _is_worth_keeping(folder, run, summary):
            journal.earlier_runs.append(run)
        journal.earlier_runs = [earlier for earlier in journal.earlier_runs if earlier.results != version]
        written_at = datetime.fromtimestamp(folder.path(RESULTS).stat().st_mtime).astimezone()
        inputs = {file.file: file.sha256 for file in summary.inputs}
        run = KeptRun(at=written_at, changes_before=journal.changes_made, results=version, inputs=inputs)
        _keep_copies(folder, run.inputs)
    run.outputs |= {name: made for name, made in made_from(folder, version).items() if name in OUTPUTS}
    _keep_copies(folder, run.outputs)
    journal.latest_run = run
    save_journal(folder, journal)


def _keep_copies(folder: Folder, names: Iterable[str]) -> None:
    for name in names:
        with suppress(Refusal, FileNotFoundError):
            if folder.path(name).stat().st_size <= LARGEST_COPY_BYTES:
                versions.keep(folder, name)


def _is_worth_keeping(folder: Folder, kept: KeptRun, later: Summary) -> bool:
    run = _opened(folder, kept)
    if not run:
        return False
    has_other_accounts = set(_accounts(run.summary.inputs).values()) != set(_accounts(later.inputs).values())
    return run.was_signed_off or has_other_accounts or run.summary.rulebook_sha256 != later.rulebook_sha256


def _opened(folder: Folder, kept: KeptRun) -> EarlierRun | None:
    path = versions.find(folder, RESULTS, kept.results)
    if not path:
        return None
    was_signed_off = any(entry.results == kept.results for entry in entries_of(folder))
    found = {name: versions.find(folder, name, version) for name, (version, _) in kept.outputs.items()}
    outputs = {name: copy for name, copy in found.items() if copy} | {RESULTS: path}
    return EarlierRun(kept, summary_of(path), outputs, was_signed_off)


def earlier_runs(folder: Folder, day: date | None = None) -> list[EarlierRun]:
    """The latest first. A run on the command line replaces the page's latest, which is then listed too.

    They are those of the period's own date, unless another `day` is given.
    """
    journal = journal_of(folder)
    present = versions.version_of(folder, RESULTS)
    kept = [run for run in (*journal.earlier_runs, journal.latest_run) if run and run.results != present]
    opened = (_opened(folder, run) for run in reversed(kept))
    return [run for run in opened if run and run.summary.as_of == (day or folder.day)]


def earlier_run(folder: Folder, results: str) -> EarlierRun:
    for run in earlier_runs(folder):
        if run.kept.results == results:
            return run
    raise Refusal(Fault("", Message("that run is no longer kept"), Message("Choose one from the list.")))


def bring_back(folder: Folder, results: str) -> None:
    """Puts back the files and the settings that a run read. Management's responses stay as they are now."""
    inputs = earlier_run(folder, results).summary.inputs
    until_now = references.paths(folder.settings).values()
    versions.put_back(folder, {file.file: file.sha256 for file in inputs if file.role != RESPONSES})
    # The files that lose their place are not asked about again.
    answers = memory.answers_of(folder)
    for name in until_now:
        answers.set_aside[name] = memory.hash_of(folder, name)
    for name in references.paths(folder.afresh().settings).values():
        memory.note_in_use(answers, name)
    folder.save(files=memory.to_save(folder, memory.ANSWERS, answers))


def settings_of_last_run(folder: Folder) -> dict[str, str]:
    """The hashes of alm.yaml and its like as the last run read them, if they have been changed since."""
    run = journal_of(folder).latest_run
    read = {name: version for name, version in run.inputs.items() if name.endswith((".yaml", ".yml"))} if run else {}
    return {name: version for name, version in read.items() if versions.version_of(folder, name) != version}


def put_back_settings(folder: Folder) -> None:
    """The way out when an edit by hand has left them unreadable. The edited text is kept, so this can be undone."""
    versions.put_back(folder, settings_of_last_run(folder))
