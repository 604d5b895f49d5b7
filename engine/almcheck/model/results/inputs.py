"""The control totals of each input file, which prove that no row was lost: what it held, and how it was read."""

from almcheck.model.results.base import Account, Money, Record, Words


class LeftOut(Record):
    """The rows of one file that were left out for one reason, such as that they are subtotals."""

    reason: Words
    rows: int
    # Their sum, where they have amounts.
    amount: Money | None = None
    # The first thousand of these rows. One with no id goes by its own text, such as "Grand Total". Blank lines, lines
    # of dashes and repeated headers are counted in `rows`, but not listed.
    listed: list[Account] = []


class InputFile(Record):
    """One file that the run read. Rows read = rows used + rows left out."""

    file: str
    # What it holds. That is mostly the key of alm.yaml that names it, such as `positions`. alm.yaml itself is
    # `settings`.
    role: str
    sha256: str
    bytes: int
    # This field and those after it are filled in only for a table.
    sheet: str | None = None
    # The rows below the header. For a filed return, all its rows.
    rows_read: int | None = None
    rows_used: int | None = None
    # The sum of the amount column over the rows used. None if there is no such column.
    total: Money | None = None
    left_out: list[LeftOut] = []
    # In plain sentences: the format, the encoding, and any choice made in reading it, such as the form of its dates.
    readings: list[Words] = []
