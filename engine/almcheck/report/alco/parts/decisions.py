"""Page one's table: what the figures show, and what the committee must decide about it."""

from collections.abc import Iterator
from typing import NamedTuple

from almcheck.model.messages import Joined, Message, Plural, joined, lower_first, sentences
from almcheck.model.results.base import LIMITS, Check
from almcheck.model.results.survival import BASE, YEAR, DayRange
from almcheck.model.wording import counted, long_date, per_cent
from almcheck.report.alco.columns import AMBER
from almcheck.report.alco.extent import Extent
from almcheck.report.alco.parts.reverse import nearest_breaking_point
from almcheck.report.alco.standing import Standing, is_survival_limit
from almcheck.report.days import days_in_words
from almcheck.report.limits import is_board_limit
from almcheck.report.prose import said_of, title_of
from almcheck.report.table import Cell, Column, Row, Table
from almcheck.report.verdict import WORDS

_COLUMNS = (
    Column(Message("Matter"), width=1.75),
    Column(Message("What the figures show"), width=7, is_prose=True),
    Column(Message("To decide"), width=3.9, is_prose=True),
)
_NOTHING = Message("Nothing to decide.")


class _Matter(NamedTuple):
    # A verdict, or a label.
    name: str
    shows: str
    to_decide: str


def table(standing: Standing, extent: Extent) -> Table:
    """Every kind of matter is there and is counted in full, however little room there is."""
    rows = []
    for matters in (_breaches, _not_evaluated, _amber, _survival, _plan, _breaking_point, _doubts):
        for matter in matters(standing, extent):
            name = Cell(matter.name, "status" if matter.name in (*WORDS, AMBER) else "text")
            rows.append(Row([name, matter.shows, matter.to_decide]))
    return Table(_COLUMNS, rows, title=Message("What the committee must decide"))


def _some_of(titles: list[str], extent: Extent) -> str:
    kept, left = extent.split(titles, 0.5)
    names = joined(map(extent.name, kept), "; ")
    return Message("{names}; and {number} more", names=names, number=len(left)) if left else names


def _breaches(standing: Standing, extent: Extent) -> Iterator[_Matter]:
    breaches = [check for check in standing.limits if check.status == "breach"]
    others = [check for check in standing.results.checks if check.status == "breach" and check.subject not in LIMITS]
    kept, left = extent.split(breaches + others)
    for check in kept:
        shows = sentences(_breach_in_words(standing, check, extent), _since_last(standing, check))
        yield _Matter("breach", shows, _remedy(standing, check))
    if left:
        more = Plural(
            "{count} more breach is not shown on this page. The workbook lists it.",
            "{count} more breaches are not shown on this page. The workbook lists them.",
            len(left),
        )
        yield _Matter("breach", more, Message("How each is to be cured, and by when."))


def _breach_in_words(standing: Standing, check: Check, extent: Extent) -> str:
    value = standing.cells_of(check, standing.results)[0].value
    if value is None or check.limit is None or check.subject not in LIMITS:
        # Its first sentence says what was found.
        found = check.message.pieces[0] if isinstance(check.message, Joined) else check.message
        return extent.sentence(said_of([check], found, standing.unit))
    values = {
        "title": extent.name(title_of(check)),
        "figure": value if isinstance(value, str) else standing.written(check, check.value or 0),
        "limit": standing.written(check, check.limit),
    }
    if is_board_limit(check) or not standing.results.rulebook.shipped:
        return Message("{title}: {figure}, against a limit of {limit}.", **values)
    return Message("{title}: {figure}, against the regulator's limit of {limit}.", **values)


def _since_last(standing: Standing, check: Check) -> str | None:
    before = standing.last_checks.get(check.id)
    if not before or before.status == "not_evaluated":
        return None
    if before.status == "breach":
        return Message("It was in breach in the last period too.")
    return Message("It is new since the last period.")


def _remedy(standing: Standing, check: Check) -> str:
    """An amount past a limit is not called a cure: to make it good may also move what it is measured against."""
    if cure := check.cure:
        amount = standing.amount(cure.amount, up=True)
        if check.line:
            return Message("How to add {amount}.", amount=amount)
        if cure.not_before:
            first = long_date(cure.not_before)
            return Message(
                "How to bring in {amount} between {first} and {last}.",
                amount=amount,
                first=first,
                last=long_date(cure.by),
            )
        return Message("How to bring in {amount} by {day}.", amount=amount, day=long_date(cure.by))
    if is_survival_limit(check.id):
        return Message("Whether to enlarge the contingency plan, or borrow for longer.")
    if check.subject in LIMITS and check.headroom is not None and check.headroom < 0:
        amount = standing.amount(-check.headroom, up=True)
        return Message("How to get back within the limit, which is {amount} away.", amount=amount)
    return Message("Who is to put it right, and by when.")


def _not_evaluated(standing: Standing, extent: Extent) -> Iterator[_Matter]:
    limits = [check for check in standing.limits if check.status == "not_evaluated"]
    in_limits = {check.id for check in limits}
    others = [check for check in standing.checks.values() if check.status == "not_evaluated"]
    if unknown := limits + [check for check in others if check.id not in in_limits]:
        shows = Plural(
            "{count} check has no verdict, and must not be taken as met: {titles}.",
            "{count} checks have no verdict, and must not be taken as met: {titles}.",
            len(unknown),
            titles=_some_of([title_of(check) for check in unknown], extent),
        )
        yield _Matter("not_evaluated", shows, Message("Who is to supply what is missing, and by when."))


def _amber(standing: Standing, extent: Extent) -> Iterator[_Matter]:
    if amber := [warning.title for warning in standing.results.early_warnings if warning.state == "amber"]:
        shows = Plural(
            "{count} early warning is at amber: {titles}.",
            "{count} early warnings are at amber: {titles}.",
            len(amber),
            titles=_some_of(amber, extent),
        )
        yield _Matter(AMBER, shows, Message("Whether to act now, before a limit is reached."))


def _survival(standing: Standing, extent: Extent) -> Iterator[_Matter]:
    name = Message("Survival")
    if not standing.shortest:
        yield _Matter(name, Message("The survival horizon could not be worked out from these files."), _NOTHING)
        return
    scenario, horizon = standing.shortest
    base = standing.results.survival[BASE]
    said = [Message("Without stress or contingency funding, the lender lasts {days}.", days=_lasts(base.range))]
    if all(other.range.fewest == YEAR for _, other in standing.horizons):
        said.append(Message("No scenario runs short within the year."))
    elif standing.has_plan:
        shortest = Message(
            "Its shortest survival is in “{scenario}”: {alone} alone, and {days} with the contingency plan.",
            scenario=extent.name(horizon.title),
            alone=_lasts(horizon.range),
            days=_lasts(horizon.range_with_funding),
        )
        said.append(shortest)
    elif scenario != BASE:
        title = extent.name(horizon.title)
        said.append(
            Message("Its shortest survival is in “{scenario}”: {days}.", scenario=title, days=_lasts(horizon.range))
        )
    if not standing.has_minimum:
        said.append(Message("The Board has set no minimum."))
        to_decide = Message("What minimum to propose to the Board.")
    elif horizon.limit_days is None and horizon.range_with_funding.fewest < YEAR:
        said.append(Message("The Board has set no minimum for that scenario."))
        to_decide = Message("Whether that is long enough.")
    else:
        to_decide = Message("Whether that is long enough.")
    yield _Matter(name, sentences(*said), to_decide)


def _lasts(days: DayRange) -> str:
    return lower_first(days_in_words(days))


def _plan(standing: Standing, extent: Extent) -> Iterator[_Matter]:
    """What the Board's minimum demands comes before what it would take to last the year."""
    if not standing.horizons:
        return
    name = Message("Contingency plan")
    no_plan = None if standing.has_plan else Message("The policy has no contingency funding plan.")
    to_decide = Message("Which further sources to arrange.") if standing.has_plan else Message("What plan to adopt.")
    limited = [horizon for _, horizon in standing.horizons if horizon.limit_days is not None]
    lacking = [horizon for horizon in limited or standing.results.survival.values() if horizon.needs]
    if not lacking:
        enough = Message("No further funds are needed to last the Board's minimum in any scenario that has one.")
        if not limited:
            enough = Message("No further funds are needed to last the year in any scenario.")
        yield _Matter(name, sentences(no_plan, enough), to_decide if no_plan else _NOTHING)
        return
    largest = max(lacking, key=lambda horizon: horizon.needs[-1].amount)
    earliest = min(lacking, key=lambda horizon: (horizon.needs[0].day, horizon is not largest))
    lacks = Message(
        "To last {days} in “{scenario}”, the lender needs a further {amount} by {day}.",
        days=counted(largest.limit_days or YEAR, "day"),
        scenario=extent.name(largest.title),
        amount=standing.amount(largest.needs[-1].amount, up=True),
        day=long_date(largest.needs[-1].date),
    )
    at_worst = Message("That is at worst, as some facts are not known.") if largest.days_with_funding is None else None
    first = {"amount": standing.amount(earliest.needs[0].amount, up=True), "day": long_date(earliest.needs[0].date)}
    sooner = None
    if earliest is not largest:
        title = extent.name(earliest.title)
        sooner = Message("The earliest need is {amount} by {day}, in “{scenario}”.", scenario=title, **first)
    elif len(largest.needs) > 1:
        sooner = Message("The first {amount} of it is needed by {day}.", **first)
    yield _Matter(name, sentences(no_plan, lacks, at_worst, sooner), to_decide)


def _breaking_point(standing: Standing, extent: Extent) -> Iterator[_Matter]:
    if nearest := nearest_breaking_point(standing):
        stress, point = nearest
        shows = Message(
            "{stress} of {share}, or {amount}, would break a limit that is now met: {limit}.",
            stress=extent.name(stress.title),
            share=per_cent(point.share_pct or 0),
            amount=standing.amount(point.amount) if point.amount is not None else Message("an unknown amount"),
            limit=extent.name(point.title),
        )
        yield _Matter(Message("Nearest breaking point"), shows, Message("Whether that margin is wide enough."))


def _doubts(standing: Standing, extent: Extent) -> Iterator[_Matter]:
    """A grave doubt, and one that was accepted, are among the cautions above the table as well."""
    doubts = [check for check in standing.checks.values() if check.subject == "data" and check.status == "flag"]
    if doubts:
        doubts.sort(key=lambda check: not check.grave)
        shows = Plural(
            "{count} check of the data raised a doubt: {titles}.",
            "{count} checks of the data raised a doubt: {titles}.",
            len(doubts),
            titles=_some_of([joined(["“", title_of(check), "”"], "") for check in doubts], extent),
        )
        yield _Matter(Message("The data"), shows, Message("Whether to rely on these figures until it is cleared."))
