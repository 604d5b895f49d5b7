"""How a number of days of the survival horizon is worded, and which check and date go with it."""

from datetime import date, timedelta

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.base import Check, Money
from almcheck.model.results.survival import CHECK_PREFIX, YEAR, DayRange, Horizon
from almcheck.model.wording import counted


def check_of(results: Results, scenario: str) -> Check | None:
    """None if the Board sets no limit for the scenario."""
    return next((check for check in results.checks if check.id == CHECK_PREFIX + scenario), None)


def is_on_survival(check: Check) -> bool:
    return check.id.startswith(CHECK_PREFIX)


def scenario_of(results: Results, check: Check) -> str | None:
    """None unless the check is a limit on a horizon that the results hold."""
    scenario = check.id.removeprefix(CHECK_PREFIX)
    return scenario if is_on_survival(check) and scenario in results.survival else None


def date_of(results: Results, day: int) -> date:
    return results.as_of + timedelta(days=day)


def days_in_words(days: DayRange) -> str:
    """As in "12 days", "12 to 30 days" or "Over a year"."""
    if days.fewest == YEAR:
        return Message("Over a year")
    if days.fewest == days.most:
        return counted(days.fewest, "day")
    if days.most == YEAR:
        return Message("{days} to over a year", days=counted(days.fewest, "day"))
    return Message("{low} to {high}", low=days.fewest, high=counted(days.most, "day"))


def is_at_worst(horizon: Horizon) -> bool:
    """Whether its amounts give the fewest days. They do not if doubted rows, read another way, would give fewer."""
    ends = ((horizon.fails, horizon.range), (horizon.fails_with_funding, horizon.range_with_funding))
    return all((fails.day - 1 if fails else YEAR) == lasts.fewest for fails, lasts in ends)


def has_open_amounts(horizon: Horizon) -> bool:
    """Whether what it lacks is not certain. The days can be certain, though a source brings an unknown amount."""
    last_day = horizon.needs[-1].day if horizon.needs else 0
    unsure = [source for source in horizon.sources if source.at_most != source.brings]
    return bool(horizon.missing) or any((source.day or 1) <= last_day for source in unsure)


def how_sure(*horizons: Horizon) -> Message | None:
    """To follow a sentence that gives their shortfalls. None if those are certain."""
    if not all(map(is_at_worst, horizons)):
        return Message("That takes doubted or incomplete rows as they are given, so it could be more, or sooner.")
    if any(map(has_open_amounts, horizons)):
        return Message("That is at worst, as some facts are not known.")
    return None


def tightest(results: Results) -> str:
    """The scenario that a reader should see first: the furthest below its limit, or else the shortest."""

    def room(scenario: str) -> tuple[int, int, int, Money]:
        horizon = results.survival[scenario]
        funded = horizon.range_with_funding.fewest
        return min(funded - (horizon.limit_days or 0), 0), funded, horizon.range.fewest, min(horizon.running())

    return min(results.survival, key=room)
