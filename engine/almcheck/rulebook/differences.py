"""How two rulebooks differ, telling a change of treatment from a change of citation or wording."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal

from almcheck.rulebook.folder import RulebookText, read_rulebook

Kind = Literal["treatment", "citation", "wording", "examples"]
_KINDS: dict[Kind, set[str]] = {
    "citation": {"cite", "rates_cite", "source", "cited_as", "basis", "because", "note"},
    "wording": {
        "says",
        "title",
        "rates_title",
        "label",
        "labels",
        "number",
        "hindi",
        "caveats",
        "coverage",
        "lenders",
        "extends",
        "problem",
        "remedy",
        "heading",
        "working",
        "if_otherwise",
        "cured_by",
    },
    "examples": {"examples"},
}
_LONGEST = 160


@dataclass(frozen=True)
class Difference:
    """`old` or `new` is None where only the other rulebook has the entry."""

    path: tuple[str, ...]
    old: Any
    new: Any

    @property
    def kind(self) -> Kind:
        if self.path == ("id",):
            return "wording"
        # In a worksheet, every other step of a path is an id, which may be any word.
        steps = self.path[::2] if self.path[0] in ("worksheets", "classes") else self.path
        return next((kind for kind, keys in _KINDS.items() if keys.intersection(steps)), "treatment")

    def __str__(self) -> str:
        place = ".".join(self.path)
        if self.old is None or self.new is None:
            whole = isinstance(one := self.new if self.old is None else self.old, dict) and "id" in one
            return f"{place}: {'added' if self.old is None else 'removed'}" + ("" if whole else f" {_shown(one)}")
        return f"{place}: {_shown(self.old)} → {_shown(self.new)}"


def differences(old: Any, new: Any, path: tuple[str, ...] = ()) -> Iterator[Difference]:
    """Of two rulebooks' plain data. Entries are paired by their ids."""
    if (before := _by_id(old)) is not None and (after := _by_id(new)) is not None:
        kept = [name for name in before if name in after]
        if path[-1:] == ("buckets",) and kept != [name for name in after if name in before]:
            yield Difference((*path, "order"), list(before), list(after))
        old, new = before, after
    if isinstance(old, dict) and isinstance(new, dict) and path[-1:] != ("slot",):
        for key in old | new:
            yield from differences(old.get(key), new.get(key), (*path, str(key)))
    elif old != new:
        yield Difference(path, old, new)


def departures(text: RulebookText) -> list[str]:
    """Where a user's own rulebook treats or cites something otherwise than the one that it extends."""
    if len(text.folders) < 2:
        return []
    parent = read_rulebook(text.folders[1], text.folders[1].parent)
    found = list(differences(parent.document.data, text.document.data))
    return [str(one) for kind in ("treatment", "citation") for one in found if one.kind == kind]


def _by_id(entries: Any) -> dict[str, Any] | None:
    if isinstance(entries, list) and all(isinstance(entry, dict) and "id" in entry for entry in entries):
        return {str(entry["id"]): entry for entry in entries}
    return None


def _shown(value: Any) -> str:
    text = json.dumps(
        value, ensure_ascii=False, default=lambda one: float(one) if isinstance(one, Decimal) else str(one)
    )
    text = value if isinstance(value, str) else text.replace('\\"', "'").replace('"', "")
    return text if len(text) <= _LONGEST else text[:_LONGEST] + "…"
