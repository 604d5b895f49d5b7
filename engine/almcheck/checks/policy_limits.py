"""Tests whether the Board has set the limits that the regulator asks for, and none looser than the regulator's own.

`governance` calls these. They compare one limit with another, and not with the book.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from almcheck.checks.liquidity import MEASURES, in_the_bucket
from almcheck.checks.verdicts import Question
from almcheck.checks.worksheets import binding, board_limits
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.missing import as_setting
from almcheck.measures.ranges import exactly, verdict
from almcheck.measures.worksheets.describing import written
from almcheck.measures.worksheets.filler import filled
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.format_words import LCR, STOCK_RATIOS
from almcheck.model.messages import Message, RulebookWords, WithPageWording, lower_first, policy_setting, sentences
from almcheck.model.results.base import Check
from almcheck.model.wording import counted, listed, per_cent
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.limits import BoardLimit
from almcheck.rulebook.policy import RateGapLimit
from almcheck.rulebook.worksheets import Limit

# What each key under `limits` in the policy is a limit on.
_LIMITED_FIGURES = {
    "mismatch": Message("mismatch"),
    "cumulative_mismatch": Message("cumulative mismatch"),
    "equity_fall": Message("the fall in equity"),
    "earnings_at_risk": Message("earnings at risk"),
    "rate_gap": Message("rate gaps"),
    LCR: Message("liquidity coverage"),
    STOCK_RATIOS: Message("stock ratios"),
    "survival_days": Message("the days of survival"),
}


def limit_is_set(context: RunContext, asked: BoardLimit) -> Check:
    figure = _LIMITED_FIGURES.get(asked.id, asked.id.replace("_", " "))
    key = f"limits.{asked.id}"
    title = Message("The policy sets limits on {figure}", figure=figure)
    question = Question(f"policy.{key}", title, context.rulebook.citation(asked))
    limits = getattr(context.policy.limits, asked.id)
    if isinstance(limits, RateGapLimit):
        limits = limits.max_pct
    values = {"figure": figure, "setting": policy_setting(key, key)}
    if not limits:
        with_key = Message("The policy sets no limit on {figure} ({setting}).", **values)
        in_print = Message("The policy sets no limit on {figure}.", figure=figure)
        lack = WithPageWording(with_key, on_page=with_key, in_print=in_print)
        return question.answer("flag", sentences(lack, RulebookWords(asked.says)))
    if not isinstance(limits, dict):
        return question.answer("pass", Message("The policy sets a limit on {figure}.", figure=figure))
    if lacking := [bucket for bucket in asked.buckets if bucket not in limits]:
        buckets = listed(lacking)
        with_key = Message("The policy sets no limit on {figure} for {buckets} ({setting}).", **values, buckets=buckets)
        in_print = Message("The policy sets no limit on {figure} for {buckets}.", figure=figure, buckets=buckets)
        lack = WithPageWording(with_key, on_page=with_key, in_print=in_print)
        return question.answer("flag", sentences(lack, RulebookWords(asked.says)))
    message = Message("The policy sets {limits} on {figure}.", limits=counted(len(limits), "limit"), figure=figure)
    return question.answer("pass", message)


class _Comparison(NamedTuple):
    """A Board limit beside the regulator's on the same figure."""

    # Both limits in words, with no full stop.
    says: str
    board_is_looser: bool
    # What would show whether the regulator's limit binds this company.
    missing: Sequence[str] = ()


def within_regulation(context: RunContext, figures: Figures, question: Question) -> Check:
    """A Board limit that is looser than the regulator's is a breach."""
    comparisons = [*_on_mismatches(context), *_on_worksheet_lines(context, figures)]
    working = [comparison.says for comparison in comparisons]
    looser = [comparison for comparison in comparisons if comparison.board_is_looser]
    if certain := [Message("{clause}.", clause=comparison.says) for comparison in looser if not comparison.missing]:
        return question.answer("breach", sentences(*certain), working=working)
    if looser:
        missing = [as_setting(name) for name in looser[0].missing]
        message = Message(
            "{comparison}. Whether that binds the company depends on {missing}.",
            comparison=looser[0].says,
            missing=listed(missing),
        )
        return question.answer("not_evaluated", message, missing=missing, working=working)
    if comparisons:
        message = Message("No Board limit is looser than the regulator’s on the same figure.")
        return question.answer("pass", message, working=working)
    return question.nothing_to_test(Message("The policy sets no limit on a figure that the regulator limits."))


def _on_mismatches(context: RunContext) -> Iterator[_Comparison]:
    for limit in context.rulebook.limits:
        ladder = context.ladders[LIQUIDITY]
        for measure in MEASURES:
            board_pct = getattr(context.policy.limits, measure).get(limit.bucket)
            # In the first bucket the two measures are one figure.
            if board_pct is not None and (measure == limit.measure or limit.bucket == ladder.ids[0]):
                says = Message(
                    "The Board allows a {measure} of {board} {period}, and the regulator {regulator}",
                    measure=_LIMITED_FIGURES[measure],
                    board=per_cent(board_pct, limit.max_pct),
                    period=in_the_bucket(ladder, limit.bucket),
                    regulator=per_cent(limit.max_pct),
                )
                yield _Comparison(says, board_pct > limit.max_pct)


def _on_worksheet_lines(context: RunContext, figures: Figures) -> Iterator[_Comparison]:
    for _, board, sheet, _ in board_limits(context):
        if sheet is None:
            continue
        for regulator in sheet.limits:
            same_direction = (board.at_most is None) == (regulator.at_most is None)
            if regulator.line != board.line or not same_direction:
                continue
            binds = binding(context, figures, sheet, regulator)
            if binds.applies is not False:
                yield _on_line(filled(context, figures, sheet), board, regulator, binds.missing)


def _on_line(sheet: Filled, board: Limit, regulator: Limit, missing: Sequence[str]) -> _Comparison:
    line = sheet.sheet.line[board.line]
    board_bound = sheet.dated(board.at_most or board.at_least or [])
    regulator_bound = sheet.dated(regulator.at_most or regulator.at_least or [])
    values = {
        "figure": lower_first(RulebookWords(line.label)),
        "board": written(board_bound, line.kind, regulator_bound.value),
        "regulator": written(regulator_bound, line.kind),
    }
    if regulator.at_least:
        says = Message("The Board asks for {figure} of at least {board}, and the regulator for {regulator}", **values)
    else:
        says = Message("The Board asks for {figure} of at most {board}, and the regulator for {regulator}", **values)
    stricter_by = (board_bound - regulator_bound) * exactly(1 if regulator.at_least else -1)
    if not verdict(stricter_by):
        missing = [*missing, *stricter_by.missing]
    return _Comparison(says, stricter_by.low < 0, missing)


def within_outlier(context: RunContext, question: Question) -> Check:
    """Sets the Board's limit on the fall in equity against the regulator's test for excessive risk.

    The fall is in proportion to the shock, so a limit of 10% at 100 bp is one of 20% at 200 bp.
    """
    board = context.policy.limits.equity_fall
    outlier = context.rulebook.outlier
    assert outlier is not None
    if not board:
        return question.unanswered([policy_setting("limits.equity_fall", "limits.equity_fall")])
    scaled_pct = Fraction(board.max_pct) * outlier.shock_bp / board.shock_bp
    values = {
        "fall": per_cent(scaled_pct, outlier.max_pct),
        "shock": outlier.shock_bp,
        "limit": per_cent(outlier.max_pct),
    }
    if scaled_pct <= Fraction(outlier.max_pct):
        message = Message(
            "The Board’s limit lets equity fall by {fall} at {shock} bp, which is within the {limit} past which the "
            "risk is treated as excessive.",
            **values,
        )
        return question.answer("pass", message)
    message = Message(
        "The Board’s limit lets equity fall by {fall} at {shock} bp, which is beyond the {limit} past which the risk "
        "is treated as excessive.",
        **values,
    )
    return question.answer("flag", message)
