"""Makes each saving of a form one change, which can be undone and done again.

    with undoable(folder, Message("Management's responses")):
        save_answers(folder, typed)

Every file is written through `whole_files`, which tells this module first. So it sees the whole change.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from almcheck.folder.periods import versions
from almcheck.folder.periods.journal import Change, Journal, journal_of, save_journal
from almcheck.folder.periods.latest_run import own_summary
from almcheck.folder.periods.sign_off import refuse_if_signed_off, signed_off
from almcheck.folder.project import CHOICES, DEALS_FILE, OWN_FORM_ROWS, OWN_FORMS, SCRATCH, Folder
from almcheck.intake.audit_folder import is_the_auditors
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.workflows.whole_files import watched_by

CHANGES_KEPT = 100


@contextmanager
def undoable(folder: Folder, does: str) -> Iterator[None]:
    """Refuses to change a period that is signed off. What was saved before a refusal can be undone too."""
    before: dict[str, str | None] = {}

    def keep_first(paths: Iterable[Path]) -> None:
        names = [name for name in _names_within(folder, paths) if name not in before]
        _refuse_if_closed(folder, names)
        before.update({name: versions.keep(folder, name) for name in names})

    try:
        with watched_by(keep_first):
            yield
    finally:
        _record(folder, does, before)


def _names_within(folder: Folder, paths: Iterable[Path]) -> Iterator[str]:
    """Temporary files are left out."""
    for path in paths:
        if path.is_relative_to(folder.root):
            name = path.relative_to(folder.root).as_posix()
            if name.startswith(CHOICES) or not name.startswith(SCRATCH):
                yield name


def _refuse_if_closed(folder: Folder, names: Iterable[str]) -> None:
    """Deals may still be tried, forms filled and the audit carried on, since none of these changes a figure."""
    others = {name for name in names if not name.startswith(f"{OWN_FORMS}/")} - {DEALS_FILE, OWN_FORM_ROWS}
    if others and signed_off(folder) and not _all_the_auditors(folder, others):
        refuse_if_signed_off(folder)


def _all_the_auditors(folder: Folder, names: set[str]) -> bool:
    """A file that the run read is the lender's, wherever it lies."""
    summary = own_summary(folder)
    read_by_the_run = {file.file for file in summary.inputs} if summary else set()
    return all(is_the_auditors(name, folder.settings) for name in names) and not names & read_by_the_run


def _record(folder: Folder, does: str, before: dict[str, str | None]) -> None:
    now = {name: versions.version_of(folder, name) for name in before}
    after = {name: version for name, version in now.items() if version != before[name]}
    if not after:
        return
    journal = journal_of(folder)
    journal.changes_made += 1
    before = {name: before[name] for name in after}
    change = Change(number=journal.changes_made, does=does, before=before, after=after)
    journal.done = [*journal.done, change][-CHANGES_KEPT:]
    journal.undone = []
    journal.own_files += [name for name in after if not before[name] and name not in journal.own_files]
    save_journal(folder, journal)


def change_to_undo(folder: Folder) -> Change | None:
    """None if there is none, or if one of its files has since been edited by hand."""
    done = journal_of(folder).done
    return done[-1] if done and _can_leave(folder, done[-1].after) else None


def change_to_redo(folder: Folder) -> Change | None:
    undone = journal_of(folder).undone
    return undone[-1] if undone and _can_leave(folder, undone[-1].before) else None


def _can_leave(folder: Folder, state: dict[str, str | None]) -> bool:
    with suppress(Refusal, OSError):
        _refuse_if_closed(folder, state)
        return all(versions.version_of(folder, name) == version for name, version in state.items())
    return False


def undo(folder: Folder, number: int) -> Change:
    """`number` is that of the change that the user was shown."""
    change = _as_shown(change_to_undo(folder), number)
    journal = journal_of(folder)
    journal.undone.append(journal.done.pop())
    _go_to(folder, change.before, journal)
    return change


def redo(folder: Folder, number: int) -> Change:
    change = _as_shown(change_to_redo(folder), number)
    journal = journal_of(folder)
    journal.done.append(journal.undone.pop())
    _go_to(folder, change.after, journal)
    return change


def _go_to(folder: Folder, state: dict[str, str | None], journal: Journal) -> None:
    versions.put_back(folder, state)
    save_journal(folder, journal)


def _as_shown(change: Change | None, number: int) -> Change:
    if not change or change.number != number:
        problem = Message("something else has been changed since this page was opened")
        raise Refusal(Fault("", problem, Message("The latest change is named at the top of this page.")))
    return change
