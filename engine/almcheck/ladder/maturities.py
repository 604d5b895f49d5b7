"""Fills in the maturities that a batch gives in another way: as a term, or as the last of some dated flows."""

import numpy as np

from almcheck.classify.facts import BLANK, Coded
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.intake.cash_flows import CashFlows
from almcheck.ladder.calendar import Days, add_months
from almcheck.ladder.dated_flows import last_dates
from almcheck.ladder.due_dates import series_ends
from almcheck.ladder.group import DATED
from almcheck.ladder.pools import Certificates
from almcheck.ladder.recorded import dates
from almcheck.ladder.scheduling import FINAL_DATE, SERIES_END, STATED_MATURITY
from almcheck.ladder.tally import Tally
from almcheck.model.refusal import Faults
from almcheck.rulebook.vocabulary import GIVEN

LONGEST_TERM_MONTHS = 2400


def derive_maturities(batch: Batch, faults: Faults) -> None:
    if "start_date" in batch.dates and "term_months" in batch.numbers:
        maturity, start, months = own_maturities(batch), batch.dates["start_date"], batch.numbers["term_months"]
        wanted = (maturity == NO_DATE) & (start != NO_DATE)
        too_long = np.flatnonzero(wanted & (months > LONGEST_TERM_MONTHS))
        batch.refuse(faults, too_long, "term_months", "is over 200 years", "Give the term in months.")
        at = np.flatnonzero(wanted & ~np.isnan(months))
        maturity[at] = add_months(start[at], np.minimum(months[at], LONGEST_TERM_MONTHS).astype(np.int32))


def attach_cash_flows(batch: Batch, flows: CashFlows | None, tally: Tally, as_of: int = 0) -> dict[str, Coded]:
    """Returns the fact that tells the rows with dated flows from the rest. Certificates have their pools' flows."""
    if isinstance(batch, Certificates):
        batch.dates[FINAL_DATE] = dates(batch, "maturity_date")
        return {DATED: ((batch.dates[FINAL_DATE] > as_of).view(np.int8), [BLANK, GIVEN])}
    if not flows:
        return {}
    loans = flows.find(batch)
    found = loans >= 0
    tally.scheduled_loans.update(loans[found].tolist())
    batch.numbers[DATED] = loans.astype(np.float64)
    stated, maturity = dates(batch, "maturity_date"), own_maturities(batch)
    batch.dates[STATED_MATURITY] = stated
    maturity[found] = last_dates(flows, loans[found])
    by_last_flow = found & ((stated == NO_DATE) | (stated < maturity))
    batch.dates[FINAL_DATE] = np.where(by_last_flow, maturity, stated)
    if SERIES_END in batch.numbers and by_last_flow.any():
        ends = series_ends(batch, as_of, maturity * by_last_flow)
        batch.numbers[SERIES_END] = np.where(by_last_flow, ends, batch.numbers[SERIES_END])
    return {DATED: (found.view(np.int8), [BLANK, GIVEN])}


def own_maturities(batch: Batch) -> Days:
    """The batch's column, made safe to write to."""
    given = batch.dates.get("maturity_date")
    own = batch.dates["maturity_date"] = np.full(len(batch), NO_DATE, np.int32) if given is None else given.copy()
    return own
