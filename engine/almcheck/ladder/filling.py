"""Completes a book from its ledger.

Each head that has no positions becomes one row in each currency. Each line with a `due` becomes a row of its own, and
so does what the provisions on loans hold beyond those of the non-performing rows.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.batch import Batch, Labels
from almcheck.intake.doubts import NAMED, first_few
from almcheck.intake.ledger.trial_balance import LOAN_PROVISIONS, Balance, Ledger, Register
from almcheck.ladder.own_part import NO_ADJUSTMENTS
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Figure, LadderCell, Tally
from almcheck.model.columns import ADJUSTMENT, HOME_CURRENCY, NON_CASH, PAYABLE, RECEIVABLE
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import rupees
from almcheck.model.wording import exact_rupees, listed
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.model import Rulebook


def registers_of(tally: Tally) -> dict[str, Register]:
    """What the positions hold under each head."""

    def total(head: str, figure: Figure) -> int:
        return sum(paise for _, paise in tally.held({"head": head}, figure))

    heads = sorted({facts.word("head") for facts, rows in tally.held(figure="rows") if rows})
    return {head: Register(total(head, "gross"), total(head, "net")) for head in heads}


def share_provisions(ledger: Ledger, tally: Tally) -> None:
    """Moves from the accounts of loan provisions to each head what its non-performing rows are net of.

    The tally must hold the positions alone, with no row that came from the ledger.
    """
    ledger.share_provisions(registers_of(tally))


def unheld(ledger: Ledger, tally: Tally) -> dict[str, list[Balance]]:
    """By the id of the row that they make, the accounts of heads that have no positions. Contra accounts net off."""
    held = registers_of(tally)
    return {
        name: accounts
        for name, accounts in _with_a_balance(ledger)
        if accounts[0].head not in held and not accounts[0].is_reconciling
    }


def reconciling(ledger: Ledger) -> dict[str, list[Balance]]:
    """Likewise, the accounts that enter the book whether or not their head has positions."""
    return {name: accounts for name, accounts in _with_a_balance(ledger) if accounts[0].is_reconciling}


def _with_a_balance(ledger: Ledger) -> Iterator[tuple[str, list[Balance]]]:
    return ((name, accounts) for name, accounts in by_row(ledger).items() if sum(one.paise for one in accounts))


def by_row(ledger: Ledger) -> dict[str, list[Balance]]:
    rows: dict[str, list[Balance]] = {}
    for account in ledger.balances:
        if account.is_reconciling and not account.on_loans:
            name = f"ledger:{account.id}"
            # Two lines may have one code, as when a ledger lists each branch.
            name += f":{account.file}:{account.row}" if name in rows else ""
        else:
            name = f"ledger:{LOAN_PROVISIONS if account.is_reconciling else account.head}"
            name += "" if account.currency == HOME_CURRENCY else f":{account.currency}"
        rows.setdefault(name, []).append(account)
    return rows


def as_position(name: str, accounts: list[Balance]) -> Batch:
    """It stands at the row of its largest account."""
    largest = max(accounts, key=lambda one: abs(one.paise))
    return Batch(
        largest.file,
        np.array([largest.row], np.int64),
        arrays.texts([name]),
        {"amount": np.array([sum(one.paise for one in accounts)], np.int64)},
        labels={"head": _word(largest.head), "currency": _word(largest.currency)},
    )


def as_item(name: str, accounts: list[Balance], rulebook: Rulebook) -> Batch:
    """A reconciling item: a position that has no terms but the day on which it turns to cash."""
    batch, account = as_position(name, accounts), accounts[0]
    if account.due is None:
        return replace(batch, labels=batch.labels | {ADJUSTMENT: _word(NON_CASH)})
    kind = RECEIVABLE if rulebook.head[account.head].side == "asset" else PAYABLE
    due = {"maturity_date": np.array([account.due], np.int32)}
    return replace(batch, labels=batch.labels | {ADJUSTMENT: _word(kind)}, dates=due)


def _word(word: str) -> Labels:
    return Labels(np.zeros(1, np.int32), (word,))


def due_for_want_of_a_date(context: RunContext, filled: Tally) -> dict[LadderCell, int]:
    """The cells of a filled row, if it is an outflow in the first bucket that a date would have put elsewhere."""
    found = {}
    for cell, paise in filled.cells.items():
        ladder, rule = context.ladders[cell.statement], context.rulebook.rule.get(cell.rule)
        is_an_outflow = ladder.form.id == LIQUIDITY and cell.side == "liability" and cell.basis == "both"
        if is_an_outflow and rule and rule.slot.schedule and cell.bucket == ladder.ids[0]:
            found[cell] = paise
    return found


def misplaced_dues(ledger: Ledger, rulebook: Rulebook) -> Iterator[Fault]:
    for account in ledger.balances:
        if account.on_loans and account.due is not None:
            problem, remedy = "provisions on loans are no cash, and so are never due", "Leave it blank."
        elif account.on_loans or not account.is_reconciling:
            continue
        elif not rulebook.adjustments:
            problem, remedy = "this rulebook has no rule for a line with a due", NO_ADJUSTMENTS
        elif not rulebook.head[account.head].balance_sheet:
            problem = f"{account.head} is off the balance sheet, so it has no reconciling items"
            remedy = "Leave it blank, or give the line a head of the balance sheet."
        else:
            continue
        yield Fault(account.file, problem, remedy, account.row, "due", account.id)


def unfillable(accounts: list[Balance], refusal: Refusal) -> Fault:
    first, total = accounts[0], exact_rupees(rupees(sum(one.paise for one in accounts)))
    wanted = listed(dict.fromkeys(fault.column for fault in refusal.faults if fault.column and fault.column != "head"))
    codes = first_few([one.id for one in accounts[:NAMED]], len(accounts))
    problem = (
        f"no position has this head, and its {total} ({codes}) cannot be slotted without "
        f"{wanted or 'the context of its accounts'}, which a ledger does not give"
    )
    remedy = "List its accounts, with their dates, under `positions`; give each line a `due`; or correct the head."
    return Fault(first.file, problem, remedy, first.row, value=first.head)
