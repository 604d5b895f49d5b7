"""The findings as a working paper and in detail, and where a lender's own rulebook departs from the regulator's."""

from collections.abc import Sequence
from decimal import Decimal

from almcheck.model.messages import Message, Rupees, Text, found_in, lower_first, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import Account, Check, Cure
from almcheck.model.results.basis import RulebookInfo
from almcheck.model.wording import exact_rupees, listed, long_date
from almcheck.report.figures import Unit
from almcheck.report.labels import BOUNDS, qualified
from almcheck.report.origins import Origin
from almcheck.report.prose import amount_in, names_company_figures
from almcheck.report.sections import responses
from almcheck.report.table import Cell, Column, Detail, Row, Section, Table, Value
from almcheck.report.verdict import WORDS, findings

# Past a few findings, each lists fewer accounts, so that two fit on a page.
_FEW_FINDINGS = 2
_ACCOUNTS_OF_FEW = 10
_ACCOUNTS_OF_MANY = 5


def sections(results: Results) -> list[Section]:
    found = findings(results)
    built = [_working_paper(results, found)]
    if not results.rulebook.shipped:
        built.append(_own_rulebook(results.rulebook))
    if detailed := [check for check in found if is_detailed(check)]:
        most_accounts = _ACCOUNTS_OF_FEW if len(detailed) <= _FEW_FINDINGS else _ACCOUNTS_OF_MANY
        tables = [_in_detail(check, most_accounts) for check in detailed]
        built.append(Section("findings", Message("Findings in detail"), tables=tables))
    return built


def is_detailed(check: Check) -> bool:
    """Whether it is a finding with more to tell than its message."""
    return check.status != "pass" and bool(check.accounts or check.working or next_steps(check))


def detail_of(check: Check) -> Detail:
    source = Message("Source: {citation}. Check: {id}.", citation=check.citation, id=check.id)
    lines = [check.message, *next_steps(check), *check.working, source]
    return Detail(qualified(WORDS[check.verdict], check.title), lines, check.rules, check.accounts, check.id)


def next_steps(check: Check, unit: Unit | None = None) -> list[str]:
    """What to do about a finding, so far as its message does not already say.

    With a unit, they follow the message as `message_of` gives it. That puts the company's keys in words, so the keys
    are named here.
    """
    names_the_keys = _states_what_is_missing(check) and not (unit and names_company_figures(check))
    return _steps(check, unit, with_cure=not _states_the_cure(check), with_missing=not names_the_keys)


def _states_the_cure(check: Check) -> bool:
    amounts = found_in(check.message, Rupees)
    return any(check.cure and figure.exact and figure.amount == check.cure.amount for figure in amounts)


def _states_what_is_missing(check: Check) -> bool:
    return _has_blank(check.message, "missing", listed(check.missing))


def _has_blank(text: object, name: str, value: str) -> bool:
    """Whether the message, or one within it, fills a blank of this name with this value."""
    if isinstance(text, Message) and text.values.get(name) == value:
        return True
    return isinstance(text, Text) and any(_has_blank(part, name, value) for part in text.parts())


def _steps(check: Check, unit: Unit | None, *, with_cure: bool, with_missing: bool) -> list[str]:
    steps: list[str] = []
    if check.cure and with_cure:
        steps.append(_cure(check.cure, unit))
    if check.missing and with_missing:
        steps.append(Message("To settle it, supply: {missing}.", missing=listed(check.missing)))
    if check.without_overrides:
        verdict = lower_first(WORDS[check.without_overrides])
        steps.append(Message("Without the lender's behavioural overrides: {verdict}.", verdict=verdict))
    return steps


def _cure(cure: Cure, unit: Unit | None) -> Message:
    amount = amount_in(unit, cure.amount, up=True) if unit else exact_rupees(cure.amount)
    if cure.not_before:
        return Message(
            "Cure: a further inflow of {amount}, arriving between {first} and {last}.",
            amount=amount,
            first=long_date(cure.not_before),
            last=long_date(cure.by),
        )
    return Message("Cure: a further inflow of {amount}, arriving by {day}.", amount=amount, day=long_date(cure.by))


def _in_detail(check: Check, most_accounts: int) -> Table:
    columns, rows = _accounts(check.accounts)
    lists_outflows = rows and check.cure and check.bucket
    notes = [Message("These are the largest outflows behind it.")] if lists_outflows else []
    return Table(
        columns,
        rows,
        check.title,
        check.citation,
        notes=notes + _sum_of_the_rest(check.accounts, most_accounts),
        longest=most_accounts,
        paragraphs=[check.message, *next_steps(check)],
        status=check.status,
        working=check.working,
    )


def _sum_of_the_rest(accounts: Sequence[Account], printed: int) -> list[Message]:
    """The PDF and the HTML report stop after so many rows, and say how many more there are."""
    amounts = [account.amount for account in accounts[printed:] if account.amount is not None]
    if not amounts:
        return []
    total = exact_rupees(sum(amounts, Decimal(0)))
    return [Message("The rows of this list after the first {number} come to {amount}.", number=printed, amount=total)]


def _accounts(accounts: Sequence[Account]) -> tuple[list[Column], list[Row]]:
    columns = [
        Column(Message("Account"), "code", 2),
        Column(Message("File"), "code", 2),
        Column(Message("Row"), "count", 0.6, is_name=True),
        Column(Message("Amount"), "rupees", 1.4),
    ]
    has_remarks = any(account.note for account in accounts)
    if has_remarks:
        columns.append(Column(Message("Remark"), width=4, is_prose=True))
    rows = []
    for account in accounts:
        cells: list[Value] = [account.id, account.file, account.row, account.amount]
        if has_remarks:
            cells.append(account.note)
        rows.append(Row(cells, rules=[account.rule or ""], origins=[None, None, None, Origin(account=account)]))
    return columns, rows


def _working_paper(results: Results, found: Sequence[Check]) -> Section:
    """The findings in the columns that an internal auditor uses."""
    columns = [
        Column(Message("No."), "count", 0.4),
        Column(Message("Verdict"), "status"),
        Column(Message("Condition"), width=4, is_prose=True),
        Column(Message("Criterion"), width=3),
        Column(Message("Citation"), width=2, is_prose=True),
        Column(Message("Amount"), "rupees", 1.5),
        Column(Message("Recommendation"), is_prose=True),
        Column(Message("Management's reply")),
        Column(Message("Person responsible"), width=1.5),
        Column(Message("Target date"), "date"),
        Column(Message("Check"), "code"),
    ]
    rows = []
    for number, check in enumerate(found, 1):
        finding: list[Value | Cell] = [check.status, check.message, _criterion(check), check.citation, _amount(check)]
        recommendation = sentences(*_steps(check, None, with_cure=True, with_missing=True))
        rows.append(Row([number, *finding, recommendation, *responses.cells(results, check), check.id]))
    if found:
        says = Message("Amount is the shortfall or excess against the limit, or the difference found.")
    else:
        says = Message("No check ended in a breach or a flag, and none was left unevaluated.")
    return Section(
        "working-paper", Message("Findings"), paragraphs=[says], tables=[Table(columns, rows)], workbook_only=True
    )


def _criterion(check: Check) -> str:
    if check.limit is None or check.bound is None:
        return check.title
    number = f"{float(check.limit):g}"
    limits = {
        "percent": f"{number}%",
        "rupees": exact_rupees(Decimal(check.limit)),
        "days": Message("{number} days", number=number),
        "rows": Message("{number} rows", number=number),
        "none": number,
    }
    return qualified(check.title, sentences(BOUNDS[check.bound], limits[check.unit]))


def _amount(check: Check) -> Cell:
    """The difference that the check found, or else the amount by which it is past its limit."""
    is_a_difference = check.headroom is None or "reconciliation" in check.id
    if check.unit == "rupees" and check.value is not None and is_a_difference:
        return Cell(check.value)
    if check.headroom is not None and check.headroom < 0:
        return Cell(-check.headroom)
    return Cell(None)


def _own_rulebook(rulebook: RulebookInfo) -> Section:
    said = [
        Message(
            "The rulebook {id} is the lender's own. A pass under it is not a pass under the regulator's text.",
            id=rulebook.id,
        )
    ]
    if not rulebook.extends:
        said.append(Message("It extends no rulebook that almcheck ships, so no differences can be listed."))
    elif not rulebook.differences:
        said.append(Message("No difference from {rulebook} was found.", rulebook=rulebook.extends))
    columns = [
        Column(Message("No."), "count", 0.4, is_name=True),
        Column(Message("Difference from {rulebook}", rulebook=rulebook.extends), width=12, is_prose=True),
    ]
    rows = [Row([number, difference]) for number, difference in enumerate(rulebook.differences, 1)]
    return Section(
        "own-rulebook",
        Message("Where this rulebook differs"),
        paragraphs=[sentences(*said)],
        tables=[Table(columns, rows, longest=500)],
        sheet="Own rulebook",
    )
