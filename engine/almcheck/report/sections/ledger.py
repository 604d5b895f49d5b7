"""The sections on the tie-out to the trial balance, and on the managed book beside the lender's own."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from almcheck.model.format_words import LOAN_PROVISIONS
from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.base import Account
from almcheck.model.results.ledger import HeadTie, LedgerAccount
from almcheck.model.wording import long_date
from almcheck.report.origins import Held, Origin, same_as
from almcheck.report.table import Cell, Column, Row, Section, Table
from almcheck.report.tracing.rates import difference as less

_SHEET = "Ledger"


def sections(results: Results) -> list[Section]:
    return [section for section in (_tie_out(results), _managed(results)) if section]


def _tie_out(results: Results) -> Section | None:
    ties = results.ledger_tie_out | results.ledger_only
    if not ties:
        return None
    says = Message(
        "For each head, the register of positions is set against the ledger’s lines. A reconciling item is a line "
        "that is due on a day of its own, or is no cash: it enters the book beside the register, and is no part of "
        "the difference. A head with no register is taken from the ledger."
    )
    tables = [_by_head(ties), _by_line(list(ties.values()))]
    return Section("ledger", Message("Tie-out to the ledger"), paragraphs=[says], tables=tables, sheet=_SHEET)


def _by_head(ties: Mapping[str, HeadTie]) -> Table:
    first_without_register = next((tie for tie in ties.values() if tie.accounts is None), None)
    rows = []
    for head, tie in ties.items():
        if tie is first_without_register:
            rows.append(Row([Message("Heads with no register")], "heading"))
        reconciling = sum((item.amount for item in tie.items), Decimal(0))
        label = Cell(tie.label, note=Message("Net of provisions on both sides") if tie.net_of_provisions else None)
        difference = Cell(tie.difference, alert=bool(tie.difference))
        figures = [tie.ledger + reconciling, reconciling or None, tie.ledger, tie.accounts]
        rows.append(Row([label, *figures, difference], origins=_origins(head, tie)))
    titles = (
        Message("All ledger lines"),
        Message("Reconciling items"),
        Message("Lines to be tied"),
        Message("Register"),
        Message("Difference"),
    )
    return Table([Column(Message("Head")), *(Column(title, "rupees", 1.7) for title in titles)], rows)


def _origins(head: str, tie: HeadTie) -> list[Origin | None]:
    in_ledger = replace(_from_ledger(tie.lines), address=f"ledger.{head}.lines")
    held = Held("net" if tie.net_of_provisions else "gross", head=head, registers_only=True)
    if head == LOAN_PROVISIONS:
        held = Held("provision_carried", side="asset", registers_only=True)
    in_register = Origin(accounts=held, address=f"ledger.{head}.register")
    difference = less(f"ledger.{head}.register", f"ledger.{head}.lines")
    return [None, _from_ledger([*tie.lines, *tie.items]), _from_ledger(tie.items), in_ledger, in_register, difference]


def _from_ledger(lines: Sequence[LedgerAccount]) -> Origin:
    accounts = [Account(id=line.id, file=line.file, row=line.row, amount=line.amount, note=line.name) for line in lines]
    return Origin(ledger_lines=accounts)


def _by_line(ties: list[HeadTie]) -> Table:
    columns = [
        Column(Message("Ledger line"), "code", 1.8),
        Column(Message("Name"), width=4.4),
        Column(Message("Taken as"), width=3.2, is_prose=True),
        Column(Message("Balance"), "rupees", 1.7, is_summed=True),
    ]
    rows = [row for tie in ties for row in _lines(tie)]
    return Table(columns, rows, Message("The ledger, line by line"), longest=120)


def _lines(tie: HeadTie) -> Iterator[Row]:
    yield Row([tie.label], "heading")
    taken_as = Message("From the ledger alone") if tie.accounts is None else Message("Set against the register")
    yield from (_line(line, taken_as) for line in tie.lines)
    yield from (_line(item, as_reconciling_item(item)) for item in tie.items)


def _line(line: LedgerAccount, taken_as: str) -> Row:
    return Row([line.id, line.name, taken_as, line.amount], origins=[None, None, None, _from_ledger([line])])


def as_reconciling_item(item: LedgerAccount) -> Message:
    if item.due:
        return Message("Reconciling item, due {day}", day=long_date(item.due))
    return Message("Reconciling item, no cash")


def _managed(results: Results) -> Section | None:
    if not results.managed_books:
        return None
    says = Message(
        "Some loans are assigned or co-lent. The statements and limits count only the lender’s own share. Amounts are "
        "gross of provisions."
    )
    columns = [Column(Message("Head")), Column(Message("Loans shared"), "count")]
    columns += [
        Column(title, "money", 1.5)
        for title in (Message("Managed book"), Message("Others’ share"), Message("Own book"))
    ]
    rows = [
        Row([book.label, book.shared_rows, book.managed, book.others, book.own], origins=_of_managed(head))
        for head, book in results.managed_books.items()
    ]
    return Section(
        "managed", Message("Managed and own book"), paragraphs=[says], tables=[Table(columns, rows)], sheet=_SHEET
    )


def _of_managed(head: str) -> list[Origin | None]:
    others = Origin(accounts=Held("others_share", head=head), address=f"managed.{head}.others")
    own = Origin(accounts=Held("gross", head=head, registers_only=True), address=f"managed.{head}.own")
    managed = Origin(
        [Message("It is the sum of the figures below.")], [f"managed.{head}.others", f"managed.{head}.own"]
    )
    return [None, same_as(f"managed.{head}.others"), managed, others, own]
