"""How earlier releases worded a verdict. `stated_verdict` looks for these words in their packs.

Up to 0.5, a report counted all its checks together. The results of 0.2 and 0.3 hold each message as plain English, and
their reports found its amounts and keys by pattern. This does the same, and so must not be brought up to date: a pack
that was honest then must still be recognised.
"""

import re
from collections import Counter
from decimal import ROUND_UP, Decimal

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import counted, exact_rupees, grouped, in_rupees, listed
from almcheck.report.figures import Unit

_EXACT_AMOUNT = re.compile(r"\bRs (\d[\d,]*\.\d\d)(?!\d| crore| lakh)")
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
_HEADLINES = {
    "breach": "In breach",
    "not_evaluated": "Not fully evaluated",
    "flag": "No breach; some points need a look",
    "pass": "Every check passes",
}
_COUNTED_AS = {"breach": "in breach", "not_evaluated": "not evaluated", "flag": "flagged", "pass": "passed"}


def released_headline(results: Results) -> str:
    return _HEADLINES[results.verdict] if results.checks else "Nothing was checked"


def released_counts(results: Results) -> dict[str, int]:
    """By what the tally calls them. A status that no check has is left out."""
    found = Counter(str(check.status) for check in results.checks)
    return {words: found[status] for status, words in _COUNTED_AS.items() if found[status]}


def released_tally(results: Results) -> str:
    """As in "12 checks: 1 in breach and 11 passed."."""
    if not results.checks:
        return "No check applies to this input."
    verdicts = listed(f"{number} {words}" for words, number in released_counts(results).items())
    return f"{counted(len(results.checks), 'check')}: {verdicts}."


def as_released(check: Check, unit: Unit) -> str:
    """The message with its amounts in the unit, a cure or shortfall rounded up, and the company's keys in words."""
    shortfalls = [check.cure.amount] if check.cure else []
    if check.headroom is not None and check.headroom < 0:
        shortfalls.append(-check.headroom)
    message = str(check.message)
    for amount in shortfalls:
        # In crore, a shortfall may look like another figure. It is known by the "by" before it.
        written = rf"({re.escape(exact_rupees(amount))}|(?<=by ){re.escape(in_rupees(amount))})(?! crore| lakh)"
        message = re.sub(written, _amount_in(unit, amount, up=True), message)
    return _keys_in_words(_amounts_in_unit(message, unit), check)


def _amounts_in_unit(text: str, unit: Unit) -> str:
    """Amounts that differ, and would read alike, stay exact."""
    in_unit = {digits: _amount_in(unit, Decimal(digits.replace(",", ""))) for digits in _EXACT_AMOUNT.findall(text)}

    def reworded(found: re.Match[str]) -> str:
        written = in_unit[found[1]]
        return written if list(in_unit.values()).count(written) == 1 else found[0]

    return _EXACT_AMOUNT.sub(reworded, text)


def _amount_in(unit: Unit, amount: Decimal, *, up: bool = False) -> str:
    if not unit.word or amount * 100 < unit.rupees:
        return exact_rupees(amount).removesuffix(".00")
    figure = amount / unit.rupees
    if up:
        figure = figure.quantize(Decimal("0.01"), ROUND_UP)
    return f"Rs {grouped(figure)} {unit.word}"


def _keys_in_words(text: str, check: Check) -> str:
    own_keys = {*check.missing, check.id.removeprefix("data.")}

    def reworded(found: re.Match[str]) -> str:
        if not own_keys.issuperset(re.findall(_KEY, found[0])):
            return found[0]
        words = found[0].replace("company.", "").replace("_", " ")
        words = re.sub(rf"\b({'|'.join(_SPELT)})\b", lambda word: _SPELT[word[0]], words)
        opens_a_sentence = not found.start() or text[: found.start()].endswith(". ")
        return f"{'The' if opens_a_sentence else 'the'} lender’s {words}"

    return re.sub(rf"{_KEY}(?:(?:, | and ){_KEY})*", reworded, text)
