"""Doubts: things that need a look in input that could still be read.

A fault stops the run, and a doubt does not. Each kind of doubt becomes one check in the report, `data.<kind>`.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Self

from almcheck.model.messages import Message, Style, Text, joined
from almcheck.model.notation.words import printable
from almcheck.model.results.base import Account, rupees

# How many rows a doubt names. The rest are only counted.
NAMED = 10
# Longer text is cut to so many characters: an account's label, its id in a sentence, and any name in a list.
_LONGEST_LABEL = 80
_LONGEST_ID = 40
_LONGEST_NAME = 60


class DoubtKind(NamedTuple):
    """How the check on one kind of doubt is described."""

    # The title stands over a pass and a flag alike, so it asserts neither.
    title: Message
    passes_when: Message


DOUBTS = {
    "repeated_ids": DoubtKind(
        Message("Repeated ids"),
        Message("No account appears twice"),
    ),
    "same_file": DoubtKind(
        Message("Files read twice"),
        Message("No file is read twice"),
    ),
    "mangled_ids": DoubtKind(
        Message("Ids altered by a spreadsheet"),
        Message("No id has been rounded by a spreadsheet"),
    ),
    "fraction_rates": DoubtKind(
        Message("Rates written as fractions"),
        Message("Rates are in per cent, not fractions"),
    ),
    "printed_totals": DoubtKind(
        Message("Totals printed in the files"),
        Message("Totals printed in the files agree with their rows"),
    ),
    "short_rows": DoubtKind(
        Message("Rows with missing cells"),
        Message("Every row has all its cells"),
    ),
    "stray_lines": DoubtKind(
        Message("Lines left out as text"),
        Message("No line that was left out looks like data"),
    ),
    "unread_columns": DoubtKind(
        Message("Columns that were not read"),
        Message("No column that was not read looks like one that should be"),
    ),
    "unheeded_remarks": DoubtKind(
        Message("Remarks and notes"),
        Message("No remark or note speaks of a term that its rows were not given"),
    ),
    "unmatched_filter": DoubtKind(
        Message("Values listed in filters"),
        Message("Every value in a filter matches some row"),
    ),
    "stated_unit": DoubtKind(
        Message("Units stated in the files"),
        Message("Units stated in the files are those in which the figures were read"),
    ),
    "swapped_dates": DoubtKind(
        Message("Order of day and month in dates"),
        Message("No dates have had day and month swapped by a spreadsheet"),
    ),
    "empty_file": DoubtKind(
        Message("Files without rows"),
        Message("Every file has rows"),
    ),
    "rows_without_id": DoubtKind(
        Message("Rows without an id"),
        Message("Every row without an id is a proven total"),
    ),
    "unlabelled_totals": DoubtKind(
        Message("Totals without a label"),
        Message("No row was taken for a total on its amount alone"),
    ),
    "section_headings": DoubtKind(
        Message("Headings between the rows"),
        Message("No heading that was passed over changes its rows"),
    ),
    "stated_currency": DoubtKind(
        Message("Currencies stated in the files"),
        Message("Currencies stated in the files agree with the settings"),
    ),
    "stated_date": DoubtKind(
        Message("Dates stated in the files"),
        Message("Dates stated in the files agree with the reporting date"),
    ),
    "other_tables": DoubtKind(
        Message("Hidden sheets and other tables"),
        Message("No hidden sheet, and no other table on a sheet that was read, was passed over"),
    ),
    "hidden_cells": DoubtKind(
        Message("Hidden rows and columns"),
        Message("No row or column that was read is hidden"),
    ),
    "struck_rows": DoubtKind(
        Message("Rows struck through"),
        Message("No row that was read is struck through"),
    ),
    "format_currency": DoubtKind(
        Message("Currencies in number formats"),
        Message("Number formats show the currency that was read"),
    ),
    "unmatched_entries": DoubtKind(
        Message("Unmatched entries of registers"),
        Message("Every entry of a register matches some row"),
    ),
    "proposed_entries": DoubtKind(
        Message("Proposed entries of lookups"),
        Message("No entry of a lookup is still only a proposal"),
    ),
    "ledger_balance": DoubtKind(
        Message("Debits and credits of the trial balance"),
        Message("The trial balance’s debits equal its credits"),
    ),
}


@dataclass
class Doubt:
    # A key of DOUBTS.
    kind: str
    message: str
    # How many rows it concerns, and the first few of them.
    rows: int = 0
    accounts: list[Account] = field(default_factory=list)
    # Whether it leaves every verdict in doubt.
    grave: bool = False
    # What it is about, where its kind does not say: a column as its file heads it, or the name of a lookup's file.
    subject: str | None = None
    # The name of the lookup in which it was found, if it was found in one.
    lookup: str | None = None


class Listed(NamedTuple):
    """A row that a doubt or the report names."""

    row: int
    # Its id, or else its words.
    label: str = ""
    paise: int | None = None

    def account(self, file: str) -> Account:
        amount = None if self.paise is None else rupees(self.paise)
        return Account(id=self.label[:_LONGEST_LABEL] or f"{file}:{self.row}", file=file, row=self.row, amount=amount)


@dataclass
class Sample:
    """How many rows have something in common, and the first few of them."""

    rows: int = 0
    accounts: list[Account] = field(default_factory=list)

    @classmethod
    def of(cls, file: str, listed: Sequence[Listed], rows: int = 0) -> "Sample":
        """`rows` is how many there are in all, if not all of them are `listed`."""
        return cls(rows or len(listed), [entry.account(file) for entry in listed[:NAMED]])

    @property
    def named(self) -> Text:
        """As in "A1 (row 2), A7 (row 8) and 40 more"."""
        names = [
            Message("{account} (row {row})", account=printable(account.id[:_LONGEST_ID]), row=account.row)
            for account in self.accounts
        ]
        return first_few(names, self.rows)

    def __str__(self) -> str:
        """The message itself and not a copy of its text, so that a sample can be a value of another message."""
        return self.named

    def doubt(self, kind: str, message: str, *, grave: bool = False, subject: str | None = None) -> Doubt:
        return Doubt(kind, message, self.rows, self.accounts, grave, subject)


def first_few(names: Sequence[str], count: int) -> Text:
    """Lists the first few names of `count`, as in "A1, A7 and 40 more". A name may be a message."""
    shown = joined(map(excerpt, names))
    if count > len(names):
        return Message("{names} and {number} more", names=shown, number=f"{count - len(names):,}")
    return shown


def excerpt(text: str) -> str:
    """Text made fit to quote in a sentence: cut short, and with no control characters. A message stays one."""
    plain = printable(text[:_LONGEST_NAME])
    if not isinstance(text, Text):
        return plain
    return text if text == plain else _Excerpt(text)


class _Excerpt(Text):
    """A message that is too long to quote whole. It is cut after it has been worded, in whatever language."""

    message: Text

    def __new__(cls, message: Text) -> Self:
        return cls._made_from(message=message)

    def worded(self, style: Style) -> str:
        return printable(style.say(self.message)[:_LONGEST_NAME])

    def parts(self) -> Iterable[object]:
        return (self.message,)
