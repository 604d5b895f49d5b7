"""The paper on the sample: how it was picked, how much it covers, and what vouching found."""

from decimal import Decimal

from almcheck.model.messages import Message, joined
from almcheck.model.results.audit import AuditFile
from almcheck.model.results.sample import Sample, Vouched
from almcheck.model.wording import counted
from almcheck.report.audit.working_papers.index import SAMPLE
from almcheck.report.audit.working_papers.references import OBSERVATION, link_to_observations
from almcheck.report.labels import place_of
from almcheck.report.table import Cell, Column, Row, Section, Table

_OUTCOMES = {
    "agreed": Message("Agreed"),
    "exception": Message("Exception"),
    "not_vouched": Message("Not vouched"),
}
_COLUMNS = (
    Column(Message("Account"), "code", 1.8),
    Column(Message("Head"), width=1.8),
    Column(Message("Amount"), "rupees"),
    Column(Message("Where it stands"), width=2, is_prose=True),
    Column(Message("Why it was picked"), width=2.6, is_prose=True),
    Column(Message("Outcome"), width=1.1),
    Column(Message("What did not agree"), width=1.8, is_prose=True),
    Column(Message("Remark"), "code", 3),
    OBSERVATION,
)


def sections(file: AuditFile) -> list[Section]:
    if not file.samples:
        says = Message("No vouching sheet was given back, so no account is shown to agree with its documents.")
        return [Section("sample", SAMPLE.title, paragraphs=[says])]
    return [Section("sample", SAMPLE.title, tables=[_table(file, sample) for sample in file.samples])]


def _table(file: AuditFile, sample: Sample) -> Table:
    rows = [_row(file, vouched) for vouched in sample.accounts]
    for outcome, label in _OUTCOMES.items():
        amounts = [
            abs(vouched.account.amount or Decimal()) for vouched in sample.accounts if vouched.outcome == outcome
        ]
        rows.append(Row([label, counted(len(amounts), "account"), sum(amounts, Decimal())], "total"))
    note = Message("The totals take each amount without its sign.")
    return Table(_COLUMNS, rows, sample.file, notes=[note], paragraphs=[sample.method, *sample.notes])


def _row(file: AuditFile, vouched: Vouched) -> Row:
    account = vouched.account
    raised = [
        observation
        for observation in file.observations
        if observation.raised_by == "vouching" and any(listed.id == account.id for listed in observation.accounts)
    ]
    return Row(
        [
            account.id,
            vouched.head,
            account.amount,
            place_of(account),
            joined(vouched.reasons, "; "),
            Cell(_OUTCOMES[vouched.outcome], alert=vouched.outcome == "exception"),
            joined(filter(None, [*vouched.exceptions, vouched.note]), "; "),
            vouched.remark,
            link_to_observations(raised),
        ]
    )
