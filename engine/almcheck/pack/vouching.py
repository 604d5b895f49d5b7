"""Copies the vouching sheets for a pseudonymised pack, so that their exceptions still stand in it.

A copy has each account's pseudonym, amount and marks. The terms and source cells stay out, and so do the auditor's
remarks, which are likely to name borrowers.
"""

from collections.abc import Iterator, Mapping
from pathlib import Path

from almcheck.audit.sampling.changes import AccountsNow
from almcheck.audit.sampling.filled import FilledSheet
from almcheck.audit.sampling.given_back import accounts_now, sheets_of
from almcheck.audit.sampling.headings import AMOUNT, ID, KEY, NUMBER, REMARK
from almcheck.audit.sampling.marks import TICKS
from almcheck.audit.sampling.row_key import OF_A_PACK
from almcheck.audit.sampling.sheet import Cell, to_csv
from almcheck.intake.audit_folder import VOUCHING
from almcheck.intake.book import Book
from almcheck.model.messages import Message
from almcheck.model.results.base import rupees
from almcheck.pack.copies import pseudonyms
from almcheck.workflows.check import load

_WITHHELD = Message("The remark is withheld, since it may name someone.")


def copy_vouching_sheets(book: Book, key: bytes, copy_names: Mapping[str, str], folder: Path) -> None:
    """Into the audit folder within `folder`. `copy_names` has the name of each table's copy, by the table's own."""
    sheets = sheets_of(book)
    if not sheets:
        return
    now = accounts_now(book, load(book.text), book.reader.inputs, sheets)
    (folder / VOUCHING).mkdir(parents=True, exist_ok=True)
    for number, (name, sheet) in enumerate(sheets.items(), 1):
        rows = _rows(sheet, key, copy_names, now.get(name))
        (folder / VOUCHING / f"sample-{number}.csv").write_bytes(to_csv(rows))


def _rows(
    sheet: FilledSheet, key: bytes, copy_names: Mapping[str, str], now: AccountsNow | None
) -> Iterator[list[Cell]]:
    """The copy cannot be set against the book again. So an account that has changed loses its agreement here."""
    yield [NUMBER, ID, AMOUNT, *(tick.heading for tick in TICKS), REMARK, KEY]
    design = sheet.design.model_copy(update={"version": OF_A_PACK})
    for row in sheet.rows:
        own = row.key
        # A file that has been renamed since the sample was drawn has no copy under its old name.
        file = copy_names.get(own.file, "")
        name = pseudonyms(key, [own.id])[0] if own.has_an_id else f"{file}:{own.row}"
        # The fingerprint and the checksums are hashes without a key, from which an id could be guessed.
        hidden = own.model_copy(update={"design": design, "id": name, "file": file, "fingerprint": 0, "shown": {}})
        has_changed = bool(now and now.change_in(own))
        marks = ["" if has_changed and mark != "N" else mark for mark in row.marks.values()]
        yield [own.number, name, rupees(own.paise), *marks, _WITHHELD if row.remark else "", hidden.text]
