"""The tie-out to the trial balance that the page shows while heads are being chosen.

It is the run's own tie-out, fed with the totals by code, so that no register is read again when a head changes.
"""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

from almcheck.folder.codes.coded_table import CodedTable
from almcheck.folder.codes.ledger_survey import LedgerSurvey
from almcheck.intake.ledger.trial_balance import Ledger, Register
from almcheck.measures.tie_out import tie_out
from almcheck.model.results.ledger import HeadTie


def tie_out_by_codes(tables: Sequence[CodedTable]) -> list[HeadTie] | None:
    """The largest differences first. None if there is no trial balance, or if a table's amounts are not known."""
    ledger = ledger_by_codes(tables)
    return sorted(tie_out(tables[0].rulebook, ledger).values(), key=_order) if ledger else None


def ledger_by_codes(tables: Sequence[CodedTable]) -> Ledger | None:
    """The ledger as a run has it once the registers are read."""
    trial_balance = next((coded for coded in tables if coded.table.is_ledger), None)
    if not trial_balance or not all(map(has_amounts, tables)):
        return None
    source = trial_balance.table.folder.settings.trial_balance
    assert source is not None and isinstance(trial_balance.survey, LedgerSurvey)
    ledger = Ledger(list(trial_balance.survey.balances))
    ledger.share_provisions(totals_by_head(tables))
    ledger.settle_loan_provisions(fills=source.fills, has_adjustments=bool(trial_balance.rulebook.adjustments))
    if source.fills:
        ledger.filled = [head for head in ledger.by_head if head not in ledger.registers]
    return ledger


def has_amounts(coded: CodedTable) -> bool:
    """Not if its file is awaited, or nothing of it can be read. A register may rightly have no rows."""
    if coded.counted[1]:
        return True
    return coded.is_editable and not coded.awaited and not coded.faults


def _order(tie: HeadTie) -> tuple[bool, Decimal, Decimal]:
    """The heads that are taken from the ledger come last."""
    return tie.accounts is None, -abs(tie.difference or Decimal()), -abs(tie.ledger)


def totals_by_head(tables: Sequence[CodedTable]) -> dict[str, Register]:
    """Those of the registers. Each code counts on the side of its head."""
    gross = Counter[str]()
    provisions = Counter[str]()
    for coded in tables:
        if coded.table.is_ledger:
            continue
        surveys = {head: coded.survey_on_side_of(head) for head in {row.head for row in coded.counted[1]} if head}
        for row in coded.counted[1]:
            if row.head:
                code = (surveys[row.head].codes or {}).get(row.key, row.code)
                gross[row.head] += code.total
                provisions[row.head] += code.provision if coded.rulebook.head[row.head].side == "asset" else 0
    return {head: Register(paise, paise - provisions[head]) for head, paise in sorted(gross.items())}
