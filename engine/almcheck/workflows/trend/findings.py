"""What a reader of several runs must be told, as checks. `trend` calls this once its figures are worked out.

A `Question` becomes a check. `answer` gives it a verdict, and `unanswered` leaves it not evaluated and lists what it
needs. `OWN_CHECK` is the citation of a check that no regulation asks for. `translatable` marks a title that was read
back from results.json, so that it can still be put into Hindi.
"""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import groupby

from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.model.messages import Message, sentences
from almcheck.model.notation.lenders import is_same_lender
from almcheck.model.results.base import Check, subject_of
from almcheck.model.results.reviews import Jump, LimitTrend, Quarter, Trend
from almcheck.model.wording import counted, listed, long_date
from almcheck.report.labels import translatable
from almcheck.report.trend import in_words

# The most dates, or jumps, that one finding tells of.
_DATES_NAMED = 4


def findings(trend: Trend, lender_names: Sequence[str]) -> Iterator[Check]:
    """`lender_names` has the lender's name as each run gives it."""
    for limit in trend.limits:
        yield from _verdicts_over_time(limit)
        yield from _flattering_jumps(limit, trend.method.citation)
    for quarter in trend.quarters:
        yield _observations(quarter)
    yield from _doubted_runs(trend)
    yield from _unlike_runs(trend, lender_names)
    if not trend.limits:
        # It reads: “A trend” cannot be tested without runs that test a limit.
        yield Question("trend.limits", Message("A trend"), OWN_CHECK).unanswered([Message("runs that test a limit")])


def _verdicts_over_time(limit: LimitTrend) -> Iterator[Check]:
    """One finding for each sort of failure that a limit had, or a pass if it had none."""
    title = translatable(limit.title)
    subject = subject_of(limit.id)
    runs = counted(len(limit.readings), "run")
    flagged = [reading.as_of for reading in limit.readings if reading.status == "flag"]
    untested = [reading.as_of for reading in limit.readings if reading.status in ("not_evaluated", None)]

    def question(sort: str) -> Question:
        return Question(f"trend.{sort}.{limit.id}", limit.title, limit.citation)

    def particulars(days: Sequence[date]) -> dict[str, object]:
        return {"limit": title, "number": len(days), "runs": runs, "days": _some_dates(days)}

    if limit.breaches:
        said = Message("{limit}: in breach in {number} of {runs}, on {days}.", **particulars(limit.breaches))
        yield question("breach").answer("breach", sentences(said, _repetition(limit)), subject=subject)
    if flagged:
        said = Message("{limit}: flagged in {number} of {runs}, on {days}.", **particulars(flagged))
        yield question("flag").answer("flag", said, subject=subject)
    if untested:
        said = Message("{limit}: no verdict in {number} of {runs}, on {days}.", **particulars(untested))
        missing = [Message("a verdict in every run")]
        yield question("untested").answer("not_evaluated", said, missing=missing, subject=subject)
    if all(reading.verdict == "nothing_to_test" for reading in limit.readings):
        said = Message("{limit}: no run had anything to test.", limit=title)
        yield question("held").nothing_to_test(said, subject=subject)
    elif not (limit.breaches or flagged or untested):
        said = Message("{limit}: it held in each of {runs}.", limit=title, runs=runs)
        yield question("held").answer("pass", said, subject=subject)


def _repetition(limit: LimitTrend) -> Message | None:
    if len(limit.breaches) < 2:
        return None
    streaks = groupby(reading.status for reading in limit.readings)
    longest = max(len(list(streak)) for status, streak in streaks if status == "breach")
    if longest == 1:
        return Message("The breach repeats, though never twice in a row.")
    return Message("The breach repeats, up to {number} runs in a row.", number=longest)


def _flattering_jumps(limit: LimitTrend, citation: str) -> Iterator[Check]:
    """A flag for what may be window dressing. It tells of the latest few jumps.

    A jump is a move at a period's end that is reversed in the next run. It `flatters` if it eased the limit.
    """
    jumps = [jump for jump in limit.jumps if jump.flatters]
    if not jumps:
        return
    said = Message("{limit}: better at a period’s end than on either side of it.", limit=translatable(limit.title))
    moves = [_jump_in_words(limit, jump) for jump in jumps[-_DATES_NAMED:]]
    yield Question(f"trend.jump.{limit.id}", limit.title, citation).answer("flag", sentences(said, *moves))


def _jump_in_words(limit: LimitTrend, jump: Jump) -> Message:
    readings = {reading.as_of: reading for reading in limit.readings}
    return Message(
        "It went from {before} to {peak} on {day}, and back to {after}.",
        before=in_words(readings[jump.before], limit.kind),
        peak=in_words(readings[jump.on], limit.kind),
        day=long_date(jump.on),
        after=in_words(readings[jump.after], limit.kind),
    )


def _observations(quarter: Quarter) -> Check:
    """Whether a quarter's average, such as the LCR's, is fit to be published as the regulator requires.

    An observation is one day's run. If 90 are `asked` for, there must be 90, and a flag is raised if any of the
    quarter's last 90 calendar days has none. Holidays count as days.
    """
    ends = long_date(quarter.ends)
    title = Message("Average for the quarter ended {day}", day=ends)
    question = Question(f"trend.average.{quarter.ends}", title, quarter.citation)
    said = Message(
        "{form}, quarter ended {day}: {observations}, of {number} asked for.",
        form=translatable(quarter.title),
        day=ends,
        observations=counted(len(quarter.days), "daily observation"),
        number=quarter.asked,
    )
    if quarter.short_by:
        too_few = Message("With {number} missing, its average is not the disclosure.", number=quarter.short_by)
        return question.unanswered([counted(quarter.short_by, "more daily run")], message=sentences(said, too_few))
    # An average has no `value` where it is known only as a range.
    if inexact := [line.average for line in quarter.lines if line.average.value is None]:
        missing = list(dict.fromkeys(name for average in inexact for name in average.missing))
        missing = missing or [Message("a figure each day")]
        not_exact = Message("Some averages are not exact without {missing}.", missing=listed(missing))
        return question.unanswered(missing, message=sentences(said, not_exact))
    if skipped := [day for day in quarter.absent if (quarter.ends - day).days < quarter.asked]:
        gaps = Message(
            "But its last {number} days have none for {days}.", number=quarter.asked, days=_some_dates(skipped)
        )
        return question.answer("flag", sentences(said, gaps))
    return question.answer("pass", said)


def _doubted_runs(trend: Trend) -> Iterator[Check]:
    """A run is not `reliable` if its data is in grave doubt, that is, may be so wrong that no pass can be trusted."""
    doubted = [run.as_of for run in trend.runs if not run.reliable]
    if not doubted:
        return
    question = Question("trend.reliable", Message("Runs whose data is in grave doubt"), OWN_CHECK)
    said = Message(
        "The data is in grave doubt on {days}, so no pass of those days can be relied on.", days=_some_dates(doubted)
    )
    yield question.unanswered([Message("runs whose data is reliable")], message=said)


def _unlike_runs(trend: Trend, lender_names: Sequence[str]) -> Iterator[Check]:
    lenders = dict.fromkeys(lender_names)
    if not all(is_same_lender(name, lender_names[-1]) for name in lenders):
        said = Message("The runs name different lenders, and may not be alike: {names}.", names=listed(lenders))
        yield Question("trend.name", Message("Runs of different lenders"), OWN_CHECK).answer("flag", said)
    rulebooks = dict.fromkeys(run.rulebook for run in trend.runs)
    if len(rulebooks) > 1:
        said = Message("The runs name different rulebooks, and may not be alike: {names}.", names=listed(rulebooks))
        yield Question("trend.rulebook", Message("Runs of different rulebooks"), OWN_CHECK).answer("flag", said)


def _some_dates(days: Sequence[date]) -> str:
    """The first few, and a count of the rest."""
    named: list[str] = [long_date(day) for day in days[:_DATES_NAMED]]
    if len(days) > _DATES_NAMED:
        named.append(counted(len(days) - _DATES_NAMED, "later date"))
    return listed(named)
