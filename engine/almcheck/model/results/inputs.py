"""The proof that nothing was lost: what each input file held, and how it was read."""

from almcheck.model.results.base import Account, Money, Record, Words


class LeftOut(Record):
    reason: Words
    rows: int
    amount: Money | None = None
    # The first thousand, each under its id or its words. Blank and ruled lines and repeated titles are only counted.
    listed: list[Account] = []


class InputFile(Record):
    """`role` is the key of alm.yaml that names the file, or `settings`. Rows read = rows used + rows left out."""

    file: str
    role: str
    sha256: str
    bytes: int
    sheet: str | None = None
    rows_read: int | None = None
    rows_used: int | None = None
    total: Money | None = None
    left_out: list[LeftOut] = []
    # In plain sentences: the format, the encoding, and how each doubtful column was read.
    readings: list[Words] = []
