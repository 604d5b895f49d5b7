"""Sets the survival horizon, and the Board's limits on it, beside the least periods that the text expects.

The sizes of the scenarios are not the text's, so a shortfall is only ever a flag, even where the days are a range.
"""

from collections.abc import Iterator, Mapping

import numpy as np

from almcheck.checks.survival import days_in_words
from almcheck.checks.verdicts import Question
from almcheck.classify.calendar import add_months, day_array
from almcheck.ladder.run_context import RunContext
from almcheck.measures.survival.horizon import exactly
from almcheck.model.messages import Message, sentences
from almcheck.model.results.base import Check
from almcheck.model.results.survival import Horizon
from almcheck.model.wording import counted, listed
from almcheck.rulebook.survival import LeastPeriod


def period_flags(context: RunContext, horizons: Mapping[str, Horizon]) -> Iterator[Check]:
    method = context.rulebook.survival
    for period in method.least_periods if method else ():
        days = _days_of(context, period)
        citation = context.rulebook.citation(period)
        for name in (name for name in period.scenarios if name in horizons):
            horizon = horizons[name]
            if horizon.range_with_funding.fewest < days:
                yield _short_horizon(name, horizon, days, citation)
            if horizon.limit_days is not None and horizon.limit_days < days:
                yield _short_limit(name, horizon, horizon.limit_days, days, citation)


def _days_of(context: RunContext, period: LeastPeriod) -> int:
    """Calendar months are counted from day 1."""
    first_day = context.as_of + 1
    after_months = add_months(day_array(first_day), np.array([period.months])).item()
    return int(after_months) - first_day + period.days


def _short_horizon(name: str, horizon: Horizon, days: int, citation: str) -> Check:
    lasts = horizon.range_with_funding
    title = Message("Survival for the period that the regulator expects ({scenario})", scenario=horizon.title)
    found = Message(
        "In “{scenario}”, with any contingency funding, the lender can pay its way for {days}. The regulator expects "
        "at least {period}.",
        scenario=horizon.title,
        days=days_in_words(lasts),
        period=counted(days, "day"),
    )
    is_open = Message("Whether it lasts that long cannot be told without {missing}.", missing=listed(horizon.missing))
    only_a_flag = Message("This is not a breach, as the regulator does not set the size of the scenario.")
    message = sentences(found, is_open if lasts.most >= days else None, only_a_flag)
    question = Question(f"survival_period.{name}", title, citation)
    return question.answer("flag", message, value=exactly(lasts), limit=days, unit="days", bound="at_least")


def _short_limit(name: str, horizon: Horizon, limit: int, days: int, citation: str) -> Check:
    title = Message("The Board’s days of survival are as many as expected ({scenario})", scenario=horizon.title)
    message = Message(
        "The Board’s limit for “{scenario}” is {limit}. The period that the regulator expects comes to {period} from "
        "this date.",
        scenario=horizon.title,
        limit=counted(limit, "day"),
        period=counted(days, "day"),
    )
    return Question(f"policy.survival_period.{name}", title, citation).answer("flag", message)
