"""Lets another column decide the head. Each column keeps its own table of heads, and all that was chosen in it."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

from almcheck.folder.contents import MOST_CODES
from almcheck.folder.entries.change import Change
from almcheck.folder.entries.plain import (
    Entry,
    Reading,
    columns_from,
    entry_at,
    reading_of,
    set_key,
    set_reading,
    with_entry,
)
from almcheck.folder.entries.proposing import as_entry, proposal_for
from almcheck.folder.entries.set_aside import Heads, TableChoices
from almcheck.folder.labels import in_words
from almcheck.folder.tables import AccountTable, offered_headings
from almcheck.intake import arrays
from almcheck.intake.layout import places
from almcheck.intake.lookups.keys import NO_ENTRY, fold
from almcheck.intake.lookups.table import LookupFile
from almcheck.intake.namesakes import told_apart
from almcheck.intake.source import Lookup
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.setup.one_table import ProposedEntry

# Where no column decides the head, these are chosen together for all the rows.
_WITH_THE_HEAD = ("head", "repayment")


def decide_heads_by(
    change: Change, table: AccountTable, entry: Entry, heading: str | None, meanings: Mapping[str, list[str]]
) -> None:
    """Edits `entry`. With no `heading`, every row has one head. `meanings` has the headings of the other columns."""
    choices = change.set_aside.choices_of(table)
    former = table.coded_by
    if former and heading and _has_been_renamed(table, heading, meanings):
        _rename_codes(table, entry, heading)
        said = Message("The heads chosen for {former} now go by {heading}.", former=former, heading=heading)
        change.said.append(said)
        return
    displaced = choices.heads[former or ""] = take_heads(table, entry)
    give_heads(change, table, entry, choices, heading, meanings, displaced)
    if former:
        said = Message(
            "What you chose for {heading} is set aside. It returns if you choose that column again.", heading=former
        )
        change.said.append(said)


def give_heads(
    change: Change,
    table: AccountTable,
    entry: Entry,
    choices: TableChoices,
    heading: str | None,
    meanings: Mapping[str, list[str]],
    displaced: Heads,
) -> None:
    """Gives an entry that has no heads those set aside for `heading`, or else those that `init` proposes for it."""
    heads = choices.heads.pop(heading or "", None)
    if heads and (not heads.lookup or table.folder.path(heads.lookup["file"]).is_file()):
        change.said += [_decided_by(heading), Message("What you had chosen for it before is back.")]
    else:
        heads = _proposed(change, table, heading, meanings)
        change.said += [_decided_by(heading), Message("Look over the heads in step 3.")]
    put_heads(entry, heads, displaced)
    if heads.lookup and heads.lookup["file"] not in change.files:
        lookup = LookupFile(table.folder.root, Lookup.model_validate(heads.lookup), ())
        connect(entry, [column.name for column in table.columns], lookup)
    change.said += [
        no_longer_given(column)
        for column, reading in displaced.readings.items()
        if column != "head" and reading.is_given and not reading_of(entry, column).is_given
    ]


def _decided_by(heading: str | None) -> Message:
    if heading:
        return Message("{heading} now decides the head.", heading=heading)
    return Message("No column now decides the head, so every row has the same one.")


def no_longer_given(column: str) -> Message:
    if column == "repayment":
        return Message("Nothing now says how the rows are repaid, so each is taken as repaid in one sum at maturity.")
    return Message("Nothing now gives “{column}”.", column=in_words(column))


def take_heads(table: AccountTable, entry: Entry) -> Heads:
    """Takes out of `entry` the table of heads, and every setting that makes sense only with it."""
    lookup = table.head_lookup
    if lookup:
        return take_table_of_heads(entry, table.lookups.index(lookup), offered_headings(lookup))
    is_coded = "head" not in table.source.constants and bool(table.source.columns.get("head") or table.coded_by)
    constants = [] if is_coded else [column for column in _WITH_THE_HEAD if reading_of(entry, column).constants]
    return _taken(entry, ["head", *constants])


def take_table_of_heads(entry: Entry, index: int, offered: Sequence[str]) -> Heads:
    """`index` is its number among the lookups, and `offered` are the headings that it adds."""
    heads = _taken(entry, ["head", *columns_from(entry, offered)])
    lookups = list(entry["lookups"])
    heads.lookup = lookups.pop(index)
    heads.index = index
    set_key(entry, "lookups", lookups or None)
    return heads


def _taken(entry: Entry, columns: Sequence[str]) -> Heads:
    heads = Heads(readings={column: reading_of(entry, column) for column in columns})
    for column in columns:
        set_reading(entry, column, Reading())
    heads.constants = {column: reading_of(entry, column) for column in entry.get("constants", {})}
    return heads


def put_heads(entry: Entry, heads: Heads, displaced: Heads) -> None:
    """A column that the user has since given in another way stays as it is."""
    if heads.lookup:
        lookups = list(entry.get("lookups", ()))
        lookups.insert(heads.index, heads.lookup)
        entry["lookups"] = lookups
    constants = {column: reading for column, reading in heads.constants.items() if column in displaced.readings}
    for column, reading in (constants | heads.readings).items():
        if not reading_of(entry, column).is_given:
            set_reading(entry, column, reading)


def connect(entry: Entry, columns: Sequence[str], lookup: LookupFile) -> None:
    """Reads from the table of heads each of these columns that it has, and that nothing else gives."""
    offered = offered_headings(lookup)
    for column in columns:
        found = places(f"ALM {column}", offered)
        if found and not reading_of(entry, column).is_given:
            set_reading(entry, column, Reading(columns=offered[found[0]]))


def _proposed(change: Change, table: AccountTable, heading: str | None, meanings: Mapping[str, list[str]]) -> Heads:
    if heading and heading not in told_apart(table.layout.headings):
        # It comes from a lookup or from the sections. Step 3 then lists its codes, and alm.yaml keeps their heads.
        readings = {"head": Reading(columns=heading)}
        if repayment := table.source.constants.get("repayment"):
            # No table of heads will say how each code is repaid, so what held for every row still does.
            readings["repayment"] = Reading(constants=repayment)
        return Heads(readings=readings)
    proposal = proposal_for(table, meanings, heading or "")
    if heading and len(proposal.extract.codes) > MOST_CODES:
        problem = Message("this column has too many different values to give each a head")
        remedy = Message("Choose a column of products or schemes.")
        raise Refusal(Fault(table.file, problem, remedy, column=heading))
    if proposal.table:
        change.files[proposal.table.file] = proposal.table.content
        heads = heads_proposed(proposal, as_entry(proposal, table))
        heads.index = len(table.source.lookups)
        return heads
    if heading:
        return Heads(readings={"head": Reading(columns=heading)})
    entry = as_entry(proposal, table)
    return Heads(readings={column: Reading(constants=reading_of(entry, column).constants) for column in _WITH_THE_HEAD})


def heads_proposed(proposal: ProposedEntry, entry: Entry) -> Heads:
    """Takes the table of heads out of a proposed entry that has one."""
    assert proposal.table
    heads = take_table_of_heads(entry, 0, list(proposal.table.columns.values()))
    heads.constants = {}
    return heads


def _has_been_renamed(table: AccountTable, heading: str, meanings: Mapping[str, list[str]]) -> bool:
    """Whether the column that decided the head cannot be found, and this one has its codes."""
    if len(places(table.coded_by or "", table.all_headings)) == 1 or heading not in told_apart(table.layout.headings):
        return False
    return not table.head_lookup or knows_some(table.head_lookup, proposal_for(table, meanings, heading, alone=True))


def knows_some(lookup: LookupFile, proposal: ProposedEntry) -> bool:
    """Whether a table of heads lists any of the codes that a proposal found."""
    codes = [code.code for code in proposal.extract.codes]
    with suppress(Refusal):
        keys = lookup.entries([], [], "rupees").keys
        return bool(codes) and bool((keys.match([fold(arrays.texts(codes))]).entries != NO_ENTRY).any())
    return False


def _rename_codes(table: AccountTable, entry: Entry, heading: str) -> None:
    if lookup := table.head_lookup:
        (theirs,) = lookup.lookup.pairs.values()
        entry["lookups"][table.lookups.index(lookup)]["key"] = heading if heading == theirs else {heading: theirs}
    else:
        set_reading(entry, "head", Reading(columns=heading, values=reading_of(entry, "head").values))


def propose_heads_again(table: AccountTable, index: int) -> Change:
    """For a table of heads that is lost or cannot be read. `index` is its number among the lookups."""
    change = Change.to(table.folder, table.loc)
    entry = entry_at(change.alm, table.loc)
    heading, *_ = table.source.lookups[index].pairs
    offered = [
        heading
        for name in table.source.columns
        for heading in table.source.headings(name)
        if heading.startswith("ALM ")
    ]
    displaced = take_table_of_heads(entry, index, offered)
    change.alm = with_entry(change.alm, table.loc, entry)
    without_heads = change.table_at(table.loc)
    put_heads(entry, _proposed(change, without_heads, heading, {}), displaced)
    change.alm = with_entry(change.alm, table.loc, entry)
    change.said += [_decided_by(heading), Message("Look over the heads in step 3.")]
    return change.save()
