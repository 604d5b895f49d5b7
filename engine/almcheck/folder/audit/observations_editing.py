"""Saves what the auditor types into the file of observations. Its comments and its layout are kept."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import count
from typing import Any

from almcheck.audit.observations.carrying import DECISIONS, Written, dates_of, parts_given
from almcheck.folder.audit.observations import checked_record, file_of, last_audit_of, run_to_audit
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.audit_folder import LAST_AUDIT
from almcheck.intake.observations import DATED_PARTS, EngagementEntry, Entry, misdated, notes_in
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.twin_limits import is_twin
from almcheck.model.yamlfile import Loc

# The parts of an entry that are typed.
PARTS = (
    *("title", "rating", "criteria", "paragraph", "condition", "cause", "effect", "consequence", "recommendation"),
    *("response", "owner", "due", "closed", "withdrawn", "replaces_condition"),
)
ENGAGEMENT_PARTS = tuple(part for part in EngagementEntry.model_fields if part != "written_for")
_OF_THE_RESPONSE = ("response", "owner", "due")
_ENTRIES = "observations"
_OWN = "own-"


@dataclass
class Edit:
    """What was done to one observation, or to the engagement."""

    # The screen's name for it. The key of each fault is this, a bar, and the part.
    form: str
    # The observation's id. It is empty for a new one, and None for the engagement.
    name: str | None
    # The parts that were changed, and what each was when the screen was drawn.
    typed: dict[str, str] = field(default_factory=dict)
    was: dict[str, str] = field(default_factory=dict)
    # For each check that is to leave, the id of the observation that it joins, or "" for one of its own.
    moves: dict[str, str] = field(default_factory=dict)
    # What is carried forward holds for this date too.
    keeps: bool = False
    # The auditor's own observation goes. One of almcheck's is again as almcheck proposes it.
    removes: bool = False
    # The id of the observation that is to have these texts, or "" for one of the auditor's own, with `title`.
    goes_to: str | None = None
    title: str = ""
    # For texts that were set aside: their parts. Only those are moved or removed.
    set_aside: list[str] = field(default_factory=list)


def as_typed(saved: Written | None) -> dict[str, str]:
    """Each part that it has, as a form shows it."""
    return {part: str(getattr(saved, part)) for part in parts_given(saved)} if saved else {}


def tidy(typed: str) -> str:
    return typed.replace("\r\n", "\n").strip()


def save_edits(folder: Folder, edits: Sequence[Edit], record: tuple[str, bytes] | None = None) -> None:
    """All of them or none. `record` is the name and the content of the record of an audit made in another folder."""
    file = file_of(folder)
    faults = []
    # Texts are saved before anything moves, so that they move with it.
    for step in (_with_typed, _with_moves):
        for edit in edits:
            try:
                edited = step(folder, file, edit)
                notes_in(edited.document)
                file = edited
            except Refusal as refusal:
                faults += [_at_its_box(fault, edit) for fault in refusal.faults]
        if faults:
            raise Refusal(*faults)
    if record:
        folder.save(file.put(("previous",), LAST_AUDIT), files={LAST_AUDIT: checked_record(folder, *record)})
    elif edits:
        folder.save(file)


def with_dates(file: YamlText, loc: Loc, dates: Mapping[str, date]) -> YamlText:
    """Notes the date for which each part of the entry at `loc` was written: as one date, if they all have the same."""
    by_part = {part: str(day) for part, day in dates.items() if part in DATED_PARTS}
    days = set(by_part.values())
    return file.put((*loc, "written_for"), days.pop() if len(days) == 1 else by_part or None)


def _at_its_box(fault: Fault, edit: Edit) -> Fault:
    return replace(fault, key=f"{edit.form}|{(fault.key or '').rpartition('.')[2]}")


def _with_typed(folder: Folder, file: YamlText, edit: Edit) -> YamlText:
    if edit.removes and edit.set_aside:
        return _without(folder, file, edit.name or "", edit.set_aside)
    if edit.removes:
        index = _index(file, edit.name or "")
        return file if index is None else file.put((_ENTRIES, index), None)
    if not (edit.typed or edit.keeps):
        return file
    as_of = folder.settings.as_of
    before = notes_in(file.document).written.engagement if edit.name is None else _entry(file, edit.name)
    _refuse_if_edited(before, edit)
    changes: dict[str, Any] = {part: text or None for part, text in edit.typed.items()}
    dates = dates_written(folder, before) | dict.fromkeys(changes, as_of)
    dates = {part: as_of if edit.keeps else day for part, day in dates.items() if changes.get(part, True)}
    if edit.name is None:
        for part, value in changes.items():
            file = file.put(("engagement", part), value)
        if faults := [fault for part, fault in misdated(notes_in(file.document), as_of).items() if part in changes]:
            raise Refusal(*faults)
        return with_dates(file, ("engagement",), dates)
    parts = as_typed(before) | edit.typed
    if set(changes) & set(_OF_THE_RESPONSE):
        changes["given_for"] = str(as_of) if parts.get("response") else None
        dates |= {"response": as_of} if parts.get("response") else {}
    is_own = not edit.name or (edit.name.startswith(_OWN) and "checks" not in parts and "title" in changes)
    if is_own and not parts.get("title"):
        raise Refusal(Fault("", Message("this observation has no title"), Message("Give one."), key="title"))
    return _with_dated_parts(file, edit.name or _new_id(folder, file), changes, dates)


def dates_written(folder: Folder, written: Written | None) -> dict[str, date]:
    last = last_audit_of(folder)
    return dates_of(written, last.written if last else {}, folder.settings.as_of) if written else {}


def _with_dated_parts(file: YamlText, name: str, parts: Mapping[str, Any], dates: Mapping[str, date]) -> YamlText:
    file = _with_parts(file, name, {**parts, "written_for": None})
    index = _index(file, name)
    return file if index is None else with_dates(file, (_ENTRIES, index), dates)


def _refuse_if_edited(saved: Written | None, edit: Edit) -> None:
    now = as_typed(saved)
    problem = Message("this has been edited elsewhere since this page was opened")
    faults = [
        Fault("", problem, Message("Look it over, and save again."), key=part, value=now.get(part))
        for part, typed in edit.typed.items()
        if tidy(now.get(part, "")) not in (edit.was[part], typed)
    ]
    if faults:
        raise Refusal(*faults)


def _with_moves(folder: Folder, file: YamlText, edit: Edit) -> YamlText:
    for check, target in edit.moves.items():
        file = _with_check_moved(folder, file, check, target or _new_id(folder, file))
    entry = _entry(file, edit.name or "")
    return _with_texts_moved(folder, file, entry, edit) if entry and edit.goes_to is not None else file


def _with_texts_moved(folder: Folder, file: YamlText, entry: Entry, edit: Edit) -> YamlText:
    """Nothing is written over. What closed or withdrew the observation that is gone says nothing of another."""
    target = _entry(file, edit.goes_to or "")
    theirs = as_typed(target)
    moving = {part: text for part, text in as_typed(entry).items() if part in edit.set_aside and part not in DECISIONS}
    if "response" in moving and entry.given_for:
        moving["given_for"] = str(entry.given_for)
    if any(theirs.get(part, text) != text for part, text in moving.items() if part != "given_for"):
        problem = Message("that observation has words of its own in some of the same boxes")
        raise Refusal(Fault("", problem, Message("Clear those, or copy across what you need.")))
    dates = dates_written(folder, target) | {
        part: day for part, day in dates_written(folder, entry).items() if part in moving
    }
    if not edit.goes_to:
        moving.setdefault("title", edit.title)
    name = edit.goes_to or _new_id(folder, file)
    return _with_dated_parts(_without(folder, file, entry.id, list(moving)), name, moving, dates)


def _without(folder: Folder, file: YamlText, name: str, parts: Sequence[str]) -> YamlText:
    """The entry stays if it has anything else, such as why the last audit's observation was closed."""
    leaving = [*parts, *(["given_for"] if "response" in parts else [])]
    staying = {part: day for part, day in dates_written(folder, _entry(file, name)).items() if part not in leaving}
    return _with_dated_parts(file, name, dict.fromkeys(leaving), staying)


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
    return file.put((_ENTRIES, index), None) if set(file.at((_ENTRIES, index))) <= {"id", "written_for"} else file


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
