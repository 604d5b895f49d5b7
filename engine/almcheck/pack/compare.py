"""Compares two results.json files as plain data, and names each place where they differ.

`verify` compares the packed results with the re-performed ones. `build` compares the run on the lender's own files with
the run on their packed copies. A difference reads:

    checks.mismatch.14d.status is pass in the pack, but breach when re-performed
"""

import json
import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from almcheck.model.messages import Message
from almcheck.report import stored_messages

# Processors round powers and logarithms differently in the last digit or two. Money is always compared exactly.
RELATIVE_TOLERANCE = 1e-9
ABSOLUTE_TOLERANCE = 1e-12
# Stands for the value on the side that lacks the key.
ABSENT = object()
_IS_MONEY = re.compile(r"-?\d+\.\d\d").fullmatch
# Keys whose value is no figure and yet is not mere wording: three verdicts, and the hash of a rulebook or a file.
_VERDICTS = ("status", "nothing_to_test", "without_overrides", "sha256")
# Parts of the results that describe the run. In them, only the keys that say what was read bear on the figures.
_DESCRIPTIVE_PARTS = ("rulebook", "inputs", "assumptions")
_KEYS_OF_WHAT_WAS_READ = ("sha256", "rows_used")
_MOST_LETTERS_SHOWN = 200


@dataclass(frozen=True)
class Mismatch:
    """One place that differs. `path` holds the keys that lead to it, and `found` is the re-performed value."""

    path: tuple[str, ...]
    packed: Any
    found: Any

    @property
    def is_of_substance(self) -> bool:
        """For a pack from another version: whether one of its figures or verdicts differs, and not just wording."""
        if self.packed is ABSENT:
            return False
        if self.path[0] in _DESCRIPTIVE_PARTS and self.path[-1] not in _KEYS_OF_WHAT_WAS_READ:
            return False
        is_a_whole_check = self.path[0] == "checks" and len(self.path) == 2
        if is_a_whole_check or self.path[-1] in _VERDICTS:
            return True
        return count_figures([self.packed, self.found]) > 0

    @property
    def is_of_wording(self) -> bool:
        """What only this version gives is neither of substance nor of wording."""
        return self.packed is not ABSENT and not self.is_of_substance

    @property
    def text(self) -> Message:
        return Message(
            "{key} is {packed} in the pack, but {found} when re-performed",
            key=".".join(self.path),
            packed=shown(self.packed),
            found=shown(self.found),
        )


def tree_of(content: bytes) -> Any:
    """results.json as dicts and lists. If it were loaded as Results, an added or repeated key would go unseen."""
    return json.loads(content, object_pairs_hook=_without_repeats, parse_float=_number)


def without_messages(tree: dict[str, Any]) -> dict[str, Any]:
    """The results without the list that says how each sentence was made. The sentences themselves stay."""
    return {key: value for key, value in tree.items() if key != stored_messages.KEY}


def mismatches(packed: Any, found: Any, path: tuple[str, ...] = ()) -> Iterator[Mismatch]:
    """The entries of two lists are paired by id if every entry has one, and otherwise by position."""
    if isinstance(packed, list) and isinstance(found, list):
        packed, found = _keyed(packed, found)
    if isinstance(packed, dict) and isinstance(found, dict):
        for key in packed | found:
            yield from mismatches(packed.get(key, ABSENT), found.get(key, ABSENT), (*path, str(key)))
    elif not _agree(packed, found):
        yield Mismatch(path, packed, found)


def count_figures(tree: Any) -> int:
    if isinstance(tree, dict):
        return sum(map(count_figures, tree.values()))
    if isinstance(tree, list):
        return sum(map(count_figures, tree))
    return type(tree) in (int, float, Decimal)


def figures_and_verdicts(tree: Any) -> Any:
    """Results without their wording, files and named accounts: what must not change as a book goes into a pack."""
    if isinstance(tree, list):
        return [figures_and_verdicts(entry) for entry in tree if not _is_account(entry) and not isinstance(entry, str)]
    if not isinstance(tree, dict):
        return tree
    # A check keeps its id, so that it is paired with the same check of the other run.
    kept_texts = (*_VERDICTS, "id") if "status" in tree else _VERDICTS
    kept = {}
    for key, value in tree.items():
        is_dropped = key in ("inputs", stored_messages.KEY) or isinstance(value, str | None)
        if key == "nothing_to_test" and tree.get("subject") == "data":
            # A packed copy has no titles, totals or filters, so it gives the checks of the data less to look at.
            continue
        if key in kept_texts or not is_dropped:
            kept[key] = figures_and_verdicts(value)
    return kept


def shown(value: Any) -> str:
    """A value as a difference names it: short, and on one line."""
    if value is ABSENT:
        return Message("absent")
    if isinstance(value, dict | list):
        return Message("present")
    text = "null" if value is None else " ".join(str(value).split())
    return text if len(text) <= _MOST_LETTERS_SHOWN else text[:_MOST_LETTERS_SHOWN] + "…"


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries = dict(pairs)
    if len(entries) < len(pairs):
        [(repeated, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise ValueError(Message("the key {key} is repeated", key=repeated))
    return entries


def _number(text: str) -> Decimal | float:
    return Decimal(text) if _IS_MONEY(text) else float(text)


def _keyed(packed: list[Any], found: list[Any]) -> tuple[dict[Any, Any], dict[Any, Any]]:
    packed_by_id = _by_id(packed)
    found_by_id = _by_id(found)
    if packed_by_id is None or found_by_id is None:
        return dict(enumerate(packed)), dict(enumerate(found))
    return packed_by_id, found_by_id


def _by_id(entries: list[Any]) -> dict[Any, Any] | None:
    """None unless every entry has an id of its own."""
    by_id = {entry["id"]: entry for entry in entries if isinstance(entry, dict) and isinstance(entry.get("id"), str)}
    return by_id if len(by_id) == len(entries) else None


def _is_account(entry: Any) -> bool:
    return isinstance(entry, dict) and {"id", "file", "row"} <= entry.keys()


def _agree(packed: Any, found: Any) -> bool:
    if type(packed) is not type(found):
        return False
    if type(packed) is float:
        return math.isclose(packed, found, rel_tol=RELATIVE_TOLERANCE, abs_tol=ABSOLUTE_TOLERANCE)
    return bool(packed == found)
