"""The overall position, for the summary: the limits and the other tests, counted apart, and the chart of mismatches."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from almcheck.model.messages import Message, Plural, joined, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import LIMITS, Verdict
from almcheck.model.results.twin_limits import twin_ids
from almcheck.model.wording import counted
from almcheck.report.audit.counting import counted_once, how_counted
from almcheck.report.audit.document import Block, Column, Grid, Paragraph, Tone, row
from almcheck.report.audit.pictures import chart_picture
from almcheck.report.counts import counts_of, limits_tested, tally
from almcheck.report.figures import NIL
from almcheck.report.sections.liquidity import mismatches_against_limits
from almcheck.report.table import Bar

# The labels of more would be too small to read.
_MOST_BARS = 9
_VERDICTS: dict[Verdict, tuple[str, Tone]] = {
    "breach": (Message("Failed"), "red"),
    "flag": (Message("Flagged"), "amber"),
    "not_evaluated": (Message("Not evaluated"), "amber"),
    "pass": (Message("Passed"), "plain"),
}


def headline(results: Results) -> Paragraph:
    """It states what was found, and draws no conclusion."""
    return Paragraph(
        sentences(_limits(counted_once(results)), _hidden_breaches(results)),
        tone="strong",
        aside=how_counted(results) or "",
    )


def counts_in_a_table(results: Results) -> Block:
    counts = counts_of(_for_the_committee(results))
    if not counts:
        return counts_in_words(results)
    found = {verdict for count in counts for verdict, number in count.numbers.items() if number}
    verdicts = [verdict for verdict in _VERDICTS if verdict in {"breach", "pass", *found}]
    columns = [Column(_VERDICTS[verdict][0], 1, is_figure=True) for verdict in verdicts]
    rows = [row(count.label, *(_number(count.numbers[verdict], verdict) for verdict in verdicts)) for count in counts]
    return Grid([Column(Message("What was tested"), 2), *columns], rows)


def counts_in_words(results: Results) -> Block:
    return Paragraph(tally(_for_the_committee(results)))


def _for_the_committee(results: Results) -> Results:
    """The checks that had nothing to test are left to the working papers."""
    checks = [check for check in counted_once(results).checks if check.verdict != "nothing_to_test"]
    return results.model_copy(update={"checks": checks})


def chart(results: Results) -> list[Block]:
    """Nothing, if no mismatch was tested."""
    mismatches = mismatches_against_limits(results)
    if not mismatches:
        return []
    bars = _bars_shown(mismatches.bars)
    figures = [
        Message("{label}: {figure}, in breach", label=bar.label, figure=bar.says)
        if bar.status == "breach"
        else joined([bar.label, bar.says], ": ")
        for bar in bars
    ]
    description = joined([mismatches.title, *figures], ". ")
    caption = sentences(
        Message("A bar that falls below its black line is a breach."),
        Message("Those not shown are within their limits.") if len(bars) < len(mismatches.bars) else None,
    )
    return [
        Paragraph(caption, tone="soft", lead=Message("{clause}.", clause=mismatches.title)),
        chart_picture(replace(mismatches, bars=bars), description),
    ]


def _bars_shown(bars: Sequence[Bar]) -> list[Bar]:
    """Every one that is not a pass, and the first of the others."""
    passes = [bar for bar in bars if bar.status == "pass"]
    room = max(_MOST_BARS - (len(bars) - len(passes)), 0)
    return [bar for bar in bars if bar not in passes[room:]]


def _number(number: int, verdict: Verdict) -> Paragraph:
    return Paragraph(str(number), tone=_VERDICTS[verdict][1]) if number else Paragraph(NIL, tone="soft")


def _limits(results: Results) -> str:
    statuses = Counter(check.status for check in results.checks if check.subject in LIMITS)
    tested = limits_tested(results)
    if not tested:
        return Message("No limit was tested on the lender's figures.")
    limits = counted(tested, "limit")
    if statuses["breach"]:
        found: str = Plural(
            "Of {limits} tested, {count} was in breach.",
            "Of {limits} tested, {count} were in breach.",
            statuses["breach"],
            limits=limits,
        )
    else:
        found = Message("Of {limits} tested, none was found in breach.", limits=limits)
    if not statuses["not_evaluated"]:
        return found
    untested = counted(statuses["not_evaluated"], "other limit")
    return sentences(found, Message("{checks} could not be tested.", checks=untested))


def _hidden_breaches(results: Results) -> str | None:
    repeated = twin_ids(results.checks)
    changes = [
        change for filed in results.reconciliations for change in filed.verdict_changes if change.id not in repeated
    ]
    hidden = sum(change.filed == "pass" and change.recomputed == "breach" for change in changes)
    if not hidden:
        return None
    return Plural(
        "The return as filed does not show the breach of {count} limit.",
        "The return as filed does not show the breach of {count} limits.",
        hidden,
    )
