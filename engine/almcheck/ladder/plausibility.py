"""Rows in which one figure cannot be squared with the others, as when it is in another unit."""

from collections.abc import Iterator

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.ladder.calendar import day_number
from almcheck.ladder.group import DATED, Group, Mask
from almcheck.ladder.npa_ageing import substandard_since
from almcheck.ladder.own_part import WHOLE_AMOUNT
from almcheck.ladder.readings import RowDoubt
from almcheck.ladder.schedules import Reals
from almcheck.ladder.scheduling import instalments
from almcheck.model.columns import ADJUSTMENT
from almcheck.model.tenor import after, years
from almcheck.rulebook.plausibility import Plausibility
from almcheck.rulebook.vocabulary import FUTURE

# A column that is worked out for a batch: 1 where a row's term follows from the size of its instalment alone.
TERM_BY_INSTALMENT = "term_by_instalment"


def slips(group: Group) -> Iterator[tuple[str, Mask]]:
    facts, batch, bounds = group.facts, group.batch, group.context.rulebook.plausibility
    running = facts["maturity_date"] == FUTURE
    if group.head.balance_sheet and (past := [name for name in ("start_date", "npa_date") if name in batch.dates]):
        yield "later_dates", np.logical_or.reduce([_after(group, name, group.context.as_of) for name in past])
    if facts["asset_class"] == "substandard" and (ageing := group.context.rulebook.npa_ageing):
        since = group.date("npa_date")
        yield "stale_class", (since != NO_DATE) & (since < substandard_since(group.context, ageing.substandard_for))
    far_off = day_number(after(group.context.settings.as_of, bounds.short_term))
    if running and group.head.id in bounds.short_heads and ADJUSTMENT not in facts:
        yield "long_paper", _after(group, "maturity_date", far_off)
    if "next_due_date" in batch.dates:
        moratorium = _after(group, "first_instalment_date", group.context.as_of)
        yield "distant_due_dates", _after(group, "next_due_date", far_off) & ~moratorium & group.amortises
    if running and "instalment" in facts and DATED not in facts:
        if facts["repayment"] == "recurring":
            deposited = _size(group, "amount")
            yield "instalment_scale", (deposited > 0) & (_size(group, "instalment") > bounds.scale_multiple * deposited)
        elif group.amortises:
            yield "instalment_scale", _instalment(group, bounds)
            if TERM_BY_INSTALMENT in batch.numbers:
                quick = instalments(group) * bounds.near_multiple >= _size(group, "amount")
                yield "quick_repayment", quick & (group.number(TERM_BY_INSTALMENT) > 0)
    if "market_value" in facts:
        yield "market_value_scale", _market_value(group, bounds)
    if "maturity_amount" in batch.money:
        yield "maturity_amount_scale", _maturity_amount(group, bounds)
    if "provision" in batch.money and not group.performing:
        provision = group.money("provision")
        yield (
            "provision_scale",
            (provision > 0) & (provision < group.amount * (float(bounds.least_provision_pct) / 100)),
        )
    if WHOLE_AMOUNT in batch.money:
        yield from _own_part(group, bounds)
    if "modified_duration" in facts:
        yield "duration_scale", _duration(group, bounds)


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


def _own_part(group: Group, bounds: Plausibility) -> Iterator[tuple[str, Mask]]:
    if group.is_hedged:
        converted = _size(group, WHOLE_AMOUNT)
        yield "hedge_scale", 100 * np.abs(converted - group.amount) > float(bounds.hedge_gap_pct) * converted
    elif not group.context.redefines("own_share"):
        share = group.number("own_share")
        yield "share_fraction", (share > 0) & (share <= float(bounds.least_share_pct))


def _after(group: Group, column: str, day: int) -> Mask:
    days = group.date(column)
    later: Mask = (days > day) & (days != NO_DATE) & (group.amount != 0)
    return later


def _size(group: Group, column: str) -> Reals:
    """As floats, so that a multiple of it cannot overflow."""
    return np.abs(group.amount if column == "amount" else group.money(column)).astype(np.float64)


def _years_left(group: Group) -> Reals:
    """Nothing for a row with no maturity."""
    maturity = group.date("maturity_date")
    return np.where(maturity == NO_DATE, 0, np.maximum(maturity - group.context.as_of, 0)) / 365


def _rate(group: Group) -> Reals:
    """A year's, as a fraction. Nothing where it is not known."""
    coupon = group.number("coupon") if "coupon" in group.facts else np.zeros(len(group))
    stand_in = 0 if "coupon" in group.facts else group.context.settings.average_coupons.get(group.head.id, 0)
    return np.clip(coupon + stand_in, 0, 100) / 100


def _instalment(group: Group, bounds: Plausibility) -> Mask:
    """No level payment is above an equal share of principal with a period's interest, or below that interest."""
    amount, instalment, repayment = _size(group, "amount"), instalments(group), group.facts["repayment"]
    first = group.date("first_instalment_date")
    begins = np.where(first == NO_DATE, group.context.as_of, np.maximum(first, group.context.as_of))
    share = amount / np.maximum((group.date("maturity_date") - begins) * group.frequency // 365, 1)
    interest = amount * _rate(group) / group.frequency
    least = np.where(interest > 0, interest, share) if repayment == "emi" else share
    out = (instalment > bounds.scale_multiple * (share + interest)) | (instalment * bounds.scale_multiple < least)
    return out & (instalment > 0) & (amount > 0)


def _market_value(group: Group, bounds: Plausibility) -> Mask:
    """Debt stays near its book value; shares need not. What is non-performing may be worth next to nothing."""
    amount, value = _size(group, "amount"), _size(group, "market_value")
    most = bounds.near_multiple if "maturity_date" in group.facts else bounds.scale_multiple
    return (value > most * amount) | ((value > 0) & (value * bounds.scale_multiple < amount) & group.performing)


def _maturity_amount(group: Group, bounds: Plausibility) -> Mask:
    amount, due = _size(group, "amount"), _size(group, "maturity_amount")
    left, principal = np.minimum(_years_left(group), float(years(bounds.longest_term))), amount
    if group.facts["repayment"] == "recurring":
        principal = amount + _size(group, "instalment") * left * (group.frequency or 12)
    grown = principal * (1 + _rate(group)) ** left
    return (due > 0) & (amount > 0) & ((due * bounds.near_multiple < amount) | (due > bounds.scale_multiple * grown))


def _duration(group: Group, bounds: Plausibility) -> Mask:
    facts, duration, left = group.facts, group.number("modified_duration"), _years_left(group)
    if facts["maturity_date"] != FUTURE:
        left = np.full(len(group), float(years(bounds.longest_term)))
    out = np.abs(duration) > left + bounds.duration_slack
    if group.head.balance_sheet:
        out |= duration < 0
        sooner = facts["rate_type"] == "floating" or FUTURE in (facts["reset_date"], facts["option_date"])
        if facts["maturity_date"] == FUTURE and group.performing and not sooner and DATED not in facts:
            # A little under the duration of a bond at par.
            rate = np.fmax(_rate(group), group.number("yield") / 100) if "yield" in facts else _rate(group)
            par = left / (1 + rate * left)
            is_plain_bond = "coupon" in facts and not group.amortises
            multiple = bounds.near_multiple if is_plain_bond else bounds.scale_multiple
            out |= (duration + bounds.duration_slack) * multiple < par
    out &= group.amount != 0
    return out
