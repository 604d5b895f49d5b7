"""Saves what the auditor types into the file of observations. Its comments and its layout are kept."""

import hashlib
from collections.abc import Mapping
from itertools import count
from typing import Any

from almcheck.folder.audit.observations import file_of, notes_of, run_to_audit
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.observations import EngagementEntry, Entry, notes_in
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.twin_limits import is_twin

# The parts of an entry that are typed.
PARTS = (
    *("title", "rating", "criteria", "paragraph", "condition", "cause", "effect", "consequence", "recommendation"),
    *("response", "owner", "due", "closed"),
)
ENGAGEMENT_PARTS = tuple(EngagementEntry.model_fields)
_OF_THE_RESPONSE = ("response", "owner", "due")
_ENTRIES = "observations"
_OWN = "own-"


def as_typed(saved: Entry | EngagementEntry | None) -> dict[str, str]:
    """Each part that it has, as a form shows it."""
    return {part: str(value) for part, value in dict(saved or {}).items() if value is not None}


def mark_of(saved: Entry | EngagementEntry | None) -> str:
    """A form carries it, so that it is not saved over what has been edited since it was drawn."""
    return hashlib.sha256(repr(as_typed(saved)).encode()).hexdigest()[:16]


def save_entry(folder: Folder, name: str, typed: Mapping[str, str], moves: Mapping[str, str], seen: str) -> None:
    """`name` is the observation's id, or is empty for a new one. `typed` has those of PARTS that the form has.

    `moves` gives, for each check that is to leave, the id of the observation that it joins, or "" for one of its own.
    """
    file = file_of(folder)
    before = _entry(file, name)
    _refuse_if_edited(before, seen)
    changes = _changes(as_typed(before), typed)
    if set(changes) & set(_OF_THE_RESPONSE):
        changes["given_for"] = str(folder.settings.as_of) if _tidy(typed.get("response", "")) else None
    is_own = not name or (name.startswith(_OWN) and not (before and before.checks))
    if is_own and "title" in typed and not _tidy(typed["title"]):
        raise Refusal(Fault("", Message("this observation has no title"), Message("Give one."), key="title"))
    file = _with_parts(file, name or _new_id(folder, file), changes)
    # A fault is found before any entry moves, so that its place is the form's.
    notes_in(file.document)
    for check, target in moves.items():
        file = _with_check_moved(folder, file, check, target or _new_id(folder, file))
    _save(folder, file)


def remove_entry(folder: Folder, name: str, seen: str) -> None:
    """The auditor's own observation goes. One of almcheck's is again as almcheck proposes it."""
    file = file_of(folder)
    _refuse_if_edited(_entry(file, name), seen)
    if (index := _index(file, name)) is not None:
        _save(folder, file.put((_ENTRIES, index), None))


def save_engagement(folder: Folder, typed: Mapping[str, str], seen: str) -> None:
    before = notes_of(folder).written.engagement
    _refuse_if_edited(before, seen)
    file = file_of(folder)
    for part, value in _changes(as_typed(before), typed).items():
        file = file.put(("engagement", part), value)
    _save(folder, file)


def _save(folder: Folder, file: YamlText) -> None:
    notes_in(file.document)
    folder.save(file)


def _refuse_if_edited(saved: Entry | EngagementEntry | None, seen: str) -> None:
    if seen != mark_of(saved):
        problem = Message("this has been edited elsewhere since this page was opened")
        raise Refusal(Fault("", problem, Message("Look it over, and save again.")))


def _tidy(typed: str) -> str:
    return typed.replace("\r\n", "\n").strip()


def _changes(before: Mapping[str, str], typed: Mapping[str, str]) -> dict[str, Any]:
    """None stands for a part that was cleared."""
    return {part: _tidy(text) or None for part, text in typed.items() if _tidy(text) != before.get(part, "")}


def _entry(file: YamlText, name: str) -> Entry | None:
    return next((entry for entry in notes_in(file.document).entries if entry.id == name), None)


def _index(file: YamlText, name: str) -> int | None:
    return next((index for index, entry in enumerate(file.at((_ENTRIES,)) or []) if str(entry["id"]) == name), None)


def _with_parts(file: YamlText, name: str, parts: Mapping[str, Any]) -> YamlText:
    """An entry is added if there is none, and goes if only its id is left."""
    index = _index(file, name)
    if index is None:
        given = {part: value for part, value in parts.items() if value}
        return file.put((_ENTRIES, len(file.at((_ENTRIES,)) or [])), {"id": name} | given) if given else file
    for part, value in parts.items():
        file = file.put((_ENTRIES, index, part), value)
    return file.put((_ENTRIES, index), None) if len(file.at((_ENTRIES, index))) == 1 else file


def _with_check_moved(folder: Folder, file: YamlText, check: str, target: str) -> YamlText:
    """A limit of the Board's that only repeats it follows it, so it need not stay listed anywhere."""
    checks = run_to_audit(folder).results.checks
    moved = [found for found in checks if found.id == check]
    if not moved:
        return file
    leaving = {check, *(other.id for other in checks if is_twin(other, moved[0]))}
    for entry in notes_in(file.document).entries:
        staying = [name for name in entry.checks if name not in leaving]
        if len(staying) < len(entry.checks):
            file = _with_parts(file, entry.id, {"checks": staying or None})
            _refuse_if_orphaned(_entry(file, entry.id))
    joined = _entry(file, target)
    return _with_parts(file, target, {"checks": [*(joined.checks if joined else []), check]})


def _refuse_if_orphaned(entry: Entry | None) -> None:
    if entry and entry.id.startswith(_OWN) and not (entry.checks or entry.title):
        problem = Message("what you wrote here would be left with no finding and no title")
        raise Refusal(Fault("", problem, Message("Give it a title, or clear it, and move the finding then.")))


def _new_id(folder: Folder, file: YamlText) -> str:
    """It has the period's date, so that it is no earlier or later audit's."""
    taken = {str(entry["id"]) for entry in file.at((_ENTRIES,)) or []}
    names = (f"{_OWN}{folder.settings.as_of}-{number}" for number in count(1))
    return next(name for name in names if name not in taken)
