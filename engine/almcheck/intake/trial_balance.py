"""The ledger's balance for each head, to tie the positions to."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import numpy as np

from almcheck.columns import Column
from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Source
from almcheck.refusal import Faults

TRIAL_BALANCE_COLUMNS = (
    Column("head", "choice", "The head of account. Several ledger accounts may share one.", required=True),
    Column("amount", "money", "The balance: positive on the head's own side, or marked Dr or Cr."),
    Column("debit", "money", "With credit, stands in for amount."),
    Column("credit", "money", "With debit, stands in for amount."),
    Column("currency", "currency", "Three-letter code. Default: INR."),
)


def read_trial_balance(
    reader: Reader,
    source: Source,
    heads: Sequence[str],
    credit_heads: Collection[str],
    spellings: Mapping[str, Mapping[str, str]] | None = None,
) -> dict[str, int]:
    """Paise for each head that the file has, positive on the head's own side."""
    head, *others = TRIAL_BALANCE_COLUMNS
    columns = (replace(head, choices=tuple(heads)), *others)
    balances: dict[str, int] = {}
    for batch in reader.read(
        [source], columns, lambda batch: batch, role="trial_balance", credit_heads=credit_heads, spellings=spellings
    ):
        amounts, labels = _amounts(batch, credit_heads, reader.faults), batch.labels["head"]
        for code, name in enumerate(labels.names):
            if (rows := labels.codes == code).any():
                balances[name] = balances.get(name, 0) + int(amounts[rows].sum())
    return balances


def _amounts(batch: Batch, credit_heads: Collection[str], faults: Faults) -> np.ndarray:
    if "amount" not in batch.money and {"debit", "credit"} <= batch.money.keys():
        debit, credit = (np.where(batch.money[side] == NO_MONEY, 0, batch.money[side]) for side in ("debit", "credit"))
        return np.where(batch.labels["head"].among(credit_heads), credit - debit, debit - credit)
    amounts = batch.money.get("amount", np.full(len(batch), NO_MONEY))
    remedy = "Give an amount column with 0 for no balance, or both debit and credit. Map headings under `columns`."
    batch.refuse(faults, np.flatnonzero(amounts == NO_MONEY), "amount", "this row has no balance", remedy)
    return np.where(amounts == NO_MONEY, 0, amounts)
