"""Writes the pseudonymised copy of one table, as a CSV that gives the same figures with no mapping.

Ids and customers become pseudonyms. Only the columns that the run read are copied, under almcheck's own headings. A row
that the run left out becomes a blank one, so that every account keeps its row number. `pseudonyms` calls this.
"""

import csv
import hmac
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyarrow as pa
from pyarrow.csv import CSVWriter

from almcheck.intake import arrays
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.intake.conventions import NUMERIC
from almcheck.intake.formats.opening import reading
from almcheck.intake.lookups.keys import name_keys
from almcheck.intake.parsed import Parsed
from almcheck.intake.parsing import Parser
from almcheck.intake.reader import Grid
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.source import LedgerSource
from almcheck.intake.sources import SourceFiles
from almcheck.model.columns import Column
from almcheck.model.notation.amounts import read_figure
from almcheck.model.refusal import Faults
from almcheck.model.results.base import rupees

SIDE = "side"
# The text columns that are copied as they are. In a table of accounts, any other text could name a customer.
_CLASSES = ("counterparty", "rating", "collateral_rating")
# Eighty bits, so that two of ten million ids share a pseudonym about once in twenty billion books.
_BYTES_IN_A_PSEUDONYM = 10
# By a figure's `side`: none, debit or credit.
_SIDE_MARKS = ("", " Dr", " Cr")


def pseudonyms(key: bytes, ids: Sequence[str]) -> list[str]:
    """The same key and id always give the same pseudonym. An empty id stays empty."""
    return [
        "P-" + hmac.digest(key, name.encode(), "sha256")[:_BYTES_IN_A_PSEUDONYM].hex() if name else name for name in ids
    ]


def copy_grid(grid: Grid, path: Path) -> None:
    """Copies the one sheet of a filed return. It holds no accounts, but the other sheets of its workbook may."""
    rows = dict(grid.rows)
    width = max(len(cells) for _, cells in grid.rows)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL)
        for number in range(1, max(rows) + 1):
            cells = rows.get(number, [])
            writer.writerow(cells + [""] * (width - len(cells)))


@dataclass(frozen=True)
class ColumnCopier:
    """Writes a column as text that is read back to the same values with no mapping."""

    key: bytes
    # Whether the table's rows are accounts, and not heads or rates.
    of_accounts: bool
    # Is called with the ids and customers that are hidden, and the spelling from which each pseudonym is made.
    note_names: Callable[[Sequence[str], Sequence[str]], None]
    # Whether the table is a history of balances, whose ids are matched loosely from month to month.
    of_history: bool = False

    def _hidden(self, column: Column, names: pa.Array) -> pa.Array:
        """Two spellings that the run takes for one name get one pseudonym."""
        written = names.to_pylist()
        matched = name_keys(names).to_pylist() if self.of_history or column.name == "customer" else written
        self.note_names(written, matched)
        return arrays.texts(pseudonyms(self.key, matched))

    def copied(self, column: Column, batch: Batch, as_written: pa.Array, parser: Parser) -> pa.Array:
        """`as_written` are the cells of the file, for the rows of the batch."""
        name = column.name
        if name in ("id", "customer"):
            names = batch.ids if name == "id" else batch.customers
            assert names is not None
            return self._hidden(column, names)
        if column.kind in NUMERIC:
            # As written, because a batch's amounts have been converted and rounded.
            if parser.mark(column) != ",":
                return as_written.cast(pa.string())
            return arrays.texts([_with_point(text) for text in as_written.to_pylist()])
        if column.or_tenor:
            return arrays.texts([batch.cell(name, at) for at in range(len(batch))])
        if column.kind == "date":
            days = batch.dates[name]
            return pa.array(days, pa.date32(), mask=days == NO_DATE).cast(pa.string())
        if column.kind == "count":
            return pa.array(batch.numbers[name], mask=np.isnan(batch.numbers[name])).cast(pa.int64()).cast(pa.string())
        labels = batch.labels[name]
        words = arrays.texts(labels.names)
        if column.kind == "text" and self.of_accounts and name not in _CLASSES:
            words = self._hidden(column, words)
        return arrays.take(words, labels.codes)


def _with_point(text: str) -> str:
    """A figure that has a decimal comma, written with a point: 1.000,50 gives 1000.50."""
    figure = read_figure(text, ",")
    if figure is None or figure.nil:
        return text
    per_cent = "%" if figure.percent else ""
    return f"{figure.value:f}{per_cent}{_SIDE_MARKS[figure.side]}"


def is_restated(files: SourceFiles) -> bool:
    """Whether the copy gives each balance as one signed amount in rupees, in place of the file's own cells.

    That is so for a ledger in rupees alone. Its signs were worked out from its totals, which the copy lacks.
    """
    if not isinstance(files.source, LedgerSource):
        return False
    return all(column.name != "currency" for name in files.paths for column in files.open(name).columns)


def copy_table(files: SourceFiles, name: str, copier: ColumnCopier, path: Path) -> None:
    """Copies the file `name`, which is one of `files`, to `path`."""
    selector = files.selector(name)
    parser = selector.parser
    side_position = parser.layout.side
    columns = [column for column in parser.schema.columns if column in parser.columns]
    restated = is_restated(files)
    if restated:
        columns = [column for column in columns if column.kind != "money"]
        side_position = None
    headings = [column.name for column in columns]
    if side_position is not None:
        headings.append(SIDE)
    if restated:
        headings.append("amount")
    schema = pa.schema([(heading, pa.string()) for heading in headings])
    # The headings are row 1.
    last_row = 1
    path.parent.mkdir(exist_ok=True)
    with pa.OSFile(str(path), "wb") as file, CSVWriter(file, schema) as writer:
        for batch, parsed in _used_rows(selector, files.paths[name]):
            in_block = batch.rows - parsed.batch.rows[0]
            copied = [
                copier.copied(column, batch, arrays.take(parsed.texts[column.name], in_block), parser)
                for column in columns
            ]
            if side_position is not None:
                copied.append(arrays.take(parsed.cells.columns[side_position], in_block).cast(pa.string()))
            if restated:
                copied.append(arrays.texts([f"{rupees(paise):f}" for paise in batch.money["amount"].tolist()]))
            table = _with_blank_rows(pa.table(copied, schema=schema), batch, last_row)
            writer.write_table(table)
            last_row += len(table)


def _with_blank_rows(table: pa.Table, batch: Batch, last_row: int) -> pa.Table:
    """Spaces the batch's rows out, so that each falls on its own row number when written after `last_row`."""
    # A file with no headings has an account in row 1, so its rows must move down.
    rows = batch.rows + max(0, last_row + 1 - int(batch.rows[0]))
    # For each row to write, its place in the table, or -1 for a blank.
    places = np.full(rows[-1] - last_row, -1)
    places[rows - last_row - 1] = np.arange(len(batch))
    return table.take(pa.array(places, mask=places < 0))


def _used_rows(selector: RowSelector, path: Path) -> Iterator[tuple[Batch, Parsed]]:
    """For each block of the file: the rows that the run used, and the whole block."""
    parser = selector.parser
    faults = Faults()
    with reading(path, parser.file):
        for block in parser.layout.table.blocks(parser.layout.start):
            batch, _ = selector.select(block, faults)
            if len(batch):
                yield batch, parser.parse(block)
    faults.refuse_if_any()
