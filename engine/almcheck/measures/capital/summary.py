"""Turns a calculation into the typed results."""

from itertools import groupby

import numpy as np

from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import largest_first
from almcheck.measures.capital.funds import Reckoning, tiers
from almcheck.measures.capital.market import BOOKS, MarketBook
from almcheck.measures.capital.offsets import Ladder
from almcheck.measures.capital.slices import Slice, whole
from almcheck.measures.capital.uses import tables_read
from almcheck.measures.capital.working import items_of, working
from almcheck.model.results import capital as results
from almcheck.model.results.base import Money, rupees

WORKED_EXPOSURES = 25
_LARGEST_OF_A_LINE = 10


def _rounded(paise: float) -> Money:
    return rupees(whole(paise))


def summarise(done: Calculation, slices: list[Slice]) -> results.Capital:
    lines = [_line(done, one) for one in slices]
    ratio = done.rulebook.minimum_ratio

    def total(statement: str) -> Money:
        return sum((line.amount for line in lines if line.statement == statement), rupees(0))

    return results.Capital(
        credit_rwa=total("credit_rwa"),
        credit_charge=_rounded(done.credit_charge),
        market_charge=_rounded(done.market_charge),
        total_charge=_rounded(done.credit_charge + done.market_charge),
        deduction=total("deduction"),
        minimum_pct=ratio.percent,
        minimum_citation=done.rulebook.citation(ratio),
        classes=_classes(lines, ratio.percent),
        market=[_book(done, book) for book in done.books],
        funds=_funds(done.funds) if done.funds else None,
        lines=lines,
        largest=_worked(done),
    )


def _line(done: Calculation, one: Slice) -> results.ChargeLine:
    return results.ChargeLine(
        statement=one.statement,
        line=one.line,
        label=one.label,
        side=one.side,
        rule=one.rule.id,
        citation=done.rulebook.citation(one.rule),
        says=one.rule.says,
        rate=float(one.rate[0]) if (one.rate == one.rate[0]).all() else None,
        rows=len(one.at),
        exposure=rupees(int(done.credit.exposure[one.at].astype(np.int64).sum())),
        base=_rounded(float(one.base.sum())),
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
                charge=_rounded(float(rwa) * minimum),
            )
        )
    return classes


def _book(done: Calculation, book: MarketBook) -> results.TradingBook:
    rules = [(done.rulebook.vertical_disallowance if book.ladders else done.rulebook.equity_general_risk).id]
    rules += [] if book.alternative is None else [done.rulebook.available_for_sale.id]
    return results.TradingBook(
        id=book.id,
        label=BOOKS[book.id],
        market_value=_rounded(book.value),
        specific_risk=_rounded(book.specific),
        general_market_risk=_rounded(book.general),
        alternative_charge=None if book.alternative is None else _rounded(book.alternative),
        charge=_rounded(book.charge),
        rules=rules,
        ladders=[_ladder(ladder) for ladder in book.ladders],
    )


def _ladder(ladder: Ladder) -> results.DurationLadder:
    bands = [
        results.LadderBand(
            rule=rung.band.id,
            label=rung.band.label,
            zone=rung.band.zone,
            yield_change=rung.band.yield_change,
            long=_rounded(rung.long),
            short=_rounded(rung.short),
        )
        for rung in ladder.rungs
    ]
    disallowances = [
        results.Disallowance(
            rule=match.rule.id,
            zones=match.zones,
            matched=_rounded(match.matched),
            percent=match.rule.percent,
            charge=_rounded(match.charge),
        )
        for match in ladder.matches
    ]
    return results.DurationLadder(
        currency=ladder.currency,
        bands=bands,
        net_position=_rounded(ladder.net_position),
        disallowances=disallowances,
        charge=_rounded(ladder.charge),
    )


def _funds(funds: Reckoning) -> results.Funds:
    steps = [
        results.FundsStep(
            label=step.label,
            tier1=rupees(round(step.tier1)),
            tier2=rupees(round(step.tier2)),
            rule=step.rule.id if step.rule else None,
        )
        for step in funds.steps
    ]
    tier1, tier2 = tiers(funds.steps)
    return results.Funds(
        steps=steps, tier1=rupees(round(tier1)), tier2=rupees(round(tier2)), total=rupees(round(tier1 + tier2))
    )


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
