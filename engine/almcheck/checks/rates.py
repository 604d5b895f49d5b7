"""Tests the limits on interest rate risk: the fall in equity, earnings at risk, and the gap of a single bucket."""

from collections.abc import Iterator
from fractions import Fraction

from almcheck.checks.board import board_citation
from almcheck.checks.liquidity import in_the_bucket
from almcheck.checks.verdicts import Question, missing_for_base
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally, largest_first
from almcheck.measures.duration import add_up
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import BASIS_POINT, repriced_within_horizon
from almcheck.measures.missing import POSITIONS, positions_or_filed
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.results.base import Account, Check, Measured, rupees
from almcheck.model.wording import exact_rupees
from almcheck.rulebook.forms import RATE, Side
from almcheck.rulebook.limits import Outlier
from almcheck.rulebook.policy import RateGapLimit, ShockLimit

_NO_STATEMENT = positions_or_filed(RATE)
# What falls in value, by the book that a limit is on. None is the whole balance sheet.
_VALUE_OF = {
    None: Message("equity"),
    "banking": Message("the banking book’s value"),
}
_BASE_NAMES = {
    "total_assets": Message("total assets"),
    "earning_assets": Message("earning assets"),
    "net_worth": Message("net worth"),
}


def rate_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    rulebook = context.rulebook
    board = context.policy.limits
    excessive = rulebook.duration.excessive if rulebook.duration else None
    for check_id, test in (("equity_outlier", rulebook.outlier), ("equity_excessive", excessive)):
        if test:
            title = Message("Fall in {value} at {shock} bp", value=_VALUE_OF[test.book], shock=test.shock_bp)
            yield _equity_fall(context, figures, Question(check_id, title, rulebook.citation(test)), test)
    if board.equity_fall:
        title = Message("Board limit on the fall in equity at {shock} bp", shock=board.equity_fall.shock_bp)
        question = Question("board.equity_fall", title, board_citation(context, "equity_fall"))
        yield _equity_fall(context, figures, question, board.equity_fall)
    if board.earnings_at_risk:
        yield _earnings(context, figures, board.earnings_at_risk)
    if board.rate_gap:
        for bucket in board.rate_gap.max_pct:
            yield _rate_gap(context, figures, board.rate_gap, bucket)


def _equity_fall(context: RunContext, figures: Figures, question: Question, limit: Outlier | ShockLimit) -> Check:
    """Failing the regulator's test, which is an `Outlier`, is a flag. Failing the Board's limit is a breach."""
    if not context.rulebook.duration and figures.weighed is None:
        return question.unanswered([Message("a rulebook that has a duration gap")], limit.max_pct)
    if figures.weighed is None:
        return question.unanswered([POSITIONS], limit.max_pct)
    book = limit.book if isinstance(limit, Outlier) else None
    sums = add_up(figures.weighed, lambda cell: book in (None, cell.facts["book"]))
    if missing := missing_for_base("net_worth", context.net_worth) + sums.wants:
        return question.unanswered(missing, limit.max_pct)
    # The change is for a rise in rates. If that is a gain, the loss comes when rates fall.
    change = sums.equity_change(limit.shock_bp)
    working = [
        Message(
            "Rate-sensitive assets × their modified duration: {amount}",
            amount=exact_rupees(rupees(sums.weighted_assets)),
        ),
        Message(
            "Rate-sensitive liabilities × their modified duration: {amount}",
            amount=exact_rupees(rupees(sums.weighted_liabilities)),
        ),
        Message(
            "The difference × {shock} bp = {amount}", shock=limit.shock_bp, amount=exact_rupees(rupees(abs(change)))
        ),
    ]
    if change > 0:
        subject = Message(
            "If rates fall by {shock} bp, the fall in {value}", shock=limit.shock_bp, value=_VALUE_OF[book]
        )
    else:
        subject = Message(
            "If rates rise by {shock} bp, the fall in {value}", shock=limit.shock_bp, value=_VALUE_OF[book]
        )
    check = question.at_most(
        abs(change),
        context.net_worth or 0,
        limit.max_pct,
        subject=subject,
        base_name=_BASE_NAMES["net_worth"],
        fails_as="flag" if isinstance(limit, Outlier) else "breach",
        working=working,
    )
    check.measure = Measured(name="equity_change", amount=rupees(change), shock_bp=limit.shock_bp, book=book)
    check.nothing_to_test = not (sums.rsa or sums.rsl or change)
    return check


def _earnings(context: RunContext, figures: Figures, limit: ShockLimit) -> Check:
    title = Message("Board limit on earnings at risk at {shock} bp", shock=limit.shock_bp)
    question = Question("board.earnings_at_risk", title, board_citation(context, "earnings_at_risk"))
    income = context.net_interest_income
    missing = missing_for_base("net_interest_income", income)
    if not figures.rate:
        return question.unanswered([*missing, _NO_STATEMENT], limit.max_pct)
    if missing:
        return question.unanswered(missing, limit.max_pct)
    change = Fraction(0)
    working = []
    horizon = repriced_within_horizon(context.rulebook, figures.rate)
    for bucket, repriced in horizon.items():
        change_in_bucket = repriced * (limit.shock_bp * BASIS_POINT)
        change += change_in_bucket
        step = Message(
            "{bucket}: gap of {gap} × {shock} bp × the time left after its mid-point = {amount}",
            bucket=RulebookWords(context.ladders[RATE].label(bucket)),
            gap=exact_rupees(rupees(figures.rate.gap[bucket])),
            shock=limit.shock_bp,
            amount=exact_rupees(rupees(change_in_bucket)),
        )
        working.append(step)
    if change > 0:
        subject = Message("If rates fall by {shock} bp, the loss of earnings", shock=limit.shock_bp)
    else:
        subject = Message("If rates rise by {shock} bp, the loss of earnings", shock=limit.shock_bp)
    base_name = Message("net interest income")
    check = question.at_most(
        abs(change), income or 0, limit.max_pct, subject=subject, base_name=base_name, working=working
    )
    check.measure = Measured(name="earnings_change", amount=rupees(change), shock_bp=limit.shock_bp)
    check.nothing_to_test = not any(
        figures.rate.assets[bucket] or figures.rate.liabilities[bucket] for bucket in horizon
    )
    return check


def _rate_gap(context: RunContext, figures: Figures, limit: RateGapLimit, bucket: str) -> Check:
    ladder = context.ladders[RATE]
    max_pct = limit.max_pct[bucket]
    period = in_the_bucket(ladder, bucket)
    title = Message("Board limit on the rate gap {period}", period=period)
    question = Question(f"board.rate_gap.{bucket}", title, board_citation(context, "rate_gap"), bucket)
    if not figures.rate:
        return question.unanswered([_NO_STATEMENT], max_pct)
    base = {
        "total_assets": figures.total_assets,
        "earning_assets": figures.earning_assets,
        "net_worth": context.net_worth,
    }[limit.base]
    if base is None and limit.base != "net_worth":
        return question.unanswered([POSITIONS], max_pct)
    if missing := missing_for_base(limit.base, base):
        return question.unanswered(missing, max_pct)
    gap = figures.rate.gap[bucket]
    step = Message(
        "Assets of {assets} − liabilities of {liabilities} = {gap}",
        assets=exact_rupees(rupees(figures.rate.assets[bucket])),
        liabilities=exact_rupees(rupees(figures.rate.liabilities[bucket])),
        gap=exact_rupees(rupees(gap)),
    )
    check = question.at_most(
        abs(gap), base or 0, max_pct, subject=_the_gap(gap, period), base_name=_BASE_NAMES[limit.base], working=[step]
    )
    check.rules = sorted({cell.rule for cell in figures.tally.slotted(RATE) if cell.bucket == bucket})
    check.nothing_to_test = not (figures.rate.assets[bucket] or figures.rate.liabilities[bucket])
    if check.status == "breach":
        check.accounts = _largest_accounts(figures.tally, ladder, bucket, "asset" if gap > 0 else "liability")
    return check


def _the_gap(gap: int, period: str) -> Message:
    if gap < 0:
        return Message("The negative rate gap {period}", period=period)
    if gap > 0:
        return Message("The positive rate gap {period}", period=period)
    return Message("The rate gap {period}", period=period)


def _largest_accounts(tally: Tally, ladder: Ladder, bucket: str, side: Side) -> list[Account]:
    labels = {line.id: RulebookWords(line.label) for line in ladder.form.lines(side)}
    found = []
    for place, accounts in tally.largest.items():
        if place.statement == RATE and place.bucket == bucket and place.line in labels:
            found += [account.model_copy(update={"note": labels[place.line]}) for account in accounts]
    return largest_first(found)
