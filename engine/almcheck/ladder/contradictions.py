"""Rows in which two facts imply a third that the row gives otherwise. Each doubt has the reading that was not taken."""

from collections.abc import Iterator

import numpy as np

from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.calendar import Days, add_months, dates_at
from almcheck.ladder.day_counts import ByDays
from almcheck.ladder.due_dates import by_weeks, frequencies, next_instalments, next_weekly_instalments, periods
from almcheck.ladder.flat_rate import FlatRate
from almcheck.ladder.group import DATED, Group, Mask
from almcheck.ladder.readings import Reading, RowDoubt, at_any_time, with_word, without
from almcheck.ladder.recorded import among
from almcheck.ladder.schedules import TINY, Annuity, Bullet, EqualPrincipal, Reals
from almcheck.ladder.scheduling import STATED_MATURITY, instalments
from almcheck.model.columns import ADJUSTMENT
from almcheck.model.notation.words import key
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.vocabulary import FUTURE

AS_NON_PERFORMING = with_word("asset_class", "substandard")


def contradictions(group: Group, governing: list[tuple[Ladder, Rule]]) -> Iterator[RowDoubt]:
    facts = group.facts
    if ADJUSTMENT in facts or not group.performing:
        return
    if group.head.side == "asset" and "rating" in group.batch.labels:
        in_default = among(group.batch, "rating", *group.context.rulebook.plausibility.default_ratings)[group.at]
        yield RowDoubt("rated_in_default", in_default & (group.amount != 0), [AS_NON_PERFORMING])
    if "defeasance_days" in group.batch.numbers and (approved := _approved_defeasance(group)):
        quicker = (group.number("defeasance_days") < approved) & (group.amount != 0)
        yield RowDoubt("defeasance_differs", quicker & ("defeasance_days" in facts), [_sold_in(approved)])
    if facts["maturity_date"] != FUTURE:
        return
    dated = [ladder for ladder, rule in governing if rule.slot.schedule or rule.slot.legs]
    # An instalment loan soon leaves the term that was first agreed, as its rate floats and it is prepaid.
    has_a_fixed_term = not (group.amortises and group.head.side == "asset") and DATED not in facts
    if dated and has_a_fixed_term and "term_months" in group.batch.numbers and "start_date" in group.batch.dates:
        differs, implied = _term_differs(group)
        moves = _in_other_buckets(implied, group.date("maturity_date"), dated)
        by_its_term = [without("maturity_date", "instalments_left")]
        yield RowDoubt("term_differs", differs & moves, by_its_term)
        yield RowDoubt("term_differs_within_a_bucket", differs & ~moves, by_its_term)
    scheduled = [(ladder, rule) for ladder, rule in governing if rule.slot.schedule]
    if not scheduled:
        return
    if group.pool:
        yield _certificates(group, [ladder for ladder, _ in scheduled])
    elif DATED in facts:
        yield from _dated_flows(group, scheduled[0][1])
    else:
        yield from _context(group, scheduled)


def _approved_defeasance(group: Group) -> int:
    """The policy's days for the trading book: those of the product that is named as the rows' head is.

    Without such a product, they are the most of any that is not named as another head.
    """
    book, head = group.context.policy.trading_book, group.head
    if not (book and book.defeasance_days and group.facts["book"] == "trading"):
        return 0
    heads = {key(name): one.id for one in group.context.rulebook.heads for name in (one.id, one.label, *one.spellings)}
    periods = [(heads.get(key(product)), days) for product, days in book.defeasance_days.items()]
    own = [days for named, days in periods if named == head.id]
    return max(own or [days for named, days in periods if named is None], default=0)


def _sold_in(days: int) -> Reading:
    def amend(batch: Batch) -> None:
        batch.numbers["defeasance_days"] = np.full(len(batch), days, np.float64)

    return Reading(f"sold in {days} days", amend)


def _context(group: Group, scheduled: list[tuple[Ladder, Rule]]) -> Iterator[RowDoubt]:
    batch, rule, ladders = group.batch, scheduled[0][1], [ladder for ladder, _ in scheduled]
    if "maturity_amount" in group.facts and "coupon" in group.facts and "start_date" in batch.dates:
        yield RowDoubt("maturity_amount_above_coupon", _grows_faster_than_its_coupon(group))
    if not group.interest_frequency:
        return
    if "maturity_amount" in group.facts and not group.amortises:
        yield RowDoubt("maturity_amount_differs", _pays_more_at_the_end(group, rule), [_CUMULATIVE])
    if "instalments_left" in batch.numbers and "frequency" in group.facts and not group.amortises:
        differs = np.abs(group.number("instalments_left") - _plan(group, rule).count) > 1
        yield RowDoubt(
            "payments_left_differ", differs & (group.number("instalments_left") > 0), [without("maturity_date")]
        )
    if not group.amortises:
        return
    if "first_instalment_date" in batch.dates:
        differs = _first_differs(group, _plan(group, rule), ladders)
        yield RowDoubt("first_instalment_differs", differs, [_from_the_first(group.context.as_of)])
    if "instalment" in group.facts and ("coupon" in group.facts or group.facts["repayment"] != "emi"):
        too_large, too_small = _instalment_differs(group, _plan(group, rule))
        # Apart, so that the rows of one kind cannot hide those of the other.
        yield RowDoubt("instalment_differs", too_large, [without("instalment", "interest_method", name="smaller")])
        yield RowDoubt("instalment_differs", too_small, [without("instalment", "interest_method", name="larger")])


def _plan(group: Group, rule: Rule) -> Bullet:
    loan = group.schedule(rule)
    plan = loan.plan if isinstance(loan, ByDays) else loan
    assert isinstance(plan, Bullet)
    return plan


def _in_other_buckets(first: Days, second: Days, ladders: list[Ladder]) -> Mask:
    apart: Mask = np.logical_or.reduce([ladder.find(first) != ladder.find(second) for ladder in ladders])
    return apart


def _term_differs(group: Group) -> tuple[Mask, Days]:
    """Which rows' terms end on another day than their maturity, and on what day.

    A term that has run out is taken to have been renewed. One in whole months may be up to a month out.
    """
    start, months, maturity = group.date("start_date"), group.number("term_months"), group.date("maturity_date")
    given = (start != NO_DATE) & (months > 0)
    implied = add_months(start * given, np.fmin(months * given, 2400).astype(np.int32))
    differs: Mask = given & (implied > group.context.as_of) & (np.abs(implied - maturity) > 31) & (group.amount != 0)
    return differs, implied


def _pays_more_at_the_end(group: Group, rule: Rule) -> Mask:
    """Than the amount with its last payment of interest, which is all that a contract with coupons has left."""
    amount = np.abs(group.amount)
    last_coupon = amount * np.abs(group.coupon(rule)) / (100 * group.interest_frequency)
    allowed = last_coupon * (1 + float(group.context.rulebook.plausibility.agreement_pct) / 100) + 100
    pays_more: Mask = np.abs(group.money("maturity_amount")) - amount > allowed
    return pays_more & (amount > 0)


def _grows_faster_than_its_coupon(group: Group) -> Mask | bool:
    """Than a single sum can, from its start to its end, however often the interest is compounded."""
    if group.facts["repayment"] != "bullet" or group.head.id in group.context.rulebook.plausibility.short_heads:
        return False
    start, amount = group.date("start_date"), np.abs(group.amount)
    years = np.clip(group.date("maturity_date") - start, 0, 36_500) / 365
    most = amount * np.expm1(np.clip(group.number("coupon"), 0, 100) / 100 * years)
    allowed = most * (1 + float(group.context.rulebook.plausibility.agreement_pct) / 100) + 100
    grows_faster: Mask = np.abs(group.money("maturity_amount")) - amount > allowed
    grows_faster &= (start != NO_DATE) & (most > 0)
    return grows_faster


def _as_cumulative(batch: Batch) -> None:
    batch.numbers.pop("interest_frequency", None)
    batch.numbers["frequency"] = np.zeros(len(batch))


def _first_differs(group: Group, plan: Bullet, ladders: list[Ladder]) -> Mask:
    """Payments count back from maturity, and so may miss the series that starts with the first instalment."""
    as_of, first = group.context.as_of, group.date("first_instalment_date")
    has_its_own_day = (group.date("next_due_date") != NO_DATE) | (group.number("due_day") > 0)
    stated: Mask = (first != NO_DATE) & ((first > as_of) | ~has_its_own_day) & (group.amount != 0)
    if not stated.any():
        return stated
    next_in_series = _next_in_series(first * stated, np.full(len(group), group.frequency, np.float64), as_of)
    stated &= next_in_series <= plan.maturity
    return stated & _in_other_buckets(next_in_series, plan.date_of(plan.first_with_principal), ladders)


def _next_in_series(first: Days, frequency: Reals, as_of: int) -> Days:
    rows = Batch("", np.zeros(len(first), np.int64), dates={"first_instalment_date": first})
    period = periods(frequency)
    by_months = dates_at(next_instalments(rows, as_of, period))
    return np.where(by_weeks(frequency), next_weekly_instalments(rows, as_of, period), by_months)


def _from_the_first(as_of: int) -> Reading:
    def amend(batch: Batch) -> None:
        batch.dates["next_due_date"] = _next_in_series(batch.dates["first_instalment_date"], frequencies(batch), as_of)
        # The principal then sets the cycle, and interest follows it.
        batch.numbers.pop("due_day", None)
        batch.numbers.pop("interest_frequency", None)

    return Reading("from the first instalment", amend)


def _instalment_differs(group: Group, plan: Bullet) -> tuple[Mask, Mask]:
    """Against what would repay the balance by maturity, with one payment fewer or more."""
    slack = float(group.context.rulebook.plausibility.instalment_gap_pct) / 100
    given, payments = instalments(group), plan.payments_of_principal.astype(np.float64)
    overdue = np.abs(group.money("overdue_amount"))
    most = _level(plan, np.abs(plan.owed), np.maximum(payments - 1, 1))
    least = _level(plan, np.abs(plan.owed) - overdue, payments + 1)
    if isinstance(plan, FlatRate):
        # Its interest is on an amount that is not known, so only its principal bounds it.
        most = np.full(len(group), np.inf)
    running = (given > 0) & (group.amount != 0)
    return running & (given > most * (1 + slack)) & (payments > 2), running & (given < least * (1 - slack))


def _level(plan: Bullet, owed: Reals, payments: Reals) -> Reals:
    if isinstance(plan, EqualPrincipal):
        return owed / payments
    assert isinstance(plan, Annuity)
    rate = np.where(plan.rate == 0, TINY, plan.rate)
    with np.errstate(over="ignore"):
        return owed * rate / -np.expm1(-payments * np.log1p(rate))


def _dated_flows(group: Group, rule: Rule) -> Iterator[RowDoubt]:
    bounds, as_of = group.context.rulebook.plausibility, group.context.as_of
    flows = group.dated_flows(group.amount, group.coupon(rule))
    first_due, first_repaid, last_repaid = flows.first_and_last_dates()
    stated, slack = group.date(STATED_MATURITY), bounds.days_of_grace
    ends_apart = (
        (stated != NO_DATE) & (np.abs(stated - last_repaid) > slack) & (np.abs(stated - flows.maturity) > slack)
    )
    begins = group.date("first_instalment_date")
    begins_apart = (begins > as_of) & (begins != NO_DATE) & (np.abs(begins - first_repaid) > slack)
    next_due = group.date("next_due_date")
    next_missed = (next_due > as_of) & (first_due - next_due > slack) & ~flows.lacks_interest
    # Several instalments on one day are what a date that was filled down leaves.
    on_one_day = (flows.count > 2) & (first_due == flows.maturity)
    running = (flows.count > 0) & (group.amount != 0)
    yield RowDoubt("schedule_differs", running & (ends_apart | begins_apart | next_missed), [_BY_ITS_TERMS])
    yield RowDoubt("schedule_on_one_day", running & on_one_day & ~ends_apart)
    if "coupon" in group.facts:
        given, least, most = flows.interest_against_the_coupon()
        multiple = bounds.near_multiple
        out_of_scale = (given * multiple < least) | (given > multiple * most)
        yield RowDoubt("schedule_interest_differs", running & ~flows.lacks_interest & (least > 0) & out_of_scale)


def _by_its_terms(batch: Batch) -> None:
    # Flows are found by id.
    batch.ids = None


def _certificates(group: Group, ladders: list[Ladder]) -> RowDoubt:
    assert group.pool
    slack = group.context.rulebook.plausibility.agreement_pct
    uncovered = 100 * group.pool.claims > (100 + slack) * group.pool.outstanding
    as_of = group.context.as_of
    readings = [reading for ladder in ladders for reading in at_any_time(ladder.form.id, as_of, is_asset=False)]
    return RowDoubt("pool_too_small", uncovered, readings)


_CUMULATIVE = Reading("cumulative", _as_cumulative)
_BY_ITS_TERMS = Reading("by its terms", _by_its_terms)
