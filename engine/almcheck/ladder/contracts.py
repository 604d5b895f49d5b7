"""Completes a batch's contracts from the terms that lenders record, and sorts the rows into groups for `slotting`.

Lenders record the same contract in many ways. One gives a maturity, another a start and a term, and a third the number
of instalments left. After this module every such row has a maturity, a rate type and a frequency that rules can test.
"""

from collections.abc import Collection, Iterator

import numpy as np

from almcheck.classify.calendar import MONTH, MONTH_END, closing_places, places
from almcheck.classify.facts import Facts, Kinds, joined
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.balance_tenure import follow_instalments
from almcheck.ladder.commitments import commitments
from almcheck.ladder.group import Rows
from almcheck.ladder.impossible_terms import impossible_terms
from almcheck.ladder.maturities import attach_cash_flows, derive_maturities, writable_maturities
from almcheck.ladder.npa_ageing import age_npas
from almcheck.ladder.own_part import keep_own_shares, swap_into_rupees
from almcheck.ladder.pools import Certificates
from almcheck.ladder.recallable import lender_facts
from almcheck.ladder.recorded import among, dates, money, numbers, relabel
from almcheck.ladder.rhythm import FREQUENCIES, MONTHLY
from almcheck.ladder.row_faults import RowFault, refuse_rows
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.model.columns import BY_RESET_DATE
from almcheck.model.messages import Message, column_setting
from almcheck.model.refusal import Faults


def contract_groups(
    batch: Batch, context: RunContext, faults: Faults, tally: Tally, not_grouped_by: Collection[str]
) -> Iterator[tuple[Batch, Facts, Rows, Kinds | None]]:
    """Completes the batch in place, and yields each group: its batch, its facts, its rows and the batch's kinds.

    The facts named in `not_grouped_by` divide no group. After the batch's own groups come those of rows derived from
    it: what hedges leave over, and the undrawn parts of loans.
    """
    _complete_terms(batch, context, faults)
    # The tally's features tell a report which of the rulebook's conventions to list.
    if age_npas(batch, context, faults):
        tally.features.add("npa_ageing")
    if follow_instalments(batch, context.as_of, faults):
        tally.features.add("due_dates")
    if keep_own_shares(batch, context, faults):
        tally.features.add("own_share")
    hedges = swap_into_rupees(batch, context, faults)
    tally.features.update(name for name, is_used in _conventions_used(batch, context.as_of).items() if is_used)

    has_cash_flows = attach_cash_flows(batch, context.cash_flows, tally, context.as_of)
    groups, kinds = context.classifier.sort(batch, has_cash_flows | lender_facts(batch, context), not_grouped_by)
    for facts, at in groups:
        if kinds and facts["head"] in context.heads_stressed_by_kind:
            codes = kinds.codes[at]
            for code in np.unique(codes).tolist():
                yield batch, joined(facts, kinds.facts[code]), at[codes == code], None
        else:
            yield batch, facts, at, kinds
    if hedges:
        tally.features.add("hedge")
        left_over, is_counted = hedges
        counted = np.flatnonzero(is_counted)
        rest = left_over.take(counted)
        for facts, at in context.classifier.groups(rest, lender_facts(rest, context)):
            yield left_over, facts, counted[at], None
    for undrawn, facts, at in commitments(batch, context, faults):
        tally.features.add("undrawn")
        yield undrawn, facts, at, None


def _complete_terms(batch: Batch, context: RunContext, faults: Faults) -> None:
    """The order matters: each step may read what an earlier one has filled in."""
    _settle_rate_types(batch)
    _settle_liens(batch, context.as_of)
    derive_maturities(batch, faults)
    _settle_credit_lines(batch, context, faults)
    _settle_month_ends(batch, context.as_of)
    refuse_rows(batch, faults, *impossible_terms(batch, context))
    _settle_frequencies(batch)
    _settle_discounted_paper(batch, context)


def _settle_rate_types(batch: Batch) -> None:
    """A row marked by_reset_date is floating if it has a reset date, and otherwise fixed."""
    by_date = among(batch, "rate_type", BY_RESET_DATE)
    if by_date.any():
        relabel(batch, "rate_type", by_date, "fixed")
        relabel(batch, "rate_type", by_date & (dates(batch, "reset_date") != NO_DATE), "floating")


def _settle_liens(batch: Batch, as_of: int) -> None:
    """A date of release that is still to come says that the row is encumbered."""
    if "encumbered_until" in batch.dates:
        until = batch.dates["encumbered_until"]
        # Many an extract marks the lien in one column and leaves "no" in the other, so the stricter one counts.
        relabel(batch, "encumbered", (until > as_of) & (until != NO_DATE), "yes")


def _settle_credit_lines(batch: Batch, context: RunContext, faults: Faults) -> None:
    """A line of credit that expires is drawn on its drawdown_date, or else its maturity_date. Neither may be later."""
    if "available_until" not in batch.dates or context.redefines("available_until"):
        return
    line_heads = (head.id for head in context.rulebook.heads if head.side == "asset" and not head.balance_sheet)
    expiry = batch.dates["available_until"]
    expiring = among(batch, "head", *line_heads) & (expiry != NO_DATE)
    problem = Message("is after {available_until}", available_until=column_setting("available_until"))
    remedy = Message("Give a day on which the line can still be drawn, or leave it blank.")
    for column in ("drawdown_date", "maturity_date"):
        day = dates(batch, column)
        too_late = expiring & (expiry > context.as_of) & (day > expiry) & (day != NO_DATE)
        refuse_rows(batch, faults, RowFault(too_late, column, problem, remedy))
    drawdown = dates(batch, "drawdown_date")
    planned = expiring & (drawdown != NO_DATE)
    writable_maturities(batch)[planned] = drawdown[planned]


def _settle_month_ends(batch: Batch, as_of: int) -> None:
    """A contract that starts and ends on month-ends pays on month-ends, unless it gives a day of its own."""
    if "start_date" not in batch.dates or "maturity_date" not in batch.dates:
        return
    dated = (batch.dates["start_date"] != NO_DATE) & (batch.dates["maturity_date"] != NO_DATE)
    start = batch.dates["start_date"] * dated
    maturity = batch.dates["maturity_date"] * dated
    starts_at_a_month_end = closing_places(start) % MONTH == MONTH_END
    # One that ends on a 31st pays on month-ends already.
    ends_a_short_month = (closing_places(maturity) % MONTH == MONTH_END) & (places(maturity) % MONTH < MONTH_END)
    next_due = dates(batch, "next_due_date")
    has_its_own_day = ((next_due != NO_DATE) & (next_due > as_of)) | (numbers(batch, "due_day") > 0)
    rows = dated & starts_at_a_month_end & ends_a_short_month & ~has_its_own_day
    if rows.any():
        batch.numbers["due_day"] = np.where(rows, MONTH_END, numbers(batch, "due_day"))


def _settle_discounted_paper(batch: Batch, context: RunContext) -> None:
    """Discounted paper pays once, unless its row gives a frequency or instalments."""
    paper = among(batch, "head", *(head.id for head in context.rulebook.heads if head.pays_once))
    if paper.any():
        frequency = numbers(batch, "frequency")
        pays_once = paper & np.isnan(frequency) & among(batch, "repayment", "", "bullet")
        batch.numbers["frequency"] = np.where(pays_once, 0, frequency)


def _settle_frequencies(batch: Batch) -> None:
    """A row that repays nothing before maturity is left with one frequency: that of its interest."""
    if "interest_frequency" not in batch.numbers and "maturity_amount" not in batch.money:
        return
    frequency = numbers(batch, "frequency")
    of_interest = numbers(batch, "interest_frequency")
    bullet = among(batch, "repayment", "", "bullet")
    if "interest_frequency" in batch.numbers:
        # A frequency that has been refused is dropped, so that the row's other faults can be named too.
        of_interest = np.where(np.isin(of_interest, FREQUENCIES), of_interest, np.nan)
        batch.numbers["interest_frequency"] = of_interest
        interest_only = (frequency == 0) & (of_interest > 0) & among(batch, "repayment", "emi", "equal_principal")
        relabel(batch, "repayment", interest_only, "bullet")
        frequency = np.where((bullet | interest_only) & ~np.isnan(of_interest), of_interest, frequency)
    cumulative = bullet & np.isnan(frequency) & (money(batch, "maturity_amount") != 0)
    batch.numbers["frequency"] = np.where(cumulative, 0, frequency)


def _conventions_used(batch: Batch, as_of: int) -> dict[str, bool]:
    """Whether the batch has each of the features that a rulebook's conventions may be about."""
    first = batch.dates.get("first_instalment_date")
    has_due_dates = "next_due_date" in batch.dates or "due_day" in batch.numbers
    return {
        "moratorium": first is not None and bool(((first > as_of) & (first != NO_DATE)).any()),
        "broken_periods": has_due_dates or "interest_from_date" in batch.dates,
        "flat_rate": bool(among(batch, "interest_method", "flat").any()),
        "weekly": "frequency" in batch.numbers and bool((batch.numbers["frequency"] > MONTHLY).any()),
        "pass_through": isinstance(batch, Certificates),
        "day_count": "day_count" in batch.labels,
        "maturity_amount": "maturity_amount" in batch.money,
        "recurring": bool(among(batch, "repayment", "recurring").any()),
    }
