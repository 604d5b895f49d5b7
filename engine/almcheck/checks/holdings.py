"""Limits on part of the balance sheet, as a share of net worth."""

from collections.abc import Iterator
from fractions import Fraction

from almcheck.checks.verdicts import Question, positive
from almcheck.classify.facts import holds
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.figures import Figures
from almcheck.measures.ranges import Cause, between, verdict
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import exact_rupees, per_cent
from almcheck.rulebook.limits import HoldingLimit


def holding_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    for limit in context.rulebook.holding_limits:
        question = Question(limit.id, limit.title, context.rulebook.citation(limit))
        base = context.settings.paise(context.settings.company.previous_net_worth)
        missing = positive("company.previous_net_worth", base) + ["positions"] * (figures.total_assets is None)
        if missing or not base:
            yield question.unanswered(missing, limit.max_pct)
        else:
            yield _holding(context, figures.tally, limit, question, base)


def _holding(context: RunContext, tally: Tally, limit: HoldingLimit, question: Question, base: int) -> Check:
    """A pass is shown at its worst, and a breach at its best."""
    counted = undecided = 0
    for facts, paise in tally.held():
        if any(holds(one.when, facts) for one in limit.counts):
            counted += paise
        elif any(holds(one.when, facts) for one in limit.undecided):
            undecided += max(paise, 0)
    working, subject = [f"Rows that count: {exact_rupees(rupees(counted))}"], "The total"
    crar, higher, shares = context.settings.company.crar, limit.higher, [limit.max_pct]
    if higher and crar is None:
        shares.append(higher.max_pct)
    elif higher and crar is not None:
        shares = [higher.max_pct] if crar >= higher.crar_from else shares
        working.append(f"A capital ratio of {per_cent(crar)} allows {per_cent(shares[0])}")
    held = between(Fraction(counted), Fraction(counted + undecided), [Cause(f"the {limit.settled_by} column")])
    allowed = between(Fraction(min(shares)) * base / 100, Fraction(max(shares)) * base / 100, [Cause("company.crar")])
    if not (status := verdict(allowed - held)):
        return question.unanswered([*held.missing, *allowed.missing], min(shares))
    if status == "pass" and undecided:
        working.append(f"Rows that may count, as {limit.settled_by} is blank: {exact_rupees(rupees(undecided))}")
        subject = "Counting every row in doubt, the total"
    total, share = (held.high, min(shares)) if status == "pass" else (held.low, max(shares))
    return question.at_most(total, base, share, subject=subject, base_name="last 31 March’s net worth", working=working)
