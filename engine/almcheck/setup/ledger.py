"""Proposes a head for each line of a trial balance, after working out which balances are debits. `project` calls it."""

from collections import Counter

from almcheck.setup.extracts import Extract
from almcheck.setup.heads import BY_NAME, Heads, Side, name_of


def propose_for_ledger(ledger: Extract, heads: Heads) -> None:
    """Afterwards a debit balance is positive, wherever the sides are known."""
    marks_sides = _marks_debits_and_credits(ledger)
    if not marks_sides and ledger.has_many_negatives:
        ledger.positive = _side_that_is_positive(ledger, heads)
    if ledger.positive == "credit":
        for line in ledger.codes:
            line.totals = Counter({currency: -total for currency, total in line.totals.items()})
    group_totals = Counter[tuple[str, ...]]()
    for line in ledger.codes:
        group_totals[tuple(line.groups)] += line.total

    def side_of(balance: int) -> Side | None:
        sides_are_known = marks_sides or ledger.positive
        if not balance or not sides_are_known:
            return None
        return "debit" if balance > 0 else "credit"

    for line in ledger.codes:
        side = side_of(sum(line.totals.values()))
        group_side = side_of(group_totals[tuple(line.groups)]) if line.groups else None
        guess = heads.for_ledger_line(name_of(line), side, line.groups, group_side)
        line.head = guess.head
        line.due = guess.due
        line.basis = BY_NAME


def _marks_debits_and_credits(ledger: Extract) -> bool:
    """By a column for each, by a column that says which, or by Dr and Cr beside its figures."""
    amount = ledger.heading("amount")
    if not amount or "side" in ledger.matches:
        return True
    return any(figure and figure.side for figure in ledger.samples[amount].figures)


def _side_that_is_positive(ledger: Extract, heads: Heads) -> Side | None:
    """Each line whose name shows its side has a vote. A side needs more than twice the votes of the other."""
    for_debit = 0
    for_credit = 0
    for line in ledger.codes:
        side = heads.side(heads.of_accounts(name_of(line), None))
        if not side or not line.total:
            continue
        if (side == "debit") == (line.total > 0):
            for_debit += 1
        else:
            for_credit += 1
    if for_debit > 2 * for_credit:
        return "debit"
    return "credit" if for_credit > 2 * for_debit else None
