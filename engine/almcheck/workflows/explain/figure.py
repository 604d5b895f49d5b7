"""Explains any figure of the report by its address, as in `explain --cell earnings_at_risk.200`.

A statement's own cells and a worksheet's own lines have fuller explanations, in `cell` and `line`.
"""

import tempfile
from collections.abc import Iterator, Mapping
from decimal import Decimal
from pathlib import Path

from almcheck.model.messages import Message, sentences
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.results import Results
from almcheck.model.results.base import Account
from almcheck.model.results.survival import BASE
from almcheck.model.wording import titled
from almcheck.report.labels import translatable
from almcheck.report.origins import AccountList, OnDays
from almcheck.report.plain_text import RightAligned, figure, heading, paragraph, table
from almcheck.report.sections import sections
from almcheck.report.tracing.catalogue import Catalogue, Entry
from almcheck.report.tracing.formulas import letter
from almcheck.report.tracing.survival import SURVIVAL, any_day
from almcheck.report.tracing.wording import exactly, share_in_figures, weight_in_figures, weight_title
from almcheck.workflows.explain.accounts import Listing, page_of, write_accounts
from almcheck.workflows.explain.common import (
    ACCOUNT,
    AMOUNT_IN_RUPEES,
    FILE_AND_ROW,
    SOURCE,
    TOTAL,
    book_and_rulebook,
    file_and_row,
)
from almcheck.workflows.explain.making_up import possible_causes

# How the addresses start that only this module knows.
_FAMILIES = (
    *("earnings_at_risk", "equity_change", "duration_gap", "filed"),
    *("dynamic_liquidity", "maturity_pattern", "holding", "income", "ledger", "managed", "rule", SURVIVAL),
)
# What may follow a worksheet's line.
_WITHIN_A_LINE = ("part", "period")


def is_for_the_catalogue(address: str) -> bool:
    first, *rest = address.split(".")
    return first in _FAMILIES or (len(rest) == 3 and rest[1] in _WITHIN_A_LINE and rest[2].isdecimal())


def explain_figure(path: Path, results: Results, address: str, most: int) -> Iterator[str]:
    catalogue = Catalogue(results, sections(results))
    entry = catalogue.find(address)
    if not entry and (day := any_day(results, address)):
        entry = Entry(address, day, None)
    if not entry and results.survival and address.startswith(SURVIVAL) and address.rpartition(".")[2].isdecimal():
        raise _not_a_day(results, address)
    if not entry:
        known = [name for name in catalogue.entries if name.partition(".")[0] == address.partition(".")[0]]
        remedy = suggest(address, known) if known else Message("This run has no figures of that kind.")
        raise Refusal(Fault("--cell", Message("is not a figure of this run"), remedy, value=address))
    origin = entry.origin
    title = translatable(entry.figure.title)
    yield title if origin.compared else titled(title, exactly(entry.figure))
    yield book_and_rulebook(results.name, results.as_of, results.rulebook.id)
    for sentence in origin.says:
        yield from ["", *paragraph(sentence)]
    yield from _compared(entry)
    yield from _parts(entry, catalogue)
    yield from _named(Message("Likely cause"), list(origin.suspects))
    yield from _named(Message("Its accounts in the trial balance"), list(origin.ledger_lines))
    if address.startswith(SURVIVAL) and not origin.accounts:
        yield from _named(Message("Largest accounts"), list(origin.largest))
    if origin.accounts:
        with tempfile.TemporaryDirectory() as folder:
            write_accounts(path, origin.accounts, Path(folder) / "accounts")
            listing = page_of(Path(folder) / "accounts", "", 0, most)
            possible = possible_causes(Path(folder) / "accounts", origin.shortfalls)
        if possible:
            yield from heading(Message("Possible cause"))
            says = sentences(*(says for says, _ in possible), Message("This says where to look, and proves nothing."))
            yield from paragraph(says)
        yield from _accounts(listing, origin.accounts, origin.bucket_labels)
        if isinstance(origin.accounts, OnDays):
            yield from _rules(results, listing)


def _rules(results: Results, listing: Listing) -> Iterator[str]:
    if rules := [[rule.id, rule.citation] for rule in results.rules if rule.id in listing.rules]:
        yield from heading(Message("The rules behind its figures"))
        yield from table([Message("Rule"), SOURCE], rules)


def _not_a_day(results: Results, address: str) -> Refusal:
    remedy = Message(
        "Write {example}, with a day from 1 to 365 and one of these scenarios: {words}.",
        example=f"{SURVIVAL}.{BASE}.day.12",
        words=", ".join(results.survival),
    )
    return Refusal(Fault("--cell", Message("is not a figure of this run"), remedy, value=address))


def _compared(entry: Entry) -> list[str]:
    figures = (Message("Filed"), Message("Recomputed"), Message("Difference"))
    titles: list[str | RightAligned] = [Message("Bucket"), *map(RightAligned, figures)]
    rows = [
        [translatable(bucket), figure(filed), figure(recomputed), figure(filed - recomputed)]
        for bucket, filed, recomputed, _ in entry.origin.compared
    ]
    return ["", *table(titles, rows)] if rows else []


def _parts(entry: Entry, catalogue: Catalogue) -> Iterator[str]:
    parts = catalogue.parts_of(entry)
    rows = [
        [letter(index) if entry.origin.is_lettered else "", part.figure.title, exactly(part.figure), part.address]
        for index, part in enumerate(parts)
    ]
    if rows:
        yield from heading(Message("It is worked out from"))
        yield from table(["", Message("Item"), RightAligned(Message("Figure")), "--cell"], rows)


def _named(title: str, accounts: list[Account]) -> Iterator[str]:
    rows = [[account.id, figure(account.amount), file_and_row(account), account.note or ""] for account in accounts]
    if rows:
        yield from heading(title)
        yield from table([ACCOUNT, AMOUNT_IN_RUPEES, FILE_AND_ROW, Message("Remark")], rows)


def _accounts(listing: Listing, wanted: AccountList, bucket_labels: Mapping[str, str]) -> Iterator[str]:
    """The columns of weights and shares are empty, and so left out, unless the figure is a weighted one."""
    rows = []
    for index, account in enumerate(listing.accounts):
        weighted = ["", ""]
        if listing.shares:
            share = listing.shares[index]
            weighted = [weight_in_figures(share.weight), share_in_figures(share.adds)]
        place = file_and_row(account) if account.file else ""
        bucket = translatable(bucket_labels[listing.buckets[index]]) if listing.buckets else ""
        rows.append([account.id, figure(account.amount), *weighted, bucket, place, account.note or ""])
    total_of_shares = "" if listing.total_of_shares is None else share_in_figures(listing.total_of_shares)
    if unshown := listing.count - len(listing.accounts):
        rest = listing.total - sum(account.amount or 0 for account in listing.accounts)
        rows.append(
            [Message("{number} more", number=f"{unshown:,}"), figure(rest), "", _rest_of_shares(listing), "", "", ""]
        )
    rows.append([TOTAL, figure(listing.total), "", total_of_shares, "", "", ""])
    weight_titles = [RightAligned(weight_title(wanted)), RightAligned(Message("Adds to the figure"))]
    yield from heading(Message("Its accounts, largest first"))
    yield from table(
        [ACCOUNT, AMOUNT_IN_RUPEES, *weight_titles, Message("Bucket"), FILE_AND_ROW, Message("Remark")], rows
    )
    if unshown:
        yield from ["", *paragraph(Message("--top shows more of them."))]
    if isinstance(wanted, OnDays):
        yield from ["", *paragraph(Message("Liabilities and outflows are shown as negatives."))]


def _rest_of_shares(listing: Listing) -> str:
    total = listing.total_of_shares
    if total is None:
        return ""
    if isinstance(total, Decimal):
        return share_in_figures(total - sum(Decimal(share.adds) for share in listing.shares))
    return share_in_figures(total - sum(float(share.adds) for share in listing.shares))
