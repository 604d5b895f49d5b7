"""Reads the extracts as one book: which table adds to which, the head of each code, and what the ledger confirms."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePosixPath

from almcheck.intake.source import RUPEES_IN, folded
from almcheck.model.notation.words import key
from almcheck.workflows.init.extracts import Extract
from almcheck.workflows.init.headings import words
from almcheck.workflows.init.heads import Heads, Side
from almcheck.workflows.init.matching import INSTALMENTS, TERMS

_OF_A_REGISTER = frozenset({"npa_date", "provision", "asset_class", "reset_date", "undrawn_amount"})
_OF_A_MASTER = frozenset({"head", "repayment", "rate_type"})
_BY_NAME = "its name"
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


def lenders_name(extracts: Sequence[Extract]) -> str | None:
    """The company that the titles name, if they agree on one."""
    found = {
        key(named[0]): named[0] for one in extracts for title in one.titles[:1] if (named := _LENDERS_NAME.match(title))
    }
    return next(iter(found.values())) if len(found) == 1 else None


def file_head(extract: Extract, heads: Heads) -> str | None:
    """The head that the name of a file, its titles or its headings suggest for all of it."""
    # A title that names the lender, such as Home Loans Ltd, says nothing of the file.
    titles = [_LENDERS_NAME.sub("", title) for title in extract.titles]
    texts = [extract.sheet or "", PurePosixPath(extract.file).stem, *reversed(titles), extract.heading("id") or ""]
    side = _side_by_headings(extract)
    texts += ["loans"] * (side == "debit" and bool(extract.matches.keys() & INSTALMENTS))
    return next(filter(None, (heads.of_accounts(text, side) for text in texts)), None)


def _side_by_headings(extract: Extract) -> Side | None:
    said = {word for heading in extract.headings for word in words(heading)}
    if said & {"lender", "depositor"}:
        return "credit"
    return "debit" if extract.matches.keys() & {"asset_class", "overdue_days", "npa_date", "market_value"} else None


def propose_heads(extract: Extract, heads: Heads) -> None:
    if extract.kind == "ledger":
        _propose_for_ledger(extract, heads)
        return
    whole = file_head(extract, heads)
    side = _side_by_headings(extract) or heads.side(whole)
    for code in extract.accounts:
        own = heads.of_accounts(code.name, side) or heads.of_accounts(code.code, side)
        dated = code.has & TERMS or not extract.matches.keys() & TERMS
        code.head, code.basis = (own, _BY_NAME) if own else (whole if dated else None, "the kind of file")
    if side == "credit":
        # What a lender may still draw is a line of credit, with a head of its own, and no commitment.
        extract.matches.pop("undrawn_amount", None)
    if extract.signed and "side" not in extract.matches:
        named = [code for code in extract.accounts if code.basis == _BY_NAME and code.total]
        known = [(one, code.total) for code in named if (one := heads.side(code.head))]
        signs = {(one == "debit") == (total > 0) for one, total in known}
        if len(signs) == 1 and any(total < 0 for _, total in known):
            extract.positive = "debit" if signs.pop() else "credit"


def _propose_for_ledger(ledger: Extract, heads: Heads) -> None:
    amount = ledger.heading("amount")
    marked = not amount or "side" in ledger.matches or any(f and f.side for f in ledger.samples[amount].figures)
    if not marked and ledger.signed:
        # Whether assets or liabilities are positive shows in the lines whose names leave no doubt.
        sides = ((heads.side(heads.of_accounts(code.name or code.code, None)), code.total) for code in ledger.accounts)
        votes = [(side == "debit") == (total > 0) for side, total in sides if side and total]
        if abs(2 * sum(votes) - len(votes)) > len(votes) / 3:
            ledger.positive = "debit" if 2 * sum(votes) > len(votes) else "credit"
    for code in ledger.accounts:
        if ledger.positive == "credit":
            code.totals = Counter({currency: -total for currency, total in code.totals.items()})
        net = sum(code.totals.values())
        side: Side | None = None if not net or not (marked or ledger.positive) else "debit" if net > 0 else "credit"
        code.head, code.basis = heads.of_ledger_line(code.name or code.code, side, code.groups), _BY_NAME


def confirm_by_ledger(extract: Extract, ledger: Extract, head: str | None) -> None:
    """The ledger settles a register's unit, and whether its overdue principal is counted already."""
    if not (amount := extract.matches.get("amount")):
        return
    ours = {head} if head else {code.head for code in extract.accounts} - {None}
    scale = RUPEES_IN[ledger.unit or "rupees"]
    balances = [code.total for code in ledger.accounts if code.head in ours]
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
