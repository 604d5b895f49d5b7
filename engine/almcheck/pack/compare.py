"""Sets packed results and trails beside re-performed ones, and names what differs."""

import json
import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

import pyarrow as pa

from almcheck.ladder.trail import SCHEMA
from almcheck.pack.manifest import sha256_of
from almcheck.report import stored_messages

# Processors round powers and logarithms differently in the last digit or two. Money is always compared exactly.
RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE = 1e-9, 1e-12
_ABSENT = object()
_IS_MONEY = re.compile(r"-?\d+\.\d\d").fullmatch
# The hash is the rulebook's.
_VERDICTS = ("status", "without_overrides", "sha256")
# Parts of the results that describe the run. Of them, only what was read bears on the figures.
_DESCRIPTIVE, _OF_INPUTS = ("rulebook", "inputs", "assumptions"), ("sha256", "rows_used")
_LONGEST = 200
_LONGEST_LINE = 2**20


@dataclass(frozen=True)
class Mismatch:
    path: tuple[str, ...]
    packed: Any
    found: Any

    @property
    def is_of_substance(self) -> bool:
        """Between versions: a figure or verdict of the pack's, as against wording, or what only this one has."""
        if self.packed is _ABSENT or (self.path[0] in _DESCRIPTIVE and self.path[-1] not in _OF_INPUTS):
            return False
        if self.path[-1] in _VERDICTS or (self.path[0] == "checks" and len(self.path) == 2):
            return True
        return count_figures([self.packed, self.found]) > 0

    @property
    def is_of_wording(self) -> bool:
        return self.packed is not _ABSENT and not self.is_of_substance

    def __str__(self) -> str:
        return f"{'.'.join(self.path)} is {_shown(self.packed)} in the pack, but {_shown(self.found)} when re-performed"


def tree_of(content: bytes) -> Any:
    """Plain data rather than Results, in which a key that was added or repeated would go unseen."""

    def once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(entries := dict(pairs)) < len(pairs):
            raise ValueError(f"the key {Counter(key for key, _ in pairs).most_common(1)[0][0]} is repeated")
        return entries

    return json.loads(
        content, object_pairs_hook=once_each, parse_float=lambda text: Decimal(text) if _IS_MONEY(text) else float(text)
    )


def mismatches(packed: Any, found: Any, path: tuple[str, ...] = ()) -> Iterator[Mismatch]:
    if isinstance(packed, list) and isinstance(found, list):
        ours, theirs = _by_id(packed), _by_id(found)
        if ours is None or theirs is None:
            ours, theirs = dict(enumerate(packed)), dict(enumerate(found))
        packed, found = ours, theirs
    if isinstance(packed, dict) and isinstance(found, dict):
        for key in packed | found:
            yield from mismatches(packed.get(key, _ABSENT), found.get(key, _ABSENT), (*path, str(key)))
    elif type(packed) is not type(found) or not (packed == found or _is_close(packed, found)):
        yield Mismatch(path, packed, found)


def count_figures(tree: Any) -> int:
    if isinstance(tree, dict | list):
        return sum(map(count_figures, tree.values() if isinstance(tree, dict) else tree))
    return type(tree) in (int, float, Decimal)


def figures_and_verdicts(tree: Any) -> Any:
    """Results without their wording, files and named accounts: what must not change as a book goes into a pack."""
    if isinstance(tree, list):
        return [figures_and_verdicts(one) for one in tree if not _is_account(one) and not isinstance(one, str)]
    if not isinstance(tree, dict):
        return tree
    verdicts = (*_VERDICTS, "id") if "status" in tree else _VERDICTS
    return {
        key: figures_and_verdicts(one)
        for key, one in tree.items()
        if key in verdicts or not (key in ("inputs", stored_messages.KEY) or isinstance(one, str | None))
    }


def trail_difference(packed: Path, found: Path) -> str | None:
    """Where two trails first differ. Another version of the Parquet library may write the same rows otherwise."""
    if sha256_of(packed) == sha256_of(found):
        return None
    try:
        return _first_line(packed, found) if found.suffix == ".csv" else _first_row(packed, found)
    except (pa.ArrowException, OSError, ValueError):
        return "it is damaged, or is not a trail"


def _first_line(packed: Path, found: Path) -> str | None:
    with packed.open("rb") as ours, found.open("rb") as theirs:
        number, one, other = 0, b"\n", b"\n"
        while one and one == other:
            number, one, other = number + 1, ours.readline(_LONGEST_LINE), theirs.readline(_LONGEST_LINE)
    return _row(number, *(line.decode("utf-8", "replace").removesuffix("\n") for line in (one, other)))


def _first_row(packed: Path, found: Path) -> str | None:
    ours, theirs, done = _tables(packed), _tables(found), 0
    one = other = SCHEMA.empty_table()
    while True:
        one, other = one or next(ours, one), other or next(theirs, other)
        if not (one or other):
            return None
        size = min(len(one), len(other)) or 1
        if not one[:size].equals(other[:size]):
            at = next((at for at in range(size) if not one[at : at + 1].equals(other[at : at + 1])), 0)
            rows = (table[at : at + 1].to_pylist() for table in (one, other))
            return _row(done + at + 1, *(",".join(map(str, row[0].values())) if row else "" for row in rows))
        one, other, done = one[size:], other[size:], done + size


def _tables(path: Path) -> Iterator[pa.Table]:
    from pyarrow import parquet

    plain = pa.schema((field.name, getattr(field.type, "value_type", field.type)) for field in SCHEMA)
    with parquet.ParquetFile(path) as file:
        for batch in file.iter_batches(8192):
            yield pa.table(batch).cast(plain)


def _row(number: int, packed: str, found: str) -> str:
    ours, theirs = (_shown(text or _ABSENT) for text in (packed, found))
    return f"row {number:,} is the first that differs: {ours} in the pack, but {theirs} when re-performed"


def _by_id(entries: list[Any]) -> dict[Any, Any] | None:
    named = {one["id"]: one for one in entries if isinstance(one, dict) and isinstance(one.get("id"), str)}
    return named if len(named) == len(entries) else None


def _is_account(entry: Any) -> bool:
    return isinstance(entry, dict) and {"id", "file", "row"} <= entry.keys()


def _is_close(one: Any, other: Any) -> bool:
    return type(one) is float and math.isclose(one, other, rel_tol=RELATIVE_TOLERANCE, abs_tol=ABSOLUTE_TOLERANCE)


def _shown(value: Any) -> str:
    if value is _ABSENT or isinstance(value, dict | list):
        return "absent" if value is _ABSENT else "present"
    text = "null" if value is None else " ".join(str(value).split())
    return text if len(text) <= _LONGEST else text[:_LONGEST] + "…"
