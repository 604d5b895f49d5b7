"""Remembers the currencies and the payment frequencies with which a file's rows were read.

`headed` needs them once the file is done. A column headed "Limit (USD)" is in doubt only if some row read it as rupees.
"""

import threading
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.money import currency_column
from almcheck.model.columns import HOME_CURRENCY, Column

_MONTHLY = 12


class Usage:
    """Batches may be noted in any order, on any thread, and more than once."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self._columns = columns
        self._lock = threading.Lock()
        # For each column of money, the currencies in which its figures other than nil were read.
        self.currencies: defaultdict[str, set[str]] = defaultdict(set)
        # The payments a year of the rows that have a number of instalments left.
        self.frequencies: set[int] = set()

    def note(self, batch: Batch) -> None:
        currencies = {
            column.name: self._currencies_of(column, batch) for column in self._columns if column.name in batch.money
        }
        frequencies = _frequencies(batch)
        with self._lock:
            self.frequencies |= frequencies
            for name, codes in currencies.items():
                self.currencies[name] |= codes

    def _currencies_of(self, column: Column, batch: Batch) -> set[str]:
        labels = None if column.in_rupees else batch.labels.get(currency_column(column.name, self._columns))
        names = [name or HOME_CURRENCY for name in labels.names] if labels else [HOME_CURRENCY]
        if self.currencies.get(column.name, set()).issuperset(names):
            # The batch can add nothing, so its rows need not be searched.
            return set()
        paise = batch.money[column.name]
        filled = (paise != NO_MONEY) & (paise != 0)
        if labels is None:
            return set(names) if filled.any() else set()
        return {names[code] for code in np.flatnonzero(np.bincount(labels.codes[filled])).tolist()}


def _frequencies(batch: Batch) -> set[int]:
    if "instalments_left" not in batch.numbers:
        return set()
    given = ~np.isnan(batch.numbers["instalments_left"])
    if not given.any():
        return set()
    if "frequency" not in batch.numbers:
        return {_MONTHLY}
    frequencies = np.nan_to_num(batch.numbers["frequency"][given], nan=_MONTHLY).astype(np.intp)
    return set(np.flatnonzero(np.bincount(frequencies)).tolist()) - {0}
