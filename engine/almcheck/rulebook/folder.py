"""Reads a rulebook's folder into one document, on top of the rulebook that it extends."""

import hashlib
import json
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from pathlib import Path

from almcheck.model.refusal import Fault, Faults, Refusal, suggest
from almcheck.model.resources import RULEBOOKS
from almcheck.model.yamlfile import Document, read_yaml
from almcheck.rulebook.extending import extend, has_ids, with_removals_carried_through, without_unfit_worksheets
from almcheck.rulebook.format_1 import as_extended_by, migrated
from almcheck.rulebook.tables import with_tables_expanded

FRONT_FILE = "rulebook.yaml"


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
        content = json.dumps(
            (self.written or self.document).data, sort_keys=True, default=_plain, separators=(",", ":")
        )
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
    return beside / reference if (beside / reference / FRONT_FILE).is_file() else None


def read_rulebook(folder: Path, library: Path = RULEBOOKS, _below: tuple[Path, ...] = ()) -> RulebookText:
    """`library` holds the rulebooks that may be extended."""
    own = _read_folder(folder)
    parent_id = own.data.get("extends")
    if parent_id is None:
        return RulebookText(migrated(own), (folder,), written=own)
    known = _extendable(library)
    if parent_id not in known or library / parent_id in (*_below, folder):
        remedy = suggest(str(parent_id), shipped_ids(library))
        raise Refusal(own.fault(("extends",), "is not another shipped rulebook", remedy, parent_id))
    parent = read_rulebook(library / parent_id, library, (*_below, folder))
    if own.data.get("id") in (None, parent_id):
        raise Refusal(own.fault(("id",), "must differ from the rulebook that it extends", "Give it an id of its own."))
    inherited = as_extended_by(parent.written or parent.document, own.data)
    written = extend(inherited, without_unfit_worksheets(inherited, with_removals_carried_through(inherited, own)))
    return RulebookText(migrated(written), (folder, *parent.folders), written=written)


def _read_folder(folder: Path) -> Document:
    whole, faults = Document(f"{folder.name}/{FRONT_FILE}", {}, {}), Faults()
    for path in sorted([*folder.glob("*.yaml"), *folder.glob("*.yml")], key=lambda path: path.name):
        try:
            part = with_tables_expanded(read_yaml(path, f"{folder.name}/{path.name}"))
            faults.add(*_append(whole, part))
        except Refusal as refusal:
            faults.absorb(refusal)
    for section, entries in whole.data.items():
        ids = [str(entry["id"]) for entry in entries] if has_ids(entries) else []
        for index, name in enumerate(ids):
            if ids.index(name) != index:
                faults.add(whole.fault((section, index, "id"), "is used twice", "Rename one of them.", name))
    faults.refuse_if_any()
    return whole


def _append(whole: Document, part: Document) -> list[Fault]:
    """Lists run on from file to file; any other section stands in one file."""
    if not isinstance(part.data, dict):
        return (
            []
            if part.data is None
            else [part.fault((), "must hold keys and values", "Start with a key, such as rules:.")]
        )
    faults, offsets = [], {}
    for section, content in part.data.items():
        if section not in whole.data:
            whole.data[section] = content
        elif isinstance(content, list) and isinstance(whole.data[section], list):
            offsets[section] = len(whole.data[section])
            whole.data[section] = whole.data[section] + content
        else:
            faults.append(part.fault((section,), "is also in another file of the folder", "Keep one of the two."))
    for loc, place in part.places.items():
        moved = len(loc) > 1 and loc[0] in offsets and isinstance(loc[1], int)
        whole.places[(loc[0], int(loc[1]) + offsets[loc[0]], *loc[2:]) if moved else loc] = place
    return faults


def _plain(value: object) -> object:
    return float(value) if isinstance(value, Decimal) else str(value)
