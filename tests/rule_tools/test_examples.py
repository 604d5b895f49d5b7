"""An example that is wrong must fail, and say how."""

from decimal import Decimal

import pytest

from almcheck.rule_tools.entries import opened_from
from almcheck.rule_tools.example_book import open_bench
from almcheck.rule_tools.examples import agrees, failures
from almcheck.rule_tools.mutations import mutations, unnoticed

WRONG = {
    "given: {amount: 100}, then: {28d: 11, 3y: 89}": "28d: expected 11, found 10.00.",
    "given: {amount: 100}, then: {28d: 10}": "liabilities.3y: expected nothing, found 90.00.",
    "given: {amount: 100}, then: {assets.28d: 10, 3y: 90}": "assets.28d: expected 10, found 0.",
    "given: {amount: 100}, then: {coupon: 3.6}": "coupon: expected 3.6, found 3.5.",
    "given: {amount: 100}, then: {yield: 0}": "yield: expected 0, found null.",
    "given: {amount: 100}, then: {cupon: 3.5}": "cupon is not in the results. Did you mean coupon?",
    "given: {amount: 100}, then: {checks.equity_outlyer.status: pass}": "Did you mean equity_outlier?",
    "given: {amount: 100}, then: {capital.credit_rwa: null}": "This run has nothing above credit_rwa.",
    "given: {amount: 100}, then: {refused: amount}": "Expected amount to be refused, and it was accepted.",
    "given: {amount: lots}, then: {refused: coupon}": "Its input was refused: positions.csv, row 2, column amount",
    "given: {amount: 100, maturity_date: +99999y}, then: {total: 100}": "Its input was refused",
    "given: {head: cash, amount: 1}, then: {non_sensitive: 1}": "were governed by cash-and-current-accounts.",
    "then: {total: 0}": "Its input was refused",
}


def _savings(own, example):
    opened = opened_from(own(f"rules:\n  - id: savings-deposits\n    examples: [{{name: one, {example}}}]"))
    return opened, [entry for entry in opened.entries if entry.name == "savings-deposits"]


@pytest.mark.parametrize(("example", "expected"), WRONG.items())
def test_a_wrong_example_fails(own, example, expected):
    with open_bench() as bench:
        (fault,) = failures(*_savings(own, example), bench)
    assert (fault.file, fault.line) == ("own/changes.yaml", 3)
    assert expected in str(fault)


@pytest.mark.parametrize(
    ("expected", "found", "same"),
    [
        (Decimal("0.687"), 0.68678, True),
        (Decimal("0.6870"), 0.68678, False),
        (Decimal(10), Decimal("10.01"), False),
        (Decimal(20), 20.0000001, True),
        (Decimal(0), None, False),
        (None, Decimal(0), False),
        (None, None, True),
        ("pass", "breach", False),
        (Decimal(1), "1", True),
    ],
)
def test_numbers_agree_to_the_decimals_written(expected, found, same):
    assert agrees(expected, found) is same


def test_a_figure_that_no_example_depends_on_is_found(own):
    opened, (entry,) = _savings(own, "given: {amount: 100}, then: {28d: 10, 3y: 90}")
    opened = type(opened)(opened.text, opened.rulebook, [entry])
    changes = [change for change in mutations(opened) if change.loc[:2] == entry.loc]
    with open_bench() as bench:
        left = [str(change.value) for change in changes if unnoticed(opened, change, bench)]
    assert len(changes) == 4
    assert left == ["3.6", "3.4"]


def test_figures_written_with_a_per_cent_sign_are_changed_too(own):
    changes = "{rules: [{id: savings-deposits, slot: {split: {28d: 10%, 3y: 90}}}], outlier: {max_pct: 20%}}"
    found = {(change.loc[-1], change.value) for change in mutations(opened_from(own(changes)))}
    assert {("28d", 11), ("3y", 91), ("max_pct", 21), ("max_pct", 19)} <= found
