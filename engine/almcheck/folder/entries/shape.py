"""Reads a table as another kind, from another sheet, or under other rows of headings.

Its columns are proposed afresh, and the user's choices that still fit are laid over them. A choice is whatever differs
from what was proposed. The former entry is set aside, and takes the place of a proposal if that shape is chosen again.
"""

import sys
from contextlib import suppress
from copy import deepcopy

from almcheck.folder.entries.change import Change
from almcheck.folder.entries.deciding_heads import heads_proposed, knows_some, put_heads, take_heads
from almcheck.folder.entries.fitting import lay_over
from almcheck.folder.entries.leaving_out import free_place, take_out
from almcheck.folder.entries.plain import Entry, entry_at, set_key, with_entry
from almcheck.folder.entries.proposing import as_entry, as_yaml, proposal_for
from almcheck.folder.entries.set_aside import Heads, Place, found_by
from almcheck.folder.entries.text import place_alone, with_inserted
from almcheck.folder.project import SETTINGS
from almcheck.folder.tables import SCHEDULE, TRIAL_BALANCE, AccountTable, every_table
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.layout import places
from almcheck.intake.settings import UNDECIDED
from almcheck.intake.source import LedgerSource, Source
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.yamlfile import Loc
from almcheck.setup.one_table import ProposedEntry
from almcheck.setup.stated import Kind


def move(table: AccountTable, sheet: str | None, heading_rows: str | None) -> Change:
    """To another sheet, or other rows of headings. None leaves them to be found."""
    change = Change.to(table.folder, table.loc)
    entry = entry_at(change.alm, table.loc)
    set_key(entry, "sheet", sheet)
    set_key(entry, "heading_rows", heading_rows)
    change.alm = with_entry(change.alm, table.loc, entry)
    moved = change.table_at(table.loc)
    if moved.source == table.source:
        return change
    _refuse_if_read_already(moved)
    if table.is_small or _is_the_same_table(change, table, moved):
        change.said.append(Message("The columns keep their meanings."))
        return change.save()
    change.alm = table.folder.alm
    given = {"file": table.source.file, "sheet": sheet, "heading_rows": heading_rows, "rows": table.source.rows}
    if sheet != table.source.sheet:
        # Rows that were counted on one sheet say nothing of another.
        given["rows"] = None
        given["heading_rows"] = None if heading_rows == table.source.heading_rows else heading_rows
    reshape(change, table, Place(under=Place.of(table).under, **given))
    return change.save()


def _is_the_same_table(change: Change, table: AccountTable, moved: AccountTable) -> bool:
    """Whether only its name for the place changes, or the mapping has found the table that it was made for."""
    if found_by(table) == found_by(moved):
        # If neither can be read, the choice is still saved: it may be the first of two that are needed.
        return moved.fits or not moved.is_readable
    is_finished = UNDECIDED not in entry_at(change.alm, table.loc).get("columns", {}).values()
    return is_finished and moved.fits and not table.fits and not change.set_aside.entry_for(moved)


def _refuse_if_read_already(moved: AccountTable) -> None:
    place = Place.of(moved)
    for other in every_table(moved.folder):
        if other.loc != moved.loc and place.sheet and other.source.sheet and Place.of(other).is_same_rows(place):
            problem = Message("this sheet is read already, and its rows would count twice")
            remedy = Message("First choose “Do not read this table” on its tab.")
            raise Refusal(Fault(place.file, problem, remedy, value=place.sheet))


def keys_of_kind(table_key: str, kind: Kind) -> list[str]:
    """Where alm.yaml lists tables of a kind. `table_key` is the rulebook's key for its accounts."""
    return list({"accounts": (table_key,), "ledger": TRIAL_BALANCE, "schedule": SCHEDULE}[kind])


def read_as(table: AccountTable, kind: Kind) -> Change:
    change = Change.to(table.folder, table.loc)
    if kind != table.kind:
        under = keys_of_kind(table.folder.rulebook.rows_key, kind)
        reshape(change, table, Place.of(table).model_copy(update={"under": under}))
    return change.save()


def reshape(change: Change, table: AccountTable, place: Place) -> None:
    take_out(change, table)
    enter(change, place, table)


def enter(change: Change, place: Place, former: AccountTable | None = None) -> None:
    """Adds an entry for a place, with the choices made for the `former` table that still fit."""
    under = tuple(place.under)
    is_in_a_list = under not in (TRIAL_BALANCE, SCHEDULE)
    earlier = change.set_aside.entry_for(_unmapped(change, (*under, 0) if is_in_a_list else under, place))
    index = None
    if is_in_a_list:
        index = earlier.index if earlier else sys.maxsize
        if former and isinstance(former.loc[-1], int):
            index = former.loc[-1]
    loc = change.loc = free_place(change, place, index)
    table = _unmapped(change, loc, place)
    if earlier:
        change.set_aside.forget(earlier)
        text = _as_before(change, table, YamlText(earlier.text, SETTINGS), former)
    else:
        text = _afresh(change, table, former)
    change.alm = with_inserted(change.alm, loc, text)
    change.set_aside.note_arrival(place, entry_at(change.alm, loc))


def _unmapped(change: Change, loc: Loc, place: Place) -> AccountTable:
    model = LedgerSource if loc == TRIAL_BALANCE else Source
    return AccountTable(change.folder, loc, model(**place.model_dump(exclude={"under"})))


def _as_before(change: Change, table: AccountTable, text: YamlText, former: AccountTable | None) -> YamlText:
    """The entry that was set aside, with whatever the user has chosen since."""
    loc = place_alone(table.loc)
    entry = entry_at(text, loc)
    set_key(entry, "sheet", table.source.sheet)
    set_key(entry, "heading_rows", table.source.heading_rows)
    if former:
        as_given = change.set_aside.on_arrival(Place.of(former)) or _proposed_for(former)
        with suppress(Refusal):
            lay_over(entry, table, former, as_given)
    change.said.append(Message("The table is read as you had it before."))
    return with_entry(text, loc, entry)


def _afresh(change: Change, table: AccountTable, former: AccountTable | None) -> YamlText:
    as_given = _proposed_for(former) if former else {}
    coded_by = _chosen_codes(table, former, as_given) if former else None
    proposal = proposal_for(table, coded_by=coded_by, unsaved=list(change.files))
    entry = as_entry(proposal, table)
    # `init` names one file and the sheet that it found. The entry has them as the user gave them.
    entry["file"] = table.source.file
    set_key(entry, "sheet", table.source.sheet)
    if proposal.table:
        change.files[proposal.table.file] = proposal.table.content
    change.said.append(Message("The columns have been proposed afresh. Look them over, and the heads in step 3."))
    if former:
        _keep_heads(entry, proposal, table, former)
        if lay_over(entry, table, former, as_given):
            change.said.append(Message("Your choices that still fit are kept."))
        change.said.append(Message("The former choices are set aside. They return if you change this back."))
    return with_entry(as_yaml(proposal), place_alone(table.loc), entry)


def _proposed_for(table: AccountTable) -> Entry:
    """Empty if it cannot be read, so that all its settings count as the user's own."""
    try:
        return as_entry(proposal_for(table), table)
    except Refusal:
        return {}


def _chosen_codes(table: AccountTable, former: AccountTable, as_given: Entry) -> str | None:
    """The heading that decided the head, if the table still has it. It is "" if the user gave all rows one head."""
    if table.kind != former.kind:
        return None
    if "head" in former.source.constants:
        return "" if "lookups" in as_given else None
    with suppress(Refusal):
        if former.coded_by and places(former.coded_by, table.layout.headings):
            return former.coded_by
    return None


def _keep_heads(entry: Entry, proposal: ProposedEntry, table: AccountTable, former: AccountTable) -> None:
    """The former table of heads takes the place of the proposed one, if it is about the same codes."""
    with suppress(Refusal):
        lookup = former.head_lookup
        is_by_same_column = table.kind == former.kind and proposal.table and proposal.table.key == former.coded_by
        if lookup and is_by_same_column and knows_some(lookup, proposal):
            heads = take_heads(former, deepcopy(entry_at(former.folder.alm, former.loc)))
            heads_proposed(proposal, entry)
            put_heads(entry, heads, Heads())
