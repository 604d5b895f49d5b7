"""Limits on the negative gaps of the liquidity statement: the regulator's and the Board's."""

import math
from collections.abc import Iterator
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from almcheck.checks.board import board_citation
from almcheck.checks.verdicts import Question
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally, largest_first
from almcheck.measures.figures import Figures
from almcheck.measures.open_questions import OpenQuestion, questions_on
from almcheck.measures.ranges import Figure, exactly, verdict
from almcheck.model.messages import lower_first
from almcheck.model.results.base import Account, Check, Cure, Status, rupees
from almcheck.model.tenor import in_words
from almcheck.model.wording import exact_rupees, in_rupees, listed, long_date, per_cent
from almcheck.rulebook.forms import LIQUIDITY


class _Limit(NamedTuple):
    measure: str
    bucket: str
    max_pct: Decimal
    citation: str
    board: bool = False


def mismatch_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    rulebook, questions = context.rulebook, questions_on(context, figures)
    limits = [_Limit(one.measure, one.bucket, one.max_pct, rulebook.citation(one)) for one in rulebook.limits]
    for measure in ("mismatch", "cumulative_mismatch"):
        own = getattr(context.policy.limits, measure).items()
        limits += [_Limit(measure, bucket, most, board_citation(context, measure), board=True) for bucket, most in own]
    return (_mismatch(context, figures, limit, questions) for limit in limits)


def _mismatch(context: RunContext, figures: Figures, limit: _Limit, questions: list[OpenQuestion]) -> Check:
    measure, bucket, max_pct, citation, board = limit
    cumulative, ladder = measure == "cumulative_mismatch", context.ladders.get(LIQUIDITY)
    period = _period(ladder, bucket, cumulative) if ladder else bucket
    name = f"{'cumulative ' if cumulative else ''}mismatch {period}"
    title = f"Board limit on the {name}" if board else name.capitalize()
    question = Question(f"{'board.' if board else ''}{measure}.{bucket}", title, citation, bucket)
    if not ladder:
        return question.unanswered(["a rulebook that has a liquidity statement"], -max_pct)
    if not figures.liquidity:
        return question.unanswered([f"positions or filed.{LIQUIDITY}"], -max_pct)
    flows = figures.liquidity.cumulative(ladder.timed) if cumulative else figures.liquidity
    inflows, outflows, share = flows.assets[bucket], flows.liabilities[bucket], flows.share_of_outflows(bucket)
    if outflows < 0:
        return question.unanswered(["outflows that are not negative"], -max_pct)
    spare = inflows - outflows + Fraction(max_pct) * outflows / 100
    within, headroom = share is None or spare >= 0, rupees(math.floor(spare))
    allowed = f"{'the Board’s' if board else 'the'} limit of {per_cent(max_pct)}"
    if share is None:
        message = f"There are no outflows {period}, so {allowed} holds."
    else:
        gap = (
            f"exceed outflows by {in_rupees(rupees(inflows - outflows))}"
            if share >= 0
            else f"fall short of outflows by {in_rupees(rupees(outflows - inflows))}"
        )
        message = f"Inflows {period} {gap}, or {per_cent(abs(share), max_pct)} of them: "
        message += (
            f"{allowed} on a shortfall holds, with {in_rupees(headroom)} to spare." if within else f"over {allowed}."
        )
    working = [
        f"Inflows {period}: {exact_rupees(rupees(inflows))}",
        f"Outflows {period}: {exact_rupees(rupees(outflows))}",
        f"Gap: {exact_rupees(rupees(inflows - outflows))}"
        + ("" if share is None else f", or {per_cent(share, -max_pct)} of outflows"),
        f"Headroom: the gap plus {per_cent(max_pct)} of outflows = {exact_rupees(headroom)}",
    ]
    index = ladder.ids.index(bucket)
    buckets = ladder.ids[0 if cumulative else index : index + 1]
    rules = sorted({cell.rule for cell in figures.tally.slotted(LIQUIDITY) if cell.bucket in buckets})
    shown = {"limit": float(-max_pct) + 0, "unit": "percent", "bound": "at_least", "working": working, "rules": rules}
    sides = {"asset": exactly(inflows), "liability": exactly(outflows)}
    for one in questions:
        sides[one.side] += one.swing(bucket, cumulative=cumulative)
    status: Status = "pass" if within else "breach"
    if missing := _could_turn(status, sides["asset"], sides["liability"], max_pct):
        would = f"“{title}” would {'pass' if within else 'be in breach'} as the statement stands"
        message = f"{would}, but {listed(missing)} could turn that."
        return question.answer("not_evaluated", message, missing=missing, **shown)
    check = question.answer(status, message, value=None if share is None else float(share), headroom=headroom, **shown)
    if not within:
        check.accounts = _largest_outflows(figures.tally, ladder, buckets)
        _add_cure(check, ladder, index, -headroom, cumulative)
    return check


def _could_turn(status: Status, inflows: Figure, outflows: Figure, max_pct: Decimal) -> list[str]:
    """What is missing, if the verdict is not the same at both ends. No outflows is a pass, and fewer is no verdict."""
    spare = inflows - outflows * exactly(1 - Fraction(max_pct) / 100)
    testable = outflows.low >= 0 if status == "pass" else outflows.low > 0
    return [] if outflows.value == 0 or (testable and verdict(spare) == status) else list((inflows + outflows).missing)


def _period(ladder: Ladder, bucket: str, cumulative: bool) -> str:
    edge = ladder.form.buckets[ladder.ids.index(bucket)].up_to
    if not cumulative:
        return f"in the bucket “{lower_first(ladder.label(bucket))}”"
    return f"up to {in_words(edge)}" if edge else "over all buckets"


def _add_cure(check: Check, ladder: Ladder, index: int, amount: Decimal, cumulative: bool) -> None:
    if by := ladder.buckets[index].ends:
        before = None if cumulative or not index else ladder.buckets[index - 1].ends
        check.cure = Cure(amount=amount, by=by, not_before=before + timedelta(days=1) if before else None)
        when = f"between {long_date(check.cure.not_before)} and" if check.cure.not_before else "by"
        check.message += f" A further {exact_rupees(amount)}, arriving {when} {long_date(by)}, would cure it."


def _largest_outflows(tally: Tally, ladder: Ladder, buckets: list[str]) -> list[Account]:
    lines = {line.id: line.label for line in ladder.form.liabilities}
    return largest_first(
        account.model_copy(update={"note": f"{lines[place.line]}, {lower_first(ladder.label(place.bucket))}"})
        for place, accounts in tally.largest.items()
        if place.statement == LIQUIDITY and place.line in lines and place.bucket in buckets
        for account in accounts
        if (account.amount or 0) > 0
    )
