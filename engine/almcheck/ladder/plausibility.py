"""Finds the rows in which one figure cannot be squared with the others, as when it is in another unit.

An instalment of Rs 5 on a loan of Rs 5 lakh is an example. The bounds are the rulebook's `plausibility`, and each
finding is a kind of doubt from row-doubts.yaml. `screening` calls it for each group.
"""

from collections.abc import Iterator

import numpy as np

from almcheck.classify.calendar import day_number
from almcheck.intake.batch import NO_DATE
from almcheck.ladder.group import DATED, Group, Mask
from almcheck.ladder.npa_ageing import earliest_start_within
from almcheck.ladder.other_readings import RowDoubt
from almcheck.ladder.own_part import WHOLE_AMOUNT
from almcheck.ladder.rhythm import MONTHLY
from almcheck.ladder.schedules import Reals
from almcheck.ladder.scheduling import instalments
from almcheck.model.columns import ADJUSTMENT
from almcheck.model.tenor import after, years
from almcheck.rulebook.plausibility import Plausibility
from almcheck.rulebook.vocabulary import FUTURE

# A column that is added to a batch: 1 where a row's term follows from the size of its instalment alone.
TERM_BY_INSTALMENT = "term_by_instalment"


def implausible_figures(group: Group) -> Iterator[tuple[str, Mask]]:
    """Each kind of doubt that could apply to the group, with the rows that raise it."""
    bounds = group.context.rulebook.plausibility
    yield from _in_dates(group, bounds)
    if group.facts["maturity_date"] == FUTURE and "instalment" in group.facts and DATED not in group.facts:
        yield from _in_instalments(group, bounds)
    if "market_value" in group.facts:
        yield "market_value_scale", _odd_market_value(group, bounds)
    if "maturity_amount" in group.batch.money:
        yield "maturity_amount_scale", _odd_maturity_amount(group, bounds)
    if "provision" in group.batch.money and not group.performing:
        provision = group.money("provision")
        least = group.amount * (float(bounds.least_provision_pct) / 100)
        yield "provision_scale", (provision > 0) & (provision < least)
    if WHOLE_AMOUNT in group.batch.money:
        yield from _in_own_part(group, bounds)
    if "modified_duration" in group.facts:
        yield "duration_scale", _odd_duration(group, bounds)


def _in_dates(group: Group, bounds: Plausibility) -> Iterator[tuple[str, Mask]]:
    context = group.context
    facts = group.facts
    should_be_past = [column for column in ("start_date", "npa_date") if column in group.batch.dates]
    if group.head.balance_sheet and should_be_past:
        yield "later_dates", np.logical_or.reduce([_is_after(group, name, context.as_of) for name in should_be_past])
    ageing = context.rulebook.npa_ageing
    if ageing and facts["asset_class"] == ageing.classes.first:
        since = group.date("npa_date")
        yield "stale_class", (since != NO_DATE) & (since < earliest_start_within(context, ageing.substandard_for))
    short_term_ends = day_number(after(context.settings.as_of, bounds.short_term))
    if facts["maturity_date"] == FUTURE and group.head.id in bounds.short_heads and ADJUSTMENT not in facts:
        yield "long_paper", _is_after(group, "maturity_date", short_term_ends)
    if "next_due_date" in group.batch.dates:
        moratorium = _is_after(group, "first_instalment_date", context.as_of)
        yield "distant_due_dates", _is_after(group, "next_due_date", short_term_ends) & ~moratorium & group.amortises


def _in_instalments(group: Group, bounds: Plausibility) -> Iterator[tuple[str, Mask]]:
    if group.facts["repayment"] == "recurring":
        deposited = _size(group, "amount")
        yield "instalment_scale", (deposited > 0) & (_size(group, "instalment") > bounds.scale_multiple * deposited)
    elif group.amortises:
        yield "instalment_scale", _odd_instalment(group, bounds)
        if TERM_BY_INSTALMENT in group.batch.numbers:
            quick = instalments(group) * bounds.near_multiple >= _size(group, "amount")
            yield "quick_repayment", quick & (group.number(TERM_BY_INSTALMENT) > 0)


def out_of_bounds(group: Group) -> Iterator[RowDoubt]:
    """Money outside the multiples of its row's amount that its column declares. A blank or nil says nothing."""
    for column, (least, most) in group.context.money_bounds.items():
        if column not in group.batch.money or not (given := group.money(column)).any():
            continue
        amount = _size(group, "amount")
        # Many an extract prints a provision as a credit, and an overdrawn row may have either sign.
        signed = np.where((group.amount < 0) | (column == "provision"), np.abs(given), given)
        outside = ((signed > most * amount) & (amount > 0)) | ((signed != 0) & (signed < least * amount))
        yield RowDoubt(f"out_of_scale.{column}", outside, sizes=np.maximum(np.abs(given), np.abs(group.amount)))


def _in_own_part(group: Group, bounds: Plausibility) -> Iterator[tuple[str, Mask]]:
    if group.is_hedged:
        converted = _size(group, WHOLE_AMOUNT)
        yield "hedge_scale", 100 * np.abs(converted - group.amount) > float(bounds.hedge_gap_pct) * converted
    elif not group.context.redefines("own_share"):
        share = group.number("own_share")
        yield "share_fraction", (share > 0) & (share <= float(bounds.least_share_pct))


def _is_after(group: Group, column: str, day: int) -> Mask:
    """The rows, other than closed accounts, that have a date later than `day` in a column."""
    days = group.date(column)
    later: Mask = (days > day) & (days != NO_DATE) & (group.amount != 0)
    return later


def _size(group: Group, column: str) -> Reals:
    """A column of money without its sign. It is in floats, so that a multiple of it cannot overflow."""
    return np.abs(group.amount if column == "amount" else group.money(column)).astype(np.float64)


def _years_left(group: Group) -> Reals:
    """0 for a row with no maturity."""
    maturity = group.date("maturity_date")
    return np.where(maturity == NO_DATE, 0, np.maximum(maturity - group.context.as_of, 0)) / 365


def _yearly_rate(group: Group) -> Reals:
    """The coupon, or the head's average, as a fraction. 0 where neither is known."""
    if "coupon" in group.facts:
        coupon = group.number("coupon")
    else:
        coupon = np.full(len(group), float(group.context.settings.average_coupons.get(group.head.id, 0)))
    return np.clip(coupon, 0, 100) / 100


def _odd_instalment(group: Group, bounds: Plausibility) -> Mask:
    """An instalment should lie between a period's interest, and that interest plus an equal part of the principal."""
    amount = _size(group, "amount")
    instalment = instalments(group)
    repayment = group.facts["repayment"]
    first = group.date("first_instalment_date")
    begins = np.where(first == NO_DATE, group.context.as_of, np.maximum(first, group.context.as_of))
    equal_part = amount / np.maximum((group.date("maturity_date") - begins) * group.frequency // 365, 1)
    interest = amount * _yearly_rate(group) / group.frequency
    least = np.where(interest > 0, interest, equal_part) if repayment == "emi" else equal_part
    odd = (instalment > bounds.scale_multiple * (equal_part + interest)) | (instalment * bounds.scale_multiple < least)
    return odd & (instalment > 0) & (amount > 0)


def _odd_market_value(group: Group, bounds: Plausibility) -> Mask:
    """Debt stays near its book value; shares need not. What is non-performing may be worth next to nothing."""
    amount = _size(group, "amount")
    value = _size(group, "market_value")
    most = bounds.near_multiple if "maturity_date" in group.facts else bounds.scale_multiple
    return (value > most * amount) | ((value > 0) & (value * bounds.scale_multiple < amount) & group.performing)


def _odd_maturity_amount(group: Group, bounds: Plausibility) -> Mask:
    """It should be no less than the amount, and not far above what the amount grows to at its coupon."""
    amount = _size(group, "amount")
    due = _size(group, "maturity_amount")
    left = np.minimum(_years_left(group), float(years(bounds.longest_term)))
    principal = amount
    if group.facts["repayment"] == "recurring":
        principal = amount + _size(group, "instalment") * left * (group.frequency or MONTHLY)
    grown = principal * (1 + _yearly_rate(group)) ** left
    return (due > 0) & (amount > 0) & ((due * bounds.near_multiple < amount) | (due > bounds.scale_multiple * grown))


def _odd_duration(group: Group, bounds: Plausibility) -> Mask:
    """A duration cannot exceed the time to maturity. That of a fixed-rate contract cannot be far below it either."""
    facts = group.facts
    duration = group.number("modified_duration")
    is_running = facts["maturity_date"] == FUTURE
    years_left = _years_left(group) if is_running else np.full(len(group), float(years(bounds.longest_term)))
    odd = np.abs(duration) > years_left + bounds.duration_slack
    if group.head.balance_sheet:
        odd |= duration < 0
        may_end_sooner = facts["rate_type"] == "floating" or FUTURE in (facts["reset_date"], facts["option_date"])
        if is_running and group.performing and not may_end_sooner and DATED not in facts:
            odd |= _is_too_short(group, bounds, duration, years_left)
    odd &= group.amount != 0
    return odd


def _is_too_short(group: Group, bounds: Plausibility, duration: Reals, years_left: Reals) -> Mask:
    rate = _yearly_rate(group)
    if "yield" in group.facts:
        rate = np.fmax(rate, group.number("yield") / 100)
    # A little under the duration of a bond at par.
    at_par = years_left / (1 + rate * years_left)
    is_plain_bond = "coupon" in group.facts and not group.amortises
    multiple = bounds.near_multiple if is_plain_bond else bounds.scale_multiple
    return (duration + bounds.duration_slack) * multiple < at_par
