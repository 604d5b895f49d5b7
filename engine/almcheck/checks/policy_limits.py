"""Whether the Board has set the limits that the text asks for, and none looser than the regulator's."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from almcheck.checks.verdicts import Question
from almcheck.checks.worksheets import binding, board_limits
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.ranges import exactly, verdict
from almcheck.measures.worksheets.describing import written
from almcheck.measures.worksheets.filler import filled
from almcheck.model.messages import lower_first
from almcheck.model.results.base import Check
from almcheck.model.wording import counted, listed, per_cent
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.limits import BoardLimit
from almcheck.rulebook.policy import RateGapLimit

_NAMES = {"equity_fall": "the fall in equity", "rate_gap": "rate gaps", "lcr": "liquidity coverage"}


def limit_is_set(context: RunContext, asked: BoardLimit) -> Check:
    name, key = _NAMES.get(asked.id, asked.id.replace("_", " ")), f"limits.{asked.id}"
    question = Question(f"policy.{key}", f"The policy sets limits on {name}", context.rulebook.citation(asked))
    own = getattr(context.policy.limits, asked.id)
    own = own.max_pct if isinstance(own, RateGapLimit) else own
    lacking = [bucket for bucket in asked.buckets if bucket not in own] if own and isinstance(own, dict) else []
    if not own or lacking:
        where = f" for {listed(lacking)}" if lacking else ""
        return question.answer("flag", f"The policy sets no limit on {name}{where} ({key}). {asked.says}")
    how_many = counted(len(own), "limit") if isinstance(own, dict) else "a limit"
    return question.answer("pass", f"The policy sets {how_many} on {name}.")


class _Pair(NamedTuple):
    """A Board limit beside the text's. `unsettled` keys would show whether the text's binds this company."""

    says: str
    looser: bool
    unsettled: Sequence[str] = ()


def within_regulation(context: RunContext, figures: Figures, question: Question) -> Check:
    pairs = [*_mismatches(context), *_lines(context, figures)]
    looser, working = [pair for pair in pairs if pair.looser], [pair.says for pair in pairs]
    if certain := [pair for pair in looser if not pair.unsettled]:
        return question.answer("breach", " ".join(f"{pair.says}." for pair in certain), working=working)
    if looser:
        message = f"{looser[0].says}. Whether that binds the company depends on {listed(looser[0].unsettled)}."
        return question.answer("not_evaluated", message, missing=looser[0].unsettled, working=working)
    if pairs:
        message = "No Board limit is looser than the regulator’s on the same figure."
        return question.answer("pass", message, working=working)
    return question.answer("pass", "The policy sets no limit on a figure that the regulator limits.")


def _mismatches(context: RunContext) -> Iterator[_Pair]:
    for limit in context.rulebook.limits:
        ladder = context.ladders[LIQUIDITY]
        for measure in ("mismatch", "cumulative_mismatch"):
            own = getattr(context.policy.limits, measure).get(limit.bucket)
            # In the first bucket the two measures are one figure.
            if own is not None and (measure == limit.measure or limit.bucket == ladder.ids[0]):
                what = f"a {measure.replace('_', ' ')} of {per_cent(own, limit.max_pct)}"
                where = f"in the bucket “{lower_first(ladder.label(limit.bucket))}”"
                says = f"The Board allows {what} {where}, and the regulator {per_cent(limit.max_pct)}"
                yield _Pair(says, own > limit.max_pct)


def _lines(context: RunContext, figures: Figures) -> Iterator[_Pair]:
    for _, own, sheet, _ in board_limits(context):
        for limit in (one for one in sheet.limits if one.line == own.line) if sheet else ():
            same_way, sign = (own.at_most is None) == (limit.at_most is None), 1 if limit.at_least else -1
            if sheet and same_way and (covered := binding(context, figures, sheet, limit)).applies is not False:
                found, line = filled(context, figures, sheet), sheet.line[own.line]
                ours, theirs = (found.dated(one.at_most or one.at_least or []) for one in (own, limit))
                asked = f"{'at least' if limit.at_least else 'at most'} {written(ours, line.kind, theirs.value)}"
                says = f"The Board asks for {lower_first(line.label)} of {asked}, "
                says += f"and the regulator for {written(theirs, line.kind)}"
                lead = (ours - theirs) * exactly(sign)
                yield _Pair(says, lead.low < 0, [*covered.missing, *(() if verdict(lead) else lead.missing)])


def within_outlier(context: RunContext, question: Question) -> Check:
    """The fall in equity is in proportion to the shock, so a limit at one shock is a limit at any."""
    own, line = context.policy.limits.equity_fall, context.rulebook.outlier
    assert line is not None
    if not own:
        return question.unanswered(["limits.equity_fall"])
    scaled = Fraction(own.max_pct) * line.shock_bp / own.shock_bp
    within = scaled <= Fraction(line.max_pct)
    message = (
        f"The Board’s limit lets equity fall by {per_cent(scaled, line.max_pct)} at {line.shock_bp} bp, which is "
        f"{'within' if within else 'beyond'} the {per_cent(line.max_pct)} past which the risk is treated as excessive."
    )
    return question.answer("pass" if within else "flag", message)
