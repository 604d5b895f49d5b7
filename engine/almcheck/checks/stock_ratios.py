"""The Board's limits on the stock ratios."""

from collections.abc import Iterator
from decimal import Decimal

from almcheck.checks.board import board_citation
from almcheck.checks.verdicts import Question, positive
from almcheck.ladder.terms import Terms
from almcheck.measures.figures import Figures
from almcheck.measures.stock_ratios import Stock, ratio_name, stocks
from almcheck.results.base import Check


def stock_ratio_checks(terms: Terms, figures: Figures) -> Iterator[Check]:
    limits, ratios = terms.policy.limits.stock_ratios, {ratio.id: ratio for ratio in terms.rulebook.stock_ratios}
    known = limits and figures.liquidity and figures.total_assets is not None
    found = stocks(terms, figures) if known else {}
    for name, max_pct in limits.items():
        title = f"Board limit on {name.replace('_', ' ')}"
        if ratio := ratios.get(name):
            title = f"Board limit on {ratio_name(terms.rulebook, ratio)}"
        question = Question(f"board.stock_ratio.{name}", title, board_citation(terms, "stock_ratios"))
        if not ratio:
            yield question.unanswered(["a rulebook that has this ratio"], max_pct)
        elif not found:
            yield question.unanswered(["positions"], max_pct)
        else:
            yield _ratio(question, found[ratio.of], found[ratio.to], max_pct)


def _ratio(question: Question, part: Stock, base: Stock, max_pct: Decimal) -> Check:
    """What the files leave open is taken at its worst. A breach is declared only if it holds at its best too."""
    if missing := positive(base.rule.label, base.counted):
        return question.unanswered(missing, max_pct)
    subject = f"The total of {part.rule.label}"
    best = question.at_most(
        part.counted, base.counted + base.undecided, max_pct, subject=subject, base_name=base.rule.label
    )
    if part.undecided:
        subject = f"Counting every row that has no {part.rule.settled_by}, the total of {part.rule.label}"
    worst = question.at_most(
        part.counted + part.undecided, base.counted, max_pct, subject=subject, base_name=base.rule.label
    )
    if worst.status != best.status:
        return question.unanswered(list(dict.fromkeys(part.missing + base.missing)), max_pct)
    return worst if worst.status == "pass" else best
