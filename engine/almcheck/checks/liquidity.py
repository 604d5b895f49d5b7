"""Tests the limits on the negative gaps of the liquidity statement: the regulator's and the Board's.

A limit of 10% lets outflows of 100 be met by inflows of 90. Inflows of 93 then leave a headroom of 3.
"""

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
from almcheck.measures.gaps import Flows
from almcheck.measures.missing import as_setting, positions_or_filed
from almcheck.measures.open_questions import OpenQuestion, questions_on
from almcheck.measures.ranges import Figure, exactly, verdict
from almcheck.model.messages import Message, RulebookWords, joined, lower_first, sentences
from almcheck.model.results.base import Account, Check, Cure, Status, rupees
from almcheck.model.tenor import in_words
from almcheck.model.wording import exact_rupees, in_rupees, listed, long_date, per_cent
from almcheck.rulebook.forms import LIQUIDITY

# The two kinds of limit, as a rulebook and a policy name them.
MEASURES = ("mismatch", "cumulative_mismatch")


class MismatchLimit(NamedTuple):
    measure: str
    bucket: str
    max_pct: Decimal
    citation: str
    board: bool = False

    @property
    def id(self) -> str:
        return f"{'board.' if self.board else ''}{self.measure}.{self.bucket}"

    @property
    def cumulative(self) -> bool:
        return self.measure == "cumulative_mismatch"


class _Gap(NamedTuple):
    """The flows that one limit is tested on, in paise."""

    inflows: int
    outflows: int
    # The gap as a per cent of outflows. None if there are no outflows.
    share: Fraction | None
    # Inflows less the least that the limit allows.
    spare: Fraction

    @property
    def is_within_limit(self) -> bool:
        return self.share is None or self.spare >= 0

    @property
    def headroom(self) -> Decimal:
        return rupees(math.floor(self.spare))


def mismatch_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    open_questions = questions_on(context, figures)
    return (_mismatch(context, figures, limit, open_questions) for limit in mismatch_limits(context))


def mismatch_limits(context: RunContext) -> list[MismatchLimit]:
    """The regulator's, and then the Board's."""
    rulebook = context.rulebook
    limits = [
        MismatchLimit(limit.measure, limit.bucket, limit.max_pct, rulebook.citation(limit)) for limit in rulebook.limits
    ]
    for measure in MEASURES:
        for bucket, max_pct in getattr(context.policy.limits, measure).items():
            limits.append(MismatchLimit(measure, bucket, max_pct, board_citation(context, measure), board=True))
    return limits


def mismatch_standing(
    context: RunContext, limit: MismatchLimit, figures: Figures, open_questions: list[OpenQuestion]
) -> tuple[Status, Fraction]:
    """The verdict without its wording, and the least paise that may be to spare."""
    assert figures.liquidity is not None
    gap = _gap(figures.liquidity, context.ladders[LIQUIDITY], limit)
    status: Status = "pass" if gap.is_within_limit else "breach"
    if gap.outflows < 0 or (open_questions and _could_turn(status, limit, gap, open_questions)):
        status = "not_evaluated"
    if not open_questions:
        return status, gap.spare
    inflows, outflows = _as_ranges(limit, gap, open_questions)
    return status, Fraction(_spare(limit, inflows, outflows).low)


def _gap(liquidity: Flows, ladder: Ladder, limit: MismatchLimit) -> _Gap:
    flows = liquidity.cumulative(ladder.timed) if limit.cumulative else liquidity
    inflows = flows.assets[limit.bucket]
    outflows = flows.liabilities[limit.bucket]
    spare = inflows - outflows + Fraction(limit.max_pct) * outflows / 100
    return _Gap(inflows, outflows, flows.share_of_outflows(limit.bucket), spare)


def in_the_bucket(ladder: Ladder, bucket: str) -> Message:
    return Message("in the bucket “{bucket}”", bucket=lower_first(RulebookWords(ladder.label(bucket))))


def _mismatch(context: RunContext, figures: Figures, limit: MismatchLimit, open_questions: list[OpenQuestion]) -> Check:
    ladder = context.ladders.get(LIQUIDITY)
    period = period_of(ladder, limit.bucket, cumulative=limit.cumulative) if ladder else limit.bucket
    question = _question(limit, period)
    if not ladder:
        return question.unanswered([Message("a rulebook that has a liquidity statement")], -limit.max_pct)
    if not figures.liquidity:
        return question.unanswered([positions_or_filed(LIQUIDITY)], -limit.max_pct)
    gap = _gap(figures.liquidity, ladder, limit)
    if gap.outflows < 0:
        return question.unanswered([Message("outflows that are not negative")], -limit.max_pct)

    index = ladder.ids.index(limit.bucket)
    buckets = ladder.ids[0 if limit.cumulative else index : index + 1]
    shown = {
        # Adding 0 turns -0.0 into 0.0.
        "limit": float(-limit.max_pct) + 0,
        "unit": "percent",
        "bound": "at_least",
        "working": _working(limit, gap, period),
        "rules": sorted({cell.rule for cell in figures.tally.slotted(LIQUIDITY) if cell.bucket in buckets}),
    }
    status: Status = "pass" if gap.is_within_limit else "breach"
    if missing := _could_turn(status, limit, gap, open_questions):
        return question.answer("not_evaluated", _withheld(question, status, missing), missing=missing, **shown)
    value = None if gap.share is None else float(gap.share)
    check = question.answer(status, _message(limit, gap, period), value=value, headroom=gap.headroom, **shown)
    # The limit is a share of the outflows, so where nothing falls due it has nothing to bear on.
    check.nothing_to_test = gap.is_within_limit and not gap.outflows
    if not gap.is_within_limit:
        check.accounts = _largest_outflows(figures.tally, ladder, buckets)
        _add_cure(check, ladder, index, -gap.headroom, limit.cumulative)
    return check


def period_of(ladder: Ladder, bucket: str, *, cumulative: bool) -> Message:
    if not cumulative:
        return in_the_bucket(ladder, bucket)
    edge = ladder.form.buckets[ladder.ids.index(bucket)].up_to
    return Message("up to {time}", time=in_words(edge)) if edge else Message("over all buckets")


def _question(limit: MismatchLimit, period: str) -> Question:
    if limit.board and limit.cumulative:
        title = Message("Board limit on the cumulative mismatch {period}", period=period)
    elif limit.board:
        title = Message("Board limit on the mismatch {period}", period=period)
    elif limit.cumulative:
        title = Message("Cumulative mismatch {period}", period=period)
    else:
        title = Message("Mismatch {period}", period=period)
    return Question(limit.id, title, limit.citation, limit.bucket)


def _message(limit: MismatchLimit, gap: _Gap, period: str) -> Message:
    if limit.board:
        allowed = Message("the Board’s limit of {limit}", limit=per_cent(limit.max_pct))
    else:
        allowed = Message("the limit of {limit}", limit=per_cent(limit.max_pct))
    if gap.share is None:
        return Message("There are no outflows {period}, so {limit} holds.", period=period, limit=allowed)
    values = {
        "period": period,
        "gap": in_rupees(rupees(abs(gap.inflows - gap.outflows))),
        "share": per_cent(abs(gap.share), limit.max_pct),
        "limit": allowed,
    }
    if not gap.is_within_limit:
        return Message("Inflows {period} fall short of outflows by {gap}, or {share} of them: over {limit}.", **values)
    values["headroom"] = in_rupees(gap.headroom)
    if gap.share >= 0:
        return Message(
            "Inflows {period} exceed outflows by {gap}, or {share} of them: {limit} on a shortfall holds, with "
            "{headroom} to spare.",
            **values,
        )
    return Message(
        "Inflows {period} fall short of outflows by {gap}, or {share} of them: {limit} on a shortfall holds, with "
        "{headroom} to spare.",
        **values,
    )


def _working(limit: MismatchLimit, gap: _Gap, period: str) -> list[str]:
    amount = exact_rupees(rupees(gap.inflows - gap.outflows))
    if gap.share is None:
        gap_step = Message("Gap: {gap}", gap=amount)
    else:
        gap_step = Message("Gap: {gap}, or {share} of outflows", gap=amount, share=per_cent(gap.share, -limit.max_pct))
    return [
        Message("Inflows {period}: {amount}", period=period, amount=exact_rupees(rupees(gap.inflows))),
        Message("Outflows {period}: {amount}", period=period, amount=exact_rupees(rupees(gap.outflows))),
        gap_step,
        Message(
            "Headroom: the gap plus {limit} of outflows = {headroom}",
            limit=per_cent(limit.max_pct),
            headroom=exact_rupees(gap.headroom),
        ),
    ]


def _could_turn(status: Status, limit: MismatchLimit, gap: _Gap, open_questions: list[OpenQuestion]) -> list[str]:
    """What the files leave open, if it could change the verdict. Otherwise nothing."""
    inflows, outflows = _as_ranges(limit, gap, open_questions)
    if outflows.value == 0:
        return []
    spare = _spare(limit, inflows, outflows)
    # Outflows of nil are a pass, and negative ones give no verdict. So a breach needs them to be above nil.
    can_be_tested = outflows.low >= 0 if status == "pass" else outflows.low > 0
    if can_be_tested and verdict(spare) == status:
        return []
    return [as_setting(name) for name in (inflows + outflows).missing]


def _as_ranges(limit: MismatchLimit, gap: _Gap, open_questions: list[OpenQuestion]) -> tuple[Figure, Figure]:
    """The inflows and the outflows."""
    sides: dict[str, Figure] = {"asset": exactly(gap.inflows), "liability": exactly(gap.outflows)}
    for open_question in open_questions:
        sides[open_question.side] += open_question.swing(limit.bucket, cumulative=limit.cumulative)
    return sides["asset"], sides["liability"]


def _spare(limit: MismatchLimit, inflows: Figure, outflows: Figure) -> Figure:
    return inflows - outflows * exactly(1 - Fraction(limit.max_pct) / 100)


def _withheld(question: Question, status: Status, missing: list[str]) -> Message:
    values = {"title": question.title, "missing": listed(missing)}
    if status == "pass":
        return Message("“{title}” would pass as the statement stands, but {missing} could turn that.", **values)
    return Message("“{title}” would be in breach as the statement stands, but {missing} could turn that.", **values)


def _add_cure(check: Check, ladder: Ladder, index: int, amount: Decimal, cumulative: bool) -> None:
    """An inflow cures a cumulative gap on any day up to the bucket's last, and a bucket's own gap only within it."""
    last_day = ladder.buckets[index].ends
    if not last_day:
        return
    previous_end = None if cumulative or index == 0 else ladder.buckets[index - 1].ends
    first_day = previous_end + timedelta(days=1) if previous_end else None
    check.cure = Cure(amount=amount, by=last_day, not_before=first_day)
    values = {"amount": exact_rupees(amount), "last_day": long_date(last_day)}
    if first_day:
        cure = Message(
            "A further {amount}, arriving between {first_day} and {last_day}, would cure it.",
            **values,
            first_day=long_date(first_day),
        )
    else:
        cure = Message("A further {amount}, arriving by {last_day}, would cure it.", **values)
    check.message = sentences(check.message, cure)


def _largest_outflows(tally: Tally, ladder: Ladder, buckets: list[str]) -> list[Account]:
    labels = {line.id: line.label for line in ladder.form.liabilities}
    outflows = []
    for place, accounts in tally.largest.items():
        if place.statement == LIQUIDITY and place.line in labels and place.bucket in buckets:
            note = joined([RulebookWords(labels[place.line]), lower_first(RulebookWords(ladder.label(place.bucket)))])
            outflows += [account.model_copy(update={"note": note}) for account in accounts if (account.amount or 0) > 0]
    return largest_first(outflows)
