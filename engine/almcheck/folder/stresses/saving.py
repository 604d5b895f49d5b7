"""Writes a stress into the policy. Only what the user changed is touched, so the rest keeps its layout and comments."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from almcheck.folder.own_tables.table import rules_of
from almcheck.folder.policy_lists import new_id, save_policy
from almcheck.folder.project import Folder
from almcheck.folder.stresses.drafts import KEYS_OF, PLAN_CUTS, Draft, draft_of
from almcheck.folder.stresses.parts import Part, changed_in, with_changed_part
from almcheck.folder.stresses.scenarios import STRESSES, ids_of, readable, written_stresses
from almcheck.folder.stresses.values import Values
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.messages import Message, policy_setting
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.survival import BASE
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.loading import checked_policy
from almcheck.rulebook.stresses import Scenario

_GONE = Fault("", Message("This stress is no longer in the policy"), Message("Go back to the list of stresses."))


def _with_a_list(folder: Folder) -> YamlText:
    """The policy. A lone stress that was written without its dash, which a check refuses, is put in a list."""
    return folder.policy.put((STRESSES,), written_stresses(folder) or None)


def drafts_of(folder: Folder) -> list[Draft]:
    standard_ids = [stress.id for stress in rules_of(folder).stresses]
    return [draft_of(stress, standard_ids) for stress in written_stresses(folder)]


def faults_of(folder: Folder, written: Any, place: int | None) -> list[Fault]:
    """What a check would refuse in one stress, if it stood at `place`. A fault's key is its place within it."""
    # It may be made of the policy's other stresses.
    others = [other for at, other in enumerate(written_stresses(folder)) if at != place and readable(other)]
    try:
        checked_policy(Document("", {STRESSES: [*others, written]}, {}), rules_of(folder))
    except Refusal as refusal:
        own = [fault for fault in refusal.faults if f"{fault.key}.".startswith(f"{STRESSES}.{len(others)}.")]
        return [_within_stress(fault) for fault in own]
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


def save_stress(folder: Folder, place: int | None, draft: Draft) -> str:
    """With no place, the stress is a new one. Gives its id."""
    policy, name = _policy_with(folder, place, draft)
    if place is not None and (former := ids_of(folder)[place]) != name:
        _refuse_if_named(folder, former)
    save_policy(folder, policy)
    return name


def scenarios_with(folder: Folder, place: int | None, draft: Draft) -> tuple[list[Scenario], str]:
    """The stresses that the policy would have if this one were saved, and its id. Nothing is written."""
    policy, name = _policy_with(folder, place, draft)
    return checked_policy(policy.put(("duties",), None).document, rules_of(folder)).stresses, name


def _policy_with(folder: Folder, place: int | None, draft: Draft) -> tuple[YamlText, str]:
    drafts = drafts_of(folder)
    if place is not None and place not in range(len(drafts)):
        raise Refusal(_GONE)
    policy = _with_a_list(folder)
    if (
        place is not None
        and ids_of(folder)[place] != BASE
        and _is_untouched(drafts[place], draft)
        and not faults_of(folder, policy.at((STRESSES, place)), place)
    ):
        return policy, ids_of(folder)[place]
    values = Values(rules_of(folder))
    stress = {"id": _id_for(folder, place, draft), **values.of_stress(draft)}
    if faults := values.faults or faults_of(folder, stress, place):
        raise Refusal(*faults)
    if place is None:
        return policy.put((STRESSES, len(drafts)), stress), stress["id"]
    policy = _with_changes(policy, (STRESSES, place), drafts[place], draft, stress)
    # A fault that no control shows, such as a misspelt key, goes when the stress becomes just what its form shows.
    if faults_of(folder, policy.at((STRESSES, place)), place):
        policy = policy.put((STRESSES, place), stress)
    return policy, stress["id"]


def remove_stress(folder: Folder, place: int) -> None:
    if place not in range(len(written_stresses(folder))):
        raise Refusal(_GONE)
    _refuse_if_named(folder, ids_of(folder)[place])
    save_policy(folder, _with_a_list(folder).put((STRESSES, place), None))


def _refuse_if_named(folder: Folder, name: str) -> None:
    """Before a stress goes. A limit is the Board's, so it is never taken out along with its scenario."""
    if [*ids_of(folder), *(stress.id for stress in rules_of(folder).stresses), BASE].count(name) > 1:
        return
    faults = []
    for section in ("limits", "early_warning"):
        if name and folder.policy.at((section, "survival_days", name)) is not None:
            problem = Message("days of survival are set for this scenario")
            remedy = Message("Clear {setting} first.", setting=policy_setting(f"{section}.survival_days.{name}"))
            faults.append(Fault("", problem, remedy))
    for whole in drafts_of(folder):
        if name in whole.made_of:
            problem = Message("this scenario is a part of “{title}”", title=whole.title)
            faults.append(Fault("", problem, Message("Untick it there first.")))
    if faults:
        raise Refusal(*faults)


def _id_for(folder: Folder, place: int | None, draft: Draft) -> str:
    """A stress keeps its id, so that its figures can be followed from period to period."""
    standard_ids = [stress.id for stress in rules_of(folder).stresses]
    ids = ids_of(folder)
    own = None if place is None else ids.pop(place)
    if draft.replaces in standard_ids:
        if draft.replaces in ids:
            problem = Message("another of your stresses takes its place already")
            raise Refusal(Fault("", problem, Message("Change that one, or let this run beside it."), key="id"))
        return draft.replaces
    taken = (*ids, *standard_ids, BASE)
    return own if own and own not in taken else new_id(draft.title, "stress", taken)


def _is_untouched(before: Draft, after: Draft) -> bool:
    old_parts = list(before.each_part())
    new_parts = list(after.each_part())
    if [(kind, part.was) for kind, _, part in old_parts] != [(kind, part.was) for kind, _, part in new_parts]:
        return False
    has_same_rest = replace(before, parts={}, made_of=[]) == replace(after, parts={}, made_of=[])
    changes = [list(changed_in(old[2], new[2])) for old, new in zip(old_parts, new_parts, strict=True)]
    return has_same_rest and set(before.made_of) == set(after.made_of) and not any(changes)


def _with_changes(policy: YamlText, loc: Loc, before: Draft, after: Draft, stress: dict[str, Any]) -> YamlText:
    """`stress` has the values of `after`."""
    if not isinstance(policy.at(loc), dict):
        return policy.put(loc, stress)
    policy = policy.put((*loc, "id"), stress["id"])
    if after.title != before.title:
        policy = policy.put((*loc, "title"), stress["title"])
    if set(after.made_of) != set(before.made_of):
        kept = [name for name in before.made_of if name in after.made_of]
        policy = policy.put((*loc, "made_of"), list(dict.fromkeys([*kept, *after.made_of])) or None)
    if before.shocks and after.shocks:
        policy = _with_figures(policy, (*loc, "shock_bp"), before.shocks, after.shocks, stress["shock_bp"])
    elif (after.shock, after.shocks) != (before.shock, before.shocks):
        policy = policy.put((*loc, "shock_bp"), stress.get("shock_bp"))
    policy = _with_figures(policy, (*loc, PLAN_CUTS), before.plan_cuts, after.plan_cuts, stress.get(PLAN_CUTS, {}))
    for kind in KEYS_OF:
        policy = _with_parts(policy, (*loc, kind), before.parts[kind], after.parts[kind], stress.get(kind, []))
    return policy


def _with_figures(
    policy: YamlText, loc: Loc, before: dict[str, str], after: dict[str, str], figures: dict[str, Any]
) -> YamlText:
    for name in (*after, *before):
        if after.get(name) != before.get(name):
            policy = policy.put((*loc, name), figures.get(name))
    return policy


def _with_parts(policy: YamlText, loc: Loc, before: list[Part], after: list[Part], written: list[Any]) -> YamlText:
    """New parts are added before any is removed, so that the others keep their places until they have been changed."""
    kept = set()
    for part, entry in zip(after, written, strict=True):
        if part.was is not None and part.was < len(before) and part.was not in kept:
            kept.add(part.was)
            policy = with_changed_part(policy, (*loc, part.was), before[part.was], part, entry)
        else:
            parts = policy.at(loc)
            policy = policy.put((*loc, len(parts) if isinstance(parts, list) else 0), entry)
    for place in reversed(range(len(before))):
        if place not in kept:
            policy = policy.put((*loc, place), None)
    return policy
