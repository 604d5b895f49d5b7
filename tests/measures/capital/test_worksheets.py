"""A user's own worksheets, limits and percentages over the capital rulebook."""

import shutil
from decimal import Decimal

import pytest

import almcheck
from almcheck.model.resources import RULEBOOKS
from almcheck.report.formats import render
from almcheck.workflows.explain.command import explain_cell
from measures.capital.books import SAMPLE, loan, security, write_book

FUNDS = {"tier1": 900, "tier2": 300}
RATIO = """
inputs: [{id: other_rwa, kind: money, at_least: 0, says: Risk-weighted assets for the other risks.}]
worksheets:
  - id: ours
    title: Our capital ratio
    cite: Policy 4
    says: Capital is at least a tenth of risk-weighted assets.
    lines:
      - {id: assets, label: Risk-weighted assets, formula: exposures.credit_rwa + other_rwa}
      - {id: crar, label: Capital ratio, kind: per_cent, formula: 100 * capital_funds.total / assets}
    limits: [{id: own.crar, title: Our floor, line: crar, at_least: 10}]
"""
# Every key that format 1 had for capital funds.
FORMAT_1 = """
minimum_ratio: {percent: 11.5}
ipdi_limit: {percent: 10}
tier2_limit: {percent: 50}
holdings_limit: {percent: 7.5, cite: Policy 3}
tier1_share: {percent: 60}
"""


def run(folder, sections, *rows, **settings):
    (folder / "ours").mkdir(exist_ok=True)
    (folder / "ours/rulebook.yaml").write_text(f"id: ours\nextends: rbi-basel2-2007\n{sections}")
    return almcheck.check(write_book(folder, rows or [loan(amount=10000)], rulebook="ours", **settings))


def bond(amount, marked):
    return security("htm", counterparty="bank", crar=12, scheduled="yes", capital_instrument=marked, amount=amount)


@pytest.mark.parametrize(("other", "status"), [(2000, "pass"), (2000.01, "breach"), (None, "not_evaluated")])
def test_a_limit_of_ones_own_rests_on_the_funds_the_charges_and_an_input(tmp_path, other, status):
    results = run(tmp_path, RATIO, capital=FUNDS, company={"other_rwa": other})
    assert results.check("own.crar").status == status
    assert results.check("data.looser_rulebook").status == "pass"


def test_a_limit_that_fails_whatever_is_missing_is_a_breach(tmp_path):
    assert run(tmp_path, RATIO, loan(amount=12001), capital=FUNDS).check("own.crar").status == "breach"


def test_without_capital_funds_it_is_not_evaluated(tmp_path):
    check = run(tmp_path, RATIO, company={"other_rwa": 0}).check("own.crar")
    assert (check.status, check.missing) == ("not_evaluated", ["capital.tier1", "capital.tier2"])


def test_it_does_not_pass_while_unmarked_bonds_could_be_deducted(tmp_path):
    def check(marked):
        rows = loan(amount=10000), bond(1000, marked)
        return run(tmp_path, RATIO, *rows, capital=FUNDS, company={"other_rwa": 0}).check("own.crar")

    assert [check(marked).status for marked in ("no", "", "yes")] == ["pass", "not_evaluated", "breach"]
    assert check("").missing == ["capital_instrument"]


def test_a_changed_line_is_doubted_and_the_steps_still_add_up(tmp_path):
    changed = "worksheets: [{id: capital_funds, lines: [{id: tier1, formula: eligible_tier1 - from_tier1 + 5}]}]"
    results = run(tmp_path, changed, capital=FUNDS)
    assert sum(step.tier1 for step in results.capital.funds.steps) == results.capital.funds.tier1 == 905
    assert results.check("data.looser_rulebook").grave


@pytest.mark.parametrize(
    ("sheet", "said"),
    [
        ("{id: capital_funds, lines: [{id: x, label: X, when: {}}]}", "not used by a capital rulebook"),
        ("{id: capital_funds, lines: [{id: x, label: X, formula: exposures.credit_rwa}]}", "not a line, input"),
        ("{id: capital_funds, lines: [{id: tier2_short, remove: true}]}", "lacks a line that the results need"),
        ("{id: capital_charges, remove: true}", "lacks a line that the results need"),
        ("{id: capital_charges, limits: [{id: capital.holdings, title: X, line: hft, at_most: 1}]}", "used twice"),
        ("{id: capital_funds, lines: [{id: tier1, formula: net_worth}]}", "Give net_worth"),
    ],
)
def test_a_worksheet_that_cannot_be_filled_is_refused(tmp_path, sheet, said):
    with pytest.raises(almcheck.Refusal, match=said):
        run(tmp_path, f"worksheets: [{sheet}]", capital=FUNDS)


def test_the_keys_of_format_1_give_the_figures_that_the_first_release_gave(tmp_path):
    rows = loan(amount=90000), bond(1000, "yes"), security("hft", counterparty="securitisation", amount=200)
    results = run(tmp_path, FORMAT_1, *rows, capital={"tier1": 6000, "tier2": 4000, "ipdi": 1000})
    capital = results.capital
    check = results.check("capital.holdings")
    assert [(step.tier1, step.tier2) for step in capital.funds.steps] == [
        (6000, 4000),
        (600, 400),
        (0, -1100),
        (-120, -80),
        (Decimal("-163.50"), -109),
    ]
    assert (capital.total_charge, capital.deduction) == (Decimal("10433.66"), Decimal("472.50"))
    assert (check.status, check.limit, check.headroom) == ("breach", 7.5, Decimal("-272.50"))
    assert check.citation.endswith("Policy 3")
    assert results.check("capital.shortfall").headroom == Decimal("-1006.16")


def test_a_copy_from_before_the_worksheets_is_given_them(tmp_path):
    shutil.copytree(RULEBOOKS / "rbi-basel2-2007", tmp_path / "copy", ignore=shutil.ignore_patterns("worksheets.yaml"))
    results = almcheck.check(write_book(tmp_path, [bond(220, "yes")], rulebook="copy", capital=FUNDS))
    assert (results.capital.funds.total, results.check("data.looser_rulebook").status) == (1100, "pass")


def test_the_worksheets_are_reported_and_explained(tmp_path):
    results = run(tmp_path, RATIO, capital=FUNDS, company={"other_rwa": 2000})
    files = render(results, ["html", "xlsx"]).files
    assert all(title in files["report.html"].decode() for title in ("Our capital ratio", "Tier 2 before deductions"))
    said = explain_cell(SAMPLE, "capital_funds.excess")
    assert said[0] == "Holdings beyond the limit, which are deducted: Rs 4,50,00,000.00"
    with pytest.raises(almcheck.Refusal, match="excess"):
        explain_cell(SAMPLE, "capital_funds.exces")
