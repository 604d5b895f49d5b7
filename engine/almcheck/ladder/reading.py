"""Reads a book into a tally. This is where the workflows enter the package.

`read_context` reads the small files that decide how rows are slotted: the policy, the curves and the cash flows.
`read_book` then reads the positions batch by batch, and last the ledger. To try deals, `read_unsettled` reads a book
once, and `tally_of_rows` adds up the few rows that each deal changes.
"""

import contextlib
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, Generic, TypeVar

import numpy as np

from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.intake.cash_flows import read_cash_flows
from almcheck.intake.curves import read_curves
from almcheck.intake.ledger.trial_balance import Balance, Ledger, read_balances
from almcheck.intake.reader import Reader
from almcheck.ladder.curves import Points
from almcheck.ladder.customers import customer_keys
from almcheck.ladder.defaulters import CUSTOMER_IN_DEFAULT, in_both_classes, standard_assets_of
from almcheck.ladder.filling import (
    as_item,
    as_position,
    due_for_want_of_a_date,
    heads_without_positions,
    misplaced_dues,
    reconciling_items,
    share_provisions,
    unfillable,
)
from almcheck.ladder.lenders import RUNNERS_UP, Lenders
from almcheck.ladder.line_sums import settle_customers
from almcheck.ladder.npa_ageing import as_non_performing
from almcheck.ladder.other_readings import RowDoubt, far_off
from almcheck.ladder.pools import POOL, POOL_UNCLAIMED, pools_owed, set_aside, with_their_pools
from almcheck.ladder.recorded import among
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice, Slotter
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.model.format_words import SURVIVAL
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.results.survival import BASE
from almcheck.model.yamlfile import read_yaml
from almcheck.rulebook.confirmation import as_confirmed
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.loading import load_policy
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy
from almcheck.rulebook.references import unknown
from almcheck.rulebook.vocabulary import head_spellings
from almcheck.rulebook.written_document import lapse_of

T = TypeVar("T")
# One pass over some positions. It gives what a function makes of each batch, in order.
_Pass = Callable[[Callable[[Batch], Any]], Iterator[Any]]


@contextlib.contextmanager
def gathered(faults: Faults) -> Iterator[None]:
    """Turns a refusal into recorded faults and goes on, so that one run names the faults of every file."""
    try:
        yield
    except Refusal as refusal:
        faults.absorb(refusal)


def read_context(book: Book, rulebook: Rulebook) -> RunContext:
    """Faults are left in `book.faults`."""
    settings = book.settings
    policy = as_confirmed(_read_policy(book, rulebook))
    # A pack looks for the policy's document in the same two places.
    policy_folder = (book.folder / (settings.policy or "").replace("\\", "/")).parent
    if lapse := lapse_of(policy, policy_folder, book.folder):
        policy = policy.unconfirmed()
    curves: dict[tuple[str, str], Points] = {}
    if settings.curves:
        with gathered(book.faults):
            curves = dict(read_curves(book.reader, settings.curves))
    cash_flows = None
    if settings.cash_flows:
        with gathered(book.faults):
            cash_flows = read_cash_flows(book.reader, settings.cash_flows)
    a_head = Message("a head of this rulebook")
    for head in settings.average_coupons:
        book.faults.add(*unknown(book.document, ("average_coupons", head), [head], rulebook.head, a_head))
    if book.faults:
        # A refused rate is still among the points, and nothing can be discounted at it.
        curves = {}
    context = RunContext(rulebook, settings, policy, curves, cash_flows, lapse=lapse)
    if context.tests_survival and BASE in context.scenarios:
        book.faults.add(_scenario_called_base(book, rulebook, policy))
    return context


def _scenario_called_base(book: Book, rulebook: Rulebook, policy: Policy) -> Fault:
    """The survival horizon would have two cases of that name. It is the policy's, or else the rulebook's."""
    problem = Message("is the survival horizon's name for the case without any stress, so no scenario may have it")
    remedy = Message("Give the scenario another name.")
    names = [scenario.id for scenario in policy.stresses]
    file = book.settings.policy
    if not file or BASE not in names:
        names = [stress.id for stress in rulebook.stresses]
        return book.text.document.fault(("stresses", names.index(BASE), "id"), problem, remedy, BASE)
    document = read_yaml(book.reader.record(file, "policy"), file)
    return document.fault(("stresses", names.index(BASE), "id"), problem, remedy, BASE)


def _read_policy(book: Book, rulebook: Rulebook) -> Policy:
    file = book.settings.policy
    if not file:
        return Policy(repricing_lag={})
    with gathered(book.faults):
        return load_policy(book.reader.record(file, "policy"), file, rulebook)
    # The policy was refused. This one has a lag for every head, so that each floating row is not refused as well.
    return Policy(repricing_lag=dict.fromkeys(rulebook.head, "1d"))


def credit_heads(rulebook: Rulebook) -> list[str]:
    """The heads whose balances a file may show as credits."""
    return [head.id for head in rulebook.heads if head.side == "liability"]


def read_ledger(book: Book, rulebook: Rulebook) -> dict[str, int] | None:
    """The trial balance by head, if there is one."""
    ledger = ledger_of(book, rulebook)
    return ledger.by_head if ledger else None


def ledger_of(book: Book, rulebook: Rulebook) -> Ledger | None:
    """The trial balance, if the book has one and it can be read."""
    with gathered(book.faults):
        if source := book.settings.trial_balance:
            spellings = {"head": head_spellings(rulebook)}
            heads = tuple(rulebook.head)
            return read_balances(
                book.reader, source, heads, credit_heads(rulebook), spellings, rulebook.provisions_head
            )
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
) -> tuple[Tally, Ledger | None]:
    """The tally as `read_positions` gives it, and the trial balance."""
    if watch:
        book.reader.hold_few_batches()
    elif _prepares_a_return(book):
        book.reader.lengthen_batches()
    adder = _BatchAdder(book.faults, context, watch, take)
    ledger = _add_book(book, context, adder, partial(_read_batches, book.reader, context), with_ledger=with_ledger)
    whole = adder.whole
    book.largest_doubted.update({kind: remark.largest for kind, remark in whole.remarks.items()})
    settle_customers(context, whole)
    for reading in whole.readings.values():
        for doubted_rows in reading:
            doubted_rows.by_customer = whole.by_customer
            settle_customers(context, doubted_rows)
    return whole, ledger


def _prepares_a_return(book: Book) -> bool:
    """Longer batches make a return quicker. The survival horizon gains nothing by them, and would take more memory."""
    return any(name != SURVIVAL for name in book.settings.prepare)


def read_unsettled(book: Book, context: RunContext, keep: Callable[[Batch], object]) -> Tally:
    """A tally in which rows still wait for their customers' totals, so that those totals may yet change.

    `keep` sees each batch of positions as its file gives it, on any thread. Faults are left in `book.faults`.
    """

    def first_pass(work: Callable[[Batch], T]) -> Iterator[T]:
        def keep_and_work(batch: Batch) -> T:
            keep(batch)
            return work(batch)

        return _read_batches(book.reader, context, keep_and_work)

    if _prepares_a_return(book):
        book.reader.lengthen_batches()
    adder = _BatchAdder[None](book.faults, context)
    _add_book(book, context, adder, first_pass, with_ledger=True)
    return adder.whole


def tally_of_rows(
    context: RunContext,
    batches: Sequence[Batch],
    faults: Faults,
    watch: Callable[[Batch, Sequence[Slice]], None] | None = None,
) -> Tally:
    """What `read_unsettled` would give for a book of these positions alone. The batches are left as they are."""

    def each_pass(work: Callable[[Batch], T]) -> Iterator[T]:
        return (work(batch.take(np.arange(len(batch)))) for batch in batches if len(batch))

    adder = _BatchAdder[None](faults, context, watch)
    _add_positions(context, faults, adder, each_pass, each_pass)
    return adder.whole


class _BatchAdder(Generic[T]):
    """Slots batches and adds them to the book's tally, `whole`. `watch` and `take` are as for `read_positions`."""

    def __init__(
        self,
        book_faults: Faults,
        context: RunContext,
        watch: Callable[[Batch, Sequence[Slice]], T] | None = None,
        take: Callable[[T], object] | None = None,
    ) -> None:
        self.whole = Tally()
        self._book_faults = book_faults
        self._context = context
        self._watch = watch
        self._take = take

    def slot(self, batch: Batch, faults: Faults) -> tuple[Tally, list[T]]:
        """On any thread. Returns the batch's own tally, and what `watch` made of it if it was called."""
        slices: list[Slice] = []
        tally = Slotter(self._context, faults, self.whole).slot(batch, slices.append if self._watch else None)
        if self._watch and not self._book_faults:
            return tally, [self._watch(batch, slices)]
        return tally, []

    def absorb(self, tally: Tally, watched: list[T]) -> None:
        """On the main thread, in the files' order."""
        self.whole.absorb(tally)
        if self._take and watched:
            self._take(watched[0])

    def add(self, batch: Batch, faults: Faults) -> Tally:
        """Both steps at once. Returns the batch's own tally."""
        if not len(batch):
            return Tally()
        tally, watched = self.slot(batch, faults)
        self.absorb(tally, watched)
        return tally


def _add_book(
    book: Book, context: RunContext, adder: _BatchAdder[T], first_pass: _Pass, *, with_ledger: bool
) -> Ledger | None:
    """The positions, and then the rows that come from the ledger."""

    def second_pass(work: Callable[[Batch], T]) -> Iterator[T]:
        return _read_batches(Reader(book.settings, book.folder, book.faults), context, work)

    _add_positions(context, book.faults, adder, first_pass, second_pass)
    ledger = ledger_of(book, context.rulebook) if with_ledger else None
    if ledger:
        _complete_from_ledger(book, context, ledger, adder)
    return ledger


def _add_positions(
    context: RunContext, faults: Faults, adder: _BatchAdder[T], first_pass: _Pass, second_pass: _Pass
) -> None:
    """Every row of the files of positions. Pass-through certificates wait until their pools' loans have been read."""
    whole = adder.whole
    certificates: list[Batch] = []
    pools_named: set[str] = set()

    def slot_all_but_certificates(batch: Batch) -> tuple[Tally, list[T], list[Batch]]:
        pools_named.update(pools_owed(batch, context))
        rest, waiting = set_aside(batch, context)
        if not len(rest):
            return Tally(), [], waiting
        tally, watched = adder.slot(rest, faults)
        return tally, watched, waiting

    with gathered(faults):
        for tally, watched, waiting in first_pass(slot_all_but_certificates):
            adder.absorb(tally, watched)
            certificates += waiting
    # After a fault, a pool may lack loans only because they were refused.
    if not faults:
        for batch in with_their_pools(certificates, whole.pools, faults):
            adder.add(batch, faults)
    _doubt_on_a_second_pass(context, faults, whole, second_pass, unclaimed=whole.pools.keys() - pools_named)
    whole.pools.clear()
    if whole.lenders.kept_for is not None and not faults:
        _keep_the_largest_lenders(context, whole.lenders, second_pass)


def _keep_the_largest_lenders(context: RunContext, lenders: Lenders, second_pass: _Pass) -> None:
    """Reads the files again for the rows of the largest lenders, when there were too many rows to keep them all."""
    largest = [lenders.largest(recall, recall.largest + RUNNERS_UP)[0] for recall in context.recalls]
    customers = np.unique(np.concatenate(largest))
    found = Tally()
    slotter = Slotter(context, Faults(), found)

    def work(batch: Batch) -> Lenders:
        theirs, _ = set_aside(batch.take(np.flatnonzero(np.isin(customer_keys(batch), customers))), context)
        return slotter.slot(theirs).lenders if len(theirs) else Lenders()

    for of_a_batch in second_pass(work):
        found.lenders.absorb(of_a_batch)
    if found.lenders.kept_for is None:
        lenders.rows = found.lenders.rows
        lenders.kept_for = customers


def _doubt_on_a_second_pass(
    context: RunContext, faults: Faults, whole: Tally, second_pass: _Pass, unclaimed: set[str]
) -> None:
    """Doubts the standard assets of customers in default, and the loans of pools that no liability names.

    Both are known only once the whole book has been read, so the files are read again if there are any.
    """
    if whole.pools:
        whole.examined.add(POOL_UNCLAIMED)
    if any(map(len, whole.borrowers)) and any(map(len, whole.defaulters)):
        whole.examined.add(CUSTOMER_IN_DEFAULT)
    customers = in_both_classes(whole)
    if not (len(customers) or unclaimed) or faults:
        return
    rulebook = context.rulebook
    slotter = Slotter(context, Faults(), whole)
    paid_to_others = [far_off(LIQUIDITY, context.as_of, is_asset=True)]

    def work(batch: Batch) -> list[Tally]:
        doubts = []
        if unclaimed:
            doubts.append(RowDoubt(POOL_UNCLAIMED, among(batch, POOL, *unclaimed), paid_to_others))
        if len(customers):
            rows = standard_assets_of(batch, rulebook, customers)
            doubts.append(RowDoubt(CUSTOMER_IN_DEFAULT, rows, [as_non_performing(rulebook)]))
        return [slotter.doubt(batch, doubt, "asset") for doubt in doubts]

    for doubted in second_pass(work):
        for rows in doubted:
            whole.absorb(rows)


def _read_batches(reader: Reader, context: RunContext, work: Callable[[Batch], T]) -> Iterator[T]:
    return reader.read(
        reader.settings.positions,
        context.columns,
        lambda batch: work(reader.amend(batch)),
        role="positions",
        credit_heads=credit_heads(context.rulebook),
        spellings={"head": head_spellings(context.rulebook)},
    )


def _complete_from_ledger(book: Book, context: RunContext, ledger: Ledger, adder: _BatchAdder[T]) -> None:
    """Adds the rows that come from the ledger to a book whose positions have all been read."""
    rulebook = context.rulebook
    source = book.settings.trial_balance
    assert source is not None
    book.faults.add(*misplaced_dues(ledger, rulebook))
    share_provisions(ledger, adder.whole)
    ledger.settle_loan_provisions(fills=source.fills, has_adjustments=bool(rulebook.adjustments))
    # After a fault, a head may lack positions only because they were refused.
    if book.faults or not book.settings.positions:
        return
    if source.fills:
        for name, accounts in heads_without_positions(ledger, adder.whole).items():
            faults = Faults()
            try:
                added = adder.add(book.reader.amend(as_position(name, accounts)), faults)
                faults.refuse_if_any()
            except Refusal as refusal:
                book.faults.add(unfillable(accounts, refusal))
            else:
                _note_filled(ledger, accounts, due_for_want_of_a_date(context, added), adder.whole)
    for name, accounts in reconciling_items(ledger).items():
        adder.add(book.reader.amend(as_item(name, accounts, rulebook)), book.faults)


def _note_filled(ledger: Ledger, accounts: list[Balance], undated: dict[LadderCell, int], whole: Tally) -> None:
    head = accounts[0].head
    if head not in ledger.filled:
        ledger.filled.append(head)
    if undated:
        whole.undated.update(undated)
        ledger.undated += accounts
