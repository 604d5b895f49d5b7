"""The recomputed figures as the results hold them: balance sheet, statements, duration gap and earnings at risk.

The engine counts in paise, and `rupees` converts them here. No limit is tested: that is the job of `checks`.
"""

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
    """The figures, under their keys in the results. They come from `figures.tally`, the sums of the book's rows."""
    sheet = balance_sheet(context, figures.tally)
    # Which rate statement each currency goes in. Small currencies share one.
    groups = currency_groups(sheet)
    gap = None
    durations = figures.weighed
    if durations is not None:
        gap = _duration_gap(context, durations, groups, context.settings.duration_method)
    if gap and gap.method == "item":
        # The item method measures each row by itself. The grouped method lets one bond, due at the bucket's mid-point,
        # stand for a group of rows. Its figure is given too, for comparison.
        grouped_durations = weigh(context, figures.tally, groups, "grouped")
        gap.grouped = _duration_gap(context, grouped_durations, groups, "grouped")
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
    rate_gaps = figures.rate
    if not rate_gaps:
        return {}
    rulebook = context.rulebook
    changes = {str(shock): rupees(earnings_change(rulebook, rate_gaps, shock)) for shock in rulebook.earnings.shocks_bp}
    return {"earnings_at_risk": changes, "earnings_citation": rulebook.citation(rulebook.earnings)}


def _duration_gap(
    context: RunContext, durations: dict[LadderCell, Weighed], groups: CurrencyGroups, method: Method
) -> DurationGap | None:
    """None if the rulebook has no duration gap, or if a rate that it needs is missing.

    `durations` has, for each group of like rows in a bucket, its amount and its amount times its modified duration.
    """
    rule = context.rulebook.duration
    sums = add_up(durations)
    missing_rates = sums.wants
    if missing_rates or not rule:
        return None
    # This is MDA x RSA - MDL x RSL, in paise times years.
    weighted_gap = sums.weighted_assets - sums.weighted_liabilities
    equity = context.net_worth if context.net_worth and context.net_worth > 0 else None
    # A shock is a rise in rates, in basis points. A loss of equity is negative.
    changes = {str(shock): sums.equity_change(shock) for shock in rule.shocks_bp}

    def of_statement(statement: str) -> CurrencyDuration:
        in_statement = add_up(durations, lambda cell: groups.statement[cell.facts.word("currency")] == statement)
        return CurrencyDuration(**_amounts_and_durations(in_statement))

    return DurationGap(
        **_amounts_and_durations(sums),
        method=method,
        title=rule.title,
        citation=context.rulebook.citation(rule),
        # The form's item number and label for each figure below.
        labels=rule.labels,
        # The title and source of the form's table of coupons and yields.
        rates_title=rule.rates_title,
        rates_citation=f"{context.rulebook.cited_as}, {rule.rates_cite}",
        mdg=float(weighted_gap / sums.rsa) if sums.rsa else None,
        equity_change={shock: rupees(change) for shock, change in changes.items()},
        equity_change_pct={
            shock: float(100 * change / equity) if equity else None for shock, change in changes.items()
        },
        duration_of_equity=float(weighted_gap / equity) if equity else None,
        by_currency={statement: of_statement(statement) for statement in dict.fromkeys(groups.statement.values())},
    )


def _amounts_and_durations(sums: DurationSums) -> dict[str, Any]:
    """Rate-sensitive assets and liabilities, and the modified duration of each."""
    return {
        "rsa": rupees(sums.rsa),
        "rsl": rupees(sums.rsl),
        "mda": _mean(sums.weighted_assets, sums.rsa),
        "mdl": _mean(sums.weighted_liabilities, sums.rsl),
    }


def _mean(weighted: Fraction, amount: int) -> float:
    return float(weighted / amount) if amount else 0.0
