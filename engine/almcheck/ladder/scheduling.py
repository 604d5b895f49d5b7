"""Gives a group's rows the repayment schedule that their terms describe. `Group.schedule` calls it.

It reads the columns, and `schedules` does the arithmetic.
"""

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.calendar import Days
from almcheck.intake.batch import NO_DATE
from almcheck.ladder.day_counts import DAYS_IN_A_YEAR, ByDays
from almcheck.ladder.flat_rate import FlatRate
from almcheck.ladder.interest_cycle import InterestCycle
from almcheck.ladder.own_part import EXACT_INSTALMENT
from almcheck.ladder.rhythm import BY_MONTHS, BY_WEEKS, MONTHLY, Rhythm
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
from almcheck.model.messages import Message, column_setting

if TYPE_CHECKING:
    from almcheck.ladder.group import Group

# Columns that are added to a batch. First, the place of the last date in each row's series of due dates.
SERIES_END = "series_end"
# For rows with dated flows: the contract's own maturity, or the last flow if that is later.
FINAL_DATE = "final date"
# For the same rows: the maturity as the row itself gives it.
STATED_MATURITY = "stated maturity"
_SCHEDULE_BY_REPAYMENT: dict[str, type[Bullet]] = {"emi": Annuity, "equal_principal": EqualPrincipal}


def by_terms(group: "Group", amount: Paise, coupon: Reals) -> Repayment:
    """The schedule of rows that have no dated flows."""
    facts = group.facts
    as_of = group.context.as_of
    if not group.interest_frequency:
        return _one_payment(group, amount, coupon)
    if group.amortises and facts["interest_method"] == "flat" and not group.context.redefines("interest_method"):
        return _flat_rate(group, amount, coupon)
    kind = _SCHEDULE_BY_REPAYMENT.get(facts.word("repayment"), Bullet) if group.amortises else Bullet
    instalment = instalments(group) if "instalment" in facts else None
    maturity = group.date("maturity_date")
    plan = kind(amount, maturity, as_of, coupon, group.interest_frequency, instalment, _cycle(group))
    return ByDays(plan, facts.word("day_count")) if facts.word("day_count").startswith("actual") else plan


def payment_dates(group: "Group", maturity: Days) -> Bullet:
    """A plan of which only the dates matter: those on which the rows pay interest."""
    coupon = np.zeros(len(group))
    return Bullet(group.amount, maturity, group.context.as_of, coupon, group.interest_frequency, cycle=_cycle(group))


def interest_cycle(group: "Group") -> InterestCycle | None:
    """When rows with dated flows would pay interest by their terms. None if their frequency gives no dates."""
    maturity = group.date(FINAL_DATE)
    if not group.interest_frequency:
        return InterestCycle(at_the_end=maturity)
    if group.interest_frequency not in (*BY_MONTHS, *BY_WEEKS):
        return None
    return InterestCycle(payment_dates(group, maturity), group.facts.word("day_count"))


def _flat_rate(group: "Group", amount: Paise, coupon: Reals) -> FlatRate:
    plan = FlatRate(amount, group.date("maturity_date"), group.context.as_of, coupon, group.frequency, _cycle(group))
    if "instalment" in group.facts:
        return plan.paying(instalments(group))
    problem = Message("is blank for a flat-rate loan")
    remedy = Message(
        "Give the instalment; or {start_date}, from which the amount first lent is worked out.",
        start_date=column_setting("start_date"),
    )
    group.require(group.date("start_date") != NO_DATE, "instalment", problem, remedy)
    return plan.begun_on(group.date("start_date"))


def instalments(group: "Group") -> Reals:
    """Each row's instalment, without its sign.

    A part-disbursed loan's instalment repays the whole sanction, so only the disbursed share of it is counted.
    """
    is_scaled = EXACT_INSTALMENT in group.batch.numbers
    instalment = np.abs(group.number(EXACT_INSTALMENT) if is_scaled else group.money("instalment")).astype(np.float64)
    if group.head.side == "asset" and "undrawn_amount" in group.batch.money:
        undrawn = group.money("undrawn_amount")
        if undrawn.any():
            drawn = np.maximum(np.abs(group.amount), 1)
            instalment *= drawn / (drawn + np.abs(undrawn))
    return instalment


def _one_payment(group: "Group", amount: Paise, coupon: Reals) -> AtMaturity:
    maturity = group.date("maturity_date")
    as_of = group.context.as_of
    if not group.states_interest:
        since = np.minimum(group.date("interest_from_date"), as_of)
        days_in_a_year = DAYS_IN_A_YEAR.get(group.facts.word("day_count"), 365)
        return AtMaturity(amount, maturity, since, coupon * 365 / days_in_a_year)
    interest = np.abs(group.money("maturity_amount")) - np.abs(group.amount)
    problem = Message("is less than the amount, on a contract with one payment")
    remedy = Message(
        "Give principal and interest together, in the unit of the amount; or, if it pays coupons, its frequency."
    )
    group.require(interest >= 0, "maturity_amount", problem, remedy)
    if group.facts["repayment"] == "recurring":
        interest = interest - _deposits_to_come(group, amount, coupon)
        problem = Message("is less than the amount and the deposits still to come")
        remedy = Message("Check it against the instalment and the maturity.")
        group.require(interest >= 0, "maturity_amount", problem, remedy)
    return Cumulative(amount, maturity, as_of, coupon, (interest * np.sign(amount)).astype(np.float64))


def _deposits_to_come(group: "Group", amount: Paise, coupon: Reals) -> Paise:
    """What is still to be paid into a recurring deposit. No deposit is made on the day of maturity."""
    if "instalment" not in group.facts:
        remedy = Message("Give each deposit, so that those still to come can be told from interest.")
        group.refuse("instalment", Message("is blank for a recurring deposit"), remedy)
    maturity = group.date("maturity_date")
    plan = Bullet(amount, maturity, group.context.as_of, coupon, group.frequency or MONTHLY, cycle=_cycle(group))
    deposits: Paise = np.abs(group.money("instalment")) * np.maximum(plan.count - 1, 0)
    return deposits


def _cycle(group: "Group") -> Cycle:
    """The rows' moratoriums, broken periods and due dates."""
    as_of = group.context.as_of
    rhythm = Rhythm.of(group.interest_frequency or group.frequency or MONTHLY)
    series_end = group.number(SERIES_END).astype(np.int32) if SERIES_END in group.batch.numbers else None
    interest_from = group.date("interest_from_date") if "interest_from_date" in group.batch.dates else None
    every = group.interest_frequency // group.frequency if group.amortises and group.frequency else 1
    principal_from = _months_ahead(group.date("first_instalment_date"), as_of, rhythm)
    capitalised = principal_from is not None and group.facts["moratorium_interest"] == "capitalised"
    payments_from = None
    next_due = _months_ahead(group.date("next_due_date"), as_of, rhythm)
    if next_due is not None:
        principal_from = next_due if principal_from is None else np.maximum(principal_from, next_due)
        if every == 1 and (group.head.side == "asset" or interest_from is not None):
            payments_from = next_due * _pays_nothing_until_next_due(group)
    return Cycle(series_end, principal_from, payments_from, capitalised, interest_from, max(every, 1))


def _pays_nothing_until_next_due(group: "Group") -> NDArray[np.bool_]:
    """A borrower who has paid ahead owes nothing, not even interest, until next_due_date.

    That is not assumed of what the lender itself owes. Nor is it in a moratorium, where the date may be that of the
    first instalment, with interest due before it. In both cases the row must confirm it by giving interest_from_date.
    """
    confirmed = group.date("interest_from_date") != NO_DATE
    first = group.date("first_instalment_date")
    in_moratorium = (first > group.context.as_of) & (first != NO_DATE)
    rows: NDArray[np.bool_] = confirmed | (~in_moratorium & (group.head.side == "asset"))
    return rows


def _months_ahead(days: Days, as_of: int, rhythm: Rhythm) -> Counts | None:
    """The months of those dates that are to come, and 0 for the rest. None if there are none."""
    ahead = (days > as_of) & (days != NO_DATE)
    return rhythm.places(days * ahead) // rhythm.step if ahead.any() else None
