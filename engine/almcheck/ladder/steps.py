"""Steps a schedule through the payments of one bucket, all its loans at once, to give the bucket's dues.

A step has each loan's next day of payment, and its running total by then. A due is the difference between two steps.
A loan that has no payment left in the bucket stands still, and so its due is nil. The last step takes the bucket's own
running total, which is why the dues add up to the bucket exactly.
"""

from collections.abc import Callable, Iterator

import numpy as np

from almcheck.classify.calendar import Days
from almcheck.intake.batch import NO_DATE
from almcheck.ladder.dated_flows import DatedFlows
from almcheck.ladder.day_counts import plan_of
from almcheck.ladder.day_sums import DAYS_KEPT
from almcheck.ladder.dues import Due, Span
from almcheck.ladder.group import Group
from almcheck.ladder.prepayment import Prepaid
from almcheck.ladder.schedules import Bullet, Counts, Paise, Reals, Repayment, Step, rounded


class Stepper:
    """For one group's schedule, which `loan` gives when it is first needed. At its `stop` a row pays all the rest."""

    def __init__(self, group: Group, loan: Callable[[], Repayment], stop: Days | None) -> None:
        self._group = group
        self._loan = loan
        self.stop = stop
        # Principal and interest are stepped side by side, so the latest step serves both. Its key is the day before
        # the bucket, and its number in the bucket.
        self._latest: dict[tuple[int, int], tuple[Counts, Days, tuple[Reals, Reals] | None]] = {}
        self._dates_by: dict[int, Counts] = {}

    def principal(self, span: Span) -> Iterator[Due]:
        return self._dues(span, interest=False)

    def interest(self, span: Span) -> Iterator[Due]:
        return self._dues(span, interest=True)

    def _dues(self, span: Span, *, interest: bool) -> Iterator[Due]:
        stops = None
        if self.stop is not None and self.stop.min() <= span.edge:
            # A row that has stopped already is taken to have done so before any day of payment.
            stops = np.where(self.stop <= span.edge, self.stop * (self.stop > span.after), NO_DATE)
        before = span.before
        for days, paid in self._steps(span, stops, interest=interest):
            if paid is None:
                paid = span.total
            elif not interest:
                paid = self._group.to_net(paid)
            if stops is not None:
                paid = np.where(stops <= days, span.total, paid)
                days = np.minimum(days, stops)
            yield Due(days, paid - before)
            before = paid

    def _steps(self, span: Span, stops: Days | None, *, interest: bool) -> Iterator[Step]:
        loan = self._loan()
        until = min(span.edge, self._group.context.as_of + DAYS_KEPT)
        is_cut_short = until < span.edge or stops is not None
        days = loan.maturity
        if span.after < until:
            if isinstance(loan, DatedFlows):
                steps = loan.steps(span.after, until, interest=interest)
            else:
                steps = self._periodic(loan, span.after, until, interest=interest, is_cut_short=is_cut_short)
            for step in steps:
                days = step.days
                yield step
        # What the steps leave is due at a stop, or on some day beyond those that are kept.
        if until < span.edge:
            days = np.full(len(days), min(span.edge, NO_DATE - 1), np.int32)
        if is_cut_short or isinstance(loan, DatedFlows):
            yield Step(days if stops is None else np.where(stops == NO_DATE, days, stops), None)

    def _periodic(
        self, loan: Repayment, after: int, until: int, *, interest: bool, is_cut_short: bool
    ) -> Iterator[Step]:
        plan = loan.plan if isinstance(loan, Prepaid) else plan_of(loan)
        made = self._made_by(plan, after)
        made_in_all = self._made_by(plan, until)
        payments = max(int((made_in_all - made).max()), 1)
        for payment in range(1, payments + 1):
            if (after, payment) not in self._latest:
                is_last = payment == payments
                made = made_in_all if is_last else np.minimum(made + 1, made_in_all)
                both = None if is_last and not is_cut_short else loan.paid_after(made)
                self._latest = {(after, payment): (made, plan.date_of_made(made), both)}
            made, days, both = self._latest[after, payment]
            paid: Paise | None = None if both is None else rounded(both[1] if interest else both[0])
            yield Step(days, paid)

    def _made_by(self, plan: Bullet, day: int) -> Counts:
        if day not in self._dates_by:
            self._dates_by[day] = plan.dates_by(day)
        return self._dates_by[day]
