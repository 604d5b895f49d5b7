"""The part of an account's story that tells, for one statement, which rules govern it and what each bucket gets."""

from collections import Counter
from collections.abc import Iterator

from almcheck.classify.facts import Facts, holds
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell
from almcheck.measures.statements import SIDE_NAMES
from almcheck.model.format_words import STANDARD
from almcheck.model.messages import Message, Plural, RulebookWords, joined, sentences
from almcheck.model.results.base import rupees
from almcheck.model.wording import listed, long_date, per_cent
from almcheck.report.labels import SIDES, in_lower_case
from almcheck.report.plain_text import RightAligned, fields, figure, heading, paragraph, table
from almcheck.rulebook.forms import RATE, Side
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.rules import Rule
from almcheck.workflows.explain.common import TOTAL
from almcheck.workflows.explain.finding import Position
from almcheck.workflows.explain.provisions import WHY, cited, override, provision, why

# The paise that the account puts in each cell of the statement.
_Amounts = list[tuple[LadderCell, int]]
# The columns of amounts that its table may have. A derivative's legs are by their side.
_COLUMN_TITLES = {
    "principal": Message("Principal, Rs"),
    "interest": Message("Interest, Rs"),
    "undrawn": Message("Undrawn, Rs"),
    "asset": Message("Asset leg, Rs"),
    "liability": Message("Liability leg, Rs"),
}


def explain_placement(context: RunContext, ladder: Ladder, position: Position) -> Iterator[str]:
    facts = position.facts
    (rule,) = context.classifier.matching(ladder.form.id, facts)
    amounts = [(part.cell, paise) for part, paise in position.slices if part.cell.statement == ladder.id]
    policy = sentences(_policy_slotting(context, ladder, rule, facts), _prepayment(context, facts, amounts))
    yield from heading(RulebookWords(ladder.form.title))
    yield from fields([*cited(context.rulebook, rule), (WHY, why(rule, facts)), (Message("Policy"), policy)])
    yield from _other_rules(context.rulebook, rule, facts, amounts)
    yield ""
    if not amounts:
        yield from paragraph(Message("It puts nothing in this statement."))
        return
    yield from paragraph(_its_lines(ladder, amounts))
    yield ""
    yield from _bucket_table(ladder, rule, facts, amounts)
    if facts["asset_class"] != STANDARD and "provision" in position.batch.money:
        yield from paragraph(Message("A non-performing asset is shown net of its provision."))
    elif rule.value.less_provision and position.batch.cell("provision", position.at):
        yield from paragraph(Message("It is shown net of its provision."))


def _policy_slotting(context: RunContext, ladder: Ladder, rule: Rule, facts: Facts) -> Message | None:
    """How the lender's policy places the account: by its own split, or else by its lag in repricing."""
    head = facts.word("head")
    may_be_overridden = not rule.policy_for or holds(rule.policy_for.when, facts)
    if may_be_overridden and (split := override(context, rule, head)):
        return split
    lag = context.policy.repricing_lag.get(head)
    if ladder.id == RATE and lag and facts["rate_type"] == "floating" and "reset_date" not in facts:
        return Message("With no reset date, it reprices after {lag}.", lag=lag)
    return None


def _prepayment(context: RunContext, facts: Facts, amounts: _Amounts) -> Message | None:
    if not any(cell.basis == "prepaid" for cell, _ in amounts):
        return None
    if rate := context.policy.prepayment.get(facts.word("head")):
        return Message("{rate} a year of it is prepaid.", rate=per_cent(rate.annual_pct))
    return Message("Its pool's prepayments repay it too.")


def _is_undrawn(cell: LadderCell, facts: Facts) -> bool:
    """An undrawn part stands under the head of a commitment, and not under the account's own."""
    return cell.facts["head"] != facts["head"]


def _other_rules(rulebook: Rulebook, main_rule: Rule, facts: Facts, amounts: _Amounts) -> Iterator[str]:
    """The rules that place a part of the account: what is overdue, undrawn or hedged."""
    others = dict.fromkeys((cell.rule, _is_undrawn(cell, facts)) for cell, _ in amounts if cell.rule != main_rule.id)
    for rule_id, is_undrawn in others:
        if any(rule_id == adjustment.id for adjustment in rulebook.adjustments):
            reason = Message("The converted amount less the hedged one is no cash.")
        elif is_undrawn:
            reason = Message("Its undrawn part is a commitment.")
        else:
            reason = Message("Some or all of it is past due.")
        yield ""
        yield from fields([*cited(rulebook, provision(rulebook, rule_id)), (WHY, reason)])


def _its_lines(ladder: Ladder, amounts: _Amounts) -> str:
    lines = dict.fromkeys((cell.side, cell.line) for cell, _ in amounts)
    names = [_line_with_side(ladder, side, line_id) for side, line_id in lines]
    return Plural("It goes on the line {lines}.", "It goes on the lines {lines}.", len(names), lines=listed(names))


def _line_with_side(ladder: Ladder, side: Side, line_id: str) -> str:
    """As in "Term loans (inflows)"."""
    label = next(line.label for line in ladder.form.lines(side) if line.id == line_id)
    side_name = in_lower_case(SIDES[SIDE_NAMES[ladder.id][side]])
    return joined([RulebookWords(label), " (", side_name, ")"], "")


def _bucket_table(ladder: Ladder, rule: Rule, facts: Facts, amounts: _Amounts) -> list[str]:
    # For each column, the paise in each bucket.
    columns: dict[str, Counter[str]] = {}
    for cell, paise in amounts:
        columns.setdefault(_column_of(cell, rule, facts), Counter())[cell.bucket] += paise
    rows = []
    for bucket in ladder.buckets:
        in_bucket = [column[bucket.id] for column in columns.values()]
        if any(in_bucket):
            ends = long_date(bucket.ends) if bucket.ends else ""
            rows.append([bucket.label, ends, *(figure(rupees(paise)) for paise in in_bucket)])
    totals = [sum(column[bucket_id] for bucket_id in ladder.ids) for column in columns.values()]
    rows.append([TOTAL, "", *(figure(rupees(paise)) for paise in totals)])
    amount_titles = [RightAligned(_COLUMN_TITLES[name]) for name in columns]
    return table([Message("Bucket"), Message("Ends on"), *amount_titles], rows)


def _column_of(cell: LadderCell, rule: Rule, facts: Facts) -> str:
    if _is_undrawn(cell, facts):
        return "undrawn"
    if cell.interest:
        return "interest"
    return "principal" if rule.slot.legs is None else cell.side
