"""Flags what the policy's overrides leave unused: a split or rate that reaches no row, or terms that a split drops."""

from collections.abc import Iterator

from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.figures import Figures
from almcheck.model.messages import Message, RulebookWords, Setting, Text, lower_first, policy_setting, sentences
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import in_rupees
from almcheck.rulebook.forms import LIQUIDITY, RATE

_STATEMENT_NAMES: dict[str, str] = {LIQUIDITY: Message("structural liquidity"), RATE: Message("rate sensitivity")}


def unapplied_splits(context: RunContext, tally: Tally) -> Iterator[Check]:
    """A rule may allow a split for only some of a head's rows. Flags a split for which the book has no such row."""
    applied = {(cell.rule, cell.facts.word("head")) for cell in tally.cells if cell.basis == "policy"}
    for (rule_id, head), paise in sorted(tally.beyond_policy.items()):
        rule = context.rulebook.rule[rule_id]
        if rule.policy_for and (rule_id, head) not in applied:
            title = Message("The policy’s split of {head} is not used", head=_label(context, head))
            message = Message(
                "In {statement}, {setting} can apply only to {rows}, and the book has none. Its {amount} keep the "
                "rule’s slotting.",
                statement=rule.statement,
                setting=_setting("behaviour", head),
                rows=RulebookWords(rule.policy_for.says),
                amount=in_rupees(rupees(paise)),
            )
            yield Question(f"policy.unapplied.{head}", title, context.rulebook.citation(rule)).answer("flag", message)


def unapplied_prepayment(context: RunContext, figures: Figures) -> Iterator[Check]:
    applied = {cell.facts.word("head") for cell in figures.tally.cells if cell.basis == "prepaid"}
    for head, rate in context.policy.prepayment.items():
        if rate.annual_pct and head not in applied and context.settings.positions:
            title = Message("The prepayment of {head} is not used", head=_label(context, head))
            message = Message(
                "{setting} reaches only performing loans that are repaid in instalments and that no split places, and "
                "the book has none.",
                setting=_setting("prepayment", head),
            )
            yield Question(f"policy.unapplied_prepayment.{head}", title, OWN_CHECK).answer("flag", message)


def dropped_by_splits(context: RunContext, tally: Tally) -> Iterator[Check]:
    """A split places principal alone. Flags the interest and the reset dates that are lost by it."""
    losses_by_head: dict[str, list[Message]] = {}
    for (head, statement, lost), paise in sorted(tally.dropped_by_split.items()):
        name = _STATEMENT_NAMES.get(statement, statement.replace("_", " "))
        values = {"statement": name, "amount": in_rupees(rupees(paise))}
        if lost == "interest":
            loss = Message("In {statement}, {amount} bring no interest.", **values)
        else:
            loss = Message("In {statement}, {amount} at floating rates do not reprice on their reset dates.", **values)
        losses_by_head.setdefault(head, []).append(loss)
    for head, losses in losses_by_head.items():
        title = Message("The split of {head} sets their terms aside", head=_label(context, head))
        cause = Message("{setting} places principal alone.", setting=_setting("behaviour", head))
        remedy = None
        if context.rulebook.head[head].side == "asset":
            remedy = Message(
                "To shorten loans and keep their terms, use {setting}.", setting=policy_setting("prepayment")
            )
        yield Question(f"policy.split_drops.{head}", title, OWN_CHECK).answer("flag", sentences(cause, *losses, remedy))


def _label(context: RunContext, head: str) -> Text:
    return lower_first(RulebookWords(context.rulebook.head[head].label))


def _setting(section: str, head: str) -> Setting:
    return policy_setting(f"{section}.{head}", f"{section}.{head}")
