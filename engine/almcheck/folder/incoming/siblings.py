"""Reads a branch's file as another branch's is read: with its columns, its unit, its codes and its table of heads."""

from dataclasses import dataclass, replace
from typing import Any

from almcheck.folder.incoming.drafts import Draft
from almcheck.folder.incoming.moves import Move
from almcheck.folder.incoming.replacing import carry_over
from almcheck.folder.incoming.slots import REGISTERS, Slot, is_pattern, slots_of
from almcheck.folder.project import Folder, spelt_in_full
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

# What belongs to one file alone.
_OF_THE_FILE = {"file", "sheet", "rows", "heading_rows"}


@dataclass(frozen=True)
class Siblings:
    """Registers that have the very columns of `first`, and are read otherwise."""

    first: Slot
    others: list[Slot]


def siblings_in(folder: Folder, slots: list[Slot]) -> list[Siblings]:
    """The sheets of one workbook often share their columns and hold different things, so they are not offered."""
    by_layout: dict[frozenset[str], list[Slot]] = {}
    for slot in slots:
        if slot.section in REGISTERS and slot.shape and not slot.is_awaited and len(slot.uses) == 1:
            by_layout.setdefault(slot.shape.layout, []).append(slot)
    found = []
    for first, *rest in by_layout.values():
        others = [slot for slot in rest if slot.file != first.file and not is_pattern(folder, slot.file)]
        if differing := [slot for slot in others if _reading(slot) != _reading(first)]:
            found.append(Siblings(first, differing))
    return found


def read_like(folder: Folder, file: str, sheet: str | None, others: list[str]) -> None:
    """Those of `others` that are siblings of the table in `file`; or all its siblings, if none is named."""
    groups = siblings_in(folder, slots_of(folder, folder.settings))
    group = next((group for group in groups if (group.first.file, group.first.sheet) == (file, sheet)), None)
    chosen = [slot for slot in group.others if slot.file in others or not others] if group else []
    if not group or not chosen:
        problem = Message("no other file has its columns and is read otherwise")
        raise Refusal(Fault(file, problem, Message("Look over the list of files.")))
    draft = Draft(folder, folder.alm)
    first = group.first.uses[0]
    made = []
    for slot in chosen:
        loc = slot.uses[0].loc
        alm = spelt_in_full(spelt_in_full(draft.alm, first.loc), loc)
        ours = alm.at(loc)
        for name in dict.fromkeys([*alm.at(first.loc), *ours]):
            alm = alm if name == "file" else alm.put((*loc, name), alm.at((*first.loc, name)))
        draft.alm = alm
        copy = replace(group.first, uses=[replace(first, loc=loc)])
        made.append(Move(copy, slot.file, slot.shape, is_copy=True))
    carry_over(draft, made)
    draft.save()


def _reading(slot: Slot) -> dict[str, Any]:
    """A unit that the file states is its own."""
    assert slot.shape
    source = slot.uses[0].source
    reading = source.model_dump(exclude=_OF_THE_FILE | {"values"})
    reading["unit"] = None if source.unit == slot.shape.unit else source.unit
    return reading
