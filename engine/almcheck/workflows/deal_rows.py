"""Books some deals: the rows that they take out of a book, and those that they put in.

A new deal adds its own row, and a sale or a repayment changes one. There are also a row for the money that goes through
each head, and one in reserves for the gain or loss on sales.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from almcheck.intake.batch import Batch
from almcheck.ladder.exchanging import exchanged, lost_highest
from almcheck.ladder.kept_rows import KeptRows
from almcheck.ladder.reading import gathered, tally_of_rows
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slotter
from almcheck.ladder.tally import Sum, Tally
from almcheck.model.messages import Message, WithPageWording
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.results.base import paise, rupees
from almcheck.model.trial import OpenFact
from almcheck.model.wording import in_rupees
from almcheck.workflows.closed_rows import TouchedRows
from almcheck.workflows.deal_standings import AddedRow
from almcheck.workflows.deals import FACTS, THROUGH_FACTS, Deal, Entry, Posting, deal_fault
from almcheck.workflows.new_rows import FIELD_OF_COLUMN, columns_of_facts, row_of, row_of_new_deal


@dataclass(frozen=True)
class Booked:
    """A book with some deals in it."""

    tally: Tally
    # One for each deal.
    entries: list[Entry]
    added: list[AddedRow]


@dataclass(frozen=True)
class _NewRow:
    batch: Batch
    # The indexes of the deals that make it, and the field in which they give its facts.
    deals: Sequence[int]
    section: str


def booked(context: RunContext, book: Tally, kept: KeptRows, deals: Sequence[Deal]) -> Booked:
    """`book` is unsettled, and stays as it is. Raises Refusal if a deal cannot be done."""
    touched = TouchedRows(context, kept)
    entries = _entries(context, touched, deals)
    new_rows = list(_new_rows(context, deals, entries))
    added = _described(context, new_rows)
    new_batches = [row.batch for row in new_rows] + _gain_in_reserves(context, entries)
    try:
        tally = with_rows_changed(context, book, kept, touched, new_batches)
    except Refusal as refusal:
        raise _what_is_left(refusal, deals) from None
    if overdrawn := list(_overdrawn_heads(context, tally, deals, entries)):
        raise Refusal(*overdrawn)
    return Booked(tally, entries, added)


def with_rows_changed(
    context: RunContext, book: Tally, kept: KeptRows, touched: TouchedRows, new_batches: Sequence[Batch] = ()
) -> Tally:
    """The settled tally of the book with its touched rows as they would be. Raises Refusal if one cannot be slotted."""
    touched.take_in_related(new_batches)
    faults = Faults()
    before = tally_of_rows(context, touched.before, faults)
    after = tally_of_rows(context, [*touched.after, *new_batches], faults)
    faults.refuse_if_any()
    row_names = {(batch.file, row) for batch in touched.before for row in batch.rows.tolist()}
    tally = exchanged(context, book, before, after, row_names)
    _find_highest_again(context, kept, touched, lost_highest(book, before, after), tally)
    return tally


def _entries(context: RunContext, touched: TouchedRows, deals: Sequence[Deal]) -> list[Entry]:
    rulebook = context.rulebook
    faults = Faults()
    entries = []
    for index, deal in enumerate(deals):
        with gathered(faults):
            if deal.kind == "new" and deal.head and deal.amount:
                own = Posting(deal.head, paise(deal.amount), is_dated=bool(deal.term))
                is_borrowed = rulebook.head[deal.head].side == "liability"
                entries.append(Entry(own, cash=own.paise if is_borrowed else -own.paise))
            else:
                entries.append(touched.close(index, deal))
            if entries[-1].gain and rulebook.head_roles.reserves not in rulebook.head:
                faults.add(_no_reserves_fault(index))
    faults.refuse_if_any()
    return entries


def _no_reserves_fault(index: int) -> Fault:
    problem = Message("the rulebook has no head for the gain or loss on this deal")
    remedy = WithPageWording(
        Message("Name one in the rulebook, under `head_roles`."), on_page=Message("Try it at its book value.")
    )
    return deal_fault(index, "price", problem, remedy)


def _new_rows(context: RunContext, deals: Sequence[Deal], entries: Sequence[Entry]) -> Iterator[_NewRow]:
    """Money that goes through one head, with the same facts, is netted into one row."""
    through: dict[tuple[str, frozenset[tuple[str, str]]], list[int]] = defaultdict(list)
    for index, deal in enumerate(deals):
        through[deal.paid_through(context.rulebook.head_roles), frozenset(deal.through_facts.items())].append(index)
        if deal.kind == "new":
            yield _NewRow(row_of_new_deal(context, index, deal), [index], FACTS)
    for (head, facts), indexes in through.items():
        if amount := sum(entries[index].cash for index in indexes):
            batch = row_of(Message("the deals"), head, amount, dict(facts), columns_of_facts(context))
            yield _NewRow(batch, indexes, THROUGH_FACTS)


def _gain_in_reserves(context: RunContext, entries: Sequence[Entry]) -> list[Batch]:
    gain = sum(entry.gain for entry in entries)
    return [row_of(Message("the deals"), context.rulebook.head_roles.reserves, gain, {}, {})] if gain else []


def _described(context: RunContext, rows: Sequence[_NewRow]) -> list[AddedRow]:
    """Slots each row by itself, so that its blanks and its faults are known to be its own."""
    described = []
    of_the_deals = Faults()
    for row in rows:
        faults = Faults()
        tally = tally_of_rows(context, [row.batch], faults)
        try:
            faults.refuse_if_any()
        except Refusal as refusal:
            of_the_deals.add(*(_as_the_deals_own(context, row, fault) for fault in refusal.faults))
        kinds = {key.facts for key in (*tally.sums, *tally.highest)}
        kinds |= {cell.facts for cell in tally.cells}
        kinds |= {rows.facts for rows in tally.waiting}
        kinds |= {facts for facts, _ in tally.holdings}
        blanks = {
            column: [OpenFact(index, field) for index in row.deals]
            for column, field in _fields_by_column(context, row).items()
            if not row.batch.cell(column, 0)
        }
        described.append(AddedRow(frozenset(kinds), blanks))
    of_the_deals.refuse_if_any()
    return described


def _fields_by_column(context: RunContext, row: _NewRow) -> dict[str, str]:
    """The field of a deal in which each of the row's columns can be given."""
    fields = {column: f"{row.section}.{column}" for column in columns_of_facts(context)}
    return fields | FIELD_OF_COLUMN if row.section == FACTS else fields


def _as_the_deals_own(context: RunContext, row: _NewRow, fault: Fault) -> Fault:
    """A row's fault, placed at the field of the deal that can mend it."""
    if row.section == THROUGH_FACTS and fault.column not in columns_of_facts(context):
        problem = Message("this head needs terms of its own, so a deal cannot be paid through it")
        return deal_fault(row.deals[-1], "through", problem, Message("Choose another, such as cash."))
    fields = _fields_by_column(context, row)
    column = fault.column if fault.column and fault.column in fields else "head"
    # A row's fault speaks of a file's columns, which a deal on the page does not have.
    if row.batch.cell(column, 0):
        on_page = Message("this does not go with the deal's other terms")
        remedy = Message("Correct it.")
    else:
        on_page = Message("the deal cannot be placed in the statements without this")
        remedy = Message("Give one.")
    return deal_fault(row.deals[-1], fields[column], WithPageWording(fault.problem, on_page=on_page), remedy)


def _what_is_left(refusal: Refusal, deals: Sequence[Deal]) -> Refusal:
    """The book was sound, so a fault in one of its rows comes of a sale. It is laid on the last."""
    last_sale = max((index for index, deal in enumerate(deals) if deal.kind == "close"), default=len(deals) - 1)
    first = refusal.faults[0]
    problem = Message(
        "what would be left of row {row} of {file} does not agree with its schedule or its pool",
        row=first.row or 1,
        file=first.file,
    )
    remedy = Message("Try the whole account, or another.")
    return Refusal(deal_fault(last_sale, "amount", problem, remedy))


def _find_highest_again(
    context: RunContext, kept: KeptRows, touched: TouchedRows, lost: dict[Sum, float], tally: Tally
) -> None:
    """Looks among the untouched rows for each highest figure that was lost. It stops once a row equals that figure."""
    for head in {key.facts.word("head") for key in lost}:
        wanted = {key: figure for key, figure in lost.items() if key.facts["head"] == head}
        for page, batch, rows in kept.of_head(head):
            others = np.flatnonzero(touched.others(page, rows))
            if not len(others):
                continue
            highest = Slotter(context, Faults(), tally).slot(batch.take(others)).highest
            for key in wanted.keys() & highest.keys():
                tally.highest[key] = max(highest[key], tally.highest.get(key, highest[key]))
            if all(tally.highest.get(key) == figure for key, figure in wanted.items()):
                break


def _overdrawn_heads(
    context: RunContext, tally: Tally, deals: Sequence[Deal], entries: Sequence[Entry]
) -> Iterator[Fault]:
    """The fault is laid on the last deal that takes money out of the head."""
    roles = context.rulebook.head_roles
    last_to_spend = {deal.paid_through(roles): index for index, deal in enumerate(deals) if entries[index].cash < 0}
    for head, index in last_to_spend.items():
        left = sum(amount for _, amount in tally.held({"head": head}))
        if left < 0:
            problem = Message("the deals spend {amount} more than this head holds", amount=in_rupees(rupees(-left)))
            remedy = Message("Raise the money first, or pay from another head.")
            yield deal_fault(index, "through", problem, remedy)
