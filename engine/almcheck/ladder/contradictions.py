"""Doubts the rows whose terms disagree with each other. `screening` calls it for each group.

A deposit that started on 1 April 2026 for 12 months, and matures in 2028, is an example. It is slotted by its maturity.
The doubt carries the other reading, by its term, so that the limits can be tested on that too.
"""

from collections.abc import Iterator

import numpy as np

from almcheck.classify.calendar import Days, add_months, dates_at
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.day_counts import plan_of
from almcheck.ladder.due_dates import by_weeks, frequencies, next_instalments, next_weekly_instalments, periods
from almcheck.ladder.flat_rate import FlatRate
from almcheck.ladder.group import DATED, Group, Mask
from almcheck.ladder.maturities import LONGEST_TERM_MONTHS
from almcheck.ladder.npa_ageing import as_non_performing
from almcheck.ladder.other_readings import Reading, RowDoubt, at_any_time, without
from almcheck.ladder.recorded import among
from almcheck.ladder.schedules import TINY, Annuity, Bullet, EqualPrincipal, Reals
from almcheck.ladder.scheduling import STATED_MATURITY, instalments
from almcheck.model.columns import ADJUSTMENT
from almcheck.model.notation.words import key
from almcheck.rulebook.plausibility import Plausibility
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.vocabulary import FUTURE

# A term in whole months may end this far from the maturity and still agree with it.
_DAYS_OF_SLACK_IN_A_TERM = 31
# In paise: what rounding may add to a maturity amount.
_A_RUPEE = 100
_DAYS_IN_A_CENTURY = 36_500


def contradictions(group: Group, governing: list[tuple[Ladder, Rule]]) -> Iterator[RowDoubt]:
    """`governing` has each statement with the rule that slotted the group there."""
    if ADJUSTMENT in group.facts or not group.performing:
        return
    rulebook = group.context.rulebook
    if group.head.side == "asset" and "rating" in group.batch.labels:
        in_default = among(group.batch, "rating", *rulebook.plausibility.default_ratings)[group.at]
        yield RowDoubt("rated_in_default", in_default & (group.amount != 0), [as_non_performing(rulebook)])
    if "defeasance_days" in group.batch.numbers and (approved := _approved_defeasance(group)):
        quicker = (group.number("defeasance_days") < approved) & (group.amount != 0)
        yield RowDoubt("defeasance_differs", quicker & ("defeasance_days" in group.facts), [_sold_in(approved)])
    if group.facts["maturity_date"] != FUTURE:
        return
    yield from _in_the_term(group, [ladder for ladder, rule in governing if rule.slot.schedule or rule.slot.legs])

    scheduled = [(ladder, rule) for ladder, rule in governing if rule.slot.schedule]
    if not scheduled:
        return
    ladders = [ladder for ladder, _ in scheduled]
    _, rule = scheduled[0]
    if group.pool:
        yield _in_certificates(group, ladders)
    elif DATED in group.facts:
        yield from _in_dated_flows(group, rule)
    else:
        yield from _in_payments(group, rule, ladders)


def _in_the_term(group: Group, ladders: list[Ladder]) -> Iterator[RowDoubt]:
    """`ladders` are the statements that slot the rows by their dates."""
    # An instalment loan soon leaves the term that was first agreed, as its rate floats and it is prepaid.
    has_a_fixed_term = not (group.amortises and group.head.side == "asset") and DATED not in group.facts
    gives_its_term = "term_months" in group.batch.numbers and "start_date" in group.batch.dates
    if ladders and has_a_fixed_term and gives_its_term:
        differs, implied_maturity = _term_differs(group)
        moves = _in_other_buckets(implied_maturity, group.date("maturity_date"), ladders)
        by_its_term = [without("maturity_date", "instalments_left")]
        yield RowDoubt("term_differs", differs & moves, by_its_term)
        yield RowDoubt("term_differs_within_a_bucket", differs & ~moves, by_its_term)


def _approved_defeasance(group: Group) -> int:
    """The days in which the policy expects such rows of the trading book to be sold. 0 if it does not say.

    The policy gives days by product. If a product has the name of the rows' head, it applies. If none does, the
    slowest product that does not name another head applies.
    """
    trading_book = group.context.policy.trading_book
    if not (trading_book and trading_book.defeasance_days and group.facts["book"] == "trading"):
        return 0
    head_by_name = {}
    for head in group.context.rulebook.heads:
        for name in (head.id, head.label, *head.spellings):
            head_by_name[key(name)] = head.id
    periods = [(head_by_name.get(key(product)), days) for product, days in trading_book.defeasance_days.items()]
    of_this_head = [days for head_id, days in periods if head_id == group.head.id]
    of_no_head = [days for head_id, days in periods if head_id is None]
    return max(of_this_head or of_no_head, default=0)


def _sold_in(days: int) -> Reading:
    def amend(batch: Batch) -> None:
        batch.numbers["defeasance_days"] = np.full(len(batch), days, np.float64)

    return Reading(f"sold_in_{days}_days", amend)


def _in_payments(group: Group, rule: Rule, ladders: list[Ladder]) -> Iterator[RowDoubt]:
    """For rows that are scheduled from their terms."""
    if "maturity_amount" in group.facts and "coupon" in group.facts and "start_date" in group.batch.dates:
        yield RowDoubt("maturity_amount_above_coupon", _grows_faster_than_its_coupon(group))
    if not group.interest_frequency:
        return
    if group.amortises:
        yield from _in_instalments(group, rule, ladders)
        return
    if "maturity_amount" in group.facts:
        as_cumulative = Reading("cumulative", _make_cumulative)
        yield RowDoubt("maturity_amount_differs", _pays_more_at_the_end(group, rule), [as_cumulative])
    if "instalments_left" in group.batch.numbers and "frequency" in group.facts:
        left = group.number("instalments_left")
        differs = np.abs(left - plan_of(group.schedule(rule)).count) > 1
        yield RowDoubt("payments_left_differ", differs & (left > 0), [without("maturity_date")])


def _in_instalments(group: Group, rule: Rule, ladders: list[Ladder]) -> Iterator[RowDoubt]:
    if "first_instalment_date" in group.batch.dates:
        differs = _first_instalment_differs(group, plan_of(group.schedule(rule)), ladders)
        yield RowDoubt("first_instalment_differs", differs, [_from_the_first_instalment(group.context.as_of)])
    if "instalment" in group.facts and ("coupon" in group.facts or group.facts["repayment"] != "emi"):
        too_large, too_small = _instalment_differs(group, plan_of(group.schedule(rule)))
        # The two are read again separately, so that their effects cannot cancel out.
        yield RowDoubt("instalment_differs", too_large, [without("instalment", "interest_method", name="smaller")])
        yield RowDoubt("instalment_differs", too_small, [without("instalment", "interest_method", name="larger")])


def _in_other_buckets(first: Days, second: Days, ladders: list[Ladder]) -> Mask:
    """The rows whose two dates fall in different buckets of some statement."""
    apart: Mask = np.logical_or.reduce([ladder.find(first) != ladder.find(second) for ladder in ladders])
    return apart


def _term_differs(group: Group) -> tuple[Mask, Days]:
    """The rows whose start and term do not lead to their maturity, and the day to which they do lead.

    A term that has run out is taken to have been renewed, and is not doubted.
    """
    start = group.date("start_date")
    months = group.number("term_months")
    given = (start != NO_DATE) & (months > 0)
    implied = add_months(start * given, np.fmin(months * given, LONGEST_TERM_MONTHS).astype(np.int32))
    far_apart = np.abs(implied - group.date("maturity_date")) > _DAYS_OF_SLACK_IN_A_TERM
    differs: Mask = given & (implied > group.context.as_of) & far_apart & (group.amount != 0)
    return differs, implied


def _with_slack(interest: Reals, bounds: Plausibility) -> Reals:
    return interest * (1 + float(bounds.agreement_pct) / 100) + _A_RUPEE


def _pays_more_at_the_end(group: Group, rule: Rule) -> Mask:
    """The rows whose maturity_amount is more than the amount and one coupon, which is all that should be left."""
    amount = np.abs(group.amount)
    last_coupon = amount * np.abs(group.coupon(rule)) / (100 * group.interest_frequency)
    allowed = _with_slack(last_coupon, group.context.rulebook.plausibility)
    pays_more: Mask = np.abs(group.money("maturity_amount")) - amount > allowed
    return pays_more & (amount > 0)


def _grows_faster_than_its_coupon(group: Group) -> Mask | bool:
    """The rows whose maturity_amount is more than the coupon could give from start to end, however compounded."""
    if group.facts["repayment"] != "bullet" or group.head.id in group.context.rulebook.plausibility.short_heads:
        return False
    start = group.date("start_date")
    amount = np.abs(group.amount)
    years = np.clip(group.date("maturity_date") - start, 0, _DAYS_IN_A_CENTURY) / 365
    most_interest = amount * np.expm1(np.clip(group.number("coupon"), 0, 100) / 100 * years)
    allowed = _with_slack(most_interest, group.context.rulebook.plausibility)
    grows_faster: Mask = np.abs(group.money("maturity_amount")) - amount > allowed
    grows_faster &= (start != NO_DATE) & (most_interest > 0)
    return grows_faster


def _make_cumulative(batch: Batch) -> None:
    batch.numbers.pop("interest_frequency", None)
    batch.numbers["frequency"] = np.zeros(len(batch))


def _first_instalment_differs(group: Group, plan: Bullet, ladders: list[Ladder]) -> Mask:
    """The rows whose next instalment is in one bucket if counted from maturity, and in another if from the first."""
    as_of = group.context.as_of
    first = group.date("first_instalment_date")
    has_its_own_day = (group.date("next_due_date") != NO_DATE) | (group.number("due_day") > 0)
    stated: Mask = (first != NO_DATE) & ((first > as_of) | ~has_its_own_day) & (group.amount != 0)
    if not stated.any():
        return stated
    next_in_series = _next_in_series(first * stated, np.full(len(group), group.frequency, np.float64), as_of)
    stated &= next_in_series <= plan.maturity
    return stated & _in_other_buckets(next_in_series, plan.date_of(plan.first_with_principal), ladders)


def _next_in_series(first: Days, frequency: Reals, as_of: int) -> Days:
    """The first instalment after the reporting date, in a series that starts on `first`."""
    rows = Batch("", np.zeros(len(first), np.int64), dates={"first_instalment_date": first})
    period = periods(frequency)
    by_months = dates_at(next_instalments(rows, as_of, period))
    return np.where(by_weeks(frequency), next_weekly_instalments(rows, as_of, period), by_months)


def _from_the_first_instalment(as_of: int) -> Reading:
    def amend(batch: Batch) -> None:
        batch.dates["next_due_date"] = _next_in_series(batch.dates["first_instalment_date"], frequencies(batch), as_of)
        # The principal then sets the cycle, and interest follows it.
        batch.numbers.pop("due_day", None)
        batch.numbers.pop("interest_frequency", None)

    return Reading("from_the_first_instalment", amend)


def _instalment_differs(group: Group, plan: Bullet) -> tuple[Mask, Mask]:
    """The rows whose instalment is too large, and those whose instalment is too small.

    It is compared with what would repay the balance by maturity, allowing for one payment fewer or more.
    """
    slack = float(group.context.rulebook.plausibility.instalment_gap_pct) / 100
    given = instalments(group)
    payments = plan.payments_of_principal.astype(np.float64)
    overdue = np.abs(group.money("overdue_amount"))
    most = _level_instalment(plan, np.abs(plan.owed), np.maximum(payments - 1, 1))
    least = _level_instalment(plan, np.abs(plan.owed) - overdue, payments + 1)
    if isinstance(plan, FlatRate):
        # Its interest is on an amount that is not known, so only its principal bounds it.
        most = np.full(len(group), np.inf)
    running = (given > 0) & (group.amount != 0)
    return running & (given > most * (1 + slack)) & (payments > 2), running & (given < least * (1 - slack))


def _level_instalment(plan: Bullet, owed: Reals, payments: Reals) -> Reals:
    """The instalment that repays what is owed in so many payments."""
    if isinstance(plan, EqualPrincipal):
        return owed / payments
    assert isinstance(plan, Annuity)
    rate = np.where(plan.rate == 0, TINY, plan.rate)
    with np.errstate(over="ignore"):
        return owed * rate / -np.expm1(-payments * np.log1p(rate))


def _in_dated_flows(group: Group, rule: Rule) -> Iterator[RowDoubt]:
    """For rows with entries in the file of cash flows: where those disagree with the row's own dates or coupon."""
    bounds = group.context.rulebook.plausibility
    as_of = group.context.as_of
    flows = group.dated_flows(group.amount, group.coupon(rule))
    first_due, first_repaid, last_repaid = flows.first_and_last_dates()

    def are_apart(days: Days, others: Days) -> Mask:
        apart: Mask = (days != NO_DATE) & (np.abs(days - others) > bounds.days_of_grace)
        return apart

    maturity = group.date(STATED_MATURITY)
    ends_apart = are_apart(maturity, last_repaid) & are_apart(maturity, flows.maturity)
    first_instalment = group.date("first_instalment_date")
    begins_apart = (first_instalment > as_of) & are_apart(first_instalment, first_repaid)
    next_due = group.date("next_due_date")
    next_missed = (next_due > as_of) & (first_due - next_due > bounds.days_of_grace) & ~flows.lacks_interest
    running = (flows.count > 0) & (group.amount != 0)
    by_its_terms = Reading("by_its_terms", _drop_dated_flows)
    yield RowDoubt("schedule_differs", running & (ends_apart | begins_apart | next_missed), [by_its_terms])

    # Several instalments on one day suggest that one date was copied down the column.
    on_one_day = (flows.count > 2) & (first_due == flows.maturity)
    yield RowDoubt("schedule_on_one_day", running & on_one_day & ~ends_apart)

    if "coupon" in group.facts:
        given, least, most = flows.interest_against_the_coupon()
        out_of_scale = (given * bounds.near_multiple < least) | (given > bounds.near_multiple * most)
        yield RowDoubt("schedule_interest_differs", running & ~flows.lacks_interest & (least > 0) & out_of_scale)


def _drop_dated_flows(batch: Batch) -> None:
    # Flows are found by id, so a row without one is scheduled from its terms.
    batch.ids = None


def _in_certificates(group: Group, ladders: list[Ladder]) -> RowDoubt:
    """Pass-through certificates for more than their pool's loans could ever repay."""
    assert group.pool
    slack = group.context.rulebook.plausibility.agreement_pct
    uncovered = 100 * group.pool.claims > (100 + slack) * group.pool.outstanding
    as_of = group.context.as_of
    readings = [reading for ladder in ladders for reading in at_any_time(ladder.form.id, as_of, is_asset=False)]
    return RowDoubt("pool_too_small", uncovered, readings)
