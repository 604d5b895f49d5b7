"""The vouching sheet as a plain table: its columns, its rows, and the CSV file of them.

The headings are the same in every language, since programs read them, and almcheck does when the sheet comes back.
"""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

from almcheck.audit.sampling.draw import Drawn, Picked
from almcheck.audit.sampling.headings import AMOUNT, HEAD, ID, KEY, NUMBER, REMARK, buckets_heading
from almcheck.audit.sampling.marks import TICKS
from almcheck.audit.sampling.row_key import checksum
from almcheck.model.messages import Message, Style
from almcheck.model.results.base import rupees
from almcheck.report.figures import inert

Cell = str | int | Decimal
NONE_READ = Message("None was read")
# A workbook's cell holds little more.
_LONGEST_CELL = 30_000
# A spreadsheet would take a cell that starts with one of these for a formula. A plain negative figure is none.
_FORMULA = re.compile(r"(?!-[0-9.]+$)[=+\-@\t\r]")


def rows_of(drawn: Drawn, style: Style, between: str) -> list[dict[str, Cell]]:
    """Each by heading. `between` parts the lines of one cell."""
    return [_row(account, style, between) for account in drawn.accounts]


def _row(account: Picked, style: Style, between: str) -> dict[str, Cell]:
    def lines(texts: Iterable[str], between: str = between) -> str:
        return between.join(inert(style.say(text)) for text in texts)[:_LONGEST_CELL]

    row_key = account.key
    row: dict[str, Cell] = {NUMBER: row_key.number, ID: lines([row_key.id]), HEAD: lines([account.head])}
    row[AMOUNT] = rupees(row_key.paise)
    shown = {}
    for tick in TICKS:
        if tick.about in account.terms:
            text = lines(account.terms[tick.about] or [NONE_READ])
            row[tick.about] = text
            shown[tick.about] = checksum(text)
        row[tick.heading] = ""
    row[REMARK] = ""
    row["reason"] = lines(account.reasons)
    row["file"] = lines([f"{row_key.file} ({account.sheet})" if account.sheet else row_key.file])
    row["row"] = row_key.row
    for statement, parts in account.buckets.items():
        row[buckets_heading(statement)] = lines(parts)
    row["source cells"] = lines((f"{heading}: {text}" for heading, text in account.written.items() if text), " | ")
    row[KEY] = row_key.model_copy(update={"shown": shown}).text
    return row


def to_csv(rows: Iterable[Sequence[Cell]]) -> bytes:
    """With the mark by which Excel knows UTF-8, and with no cell that it would run as a formula."""
    text = io.StringIO()
    csv.writer(text).writerows([_defused(str(cell)) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _defused(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) else text
