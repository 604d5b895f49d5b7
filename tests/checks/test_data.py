import pytest

from lender import BANK, NHB, row, run_book

LOAN = row("term_loans", 1200, "2030-01-05", coupon=10)
EMI = LOAN | {"repayment": "emi"}
FRA = row("fras", 100, "2026-12-31", direction="long")
OVERDUE = {"overdue_amount": 5, "overdue_days": 3}
NPA = LOAN | {"asset_class": "loss"}
SUBSTANDARD = LOAN | {"asset_class": "substandard"}
FLOATING = LOAN | {"rate_type": "floating"}


@pytest.mark.parametrize(
    ("kind", "sound", "odd"),
    [
        ("stale_dates", LOAN | {"maturity_date": "2026-10-01"}, LOAN | {"maturity_date": "2026-09-30"}),
        ("stale_dates", FLOATING | {"reset_date": "2026-10-01"}, FLOATING | {"reset_date": "2026-09-30"}),
        ("long_overdue", LOAN | {"overdue_days": 90}, LOAN | {"overdue_days": 91}),
        ("long_overdue", LOAN | {"maturity_date": "2026-07-02"}, LOAN | {"maturity_date": "2026-07-01"}),
        ("low_instalment", EMI | {"instalment": 10.02}, EMI | {"instalment": 10}),
        ("stale_class", SUBSTANDARD | {"npa_date": "2025-09-30"}, SUBSTANDARD | {"npa_date": "2025-09-29"}),
        ("unused_provision", LOAN | {"provision": 5, "asset_class": "Stage 1"}, LOAN | {"provision": 5}),
        ("no_coupon", row("sundry_creditors", 5, "2027-01-01"), LOAN | {"coupon": ""}),
        ("negative_amounts", row("cash", 0), row("cash", -0.01)),
        ("excess_provision", NPA | {"provision": 1200}, NPA | {"provision": 1200.01}),
        ("implausible_rates", LOAN | {"coupon": 40}, LOAN | {"coupon": 40.01}),
        ("implausible_terms", LOAN | {"maturity_date": "2086-09-30"}, LOAN | {"maturity_date": "2086-10-01"}),
        ("implausible_terms", LOAN | {"start_date": "2020-01-01"}, LOAN | {"start_date": "2030-01-06"}),
        ("unused_reset", FLOATING | {"reset_date": "2027-01-01"}, LOAN | {"reset_date": "2027-01-01"}),
        ("unused_instalment", EMI | {"instalment": 50}, LOAN | {"instalment": 50}),
        ("unused_instalment", EMI | {"instalment": 50}, EMI | {"instalment": 50, "frequency": 0}),
        ("stale_dates", FRA | {"start_date": "2026-10-01"}, FRA | {"start_date": "2026-09-30"}),
        ("arrears", LOAN | OVERDUE, LOAN | OVERDUE | {"head": "term_borrowings"}),
        ("unused_provision", NPA | {"provision": 5}, LOAN | {"provision": 5}),
        ("interest_twice", LOAN, row("interest_payable", 5)),
    ],
)
def test_the_odd_row_is_named_and_the_sound_one_is_not(tmp_path, kind, sound, odd):
    check = run_book(tmp_path, NHB, [sound | {"id": "SOUND"}, odd | {"id": "ODD"}]).check(f"data.{kind}")
    assert (check.status, check.value, [(account.id, account.row) for account in check.accounts]) == (
        "flag",
        1,
        [("ODD", 3)],
    )
    assert "ODD" in check.message
    assert run_book(tmp_path, NHB, [sound]).check(f"data.{kind}").status == "pass"


@pytest.mark.parametrize(("liabilities", "status"), [(1000, "pass"), (999, "pass"), (998.99, "flag")])
def test_assets_against_liabilities(tmp_path, liabilities, status):
    rows = [row("cash", 1000), row("reserves", liabilities), row("guarantees", 500, "2027-01-01")]
    assert run_book(tmp_path, NHB, rows).check("data.balance").status == status


@pytest.mark.parametrize(("net_worth", "status"), [(100, "pass"), (1, "flag"), (10**7, "flag")])
def test_a_unit_that_looks_wrong(tmp_path, net_worth, status):
    assert run_book(tmp_path, NHB, [row("cash", 1000)], net_worth=net_worth).check("data.unit").status == status


def test_each_head_is_tied_to_the_ledger(tmp_path):
    rows = [row("cash", 60), NPA | {"provision": 200}, row("reserves", 5), row("guarantees", 9, "2027-01-01")]
    ledger = [
        {"head": "cash", "amount": 60},
        {"head": "Term loans", "amount": 1200},
        {"head": "reserves", "amount": "5 Cr"},
    ]
    assert run_book(tmp_path, NHB, rows, trial_balance=ledger).check("data.trial_balance").status == "pass"
    check = run_book(tmp_path, NHB, rows, trial_balance=[*ledger[1:], {"head": "bonds", "amount": 70}]).check(
        "data.trial_balance"
    )
    assert (check.status, check.value) == ("flag", 70)
    assert "bonds by minus Rs 70.00 and cash by Rs 60.00" in check.message


@pytest.mark.parametrize(("currency", "status"), [("INR", "pass"), ("USD", "flag")])
def test_a_swap_left_out_of_the_rupee_statement_is_flagged(tmp_path, currency, status):
    rows = [row("fx_swaps_buy_sell", 5, "2026-10-01", currency=currency), row("cash", 5, currency="USD")]
    assert (
        run_book(tmp_path, "rbi-bank-alm-2025", rows, fx={"USD": 80}).check("data.foreign_commitments").status == status
    )


def test_a_reset_date_that_the_rule_passes_over_is_flagged(tmp_path):
    leg = row("currency_swaps", 100, "2030-01-01", direction="pay", rate_type="floating", reset_date="2026-12-31")
    swap = leg | {"head": "interest_rate_swaps", "direction": "pay_fixed", "rate_type": "fixed"}
    check = run_book(tmp_path, BANK, [swap, leg]).check("data.unused_reset")
    assert (check.status, [account.row for account in check.accounts]) == ("flag", [3])
