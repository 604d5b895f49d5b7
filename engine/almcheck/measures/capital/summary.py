"""Turns a calculation into the typed results."""

from fractions import Fraction
from itertools import groupby

import numpy as np

from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import largest_first, rounded
from almcheck.measures.capital.slices import Slice
from almcheck.measures.capital.uses import tables_read
from almcheck.measures.capital.working import items_of, working
from almcheck.model.formula import parsed
from almcheck.model.results import capital as results
from almcheck.model.results.base import Money, rupees
from almcheck.rulebook.capital.worksheets import CHARGES, FUNDS, STEPS, TOTALS

WORKED_EXPOSURES = 25
_LARGEST_OF_A_LINE = 10


def summarise(done: Calculation, slices: list[Slice]) -> results.Capital:
    lines = [_line(done, one) for one in slices]
    ratio = done.rulebook.minimum_ratio

    def total(statement: str) -> Money:
        return sum((line.amount for line in lines if line.statement == statement), rupees(0))

    return results.Capital(
        credit_rwa=total("credit_rwa"),
        **{name: rounded(float(100 * done.sheets.filled[CHARGES][name].low)) for name in TOTALS},
        deduction=total("deduction"),
        minimum_pct=ratio.percent,
        minimum_citation=done.rulebook.citation(ratio),
        classes=_classes(lines, ratio.percent),
        market=[book.shown for book in done.books],
        funds=_funds(done),
        lines=lines,
        largest=_worked(done),
    )


def _line(done: Calculation, one: Slice) -> results.ChargeLine:
    rate = one.rates[one.at]
    return results.ChargeLine(
        statement=one.statement,
        line=one.line,
        label=one.label,
        side=one.side,
        rule=one.rule.id,
        citation=done.rulebook.citation(one.rule),
        says=one.rule.says,
        rate=float(rate[0]) if (rate == rate[0]).all() else None,
        rows=len(one.at),
        exposure=rupees(int(done.credit.exposure[one.at].astype(np.int64).sum())),
        base=rounded(float(one.bases[one.at].sum())),
        amount=rupees(int(one.paise.sum())),
        largest=done.rows.largest(one.at, one.paise, _LARGEST_OF_A_LINE, one.rule.id),
    )


def _classes(lines: list[results.ChargeLine], minimum: float) -> list[results.ExposureClass]:
    classes, nil = [], rupees(0)
    for name, group in groupby((line for line in lines if line.statement == "credit_rwa"), lambda line: line.line):
        members = list(group)
        rwa = sum((line.amount for line in members), nil)
        classes.append(
            results.ExposureClass(
                id=name,
                label=members[0].label,
                rows=sum(line.rows for line in members),
                exposure=sum((line.exposure for line in members), nil),
                after_mitigation=sum((line.base for line in members), nil),
                rwa=rwa,
                charge=rounded(float(rwa) * minimum),
            )
        )
    return classes


def _funds(done: Calculation) -> results.Funds | None:
    if not done.funds:
        return None
    sheet, steps = done.sheets.filled[FUNDS], list[results.FundsStep]()
    left = {tier: sheet[tier].low for tier in ("tier1", "tier2")}

    def add(label: str, change: dict[str, Fraction], rule: str | None) -> None:
        if any(change.values()) or not steps:
            amounts = {tier: rupees(100 * amount) for tier, amount in change.items()}
            steps.append(results.FundsStep(label=label, rule=rule, **amounts))

    for label, *formulas, section in STEPS:
        change = {tier: sheet.worked(parsed(formula)).low for tier, formula in zip(left, formulas, strict=True)}
        add(label, change, getattr(done.rulebook, section).id if section else None)
        left = {tier: left[tier] - change[tier] for tier in left}
    add("Other lines of the worksheet", left, None)
    return results.Funds(steps=steps, **{line: rupees(100 * sheet[line].low) for line in (*left, "total")})


def _worked(done: Calculation) -> list[results.WorkedExposure]:
    candidates, worked = np.flatnonzero(~done.rows.is_("kind", "collateral")), []
    for which in largest_first(done.credit.exposure[candidates], WORKED_EXPOSURES):
        at = int(candidates[which])
        account = done.rows.account(at)
        cells = (found.at(row) for row in (at, *items_of(done, at)) for found in tables_read(done))
        worked.append(
            results.WorkedExposure(
                **account.model_dump(include={"id", "file", "row"}),
                amount=rupees(float(done.credit.exposure[at])),
                working=working(done, at),
                rules=list(dict.fromkeys(cell.id for cell in cells if cell)),
            )
        )
    return worked
