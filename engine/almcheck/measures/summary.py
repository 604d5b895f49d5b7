"""The recomputed figures, as the results carry them."""

from fractions import Fraction
from typing import Any

from almcheck.ladder.tally import Cell
from almcheck.ladder.terms import Terms
from almcheck.measures.currencies import CurrencyGroups, balance_sheet, currency_groups
from almcheck.measures.duration import DurationSums, Method, Weighed, add_up, weigh
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import earnings_change
from almcheck.measures.statements import rate_statements, recomputed_liquidity
from almcheck.model.results.base import Money, rupees
from almcheck.model.results.statements import CurrencyDuration, DurationGap, Statements


def summary(terms: Terms, figures: Figures) -> dict[str, Any]:
    sheet = balance_sheet(terms, figures.tally)
    groups, gap = currency_groups(sheet), None
    if figures.weighed is not None:
        gap = _duration_gap(terms, figures.weighed, groups, terms.settings.duration_method)
        if gap and gap.method == "item":
            gap.grouped = _duration_gap(terms, weigh(terms, figures.tally, groups, "grouped"), groups, "grouped")
    return {
        "balance_sheet": sheet,
        "statements": Statements(
            rate_sensitivity=rate_statements(terms, figures, sheet),
            structural_liquidity=recomputed_liquidity(terms, figures.tally, sheet) if figures.liquidity else None,
        ),
        "duration_gap": gap,
        **earnings(terms, figures),
    }


def earnings(terms: Terms, figures: Figures) -> dict[str, Any]:
    if not figures.rate:
        return {}
    rulebook = terms.rulebook
    changes = {
        str(shock): rupees(earnings_change(rulebook, figures.rate, shock)) for shock in rulebook.earnings.shocks_bp
    }
    return {"earnings_at_risk": changes, "earnings_citation": rulebook.citation(rulebook.earnings)}


def _duration_gap(
    terms: Terms, weighed: dict[Cell, Weighed], groups: CurrencyGroups, method: Method
) -> DurationGap | None:
    sums, rule = add_up(weighed), terms.rulebook.duration
    if sums.wants or not rule:
        return None
    equity = terms.net_worth if terms.net_worth and terms.net_worth > 0 else None
    changes = {str(shock): sums.equity_change(shock) for shock in rule.shocks_bp}

    def of(statement: str) -> DurationSums:
        return add_up(weighed, lambda cell: groups.statement[cell.facts.word("currency")] == statement)

    return DurationGap(
        **_averages(sums),
        method=method,
        title=rule.title,
        citation=terms.rulebook.citation(rule),
        rates_title=rule.rates_title,
        labels=rule.labels,
        rates_citation=f"{terms.rulebook.cited_as}, {rule.rates_cite}",
        mdg=float((sums.assets - sums.liabilities) / sums.rsa) if sums.rsa else None,
        equity_change={shock: rupees(change) for shock, change in changes.items()},
        equity_change_pct={
            shock: float(100 * change / equity) if equity else None for shock, change in changes.items()
        },
        duration_of_equity=float((sums.assets - sums.liabilities) / equity) if equity else None,
        by_currency={
            name: CurrencyDuration(**_averages(of(name))) for name in dict.fromkeys(groups.statement.values())
        },
    )


def _averages(sums: DurationSums) -> dict[str, Any]:
    def mean(weighted: Fraction, amount: int) -> float:
        return float(weighted / amount) if amount else 0.0

    totals: dict[str, Money] = {"rsa": rupees(sums.rsa), "rsl": rupees(sums.rsl)}
    return {**totals, "mda": mean(sums.assets, sums.rsa), "mdl": mean(sums.liabilities, sums.rsl)}
