"""Joins a table to another as further columns for its rows, and parts them again."""

from contextlib import suppress
from typing import Any

from almcheck.folder.entries.change import Change
from almcheck.folder.entries.deciding_heads import give_heads, no_longer_given, put_heads, take_heads
from almcheck.folder.entries.leaving_out import take_out
from almcheck.folder.entries.meanings import read_from
from almcheck.folder.entries.plain import Entry, Reading, entry_at, reading_of, set_key, set_reading, with_entry
from almcheck.folder.entries.proposing import proposal_for
from almcheck.folder.entries.set_aside import FormerLookup, Heads, Place, SetAside
from almcheck.folder.entries.shape import enter, keys_of_kind
from almcheck.folder.labels import in_words
from almcheck.folder.tables import AccountTable, offered_headings
from almcheck.intake.layout import places
from almcheck.intake.namesakes import told_apart
from almcheck.intake.source import Lookup
from almcheck.model.messages import Message
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import listed
from almcheck.setup.stated import Kind


def join(table: AccountTable, owner: AccountTable, theirs: str, ours: str) -> Change:
    """Makes `table` a lookup of `owner`. Its heading `theirs` has the same codes as the owner's heading `ours`."""
    if not places(theirs, table.layout.headings) or not places(ours, owner.all_headings):
        problem = Message("the columns by which the two tables match have not been chosen")
        raise Refusal(Fault(table.file, problem, Message("Choose one in each table.")))
    change = Change.to(table.folder)
    former = _former(change.set_aside, owner, table.source.file, table.source.sheet) or _proposed(
        table, owner, theirs, ours
    )
    if not {(ours, theirs)} <= set(_pairs(former.lookup).items()):
        former.lookup["key"] = ours if ours == theirs else {ours: theirs}
    _attach(change, owner, former)
    take_out(change, table)
    # The owner moves up if the table stood before it in one list.
    moves_up = table.loc[:-1] == owner.loc[:-1] and len(owner.loc) > 1 and int(table.loc[-1]) < int(owner.loc[-1])
    change.loc = (*owner.loc[:-1], int(owner.loc[-1]) - 1) if moves_up else owner.loc
    return change.save()


def _pairs(lookup: dict[str, Any]) -> dict[str, str]:
    return Lookup.model_validate(lookup).pairs


def _former(set_aside: SetAside, owner: AccountTable, file: str, sheet: str | None) -> FormerLookup | None:
    for former in set_aside.lookups:
        if former.joined_to == Place.of(owner) and (former.lookup["file"], former.lookup.get("sheet")) == (file, sheet):
            return former
    return None


def _proposed(table: AccountTable, owner: AccountTable, theirs: str, ours: str) -> FormerLookup:
    """It gives the columns that `init` is sure of, and that the owner has no heading for."""
    given = table.source.model_dump(include={"sheet", "heading_rows", "unit", "decimal_mark"}, exclude_none=True)
    lookup: dict[str, Any] = {"file": table.file, "key": {ours: theirs}, **given}
    if ours == theirs:
        lookup["key"] = ours
    is_by_account = ours in owner.source.headings("id")
    if is_by_account and not owner.is_ledger:
        # A list of some accounts, such as of those that do not perform.
        lookup["optional"] = "true"
    others = [heading for heading in told_apart(table.layout.headings) if key(heading) and heading != theirs]
    taken = [heading for heading in others if not places(heading, owner.all_headings)]
    if not taken:
        problem = Message("it has no column that {other} lacks", other=owner.title)
        raise Refusal(Fault(table.file, problem, Message("Rename the columns that are to be added.")))
    if taken != others:
        lookup["take"] = taken
    matches = proposal_for(table, alone=True).extract.matches
    readings = {
        column.name: Reading(columns=match.heading)
        for column in owner.columns
        if (match := matches.get(column.name)) and match.sure and match.heading in taken
        if column.name == "head" or column.name not in {"id", "amount", *owner.source.columns, *owner.layout.positions}
    }
    index = len(owner.source.lookups)
    return FormerLookup(
        joined_to=Place.of(owner), lookup=lookup, index=index, readings=readings, gave_heads="head" in readings
    )


def _attach(change: Change, owner: AccountTable, former: FormerLookup) -> None:
    change.set_aside.lookups = [other for other in change.set_aside.lookups if other is not former]
    entry = entry_at(change.alm, owner.loc)
    choices = change.set_aside.choices_of(owner)
    heads = Heads(lookup=former.lookup, index=former.index)
    displaced = Heads()
    if former.gave_heads:
        displaced = choices.heads[owner.coded_by or ""] = take_heads(owner, entry)
        heads.readings = former.readings
    else:
        for column, reading in former.readings.items():
            if column not in owner.layout.positions or _comes_with_the_head(owner, column):
                read_from(entry, choices, column, [], reading.headings)
                set_reading(entry, column, reading)
    put_heads(entry, heads, displaced)
    change.alm = with_entry(change.alm, owner.loc, entry)
    change.said.append(
        Message("{file} now adds its columns to {table}.", file=former.lookup["file"], table=owner.title)
    )
    if former.readings:
        change.said.append(Message("It gives: {columns}.", columns=listed(map(in_words, former.readings))))


def _comes_with_the_head(owner: AccountTable, column: str) -> bool:
    lookup = owner.head_lookup
    return bool(lookup and places(owner.source.headings(column)[0], offered_headings(lookup)))


def part(owner: AccountTable, index: int, kind: Kind | None) -> Change:
    """Takes a lookup from its owner. It is then read as a table of this `kind`, or not at all."""
    change = Change.to(owner.folder, owner.loc)
    entry = entry_at(change.alm, owner.loc)
    lookup = owner.source.lookups[index]
    columns = _columns_given(owner, entry, index)
    former = FormerLookup(
        joined_to=Place.of(owner),
        lookup=entry["lookups"][index],
        index=index,
        readings={column: reading_of(entry, column) for column in columns},
        gave_heads="head" in columns,
        is_left_out=kind is None,
    )
    stale = _former(change.set_aside, owner, lookup.file, lookup.sheet)
    change.set_aside.lookups = [other for other in change.set_aside.lookups if other is not stale] + [former]
    set_key(entry, "lookups", entry["lookups"][:index] + entry["lookups"][index + 1 :] or None)
    for column in columns:
        set_reading(entry, column, Reading())
    change.alm = with_entry(change.alm, owner.loc, entry)
    change.said.append(Message("{file} no longer adds its columns to {table}.", file=lookup.file, table=owner.title))
    # An owner that cannot be read gets nothing in their place.
    with suppress(Refusal):
        _fill_the_gaps(change, change.table_at(owner.loc), entry, former)
    change.alm = with_entry(change.alm, owner.loc, entry)
    if kind:
        under = keys_of_kind(owner.folder.rulebook.rows_key, kind)
        enter(change, Place(under=under, file=lookup.file, sheet=lookup.sheet, heading_rows=lookup.heading_rows))
    return change.save()


def _columns_given(owner: AccountTable, entry: Entry, index: int) -> list[str]:
    """Our columns that a lookup gives. If it cannot be read, those whose headings no other file has."""
    elsewhere = owner.layout.headings if owner.is_readable else []
    offered = []
    for number, lookup in enumerate(owner.source.lookups):
        with suppress(Refusal):
            headings = offered_headings(owner.opened(lookup))
            if number == index:
                offered = headings
            else:
                elsewhere = [*elsewhere, *headings]
    if offered:
        return [
            column.name
            for column in owner.columns
            if column.name not in owner.source.constants and places(owner.source.headings(column.name)[0], offered)
        ]
    if not owner.is_readable:
        return []
    return [name for name in owner.source.columns if not places(owner.source.headings(name)[0], elsewhere)]


def _fill_the_gaps(change: Change, owner: AccountTable, entry: Entry, former: FormerLookup) -> None:
    """What the lookup had displaced comes back."""
    choices = change.set_aside.choices_of(owner)
    if former.gave_heads:
        heading, *others = _pairs(former.lookup)
        had_one_head = heading not in choices.heads and "" in choices.heads
        coded_by = None if others or had_one_head else heading
        give_heads(change, owner, entry, choices, coded_by, {}, Heads(readings=former.readings))
        return
    for column in former.readings:
        set_reading(entry, column, choices.readings.get(column, {}).pop("", Reading()))
        if not reading_of(entry, column).is_given:
            change.said.append(no_longer_given(column))


def lookups_left_out(owner: AccountTable) -> dict[int, FormerLookup]:
    """Those that the user has taken from a table, by the numbers that `use_again` takes."""
    in_use = [(lookup.file, lookup.sheet) for lookup in owner.source.lookups]
    return {
        number: former
        for number, former in enumerate(SetAside.of(owner.folder).lookups)
        if former.is_left_out and former.joined_to == Place.of(owner)
        if (former.lookup["file"], former.lookup.get("sheet")) not in in_use
        if owner.folder.path(former.lookup["file"]).is_file()
    }


def use_again(owner: AccountTable, number: int) -> Change:
    change = Change.to(owner.folder, owner.loc)
    if number in lookups_left_out(owner):
        _attach(change, owner, change.set_aside.lookups[number])
    return change.save()
