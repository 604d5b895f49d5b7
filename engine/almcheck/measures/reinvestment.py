"""Holds back the inflows from securities that must be reinvested, until the liabilities behind them run off.

A bank must keep a share of its net demand and time liabilities (NDTL) in approved securities: the statutory liquidity
ratio (SLR). So when such a security matures, only what exceeds that share is cash that the bank can use.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from almcheck.classify.facts import Facts, holds
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.model.format_words import NDTL, SLR_PCT
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.provision import When
from almcheck.rulebook.reinvestment import Reinvestment
from almcheck.rulebook.vocabulary import DEFAULTS


def lacking(context: RunContext) -> list[str]:
    """The keys of alm.yaml that are not given, and without which the requirement is not known."""
    company = context.settings.company
    given = {NDTL: company.ndtl, SLR_PCT: company.slr_pct}
    return [key for key, figure in given.items() if figure is None]


def principal(cells: Mapping[LadderCell, int], *conditions: When) -> Counter[str]:
    """The principal in each bucket of the rows that meet all the conditions."""
    kinds = {cell.facts for cell in cells}
    wanted = {facts for facts in kinds if all(holds(when, facts) for when in conditions)}
    by_bucket = Counter[str]()
    for cell, paise in cells.items():
        if not cell.interest and cell.facts in wanted:
            by_bucket[cell.bucket] += paise
    return by_bucket


def reinvested(context: RunContext, tally: Tally, *, defaults: bool = False) -> Tally:
    """The sums, with added cells that move the held-back inflows to later buckets.

    The added cells come to nothing in all. They replace any that an earlier call added.
    """
    rule = context.rulebook.reinvestment
    if not rule or lacking(context):
        return tally
    tally = replace(tally, cells=Counter(without_moves(rule, tally.cells)))
    cells = tally.slotted(LIQUIDITY, defaults=defaults)
    move = cell_for_moves(rule, cells)
    if not move:
        return tally
    last_bucket = context.ladders[LIQUIDITY].ids[-1]
    held_back = _held_back(context, rule, cells) | {last_bucket: 0}
    held_before = 0
    for bucket, held in held_back.items():
        if held != held_before:
            tally.cells[move._replace(bucket=bucket)] = held_before - held
        held_before = held
    return tally


def freed_by(
    context: RunContext, cells: Mapping[LadderCell, int], bucket: str, paise: int
) -> Iterator[tuple[LadderCell, int]]:
    """How much more the securities would have brought by a bucket's end, had `paise` more of the liabilities left."""
    rule = context.rulebook.reinvestment
    if not rule or lacking(context):
        return
    cells = without_moves(rule, cells)
    if move := cell_for_moves(rule, cells):
        yield move, _held_back(context, rule, cells)[bucket] - _held_back(context, rule, cells, paise)[bucket]


def without_moves(rule: Reinvestment, cells: Mapping[LadderCell, int]) -> dict[LadderCell, int]:
    return {cell: paise for cell, paise in cells.items() if cell.rule != rule.id}


def cell_for_moves(rule: Reinvestment, cells: Mapping[LadderCell, int]) -> LadderCell | None:
    """A cell on the securities' line that has no bucket yet. None if the book has no such securities."""
    securities = [cell for cell in cells if holds(rule.when, cell.facts)]
    if not securities:
        return None
    first = min(securities, key=lambda cell: cell.line)
    return LadderCell(LIQUIDITY, Facts({**DEFAULTS, "head": first.facts["head"]}), rule.id, first.line, "asset", "")


def _held_back(
    context: RunContext, rule: Reinvestment, cells: Mapping[LadderCell, int], left_already: int = 0
) -> dict[str, int]:
    """The paise that have fallen due and are still held back, at the end of each bucket but the last."""
    securities = principal(cells, rule.when)
    liabilities = principal(cells, rule.liabilities.when)
    eligible = principal(cells, rule.when, rule.facility.when) if rule.facility else Counter[str]()
    buckets = context.ladders[LIQUIDITY].ids[:-1]
    due = [(securities[bucket], eligible[bucket], liabilities[bucket]) for bucket in buckets]
    return dict(zip(buckets, held_after_each(context, rule, securities.total(), due, left_already), strict=True))


def held_after_each(
    context: RunContext, rule: Reinvestment, securities: int, due: Iterable[tuple[int, int, int]], left_already: int = 0
) -> Iterator[int]:
    """The paise that are held back at the end of each bucket or day. `securities` are all that the bank has.

    `due` is what falls due in each: of the securities, of those eligible for the facility, and of the liabilities.
    """
    company = context.settings.company
    ndtl = context.settings.paise(company.ndtl) or 0
    required_share = Fraction(company.slr_pct or 0) / 100
    # The bank may borrow against some of the required securities, up to a share of its NDTL.
    facility_limit = round(Fraction(rule.facility.ndtl_pct if rule.facility else 0) * ndtl / 100)

    matured = 0
    eligible = 0
    liabilities_left = ndtl - left_already
    for securities_due, eligible_due, liabilities_due in due:
        matured += securities_due
        eligible += eligible_due
        liabilities_left -= liabilities_due
        required = round(required_share * max(liabilities_left, 0))
        free = securities - required + min(eligible, facility_limit)
        yield max(matured - max(free, 0), 0)


def moves_of(context: RunContext, tally: Tally) -> dict[LadderCell, int]:
    """The cells that `reinvested` added, which belong to no row."""
    rule = context.rulebook.reinvestment
    return {cell: paise for cell, paise in tally.cells.items() if rule and cell.rule == rule.id}
