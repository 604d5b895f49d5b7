"""Makes the rows that deals add to a book, and checks the words and figures that go into them."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal

import numpy as np

from almcheck.classify.calendar import Days, day_number
from almcheck.classify.facts import BLANK, may_hold
from almcheck.intake import arrays
from almcheck.intake.batch import Batch, Labels
from almcheck.intake.cells.labels import read_rating
from almcheck.ladder.pools import POOL
from almcheck.ladder.run_context import RunContext
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.format_words import STANDARD
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, InvalidValue
from almcheck.model.results.base import paise
from almcheck.model.tenor import after
from almcheck.model.yamlfile import as_amount
from almcheck.rulebook.forms import Head
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.deals import CHANGES, FACTS, MOST_RUPEES, THROUGH_FACTS, Deal, deal_fault, name_of_deal

# The field of a deal that gives each of these columns.
FIELD_OF_COLUMN = {"head": "head", "amount": "amount", "maturity_date": "term", "coupon": "coupon"}
# Columns that are the same for every deal.
_SET_FOR_EVERY_DEAL = ("id", "currency", "start_date", "term_months", POOL)
_CHOOSE = Message("Choose one from the list.")


def heads_for_deals(rulebook: Rulebook) -> list[Head]:
    return [head for head in rulebook.heads if head.balance_sheet and head.side != "both"]


def columns_of_facts(context: RunContext) -> dict[str, Column]:
    """The columns that a deal may give among its facts, by name."""
    return {
        column.name: column
        for column in context.columns
        if column.name not in FIELD_OF_COLUMN and column.name not in _SET_FOR_EVERY_DEAL
    }


def has_a_term(rulebook: Rulebook, head: str) -> bool:
    """Whether the head is for contracts with a term and a rate.

    It is so if every statement places such rows by their dates, or if no rule of some statement can do without one.
    """
    known = {"head": head, "asset_class": STANDARD, "maturity_date": BLANK}
    rules = [rule for rule in rulebook.rules if may_hold(rule.when, known)]
    by_dates = {rule.statement for rule in rules if rule.slot.schedule}
    without_a_date = {rule.statement for rule in rules if not rule.slot.schedule or rule.slot.schedule.undated}
    return by_dates == set(rulebook.form) or bool(by_dates - without_a_date)


def faults_in(context: RunContext, index: int, deal: Deal) -> Iterator[Fault]:
    """Those that show without the book: a head or a fact that the rulebook does not allow, or a term left out."""
    heads = {head.id: head for head in heads_for_deals(context.rulebook)}
    not_such_a_head = Message("this is not such a head of the balance sheet")
    if deal.head and deal.head not in heads:
        yield deal_fault(index, "head", not_such_a_head, _CHOOSE)
    elif deal.kind == "new" and deal.head and has_a_term(context.rulebook, deal.head):
        if deal.term is None:
            yield deal_fault(index, "term", Message("this deal has no term"), Message("Give one."))
        if deal.coupon is None:
            yield deal_fault(index, "coupon", Message("this deal has no rate"), Message("Give one."))
    through = heads.get(deal.paid_through(context.rulebook.head_roles))
    if not through or through.side != "asset":
        yield deal_fault(index, "through", not_such_a_head, _CHOOSE)
    yield from _faults_in_answers(context, index, deal)


def _faults_in_answers(context: RunContext, index: int, deal: Deal) -> Iterator[Fault]:
    moving = {key for effect in context.rulebook.deal_effects if effect.movements for key in effect.figures}
    for key in deal.changes:
        if key not in moving:
            problem = Message("under this rulebook, no deal moves this figure")
            yield deal_fault(index, f"{CHANGES}.{key}", problem, Message("Leave it blank."))

    columns = columns_of_facts(context)
    for section, facts in ((FACTS, deal.facts), (THROUGH_FACTS, deal.through_facts)):
        for name, text in facts.items():
            if name not in columns:
                problem = Message("no return of this book reads this")
                yield deal_fault(index, f"{section}.{name}", problem, Message("Leave it blank."), text)
                continue
            try:
                _put(row_of("", "", 0, {}, {}), columns[name], text)
            except InvalidValue as invalid:
                yield deal_fault(index, f"{section}.{name}", invalid.problem, invalid.remedy, text)


def row_of_new_deal(context: RunContext, index: int, deal: Deal) -> Batch:
    """It starts on the reporting date. Unless it names a customer, it is its own."""
    assert deal.head and deal.amount
    batch = row_of(name_of_deal(index), deal.head, paise(deal.amount), deal.facts, columns_of_facts(context))
    as_of = context.settings.as_of
    batch.dates["start_date"] = _one_day(as_of)
    if deal.term:
        batch.dates["maturity_date"] = _one_day(after(as_of, deal.term))
    if deal.coupon is not None:
        batch.numbers["coupon"] = np.array([float(deal.coupon)])
    if batch.customers is None:
        batch.customers = batch.ids
    return batch


def row_of(name: str, head: str, amount: int, facts: Mapping[str, str], columns: Mapping[str, Column]) -> Batch:
    """A batch of one row in rupees. `name` serves as both its file and its id, and `amount` is in paise."""
    labels = {"head": _one_word(head), "currency": _one_word(HOME_CURRENCY)}
    money = {"amount": np.array([amount], np.int64)}
    batch = Batch(name, np.ones(1, np.int64), arrays.texts([name]), money, labels=labels)
    for column, text in facts.items():
        _put(batch, columns[column], text)
    return batch


def _put(batch: Batch, column: Column, text: str) -> None:
    """Gives the batch's one row a further column. Raises InvalidValue if the text is not of the column's kind."""
    name = column.name
    if name == "customer":
        batch.customers = arrays.texts([text])
    elif column.kind == "money":
        batch.money[name] = np.array([paise(_figure(text))], np.int64)
    elif column.kind in ("rate", "number", "count"):
        figure = _figure(text.removesuffix("%"))
        if column.kind == "count" and figure % 1:
            raise InvalidValue(Message("this is not a whole number"), Message("Correct it."))
        batch.numbers[name] = np.array([float(figure)])
    elif column.kind == "date":
        batch.dates[name] = _one_day(_day(text))
    else:
        batch.labels[name] = _one_word(_word(column, text))


def _figure(text: str) -> Decimal:
    try:
        figure = as_amount(text)
    except ValueError:
        raise InvalidValue(Message("this is not a figure"), Message("Give a number.")) from None
    if figure < 0:
        raise InvalidValue(Message("this cannot be negative"), Message("Correct it."))
    if figure > MOST_RUPEES:
        raise InvalidValue(Message("this is too large"), Message("Correct it."))
    return figure


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise InvalidValue(Message("this is not a date"), Message("Choose it from the calendar.")) from None


def _word(column: Column, text: str) -> str:
    if column.kind == "rating":
        if rating := read_rating(text):
            return rating
        raise InvalidValue(Message("this is not a rating"), Message("Give one such as AA+, or write Unrated."))
    if column.kind == "choice" and text not in column.choices:
        raise InvalidValue(Message("this is not one of the choices"), _CHOOSE)
    return text


def _one_word(word: str) -> Labels:
    return Labels(np.zeros(1, np.int32), (word,))


def _one_day(day: date) -> Days:
    return np.array([day_number(day)], np.int32)
