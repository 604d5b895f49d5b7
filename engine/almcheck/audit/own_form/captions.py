"""Works out which statement a table is, and its unit and currency, from what it says and what the user has said."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import cast

from almcheck.audit.own_form.book import BookFigures
from almcheck.audit.own_form.choices import Asked, Choices
from almcheck.audit.own_form.tables import Table
from almcheck.intake.filed.bucket_columns import Headings, read_headings
from almcheck.intake.filed.names import words
from almcheck.intake.filed.phrases import unit_name
from almcheck.intake.filed.titles import Caption, kinds_named, stated_unit
from almcheck.intake.rows.stated import FOREIGN_CURRENCY, currency_in, plain_words
from almcheck.intake.source import RUPEES_IN, Unit
from almcheck.intake.surroundings import scale_in
from almcheck.ladder.buckets import Ladder
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, WithPageWording
from almcheck.model.results.statements import ALL, RESIDUAL
from almcheck.model.wording import listed
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE

# In letters. Anything longer is a note.
_LONGEST_TITLE = 200
_OF_RATES = re.compile(r"(?i)\brs[al]\b|sensitiv|repric|interest rate")
_ALL_CURRENCIES = re.compile(r"(?i)\ball currencies\b|\ball\W*$")
_RESIDUAL = re.compile(r"(?i)\b(?:residual|other) currenc|\bresidual\W*$")
_RUPEES_ALONE = re.compile(r"(?i)\bcurrency\W+(?:inr|(?:indian )?rupees?)\b|\bdomestic currency\b|[-:(] ?inr\)?$")
_RUPEES_IN_A_NAME = re.compile(r"(?i)\b(?:inr|rupees?)\b")


class NotFilled(Exception):
    """A table cannot be filled, for the reason that is its argument."""


@dataclass
class Scale:
    unit: Unit
    is_stated: bool

    def of_paise(self, paise: int) -> Decimal:
        return Decimal(paise) / (100 * RUPEES_IN[self.unit])


def title_lines(table: Table) -> list[str]:
    """The nearest to the headings comes first, and the name of the sheet last."""
    lines = [" ".join(filter(None, texts)) for _, texts in reversed(table.title)]
    return [*(line for line in lines if len(line) <= _LONGEST_TITLE), plain_words(table.sheet.name)]


def stated_kind(table: Table) -> str | None:
    """By its title, or by a column or a row that only a rate statement has, or by the name of its sheet."""
    *lines, sheet_name = title_lines(table)
    for line in lines:
        if len(kinds := kinds_named(line)) == 1:
            return kinds.pop()
    if any(_OF_RATES.search(text) for _, texts in table.headings for text in texts):
        return RATE
    if any({"rsa", "rsl"} & words(row.label) for row in table.rows):
        return RATE
    kinds = kinds_named(sheet_name)
    return kinds.pop() if len(kinds) == 1 else None


def likeliest_kind(table: Table, ladders: dict[str, Ladder]) -> str:
    """For a table that does not say. Only the dynamic statement's buckets come to an end."""

    def misfit(name: str) -> tuple[bool, int]:
        headings = headings_of(table, ladders[name], Choices())
        return bool(headings.problem), sum(len(column.merges) for column in headings.columns.values())

    best = min((name for name in (LIQUIDITY, DYNAMIC, RATE) if name in ladders), key=misfit)
    fits_either = best == LIQUIDITY and misfit(RATE) == misfit(LIQUIDITY)
    if fits_either and not any("outflow" in words(row.label) for row in table.rows):
        reason = WithPageWording(
            Message("It does not say whether it is of liquidity or of interest rates. Name it with `--statement`."),
            on_page=Message("It does not say whether it is of liquidity or of interest rates. Choose its statement."),
        )
        raise NotFilled(reason)
    return best


def headings_of(table: Table, ladder: Ladder, choices: Choices) -> Headings:
    """Columns go by their place in the row, from 0."""
    # What stands over the rows' names is no bucket, whatever it says.
    names = table.first_column - 1
    named = {heading.casefold() for heading in choices.columns.values()}
    rows = [
        [text if place >= names or text.casefold() in named else "" for place, text in enumerate(texts)]
        for _, texts in table.headings
    ]
    return read_headings(rows, ladder, choices.columns)


def scale_of(table: Table, shared: list[Caption], given: str | None, fallback: str) -> Scale:
    """`shared` are the captions that speak for the whole sheet or workbook."""
    stated = stated_unit(table.captions, table.notes) or scale_in(table.sheet.name) or stated_unit([], shared)
    if stated and stated not in RUPEES_IN:
        raise NotFilled(Message("Its amounts are in {unit}, which almcheck does not write.", unit=stated))
    if stated and given and stated != given:
        reason = Message(
            "It says that its amounts are in {stated}, but {given} was asked for.",
            stated=unit_name(stated),
            given=unit_name(given),
        )
        raise NotFilled(reason)
    return Scale(cast(Unit, stated or given or fallback), is_stated=bool(stated))


def currency_of(table: Table, book: BookFigures, asked: Asked) -> str | None:
    """A currency's code, or ALL, RESIDUAL or FOREIGN_CURRENCY. None if nobody has said."""
    lines = title_lines(table)
    for line in lines:
        if scale_in(line) and not kinds_named(line) and currency_in(line, book.settings.fx):
            raise NotFilled(Message("Its amounts are in a foreign currency, and almcheck writes only rupees."))
    for line in lines:
        if _ALL_CURRENCIES.search(line):
            return ALL
        if _RESIDUAL.search(line):
            return RESIDUAL
        if currency := currency_in(line, book.settings.fx):
            return currency
        if _RUPEES_ALONE.search(line):
            return HOME_CURRENCY
    if _RUPEES_IN_A_NAME.search(lines[-1]) and not scale_in(lines[-1]):
        return HOME_CURRENCY
    return asked.currency.upper() if asked.currency else None


def currencies_for(statement: str, currency: str | None, book: BookFigures) -> list[str] | None:
    """Those whose amounts the table takes. None is all that the statement has."""
    by_currency = book.results.statements.rate_sensitivity
    in_the_book = by_currency[ALL].currencies
    home_only = [form.id for form in book.rulebook.statements if form.home_currency_only]
    is_rupees_only = statement in home_only or in_the_book == [HOME_CURRENCY]
    if currency is None or (currency == HOME_CURRENCY and is_rupees_only):
        return None
    if currency == ALL and (in_the_book == [HOME_CURRENCY] or not is_rupees_only):
        return None
    if statement != RATE:
        raise NotFilled(Message("It is for other currencies than those of almcheck's statement."))
    if currency == FOREIGN_CURRENCY:
        return [code for code in in_the_book if code != HOME_CURRENCY]
    if currency in by_currency:
        return by_currency[currency].currencies
    if currency in in_the_book:
        return [currency]
    reason = Message(
        "It is for {currency}, and the book has amounts only in {currencies}.",
        currency=currency,
        currencies=listed(in_the_book),
    )
    raise NotFilled(reason)
