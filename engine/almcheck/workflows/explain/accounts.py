"""Every account behind a figure, largest first, for the page.

The list may be as long as the book. So `write_accounts` writes it once, to an Arrow file, and `page_of` then pages
and searches that file without reading the book again.
"""

import json
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from almcheck.checks.filed.review import reopened
from almcheck.intake import arrays
from almcheck.intake.batch import Batch, Labels
from almcheck.intake.book import Book, open_book
from almcheck.ladder.group import Group, Rows
from almcheck.ladder.line_sums import Taken
from almcheck.ladder.reading import read_positions
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.slotting import Slice
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import Account, rupees
from almcheck.model.wording import listed
from almcheck.report import stored_messages
from almcheck.rulebook.worksheets import LineDefinition, Worksheet
from almcheck.workflows.account_context import context_of
from almcheck.workflows.check import load
from almcheck.workflows.explain.address import address_of, amounts_by_row
from almcheck.workflows.explain.line import line_named
from almcheck.workflows.explain.line_rows import taken_by_line
from almcheck.workflows.whole_files import staged

# Text that has few distinct values, each of which is stored once.
_REPEATED_TEXT = pa.dictionary(pa.int32(), pa.string())
_SCHEMA = pa.schema(
    {
        "id": pa.large_string(),
        "file": _REPEATED_TEXT,
        "row": pa.int64(),
        "paise": pa.int64(),
        "rule": _REPEATED_TEXT,
        "note": _REPEATED_TEXT,
    }
)
_ROWS_AT_A_TIME = 2**19


@dataclass(frozen=True)
class Listing:
    """One page. `count`, `total` and `rules` are of all the accounts that were found."""

    accounts: list[Account]
    count: int
    total: Decimal
    rules: list[str]


def write_accounts(path: Path, address: str, out: Path, progress: Callable[[int, int], None] | None = None) -> None:
    """`address` is a cell of a statement or a line of a worksheet, as `explain --cell` takes it."""
    # One expression, so that the batches' own tables are freed as soon as they are joined.
    accounts = pa.concat_tables([_SCHEMA.empty_table(), *_read_accounts(path, address, progress)]).unify_dictionaries()
    order = np.argsort(-np.abs(accounts["paise"].to_numpy()), kind="stable")
    accounts = accounts.combine_chunks()
    with staged() as stage, stage.draft(out).open("wb") as file, pa.ipc.new_file(file, _SCHEMA) as writer:
        for start in range(0, len(order), _ROWS_AT_A_TIME):
            writer.write_table(accounts.take(order[start : start + _ROWS_AT_A_TIME]))


def page_of(file: Path, search: str, first: int, size: int) -> Listing:
    """`size` accounts, after skipping the `first` so many. `search` is any part of an id, in either case."""
    with pa.memory_map(str(file)) as mapped:
        found = pa.ipc.open_file(mapped).read_all()
        if search:
            found = found.filter(pc.match_substring(found["id"], search, ignore_case=True))
        page = found.slice(min(first, len(found)), size)
        rules = pc.unique(found["rule"]).to_pylist() if len(found) else []
        return Listing(
            accounts=[_account(row) for row in page.to_pylist()],
            count=len(found),
            total=rupees(pc.sum(found["paise"]).as_py() or 0),
            rules=sorted({rule for rule in rules if rule}),
        )


def _account(row: dict[str, Any]) -> Account:
    note = _restored(row["note"]) if row["note"] else None
    amount = rupees(row["paise"])
    return Account(id=row["id"], file=row["file"], row=row["row"], amount=amount, rule=row["rule"] or None, note=note)


def _stored(note: Message) -> str:
    """A note as JSON that keeps what it was made from, so that the page can word it in its own language."""
    holder: dict[str, Any] = {"note": note}
    holder[stored_messages.KEY] = stored_messages.entries_for(holder)
    return json.dumps(holder)


def _restored(stored: str) -> str:
    holder = json.loads(stored)
    stored_messages.restore_messages(holder)
    note: str = holder["note"]
    return note


def _read_accounts(path: Path, address: str, progress: Callable[[int, int], None] | None) -> list[pa.Table]:
    book = open_book(path, progress=progress)
    rulebook = load(book.text).asset_liability
    if not rulebook:
        problem = Message("accounts are not listed under a capital rulebook")
        raise Refusal(Fault(path.name, problem, Message("Use the trail.")))
    with book.unchanged():
        context = context_of(book, rulebook)
        if sheet_and_line := line_named(context, address):
            return _accounts_of_line(book, context, *sheet_and_line)
        return _accounts_of_cell(book, context, address)


def _accounts_of_cell(book: Book, context: RunContext, written: str) -> list[pa.Table]:
    address = address_of(context, written)
    # Each table with its currency. Which currencies the cell covers is known only once the book has been read.
    found: list[tuple[str, pa.Table]] = []

    def watch(batch: Batch, slices: Sequence[Slice]) -> list[tuple[str, pa.Table]]:
        by_currency = amounts_by_row(address, batch, slices)
        return [(currency, _table(batch, paise, rules=rules)) for currency, paise, rules in by_currency]

    tally = read_positions(book, context, watch, found.extend)
    book.faults.refuse_if_any()
    currencies = address.currencies(context, tally)
    return [accounts for currency, accounts in found if currency in currencies]


def _accounts_of_line(book: Book, context: RunContext, sheet: Worksheet, line: LineDefinition) -> list[pa.Table]:
    """The book is read twice, since a row's line may depend on its customer's total."""
    tally = read_positions(book, context)
    book.faults.refuse_if_any()
    found: list[pa.Table] = []

    def watch(batch: Batch, slices: Sequence[Slice]) -> list[pa.Table]:
        # The undrawn parts of loans stand in a batch of their own.
        by_batch: dict[int, list[tuple[Group, Taken]]] = defaultdict(list)
        for group, share in taken_by_line(context, tally, sheet, line, batch, slices):
            by_batch[id(group.batch)].append((group, share))
        return [_table_of_shares(shares) for shares in by_batch.values()]

    read_positions(reopened(book), context, watch, found.extend)
    return found


def _table_of_shares(shares: Sequence[tuple[Group, Taken]]) -> pa.Table:
    """Adds up what a line takes from groups that are all of one batch."""
    first_group, _ = shares[0]
    batch = first_group.batch
    paise = np.zeros(len(batch), np.int64)
    note_index = np.zeros(len(batch), np.int32)
    notes = [""]
    for group, share in shares:
        paise[group.at] += share.paise
        if share.open_on:
            note_index[group.at[share.paise != 0]] = len(notes)
            notes.append(_stored(Message("Depends on {causes}", causes=listed(share.open_on))))
    return _table(batch, paise, notes=Labels(note_index, tuple(notes)))


def _table(batch: Batch, paise: Paise, rules: Labels | None = None, notes: Labels | None = None) -> pa.Table:
    """The rows of a batch whose `paise` are not nil."""
    rows = np.flatnonzero(paise)
    columns = {
        "id": _ids(batch, rows).cast(pa.large_string()),
        "file": _repeated_text(_same_throughout(batch, batch.file), rows),
        "row": pa.array(batch.rows[rows]),
        "paise": pa.array(paise[rows]),
        "rule": _repeated_text(rules or _same_throughout(batch, ""), rows),
        "note": _repeated_text(notes or _same_throughout(batch, ""), rows),
    }
    return pa.table(columns, schema=_SCHEMA)


def _ids(batch: Batch, rows: Rows) -> pa.Array:
    if batch.ids is not None:
        ids = arrays.take(batch.ids, rows)
        if not arrays.is_empty(ids).any():
            return ids
    # This is slower, but it names a row that has no id by its file and row.
    return arrays.texts(batch.ids_at(rows))


def _same_throughout(batch: Batch, text: str) -> Labels:
    return Labels(np.zeros(len(batch), np.int32), (text,))


def _repeated_text(labels: Labels, rows: Rows) -> pa.Array:
    return arrays.take(arrays.texts(list(labels.names)), labels.codes[rows]).dictionary_encode()
