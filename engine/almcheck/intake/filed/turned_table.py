"""Reads a table whose time buckets run down and whose lines run across, as annual reports often print them.

                Deposits   Advances                      1-7 days   8-14 days
    1-7 days         120         40      ->    Deposits       120          80
    8-14 days         80         55            Advances        40          55

It is turned in this way, and then read by `bucket_table`. `maturities` calls it.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from almcheck.intake.filed.bucket_columns import Buckets
from almcheck.intake.filed.bucket_table import BucketRow, BucketTable, captions_in, read_bucket_table
from almcheck.intake.filed.cells import CHECK_THE_FILE, Rows, looks_like_a_figure, padded_rows
from almcheck.intake.filed.names import role_of
from almcheck.intake.filed.spans import is_bucket_heading
from almcheck.intake.grid import Grid
from almcheck.intake.source import Source
from almcheck.model.messages import Message
from almcheck.model.notation.words import key, tidy
from almcheck.model.refusal import Fault, Refusal

_TALLEST_HEADER = 3
_FEWEST_BUCKETS = 3
# In letters. Anything longer is a note that happens to name a period.
_LONGEST_BUCKET = 60


def column_of_buckets(grid: Grid) -> int | None:
    """The column that names the buckets, if more of them stand in one column than in any row."""
    in_row: Counter[int] = Counter()
    in_column: Counter[int] = Counter()
    for number, cells in grid.rows:
        for column, text in enumerate(cells):
            if is_bucket_heading(text):
                in_row[number] += 1
                in_column[column] += 1
    if not in_column:
        return None
    [(column, count)] = in_column.most_common(1)
    return column if count >= _FEWEST_BUCKETS and count > max(in_row.values()) else None


def read_turned_table(grid: Grid, source: Source, ladder: Buckets, bucket_column: int) -> BucketTable:
    """Each line is given the number of the row that its heading is in."""
    given = {key(heading) for bucket in source.columns for heading in source.headings(bucket)}
    tables: list[BucketTable] = []
    footnotes: Rows = []
    for above, body in _blocks(padded_rows(grid), bucket_column, given):
        if not body:
            footnotes = above
            continue
        first_row = body[0][0]
        header = _header(above, bucket_column)
        if not header:
            remedy = Message("Head each column with its item, such as Advances.")
            raise Refusal(Fault(grid.file, Message("the columns have no headings"), remedy, first_row))
        table = _read_block(grid.file, header, body, bucket_column, source, ladder)
        if tables and table.columns != tables[0].columns:
            problem = Message("this table has other buckets than the one above")
            remedy = Message("Give both the same rows, or keep only the table of the reporting date.")
            raise Refusal(Fault(grid.file, problem, remedy, first_row))
        table.title = captions_in(above)
        table.rows = _rows_of_words(above[: -len(header)], table) + table.rows
        tables.append(table)
    if not tables:
        raise Refusal(Fault(grid.file, Message("there are no figures beside the buckets"), CHECK_THE_FILE))
    rows = [row for table in tables for row in table.rows]
    return replace(tables[0], rows=rows + _rows_of_words(footnotes, tables[0]))


def _blocks(rows: Rows, bucket_column: int, given: set[str]) -> Iterator[tuple[Rows, Rows]]:
    """The rows above each run of buckets, and the run. Liabilities and assets, or two years, may each have one."""
    above: Rows = []
    body: Rows = []
    for number, cells in rows:
        name = cells[bucket_column]
        is_bucket = (key(name) in given or is_bucket_heading(name)) and len(name) < _LONGEST_BUCKET
        # A bucket may have no figures. A row such as "Overdue" has figures and is no bucket, but is no heading either.
        if _is_named_and_has_figures(cells, bucket_column) or (is_bucket and (body or _header(above, bucket_column))):
            body.append((number, cells))
        elif body:
            yield above, body
            above = [(number, cells)]
            body = []
        else:
            above.append((number, cells))
    yield above, body


def _is_named_and_has_figures(cells: list[str], bucket_column: int) -> bool:
    name = "".join(cells[: bucket_column + 1])
    return any(map(str.isalpha, name)) and any(map(looks_like_a_figure, cells[bucket_column + 1 :]))


def _header(above: Rows, bucket_column: int) -> Rows:
    """The last few rows above the figures that have text over them. A higher row with only one cell is a title."""
    header: Rows = []
    for number, cells in reversed(above[-_TALLEST_HEADER:]):
        filled = [text for text in cells[bucket_column + 1 :] if text]
        if not filled or (header and len(filled) == 1):
            break
        header.insert(0, (number, cells))
    return header


def _read_block(
    file: str, header: Rows, body: Rows, bucket_column: int, source: Source, ladder: Buckets
) -> BucketTable:
    width = len(header[0][1])
    buckets = [cells[bucket_column] or " ".join(cells[:bucket_column]).strip() for _, cells in body]
    labels: dict[int, str] = {}
    turned = [(0, ["Item", *buckets])]
    for column in range(bucket_column + 1, width):
        labels[column] = _label([cells[column] for _, cells in header])
        line = [labels[column], *(cells[column] for _, cells in body)]
        if any(line):
            turned.append((column, line))
    try:
        table = read_bucket_table(Grid(file, None, turned), source, ladder)
    except Refusal as refusal:
        # Each fault is turned back, so that it names a place in the user's file.
        row_of = {bucket: number for bucket, (number, _) in zip(buckets, body, strict=True)}
        faults = (
            replace(fault, row=row_of.get(fault.column or fault.value or ""), column=labels.get(fault.row or 0))
            for fault in refusal.faults
        )
        raise Refusal(*faults) from None
    heading_row = header[-1][0]
    table.rows = [replace(row, number=heading_row) for row in table.rows]
    return table


def _label(lines: Sequence[str]) -> str:
    """A column's heading, without the Liabilities or Assets that stands over several columns."""
    filled = [tidy(text) for text in lines if text]
    if len(filled) > 1 and role_of(filled[0])[0] == "heading":
        filled = filled[1:]
    return " ".join(filled)


def _rows_of_words(rows: Rows, table: BucketTable) -> list[BucketRow]:
    return [BucketRow.of_words(number, tidy(" ".join(cells)), len(table.columns)) for number, cells in rows]
