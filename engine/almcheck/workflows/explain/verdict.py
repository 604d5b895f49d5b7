"""How one check came to its verdict."""

import difflib
from collections.abc import Iterator
from decimal import Decimal

from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import exact_rupees, listed, long_date, per_cent
from almcheck.report.plain_text import fields, figure, heading, paragraph, table
from almcheck.report.verdict import WORDS


def explain_check(results: Results, wanted: str, most: int) -> Iterator[str]:
    check = _named(results, wanted)
    yield f"{WORDS[check.status]}: {check.title}"
    yield f"{results.name}, as of {long_date(results.as_of)}, under {results.rulebook.id}"
    yield from ["", *paragraph(check.message), ""]
    bound = f"{check.bound.replace('_', ' ')} " if check.bound else ""
    yield from fields(
        [
            ("Check", check.id),
            ("Source", check.citation),
            ("Line", check.line and f"{check.line}, which --cell explains"),
            ("Value", measure(check, check.value)),
            ("Limit", None if check.limit is None else bound + measure(check, check.limit)),
            ("Headroom", None if check.headroom is None else exact_rupees(check.headroom)),
            ("Needs", listed(check.missing)),
            ("Without overrides", check.without_overrides and WORDS[check.without_overrides]),
        ]
    )
    yield from heading("The arithmetic") if check.working else []
    for number, step in enumerate(check.working, 1):
        yield from paragraph(step, f"{number}. ")
    if accounts := check.accounts[:most]:
        rows = [[one.id, figure(one.amount), f"{one.file}:{one.row}", one.note or ""] for one in accounts]
        yield from [*heading("Accounts to look at"), *table(["Account", ">Amount, Rs", "File and row", "Remark"], rows)]
    if rules := [rule for rule in results.rules if rule.id in check.rules]:
        yield from [
            *heading("The rules behind its figures"),
            *table(["Rule", "Source"], [[one.id, one.citation] for one in rules]),
        ]


def measure(check: Check, number: float | Decimal | None) -> str:
    """A check's value or limit, in its unit."""
    if number is None:
        return ""
    if check.unit == "percent":
        return per_cent(number, check.limit)
    if check.unit == "rupees":
        return exact_rupees(Decimal(number))
    return f"{float(number):,.10g}" + (
        "" if check.unit == "none" else f" {check.unit[:-1] if number == 1 else check.unit}"
    )


def _named(results: Results, wanted: str) -> Check:
    checks = {check.id.lower(): check for check in results.checks}
    if check := checks.get(name := wanted.strip().lower()):
        return check
    near = [one for one in checks if name in one] or difflib.get_close_matches(name, checks)
    remedy = f"Did you mean {listed(near, 'or')}?" if near else f"Use one of: {', '.join(checks)}."
    raise Refusal(Fault("--check", "is not a check of this run", remedy, value=wanted))
