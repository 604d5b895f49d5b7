"""Sets the total of each head's positions against that head's lines in the ledger."""

from collections.abc import Iterable, Iterator

from almcheck.classify.calendar import from_day_number
from almcheck.intake.ledger.trial_balance import Balance, Ledger
from almcheck.ladder.tally import Tally
from almcheck.model.format_words import LOAN_PROVISIONS
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.results.base import rupees
from almcheck.model.results.ledger import HeadTie, LedgerAccount, ManagedBook
from almcheck.rulebook.model import Rulebook


def tie_out(rulebook: Rulebook, ledger: Ledger) -> dict[str, HeadTie]:
    """A tie for every head that the ledger or the positions have. One that the ledger alone fills has no `accounts`."""
    ties = dict(_head_ties(rulebook, ledger))
    if provisions := [account for account in ledger.as_given if account.on_loans and account.is_reconciling]:
        ties[LOAN_PROVISIONS] = _loan_provisions(ledger, provisions)
    return ties


def _head_ties(rulebook: Rulebook, ledger: Ledger) -> Iterator[tuple[str, HeadTie]]:
    reconciling = [account for account in ledger.as_given if account.is_reconciling and not account.on_loans]
    for head in rulebook.heads:
        register = ledger.registers.get(head.id)
        lines = ledger.lines_of(head.id)
        items = [account for account in reconciling if account.head == head.id]
        has_positions = register and register.gross and head.balance_sheet
        if not (lines or items or has_positions):
            continue
        # Like is compared with like: if the ledger is net of provisions, so are the positions.
        is_net = ledger.is_net(head.id)
        held: int | None
        if register:
            held = register.net if is_net else register.gross
        elif head.id in ledger.filled or not lines:
            held = None
        else:
            held = 0
        tie = _tie(RulebookWords(head.label), held, sum(account.paise for account in lines), lines)
        tie.net_of_provisions = is_net
        tie.items = _accounts(items)
        yield head.id, tie


def _loan_provisions(ledger: Ledger, lines: list[Balance]) -> HeadTie:
    """The non-performing rows' own provisions must be in the ledger. What it has beyond them is a reconciling item."""
    on_rows = sum(ledger.provisions_carried().values())
    booked = sum(account.paise for account in lines)
    tie = _tie(Message("Provisions on loans"), on_rows, min(booked, on_rows), lines)
    if booked > on_rows:
        name = Message("Of these, beyond the non-performing rows’ own")
        tie.items = [tie.lines[0].model_copy(update={"id": "", "name": name, "amount": rupees(booked - on_rows)})]
    return tie


def _tie(label: str, held: int | None, booked: int, lines: list[Balance]) -> HeadTie:
    """`held` is the positions' paise, and `booked` is the ledger's."""
    return HeadTie(
        label=label,
        accounts=None if held is None else rupees(held),
        ledger=rupees(booked),
        difference=None if held is None else rupees(held - booked),
        lines=_accounts(lines),
    )


def _accounts(balances: Iterable[Balance]) -> list[LedgerAccount]:
    return [
        LedgerAccount(
            id=account.id,
            name=account.name,
            file=account.file,
            row=account.row,
            amount=rupees(account.paise),
            due=None if account.due is None else from_day_number(account.due),
        )
        for account in balances
    ]


def managed_books(rulebook: Rulebook, tally: Tally) -> dict[str, ManagedBook]:
    """For each head that has assigned or co-lent loans, the lender's own part and the part that belongs to others."""
    books = {}
    for head in rulebook.heads:
        shared_rows = tally.shared[head.id, "rows"]
        if not shared_rows:
            continue
        # Reconciling items are not loans, and are left out.
        own = sum(paise for _, paise in tally.held({"head": head.id, "adjustment": "none"}, "gross"))
        others = tally.shared[head.id, "whole"] - tally.shared[head.id, "own"]
        books[head.id] = ManagedBook(
            label=RulebookWords(head.label),
            shared_rows=shared_rows,
            managed=rupees(own + others),
            others=rupees(others),
            own=rupees(own),
        )
    return books
