"""The section that proves that nothing was lost: each file, its rows, what was left out and how it was read."""

from dataclasses import replace

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.inputs import InputFile
from almcheck.report.labels import label_of_key
from almcheck.report.origins import given
from almcheck.report.table import Cell, Column, Row, Section, Table

_MOST_FILES_NAMED = 6


def sections(results: Results) -> list[Section]:
    files = results.inputs
    if not files:
        return []
    says = Message(
        "For each file, the rows read are the rows used and the rows left out. The SHA-256 identifies its exact bytes."
    )
    tables = [_counts(files), *reading_tables(files)]
    origin = given(Message("It was counted as the file was read."))
    tables = [replace(table, origin=origin) for table in tables]
    return [Section("inputs", Message("Proof of completeness"), paragraphs=[says], tables=tables, sheet="Inputs")]


def reading_tables(files: list[InputFile]) -> list[Table]:
    return [_left_out(files), _left_out_singly(files), _readings(files)]


def name_of(file: InputFile) -> str:
    return f"{file.file} ({file.sheet})" if file.sheet else file.file


def _counts(files: list[InputFile]) -> Table:
    columns = [
        Column(Message("File"), "code", 2.6),
        Column(Message("Holds"), width=1.3),
        Column(Message("Rows read"), "count", 1),
        Column(Message("Rows used"), "count", 1),
        Column(Message("Rows left out"), "count", 1),
        Column(Message("Total used"), "rupees", 1.6, is_summed=True),
        Column(Message("SHA-256"), "code", 4.8),
    ]
    rows = []
    for file in files:
        left_out = None if file.rows_read is None else sum(group.rows for group in file.left_out)
        holds = label_of_key(file.role)
        rows.append(Row([name_of(file), holds, file.rows_read, file.rows_used, left_out, file.total, file.sha256]))
    return Table(columns, rows, longest=60)


def _left_out(files: list[InputFile]) -> Table:
    columns = [
        Column(Message("File"), "code", 2.6),
        Column(Message("Reason"), width=7.8, is_prose=True),
        Column(Message("Rows"), "count"),
        Column(Message("Amount"), "rupees", 1.6, is_summed=True),
    ]
    rows = [Row([name_of(file), group.reason, group.rows, group.amount]) for file in files for group in file.left_out]
    return Table(columns, rows, Message("Rows left out"), longest=40)


def _left_out_singly(files: list[InputFile]) -> Table:
    columns = [
        Column(Message("File"), "code", 2.6),
        Column(Message("Row"), "count", is_name=True),
        Column(Message("Id or words"), width=4.2),
        Column(Message("Reason"), width=3.6, is_prose=True),
        Column(Message("Amount"), "rupees", 1.6, is_summed=True),
    ]
    rows = []
    for file in files:
        with_reasons = [(account, group.reason) for group in file.left_out for account in group.listed]
        with_reasons.sort(key=lambda pair: pair[0].row)
        rows += [
            Row([name_of(file), account.row, account.id, reason, account.amount]) for account, reason in with_reasons
        ]
    return Table(columns, rows, Message("Rows left out, one by one"), longest=40)


def _readings(files: list[InputFile]) -> Table:
    """Files that were read alike, such as one extract for each branch, share a row."""
    names_by_reading: dict[str, list[str]] = {}
    for file in files:
        if file.readings:
            names_by_reading.setdefault(sentences(*file.readings), []).append(name_of(file))
    rows = []
    for reading, names in names_by_reading.items():
        unnamed = len(names) - _MOST_FILES_NAMED
        more = Message("and {number} more", number=unnamed) if unnamed > 0 else None
        rows.append(Row([Cell(", ".join(names[:_MOST_FILES_NAMED]), note=more), reading]))
    columns = [Column(Message("File"), "code", 2.6), Column(Message("Reading"), width=10.3, is_prose=True)]
    return Table(columns, rows, Message("How each file was read"), longest=30)
