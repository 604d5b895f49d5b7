"""Each test makes one slip in a sound book, and names the doubts that it must raise."""

import shutil

import pytest
import yaml

from almcheck.model.resources import RULEBOOKS
from lender import BANK, NBFC, NHB, flat_curves, row, run_book, shipped, write_table

CAPITAL = "rbi-basel2-2007"
ROWS = {
    "TILL": row("cash", 300),
    "HOMES": row("term_loans", 5200, "2038-04-07", coupon=9.4, repayment="emi", instalment=61.8),
    "BOND": row("other_securities", 400, "2031-08-21", coupon=7.1, market_value=396, modified_duration=3.9),
    "BAD": row("term_loans", 140, "2033-01-07", coupon=11, asset_class="doubtful", provision=40),
    "PAPER": row("commercial_paper", 250, "2027-02-11", coupon=0, start_date="2026-08-14"),
    "FD": row("public_deposits", 950, "2028-11-02", coupon=7.8, frequency=0, maturity_amount=1190),
    "LINE": row("term_borrowings", 3900, "2033-06-15", coupon=8.3, repayment="equal_principal", instalment=48.2),
    "SHARES": row("equity_capital", 200),
    "SURPLUS": row("reserves", 700),
    "OFFERS": row("loan_commitments", 180, "2027-01-20"),
}
COMPANY = {
    "total_assets": 5600,
    "public_deposits": 880,
    "statutory_holding": 140,
    "crar": 21.5,
    "tier1_capital": 840,
    "tier2_capital": 60,
    "risk_weighted_assets": 4186,
    "previous_net_worth": 830,
}
SETTINGS = {"unit": "crore", "net_worth": 880, "net_interest_income": 190, "company": COMPANY, "fx": {"JPY": 0.59}}
LIMITS = {
    "cumulative_mismatch": {"6m": 18},
    "earnings_at_risk": {"shock_bp": 100, "max_pct": 8},
    "rate_gap": {"base": "net_worth", "max_pct": {"3m": 120}},
    "lcr": {"min_pct": 105},
    "stock_ratios": {"commercial_paper_to_total_assets": 6, "short_term_liabilities_to_long_term_assets": 110},
}


def book(**changes):
    return [position | {"id": name} | changes.get(name, {}) for name, position in ROWS.items()]


def grave(results):
    found = {check.id.removeprefix("data.") for check in results.checks if check.grave}
    assert results.check("data.reliable").status == ("not_evaluated" if found else "pass")
    return found


def test_the_sound_book_raises_no_doubt(tmp_path):
    results = run_book(tmp_path, NBFC, book(), {"limits": LIMITS}, **SETTINGS, average_coupons={"bonds": 8.1})
    assert grave(results) == set()


@pytest.mark.parametrize(
    ("name", "change", "doubt"),
    [
        ("HOMES", {"instalment": 618}, "instalment_scale"),
        ("HOMES", {"instalment": 6_180_000}, "instalment_scale"),
        ("LINE", {"instalment": 4.82}, "instalment_scale"),
        ("HOMES", {"instalment": 6180, "maturity_date": "", "due_day": 7}, "quick_repayment"),
        ("HOMES", {"instalment": 618_000, "maturity_date": "", "due_day": 7}, "instalment_scale"),
        ("LINE", {"next_due_date": "2027-10-15"}, "distant_due_dates"),
        ("HOMES", {"repayment": "bullet"}, "unused_instalment"),
        ("HOMES", {"coupon": 940, "instalment": ""}, "implausible_rates"),
        ("HOMES", {"overdue_amount": 200, "overdue_days": 400}, "long_overdue"),
        ("HOMES", {"start_date": "2026-10-01"}, "later_dates"),
        ("LINE", {"coupon": ""}, "no_coupon"),
        ("BOND", {"market_value": 39_600}, "market_value_scale"),
        ("BOND", {"market_value": 3.96}, "market_value_scale"),
        ("BAD", {"provision": 0.4, "amount": 100.4}, "provision_scale"),
        ("FD", {"maturity_amount": 11_900}, "maturity_amount_scale"),
        ("PAPER", {"maturity_date": "2072-02-11"}, "long_paper"),
    ],
)
def test_a_slip_in_a_row_is_grave_and_names_that_row_alone(tmp_path, name, change, doubt):
    results = run_book(tmp_path, NBFC, book(**{name: change}), **SETTINGS)
    assert doubt in grave(results)
    assert [account.id for account in results.check(f"data.{doubt}").accounts] == [name]


@pytest.mark.parametrize(
    ("years", "doubted"),
    [(5.9, False), (2.5, False), (2.4, True), (71, True), (8.2, True), (0.059, True), (0, True), (-5.9, True)],
)
def test_a_duration_must_suit_the_term(tmp_path, years, doubted):
    rows = [row("slr_securities", 90, "2034-09-30", coupon=7.2, modified_duration=years), row("reserves", 90)]
    assert grave(run_book(tmp_path, BANK, rows)) == ({"duration_scale"} if doubted else set())


def test_a_floating_rate_may_have_a_short_duration(tmp_path):
    bond = row("slr_securities", 90, "2034-09-30", coupon=7, rate_type="floating", reset_date="2026-10-30")
    assert grave(run_book(tmp_path, BANK, [bond | {"modified_duration": 0.08}, row("reserves", 90)])) == set()


def test_instalments_may_be_large_beside_a_balance_that_is_still_to_grow(tmp_path):
    rows = book(
        HOMES={"undrawn_amount": 9000, "instalment": 420},
        FD={"repayment": "recurring", "frequency": 12, "instalment": 475, "maturity_amount": 13_800},
    )
    assert grave(run_book(tmp_path, NBFC, rows, **SETTINGS)) == set()


def test_a_loan_that_is_all_but_repaid_raises_nothing(tmp_path):
    tail = ROWS["HOMES"] | {"id": "TAIL", "amount": 0.002, "instalment": 0.003}
    assert run_book(tmp_path, NBFC, [*book(), tail], **SETTINGS).check("data.instalment_scale").status == "pass"


@pytest.mark.parametrize(("as_of", "doubt"), [("2026-03-31", "later_dates"), ("2029-09-30", "stale_dates")])
def test_a_reporting_date_that_is_not_the_datas(tmp_path, as_of, doubt):
    assert doubt in grave(run_book(tmp_path, NBFC, book(), **SETTINGS, as_of=as_of))


@pytest.mark.parametrize("factor", [10, 100, 0.1, 0.00001])
@pytest.mark.parametrize("key", ["total_assets", "public_deposits", "tier1_capital", "previous_net_worth"])
def test_a_company_figure_in_another_unit(tmp_path, key, factor):
    company = COMPANY | {key: round(COMPANY[key] * factor, 6)}
    assert grave(run_book(tmp_path, NBFC, book(), **SETTINGS | {"company": company})) == {f"company.{key}"}


@pytest.mark.parametrize(
    ("change", "doubts"),
    [
        ({"net_worth": 4400}, {"net_worth"}),
        ({"net_worth": 88_000}, {"net_worth", "unit"}),
        ({"net_worth": 110}, {"net_worth"}),
        ({"net_interest_income": 1900}, {"net_interest_income"}),
        ({"net_interest_income": 1.9}, {"net_interest_income"}),
        ({"unit": "rupees"}, {"company.total_assets"}),
        ({"company": {"statutory_holding": 1400}}, {"company.statutory_holding"}),
        ({"company": {"public_deposits": 0}}, {"company.public_deposits"}),
        ({"company": {"tier2_capital": 6000}}, {"company.tier2_capital"}),
        ({"company": {"risk_weighted_assets": 418.6}}, {"company.risk_weighted_assets"}),
        ({"company": {"crar": 0.215}}, {"company.crar"}),
        ({"company": {"crar": 215}}, {"company.crar"}),
        ({"fx": {"JPY": 59}}, {"fx"}),
        ({"fx": {"JPY": 1.69}}, {"fx"}),
        ({"fx": {"GBP": 0.0084}}, {"fx"}),
        ({"fx": {"AED": 241.5}}, {"fx"}),
        ({"average_coupons": {"refinance": 0.072}}, {"average_coupons"}),
        ({"average_coupons": {"refinance": 72}}, {"average_coupons"}),
        ({"curves": [*flat_curves(6.5, "gsec"), *flat_curves(35, "spread_aaa")]}, {"curves"}),
        ({"curves": [*flat_curves(6.5, "gsec"), *flat_curves(0.35, "spread_aaa")]}, set()),
    ],
)
def test_a_slip_in_the_settings(tmp_path, change, doubts):
    assert grave(run_book(tmp_path, NBFC, book(), **SETTINGS | change)) == doubts


@pytest.mark.parametrize(("ndtl", "doubts"), [(790, set()), (79_000, {"company.ndtl"})])
def test_a_banks_own_figures(tmp_path, ndtl, doubts):
    rows = [row("cash", 900), row("savings_deposits", 800), row("reserves", 100)]
    results = run_book(tmp_path, "rbi-bank-alm-2025", rows, unit="crore", company={"ndtl": ndtl, "slr_pct": 18})
    assert grave(results) == doubts


def test_net_worth_cannot_be_positive_where_the_books_is_not(tmp_path):
    rows = book(SURPLUS={"amount": -300}, FD={"amount": 1950, "maturity_amount": ""})
    assert grave(run_book(tmp_path, NBFC, rows, unit="crore", net_worth=200)) == {"net_worth"}


@pytest.mark.parametrize(
    ("change", "doubt"),
    [
        ({"mismatch": {"2m": 0.3}}, "policy_fractions"),
        ({"lcr": {"min_pct": 1.05}}, "policy_fractions"),
        ({"earnings_at_risk": {"shock_bp": 2, "max_pct": 8}}, "policy_shocks"),
        ({"earnings_at_risk": {"shock_bp": 100, "max_pct": 800}}, "idle_limits"),
        ({"mismatch": {"2m": 100}}, "idle_limits"),
        ({"lcr": {"min_pct": 0}}, "idle_limits"),
        ({"rate_gap": {"base": "total_assets", "max_pct": {"3m": 120}}}, "idle_limits"),
        ({"rate_gap": {"base": "net_worth", "max_pct": {"3m": 1200}}}, "idle_limits"),
        ({"stock_ratios": {"commercial_paper_to_total_assets": 600}}, "idle_limits"),
    ],
)
def test_a_slip_in_the_policy(tmp_path, change, doubt):
    assert grave(run_book(tmp_path, NBFC, book(), {"limits": LIMITS | change}, **SETTINGS)) == {doubt}


def test_a_stress_written_in_fractions_and_per_cent(tmp_path):
    move = {"when": {"head": "public_deposits"}, "share_pct": 0.2, "to": "7d"}
    policy = {"stresses": [{"id": "run", "title": "A run", "shock_bp": 3, "moves": [move]}]}
    assert grave(run_book(tmp_path, NBFC, book(), policy, **SETTINGS)) == {"policy_fractions", "policy_shocks"}


@pytest.mark.parametrize("kept", [("TILL", "HOMES"), ("LINE", "SHARES"), ("OFFERS",)])
def test_a_book_that_lacks_a_side(tmp_path, kept):
    assert grave(run_book(tmp_path, NBFC, [position for position in book() if position["id"] in kept])) == {"balance"}


def test_negative_outflows_carry_no_verdict(tmp_path):
    rows = [*book(), row("sundry_creditors", -45, "2026-10-02", id="C"), row("other_assets", -45, "2029-01-01", id="D")]
    results = run_book(tmp_path, NBFC, rows, **SETTINGS)
    assert grave(results) == {"negative_side"}
    assert results.check("cumulative_mismatch.7d").status == "not_evaluated"


def test_dated_flows_whose_id_is_written_another_way(tmp_path):
    flows = [{"id": "LINE/1", "date": day, "principal": 1950} for day in ("2026-10-05", "2033-06-15")]
    assert grave(run_book(tmp_path, NBFC, book(), **SETTINGS, cash_flows=flows)) == {"unused_cash_flows"}


def test_commitments_in_another_unit(tmp_path):
    assert grave(run_book(tmp_path, NBFC, book(OFFERS={"amount": 18_000}), **SETTINGS)) == {"off_balance_scale"}


@pytest.mark.parametrize(("unit", "doubts"), [("crore", set()), ("rupees", {"file_scale"})])
def test_a_file_that_balances_by_itself_in_another_unit(tmp_path, unit, doubts):
    branch = [row("term_loans", 310, "2035-01-01", coupon=9), row("refinance", 310, "2026-10-03", coupon=7)]
    files = [write_table(tmp_path / "a.csv", book()), {"file": write_table(tmp_path / "b.csv", branch), "unit": unit}]
    assert grave(run_book(tmp_path, NBFC, book(), unit="crore", positions=files)) == doubts


@pytest.mark.parametrize(("prefix", "doubts"), [("", {"repeated_ids", "same_accounts"}), ("X", {"same_accounts"})])
def test_the_same_accounts_exported_twice(tmp_path, prefix, doubts):
    again = [position | {"id": prefix + position["id"]} for position in reversed(book())]
    files = [write_table(tmp_path / "a.csv", book()), write_table(tmp_path / "b.csv", again)]
    assert grave(run_book(tmp_path, NBFC, book(), unit="crore", positions=files)) == doubts


def own_rulebook(folder, **sections):
    (folder / "ours").mkdir()
    (folder / "ours" / "rulebook.yaml").write_text(yaml.safe_dump({"id": "ours", "extends": NBFC, **sections}))
    return "ours"


def ruled(folder, head):
    """The id of the liquidity rule that governs a head's only row."""
    rules = run_book(folder, NBFC, [position for position in book() if position["head"] == head]).rules
    return next(rule.id for rule in rules if rule.statement == "structural_liquidity")


def first_limit():
    return shipped(NBFC)[1].limits[0].id


@pytest.mark.parametrize(
    ("sections", "looser"),
    [
        ({"title": "Our rules"}, False),
        ({"limits": [{"id": first_limit(), "max_pct": 4}]}, False),
        ({"limits": [{"id": first_limit(), "max_pct": 11}]}, True),
        ({"limits": [{"id": first_limit(), "remove": True}]}, True),
        ({"limits": [{"id": first_limit(), "bucket": "5y"}]}, True),
        (
            {"limits": [{"id": "x", "cite": "1", "says": "x", "measure": "mismatch", "bucket": "1y", "max_pct": 9}]},
            False,
        ),
        ({"liquidity_coverage": {"outflow_pct": 130, "inflow_pct": 50}}, False),
        ({"liquidity_coverage": {"outflow_pct": 100}}, True),
        ({"liquidity_coverage": {"applies_to": [{"assets_from_crore": 90_000}]}}, True),
        ({"plausibility": {"scale_multiple": 5000}}, True),
    ],
)
def test_an_own_rulebook_is_doubted_unless_it_is_plainly_no_looser(tmp_path, sections, looser):
    results = run_book(tmp_path, own_rulebook(tmp_path, **sections), book(), **SETTINGS)
    assert grave(results) == ({"looser_rulebook"} if looser else set())


@pytest.mark.parametrize(
    ("head", "slot", "looser"),
    [
        ("cash", {"bucket": "1m"}, False),
        ("cash", {"split": {"first": 60, "3m": 40}}, False),
        ("commercial_paper", {"bucket": "last"}, True),
        ("other_securities", {"bucket": "first"}, True),
    ],
)
def test_kinder_slotting_counts_where_it_governs_a_row(tmp_path, head, slot, looser):
    name = own_rulebook(tmp_path, rules=[{"id": ruled(tmp_path, head), "slot": slot}])
    assert ("looser_rulebook" in grave(run_book(tmp_path, name, book()))) == looser
    assert "looser_rulebook" not in grave(run_book(tmp_path, name, [ROWS["HOMES"]]))


def test_an_edited_copy_of_a_shipped_rulebook_is_held_to_it(tmp_path):
    limits = shutil.copytree(RULEBOOKS / NHB, tmp_path / "copy") / "limits.yaml"
    assert grave(run_book(tmp_path, "copy", book())) == set()
    limits.write_text(limits.read_text(encoding="utf-8").replace("max_pct: 15", "max_pct: 25"), encoding="utf-8")
    assert grave(run_book(tmp_path, "copy", book())) == {"looser_rulebook"}


@pytest.mark.parametrize(
    ("change", "funds", "doubts"),
    [
        ({}, {}, set()),
        ({"collateral_amount": 3000}, {}, {"collateral_scale"}),
        ({"modified_duration": 30}, {}, {"duration_scale"}),
        ({"counterparty": "trust", "risk_weight": 1.25}, {}, {"weight_scale"}),
        ({}, {"tier1": 7000}, {"capital.tier1", "capital.previous_tier1"}),
        ({}, {"tier2": 2000}, {"capital.tier2"}),
    ],
)
def test_a_slip_in_a_capital_run(tmp_path, change, funds, doubts):
    loan = {"kind": "loan", "counterparty": "corporate", "amount": 44, "maturity_date": "2029-06-30"}
    exposures = write_table(tmp_path / "e.csv", [loan | {"collateral": "cash", "collateral_amount": 30} | change])
    capital = {"tier1": 70, "tier2": 20, "previous_tier1": 64} | funds
    results = run_book(tmp_path, CAPITAL, [], positions=[], exposures=[exposures], capital=capital, net_worth=75)
    assert grave(results) == doubts
