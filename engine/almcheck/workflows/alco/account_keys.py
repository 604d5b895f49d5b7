"""The key by which a row is found again in another period's book. It is a hash, so it holds no account number.

A row goes by its id, within its head and currency. If it has no id that can be trusted, it goes by its maturity, and
so is pooled with the rows of that head that end on the same day.
"""

from collections.abc import Collection

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.batch import NO_DATE, Batch, Labels
from almcheck.intake.cells.ids import hashes
from almcheck.ladder.customers import Keys
from almcheck.ladder.recorded import Mask, among, dates
from almcheck.model.columns import ADJUSTMENT, HOME_CURRENCY

# 2^64 divided by the golden ratio, which spreads bits well.
_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)


def keys_of(batch: Batch, today: int, pooled_heads: Collection[str]) -> tuple[Keys, Mask]:
    """Each row's key, and the rows that go by their maturity. `today` is this period's date, for both books."""
    ids = np.zeros(len(batch), np.uint64) if batch.ids is None else hashes(batch.ids)
    maturity = dates(batch, "maturity_date")
    if is_reconciling_item(batch):
        is_pooled = np.zeros(len(batch), np.bool_)
        keys = ids
    else:
        is_pooled = (ids == 0) | among(batch, "head", *pooled_heads)
        term = np.where(maturity == NO_DATE, NO_DATE + dates(batch, "start_date"), maturity)
        # A contract that matured and was renewed under its old id gets another key, and so is new business.
        keys = np.where(is_pooled, term.astype(np.uint64), _mixed(ids, (maturity <= today).astype(np.uint64)))
    keys = _mixed(keys, _hashed(batch.labels["head"]))
    keys = _mixed(keys, _hashed(currencies(batch)))
    return _mixed(keys, (batch.money["amount"] < 0).astype(np.uint64)), is_pooled


def is_reconciling_item(batch: Batch) -> bool:
    """A ledger line with a `due`. That may be a time from the reporting date, so its date says nothing of the line."""
    return ADJUSTMENT in batch.labels


def currencies(batch: Batch) -> Labels:
    """With a blank as rupees."""
    given = batch.labels.get("currency") or Labels(np.zeros(len(batch), np.int32), ("",))
    return Labels(given.codes, tuple(name or HOME_CURRENCY for name in given.names))


def has_serial_numbers(batch: Batch) -> bool:
    """Whether its ids merely count the rows of the file, from the top."""
    if batch.ids is None or len(batch) < 2:
        return False
    first, last = (arrays.cell(batch.ids, index) for index in (0, len(batch) - 1))
    if not (first.isdecimal() and last.isdecimal()) or len(first + last) > 20:
        return False
    counts_rows = int(last) - int(first) in (len(batch) - 1, batch.rows[-1] - batch.rows[0])
    return counts_rows and int(first) <= int(batch.rows[0])


def _hashed(labels: Labels) -> Keys:
    return hashes(arrays.texts(list(labels.names))).take(labels.codes)


def _mixed(keys: Keys, more: Keys) -> Keys:
    mixed = keys * _MULTIPLIER
    mixed ^= mixed >> np.uint64(32)
    mixed = (mixed ^ more) * _MULTIPLIER
    return mixed ^ (mixed >> np.uint64(32))
