"""The tie-out to the trial balance that the page shows while heads are being chosen.

It is the run's own tie-out, fed with the totals by code, so that no file is read again when a head changes.
"""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

from almcheck.folder.contents import contents_of
from almcheck.folder.heads import CodedTable
from almcheck.intake.ledger.trial_balance import Ledger, Register
from almcheck.intake.source import LedgerSource, folded
from almcheck.measures.tie_out import tie_out
from almcheck.model.results.ledger import HeadTie


def tie_out_by_codes(tables: Sequence[CodedTable]) -> list[HeadTie] | None:
    """The largest differences first. None if there is no trial balance, or if only a run can tell."""
    trial_balance = next((coded for coded in tables if coded.table.is_ledger), None)
    registers = [coded for coded in tables if coded is not trial_balance]
    if not trial_balance or not all(coded.is_editable for coded in registers):
        return None
    source = trial_balance.table.source
    rulebook = trial_balance.rulebook
    assert isinstance(source, LedgerSource)
    ledger = Ledger(list(contents_of(trial_balance.table).balances))
    ledger.share_provisions(_totals_by_head(registers))
    ledger.settle_loan_provisions(fills=source.fills, has_adjustments=bool(rulebook.adjustments))
    if source.fills:
        ledger.filled = [head for head in ledger.by_head if head not in ledger.registers]
    return sorted(tie_out(rulebook, ledger).values(), key=_order)


def _order(tie: HeadTie) -> tuple[bool, Decimal, Decimal]:
    """The heads that are taken from the ledger come last."""
    return tie.accounts is None, -abs(tie.difference or Decimal()), -abs(tie.ledger)


def _totals_by_head(tables: Sequence[CodedTable]) -> dict[str, Register]:
    """Each code counts on the side of its head."""
    gross = Counter[str]()
    provisions = Counter[str]()
    for coded in tables:
        liabilities = {head.id for head in coded.rulebook.heads if head.side == "liability"}
        for row in coded.codes:
            if head := row.words.get("head"):
                codes = contents_of(coded.table, as_credits=head in liabilities).codes or {}
                code = codes.get(folded(row.code.code), row.code)
                gross[head] += code.total
                provisions[head] += code.provision
    return {head: Register(paise, paise - provisions[head]) for head, paise in sorted(gross.items())}
