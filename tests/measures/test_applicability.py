from datetime import date

import pytest

from lender import BANK, NBFC, NHB, row, run_book

CRORE = 10**7


@pytest.mark.parametrize(
    ("rulebook", "as_of", "due"),
    [
        (NHB, date(2024, 3, 31), [date(2024, 4, 10), date(2024, 4, 20)]),
        (NHB, date(2024, 4, 1), [date(2024, 7, 10), date(2024, 10, 20)]),
        (NHB, date(2024, 12, 31), [date(2025, 1, 10), date(2025, 4, 20)]),
        (BANK, date(2024, 2, 10), [date(2024, 3, 15)]),
        (BANK, date(2011, 12, 31), [date(2012, 1, 21)]),
        (NBFC, date(2026, 9, 30), [None, None]),
    ],
)
def test_each_return_is_due_after_its_next_period(tmp_path, rulebook, as_of, due):
    assert [filing.due for filing in run_book(tmp_path, rulebook, [row("cash", 1)], as_of=as_of).returns] == due


@pytest.mark.parametrize(
    ("held", "company", "applies", "missing"),
    [
        (row("cash", 1), {}, None, ["company.total_assets", "company.public_deposits"]),
        (row("cash", 1), {"total_assets": CRORE}, None, ["company.public_deposits"]),
        (row("cash", 1), {"total_assets": CRORE, "deposit_taking": False}, False, []),
        (row("cash", 100 * CRORE), {}, True, []),
        (row("cash", 100 * CRORE), {"total_assets": 99 * CRORE, "public_deposits": 0}, False, []),
        (row("public_deposits", 20 * CRORE, "2030-01-01"), {"total_assets": 30 * CRORE}, True, []),
    ],
)
def test_positions_can_show_that_a_company_files_but_never_that_it_does_not(tmp_path, held, company, applies, missing):
    found = run_book(tmp_path, NHB, [held], company=company).returns[0]
    assert (found.applies, found.missing) == (applies, missing)


@pytest.mark.parametrize(
    ("assets", "status"), [(None, "not_evaluated"), (100 * CRORE - 0.01, "flag"), (100 * CRORE, "pass")]
)
def test_limits_are_tested_whatever_the_scope(tmp_path, assets, status):
    results = run_book(tmp_path, NBFC, [row("bonds", 1, "2026-10-01")], company={"total_assets": assets})
    assert (results.check("rulebook.scope").status, results.check("cumulative_mismatch.7d").status) == (
        status,
        "breach",
    )
