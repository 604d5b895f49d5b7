import io

import pytest
from rich.console import Console

from almcheck.model.refusal import Refusal
from almcheck.report.terminal import print_summary
from almcheck.report.verdict import warnings
from lender import NBFC, row, run_book

LOANS = [row("cash", 70), row("term_loans", 610, "2032-05-05", coupon=9.2)]
WHOLE = [*LOANS, row("reserves", 680)]
REASON = "The borrowings are audited apart."
POLICY = {"alco": {"chair": "Managing Director"}, "trading_book": "no"}
COMPLETE = {"policy": POLICY, "unit": "crore", "company": {"total_assets": 650, "deposit_taking": False}}


def test_a_grave_doubt_withholds_a_clean_exit(tmp_path):
    assert run_book(tmp_path, NBFC, WHOLE, **COMPLETE).exit_code == 0
    results = run_book(tmp_path, NBFC, LOANS, **COMPLETE)
    assert (results.exit_code, results.check("data.reliable").status) == (3, "not_evaluated")
    assert any("data.balance" in line for line in warnings(results))


def test_an_accepted_doubt_stays_a_flag_and_its_reason_is_printed(tmp_path):
    results = run_book(tmp_path, NBFC, LOANS, **COMPLETE, accept={"data.balance": REASON})
    screen = io.StringIO()
    doubt = results.check("data.balance")
    assert (results.exit_code, doubt.status, doubt.accepted) == (0, "flag", REASON)
    print_summary(results, Console(file=screen, width=300))
    assert REASON in screen.getvalue()


def test_each_doubt_needs_its_own_acceptance(tmp_path):
    slips = {"fx": {"EUR": 0.0097}, "net_interest_income": 2100, "company": {"crar": 0.18}}
    standing = [check.id for check in run_book(tmp_path, NBFC, LOANS, **slips).checks if check.grave]
    assert len(standing) == 4
    for left in standing:
        accept = {name: REASON for name in standing if name != left}
        assert left in run_book(tmp_path, NBFC, LOANS, **slips, accept=accept).check("data.reliable").message
    accepted = run_book(tmp_path, NBFC, LOANS, **slips, accept=dict.fromkeys(standing, REASON))
    assert accepted.check("data.reliable").status == "pass"


@pytest.mark.parametrize("name", ["data.balance", "data.fx", "data.company.total_assets"])
def test_an_acceptance_that_has_outlived_its_doubt_is_flagged(tmp_path, name):
    results = run_book(tmp_path, NBFC, WHOLE, accept={name: REASON})
    assert name in results.check("data.needless_acceptance").message
    assert not any(REASON in line for line in warnings(results))


@pytest.mark.parametrize(
    ("accept", "said"),
    [
        ({"data.balanse": REASON}, "data.balance"),
        ({"balance": REASON}, "data.balance"),
        ({"cumulative_mismatch.14d": REASON}, "only a doubt"),
        ({"data.reliable": REASON}, "only a doubt"),
        ({"data.balance": " - "}, "no reason"),
    ],
)
def test_what_cannot_be_accepted_is_refused(tmp_path, accept, said):
    with pytest.raises(Refusal, match=said):
        run_book(tmp_path, NBFC, LOANS, accept=accept)
