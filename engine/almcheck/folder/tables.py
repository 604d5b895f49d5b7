"""One table of accounts as alm.yaml reads it today: its file, its headings, and where its heads come from."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from almcheck.folder.entries.small_tables import SMALL_TABLES, columns_of_small_table, listed_under
from almcheck.folder.project import Folder, signature
from almcheck.intake.cash_flows import CASH_FLOW_COLUMNS
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Wanted
from almcheck.intake.header import best_header
from almcheck.intake.layout import Layout, places
from almcheck.intake.ledger.trial_balance import TRIAL_BALANCE_COLUMNS
from almcheck.intake.lookups.table import LookupFile
from almcheck.intake.namesakes import without_number
from almcheck.intake.parsed import Schema
from almcheck.intake.source import LedgerSource, Lookup, Source, heading_span
from almcheck.intake.sources import SourceFiles
from almcheck.model.columns import Column
from almcheck.model.messages import joined
from almcheck.model.notation.words import key
from almcheck.model.refusal import Refusal
from almcheck.model.yamlfile import Loc
from almcheck.pack import references
from almcheck.setup.project import vocabulary_of
from almcheck.setup.stated import Kind

# The keys of alm.yaml that name the book itself, and the place of the repayment schedule.
OF_THE_BOOK = ("positions", "exposures", "trial_balance")
SCHEDULE = ("cash_flows",)
TRIAL_BALANCE = ("trial_balance",)
_FEWEST_ROWS_READ = 100


def tables_of(folder: Folder) -> list["AccountTable"]:
    """The accounts, the trial balance, and last the repayment schedule."""
    found = [AccountTable(folder, loc, source) for loc, source in references.sources(folder.settings)]
    of_the_book = [table for table in found if table.loc[0] in OF_THE_BOOK]
    return of_the_book + [table for table in found if table.is_schedule]


def every_table(folder: Folder) -> list["AccountTable"]:
    """One for each tab of the second step: those of `tables_of`, and then the small tables."""
    found = [AccountTable(folder, loc, source) for loc, source in references.sources(folder.settings)]
    return tables_of(folder) + [table for name in SMALL_TABLES for table in found if listed_under(table.loc) == name]


def offered_headings(lookup: LookupFile) -> list[str]:
    """The columns that a lookup adds to its table."""
    return [heading for heading, _ in lookup.offered]


@dataclass(frozen=True)
class AccountTable:
    """`source` is its entry in alm.yaml, and `loc` is where that entry stands, such as ("positions", 0)."""

    folder: Folder
    loc: Loc
    source: Source

    @property
    def is_ledger(self) -> bool:
        return isinstance(self.source, LedgerSource)

    @property
    def is_schedule(self) -> bool:
        return self.loc == SCHEDULE

    @property
    def is_small(self) -> bool:
        """Whether it is no part of the book, as curves are not."""
        return listed_under(self.loc) in SMALL_TABLES

    @property
    def kind(self) -> Kind:
        """Of a table of the book."""
        return "ledger" if self.is_ledger else "schedule" if self.is_schedule else "accounts"

    @property
    def title(self) -> str:
        """As its tab has it."""
        return joined(filter(None, (self.source.file, self.source.sheet, self.source.rows)), " · ")

    def control_id(self, setting: str) -> str:
        """Of the control for a key of its entry, such as `unit` or lookups.0.key."""
        return f"alm:{'.'.join(map(str, self.loc))}.{setting}"

    @cached_property
    def columns(self) -> Sequence[Column]:
        """Our columns, as which its headings may be read."""
        if self.is_small:
            return columns_of_small_table(self.loc, self.folder.rulebook)
        if self.is_schedule:
            return CASH_FLOW_COLUMNS
        return TRIAL_BALANCE_COLUMNS if self.is_ledger else vocabulary_of(self.folder.rulebook).columns

    @cached_property
    def file(self) -> str:
        """Where the entry is a pattern, the first file that it matches."""
        return next(iter(self.folder.files_of(self.source)))

    @cached_property
    def lookups(self) -> list[LookupFile]:
        return [self.opened(lookup) for lookup in self.source.lookups]

    def opened(self, lookup: Lookup) -> LookupFile:
        # This refuses a lookup that lies outside the folder.
        self.folder.path(lookup.file)
        return LookupFile(self.folder.root, lookup, self._known_headings)

    @property
    def all_headings(self) -> list[str]:
        """Its own, and then those that its sections and its lookups add."""
        section = [self.source.section_column] if self.source.section_column else []
        return [*self.layout.headings, *section, *self.looked_up_headings]

    @property
    def looked_up_headings(self) -> list[str]:
        return [heading for lookup in self.lookups for heading in offered_headings(lookup)]

    @property
    def _known_headings(self) -> list[str]:
        return [heading for column in self.columns for heading in self.source.headings(column.name)]

    @cached_property
    def _layout_of_a_check(self) -> Layout | None:
        source = self.source
        columns = [column for column in self.columns if column.name != "head" or "head" in source.columns]
        with suppress(Refusal):
            name = self.file
            return SourceFiles(self.folder.root, source, Schema(columns), self.folder.settings).open(name).layout
        return None

    @property
    def fits(self) -> bool:
        """Whether its files have every heading that its entry names."""
        return self._layout_of_a_check is not None

    @property
    def is_readable(self) -> bool:
        """Whether its own file has a header, though that may not be the one that its entry was made for."""
        try:
            return bool(self.layout.headings)
        except Refusal:
            return False

    @cached_property
    def layout(self) -> Layout:
        """Its header as a check finds it. While the mapping is unfinished, the likeliest header."""
        if self._layout_of_a_check:
            return self._layout_of_a_check
        path = self.folder.path(self.file)
        known = {key(without_number(heading)) for heading in self._known_headings}
        with reading(path, self.file):
            found = tables(Wanted(path, self.file, self.source.sheet))
            header = best_header(found, self.file, known, set(), heading_rows=heading_span(self.source.heading_rows))
            return Layout(header.table, header.table.top[: header.row], header.end(), header.headings())

    def rows(self, first: int, count: int) -> dict[int, list[str]]:
        """Some rows as the file has them, by their numbers."""
        with reading(self.folder.path(self.file), self.file):
            for block in self.layout.table.blocks(first - 1, max(count, _FEWEST_ROWS_READ)):
                wanted = np.arange(min(block.size, count))
                return dict(enumerate(block.rows(wanted), block.first))
        return {}

    def first_rows(self, count: int) -> dict[int, list[str]]:
        """The first of the rows that its entry reads."""
        first, last = self.source.span
        rows = self.rows(max(self.layout.start + 1, first), count)
        return {number: cells for number, cells in rows.items() if number <= (last or number)}

    @cached_property
    def head_lookup(self) -> LookupFile | None:
        """The lookup that gives each code its head, if one does."""
        if "head" in self.source.constants or self.is_small:
            return None
        heading = self.source.headings("head")[0]
        return next((lookup for lookup in self.lookups if places(heading, offered_headings(lookup))), None)

    @cached_property
    def coded_by(self) -> str | None:
        """The heading whose codes decide the head. None if all rows have one head, or several headings decide."""
        if lookup := self.head_lookup:
            first, *others = lookup.lookup.pairs
            return None if others else first
        heading = self.source.headings("head")[0]
        is_there = places(heading, [*self.layout.headings, *self.layout.added]) or "head" in self.source.columns
        return heading if is_there and "head" not in self.source.constants else None

    def as_cache_key(self, *also: object) -> "TableKey":
        """It changes when the table's files or its entry do, or any of `also`."""
        signatures = tuple(map(signature, self.folder.files_of(self.source).values()))
        return TableKey(self, (signatures, self.source.model_dump_json(), *also))


@dataclass(frozen=True)
class TableKey:
    """Lets a cache be keyed by a table's state, and still hand the table to the function that is cached."""

    table: AccountTable = field(compare=False)
    state: object
