"""Reads a table whose buckets run down and whose lines run across, by turning it for the reader of statements."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from almcheck.checks.filed.names import role_of
from almcheck.checks.filed.spans import span_of
from almcheck.checks.filed.table import PrintedRow, Table, read_table
from almcheck.intake.grid import Grid
from almcheck.intake.source import Source
from almcheck.ladder.buckets import Ladder
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import key, tidy
from almcheck.model.refusal import Fault, Refusal

_TALLEST_HEADER, _LONGEST_BUCKET = 3, 60
_YEAR = re.compile(r"\b(?:19|20)[0-9]{2}\b")
Rows = list[tuple[int, list[str]]]


def column_of_buckets(grid: Grid) -> int | None:
    """The column that names the buckets, if more of them stand in one column than in any row."""
    spans = [(number, at) for number, cells in grid.rows for at, text in enumerate(cells) if _is_bucket(text)]
    across = max(Counter(number for number, _ in spans).values(), default=0)
    down = Counter(at for _, at in spans).most_common(1)
    return down[0][0] if down and down[0][1] > max(across, 2) else None


def read_turned(grid: Grid, source: Source, ladder: Ladder, names: int) -> Table:
    """`names` is the column of buckets. Each line is given the number of the row that its heading is in."""
    width = max(len(cells) for _, cells in grid.rows)
    rows = [(number, [*cells, *[""] * (width - len(cells))]) for number, cells in grid.rows]
    named = {key(heading) for bucket in source.columns for heading in source.headings(bucket)}
    tables: list[Table] = []
    rest: Rows = []
    for above, body in _parts(rows, names, named):
        if not body:
            rest = above
            continue
        header = _header(above, names)
        if not header:
            remedy = "Head each column with its item, such as Advances."
            raise Refusal(Fault(grid.file, "the columns have no headings", remedy, body[0][0]))
        table = _read_part(grid.file, header, body, names, source, ladder)
        if tables and table.columns != tables[0].columns:
            remedy = "Give both the same rows, or keep only the table of the reporting date."
            raise Refusal(Fault(grid.file, "this table has other buckets than the one above", remedy, body[0][0]))
        table.title = [(number, tidy(text)) for number, cells in above for text in cells if text]
        table.rows[:0] = _captions(above[: -len(header)], table)
        tables.append(table)
    if not tables:
        raise Refusal(
            Fault(grid.file, "there are no figures beside the buckets", "Check that it is the file you meant.")
        )
    return replace(tables[0], rows=[*(row for table in tables for row in table.rows), *_captions(rest, tables[0])])


def _is_bucket(text: str) -> bool:
    """A caption such as "Year ended 31 March 2026" has a number and a unit of time too."""
    return lone_figure(text) is None and not _YEAR.search(text) and span_of(text) is not None


def _parts(rows: Rows, names: int, named: set[str]) -> Iterator[tuple[Rows, Rows]]:
    """The rows above each run of buckets, and the run. Liabilities and assets, or two years, may each have one."""
    above: Rows = []
    body: Rows = []
    for number, cells in rows:
        has_figure = any(map(lone_figure, cells[names + 1 :]))
        is_bucket = key(cells[names]) in named or _is_bucket(cells[names])
        is_nil_bucket = (
            is_bucket and (bool(body) or bool(_header(above, names))) and len(cells[names]) < _LONGEST_BUCKET
        )
        # A row such as "Overdue" may stand first, and must not be taken for a heading.
        if (has_figure and any(map(str.isalpha, "".join(cells[: names + 1])))) or is_nil_bucket:
            body.append((number, cells))
        elif body:
            yield above, body
            above, body = [(number, cells)], []
        else:
            above.append((number, cells))
    yield above, body


def _header(above: Rows, names: int) -> Rows:
    """The last rows above the figures that have words over them."""
    header: Rows = []
    for number, cells in above[: -_TALLEST_HEADER - 1 : -1]:
        if sum(map(bool, cells[names + 1 :])) < (2 if header else 1):
            break
        header.insert(0, (number, cells))
    return header


def _read_part(file: str, header: Rows, body: Rows, names: int, source: Source, ladder: Ladder) -> Table:
    places = range(names + 1, len(header[0][1]))
    labels = {at: _label([cells[at] for _, cells in header]) for at in places}
    buckets = [cells[names] or " ".join(cells[:names]).strip() for _, cells in body]
    turned = [(0, ["Item", *buckets]), *((at, [labels[at], *(cells[at] for _, cells in body)]) for at in places)]
    try:
        table = read_table(Grid(file, None, [row for row in turned if any(row[1])]), source, ladder)
    except Refusal as refusal:
        row_of = {bucket: number for bucket, (number, _) in zip(buckets, body, strict=True)}
        faults = (
            replace(fault, row=row_of.get(fault.column or fault.value or ""), column=labels.get(fault.row or 0))
            for fault in refusal.faults
        )
        raise Refusal(*faults) from None
    table.rows = [replace(row, number=header[-1][0]) for row in table.rows]
    return table


def _label(lines: Sequence[str]) -> str:
    """Without the Liabilities or Assets that stands over several columns."""
    filled = [tidy(text) for text in lines if text]
    if len(filled) > 1 and role_of(filled[0])[0] == "heading":
        filled = filled[1:]
    return " ".join(filled)


def _captions(rows: Rows, table: Table) -> list[PrintedRow]:
    blank = [None] * len(table.columns)
    return [PrintedRow(number, tidy(" ".join(cells)), list(blank), {}) for number, cells in rows]
