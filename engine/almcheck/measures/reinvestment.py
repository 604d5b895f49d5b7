"""Holds back the inflows from securities that must be reinvested, until the liabilities behind them run off."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from almcheck.classify.facts import Facts, holds
from almcheck.ladder.tally import Cell, Tally
from almcheck.ladder.terms import Terms
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.provision import When
from almcheck.rulebook.reinvestment import Reinvestment
from almcheck.rulebook.vocabulary import DEFAULTS


def lacking(terms: Terms) -> list[str]:
    """The keys of alm.yaml without which the requirement is not known."""
    return [f"company.{key}" for key in ("ndtl", "slr_pct") if getattr(terms.settings.company, key) is None]


def principal(cells: Mapping[Cell, int], *conditions: When) -> Counter[str]:
    """By bucket, of the rows that meet all the conditions."""
    found = Counter[str]()
    for cell, paise in cells.items():
        if not cell.interest and all(holds(when, cell.facts) for when in conditions):
            found[cell.bucket] += paise
    return found


def reinvested(terms: Terms, tally: Tally, *, defaults: bool = False) -> Tally:
    """The sums with cells that move those inflows later. They add up to nothing, and replace any such cells."""
    rule = terms.rulebook.reinvestment
    if not rule or lacking(terms):
        return tally
    tally = replace(tally, cells=Counter({cell: paise for cell, paise in tally.cells.items() if cell.rule != rule.id}))
    cells = tally.slotted(LIQUIDITY, defaults=defaults)
    if cell := _cell_of_moves(rule, cells):
        kept, before = _kept(terms, rule, cells) | {terms.ladders[LIQUIDITY].ids[-1]: 0}, 0
        for bucket, paise in kept.items():
            if paise != before:
                tally.cells[cell._replace(bucket=bucket)] = before - paise
            before = paise
    return tally


def freed_by(terms: Terms, cells: Mapping[Cell, int], bucket: str, paise: int) -> Iterator[tuple[Cell, int]]:
    """How much more the securities would have brought by a bucket's end, had `paise` more of the liabilities left."""
    rule = terms.rulebook.reinvestment
    if not rule or lacking(terms):
        return
    cells = {cell: amount for cell, amount in cells.items() if cell.rule != rule.id}
    if cell := _cell_of_moves(rule, cells):
        yield cell, _kept(terms, rule, cells)[bucket] - _kept(terms, rule, cells, paise)[bucket]


def _cell_of_moves(rule: Reinvestment, cells: Mapping[Cell, int]) -> Cell | None:
    """On the securities' line, and as yet in no bucket."""
    like = min((cell for cell in cells if holds(rule.when, cell.facts)), key=lambda cell: cell.line, default=None)
    return like and Cell(LIQUIDITY, Facts({**DEFAULTS, "head": like.facts["head"]}), rule.id, like.line, "asset", "")


def _kept(terms: Terms, rule: Reinvestment, cells: Mapping[Cell, int], left_already: int = 0) -> dict[str, int]:
    """What has fallen due and is still held back, at the end of each bucket but the last."""
    company, dated = terms.settings.company, terms.ladders[LIQUIDITY].ids[:-1]
    ndtl, rate = terms.settings.paise(company.ndtl) or 0, Fraction(company.slr_pct or 0) / 100
    due, leaving = principal(cells, rule.when), principal(cells, rule.liabilities.when)
    offered = principal(cells, rule.when, rule.facility.when) if rule.facility else Counter[str]()
    lent = round(Fraction(rule.facility.ndtl_pct if rule.facility else 0) * ndtl / 100)
    inflows, left, pledgeable, kept = 0, ndtl - left_already, 0, {}
    for bucket in dated:
        inflows, left, pledgeable = inflows + due[bucket], left - leaving[bucket], pledgeable + offered[bucket]
        free = due.total() - round(rate * max(left, 0)) + min(pledgeable, lent)
        kept[bucket] = max(inflows - max(free, 0), 0)
    return kept


def moves_of(terms: Terms, tally: Tally) -> dict[Cell, int]:
    """The cells that `reinvested` added, which belong to no row."""
    rule = terms.rulebook.reinvestment
    return {cell: paise for cell, paise in tally.cells.items() if rule and cell.rule == rule.id}
