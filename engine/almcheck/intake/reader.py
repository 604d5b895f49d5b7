"""Streams the files of alm.yaml as typed batches, and keeps the record of what each held."""

import os
from collections import deque
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Generic, TypeVar

import numpy as np
import pyarrow as pa

from almcheck.intake import arrays
from almcheck.intake.batch import Batch
from almcheck.intake.cells.ids import hashes
from almcheck.intake.doubts import Doubt
from almcheck.intake.formats.opening import reading
from almcheck.intake.formats.table import Block, Meter
from almcheck.intake.grid import Grid, read_grid
from almcheck.intake.headed import margin_doubts
from almcheck.intake.layout import source_faults
from almcheck.intake.ledger.lines import LedgerRowSelector
from almcheck.intake.limits import LARGEST_BOOK_RUPEES, MOST_BAD_ROWS
from almcheck.intake.lookups.record import LookupRecord
from almcheck.intake.parsed import Schema
from almcheck.intake.parsing import Parser
from almcheck.intake.register import Register
from almcheck.intake.repeats import Hashes, Repeats, SecondLook
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.rows.tally import RowCount
from almcheck.intake.settings import Settings, Source
from almcheck.intake.sources import SourceFiles, expand
from almcheck.model.columns import POSITION_COLUMNS, Column
from almcheck.model.refusal import Fault, Faults, Refusal

__all__ = ["Doubt", "Grid", "Reader"]

T = TypeVar("T")
_MOST_THREADS = 6
_FEW_THREADS, _LONG_BATCH = 3, 220_000
# The tables in which a row is an account, so that an id should occur once and a table should not be empty.
_BOOKS = ("positions", "exposures")


@dataclass
class _File:
    files: SourceFiles
    sifter: RowSelector
    meter: Meter
    tally: RowCount = field(default_factory=RowCount)
    whole: bool = False


@dataclass
class _Done(Generic[T]):
    first: int
    tally: RowCount
    ids: Hashes | None = None
    results: tuple[T, ...] = ()


class Reader:
    """Faults go to `faults`, and the rows that have them are dropped. `progress` is told bytes done and in all."""

    def __init__(
        self,
        settings: Settings,
        folder: Path,
        faults: Faults,
        *,
        batch_rows: int | None = None,
        threads: int | None = None,
        progress: Callable[[int, int], None] | None = None,
    ) -> None:
        self.settings, self.folder, self.faults = settings, folder, faults
        self._register = Register(faults)
        self.inputs, self.paths, self.doubts = self._register.inputs, self._register.paths, self._register.doubts
        self._batch_rows, self._progress = batch_rows, progress
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        self._threads = threads or min(cores or 1, _MOST_THREADS)
        self._ahead = self._threads + 1
        self._lookups = LookupRecord()
        self._schemas: dict[int, Schema] = {}
        self._bytes_done = self._bytes = 0

    def lengthen_batches(self) -> None:
        """For work whose cost is by the batch more than by the row. Many threads already hold memory enough."""
        if self._threads <= _FEW_THREADS:
            self._batch_rows = self._batch_rows or _LONG_BATCH

    def hold_few_batches(self) -> None:
        """For work that makes many times as much of each row. Shorter batches would reorder a Parquet trail."""
        self._ahead = max(self._threads // 2, 1)

    def read(
        self,
        sources: Sequence[Source],
        columns: Sequence[Column],
        work: Callable[[Batch], T],
        *,
        role: str,
        credit_heads: Collection[str] = (),
        spellings: Mapping[str, Mapping[str, str]] | None = None,
    ) -> Iterator[T]:
        """What `work` makes of each batch, in file order. It runs in several threads, and never on an empty batch."""
        schema = Schema(columns, credit_heads, spellings or {})
        repeats, again, book = Repeats(), SecondLook(self._batch_rows), RowCount()
        with ThreadPoolExecutor(self._threads) as pool:
            pending: deque[tuple[_File, Future[_Done[T]] | None]] = deque()

            def collect(leave: int) -> Iterator[T]:
                while len(pending) > leave:
                    file, future = pending.popleft()
                    if future is None:
                        self._close(file, role)
                        continue
                    done = future.result()
                    file.tally.extend(done.tally)
                    book.used, book.gross = book.used + done.tally.used, book.gross + done.tally.gross
                    if done.ids is not None:
                        repeats.add(done.ids, partial(again.batch, file.files, file.sifter.parser.file, done.first))
                    if _fits(book):
                        yield from done.results

            for file in self._open(sources, schema):
                for number, block in enumerate(self._blocks(file)):
                    pending.append((file, pool.submit(self._process, file, block, work, role in _BOOKS)))
                    # A large file's first block is awaited, since it may show that the rest is not worth reading.
                    yield from collect(0 if not number and block.size > MOST_BAD_ROWS else self._ahead)
                pending.append((file, None))
            yield from collect(0)
        # What parsing took is given back before the search for repeated ids, which needs memory of another kind.
        pa.default_memory_pool().release_unused()
        if sources:
            self._conclude(sources, role, book, repeats)

    def record(self, name: str, role: str) -> Path:
        """Hash and list a file that is not a table."""
        name = name.replace("\\", "/")
        path, meter = self.folder / name, Meter()
        with reading(path, name):
            meter.consume(path)
        self._register.add(name, path, role, meter)
        return path

    def grid(self, source: Source, role: str) -> Grid:
        """Every cell of a small file. Raises Refusal if it cannot be read."""
        (name, path), *others = expand(self.folder, source.file).items()
        if others:
            raise Refusal(Fault(source.file, "this pattern matches more than one file", "Name one."))
        if source.lookups or any(isinstance(headings, list) for headings in source.columns.values()):
            remedy = "Remove `lookups`, and give one heading for each entry of `columns`."
            raise Refusal(Fault(source.file, "a statement is read as it stands, with nothing joined or summed", remedy))
        meter = Meter()
        grid = read_grid(path, name, source.sheet, meter, source.unit or self.settings.unit)
        self.doubts += [*grid.doubts, *margin_doubts(grid, source.unit or self.settings.unit, self.settings)]
        entry = self._register.add(name, path, role, meter)
        entry.sheet, entry.readings = grid.sheet, [grid.reading]
        entry.rows_read = entry.rows_used = len(grid.rows)
        return grid

    def source_row(self, source: Source, file: str, row: int) -> dict[str, str]:
        """A row that has been read, as its file has it, by heading."""
        parser, block = self._at_row(source, file, row)
        cells = block.rows(np.zeros(1, np.intp))[0] if block else []
        return {heading: text.strip() for heading, text in zip(parser.layout.headings, cells, strict=False) if heading}

    def added_cells(self, source: Source, file: str, row: int) -> dict[str, tuple[str, str]]:
        """What a section and the lookups gave a row that has been read: by heading, the text and where it is from."""
        if not (source.lookups or source.section_column):
            return {}
        parser, block = self._at_row(source, file, row)
        if not block:
            return {}
        layout, parsed, found = parser.layout, parser.parse(block), {}
        for at in sorted(at for at in layout.used if at >= len(layout.headings)):
            origin = "the section heading above it"
            if join := parser.join_at(at):
                entry = int(parsed.entries[parser.joins.index(join)][0])
                said = f"row {join.entries.rows[entry]}, for {join.entries.key(entry)}" if entry >= 0 else "no entry"
                origin = f"{join.file.name}, {said}"
            found[layout.heading_at(at)] = arrays.cell(parsed.cells.columns[at], 0).strip(), origin
        return found

    def _at_row(self, source: Source, file: str, row: int) -> tuple[Parser, Block | None]:
        schema = self._schemas.get(id(source), Schema(POSITION_COLUMNS))
        files = SourceFiles(self.folder, source, schema, self.settings)
        parser = files.open(file)
        with reading(files.paths[file], file):
            return parser, next(parser.layout.table.blocks(row - 1), None)

    @contextmanager
    def _gathering(self) -> Iterator[None]:
        try:
            yield
        except Refusal as refusal:
            self.faults.absorb(refusal)

    def _open(self, sources: Sequence[Source], schema: Schema) -> Iterator[_File]:
        found = []
        for source in sources:
            self._schemas[id(source)] = schema
            with self._gathering():
                if faults := list(source_faults(source, schema.columns)):
                    raise Refusal(*faults)
                found.append(SourceFiles(self.folder, source, schema, self.settings))
        self._bytes_done = self._bytes = 0
        for path in (path for files in found for path in files.paths.values()):
            with suppress(OSError):
                self._bytes += path.stat().st_size
        for files in found:
            for name in files.paths:
                with self._gathering():
                    yield _File(files, files.sifter(name), Meter(self._advance))

    def _advance(self, size: int) -> None:
        self._bytes_done += size
        if self._progress:
            self._progress(self._bytes_done, self._bytes)

    def _blocks(self, file: _File) -> Iterator[Block]:
        name, layout = file.sifter.parser.file, file.sifter.parser.layout
        with self._gathering(), reading(file.files.paths[name], name):
            for block in layout.table.blocks(layout.start, self._batch_rows, file.meter):
                # A code that no lookup places is one fault, however many rows have it.
                if file.tally.bad - sum(join.repeated_misses for join in file.sifter.parser.joins) > MOST_BAD_ROWS:
                    problem = f"over {MOST_BAD_ROWS:,} rows have faults, so the rest of the file was not read"
                    raise Refusal(Fault(name, problem, "Mend these first.", block.first))
                yield block
            file.whole = True

    def _process(self, file: _File, block: Block, work: Callable[[Batch], T], is_book: bool) -> _Done[T]:
        name = file.sifter.parser.file
        try:
            with reading(file.files.paths[name], name):
                batch, tally = file.sifter.select(block, self.faults)
        except Refusal as refusal:
            self.faults.absorb(refusal)
            return _Done(block.first, RowCount(bad=block.size))
        if not len(batch) or not _fits(tally):
            return _Done(block.first, tally)
        file.sifter.parser.usage.note(batch)
        ids = hashes(batch.ids) if is_book and batch.ids is not None else None
        return _Done(block.first, tally, ids, (work(batch),))

    def _close(self, file: _File, role: str) -> None:
        name = file.sifter.parser.file
        self.faults.add(*(fault for join in file.sifter.parser.joins for fault in join.faults(name)))
        with self._gathering(), reading(file.files.paths[name], name):
            self._lookups.note(file.sifter.parser)
        if file.whole:
            entry = self._register.add(name, file.files.paths[name], role, file.meter)
            with self._gathering(), reading(file.files.paths[name], name):
                self._register.account_for(entry, file.sifter, file.tally)
            self.doubts += file.sifter.ledger_doubts if isinstance(file.sifter, LedgerRowSelector) else []

    def _conclude(self, sources: Sequence[Source], role: str, book: RowCount, repeats: Repeats) -> None:
        self._register.close_sources()
        self._lookups.close(self._register)
        if not _fits(book):
            problem = f"the {role.replace('_', ' ')} add up to more than a balance sheet of 10^15 rupees holds"
            self.faults.add(Fault(sources[0].file, problem, "Check the `unit` of each file."))
        elif role in _BOOKS and not book.used and not self.faults:
            filtered = any(source.where for source in sources)
            remedy = "Check the values under `where`." if filtered else "Fill in a row for each account or balance."
            self.faults.add(*(Fault(source.file, f"there are no {role} to check", remedy) for source in sources))
        if not self.faults:
            with self._gathering():
                self.doubts += filter(None, [repeats.doubt()])


def _fits(tally: RowCount) -> bool:
    return tally.gross <= 100 * LARGEST_BOOK_RUPEES
