"""Writes a stress into the policy. Only what the user changed is touched, so the rest keeps its layout and comments."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

from almcheck.folder.forms import save_checked
from almcheck.folder.own_tables.table import rules_of
from almcheck.folder.project import Folder
from almcheck.folder.stresses.drafts import PLAIN_KEYS, Draft, MoveDraft, draft_of
from almcheck.folder.stresses.values import Values
from almcheck.folder.yaml_edits import YamlText
from almcheck.folder.yaml_values import as_written, value_at
from almcheck.intake.source import as_list
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.loading import checked_policy

STRESSES = "stresses"
_LONGEST_ID = 40
_GONE = Fault("", Message("This stress is no longer in the policy"), Message("Go back to the list of stresses."))


def written_stresses(folder: Folder) -> list[Any]:
    """As the policy has them, however faulty."""
    return list(as_list(folder.policy.at((STRESSES,))) or ())


def _with_a_list(folder: Folder) -> YamlText:
    """The policy. A lone stress that was written without its dash, which a check refuses, is put in a list."""
    return folder.policy.put((STRESSES,), written_stresses(folder) or None)


def drafts_of(folder: Folder) -> list[Draft]:
    standard_ids = [stress.id for stress in rules_of(folder).stresses]
    return [draft_of(stress, standard_ids) for stress in written_stresses(folder)]


def faults_of(folder: Folder, written: Any) -> list[Fault]:
    """What a check would refuse in one stress. Each fault has its place within the stress as its key."""
    try:
        checked_policy(Document("", {STRESSES: [written]}, {}), rules_of(folder))
    except Refusal as refusal:
        return [_within_stress(fault) for fault in refusal.faults]
    return []


def _within_stress(fault: Fault) -> Fault:
    return replace(fault, file="", line=None, key=".".join((fault.key or "").split(".")[2:]))


def place_of(folder: Folder, fault: Fault) -> int | None:
    """The place in the policy of the stress in which a run's fault lies."""
    found = re.match(rf"{STRESSES}(?:$|\.([0-9]+))", fault.key or "")
    if not found or Path(fault.file) != Path(folder.policy.name):
        return None
    place = int(found[1] or 0)
    return place if place < len(written_stresses(folder)) else None


def save_stress(folder: Folder, place: int | None, draft: Draft) -> None:
    """With no place, the stress is a new one."""
    drafts = drafts_of(folder)
    if place is not None and place not in range(len(drafts)):
        raise Refusal(_GONE)
    policy = _with_a_list(folder)
    if (
        place is not None
        and _is_untouched(drafts[place], draft)
        and not faults_of(folder, policy.at((STRESSES, place)))
    ):
        _save(folder, policy)
        return
    values = Values(rules_of(folder))
    stress = {"id": _id_for(folder, place, draft), **values.of_stress(draft)}
    if faults := values.faults or faults_of(folder, stress):
        raise Refusal(*faults)
    if place is None:
        policy = policy.put((STRESSES, len(drafts)), stress)
    else:
        policy = _with_changes(policy, (STRESSES, place), drafts[place], draft, stress)
        # A fault that no control shows, such as a misspelt key, goes when the stress becomes just what its form shows.
        if faults_of(folder, policy.at((STRESSES, place))):
            policy = policy.put((STRESSES, place), stress)
    _save(folder, policy)


def remove_stress(folder: Folder, place: int) -> None:
    if place not in range(len(written_stresses(folder))):
        raise Refusal(_GONE)
    policy = _with_a_list(folder).put((STRESSES, place), None)
    if policy.text.strip():
        _save(folder, policy)
    else:
        # The stress was all that the policy held, and a check tells an empty policy from none.
        folder.save(folder.alm.put(("policy",), None), policy)


def _save(folder: Folder, policy: YamlText) -> None:
    """A fault that the files had already must not stand in the way, or two faulty stresses could never be mended."""
    if policy is folder.policy:
        return
    try:
        save_checked(folder, folder.alm, policy)
    except Refusal:
        if not _is_refused(folder):
            raise
        folder.save(folder.alm.put(("policy",), policy.name), policy)


def _is_refused(folder: Folder) -> bool:
    try:
        checked_policy(folder.policy.document, rules_of(folder))
    except Refusal:
        return True
    return False


def _id_for(folder: Folder, place: int | None, draft: Draft) -> str:
    """A stress keeps its id, so that its figures can be followed from period to period."""
    standard_ids = [stress.id for stress in rules_of(folder).stresses]
    ids = [as_written(value_at(stress, ("id",))) for stress in written_stresses(folder)]
    own = None if place is None else ids.pop(place)
    if draft.replaces in standard_ids:
        if draft.replaces in ids:
            problem = Message("another of your stresses takes its place already")
            raise Refusal(Fault("", problem, Message("Change that one, or let this run beside it."), key="id"))
        return draft.replaces
    if isinstance(own, str) and own not in standard_ids:
        return own
    stem = "-".join(re.findall("[a-z0-9]+", draft.title.lower()))[:_LONGEST_ID].strip("-")
    stem = stem if stem[:1].isalpha() else f"stress-{stem}".strip("-")
    names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    return next(name for name in names if name not in (*ids, *standard_ids))


def _is_untouched(before: Draft, after: Draft) -> bool:
    has_same_moves = [move.was for move in after.moves] == [move.was for move in before.moves]
    return (
        replace(before, moves=[]) == replace(after, moves=[])
        and has_same_moves
        and not any(list(_changed_in(old, new)) for old, new in zip(before.moves, after.moves, strict=True))
    )


def _with_changes(policy: YamlText, loc: Loc, before: Draft, after: Draft, stress: dict[str, Any]) -> YamlText:
    """`stress` has the values of `after`."""
    if not isinstance(policy.at(loc), dict):
        return policy.put(loc, stress)
    policy = policy.put((*loc, "id"), stress["id"])
    if after.title != before.title:
        policy = policy.put((*loc, "title"), stress["title"])
    if before.shocks and after.shocks:
        for bucket in (*after.shocks, *before.shocks):
            if after.shocks.get(bucket) != before.shocks.get(bucket):
                policy = policy.put((*loc, "shock_bp", bucket), stress["shock_bp"].get(bucket))
    elif (after.shock, after.shocks) != (before.shock, before.shocks):
        policy = policy.put((*loc, "shock_bp"), stress.get("shock_bp"))
    return _with_changed_moves(policy, loc, before, after, stress.get("moves", []))


def _with_changed_moves(policy: YamlText, loc: Loc, before: Draft, after: Draft, written: list[Any]) -> YamlText:
    """New moves are added before any is removed, so that the others keep their places until they have been changed."""
    kept = set()
    for move, values in zip(after.moves, written, strict=True):
        if move.was is not None and move.was < len(before.moves) and move.was not in kept:
            kept.add(move.was)
            policy = _with_changed_move(policy, (*loc, "moves", move.was), before.moves[move.was], move, values)
        else:
            moves = policy.at((*loc, "moves"))
            policy = policy.put((*loc, "moves", len(moves) if isinstance(moves, list) else 0), values)
    for place in reversed(range(len(before.moves))):
        if place not in kept:
            policy = policy.put((*loc, "moves", place), None)
    return policy


def _with_changed_move(
    policy: YamlText, loc: Loc, before: MoveDraft, after: MoveDraft, values: dict[str, Any]
) -> YamlText:
    if before.conditions and not after.conditions:
        # A move of every row must still say so, with an empty condition.
        return policy.put(loc, values)
    for within in _changed_in(before, after):
        policy = policy.put((*loc, *within), value_at(values, within))
    return policy


def _changed_in(before: MoveDraft, after: MoveDraft) -> Iterator[Loc]:
    yield from ((name,) for name in PLAIN_KEYS if before.values[name] != after.values[name])
    for fact in dict.fromkeys([*after.conditions, *before.conditions]):
        is_in_both = fact in before.conditions and fact in after.conditions
        if not (is_in_both and before.conditions[fact].is_like(after.conditions[fact])):
            yield "when", fact
