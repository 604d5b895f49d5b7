"""The positions against the trial balance, head by head, and the managed book beside the lender's own."""

from collections.abc import Iterator
from decimal import Decimal

from almcheck.model.results import Results
from almcheck.model.results.ledger import HeadTie, LedgerAccount
from almcheck.model.wording import long_date
from almcheck.report.table import Cell, Column, Row, Section, Table

_SHEET = "Ledger"


def sections(results: Results) -> list[Section]:
    return [section for section in (_tie_out(results), _managed(results)) if section]


def _tie_out(results: Results) -> Section | None:
    ties = [*results.ledger_tie_out.values(), *results.ledger_only.values()]
    if not ties:
        return None
    said = (
        "For each head, the register of positions is set against the ledger’s lines. A reconciling item is a line that "
        "is due on a day of its own, or is no cash: it enters the book beside the register, and is no part of the "
        "difference. A head with no register is taken from the ledger."
    )
    return Section("ledger", "Tie-out to the ledger", None, [said], [_by_head(ties), _by_line(ties)], _SHEET)


def _by_head(ties: list[HeadTie]) -> Table:
    titles = ("All ledger lines", "Reconciling items", "Lines to be tied", "Register", "Difference")
    rows = []
    for tie in ties:
        items = sum((item.amount for item in tie.items), Decimal(0))
        label = Cell(tie.label, note="Net of provisions on both sides" if tie.net_of_provisions else None)
        difference = Cell(tie.difference, alert=bool(tie.difference))
        rows.append(Row([label, tie.ledger + items, items or None, tie.ledger, tie.accounts, difference]))
    return Table([Column("Head"), *(Column(title, "rupees", 1.7) for title in titles)], rows)


def _by_line(ties: list[HeadTie]) -> Table:
    columns = [Column("Ledger line", "code", 1.8), Column("Name", width=4.4), Column("Taken as", width=3.2)]
    rows = [row for tie in ties for row in _lines(tie)]
    return Table([*columns, Column("Balance", "rupees", 1.7)], rows, "The ledger, line by line", longest=120)


def _lines(tie: HeadTie) -> Iterator[Row]:
    yield Row([tie.label], "heading")
    use = "From the ledger alone" if tie.accounts is None else "Tied to the register"
    yield from (Row([line.id, line.name, use, line.amount]) for line in tie.lines)
    yield from (Row([item.id, item.name, _when(item), item.amount]) for item in tie.items)


def _when(item: LedgerAccount) -> str:
    return f"Reconciling item, due {long_date(item.due)}" if item.due else "Reconciling item, no cash"


def _managed(results: Results) -> Section | None:
    if not results.managed_books:
        return None
    said = (
        "Some loans are assigned or co-lent. The statements and limits count only the lender’s own share. "
        "Amounts are gross of provisions."
    )
    columns = [Column("Head"), Column("Loans shared", "count")]
    columns += [Column(title, "money", 1.5) for title in ("Managed book", "Others’ share", "Own book")]
    rows = [
        Row([book.label, book.shared_rows, book.managed, book.others, book.own])
        for book in results.managed_books.values()
    ]
    return Section("managed", "Managed and own book", None, [said], [Table(columns, rows)], _SHEET)
