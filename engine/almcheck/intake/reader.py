"""Streams the files of alm.yaml as typed batches, and keeps the record of what each held.

    for total in reader.read(settings.positions, POSITION_COLUMNS, add_up, role="positions"): ...

Each file is cut into blocks of rows. A pool of threads parses each block, keeps its rows of data as a `Batch`, and
calls the caller's function on it. The results come back in the order of the file, however the threads ran.
"""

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
from almcheck.intake.arrays import Indices
from almcheck.intake.batch import Batch
from almcheck.intake.cells.ids import hashes
from almcheck.intake.doubts import Doubt
from almcheck.intake.formats.opening import reading
from almcheck.intake.formats.table import Block, Meter
from almcheck.intake.grid import Grid, read_grid
from almcheck.intake.headed import margin_doubts
from almcheck.intake.ledger.lines import LedgerRowSelector
from almcheck.intake.limits import LARGEST_BOOK_RUPEES, MOST_BAD_ROWS
from almcheck.intake.lookups.record import LookupRecord
from almcheck.intake.parsed import Parsed, Schema
from almcheck.intake.parsing import Parser
from almcheck.intake.register import Register
from almcheck.intake.repeats import Hashes, Repeats, SecondLook
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.rows.tally import RowCount
from almcheck.intake.settings import Settings, Source
from almcheck.intake.source_faults import source_faults
from almcheck.intake.sources import SourceFiles, expand
from almcheck.model.columns import POSITION_COLUMNS, Column
from almcheck.model.messages import Message, file_setting
from almcheck.model.refusal import Fault, Faults, Refusal

__all__ = ["Doubt", "Grid", "Reader"]

T = TypeVar("T")
# Gives some rows of a batch, by their indexes, as the file has them: each cell under its heading.
AsWritten = Callable[[Indices], list[dict[str, str]]]
_MOST_THREADS = 6
# With up to so many threads, `lengthen_batches` makes batches of so many rows.
_FEW_THREADS = 3
_LONG_BATCH = 220_000
# The roles in which a row is an account, so that an id should occur once and a table should not be empty.
_ROLES_OF_ACCOUNTS = ("positions", "exposures")


@dataclass
class _File:
    """A file that is being read."""

    files: SourceFiles
    selector: RowSelector
    meter: Meter
    tally: RowCount = field(default_factory=RowCount)
    is_read_to_its_end: bool = False

    @property
    def name(self) -> str:
        return self.selector.parser.file

    @property
    def path(self) -> Path:
        return self.files.paths[self.name]


@dataclass
class _Outcome(Generic[T]):
    """What a thread made of one block."""

    first_row: int
    tally: RowCount
    id_hashes: Hashes | None = None
    # The result of the caller's work, or nothing if the block had no rows to work on.
    results: tuple[T, ...] = ()


@dataclass
class _Reading(Generic[T]):
    """The state of one call of `Reader.read`."""

    role: str
    second_look: SecondLook
    repeats: Repeats = field(default_factory=Repeats)
    # The rows and amounts of all the files together.
    tally: RowCount = field(default_factory=RowCount)
    # The blocks that were handed to threads, in order. None marks the end of a file.
    pending: deque[tuple[_File, Future[_Outcome[T]] | None]] = field(default_factory=deque)


class Reader:
    """Faults go to `faults`, and the rows that have them are dropped. `progress` is told the bytes done and in all."""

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
        self.settings = settings
        self.folder = folder
        self.faults = faults
        self._register = Register(faults)
        # These four are the register's own, and grow as files are read.
        self.inputs = self._register.inputs
        self.paths = self._register.paths
        self.doubts = self._register.doubts
        self.examined = self._register.examined
        # By role, something that sees each batch before the caller's work can change it. It is called on any thread.
        self.onlookers: dict[str, Callable[[Batch, AsWritten], None]] = {}
        # Gives the rows to slot in place of each batch of positions, or of the ledger. It is called on any thread.
        self.amend: Callable[[Batch], Batch] = lambda batch: batch
        self._batch_rows = batch_rows
        self._progress = progress
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        self._threads = threads or min(cores or 1, _MOST_THREADS)
        self._most_pending = self._threads + 1
        self._lookups = LookupRecord()
        # By the `id()` of each source, what it was read for.
        self._schemas: dict[int, Schema] = {}
        self._bytes_done = 0
        self._bytes_in_all = 0

    def lengthen_batches(self) -> None:
        """For work whose cost is by the batch more than by the row. With many threads it would take too much memory."""
        if self._threads <= _FEW_THREADS:
            self._batch_rows = self._batch_rows or _LONG_BATCH

    def hold_few_batches(self) -> None:
        """Saves memory, for work whose results are far larger than its batches.

        Shorter batches would do that too, but would change the order of the rows in a Parquet trail.
        """
        self._most_pending = max(self._threads // 2, 1)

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
        """What `work` makes of each batch, in file order. It runs in several threads, and never on an empty batch.

        `role` is the key of alm.yaml under which the sources are listed.
        """
        schema = Schema(columns, credit_heads, spellings or {})
        state: _Reading[T] = _Reading(role, SecondLook(self._batch_rows))
        with ThreadPoolExecutor(self._threads) as pool:
            for file in self._open(sources, schema):
                for number, block in enumerate(self._blocks(file)):
                    state.pending.append((file, pool.submit(self._process, file, block, work, role)))
                    # A large file's first block is awaited, since it may show that the rest is not worth reading.
                    is_awaited = number == 0 and block.size > MOST_BAD_ROWS
                    yield from self._collect(state, leave=0 if is_awaited else self._most_pending)
                state.pending.append((file, None))
            yield from self._collect(state, leave=0)
        # What parsing took is given back before the search for repeated ids, which needs memory of another kind.
        pa.default_memory_pool().release_unused()
        if sources:
            self._conclude(sources, state)

    def record(self, name: str, role: str) -> Path:
        """Hashes and lists a file that is not a table."""
        name = name.replace("\\", "/")
        path = self.folder / name
        meter = Meter()
        with reading(path, name):
            meter.consume(path)
        self._register.add(name, path, role, meter)
        return path

    def grid(self, source: Source, role: str) -> Grid:
        """Every cell of a small file. Raises Refusal if it cannot be read."""
        (name, path), *others = expand(self.folder, source.file).items()
        if others:
            raise Refusal(Fault(source.file, Message("this pattern matches more than one file"), Message("Name one.")))
        if source.lookups or any(isinstance(headings, list) for headings in source.columns.values()):
            problem = Message("a statement is read as it stands, with nothing joined or summed")
            remedy = Message(
                "Remove {lookups}, and give one heading for each entry of {columns}.",
                lookups=file_setting("lookups"),
                columns=file_setting("columns"),
            )
            raise Refusal(Fault(source.file, problem, remedy))
        if source.heading_rows:
            problem = Message("a statement's headings are found by the buckets and lines that they name")
            remedy = Message("Remove {setting}.", setting=file_setting("heading_rows").in_its_file())
            raise Refusal(Fault(source.file, problem, remedy))
        meter = Meter()
        unit = source.unit or self.settings.unit
        grid = read_grid(path, name, source.sheet, meter, unit)
        self.doubts += [*grid.doubts, *margin_doubts(grid, unit, self.settings)]
        entry = self._register.add(name, path, role, meter)
        entry.sheet = grid.sheet
        entry.readings = [grid.reading]
        entry.rows_read = entry.rows_used = len(grid.rows)
        return grid

    def source_row(self, source: Source, file: str, row: int) -> dict[str, str]:
        """A row that has been read, as its file has it, by heading."""
        parser, block = self._block_from_row(source, file, row)
        cells = block.rows(np.zeros(1, np.intp))[0] if block else []
        return {heading: text.strip() for heading, text in zip(parser.layout.headings, cells, strict=False) if heading}

    def added_cells(self, source: Source, file: str, row: int) -> dict[str, tuple[str, str]]:
        """What a section and the lookups gave a row that has been read: by heading, the text and where it is from."""
        if not (source.lookups or source.section_column):
            return {}
        parser, block = self._block_from_row(source, file, row)
        if not block:
            return {}
        layout = parser.layout
        parsed = parser.parse(block)
        cells = {}
        for position in sorted(layout.used):
            if position >= len(layout.headings):
                text = arrays.cell(parsed.cells.columns[position], 0).strip()
                cells[layout.heading_at(position)] = text, _origin_of_added(parser, parsed, position)
        return cells

    def _block_from_row(self, source: Source, file: str, row: int) -> tuple[Parser, Block | None]:
        """Opens a file again, and gives the block that starts at a row."""
        schema = self._schemas.get(id(source), Schema(POSITION_COLUMNS))
        files = SourceFiles(self.folder, source, schema, self.settings)
        parser = files.open(file)
        with reading(files.paths[file], file):
            return parser, next(parser.layout.table.blocks(row - 1), None)

    @contextmanager
    def _gathering(self) -> Iterator[None]:
        """Adds a refusal to the faults and goes on, so that all of them are reported together."""
        try:
            yield
        except Refusal as refusal:
            self.faults.absorb(refusal)

    def _open(self, sources: Sequence[Source], schema: Schema) -> Iterator[_File]:
        """Opens the files one at a time. One that cannot be opened leaves its faults and is passed over."""
        files_by_source = []
        for source in sources:
            self._schemas[id(source)] = schema
            with self._gathering():
                if faults := list(source_faults(source, schema.columns)):
                    raise Refusal(*faults)
                files_by_source.append(SourceFiles(self.folder, source, schema, self.settings))

        self._bytes_done = 0
        self._bytes_in_all = 0
        for files in files_by_source:
            for path in files.paths.values():
                with suppress(OSError):
                    self._bytes_in_all += path.stat().st_size

        for files in files_by_source:
            for name in files.paths:
                with self._gathering():
                    yield _File(files, files.selector(name), Meter(self._advance))

    def _advance(self, size: int) -> None:
        self._bytes_done += size
        if self._progress:
            self._progress(self._bytes_done, self._bytes_in_all)

    def _blocks(self, file: _File) -> Iterator[Block]:
        """A file's blocks, until too many of its rows have proved faulty."""
        parser = file.selector.parser
        with self._gathering(), reading(file.path, file.name):
            for block in parser.layout.table.blocks(parser.layout.start, self._batch_rows, file.meter):
                # A code that a lookup lacks is one fault, however many rows have it.
                if file.tally.bad - sum(join.repeated_misses for join in parser.joins) > MOST_BAD_ROWS:
                    problem = Message(
                        "over {number} rows have faults, so the rest of the file was not read",
                        number=f"{MOST_BAD_ROWS:,}",
                    )
                    raise Refusal(Fault(file.name, problem, Message("Mend these first."), block.first))
                yield block
            file.is_read_to_its_end = True

    def _process(self, file: _File, block: Block, work: Callable[[Batch], T], role: str) -> _Outcome[T]:
        """Runs in a thread of the pool."""
        try:
            with reading(file.path, file.name):
                batch, tally = file.selector.select(block, self.faults)
        except Refusal as refusal:
            self.faults.absorb(refusal)
            return _Outcome(block.first, RowCount(bad=block.size))
        if not len(batch) or _is_too_large(tally):
            return _Outcome(block.first, tally)
        file.selector.parser.usage.note(batch)
        if onlooker := self.onlookers.get(role):
            onlooker(batch, partial(_as_written, file.selector.parser, block, batch))
        id_hashes = hashes(batch.ids) if role in _ROLES_OF_ACCOUNTS and batch.ids is not None else None
        return _Outcome(block.first, tally, id_hashes, (work(batch),))

    def _collect(self, state: _Reading[T], leave: int) -> Iterator[T]:
        """Waits for the oldest pending blocks and gives their results, until only `leave` are pending."""
        while len(state.pending) > leave:
            file, future = state.pending.popleft()
            if future is None:
                self._close(file, state.role)
                continue
            outcome = future.result()
            file.tally.extend(outcome.tally)
            state.tally.used += outcome.tally.used
            state.tally.gross += outcome.tally.gross
            if outcome.id_hashes is not None:
                read_again = partial(state.second_look.batch, file.files, file.name, outcome.first_row)
                state.repeats.add(outcome.id_hashes, read_again)
            if not _is_too_large(state.tally):
                yield from outcome.results

    def _close(self, file: _File, role: str) -> None:
        """Records a file, and the faults and doubts that had to wait for its last row."""
        parser = file.selector.parser
        for join in parser.joins:
            self.faults.add(*join.faults(file.name))
        with self._gathering(), reading(file.path, file.name):
            self._lookups.note(parser)
        if not file.is_read_to_its_end:
            return
        entry = self._register.add(file.name, file.path, role, file.meter)
        with self._gathering(), reading(file.path, file.name):
            self._register.account_for(entry, file.selector, file.tally)
        if isinstance(file.selector, LedgerRowSelector):
            self.doubts += file.selector.ledger_doubts

    def _conclude(self, sources: Sequence[Source], state: _Reading[T]) -> None:
        """Records the faults and doubts of all the files together."""
        self._register.close_sources()
        self._lookups.close(self._register)
        if _is_too_large(state.tally):
            problem = Message(
                "the {role} add up to more than a balance sheet of 10^15 rupees holds",
                role=state.role.replace("_", " "),
            )
            remedy = Message("Check the {setting} of each file.", setting=file_setting("unit"))
            self.faults.add(Fault(sources[0].file, problem, remedy))
        elif state.role in _ROLES_OF_ACCOUNTS and not state.tally.used and not self.faults:
            self.faults.add(*_nothing_to_check(sources, state.role))
        if not self.faults:
            with self._gathering():
                if doubt := state.repeats.doubt():
                    self.doubts.append(doubt)


def _as_written(parser: Parser, block: Block, batch: Batch, at: Indices) -> list[dict[str, str]]:
    headings = parser.layout.headings
    return [
        {heading: text.strip() for heading, text in zip(headings, cells, strict=False) if heading}
        for cells in block.rows(batch.rows[at] - block.first)
    ]


def _is_too_large(tally: RowCount) -> bool:
    return tally.gross > 100 * LARGEST_BOOK_RUPEES


def _nothing_to_check(sources: Sequence[Source], role: str) -> list[Fault]:
    if role == "exposures":
        problem = Message("there are no exposures to check")
    else:
        problem = Message("there are no positions to check")
    if any(source.where for source in sources):
        remedy = Message("Check the values under {setting}.", setting=file_setting("where"))
    else:
        remedy = Message("Fill in a row for each account or balance.")
    return [Fault(source.file, problem, remedy) for source in sources]


def _origin_of_added(parser: Parser, parsed: Parsed, position: int) -> str:
    """Where the block's first row got its cell in a column that the file itself does not have."""
    join = parser.join_at(position)
    if not join:
        return Message("the section heading above it")
    entry = int(parsed.entries[parser.joins.index(join)][0])
    if entry < 0:
        return Message("{file}, no entry", file=join.file.name)
    row = int(join.entries.rows[entry])
    return Message("{file}, row {row}, for {key}", file=join.file.name, row=row, key=join.entries.key(entry))
