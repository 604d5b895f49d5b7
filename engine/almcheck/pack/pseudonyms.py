"""Copies of a book's tables with keyed pseudonyms for ids, and with only the cells that the run used."""

import csv
import hmac
import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import pyarrow as pa
from pyarrow.csv import CSVWriter

from almcheck.book import Book
from almcheck.columns import Column
from almcheck.intake import arrays
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.intake.conventions import NUMERIC
from almcheck.intake.formats.opening import reading
from almcheck.intake.furniture import Line
from almcheck.intake.parsing import Parser, Schema
from almcheck.intake.reader import Grid, Reader
from almcheck.intake.settings import Source
from almcheck.intake.sifting import Sifter
from almcheck.intake.sources import SourceFiles
from almcheck.notation.amounts import read_figure
from almcheck.pack import references
from almcheck.pack.particulars import Original, Originals
from almcheck.pack.reperform import RECOMPUTED
from almcheck.refusal import Fault, Faults, Refusal
from almcheck.results.inputs import InputFile, LeftOut
from almcheck.yamlfile import Loc

T = TypeVar("T")
KEY_VARIABLE = "ALMCHECK_PACK_KEY"
SHORTEST_KEY = 16
NOTICE = "Account ids are pseudonyms."
# In a table of accounts, any other text could name a customer.
_CLASSES = ("counterparty", "rating", "collateral_rating")
_OF_ACCOUNTS = ("positions", "exposures", "cash_flows")
_MAKE_ONE = 'Make one with: python -c "import secrets; print(secrets.token_hex(32))" > pack.key'


def read_key(file: Path | None) -> bytes:
    source = str(file or KEY_VARIABLE)
    try:
        key = file.read_bytes() if file else os.fsencode(os.environ[KEY_VARIABLE])
    except OSError as error:
        raise Refusal(Fault(source, f"the key cannot be read ({error.strerror})", _MAKE_ONE)) from None
    except KeyError:
        remedy = f"Give --key-file, or set {KEY_VARIABLE}. {_MAKE_ONE}"
        raise Refusal(Fault("--pseudonymise", "needs a secret key", remedy)) from None
    if len(key := key.strip()) < SHORTEST_KEY:
        raise Refusal(Fault(source, f"a key of under {SHORTEST_KEY} characters could be guessed", _MAKE_ONE))
    return key


def pseudonyms(key: bytes, ids: Sequence[str]) -> list[str]:
    """Eighty bits, so that two of ten million ids share one about once in twenty billion books."""
    return [name and "P-" + hmac.digest(key, name.encode(), "sha256")[:10].hex() for name in ids]


class Watched(Reader):
    """Remembers how the run read each source, so that a copy is made the same way whatever the table."""

    def __init__(self, book: Book) -> None:
        super().__init__(book.settings, book.folder, book.faults)
        self.read_as: dict[int, tuple[str, Schema]] = {}
        self.grids: dict[int, Grid] = {}

    def read(
        self, sources: Sequence[Source], columns: Sequence[Column], work: Callable[[Batch], T], **options: Any
    ) -> Iterator[T]:
        schema = Schema(columns, options.get("credit_heads", ()), options.get("spellings") or {})
        self.read_as |= {id(source): (options["role"], schema) for source in sources}
        return super().read(sources, columns, work, **options)

    def grid(self, source: Source, role: str) -> Grid:
        self.grids[id(source)] = super().grid(source, role)
        return self.grids[id(source)]


def watched(book: Book) -> Book:
    reader = Watched(book)
    reader.record(book.document.name, "settings")
    return replace(book, reader=reader)


@dataclass(frozen=True)
class Pseudonymised:
    """`changes` make alm.yaml read the copies."""

    changes: dict[Loc, object]
    originals: Originals


def pseudonymise(book: Book, key: bytes, folder: Path) -> Pseudonymised:
    """After the run of a `watched` book. Copies are named for their keys, since a file's name may be a customer's."""
    reader = book.reader
    assert isinstance(reader, Watched)
    changes: dict[Loc, object] = {("report", "notice"): f"{book.settings.report.notice or ''} {NOTICE}".strip()}
    tables, entries = [], list(reader.inputs)
    folder.mkdir(parents=True, exist_ok=True)
    for loc, source in references.sources(book.settings):
        stem = "-".join(str(part + 1 if isinstance(part, int) else part) for part in loc)
        if grid := reader.grids.get(id(source)):
            copies = {grid.file: f"{stem}.csv"}
            _copy_grid(grid, folder / copies[grid.file])
            kept = source.model_dump(exclude_defaults=True, exclude={"sheet"})
        elif id(source) in reader.read_as:
            role, schema = reader.read_as[id(source)]
            files = SourceFiles(book.folder, source, schema, book.settings)
            copies = _copy_names(stem, list(files.paths))
            for name, copy in copies.items():
                _copy_table(files, name, _Cells(key, role in _OF_ACCOUNTS), folder / copy)
            kept = {"decimal_mark": "."} | source.model_dump(exclude_defaults=True, include={"unit"})
        else:
            remedy = "Remove it, or pack without pseudonyms."
            raise Refusal(book.document.fault(loc, "this run does not read it, so it cannot be pseudonymised", remedy))
        changes[loc] = {"file": ""} | kept | {"file": f"{stem}.csv" if len(copies) == 1 else f"{stem}/*.csv"}
        tables += [_original(copy, name, str(loc[0]), entries) for name, copy in copies.items()]
    flags: dict[str, int] = {}
    for doubt in reader.doubts:
        if doubt.kind not in RECOMPUTED:
            flags[doubt.kind] = flags.get(doubt.kind, 0) + doubt.rows
    return Pseudonymised(changes, Originals(tables=tables, flags=flags))


def _copy_names(stem: str, names: list[str]) -> dict[str, str]:
    if len(names) == 1:
        return {names[0]: f"{stem}.csv"}
    return {name: f"{stem}/{number:0{len(str(len(names)))}}.csv" for number, name in enumerate(names, 1)}


def _original(copy: str, name: str, role: str, entries: list[InputFile]) -> Original:
    """One file may be listed twice, so each of its entries is used once."""
    own = [entry for entry in entries if entry.file == name]
    entries.remove(entry := next((one for one in own if one.role == role), own[0]))
    furniture = {line.value for line in Line}
    # A filter's reason lists the values that it keeps, which may be ids or names.
    left_out = [
        LeftOut(
            reason=one.reason if one.reason in furniture else f"filter on {one.reason.partition(' is not ')[0]}",
            rows=one.rows,
            amount=one.amount,
        )
        for one in entry.left_out
    ]
    return Original(
        copy_name=copy, sha256=entry.sha256, rows_read=entry.rows_read, rows_used=entry.rows_used, left_out=left_out
    )


def _copy_grid(grid: Grid, path: Path) -> None:
    """A filed return holds no accounts, but the other sheets of its workbook may."""
    rows, width = dict(grid.rows), max(len(cells) for _, cells in grid.rows)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL)
        writer.writerows((rows.get(row, []) + [""] * width)[:width] for row in range(1, max(rows) + 1))


@dataclass(frozen=True)
class _Cells:
    """Writes a column so that it is read back to the same values with no mapping."""

    key: bytes
    of_accounts: bool

    def of(self, column: Column, batch: Batch, as_written: pa.Array, parser: Parser) -> pa.Array:
        name = column.name
        if name == "id":
            assert batch.ids is not None
            return arrays.texts(pseudonyms(self.key, batch.ids.to_pylist()))
        if column.kind in NUMERIC:
            # As written, because a batch's amounts have been converted and rounded.
            if name in parser.source.constants or parser.conventions.mark(column)[0] != ",":
                return as_written.cast(pa.string())
            return arrays.texts([_with_point(text) for text in as_written.to_pylist()])
        if column.kind == "date":
            days = batch.dates[name]
            return pa.array(days, pa.date32(), mask=days == NO_DATE).cast(pa.string())
        if column.kind == "count":
            return pa.array(batch.numbers[name], mask=np.isnan(batch.numbers[name])).cast(pa.int64()).cast(pa.string())
        labels = batch.labels[name]
        hidden = column.kind == "text" and self.of_accounts and name not in _CLASSES
        return arrays.take(arrays.texts(pseudonyms(self.key, labels.names) if hidden else labels.names), labels.codes)


def _with_point(text: str) -> str:
    figure = read_figure(text, ",")
    if figure is None or figure.nil:
        return text
    return f"{figure.value:f}{'%' * figure.percent}{('', ' Dr', ' Cr')[figure.side]}"


def _copy_table(files: SourceFiles, name: str, cells: _Cells, path: Path) -> None:
    """A row that was not used becomes a blank one, so that every account keeps its row number."""
    sifter = Sifter(files.open(name))
    parser = sifter.parser
    columns = [column for column in parser.schema.columns if column in parser.columns]
    schema, last = pa.schema([(column.name, pa.string()) for column in columns]), 1
    path.parent.mkdir(exist_ok=True)
    with CSVWriter(str(path), schema) as writer:
        for batch, texts in _used_rows(sifter, files.paths[name]):
            rows = batch.rows + max(0, last + 1 - int(batch.rows[0]))
            places = np.full(rows[-1] - last, -1)
            places[rows - last - 1], last = np.arange(len(batch)), int(rows[-1])
            used = pa.table([cells.of(column, batch, texts[column.name], parser) for column in columns], schema=schema)
            writer.write_table(used.take(pa.array(places, mask=places < 0)))


def _used_rows(sifter: Sifter, path: Path) -> Iterator[tuple[Batch, dict[str, pa.Array]]]:
    parser, faults = sifter.parser, Faults()
    with reading(path, parser.file):
        for block in parser.layout.table.blocks(parser.layout.start):
            batch, _ = sifter.sift(block, faults)
            if len(batch):
                at = batch.rows - block.first
                yield batch, {name: arrays.take(texts, at) for name, texts in parser.parse(block).texts.items()}
    faults.refuse_if_any()
