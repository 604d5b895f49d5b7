"""Turns a finished calculation into the `capital` part of the results."""

from fractions import Fraction
from itertools import groupby

import numpy as np

from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import largest_first, rounded
from almcheck.measures.capital.slices import Slice
from almcheck.measures.capital.uses import tables_read
from almcheck.measures.capital.working import items_of, working
from almcheck.model.formula import parsed
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.results import capital as results
from almcheck.model.results.base import Money, rupees
from almcheck.rulebook.capital.worksheets import CHARGES, FUNDS, STEPS, TOTALS

WORKED_EXPOSURES = 25
_LARGEST_OF_A_LINE = 10


def summarise(calculation: Calculation, slices: list[Slice]) -> results.Capital:
    lines = [_line(calculation, piece) for piece in slices]
    ratio = calculation.rulebook.minimum_ratio

    def total(statement: str) -> Money:
        return sum((line.amount for line in lines if line.statement == statement), rupees(0))

    return results.Capital(
        credit_rwa=total("credit_rwa"),
        **{name: rounded(float(100 * calculation.sheets.filled[CHARGES][name].low)) for name in TOTALS},
        deduction=total("deduction"),
        minimum_pct=ratio.percent,
        minimum_citation=calculation.rulebook.citation(ratio),
        classes=_classes(lines, ratio.percent),
        market=[book.shown for book in calculation.books],
        funds=_funds(calculation),
        lines=lines,
        largest=_worked(calculation),
    )


def _line(calculation: Calculation, piece: Slice) -> results.ChargeLine:
    rate = piece.rates[piece.at]
    return results.ChargeLine(
        statement=piece.statement,
        line=piece.line,
        label=piece.label,
        side=piece.side,
        rule=piece.rule.id,
        citation=calculation.rulebook.citation(piece.rule),
        says=RulebookWords(piece.rule.says),
        rate=float(rate[0]) if (rate == rate[0]).all() else None,
        rows=len(piece.at),
        exposure=rupees(int(calculation.credit.exposure[piece.at].astype(np.int64).sum())),
        base=rounded(float(piece.bases[piece.at].sum())),
        amount=rupees(int(piece.paise.sum())),
        largest=calculation.rows.largest(piece.at, piece.paise, _LARGEST_OF_A_LINE, piece.rule.id),
    )


def _classes(lines: list[results.ChargeLine], minimum: float) -> list[results.ExposureClass]:
    """Adds the lines of credit risk up by class. `minimum` is the capital ratio, in per cent."""
    classes = []
    nil = rupees(0)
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
                # Rupees times a per cent are paise.
                charge=rounded(float(rwa) * minimum),
            )
        )
    return classes


def _funds(calculation: Calculation) -> results.Funds | None:
    """The steps from the funds as given to those that count. A step that changes nothing is left out."""
    if not calculation.funds:
        return None
    sheet = calculation.sheets.filled[FUNDS]
    steps: list[results.FundsStep] = []
    # Of each tier's final figure, what the steps so far do not account for.
    left = {tier: sheet[tier].low for tier in ("tier1", "tier2")}

    def add(label: str, change: dict[str, Fraction], rule: str | None) -> None:
        if any(change.values()) or not steps:
            amounts = {tier: rupees(100 * amount) for tier, amount in change.items()}
            steps.append(results.FundsStep(label=label, rule=rule, **amounts))

    for label, *formulas, section in STEPS:
        change = {tier: sheet.worked(parsed(formula)).low for tier, formula in zip(left, formulas, strict=True)}
        add(label, change, getattr(calculation.rulebook, section).id if section else None)
        left = {tier: left[tier] - change[tier] for tier in left}
    add(Message("Other lines of the worksheet"), left, None)
    return results.Funds(steps=steps, **{line: rupees(100 * sheet[line].low) for line in (*left, "total")})


def _worked(calculation: Calculation) -> list[results.WorkedExposure]:
    """The largest exposures, each with its arithmetic."""
    candidates = np.flatnonzero(~calculation.rows.is_("kind", "collateral"))
    worked = []
    for which in largest_first(calculation.credit.exposure[candidates], WORKED_EXPOSURES):
        at = int(candidates[which])
        account = calculation.rows.account(at)
        cells = (table.at(row) for row in (at, *items_of(calculation, at)) for table in tables_read(calculation))
        worked.append(
            results.WorkedExposure(
                **account.model_dump(include={"id", "file", "row"}),
                amount=rupees(float(calculation.credit.exposure[at])),
                working=working(calculation, at),
                rules=list(dict.fromkeys(cell.id for cell in cells if cell)),
            )
        )
    return worked
