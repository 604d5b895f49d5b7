"""Which rules a run used, and on which rows."""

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
from almcheck.rulebook.capital.worksheets import FUNDS
from almcheck.rulebook.provision import Provision


def tables_read(done: Calculation) -> list[Found[Any]]:
    held = done.credit.collateral
    return [done.credit.weights, held.haircuts, held.periods, held.mismatches, *done.trading.rates, done.trading.bands]


def rules_applied(done: Calculation) -> Iterator[tuple[Provision, Mask]]:
    """The rules outside the tables."""
    book, held, rows = done.rulebook, done.credit.collateral, done.rows
    borrowed = rows.is_("kind", "repo_borrowing")
    yield book.minimum_ratio, done.credit.weights.rows & ~done.deducted
    yield book.mitigation, held.periods.rows
    yield book.scaling, held.periods.rows & (held.scale != 1)
    yield book.currency_haircut, held.currency_haircut > 0
    yield book.ineligible_haircut, borrowed & held.haircuts.where(lambda cell: not cell.eligible)
    yield book.mismatch_adjustment, held.mismatches.where(lambda cell: cell.recognised == "partly")
    yield book.repo_borrowing, borrowed
    yield book.repo_lending, rows.is_("kind", "repo_lending")
    yield book.vertical_disallowance, done.trading.bands.rows
    yield book.derivative_legs, rows.is_("kind", "derivative_leg")
    yield book.available_for_sale, done.trading.alternative_cells.rows
    yield book.equity_general_risk, done.trading.equity_cells.rows & ~done.deducted
    yield book.holdings_limit, done.claims.holdings


def rule_uses(done: Calculation, capital: Capital) -> list[RuleUse]:
    """Rules that govern totals, and no row, are listed with no rows. Those on collateral give its value."""
    book, held, amount = done.rulebook, done.credit.collateral, done.rows.paise("amount")
    governed: list[tuple[Provision, int, int]] = []
    for found in tables_read(done):
        paise = done.rows.paise("collateral_amount") if found is held.haircuts or found is held.mismatches else amount
        governed += [(rule, len(at), paise[at].sum()) for rule, at in found.each()]
    governed += [(rule, rows.sum(), amount[rows].sum()) for rule, rows in rules_applied(done) if rows.any()]
    used = [one.rule for market in capital.market for ladder in market.ladders for one in ladder.disallowances]
    used += [book.tier2_limit.id, *(step.rule for step in capital.funds.steps if step.rule)] if capital.funds else []
    on_totals = {rule.id: rule for rule in (*book.percentages.values(), *book.horizontal_disallowances)}
    uses: dict[str, RuleUse] = {}
    for rule, count, total in (*governed, *((on_totals[name], 0, 0) for name in used)):
        uses.setdefault(rule.id, rule_use(book, rule, "capital", int(count), int(total)))
    return list(uses.values())


def own_weighted(done: Calculation) -> Mask:
    tables = (done.credit.weights, *done.trading.rates)
    rows: Mask = np.logical_or.reduce([found.where(lambda cell: cell.own_weight) for found in tables])
    return rows


def features(done: Calculation) -> set[str]:
    """What brings the rulebook's conventions into use."""
    rows, trading = done.rows, done.trading
    used = {
        "collateral": done.credit.collateral.haircuts.rows,
        "open_repo": rows.is_("kind", *REPOS) & (rows.days("maturity_date") == NO_DATE),
        "trading": trading.bands.rows,
        "available_for_sale": trading.alternative_cells.rows,
        "computed_duration": trading.bands.rows & np.isnan(rows.number("modified_duration")),
        "own_weight": own_weighted(done),
        "holdings": done.claims.holdings,
    }
    found = {name: bool(members.any()) for name, members in used.items()}
    if funds := done.funds:
        found["no_previous_tier1"] = bool(funds.ipdi) and funds.previous_tier1 is None
        found["tier2_short"] = done.sheets.filled[FUNDS]["tier2_short"].low > 0
    return {name for name in found if found[name]}
