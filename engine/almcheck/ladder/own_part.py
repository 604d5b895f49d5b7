"""Turns a row as its contract records it into what the lender itself holds or owes. `contracts` calls it.

- A co-lent loan of Rs 100 with an own_share of 20 becomes a loan of Rs 20.
- A dollar borrowing that is swapped into Rs 80 at 9% becomes a rupee borrowing of Rs 80 at 9%. If the dollars are worth
  Rs 83 today, the other Rs 3 becomes a row that is no cash, so that the balance sheet still adds up.
"""

import numpy as np

from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch, Labels
from almcheck.ladder.recorded import Mask, among, dates, money, numbers, relabel
from almcheck.ladder.row_faults import LEAVE_IT_BLANK, RowFault, at_fault, refuse_rows
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise, Reals, rounded
from almcheck.model.columns import ADJUSTMENT, HOME_CURRENCY, NON_CASH
from almcheck.model.messages import Message, Setting, WithPageWording, column_setting
from almcheck.model.refusal import Faults

# Columns that are added to a batch: the amount as it was given, and an instalment's share before it is rounded.
WHOLE_AMOUNT = "whole amount"
EXACT_INSTALMENT = "exact instalment"
# The fact that a row is a foreign borrowing which has been swapped into rupees.
HEDGED = "hedged_amount"
_SCALED_COLUMNS = ("amount", "instalment", "overdue_amount", "undrawn_amount", "maturity_amount")
NO_ADJUSTMENTS = WithPageWording(
    Message("Extend a shipped rulebook, or copy its `adjustments` into this one."),
    on_page=Message("Choose a {rulebook} that comes with almcheck.", rulebook=Setting("rulebook")),
)


def keep_own_shares(batch: Batch, context: RunContext, faults: Faults) -> bool:
    """Scales each assigned or co-lent loan to the part that is retained. Returns whether there was one."""
    if "own_share" not in batch.numbers or context.redefines("own_share"):
        return False
    share = batch.numbers["own_share"]
    shared = (share >= 0) & (share < 100)
    out_of_range = RowFault(
        (share < 0) | (share > 100),
        "own_share",
        Message("is not between 0 and 100"),
        Message("Give the per cent that is the lender's own, such as 20 for a fifth; or leave it blank for all of it."),
    )
    on_a_liability = RowFault(
        shared & _is_borrowing(batch, context),
        "own_share",
        Message("is for loans, and this row is a liability"),
        Message("Give what the lender itself owes as the amount, and leave this blank."),
    )
    refuse_rows(batch, faults, out_of_range, on_a_liability)
    if not shared.any():
        return False
    _scale(batch, np.where(shared, share / 100, 1))
    return True


def own_amounts(batch: Batch) -> Paise:
    """Each row's amount at the lender's share, for a total that is wanted before a run. The batch is not changed."""
    amount = batch.money["amount"]
    share = numbers(batch, "own_share")
    shared = (share >= 0) & (share < 100) & (amount != NO_MONEY)
    return np.where(shared, rounded(np.where(shared, amount * (share / 100), 0)), amount)


def swap_into_rupees(batch: Batch, context: RunContext, faults: Faults) -> tuple[Batch, Mask] | None:
    """Makes each hedged borrowing a rupee one at its fixed rate. Returns None if there is none.

    Otherwise it returns a second batch of what each hedge leaves over, and the rows of that batch which count. A row
    there has the index of its borrowing, and its amount is the converted amount less the hedged one.
    """
    if context.redefines(HEDGED) or not (HEDGED in batch.money or "hedged_coupon" in batch.numbers):
        return None
    hedged = _sound_hedges(batch, context, faults)
    if not hedged.any():
        return None
    converted = batch.money["amount"]
    in_rupees = money(batch, HEDGED)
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
    """Refuses the hedges that cannot be used. Returns the rows that have one of the others."""
    in_rupees = money(batch, HEDGED)
    rate = numbers(batch, "hedged_coupon")
    hedged = in_rupees != 0
    row_faults = [
        RowFault(
            hedged & among(batch, "currency", "", HOME_CURRENCY),
            HEDGED,
            Message("is on a row in rupees"),
            Message("Give the row's currency, and its amount in that currency; or leave the hedge blank."),
        ),
        RowFault(
            hedged & ~_is_borrowing(batch, context),
            HEDGED,
            Message("is for borrowings, and this row is none"),
            LEAVE_IT_BLANK,
        ),
        RowFault(
            in_rupees < 0,
            HEDGED,
            Message("is negative"),
            Message("Give the rupees that the lender will pay under the swap."),
        ),
        RowFault(
            hedged & np.isnan(rate),
            "hedged_coupon",
            Message("is blank beside a {hedged_amount}", hedged_amount=column_setting("hedged_amount")),
            Message("Give the swap's rupee rate."),
        ),
        RowFault(
            ~hedged & (np.nan_to_num(rate) != 0),
            HEDGED,
            Message("is blank beside a {hedged_coupon}", hedged_coupon=column_setting("hedged_coupon")),
            Message("Give the swap's rupees."),
        ),
        RowFault(
            hedged & (money(batch, "maturity_amount") != 0),
            "maturity_amount",
            Message("is in the foreign currency, on a row that is hedged"),
            Message("Leave it blank, or give the swap's own terms as a row in INR."),
        ),
    ]
    if not context.rulebook.adjustments:
        row_faults.append(RowFault(hedged, HEDGED, Message("has no rule in this rulebook"), NO_ADJUSTMENTS))
    refuse_rows(batch, faults, *row_faults)
    sound: Mask = hedged & ~at_fault(row_faults)
    return sound


def _is_borrowing(batch: Batch, context: RunContext) -> Mask:
    heads = (head.id for head in context.rulebook.heads if head.side == "liability" and head.balance_sheet)
    return among(batch, "head", *heads)


def _scale(batch: Batch, factor: Reals) -> None:
    """Multiplies each row's amounts by its factor. The amount as it was given is kept beside them."""
    batch.money.setdefault(WHOLE_AMOUNT, batch.money["amount"])
    if "instalment" in batch.money:
        batch.numbers[EXACT_INSTALMENT] = batch.numbers.get(EXACT_INSTALMENT, money(batch, "instalment")) * factor
    at = np.flatnonzero(factor != 1)
    for name in _SCALED_COLUMNS:
        if name in batch.money:
            given = batch.money[name][at]
            blank = given == NO_MONEY
            batch.money[name] = batch.money[name].copy()
            batch.money[name][at] = np.where(blank, given, rounded(given * ~blank * factor[at]))
