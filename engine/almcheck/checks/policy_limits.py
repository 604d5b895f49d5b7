"""Whether the Board has set the limits that the text asks for, and none looser than the regulator's."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from almcheck.checks.verdicts import Question, lower_first
from almcheck.ladder.terms import Terms
from almcheck.measures.applicability import applicability
from almcheck.measures.figures import Figures
from almcheck.results.base import Check
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.limits import BoardLimit
from almcheck.rulebook.policy import RateGapLimit
from almcheck.wording import counted, listed, per_cent

_NAMES = {"equity_fall": "the fall in equity", "rate_gap": "rate gaps", "lcr": "liquidity coverage"}


def limit_is_set(terms: Terms, asked: BoardLimit) -> Check:
    name, key = _NAMES.get(asked.id, asked.id.replace("_", " ")), f"limits.{asked.id}"
    question = Question(f"policy.{key}", f"The policy sets limits on {name}", terms.rulebook.citation(asked))
    own = getattr(terms.policy.limits, asked.id)
    own = own.max_pct if isinstance(own, RateGapLimit) else own
    if not own:
        return question.answer("flag", f"The policy sets no limit on {name} ({key}). {asked.says}")
    if isinstance(own, dict) and (lacking := [bucket for bucket in asked.buckets if bucket not in own]):
        return question.answer(
            "flag", f"The policy sets no limit on {name} for {listed(lacking)} ({key}). {asked.says}"
        )
    how_many = counted(len(own), "limit") if isinstance(own, dict) else "a limit"
    return question.answer("pass", f"The policy sets {how_many} on {name}.")


def within_regulation(terms: Terms, figures: Figures, question: Question) -> Check:
    pairs = list(_pairs(terms, figures))
    if looser := [says for says, is_looser in pairs if is_looser]:
        check = question.answer("breach", " ".join(f"{says}." for says in looser))
    elif pairs:
        check = question.answer("pass", "No Board limit is looser than the regulator’s on the same figure.")
    else:
        check = question.answer("pass", "The policy sets no limit on a figure that the regulator limits.")
    check.working = [says for says, _ in pairs]
    return check


def _pairs(terms: Terms, figures: Figures) -> Iterator[tuple[str, bool]]:
    """Each Board limit that has a counterpart in the text, and whether it is the looser."""
    rulebook, board = terms.rulebook, terms.policy.limits

    def against(own: Decimal, what: str, theirs: Decimal, citation: str) -> str:
        return f"The Board allows {per_cent(own, theirs)} for {what}, where the text allows {per_cent(theirs)} ({citation})"

    for limit in rulebook.limits:
        ladder = terms.ladders[LIQUIDITY]
        for measure in ("mismatch", "cumulative_mismatch"):
            own = getattr(board, measure).get(limit.bucket)
            # In the first bucket the two measures are one figure.
            if own is not None and (measure == limit.measure or limit.bucket == ladder.ids[0]):
                what = f"the {measure.replace('_', ' ')} in the bucket “{lower_first(ladder.label(limit.bucket))}”"
                yield against(own, what, limit.max_pct, rulebook.citation(limit)), own > limit.max_pct
    if board.lcr and (rule := rulebook.liquidity_coverage) and applicability(terms, figures, rule).applies is not False:
        says = against(board.lcr.min_pct, "liquidity coverage", rule.min_pct, rulebook.citation(rule))
        yield says, board.lcr.min_pct < rule.min_pct


def within_outlier(terms: Terms, question: Question) -> Check:
    """The fall in equity is in proportion to the shock, so a limit at one shock is a limit at any."""
    own, line = terms.policy.limits.equity_fall, terms.rulebook.outlier
    assert line is not None
    if not own:
        return question.answer("pass", "The policy sets no limit on the fall in equity to compare.")
    scaled = Fraction(own.max_pct) * line.shock_bp / own.shock_bp
    within = scaled <= Fraction(line.max_pct)
    message = (
        f"The Board’s limit lets equity fall by {per_cent(scaled, line.max_pct)} at {line.shock_bp} bp, which is "
        f"{'within' if within else 'beyond'} the {per_cent(line.max_pct)} past which the risk is treated as excessive."
    )
    return question.answer("pass" if within else "flag", message)
