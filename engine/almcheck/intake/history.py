"""Past balances by head, and dumps of loans and deposits at successive month-ends."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from almcheck.intake.batch import Batch
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Source
from almcheck.model.columns import POSITION_COLUMNS, Column
from almcheck.model.refusal import Fault
from almcheck.model.results.history import BALANCES

_POSITIONS = {column.name: column for column in POSITION_COLUMNS}
_DATE = Column("date", "date", "The day at whose close the amount stood.", required=True)
_AMOUNT = Column("amount", "money", "The balance, not negative.", required=True)
_CURRENCY = Column("currency", "currency", "Three-letter code, converted at `fx` on every date. Default: INR.")
_ACCOUNT = (
    _DATE,
    Column("id", "text", "The same in every month.", required=True),
    _POSITIONS["head"],
    _AMOUNT,
    _CURRENCY,
)

BALANCE_COLUMNS = (_DATE, _POSITIONS["head"], _AMOUNT, _CURRENCY)
LOAN_COLUMNS = (
    *_ACCOUNT,
    Column("repayment", "choice", "Default: emi.", ("bullet", "emi", "equal_principal")),
    Column("frequency", "count", "Instalments a year: 1, 2, 3, 4, 6 or 12. Default: 12."),
    Column("coupon", "rate", "Contract rate, per cent a year. An EMI loan needs it."),
    Column("instalment", "money", "The EMI, or the principal of each payment. Default: what repays it by maturity."),
    Column("maturity_date", "date", "The final due date. A monthly loan with an instalment can do without."),
    *(_POSITIONS[name] for name in ("first_instalment_date", "overdue_amount", "asset_class")),
)
DEPOSIT_COLUMNS = (
    *_ACCOUNT,
    Column("maturity_date", "date", "A deposit renewed under its own id has a later one.", required=True),
    Column("renewal_of", "text", "For a deposit renewed under a new id, the old one."),
)


@dataclass(frozen=True)
class Heads:
    """A rulebook's heads, as a reader needs them."""

    ids: tuple[str, ...]
    credit: Sequence[str]
    spellings: Mapping[str, str]


def read_past(
    reader: Reader, sources: Sequence[Source], columns: Sequence[Column], role: str, heads: Heads
) -> Iterator[Batch]:
    """Faults in rows are left in `reader.faults`."""
    columns = [replace(one, choices=heads.ids) if one.name == "head" else one for one in columns]
    as_of, spellings = np.datetime64(reader.settings.as_of).astype(int), {"head": heads.spellings}
    for batch in reader.read(
        sources, columns, lambda batch: batch, role=role, credit_heads=heads.credit, spellings=spellings
    ):
        late, negative = np.flatnonzero(batch.dates["date"] > as_of), np.flatnonzero(batch.money["amount"] < 0)
        remedy = "Remove the row or leave it out with `rows`, or correct `as_of`."
        batch.refuse(reader.faults, late, "date", "this is after the reporting date", remedy)
        remedy = "Give it positive on the head's own side."
        batch.refuse(reader.faults, negative, "amount", "a past balance cannot be negative", remedy)
        yield batch


def read_balances(reader: Reader, sources: Sequence[Source], heads: Heads) -> dict[str, dict[date, int]]:
    """Paise by head and day, in order."""
    found: dict[str, dict[date, tuple[int, str]]] = {}
    for batch in read_past(reader, sources, BALANCE_COLUMNS, BALANCES, heads):
        days = batch.dates["date"].astype("datetime64[D]").tolist()
        for at, (day, paise) in enumerate(zip(days, batch.money["amount"].tolist(), strict=True)):
            series, row = found.setdefault(batch.cell("head", at), {}), int(batch.rows[at])
            if day in series:
                remedy = f"Here it is Rs {batch.cell('amount', at)}, and {series[day][1]}. Give one total for the day."
                problem = "this head has two balances on one date"
                reader.faults.add(Fault(batch.file, problem, remedy, row, batch.headers.get("date", "date"), str(day)))
            series.setdefault(day, (paise, f"Rs {batch.cell('amount', at)} in row {row} of {batch.file}"))
    return {head: {day: found[head][day][0] for day in sorted(found[head])} for head in heads.ids if head in found}
