"""The recomputed figures as the results hold them: balance sheet, statements, duration gap and earnings at risk."""

from fractions import Fraction
from typing import Any

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell
from almcheck.measures.currencies import CurrencyGroups, balance_sheet, currency_groups
from almcheck.measures.duration import DurationSums, Method, Weighed, add_up, weigh
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import earnings_change
from almcheck.measures.statements import rate_statements, recomputed_liquidity
from almcheck.model.results.base import rupees
from almcheck.model.results.statements import CurrencyDuration, DurationGap, Statements


def summary(context: RunContext, figures: Figures) -> dict[str, Any]:
    """The figures, under their keys in the results."""
    sheet = balance_sheet(context, figures.tally)
    groups = currency_groups(sheet)
    gap = None
    if figures.weighed is not None:
        gap = _duration_gap(context, figures.weighed, groups, context.settings.duration_method)
    if gap and gap.method == "item":
        # The grouped figure is given beside it, for comparison.
        gap.grouped = _duration_gap(context, weigh(context, figures.tally, groups, "grouped"), groups, "grouped")
    return {
        "balance_sheet": sheet,
        "statements": Statements(
            rate_sensitivity=rate_statements(context, figures, sheet),
            structural_liquidity=recomputed_liquidity(context, figures.tally, sheet) if figures.liquidity else None,
        ),
        "duration_gap": gap,
        **earnings(context, figures),
    }


def earnings(context: RunContext, figures: Figures) -> dict[str, Any]:
    """Earnings at risk under each of the rulebook's shocks, under their keys in the results."""
    if not figures.rate:
        return {}
    rulebook = context.rulebook
    changes = {
        str(shock): rupees(earnings_change(rulebook, figures.rate, shock)) for shock in rulebook.earnings.shocks_bp
    }
    return {"earnings_at_risk": changes, "earnings_citation": rulebook.citation(rulebook.earnings)}


def _duration_gap(
    context: RunContext, weighed: dict[LadderCell, Weighed], groups: CurrencyGroups, method: Method
) -> DurationGap | None:
    """None if the rulebook has no duration gap, or if a rate that it needs is missing."""
    rule = context.rulebook.duration
    sums = add_up(weighed)
    if sums.wants or not rule:
        return None
    equity = context.net_worth if context.net_worth and context.net_worth > 0 else None
    changes = {str(shock): sums.equity_change(shock) for shock in rule.shocks_bp}

    def of_statement(statement: str) -> CurrencyDuration:
        in_statement = add_up(weighed, lambda cell: groups.statement[cell.facts.word("currency")] == statement)
        return CurrencyDuration(**_amounts_and_durations(in_statement))

    return DurationGap(
        **_amounts_and_durations(sums),
        method=method,
        title=rule.title,
        citation=context.rulebook.citation(rule),
        rates_title=rule.rates_title,
        labels=rule.labels,
        rates_citation=f"{context.rulebook.cited_as}, {rule.rates_cite}",
        mdg=float((sums.assets - sums.liabilities) / sums.rsa) if sums.rsa else None,
        equity_change={shock: rupees(change) for shock, change in changes.items()},
        equity_change_pct={
            shock: float(100 * change / equity) if equity else None for shock, change in changes.items()
        },
        duration_of_equity=float((sums.assets - sums.liabilities) / equity) if equity else None,
        by_currency={statement: of_statement(statement) for statement in dict.fromkeys(groups.statement.values())},
    )


def _amounts_and_durations(sums: DurationSums) -> dict[str, Any]:
    """Rate-sensitive assets and liabilities, and the modified duration of each."""
    return {
        "rsa": rupees(sums.rsa),
        "rsl": rupees(sums.rsl),
        "mda": _mean(sums.assets, sums.rsa),
        "mdl": _mean(sums.liabilities, sums.rsl),
    }


def _mean(weighted: Fraction, amount: int) -> float:
    return float(weighted / amount) if amount else 0.0
