"""Explains how one check came to its verdict. It is `explain --check`, and it needs only a run's results."""

import difflib
from collections.abc import Iterator
from decimal import Decimal

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.results.base import Account, Check
from almcheck.model.wording import counted, exact_rupees, listed, per_cent, titled
from almcheck.report.days import days_in_words, scenario_of
from almcheck.report.labels import translatable
from almcheck.report.origins import Figure
from almcheck.report.plain_text import fields, figure, heading, paragraph, table
from almcheck.report.tracing.checks import figures_tested, requirement_of
from almcheck.report.verdict import WORDS
from almcheck.workflows.explain.common import (
    ACCOUNT,
    AMOUNT_IN_RUPEES,
    FILE_AND_ROW,
    SOURCE,
    Field,
    arithmetic,
    book_and_rulebook,
    file_and_row,
)


def explain_check(results: Results, wanted: str, most: int) -> Iterator[str]:
    """`wanted` is a check's id. At `most` so many accounts are listed."""
    check = _named(results, wanted)
    yield titled(WORDS[check.verdict], translatable(check.title))
    yield book_and_rulebook(results.name, results.as_of, results.rulebook.id)
    yield from ["", *paragraph(check.message), ""]
    yield from fields(_particulars(results, check))
    if check.working:
        yield from arithmetic(check.working)
    if accounts := check.accounts[:most]:
        yield from _accounts_to_look_at(accounts)
    if rules := [[rule.id, rule.citation] for rule in results.rules if rule.id in check.rules]:
        yield from heading(Message("The rules behind its figures"))
        yield from table([Message("Rule"), SOURCE], rules)


def measure(check: Check, number: float | Decimal | None) -> str:
    """A check's value or limit, in its unit."""
    if number is None:
        return ""
    if check.unit == "percent":
        return per_cent(number, check.limit)
    if check.unit == "rupees":
        return exact_rupees(Decimal(number))
    written = f"{float(number):,.10g}"
    if check.unit == "days":
        return counted(1, "day") if number == 1 else Message("{number} days", number=written)
    if check.unit == "rows":
        return counted(1, "row") if number == 1 else Message("{number} rows", number=written)
    return written


def _particulars(results: Results, check: Check) -> list[Field]:
    requirement = requirement_of(results, check)
    line = Message("{line}, which --cell explains", line=check.line) if check.line else None
    headroom = None if check.headroom is None else exact_rupees(check.headroom)
    without_overrides = WORDS[check.without_overrides] if check.without_overrides else None
    return [
        (Message("Check"), check.id),
        (SOURCE, check.citation),
        (Message("Says"), requirement.says if requirement else None),
        (Message("Line"), line),
        (Message("Figure"), _figure_tested(results, check)),
        (Message("Value"), _value(results, check)),
        (Message("Limit"), _limit(check)),
        (Message("Headroom"), headroom),
        (Message("Needs"), listed(check.missing)),
        (Message("Without overrides"), without_overrides),
    ]


def _value(results: Results, check: Check) -> str:
    if scenario := scenario_of(results, check):
        return days_in_words(results.survival[scenario].range_with_funding)
    return measure(check, check.value)


def _figure_tested(results: Results, check: Check) -> str | None:
    """For a limit on earnings, on equity, on holdings or on survival."""
    tested = figures_tested(results, check) if check.measure or scenario_of(results, check) else []
    address = next((part.origin.address for part in tested if isinstance(part, Figure)), None)
    return Message("{line}, which --cell explains", line=address) if address else None


def _limit(check: Check) -> str | None:
    if check.limit is None:
        return None
    limit = measure(check, check.limit)
    if check.bound == "at_most":
        return Message("at most {figure}", figure=limit)
    if check.bound == "at_least":
        return Message("at least {figure}", figure=limit)
    return limit


def _accounts_to_look_at(accounts: list[Account]) -> Iterator[str]:
    rows = [[account.id, figure(account.amount), file_and_row(account), account.note or ""] for account in accounts]
    yield from heading(Message("Accounts to look at"))
    yield from table([ACCOUNT, AMOUNT_IN_RUPEES, FILE_AND_ROW, Message("Remark")], rows)


def _named(results: Results, wanted: str) -> Check:
    """The check with this id, in either case. Otherwise it is refused, with the ids that come nearest."""
    checks = {check.id.lower(): check for check in results.checks}
    wanted_id = wanted.strip().lower()
    if wanted_id in checks:
        return checks[wanted_id]
    near = [check_id for check_id in checks if wanted_id in check_id] or difflib.get_close_matches(wanted_id, checks)
    if near:
        remedy = Message("Did you mean {word}?", word=listed(near, "or"))
    else:
        remedy = Message("Use one of: {words}.", words=", ".join(checks))
    raise Refusal(Fault("--check", Message("is not a check of this run"), remedy, value=wanted))
