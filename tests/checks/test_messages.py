"""A check's sentences keep their settings and amounts as values, so that nothing has to read their wording."""

import pytest

from almcheck.model.catalogue import InLanguage
from almcheck.model.messages import Rupees, Setting, found_in
from lender import BANK, NBFC, NHB, row, run_book

SHORT_OF_CASH = [row("bonds", "1000.07", "2026-10-20"), row("cash", 100)]


def amounts_in(text):
    return [figure.amount for figure in found_in(text, Rupees)]


def settings_in(text):
    return [(setting.scope, setting.key) for setting in found_in(text, Setting)]


@pytest.mark.parametrize(
    ("rulebook", "check_id"), [(NHB, "mismatch.1m"), (NBFC, "cumulative_mismatch.1m"), (NBFC, "lcr")]
)
def test_a_cure_stands_in_its_message_as_an_amount(tmp_path, rulebook, check_id):
    check = run_book(tmp_path, rulebook, SHORT_OF_CASH, company={"deposit_taking": True}).check(check_id)
    assert check.status == "breach"
    assert amounts_in(check.message)[-1] == check.cure.amount == -check.headroom


def test_the_excess_over_a_limit_stands_in_its_message_as_an_amount(tmp_path):
    rows = [row("term_deposits", 8000, "2027-03-01", modified_duration=0.3)]
    check = run_book(tmp_path, BANK, rows, net_worth=200).check("equity_outlier")
    assert amounts_in(check.message) == [48, -check.headroom]


def test_a_company_figure_is_named_as_a_setting(tmp_path):
    results = run_book(tmp_path, "rbi-bank-alm-2025", [row("cash", 1000)], company={"total_assets": 1})
    doubted = results.check("data.company.total_assets")
    assert settings_in(doubted.title) == [("alm", "company.total_assets")]
    assert set(settings_in(doubted.message)) == {("alm", "company.total_assets"), ("alm", "unit")}
    untested = results.check("interbank_liabilities")
    assert settings_in(untested.message) == settings_in(untested.missing[0]) == [("alm", "company.previous_net_worth")]


def test_a_limit_that_the_policy_lacks_is_named_as_a_setting_of_the_policy(tmp_path):
    results = run_book(tmp_path, BANK, [row("cash", 1000)], {"limits": {"mismatch": {"1d": 5}}})
    assert settings_in(results.check("policy.limits.equity_fall").message) == [("policy", "limits.equity_fall")]


def test_a_finding_is_worded_in_hindi_with_the_same_figures(tmp_path):
    check = run_book(tmp_path, NHB, SHORT_OF_CASH).check("mismatch.1m")
    hindi = InLanguage("hi").say(check.message)
    assert "बाह्य प्रवाह" in hindi
    assert "outflows" not in hindi
    assert "850.06" in check.message and "850.06" in hindi
