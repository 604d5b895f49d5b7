"""Sentences as a committee reads them. The results, the workings and the workbook keep the exact ones."""

import re
from decimal import Decimal

from almcheck.model.results.base import Check
from almcheck.model.wording import exact_rupees, grouped, in_rupees
from almcheck.report.figures import Unit, rounded_up

_EXACT = re.compile(r"\bRs (\d[\d,]*\.\d\d)(?!\d| crore| lakh)")
_KEY = r"(?<![\w.])company\.\w+"
_SPELT = {
    "tier1": "Tier 1",
    "tier2": "Tier 2",
    "crar": "CRAR",
    "ndtl": "NDTL",
    "slr": "SLR",
    "pct": "percentage",
    "risk weighted": "risk-weighted",
    "deposit taking": "deposit-taking status",
    "housing finance company": "status as a housing finance company",
}


def message_of(check: Check, unit: Unit) -> str:
    """Its message with amounts in the unit and inputs in words. What it lacks of its limit is rounded up."""
    message, short = check.message, -min(check.headroom or Decimal(), Decimal())
    for amount in filter(None, (check.cure.amount if check.cure else None, short)):
        # Once rounded, it may look like another figure, and is known by the "by" before it.
        written = rf"({re.escape(exact_rupees(amount))}|(?<=by ){re.escape(in_rupees(amount))})(?! crore| lakh)"
        message = re.sub(written, amount_in(unit, amount, up=True), message)
    return _named(in_unit(message, unit), check)


def title_of(check: Check) -> str:
    return _named(check.title, check)


def in_unit(text: str, unit: Unit) -> str:
    """Amounts that differ, and would read alike, stay exact."""
    amounts = {found: amount_in(unit, Decimal(found.replace(",", ""))) for found in _EXACT.findall(text)}
    said = list(amounts.values())
    return _EXACT.sub(lambda found: one if said.count(one := amounts[found[1]]) == 1 else found[0], text)


def amount_in(unit: Unit, amount: Decimal, *, up: bool = False) -> str:
    """One too small for the unit stays in rupees, so that it cannot read as nil."""
    if not unit.word or amount * 100 < unit.rupees:
        return exact_rupees(amount).removesuffix(".00")
    return f"Rs {grouped((rounded_up(amount, unit) if up else amount) / unit.rupees)} {unit.word}"


def _named(text: str, check: Check) -> str:
    """Only the check's own keys are put in words: a file may be called company.csv."""
    keys = {*check.missing, check.id.removeprefix("data.")}

    def words(found: re.Match[str]) -> str:
        if not keys.issuperset(re.findall(_KEY, found[0])):
            return found[0]
        said = found[0].replace("company.", "").replace("_", " ")
        said = re.sub(rf"\b({'|'.join(_SPELT)})\b", lambda word: _SPELT[word[0]], said)
        opens = not found.start() or text[: found.start()].endswith(". ")
        return f"{'The' if opens else 'the'} lender’s {said}"

    return re.sub(rf"{_KEY}(?:(?:, | and ){_KEY})*", words, text)
