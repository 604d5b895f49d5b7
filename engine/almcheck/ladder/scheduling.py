"""Gives a group's rows the schedule that their terms describe."""

from typing import TYPE_CHECKING

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.ladder.calendar import Days
from almcheck.ladder.day_counts import DAYS_IN_A_YEAR, ByDays
from almcheck.ladder.flat_rate import FlatRate
from almcheck.ladder.interest_cycle import InterestCycle
from almcheck.ladder.own_part import EXACT_INSTALMENT
from almcheck.ladder.rhythm import BY_MONTHS, BY_WEEKS, Rhythm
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
# Another, for rows with dated flows: the contract's own maturity, or the last flow if that is later.
FINAL_DATE = "final date"
# And the maturity that such a row itself gives.
STATED_MATURITY = "stated maturity"
_KINDS: dict[str, type[Bullet]] = {"emi": Annuity, "equal_principal": EqualPrincipal}


def by_terms(group: "Group", amount: Paise, coupon: Reals) -> Repayment:
    facts, as_of = group.facts, group.context.as_of
    if not group.interest_frequency:
        return _one_payment(group, amount, coupon)
    if group.amortises and facts["interest_method"] == "flat" and not group.context.redefines("interest_method"):
        return _flat(group, amount, coupon)
    kind = _KINDS.get(facts.word("repayment"), Bullet) if group.amortises else Bullet
    instalment = instalments(group) if "instalment" in facts else None
    maturity = group.date("maturity_date")
    plan = kind(amount, maturity, as_of, coupon, group.interest_frequency, instalment, _cycle(group))
    return ByDays(plan, facts.word("day_count")) if facts.word("day_count").startswith("actual") else plan


def payment_dates(group: "Group", maturity: Days) -> Bullet:
    """A plan of which only the dates matter: those on which the rows pay interest."""
    coupon = np.zeros(len(group))
    return Bullet(group.amount, maturity, group.context.as_of, coupon, group.interest_frequency, cycle=_cycle(group))


def interest_cycle(group: "Group") -> InterestCycle | None:
    """That which rows with dated flows would have without them. None if their frequency gives no dates."""
    maturity = group.date(FINAL_DATE)
    if not group.interest_frequency:
        return InterestCycle(at_the_end=maturity)
    if group.interest_frequency not in (*BY_MONTHS, *BY_WEEKS):
        return None
    return InterestCycle(payment_dates(group, maturity), group.facts.word("day_count"))


def _flat(group: "Group", amount: Paise, coupon: Reals) -> FlatRate:
    plan = FlatRate(amount, group.date("maturity_date"), group.context.as_of, coupon, group.frequency, _cycle(group))
    if "instalment" in group.facts:
        return plan.paying(instalments(group))
    remedy = "Give the instalment; or start_date, from which the amount first lent is worked out."
    group.require(group.date("start_date") != NO_DATE, "instalment", "is blank for a flat-rate loan", remedy)
    return plan.begun_on(group.date("start_date"))


def instalments(group: "Group") -> Reals:
    """A part-disbursed loan's instalment repays the whole sanction, so only the disbursed share of it is counted."""
    scaled = EXACT_INSTALMENT in group.batch.numbers
    given = np.abs(group.number(EXACT_INSTALMENT) if scaled else group.money("instalment")).astype(np.float64)
    if "undrawn_amount" in group.batch.money and (undrawn := group.money("undrawn_amount")).any():
        drawn = np.maximum(np.abs(group.amount), 1)
        given *= drawn / (drawn + np.abs(undrawn)) if group.head.side == "asset" else 1
    return given


def _one_payment(group: "Group", amount: Paise, coupon: Reals) -> AtMaturity:
    maturity, as_of = group.date("maturity_date"), group.context.as_of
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
    dates, as_of = group.batch.dates, group.context.as_of
    place = group.number(SERIES_END).astype(np.int32) if SERIES_END in group.batch.numbers else None
    rhythm = Rhythm.of(group.interest_frequency or group.frequency or 12)
    principal_from = _months_ahead(group.date("first_instalment_date"), as_of, rhythm)
    capitalised = principal_from is not None and group.facts["moratorium_interest"] == "capitalised"
    every = group.interest_frequency // group.frequency if group.amortises and group.frequency else 1
    since = group.date("interest_from_date") if "interest_from_date" in dates else None
    payments_from = None
    if (next_due := _months_ahead(group.date("next_due_date"), as_of, rhythm)) is not None:
        principal_from = next_due if principal_from is None else np.maximum(principal_from, next_due)
        # A borrower who has paid ahead owes nothing till then. The lender's own interest is not put off so lightly.
        if every == 1 and (group.head.side == "asset" or since is not None):
            payments_from = next_due * (group.head.side == "asset" or since != NO_DATE)
            if "first_instalment_date" in dates:
                # In a moratorium it may be the date of the first instalment, with interest due before it.
                first = group.date("first_instalment_date")
                payments_from *= (first <= as_of) | (first == NO_DATE) | (group.date("interest_from_date") != NO_DATE)
    return Cycle(place, principal_from, payments_from, capitalised, since, max(every, 1))


def _months_ahead(days: Days, as_of: int, rhythm: Rhythm) -> Counts | None:
    """The months of those dates that are to come, and 0 for the rest. None if there are none."""
    ahead = (days > as_of) & (days != NO_DATE)
    return rhythm.places(days * ahead) // rhythm.step if ahead.any() else None
