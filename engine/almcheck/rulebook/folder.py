"""Reads a rulebook's folder into one document, which is not yet validated. Whatever loads a rulebook starts here.

1. In each file, named conditions are written out, and then tables are expanded into ordinary entries.
2. The files are joined, in the order of their names.
3. The result is laid over the rulebook that it `extends`, if there is one.
4. Sections of an earlier format are turned into those of today's.
"""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Any

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Faults, Refusal, suggest
from almcheck.model.resources import RULEBOOKS
from almcheck.model.yamlfile import Document, Loc, read_yaml
from almcheck.rulebook.extending import (
    extend,
    has_ids,
    with_removals_carried_through,
    without_anothers_duties,
    without_unfit_worksheets,
)
from almcheck.rulebook.format_1 import as_extended_by, migrated
from almcheck.rulebook.inherited_stresses import (
    with_reverse_stresses_fitted,
    with_stresses_fitted,
    without_stresses_replaced,
)
from almcheck.rulebook.named_conditions import with_names_written_out
from almcheck.rulebook.tables import with_tables_expanded

FRONT_FILE = "rulebook.yaml"


class _JoinedDocument(Document):
    """Its lists join the entries of several files and rulebooks, so a fault names an entry by its id."""

    def fault(self, loc: Loc, problem: str, remedy: str, value: object = None) -> Fault:
        return replace(super().fault(loc, problem, remedy, value), key_by_ids=_path_by_ids(self.data, loc))


def _path_by_ids(data: Any, loc: Loc) -> str:
    """("rules", 85, "slot") gives rules.escrow.slot. An entry that has no id keeps its position."""
    names = []
    for step in loc:
        name = step
        if isinstance(data, list) and step in range(len(data)):
            data = data[int(step)]
            if isinstance(data, dict) and isinstance(data.get("id"), str | int):
                name = data["id"]
        else:
            data = data.get(step) if isinstance(data, dict) else None
        names.append(str(name))
    return ".".join(names)


def _ready_to_validate(written: Document) -> Document:
    document = migrated(written)
    return _JoinedDocument(document.name, document.data, document.places)


@dataclass(frozen=True)
class RulebookText:
    """A rulebook before validation. `folders` are its own and then those that it extends."""

    document: Document
    folders: tuple[Path, ...]
    # Before any migration from an earlier format.
    written: Document | None = field(default=None, kw_only=True)

    @property
    def kind(self) -> str:
        return str(self.document.data.get("kind", "alm"))

    @property
    def shipped(self) -> bool:
        return self.folders[0].resolve().parent == RULEBOOKS

    @cached_property
    def sha256(self) -> str:
        """Of the content, so that comments, layout and the split into files do not count."""
        data = (self.written or self.document).data
        content = json.dumps(data, sort_keys=True, default=as_json_value, separators=(",", ":"))
        return hashlib.sha256(content.encode()).hexdigest()


def shipped_ids(library: Path = RULEBOOKS) -> list[str]:
    """A folder whose name starts with an underscore holds shared entries, and is only ever extended."""
    return [name for name in _extendable(library) if not name.startswith("_")]


def _extendable(library: Path) -> list[str]:
    return sorted(path.parent.name for path in library.glob(f"*/{FRONT_FILE}"))


def find_folder(reference: str, beside: Path, library: Path = RULEBOOKS) -> Path | None:
    """The folder of a shipped rulebook's id, or of a path."""
    if reference in shipped_ids(library):
        return library / reference
    folder = beside / reference
    return folder if (folder / FRONT_FILE).is_file() else None


def read_rulebook(folder: Path, library: Path = RULEBOOKS, _descendants: tuple[Path, ...] = ()) -> RulebookText:
    """`library` holds the rulebooks that may be extended. `_descendants` are those being read that extend this one."""
    own = _read_folder(folder)
    parent_id = own.data.get("extends")
    if parent_id is None:
        return RulebookText(_ready_to_validate(own), (folder,), written=own)

    if parent_id not in _extendable(library) or library / parent_id in (*_descendants, folder):
        remedy = suggest(str(parent_id), shipped_ids(library))
        raise Refusal(own.fault(("extends",), Message("is not another shipped rulebook"), remedy, parent_id))
    parent = read_rulebook(library / parent_id, library, (*_descendants, folder))
    if own.data.get("id") in (None, parent_id):
        problem = Message("must differ from the rulebook that it extends")
        raise Refusal(own.fault(("id",), problem, Message("Give it an id of its own.")))

    inherited = as_extended_by(parent.written or parent.document, own.data)
    inherited = without_anothers_duties(inherited, own)
    inherited = without_stresses_replaced(inherited, own)
    own = with_removals_carried_through(inherited, own)
    own = without_unfit_worksheets(inherited, own)
    own = with_stresses_fitted(inherited, own)
    own = with_reverse_stresses_fitted(inherited, own)
    written = extend(inherited, own)
    return RulebookText(_ready_to_validate(written), (folder, *parent.folders), written=written)


def _read_folder(folder: Path) -> Document:
    whole = _JoinedDocument(f"{folder.name}/{FRONT_FILE}", {}, {})
    faults = Faults()
    for path in sorted([*folder.glob("*.yaml"), *folder.glob("*.yml")], key=lambda path: path.name):
        try:
            file = read_yaml(path, f"{folder.name}/{path.name}")
            file = with_names_written_out(file)
            file = with_tables_expanded(file)
            faults.add(*_append(whole, file))
        except Refusal as refusal:
            faults.absorb(refusal)
    faults.add(*_repeated_ids(whole))
    faults.refuse_if_any()
    return whole


def _append(whole: Document, file: Document) -> list[Fault]:
    """Adds a file's sections to the whole. A list runs on from file to file; any other section stands in one file."""
    if file.data is None:
        return []
    if not isinstance(file.data, dict):
        return [file.fault((), Message("must hold keys and values"), Message("Start with a key, such as rules:."))]

    faults = []
    # For each list that this file continues, how many entries the earlier files gave it.
    earlier_entries: dict[str | int, int] = {}
    for section, content in file.data.items():
        if section not in whole.data:
            whole.data[section] = content
        elif isinstance(content, list) and isinstance(whole.data[section], list):
            earlier_entries[section] = len(whole.data[section])
            whole.data[section] = whole.data[section] + content
        else:
            problem = Message("is also in another file of the folder")
            faults.append(file.fault((section,), problem, Message("Keep one of the two.")))

    for loc, place in file.places.items():
        if len(loc) > 1 and loc[0] in earlier_entries and isinstance(loc[1], int):
            whole.places[(loc[0], earlier_entries[loc[0]] + loc[1], *loc[2:])] = place
        else:
            whole.places[loc] = place
    return faults


def _repeated_ids(whole: Document) -> Iterator[Fault]:
    for section, entries in whole.data.items():
        if not has_ids(entries):
            continue
        seen = set()
        for index, entry in enumerate(entries):
            name = str(entry["id"])
            if name in seen:
                yield whole.fault(
                    (section, index, "id"), Message("is used twice"), Message("Rename one of them."), name
                )
            seen.add(name)


def as_json_value(value: object) -> object:
    return float(value) if isinstance(value, Decimal) else str(value)
