"""Writes a table as CSV, and puts a trial copy of it to the engine's own reader before anything is saved."""

import csv
import io
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from almcheck.classify.calendar import day_number
from almcheck.folder.own_tables.cells import how_to_write
from almcheck.folder.own_tables.reading import STARTS_A_FORMULA
from almcheck.folder.own_tables.table import (
    COUNTED,
    ONLY_COUNTED,
    OTHER,
    Row,
    Table,
    columns_of,
    items_of,
    other_columns,
)
from almcheck.folder.project import SCRATCH, Folder
from almcheck.intake.cash_flows import read_cash_flows
from almcheck.intake.curves import read_curves
from almcheck.intake.projections import read_projections
from almcheck.intake.reader import Reader
from almcheck.intake.source import Source
from almcheck.ladder.reading import gathered
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message
from almcheck.model.notation.amounts import read_figure
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.setup.code_tables import as_text

# The reader tells of only a few faults of each kind, so it is asked again about the rows that remain.
_MOST_READINGS = 30
# It follows a cell that could not be read in its own file, so that it is not read in some other way in the copy.
_STILL_TO_MEND = " ?"


def as_csv(folder: Folder, table: Table) -> bytes:
    """With the mark by which a spreadsheet knows UTF-8."""
    rows = [*table.rows, *table.uncounted]
    names = [column.name for column in columns_of(folder, table.kind)]
    if all(row["currency"] == HOME_CURRENCY for row in rows):
        names.remove("currency")
    names += other_columns(rows)
    lines = [[_defused(name.removeprefix(OTHER)) for name in names]]
    lines += [[_written(row, name) for name in names] for row in rows]
    if table.uncounted:
        marks = [COUNTED, *("yes" for _ in table.rows), *("no" for _ in table.uncounted)]
        lines = [[*line, mark] for line, mark in zip(lines, marks, strict=True)]
    titles = [[_defused(title)] for title in table.titles]
    notes = [[_defused(note)] for note in table.notes]
    text = io.StringIO()
    csv.writer(text).writerows([*titles, *lines, *([[], *notes] if notes else ())])
    return text.getvalue().encode("utf-8-sig")


def _written(row: Row, name: str) -> str:
    if name in row.unread:
        return _defused(row[name].removesuffix(_STILL_TO_MEND) + _STILL_TO_MEND)
    return as_text(row[name]) if name == "id" else _defused(row[name])


def _defused(text: str) -> str:
    """An apostrophe keeps a spreadsheet from working out =A1. A negative number needs none."""
    return f"'{text}" if text.startswith(STARTS_A_FORMULA) and not read_figure(text) else text


def entry_for(table: Table, file: str) -> dict[str, object]:
    """What alm.yaml must say of a table that `as_csv` wrote."""
    entry: dict[str, object] = {"file": file}
    if table.kind != "curves":
        entry["unit"] = table.unit
    if table.uncounted:
        entry["where"] = ONLY_COUNTED
    return entry


@contextmanager
def trial_copy(folder: Folder, table: Table) -> Iterator[Source]:
    """The entry of a temporary file that holds the table."""
    scratch = folder.path(SCRATCH)
    scratch.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=scratch) as temporary:
        path = Path(temporary) / f"{table.kind}.csv"
        path.write_bytes(as_csv(folder, table))
        yield Source.model_validate(entry_for(table, path.relative_to(folder.root).as_posix()))


def faults_in(folder: Folder, table: Table, rows: Mapping[int, Row]) -> list[Fault]:
    """What a check would refuse in these rows. Rows and faults both go by their numbers on the form."""
    found: list[Fault] = []
    remaining = dict(rows)
    for _ in range(_MOST_READINGS):
        faults = _read(folder, Table(table.kind, None, table.unit, list(remaining.values()))) if remaining else ()
        if not faults:
            break
        # The header is the file's first row.
        numbers = dict(enumerate(remaining, 2))
        placed = [_on_the_form(folder, table, fault, numbers.get(fault.row or 0)) for fault in faults]
        found += placed
        if not all(fault.row for fault in placed):
            break
        at_fault = {fault.row for fault in placed}
        remaining = {number: row for number, row in remaining.items() if number not in at_fault}
    return found


def _read(folder: Folder, table: Table) -> Sequence[Fault]:
    faults = Faults()
    reader = Reader(folder.settings, folder.root, faults, threads=1)
    with trial_copy(folder, table) as source, gathered(faults):
        if table.kind == "curves":
            read_curves(reader, source)
        elif table.kind == "cash_flows":
            read_cash_flows(reader, source)
        else:
            read_projections(reader, source, items_of(folder), day_number(folder.settings.as_of))
    try:
        faults.refuse_if_any()
    except Refusal as refusal:
        return refusal.faults
    return ()


def _on_the_form(folder: Folder, table: Table, fault: Fault, number: int | None) -> Fault:
    """Its cell is in view, so needs no quoting. Advice on how to read a file does not apply to what is typed."""
    column = next((column for column in columns_of(folder, table.kind) if column.name == fault.column), None)
    remedy = fault.remedy
    if isinstance(remedy, Message) and "row" in remedy.values:
        remedy = Message("Keep one.")
    elif column and (column.kind == "choice" or any(setting.scope == "file" for setting in fault.settings)):
        remedy = how_to_write(column)
    return replace(fault, file="", row=number, value=None, remedy=remedy)
