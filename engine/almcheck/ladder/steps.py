"""Steps a schedule through the payments of one bucket, all its loans at once. `dues` takes the differences.

A step gives each loan's next day of payment, and its running total by then. A loan that has no payment left in the
bucket stands still. The last step has no total, since the bucket's own is known already.
"""

from collections.abc import Iterator

import numpy as np

from almcheck.classify.calendar import Days
from almcheck.intake.batch import NO_DATE
from almcheck.ladder.dated_flows import DatedFlows
from almcheck.ladder.day_counts import plan_of
from almcheck.ladder.day_sums import DAYS_KEPT
from almcheck.ladder.prepayment import Prepaid
from almcheck.ladder.schedules import Paise, Repayment, Step, rounded


def steps(loan: Repayment, as_of: int, after: int, edge: int, stop: Days | None, *, interest: bool) -> Iterator[Step]:
    """For the principal or the interest that is due after one day, up to the bucket's `edge`."""
    until = min(edge, as_of + DAYS_KEPT)
    last_days: Days = np.minimum(loan.maturity, until)
    if after < until:
        is_cut_short = until < edge or (stop is not None and stop.min() <= edge)
        for step in _within(loan, after, until, interest=interest, with_last_total=is_cut_short):
            yield step
            last_days = step.days
        if not is_cut_short:
            return
    # What the steps leave is due at a stop, or on some day beyond those that are kept.
    if until < edge:
        last_days = np.full(len(last_days), min(edge, NO_DATE - 1), np.int32)
    yield Step(last_days if stop is None else np.where(stop <= edge, stop, last_days), None)


def _within(loan: Repayment, after: int, until: int, *, interest: bool, with_last_total: bool) -> Iterator[Step]:
    if isinstance(loan, DatedFlows):
        yield from loan.steps(after, until, interest=interest)
        return
    plan = loan.plan if isinstance(loan, Prepaid) else plan_of(loan)
    made = plan.dates_by(after)
    made_in_all = plan.dates_by(until)
    payments = max(int((made_in_all - made).max()), 1)
    for payment in range(1, payments + 1):
        made = np.minimum(made + 1, made_in_all)
        paid: Paise | None = None
        if payment < payments or with_last_total:
            paid = rounded(loan.paid_after(made)[interest])
        yield Step(plan.date_of(made), paid)
