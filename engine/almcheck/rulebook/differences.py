"""How two rulebooks differ. A change of treatment is told apart from a change of citation or wording."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from almcheck.model.messages import Message
from almcheck.rulebook.folder import RulebookText, as_json_value, read_rulebook

DifferenceKind = Literal["treatment", "citation", "wording", "examples"]
# A change under one of these keys is of that kind. A change under any other key is one of treatment.
_KEYS_OF_KIND: dict[DifferenceKind, set[str]] = {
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
        "group",
        "working",
        "if_otherwise",
        "cured_by",
    },
    "examples": {"examples"},
}
_MOST_LETTERS_SHOWN = 160


@dataclass(frozen=True)
class Difference:
    """One place at which two rulebooks differ."""

    # The keys that lead to the place. An entry of a list is named by its id.
    path: tuple[str, ...]
    # None where only the new rulebook has the entry.
    old: Any
    # None where only the old rulebook has the entry.
    new: Any

    @property
    def kind(self) -> DifferenceKind:
        if self.path == ("id",):
            return "wording"
        # In a worksheet, every other step of a path is an id, which may be any word.
        steps = self.path[::2] if self.path[0] in ("worksheets", "classes") else self.path
        for kind, keys in _KEYS_OF_KIND.items():
            if keys.intersection(steps):
                return kind
        return "treatment"

    @property
    def text(self) -> Message:
        """The change in words. A whole entry that is added or removed is named, and not spelt out."""
        place = ".".join(self.path)
        if self.old is None:
            if _is_entry(self.new):
                return Message("{place}: added", place=place)
            return Message("{place}: added {value}", place=place, value=_shown(self.new))
        if self.new is None:
            if _is_entry(self.old):
                return Message("{place}: removed", place=place)
            return Message("{place}: removed {value}", place=place, value=_shown(self.old))
        return Message("{place}: {old} → {new}", place=place, old=_shown(self.old), new=_shown(self.new))

    def __str__(self) -> str:
        return self.text


def differences(old: Any, new: Any, path: tuple[str, ...] = ()) -> Iterator[Difference]:
    """The differences between two rulebooks' plain data. The entries of a list are paired by their ids."""
    old_entries = _by_id(old)
    new_entries = _by_id(new)
    if old_entries is not None and new_entries is not None:
        if path[-1:] == ("buckets",) and _are_reordered(old_entries, new_entries):
            yield Difference((*path, "order"), list(old_entries), list(new_entries))
        old = old_entries
        new = new_entries
    # A slot is one treatment, so it is compared whole.
    if isinstance(old, dict) and isinstance(new, dict) and path[-1:] != ("slot",):
        for key in old | new:
            yield from differences(old.get(key), new.get(key), (*path, str(key)))
    elif old != new:
        yield Difference(path, old, new)


def departures(text: RulebookText) -> list[str]:
    """Where a user's own rulebook treats or cites something otherwise than the rulebook that it extends."""
    if len(text.folders) < 2:
        return []
    parent = read_rulebook(text.folders[1], text.folders[1].parent)
    changes = list(differences(parent.document.data, text.document.data))
    of_treatment = [change for change in changes if change.kind == "treatment"]
    of_citation = [change for change in changes if change.kind == "citation"]
    return [change.text for change in (*of_treatment, *of_citation)]


def _is_entry(value: Any) -> bool:
    return isinstance(value, dict) and "id" in value


def _by_id(entries: Any) -> dict[str, Any] | None:
    """None for anything but a list of entries that have ids."""
    if isinstance(entries, list) and all(map(_is_entry, entries)):
        return {str(entry["id"]): entry for entry in entries}
    return None


def _are_reordered(old: dict[str, Any], new: dict[str, Any]) -> bool:
    """Whether the entries that both have stand in another order."""
    return [name for name in old if name in new] != [name for name in new if name in old]


def _shown(value: Any) -> str:
    """A value much as YAML writes it on one line, cut short if it is long."""
    if isinstance(value, str):
        text = value
    else:
        as_json = json.dumps(value, ensure_ascii=False, default=as_json_value)
        text = as_json.replace('\\"', "'").replace('"', "")
    return text if len(text) <= _MOST_LETTERS_SHOWN else text[:_MOST_LETTERS_SHOWN] + "…"
