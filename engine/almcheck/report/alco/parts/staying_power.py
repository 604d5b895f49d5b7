"""What page one says of how long the lender lasts, and of what its contingency plan lacks."""

from collections.abc import Iterator

from almcheck.model.messages import Message, lower_first, sentences
from almcheck.model.results.base import Money
from almcheck.model.results.survival import BASE, YEAR, DayRange, Horizon, Need
from almcheck.model.wording import counted, long_date
from almcheck.report.alco.extent import Extent
from almcheck.report.alco.parts.matter import TO_NOTE, Matter
from almcheck.report.alco.parts.plan import IN_DOUBT
from almcheck.report.alco.standing import Standing
from almcheck.report.days import days_in_words, how_sure, scenario_of

_AS_ABOVE = Message("See the breach above.")


def survival(standing: Standing, extent: Extent) -> Iterator[Matter]:
    name = Message("Survival")
    if not standing.shortest:
        yield Matter(name, Message("No survival horizon was worked out for this book."), TO_NOTE)
        return
    scenario, horizon = standing.shortest
    base = standing.results.survival[BASE]
    said = [Message("Without stress or contingency funding, the lender lasts {days}.", days=_lasts(base.range))]
    title = extent.name(horizon.title)
    if all(other.range.fewest == YEAR for _, other in standing.horizons):
        said.append(Message("No scenario runs short within the year."))
    elif standing.has_plan:
        shortest = Message(
            "Its shortest survival is in “{scenario}”: {alone} alone, and {days} with the contingency plan.",
            scenario=title,
            alone=_lasts(horizon.range),
            days=_lasts(horizon.range_with_funding),
        )
        said.append(shortest)
    elif scenario != BASE:
        days = _lasts(horizon.range)
        said.append(Message("Its shortest survival is in “{scenario}”: {days}.", scenario=title, days=days))

    to_decide = Message("Whether that is long enough.")
    if not standing.has_minimum:
        said.append(Message("The Board has set no minimum."))
        to_decide = Message("What minimum to propose to the Board.")
    elif horizon.limit_days is None:
        said.append(Message("The Board has set no minimum for that scenario."))
    elif scenario in _told_as_breaches(standing, extent):
        to_decide = _AS_ABOVE
    elif standing.survival_verdict(scenario) == "breach":
        to_decide = Message("How to reach the Board's minimum of {days}.", days=counted(horizon.limit_days, "day"))
    else:
        said.append(Message("The Board's minimum is {days}.", days=counted(horizon.limit_days, "day")))
    yield Matter(name, sentences(*said), to_decide)


def _told_as_breaches(standing: Standing, extent: Extent) -> set[str]:
    """The scenarios whose shortfall already has a row on this page."""
    shown, _ = extent.split(standing.breaches)
    return {scenario for check in shown if (scenario := scenario_of(standing.results, check))}


def _lasts(days: DayRange) -> str:
    return lower_first(days_in_words(days))


def plan(standing: Standing, extent: Extent) -> Iterator[Matter]:
    """What the Board's minimum demands comes before what it would take to last the year."""
    horizons = [horizon for _, horizon in standing.horizons]
    if not horizons:
        return
    limited = [horizon for horizon in horizons if horizon.limit_days is not None]
    largest = max((horizon for horizon in limited or horizons if horizon.needs), key=_in_all, default=None)
    lacking = [horizon for horizon in horizons if horizon.needs]
    earliest = min(lacking, key=lambda horizon: (horizon.needs[0].day, horizon is not largest), default=None)

    said = [] if standing.has_plan else [Message("The policy has no contingency funding plan.")]
    told = [standing.results.survival[scenario] for scenario in _told_as_breaches(standing, extent)]
    untold = [horizon for horizon in (largest, earliest) if horizon and horizon not in told]
    if largest in told:
        said.append(Message("The further funds that are needed are in the breaches above."))
    elif largest:
        lacks = Message(
            "To last {days} in “{scenario}”, the lender needs a further {amount} by {day}.",
            days=counted(largest.limit_days or YEAR, "day"),
            scenario=extent.name(largest.title),
            **_in_words(standing, largest.needs[-1]),
        )
        said.append(lacks)
    elif standing.is_survival_in_doubt:
        said.append(IN_DOUBT)
    elif limited:
        said.append(Message("The lender lasts the Board's minimum, wherever one is set."))
    else:
        said.append(Message("No further funds are needed to last the year in any scenario."))
    if earliest and earliest not in told:
        said += _earliest_need(standing, extent, earliest, is_largest=earliest is largest)
    if caveat := how_sure(*untold):
        said.append(caveat)

    yield Matter(Message("Contingency plan"), sentences(*said), _about_the_plan(standing, is_lacking=bool(lacking)))


def _earliest_need(standing: Standing, extent: Extent, horizon: Horizon, *, is_largest: bool) -> Iterator[Message]:
    values = {"scenario": extent.name(horizon.title), **_in_words(standing, horizon.needs[0])}
    if standing.has_minimum and horizon.limit_days is None:
        yield Message(
            "In “{scenario}”, which has no minimum, it lacks {amount} by {day}, and {in_all} to last the year.",
            in_all=standing.amount(_in_all(horizon), up=True),
            **values,
        )
    elif not is_largest:
        yield Message("The earliest need is {amount} by {day}, in “{scenario}”.", **values)
    elif len(horizon.needs) > 1:
        yield Message("The first {amount} of it is needed by {day}.", **_in_words(standing, horizon.needs[0]))


def _about_the_plan(standing: Standing, *, is_lacking: bool) -> str:
    if not standing.has_plan:
        return Message("What plan to adopt.")
    if is_lacking:
        return Message("Which further sources to arrange.")
    return Message("Who is to supply what is missing, and by when.") if standing.is_survival_in_doubt else TO_NOTE


def _in_all(horizon: Horizon) -> Money:
    return horizon.needs[-1].amount


def _in_words(standing: Standing, need: Need) -> dict[str, str]:
    return {"amount": standing.amount(need.amount, up=True), "day": long_date(need.date)}
