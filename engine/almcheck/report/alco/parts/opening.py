"""The top of page one: the cautions, and the few figures that a reader should carry away."""

from typing import NamedTuple

from almcheck.model.messages import Message, Plural, sentences
from almcheck.model.results.alco import Meeting
from almcheck.model.results.base import LIMITS
from almcheck.model.wording import long_date, per_cent, titled
from almcheck.report.alco.extent import WHOLE, Extent, left_out
from almcheck.report.alco.parts.reverse import may_break_sooner, nearest_breaking_point
from almcheck.report.alco.standing import Standing
from almcheck.report.counts import count_of
from almcheck.report.days import days_in_words
from almcheck.report.page_one import cautions as every_caution
from almcheck.report.prose import in_unit
from almcheck.report.verdict import headline

TITLE = Message("Paper for the Asset-Liability Committee")


class KeyFigure(NamedTuple):
    label: str
    figure: str
    # A verdict, for its colour. Empty if it is neither good nor bad.
    tone: str = ""


def tally(standing: Standing) -> str:
    counts = {subject: count_of(standing.results, subject) for subject in LIMITS}
    said = [count.sentence for count in counts.values() if any(count.numbers.values())]
    if not any(counts["board_limit"].numbers.values()):
        said.append(Message("No limit of the Board's was given."))
    return sentences(*said)


def cautions(standing: Standing, extent: Extent) -> list[str]:
    """What undermines the rest. A grave doubt that stands is told first, so that it is never the one left out."""
    doubts = [check for check in standing.checks.values() if check.accepted]
    said = every_caution(standing.results)
    # The accepted doubts come first in that list, one caution to each.
    kept, left = extent.split(said[len(doubts) :] + said[: len(doubts)], 0.5)
    shown = [extent.sentence(in_unit(caution, standing.unit)) for caution in kept]
    if left:
        shown.append(left_out(Plural("{count} more caution", "{count} more cautions", len(left))))
    return shown


def key_figures(standing: Standing) -> list[KeyFigure]:
    verdicts = [check.status for check in standing.limits]
    breaches = verdicts.count("breach")
    figures = [KeyFigure(Message("Limits in breach"), str(breaches), "breach" if breaches else "")]
    if unknown := verdicts.count("not_evaluated"):
        figures.append(KeyFigure(Message("Limits not evaluated"), str(unknown), "not_evaluated"))
    if warnings := standing.results.early_warnings:
        amber = sum(warning.state == "amber" for warning in warnings)
        if red := sum(warning.state == "red" for warning in warnings):
            figures.append(KeyFigure(Message("Early warnings at red or amber"), str(red + amber), "breach"))
        else:
            figures.append(KeyFigure(Message("Early warnings at amber"), str(amber), "flag" if amber else ""))
    if standing.shortest:
        scenario, horizon = standing.shortest
        label = Message("Shortest survival, with the plan") if standing.has_plan else Message("Shortest survival")
        verdict = standing.survival_verdict(scenario)
        tone = verdict if verdict in ("breach", "not_evaluated") else ""
        figures.append(KeyFigure(label, days_in_words(horizon.range_with_funding), tone or ""))
    if nearest := nearest_breaking_point(standing):
        share = per_cent(nearest[1].share_pct or 0)
        if may_break_sooner(standing):
            share = Message("At most {figure}", figure=share)
        figures.append(KeyFigure(Message("Smallest shock that breaks a limit"), share))
    return figures


def in_brief(meeting: Meeting) -> list[str]:
    """For the terminal."""
    standing = Standing(meeting)
    results = meeting.results
    return [
        Message("{name}, as of {day}", name=results.name, day=long_date(results.as_of)),
        *(titled(label, figure) for label, figure, _ in key_figures(standing)),
        *cautions(standing, WHOLE),
        Message("{clause}.", clause=headline(results)),
    ]
