"""The questions about a table's lookups, and the saving of their answers."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from almcheck.folder.entries.change import Change
from almcheck.folder.entries.plain import entry_at, set_key, with_entry
from almcheck.folder.entries.sheets import top_of
from almcheck.folder.entries.table_questions import UNITS, notation_fields
from almcheck.folder.forms import YES_NO, Field, changes
from almcheck.folder.labels import FILE_SETTINGS, LOOKUP_SETTINGS
from almcheck.folder.tables import AccountTable
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Wanted
from almcheck.intake.header import best_header
from almcheck.intake.layout import places
from almcheck.intake.namesakes import told_apart, without_number
from almcheck.intake.source import Lookup, heading_span
from almcheck.model.messages import Message
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal

_NAME_OF_A_TABLE_OF_HEADS = re.compile(r"_heads(_[0-9]+)?\.csv$")


@dataclass(frozen=True)
class LookupCard:
    """One lookup, as the page shows it."""

    table: AccountTable
    index: int
    # Its own headings, as far as they can be found.
    headings: list[str]
    # Why it cannot be read, if it cannot.
    faults: Sequence[Fault]

    @property
    def lookup(self) -> Lookup:
        return self.table.source.lookups[self.index]

    @property
    def is_table_of_heads(self) -> bool:
        """One that `init` wrote, and that the third step keeps."""
        return bool(self.lookup.proposed and _NAME_OF_A_TABLE_OF_HEADS.search(self.lookup.file))

    @property
    def joins_as(self) -> dict[str, str]:
        """For each heading that may be added to the table, the heading under which it is. "" if it is not."""
        lookup = self.lookup
        if lookup.taken is None:
            not_added = {key(heading) for heading in (*lookup.pairs.values(), lookup.proposed or "")}
            return {heading: heading for heading in self.headings if key(heading) not in not_added}
        found = dict.fromkeys((heading for heading in self.headings if heading not in lookup.pairs.values()), "")
        for name, heading in lookup.taken.items():
            found[next((self.headings[place] for place in places(heading, self.headings)), heading)] = name
        return found

    def fields(self, files: Sequence[str] = ()) -> list[Field]:
        """`files` are those that may take the place of its own."""
        loc = (*self.table.loc, "lookups", self.index)

        def chosen(name: str, choices: Mapping[str, str], blank: str, says: str = "") -> Field:
            return Field((*loc, name), (FILE_SETTINGS | LOOKUP_SETTINGS)[name], "choice", choices, says, blank=blank)

        fields = [chosen("file", {file: file for file in files}, self.lookup.file)]
        sheets = top_of(self.table.folder, self.lookup.file, None).sheets
        if sheets or self.lookup.sheet:
            fields.append(chosen("sheet", {sheet: sheet for sheet in sheets}, Message("Found by its columns")))
        about_rows = Message("Only if they are not found, such as 4, or 4..5.")
        about_optional = Message("Yes for a list of only some accounts, such as of NPAs.")
        return [
            *fields,
            Field((*loc, "heading_rows"), FILE_SETTINGS["heading_rows"], says=about_rows),
            chosen("optional", YES_NO, Message("Not given"), about_optional),
            chosen("unit", UNITS, Message("As in the table that it joins")),
            *notation_fields(loc),
            chosen("proposed", {heading: heading for heading in self.headings}, Message("Not given")),
        ]


def lookup_cards(table: AccountTable) -> list[LookupCard]:
    cards = []
    for index, lookup in enumerate(table.source.lookups):
        try:
            cards.append(LookupCard(table, index, _named(table.opened(lookup).layout.headings), ()))
        except Refusal as refusal:
            cards.append(LookupCard(table, index, _likely_headings(table, lookup), refusal.faults))
    return cards


def _named(headings: Sequence[str]) -> list[str]:
    return [heading for heading in told_apart(headings) if heading]


def _likely_headings(table: AccountTable, lookup: Lookup) -> list[str]:
    """Of a lookup that lacks a heading that alm.yaml names."""
    known = {key(heading) for heading in (*lookup.pairs.values(), *(lookup.taken or {}).values())}
    try:
        path = table.folder.path(lookup.file)
        with reading(path, lookup.file):
            found = tables(Wanted(path, lookup.file, lookup.sheet))
            rows = heading_span(lookup.heading_rows)
            return _named(best_header(found, lookup.file, known, set(), heading_rows=rows).headings())
    except Refusal:
        return []


def save_lookup(
    card: LookupCard, pairs: Mapping[str, str], joins_as: Mapping[str, str], typed: Mapping[str, str]
) -> Change:
    """`pairs` are as in `Lookup.pairs`, and `joins_as` as in `LookupCard.joins_as`."""
    table = card.table
    change = Change.to(table.folder, table.loc)
    entry = entry_at(change.alm, table.loc)
    lookup = entry["lookups"][card.index]
    for question, value in changes(table.folder, card.fields(), typed):
        if value or question.loc[-1] != "file":
            set_key(lookup, str(question.loc[-1]), value)
    table.folder.path(lookup["file"])
    if not pairs:
        problem = Message("the columns by which the two tables match have not been chosen")
        raise Refusal(Fault(card.lookup.file, problem, Message("Choose one in each table.")))
    if pairs != card.lookup.pairs:
        lookup["key"] = dict(pairs)
    if joins_as and joins_as != card.joins_as:
        set_key(lookup, "take", _take(card, joins_as))
    change.alm = with_entry(change.alm, table.loc, entry)
    return change.save()


def _take(card: LookupCard, joins_as: Mapping[str, str]) -> list[str] | dict[str, str] | None:
    """In the shortest form that says it."""
    taken = {name: heading for heading, name in joins_as.items() if name}
    if not taken or len(taken) < sum(map(bool, joins_as.values())):
        remedy = Message("Add at least one column, and give each a heading of its own.")
        raise Refusal(Fault(card.lookup.file, Message("these columns cannot be added"), remedy))
    if any(name != heading for name, heading in taken.items()):
        return taken
    has_namesakes = any(without_number(heading) != heading for heading in taken)
    return None if len(taken) == len(joins_as) and not has_namesakes else list(taken)
