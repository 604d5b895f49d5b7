"""Reads new files in place of old ones, so that the folder stands as if it had been started with them.

What `init` proposes for the book is worked out again. The user's own choices stay, and each change is pointed out.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from almcheck.folder.filed.recognising import with_filed
from almcheck.folder.incoming import moves
from almcheck.folder.incoming.by_hand import changed_by_hand
from almcheck.folder.incoming.drafts import (
    PROPOSED_SECTIONS,
    Draft,
    Proposal,
    Proposed,
    basis_of,
    proposal_for_book,
    table_of_heads,
)
from almcheck.folder.incoming.entries import EntryUpdate, settings_in
from almcheck.folder.incoming.guesses import RESTING_ON_NAMES, with_fresh_guesses
from almcheck.folder.incoming.head_tables import HeadTables
from almcheck.folder.incoming.memory import Basis, hash_of, note_in_use, note_replaced
from almcheck.folder.incoming.moves import Move, moves_into
from almcheck.folder.incoming.notices import notice
from almcheck.folder.incoming.shapes import LIKE_LAYOUT, Shape, layout_of, likeness, read_shapes, shared_accounts
from almcheck.folder.incoming.slots import (
    LOOKUP,
    REGISTERS,
    Place,
    Slot,
    Use,
    files_named,
    is_pattern,
    looked_up,
    place_of,
    shape_in,
    slots_of,
    uses_of,
)
from almcheck.folder.periods.listing import period_before
from almcheck.folder.project import Folder, spelt_in_full
from almcheck.folder.proposals import add_proposals
from almcheck.folder.yaml_values import as_written
from almcheck.intake.settings import UNDECIDED
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal


def catch_up(folder: Folder) -> list[str]:
    """Treats each file that has been changed by hand, under its own name, as replaced. Gives their names.

    It saves nothing if there is none, and is then quick. Call it before a run.
    """
    draft = Draft(folder, folder.alm)
    changed = changed_by_hand(draft, ())
    if changed:
        carry_over(draft, changed)
        draft.save()
    return list(dict.fromkeys(move.file for move in changed))


def moves_for(draft: Draft, old: str, new: str) -> list[Move]:
    """For `new` to take the place of `old`, which may be awaited, or one of the files of a pattern."""
    folder = draft.folder
    if new != old and any(new in files_named(folder, use.entry.file) for use in uses_of(draft.settings)):
        problem = Message("this file is in use already")
        raise Refusal(Fault(new, problem, Message("Choose the file that is to replace {file}.", file=old)))
    # This refuses a file that is no table, before it displaces one that is.
    read_shapes(folder.path(new))
    _spell_out_pattern_of(draft, old)
    return moves_into(folder, slots_of(folder, draft.settings, only=[old]), new)


def _spell_out_pattern_of(draft: Draft, file: str) -> None:
    """A pattern would go on matching the old file. So each of its files gets an entry of its own."""
    for use in list(uses_of(draft.settings)):
        members = list(files_named(draft.folder, use.entry.file))
        if use.entry.file == file or file not in members:
            continue
        if not isinstance(use.loc[-1], int):
            problem = Message("it is one of several files that are read together, as {pattern}", pattern=use.entry.file)
            raise Refusal(Fault(file, problem, Message("Replace them all with one file.")))
        alm = spelt_in_full(draft.alm, use.loc)
        for member in members[1:]:
            last = len(alm.at(use.loc[:-1]))
            alm = alm.put((*use.loc[:-1], last), alm.at(use.loc) | {"file": member})
        draft.alm = alm.put((*use.loc, "file"), members[0])


def carry_over(draft: Draft, made: Sequence[Move]) -> None:
    """Changes the draft. Any file that was corrected by hand is caught up with at the same time."""
    made = [*made, *changed_by_hand(draft, made)]
    earlier = _EarlierProposals(draft, made)
    before = {move.slot.place: _basis_before(draft, move, earlier) for move in made}
    for move in made:
        _note_arrival(draft, move)
    bases: dict[Place, Basis] = {}
    for move in made:
        move, old = _with_earlier_reading(draft, move, before[move.slot.place])
        moves.make(draft, move, old)
        bases[place_of(move.file, move.sheet)] = old
    _find_statements_again(draft, made)
    is_of_the_book = any(use.loc[0] in PROPOSED_SECTIONS for move in made for use in move.slot.uses)
    proposal = proposal_for_book(draft.folder, draft.settings) if is_of_the_book else None
    _update_entries(draft, bases, proposal, earlier)
    if proposal:
        _update_currencies(draft, proposal)
        _read_as_what_they_are(draft, made, bases, proposal)


class _EarlierProposals:
    """What `init` proposes for the old files, where the page has no record of it, as in a folder set up by hand."""

    def __init__(self, draft: Draft, made: Sequence[Move]) -> None:
        self._folder = draft.folder
        self._settings = draft.settings
        self._written_over = [move.file for move in made if move.file == move.slot.file]
        self._found: dict[bool, Proposal | None] = {}

    def for_table(self, file: str, shape: Shape | None) -> Proposed | None:
        if not shape:
            return None
        is_here = shape.path == self._folder.path(file)
        if is_here not in self._found:
            self._found[is_here] = self._proposal(is_here)
        proposal = self._found[is_here]
        return proposal.for_table(file, shape.sheet) if proposal else None

    def _proposal(self, is_here: bool) -> Proposal | None:
        if is_here:
            return proposal_for_book(self._folder, self._settings, self._written_over)
        before = period_before(self._folder)
        return proposal_for_book(before, before.settings) if before else None


def _basis_before(draft: Draft, move: Move, earlier: _EarlierProposals) -> Basis:
    slot = move.slot
    if slot.basis:
        return slot.basis
    is_proposed = slot.section in PROPOSED_SECTIONS and not is_pattern(draft.folder, slot.file)
    return basis_of(
        slot.file, slot.sheet, "", slot.shape, earlier.for_table(slot.file, slot.shape) if is_proposed else None
    )


def _note_arrival(draft: Draft, move: Move) -> None:
    folder = draft.folder
    old = move.slot.shape
    arrival = draft.arrival(move.file)
    arrival.in_place_of = move.slot.file
    arrival.was_awaited = move.slot.is_awaited
    note_in_use(draft.answers, move.file)
    if move.file != move.slot.file and not move.is_copy:
        for name in files_named(folder, move.slot.file) or [move.slot.file]:
            note_replaced(folder, draft.answers, name, move.file)
    have_accounts = old and move.shape and len(old.accounts) and len(move.shape.accounts)
    if old and move.shape and have_accounts and not move.is_copy and not shared_accounts(old, move.shape):
        draft.point_out(move.file, move.sheet, [notice("other_accounts")])


def _with_earlier_reading(draft: Draft, move: Move, old: Basis) -> tuple[Move, Basis]:
    """A wrong file costs nothing: when the right one follows it, the reading from before the wrong one comes back."""
    use, *others = move.slot.uses
    if others or use.section == LOOKUP or not move.shape:
        return move, old
    now = likeness(layout_of(old.headings), move.shape.layout)
    if old.earlier and likeness(layout_of(old.earlier.headings), move.shape.layout) > now:
        draft.alm = draft.alm.put(use.loc, old.earlier_entry)
        source = draft.source_at(use.loc)
        slot = Slot(source.file, source.sheet, [Use(use.loc, source, source)], basis=old.earlier)
        slot.shape = shape_in(draft.folder, slot) if hash_of(draft.folder, slot.file) == old.earlier.sha256 else None
        return replace(move, slot=slot), old.earlier
    if old.headings and now < LIKE_LAYOUT and not old.earlier:
        entry = as_written(spelt_in_full(draft.alm, use.loc).at(use.loc))
        return move, old.model_copy(update={"earlier": old, "earlier_entry": entry})
    return move, old


def _find_statements_again(draft: Draft, made: Sequence[Move]) -> None:
    """A return that replaces another may have other statements, on other sheets. If it shows none, nothing changes."""
    for file in dict.fromkeys(move.file for move in made if move.slot.section.startswith("filed.")):
        alm = draft.alm
        for statement, source in draft.settings.filed.items():
            if source.file == file:
                alm = alm.put(("filed", statement), None)
        with suppress(Refusal):
            draft.alm = with_filed(draft.folder, alm, file)
            draft.arrival(file).notices = []


def _update_entries(
    draft: Draft, moved: dict[Place, Basis], proposal: Proposal | None, earlier: _EarlierProposals
) -> None:
    """Those of files that have not changed too: a new ledger may tell what a register is."""
    folder = draft.folder
    tables = HeadTables(draft)
    for slot in slots_of(folder, draft.settings):
        if not slot.shape or slot.is_awaited or is_pattern(folder, slot.file):
            if slot.place in moved:
                draft.keep(
                    moved[slot.place].model_copy(update={"file": slot.file, "sha256": hash_of(folder, slot.file)})
                )
            continue
        old = moved.get(slot.place) or (slot.basis if proposal else None)
        lookups = [place_of(lookup.file, lookup.sheet) for use in slot.uses for lookup in use.source.lookups]
        if not old and slot.section != LOOKUP and moved.keys() & lookups:
            old = basis_of(slot.file, slot.sheet, "", slot.shape, earlier.for_table(slot.file, slot.shape))
        is_touched = slot.place in moved or bool(moved.keys() & lookups)
        if old and (is_touched or not _is_as_proposed_before(draft, slot, old, proposal)):
            _update_slot(draft, slot, old, proposal, tables)
    tables.save()


def _is_as_proposed_before(draft: Draft, slot: Slot, old: Basis, proposal: Proposal | None) -> bool:
    """If so there is nothing to do, unless it shares a table of heads that must hear of all its codes."""
    proposed = proposal.for_table(slot.file, slot.shape.sheet) if proposal and slot.shape else None
    if not proposed or not old.entry:
        return False
    tables = [lookup.file for use in slot.uses for lookup in use.source.lookups if lookup.proposed]
    is_shared = sum(use.entry.file in tables for use in uses_of(draft.settings)) > len(tables)
    return not is_shared and settings_in(proposed.entry) == settings_in(old.entry) and proposed.codes == old.codes


def _update_slot(draft: Draft, slot: Slot, old: Basis, proposal: Proposal | None, tables: HeadTables) -> None:
    folder = draft.folder
    shape = slot.shape
    assert shape
    proposed = proposal.for_table(slot.file, shape.sheet) if proposal else None
    lookups = [lookup for use in slot.uses for lookup in use.source.lookups]
    is_whole = all(files_named(folder, lookup.file) for lookup in lookups)
    if not is_whole or slot.section == LOOKUP or (proposed and proposed.use.section != slot.section):
        proposed = None
    basis = basis_of(slot.file, slot.sheet, hash_of(folder, slot.file), shape, proposed)
    if not proposed:
        basis = basis.model_copy(update=old.model_dump(include={"entry", "section", "codes", "guesses"}))
    basis.earlier = old.earlier
    basis.earlier_entry = old.earlier_entry
    for use in slot.uses:
        if use.section != LOOKUP and not use.section.startswith("filed."):
            own = _update_entry(draft, use, old, slot, proposed if _is_proposed_for(draft, use, slot) else None, tables)
            basis.own = sorted(map(list, own.union(map(tuple, basis.own))))
    draft.keep(basis)


def _is_proposed_for(draft: Draft, use: Use, slot: Slot) -> bool:
    """`init` sees one table in a sheet. An entry may read a second one, or find its headings in other rows."""
    heading_rows = re.findall("[0-9]+", str(draft.alm.at((*use.loc, "heading_rows")) or ""))
    is_under_other_rows = bool(heading_rows) and slot.shape is not None and int(heading_rows[-1]) != slot.shape.start
    return not is_under_other_rows and (use is slot.uses[0] or use.source.columns == slot.uses[0].source.columns)


def _update_entry(
    draft: Draft, use: Use, old: Basis, slot: Slot, proposed: Proposed | None, tables: HeadTables
) -> set[tuple[str, ...]]:
    """Gives the settings that are the user's own."""
    folder = draft.folder
    source = use.source
    shape = slot.shape
    assert shape
    awaits_a_lookup = not all(files_named(folder, lookup.file) for lookup in source.lookups)

    def is_there(heading: str) -> bool:
        may_come_with_it = awaits_a_lookup and heading not in old.headings
        is_added = heading == source.section_column or looked_up(folder, source, heading)
        return shape.has(heading) or may_come_with_it or is_added

    before = draft.alm
    spelt = draft.alm = spelt_in_full(before, use.loc)
    is_trusted = tables.is_trusted(use.loc, old, proposed)
    entry = EntryUpdate(spelt, use.loc, old, shape, proposed, is_there, is_trusted, bool(table_of_heads(source)))
    entry.run()
    draft.alm = entry.alm
    tables.rows_of(source)
    notices = entry.notices + tables.update(entry)
    if proposed and is_trusted:
        asked = old.guesses if layout_of(old.headings) != shape.layout else [*old.guesses, *RESTING_ON_NAMES]
        draft.alm = with_fresh_guesses(draft.alm, use.loc, proposed.whole.alm, proposed.loc, asked)
    if draft.alm.text == spelt.text:
        # An entry that nothing has changed stays in its short form.
        draft.alm = before
    draft.point_out(slot.file, slot.sheet, notices)
    return entry.own


def _update_currencies(draft: Draft, proposal: Proposal) -> None:
    """A rate that is still to be given is wanted only for a currency that some file has."""
    wanted = proposal.alm.at(("fx",)) or {}
    books = [use for use in uses_of(draft.settings) if use.loc[0] in PROPOSED_SECTIONS]
    are_all_seen = all(use.entry.file in files_named(draft.folder, use.entry.file) for use in books)
    for currency, rate in dict(draft.alm.at(("fx",)) or {}).items():
        if rate == UNDECIDED and currency not in wanted and are_all_seen:
            draft.alm = draft.alm.put(("fx", currency), None)
    given = {str(currency).upper() for currency in draft.alm.at(("fx",)) or ()}
    is_filtered = any(use.source.where or use.source.rows for use in books)
    for currency in wanted:
        if currency not in given and not is_filtered:
            draft.alm = draft.alm.put(("fx", currency), UNDECIDED)


def _read_as_what_they_are(draft: Draft, made: Sequence[Move], bases: dict[Place, Basis], proposal: Proposal) -> None:
    """A faulty ledger, schedule or lookup may have been taken for a register. Its correction is not."""
    for move in made:
        old = bases[place_of(move.file, move.sheet)]
        proposed = proposal.for_table(move.file, move.shape.sheet) if move.shape else None
        if not proposed or old.section not in REGISTERS or proposed.use.section in REGISTERS:
            continue
        for use in uses_of(draft.settings):
            if use.section in REGISTERS and place_of(use.entry.file, use.entry.sheet) == place_of(
                move.file, move.sheet
            ):
                draft.alm = spelt_in_full(draft.alm, use.loc).put(use.loc, None)
                add_proposals(draft, [move.file], move.shape.sheet if move.shape else None)
                draft.arrival(move.file).notices = [notice("other_role")]
                break
