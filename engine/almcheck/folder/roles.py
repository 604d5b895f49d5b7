"""Writes into alm.yaml what each file is for. A new file of accounts gets the entry that `init` proposes for it."""

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import date

from almcheck.folder.entries.leaving_out import bring_back_choices
from almcheck.folder.filed.recognising import with_filed
from almcheck.folder.files import BOOK, FILED, INSTEAD_OF, UNUSED, held
from almcheck.folder.incoming.awaited import LISTS
from almcheck.folder.incoming.drafts import Draft, Proposal, proposal_for
from almcheck.folder.incoming.memory import hash_of, note_in_use, note_replaced
from almcheck.folder.incoming.moves import Move
from almcheck.folder.incoming.replacing import carry_over, moves_for
from almcheck.folder.incoming.shapes import SAME_LAYOUT, Shape, likeness, shapes_of, sheet_of
from almcheck.folder.incoming.slots import slots_of, uses_of
from almcheck.folder.incoming.versions import Reason, counted_in, rivals_of
from almcheck.folder.omissions import unread_sheets
from almcheck.folder.project import SETTINGS, Folder, spelt_in_full
from almcheck.folder.proposals import add_proposals, without_entry
from almcheck.folder.tables import SCHEDULE
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.yamlfile import Loc
from almcheck.setup.project import propose


def begin(folder: Folder, name: str, rulebook: str, as_of: date, roles: Mapping[str, str]) -> dict[str, bytes]:
    """The files of a new folder, as `init` proposes them. Nothing is written yet."""
    book = [file for file, role in roles.items() if role == BOOK]
    contents = propose(folder.root, rulebook, list(map(folder.path, book)), name=name, as_of=as_of)[0]
    proposal = Proposal(YamlText(contents[SETTINGS].decode(), SETTINGS), dict(contents))
    draft = Draft(folder, proposal.alm)
    # The blank files that `init` leaves to be filled in are not wanted here.
    contents.pop("curves.csv", None)
    if not book:
        contents.pop("positions.xlsx", None)
        draft.alm = draft.alm.put(("positions",), None)
    draft.remember(book, proposal)
    for file, role in roles.items():
        _give_role(draft, file, role)
    new_files = {file: content for file, content in contents.items() if not os.path.lexists(folder.root / file)}
    return new_files | draft.unsaved() | {SETTINGS: draft.alm.text.encode()}


def assign(folder: Folder, roles: Mapping[str, str]) -> None:
    """Changes what some files are for, and saves alm.yaml."""
    files = {file.name: file for file in held(folder)}
    changed = {name: role for name, role in roles.items() if name in files and role != files[name].role}
    replaced = {name: role.removeprefix(INSTEAD_OF) for name, role in changed.items() if role.startswith(INSTEAD_OF)}
    _refuse_two_for_one(replaced)
    changed = {name: role for name, role in changed.items() if name not in (*replaced, *replaced.values())}
    draft = Draft(folder, folder.alm)
    # Old entries go from the last, so that no item of a list moves before its turn.
    old_places = [place for name in changed for place in files[name].places]
    for place in sorted(old_places, key=_in_order, reverse=True):
        draft.alm = without_entry(folder, spelt_in_full(draft.alm, place[:-1]), place[:-1])
    for name, role in changed.items():
        note_in_use(draft.answers, name)
        if role == UNUSED:
            draft.answers.set_aside[name] = hash_of(folder, name)
        _give_role(draft, name, role)
    if of_the_book := [name for name, role in changed.items() if role == BOOK]:
        add_proposals(draft, of_the_book)
    save_replacements(draft, [move for name, old in replaced.items() for move in moves_for(draft, old, name)])
    if of_the_book:
        bring_back_choices(folder.afresh())


def _refuse_two_for_one(replaced: Mapping[str, str]) -> None:
    olds = list(replaced.values())
    if twice := [old for old in olds if olds.count(old) > 1]:
        problem = Message("two files cannot both take its place")
        raise Refusal(Fault(twice[0], problem, Message("Choose one of them.")))


def save_replacements(draft: Draft, made: Sequence[Move]) -> None:
    """Saves a draft with some files in the place of others. A workbook brings in any sheet that the other lacked."""
    if made:
        carry_over(draft, made)
    draft.save()
    folder = draft.folder
    old_paths = {move.file: move.slot.shape.path for move in made if move.slot.shape}
    for file, sheet in unread_sheets(folder.afresh()) if old_paths else ():
        shape = sheet_of(folder.path(file), sheet) if file in old_paths else None
        read_before = [move.slot.shape for move in made if move.file == file]
        passed_over = [old for old in shapes_of(old_paths[file]) if old not in read_before] if shape else []
        if shape and _is_a_new_table(folder.afresh(), shape, passed_over):
            # One that holds no accounts stays unread, and is listed as such.
            with suppress(Refusal):
                read_sheet(folder.afresh(), file, sheet)


def _is_a_new_table(folder: Folder, shape: Shape, passed_over: Sequence[Shape]) -> bool:
    """Not a sheet that the user left out, under this name or another, nor one that may repeat a table in use."""
    if any(old.sheet == shape.sheet or likeness(old.layout, shape.layout) >= SAME_LAYOUT for old in passed_over):
        return False
    slots = slots_of(folder, folder.settings)
    if any(not slot.shape and not slot.is_awaited and slot.fit(shape) for slot in slots):
        # It may be the sheet that an entry has lost.
        return False
    rivals = rivals_of("", "no hash", [shape], None, list(counted_in(folder, slots)))
    return all(rival.reason == Reason.LIKE_NAME for rival in rivals)


def _give_role(draft: Draft, file: str, role: str) -> None:
    """For the roles that are keys of alm.yaml. A file that loses its place to this one counts as replaced."""
    if role in (BOOK, UNUSED):
        return
    folder = draft.folder
    named = {use.entry.file for use in uses_of(draft.settings)}
    loc = tuple(role.split("."))
    proposal = _proposal_for_schedule(draft, file) if loc == SCHEDULE else None
    if role == FILED:
        draft.alm = with_filed(folder, draft.alm, file)
    elif proposal:
        draft.alm = draft.alm.put(loc, None).adopt(proposal.alm, loc)
    elif role in LISTS and draft.alm.at(loc):
        alm = spelt_in_full(draft.alm, (*loc, 0))
        draft.alm = alm.put((*loc, len(alm.at(loc))), {"file": file})
    else:
        draft.alm = draft.alm.put(loc, None).put(loc, file)
    for old in named - {use.entry.file for use in uses_of(draft.settings)}:
        note_replaced(folder, draft.answers, old, file)
    draft.remember([file], proposal)


def _proposal_for_schedule(draft: Draft, file: str) -> Proposal | None:
    with suppress(Refusal):
        proposal = proposal_for(draft.folder, draft.settings, [file])
        return proposal if proposal.alm.at(SCHEDULE) else None
    return None


def read_sheet(folder: Folder, file: str, sheet: str) -> None:
    draft = Draft(folder, folder.alm)
    add_proposals(draft, [file], sheet)
    if draft.alm is folder.alm:
        problem = Message("no table of accounts was found on this sheet")
        remedy = Message(
            "Check its headings, and that it is not hidden. Only one trial balance and one schedule are read."
        )
        raise Refusal(Fault(file, problem, remedy, value=sheet))
    draft.save()
    bring_back_choices(folder.afresh())


def _in_order(place: Loc) -> list[str]:
    """Numbers are padded, so that the tenth item sorts after the ninth."""
    return [f"{part:09}" if isinstance(part, int) else part for part in place]
