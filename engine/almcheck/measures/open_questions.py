"""What the files leave open about the liquidity statement, and how far each answer could move it.

For example, a policy's split may be meant only for some deposits, while the file does not say which those are. The
statement is drawn up on one answer. A limit has a verdict only if no other answer could turn it.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from almcheck.classify.facts import Facts, holds
from almcheck.classify.lines import missing_column
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import flows, running_totals
from almcheck.measures.ranges import Cause, Figure, between
from almcheck.measures.reinvestment import lacking, principal
from almcheck.measures.repo_collateral import unmarked_collateral
from almcheck.model.messages import Message, column_setting
from almcheck.rulebook.forms import LIQUIDITY, Side
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.reinvestment import Reinvestment

# For each bucket, the least and the most paise that another answer could add. The least is nil or negative.
Changes = dict[str, tuple[int, int]]


@dataclass(frozen=True)
class OpenQuestion:
    """Something that is not known about one kind of row."""

    # The rule that raises the question, and the column that would answer it.
    rule: Provision
    column: str
    # What the user could give to settle it.
    missing: list[str]
    # The kind of row, its amount, and where it stands on the form.
    facts: Facts
    paise: int
    side: Side
    line: str
    # How far each bucket could move, taken alone and as a running total.
    alone: Changes
    running: Changes

    def swing(self, bucket: str, *, cumulative: bool) -> Figure:
        """The range of paise that another answer could add to a bucket."""
        least, most = (self.running if cumulative else self.alone)[bucket]
        return between(Fraction(least), Fraction(most), map(Cause, self.missing))


def open_questions(
    context: RunContext, tally: Tally, *, defaults: bool = False, view: str = LIQUIDITY
) -> Iterator[OpenQuestion]:
    """The questions about the liquidity statement, or about one of its views."""
    rule = context.rulebook.reinvestment
    if rule and view == LIQUIDITY and lacking(context) and not is_marked_otherwise(rule, tally):
        yield from _perhaps_reinvested(context, rule, tally)
    if not defaults:
        yield from _perhaps_beyond_the_policy(context, tally, view)


def questions_on(context: RunContext, figures: Figures) -> list[OpenQuestion]:
    """The questions that bear on the limits. There are none where a filed statement stands in for the recomputed."""
    questions = list(open_questions(context, figures.tally, defaults=figures.defaults))
    questions += _perhaps_pledged(context, figures.tally, defaults=figures.defaults)
    if not questions:
        return []
    recomputed = flows(figures.tally.slotted(LIQUIDITY, defaults=figures.defaults), context.ladders[LIQUIDITY])
    return questions if recomputed == figures.liquidity else []


def is_marked_otherwise(rule: Reinvestment, tally: Tally) -> bool:
    """Whether the book shows which securities must be reinvested by the rule's `marked` rows, and not by its column."""
    uses_the_column = any(rule.settled_by in facts for facts, _ in tally.held())
    return not uses_the_column and rule.marked is not None and any(tally.held(rule.marked.when))


def _perhaps_reinvested(context: RunContext, rule: Reinvestment, tally: Tally) -> Iterator[OpenQuestion]:
    """Securities that may have to be reinvested. Any of their inflows may have to wait, as late as the last bucket."""
    buckets = context.ladders[LIQUIDITY].ids
    due_by_kind: dict[tuple[Facts, str], Counter[str]] = defaultdict(Counter)
    for cell, paise in tally.slotted(LIQUIDITY).items():
        is_unmarked = holds(rule.when, cell.facts) and rule.settled_by not in cell.facts
        if is_unmarked and paise > 0 and not cell.interest and cell.bucket != buckets[-1]:
            due_by_kind[cell.facts, cell.line][cell.bucket] += paise
    for (facts, line), due in due_by_kind.items():
        so_far = running_totals(buckets, due)
        alone = {bucket: (-due[bucket], so_far[bucket] - due[bucket]) for bucket in buckets}
        running = {bucket: (-so_far[bucket], 0) for bucket in buckets} | {buckets[-1]: (0, 0)}
        yield OpenQuestion(rule, rule.settled_by, lacking(context), facts, due.total(), "asset", line, alone, running)


def _perhaps_pledged(context: RunContext, tally: Tally, *, defaults: bool) -> Iterator[OpenQuestion]:
    """Where repos have more collateral than is marked as encumbered, that much of the free securities may come last."""
    rule = context.rulebook.repo_collateral
    if not rule or LIQUIDITY not in context.ladders:
        return
    unmarked = unmarked_collateral(context, tally)
    if not unmarked:
        return
    buckets = context.ladders[LIQUIDITY].ids
    *dated, last = buckets
    due = principal(tally.slotted(LIQUIDITY, defaults=defaults), rule.securities.when, {"encumbered": "no"})
    del due[last]
    at_risk = {bucket: min(unmarked, max(paise, 0)) for bucket, paise in running_totals(buckets, due).items()}
    at_risk_earlier = dict(zip(buckets, [0, *(at_risk[bucket] for bucket in dated)], strict=True))
    alone = {bucket: (-min(unmarked, max(due[bucket], 0)), at_risk_earlier[bucket]) for bucket in buckets}
    running = {bucket: (-at_risk[bucket], 0) for bucket in dated} | {last: (0, 0)}
    missing = Message("the {column} column of the securities given in repo", column=column_setting("encumbered"))
    # It is not known which securities they are, so the question has no one kind of row or line.
    yield OpenQuestion(rule, "encumbered", [missing], Facts({}), unmarked, "asset", "", alone, running)


def _perhaps_beyond_the_policy(context: RunContext, tally: Tally, view: str) -> Iterator[OpenQuestion]:
    """Rows that took the policy's split, although a blank leaves it open whether the split may reach them."""
    # For each kind of row: paise by bucket, as the policy slots them and as the rule does.
    kinds: dict[tuple[str, str, Side, Facts, str], dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    for cell, paise in tally.cells.items():
        if cell.statement == view and (column := _blank_deciding_column(context, cell)):
            kind = cell.rule, column, cell.side, cell.facts, cell.line
            kinds[kind][cell.basis][cell.bucket] += paise
    for (rule_id, column, side, facts, line), slotted in kinds.items():
        by_policy = slotted["policy"]
        by_rule = slotted["default"]
        total = by_policy.total()
        if total <= 0:
            continue
        buckets = context.ladders[view].ids
        policy_so_far = running_totals(buckets, by_policy)
        rule_so_far = running_totals(buckets, by_rule)
        alone: Changes = {}
        running: Changes = {}
        for bucket in buckets:
            alone[bucket] = _change(by_policy[bucket], by_rule[bucket] if by_rule else None, total)
            running[bucket] = _change(policy_so_far[bucket], rule_so_far[bucket] if by_rule else None, total)
        rule = context.rulebook.rule[rule_id]
        yield OpenQuestion(rule, column, [missing_column(column)], facts, total, side, line, alone, running)


def _blank_deciding_column(context: RunContext, cell: LadderCell) -> str | None:
    """The column that decides whether a policy may slot the cell's rows, if those rows leave it blank."""
    if cell.basis == "both" or cell.interest:
        return None
    rule = context.rulebook.rule.get(cell.rule)
    reach = rule.policy_for if rule else None
    return reach.settled_by if reach and reach.settled_by not in cell.facts else None


def _change(by_policy: int, by_rule: int | None, total: int) -> tuple[int, int]:
    """The least and the most that a bucket gains if some rows follow the rule instead of the policy's split.

    It gains most if just the rows that the rule puts here follow the rule, and least if just the other rows do.
    `by_rule` is None where the rule cannot slot the rows, so that they could be in any bucket.
    """
    if by_rule is None:
        return min(-by_policy, 0), max(total - by_policy, 0)
    # A split takes the same share of every row, so this much is here under both.
    under_both = by_policy * by_rule // total
    return min(under_both - by_policy, 0), max(by_rule - under_both, 0)
