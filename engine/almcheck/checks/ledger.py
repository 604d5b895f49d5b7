"""Ties the positions to the trial balance."""

from collections.abc import Collection, Mapping

from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.ladder.tally import Figure, Tally
from almcheck.ladder.terms import Terms
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import counted, exact_rupees, in_rupees, listed

_QUESTION = Question("data.trial_balance", "Positions against the trial balance", OWN_CHECK)


def ledger_check(terms: Terms, tally: Tally, ledger: Mapping[str, int], filled: Collection[str] = ()) -> Check:
    """Each head against the trial balance, to the paisa: gross, or net where the ledger's head has the provisions."""
    heads = terms.rulebook.heads

    def total(head: str, figure: Figure) -> int:
        return sum(paise for _, paise in tally.held({"head": head}, figure))

    gross, net = ({head.id: total(head.id, figure) for head in heads} for figure in ("gross", "net"))
    held = {head: min(gross[head], net[head], key=lambda paise: abs(paise - ledger.get(head, 0))) for head in gross}
    tied = [one for one in heads if one.id not in filled and (one.id in ledger or (held[one.id] and one.balance_sheet))]
    apart = {head.id: gap for head in tied if (gap := held[head.id] - ledger.get(head.id, 0))}
    taken = f" {counted(len(filled), 'head')} with no positions came from it: {listed(filled)}." if filled else ""
    if filled and (unmapped := [one.id for one in tied if held[one.id] != net[one.id]]):
        provided = in_rupees(rupees(sum(gross[head] - net[head] for head in unmapped)))
        taken += (
            f" The ledger does not show the {provided} of provisions under {listed(unmapped)}: "
            "if it has them under another head, map them to loan_provisions, or they count twice."
        )
    if apart:
        named = listed(f"{head} by {in_rupees(rupees(gap))}" for head, gap in apart.items())
        said = f"Positions less the ledger differ under {named}.{taken}"
        sides = (
            sum(net[one.id] for one in heads if one.balance_sheet and one.side == s) for s in ("asset", "liability")
        )
        material = 100 * sum(map(abs, apart.values())) > terms.rulebook.plausibility.imbalance_pct * max(sides)
        check = _QUESTION.doubt(said) if material else _QUESTION.answer("flag", said)
    else:
        agreed = "The one head agrees" if len(tied) == 1 else f"All {counted(len(tied), 'head')} agree"
        check = _QUESTION.answer("pass", f"{agreed} with the ledger.{taken}")
    check.value, check.unit = rupees(max(map(abs, apart.values()), default=0)), "rupees"
    check.working = [
        f"{head.label}: positions {exact_rupees(rupees(held[head.id]))}"
        f"{'' if held[head.id] == gross[head.id] else ' net of provisions'}, "
        f"ledger {exact_rupees(rupees(ledger.get(head.id, 0)))}"
        + (f", difference {exact_rupees(rupees(apart[head.id]))}" if head.id in apart else "")
        for head in tied
    ]
    check.working += [
        f"{head.label}: {exact_rupees(rupees(ledger[head.id]))}, taken from the ledger"
        for head in heads
        if head.id in filled
    ]
    return check
