"""Moves the last period's rows forward in time, so that they stand as far from today as they stood from that day.

What has run off can then be added to today's book, in the buckets that it was in.
"""

from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from almcheck.classify.calendar import Days, add_months
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.run_context import RunContext
from almcheck.workflows.alco.continuing import drop_cross_check


class Postponement:
    """By whole months if the two dates are whole months apart, since most buckets are, and otherwise by days."""

    def __init__(self, then: date, today: date) -> None:
        self._today = today
        self._days = (today - then).days
        is_whole_months = then.day == today.day or (_ends_a_month(then) and _ends_a_month(today))
        self._months = 12 * (today.year - then.year) + today.month - then.month if is_whole_months else None

    def of_rows(self, batch: Batch) -> Batch:
        batch.dates = {name: self._later(days) for name, days in batch.dates.items()}
        drop_cross_check(batch)
        return batch

    def of_context(self, then: RunContext) -> RunContext:
        flows = then.cash_flows and replace(then.cash_flows, dates=self._later(then.cash_flows.dates))
        return replace(then, settings=then.settings.model_copy(update={"as_of": self._today}), cash_flows=flows)

    def _later(self, days: Days) -> Days:
        at = np.flatnonzero(days != NO_DATE)
        later = days.copy()
        if self._months is None:
            later[at] += self._days
        elif len(at):
            later[at] = add_months(days[at], np.full(len(at), self._months, np.int32))
        return later


def _ends_a_month(day: date) -> bool:
    return (day + timedelta(days=1)).day == 1
