"""Proposes a head for each register, and for each product code in it. `project` calls it.

Many names stand on both sides of a balance sheet: "Term loans" may be lent or borrowed. So each register's side is
settled first, from its headings, its totals and its name. Assets are on the debit side, and liabilities on the credit.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePosixPath

from almcheck.model.messages import Message
from almcheck.model.notation.words import key
from almcheck.setup.code_totals import Code
from almcheck.setup.column_match import INSTALMENTS, TERMS, Match
from almcheck.setup.extracts import Extract
from almcheck.setup.headings import names_creditor, words
from almcheck.setup.heads import BY_KIND_OF_FILE, BY_NAME, OTHER_SIDE, Heads, Side, name_of
from almcheck.setup.ledger_evidence import totals_agree
from almcheck.setup.repayment import is_of_deposits
from almcheck.setup.word_lists import WORD_LISTS

# A title that names the lender, such as Home Loans Ltd, says nothing of the file.
_LENDER_IN_A_TITLE = re.compile(r".*\b(?:ltd|limited)\b|.*\b(?:finance|bank) *(?::| [-\u2013] )", re.I)
_COLUMNS_OF_ASSETS = {"asset_class", "overdue_days", "npa_date", "market_value", "own_share"}
_COLUMNS_OF_LIABILITIES = {"hedged_amount", "hedged_coupon"}
# No treasury has this many contracts of one kind, so they are customers' accounts.
_MANY_ROWS = 500


def propose_for_registers(registers: Sequence[Extract], ledger: Extract | None, heads: Heads) -> None:
    """The ledger must have its heads already."""
    evidence = [_sides_shown(register, ledger, heads) for register in registers]
    sides = [_only(shown) for shown in evidence]
    for register, side, shown in zip(registers, sides, evidence, strict=True):
        if len(shown) > 1:
            # Whichever side were chosen, it might be the wrong one.
            continue
        sides_of_other_sheets = [
            other_side or _usual_side(other, heads)
            for other, other_side in zip(registers, sides, strict=True)
            if other is not register and other.file == register.file
        ]
        _propose(register, side, sides_of_other_sheets, heads)
        _read_signs(register, heads)


def _only(sides: set[Side]) -> Side | None:
    return next(iter(sides)) if len(sides) == 1 else None


def _names(register: Extract) -> list[str]:
    """The texts that may say what the whole register holds, the likeliest first."""
    titles = [_LENDER_IN_A_TITLE.sub("", title) for title in reversed(register.titles)]
    return [register.sheet or "", PurePosixPath(register.file).stem, *titles, register.heading("id") or ""]


def _is_of_customers(register: Extract) -> bool:
    return "customer" in register.matches or register.row_count >= _MANY_ROWS


def _file_head(register: Extract, side: Side | None, heads: Heads) -> str | None:
    """By the first of its names that means anything. If that one leaves a doubt, a later one does not settle it."""
    for name in _names(register):
        head = heads.of_accounts(name, side, of_customers=_is_of_customers(register))
        if head or _means_something(name, heads):
            return head
    return None


def _usual_side(register: Extract, heads: Heads) -> Side | None:
    """The side that its name usually stands on."""
    return heads.side(_file_head(register, None, heads))


def _means_something(name: str, heads: Heads) -> bool:
    return bool(heads.of_accounts(name, None, of_customers=True) or heads.of_accounts(name, "credit"))


def _sides_shown(register: Extract, ledger: Extract | None, heads: Heads) -> set[Side]:
    """What its headings, its totals and its own name show. Both sides, if they disagree."""
    shown = _sides_shown_by_headings(register)
    in_ledger = {side for side in OTHER_SIDE if ledger and _is_in_ledger(register, ledger, side, heads)}
    if len(in_ledger) == 1:
        return shown | in_ledger
    name = next((name for name in _names(register) if _means_something(name, heads)), "")
    if side_of_name := heads.only_side(name):
        shown.add(side_of_name)
    # Products are often named loosely, so they can put a side in doubt but not settle one.
    if shown and (side_of_products := _side_of_most_rows(register, heads)):
        shown.add(side_of_products)
    return shown


def _sides_shown_by_headings(register: Extract) -> set[Side]:
    shown = set[Side]()
    has_lenders = _has_creditors(register, "lender")
    if has_lenders or _has_creditors(register, "depositor") or register.matches.keys() & _COLUMNS_OF_LIABILITIES:
        shown.add("credit")
    if register.matches.keys() & _COLUMNS_OF_ASSETS or (has_lenders and _has_borrowers(register)):
        shown.add("debit")
    return shown


def _has_creditors(register: Extract, creditor: str) -> bool:
    return any(names_creditor(heading, creditor) for heading in register.headings)


def _has_borrowers(register: Extract) -> bool:
    return _is_of_customers(register) or any(words(heading) & {"borrower", "customer"} for heading in register.headings)


def _side_of_most_rows(register: Extract, heads: Heads) -> Side | None:
    """By the names of their products."""
    rows = Counter[Side | None]()
    for code in register.codes:
        rows[heads.only_side(name_of(code))] += code.rows
    return next((side for side, count in rows.items() if count > rows.total() / 2), None)


def _is_in_ledger(register: Extract, ledger: Extract, side: Side, heads: Heads) -> bool:
    """Whether, if it is on this side, its total or a product's equals a line or a head of the ledger."""
    totals = [(_file_head(register, side, heads), register.total)]
    totals += [(heads.of_accounts(name_of(code), side), code.total) for code in register.codes]
    for head, total in totals:
        if not head:
            continue
        paise = abs(total) * register.rupees_in_unit
        balances = [abs(line.total) * ledger.rupees_in_unit for line in ledger.codes if line.head == head]
        if any(totals_agree(paise, booked) for booked in (*balances, sum(balances))):
            return True
    return False


def _propose(register: Extract, side: Side | None, sides_of_other_sheets: Sequence[Side | None], heads: Heads) -> None:
    """`side` is None where nothing has shown it."""
    usual = _usual_side(register, heads)
    hinted = _hinted_side(register, heads)
    doubted_side = None
    if side is None and usual and not _is_of_customers(register):
        # Hints and other sheets are weak evidence. They can rule out the usual meaning of a name, but not reverse it.
        suggested = {hinted} if hinted else set(filter(None, sides_of_other_sheets))
        if suggested == {OTHER_SIDE[usual]}:
            doubted_side = usual
    if not doubted_side:
        side = side or usual or hinted
        register.head = _file_head(register, side, heads)
    if not register.head and side == "debit" and register.matches.keys() & INSTALMENTS:
        register.head = heads.of_accounts(WORD_LISTS.default_names.assets_with_instalments, side)
    for code in register.codes:
        _propose_for_code(code, register, side, doubted_side, heads)
    if side == "credit":
        # What a lender may still draw is a line of credit, with a head of its own, and no commitment.
        register.matches.pop("undrawn_amount", None)


def _propose_for_code(
    code: Code, register: Extract, side: Side | None, doubted_side: Side | None, heads: Heads
) -> None:
    """The head that its own name gives. Failing that, the register's head, unless the code is unlike the rest."""
    for name in (code.name, code.code):
        head = heads.of_accounts(name, side, of_customers=_is_of_customers(register))
        if not head and side == "credit" and is_of_deposits(register.head):
            head = heads.of_kind_of_deposit(name)
        is_doubted = doubted_side is not None and heads.side(head) == doubted_side
        if head and not is_doubted:
            code.head = head
            code.basis = BY_NAME
            return
    lacks_the_dates_of_others = bool(register.matches.keys() & TERMS) and not code.has & TERMS
    is_of_the_other_side = heads.only_side(name_of(code)) not in (None, heads.side(register.head))
    code.head = None if lacks_the_dates_of_others or is_of_the_other_side else register.head
    code.basis = BY_KIND_OF_FILE


def _hinted_side(register: Extract, heads: Heads) -> Side | None:
    """The side on which the workbook's name and the register's codes agree."""
    names = [PurePosixPath(register.file).stem, *map(name_of, register.codes)]
    return _only(set(filter(None, map(heads.only_side, names))))


def _read_signs(register: Extract, heads: Heads) -> None:
    """Notes which side is positive, if the signs of its products' totals all follow their sides."""
    if not register.has_many_negatives or "side" in register.matches:
        return
    positive_sides = set[Side]()
    has_a_negative_total = False
    for code in register.codes:
        side = heads.side(code.head)
        if not side or code.basis != BY_NAME or not code.total:
            continue
        if code.total > 0:
            positive_sides.add(side)
        else:
            positive_sides.add(OTHER_SIDE[side])
            has_a_negative_total = True
    if has_a_negative_total:
        register.positive = _only(positive_sides)


def undrawn_head(register: Extract, heads: Heads) -> str | None:
    """The head for lines of credit, if it is named as a list of them and does not give only what has been drawn."""
    has_undrawn = "undrawn_amount" in register.matches
    amount_is_drawn = bool(words(register.heading("amount") or "") & {"outstanding", "principal"})
    if "head" in register.matches or (amount_is_drawn and not has_undrawn):
        return None
    names = _names(register)
    if has_undrawn and "amount" not in register.matches:
        # With no balance, what a lender or a bank has sanctioned can only be a line.
        is_from_lenders = _has_creditors(register, "lender") or _has_creditors(register, "bank")
        if is_from_lenders and not _has_borrowers(register):
            names.append(WORD_LISTS.default_names.limits_from_lenders)
    return next(filter(None, map(heads.of_undrawn_lines, names)), None)


def read_as_undrawn_lines(register: Extract, head: str) -> None:
    """For lines of credit, the amount is what is still to be drawn, and `maturity_date` is the day of drawing."""
    matches = register.matches
    amount = matches.get("amount")
    if undrawn := matches.pop("undrawn_amount", None):
        why = ""
        if amount:
            why = Message(
                "What has been drawn, under {heading}, must be in a register of borrowings.", heading=amount.heading
            )
        matches["amount"] = Match(undrawn.heading, sure=not amount, why=why)
    elif amount:
        matches["amount"] = replace(amount, sure=False, why=Message("It must be what is still undrawn."))
    if expiry := matches.pop("maturity_date", None):
        matches.setdefault("available_until", expiry)
    if drawdown := matches.pop("drawdown_date", None):
        matches["maturity_date"] = drawdown
    register.head = head
    register.is_undrawn = True
    for code in register.codes:
        code.head = head
        code.basis = BY_KIND_OF_FILE


def set_aside_unmatched_pools(registers: Sequence[Extract], heads: Heads) -> None:
    """A column of pools matters only where a liability is repaid from a pool of loans. Assigned loans have one too."""
    with_pools = [register for register in registers if "pool" in register.used]
    pools_of_loans = set[str]()
    pools_of_liabilities = set[str]()
    for register in with_pools:
        heading = register.used["pool"]
        pools = register.distinct_cells.get(heading, ())
        sides = {heads.side(code.head) for code in register.codes}
        is_numbered_by_pool = heading == register.heading("id")
        if sides != {"credit"} and not is_numbered_by_pool:
            pools_of_loans.update(pools)
        if "credit" in sides:
            pools_of_liabilities.update(pools)
    if pools_of_loans & pools_of_liabilities:
        return
    for register in with_pools:
        has_our_own_name = key(register.used["pool"]) == "pool"
        if not has_our_own_name:
            why = Message(
                "Use it only if both the loans and the pass-through certificates that they repay name their pool."
            )
            register.matches["pool"] = register.matches["pool"].set_aside(why)
