"""Adds up a table by product code or ledger code. `init` and the page both list the codes so, to give each a head."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.cells.labels import word_reader
from almcheck.intake.source import folded
from almcheck.model.columns import HOME_CURRENCY, Column

# The names under which a batch must hold each row's code, the code's name, and the currency of unconverted amounts.
CODE = "code"
NAME = "name"
CURRENCY = "in"
# Beside the columns in `Code.has`: by their frequency, some rows are paid in one sum, and some are not.
SOME_IN_ONE_SUM = "some in one sum"
SOME_OTHERWISE = "some otherwise"
SOME_WITHOUT_FREQUENCY = "some without frequency"
read_currency = word_reader(Column("currency", "currency", ""), {})


@dataclass
class Code:
    """A product, or a line of a ledger, with what its rows add up to."""

    code: str
    name: str = ""
    rows: int = 0
    # By currency, in hundredths of the unit in which the rows were read. A credit is negative.
    totals: Counter[str] = field(default_factory=Counter)
    # The provisions on its non-performing rows.
    provision: int = 0
    # The columns that some of its rows fill.
    has: set[str] = field(default_factory=set)
    # The ledger's groups that it stands in, the nearest first.
    groups: list[str] = field(default_factory=list)
    # What `init` proposes for it, and on what ground.
    head: str | None = None
    due: str = ""
    basis: str = ""

    @property
    def total(self) -> int:
        return self.totals[HOME_CURRENCY]


def amounts_in(batch: Batch, column: str) -> np.ndarray:
    """A blank cell, or a column that the file lacks, adds nothing."""
    return without_blanks(batch.money.get(column, np.zeros(len(batch), np.int64)))


def without_blanks(amounts: np.ndarray) -> np.ndarray:
    return np.where(amounts == NO_MONEY, 0, amounts)


def how_paid(is_in_one_sum: np.ndarray) -> dict[str, np.ndarray]:
    """To be added to the `filled` of `codes_in`."""
    return {SOME_IN_ONE_SUM: is_in_one_sum, SOME_OTHERWISE: ~is_in_one_sum}


def codes_in(
    batch: Batch,
    amounts: np.ndarray,
    provisions: np.ndarray | None = None,
    filled: Mapping[str, np.ndarray] | None = None,
) -> Iterator[Code]:
    """One for each code and currency in a batch. `filled` says, for some columns, which rows have a value."""
    pairs = np.zeros(len(batch), np.int64)
    for column in (CODE, CURRENCY):
        if labels := batch.labels.get(column):
            pairs = pairs * len(labels.names) + labels.codes
    order = np.argsort(pairs, kind="stable")
    starts = np.flatnonzero(np.diff(pairs[order])) + 1
    for rows in np.split(order, starts) if len(batch) else ():
        first = int(rows[0])
        currency = batch.cell(CURRENCY, first)
        code = Code(batch.cell(CODE, first), batch.cell(NAME, first), len(rows))
        code.totals[read_currency(currency) or currency or HOME_CURRENCY] = int(amounts[rows].sum())
        code.provision = 0 if provisions is None else int(provisions[rows].sum())
        code.has = {column for column, has_value in (filled or {}).items() if has_value[rows].any()}
        yield code


def add_up(found: dict[str, Code], more: Iterable[Code]) -> None:
    """Codes that differ only in case or spacing are one. It keeps the spelling, name and groups that it first had."""
    for code in more:
        whole = found.setdefault(folded(code.code), Code(code.code, code.name, groups=code.groups))
        whole.rows += code.rows
        whole.totals.update(code.totals)
        whole.provision += code.provision
        whole.has |= code.has
