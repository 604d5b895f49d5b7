"""Which kinds of doubt a file could have raised. The check of any other kind tested nothing, and is no pass.

A text file has no hidden rows to find, and a file that prints no total has none to disagree with.
"""

from collections.abc import Iterator

from almcheck.intake.rows.line_kinds import LineKind
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.rows.tally import RowCount
from almcheck.intake.shown import MARKED
from almcheck.intake.source import LedgerSource

# These are looked for in the lines and the headings of any table.
_IN_ANY_TABLE = (
    *("empty_file", "other_tables", "section_headings", "short_rows"),
    *("stray_lines", "unheeded_remarks", "unlabelled_totals", "unread_columns"),
)


def kinds_examined(selector: RowSelector, tally: RowCount) -> Iterator[str]:
    """But for what the file says of itself, which `Claims` knows."""
    parser = selector.parser
    layout = parser.layout
    yield from _IN_ANY_TABLE
    if layout.filters:
        yield "unmatched_filter"
    if not tally.used:
        return
    if isinstance(parser.source, LedgerSource):
        yield "ledger_balance"
    elif "id" in layout.positions:
        yield from ("repeated_ids", "mangled_ids", "rows_without_id")
    if any(tally.largest_rates.values()):
        yield "fraction_rates"
    if LineKind.TOTAL.value in tally.left_out:
        yield "printed_totals"
    if layout.table.sheet is not None:
        yield from MARKED
        if any(column.kind == "date" and column.name in layout.positions for column in parser.columns):
            yield "swapped_dates"
