"""Turns a row as the contract records it into what the lender itself holds or owes: its share, or its hedge."""

import numpy as np

from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch, Labels
from almcheck.ladder.recorded import Mask, among, dates, money, numbers, relabel
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise, Reals, rounded
from almcheck.model.columns import ADJUSTMENT, HOME_CURRENCY, NON_CASH
from almcheck.model.refusal import Faults

# Columns that are worked out for a batch: the amount as it was given, and an instalment's share before it is rounded.
WHOLE_AMOUNT, EXACT_INSTALMENT = "whole amount", "exact instalment"
# The fact that a row is a foreign borrowing which has been swapped into rupees.
HEDGED = "hedged_amount"
_SHARED = ("amount", "instalment", "overdue_amount", "undrawn_amount", "maturity_amount")
NO_ADJUSTMENTS = "Extend a shipped rulebook, or copy its `adjustments` into this one."


def keep_own_shares(batch: Batch, context: RunContext, faults: Faults) -> bool:
    """Scales each assigned or co-lent loan to the part that is retained. Returns whether there was one."""
    if "own_share" not in batch.numbers or context.redefines("own_share"):
        return False
    share = batch.numbers["own_share"]
    outside = (share < 0) | (share > 100)
    remedy = "Give the per cent that is the lender's own, such as 20 for a fifth; or leave it blank for all of it."
    batch.refuse(faults, np.flatnonzero(outside), "own_share", "is not between 0 and 100", remedy)
    shared = (share < 100) & ~outside
    owed = shared & _is_borrowing(batch, context)
    remedy = "Give what the lender itself owes as the amount, and leave this blank."
    batch.refuse(faults, np.flatnonzero(owed), "own_share", "is for loans, and this row is a liability", remedy)
    if not shared.any():
        return False
    _scale(batch, np.where(shared, share / 100, 1))
    return True


def own_amounts(batch: Batch) -> Paise:
    """Each row's amount at the lender's share, for a total that is wanted before a run. The batch is not changed."""
    amount, share = batch.money["amount"], numbers(batch, "own_share")
    shared = (share >= 0) & (share < 100) & (amount != NO_MONEY)
    return np.where(shared, rounded(np.where(shared, amount * (share / 100), 0)), amount)


def swap_into_rupees(batch: Batch, context: RunContext, faults: Faults) -> tuple[Batch, Mask] | None:
    """Makes each hedged borrowing a rupee one at its fixed rate.

    Returns a second batch, whose rows stand where their borrowings do in the first, and those of them that count. Each
    is the converted amount less the hedged one, which the swap will settle.
    """
    if context.redefines(HEDGED) or not (HEDGED in batch.money or "hedged_coupon" in batch.numbers):
        return None
    hedged = _sound_hedges(batch, context, faults)
    if not hedged.any():
        return None
    converted, in_rupees = batch.money["amount"], money(batch, HEDGED)
    _scale(batch, np.where(hedged, in_rupees / np.where(converted, converted, 1), 1))
    batch.money["amount"] = np.where(hedged, in_rupees, converted)
    if "instalment" in batch.money:
        # Only an instalment of principal survives the swap: any other has the foreign rate in it.
        replaced = hedged & ~among(batch, "repayment", "equal_principal")
        batch.money["instalment"] = np.where(replaced, NO_MONEY, batch.money["instalment"])
    batch.numbers["coupon"] = np.where(hedged, numbers(batch, "hedged_coupon"), numbers(batch, "coupon"))
    batch.dates["reset_date"] = np.where(hedged, np.int32(NO_DATE), dates(batch, "reset_date"))
    relabel(batch, "rate_type", hedged, "fixed")
    relabel(batch, "currency", hedged, HOME_CURRENCY)
    left_over = Batch(
        batch.file,
        batch.rows,
        batch.ids,
        money={"amount": converted - in_rupees, HEDGED: in_rupees},
        labels={"head": batch.labels["head"], ADJUSTMENT: Labels(np.zeros(len(batch), np.int32), (NON_CASH,))},
        headers=batch.headers,
        customers=batch.customers,
    )
    # What is said of the lender and the borrowing holds for this part of it too.
    kept = {"book", "rating", "interbank", *(column.id for column in context.rulebook.columns)}
    left_over.labels |= {name: labels for name, labels in batch.labels.items() if name in kept}
    return left_over, hedged & (converted != in_rupees)


def _sound_hedges(batch: Batch, context: RunContext, faults: Faults) -> Mask:
    """The rows that have a hedge, without those that are refused."""
    in_rupees, rate = money(batch, HEDGED), numbers(batch, "hedged_coupon")
    hedged = in_rupees != 0
    on_rupee_row = "Give the row's currency, and its amount in that currency; or leave the hedge blank."
    refusals = [
        (hedged & among(batch, "currency", "", HOME_CURRENCY), HEDGED, "is on a row in rupees", on_rupee_row),
        (hedged & ~_is_borrowing(batch, context), HEDGED, "is for borrowings, and this row is none", "Leave it blank."),
        (in_rupees < 0, HEDGED, "is negative", "Give the rupees that the lender will pay under the swap."),
        (hedged & np.isnan(rate), "hedged_coupon", "is blank beside a hedged_amount", "Give the swap's rupee rate."),
        (~hedged & (np.nan_to_num(rate) != 0), HEDGED, "is blank beside a hedged_coupon", "Give the swap's rupees."),
        (
            hedged & (money(batch, "maturity_amount") != 0),
            "maturity_amount",
            "is in the foreign currency, on a row that is hedged",
            "Leave it blank, or give the swap's own terms as a row in INR.",
        ),
        (hedged & (not context.rulebook.adjustments), HEDGED, "has no rule in this rulebook", NO_ADJUSTMENTS),
    ]
    for rows, *fault in refusals:
        batch.refuse(faults, np.flatnonzero(rows), *fault)
    sound: Mask = hedged & ~np.logical_or.reduce([rows for rows, *_ in refusals])
    return sound


def _is_borrowing(batch: Batch, context: RunContext) -> Mask:
    heads = (head.id for head in context.rulebook.heads if head.side == "liability" and head.balance_sheet)
    return among(batch, "head", *heads)


def _scale(batch: Batch, factor: Reals) -> None:
    batch.money.setdefault(WHOLE_AMOUNT, batch.money["amount"])
    if "instalment" in batch.money:
        batch.numbers[EXACT_INSTALMENT] = batch.numbers.get(EXACT_INSTALMENT, money(batch, "instalment")) * factor
    at = np.flatnonzero(factor != 1)
    for name in (name for name in _SHARED if name in batch.money):
        given = batch.money[name][at]
        batch.money[name] = batch.money[name].copy()
        batch.money[name][at] = np.where(given == NO_MONEY, given, rounded(given * (given != NO_MONEY) * factor[at]))
