"""Gives a group's rows the schedule that their terms describe."""

from typing import TYPE_CHECKING

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.ladder.calendar import MONTH, Days, places
from almcheck.ladder.day_counts import DAYS_IN_A_YEAR, ByDays
from almcheck.ladder.schedules import (
    Annuity,
    AtMaturity,
    Bullet,
    Counts,
    Cumulative,
    Cycle,
    EqualPrincipal,
    Paise,
    Reals,
    Repayment,
)

if TYPE_CHECKING:
    from almcheck.ladder.group import Group

# A column that is worked out for a batch: the place of the last date in each row's series of due dates.
SERIES_END = "series_end"
_KINDS: dict[str, type[Bullet]] = {"emi": Annuity, "equal_principal": EqualPrincipal}


def by_terms(group: "Group", amount: Paise, coupon: Reals) -> Repayment:
    facts, as_of = group.facts, group.terms.as_of
    if not group.interest_frequency:
        return _one_payment(group, amount, coupon)
    kind = _KINDS.get(facts.word("repayment"), Bullet) if group.amortises else Bullet
    instalment = instalments(group) if "instalment" in facts else None
    maturity = group.date("maturity_date")
    plan = kind(amount, maturity, as_of, coupon, group.interest_frequency, instalment, _cycle(group))
    return ByDays(plan, facts.word("day_count")) if facts.word("day_count").startswith("actual") else plan


def instalments(group: "Group") -> Reals:
    """A part-disbursed loan's instalment repays the whole sanction, so only the disbursed share of it is counted."""
    given = np.abs(group.money("instalment")).astype(np.float64)
    if "undrawn_amount" in group.batch.money and (undrawn := group.money("undrawn_amount")).any():
        drawn = np.maximum(np.abs(group.amount), 1)
        given *= drawn / (drawn + np.abs(undrawn)) if group.head.side == "asset" else 1
    return given


def _one_payment(group: "Group", amount: Paise, coupon: Reals) -> AtMaturity:
    maturity, as_of = group.date("maturity_date"), group.terms.as_of
    if not group.states_interest:
        since = np.minimum(group.date("interest_from_date"), as_of)
        return AtMaturity(
            amount, maturity, since, coupon * 365 / DAYS_IN_A_YEAR.get(group.facts.word("day_count"), 365)
        )
    interest = np.abs(group.money("maturity_amount")) - np.abs(group.amount)
    problem = "is less than the amount, on a contract with one payment"
    remedy = "Give principal and interest together, in the unit of the amount; or, if it pays coupons, its frequency."
    group.require(interest >= 0, "maturity_amount", problem, remedy)
    if group.facts["repayment"] == "recurring":
        remedy = "Give each deposit, so that those still to come can be told from interest."
        group.require("instalment" in group.facts, "instalment", "is blank for a recurring deposit", remedy)
        dates = Bullet(amount, maturity, as_of, coupon, group.frequency or 12, cycle=_cycle(group))
        interest = interest - np.abs(group.money("instalment")) * np.maximum(dates.count - 1, 0)
        problem = "is less than the amount and the deposits still to come"
        group.require(interest >= 0, "maturity_amount", problem, "Check it against the instalment and the maturity.")
    return Cumulative(amount, maturity, as_of, coupon, (interest * np.sign(amount)).astype(np.float64))


def _cycle(group: "Group") -> Cycle:
    dates, as_of = group.batch.dates, group.terms.as_of
    place = group.number(SERIES_END).astype(np.int32) if SERIES_END in group.batch.numbers else None
    principal_from = _months_ahead(group.date("first_instalment_date"), as_of)
    capitalised = principal_from is not None and group.facts["moratorium_interest"] == "capitalised"
    every = group.interest_frequency // group.frequency if group.amortises else 1
    since = group.date("interest_from_date") if "interest_from_date" in dates else None
    payments_from = None
    if (next_due := _months_ahead(group.date("next_due_date"), as_of)) is not None:
        principal_from = next_due if principal_from is None else np.maximum(principal_from, next_due)
        # A borrower who has paid ahead owes nothing till then. The lender's own interest is not put off so lightly.
        if every == 1 and (group.head.side == "asset" or since is not None):
            payments_from = next_due * (group.head.side == "asset" or since != NO_DATE)
            if "first_instalment_date" in dates:
                # In a moratorium it may be the date of the first instalment, with interest due before it.
                first = group.date("first_instalment_date")
                payments_from *= (first <= as_of) | (first == NO_DATE) | (group.date("interest_from_date") != NO_DATE)
    return Cycle(place, principal_from, payments_from, capitalised, since, max(every, 1))


def _months_ahead(days: Days, as_of: int) -> Counts | None:
    """The months of those dates that are to come, and 0 for the rest. None if there are none."""
    ahead = (days > as_of) & (days != NO_DATE)
    return places(days * ahead) // MONTH if ahead.any() else None
