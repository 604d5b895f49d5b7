"""Which rules a run used, and on which rows."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import Mask
from almcheck.measures.capital.lookup import Found
from almcheck.measures.capital.screening import REPOS
from almcheck.model.results.base import rupees
from almcheck.model.results.basis import RuleUse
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


def rule_uses(done: Calculation) -> list[RuleUse]:
    """Rules that govern totals, and no row, are listed with no rows. Those on collateral give its value."""
    held, amount = done.credit.collateral, done.rows.paise("amount")
    governed = [
        (
            rule,
            at,
            done.rows.paise("collateral_amount") if found is held.haircuts or found is held.mismatches else amount,
        )
        for found in tables_read(done)
        for rule, at in found.each()
    ]
    governed += [(rule, np.flatnonzero(rows), amount) for rule, rows in rules_applied(done) if rows.any()]
    on_totals = [match.rule for book in done.books for ladder in book.ladders for match in ladder.matches]
    if done.funds:
        on_totals += [done.rulebook.tier2_limit, *(step.rule for step in done.funds.steps if step.rule)]
    uses: dict[str, RuleUse] = {}
    for rule, at, paise in (*governed, *((rule, np.zeros(0, np.intp), amount) for rule in on_totals)):
        wording = rule.model_dump(include={"id", "says", "basis", "because", "note"})
        figures = {"rows": len(at), "amount": rupees(int(paise[at].sum()))}
        uses.setdefault(
            rule.id, RuleUse(statement="capital", citation=done.rulebook.citation(rule), **wording, **figures)
        )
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
    return {name for name, found in used.items() if found.any()} | (done.funds.features if done.funds else set())
