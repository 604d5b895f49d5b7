from datetime import date

import pytest

from almcheck import Refusal
from lender import AS_OF, BANK, NHB, filled, money, row, run_book
from plain_loop import modified_duration

LOAN = row("term_loans", 3650, id="L1", coupon=10)
FLOWS = [
    {"id": "L1", "date": "2026-06-30", "principal": 500, "interest": 99},
    {"id": "L1", "date": "2028-09-30", "principal": 2650, "interest": 300},
    {"id": "L1", "date": "2026-10-10", "principal": 0, "interest": ""},
    {"id": "L1", "date": "2027-03-31", "principal": 1000, "interest": 170},
]


def test_a_moratorium_follows_its_own_flows(tmp_path):
    others = [row("term_loans", 7, "2026-11-20", id="L0", coupon=0), row("term_loans", 40, id="L2", coupon=0)]
    flows = [*FLOWS, {"id": "L2", "date": "2032-01-01", "principal": 39.75}]
    statements = run_book(tmp_path, NHB, [LOAN, *others], cash_flows=flows).statements
    assert filled(statements.structural_liquidity.inflows) == money(_14d=10, _2m=7, _6m=1170, _3y=2950, _7y=40)
    assert filled(statements.rate_sensitivity["ALL"].assets) == money(_2m=7, _6m=1000, _3y=2650, _7y=40)


def test_a_reset_takes_the_balance_and_ends_the_duration(tmp_path):
    loan = LOAN | {"rate_type": "floating", "reset_date": "2027-06-30", "yield": 8}
    results = run_book(tmp_path, BANK, [loan], cash_flows=FLOWS, duration_method="item")
    assert filled(results.statements.rate_sensitivity["INR"].assets) == money(_6m=1000, _1y=2650)
    flows = [(date(2026, 10, 10), 10), (date(2027, 3, 31), 1170), (date(2027, 6, 30), 2650)]
    assert results.duration_gap.mda == pytest.approx(modified_duration(AS_OF, flows, 0.08, 2))


def test_flows_that_miss_the_amount_are_refused(tmp_path):
    with pytest.raises(Refusal, match=r"positions\.csv, row 2, column amount.*4000\.00.*cash_flows"):
        run_book(tmp_path, NHB, [LOAN | {"amount": 4000}], cash_flows=FLOWS)


def test_flows_that_no_position_claims_are_flagged(tmp_path):
    results = run_book(tmp_path, NHB, [LOAN], cash_flows=[*FLOWS, {"id": "l1", "date": "2027-01-01", "principal": 5}])
    check = results.check("data.unused_cash_flows")
    assert (check.status, [account.id for account in check.accounts]) == ("flag", ["l1"])
