"""A copy of one table with keyed pseudonyms for ids, and with only the cells that the run used."""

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
# In a table of accounts, any other text could name a customer.
_CLASSES = ("counterparty", "rating", "collateral_rating")


def pseudonyms(key: bytes, ids: Sequence[str]) -> list[str]:
    """Eighty bits, so that two of ten million ids share one about once in twenty billion books."""
    return [name and "P-" + hmac.digest(key, name.encode(), "sha256")[:10].hex() for name in ids]


def copy_grid(grid: Grid, path: Path) -> None:
    """A filed return holds no accounts, but the other sheets of its workbook may."""
    rows, width = dict(grid.rows), max(len(cells) for _, cells in grid.rows)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL)
        writer.writerows((rows.get(row, []) + [""] * width)[:width] for row in range(1, max(rows) + 1))


@dataclass(frozen=True)
class Cells:
    """Writes a column so that it is read back to the same values with no mapping."""

    key: bytes
    of_accounts: bool
    # It is shown every id and customer that is hidden, and the spelling from which each pseudonym is made.
    notice: Callable[[Sequence[str], Sequence[str]], None]
    of_history: bool = False

    def _hidden(self, column: Column, names: pa.Array) -> pa.Array:
        """Two spellings that the run takes for one name get one pseudonym."""
        written = names.to_pylist()
        matched = name_keys(names).to_pylist() if self.of_history or column.name == "customer" else written
        self.notice(written, matched)
        return arrays.texts(pseudonyms(self.key, matched))

    def of(self, column: Column, batch: Batch, as_written: pa.Array, parser: Parser) -> pa.Array:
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
        hidden = column.kind == "text" and self.of_accounts and name not in _CLASSES
        words = arrays.texts(labels.names)
        return arrays.take(self._hidden(column, words) if hidden else words, labels.codes)


def _with_point(text: str) -> str:
    figure = read_figure(text, ",")
    if figure is None or figure.nil:
        return text
    return f"{figure.value:f}{'%' * figure.percent}{('', ' Dr', ' Cr')[figure.side]}"


def is_restated(files: SourceFiles) -> bool:
    """A ledger's signs are proven by lines that its copy lacks, so its balances are written as they were read."""
    if not isinstance(files.source, LedgerSource):
        return False
    return all(column.name != "currency" for name in files.paths for column in files.open(name).columns)


def copy_table(files: SourceFiles, name: str, cells: Cells, path: Path) -> None:
    """A row that was not used becomes a blank one, so that every account keeps its row number."""
    selector = files.selector(name)
    parser, side = selector.parser, selector.parser.layout.side
    columns = [column for column in parser.schema.columns if column in parser.columns]
    if restated := is_restated(files):
        columns, side = [column for column in columns if column.kind != "money"], None
    headings = [column.name for column in columns] + [SIDE] * (side is not None) + ["amount"] * restated
    schema, last = pa.schema([(heading, pa.string()) for heading in headings]), 1
    path.parent.mkdir(exist_ok=True)
    with pa.OSFile(str(path), "wb") as file, CSVWriter(file, schema) as writer:
        for batch, parsed in _used_rows(selector, files.paths[name]):
            at = batch.rows - parsed.batch.rows[0]
            used = [cells.of(column, batch, arrays.take(parsed.texts[column.name], at), parser) for column in columns]
            if side is not None:
                used.append(arrays.take(parsed.cells.columns[side], at).cast(pa.string()))
            if restated:
                used.append(arrays.texts([f"{rupees(paise):f}" for paise in batch.money["amount"].tolist()]))
            rows = batch.rows + max(0, last + 1 - int(batch.rows[0]))
            places = np.full(rows[-1] - last, -1)
            places[rows - last - 1], last = np.arange(len(batch)), int(rows[-1])
            writer.write_table(pa.table(used, schema=schema).take(pa.array(places, mask=places < 0)))


def _used_rows(selector: RowSelector, path: Path) -> Iterator[tuple[Batch, Parsed]]:
    parser, faults = selector.parser, Faults()
    with reading(path, parser.file):
        for block in parser.layout.table.blocks(parser.layout.start):
            batch, _ = selector.select(block, faults)
            if len(batch):
                yield batch, parser.parse(block)
    faults.refuse_if_any()
