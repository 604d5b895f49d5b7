"""Limits on the negative gaps of the liquidity statement: the regulator's and the Board's."""

import math
from collections.abc import Iterator
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction

from almcheck.checks.board import board_citation
from almcheck.checks.verdicts import Question, lower_first
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.tally import Tally, largest_first
from almcheck.ladder.terms import Terms
from almcheck.measures.figures import Figures
from almcheck.model.results.base import Account, Check, Cure, rupees
from almcheck.model.tenor import in_words
from almcheck.model.wording import exact_rupees, in_rupees, long_date, per_cent
from almcheck.rulebook.forms import LIQUIDITY


def mismatch_checks(terms: Terms, figures: Figures) -> Iterator[Check]:
    rulebook, board = terms.rulebook, terms.policy.limits
    for limit in rulebook.limits:
        yield _mismatch(
            terms, figures, limit.measure, limit.bucket, limit.max_pct, rulebook.citation(limit), board=False
        )
    for measure, limits in (("mismatch", board.mismatch), ("cumulative_mismatch", board.cumulative_mismatch)):
        for bucket, max_pct in limits.items():
            yield _mismatch(terms, figures, measure, bucket, max_pct, board_citation(terms, measure), board=True)


def _mismatch(
    terms: Terms, figures: Figures, measure: str, bucket: str, max_pct: Decimal, citation: str, *, board: bool
) -> Check:
    cumulative, ladder = measure == "cumulative_mismatch", terms.ladders.get(LIQUIDITY)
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
    check = question.answer("pass" if within else "breach", message)
    check.value, check.limit, check.headroom = None if share is None else float(share), float(-max_pct) + 0, headroom
    check.unit, check.bound = "percent", "at_least"
    check.working = [
        f"Inflows {period}: {exact_rupees(rupees(inflows))}",
        f"Outflows {period}: {exact_rupees(rupees(outflows))}",
        f"Gap: {exact_rupees(rupees(inflows - outflows))}"
        + ("" if share is None else f", or {per_cent(share, -max_pct)} of outflows"),
        f"Headroom: the gap plus {per_cent(max_pct)} of outflows = {exact_rupees(headroom)}",
    ]
    index = ladder.ids.index(bucket)
    buckets = ladder.ids[0 if cumulative else index : index + 1]
    check.rules = sorted({cell.rule for cell in figures.tally.slotted(LIQUIDITY) if cell.bucket in buckets})
    if not within:
        check.accounts = _largest_outflows(figures.tally, ladder, buckets)
        _add_cure(check, ladder, index, -headroom, cumulative)
    return check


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
