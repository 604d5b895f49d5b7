"""What a reader of several runs must be told."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import groupby

from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.model.results.base import Check
from almcheck.model.results.reviews import LimitTrend, Quarter, Reading, Trend
from almcheck.model.wording import counted, listed, long_date
from almcheck.report.trend import in_words

_DATES_NAMED = 4


def findings(trend: Trend, names: Sequence[str]) -> Iterator[Check]:
    """`names` are the lender's, run by run."""
    yield from (check for limit in trend.limits for check in _of_limit(limit, trend))
    yield from map(_observations, trend.quarters)
    if doubted := [run.as_of for run in trend.runs if not run.reliable]:
        question = Question("trend.reliable", "Runs whose data is in grave doubt", OWN_CHECK)
        message = f"The data is in grave doubt on {_some(doubted)}, so no pass of those days can be relied on."
        yield question.unanswered(["runs whose data is reliable"], message=message)
    for key, what, found in (
        ("name", "lenders", names),
        ("rulebook", "rulebooks", [one.rulebook for one in trend.runs]),
    ):
        if len(distinct := dict.fromkeys(found)) > 1:
            question = Question(f"trend.{key}", f"Runs of different {what}", OWN_CHECK)
            yield question.answer("flag", f"The runs name different {what}, and may not be alike: {listed(distinct)}.")
    if not trend.limits:
        yield Question("trend.limits", "A trend", OWN_CHECK).unanswered(["runs that test a limit"])


def _of_limit(limit: LimitTrend, trend: Trend) -> Iterator[Check]:
    def question(name: str, citation: str = limit.citation) -> Question:
        return Question(f"trend.{name}.{limit.id}", limit.title, citation)

    def dated(*statuses: str | None) -> list[date]:
        return [one.as_of for one in limit.readings if one.status in statuses]

    runs = counted(len(limit.readings), "run")
    if limit.breaches:
        streak = max(
            len(list(run)) for status, run in groupby(one.status for one in limit.readings) if status == "breach"
        )
        said = f"{limit.title}: in breach in {len(limit.breaches)} of {runs}, on {_some(limit.breaches)}."
        said += f" The breach repeats, {f'up to {streak} runs' if streak > 1 else 'though never twice'} in a row." * (
            len(limit.breaches) > 1
        )
        yield question("breach").answer("breach", said)
    if flagged := dated("flag"):
        yield question("flag").answer(
            "flag", f"{limit.title}: flagged in {len(flagged)} of {runs}, on {_some(flagged)}."
        )
    if untested := dated("not_evaluated", None):
        said = f"{limit.title}: no verdict in {len(untested)} of {runs}, on {_some(untested)}."
        yield question("untested").unanswered(["a verdict in every run"], message=said)
    if not dated("breach", "flag", "not_evaluated", None):
        yield question("held").answer("pass", f"{limit.title}: it held in each of {runs}.")
    if jumps := [one for one in limit.jumps if one.flatters]:
        reading = {one.as_of: one for one in limit.readings}
        moves = [_move(limit, [reading[day] for day in (one.before, one.on, one.after)]) for one in jumps]
        said = f"{limit.title}: better at a period’s end than on either side of it. {' '.join(moves[-_DATES_NAMED:])}"
        yield question("jump", trend.method.citation).answer("flag", said)


def _move(limit: LimitTrend, readings: list[Reading]) -> str:
    before, on, after = (in_words(one, limit.kind) for one in readings)
    return f"It went from {before} to {on} on {long_date(readings[1].as_of)}, and back to {after}."


def _observations(quarter: Quarter) -> Check:
    title = f"Average for the quarter ended {long_date(quarter.ends)}"
    question = Question(f"trend.average.{quarter.ends}", title, quarter.citation)
    said = (
        f"{quarter.title}, quarter ended {long_date(quarter.ends)}: {counted(len(quarter.days), 'daily observation')}"
    )
    said += f", of {quarter.asked} asked for."
    if quarter.short_by:
        said += f" With {quarter.short_by} missing, its average is not the disclosure."
        return question.unanswered([counted(quarter.short_by, "more daily run")], message=said)
    if ranged := [one for one in quarter.lines if one.average.value is None]:
        missing = list(dict.fromkeys(name for one in ranged for name in one.average.missing)) or ["a figure each day"]
        return question.unanswered(missing, message=f"{said} Some averages are not exact without {listed(missing)}.")
    if inside := [day for day in quarter.absent if (quarter.ends - day).days < quarter.asked]:
        return question.answer("flag", f"{said} But its last {quarter.asked} days have none for {_some(inside)}.")
    return question.answer("pass", said)


def _some(days: Sequence[date]) -> str:
    more = [counted(len(days) - _DATES_NAMED, "later date")] if days[_DATES_NAMED:] else []
    return listed([*map(long_date, days[:_DATES_NAMED]), *more])
