"""Holds back the inflows from securities that must be reinvested, until the liabilities behind them run off."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from almcheck.classify.facts import Facts, holds
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.provision import When
from almcheck.rulebook.reinvestment import Reinvestment
from almcheck.rulebook.vocabulary import DEFAULTS


def lacking(context: RunContext) -> list[str]:
    """The keys of alm.yaml without which the requirement is not known."""
    return [f"company.{key}" for key in ("ndtl", "slr_pct") if getattr(context.settings.company, key) is None]


def principal(cells: Mapping[LadderCell, int], *conditions: When) -> Counter[str]:
    """By bucket, of the rows that meet all the conditions."""
    found = Counter[str]()
    for cell, paise in cells.items():
        if not cell.interest and all(holds(when, cell.facts) for when in conditions):
            found[cell.bucket] += paise
    return found


def reinvested(context: RunContext, tally: Tally, *, defaults: bool = False) -> Tally:
    """The sums with cells that move those inflows later. They add up to nothing, and replace any such cells."""
    rule = context.rulebook.reinvestment
    if not rule or lacking(context):
        return tally
    tally = replace(tally, cells=Counter({cell: paise for cell, paise in tally.cells.items() if cell.rule != rule.id}))
    cells = tally.slotted(LIQUIDITY, defaults=defaults)
    if cell := _cell_of_moves(rule, cells):
        kept, before = _kept(context, rule, cells) | {context.ladders[LIQUIDITY].ids[-1]: 0}, 0
        for bucket, paise in kept.items():
            if paise != before:
                tally.cells[cell._replace(bucket=bucket)] = before - paise
            before = paise
    return tally


def freed_by(
    context: RunContext, cells: Mapping[LadderCell, int], bucket: str, paise: int
) -> Iterator[tuple[LadderCell, int]]:
    """How much more the securities would have brought by a bucket's end, had `paise` more of the liabilities left."""
    rule = context.rulebook.reinvestment
    if not rule or lacking(context):
        return
    cells = {cell: amount for cell, amount in cells.items() if cell.rule != rule.id}
    if cell := _cell_of_moves(rule, cells):
        yield cell, _kept(context, rule, cells)[bucket] - _kept(context, rule, cells, paise)[bucket]


def _cell_of_moves(rule: Reinvestment, cells: Mapping[LadderCell, int]) -> LadderCell | None:
    """On the securities' line, and as yet in no bucket."""
    like = min((cell for cell in cells if holds(rule.when, cell.facts)), key=lambda cell: cell.line, default=None)
    return like and LadderCell(
        LIQUIDITY, Facts({**DEFAULTS, "head": like.facts["head"]}), rule.id, like.line, "asset", ""
    )


def _kept(
    context: RunContext, rule: Reinvestment, cells: Mapping[LadderCell, int], left_already: int = 0
) -> dict[str, int]:
    """What has fallen due and is still held back, at the end of each bucket but the last."""
    company, dated = context.settings.company, context.ladders[LIQUIDITY].ids[:-1]
    ndtl, rate = context.settings.paise(company.ndtl) or 0, Fraction(company.slr_pct or 0) / 100
    due, leaving = principal(cells, rule.when), principal(cells, rule.liabilities.when)
    offered = principal(cells, rule.when, rule.facility.when) if rule.facility else Counter[str]()
    lent = round(Fraction(rule.facility.ndtl_pct if rule.facility else 0) * ndtl / 100)
    inflows, left, pledgeable, kept = 0, ndtl - left_already, 0, {}
    for bucket in dated:
        inflows, left, pledgeable = inflows + due[bucket], left - leaving[bucket], pledgeable + offered[bucket]
        free = due.total() - round(rate * max(left, 0)) + min(pledgeable, lent)
        kept[bucket] = max(inflows - max(free, 0), 0)
    return kept


def moves_of(context: RunContext, tally: Tally) -> dict[LadderCell, int]:
    """The cells that `reinvested` added, which belong to no row."""
    rule = context.rulebook.reinvestment
    return {cell: paise for cell, paise in tally.cells.items() if rule and cell.rule == rule.id}
