"""Finds the customers who have both a non-performing asset and a standard one.

Assets are classed by borrower and not by account, so the standard one is doubted. `slotting` notes each batch's
customers. Once the whole book is read, `reading` goes through the files again for those customers' standard assets.
"""

import numpy as np

from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.customers import Keys, customer_keys
from almcheck.ladder.recorded import Mask, among, dates
from almcheck.ladder.tally import Tally
from almcheck.model.format_words import STANDARD
from almcheck.rulebook.model import Rulebook

CUSTOMER_IN_DEFAULT = "customer_in_default"


def note_borrowers(batch: Batch, rulebook: Rulebook, tally: Tally) -> None:
    """Keeps the customer of each asset in the tally, at eight bytes a row."""
    if batch.customers is None:
        return
    lent, standard = _assets(batch, rulebook)
    if lent.any():
        keys = _keys(batch, lent)
        tally.borrowers.append(keys[standard[lent] & (keys != 0)])
        tally.defaulters.append(keys[~standard[lent] & (keys != 0)])


def in_both_classes(tally: Tally) -> Keys:
    """The customers with both kinds of asset, in order. It frees what `note_borrowers` has kept."""
    defaulters = _distinct(tally.defaulters)
    in_both = []
    if len(defaulters):
        for unsorted in tally.borrowers:
            # It is much quicker to search with keys that are in order.
            keys = np.sort(unsorted)
            in_both.append(keys[_is_among(keys, defaulters)])
    tally.borrowers.clear()
    tally.defaulters.clear()
    return _distinct(in_both)


def standard_assets_of(batch: Batch, rulebook: Rulebook, customers: Keys) -> Mask:
    lent, standard = _assets(batch, rulebook)
    rows = lent & standard & (batch.customers is not None)
    if rows.any():
        rows[rows] = _is_among(_keys(batch, rows), customers)
    return rows


def _assets(batch: Batch, rulebook: Rulebook) -> tuple[Mask, Mask]:
    """The rows that are assets with a balance, and the rows that are standard."""
    heads = (head.id for head in rulebook.heads if head.side == "asset" and head.balance_sheet)
    standard = among(batch, "asset_class", "", STANDARD) & (dates(batch, "npa_date") == NO_DATE)
    return among(batch, "head", *heads) & (batch.money["amount"] > 0), standard


def _keys(batch: Batch, rows: Mask) -> Keys:
    return customer_keys(Batch(batch.file, batch.rows, customers=batch.customers).take(np.flatnonzero(rows)))


def _is_among(keys: Keys, known: Keys) -> Mask:
    """`known` is sorted."""
    found: Mask = known.take(np.searchsorted(known, keys), mode="clip") == keys
    return found


def _distinct(parts: list[Keys]) -> Keys:
    return np.unique(np.concatenate([np.zeros(0, np.uint64), *parts]))
