"""The facts of a position that a rule may test, and the words that each may be."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from almcheck.model.columns import (
    ADJUSTMENT,
    BY_RESET_DATE,
    HOME_CURRENCY,
    NON_CASH,
    PAYABLE,
    POSITION_COLUMNS,
    RECEIVABLE,
    UNAGED,
    YES_NO,
    Column,
)
from almcheck.rulebook.forms import Head
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import BLANK, Bounds, When
from almcheck.rulebook.worksheets import Selecting, Worksheet

DEFAULTS: dict[str, str] = {
    "currency": HOME_CURRENCY,
    "rate_type": "fixed",
    "repayment": "bullet",
    "asset_class": "standard",
    "withdrawable": "no",
    "listed": "no",
    "encumbered": "no",
    "book": "banking",
}
PAST, FUTURE, GIVEN = "past", "future", "given"
# Facts that no column holds: the time from start_date to maturity_date, and from the reporting date to any date.
ORIGINAL_TERM, ORIGINAL_MONTHS, MONTHS_TO = "original_term_days", "original_term_months", "months_to_"
DAYS_TO = "days_to_"
# Whether the amount is below nothing, as an overdrawn deposit's is. Only worksheets may test it.
NEGATIVE_AMOUNT = "negative_amount"
# The start_date, as a number that a range of dates can test.
STARTED_ON = "started_on"
_OTHER_RATING = "any other"
# These may be any word.
OPEN_FACTS = ("currency", "rating")
_SETTLED = (("asset_class", UNAGED), ("rate_type", BY_RESET_DATE))


def position_columns(rulebook: Rulebook) -> list[Column]:
    own = [
        Column(one.id, one.kind, one.says, tuple(one.values), ahead=one.kind == "date")
        for one in rulebook.columns
        if not one.customer_total
    ]
    redefined = {column.id for column in rulebook.columns}
    usual = [column for column in POSITION_COLUMNS if column.name not in redefined]
    return [replace(one, choices=tuple(rulebook.head)) if one.name == "head" else one for one in usual] + own


def defaults(rulebook: Rulebook) -> dict[str, str]:
    return DEFAULTS | {one.id: one.default for one in rulebook.columns if one.default}


def head_spellings(rulebook: Rulebook) -> dict[str, str]:
    """Each other name by which a file may call a head."""
    return {name: head.id for head in rulebook.heads for name in (head.label, *head.spellings)}


def fact_values(rulebook: Rulebook) -> dict[str, tuple[str, ...]]:
    """The words that each fact may be. A number may also be `none`, and a currency or rating any word."""
    found: dict[str, tuple[str, ...]] = {}
    never_blank = defaults(rulebook)
    for column in position_columns(rulebook):
        words = {"date": (PAST, FUTURE), "money": (GIVEN,), "choice": column.choices}.get(column.kind, ())
        # These are settled before a row meets any rule.
        words = tuple(word for word in words if (column.name, word) not in _SETTLED)
        if column.name not in ("id", "customer", "amount"):
            found[column.name] = words if column.required or column.name in never_blank else (*words, BLANK)
        if column.kind == "date":
            found |= {MONTHS_TO + column.name: (BLANK,), DAYS_TO + column.name: (BLANK,)}
    found.setdefault(ADJUSTMENT, (PAYABLE, RECEIVABLE, NON_CASH, BLANK))
    return found | dict.fromkeys((ORIGINAL_TERM, ORIGINAL_MONTHS, STARTED_ON), (BLANK,))


def column_behind(fact: str) -> str:
    """The date column of a time to a date. Any other fact is its own."""
    return fact.removeprefix(MONTHS_TO).removeprefix(DAYS_TO)


def head_facts(head: Head, side: str | None = None) -> dict[str, str]:
    return {"side": side or head.side, "balance_sheet": "yes" if head.balance_sheet else "no"}


def worksheet_facts(rulebook: Rulebook) -> dict[str, tuple[str, ...]]:
    """What a worksheet may test besides its classes."""
    totals = {one.id: (BLANK,) for one in rulebook.columns if one.customer_total}
    derived = {"side": ("asset", "liability", "both"), "balance_sheet": YES_NO, NEGATIVE_AMOUNT: YES_NO}
    return derived | fact_values(rulebook) | totals


def worksheet_conditions(rulebook: Rulebook, sheets: Iterable[Worksheet]) -> Iterator[When]:
    """Those of their lines, and of the classes and totals by customer that these test."""
    behind: dict[str, list[Selecting]] = {one.id: [*one.cases] for one in rulebook.classes}
    behind |= {one.id: [one.customer_total] for one in rulebook.columns if one.customer_total}
    waiting: list[Selecting] = [part for sheet in sheets for part in (sheet.timing, *sheet.lines)]
    while waiting:
        for _, when in waiting.pop().conditions():
            yield when
            waiting += [entry for name in when for entry in behind.pop(name, ())]


def unknown_if_blank(rulebook: Rulebook, conditions: Iterable[When]) -> dict[str, tuple[str, ...]]:
    """The words that each such fact might be; none for a number.

    Among the usual columns a blank date, amount or count says that there is none, and is no unknown. But every
    contract began on some day.
    """
    kinds = {ADJUSTMENT: "text"} | {one.name: one.kind for one in position_columns(rulebook)}
    never_none = {"start_date", *(column.id for column in rulebook.columns)}
    named: dict[str, set[str]] = {}
    for name, test in (item for when in conditions for item in when.items()):
        named.setdefault(name, set()).update(
            () if isinstance(test, Bounds) else [test] if isinstance(test, str) else test
        )
    found = {}
    for name, words in worksheet_facts(rulebook).items():
        column = column_behind(name)
        kind = kinds.get(column, "number")
        if name in named and (kind in ("choice", "rating", "rate", "number") or column in never_none):
            words = (*sorted(named[name]), _OTHER_RATING) if kind == "rating" else words
            found[name] = tuple(word for word in words if word != BLANK)
    return found


def settled_by(rulebook: Rulebook, fact: str) -> str:
    """The column that a file would need."""
    if any(one.id == fact and one.customer_total for one in rulebook.columns):
        return "customer"
    return (
        "start_date" if fact in (ORIGINAL_TERM, ORIGINAL_MONTHS, STARTED_ON) else column_behind(fact.partition("?")[0])
    )
