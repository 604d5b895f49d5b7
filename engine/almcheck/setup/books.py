"""Reads the extracts as one book: which table adds to which, the head of each code, and what the ledger confirms."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from almcheck.intake.source import RUPEES_IN, folded
from almcheck.model.notation.words import key
from almcheck.setup.extracts import Extract
from almcheck.setup.headings import words
from almcheck.setup.heads import Heads, Side
from almcheck.setup.matching import TERMS
from almcheck.setup.registers import BY_NAME

_OF_A_REGISTER = frozenset({"npa_date", "provision", "asset_class", "reset_date", "undrawn_amount"})
_OF_A_MASTER = frozenset({"head", "repayment", "rate_type"})
_LENDERS_NAME = re.compile(r".*\b(?:ltd|limited)\b", re.I)


def join(extracts: Sequence[Extract]) -> list[Extract]:
    """A list of NPAs or a product master is no further file of accounts. Gives the tables that stand alone."""
    alone = []
    for extract in extracts:
        parents = [(other, pair) for other in extracts if other is not extract and (pair := _key(other, extract))]
        for parent, (here, there) in parents:
            parent.joined.append((extract, here, there))
            if here == parent.heading("id") and parent.kind == "accounts":
                _take_columns(parent, extract, _OF_A_REGISTER)
            elif "head" in extract.matches:
                _take_columns(parent, extract, _OF_A_MASTER)
            else:
                parent.joined.pop()
                _take_names(parent, extract, there)
        if not parents:
            alone.append(extract)
    return alone


def _key(parent: Extract, other: Extract) -> tuple[str, str] | None:
    """The headings by which one table's rows would find their row in the other."""
    if not (parent.heading("amount") or parent.kind == "ledger") or other.kind == "ledger":
        return None
    here, there = parent.heading("id"), other.heading("id")
    is_register = other.matches.keys() & _OF_A_REGISTER and not other.matches.keys() & TERMS
    if here and there and is_register and parent.matches.keys() & TERMS:
        ours, theirs = set(parent.samples[here].filled), other.samples[there].filled
        # Only the first rows of a long file are at hand, so a few ids in common are enough there.
        whole = sum(code.rows for code in parent.accounts) <= len(parent.samples[here].rows)
        shared = sum(account in ours for account in theirs)
        return (here, there) if shared > (len(theirs) / 2 if whole else 0) else None
    if (here := parent.coded_by) and not other.heading("amount"):
        codes = {folded(code.code) for code in parent.accounts}
        for there, sample in other.samples.items():
            if key(there) == key(here) or 2 * len(codes.intersection(map(folded, sample.filled))) > len(codes):
                return here, there
    return None


def _take_columns(parent: Extract, other: Extract, names: frozenset[str]) -> None:
    for name in (names & other.matches.keys()) - parent.matches.keys():
        match = parent.matches[name] = other.matches[name]
        parent.samples.setdefault(match.heading, other.samples[match.heading])
        parent.codes.setdefault(match.heading, other.codes.get(match.heading, []))


def _take_names(parent: Extract, master: Extract, there: str) -> None:
    """A master that gives no heads, and only names the codes, helps to propose them."""
    if named := master.heading("product_name") or next((one for one in master.samples if "name" in words(one)), None):
        names = dict(zip(map(folded, master.samples[there].cells), master.samples[named].cells, strict=True))
        for code in parent.accounts:
            code.name = code.name or names.get(folded(code.code), "")


def set_aside_lone_pool(registers: Sequence[Extract], heads: Heads) -> None:
    """Loans that were assigned have a pool too. It matters only where a liability is repaid from it."""
    pooled = [register for register in registers if "pool" in register.used]
    lent, owed = set[str](), set[str]()
    for register in pooled:
        sides = {heads.side(code.head) for code in register.accounts}
        pools = set(register.codes.get(register.used["pool"], ()))
        is_numbered_by_pool = register.used["pool"] == register.heading("id")
        lent |= pools if sides != {"credit"} and not is_numbered_by_pool else set()
        owed |= pools if "credit" in sides else set()
    for register in pooled:
        if not lent & owed and key(register.used["pool"]) != "pool":
            why = "Use it only if both the loans and the pass-through certificates that they repay name their pool."
            register.matches["pool"] = register.matches["pool"].set_aside(why)


def lenders_name(extracts: Sequence[Extract]) -> str | None:
    """The company that the titles name, if they agree on one."""
    found = {
        key(named[0]): named[0] for one in extracts for title in one.titles[:1] if (named := _LENDERS_NAME.match(title))
    }
    return next(iter(found.values())) if len(found) == 1 else None


def propose_for_ledger(ledger: Extract, heads: Heads) -> None:
    amount = ledger.heading("amount")
    marked = not amount or "side" in ledger.matches or any(f and f.side for f in ledger.samples[amount].figures)
    if not marked and ledger.signed:
        # Whether assets or liabilities are positive shows in the lines whose names leave no doubt.
        sides = ((heads.side(heads.of_accounts(code.name or code.code, None)), code.total) for code in ledger.accounts)
        votes = [(side == "debit") == (total > 0) for side, total in sides if side and total]
        if abs(2 * sum(votes) - len(votes)) > len(votes) / 3:
            ledger.positive = "debit" if 2 * sum(votes) > len(votes) else "credit"
    by_group = Counter[tuple[str, ...]]()
    for code in ledger.accounts:
        if ledger.positive == "credit":
            code.totals = Counter({currency: -total for currency, total in code.totals.items()})
        by_group[tuple(code.groups)] += code.total

    def side_of(net: int) -> Side | None:
        return None if not net or not (marked or ledger.positive) else "debit" if net > 0 else "credit"

    for code in ledger.accounts:
        group_side = side_of(by_group[tuple(code.groups)]) if code.groups else None
        side = side_of(sum(code.totals.values()))
        guess = heads.for_ledger_line(code.name or code.code, side, code.groups, group_side)
        code.head, code.due, code.basis = guess.head, guess.due, BY_NAME


def follow_registers(registers: Sequence[Extract], ledger: Extract, heads: Heads) -> None:
    """Loans to staff, which are often in no register, take the head of one whose products or total show them."""
    products = [code for register in registers for code in register.accounts]
    named = {code.head for code in products if heads.outside_registers(code.name or code.code)}
    proposed = [line for line in ledger.accounts if line.head and not line.due]
    lines = [line for line in proposed if line.head == heads.outside_registers(line.name or line.code)]
    scale, held = RUPEES_IN[ledger.unit or "rupees"], _held(registers)
    apart = scale * sum(line.total for line in lines)
    in_a_register = {heads.of_accounts(line.name or line.code, "debit") for line in lines}
    for head in filter(None, in_a_register & held.keys()):
        booked = scale * sum(line.total for line in proposed if line.head == head)
        if head in named or abs(booked + apart - held[head]) < apart / 4:
            for line in lines:
                line.head = head


def _held(registers: Sequence[Extract]) -> Counter[str | None]:
    """Paise under each head."""
    held = Counter[str | None]()
    for register in registers:
        for code in register.accounts:
            held[code.head] += abs(code.total) * RUPEES_IN[register.unit or "rupees"]
    return held


def keep_what_registers_include(registers: Sequence[Extract], ledger: Extract) -> None:
    """An adjustment that the registers are net of, such as the discount on paper at its carrying value, has no `due`.

    That shows where it makes up most of the head's difference. The tie-out then tests that to the paisa.
    """
    scale = RUPEES_IN[ledger.unit or "rupees"]
    for head, total in _held(registers).items():
        lines = [line for line in ledger.accounts if head and line.head == head]
        booked = sum(line.total for line in lines if not line.due)
        adjustments = [line for line in lines if line.due]
        for included in (adjustments, *([line] for line in adjustments)):
            adjustment = sum(line.total for line in included)
            if abs(abs(booked + adjustment) * scale - total) < abs(adjustment) * scale / 4:
                for line in included:
                    line.due = ""
                break


def confirm_by_ledger(extract: Extract, ledger: Extract, head: str | None) -> None:
    """The ledger settles a register's unit, and whether its overdue principal is counted already."""
    if not (amount := extract.matches.get("amount")):
        return
    ours = {head} if head else {code.head for code in extract.accounts} - {None}
    scale = RUPEES_IN[ledger.unit or "rupees"]
    balances = [code.total for code in ledger.accounts if code.head in ours and not code.due]
    # A register is gross of the provisions that stand against its head.
    booked = scale * max(sum(one for one in balances if one > 0), -sum(one for one in balances if one < 0))
    total, late = abs(sum(code.total for code in extract.accounts)), abs(extract.overdue)
    if not booked or ledger.unit_in_doubt:
        return
    if extract.unit_in_doubt:
        for unit in (unit for unit, rupees in RUPEES_IN.items() if abs(total * rupees - booked) < booked / 100):
            extract.unit, extract.unit_in_doubt = unit, False
    rupees = RUPEES_IN[extract.unit or "rupees"]
    extract.tied = abs(total * rupees - booked) < booked / 1000
    if late and (overdue := extract.heading("overdue_amount")) and not (amount.sure and amount.plus):
        alone = total - late * bool(amount.plus)
        for figure, plus in ((alone + late, (overdue,)), (alone, ())):
            if abs(figure * rupees - booked) < late * rupees / 100:
                extract.matches["amount"], extract.tied = replace(amount, sure=True, plus=plus), True
