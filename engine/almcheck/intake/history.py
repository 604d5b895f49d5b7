"""Past balances by head, and dumps of loans and deposits at successive month-ends."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

import numpy as np

from almcheck.intake.batch import Batch
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Source
from almcheck.model.columns import POSITION_COLUMNS, Column
from almcheck.model.messages import Message, Setting, WithPageWording, file_setting
from almcheck.model.refusal import Fault, Faults
from almcheck.model.results.base import rupees
from almcheck.model.results.history import BALANCES

_POSITION_COLUMN = {column.name: column for column in POSITION_COLUMNS}
_DATE = Column("date", "date", Message("The day at whose close the amount stood."), required=True)
_AMOUNT = Column("amount", "money", Message("The balance, not negative."), required=True)
_CURRENCY = Column(
    "currency",
    "currency",
    WithPageWording(
        Message("Three-letter code, converted at `fx` on every date. Default: INR."),
        on_page=Message("Three-letter code, converted at this period's exchange rate on every date. Default: INR."),
    ),
)
_ACCOUNT_COLUMNS = (
    _DATE,
    Column("id", "text", Message("The same in every month."), required=True),
    _POSITION_COLUMN["head"],
    _AMOUNT,
    _CURRENCY,
)

BALANCE_COLUMNS = (_DATE, _POSITION_COLUMN["head"], _AMOUNT, _CURRENCY)
LOAN_COLUMNS = (
    *_ACCOUNT_COLUMNS,
    Column(
        "repayment",
        "choice",
        WithPageWording(Message("Default: emi."), on_page=Message("Default: EMI.")),
        ("bullet", "emi", "equal_principal"),
    ),
    Column("frequency", "count", Message("Instalments a year: 1, 2, 3, 4, 6 or 12. Default: 12.")),
    Column("coupon", "rate", Message("Contract rate, per cent a year. An EMI loan needs it.")),
    Column(
        "instalment",
        "money",
        Message("The EMI, or the principal of each payment. Default: what repays it by maturity."),
    ),
    Column("maturity_date", "date", Message("The final due date. A monthly loan with an instalment can do without.")),
    *(_POSITION_COLUMN[name] for name in ("first_instalment_date", "overdue_amount", "asset_class")),
)
DEPOSIT_COLUMNS = (
    *_ACCOUNT_COLUMNS,
    Column("maturity_date", "date", Message("A deposit renewed under its own id has a later one."), required=True),
    Column("renewal_of", "text", Message("For a deposit renewed under a new id, the old one.")),
)


@dataclass(frozen=True)
class Heads:
    """A rulebook's heads, as a reader needs them."""

    ids: tuple[str, ...]
    # The heads whose balance is normally a credit.
    credit: Sequence[str]
    # For each other way of writing a head, its id.
    spellings: Mapping[str, str]


class _Balance(NamedTuple):
    """A head's balance on one day, and where it was read."""

    paise: int
    file: str
    row: int


def read_past(
    reader: Reader, sources: Sequence[Source], columns: Sequence[Column], role: str, heads: Heads
) -> Iterator[Batch]:
    """Reads files whose every row bears a past date. Faults in rows are left in `reader.faults`."""
    columns = [replace(column, choices=heads.ids) if column.name == "head" else column for column in columns]
    batches = reader.read(
        sources, columns, lambda batch: batch, role=role, credit_heads=heads.credit, spellings={"head": heads.spellings}
    )
    for batch in batches:
        _refuse_late(batch, reader.settings.as_of, reader.faults)
        _refuse_negative(batch, reader.faults)
        yield batch


def read_balances(reader: Reader, sources: Sequence[Source], heads: Heads) -> dict[str, dict[date, int]]:
    """Paise by head and day. The heads are in the rulebook's order, and the days in theirs."""
    balances: dict[str, dict[date, _Balance]] = {}
    for batch in read_past(reader, sources, BALANCE_COLUMNS, BALANCES, heads):
        days = batch.dates["date"].astype("datetime64[D]").tolist()
        for index, (day, paise) in enumerate(zip(days, batch.money["amount"].tolist(), strict=True)):
            by_day = balances.setdefault(batch.cell("head", index), {})
            balance = _Balance(paise, batch.file, int(batch.rows[index]))
            if day in by_day:
                reader.faults.add(_second_balance(by_day[day], balance, day, batch.headers.get("date", "date")))
            else:
                by_day[day] = balance
    return {
        head: {day: balance.paise for day, balance in sorted(balances[head].items())}
        for head in heads.ids
        if head in balances
    }


def _refuse_late(batch: Batch, as_of: date, faults: Faults) -> None:
    late = np.flatnonzero(batch.dates["date"] > np.datetime64(as_of).astype(int))
    remedy = Message(
        "Remove the row or leave it out with {rows}, or correct {as_of}.",
        rows=file_setting("rows"),
        as_of=Setting("as_of"),
    )
    batch.refuse(faults, late, "date", Message("this is after the reporting date"), remedy)


def _refuse_negative(batch: Batch, faults: Faults) -> None:
    negative = np.flatnonzero(batch.money["amount"] < 0)
    remedy = Message("Give it positive on the head's own side.")
    batch.refuse(faults, negative, "amount", Message("a past balance cannot be negative"), remedy)


def _second_balance(first: _Balance, second: _Balance, day: date, heading: str) -> Fault:
    remedy = Message(
        "Here it is Rs {amount}, and Rs {other_amount} in row {row} of {file}. Give one total for the day.",
        amount=f"{rupees(second.paise):.2f}",
        other_amount=f"{rupees(first.paise):.2f}",
        row=first.row,
        file=first.file,
    )
    return Fault(second.file, Message("this head has two balances on one date"), remedy, second.row, heading, str(day))
