"""The proof that nothing was lost: each file, its rows, what was left out and how it was read."""

from almcheck.model.results import Results
from almcheck.model.results.inputs import InputFile
from almcheck.report.table import Cell, Column, Row, Section, Table


def sections(results: Results) -> list[Section]:
    files = results.inputs
    if not files:
        return []
    says = (
        "For each file, the rows read are the rows used and the rows left out. The SHA-256 identifies its exact bytes."
    )
    tables = [_counts(files), _left_out(files), _listed(files), _readings(files)]
    return [Section("inputs", "Proof of completeness", None, [says], tables, "Inputs")]


def _name(file: InputFile) -> str:
    return f"{file.file} ({file.sheet})" if file.sheet else file.file


def _counts(files: list[InputFile]) -> Table:
    columns = [
        Column("File", "code", 2.6),
        Column("Holds", width=1.3),
        *(Column(title, "count", 1) for title in ("Rows read", "Rows used", "Rows left out")),
        Column("Total used", "rupees", 1.6),
        Column("SHA-256", "code", 4.8),
    ]
    rows = []
    for file in files:
        left_out = None if file.rows_read is None else sum(one.rows for one in file.left_out)
        holds = file.role.replace("_", " ").capitalize()
        rows.append(Row([_name(file), holds, file.rows_read, file.rows_used, left_out, file.total, file.sha256]))
    return Table(columns, rows, longest=60)


def _left_out(files: list[InputFile]) -> Table:
    columns = [Column("File", "code", 2.6), Column("Reason", width=7.8), Column("Rows", "count")]
    rows = [Row([_name(file), one.reason, one.rows, one.amount]) for file in files for one in file.left_out]
    return Table([*columns, Column("Amount", "rupees", 1.6)], rows, "Rows left out", longest=40)


def _listed(files: list[InputFile]) -> Table:
    columns = [Column("File", "code", 2.6), Column("Row", "count"), Column("Id or words", width=4.2)]
    rows = [
        Row([_name(file), account.row, account.id, reason, account.amount])
        for file in files
        for account, reason in sorted(
            ((account, one.reason) for one in file.left_out for account in one.listed), key=lambda pair: pair[0].row
        )
    ]
    columns += [Column("Reason", width=3.6), Column("Amount", "rupees", 1.6)]
    return Table(columns, rows, "Rows left out, one by one", longest=40)


def _readings(files: list[InputFile]) -> Table:
    """Files that were read alike, such as one extract for each branch, share a row."""
    alike: dict[str, list[str]] = {}
    for file in files:
        if file.readings:
            alike.setdefault(" ".join(file.readings), []).append(_name(file))
    rows = []
    for readings, names in alike.items():
        more = f"and {len(names) - 6} more" if len(names) > 6 else None
        rows.append(Row([Cell(", ".join(names[:6]), note=more), readings]))
    columns = [Column("File", "code", 2.6), Column("Reading", width=10.3)]
    return Table(columns, rows, "How each file was read", longest=30)
