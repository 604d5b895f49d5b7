"""Completes a book from its ledger: each head that has no positions becomes one row in each currency."""

from dataclasses import replace

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.batch import Batch, Labels
from almcheck.intake.doubts import NAMED, first_few
from almcheck.intake.ledger.trial_balance import Balance, Ledger
from almcheck.ladder.tally import Tally
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import rupees
from almcheck.model.wording import exact_rupees, listed


def share_provisions(ledger: Ledger, tally: Tally) -> None:
    """Moves from the accounts of loan provisions to each head what its non-performing rows are net of."""
    booked = ledger.by_head
    owed = {}
    for head in sorted({facts.word("head") for facts, _ in tally.held(figure="rows")}):
        gross, net = (sum(paise for _, paise in tally.held({"head": head}, one)) for one in ("gross", "net"))
        # Another account, mapped to the head itself, may show them already.
        owed[head] = min(gross, booked.get(head, 0)) - net
    for account in [one for one in ledger.balances if one.on_loans]:
        left = account.paise
        for head in owed:
            if (moved := min(left, owed[head])) > 0:
                less = replace(account, id=f"{account.id}: set against {head}", paise=-moved, on_loans=False)
                ledger.balances += [less, replace(less, head=head)]
                left, owed[head] = left - moved, owed[head] - moved


def unheld(ledger: Ledger, tally: Tally) -> dict[str, list[Balance]]:
    """By the id of the row that they make, the accounts of heads that have no positions. Contra accounts net off."""
    held = {facts.word("head") for facts, rows in tally.held(figure="rows") if rows}
    return {
        name: accounts
        for name, accounts in by_row(ledger).items()
        if accounts[0].head not in held and sum(one.paise for one in accounts) != 0
    }


def by_row(ledger: Ledger) -> dict[str, list[Balance]]:
    rows: dict[str, list[Balance]] = {}
    for one in ledger.balances:
        currency = "" if one.currency == HOME_CURRENCY else f":{one.currency}"
        rows.setdefault(f"ledger:{one.head}{currency}", []).append(one)
    return rows


def as_position(name: str, accounts: list[Balance]) -> Batch:
    """It stands at the row of its largest account."""
    largest, only = max(accounts, key=lambda one: abs(one.paise)), np.zeros(1, np.int32)
    return Batch(
        largest.file,
        np.array([largest.row], np.int64),
        arrays.texts([name]),
        {"amount": np.array([sum(one.paise for one in accounts)], np.int64)},
        labels={"head": Labels(only, (largest.head,)), "currency": Labels(only, (largest.currency,))},
    )


def unfillable(accounts: list[Balance], refusal: Refusal) -> Fault:
    first, total = accounts[0], exact_rupees(rupees(sum(one.paise for one in accounts)))
    wanted = listed(dict.fromkeys(fault.column for fault in refusal.faults if fault.column and fault.column != "head"))
    codes = first_few([one.id for one in accounts[:NAMED]], len(accounts))
    problem = (
        f"no position has this head, and its {total} ({codes}) cannot be slotted without "
        f"{wanted or 'the terms of its accounts'}, which a ledger does not give"
    )
    remedy = "List its accounts, with their dates, in a file under `positions`; or correct the head."
    return Fault(first.file, problem, remedy, first.row, value=first.head)
