"""What needs a look in input that could still be read."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from almcheck.model.notation.words import printable
from almcheck.model.results.base import Account, rupees

NAMED = 10


class Subject(NamedTuple):
    """The title stands over a pass and a flag alike, so it asserts neither."""

    title: str
    passes_when: str


DOUBTS = {
    "repeated_ids": Subject("Repeated ids", "No account appears twice"),
    "same_file": Subject("Files read twice", "No file is read twice"),
    "mangled_ids": Subject("Ids altered by a spreadsheet", "No id has been rounded by a spreadsheet"),
    "fraction_rates": Subject("Rates written as fractions", "Rates are in per cent, not fractions"),
    "printed_totals": Subject("Totals printed in the files", "Totals printed in the files agree with their rows"),
    "short_rows": Subject("Rows with missing cells", "Every row has all its cells"),
    "stray_lines": Subject("Lines left out as text", "No line that was left out looks like data"),
    "unread_columns": Subject(
        "Columns that were not read", "No column that was not read looks like one that should be"
    ),
    "unheeded_remarks": Subject("Remarks and notes", "No remark or note speaks of a term that its rows were not given"),
    "unmatched_filter": Subject("Values listed in filters", "Every value in a filter matches some row"),
    "stated_unit": Subject(
        "Units stated in the files", "Units stated in the files are those in which the figures were read"
    ),
    "swapped_dates": Subject(
        "Order of day and month in dates", "No dates have had day and month swapped by a spreadsheet"
    ),
    "empty_file": Subject("Files without rows", "Every file has rows"),
    "rows_without_id": Subject("Rows without an id", "Every row without an id is a proven total"),
    "unlabelled_totals": Subject("Totals without a label", "No row was taken for a total on its amount alone"),
    "section_headings": Subject("Headings between the rows", "No heading that was passed over changes its rows"),
    "stated_currency": Subject(
        "Currencies stated in the files", "Currencies stated in the files agree with the settings"
    ),
    "stated_date": Subject("Dates stated in the files", "Dates stated in the files agree with the reporting date"),
    "other_tables": Subject(
        "Hidden sheets and other tables",
        "No hidden sheet, and no other table on a sheet that was read, was passed over",
    ),
    "hidden_cells": Subject("Hidden rows and columns", "No row or column that was read is hidden"),
    "struck_rows": Subject("Rows struck through", "No row that was read is struck through"),
    "format_currency": Subject("Currencies in number formats", "Number formats show the currency that was read"),
    "unmatched_entries": Subject("Unmatched entries of registers", "Every entry of a register matches some row"),
    "proposed_entries": Subject("Proposed entries of lookups", "No entry of a lookup is still only a proposal"),
    "ledger_balance": Subject(
        "Debits and credits of the trial balance", "The trial balance’s debits equal its credits"
    ),
}


@dataclass
class Doubt:
    """`kind` is a key of DOUBTS. `rows` counts all that it concerns, and `accounts` names the first few."""

    kind: str
    message: str
    rows: int = 0
    accounts: list[Account] = field(default_factory=list)
    # Whether it leaves every verdict in doubt.
    grave: bool = False
    # What it is about, where its kind does not say: a column, or the name of a lookup's file.
    subject: str | None = None


class Listed(NamedTuple):
    """A row under its id or its words."""

    row: int
    label: str = ""
    paise: int | None = None

    def account(self, file: str) -> Account:
        amount = None if self.paise is None else rupees(self.paise)
        return Account(id=self.label[:80] or f"{file}:{self.row}", file=file, row=self.row, amount=amount)


@dataclass
class Sample:
    """How many rows have something in common, and the first few. As text, it names those."""

    rows: int = 0
    accounts: list[Account] = field(default_factory=list)

    @classmethod
    def of(cls, file: str, listed: Sequence[Listed], rows: int = 0) -> "Sample":
        return cls(rows or len(listed), [one.account(file) for one in listed[:NAMED]])

    def __str__(self) -> str:
        return first_few([f"{one.id[:40]} (row {one.row})" for one in self.accounts], self.rows)

    def doubt(self, kind: str, message: str, *, grave: bool = False) -> Doubt:
        return Doubt(kind, message, self.rows, self.accounts, grave)


def first_few(names: Sequence[str], count: int) -> str:
    shown = ", ".join(printable(name[:60]) for name in names)
    return shown + (f" and {count - len(names):,} more" if count > len(names) else "")
