"""Settles doubts by comparing the registers' totals with the ledger's. `project` calls it once both have their heads.

For example, a register with no unit adds up to 52.30, and the ledger has Rs 52,30,00,000 under its head. So the
register is in crore. These comparisons are rough. A check ties the two out to the paisa.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from almcheck.intake.source import RUPEES_IN
from almcheck.setup.column_match import Match
from almcheck.setup.extracts import Extract
from almcheck.setup.heads import Heads, name_of


def follow_registers(registers: Sequence[Extract], ledger: Extract, heads: Heads) -> None:
    """Gives ledger lines such as "Staff loans" the head of the register that holds them, if one does.

    Such loans are often in no register, and so were proposed a head of their own. A register holds them if one of its
    products is so named, or if its total agrees with the ledger only once they are added.
    """
    products = [code for register in registers for code in register.codes]
    heads_with_such_a_product = {code.head for code in products if heads.outside_registers(name_of(code))}
    with_a_head = [line for line in ledger.codes if line.head and not line.due]
    outside = [line for line in with_a_head if line.head == heads.outside_registers(name_of(line))]
    outside_total = ledger.rupees_in_unit * sum(line.total for line in outside)
    in_registers = _paise_by_head(registers)
    heads_if_in_a_register = {heads.of_accounts(name_of(line), "debit") for line in outside}
    for head in sorted(filter(None, heads_if_in_a_register & in_registers.keys())):
        booked = ledger.rupees_in_unit * sum(line.total for line in with_a_head if line.head == head)
        difference_left = booked + outside_total - in_registers[head]
        if head in heads_with_such_a_product or _is_mostly_explained(difference_left, by=outside_total):
            for line in outside:
                line.head = head


def keep_what_registers_include(registers: Sequence[Extract], ledger: Extract) -> None:
    """Clears `due` on a ledger's adjustment that the registers are already net of.

    An example is the discount on paper that its register shows at carrying value. It is recognised by making up most of
    the head's difference. All of a head's adjustments are tried together, and then each alone.
    """
    for head, in_registers in _paise_by_head(registers).items():
        lines = [line for line in ledger.codes if head and line.head == head]
        booked = ledger.rupees_in_unit * sum(line.total for line in lines if not line.due)
        adjustments = [line for line in lines if line.due]
        each_alone = [[line] for line in adjustments]
        for included in (adjustments, *each_alone):
            adjustment = ledger.rupees_in_unit * sum(line.total for line in included)
            difference_left = abs(booked + adjustment) - in_registers
            if _is_mostly_explained(difference_left, by=abs(adjustment)):
                for line in included:
                    line.due = ""
                break


def confirm_by_ledger(register: Extract, ledger: Extract, head: str | None) -> None:
    """Settles a register's unit, and whether its overdue principal is counted already.

    `head` is that of every row, if the user has given one.
    """
    amount = register.matches.get("amount")
    booked = _booked(register, ledger, head)
    if not amount or not booked or ledger.unit_in_doubt:
        return
    total = abs(register.total)
    if register.unit_in_doubt:
        for unit, rupees in RUPEES_IN.items():
            if _is_within_one_per_cent(total * rupees - booked, of=booked):
                register.unit = unit
                register.unit_in_doubt = False
    register.agrees_with_ledger = totals_agree(total * register.rupees_in_unit, booked)
    _settle_overdue_principal(register, amount, booked)


def totals_agree(in_register: int, in_ledger: int) -> bool:
    """To one part in a thousand."""
    return abs(in_register - in_ledger) < in_ledger / 1000


def _booked(register: Extract, ledger: Extract, head: str | None) -> int:
    """The paise that the ledger has under the register's heads."""
    its_heads = {head} if head else {code.head for code in register.codes if code.head}
    balances = [line.total for line in ledger.codes if line.head in its_heads and not line.due]
    debits = sum(balance for balance in balances if balance > 0)
    credits = -sum(balance for balance in balances if balance < 0)
    # A register is gross of the provisions that stand against its head, so the smaller side is left out.
    return ledger.rupees_in_unit * max(debits, credits)


def _settle_overdue_principal(register: Extract, amount: Match, booked: int) -> None:
    """Adds the overdue principal to the amount, or leaves it out, whichever agrees with the ledger."""
    heading = register.heading("overdue_amount")
    overdue = abs(register.overdue) * register.rupees_in_unit
    is_settled = amount.sure and amount.plus
    if not overdue or not heading or is_settled:
        return
    amount_alone = abs(register.total) * register.rupees_in_unit
    if amount.plus:
        amount_alone -= overdue
    if _is_within_one_per_cent(amount_alone + overdue - booked, of=overdue):
        register.matches["amount"] = replace(amount, sure=True, plus=(heading,))
        register.agrees_with_ledger = True
    elif _is_within_one_per_cent(amount_alone - booked, of=overdue):
        register.matches["amount"] = replace(amount, sure=True, plus=())
        register.agrees_with_ledger = True


def _paise_by_head(registers: Sequence[Extract]) -> Counter[str | None]:
    paise = Counter[str | None]()
    for register in registers:
        for code in register.codes:
            paise[code.head] += abs(code.total) * register.rupees_in_unit
    return paise


def _is_mostly_explained(difference_left: int, *, by: int) -> bool:
    """Whether what is left of a difference is under a quarter of the amount that was taken to explain it."""
    return abs(difference_left) < by / 4


def _is_within_one_per_cent(difference: int, *, of: int) -> bool:
    return abs(difference) < of / 100
