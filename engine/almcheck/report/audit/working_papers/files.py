"""The paper on the files received. It has room for the source system's own totals, and works out any difference."""

from almcheck.model.messages import Message
from almcheck.model.results.audit import AuditFile
from almcheck.model.results.inputs import InputFile
from almcheck.report.audit.working_papers.index import FILES
from almcheck.report.audit.working_papers.references import TO_FILL
from almcheck.report.labels import label_of_key
from almcheck.report.sections import inputs
from almcheck.report.table import Cell, Column, Formula, Row, Section, Table, Value

_READ = Message("As read")
_SYSTEM = Message("By the source system")
_DIFFERENCE = Message("Difference")
_COLUMNS = (
    Column(Message("File"), "code", 2.4),
    Column(Message("Holds"), width=1.2),
    Column(Message("Rows"), "count", 0.7, group=_READ),
    Column(Message("Rows left out"), "count", 0.7, group=_READ),
    Column(Message("Rows used"), "count", 0.7, group=_READ),
    Column(Message("Total used"), "rupees", group=_READ),
    Column(Message("Rows"), "count", 0.7, group=_SYSTEM),
    Column(Message("Total"), "rupees", group=_SYSTEM),
    Column(Message("Rows"), "count", 0.7, group=_DIFFERENCE),
    Column(Message("Total"), "rupees", group=_DIFFERENCE),
    Column(Message("Fingerprint (SHA-256)"), "code", 3),
)
_ROWS_USED = 4
_TOTAL_USED = 5
_ROWS_BY_SYSTEM = 6
_TOTAL_BY_SYSTEM = 7


def sections(file: AuditFile) -> list[Section]:
    says = Message(
        "Enter the source system's own count and total in the shaded cells, and the difference appears beside them. "
        "A file's fingerprint changes if anything in it does."
    )
    rows = [_row(str(number), received) for number, received in enumerate(file.results.inputs)]
    totals = Section("files", FILES.title, paragraphs=[says], tables=[Table(_COLUMNS, rows)])
    reading = Section(
        "reading",
        Message("How the files were read"),
        tables=inputs.reading_tables(file.results.inputs),
        sheet="Reading",
    )
    return [totals, reading]


def _row(key: str, received: InputFile) -> Row:
    cells: list[Value | Cell] = [inputs.name_of(received), label_of_key(received.role)]
    if received.rows_read is None:
        return Row([*cells, *[None] * (len(_COLUMNS) - len(cells) - 1), received.sha256])
    has_total = received.total is not None
    cells += [received.rows_read, sum(group.rows for group in received.left_out), received.rows_used, received.total]
    cells += [TO_FILL, TO_FILL if has_total else None]
    cells.append(_difference(key, _ROWS_USED, _ROWS_BY_SYSTEM))
    cells.append(_difference(key, _TOTAL_USED, _TOTAL_BY_SYSTEM) if has_total else None)
    return Row([*cells, received.sha256], key=key)


def _difference(key: str, as_read: int, by_system: int) -> Cell:
    """It stays blank until the system's figure is entered, so that it cannot be taken for agreement."""
    cells = [(key, as_read), (key, by_system)]
    return Cell(None, formula=Formula('IF({1}="","",ROUND({0}-{1},2))', cells, awaits_entries=True))
