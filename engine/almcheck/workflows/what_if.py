"""The limits as they would stand after some deals, struck on the reporting date. No file of the book is touched."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Annotated, Any, Literal, Self, TypeVar

import numpy as np
from pydantic import Field, model_validator

from almcheck.checks.limits import limit_checks
from almcheck.checks.other_readings import limits_at_stake, withheld
from almcheck.intake import arrays
from almcheck.intake.batch import NO_MONEY, Batch, Labels
from almcheck.intake.book import Book, open_book
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Source
from almcheck.ladder.calendar import day_number
from almcheck.ladder.reading import read_book
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.figures import figures_of
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.results.base import Check, paise, rupees
from almcheck.model.tenor import Tenor, after
from almcheck.model.wording import counted, in_rupees
from almcheck.model.yamlfile import Amount, Percent, Strict
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.check import load
from almcheck.workflows.explain.command import context_of
from almcheck.workflows.explain.finding import rows_named

T = TypeVar("T")
DEALS = "deals"
# Where a gain or a loss on a sale goes.
_RESERVES = "reserves"
_Rupees = Annotated[Amount, Field(gt=0, le=10**14)]


class Deal(Strict):
    """Money comes into, or goes out of, the head `through`. Amounts are rupees."""

    kind: Literal["new", "close"] = Field(description="A new liability or asset, or the sale or repayment of a row.")
    through: str = "cash"
    amount: _Rupees | None = Field(None, description="Of a row that is closed, the part that goes. Default: all.")
    head: str | None = None
    term: Tenor | None = None
    coupon: Annotated[Percent, Field(ge=0, le=100)] | None = None
    facts: dict[str, str] = Field({}, description="Words for its other columns, such as repayment or counterparty.")
    id: str | None = None
    price: _Rupees | None = Field(None, description="Default: its market value, or else its amount less provision.")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        needed = ("head", "amount", "term", "coupon") if self.kind == "new" else ("id",)
        if lacking := [name for name in needed if getattr(self, name) is None]:
            raise ValueError(f"this deal has no {lacking[0]}. Give one")
        return self


def limits_after(path: Path, deals: Sequence[Deal], progress: Callable[[int, int], None] | None = None) -> list[Check]:
    """The figures under `company` stay as they are given. A fault's key is `deals.<its place>.<its field>`."""
    book = open_book(path)
    if not isinstance(rulebook := load(book.text), Rulebook):
        raise Refusal(Fault(path.name, "no deal can be tried under a capital rulebook", "Edit a copy of the book."))
    reader = _Closing(book, rulebook, deals, progress)
    context = context_of(book := replace(book, reader=reader), rulebook)
    if faults := [fault for at, deal in enumerate(deals) for fault in _faults(context, at, deal)]:
        raise Refusal(*faults)
    with book.unchanged():
        tally, _ = read_book(book, context, further=_rows(context, deals, reader))
        book.faults.refuse_if_any()
    if faults := list(_overdrawn(tally, deals)):
        raise Refusal(*faults)
    limits = limit_checks(context, figures_of(context, tally))
    return withheld(context, limits, limits_at_stake(context, tally, limits))


def _fault(at: int, field: str, problem: str, remedy: str, value: object = None) -> Fault:
    return Fault(DEALS, problem, remedy, key=f"{DEALS}.{at}.{field}", value=None if value is None else str(value))


def _faults(context: RunContext, at: int, deal: Deal) -> Iterator[Fault]:
    heads = [one for one in context.rulebook.heads if one.balance_sheet and one.side != "both"]
    known = {"head": [one.id for one in heads], "through": [one.id for one in heads if one.side == "asset"]}
    for field, names in known.items():
        if (head := getattr(deal, field)) and head not in names:
            yield _fault(at, field, "this is not such a head of the balance sheet", suggest(head, names), head)
    choices = {one.name: one.choices for one in context.columns if one.name != "head"}
    for name, word in deal.facts.items():
        if word not in choices.get(name, ()):
            yield _fault(
                at, f"facts.{name}", "this is not one of the choices", suggest(word, choices.get(name, ())), word
            )


class _Closing(Reader):
    """Takes the part that is sold or repaid out of each row as it is read, and notes what that brings in."""

    def __init__(
        self, book: Book, rulebook: Rulebook, deals: Sequence[Deal], progress: Callable[[int, int], None] | None
    ) -> None:
        super().__init__(book.settings, book.folder, book.faults, progress=progress)
        self._rulebook, self._deals = rulebook, {at: one for at, one in enumerate(deals) if one.kind == "close"}
        # For each deal, the cash and the gain of every row that has its id.
        self.closed: dict[int, list[tuple[int, int]]] = {at: [] for at in self._deals}

    def read(
        self, sources: Sequence[Source], columns: Sequence[Column], work: Callable[[Batch], T], **options: Any
    ) -> Iterator[T]:
        is_book = options["role"] == "positions"
        return super().read(sources, columns, (lambda batch: work(self._less(batch))) if is_book else work, **options)

    def _less(self, batch: Batch) -> Batch:
        for at, deal in self._deals.items():
            for row in rows_named(batch, deal.id or ""):
                batch = replace(batch, money={name: column.copy() for name, column in batch.money.items()})
                self.closed[at].append(self._strike(at, deal, batch, row))
        return batch

    def _own_share(self, batch: Batch, row: int) -> Fraction:
        """Only the retained part of an assigned or co-lent loan is the lender's to sell."""
        redefined = any(column.id == "own_share" for column in self._rulebook.columns)
        return Fraction(1) if redefined else Fraction(batch.cell("own_share", row) or 100) / 100

    def _strike(self, at: int, deal: Deal, batch: Batch, row: int) -> tuple[int, int]:
        head, share = self._rulebook.head[batch.cell("head", row)], self._own_share(batch, row)
        held = round(int(batch.money["amount"][row]) * share)
        going = paise(deal.amount) if deal.amount else held
        pledged = batch.cell("encumbered", row) == "yes" or batch.cell("encumbered_until", row) > str(
            self.settings.as_of
        )
        if not head.balance_sheet or head.side == "both" or pledged:
            why = "it is encumbered" if head.balance_sheet else "it is off the balance sheet"
            self.faults.add(_fault(at, "id", f"this row cannot be sold or repaid, as {why}", "Name another.", deal.id))
        elif not 0 < going <= held:
            problem = f"the row has {in_rupees(rupees(held))} left"
            self.faults.add(_fault(at, "amount", problem, "Give no more than that."))
        else:
            given = {name: column for name, column in batch.money.items() if column[row] != NO_MONEY}
            parts = {name: round(int(column[row]) * Fraction(going, held)) for name, column in given.items()}
            for name, part in parts.items():
                batch.money[name][row] -= 0 if name == "undrawn_amount" else part
            booked = going - parts.get("provision", 0)
            cash = paise(deal.price) if deal.price else parts.get("market_value", booked)
            # Only a non-performing row stands in the balance sheet net of its provision.
            carried = going if batch.cell("asset_class", row) in ("", "standard") else booked
            return (cash, cash - carried) if head.side == "asset" else (-cash, going - cash)
        return 0, 0


def _rows(context: RunContext, deals: Sequence[Deal], reader: _Closing) -> Iterator[Batch]:
    """Not made until the book has been read, since a row's price is in the book."""
    cash, gain = Counter[str](), 0
    for at, deal in enumerate(deals):
        if deal.kind == "new" and deal.head and deal.amount and deal.term:
            owed = context.rulebook.head[deal.head].side == "liability"
            cash[deal.through] += paise(deal.amount) * (1 if owed else -1)
            batch, as_of = _row(f"deal {at + 1}", deal.head, paise(deal.amount), deal.facts), context.settings.as_of
            days = {"start_date": as_of, "maturity_date": after(as_of, deal.term)}
            batch.dates = {name: np.array([day_number(day)], np.int32) for name, day in days.items()}
            batch.numbers, batch.customers = {"coupon": np.array([float(deal.coupon or Decimal(0))])}, batch.ids
            yield batch
        elif len(closed := reader.closed[at]) == 1:
            cash[deal.through], gain = cash[deal.through] + closed[0][0], gain + closed[0][1]
        else:
            problem = f"{counted(len(closed), 'row')} have this id" if closed else "no row of the book has this id"
            reader.faults.add(_fault(at, "id", problem, "Give an id as the file spells it, or file:row.", deal.id))
    yield from (_row("the deals", head, amount, {}) for head, amount in {**cash, _RESERVES: gain}.items() if amount)


def _row(name: str, head: str, amount: int, facts: dict[str, str]) -> Batch:
    words = {"head": head, "currency": HOME_CURRENCY, **facts}
    labels = {column: Labels(np.zeros(1, np.int32), (word,)) for column, word in words.items()}
    money = {"amount": np.array([amount], np.int64)}
    return Batch(name, np.ones(1, np.int64), arrays.texts([name]), money, labels=labels)


def _overdrawn(tally: Tally, deals: Sequence[Deal]) -> Iterator[Fault]:
    for head, at in {deal.through: at for at, deal in enumerate(deals)}.items():
        if (left := sum(held for _, held in tally.held({"head": head}))) < 0:
            problem = f"the deals spend {in_rupees(rupees(-left))} more than this head holds"
            yield _fault(at, "through", problem, "Raise the money first, or pay from another head.", head)
