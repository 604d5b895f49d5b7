"""Fits a parent's survival scenarios and reverse stresses to a child that has fewer heads, or other buckets.

The child may have been written before those scenarios were, and must still load. One that it mentions is left to it.
"""

from typing import Any

from almcheck.model.yamlfile import Document
from almcheck.rulebook.extending import extend, has_ids, heads_in, removed_ids, with_entries_added
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.rules import FIRST, LAST

Written = dict[str, Any]
_TREATMENTS = ("moves", "no_rollover", "withdrawn", "recalls", "sales")
_KEYS_OF_BUCKETS = ("after", "up_to", "to")
# An entry with all of these, and something that it does, stands by itself. One with fewer only amends its parent's.
_KEYS_OF_A_WHOLE_ENTRY = {"title", "cite", "says"}
_KEYS_THAT_ACT = {"shock_bp", "made_of", "plan_cut_pct", *_TREATMENTS}


def without_stresses_replaced(parent: Document, child: Document) -> Document:
    """The parent, less each survival scenario whose id the child uses for a whole scenario of its own."""
    own = child.data.get("stresses")
    if not has_ids(own):
        return parent
    whole = {
        stress["id"] for stress in own if stress.keys() >= _KEYS_OF_A_WHOLE_ENTRY and stress.keys() & _KEYS_THAT_ACT
    }
    inherited = [stress for stress in parent.data.get("stresses") or () if stress.get("only_with_survival")]
    replaced = whole.intersection(stress["id"] for stress in inherited)
    changes: list[Written] = []
    for stress in inherited:
        if stress["id"] in replaced:
            changes.append({"id": stress["id"], "remove": True})
        elif replaced.intersection(stress.get("made_of", ())):
            # Its examples were worked out for the parent's parts.
            changes.append({"id": stress["id"], "examples": []})
    return extend(parent, Document(parent.name, {"stresses": changes}, {})) if changes else parent


def with_stresses_fitted(parent: Document, child: Document) -> Document:
    """The child, with entries that take its removed heads out of those scenarios, or remove one that cannot fit."""
    own = child.data.get("stresses", [])
    if own is None or (own and not has_ids(own)):
        return child
    own_ids = {stress["id"] for stress in own}
    inherited = [
        stress
        for stress in parent.data.get("stresses") or ()
        if stress.get("only_with_survival") and stress["id"] not in own_ids
    ]
    buckets = _own_buckets(child)
    unfit = {stress["id"] for stress in inherited if buckets is not None and not _buckets_named(stress) <= buckets}
    gone = unfit | removed_ids(child.data, "stresses")
    removed_heads = removed_ids(child.data, "heads")
    changes: list[Written] = []
    for stress in inherited:
        if stress["id"] in unfit or gone & set(stress.get("made_of", ())):
            changes.append({"id": stress["id"], "remove": True})
        elif change := _without_heads(stress, removed_heads):
            changes.append({"id": stress["id"], **change})
    return with_entries_added(child, "stresses", changes)


def with_reverse_stresses_fitted(parent: Document, child: Document) -> Document:
    """The same for reverse stresses. One that is left with no head is removed, and its stand-in then always runs."""
    own = child.data.get("reverse_stresses", [])
    if own is None or (own and not has_ids(own)):
        return child
    own_ids = {stress["id"] for stress in own}
    inherited = [stress for stress in parent.data.get("reverse_stresses") or () if stress["id"] not in own_ids]
    buckets = _own_buckets(child)
    removed_heads = removed_ids(child.data, "heads")
    changes: dict[str, Written] = {}
    for stress in inherited:
        # It has the keys of a single move.
        as_scenario = {"moves": [stress]}
        moves = _without_heads(as_scenario, removed_heads).get("moves")
        if moves == [] or (buckets is not None and not _buckets_named(as_scenario) <= buckets):
            changes[stress["id"]] = {"remove": True}
        elif moves:
            changes[stress["id"]] = {"when": moves[0]["when"]}
    gone = {name for name, change in changes.items() if "remove" in change}
    for stress in inherited:
        if stress.get("in_place_of") in gone and stress["id"] not in gone:
            changes.setdefault(stress["id"], {})["in_place_of"] = None
    return with_entries_added(child, "reverse_stresses", [{"id": name, **change} for name, change in changes.items()])


def _own_buckets(child: Document) -> set[str] | None:
    """Those of the child's liquidity statement. None if it keeps its parent's."""
    statements = child.data.get("statements")
    for statement in statements if has_ids(statements) else ():
        if statement["id"] == LIQUIDITY and has_ids(statement.get("buckets")):
            return {FIRST, LAST, *(str(bucket["id"]) for bucket in statement["buckets"])}
    return None


def _buckets_named(stress: Written) -> set[str]:
    treatments = [treatment for key in _TREATMENTS for treatment in stress.get(key, ())]
    return {treatment[key] for treatment in treatments for key in _KEYS_OF_BUCKETS if key in treatment}


def _without_heads(stress: Written, removed: set[str]) -> Written:
    """The lists of treatments that name a removed head, each without it."""
    change = {}
    for key in _TREATMENTS:
        treatments = stress.get(key, [])
        if any(removed.intersection(heads_in(treatment["when"])) for treatment in treatments):
            change[key] = [
                treatment | {"when": treatment["when"] | {"head": heads}}
                for treatment in treatments
                if (heads := [head for head in heads_in(treatment["when"]) if head not in removed])
            ]
    return change
