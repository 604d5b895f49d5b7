"""Every account behind a figure, largest first, as a file that can be paged and searched however long it is."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from almcheck.checks.filed.review import reopened
from almcheck.intake import arrays
from almcheck.intake.batch import Batch, Labels
from almcheck.intake.book import Book, open_book
from almcheck.ladder.reading import read_positions
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.slotting import Slice
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import Account, rupees
from almcheck.model.wording import listed
from almcheck.rulebook.worksheets import LineDefinition, Worksheet
from almcheck.workflows.account_context import context_of
from almcheck.workflows.check import load
from almcheck.workflows.explain.cell import address_of, by_row
from almcheck.workflows.explain.line import line_named, taken_by
from almcheck.workflows.whole_files import staged

_WORD = pa.dictionary(pa.int32(), pa.string())
_TYPES = {"id": pa.large_string(), "file": _WORD, "row": pa.int64(), "paise": pa.int64(), "rule": _WORD, "note": _WORD}
_SCHEMA = pa.schema(_TYPES)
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
    book = open_book(path, progress=progress)
    if not (rulebook := load(book.text).asset_liability):
        raise Refusal(Fault(path.name, "accounts are not listed under a capital rulebook", "Use the trail."))
    with book.unchanged():
        context = context_of(book, rulebook)
        parts = (
            _of_line(book, context, *line)
            if (line := line_named(context, address))
            else _of_cell(book, context, address)
        )
    whole = pa.concat_tables([_SCHEMA.empty_table(), *parts]).unify_dictionaries()
    del parts
    order, whole = np.argsort(-np.abs(whole["paise"].to_numpy()), kind="stable"), whole.combine_chunks()
    with staged() as stage, stage.draft(out).open("wb") as file, pa.ipc.new_file(file, _SCHEMA) as writer:
        for start in range(0, len(order), _ROWS_AT_A_TIME):
            writer.write_table(whole.take(order[start : start + _ROWS_AT_A_TIME]))


def page_of(file: Path, search: str, first: int, size: int) -> Listing:
    """`search` is any part of an id, in either case."""
    with pa.memory_map(str(file)) as mapped:
        table = pa.ipc.open_file(mapped).read_all()
        table = table.filter(pc.match_substring(table["id"], search, ignore_case=True)) if search else table
        accounts = [
            Account(**row | {"rule": row["rule"] or None, "note": row["note"] or None}, amount=rupees(row["paise"]))
            for row in table.slice(min(first, len(table)), size).to_pylist()
        ]
        rules = sorted(set(filter(None, pc.unique(table["rule"]).to_pylist()))) if len(table) else []
        return Listing(accounts, len(table), rupees(pc.sum(table["paise"]).as_py() or 0), rules)


def _of_cell(book: Book, context: RunContext, written: str) -> list[pa.Table]:
    address, found = address_of(context, written), list[tuple[str, pa.Table]]()

    def watch(batch: Batch, slices: Sequence[Slice]) -> list[tuple[str, pa.Table]]:
        return [
            (currency, _rows(batch, paise, rule=rules)) for currency, paise, rules in by_row(address, batch, slices)
        ]

    tally = read_positions(book, context, watch, found.extend)
    book.faults.refuse_if_any()
    currencies = address.currencies(context, tally)
    return [rows for currency, rows in found if currency in currencies]


def _of_line(book: Book, context: RunContext, sheet: Worksheet, line: LineDefinition) -> list[pa.Table]:
    """Read twice, since a row's line may turn on its customer's total."""
    tally, found = read_positions(book, context), list[pa.Table]()
    book.faults.refuse_if_any()

    def watch(batch: Batch, slices: Sequence[Slice]) -> list[pa.Table]:
        parts = [(group, one) for group, one in taken_by(context, tally, sheet, line, batch, slices)]
        tables = []
        # The undrawn parts of loans stand in a batch of their own.
        for own in {id(group.batch): group.batch for group, _ in parts}.values():
            paise, notes, said = np.zeros(len(own), np.int64), np.zeros(len(own), np.int32), [""]
            for group, one in (pair for pair in parts if pair[0].batch is own):
                paise[group.at] += one.paise
                if one.open_on:
                    notes[group.at[one.paise != 0]] = len(said)
                    said.append(f"Depends on {listed(one.open_on)}")
            tables.append(_rows(own, paise, note=Labels(notes, tuple(said))))
        return tables

    read_positions(reopened(book), context, watch, found.extend)
    return found


def _rows(batch: Batch, paise: Paise, **words: Labels) -> pa.Table:
    at = np.flatnonzero(paise)
    ids = None if batch.ids is None else arrays.take(batch.ids, at)
    ids = arrays.texts(batch.ids_at(at)) if ids is None or arrays.is_empty(ids).any() else ids
    columns = {"id": ids.cast(pa.large_string()), "row": pa.array(batch.rows[at]), "paise": pa.array(paise[at])}
    for name, usual in (("file", batch.file), ("rule", ""), ("note", "")):
        labels = words.get(name) or Labels(np.zeros(len(batch), np.int32), (usual,))
        columns[name] = arrays.take(arrays.texts(list(labels.names)), labels.codes[at]).dictionary_encode()
    return pa.table({name: columns[name] for name in _TYPES}, schema=_SCHEMA)
