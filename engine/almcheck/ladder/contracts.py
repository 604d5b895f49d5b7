"""Completes a batch's contracts from the terms that lenders record, and refuses terms that contradict each other."""

from collections.abc import Collection, Iterator

import numpy as np

from almcheck.classify.facts import Facts, Kinds
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.balance_tenure import follow_instalments
from almcheck.ladder.calendar import MONTH, closing_places, places
from almcheck.ladder.commitments import commitments
from almcheck.ladder.group import Rows
from almcheck.ladder.maturities import attach_cash_flows, derive_maturities, own_maturities
from almcheck.ladder.npa_ageing import age_npas
from almcheck.ladder.own_part import keep_own_shares, swap_into_rupees
from almcheck.ladder.pools import Certificates
from almcheck.ladder.recorded import Mask, among, dates, money, numbers, relabel
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.screening import FREQUENCIES
from almcheck.ladder.tally import Tally
from almcheck.model.columns import BY_RESET_DATE
from almcheck.model.refusal import Faults

# The rows, the column, the problem and the remedy.
_Contradiction = tuple[Mask, str, str, str]


def contract_groups(
    batch: Batch, context: RunContext, faults: Faults, tally: Tally, apart: Collection[str]
) -> Iterator[tuple[Batch, Facts, Rows, Kinds | None]]:
    """The rows that are alike but for the facts in `apart`, then what their hedges leave over and their commitments.

    Conventions go in the tally.
    """
    _settle_rate_types(batch)
    _settle_liens(batch, context.as_of)
    derive_maturities(batch, faults)
    _settle_credit_lines(batch, context, faults)
    _settle_month_ends(batch, context.as_of)
    for rows, *fault in (*_in_frequencies(batch), *_in_dates(batch, context.as_of), *_in_recurring(batch, context)):
        batch.refuse(faults, np.flatnonzero(rows), *fault)
    _settle_frequencies(batch)
    _settle_discounted_paper(batch, context)
    used = {
        "npa_ageing": age_npas(batch, context, faults),
        "due_dates": follow_instalments(batch, context.as_of, faults),
    }
    used["own_share"] = keep_own_shares(batch, context, faults)
    hedges = swap_into_rupees(batch, context, faults)
    used["hedge"] = hedges is not None
    tally.features.update(name for name, needed in (used | _conventions(batch, context.as_of)).items() if needed)
    groups, kinds = context.classifier.sort(
        batch, attach_cash_flows(batch, context.cash_flows, tally, context.as_of), apart
    )
    for facts, at in groups:
        yield batch, facts, at, kinds
    if hedges:
        left_over, counted = hedges[0], np.flatnonzero(hedges[1])
        for facts, at in context.classifier.groups(left_over.take(counted), {}):
            yield left_over, facts, counted[at], None
    for group in commitments(batch, context, faults):
        tally.features.add("undrawn")
        yield *group, None


def _settle_rate_types(batch: Batch) -> None:
    if (by_date := among(batch, "rate_type", BY_RESET_DATE)).any():
        relabel(batch, "rate_type", by_date, "fixed")
        relabel(batch, "rate_type", by_date & (dates(batch, "reset_date") != NO_DATE), "floating")


def _settle_liens(batch: Batch, as_of: int) -> None:
    """A date of release that is still to come says that the row is encumbered."""
    if "encumbered_until" in batch.dates:
        until = batch.dates["encumbered_until"]
        # Many an extract marks the lien in one column and leaves "no" in the other, so the stricter one counts.
        relabel(batch, "encumbered", (until > as_of) & (until != NO_DATE), "yes")


def _settle_credit_lines(batch: Batch, context: RunContext, faults: Faults) -> None:
    """A line that has an expiry is drawn on its drawdown_date, or else its maturity_date, and never after it."""
    if "available_until" not in batch.dates or context.redefines("available_until"):
        return
    lines = (head.id for head in context.rulebook.heads if head.side == "asset" and not head.balance_sheet)
    expiry = batch.dates["available_until"]
    expiring = among(batch, "head", *lines) & (expiry != NO_DATE)
    remedy = "Give a day on which the line can still be drawn, or leave it blank."
    for column in ("drawdown_date", "maturity_date"):
        late = expiring & (expiry > context.as_of) & (dates(batch, column) > expiry) & (dates(batch, column) != NO_DATE)
        batch.refuse(faults, np.flatnonzero(late), column, "is after available_until", remedy)
    planned = expiring & (dates(batch, "drawdown_date") != NO_DATE)
    own_maturities(batch)[planned] = dates(batch, "drawdown_date")[planned]


def _settle_month_ends(batch: Batch, as_of: int) -> None:
    """A contract that starts and ends on month-ends pays on month-ends, unless it gives a day of its own."""
    if "start_date" not in batch.dates or "maturity_date" not in batch.dates:
        return
    start, maturity, next_due = batch.dates["start_date"], batch.dates["maturity_date"], dates(batch, "next_due_date")
    dated = (start != NO_DATE) & (maturity != NO_DATE)
    ends_a_short_month = (closing_places(maturity * dated) % MONTH == 31) & (places(maturity * dated) % MONTH < 31)
    rows = dated & ends_a_short_month & (closing_places(start * dated) % MONTH == 31)
    rows &= ((next_due == NO_DATE) | (next_due <= as_of)) & ~(numbers(batch, "due_day") > 0)
    if rows.any():
        batch.numbers["due_day"] = np.where(rows, 31, numbers(batch, "due_day"))


def _settle_discounted_paper(batch: Batch, context: RunContext) -> None:
    """It pays once, unless its row gives a frequency or instalments."""
    if (paper := among(batch, "head", *(head.id for head in context.rulebook.heads if head.pays_once))).any():
        frequency = numbers(batch, "frequency")
        once = paper & np.isnan(frequency) & among(batch, "repayment", "", "bullet")
        batch.numbers["frequency"] = np.where(once, 0, frequency)


def _settle_frequencies(batch: Batch) -> None:
    """A row that repays nothing before maturity is left with one frequency: that of its interest."""
    if "interest_frequency" not in batch.numbers and "maturity_amount" not in batch.money:
        return
    frequency, of_interest = numbers(batch, "frequency"), numbers(batch, "interest_frequency")
    bullet = among(batch, "repayment", "", "bullet")
    if "interest_frequency" in batch.numbers:
        # One that has been refused is dropped, so that the row's other faults can be named too.
        of_interest = batch.numbers["interest_frequency"] = np.where(
            np.isin(of_interest, FREQUENCIES), of_interest, np.nan
        )
        interest_only = (frequency == 0) & (of_interest > 0) & among(batch, "repayment", "emi", "equal_principal")
        relabel(batch, "repayment", interest_only, "bullet")
        frequency = np.where((bullet | interest_only) & ~np.isnan(of_interest), of_interest, frequency)
    cumulative = bullet & np.isnan(frequency) & (money(batch, "maturity_amount") != 0)
    batch.numbers["frequency"] = np.where(cumulative, 0, frequency)


def _in_frequencies(batch: Batch) -> Iterator[_Contradiction]:
    if "interest_frequency" not in batch.numbers:
        return
    column, of_interest = "interest_frequency", batch.numbers["interest_frequency"]
    of_principal, usable = np.nan_to_num(numbers(batch, "frequency"), nan=12), np.isin(of_interest, FREQUENCIES)
    remedy = "Use 1, 2, 3, 4, 6, 12, 26 or 52, or 0 for interest at maturity. Give any other schedule under cash_flows."
    yield ~usable & ~np.isnan(of_interest), column, "is not a number of payments a year that can be scheduled", remedy
    differs = usable & (of_principal > 0) & (of_interest != of_principal)
    remedy = "An EMI carries its own interest. Leave this blank, or give the repayment as equal_principal."
    yield differs & among(batch, "repayment", "emi"), column, "is not the frequency of the EMI", remedy
    apart = differs & ((of_interest == 0) | (of_interest % np.maximum(of_principal, 1) != 0))
    # A whole number of weeks is no whole number of months.
    apart |= differs & ((of_interest > 12) != (of_principal > 12))
    remedy = "Check both, frequency being 12 if it is blank. Give any other schedule under cash_flows."
    yield apart & among(batch, "repayment", "equal_principal"), column, "is not a multiple of frequency", remedy


def _in_dates(batch: Batch, as_of: int) -> Iterator[_Contradiction]:
    maturity = dates(batch, "maturity_date")
    for column in ("first_instalment_date", "next_due_date", "drawdown_date"):
        if column in batch.dates:
            day = batch.dates[column]
            later = (day > maturity) & (day != NO_DATE) & (maturity > as_of)
            later[later] = places(day[later]) // MONTH > places(maturity[later]) // MONTH
            yield later, column, "is after the month of maturity_date", "Correct whichever is out of date."
    if "due_day" in batch.numbers:
        yield batch.numbers["due_day"] > 31, "due_day", "is not a day of the month", "Give 1 to 31."
    if "interest_from_date" in batch.dates:
        since = batch.dates["interest_from_date"]
        remedy = "Give the day of disbursement or of the last payment, or the flows under cash_flows."
        yield (since > as_of + 1) & (since != NO_DATE), "interest_from_date", "is after as_of", remedy
    if "moratorium_interest" in batch.labels:
        endless = among(batch, "moratorium_interest", "capitalised") & (
            dates(batch, "first_instalment_date") == NO_DATE
        )
        remedy = "Give the date, which ends the moratorium."
        yield endless, "first_instalment_date", "is blank where moratorium_interest is capitalised", remedy


def _in_recurring(batch: Batch, context: RunContext) -> Iterator[_Contradiction]:
    if (recurring := among(batch, "repayment", "recurring")).any():
        placed = recurring & among(batch, "head", *(head.id for head in context.rulebook.heads if head.side == "asset"))
        remedy = "Give it as a bullet, and the deposits still to be made as commitments."
        yield placed, "repayment", "is for deposits taken, and this row is an asset", remedy


def _conventions(batch: Batch, as_of: int) -> dict[str, bool]:
    """What a rulebook's conventions may say that they are used for."""
    first = batch.dates.get("first_instalment_date")
    return {
        "moratorium": first is not None and bool(((first > as_of) & (first != NO_DATE)).any()),
        "broken_periods": bool({"interest_from_date", "next_due_date"} & set(batch.dates))
        or "due_day" in batch.numbers,
        "flat_rate": bool(among(batch, "interest_method", "flat").any()),
        "weekly": "frequency" in batch.numbers and bool((batch.numbers["frequency"] > 12).any()),
        "pass_through": isinstance(batch, Certificates),
        "day_count": "day_count" in batch.labels,
        "maturity_amount": "maturity_amount" in batch.money,
        "recurring": bool(among(batch, "repayment", "recurring").any()),
    }
