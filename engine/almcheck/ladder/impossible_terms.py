"""Finds the rows whose terms cannot all be true, such as an EMI with a separate cycle of interest.

`contracts` refuses them. Terms that only look inconsistent are doubted instead: see `contradictions`.
"""

from collections.abc import Iterator

import numpy as np

from almcheck.classify.calendar import MONTH, MONTH_END, places
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.recorded import among, dates, numbers
from almcheck.ladder.rhythm import FREQUENCIES, MONTHLY
from almcheck.ladder.row_faults import RowFault
from almcheck.ladder.run_context import RunContext
from almcheck.model.messages import Message, Setting, Term, column_setting

CASH_FLOWS = Setting("cash_flows", "cash_flows")
NO_SUCH_FREQUENCY = Message("is not a number of payments a year that can be scheduled")


def impossible_terms(batch: Batch, context: RunContext) -> Iterator[RowFault]:
    if "interest_frequency" in batch.numbers:
        yield from _in_interest_frequency(batch)
    yield from _in_dates(batch, context.as_of)
    recurring = among(batch, "repayment", "recurring")
    if recurring.any():
        asset_heads = (head.id for head in context.rulebook.heads if head.side == "asset")
        yield RowFault(
            recurring & among(batch, "head", *asset_heads),
            "repayment",
            Message("is for deposits taken, and this row is an asset"),
            Message("Give it as a bullet, and the deposits still to be made as commitments."),
        )


def _in_interest_frequency(batch: Batch) -> Iterator[RowFault]:
    of_interest = batch.numbers["interest_frequency"]
    of_principal = np.nan_to_num(numbers(batch, "frequency"), nan=MONTHLY)
    usable = np.isin(of_interest, FREQUENCIES)
    yield RowFault(
        ~usable & ~np.isnan(of_interest),
        "interest_frequency",
        NO_SUCH_FREQUENCY,
        Message(
            "Use 1, 2, 3, 4, 6, 12, 26 or 52, or 0 for interest at maturity. "
            "Give any other schedule under {cash_flows}.",
            cash_flows=CASH_FLOWS,
        ),
    )
    differs = usable & (of_principal > 0) & (of_interest != of_principal)
    yield RowFault(
        differs & among(batch, "repayment", "emi"),
        "interest_frequency",
        Message("is not the frequency of the EMI"),
        Message(
            "An EMI carries its own interest. Leave this blank, or give the {repayment} as {equal_principal}.",
            repayment=column_setting("repayment"),
            equal_principal=Term("equal_principal"),
        ),
    )
    no_multiple = (of_interest == 0) | (of_interest % np.maximum(of_principal, 1) != 0)
    # A whole number of weeks is never a whole number of months.
    no_multiple |= (of_interest > MONTHLY) != (of_principal > MONTHLY)
    yield RowFault(
        differs & no_multiple & among(batch, "repayment", "equal_principal"),
        "interest_frequency",
        Message("is not a multiple of frequency"),
        Message(
            "Check both, frequency being 12 if it is blank. Give any other schedule under {cash_flows}.",
            cash_flows=CASH_FLOWS,
        ),
    )


def _in_dates(batch: Batch, as_of: int) -> Iterator[RowFault]:
    maturity = dates(batch, "maturity_date")
    for column in ("first_instalment_date", "next_due_date", "drawdown_date"):
        if column in batch.dates:
            day = batch.dates[column]
            late = (day > maturity) & (day != NO_DATE) & (maturity > as_of)
            # A later day of the same month is allowed.
            late[late] = places(day[late]) // MONTH > places(maturity[late]) // MONTH
            problem = Message("is after the month of {maturity_date}", maturity_date=column_setting("maturity_date"))
            yield RowFault(late, column, problem, Message("Correct whichever is out of date."))
    if "due_day" in batch.numbers:
        too_high = batch.numbers["due_day"] > MONTH_END
        yield RowFault(too_high, "due_day", Message("is not a day of the month"), Message("Give 1 to 31."))
    if "interest_from_date" in batch.dates:
        since = batch.dates["interest_from_date"]
        yield RowFault(
            (since > as_of + 1) & (since != NO_DATE),
            "interest_from_date",
            Message("is after {as_of}", as_of=Setting("as_of", "as_of")),
            Message(
                "Give the day of disbursement or of the last payment, or the flows under {cash_flows}.",
                cash_flows=CASH_FLOWS,
            ),
        )
    if "moratorium_interest" in batch.labels:
        yield RowFault(
            among(batch, "moratorium_interest", "capitalised") & (dates(batch, "first_instalment_date") == NO_DATE),
            "first_instalment_date",
            Message(
                "is blank where {moratorium_interest} is capitalised",
                moratorium_interest=column_setting("moratorium_interest"),
            ),
            Message("Give the date, which ends the moratorium."),
        )
