"""Fills in the maturities that a batch gives in another way: as a start and a term, or as the last of some dated flows.

`contracts` calls it. A maturity that follows from instalments is the job of `balance_tenure`.
"""

import numpy as np

from almcheck.classify.calendar import Days, add_months
from almcheck.classify.facts import BLANK, Coded
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.intake.cash_flows import CashFlows
from almcheck.ladder.dated_flows import last_dates
from almcheck.ladder.due_dates import series_ends
from almcheck.ladder.group import DATED
from almcheck.ladder.pools import Certificates
from almcheck.ladder.recorded import dates
from almcheck.ladder.row_faults import RowFault, refuse_rows
from almcheck.ladder.scheduling import FINAL_DATE, SERIES_END, STATED_MATURITY
from almcheck.ladder.tally import Tally
from almcheck.model.messages import Message
from almcheck.model.refusal import Faults
from almcheck.rulebook.vocabulary import GIVEN

LONGEST_TERM_MONTHS = 200 * 12


def derive_maturities(batch: Batch, faults: Faults) -> None:
    """A row with no maturity_date matures term_months after its start_date."""
    if "start_date" not in batch.dates or "term_months" not in batch.numbers:
        return
    maturity = writable_maturities(batch)
    start = batch.dates["start_date"]
    months = batch.numbers["term_months"]
    wanted = (maturity == NO_DATE) & (start != NO_DATE)
    too_long = wanted & (months > LONGEST_TERM_MONTHS)
    remedy = Message("Give the term in months.")
    refuse_rows(batch, faults, RowFault(too_long, "term_months", Message("is over 200 years"), remedy))
    at = np.flatnonzero(wanted & ~np.isnan(months))
    maturity[at] = add_months(start[at], np.minimum(months[at], LONGEST_TERM_MONTHS).astype(np.int32))


def attach_cash_flows(batch: Batch, flows: CashFlows | None, tally: Tally, as_of: int = 0) -> dict[str, Coded]:
    """Links rows to their entries in the file of cash flows, and makes each one's last flow its maturity.

    Returns the fact that tells those rows from the rest. A running certificate has it too, as its pool gives it flows.
    """
    if isinstance(batch, Certificates):
        batch.dates[FINAL_DATE] = dates(batch, "maturity_date")
        return {DATED: ((batch.dates[FINAL_DATE] > as_of).view(np.int8), [BLANK, GIVEN])}
    if not flows:
        return {}
    loans = flows.find(batch)
    has_flows = loans >= 0
    tally.scheduled_loans.update(loans[has_flows].tolist())
    batch.numbers[DATED] = loans.astype(np.float64)
    stated = dates(batch, "maturity_date")
    maturity = writable_maturities(batch)
    batch.dates[STATED_MATURITY] = stated
    maturity[has_flows] = last_dates(flows, loans[has_flows])
    by_last_flow = has_flows & ((stated == NO_DATE) | (stated < maturity))
    batch.dates[FINAL_DATE] = np.where(by_last_flow, maturity, stated)
    if SERIES_END in batch.numbers and by_last_flow.any():
        ends = series_ends(batch, as_of, maturity * by_last_flow)
        batch.numbers[SERIES_END] = np.where(by_last_flow, ends, batch.numbers[SERIES_END])
    return {DATED: (has_flows.view(np.int8), [BLANK, GIVEN])}


def writable_maturities(batch: Batch) -> Days:
    """Replaces the batch's maturity_date with a copy that is safe to write to, and returns that."""
    batch.dates["maturity_date"] = dates(batch, "maturity_date").copy()
    return batch.dates["maturity_date"]
