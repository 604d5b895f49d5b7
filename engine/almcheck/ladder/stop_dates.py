"""Finds the day, before maturity, on which a row's whole balance falls due or reprices.

A rule's schedule names such *stops* under `until`: a reset date, a call or put, the end of a lock-in, or the days
needed to sell. A five-year floating loan that resets in March is all in March's bucket of the rate statement.
"""

import numpy as np

from almcheck.classify.calendar import Days, day_number
from almcheck.intake.batch import NO_DATE
from almcheck.ladder.group import Group
from almcheck.model.messages import Message, WithPageWording, policy_setting
from almcheck.model.tenor import after, in_words
from almcheck.rulebook.rules import Schedule, Stop
from almcheck.rulebook.vocabulary import FUTURE, PAST


def earliest_stop(group: Group, schedule: Schedule) -> Days | None:
    """Each row's earliest stop, or NO_DATE if it has none. None if no row has one."""
    earliest = None
    for column in schedule.until:
        days = _stop(group, column, schedule)
        if days is not None:
            earliest = days if earliest is None else np.minimum(earliest, days)
    return earliest


def next_reset(group: Group) -> Days:
    """The row's own reset date, or else the policy's lag for its head. It is never guessed."""
    if "reset_date" in group.facts or group.facts["maturity_date"] == PAST:
        return group.date("reset_date")
    head = group.head.id
    lag = group.context.policy.repricing_lag.get(head)
    if lag is None:
        problem = WithPageWording(
            Message("is blank for a floating rate of {head}", head=head),
            on_page=Message("the rate is floating, and the row has no reset date"),
        )
        setting = policy_setting(f"repricing_lag.{head}", "repricing_lag")
        remedy = WithPageWording(
            Message(
                "Give the next repricing date, or set {setting} for {head} in the policy.", setting=setting, head=head
            ),
            on_page=Message("Give the date in the file, or fill in {setting}.", setting=setting),
        )
        group.refuse("reset_date", problem, remedy)
    return np.full(len(group), day_number(after(group.context.settings.as_of, lag)), np.int32)


def _stop(group: Group, column: Stop, schedule: Schedule) -> Days | None:
    if column == "reset_date":
        return next_reset(group) if group.facts["rate_type"] == "floating" else None
    if column == "lock_in_date":
        # With no lock-in, a deposit may be withdrawn today.
        days = group.date(column)
        return np.where(days == NO_DATE, group.context.as_of, days)
    if column == "option_date":
        return group.date(column) if group.facts[column] == FUTURE else None
    return _days_ahead(group, column, schedule.within)


def _days_ahead(group: Group, column: str, within: str | None) -> Days | None:
    """For a column that gives a number of days, such as defeasance_days. The rule may limit it to a tenor."""
    as_of = group.context.as_of
    given = ~np.isnan(group.number(column))
    days = np.fmin(group.number(column) + as_of, NO_DATE).astype(np.int32)
    if within:
        latest = day_number(after(group.context.settings.as_of, within))
        problem = Message("is longer than the {period} allowed", period=in_words(within))
        remedy = Message("Give at most {number} days, or leave it blank.", number=latest - as_of)
        group.require(~given | (days <= latest), column, problem, remedy)
    return days if given.any() else None
