"""The paper that ties each head's register to the ledger, line by line, with live totals."""

from collections.abc import Iterator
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
    keys = [f"{head}.line.{number}" for number in range(len(tie.lines))]
    for key, line in zip(keys, tie.lines, strict=True):
        yield _line(line, key=key)
    in_ledger = f"{head}.ledger"
    if tie.accounts is None:
        if tie.lines:
            no_register = Message("It has no register.")
            yield Row([None, Message("By the ledger"), tie.ledger, no_register], "total", adds=_if_they_add(keys, tie))
    else:
        in_register = f"{head}.register"
        net = Message("Net of provisions on both sides") if tie.net_of_provisions else None
        yield Row([None, Message("By the ledger"), tie.ledger], "subtotal", key=in_ledger, adds=_if_they_add(keys, tie))
        yield Row([None, Message("By the register"), tie.accounts, net], "subtotal", key=in_register)
        difference = Cell(tie.difference, alert=bool(tie.difference))
        yield Row([None, Message("Difference"), difference], "total", adds=[in_register], less=[in_ledger])
    for item in tie.items:
        yield _line(item, remark=as_reconciling_item(item))


def _if_they_add(keys: list[str], tie: HeadTie) -> list[str]:
    """A total is a formula only if the lines that are listed make up the whole of it."""
    return keys if sum((line.amount for line in tie.lines), Decimal()) == tie.ledger else []


def _line(line: LedgerAccount, key: str | None = None, remark: str | None = None) -> Row:
    return Row(
        [line.id, line.name, line.amount, remark, Message("{file}, row {row}", file=line.file, row=line.row)], key=key
    )
