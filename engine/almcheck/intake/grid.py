"""A small file's cells as they stand, for tables whose shape is not rows of accounts, such as a filed statement."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.doubts import Doubt
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Cells, Meter, SourceTable, Wanted
from almcheck.intake.limits import MOST_GRID_ROWS
from almcheck.intake.shown import amounts_as_meant, table_doubts
from almcheck.intake.source import Unit
from almcheck.intake.surroundings import margins_of
from almcheck.model.messages import Message, file_setting, sentences, upper_first
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.refusal import Fault, Faults, Refusal


@dataclass(frozen=True)
class Grid:
    file: str
    sheet: str | None
    # Each row that is not blank: its number as a spreadsheet shows it, and its trimmed cells.
    rows: list[tuple[int, list[str]]]
    # Sentences for the report, on how the file was read.
    reading: str = ""
    doubts: list[Doubt] = field(default_factory=list)
    # The name of its sheet, or the title of its web page.
    margins: list[str] = field(default_factory=list)


class _Regularity(NamedTuple):
    """How much one way of splitting a file looks like a table. The greatest is the likeliest."""

    # How many rows share one width, of those that have two cells or more.
    rows: int
    # Commas in amounts can give rows one width by chance, so they lose a tie to tabs, semicolons and bars.
    has_sure_delimiter: bool
    width: int


def read_grid(path: Path, name: str, sheet: str | None, meter: Meter, unit: Unit = "rupees") -> Grid:
    """Raises Refusal if the file cannot be read."""
    rows: list[tuple[int, list[str]]] = []
    readings: set[str] = set()
    with reading(path, name):
        table = _likeliest(list(tables(Wanted(path, name, sheet, captions_as_rows=True))), name)
        widest_row = max(range(len(table.top)), key=lambda row: len(table.top[row]))
        table.settle(widest_row)
        for block in table.blocks(0, MOST_GRID_ROWS, meter):
            if block.first + block.size > MOST_GRID_ROWS + 1:
                raise _too_many_rows(name)
            block_rows = block.rows(np.arange(block.size))
            if table.marks:
                readings |= _apply_marks(block_rows, table, name, unit)
            for number, cells in enumerate(block_rows, block.first):
                trimmed = [cell.strip() for cell in cells]
                if any(trimmed):
                    rows.append((number, trimmed))
    further = (Message("{clause}.", clause=upper_first(clause)) for clause in sorted(readings))
    doubts = list(table_doubts(table, name))
    return Grid(name, table.sheet, rows, sentences(table.reading, *further), doubts, margins_of(table))


def _too_many_rows(name: str) -> Refusal:
    problem = Message("this file has over {number} rows, too many for a statement", number=f"{MOST_GRID_ROWS:,}")
    return Refusal(Fault(name, problem, Message("Check that it is the file you meant, and delete stray cells.")))


def _apply_marks(rows: list[list[str]], table: SourceTable, name: str, unit: Unit) -> set[str]:
    """Rewrites `rows` as the workbook's formats and merged cells mean them, and says how they were read.

    Each figure is put in `unit`. A figure that is merged downwards is kept in its first row alone.
    """
    readings: set[str] = set()
    faults = Faults()
    for position, marked in table.marks.items():
        texts = [cells[position] for cells in rows]
        masks = []
        for marks, marked_rows in marked.items():
            if marks.repeated:
                _blank_amounts(texts, marked_rows.tolist())
            else:
                masks.append((marks, np.isin(np.arange(len(rows)), marked_rows)))

        meant = amounts_as_meant(Cells({0: arrays.texts(texts)}, marks={0: masks}), 0, unit)
        readings.update(meant.readings)
        for cause in meant.problems:
            for row in np.flatnonzero(cause.rows).tolist():
                text = texts[row]
                faults.add(Fault(name, cause.problem, cause.remedy_for(text), row + 1, str(position + 1), text))
        for cells, text in zip(rows, meant.texts.to_pylist(), strict=True):
            cells[position] = text
    faults.add(*_merged_across(rows, table, name))
    faults.refuse_if_any()
    return readings


def _blank_amounts(texts: list[str], rows: list[int]) -> None:
    """Words and per cents hold for every row that they are merged over, so they stay."""
    for row in rows:
        figure = lone_figure(texts[row])
        if figure and not figure.percent:
            texts[row] = ""


def _merged_across(rows: list[list[str]], table: SourceTable, name: str) -> Iterator[Fault]:
    """Refuses a figure that covers two columns of figures. It would otherwise fall wholly in the first."""
    problem = Message("this figure is merged across columns, and nothing says how they share it")
    remedy = Message("Unmerge it, and give each column its own figure.")

    @cache
    def has_figures(position: int) -> bool:
        return any(lone_figure(cells[position]) for cells in rows if cells[position])

    for position, marked in table.marks.items():
        for marks, marked_rows in marked.items():
            covered = range(position + 1, min(position + 1 + marks.across, len(rows[0])))
            if not covered:
                continue
            for row in marked_rows.tolist():
                text = rows[row][position]
                figure = lone_figure(text)
                is_amount = figure and figure.value and not figure.percent
                has_label = any(rows[row][:position])
                if is_amount and has_label and any(map(has_figures, covered)):
                    yield Fault(name, problem, remedy, row + 1, str(position + 1), text)


def _likeliest(candidates: list[SourceTable], name: str) -> SourceTable:
    """Of a text file, the most regular way to split it. Of a workbook, the only sheet that holds a table."""
    filled = [table for table in candidates if any(map(any, table.top))]
    if not filled:
        raise Refusal(Fault(name, Message("this file holds no table"), Message("Export it again.")))
    if filled[0].sheet is None:
        return max(filled, key=_regularity)
    sheets = [table for table in filled if _regularity(table).rows] or filled
    if len(sheets) > 1:
        titles = ", ".join(str(table.sheet) for table in sheets)
        problem = Message("more than one sheet holds a table: {sheets}", sheets=titles)
        raise Refusal(Fault(name, problem, Message("Name one with {setting}.", setting=file_setting("sheet"))))
    return sheets[0]


def _regularity(table: SourceTable) -> _Regularity:
    widths = Counter(len(row) for row in table.top if sum(bool(cell.strip()) for cell in row) > 1)
    width, rows = widths.most_common(1)[0] if widths else (0, 0)
    return _Regularity(rows, table.delimiter in ("\t", ";", "|"), width if table.delimiter else 0)
