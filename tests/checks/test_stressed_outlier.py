"""A stress that moves when rows reprice also moves the outlier test of the banking book."""

import pytest

from lender import row, run_book
from past import BANK_2025


def test_the_outlier_test_follows_a_stress(tmp_path):
    curves = [{"curve": "zero", "currency": "INR", "tenor": "1y", "rate": 7}]
    move = {"when": {"head": "other_borrowings"}, "share_pct": 100, "to": "first"}

    def run(repaid, policy):
        rows = [row("bank_placements", 10**6, "2036-06-30", coupon=0), row("other_borrowings", 10**6, repaid, coupon=0)]
        company = {"tier1_capital": 10**5}
        return run_book(tmp_path, BANK_2025, rows, policy, prepare=["irrbb"], curves=curves, company=company)

    results = run("2036-06-30", {"stresses": [{"id": "recall", "title": "Recalled", "moves": [move]}]})
    (shift,) = (shift for shift in results.challenge.stresses[-1].limits if shift.id == "irrbb.outlier")
    assert (shift.status, shift.would_be) == ("pass", "flag")
    assert shift.would_be_value == pytest.approx(run("2026-10-01", None).check("irrbb.outlier").value)
