"""Reads a rulebook's folder into one document, on top of the rulebook that it extends."""

import hashlib
import json
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from almcheck.refusal import Fault, Faults, Refusal, suggest
from almcheck.resources import RULEBOOKS
from almcheck.yamlfile import Document, Loc, read_yaml

FRONT_FILE = "rulebook.yaml"
Places = dict[Loc, tuple[str, int]]


@dataclass(frozen=True)
class RulebookText:
    """A rulebook before validation. `folders` are its own and then those that it extends."""

    document: Document
    folders: tuple[Path, ...]

    @property
    def kind(self) -> str:
        return str(self.document.data.get("kind", "alm"))

    @property
    def shipped(self) -> bool:
        return self.folders[0].resolve().parent == RULEBOOKS

    @property
    def sha256(self) -> str:
        """Of the content, so that comments, layout and the split into files do not count."""
        content = json.dumps(self.document.data, sort_keys=True, default=_plain, separators=(",", ":"))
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
        return RulebookText(own, (folder,))
    known = _extendable(library)
    if parent_id not in known or library / parent_id in (*_below, folder):
        remedy = suggest(str(parent_id), shipped_ids(library))
        raise Refusal(own.fault(("extends",), "is not another shipped rulebook", remedy, parent_id))
    parent = read_rulebook(library / parent_id, library, (*_below, folder))
    if own.data.get("id") in (None, parent_id):
        raise Refusal(own.fault(("id",), "must differ from the rulebook that it extends", "Give it an id of its own."))
    return RulebookText(_extend(parent.document, own), (folder, *parent.folders))


def _read_folder(folder: Path) -> Document:
    whole, faults = Document(f"{folder.name}/{FRONT_FILE}", {}, {}), Faults()
    for path in sorted([*folder.glob("*.yaml"), *folder.glob("*.yml")], key=lambda path: path.name):
        try:
            faults.add(*_append(whole, read_yaml(path, f"{folder.name}/{path.name}")))
        except Refusal as refusal:
            faults.absorb(refusal)
    for section, entries in whole.data.items():
        ids = [str(entry["id"]) for entry in entries] if _has_ids(entries) else []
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


def _extend(parent: Document, child: Document) -> Document:
    """A section's keys, and the keys of an entry with the same id, are each replaced whole.

    A null takes a key away, and `remove: true` an entry. New entries come last.
    """
    data: dict[str, Any] = {}
    # Where each part of the result came from: (document, its path there) -> its path in the result.
    moves: dict[tuple[int, Loc], Loc] = {}

    def take(into: dict[str, Any], to: Loc, *layers: tuple[int, Loc, dict[str, Any]]) -> None:
        latest = {key: (which, origin, value) for which, origin, layer in layers for key, value in layer.items()}
        for key, (which, origin, value) in latest.items():
            if value is not None:
                into[key] = value
                moves[which, (*origin, key)] = (*to, key)
        moves[layers[-1][:2]] = to

    for section in parent.data | child.data:
        old: Any = parent.data.get(section)
        new: Any = child.data.get(section)
        if isinstance(old, dict) and isinstance(new, dict):
            take(data.setdefault(section, {}), (section,), (0, (section,), old), (1, (section,), new))
        elif _has_ids(old) and _has_ids(new):
            layers: dict[str, list[tuple[int, Loc, dict[str, Any]]]] = {}
            for which, entries in enumerate((old, new)):
                for index, entry in enumerate(entries):
                    layers.setdefault(str(entry["id"]), []).append((which, (section, index), entry))
            kept = [stack for stack in layers.values() if len(stack) == 1 or stack[-1][2].get("remove") is not True]
            data[section] = [{} for _ in kept]
            for index, stack in enumerate(kept):
                take(data[section][index], (section, index), *stack)
        elif (value := new if section in child.data else old) is not None:
            data[section] = value
            moves[int(section in child.data), (section,)] = (section,)
    return Document(child.name, data, _moved_places((parent, child), moves))


def _moved_places(documents: tuple[Document, Document], moves: dict[tuple[int, Loc], Loc]) -> Places:
    places: Places = {}
    for which, document in enumerate(documents):
        for loc, place in document.places.items():
            for depth in (3, 2, 1):
                if (to := moves.get((which, loc[:depth]))) is not None:
                    places[(*to, *loc[depth:])] = place
                    break
    return places


def _has_ids(section: object) -> bool:
    return isinstance(section, list) and bool(section) and all(isinstance(one, dict) and "id" in one for one in section)


def _plain(value: object) -> object:
    return float(value) if isinstance(value, Decimal) else str(value)
