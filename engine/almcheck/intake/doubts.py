"""Doubts: things that need a look in input that could still be read.

A fault stops the run, and a doubt does not. Each kind of doubt becomes one check in the report, `data.<kind>`. That
check is a flag, which is a warning, if there is such a doubt, and a pass if there is none. `examined` says which
kinds the files could not have raised.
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

    # The same title is printed whether the check passes or not, so it must be neutral.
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
    # A remark or footnote tells of a term of the contract, such as a pledge, and no column gives the rows that term.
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
    # A total is proven if it equals the sum of the rows that it stands for.
    "rows_without_id": DoubtKind(
        Message("Rows without an id"),
        Message("Every row without an id is a proven total"),
    ),
    "unlabelled_totals": DoubtKind(
        Message("Totals without a label"),
        Message("No row was taken for a total on its amount alone"),
    ),
    # A line such as "NPA accounts" may say something of the rows below it, which was not applied to them.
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
    # A lookup is a second table that is joined to the rows by a code. Here a register is a lookup that lists single
    # accounts, such as those that are pledged.
    "unmatched_entries": DoubtKind(
        Message("Unmatched entries of registers"),
        Message("Every entry of a register matches some row"),
    ),
    # Entries that almcheck guessed, such as a product's head, and that the user has not yet confirmed.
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
    # If so, no pass can be relied on: the check `data.reliable` is not evaluated until this is mended or accepted.
    grave: bool = False
    # What it is about, where its kind does not say: a column as its file heads it, or the name of a lookup's file.
    subject: str | None = None
    # The name of the lookup in which it was found, if it was found in one.
    lookup: str | None = None


class Listed(NamedTuple):
    """A row that a doubt or the report names."""

    row: int
    # Its id, or the text of the row if it has no id.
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
        """Returns a `Text`, which is a str that can be worded again in Hindi. A sample can then be in a message."""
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
    """Text made fit to quote in a sentence: cut short, and with control characters removed.

    Given a message (a `Text`), it returns a message, because slicing would leave only the English.
    """
    plain = printable(text[:_LONGEST_NAME])
    if not isinstance(text, Text):
        return plain
    return text if text == plain else _Excerpt(text)


class _Excerpt(Text):
    """A message that is too long to quote whole. It is cut after it has been worded, in whatever language."""

    message: Text

    def __new__(cls, message: Text) -> Self:
        # This makes the English string, and keeps `message`, from which `worded` makes it in any other language.
        return cls._made_from(message=message)

    def worded(self, style: Style) -> str:
        return printable(style.say(self.message)[:_LONGEST_NAME])

    def parts(self) -> Iterable[object]:
        return (self.message,)
