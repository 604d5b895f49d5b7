"""What is read from one filed table, for the user to check before a run. It is read just as the run will read it."""

from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache, partial
from typing import NamedTuple

from almcheck.folder.project import Folder, signature
from almcheck.intake.filed.bucket_columns import TOTAL
from almcheck.intake.filed.filing import Filing
from almcheck.intake.filed.maturities import MaturityTable
from almcheck.intake.filed.sheets import is_too_large, too_large
from almcheck.intake.filed.statement import FiledStatement
from almcheck.intake.filed.weighted_table import WEIGHTED
from almcheck.intake.filed.worksheet import WorksheetTable
from almcheck.intake.reader import Reader
from almcheck.intake.source import RUPEES_IN
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.filed_reading import STATEMENTS, read_one_statement, read_one_table

_MOST_ITEMS = 6
_LAST_LINES = 3
_MISSING = Fault("", Message("its file is not in the folder"), Message("Add the file again, or choose another."))


class Total(NamedTuple):
    """`figure` is in the table's own unit, so that it can be found in the file."""

    label: str
    figure: Decimal
    is_per_cent: bool = False


@dataclass
class FiledContents:
    """With `faults`, nothing else is known."""

    faults: tuple[Fault, ...] = ()
    totals: list[Total] = field(default_factory=list)
    # How many rows of figures were read.
    lines: int = 0
    # The labels of the rows that stand for no line of the form.
    unknown: list[str] = field(default_factory=list)
    # How it was read, and why it may not be relied on.
    notes: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)


def contents_of_filed(folder: Folder, statement: str) -> FiledContents:
    """`statement` must have an entry, and be one that the rulebook has."""
    try:
        files = folder.files_of(folder.settings.filed[statement])
    except Refusal as refusal:
        return FiledContents(refusal.faults)
    if not files or not all(path.is_file() for path in files.values()):
        return FiledContents((_MISSING,))
    rests_on = (folder.alm.text, folder.rulebook_sha256, *map(signature, files.values()))
    return _contents(folder, statement, rests_on)


@lru_cache(maxsize=32)
def _contents(folder: Folder, statement: str, _rests_on: object) -> FiledContents:
    rulebook = folder.rulebook.asset_liability
    assert rulebook is not None
    reader = Reader(folder.settings, folder.root, Faults())
    filing = Filing(folder.settings, folder.alm.document, partial(reader.grid, role="filed"))
    try:
        contents = _read(filing, rulebook, statement)
    except Refusal as refusal:
        source = folder.settings.filed[statement]
        # The sheets of such a file cannot be offered, so no control would mend it.
        if not source.sheet and any(map(is_too_large, folder.files_of(source).values())):
            return FiledContents((too_large(source.file),))
        return FiledContents(refusal.faults)
    contents.doubts += [doubt.message for doubt in reader.doubts]
    return contents


def _read(filing: Filing, rulebook: Rulebook, statement: str) -> FiledContents:
    paise_in_unit = 100 * RUPEES_IN[filing.settings.filed[statement].unit or filing.settings.unit]
    if statement in STATEMENTS:
        return _of_a_statement(read_one_statement(filing, rulebook, statement), paise_in_unit)
    [sheet] = [sheet for sheet in rulebook.worksheets if sheet.id == statement]
    table = read_one_table(filing, rulebook, sheet)
    return _of_maturities(table, paise_in_unit) if isinstance(table, MaturityTable) else _of_a_worksheet(table)


def _of_a_statement(filed: FiledStatement, paise_in_unit: int) -> FiledContents:
    totals = [
        Total(filed.total_label(side), Decimal(filed.over_all_buckets(total)) / paise_in_unit)
        for side, total in filed.sides.items()
    ]
    return FiledContents(
        totals=totals,
        lines=sum(not row.is_blank for total in filed.sides.values() for _, row in total.walk()),
        unknown=[row.label for row in (*filed.unmatched, *filed.uncounted)],
        notes=list(filed.notes),
        doubts=list(filed.doubts),
    )


def _of_a_worksheet(filed: WorksheetTable) -> FiledContents:
    """Its totals are its last lines, which end in its ratio."""
    printed = {line_id: row.figures[WEIGHTED] for line_id, row in filed.rows.items() if WEIGHTED in row.figures}
    totals = [
        Total(RulebookWords(line.label), printed[line.id].value, line.kind == "per_cent")
        for line in filed.form
        if line.id in printed
    ]
    return FiledContents(
        totals=totals[-_LAST_LINES:],
        lines=sum(bool(row.figures) for row in filed.table.rows),
        unknown=[row.label for row in filed.unmatched],
        notes=list(filed.table.notes),
        doubts=list(filed.doubts),
    )


def _of_maturities(filed: MaturityTable, paise_in_unit: int) -> FiledContents:
    timed = [at for at, column in enumerate(filed.table.columns) if column.bucket != TOTAL]
    counted = [row for row in filed.rows if not row.why_left_out]
    totals = [Total(row.label, Decimal(sum(row.paise[at] or 0 for at in timed)) / paise_in_unit) for row in counted]
    return FiledContents(
        totals=totals[:_MOST_ITEMS],
        lines=len(counted),
        unknown=[row.label for row in counted if not row.line],
        notes=list(filed.notes),
        doubts=list(filed.doubts),
    )
