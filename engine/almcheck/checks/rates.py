"""Limits on interest rate risk: the fall in equity, earnings at risk and single gaps."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Literal

from almcheck.checks.board import board_citation
from almcheck.checks.verdicts import Question, positive
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import largest_first
from almcheck.measures.duration import add_up
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import BASIS_POINT, repriced_within_horizon
from almcheck.model.messages import lower_first
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import exact_rupees
from almcheck.rulebook.forms import RATE
from almcheck.rulebook.limits import Outlier
from almcheck.rulebook.policy import RateGapLimit, ShockLimit

_NO_STATEMENT = f"positions or filed.{RATE}"


def rate_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    rulebook, board = context.rulebook, context.policy.limits
    excessive = rulebook.duration.excessive if rulebook.duration else None
    for name, test in (("equity_outlier", rulebook.outlier), ("equity_excessive", excessive)):
        if test:
            title = f"Fall in {_whose(test.book)} at {test.shock_bp} bp"
            question = Question(name, title, rulebook.citation(test))
            yield _equity_fall(context, figures, question, test)
    if fall := board.equity_fall:
        title = f"Board limit on the fall in equity at {fall.shock_bp} bp"
        question = Question("board.equity_fall", title, board_citation(context, "equity_fall"))
        yield _equity_fall(context, figures, question, fall)
    if board.earnings_at_risk:
        yield _earnings(context, figures, board.earnings_at_risk)
    if gaps := board.rate_gap:
        yield from (_rate_gap(context, figures, gaps, bucket) for bucket in gaps.max_pct)


def _equity_fall(context: RunContext, figures: Figures, question: Question, limit: Outlier | ShockLimit) -> Check:
    """The regulator's test is flagged, and the Board's limit breached."""
    shock_bp, max_pct, book = limit.shock_bp, limit.max_pct, limit.book if isinstance(limit, Outlier) else None
    fails_as: Literal["breach", "flag"] = "flag" if isinstance(limit, Outlier) else "breach"
    if figures.weighed is None:
        return question.unanswered(
            ["positions" if context.rulebook.duration else "a rulebook that has a duration gap"], max_pct
        )
    sums = add_up(figures.weighed, lambda cell: book in (None, cell.facts["book"]))
    if missing := positive("net_worth", context.net_worth) + sums.wants:
        return question.unanswered(missing, max_pct)
    change = sums.equity_change(shock_bp)
    working = [
        f"Rate-sensitive assets × their modified duration: {exact_rupees(rupees(sums.assets))}",
        f"Rate-sensitive liabilities × their modified duration: {exact_rupees(rupees(sums.liabilities))}",
        f"The difference × {shock_bp} bp = {exact_rupees(rupees(abs(change)))}",
    ]
    subject = f"If rates {'fall' if change > 0 else 'rise'} by {shock_bp} bp, the fall in {_whose(book)}"
    base = context.net_worth or 0
    return question.at_most(
        abs(change), base, max_pct, subject=subject, base_name="net worth", fails_as=fails_as, working=working
    )


def _whose(book: str | None) -> str:
    return f"the {book} book’s value" if book else "equity"


def _earnings(context: RunContext, figures: Figures, limit: ShockLimit) -> Check:
    title = f"Board limit on earnings at risk at {limit.shock_bp} bp"
    question = Question("board.earnings_at_risk", title, board_citation(context, "earnings_at_risk"))
    income = context.net_interest_income
    missing = positive("net_interest_income", income) + ([] if figures.rate else [_NO_STATEMENT])
    if missing or not figures.rate:
        return question.unanswered(missing, limit.max_pct)
    ladder, shock = context.ladders[RATE], limit.shock_bp * BASIS_POINT
    parts = {bucket: part * shock for bucket, part in repriced_within_horizon(context.rulebook, figures.rate).items()}
    working = [
        f"{ladder.label(bucket)}: gap of {exact_rupees(rupees(figures.rate.gap[bucket]))} × {limit.shock_bp} bp "
        f"× the time left after its mid-point = {exact_rupees(rupees(part))}"
        for bucket, part in parts.items()
    ]
    change = sum(parts.values(), Fraction(0))
    subject = f"If rates {'fall' if change > 0 else 'rise'} by {limit.shock_bp} bp, the loss of earnings"
    return question.at_most(
        abs(change), income or 0, limit.max_pct, subject=subject, base_name="net interest income", working=working
    )


def _rate_gap(context: RunContext, figures: Figures, limit: RateGapLimit, bucket: str) -> Check:
    ladder, max_pct = context.ladders[RATE], limit.max_pct[bucket]
    period = f"in the bucket “{lower_first(ladder.label(bucket))}”"
    question = Question(
        f"board.rate_gap.{bucket}", f"Board limit on the rate gap {period}", board_citation(context, "rate_gap"), bucket
    )
    base = {
        "total_assets": figures.total_assets,
        "earning_assets": figures.earning_assets,
        "net_worth": context.net_worth,
    }[limit.base]
    missing = positive(limit.base if base is not None or limit.base == "net_worth" else "positions", base)
    if not figures.rate or missing:
        return question.unanswered(missing if figures.rate else [_NO_STATEMENT], max_pct)
    gap = figures.rate.gap[bucket]
    assets, liabilities = (
        exact_rupees(rupees(side[bucket])) for side in (figures.rate.assets, figures.rate.liabilities)
    )
    working = [f"Assets of {assets} − liabilities of {liabilities} = {exact_rupees(rupees(gap))}"]
    subject = f"The {'negative ' if gap < 0 else 'positive ' if gap else ''}rate gap {period}"
    check = question.at_most(
        abs(gap), base or 0, max_pct, subject=subject, base_name=limit.base.replace("_", " "), working=working
    )
    check.rules = sorted({cell.rule for cell in figures.tally.slotted(RATE) if cell.bucket == bucket})
    if check.status == "breach":
        lines = {line.id: line.label for line in ladder.form.lines("asset" if gap > 0 else "liability")}
        check.accounts = largest_first(
            account.model_copy(update={"note": lines[place.line]})
            for place, accounts in figures.tally.largest.items()
            if (place.statement, place.bucket) == (RATE, bucket) and place.line in lines
            for account in accounts
        )
    return check
