"""Lays one rulebook's document over that of the rulebook which it extends."""

from collections import UserDict
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any

from almcheck.model.yamlfile import Document, Loc

Places = dict[Loc, tuple[str, int]]
# Which document a value is in, its path there, and the value.
_Layer = tuple[int, Loc, Any]
_NESTED = (("worksheets", "lines"), ("worksheets", "limits"), ("classes", "cases"), ("return_sheets", "rows"))


def extend(parent: Document, child: Document) -> Document:
    """A section's keys, and the keys of an entry with the same id, are each replaced whole; but an entry's lines,
    limits, cases and rows are merged as entries are.

    A null takes a key away, and `remove: true` an entry. New entries come last.
    """
    # Where each part of the result came from: (document, its path there) -> its path in the result.
    moves: dict[tuple[int, Loc], Loc] = {}

    def merged(to: Loc, layers: list[_Layer]) -> Any:
        values, by_id = [value for _, _, value in layers], len(to) == 1 or to[::2] in _NESTED
        moves[layers[-1][:2]] = to
        if len(layers) > 1 and by_id and all(map(has_ids, values)):
            stacks = _stacked(layers, lambda entries: ((str(one["id"]), at, one) for at, one in enumerate(entries)))
            kept = [stack for stack in stacks.values() if len(stack) == 1 or stack[-1][2].get("remove") is not True]
            return [keyed((*to, index), stack) for index, stack in enumerate(kept)]
        both_keyed = len(layers) > 1 and len(to) == 1 and all(isinstance(value, dict) for value in values)
        return keyed(to, layers) if both_keyed else values[-1]

    def keyed(to: Loc, layers: list[_Layer]) -> dict[str, Any]:
        stacks = _stacked(layers, lambda keys: ((key, key, value) for key, value in keys.items()))
        moves.update({layers[-1][:2]: to} if to else {})
        return {key: merged((*to, key), stack) for key, stack in stacks.items() if stack[-1][2] is not None}

    return Document(child.name, keyed((), [(0, (), parent.data), (1, (), child.data)]), _Moved((parent, child), moves))


def with_removals_carried_through(parent: Document, child: Document) -> Document:
    """The child, with the changes that its removals call for in the rules that it inherits untouched.

    A later release may add rules that name a head or rule which the child has removed, and the child must still load.
    """
    gone_heads, gone_rules = (removed_ids(child.data, section) for section in ("heads", "rules"))
    own = child.data.get("rules", [])
    if not (gone_heads or gone_rules) or (own and not has_ids(own)):
        return child
    touched, changes = {rule["id"] for rule in own}, []
    for rule in (rule for rule in parent.data.get("rules", ()) if rule["id"] not in touched):
        named, excepted = rule["when"].get("head", []), rule.get("exception_to", [])
        named = [named] if isinstance(named, str) else named
        heads = [head for head in named if head not in gone_heads]
        rules = [name for name in excepted if name not in gone_rules]
        if (named and not heads) or (excepted and not rules):
            changes.append({"id": rule["id"], "remove": True})
        elif heads != named or rules != excepted:
            when = rule["when"] | ({"head": heads} if named else {})
            changes.append({"id": rule["id"], "when": when} | ({"exception_to": rules} if excepted else {}))
    return Document(child.name, child.data | {"rules": [*own, *changes]}, child.places) if changes else child


def without_unfit_worksheets(parent: Document, child: Document) -> Document:
    """The child, less each inherited worksheet that it leaves untouched and whose lines name a head that it removes.

    Such a child was written before that worksheet was. Only one that tests no limit is dropped.
    """
    gone_heads, own = removed_ids(child.data, "heads"), child.data.get("worksheets", [])
    if not gone_heads or own is None or (own and not has_ids(own)):
        return child
    touched = {sheet["id"] for sheet in own}
    changes = [
        {"id": sheet["id"], "remove": True}
        for sheet in parent.data.get("worksheets") or ()
        if sheet["id"] not in touched and not sheet.get("limits") and gone_heads & _heads_named(sheet)
    ]
    return Document(child.name, child.data | {"worksheets": [*own, *changes]}, child.places) if changes else child


def _heads_named(sheet: dict[str, Any]) -> set[str]:
    named = (line["when"].get("head", []) for line in sheet["lines"] if isinstance(line.get("when"), dict))
    return {head for heads in named for head in ([heads] if isinstance(heads, str) else heads)}


def removed_ids(data: dict[str, Any], section: str) -> set[str]:
    entries: Any = data.get(section)
    return {entry["id"] for entry in entries if entry.get("remove") is True} if has_ids(entries) else set()


class _Moved(UserDict[Loc, tuple[str, int]]):
    """The places of the merged document. They are worked out only when one is wanted, which is usually for a fault."""

    def __init__(self, documents: tuple[Document, Document], moves: dict[tuple[int, Loc], Loc]) -> None:
        self._documents, self._moves = documents, moves

    @cached_property
    def data(self) -> Places:  # type: ignore[override]
        places, moves = Places(), self._moves
        for which, document in enumerate(self._documents):
            for loc, place in document.places.items():
                depths = (depth for depth in range(min(len(loc), 5), 0, -1) if (which, loc[:depth]) in moves)
                if depth := next(depths, 0):
                    places[(*moves[which, loc[:depth]], *loc[depth:])] = place
        return places


def _stacked(
    layers: list[_Layer], parts: Callable[[Any], Iterable[tuple[str, str | int, Any]]]
) -> dict[str, list[_Layer]]:
    """`parts` gives the name, place and value of each part of a layer."""
    stacks: dict[str, list[_Layer]] = {}
    for which, origin, whole in layers:
        for name, at, value in parts(whole):
            stacks.setdefault(name, []).append((which, (*origin, at), value))
    return stacks


def has_ids(section: object) -> bool:
    return isinstance(section, list) and bool(section) and all(isinstance(one, dict) and "id" in one for one in section)
