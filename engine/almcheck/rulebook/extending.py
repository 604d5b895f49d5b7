"""Lays one rulebook's document over that of the rulebook which it extends. `folder` calls it.

    the parent   limits: [{id: gap, cite: para 4, at_most: 20}, {id: gearing, at_most: 7}]
    the child    limits: [{id: gap, at_most: 15}, {id: gearing, remove: true}]
    the result   limits: [{id: gap, cite: para 4, at_most: 15}]

Every key of the result keeps the file and line on which it was written.
"""

from collections import UserDict
from functools import cached_property
from typing import Any, NamedTuple

from almcheck.model.yamlfile import Document, Loc, Place

Places = dict[Loc, Place]
# The lists inside an entry that are merged by id, as a section's entries are. Each is given with its section.
_NESTED_LISTS = (("worksheets", "lines"), ("worksheets", "limits"), ("classes", "cases"), ("return_sheets", "rows"))
# Nothing is merged below a key of a nested entry, such as worksheets.0.lines.3.when.
_LONGEST_MERGED_PATH = 5
_PARENT = 0
_CHILD = 1


class _Version(NamedTuple):
    """A value as one of the two documents has it, and its path in that document."""

    document: int
    loc: Loc
    value: Any


# For each part of a document that is kept, by the document and its path there: its path in the result.
_Moves = dict[tuple[int, Loc], Loc]


def extend(parent: Document, child: Document) -> Document:
    """The parent, as the child changes it.

    A section's keys, and the keys of an entry with the same id, are each replaced whole. But an entry's lines, limits,
    cases and rows are merged as entries are. A null takes a key away, and `remove: true` an entry. New entries
    come last.
    """
    merger = _Merger()
    data = merger.by_key((), [_Version(_PARENT, (), parent.data), _Version(_CHILD, (), child.data)])
    return Document(child.name, data, _MergedPlaces((parent, child), merger.moves))


class _Merger:
    """Each method takes a path in the result, and the one or two versions of what belongs there, the child's last."""

    def __init__(self) -> None:
        self.moves: _Moves = {}

    def by_key(self, target: Loc, versions: list[_Version]) -> dict[str, Any]:
        if target:
            self._note_move(versions[-1], target)
        versions_by_key: dict[str, list[_Version]] = {}
        for document, loc, mapping in versions:
            for key, value in mapping.items():
                versions_by_key.setdefault(key, []).append(_Version(document, (*loc, key), value))
        return {
            key: self._value((*target, key), of_key)
            for key, of_key in versions_by_key.items()
            if of_key[-1].value is not None
        }

    def _value(self, target: Loc, versions: list[_Version]) -> Any:
        self._note_move(versions[-1], target)
        if len(versions) > 1:
            is_section = len(target) == 1
            # Without its positions, worksheets.0.lines is ("worksheets", "lines").
            is_nested_list = target[::2] in _NESTED_LISTS
            if (is_section or is_nested_list) and all(has_ids(version.value) for version in versions):
                return self._by_id(target, versions)
            if is_section and all(isinstance(version.value, dict) for version in versions):
                return self.by_key(target, versions)
        return versions[-1].value

    def _by_id(self, target: Loc, versions: list[_Version]) -> list[dict[str, Any]]:
        versions_by_id: dict[str, list[_Version]] = {}
        for document, loc, entries in versions:
            for index, entry in enumerate(entries):
                versions_by_id.setdefault(str(entry["id"]), []).append(_Version(document, (*loc, index), entry))
        merged: list[dict[str, Any]] = []
        for of_entry in versions_by_id.values():
            # An entry that removes an id which the parent lacks is kept, so that validation refuses it.
            is_removed = len(of_entry) > 1 and of_entry[-1].value.get("remove") is True
            if not is_removed:
                merged.append(self.by_key((*target, len(merged)), of_entry))
        return merged

    def _note_move(self, version: _Version, target: Loc) -> None:
        self.moves[version.document, version.loc] = target


class _MergedPlaces(UserDict[Loc, Place]):
    """The places of the merged document. They are worked out only when one is wanted, which is usually for a fault."""

    def __init__(self, documents: tuple[Document, Document], moves: _Moves) -> None:
        self._documents = documents
        self._moves = moves

    @cached_property
    def data(self) -> Places:  # type: ignore[override]
        places: Places = {}
        for number, document in enumerate(self._documents):
            for loc, place in document.places.items():
                if target := self._path_in_result(number, loc):
                    places[target] = place
        return places

    def _path_in_result(self, document: int, loc: Loc) -> Loc | None:
        """A value moves with the nearest thing around it that was moved."""
        for length in range(min(len(loc), _LONGEST_MERGED_PATH), 0, -1):
            if moved_to := self._moves.get((document, loc[:length])):
                return (*moved_to, *loc[length:])
        return None


def with_removals_carried_through(parent: Document, child: Document) -> Document:
    """The child, with the changes that its removals call for in the rules that it inherits untouched.

    A later release may add rules that name a head or rule which the child has removed, and the child must still load.
    """
    removed_heads = removed_ids(child.data, "heads")
    removed_rules = removed_ids(child.data, "rules")
    own_rules = child.data.get("rules", [])
    if not (removed_heads or removed_rules) or (own_rules and not has_ids(own_rules)):
        return child
    own_ids = {rule["id"] for rule in own_rules}
    changes = []
    for rule in parent.data.get("rules", ()):
        if rule["id"] not in own_ids and (change := _change_to_rule(rule, removed_heads, removed_rules)):
            changes.append(change)
    return with_entries_added(child, "rules", changes)


def _change_to_rule(rule: dict[str, Any], removed_heads: set[str], removed_rules: set[str]) -> dict[str, Any] | None:
    """The entry that takes the removed names out of an inherited rule. None if the rule has none of them."""
    heads = heads_in(rule["when"])
    excepted = rule.get("exception_to", [])
    heads_left = [head for head in heads if head not in removed_heads]
    excepted_left = [name for name in excepted if name not in removed_rules]
    if (heads and not heads_left) or (excepted and not excepted_left):
        return {"id": rule["id"], "remove": True}
    if heads_left == heads and excepted_left == excepted:
        return None
    change = {"id": rule["id"], "when": dict(rule["when"])}
    if heads:
        change["when"]["head"] = heads_left
    if excepted:
        change["exception_to"] = excepted_left
    return change


def without_unfit_worksheets(parent: Document, child: Document) -> Document:
    """The child, less each inherited worksheet that it leaves untouched and whose lines name a head that it removes.

    Such a child was written before that worksheet was. A worksheet that tests a limit is never dropped.
    """
    removed_heads = removed_ids(child.data, "heads")
    own_sheets = child.data.get("worksheets", [])
    if not removed_heads or own_sheets is None or (own_sheets and not has_ids(own_sheets)):
        return child
    own_ids = {sheet["id"] for sheet in own_sheets}
    removals = []
    for sheet in parent.data.get("worksheets") or ():
        if sheet["id"] not in own_ids and not sheet.get("limits") and removed_heads & _heads_of_lines(sheet):
            removals.append({"id": sheet["id"], "remove": True})
    return with_entries_added(child, "worksheets", removals)


def without_anothers_duties(parent: Document, child: Document) -> Document:
    """The parent, less its duties if the child follows another text. What one text asks of a policy is its own."""
    if child.data.get("source", parent.data.get("source")) == parent.data.get("source"):
        return parent
    data = {section: content for section, content in parent.data.items() if section != "duties"}
    return Document(parent.name, data, parent.places)


def with_entries_added(document: Document, section: str, entries: list[dict[str, Any]]) -> Document:
    if not entries:
        return document
    data = document.data | {section: [*document.data.get(section, []), *entries]}
    return Document(document.name, data, document.places)


def _heads_of_lines(sheet: dict[str, Any]) -> set[str]:
    heads: set[str] = set()
    for line in sheet["lines"]:
        if isinstance(line.get("when"), dict):
            heads.update(heads_in(line["when"]))
    return heads


def heads_in(condition: dict[str, Any]) -> list[str]:
    heads = condition.get("head", [])
    return [heads] if isinstance(heads, str) else list(heads)


def removed_ids(data: dict[str, Any], section: str) -> set[str]:
    entries: Any = data.get(section)
    if not has_ids(entries):
        return set()
    return {entry["id"] for entry in entries if entry.get("remove") is True}


def has_ids(section: object) -> bool:
    """Whether it is a list of one or more entries, each with an id."""
    if not isinstance(section, list) or not section:
        return False
    return all(isinstance(entry, dict) and "id" in entry for entry in section)
