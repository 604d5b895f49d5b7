"""Reads a book: first the small files that set its terms, then the positions, once, batch by batch."""

import contextlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import TypeVar

from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.intake.cash_flows import read_cash_flows
from almcheck.intake.curves import read_curves
from almcheck.intake.ledger.trial_balance import Ledger, read_balances
from almcheck.ladder.filling import as_position, share_provisions, unfillable, unheld
from almcheck.ladder.line_sums import settle_customers
from almcheck.ladder.slotting import Slice, Slotter
from almcheck.ladder.tally import Tally
from almcheck.ladder.terms import Terms
from almcheck.model.refusal import Faults, Refusal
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


def read_terms(book: Book, rulebook: Rulebook) -> Terms:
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
    return Terms(rulebook, settings, policy, {} if book.faults else dict(curves), cash_flows)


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
    terms: Terms,
    watch: Callable[[Batch, Sequence[Slice]], T] | None = None,
    take: Callable[[T], object] | None = None,
) -> Tally:
    """`watch` sees each batch's slices, on any thread; `take` gets what it returns, in the files' order.

    Rows that the ledger fills come last. Faults are left in `book.faults`.
    """
    source = book.settings.trial_balance
    return read_book(book, terms, watch, take, with_ledger=bool(source and source.fills))[0]


def read_book(
    book: Book,
    terms: Terms,
    watch: Callable[[Batch, Sequence[Slice]], T] | None = None,
    take: Callable[[T], object] | None = None,
    *,
    with_ledger: bool = True,
    further: Iterable[Batch] = (),
) -> tuple[Tally, Ledger | None]:
    """The positions as `read_positions` gives them, and the trial balance. `further` rows displace no head of it."""
    whole, rulebook, source = Tally(), terms.rulebook, book.settings.trial_balance
    if watch:
        book.reader.hold_few_batches()
    elif book.settings.prepare:
        book.reader.lengthen_batches()

    def work(slotter: Slotter, batch: Batch) -> tuple[Tally, list[T]]:
        slices: list[Slice] = []
        tally = slotter.slot(batch, slices.append if watch else None)
        return tally, [watch(batch, slices)] if watch and not book.faults else []

    def absorb(tally: Tally, seen: list[T]) -> None:
        whole.absorb(tally)
        if take and seen:
            take(seen[0])

    with gathered(book.faults):
        for done in book.reader.read(
            book.settings.positions,
            terms.columns,
            partial(work, Slotter(terms, book.faults, whole)),
            role="positions",
            credit_heads=credit_heads(rulebook),
            spellings={"head": head_spellings(rulebook)},
        ):
            absorb(*done)
    ledger = ledger_of(book, rulebook) if with_ledger else None
    if ledger:
        share_provisions(ledger, whole)
    # After a fault, a head may lack positions only because they were refused.
    if ledger and source and source.fills and book.settings.positions and not book.faults:
        for name, accounts in unheld(ledger, whole).items():
            faults = Faults()
            try:
                absorb(*work(Slotter(terms, faults, whole), as_position(name, accounts)))
                faults.refuse_if_any()
            except Refusal as refusal:
                book.faults.add(unfillable(accounts, refusal))
            ledger.filled += [] if accounts[0].head in ledger.filled else [accounts[0].head]
    for batch in further:
        absorb(*work(Slotter(terms, book.faults, whole), batch))
    settle_customers(terms, whole)
    return whole, ledger
