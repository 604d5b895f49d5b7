"""Where on the page a fault belongs: beside which cell, or at which step."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field

from flask import url_for

from almcheck.folder.columns import FIRST_ROWS
from almcheck.folder.tables import AccountTable, tables_of
from almcheck.intake.layout import places
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.desk import folder

_MOST_FAULTY_ROWS = 12
_OF_THE_LENDER = ("name", "as_of", "rulebook", "filed", "curves", "cash_flows", "projections", "history")


@dataclass
class FileRow:
    """`faults` are by the place of their cell; None is for the row as a whole."""

    number: int
    cells: list[str]
    faults: list[tuple[int | None, Fault]] = field(default_factory=list)


def rows_of(table: AccountTable, faults: Iterable[Fault], first_rows: int = FIRST_ROWS) -> list[FileRow]:
    """The first rows, and those that are at fault."""
    start = table.layout.start
    found = {number: FileRow(number, cells) for number, cells in table.rows(start + 1, first_rows).items()}
    for fault in dict.fromkeys(one for one in faults if one.file == table.file and (one.row or 0) > start):
        assert fault.row
        if len(found) < first_rows + _MOST_FAULTY_ROWS and [one.loc for one in _tables_with(fault)] == [table.loc]:
            for number, cells in table.rows(fault.row, 1).items():
                found.setdefault(number, FileRow(number, cells)).faults.append((_place(table, fault), fault))
    return sorted(found.values(), key=lambda row: row.number)


def _place(table: AccountTable, fault: Fault) -> int | None:
    column, headings = fault.column or "", table.layout.headings
    named = (at for at, one in enumerate(headings) if one and column.startswith((f"{one} (", f"{one} + ")))
    return next(iter(places(column, headings)), max(named, key=lambda at: len(headings[at]), default=None))


def _tables_with(fault: Fault) -> list[AccountTable]:
    """A fault names its file and not its sheet, so those of one workbook are told apart by what they hold."""
    found = [one for one in tables_of(folder()) if fault.file in (one.source.file, *folder().files_of(one.source))]
    said = f"{fault.column} {fault.problem} {fault.remedy}"
    tests: tuple[Callable[[AccountTable], bool], ...] = (
        lambda table: fault in table.contents().faults,
        lambda table: _place(table, fault) is not None,
        lambda table: any(
            cell.strip() == fault.value for row in table.rows(fault.row or 1, 1).values() for cell in row
        ),
        lambda table: "non-performing" in said and "asset_class" in table.layout.positions,
    )
    for test in tests:
        found = (found[1:] and list(filter(test, found))) or found
    return found


def place_of(fault: Fault) -> str:
    """The address of the step at which it can be mended."""
    where, alm = fault.key or "", folder().alm.name
    if lag := re.search(r"repricing_lag for (\w+)", fault.remedy):
        return url_for("preparing.figures", _anchor=f"policy:repricing_lag.{lag[1]}")
    if "no exchange rate" in fault.problem:
        return url_for("preparing.figures", _anchor=f"alm:fx.{fault.value}")
    with suppress(Refusal):
        tables = tables_of(folder())
        own = [one for one in tables if fault.file == alm and where.startswith(".".join(map(str, one.loc)) + ".")]
        for table in own or _tables_with(fault):
            lookup = table.head_lookup.name if table.head_lookup else "\0"
            of_heads = fault.file == lookup or f" in {lookup}" in fault.problem or "no position has" in fault.problem
            if of_heads or "head" in where.split(".") or (fault.column or "").endswith(("head", "(head)")):
                return url_for("preparing.heads")
            return url_for("preparing.columns", number=[one.loc for one in tables].index(table.loc) + 1)
    if where and where.partition(".")[0] not in _OF_THE_LENDER:
        return url_for("preparing.figures", _anchor=f"{'alm' if fault.file == alm else 'policy'}:{where}")
    return url_for("preparing.files")
