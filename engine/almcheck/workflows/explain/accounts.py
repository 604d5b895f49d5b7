"""Every account behind a figure, largest first, for the page and for `explain --cell`.

The list may be as long as the book. So `write_accounts` writes it once, to an Arrow file, and `page_of` then pages
and searches that file without reading the book again.

Where the figure is a weighted sum, each account has its share of the figure beside its amount, and the shares add up
to the figure.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from almcheck.intake.book import Book, open_book
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise, Reals
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import Account, rupees
from almcheck.report.origins import AccountList, Held, InStatement, OnDays, OnDrawnForm, OnLine
from almcheck.workflows.account_context import context_of
from almcheck.workflows.check import load
from almcheck.workflows.explain.account_rows import PLAIN, as_account
from almcheck.workflows.explain.day_accounts import accounts_on_days
from almcheck.workflows.explain.held_accounts import held_accounts
from almcheck.workflows.explain.line import line_named
from almcheck.workflows.explain.line_accounts import accounts_on_line
from almcheck.workflows.explain.statement_accounts import accounts_in_statement, accounts_on_drawn_form
from almcheck.workflows.whole_files import staged

_ROWS_AT_A_TIME = 2**19
# In a file's metadata: its shares are plain numbers, such as years, and not paise.
_OF_AN_AVERAGE = b"average"


@dataclass(frozen=True)
class Share:
    """What one account adds to a weighted figure."""

    # What its amount is multiplied by. None if it has no net amount, as a swap has not.
    weight: float | None
    # Rupees, unless the figure is an average.
    adds: Decimal | float


@dataclass(frozen=True)
class Listing:
    """One page. `count`, `rules` and the totals are of all the accounts that were found.

    An amount that belongs to no account stands among them without a file.
    """

    accounts: list[Account]
    count: int
    total: Decimal
    rules: list[str]
    # For a weighted figure: one for each of `accounts`, and the sum of them all.
    shares: list[Share] = field(default_factory=list)
    total_of_shares: Decimal | float | None = None
    # For a list by bucket: the id of the bucket of each of `accounts`.
    buckets: list[str] = field(default_factory=list)

    @property
    def comes_to(self) -> Decimal | float:
        return self.total if self.total_of_shares is None else self.total_of_shares


def write_accounts(
    path: Path, address: str | AccountList, out: Path, progress: Callable[[int, int], None] | None = None
) -> None:
    """`address` describes the list, or is a cell of a statement or a line of a worksheet as --cell takes it."""
    # One expression, so that the batches' own tables are freed as soon as they are joined.
    accounts = pa.concat_tables(_read_accounts(path, address, progress) or [PLAIN.empty_table()]).unify_dictionaries()
    if "share" in accounts.column_names:
        if isinstance(address, InStatement) and address.over is not None:
            accounts = accounts.replace_schema_metadata({_OF_AN_AVERAGE: b""})
        else:
            in_paise = pa.array(_in_whole_paise(accounts["share"].to_numpy()))
            accounts = accounts.set_column(accounts.column_names.index("share"), "share", in_paise)
    sizes = accounts["share" if "share" in accounts.column_names else "paise"]
    order = np.argsort(-np.abs(sizes.to_numpy()), kind="stable")
    del sizes
    accounts = accounts.combine_chunks()
    with staged() as stage, stage.draft(out).open("wb") as file, pa.ipc.new_file(file, accounts.schema) as writer:
        for start in range(0, len(order), _ROWS_AT_A_TIME):
            writer.write_table(accounts.take(order[start : start + _ROWS_AT_A_TIME]))


def _in_whole_paise(shares: Reals) -> Paise:
    """Each is rounded up or down, in such a way that together they give their exact sum, rounded."""
    whole = np.floor(shares)
    carried = np.rint(np.cumsum(shares - whole))
    return np.asarray(whole + np.diff(carried, prepend=0), np.int64)


def page_of(file: Path, search: str, first: int, size: int) -> Listing:
    """`size` accounts, after skipping the `first` so many. `search` is any part of an id, in either case."""
    with pa.memory_map(str(file)) as mapped:
        found = pa.ipc.open_file(mapped).read_all()
        if search:
            found = found.filter(pc.match_substring(found["id"], search, ignore_case=True))
        rows = found.slice(min(first, len(found)), size).to_pylist()
        rules = pc.unique(found["rule"]).to_pylist() if len(found) else []
        shares = []
        total_of_shares = None
        if "share" in found.column_names:
            as_figure: Callable[[Any], Decimal | float] = (
                float if _OF_AN_AVERAGE in (found.schema.metadata or {}) else rupees
            )
            shares = [Share(_weight(row), as_figure(row["share"])) for row in rows]
            total_of_shares = as_figure(pc.sum(found["share"]).as_py() or 0)
        return Listing(
            accounts=[as_account(row) for row in rows],
            count=len(found),
            total=rupees(pc.sum(found["paise"]).as_py() or 0),
            rules=sorted({rule for rule in rules if rule}),
            shares=shares,
            total_of_shares=total_of_shares,
            buckets=[row["bucket"] for row in rows if "bucket" in row],
        )


def _weight(row: dict[str, Any]) -> float | None:
    return row["weighted"] / row["paise"] if row["paise"] else None


def _read_accounts(
    path: Path, wanted: str | AccountList, progress: Callable[[int, int], None] | None
) -> list[pa.Table]:
    book = open_book(path, progress=progress)
    rulebook = load(book.text).asset_liability
    if not rulebook:
        problem = Message("accounts are not listed under a capital rulebook")
        raise Refusal(Fault(path.name, problem, Message("Use the trail.")))
    with book.unchanged():
        context = context_of(book, rulebook)
        return _tables(book, context, _list_named(context, wanted) if isinstance(wanted, str) else wanted)


def _list_named(context: RunContext, address: str) -> AccountList:
    if sheet_and_line := line_named(context, address):
        sheet, line = sheet_and_line
        return OnLine(sheet.id, line.id)
    return InStatement(address)


def _tables(book: Book, context: RunContext, wanted: AccountList) -> list[pa.Table]:
    match wanted:
        case InStatement():
            return accounts_in_statement(book, context, wanted)
        case OnLine():
            return accounts_on_line(book, context, wanted)
        case OnDrawnForm():
            return accounts_on_drawn_form(book, context, wanted)
        case OnDays():
            return accounts_on_days(book, context, wanted)
        case Held():
            return held_accounts(book, context, wanted)
