import pytest

from almcheck import Refusal
from almcheck.report.sections.checks import every_limit
from almcheck.report.sections.warnings import warnings_table
from almcheck.report.verdict import every_check, findings
from audited import FORTNIGHT, WEEK, audited, holding
from filed_returns import as_csv, liquidity
from lender import BANK, NBFC, row, run_book

# Up to two months, 880 comes in and 1,000 goes out: a mismatch of 12%. The paper falls due on day 46.
SHORT = [
    row("cash", 880),
    row("commercial_paper", 1000, "2026-11-15", coupon=0),
    row("fixed_assets", 620),
    row("equity_capital", 500),
]


def run(folder, level, limit=None, rows=SHORT, rulebook=NBFC, **settings):
    return run_book(folder, rulebook, rows, {"early_warning": level, "limits": limit or {}}, **settings)


def two_months(per_cent):
    return {"cumulative_mismatch": {"2m": per_cent}}


@pytest.mark.parametrize(
    ("level", "limit", "status", "state"),
    [(12, 15, "pass", "green"), (11.99, 15, "flag", "amber"), (5, 10, "flag", "red"), (20, 10, "pass", "red")],
)
def test_a_level_stands_beside_the_boards_limit(tmp_path, level, limit, status, state):
    results = run(tmp_path, two_months(level), two_months(limit))
    check = results.check("warning.cumulative_mismatch.2m")
    assert (check.status, check.subject, check.value, check.limit) == (status, "other", -12, -level)
    (warning,) = results.early_warnings
    assert (warning.beside, warning.limit, warning.state) == ("board.cumulative_mismatch.2m", -limit, state)


def test_failing_that_it_stands_beside_the_regulators_or_alone(tmp_path):
    levels = {"cumulative_mismatch": {"14d": 5, "2m": 5}, "mismatch": {"7d": 5}}
    found = {warning.id: (warning.beside, warning.limit) for warning in run(tmp_path, levels).early_warnings}
    assert found == {
        "warning.cumulative_mismatch.14d": ("cumulative_mismatch.14d", -10),
        "warning.cumulative_mismatch.2m": (None, None),
        "warning.mismatch.7d": ("cumulative_mismatch.7d", -10),
    }


def test_a_level_on_a_line_finds_the_regulators_limit_on_it(tmp_path):
    company = {"total_assets": 2 * 10**11, "deposit_taking": "yes", "housing_finance_company": "yes"}
    (warning,) = run(tmp_path, {"lcr": {"min_pct": 120}}, company=company).early_warnings
    assert (warning.beside, warning.level, warning.limit) == ("lcr", 120, 100)


def test_no_level_changes_the_exit_code_or_any_other_verdict(tmp_path):
    without = run(tmp_path, {})
    warned = run(tmp_path, {**two_months(5), "earnings_at_risk": {"shock_bp": 100, "max_pct": 5}})
    assert warned.check("warning.earnings_at_risk").status == "not_evaluated"
    assert all(warned.check(check.id).status == check.status for check in without.checks)
    warned.checks = [check for check in warned.checks if check.id.startswith("warning.")]
    assert (warned.verdict, warned.exit_code) == ("flag", 0)


@pytest.mark.parametrize(("level", "can_warn"), [(14.99, True), (15, False), (20, False)])
def test_a_level_that_is_no_tighter_than_its_limit_is_flagged(tmp_path, level, can_warn):
    results = run(tmp_path, two_months(level), two_months(15))
    assert results.early_warnings[0].can_warn == can_warn
    assert results.check("policy.early_warning").status == ("pass" if can_warn else "flag")


def test_a_limit_is_put_at_the_levels_own_shock_and_base(tmp_path):
    rows = [row("term_loans", 1000, "2027-03-01", modified_duration=0.4), row("equity_capital", 1000)]
    level = {"equity_fall": {"shock_bp": 100, "max_pct": 7}, "rate_gap": {"base": "net_worth", "max_pct": {"6m": 30}}}
    limit = {
        "equity_fall": {"shock_bp": 200, "max_pct": 12},
        "rate_gap": {"base": "total_assets", "max_pct": {"6m": 20}},
    }
    results = run(tmp_path, level, limit, rows, BANK, net_worth=500)
    assert [(warning.limit, warning.can_warn) for warning in results.early_warnings] == [(6, False), (40, True)]


def test_a_level_on_survival_makes_survival_run(tmp_path):
    results = run(tmp_path, {"survival_days": {"base": 60}})
    check = results.check("warning.survival.base")
    assert (check.status, check.value, check.limit, check.unit) == ("flag", 45, 60, "days")
    assert (results.survival["base"].days, results.survival["base"].limit_days) == (45, None)


def test_a_breach_speaks_for_its_warning(tmp_path):
    results = run(tmp_path, two_months(5), two_months(10))
    told = [check.id for check in findings(results)]
    assert "board.cumulative_mismatch.2m" in told
    assert "warning.cumulative_mismatch.2m" not in told
    assert len(every_check(results)) == len(results.checks)
    assert "warning.cumulative_mismatch.2m" in [check.id for check in findings(run(tmp_path, two_months(5)))]


def test_the_report_has_each_level_and_notes_it_beside_its_limit(tmp_path):
    results = run(tmp_path, two_months(10), two_months(15))
    (shown,) = warnings_table(results).rows
    assert [cell.value for cell in shown.cells[1:]] == [-12, -10, -15, "Amber"]
    notes = [row.cells[1].note for row in every_limit(results).rows if row.style == "plain" and row.cells[1].note]
    assert notes == ["Past the amber level of −10.00%"]


@pytest.mark.parametrize(
    ("level", "name"),
    [
        ({"mismatch": {"9w": 5}}, "9w"),
        ({"rate_gap": {"base": "total_assets", "max_pct": {"9w": 5}}}, "9w"),
        ({"lines": {"lcr.nothing": {"at_most": 5}}}, "lcr.nothing"),
        ({"stock_ratios": {"nothing": 5}}, "nothing"),
        ({"survival_days": {"meteor": 30}}, "meteor"),
        ({"mismatch": {"7d": -5}}, "-5"),
    ],
)
def test_what_the_rulebook_lacks_is_refused_by_name(tmp_path, level, name):
    with pytest.raises(Refusal) as refused:
        run(tmp_path, level)
    assert name in str(refused.value)
    assert "early_warning" in str(refused.value)


def test_a_fraction_is_doubted_as_a_limits_is(tmp_path):
    check = run(tmp_path, two_months(0.1)).check("data.policy_fractions")
    assert check.status == "flag"
    assert "early_warning.cumulative_mismatch.2m" in check.message


def test_without_positions_a_level_is_tested_on_the_filed_return(tmp_path):
    # Each bucket has inflows of 92 and outflows of 100.
    (tmp_path / "return.csv").write_bytes(as_csv(liquidity(advances=72)))
    filed = {"structural_liquidity": "return.csv"}
    results = run(tmp_path, two_months(5), two_months(15), positions=[], filed=filed, unit="crore")
    assert [(warning.value, warning.state) for warning in results.early_warnings] == [(-8, "amber")]


@pytest.mark.parametrize(("level", "limit"), [(60, 90), (5, 60)])
def test_a_doubt_that_could_turn_the_level_or_its_limit_leaves_no_verdict(tmp_path, level, limit):
    # Within a year the loan brings all 1,200 by its instalment, and 600 by its maturity.
    rows = [
        row("term_loans", 1200, "2028-09-05", coupon=0, repayment="emi", instalment=150),
        row("bonds", 2000, "2027-08-31", coupon=0),
    ]
    levels = {"cumulative_mismatch": {"1y": level}}
    results = run(tmp_path, levels, {"cumulative_mismatch": {"1y": limit}}, rows)
    check = results.check("warning.cumulative_mismatch.1y")
    assert (check.status, check.value, results.early_warnings[0].state) == ("not_evaluated", None, "not_evaluated")


def test_an_audit_puts_a_warning_with_its_limits_breach_and_otherwise_alone(tmp_path):
    plain = audited(tmp_path / "plain", policy={})
    file = audited(tmp_path, policy={"early_warning": {"cumulative_mismatch": {"7d": 5, "3m": 5}}})
    breach = holding(file, WEEK)
    assert "warning.cumulative_mismatch.7d" in breach.checks
    assert (breach.title, breach.condition) == (holding(plain, FORTNIGHT).title, holding(plain, WEEK).condition)
    alone = holding(file, "warning.cumulative_mismatch.3m")
    assert (alone.checks, alone.proposed_rating) == (["warning.cumulative_mismatch.3m"], "low")
