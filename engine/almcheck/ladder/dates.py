"""The dates, other than maturity, on which a row's balance falls due or reprices."""

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.ladder.calendar import Days, day_number
from almcheck.ladder.group import Group
from almcheck.model.tenor import after, in_words
from almcheck.rulebook.rules import Schedule, Stop
from almcheck.rulebook.vocabulary import FUTURE, PAST


def earliest_stop(group: Group, schedule: Schedule) -> Days | None:
    """NO_DATE for a row that has none; None if no row has one."""
    stops = [days for column in schedule.until if (days := _stop(group, column, schedule)) is not None]
    return np.minimum.reduce(stops) if len(stops) > 1 else next(iter(stops), None)


def next_reset(group: Group) -> Days:
    """The row's own, or else the policy's lag for its head. It is never guessed."""
    if "reset_date" in group.facts or group.facts["maturity_date"] == PAST:
        return group.date("reset_date")
    lag = group.context.policy.repricing_lag.get(group.head.id)
    remedy = f"Give the next repricing date, or set repricing_lag for {group.head.id} in the policy."
    group.require(lag is not None, "reset_date", f"is blank for a floating rate of {group.head.id}", remedy)
    return np.full(len(group), day_number(after(group.context.settings.as_of, lag or "")), np.int32)


def _stop(group: Group, column: Stop, schedule: Schedule) -> Days | None:
    as_of = group.context.as_of
    if column == "reset_date":
        return next_reset(group) if group.facts["rate_type"] == "floating" else None
    if column == "lock_in_date":
        days = group.date(column)
        return np.where(days == NO_DATE, as_of, days)
    if column == "option_date":
        return group.date(column) if group.facts[column] == FUTURE else None
    given = ~np.isnan(group.number(column))
    days = np.fmin(group.number(column) + as_of, NO_DATE).astype(np.int32)
    if schedule.within:
        most = day_number(after(group.context.settings.as_of, schedule.within))
        problem = f"is longer than the {in_words(schedule.within)} allowed"
        group.require(~given | (days <= most), column, problem, f"Give at most {most - as_of} days, or leave it blank.")
    return days if given.any() else None
