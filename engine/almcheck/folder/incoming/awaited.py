"""The files that the settings name and the folder lacks, as at the start of a period, and what can be done of each."""

import shutil
from contextlib import suppress
from dataclasses import dataclass

from almcheck.folder.incoming.drafts import Draft
from almcheck.folder.incoming.memory import Skipped
from almcheck.folder.incoming.moves import Move, moves_into
from almcheck.folder.incoming.shapes import SAME_LAYOUT, layout_of, likeness, shapes_of
from almcheck.folder.incoming.slots import LOOKUP, Slot, Use, files_named, shape_in, slots_of, uses_of
from almcheck.folder.periods.listing import period_before
from almcheck.folder.project import Folder, spelt_in_full
from almcheck.folder.yaml_values import as_written
from almcheck.intake.source import Lookup
from almcheck.model.messages import Message
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.workflows.whole_files import staged

# The sections of alm.yaml that list any number of files.
LISTS = ("positions", "exposures", "history.balances", "history.loans", "history.deposits")


@dataclass(frozen=True)
class Awaited:
    file: str
    slots: list[Slot]
    # Whether the period before has it.
    can_be_copied: bool


def awaited(folder: Folder) -> list[str]:
    """Their names, or patterns that match nothing. One that lies outside the folder is refused, and not awaited."""
    names = []
    for name in dict.fromkeys(use.entry.file for use in uses_of(folder.settings)) if folder.started else ():
        with suppress(Refusal):
            folder.path(name)
            if not files_named(folder, name):
                names.append(name)
    return names


def awaited_slots(folder: Folder) -> list[Slot]:
    return slots_of(folder, folder.settings, only=awaited(folder))


def awaited_files(folder: Folder) -> list[Awaited]:
    slots = awaited_slots(folder)
    before = period_before(folder)
    return [
        Awaited(name, [slot for slot in slots if slot.file == name], bool(before and files_named(before, name)))
        for name in awaited(folder)
    ]


def use_last_periods(folder: Folder, name: str) -> None:
    """Copies an awaited file, or all the files of a pattern, from the period before."""
    before = period_before(folder)
    found = files_named(before, name) if before else {}
    if name not in awaited(folder):
        raise _no_longer_awaited(name)
    if not found:
        problem = Message("the period before has no such file")
        raise Refusal(Fault(name, problem, Message("Add this period's, or say that there is none.")))
    with staged() as stage:
        for file, path in found.items():
            shutil.copyfile(path, stage.draft(folder.path(file)))


def do_without(folder: Folder, name: str) -> None:
    """Takes out the entries of an awaited file. A table's entry is kept aside for a period that has the file again."""
    if name not in awaited(folder):
        raise _no_longer_awaited(name)
    draft = Draft(folder, folder.alm)
    slots = {slot.place: slot for slot in slots_of(folder, folder.settings)}
    named = [(use, slot) for slot in slots.values() if slot.file == name for use in slot.uses]
    order = [use.loc for use in uses_of(folder.settings)]
    # They go from the last, so that no item of a list moves before its turn.
    for use, slot in sorted(named, key=lambda pair: order.index(pair[0].loc), reverse=True):
        alm = spelt_in_full(draft.alm, use.loc)
        if use.section == LOOKUP:
            owner = next(other for other in slots.values() if any(its.entry is use.source for its in other.uses))
            for column in _columns_from(use, slot, owner):
                alm = alm.put((*use.loc[:-2], "columns", column), None).put((*use.loc[:-2], "values", column), None)
        else:
            entry = as_written(alm.at(use.loc))
            draft.answers.skipped.append(Skipped(section=use.section.split("."), entry=entry, headings=slot.headings))
        draft.alm = alm.put(use.loc, None)
    draft.save()


def _columns_from(use: Use, lookup: Slot, owner: Slot) -> list[str]:
    """The columns that an entry reads from a lookup that is not there to be asked."""
    assert isinstance(use.entry, Lookup)
    source = use.source
    own = set(map(key, [*owner.headings, *use.entry.pairs]))
    offered = set(map(key, use.entry.taken or lookup.headings))
    if not offered and owner.headings:
        offered = set(map(key, owner.named))
    return [name for name in source.columns if (offered - own).intersection(map(key, source.headings(name)))]


def await_again(folder: Folder, name: str) -> None:
    draft = Draft(folder, folder.alm)
    _bring_back(draft, name)
    draft.save()


def moves_for_skipped(draft: Draft, new: str) -> list[Move]:
    """A file that an earlier period had none of is read as it was before, if this one has its very columns."""
    folder = draft.folder
    alike = {
        skipped.entry["file"]
        for skipped in draft.answers.skipped
        for shape in shapes_of(folder.path(new))
        if likeness(layout_of(skipped.headings), shape.layout) >= SAME_LAYOUT
    }
    if len(alike) != 1:
        return []
    name = alike.pop()
    if name != new and files_named(folder, name):
        # Another file has taken its name meanwhile.
        return []
    _bring_back(draft, name)
    slots = slots_of(folder, draft.settings, only=[name])
    for slot in slots:
        slot.is_awaited = True
        slot.shape = shape_in(period_before(folder), slot)
    return moves_into(folder, slots, new)


def _bring_back(draft: Draft, name: str) -> None:
    """An entry whose place, or whose file's name, another has taken is forgotten."""
    is_named = any(use.entry.file == name for use in uses_of(draft.settings))
    for skipped in reversed([skipped for skipped in draft.answers.skipped if skipped.entry["file"] == name]):
        draft.answers.skipped.remove(skipped)
        loc = tuple(skipped.section)
        if is_named:
            continue
        if ".".join(loc) in LISTS:
            alm = spelt_in_full(draft.alm, (*loc, 0))
            draft.alm = alm.put((*loc, len(alm.at(loc) or ())), skipped.entry)
        elif not draft.alm.at(loc):
            draft.alm = draft.alm.put(loc, skipped.entry)


def _no_longer_awaited(name: str) -> Refusal:
    return Refusal(Fault(name, Message("this file is no longer awaited"), Message("Look over the list of files.")))
