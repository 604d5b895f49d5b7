"""Reads a file made by a test, and gives back plain values."""

from dataclasses import dataclass, replace

import numpy as np
import pytest

from almcheck.intake.reader import Reader
from almcheck.intake.settings import Settings
from almcheck.model.columns import POSITION_COLUMNS
from almcheck.model.refusal import Faults, Refusal

CREDIT_HEADS = ("bonds", "reserves")
HEADS = ("cash", "term_loans", "other_assets", *CREDIT_HEADS)
COLUMNS = [replace(column, choices=HEADS) if column.name == "head" else column for column in POSITION_COLUMNS]
LOANS = {"constants": {"head": "term_loans"}}


@dataclass
class Read:
    rows: list[dict]
    reader: Reader

    def __getitem__(self, column):
        return [row.get(column, "") for row in self.rows]

    @property
    def values(self):
        return [{name: value for name, value in row.items() if name != "row"} for row in self.rows]

    @property
    def doubts(self):
        return {doubt.kind: doubt for doubt in self.reader.doubts}

    @property
    def file(self):
        return self.reader.inputs[0]

    @property
    def left_out(self):
        return {left.reason: left.rows for left in self.file.left_out}


def new_reader(folder, sources=(), settings=None, **options):
    given = {"name": "Sample", "rulebook": "any", "as_of": "2026-09-30", "positions": list(sources)}
    return Reader(Settings.model_validate(given | (settings or {})), folder, Faults(), **options)


def read_sources(folder, sources, settings=None, columns=COLUMNS, **options):
    reader = new_reader(folder, sources, settings, **options)
    rows = []
    for batch in reader.read(
        reader.settings.positions, columns, lambda b: b, role="positions", credit_heads=CREDIT_HEADS
    ):
        ids = [""] * len(batch) if batch.ids is None else batch.ids.to_pylist()
        for at in np.arange(len(batch)):
            cells = {column.name: batch.cell(column.name, at) for column in columns} | {"id": ids[at]}
            rows.append({"row": int(batch.rows[at])} | {name: text for name, text in cells.items() if text})
    reader.faults.refuse_if_any()
    for file in reader.inputs:
        assert file.rows_read == file.rows_used + sum(left.rows for left in file.left_out)
    return Read(rows, reader)


def read(folder, content, *, name="book.csv", settings=None, batch_rows=None, **source):
    """`content` is None if the file is already there."""
    if content is not None:
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_sources(folder, [{"file": name, **source}], settings, batch_rows=batch_rows)


def refusal(folder, content, **options):
    with pytest.raises(Refusal) as caught:
        read(folder, content, **options)
    return str(caught.value)


def column_of(folder, column, cells, **options):
    """The values of one column, whose cells may hold anything but a bar."""
    others = "" if column == "amount" else "|1"
    header = f"id|{column}{others and '|amount'}\n"
    lines = "".join(f"A{number}|{cell}{others}\n" for number, cell in enumerate(cells))
    return read(folder, header + lines, **LOANS | options)[column]
