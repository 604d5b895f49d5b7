"""Where on the page a fault belongs: beside which cell, or at which step."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field

from flask import url_for

from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.desk import folder
from almcheck.workflows.folder.columns import FIRST_ROWS
from almcheck.workflows.folder.tables import Table, tables_of

_MOST_FAULTY_ROWS = 12
_OF_THE_LENDER = ("name", "as_of", "rulebook", "filed", "curves", "cash_flows", "projections", "history")


@dataclass
class FileRow:
    """`faults` are by the place of their cell; None is for the row as a whole."""

    number: int
    cells: list[str]
    faults: list[tuple[int | None, Fault]] = field(default_factory=list)


def rows_of(table: Table, faults: Iterable[Fault], first_rows: int = FIRST_ROWS) -> list[FileRow]:
    """The first rows, and those that are at fault."""
    headings, start = table.layout.headings, table.layout.start
    found = {number: FileRow(number, cells) for number, cells in table.rows(start + 1, first_rows).items()}
    for fault in dict.fromkeys(one for one in faults if one.file == table.file and (one.row or 0) > start):
        assert fault.row
        if fault.row not in found and len(found) < first_rows + _MOST_FAULTY_ROWS:
            found |= {number: FileRow(number, cells) for number, cells in table.rows(fault.row, 1).items()}
        column = fault.column or ""
        named = [
            at
            for at, one in enumerate(headings)
            if one and (key(column) == key(one) or column.startswith((f"{one} (", f"{one} + ")))
        ]
        if fault.row in found:
            found[fault.row].faults.append((max(named, key=lambda at: len(headings[at]), default=None), fault))
    return sorted(found.values(), key=lambda row: row.number)


def place_of(fault: Fault) -> str:
    """The address of the step at which it can be mended."""
    where = fault.key or ""
    with suppress(Refusal):
        for number, table in enumerate(tables_of(folder()), 1):
            own = where.startswith(".".join(map(str, table.loc)) + ".") and fault.file == folder().alm.name
            lookup = table.head_lookup.name if table.head_lookup else "\0"
            of_heads = fault.file == lookup or f" in {lookup}" in fault.problem or "no position has" in fault.problem
            if own or fault.file in (table.source.file, *folder().files_of(table.source)):
                of_heads |= "head" in where.split(".") or (fault.column or "").endswith(("head", "(head)"))
                return url_for("preparing.heads") if of_heads else url_for("preparing.columns", number=number)
        if where and where.partition(".")[0] not in _OF_THE_LENDER:
            return url_for(
                "preparing.figures", _anchor=f"{'alm' if fault.file == folder().alm.name else 'policy'}:{where}"
            )
    return url_for("preparing.files")
