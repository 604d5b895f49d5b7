"""The paper that ties each head's register to the ledger, line by line, with live totals."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from almcheck.model.messages import Message
from almcheck.model.results.audit import AuditFile
from almcheck.model.results.ledger import HeadTie, LedgerAccount
from almcheck.report.audit.working_papers.index import TIE_OUT
from almcheck.report.audit.working_papers.references import table_of_checks
from almcheck.report.sections.ledger import as_reconciling_item
from almcheck.report.table import Cell, Column, Row, Section, Table

_COLUMNS = (
    Column(Message("Ledger line"), "code", 1.5),
    Column(Message("Name"), width=4.4),
    Column(Message("Amount"), "rupees"),
    Column(Message("Remark"), width=3, is_prose=True),
    Column(Message("Where it stands"), width=2.4, is_prose=True),
)


def sections(file: AuditFile) -> list[Section]:
    ties = file.results.ledger_tie_out | file.results.ledger_only
    if not ties:
        says = Message("No trial balance was given, so nothing shows that the registers are complete.")
        return [Section("tie-out", TIE_OUT.title, paragraphs=[says], tables=[table_of_checks(file, TIE_OUT)])]
    says = Message(
        "Each head's ledger lines are added up and set against its register. A reconciling item is a line that is in "
        "no register. It enters the statements by itself, and is no part of the difference."
    )
    rows = [row for head, tie in ties.items() for row in _rows_of_head(head, tie)]
    return [
        Section("tie-out", TIE_OUT.title, paragraphs=[says], tables=[Table(_COLUMNS, rows)]),
        Section("ledger-tests", Message("Tests of the ledger"), tables=[table_of_checks(file, TIE_OUT)], sheet="Tests"),
    ]


def _rows_of_head(head: str, tie: HeadTie) -> Iterator[Row]:
    yield Row([tie.label], "heading")
    parts = [replace(row, key=f"{head}.{number}") for number, row in enumerate(_parts_of_the_ledger(tie))]
    yield from parts
    keys = [str(part.key) for part in parts]
    if tie.accounts is not None:
        in_ledger = f"{head}.ledger"
        in_register = f"{head}.register"
        net = Message("Net of provisions on both sides") if tie.net_of_provisions else None
        difference = Cell(tie.difference, alert=bool(tie.difference))
        yield Row([None, Message("By the ledger"), tie.ledger], "subtotal", key=in_ledger, adds=keys)
        yield Row([None, Message("By the register"), tie.accounts, net], "subtotal", key=in_register)
        yield Row([None, Message("Difference"), difference], "total", adds=[in_register], less=[in_ledger])
    elif parts:
        yield Row([None, Message("By the ledger"), tie.ledger, Message("It has no register.")], "total", adds=keys)
    for item in tie.items:
        yield _line(item, as_reconciling_item(item))


def _parts_of_the_ledger(tie: HeadTie) -> Iterator[Row]:
    """Only a part of a line may be tied, as when the ledger's provisions exceed those on the accounts."""
    yield from map(_line, tie.lines)
    if untied := sum((line.amount for line in tie.lines), Decimal()) - tie.ledger:
        yield Row([None, Message("Less what is not set against the register"), -untied])


def _line(line: LedgerAccount, remark: str | None = None) -> Row:
    place = Message("{file}, row {row}", file=line.file, row=line.row)
    return Row([line.id, line.name, line.amount, remark, place])
