"""Refuses the rows whose figures cannot be computed with at all, such as a frequency of 5 or a coupon of 20,000%.

`slotting` calls it before it slots a group. A figure that is only unlikely is used, and doubted by `screening`.
"""

import numpy as np

from almcheck.ladder.group import DATED, Group
from almcheck.ladder.impossible_terms import CASH_FLOWS, NO_SUCH_FREQUENCY
from almcheck.ladder.rhythm import FREQUENCIES
from almcheck.model.messages import Message, Setting, WithPageWording
from almcheck.model.results.base import rupees
from almcheck.model.wording import exact_rupees

# Outside these ranges the formulas have no meaning, or the sums overflow.
_USABLE_RANGES = {"coupon": (-50, 10_000), "yield": (-50, 10_000), "modified_duration": (-1000, 1000)}
# Dated flows are often rounded to the rupee, so each may be this many paise out.
_ROUNDING_OF_A_FLOW = 50
# Sums of paise are held in signed 64-bit integers.
_LARGEST_SUM = 2.0**62


def require_usable(group: Group) -> None:
    follows_its_own_flows = DATED in group.facts and not group.pool
    if group.frequency not in FREQUENCIES and not follows_its_own_flows:
        remedy = Message(
            "Use 1, 2, 3, 4, 6, 12, 26 or 52, or 0 for one payment. Give any other schedule under {cash_flows}.",
            cash_flows=CASH_FLOWS,
        )
        group.refuse("frequency", NO_SUCH_FREQUENCY, remedy)
    _require_in_range(group)
    _require_per_cent(group)
    if "coupon" in group.facts and "maturity_date" in group.facts:
        _require_interest_to_fit(group)
    if DATED in group.facts:
        _require_flows_to_add_up(group)


def _require_in_range(group: Group) -> None:
    for column, (low, high) in _USABLE_RANGES.items():
        if column not in group.facts:
            continue
        in_range = (group.number(column) >= low) & (group.number(column) <= high)
        if not in_range.all():
            remedy = Message(
                "Give a figure between {low} and {high}, and check that the right column is mapped.", low=low, high=high
            )
            group.require(in_range, column, Message("is too far out to compute with"), remedy)


def _require_per_cent(group: Group) -> None:
    """For the rulebook's own columns in which a small figure must be a fraction that was given by mistake."""
    for column in group.context.rulebook.columns:
        if column.fraction_under and column.id in group.batch.numbers:
            figures = group.number(column.id)
            is_fraction = (figures > 0) & (figures < column.fraction_under)
            if is_fraction.any():
                remedy = Message("Give it in per cent, such as 35 for 35%.")
                group.require(~is_fraction, column.id, Message("looks like a fraction"), remedy)


def _require_interest_to_fit(group: Group) -> None:
    """At plausible rates even the largest book's interest can be added up, so only higher rates are looked into."""
    coupon = group.number("coupon")
    highest_rate = group.context.rulebook.plausibility.highest_rate
    if coupon.max() > highest_rate:
        years = np.maximum(group.date("maturity_date") - group.context.as_of, 0) / 365 + 1
        if (np.abs(group.amount * coupon) * years).sum() / 100 > _LARGEST_SUM:
            problem = Message("brings more interest than can be added up")
            remedy = Message("Give per cent a year, and check that the right column is mapped.")
            group.require(coupon <= highest_rate, "coupon", problem, remedy)


def _require_flows_to_add_up(group: Group) -> None:
    """The principal of a row's dated flows must be its amount, with or without the part that is overdue."""
    flows = group.dated_flows(group.amount, np.zeros(len(group)))
    slack = flows.count * _ROUNDING_OF_A_FLOW
    unscheduled = group.amount - flows.scheduled
    agrees = (np.abs(unscheduled) <= slack) | (np.abs(unscheduled - group.money("overdue_amount")) <= slack)
    if agrees.all():
        return
    first = np.flatnonzero(~agrees)[:1]
    (account,) = group.accounts(first, flows.scheduled[first])
    problem = Message(
        "is not the sum of the principal that {cash_flows} gives it after the reporting date",
        cash_flows=Setting("cash_flows", "cash_flows"),
    )
    values = {"account": account.id, "total": exact_rupees(rupees(int(flows.scheduled[first[0]])))}
    remedy = WithPageWording(
        Message("The flows of {account} add up to {total}. Correct them, or take its id out of that file.", **values),
        on_page=Message("The flows of {account} add up to {total}. Correct them, or remove its schedule.", **values),
    )
    group.require(agrees, "amount", problem, remedy)
