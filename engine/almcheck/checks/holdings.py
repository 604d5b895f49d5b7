"""Limits on part of the balance sheet, as a share of net worth."""

from collections.abc import Iterator

from almcheck.checks.verdicts import Question, positive
from almcheck.classify.facts import holds
from almcheck.ladder.tally import Tally
from almcheck.ladder.terms import Terms
from almcheck.measures.figures import Figures
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import exact_rupees, per_cent
from almcheck.rulebook.limits import HoldingLimit


def holding_checks(terms: Terms, figures: Figures) -> Iterator[Check]:
    for limit in terms.rulebook.holding_limits:
        question = Question(limit.id, limit.title, terms.rulebook.citation(limit))
        base = terms.settings.paise(terms.settings.company.previous_net_worth)
        missing = positive("company.previous_net_worth", base) + (
            [] if figures.total_assets is not None else ["positions"]
        )
        yield (
            question.unanswered(missing, limit.max_pct)
            if missing
            else _holding(terms, figures.tally, limit, question, base or 0)
        )


def _holding(terms: Terms, tally: Tally, limit: HoldingLimit, question: Question, base: int) -> Check:
    """What the files leave open is taken at its worst. A breach is declared only if it holds at its best too."""
    counted = undecided = 0
    for facts, paise in tally.held():
        if any(holds(one.when, facts) for one in limit.counts):
            counted += paise
        elif any(holds(one.when, facts) for one in limit.undecided):
            undecided += max(paise, 0)
    crar, higher = terms.settings.company.crar, limit.higher
    least = higher.max_pct if higher and crar is not None and crar >= higher.crar_from else limit.max_pct
    most = higher.max_pct if higher and crar is None else least
    base_name = "last 31 March’s net worth"
    working = [f"Rows that count: {exact_rupees(rupees(counted))}"]
    if higher and crar is not None:
        working.append(f"A capital ratio of {per_cent(crar)} allows {per_cent(least)}")
    best = question.at_most(counted, base, most, subject="The total", base_name=base_name, working=working)
    if undecided:
        working.append(f"Rows that may count, as {limit.settled_by} is blank: {exact_rupees(rupees(undecided))}")
    subject = "Counting every row in doubt, the total" if undecided else "The total"
    worst = question.at_most(counted + undecided, base, least, subject=subject, base_name=base_name, working=working)
    if worst.status == best.status:
        return worst if worst.status == "pass" else best
    missing = ([f"the {limit.settled_by} column"] if undecided else []) + (["company.crar"] if most != least else [])
    return question.unanswered(missing, least)
