"""A stress as its form holds it: every value is text, whether or not it makes sense yet.

A draft is made from the policy to draw the form, and from the form when it comes back. What differs between the two is
what the user changed.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, get_args

from almcheck.folder.stresses.parts import (
    Part,
    Posted,
    add_chosen_condition,
    as_mapping,
    as_text,
    part_of,
    posted_part,
    sent_as,
)
from almcheck.folder.yaml_values import as_written
from almcheck.rulebook.forms import RATE
from almcheck.rulebook.stresses import Move, Sale, Scenario
from almcheck.rulebook.survival import SourceKind

MOVES = "moves"
# For each kind of part that a stress may have: its keys, other than the rows that it chooses.
KEYS_OF = {
    MOVES: ("statement", "after", "up_to", "share_pct", "to", "interest", "of_whole"),
    "no_rollover": (),
    "withdrawn": ("share_pct",),
    "recalls": ("largest", "rows_from_crore", "share_pct", "to"),
    "sales": ("share_pct", "haircut_pct", "to"),
}
PLAN_CUTS = "plan_cut_pct"
TICKED = "yes"
_SPELLINGS_OF_YES = ("yes", "true", "on", "y", "t", "1")
_USUAL = {"statement": RATE, "interest": Move.model_fields["interest"].default}


@dataclass
class Draft:
    title: str = ""
    # The id of the rulebook's stress whose place it takes, if any.
    replaces: str = ""
    # The ids of the stresses that happen together in it.
    made_of: list[str] = field(default_factory=list)
    # One shock for all buckets, or one for each.
    shock: str = ""
    shocks: dict[str, str] = field(default_factory=dict)
    # By each kind in KEYS_OF.
    parts: dict[str, list[Part]] = field(default_factory=lambda: {kind: [] for kind in KEYS_OF})
    # By kind of source: the share of the contingency funding that is lost.
    plan_cuts: dict[str, str] = field(default_factory=dict)

    def each_part(self) -> Iterator[tuple[str, int, Part]]:
        """With its kind, and its place among those of that kind."""
        return ((kind, place, part) for kind, parts in self.parts.items() for place, part in enumerate(parts))


def _with_usual_values(part: Part) -> Part:
    if "haircut_pct" in part.values and not part.values["share_pct"]:
        part.values["share_pct"] = str(Sale.model_fields["share_pct"].default)
    part.values = {name: value or _USUAL.get(name, "") for name, value in part.values.items()}
    if "of_whole" in part.values:
        # It is a tick, which sends nothing for no.
        part.values["of_whole"] = TICKED if part.values["of_whole"].lower() in _SPELLINGS_OF_YES else ""
    return part


def draft_of(written: Any, standard_ids: Sequence[str] = ()) -> Draft:
    """Of a stress as the policy has it, however faulty. `standard_ids` are those of the rulebook's stresses."""
    stress = as_mapping(as_written(written))
    shock = stress.get("shock_bp")
    return Draft(
        title=as_text(stress.get("title")),
        replaces=stress["id"] if stress.get("id") in standard_ids else "",
        made_of=[as_text(name) for name in _listed(stress.get("made_of"))],
        shock=as_text(shock),
        shocks={bucket: as_text(figure) for bucket, figure in as_mapping(shock).items()},
        parts={kind: _parts_of(stress.get(kind), keys) for kind, keys in KEYS_OF.items()},
        plan_cuts={kind: as_text(cut) for kind, cut in as_mapping(stress.get(PLAN_CUTS)).items()},
    )


def _parts_of(written: Any, keys: Sequence[str]) -> list[Part]:
    return [_with_usual_values(part_of(entry, keys, place)) for place, entry in enumerate(_listed(written))]


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else []


def draft_from(scenario: Scenario) -> Draft:
    """Of one of the rulebook's own stresses, as the start of a new one."""
    keys = set(Scenario.model_fields) - {"id"}
    draft = draft_of(scenario.model_dump(include=keys, by_alias=True, exclude_none=True, warnings=False))
    for _, _, part in draft.each_part():
        part.was = None
        for condition in part.conditions.values():
            condition.bounds = {name: bound.removesuffix(".0") for name, bound in condition.bounds.items()}
    return draft


def posted_draft(posted: Posted) -> Draft:
    """The controls are named by their place in the stress, as in moves.0.share_pct."""
    buckets = [name.removeprefix("shock_bp.") for name in posted if name.startswith("shock_bp.")]
    shocks = {bucket: sent_as(posted, f"shock_bp.{bucket}") for bucket in buckets}
    cuts = {kind: sent_as(posted, f"{PLAN_CUTS}.{kind}") for kind in get_args(SourceKind)}
    return Draft(
        title=sent_as(posted, "title"),
        replaces=sent_as(posted, "id"),
        made_of=list(dict.fromkeys(map(as_text, posted.get("made_of", ())))),
        shock=sent_as(posted, "shock_bp"),
        shocks={bucket: shock for bucket, shock in shocks.items() if shock},
        parts={kind: _posted_parts(posted, kind) for kind in KEYS_OF},
        plan_cuts={kind: cut for kind, cut in cuts.items() if cut},
    )


def _posted_parts(posted: Posted, kind: str) -> list[Part]:
    places = {int(found[1]) for name in posted if (found := re.match(rf"{kind}\.([0-9]{{1,4}})\.", name))}
    return [posted_part(posted, f"{kind}.{place}", KEYS_OF[kind]) for place in sorted(places)]


def reshape(draft: Draft, asked: str) -> None:
    """Adds or removes a part, as one of the form's buttons asks.

    It asks "add-move:STATEMENT", "add:KIND", "remove-move:PLACE" or "remove-condition:PLACE:FACT". A move's place is
    its number, and any other part's is as in "sales.0".
    """
    action, _, rest = asked.partition(":")
    named, _, fact = rest.partition(":")
    if action == "add-move":
        draft.parts[MOVES].append(_with_usual_values(part_of({"statement": rest}, KEYS_OF[MOVES], None)))
    elif action == "add" and rest in KEYS_OF:
        draft.parts[rest].append(_with_usual_values(part_of({}, KEYS_OF[rest], None)))
    for kind, place, part in list(draft.each_part()):
        if named != f"{kind}.{place}".removeprefix(f"{MOVES}."):
            continue
        if action == "remove-move":
            del draft.parts[kind][place]
        elif action == "remove-condition":
            part.conditions.pop(fact, None)


def add_chosen_conditions(draft: Draft, posted: Posted) -> bool:
    """Gives each part the further condition that was chosen for it, and says whether there was any."""
    added = [add_chosen_condition(part, posted, f"{kind}.{place}") for kind, place, part in draft.each_part()]
    return any(added)
