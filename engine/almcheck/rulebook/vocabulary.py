"""The facts of a position that a rule may test, and the words that each may be.

Most facts are columns, such as `rate_type`. A date is the word `past` or `future`, an amount is `given`, and any blank
is `none`. A few facts are worked out from the columns, such as `months_to_maturity_date`.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from almcheck.model.columns import (
    ADJUSTMENT,
    BY_RESET_DATE,
    HOME_CURRENCY,
    NON_CASH,
    PAYABLE,
    POSITION_COLUMNS,
    RECEIVABLE,
    YES_NO,
    Column,
)
from almcheck.model.format_words import STANDARD, UNAGED
from almcheck.rulebook.forms import Head
from almcheck.rulebook.provision import BLANK, When, words_of
from almcheck.rulebook.worksheets import Selecting, Worksheet

if TYPE_CHECKING:
    from almcheck.rulebook.model import Rulebook

# What a blank stands for in each of these columns.
DEFAULTS: dict[str, str] = {
    "currency": HOME_CURRENCY,
    "rate_type": "fixed",
    "repayment": "bullet",
    "asset_class": STANDARD,
    "withdrawable": "no",
    "listed": "no",
    "encumbered": "no",
    "book": "banking",
}
PAST = "past"
FUTURE = "future"
GIVEN = "given"
# The time from start_date to maturity_date.
ORIGINAL_TERM = "original_term_days"
ORIGINAL_MONTHS = "original_term_months"
# Put before the name of a date column, these give the time from the reporting date to that date.
MONTHS_TO = "months_to_"
DAYS_TO = "days_to_"
# Whether the amount is below nothing, as an overdrawn deposit's is. Only worksheets may test it.
NEGATIVE_AMOUNT = "negative_amount"
# The start_date, as a number that a range of dates can test.
STARTED_ON = "started_on"
_FROM_START_DATE = (ORIGINAL_TERM, ORIGINAL_MONTHS, STARTED_ON)
# Stands for every rating that no condition names.
_OTHER_RATING = "any other"
# These facts may be any word.
OPEN_FACTS = ("currency", "rating")
# A file may hold these words in these columns, but each is replaced by another before the row meets any rule.
_REPLACED_WORDS = (("asset_class", UNAGED), ("rate_type", BY_RESET_DATE))


def position_columns(rulebook: Rulebook) -> list[Column]:
    """The usual columns of a positions file, and then the rulebook's own."""
    redefined = {column.id for column in rulebook.columns}
    usual = [
        replace(column, choices=tuple(rulebook.head)) if column.name == "head" else column
        for column in POSITION_COLUMNS
        if column.name not in redefined
    ]
    added = [
        Column(column.id, column.kind, column.says, tuple(column.values), ahead=column.kind == "date")
        for column in rulebook.columns
        if not column.customer_total
    ]
    return usual + added


def defaults(rulebook: Rulebook) -> dict[str, str]:
    """What a blank stands for, in each column that has a default."""
    return DEFAULTS | {column.id: column.default for column in rulebook.columns if column.default}


def head_spellings(rulebook: Rulebook) -> dict[str, str]:
    """The id of the head for each other name by which a file may call it."""
    return rulebook.head_spellings()


def fact_values(rulebook: Rulebook) -> dict[str, tuple[str, ...]]:
    """The words that each fact may be. A number's only word is `none`, and a currency or rating may be any word."""
    values: dict[str, tuple[str, ...]] = {}
    with_default = defaults(rulebook)
    for column in position_columns(rulebook):
        if column.name not in ("id", "customer", "amount"):
            words = _words_when_filled(column)
            is_never_blank = column.required or column.name in with_default
            values[column.name] = words if is_never_blank else (*words, BLANK)
        if column.kind == "date":
            values[MONTHS_TO + column.name] = (BLANK,)
            values[DAYS_TO + column.name] = (BLANK,)
    values.setdefault(ADJUSTMENT, (PAYABLE, RECEIVABLE, NON_CASH, BLANK))
    return values | dict.fromkeys(_FROM_START_DATE, (BLANK,))


def _words_when_filled(column: Column) -> tuple[str, ...]:
    if column.kind == "date":
        return PAST, FUTURE
    if column.kind == "money":
        return (GIVEN,)
    if column.kind == "choice":
        return tuple(word for word in column.choices if (column.name, word) not in _REPLACED_WORDS)
    return ()


def column_behind(fact: str) -> str:
    """For a time to a date, the column of that date. Any other fact is returned as it is."""
    return fact.removeprefix(MONTHS_TO).removeprefix(DAYS_TO)


def head_facts(head: Head, side: str | None = None) -> dict[str, str]:
    """The facts that a row takes from its head. `side` is given for one leg of a derivative."""
    return {"side": side or head.side, "balance_sheet": "yes" if head.balance_sheet else "no"}


def worksheet_facts(rulebook: Rulebook) -> dict[str, tuple[str, ...]]:
    """What a worksheet may test besides its classes, with the words that each fact may be."""
    derived = {"side": ("asset", "liability", "both"), "balance_sheet": YES_NO, NEGATIVE_AMOUNT: YES_NO}
    customer_totals = {column.id: (BLANK,) for column in rulebook.columns if column.customer_total}
    return derived | fact_values(rulebook) | customer_totals


def worksheet_conditions(rulebook: Rulebook, sheets: Iterable[Worksheet]) -> Iterator[When]:
    """The conditions of the worksheets' lines, and of every class and total by customer that those test in turn."""
    definitions: dict[str, list[Selecting]] = {classes.id: [*classes.cases] for classes in rulebook.classes}
    definitions |= {column.id: [column.customer_total] for column in rulebook.columns if column.customer_total}
    waiting: list[Selecting] = [part for sheet in sheets for part in (sheet.timing, *sheet.lines)]
    while waiting:
        for _, when in waiting.pop().conditions():
            yield when
            for fact in when:
                waiting += definitions.pop(fact, ())


def unknown_if_blank(rulebook: Rulebook, conditions: Iterable[When]) -> dict[str, tuple[str, ...]]:
    """The facts in these conditions that a blank leaves unknown, with the words that each might then be.

    A number has no words. Among the usual columns, a blank date, amount or count says that there is none, and so is not
    unknown. The exception is start_date, since every contract began on some day.
    """
    kinds = {ADJUSTMENT: "text"} | {column.name: column.kind for column in position_columns(rulebook)}
    always_exist = {"start_date", *(column.id for column in rulebook.columns)}
    tested_words: dict[str, set[str]] = {}
    for when in conditions:
        for fact, test in when.items():
            tested_words.setdefault(fact, set()).update(words_of(test))
    possible = {}
    for fact, words in worksheet_facts(rulebook).items():
        column = column_behind(fact)
        kind = kinds.get(column, "number")
        blank_is_unknown = kind in ("choice", "rating", "rate", "number") or column in always_exist
        if fact in tested_words and blank_is_unknown:
            if kind == "rating":
                words = (*sorted(tested_words[fact]), _OTHER_RATING)
            possible[fact] = tuple(word for word in words if word != BLANK)
    return possible


def settled_by(rulebook: Rulebook, fact: str) -> str:
    """The column that a file would need for this fact to be known."""
    if any(column.id == fact and column.customer_total for column in rulebook.columns):
        return "customer"
    if fact in _FROM_START_DATE:
        return "start_date"
    return column_behind(fact.partition("?")[0])
