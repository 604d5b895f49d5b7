"""Pieces of sentences that the reader of filed tables shares with the checks on them."""

from collections.abc import Iterable, Sequence

from almcheck.intake.source import Source
from almcheck.model.messages import Message, Text, joined
from almcheck.model.wording import listed

NAMED_IN_A_SENTENCE = 3
SAY_WHICH_LINES = Message("Check that it is the sheet you meant, or say which line each row is.")
_UNIT_NAMES = {
    "rupees": Message("rupees"),
    "thousand": Message("thousand"),
    "lakh": Message("lakh"),
    "million": Message("million"),
    "crore": Message("crore"),
}


def quoted(text: str) -> Text:
    return joined(["“", text, "”"], "")


def unit_name(unit: str) -> str:
    return _UNIT_NAMES.get(unit, unit)


def read_in(unit: str) -> Message:
    return Message("Amounts were read in {unit}.", unit=unit_name(unit))


def rows_read(source: Source) -> list[Message]:
    """A note for the report, where a table is only a part of its sheet."""
    first, last = source.span
    if last:
        return [Message("Only rows {first} to {last} of its sheet were read.", first=first, last=last)]
    return [Message("Its sheet was read only from row {first}.", first=first)] if source.rows else []


def named_row(label: str, row: int) -> Message:
    return Message("“{label}” (row {row})", label=label, row=row)


def first_few(names: Sequence[str]) -> Text:
    """As in "A, B, C and 4 more"."""
    shown = list(names[:NAMED_IN_A_SENTENCE])
    if len(names) > len(shown):
        shown.append(Message("{number} more", number=len(names) - len(shown)))
    return listed(shown)


def headings_together(headings: Iterable[str]) -> str:
    """With "and" between every two, since a heading may have commas of its own."""
    together, *rest = headings
    for heading in rest:
        together = Message("{others} and {last}", others=together, last=heading)
    return together
