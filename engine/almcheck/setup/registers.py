"""Proposes the heads of the registers. Many names stand on both sides, so each register's side is settled first."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePosixPath

from almcheck.intake.source import RUPEES_IN
from almcheck.setup.extracts import Extract
from almcheck.setup.headings import names_creditor, words
from almcheck.setup.heads import OTHER_SIDE, Heads, Side
from almcheck.setup.matching import INSTALMENTS, TERMS, Match

BY_NAME = "its name"
# A title that names the lender, such as Home Loans Ltd, says nothing of the file.
_LENDER_IN_A_TITLE = re.compile(r".*\b(?:ltd|limited)\b|.*\b(?:finance|bank) *(?::| [-\u2013] )", re.I)
_OF_ASSETS = {"asset_class", "overdue_days", "npa_date", "market_value", "own_share"}
_OF_LIABILITIES = {"hedged_amount", "hedged_coupon"}
# No treasury has this many contracts of one kind.
_MANY_ROWS = 500


def propose_for_registers(registers: Sequence[Extract], ledger: Extract | None, heads: Heads) -> None:
    """The ledger must have its heads already."""
    shown = [_shown_sides(register, ledger, heads) for register in registers]
    sides = [next(iter(evidence)) if len(evidence) == 1 else None for evidence in shown]
    for register, side, evidence in zip(registers, sides, shown, strict=True):
        if len(evidence) > 1:
            # Whichever side were chosen, it might be the wrong one.
            continue
        beside = [
            other_side or heads.side(_file_head(other, None, heads))
            for other, other_side in zip(registers, sides, strict=True)
            if other is not register and other.file == register.file
        ]
        _propose(register, side, beside, heads)
        _read_signs(register, heads)


def _names(register: Extract) -> list[str]:
    """What may say what all of it is, the likeliest first."""
    titles = [_LENDER_IN_A_TITLE.sub("", title) for title in reversed(register.titles)]
    return [register.sheet or "", PurePosixPath(register.file).stem, *titles, register.heading("id") or ""]


def _is_of_customers(register: Extract) -> bool:
    return "customer" in register.matches or sum(code.rows for code in register.accounts) >= _MANY_ROWS


def _file_head(register: Extract, side: Side | None, heads: Heads) -> str | None:
    """By the first of its names that means anything. If that one leaves a doubt, a later one does not settle it."""
    for name in _names(register):
        head = heads.of_accounts(name, side, of_customers=_is_of_customers(register))
        if head or _means_something(name, heads):
            return head
    return None


def _means_something(name: str, heads: Heads) -> bool:
    return bool(heads.of_accounts(name, None, of_customers=True) or heads.of_accounts(name, "credit"))


def _shown_sides(register: Extract, ledger: Extract | None, heads: Heads) -> set[Side]:
    """What its headings, its totals and its own name show. Both sides, if they disagree."""
    shown = set[Side]()
    has_lenders = _has_creditors(register, "lender")
    if has_lenders or _has_creditors(register, "depositor") or register.matches.keys() & _OF_LIABILITIES:
        shown.add("credit")
    if register.matches.keys() & _OF_ASSETS or (has_lenders and _has_borrowers(register)):
        shown.add("debit")
    booked = [side for side in OTHER_SIDE if ledger and _is_in_ledger(register, ledger, side, heads)]
    if len(booked) == 1:
        return shown | set(booked)
    name = next((name for name in _names(register) if _means_something(name, heads)), "")
    if named := heads.only_side(name):
        shown.add(named)
    # Products are often named loosely, so they can put a side in doubt but not settle one.
    if shown and (usual := _side_of_most_rows(register, heads)):
        shown.add(usual)
    return shown


def _has_creditors(register: Extract, creditor: str) -> bool:
    return any(names_creditor(heading, creditor) for heading in register.headings)


def _has_borrowers(register: Extract) -> bool:
    return _is_of_customers(register) or any(words(heading) & {"borrower", "customer"} for heading in register.headings)


def _side_of_most_rows(register: Extract, heads: Heads) -> Side | None:
    """By the names of their products."""
    rows = Counter[Side | None]()
    for code in register.accounts:
        rows[heads.only_side(code.name or code.code)] += code.rows
    return next((side for side, count in rows.items() if 2 * count > rows.total()), None)


def _is_in_ledger(register: Extract, ledger: Extract, side: Side, heads: Heads) -> bool:
    """Whether, read as of this side, one of its totals is that of a line or a head of the ledger."""
    whole = _file_head(register, side, heads)
    totals = [(whole, sum(code.total for code in register.accounts))]
    totals += [(heads.of_accounts(code.name or code.code, side), code.total) for code in register.accounts]
    for head, total in totals:
        rupees = abs(total) * RUPEES_IN[register.unit or "rupees"]
        lines = [abs(line.total) * RUPEES_IN[ledger.unit or "rupees"] for line in ledger.accounts if line.head == head]
        if head and any(abs(rupees - booked) < booked / 1000 for booked in (*lines, sum(lines))):
            return True
    return False


def _propose(register: Extract, side: Side | None, beside: Sequence[Side | None], heads: Heads) -> None:
    """`beside` has the side of each other register in its workbook."""
    of_customers = _is_of_customers(register)
    usual = heads.side(_file_head(register, None, heads))
    hinted = _hinted_side(register, heads)
    in_doubt: Side | None = None
    if side is None and not of_customers:
        # Hints and neighbours are weak evidence. They can rule out the usual meaning of a name, but not reverse it.
        around = {hinted} if hinted else set(filter(None, beside))
        in_doubt = usual if usual and around == {OTHER_SIDE[usual]} else None
    side = side or (None if in_doubt else usual or hinted)
    whole = None if in_doubt else _file_head(register, side, heads)
    if not whole and side == "debit" and register.matches.keys() & INSTALMENTS:
        whole = heads.of_accounts("loans", side)
    register.head = whole
    for code in register.accounts:
        read = (heads.of_accounts(name, side, of_customers=of_customers) for name in (code.name, code.code))
        own = next((head for head in read if head and not (in_doubt and heads.side(head) == in_doubt)), None)
        dated = code.has & TERMS or not register.matches.keys() & TERMS
        is_of_its_kind = dated and heads.only_side(code.name or code.code) in (None, heads.side(whole))
        code.head, code.basis = (own, BY_NAME) if own else (whole if is_of_its_kind else None, "the kind of file")
    if side == "credit":
        # What a lender may still draw is a line of credit, with a head of its own, and no commitment.
        register.matches.pop("undrawn_amount", None)


def _hinted_side(register: Extract, heads: Heads) -> Side | None:
    """The side on which the workbook's name and the register's codes agree."""
    names = [PurePosixPath(register.file).stem, *(code.name or code.code for code in register.accounts)]
    sides = set(filter(None, map(heads.only_side, names)))
    return sides.pop() if len(sides) == 1 else None


def undrawn_head(register: Extract, heads: Heads) -> str | None:
    """The head for lines of credit, if it is named as a list of them and does not give only what has been drawn."""
    is_drawn = bool(words(register.heading("amount") or "") & {"outstanding", "principal"})
    if "head" in register.matches or (is_drawn and "undrawn_amount" not in register.matches):
        return None
    names = _names(register)
    if "undrawn_amount" in register.matches and "amount" not in register.matches:
        # With no balance, what a lender or a bank has sanctioned can only be a line.
        is_from_lenders = _has_creditors(register, "lender") or _has_creditors(register, "bank")
        names += ["bank lines"] if is_from_lenders and not _has_borrowers(register) else []
    return next(filter(None, map(heads.of_undrawn_lines, names)), None)


def read_as_undrawn_lines(register: Extract, head: str) -> None:
    """The amount is what is still to be drawn. `maturity_date` would be the day of drawing, so an expiry is not it."""
    matches = register.matches
    amount = matches.get("amount")
    if undrawn := matches.pop("undrawn_amount", None):
        why = f"What has been drawn, under {amount.heading}, must be in a register of borrowings." if amount else ""
        matches["amount"] = Match(undrawn.heading, sure=not amount, why=why)
    elif amount:
        matches["amount"] = replace(amount, sure=False, why="It must be what is still undrawn.")
    if end := matches.pop("maturity_date", None):
        matches.setdefault("available_until", end)
    if drawn := matches.pop("drawdown_date", None):
        matches["maturity_date"] = drawn
    register.head, register.is_undrawn = head, True
    for code in register.accounts:
        code.head, code.basis = head, "the kind of file"


def _read_signs(register: Extract, heads: Heads) -> None:
    if register.signed and "side" not in register.matches:
        named = [code for code in register.accounts if code.basis == BY_NAME and code.total]
        known = [(side, code.total) for code in named if (side := heads.side(code.head))]
        signs = {(side == "debit") == (total > 0) for side, total in known}
        if len(signs) == 1 and any(total < 0 for _, total in known):
            register.positive = "debit" if signs.pop() else "credit"
