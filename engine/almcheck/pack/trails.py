"""Finds the first row at which a pack's trail differs from the one that `verify` wrote when it re-performed the run.

A trail lists each slice of each position with its line, bucket and rule. It may be huge, so it is read in pieces.
"""

from collections.abc import Iterator
from pathlib import Path

import pyarrow as pa

from almcheck.ladder.trail import SCHEMA
from almcheck.model.messages import Message
from almcheck.pack.compare import ABSENT, shown
from almcheck.pack.manifest import sha256_of

_LONGEST_LINE = 2**20
_ROWS_IN_A_BATCH = 8192


def trail_difference(packed: Path, found: Path) -> str | None:
    """None if the rows agree. The bytes need not, as another version of pyarrow may write other bytes."""
    if sha256_of(packed) == sha256_of(found):
        return None
    try:
        return _difference_in_csv(packed, found) if found.suffix == ".csv" else _difference_in_parquet(packed, found)
    except (pa.ArrowException, OSError, ValueError):
        return Message("it is damaged, or is not a trail")


def _difference_in_csv(packed: Path, found: Path) -> str:
    number = 0
    with packed.open("rb") as packed_file, found.open("rb") as found_file:
        while True:
            number += 1
            packed_line = packed_file.readline(_LONGEST_LINE)
            found_line = found_file.readline(_LONGEST_LINE)
            if not packed_line or packed_line != found_line:
                return _row_differs(number, _decoded(packed_line), _decoded(found_line))


def _decoded(line: bytes) -> str:
    return line.decode("utf-8", "replace").removesuffix("\n")


def _difference_in_parquet(packed: Path, found: Path) -> str | None:
    """The two files' batches may be of different sizes, so each side keeps the rows that are not yet compared."""
    packed_batches = _batches(packed)
    found_batches = _batches(found)
    packed_rows = found_rows = SCHEMA.empty_table()
    rows_compared = 0
    while True:
        if not packed_rows:
            packed_rows = next(packed_batches, packed_rows)
        if not found_rows:
            found_rows = next(found_batches, found_rows)
        if not packed_rows and not found_rows:
            return None
        # Where one file has ended, the other's next row is the difference.
        size = min(len(packed_rows), len(found_rows)) or 1
        if not packed_rows[:size].equals(found_rows[:size]):
            at = _first_unequal(packed_rows, found_rows, size)
            return _row_differs(rows_compared + at + 1, _as_line(packed_rows, at), _as_line(found_rows, at))
        packed_rows = packed_rows[size:]
        found_rows = found_rows[size:]
        rows_compared += size


def _batches(path: Path) -> Iterator[pa.Table]:
    """Columns that are stored as dictionaries come as plain values, so that they can be compared."""
    from pyarrow import parquet

    plain = pa.schema((field.name, getattr(field.type, "value_type", field.type)) for field in SCHEMA)
    with parquet.ParquetFile(path) as file:
        for batch in file.iter_batches(_ROWS_IN_A_BATCH):
            yield pa.table(batch).cast(plain)


def _first_unequal(packed: pa.Table, found: pa.Table, size: int) -> int:
    for at in range(size):
        if not packed[at : at + 1].equals(found[at : at + 1]):
            return at
    return 0


def _as_line(table: pa.Table, at: int) -> str:
    """Empty if the table has no such row."""
    rows = table[at : at + 1].to_pylist()
    return ",".join(map(str, rows[0].values())) if rows else ""


def _row_differs(number: int, packed: str, found: str) -> Message:
    return Message(
        "row {number} is the first that differs: {packed} in the pack, but {found} when re-performed",
        number=f"{number:,}",
        packed=shown(packed or ABSENT),
        found=shown(found or ABSENT),
    )
