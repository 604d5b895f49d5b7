"""A file as it stands, for a user who must say where its table is: its sheets, and their first rows."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from almcheck.folder.project import Folder, signature
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import SourceTable, Wanted
from almcheck.intake.limits import MOST_HEADING_ROWS
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal


@dataclass(frozen=True)
class FileTop:
    # Empty unless it is a workbook.
    sheets: list[str] = field(default_factory=list)
    # The first rows of the sheet that was asked for, or else of the first.
    rows: list[list[str]] = field(default_factory=list)
    sheet: str | None = None

    @classmethod
    def of(cls, table: SourceTable) -> "FileTop":
        sheets = [] if table.sheet is None else [table.sheet, *table.sheets_beside, *table.hidden_sheets]
        return cls(sheets, table.top, table.sheet)


def top_of(folder: Folder, file: str, sheet: str | None) -> FileTop:
    """Empty if the file cannot be opened."""
    with suppress(Refusal):
        path = folder.path(file)
        first = _top(path, None, signature(path))
        with suppress(Refusal):
            chosen = _top(path, sheet, signature(path))
            return FileTop(first.sheets, chosen.rows, chosen.sheet)
        return FileTop(first.sheets)
    return FileTop()


@lru_cache(maxsize=32)
def _top(path: Path, sheet: str | None, _signature: object) -> FileTop:
    with reading(path, path.name):
        found = tables(Wanted(path, path.name, sheet))
        first = next(found, None)
        if first is None:
            return FileTop()
        if first.sheet is not None:
            return FileTop.of(first)
        # A text file can be split in several ways. The one that gives the most cells is likeliest.
        widest = max([first, *found], key=lambda table: sum(map(len, table.top)))
        return FileTop.of(widest)


def heading_rows_from(file: str, ticked: Sequence[str]) -> str | None:
    """The numbers of the rows that the user ticked, as alm.yaml writes them. None if there are none."""
    rows = sorted({int(row) for row in ticked if row.isdecimal() and len(row) < 10})
    if not rows:
        return None
    if len(rows) > MOST_HEADING_ROWS or rows[-1] - rows[0] >= len(rows):
        remedy = Message("Tick one row, or up to {most} that follow each other.", most=MOST_HEADING_ROWS)
        raise Refusal(Fault(file, Message("these cannot be the rows of the headings"), remedy))
    return str(rows[0]) if len(rows) == 1 else f"{rows[0]}..{rows[-1]}"
