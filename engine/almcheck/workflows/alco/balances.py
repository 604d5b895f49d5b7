"""Notes the balance of each row of a book while it is read, for `matching`.

The notes go to scratch files, each for one range of keys, so that only a small part of a book is ever in memory.
"""

import threading
from collections.abc import Collection
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.batch import Batch
from almcheck.intake.settings import Settings
from almcheck.ladder.own_part import own_amounts
from almcheck.ladder.recorded import Mask, dates, money, numbers
from almcheck.ladder.schedules import Reals
from almcheck.rulebook.forms import Head
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.alco.account_keys import currencies, has_serial_numbers, is_reconciling_item, keys_of

Records = NDArray[Any]
# A part holds the keys that start with the same few bits.
_BITS_OF_A_PART = 5
PARTS = 2**_BITS_OF_A_PART
# The columns that move with the mere passing of time.
ROLLING_DATES = ("maturity_date", "reset_date", "next_due_date", "interest_from_date", "option_date", "drawdown_date")
ROLLING_NUMBERS = ("instalments_left", "overdue_days", "modified_duration")
# `amount` and `undrawn` have no sign, and are in the row's own currency, so that exchange rates do not move them.
# `funds` is the paise that the row has brought in, and is negative for an asset.
_OF_EVERY_ROW = [("key", "u8"), ("head", "u2"), ("amount", "f8"), ("undrawn", "f8"), ("funds", "f8")]
_OF_THIS_PERIOD = np.dtype(_OF_EVERY_ROW)
_OF_THE_LAST = np.dtype(
    [*_OF_EVERY_ROW, *((name, "i4") for name in ROLLING_DATES), *((name, "f4") for name in ROLLING_NUMBERS)]
)


class Balances:
    """The rows of one book. `today` is this period's date, and `pooled_heads` are those whose ids are not trusted."""

    def __init__(
        self,
        folder: Path,
        settings: Settings,
        rulebook: Rulebook,
        today: int,
        *,
        is_last: bool,
        pooled_heads: Collection[str] = (),
    ) -> None:
        folder.mkdir()
        self.settings = settings
        self.rulebook = rulebook
        self.today = today
        self.pooled_heads = pooled_heads
        # The heads in which some row went by its maturity, and those whose ids only count the rows.
        self.heads_without_ids: set[str] = set()
        self.heads_with_serial_numbers: set[str] = set()
        self._folder = folder
        self._is_last = is_last
        self._record = _OF_THE_LAST if is_last else _OF_THIS_PERIOD
        self._lock = threading.Lock()

    def note(self, batch: Batch) -> Batch:
        """On any thread. Returns the batch as it was."""
        keys, is_pooled = keys_of(batch, self.today, self.pooled_heads)
        records = self._records(batch)
        records["key"] = keys
        parts = (keys >> np.uint64(64 - _BITS_OF_A_PART)).astype(np.uint8)
        with self._lock:
            for part in np.flatnonzero(np.bincount(parts)).tolist():
                with (self._folder / str(part)).open("ab") as file:
                    file.write(records[parts == part].tobytes())
            self.heads_without_ids |= _heads_of(batch, is_pooled)
            if has_serial_numbers(batch) and not is_reconciling_item(batch):
                self.heads_with_serial_numbers |= _heads_of(batch, ~is_pooled)
        return batch

    def part(self, number: int) -> Records:
        """In order of key. Rows with one key are in order of amount, so that no sum turns on how the threads ran."""
        path = self._folder / str(number)
        records = np.fromfile(path, self._record) if path.exists() else np.zeros(0, self._record)
        return records[np.lexsort((records["amount"], records["key"]))]

    def rates(self, batch: Batch) -> Reals:
        """The exchange rate at which each row was read."""
        held = currencies(batch)
        return np.array([float(self.settings.fx.get(name, 1)) for name in held.names]).take(held.codes)

    def _records(self, batch: Batch) -> Records:
        records = np.zeros(len(batch), self._record)
        rates = self.rates(batch)
        heads = batch.labels["head"]
        places = {head.id: place for place, head in enumerate(self.rulebook.heads)}
        records["head"] = np.array([places.get(name, 0) for name in heads.names]).take(heads.codes)
        records["amount"] = np.abs(batch.money["amount"]) / rates
        records["undrawn"] = np.abs(money(batch, "undrawn_amount")) / rates
        signs = np.array([_sign_of_funds(head) for head in self.rulebook.heads])
        records["funds"] = own_amounts(batch) * signs.take(records["head"])
        if self._is_last:
            for name in ROLLING_DATES:
                records[name] = dates(batch, name)
            for name in ROLLING_NUMBERS:
                records[name] = numbers(batch, name)
        return records


def _sign_of_funds(head: Head) -> int:
    return {"liability": 1, "asset": -1}.get(head.side, 0) if head.balance_sheet else 0


def _heads_of(batch: Batch, rows: Mask) -> set[str]:
    return set(batch.labels["head"].take(np.flatnonzero(rows)).names) if rows.any() else set()
