"""Reads a book: first the small files that set its terms, then the positions, once, batch by batch."""

import contextlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.intake.cash_flows import read_cash_flows
from almcheck.intake.curves import read_curves
from almcheck.intake.ledger.trial_balance import Ledger, read_balances
from almcheck.intake.reader import Reader
from almcheck.ladder.contradictions import AS_NON_PERFORMING
from almcheck.ladder.defaulters import CUSTOMER_IN_DEFAULT, in_both_classes, standard_assets_of
from almcheck.ladder.filling import (
    as_item,
    as_position,
    due_for_want_of_a_date,
    misplaced_dues,
    reconciling,
    share_provisions,
    unfillable,
    unheld,
)
from almcheck.ladder.line_sums import settle_customers
from almcheck.ladder.pools import POOL, POOL_UNCLAIMED, pools_owed, set_aside, with_their_pools
from almcheck.ladder.readings import RowDoubt, far_off
from almcheck.ladder.recorded import among
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice, Slotter
from almcheck.ladder.tally import Tally
from almcheck.model.refusal import Faults, Refusal
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.loading import load_policy
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy
from almcheck.rulebook.references import unknown
from almcheck.rulebook.vocabulary import head_spellings

T = TypeVar("T")


@contextlib.contextmanager
def gathered(faults: Faults) -> Iterator[None]:
    """A refused file does not stop the run, so that the other files' faults are named with its own."""
    try:
        yield
    except Refusal as refusal:
        faults.absorb(refusal)


def read_context(book: Book, rulebook: Rulebook) -> RunContext:
    """Faults are left in `book.faults`."""
    settings, reader = book.settings, book.reader
    # Stands in for a refused policy, so that its fault is not echoed by every row that needs its lags.
    policy, curves, cash_flows = (
        Policy(repricing_lag=dict.fromkeys(rulebook.head, "1d") if settings.policy else {}),
        {},
        None,
    )
    with gathered(book.faults):
        policy = (
            load_policy(reader.record(settings.policy, "policy"), settings.policy, rulebook)
            if settings.policy
            else policy
        )
    with gathered(book.faults):
        curves = read_curves(reader, settings.curves) if settings.curves else {}
    with gathered(book.faults):
        cash_flows = read_cash_flows(reader, settings.cash_flows) if settings.cash_flows else None
    for head in settings.average_coupons:
        book.faults.add(
            *unknown(book.document, ("average_coupons", head), [head], rulebook.head, "a head of this rulebook")
        )
    # A refused rate is still among the points, and nothing can be discounted at it.
    return RunContext(rulebook, settings, policy, {} if book.faults else dict(curves), cash_flows)


def credit_heads(rulebook: Rulebook) -> list[str]:
    return [head.id for head in rulebook.heads if head.side == "liability"]


def read_ledger(book: Book, rulebook: Rulebook) -> dict[str, int] | None:
    """The trial balance by head, if there is one."""
    ledger = ledger_of(book, rulebook)
    return ledger.by_head if ledger else None


def ledger_of(book: Book, rulebook: Rulebook) -> Ledger | None:
    with gathered(book.faults):
        if source := book.settings.trial_balance:
            spellings = {"head": head_spellings(rulebook)}
            return read_balances(book.reader, source, tuple(rulebook.head), credit_heads(rulebook), spellings)
    return None


def read_positions(
    book: Book,
    context: RunContext,
    watch: Callable[[Batch, Sequence[Slice]], T] | None = None,
    take: Callable[[T], object] | None = None,
) -> Tally:
    """`watch` sees each batch's slices, on any thread; `take` gets what it returns, in the files' order.

    Pass-through certificates and rows from the ledger come last. Faults are left in `book.faults`.
    """
    return read_book(book, context, watch, take)[0]


def read_book(
    book: Book,
    context: RunContext,
    watch: Callable[[Batch, Sequence[Slice]], T] | None = None,
    take: Callable[[T], object] | None = None,
    *,
    with_ledger: bool = True,
    further: Iterable[Batch] = (),
) -> tuple[Tally, Ledger | None]:
    """The positions as `read_positions` gives them, and the trial balance. `further` rows displace no head of it."""
    whole = Tally()
    if watch:
        book.reader.hold_few_batches()
    elif book.settings.prepare:
        book.reader.lengthen_batches()

    def work(batch: Batch, faults: Faults) -> tuple[Tally, list[T]]:
        slices: list[Slice] = []
        tally = Slotter(context, faults, whole).slot(batch, slices.append if watch else None)
        return tally, [watch(batch, slices)] if watch and not book.faults else []

    def absorb(tally: Tally, seen: list[T]) -> Tally:
        whole.absorb(tally)
        if take and seen:
            take(seen[0])
        return tally

    def add(batch: Batch, faults: Faults) -> Tally:
        return absorb(*work(batch, faults))

    def work_without_certificates(batch: Batch) -> tuple[tuple[Tally, list[T]], list[Batch]]:
        claimed.update(pools_owed(batch, context))
        rest, waiting = set_aside(batch, context)
        return work(rest, book.faults) if len(rest) or not waiting else (Tally(), []), waiting

    certificates: list[Batch] = []
    claimed: set[str] = set()
    with gathered(book.faults):
        for done, waiting in _positions(book.reader, context, work_without_certificates):
            absorb(*done)
            certificates += waiting
    # After a fault, a pool may lack loans only because they were refused.
    for paid_by_pools in () if book.faults else with_their_pools(certificates, whole.pools, book.faults):
        add(paid_by_pools, book.faults)
    _doubt_in_hindsight(book, context, whole, unclaimed=whole.pools.keys() - claimed)
    whole.pools.clear()
    ledger = ledger_of(book, context.rulebook) if with_ledger else None
    if ledger:
        _complete(book, context, ledger, whole, add)
    for batch in further:
        add(batch, book.faults)
    settle_customers(context, whole)
    for rows in (rows for reading in whole.readings.values() for rows in reading):
        rows.by_customer = whole.by_customer
        settle_customers(context, rows)
    return whole, ledger


def _doubt_in_hindsight(book: Book, context: RunContext, whole: Tally, unclaimed: set[str]) -> None:
    """Customers in default, and pools that no liability names, are known only once the whole book has been read.

    Their rows therefore take a second pass.
    """
    customers = in_both_classes(whole)
    if not (len(customers) or unclaimed) or book.faults:
        return
    rulebook, slotter = context.rulebook, Slotter(context, Faults(), whole)
    paid_to_others = [far_off(LIQUIDITY, context.as_of, is_asset=True)]

    def work(batch: Batch) -> list[Tally]:
        doubts = [RowDoubt(POOL_UNCLAIMED, among(batch, POOL, *unclaimed), paid_to_others)] if unclaimed else []
        if len(customers):
            rows = standard_assets_of(batch, rulebook, customers)
            doubts.append(RowDoubt(CUSTOMER_IN_DEFAULT, rows, [AS_NON_PERFORMING]))
        return [slotter.doubt(batch, doubt, "asset") for doubt in doubts]

    for doubted in _positions(Reader(book.settings, book.folder, book.faults), context, work):
        for rows in doubted:
            whole.absorb(rows)


def _positions(reader: Reader, context: RunContext, work: Callable[[Batch], T]) -> Iterator[T]:
    return reader.read(
        reader.settings.positions,
        context.columns,
        work,
        role="positions",
        credit_heads=credit_heads(context.rulebook),
        spellings={"head": head_spellings(context.rulebook)},
    )


def _complete(
    book: Book, context: RunContext, ledger: Ledger, whole: Tally, add: Callable[[Batch, Faults], Tally]
) -> None:
    """Adds the rows that come from the ledger to a book whose positions have all been read."""
    rulebook, source = context.rulebook, book.settings.trial_balance
    assert source is not None
    book.faults.add(*misplaced_dues(ledger, rulebook))
    share_provisions(ledger, whole)
    ledger.settle_loan_provisions(fills=source.fills, has_adjustments=bool(rulebook.adjustments))
    # After a fault, a head may lack positions only because they were refused.
    if book.faults or not book.settings.positions:
        return
    for name, accounts in unheld(ledger, whole).items() if source.fills else ():
        faults = Faults()
        try:
            added = add(as_position(name, accounts), faults)
            faults.refuse_if_any()
        except Refusal as refusal:
            book.faults.add(unfillable(accounts, refusal))
            continue
        ledger.filled += [] if accounts[0].head in ledger.filled else [accounts[0].head]
        if undated := due_for_want_of_a_date(context, added):
            whole.undated.update(undated)
            ledger.undated += accounts
    for name, accounts in reconciling(ledger).items():
        add(as_item(name, accounts, rulebook), book.faults)
