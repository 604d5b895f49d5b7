"""Doubts ledger lines that stand in for contracts, as when a bank's SLR securities are given only a `due`.

Such a line is slotted on one day, brings no interest and is not rate sensitive. That is right for accrued interest or
a fee. For loans, securities or borrowings it understates what the limits test, and so could give a wrong pass.
"""

from collections.abc import Iterator

from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.intake.doubts import NAMED, first_few
from almcheck.intake.ledger.trial_balance import Balance, Ledger
from almcheck.ladder.run_context import RunContext
from almcheck.model.messages import Message
from almcheck.model.results.base import Account, Check, rupees
from almcheck.model.wording import in_rupees, per_cent
from almcheck.rulebook.forms import RATE
from almcheck.rulebook.model import Rulebook

CONTRACTS_FROM_LEDGER = "data.contracts_from_ledger"


def rate_sensitive_heads(rulebook: Rulebook) -> set[str]:
    """Those of which a rule slots some rows by their dates in the rate statement."""
    rules = (rule for rule in rulebook.rules if rule.statement == RATE and rule.slot.schedule)
    return {head for rule in rules for head in rulebook.heads_of(rule)}


def standing_for_contracts(rulebook: Rulebook, ledger: Ledger) -> list[Balance]:
    """The lines with a due or with no cash, wherever they are too large a part of such a head to be adjustments."""
    doubted = []
    for head in sorted(rate_sensitive_heads(rulebook)):
        lines = [line for line in ledger.as_given if line.head == head and line.paise > 0]
        items = [line for line in lines if line.is_reconciling]
        if 100 * _paise(items) > rulebook.plausibility.non_cash_pct * _paise(lines):
            doubted += items
    return doubted


def contracts_from_ledger(context: RunContext, ledger: Ledger) -> Iterator[Check]:
    rulebook = context.rulebook
    lines = standing_for_contracts(rulebook, ledger)
    # A borrowing that is marked as no cash has a doubt of its own.
    for head in {line.head for line in lines if rulebook.head[line.head].side == "liability"}:
        if all(line.non_cash for line in lines if line.head == head):
            lines = [line for line in lines if line.head != head]
    if not lines:
        return
    message = Message(
        "Ledger lines of {total} stand in for accounts, and are over {share} of their heads: {names}. They bring no "
        "interest and are not rate sensitive, so the gaps may be understated. Add the register of their accounts.",
        total=in_rupees(rupees(_paise(lines))),
        share=per_cent(rulebook.plausibility.non_cash_pct),
        names=first_few([line.title for line in lines[:NAMED]], len(lines)),
    )
    question = Question(CONTRACTS_FROM_LEDGER, Message("Ledger lines that stand in for accounts"), OWN_CHECK)
    accounts = [Account(id=line.id, file=line.file, row=line.row, amount=rupees(line.paise)) for line in lines]
    yield question.doubt(message, accounts=accounts)


def _paise(lines: list[Balance]) -> int:
    return sum(line.paise for line in lines)
