"""Keeps the last run as a period of its own, once the latest period has been given another date.

The new date's files may have been added already. So the period that is kept is made from the files and the settings
that the run read, with whatever was saved for it before the first of those files came.
"""

from datetime import date
from pathlib import Path

from almcheck.folder.incoming.memory import answers_of, replaced_files
from almcheck.folder.incoming.shapes import days_stated_in
from almcheck.folder.periods import belongings, versions
from almcheck.folder.periods.earlier_runs import EarlierRun, earlier_runs
from almcheck.folder.periods.journal import JOURNAL, Journal, journal_of
from almcheck.folder.periods.latest_run import RESULTS, Summary, own_summary, summary_of
from almcheck.folder.periods.listing import copy_of_results
from almcheck.folder.periods.outputs import WRITTEN, as_recorded
from almcheck.folder.periods.parting import parting_of
from almcheck.folder.periods.rearranging import Files, Rearrangement, rearranging
from almcheck.folder.periods.shelving import shelve
from almcheck.folder.periods.sign_off import RECORD
from almcheck.folder.project import DEALS_FILE, SETTINGS, Folder
from almcheck.folder.tables import OF_THE_BOOK
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.responses import ROLE as RESPONSES
from almcheck.model.refusal import Refusal
from almcheck.pack.names import leaves


def run_of_another_date(folder: Folder) -> Summary | None:
    if folder.within_folder or not folder.day or not folder.path(RESULTS).is_file():
        return None
    try:
        summary = summary_of(folder.path(RESULTS))
    except Refusal:
        return None
    return summary if summary.as_of != folder.day else None


def set_last_run_apart(home: Folder) -> None:
    """It does nothing unless the results here are of another date than the settings."""
    summary = run_of_another_date(home)
    if not summary:
        return
    true_run = _run_before_the_slip(home, summary)
    as_read = _as_read(home, true_run.summary if true_run else summary)
    with rearranging(home) as moves:
        if SETTINGS in as_read:
            _keep_whole(moves, home, summary, as_read, true_run)
        else:
            _keep_outputs(moves, home, summary)


def _run_before_the_slip(home: Folder, last: Summary) -> EarlierRun | None:
    """If the last run read files that say they are of the new date, it was a slip. This gives the run before that."""
    misdated = {
        file.sha256
        for file in last.inputs
        if file.role in OF_THE_BOOK
        and versions.find(home, file.file, file.sha256) == home.root / file.file
        and home.day in days_stated_in(home.path(file.file))
    }
    earlier = earlier_runs(home, last.as_of) if misdated else []
    return next((run for run in earlier if misdated.isdisjoint(run.kept.inputs.values())), None)


def without_old_returns(home: Folder, alm: YamlText) -> YamlText:
    """For a new date. A filed return that the last run read stays with that run's period."""
    summary = own_summary(home)
    read = {file.sha256 for file in summary.inputs} if summary else set()
    for statement, source in home.settings.filed.items():
        if versions.version_of(home, source.file) in read:
            alm = alm.put(("filed", statement), None)
    return alm


def _as_read(home: Folder, summary: Summary) -> dict[str, Path]:
    """A file that was overwritten by hand, and of which there is no copy, is left out. The period then awaits it."""
    found = {file.file: versions.find(home, file.file, file.sha256) for file in summary.inputs if not leaves(file.file)}
    # Responses are mostly written after the run.
    found |= belongings.files_named(home, [file.file for file in summary.inputs if file.role == RESPONSES])
    return {name: path for name, path in found.items() if path}


def _keep_whole(
    moves: Rearrangement, home: Folder, summary: Summary, as_read: dict[str, Path], true_run: EarlierRun | None
) -> None:
    """A `true_run` is kept in place of the last one."""
    journal = journal_of(home)
    standing = belongings.standing_files(home)
    still_read = {home.path(SETTINGS), *standing.values(), *belongings.tables_in(home).values()}
    still_read |= set(belongings.files_named(home, filter(None, [home.settings.observations])).values())
    last_outputs = belongings.outputs_in(home)
    only_then = belongings.files_named(home, [DEALS_FILE, RECORD, versions.VERSIONS]) | belongings.audit_work(home)
    # Neither period can undo a change that was made before they parted.
    its_journal = Journal(latest_run=journal.latest_run, earlier_runs=journal.earlier_runs)
    outputs: Files = last_outputs
    if true_run:
        its_journal.latest_run = true_run.kept
        outputs = {**true_run.outputs, WRITTEN: as_recorded(true_run.kept.outputs, true_run.kept.results)}
        by_date = copy_of_results(home, summary.as_of)
        moves.add(by_date.parent, {by_date.name: true_run.outputs[RESULTS]})
    own = standing | as_read if true_run else _as_last_saved(home, summary.as_of, standing | as_read)
    its_journal.own_files = list(own)
    files: Files = {**only_then, **outputs, **own, JOURNAL: its_journal.model_dump_json().encode()}
    leaving = {*last_outputs.values(), *only_then.values(), *own.values()} - still_read
    shelve(moves, home, summary.as_of, files, leaving)
    moves.add(home.root, {JOURNAL: Journal(own_files=journal.own_files).model_dump_json().encode()})


def _as_last_saved(home: Folder, day: date, as_run: dict[str, Path]) -> dict[str, Path]:
    """With what was saved for that date after its run, and with the files that its corrections replaced."""
    parting = parting_of(home, day)
    replaced = [name for name in replaced_files(home, answers_of(home)) if name not in parting.later_files]
    files = belongings.files_named(home, replaced) | as_run
    responses = home.settings.responses
    for name, version in parting.versions.items():
        if version is None:
            files.pop(name, None)
        elif name != responses and (path := versions.find(home, name, version)):
            files[name] = path
    return files


def _keep_outputs(moves: Rearrangement, home: Folder, summary: Summary) -> None:
    """The settings that the run read are gone, so its date keeps only its results and its reports."""
    outputs = belongings.outputs_in(home)
    beside_results = {path.name: path for name, path in outputs.items() if not name.startswith(".")}
    moves.add(copy_of_results(home, summary.as_of).parent, beside_results, outputs.values())
    moves.clear(outputs.values())
