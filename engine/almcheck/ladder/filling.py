"""Makes the rows that complete a book from its ledger. `reading` slots them after the positions.

There are three kinds:

- a head that has a balance and no positions, such as share capital, becomes one row in each currency;
- a ledger line with a `due`, such as accrued interest, becomes a row of its own (a *reconciling item*);
- so do the provisions on loans, beyond what the non-performing rows already carry.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.batch import Batch, Labels
from almcheck.intake.doubts import NAMED, first_few
from almcheck.intake.ledger.trial_balance import Balance, Ledger, Register
from almcheck.ladder.own_part import NO_ADJUSTMENTS
from almcheck.ladder.row_faults import LEAVE_IT_BLANK
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Figure, LadderCell, Tally
from almcheck.model.columns import ADJUSTMENT, HOME_CURRENCY, NON_CASH, PAYABLE, RECEIVABLE
from almcheck.model.format_words import LOAN_PROVISIONS
from almcheck.model.messages import Message, Setting, WithPageWording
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
    """Credits each head with the provisions that its non-performing rows carry, out of the ledger's loan provisions.

    The tally must hold the positions alone, with no row that came from the ledger.
    """
    ledger.share_provisions(registers_of(tally))


def heads_without_positions(ledger: Ledger, tally: Tally) -> dict[str, list[Balance]]:
    """By the id of the row that they make, the accounts of heads that have no positions. Contra accounts net off."""
    held = registers_of(tally)
    return {
        name: accounts
        for name, accounts in _with_a_balance(ledger)
        if accounts[0].head not in held and not accounts[0].is_reconciling
    }


def reconciling_items(ledger: Ledger) -> dict[str, list[Balance]]:
    """By the id of the row that they make, the accounts that enter the book whether or not their head has positions."""
    return {name: accounts for name, accounts in _with_a_balance(ledger) if accounts[0].is_reconciling}


def _with_a_balance(ledger: Ledger) -> Iterator[tuple[str, list[Balance]]]:
    return ((name, accounts) for name, accounts in by_row(ledger).items() if _total(accounts))


def _total(accounts: list[Balance]) -> int:
    return sum(account.paise for account in accounts)


def by_row(ledger: Ledger) -> dict[str, list[Balance]]:
    """The ledger's accounts, by the id of the row that they would make, such as ledger:reserves."""
    rows: dict[str, list[Balance]] = {}
    for account in ledger.balances:
        if account.is_reconciling and not account.on_loans:
            name = f"ledger:{account.id}"
            if name in rows:
                # Two lines may have one code, as when a ledger lists each branch.
                name += f":{account.file}:{account.row}"
        else:
            name = f"ledger:{LOAN_PROVISIONS if account.is_reconciling else account.head}"
            if account.currency != HOME_CURRENCY:
                name += f":{account.currency}"
        rows.setdefault(name, []).append(account)
    return rows


def as_position(name: str, accounts: list[Balance]) -> Batch:
    """A batch of one row, for the accounts' total. Its file and row number are those of the largest account."""
    largest = max(accounts, key=lambda account: abs(account.paise))
    return Batch(
        largest.file,
        np.array([largest.row], np.int64),
        arrays.texts([name]),
        {"amount": np.array([_total(accounts)], np.int64)},
        labels={"head": _single_label(largest.head), "currency": _single_label(largest.currency)},
    )


def as_item(name: str, accounts: list[Balance], rulebook: Rulebook) -> Batch:
    """A reconciling item: a position that has no terms but the day on which it turns to cash."""
    batch = as_position(name, accounts)
    account = accounts[0]
    if account.due is None:
        return replace(batch, labels=batch.labels | {ADJUSTMENT: _single_label(NON_CASH)})
    kind = RECEIVABLE if rulebook.head[account.head].side == "asset" else PAYABLE
    due = {"maturity_date": np.array([account.due], np.int32)}
    return replace(batch, labels=batch.labels | {ADJUSTMENT: _single_label(kind)}, dates=due)


def _single_label(word: str) -> Labels:
    return Labels(np.zeros(1, np.int32), (word,))


def due_for_want_of_a_date(context: RunContext, filled: Tally) -> dict[LadderCell, int]:
    """The cells of a filled row, if it is an outflow in the first bucket that a date would have put elsewhere."""
    cells = {}
    for cell, paise in filled.cells.items():
        ladder = context.ladders[cell.statement]
        rule = context.rulebook.rule.get(cell.rule)
        is_an_outflow = ladder.form.id == LIQUIDITY and cell.side == "liability" and cell.basis == "both"
        if is_an_outflow and rule and rule.slot.schedule and cell.bucket == ladder.ids[0]:
            cells[cell] = paise
    return cells


def misplaced_dues(ledger: Ledger, rulebook: Rulebook) -> Iterator[Fault]:
    """A fault for each ledger line that has a `due` and cannot have one."""
    for account in ledger.balances:
        if account.on_loans and account.due is not None:
            problem = Message("provisions on loans are no cash, and so are never due")
            remedy: str = LEAVE_IT_BLANK
        elif account.on_loans or not account.is_reconciling:
            continue
        elif not rulebook.adjustments:
            problem = Message("this rulebook has no rule for a line with a due")
            remedy = NO_ADJUSTMENTS
        elif not rulebook.head[account.head].balance_sheet:
            problem = Message("{head} is off the balance sheet, so it has no reconciling items", head=account.head)
            remedy = Message("Leave it blank, or give the line a head of the balance sheet.")
        else:
            continue
        yield Fault(account.file, problem, remedy, account.row, "due", account.id, subject=account.head)


def unfillable(accounts: list[Balance], refusal: Refusal) -> Fault:
    """The fault for a head whose row from the ledger was refused, as term loans are for having no dates."""
    first = accounts[0]
    columns = dict.fromkeys(fault.column for fault in refusal.faults if fault.column and fault.column != "head")
    problem = Message(
        "no position has this head, and its {total} ({accounts}) cannot be slotted without {terms}, "
        "which a ledger does not give",
        total=exact_rupees(rupees(_total(accounts))),
        accounts=first_few([account.id for account in accounts[:NAMED]], len(accounts)),
        terms=listed(columns) or Message("the context of its accounts"),
    )
    remedy = WithPageWording(
        Message(
            "List its accounts, with their dates, under {positions}; give each line a `due`; or correct the head.",
            positions=Setting("positions"),
        ),
        on_page=Message(
            "Add a file of its accounts, with their dates. Or, in step 3, say when each line is due, or "
            "correct the head."
        ),
    )
    return Fault(
        first.file,
        problem,
        remedy,
        first.row,
        value=first.head,
        subject=first.head,
        special_kind="head_without_accounts",
    )
