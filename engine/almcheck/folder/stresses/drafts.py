"""A stress as its form holds it: every value is text, whether or not it makes sense yet.

A draft is made from the policy to draw the form, and from the form when it comes back. What differs between the two is
what the user changed.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from almcheck.folder.yaml_values import as_written
from almcheck.rulebook.forms import RATE
from almcheck.rulebook.stresses import Move, Scenario

# The keys of a range, as the policy writes them.
BOUNDS = ("over", "from", "under", "up_to")
# The keys of a move that each hold one value.
PLAIN_KEYS = ("statement", "after", "up_to", "share_pct", "to", "interest")
_USUAL = {"statement": RATE, "interest": Move.model_fields["interest"].default}
# The controls of a form: every value that was sent under each name.
Posted = Mapping[str, Sequence[str]]


@dataclass
class Condition:
    """What one fact of a row must be: any of some words, or within a range."""

    words: list[str] = field(default_factory=list)
    bounds: dict[str, str] = field(default_factory=dict)

    def is_like(self, other: "Condition") -> bool:
        return set(self.words) == set(other.words) and self.bounds == other.bounds


@dataclass
class MoveDraft:
    # By each of PLAIN_KEYS.
    values: dict[str, str]
    # By fact. The head is one of them.
    conditions: dict[str, Condition] = field(default_factory=dict)
    # Its place among the moves that the policy has now. None if it is new.
    was: int | None = None


@dataclass
class Draft:
    title: str = ""
    # The id of the rulebook's stress whose place it takes, if any.
    replaces: str = ""
    # One shock for all buckets, or one for each.
    shock: str = ""
    shocks: dict[str, str] = field(default_factory=dict)
    moves: list[MoveDraft] = field(default_factory=list)


def new_move(statement: str) -> MoveDraft:
    return MoveDraft(dict.fromkeys(PLAIN_KEYS, "") | _USUAL | {"statement": statement})


def draft_of(written: Any, standard_ids: Sequence[str] = ()) -> Draft:
    """Of a stress as the policy has it, however faulty. `standard_ids` are those of the rulebook's stresses."""
    stress = _mapping(as_written(written))
    shock = stress.get("shock_bp")
    moves = stress.get("moves")
    return Draft(
        title=_text(stress.get("title")),
        replaces=stress["id"] if stress.get("id") in standard_ids else "",
        shock=_text(shock),
        shocks={bucket: _text(figure) for bucket, figure in _mapping(shock).items()},
        moves=[_move_of(_mapping(move), place) for place, move in enumerate(moves if isinstance(moves, list) else ())],
    )


def draft_from(scenario: Scenario) -> Draft:
    """Of one of the rulebook's own stresses, as the start of a new one."""
    keys = {"title", "shock_bp", "moves"}
    draft = draft_of(scenario.model_dump(include=keys, by_alias=True, exclude_none=True, warnings=False))
    for move in draft.moves:
        move.was = None
        for condition in move.conditions.values():
            condition.bounds = {name: bound.removesuffix(".0") for name, bound in condition.bounds.items()}
    return draft


def _move_of(move: dict[str, Any], place: int) -> MoveDraft:
    values = {name: _text(move.get(name)) or _USUAL.get(name, "") for name in PLAIN_KEYS}
    return MoveDraft(values, {fact: _condition_of(test) for fact, test in _mapping(move.get("when")).items()}, place)


def _condition_of(test: Any) -> Condition:
    if isinstance(test, dict):
        return Condition(bounds={name: _text(test[name]) for name in BOUNDS if name in test})
    return Condition(words=list(map(_text, test if isinstance(test, list) else [test])))


def _mapping(value: Any) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _text(value: Any) -> str:
    """On one line, as a control would give it back."""
    return " ".join(value.split()) if isinstance(value, str) else ""


def posted_draft(posted: Posted) -> Draft:
    """The controls are named by their place in the stress, as in moves.0.share_pct."""
    buckets = [name.removeprefix("shock_bp.") for name in posted if name.startswith("shock_bp.")]
    shocks = {bucket: _one(posted, f"shock_bp.{bucket}") for bucket in buckets}
    places = sorted({int(found[1]) for name in posted if (found := re.fullmatch(r"moves\.([0-9]{1,4})\.to", name))})
    return Draft(
        title=_one(posted, "title"),
        replaces=_one(posted, "id"),
        shock=_one(posted, "shock_bp"),
        shocks={bucket: shock for bucket, shock in shocks.items() if shock},
        moves=[_posted_move(posted, f"moves.{place}") for place in places],
    )


def _posted_move(posted: Posted, stem: str) -> MoveDraft:
    conditions = {fact: _posted_condition(posted, f"{stem}.when.{fact}") for fact in posted.get(f"{stem}.facts", ())}
    # The list of heads is always on the form. With none ticked, it is no condition.
    if "head" in conditions and conditions["head"] == Condition():
        del conditions["head"]
    was = _one(posted, f"{stem}.was")
    values = {name: _one(posted, f"{stem}.{name}") for name in PLAIN_KEYS}
    return MoveDraft(values, conditions, int(was) if re.fullmatch("[0-9]{1,4}", was) else None)


def _posted_condition(posted: Posted, stem: str) -> Condition:
    """Words are ticked, or typed with commas between them."""
    words = [*posted.get(stem, ()), *_one(posted, f"{stem}.typed").split(",")]
    bounds = {name: _one(posted, f"{stem}.{name}") for name in BOUNDS}
    return Condition(
        list(dict.fromkeys(filter(None, map(_text, words)))), {name: bound for name, bound in bounds.items() if bound}
    )


def _one(posted: Posted, name: str) -> str:
    return _text(next(iter(posted.get(name, ())), ""))


def reshape(draft: Draft, asked: str) -> None:
    """Adds or removes a part, as one of the form's buttons asks: "add-move:STATEMENT", or "ACTION:MOVE:FACT"."""
    action, _, rest = asked.partition(":")
    place, _, fact = rest.partition(":")
    moves = {str(index): move for index, move in enumerate(draft.moves)}
    if action == "add-move":
        draft.moves.append(new_move(rest))
    elif action == "remove-move" and place in moves:
        del draft.moves[int(place)]
    elif action == "remove-condition" and place in moves:
        moves[place].conditions.pop(fact, None)


def add_chosen_conditions(draft: Draft, posted: Posted) -> bool:
    """Gives each move the further condition that was chosen for it, and says whether there was any."""
    chosen = [(move, _one(posted, f"moves.{place}.further")) for place, move in enumerate(draft.moves)]
    for move, fact in chosen:
        if fact:
            move.conditions.setdefault(fact, Condition())
    return any(fact for _, fact in chosen)
