"""Ties the positions to the trial balance."""

from collections.abc import Mapping

from almcheck.checks.data import OWN_CHECK
from almcheck.checks.verdicts import Question
from almcheck.ladder.tally import Tally
from almcheck.ladder.terms import Terms
from almcheck.results.base import Check, rupees
from almcheck.wording import counted, exact_rupees, in_rupees, listed


def ledger_check(terms: Terms, tally: Tally, ledger: Mapping[str, int]) -> Check:
    """Each head's gross amount against the trial balance, to the paisa."""
    question, heads = (
        Question("data.trial_balance", "Positions against the trial balance", OWN_CHECK),
        terms.rulebook.heads,
    )
    held = {head.id: sum(paise for _, paise in tally.held({"head": head.id}, "gross")) for head in heads}
    tied = [head for head in heads if head.id in ledger or (held[head.id] and head.balance_sheet)]
    apart = {head.id: gap for head in tied if (gap := held[head.id] - ledger.get(head.id, 0))}
    if apart:
        named = listed(f"{head} by {in_rupees(rupees(gap))}" for head, gap in apart.items())
        check = question.answer("flag", f"Positions less the ledger differ under {named}.")
    else:
        check = question.answer("pass", f"All {counted(len(tied), 'head')} agree with the ledger.")
    check.value, check.unit = rupees(max(map(abs, apart.values()), default=0)), "rupees"
    check.working = [
        f"{head.label}: positions {exact_rupees(rupees(held[head.id]))}, "
        f"ledger {exact_rupees(rupees(ledger.get(head.id, 0)))}"
        + (f", difference {exact_rupees(rupees(apart[head.id]))}" if head.id in apart else "")
        for head in tied
    ]
    return check
