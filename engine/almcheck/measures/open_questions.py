"""What the files leave open about the liquidity statement, and how far each answer could move it."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate

from almcheck.classify.facts import Facts, holds
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import flows
from almcheck.measures.ranges import Cause, Figure, between
from almcheck.measures.reinvestment import lacking, principal
from almcheck.measures.repo_collateral import unmarked_collateral
from almcheck.rulebook.forms import LIQUIDITY, Side
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.reinvestment import Reinvestment

# By bucket, the least and the most that an answer could add to a side. The least is not above nothing.
Swing = dict[str, tuple[int, int]]


@dataclass(frozen=True)
class OpenQuestion:
    """Of one kind of row, which has `paise` on a `line` of the form. `running` is the swing of the running totals."""

    rule: Provision
    column: str
    missing: list[str]
    facts: Facts
    paise: int
    side: Side
    line: str
    alone: Swing
    running: Swing

    def swing(self, bucket: str, *, cumulative: bool) -> Figure:
        least, most = (self.running if cumulative else self.alone)[bucket]
        return between(Fraction(least), Fraction(most), map(Cause, self.missing))


def open_questions(
    context: RunContext, tally: Tally, *, defaults: bool = False, view: str = LIQUIDITY
) -> Iterator[OpenQuestion]:
    """About the liquidity statement, or a view."""
    rule = context.rulebook.reinvestment
    if rule and view == LIQUIDITY and lacking(context) and not is_marked_otherwise(rule, tally):
        yield from _unmarked(context, rule, tally)
    if not defaults:
        yield from _perhaps_overridden(context, tally, view)


def questions_on(context: RunContext, figures: Figures) -> list[OpenQuestion]:
    """They are about the recomputed statement, and never a filed one that stands in its place."""
    found = list(open_questions(context, figures.tally, defaults=figures.defaults))
    found += _perhaps_pledged(context, figures.tally, defaults=figures.defaults)
    own = found and flows(figures.tally.slotted(LIQUIDITY, defaults=figures.defaults), context.ladders[LIQUIDITY])
    return found if own == figures.liquidity else []


def is_marked_otherwise(rule: Reinvestment, tally: Tally) -> bool:
    marks = any(rule.settled_by in facts for facts, _ in tally.held())
    return not marks and rule.marked is not None and any(tally.held(rule.marked.when))


def _running(buckets: list[str], amounts: Counter[str]) -> dict[str, int]:
    return dict(zip(buckets, accumulate(amounts[bucket] for bucket in buckets), strict=True))


def _unmarked(context: RunContext, rule: Reinvestment, tally: Tally) -> Iterator[OpenQuestion]:
    """Any of these inflows may have to wait, as late as the last bucket."""
    buckets = context.ladders[LIQUIDITY].ids
    kinds: dict[tuple[Facts, str], Counter[str]] = defaultdict(Counter)
    for cell, paise in tally.slotted(LIQUIDITY).items():
        unmarked = holds(rule.when, cell.facts) and rule.settled_by not in cell.facts
        if unmarked and paise > 0 and not cell.interest and cell.bucket != buckets[-1]:
            kinds[cell.facts, cell.line][cell.bucket] += paise
    for (facts, line), due in kinds.items():
        so_far = _running(buckets, due)
        alone = {bucket: (-due[bucket], so_far[bucket] - due[bucket]) for bucket in buckets}
        running = {bucket: (-so_far[bucket], 0) for bucket in buckets} | {buckets[-1]: (0, 0)}
        yield OpenQuestion(rule, rule.settled_by, lacking(context), facts, due.total(), "asset", line, alone, running)


def _perhaps_pledged(context: RunContext, tally: Tally, *, defaults: bool) -> Iterator[OpenQuestion]:
    """Repos have collateral that no mark covers, so as much of any free security's inflows may come last."""
    rule = context.rulebook.repo_collateral
    if not rule or LIQUIDITY not in context.ladders or not (unmarked := unmarked_collateral(context, tally)):
        return
    *dated, last = buckets = context.ladders[LIQUIDITY].ids
    due = principal(tally.slotted(LIQUIDITY, defaults=defaults), rule.securities.when, {"encumbered": "no"})
    del due[last]
    at_risk = {bucket: min(unmarked, max(paise, 0)) for bucket, paise in _running(buckets, due).items()}
    earlier = dict(zip(buckets, [0, *(at_risk[bucket] for bucket in dated)], strict=True))
    alone = {bucket: (-min(unmarked, max(due[bucket], 0)), earlier[bucket]) for bucket in buckets}
    running = {bucket: (-at_risk[bucket], 0) for bucket in dated} | {last: (0, 0)}
    missing = ["the encumbered column of the securities given in repo"]
    # It is not known which securities they are, so the question has no one kind of row or line.
    yield OpenQuestion(rule, "encumbered", missing, Facts({}), unmarked, "asset", "", alone, running)


def _perhaps_overridden(context: RunContext, tally: Tally, view: str) -> Iterator[OpenQuestion]:
    """Rows that took the policy's split, any of which may belong where the rule puts it."""
    both: dict[tuple[str, str, Side, Facts, str], dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    for cell, paise in tally.cells.items():
        if cell.statement == view and (column := _blank(context, cell)):
            kind = cell.rule, column, cell.side, cell.facts, cell.line
            both[kind][cell.basis][cell.bucket] += paise
    buckets = context.ladders[view].ids if both else []
    for (name, column, side, facts, line), slotted in both.items():
        split, ruled, total = slotted["policy"], slotted["default"], slotted["policy"].total()
        if total > 0:
            so_far = _running(buckets, split), _running(buckets, ruled)
            alone = {one: _swing(split[one], ruled[one] if ruled else None, total) for one in buckets}
            running = {one: _swing(so_far[0][one], so_far[1][one] if ruled else None, total) for one in buckets}
            missing = [f"the {column} column"]
            yield OpenQuestion(context.rulebook.rule[name], column, missing, facts, total, side, line, alone, running)


def _blank(context: RunContext, cell: LadderCell) -> str | None:
    if cell.basis == "both" or cell.interest:
        return None
    reach = rule.policy_for if (rule := context.rulebook.rule.get(cell.rule)) else None
    return reach.settled_by if reach and reach.settled_by not in cell.facts else None


def _swing(split: int, ruled: int | None, total: int) -> tuple[int, int]:
    """Each row takes the same share under a split. At most, just the rows due here are ruled; at least, the others."""
    if ruled is None:
        return min(-split, 0), max(total - split, 0)
    return min(split * ruled // total - split, 0), max(ruled - split * ruled // total, 0)
