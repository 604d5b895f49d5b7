"""Sets each head's positions against its lines in the ledger, like with like."""

from collections.abc import Iterable, Iterator

from almcheck.intake.ledger.trial_balance import LOAN_PROVISIONS, Balance, Ledger
from almcheck.ladder.calendar import from_day_number
from almcheck.ladder.tally import Tally
from almcheck.model.results.base import rupees
from almcheck.model.results.ledger import HeadTie, LedgerAccount, ManagedBook
from almcheck.rulebook.model import Rulebook

_LOAN_PROVISIONS_LABEL = "Provisions on loans"


def tie_out(rulebook: Rulebook, ledger: Ledger) -> dict[str, HeadTie]:
    """Every head that the ledger or the positions have. One that the ledger alone supplies has no `accounts`."""
    found = dict(_heads(rulebook, ledger))
    if on_loans := [account for account in ledger.as_given if account.on_loans and account.is_reconciling]:
        found[LOAN_PROVISIONS] = _loan_provisions(ledger, on_loans)
    return found


def _heads(rulebook: Rulebook, ledger: Ledger) -> Iterator[tuple[str, HeadTie]]:
    for head in rulebook.heads:
        register, lines = ledger.registers.get(head.id), ledger.lines_of(head.id)
        items = [one for one in ledger.as_given if one.head == head.id and one.is_reconciling and not one.on_loans]
        if not (lines or items or (register and register.gross and head.balance_sheet)):
            continue
        booked, is_net = sum(account.paise for account in lines), ledger.is_net(head.id)
        if register:
            held: int | None = register.net if is_net else register.gross
        else:
            held = None if head.id in ledger.filled or not lines else 0
        tie = _tie(head.label, held, booked, lines)
        tie.net_of_provisions, tie.items = is_net, _accounts(items)
        yield head.id, tie


def _loan_provisions(ledger: Ledger, lines: list[Balance]) -> HeadTie:
    """The non-performing rows' own provisions must be in the ledger. What it has beyond them is a reconciling item."""
    carried, booked = sum(ledger.provisions_carried().values()), sum(account.paise for account in lines)
    tie = _tie(_LOAN_PROVISIONS_LABEL, carried, min(booked, carried), lines)
    if booked > carried:
        beyond = {"id": "", "name": "Of these, beyond the non-performing rows’ own", "amount": rupees(booked - carried)}
        tie.items = [tie.lines[0].model_copy(update=beyond)]
    return tie


def _tie(label: str, held: int | None, booked: int, lines: list[Balance]) -> HeadTie:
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
    """For each head that has assigned or co-lent loans. Reconciling items are no loans, and are left out."""
    found = {}
    for head in (head for head in rulebook.heads if tally.shared[head.id, "rows"]):
        own = sum(paise for _, paise in tally.held({"head": head.id, "adjustment": "none"}, "gross"))
        others = tally.shared[head.id, "whole"] - tally.shared[head.id, "own"]
        found[head.id] = ManagedBook(
            label=head.label,
            shared_rows=tally.shared[head.id, "rows"],
            managed=rupees(own + others),
            others=rupees(others),
            own=rupees(own),
        )
    return found
