"""The limits as they would stand after some deals, done on the reporting date. No file of the book is touched.

The book is read again without what is sold or repaid (see `closed_rows`). Then rows are added: one for each new deal,
one for the cash that comes into or goes out of each head, and one in reserves for the gain or loss on sales.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from almcheck.checks.limits import limit_checks
from almcheck.checks.other_readings import limits_at_stake, withheld
from almcheck.classify.calendar import day_number
from almcheck.intake import arrays
from almcheck.intake.batch import Batch, Labels
from almcheck.intake.book import open_book
from almcheck.ladder.reading import read_book
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.figures import figures_of
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.results.base import Check, paise, rupees
from almcheck.model.tenor import after
from almcheck.model.wording import counted, in_rupees
from almcheck.workflows.account_context import context_of
from almcheck.workflows.check import load
from almcheck.workflows.closed_rows import ClosingReader
from almcheck.workflows.deals import DEALS as DEALS
from almcheck.workflows.deals import Deal as Deal
from almcheck.workflows.deals import deal_fault, name_of_deal


def limits_after(path: Path, deals: Sequence[Deal], progress: Callable[[int, int], None] | None = None) -> list[Check]:
    """The figures under `company` stay as they are given. Raises Refusal if a deal cannot be done."""
    book = open_book(path)
    rulebook = load(book.text).asset_liability
    if rulebook is None:
        problem = Message("no deal can be tried under a capital rulebook")
        raise Refusal(Fault(path.name, problem, Message("Edit a copy of the book.")))
    deals = [deal.model_copy(update={"through": deal.paid_through(rulebook.head_roles)}) for deal in deals]
    reader = ClosingReader(book, rulebook, deals, progress)
    book = replace(book, reader=reader)
    context = context_of(book, rulebook)
    if faults := [fault for index, deal in enumerate(deals) for fault in _unknown_words(context, index, deal)]:
        raise Refusal(*faults)
    with book.unchanged():
        tally, _ = read_book(book, context, further=_added_rows(context, deals, reader))
        book.faults.refuse_if_any()
    if faults := list(_overdrawn_heads(tally, deals)):
        raise Refusal(*faults)
    limits = limit_checks(context, figures_of(context, tally))
    return withheld(context, limits, limits_at_stake(context, tally, limits))


def _unknown_words(context: RunContext, index: int, deal: Deal) -> Iterator[Fault]:
    """A fault for each head or choice in a deal that the rulebook does not allow there."""
    heads = [head for head in context.rulebook.heads if head.balance_sheet and head.side != "both"]
    allowed_heads = {
        "head": [head.id for head in heads],
        "through": [head.id for head in heads if head.side == "asset"],
    }
    for field, allowed in allowed_heads.items():
        given = getattr(deal, field)
        if given and given not in allowed:
            problem = Message("this is not such a head of the balance sheet")
            yield deal_fault(index, field, problem, suggest(given, allowed), given)
    choices_of_column = {column.name: column.choices for column in context.columns if column.name != "head"}
    for name, word in deal.facts.items():
        choices = choices_of_column.get(name, ())
        if word not in choices:
            problem = Message("this is not one of the choices")
            yield deal_fault(index, f"facts.{name}", problem, suggest(word, choices), word)


def _added_rows(context: RunContext, deals: Sequence[Deal], reader: ClosingReader) -> Iterator[Batch]:
    """These are not made until the book has been read, since the price of a row that is sold is in the book."""
    cash_by_head = Counter[str]()
    reserves = context.rulebook.head_roles.reserves
    gain = 0
    for index, deal in enumerate(deals):
        if deal.kind == "new" and deal.head and deal.amount and deal.term:
            amount = paise(deal.amount)
            is_borrowed = context.rulebook.head[deal.head].side == "liability"
            cash_by_head[deal.through] += amount if is_borrowed else -amount
            yield _row_of_new_deal(context, index, deal)
        elif len(reader.proceeds[index]) == 1:
            (proceeds,) = reader.proceeds[index]
            cash_by_head[deal.through] += proceeds.cash
            if proceeds.gain and reserves not in context.rulebook.head:
                reader.faults.add(_no_reserves_fault(index))
            else:
                gain += proceeds.gain
        else:
            reader.faults.add(_id_fault(index, deal, len(reader.proceeds[index])))
    for head, amount in {**cash_by_head, reserves: gain}.items():
        if amount:
            yield _row(Message("the deals"), head, amount, {})


def _no_reserves_fault(index: int) -> Fault:
    problem = Message("the rulebook has no head for the gain or loss on this deal")
    return deal_fault(index, "price", problem, Message("Name one in the rulebook, under `head_roles`."))


def _id_fault(index: int, deal: Deal, rows_with_id: int) -> Fault:
    if rows_with_id:
        problem = Message("{rows} have this id", rows=counted(rows_with_id, "row"))
    else:
        problem = Message("no row of the book has this id")
    return deal_fault(index, "id", problem, Message("Give an id as the file spells it, or file:row."), deal.id)


def _row_of_new_deal(context: RunContext, index: int, deal: Deal) -> Batch:
    """It starts on the reporting date, and is its own customer."""
    assert deal.head and deal.amount and deal.term
    batch = _row(name_of_deal(index), deal.head, paise(deal.amount), deal.facts)
    as_of = context.settings.as_of
    days = {"start_date": as_of, "maturity_date": after(as_of, deal.term)}
    batch.dates = {name: np.array([day_number(day)], np.int32) for name, day in days.items()}
    batch.numbers = {"coupon": np.array([float(deal.coupon or 0)])}
    batch.customers = batch.ids
    return batch


def _row(name: str, head: str, amount: int, facts: dict[str, str]) -> Batch:
    """A batch of one row in rupees. `name` serves as both its file and its id, and `amount` is in paise."""
    words = {"head": head, "currency": HOME_CURRENCY, **facts}
    labels = {column: Labels(np.zeros(1, np.int32), (word,)) for column, word in words.items()}
    money = {"amount": np.array([amount], np.int64)}
    return Batch(name, np.ones(1, np.int64), arrays.texts([name]), money, labels=labels)


def _overdrawn_heads(tally: Tally, deals: Sequence[Deal]) -> Iterator[Fault]:
    """The fault is laid on the last deal that goes through the head."""
    last_deal_through = {deal.through: index for index, deal in enumerate(deals)}
    for head, index in last_deal_through.items():
        left = sum(amount for _, amount in tally.held({"head": head}))
        if left < 0:
            problem = Message("the deals spend {amount} more than this head holds", amount=in_rupees(rupees(-left)))
            remedy = Message("Raise the money first, or pay from another head.")
            yield deal_fault(index, "through", problem, remedy, head)
