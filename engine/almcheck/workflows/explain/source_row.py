"""The first part of an account's story: its row in the lender's file, or its accounts in the trial balance."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from almcheck.classify.calendar import from_day_number
from almcheck.intake.book import Book
from almcheck.intake.ledger.trial_balance import Balance
from almcheck.intake.sources import expand
from almcheck.ladder.own_part import HEDGED, WHOLE_AMOUNT
from almcheck.ladder.run_context import RunContext
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, joined
from almcheck.model.results.base import rupees
from almcheck.model.wording import exact_rupees, listed, long_date
from almcheck.report.plain_text import RightAligned, figure, heading, paragraph, table
from almcheck.workflows.explain.common import ACCOUNT, TOTAL
from almcheck.workflows.explain.finding import Position


class _WrittenRow(NamedTuple):
    """A row as the lender wrote it. Both parts are by heading."""

    cells: dict[str, str]
    # What a lookup file or a section's heading added to it: the text, and where that came from.
    added: dict[str, tuple[str, str]]


def explain_source(
    book: Book, context: RunContext, position: Position, from_ledger: Mapping[str, list[Balance]]
) -> Iterator[str]:
    """`from_ledger` has the ledger's accounts behind each row that the ledger fills."""
    if position.id in from_ledger and not position.batch.headers:
        yield from _ledger_accounts(from_ledger[position.id])
    else:
        yield from _row(book, context, position)
    yield from _own_part(position)
    currency = position.facts.word("currency")
    if currency != HOME_CURRENCY:
        rate = context.settings.fx[currency]
        yield from paragraph(
            Message("Amounts are converted at Rs {rate} to one {currency}.", rate=rate, currency=currency)
        )


def _ledger_accounts(accounts: list[Balance]) -> Iterator[str]:
    rows = []
    for account in accounts:
        place = Message("{file}, row {row}", file=account.file, row=account.row)
        rows.append([account.title, place, figure(rupees(account.paise))])
    rows.append([TOTAL, "", figure(rupees(sum(account.paise for account in accounts)))])
    yield from heading(Message("Its accounts in the trial balance"))
    yield from paragraph(_why_from_ledger(accounts[0]))
    yield ""
    yield from table([ACCOUNT, Message("Where"), RightAligned(Message("Balance, Rs"))], rows)


def _why_from_ledger(account: Balance) -> Message:
    if not account.is_reconciling:
        return Message("No position has this head, so it is filled with the ledger's balances, net.")
    if account.on_loans:
        return Message("It is what the provisions on loans hold beyond those of the non-performing rows.")
    if account.due is None:
        return Message("The line is marked as no cash, so it enters the book as a reconciling item.")
    return Message(
        "The line is marked as due on {day}, so it enters the book as a reconciling item.",
        day=long_date(from_day_number(account.due)),
    )


def _row(book: Book, context: RunContext, position: Position) -> Iterator[str]:
    """Each cell as it is written and as it was read. The cells that were not read come first."""
    batch = position.batch
    written = _as_written(book, position)
    cells = written.cells | {title: text for title, (text, _) in written.added.items()}
    unread = dict(cells)
    read_rows = []
    for column in context.columns:
        if column.name == "id" or not batch.cell(column.name, position.at):
            continue
        title = batch.headers.get(column.name, "")
        unread.pop(title, None)
        taken_for = "" if title == column.name else _our_word(column.name)
        read_rows.append([title, cells.get(title, ""), taken_for, _as_read(position, column.name)])
    unread_rows = [[title, text, "", ""] for title, text in unread.items() if text]
    titles = [Message("Column"), Message("In the file"), Message("Taken for"), Message("Read as")]
    yield from heading(Message("Its row: {file}, row {row}", file=batch.file, row=int(batch.rows[position.at])))
    yield from table(titles, unread_rows + read_rows)
    yield from _origins(written)


def _as_read(position: Position, column: str) -> str:
    if column in position.batch.money:
        return exact_rupees(rupees(position.paise(column)))
    cell = position.batch.cell(column, position.at)
    return _our_word(cell) if column in position.batch.labels else cell


def _our_word(word: str) -> str:
    """It is printed as it is. The page tells it from the user's own text, and gives its label instead."""
    return joined([word])


def _origins(written: _WrittenRow) -> Iterator[str]:
    """Where the added cells came from."""
    titles_by_origin: dict[str, list[str]] = {}
    for title, (_, origin) in written.added.items():
        titles_by_origin.setdefault(origin, []).append(title)
    for origin, titles in titles_by_origin.items():
        yield from paragraph(Message("{columns}: from {origin}.", columns=listed(titles), origin=origin))


def _as_written(book: Book, position: Position) -> _WrittenRow:
    """Reads the row from its file again.

    A workbook may be listed once for each sheet, and the sheet meant is the one that has this id in this row. Where
    that leaves several that differ, what they differ on is not shown.
    """
    file = position.batch.file
    number = int(position.batch.rows[position.at])
    candidates = [
        _WrittenRow(book.reader.source_row(source, file, number), book.reader.added_cells(source, file, number))
        for source in book.settings.positions
        if file in expand(book.folder, source.file)
    ]
    first, *others = [row for row in candidates if position.id in row.cells.values()] or candidates
    if any(row.cells != first.cells for row in others):
        return _WrittenRow({}, {})
    if any(row.added != first.added for row in others):
        return _WrittenRow(first.cells, {})
    return first


def _own_part(position: Position) -> Iterator[str]:
    """Why the amount that counts is not the whole: it is hedged, or the loan is shared with another lender."""
    if WHOLE_AMOUNT not in position.batch.money:
        return
    whole = exact_rupees(rupees(position.paise(WHOLE_AMOUNT)))
    if HEDGED in position.facts:
        yield from paragraph(
            Message(
                "It converts to {amount}, and is read as the rupee leg of its swap, at that fixed rate.", amount=whole
            )
        )
    elif position.paise(WHOLE_AMOUNT) != position.paise("amount"):
        yield from paragraph(
            Message("The whole loan is {amount}. Its amounts are read as the lender's own share of them.", amount=whole)
        )
