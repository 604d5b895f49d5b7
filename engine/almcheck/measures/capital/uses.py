"""Lists which rules and conventions a capital run used, and on which rows, for the results and for explain."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.measures.basis import rule_use
from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import Mask
from almcheck.measures.capital.lookup import Found
from almcheck.measures.capital.screening import REPOS
from almcheck.model.results.basis import RuleUse
from almcheck.model.results.capital import Capital
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.rulebook.capital.worksheets import FUNDS
from almcheck.rulebook.provision import Provision


def tables_read(calculation: Calculation) -> list[Found[Any]]:
    """Each table of the rulebook, with the cell that governs each row."""
    collateral = calculation.credit.collateral
    return [
        calculation.credit.weights,
        collateral.haircuts,
        collateral.periods,
        collateral.mismatches,
        *calculation.trading.rates,
        calculation.trading.bands,
    ]


def rules_applied(calculation: Calculation) -> Iterator[tuple[Provision, Mask]]:
    """Each rule outside the tables, with the rows that it governs."""
    rulebook = calculation.rulebook
    collateral = calculation.credit.collateral
    rows = calculation.rows
    borrowed = rows.is_("kind", "repo_borrowing")
    yield rulebook.minimum_ratio, calculation.credit.weights.rows & ~calculation.deducted
    yield rulebook.mitigation, collateral.periods.rows
    yield rulebook.scaling, collateral.periods.rows & (collateral.scale != 1)
    yield rulebook.currency_haircut, collateral.currency_haircut > 0
    yield rulebook.ineligible_haircut, borrowed & collateral.haircuts.where(lambda cell: not cell.eligible)
    yield rulebook.mismatch_adjustment, collateral.mismatches.where(lambda cell: cell.recognised == "partly")
    yield rulebook.repo_borrowing, borrowed
    yield rulebook.repo_lending, rows.is_("kind", "repo_lending")
    yield rulebook.vertical_disallowance, calculation.trading.bands.rows
    yield rulebook.derivative_legs, rows.is_("kind", "derivative_leg")
    yield rulebook.available_for_sale, calculation.trading.alternative_cells.rows
    yield rulebook.equity_general_risk, calculation.trading.equity_cells.rows & ~calculation.deducted
    yield rulebook.holdings_limit, calculation.claims.holdings


def rule_uses(calculation: Calculation, capital: Capital) -> list[RuleUse]:
    """Each rule that was used, with the count and the amount of its rows. A rule on totals has no rows."""
    rulebook = calculation.rulebook
    collateral = calculation.credit.collateral
    amount = calculation.rows.paise("amount")
    governed: list[tuple[Provision, int, int]] = []
    for table in tables_read(calculation):
        is_on_collateral = table is collateral.haircuts or table is collateral.mismatches
        paise = calculation.rows.paise("collateral_amount") if is_on_collateral else amount
        governed += [(rule, len(at), paise[at].sum()) for rule, at in table.each()]
    governed += [(rule, rows.sum(), amount[rows].sum()) for rule, rows in rules_applied(calculation) if rows.any()]
    on_totals = {rule.id: rule for rule in (*rulebook.percentages.values(), *rulebook.horizontal_disallowances)}
    governed += [(on_totals[rule_id], 0, 0) for rule_id in _used_on_totals(rulebook, capital)]
    uses: dict[str, RuleUse] = {}
    for rule, count, total in governed:
        uses.setdefault(rule.id, rule_use(rulebook, rule, "capital", int(count), int(total)))
    return list(uses.values())


def _used_on_totals(rulebook: CapitalRulebook, capital: Capital) -> Iterator[str]:
    for book in capital.market:
        for ladder in book.ladders:
            yield from (disallowance.rule for disallowance in ladder.disallowances)
    if capital.funds:
        yield rulebook.tier2_limit.id
        yield from (step.rule for step in capital.funds.steps if step.rule)


def own_weighted(calculation: Calculation) -> Mask:
    """The rows for which the regulator has no figure, so that the lender's own risk weight is used."""
    tables = (calculation.credit.weights, *calculation.trading.rates)
    rows: Mask = np.logical_or.reduce([table.where(lambda cell: cell.own_weight) for table in tables])
    return rows


def features(calculation: Calculation) -> set[str]:
    """What the book has. A convention of the rulebook is listed only if the book has what it is about."""
    rows = calculation.rows
    trading = calculation.trading
    used = {
        "collateral": calculation.credit.collateral.haircuts.rows,
        "open_repo": rows.is_("kind", *REPOS) & (rows.days("maturity_date") == NO_DATE),
        "trading": trading.bands.rows,
        "available_for_sale": trading.alternative_cells.rows,
        "computed_duration": trading.bands.rows & np.isnan(rows.number("modified_duration")),
        "own_weight": own_weighted(calculation),
        "holdings": calculation.claims.holdings,
    }
    found = {name: bool(members.any()) for name, members in used.items()}
    if funds := calculation.funds:
        found["no_previous_tier1"] = bool(funds.ipdi) and funds.previous_tier1 is None
        found["tier2_short"] = calculation.sheets.filled[FUNDS]["tier2_short"].low > 0
    return {name for name in found if found[name]}
