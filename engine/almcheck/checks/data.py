"""Checks on the input as a whole. They flag what needs a look, and change no figure."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from almcheck.checks.verdicts import Question
from almcheck.intake.doubts import DOUBTS, Doubt
from almcheck.ladder.tally import Tally
from almcheck.ladder.terms import Terms
from almcheck.results.base import Check, rupees
from almcheck.results.statements import BalanceSheet
from almcheck.wording import in_rupees, per_cent

OWN_CHECK = "almcheck’s own check of the data; no paragraph requires it"
_GRAVE_READINGS = ("same_file", "fraction_rates", "stated_unit", "swapped_dates", "empty_file")


def reading_checks(doubts: Sequence[Doubt]) -> Iterator[Check]:
    """What the reader noticed, whatever the rulebook."""
    for kind, title in DOUBTS.items():
        found = [doubt for doubt in doubts if doubt.kind == kind]
        question = Question(f"data.{kind}", title, OWN_CHECK)
        check = (
            question.answer("flag", " ".join(doubt.message for doubt in found))
            if found
            else question.answer("pass", "None was found.")
        )
        check.value, check.unit = sum(doubt.rows for doubt in found), "rows"
        check.grave = any(kind in _GRAVE_READINGS or getattr(doubt, "grave", False) for doubt in found)
        check.accounts = [account for doubt in found for account in doubt.accounts]
        yield check


def book_checks(terms: Terms, tally: Tally, sheet: BalanceSheet) -> Iterator[Check]:
    yield _balance(terms, sheet)
    if terms.net_worth and terms.net_worth > 0:
        yield _unit(terms, sheet, rupees(terms.net_worth))


def _balance(terms: Terms, sheet: BalanceSheet) -> Check:
    question, allowed = (
        Question("data.balance", "Assets against liabilities", OWN_CHECK),
        terms.rulebook.plausibility.imbalance_pct,
    )
    difference, larger = abs(sheet.assets - sheet.liabilities), max(abs(sheet.assets), abs(sheet.liabilities))
    sides = f"Assets are {in_rupees(sheet.assets)} and liabilities with equity {in_rupees(sheet.liabilities)}"
    if not difference:
        check = question.answer("pass", f"Assets equal liabilities with equity, at {in_rupees(sheet.assets)}.")
    elif 100 * difference <= allowed * larger:
        check = question.answer("pass", f"{sides}: they differ by {in_rupees(difference)}, within {per_cent(allowed)}.")
    else:
        check = question.doubt(f"{sides}: they differ by {in_rupees(difference)}, so part of the book may be missing.")
    check.value, check.unit = difference, "rupees"
    return check


def _unit(terms: Terms, sheet: BalanceSheet, net_worth: Decimal) -> Check:
    question, bounds = Question("data.unit", "Unit of the amounts", OWN_CHECK), terms.rulebook.plausibility
    multiple = float(max(sheet.assets, sheet.liabilities) / net_worth)
    said = f"The balance sheet is {multiple:,.{2 if multiple >= 0.1 else 7}f} times net worth"
    if bounds.least_leverage <= multiple <= bounds.most_leverage:
        return question.answer("pass", f"{said}, which is plausible.")
    usual = f"{bounds.least_leverage:g} to {bounds.most_leverage:g}"
    return question.doubt(f"{said}, against a usual {usual}. Check `unit`, which also applies to net_worth.")
