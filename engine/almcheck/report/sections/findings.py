"""What follows page one: where a lender's own rulebook departs from the regulator's, and the findings in detail."""

from collections.abc import Sequence
from decimal import Decimal

from almcheck.model.results import Results
from almcheck.model.results.base import Account, Check, Cure
from almcheck.model.wording import exact_rupees, listed, long_date
from almcheck.report.figures import Unit
from almcheck.report.prose import amount_in
from almcheck.report.sections import responses
from almcheck.report.table import Cell, Column, Detail, Row, Section, Table
from almcheck.report.verdict import WORDS, findings

# Past a few findings, each lists fewer accounts, so that two fit on a page.
_FEW_FINDINGS, _ACCOUNTS_OF_FEW, _ACCOUNTS_OF_MANY = 2, 10, 5


def sections(results: Results) -> list[Section]:
    found = findings(results)
    built = [_working_paper(results, found), *_own_rulebook(results)]
    if detailed := [check for check in found if is_detailed(check)]:
        longest = _ACCOUNTS_OF_FEW if len(detailed) <= _FEW_FINDINGS else _ACCOUNTS_OF_MANY
        built.append(Section("findings", "Findings in detail", tables=[_in_detail(one, longest) for one in detailed]))
    return built


def is_detailed(check: Check) -> bool:
    return check.status != "pass" and bool(check.accounts or check.working or _said(check)[1:])


def detail_of(check: Check) -> Detail:
    lines = [*_said(check), *check.working, f"Source: {check.citation}. Check: {check.id}."]
    return Detail(f"{WORDS[check.status]}: {check.title}", lines, check.rules, check.accounts, check.id)


def _said(check: Check) -> list[str]:
    return [check.message, *next_steps(check)]


def next_steps(check: Check, unit: Unit | None = None) -> list[str]:
    """Whatever its message does not already say. In a unit, the message names no keys, so these do."""
    has_missing = f"without {listed(check.missing)}" in check.message and not (unit and "company." in check.message)
    return _next_steps(check, unit, cure="would cure it" not in check.message, missing=not has_missing)


def _next_steps(check: Check, unit: Unit | None = None, *, cure: bool = True, missing: bool = True) -> list[str]:
    steps = [_cure(check.cure, unit)] if check.cure and cure else []
    if check.missing and missing:
        steps.append(f"To settle it, supply: {listed(check.missing)}.")
    if check.without_overrides:
        steps.append(f"Without the lender's behavioural overrides: {WORDS[check.without_overrides].lower()}.")
    return steps


def _cure(cure: Cure, unit: Unit | None) -> str:
    when = f"by {long_date(cure.by)}"
    if cure.not_before:
        when = f"between {long_date(cure.not_before)} and {long_date(cure.by)}"
    amount = amount_in(unit, cure.amount, up=True) if unit else exact_rupees(cure.amount)
    return f"Cure: a further inflow of {amount}, arriving {when}."


def _in_detail(check: Check, longest: int) -> Table:
    columns, rows = _accounts(check.accounts)
    return Table(
        columns,
        rows,
        check.title,
        check.citation,
        notes=["These are the largest outflows behind it."] if rows and check.cure and check.bucket else [],
        longest=longest,
        paragraphs=_said(check),
        status=check.status,
        working=check.working,
    )


def _accounts(accounts: Sequence[Account]) -> tuple[list[Column], list[Row]]:
    columns = [
        Column("Account", "code", 2),
        Column("File", "code", 2),
        Column("Row", "count", 0.6),
        Column("Amount", "rupees", 1.4),
    ]
    if any(one.note for one in accounts):
        columns.append(Column("Remark", width=4))
    cells = [(one.id, one.file, one.row, one.amount, one.note)[: len(columns)] for one in accounts]
    return columns, [Row(row, rules=[one.rule or ""]) for row, one in zip(cells, accounts, strict=True)]


def _working_paper(results: Results, found: Sequence[Check]) -> Section:
    columns = [
        Column("No.", "count", 0.4),
        Column("Verdict", "status"),
        Column("Condition", width=4),
        Column("Criterion", width=3),
        Column("Citation", width=2),
        Column("Amount", "rupees", 1.5),
        Column("Recommendation"),
        Column("Management's reply"),
        Column("Person responsible", width=1.5),
        Column("Target date", "date"),
        Column("Check", "code"),
    ]
    rows = [
        Row(
            [
                *(number, check.status, check.message, _criterion(check), check.citation, _amount(check)),
                *(" ".join(_next_steps(check)), *responses.cells(results, check), check.id),
            ]
        )
        for number, check in enumerate(found, 1)
    ]
    says = "Amount is the shortfall or excess against the limit, or the difference found."
    paragraphs = [says if found else "No check ended in a breach or a flag, and none was left unevaluated."]
    return Section("working-paper", "Findings", None, paragraphs, [Table(columns, rows)], workbook_only=True)


def _criterion(check: Check) -> str:
    if check.limit is None or check.bound is None:
        return check.title
    limit = f"{float(check.limit):g}"
    worded = {"percent": f"{limit}%", "rupees": exact_rupees(Decimal(check.limit)), "none": limit}
    return f"{check.title}: {check.bound.replace('_', ' ')} {worded.get(check.unit, f'{limit} {check.unit}')}"


def _amount(check: Check) -> Cell:
    if check.unit == "rupees" and check.value is not None and (check.headroom is None or "reconciliation" in check.id):
        return Cell(check.value)
    return Cell(-check.headroom if check.headroom is not None and check.headroom < 0 else None)


def _own_rulebook(results: Results) -> list[Section]:
    book = results.rulebook
    if book.shipped:
        return []
    says = f"The rulebook {book.id} is the lender's own. A pass under it is not a pass under the regulator's text."
    if not book.extends:
        says += " It extends no rulebook that almcheck ships, so no differences can be listed."
    elif not book.differences:
        says += f" No difference from {book.extends} was found."
    rows = [Row([number, difference]) for number, difference in enumerate(book.differences, 1)]
    table = Table([Column("No.", "count", 0.4), Column(f"Difference from {book.extends}", width=12)], rows, longest=500)
    return [Section("own-rulebook", "Where this rulebook differs", None, [says], [table], "Own rulebook")]
