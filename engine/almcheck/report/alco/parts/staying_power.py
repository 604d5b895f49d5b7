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
from almcheck.report.days import days_in_words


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
    elif standing.survival_verdict(scenario) == "breach":
        to_decide = Message("How to reach the Board's minimum of {days}.", days=counted(horizon.limit_days, "day"))
    else:
        said.append(Message("The Board's minimum is {days}.", days=counted(horizon.limit_days, "day")))
    yield Matter(name, sentences(*said), to_decide)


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
    if largest:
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
    if earliest and limited and earliest.limit_days is None:
        unlimited = Message(
            "In “{scenario}”, which has no minimum, it lacks {amount} by {day}, and {in_all} to last the year.",
            scenario=extent.name(earliest.title),
            in_all=standing.amount(_in_all(earliest), up=True),
            **_in_words(standing, earliest.needs[0]),
        )
        said.append(unlimited)
    elif earliest and earliest is not largest:
        sooner = Message(
            "The earliest need is {amount} by {day}, in “{scenario}”.",
            scenario=extent.name(earliest.title),
            **_in_words(standing, earliest.needs[0]),
        )
        said.append(sooner)
    elif earliest and len(earliest.needs) > 1:
        said.append(Message("The first {amount} of it is needed by {day}.", **_in_words(standing, earliest.needs[0])))
    if any(horizon and horizon.missing for horizon in (largest, earliest)):
        said.append(Message("That is at worst, as some facts are not known."))

    yield Matter(Message("Contingency plan"), sentences(*said), _about_the_plan(standing, is_lacking=bool(lacking)))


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
