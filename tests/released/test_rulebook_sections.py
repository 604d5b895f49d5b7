"""Format 1's own sections for the coverage ratio, the stock ratios and two disclosures."""

import json

import pytest

import almcheck
from almcheck.model.resources import RULEBOOKS
from almcheck.rulebook.differences import differences
from almcheck.rulebook.folder import read_rulebook
from almcheck.workflows.check import load
from lender import NBFC, own_rulebook, row, run_book

BOOK = (
    "head,amount,maturity_date,coupon\ncash,130,,\nbonds,100,2026-10-05,0\nterm_loans,270,2030-01-01,\nreserves,300,,\n"
)
DROPPED_HEAD = """
heads: [{id: export_refinance_available, remove: true}]
rules:
  - {id: flow-credit-lines, when: {head: [credit_lines_committed, credit_lines_available]}}
  - {id: flow-lapsed-credit-lines, remove: true}
  - {id: commitments, when: {head: guarantees}}
"""


def own(folder, sections, extends="rbi-nbfc-alm-2025"):
    (folder / "ours").mkdir()
    (folder / "ours/rulebook.yaml").write_text(f"id: ours\nextends: {extends}\n{sections}\n")
    return folder / "ours"


def without_head(line, head):
    return line | {"heads": [name for name in line["heads"] if name != head]} if "heads" in line else line


def run(folder, sections):
    own(folder, sections)
    (folder / "book.csv").write_text(BOOK)
    settings = "name: A\nrulebook: ours\nas_of: 2026-09-30\npositions: [book.csv]\ncompany: {deposit_taking: yes}\n"
    (folder / "alm.yaml").write_text(settings)
    return almcheck.check(folder / "alm.yaml")


@pytest.mark.parametrize(
    ("extends", "sections"),
    [
        ("rbi-nbfc-alm-2025", "liquidity_coverage: {min_pct: 100}\nstocks: [{id: total_assets, side: asset}]"),
        ("nhb-alm-2010", "capital_ratio: {id: capital-ratio}\nreal_estate: {id: real-estate}"),
    ],
)
def test_the_sections_are_treated_as_the_shipped_worksheets_are(tmp_path, extends, sections):
    shipped, old = (read_rulebook(one).document.data for one in (RULEBOOKS / extends, own(tmp_path, sections, extends)))
    changed = (str(one) for one in differences(shipped, old) if one.kind == "treatment")
    # Format 1 had no public table.
    assert [one for one in changed if ".lines.public_" not in one and ".spellings" not in one] == []


def test_a_changed_section_changes_the_figures(tmp_path):
    results = run(tmp_path, "liquidity_coverage: {min_pct: 110, outflow_pct: 125}")
    check = results.check("lcr")
    assert (check.status, check.value, check.limit) == ("breach", 104, 110)
    assert results.liquidity_coverage.stressed_outflows == 125
    assert results.check("data.looser_rulebook").status == "pass"


def test_a_ratio_of_ones_own_joins_the_others(tmp_path):
    results = run(
        tmp_path,
        "stocks: [{id: ready-cash, label: cash, cite: '1', says: Cash., side: asset, when: {head: cash}}]\n"
        "stock_ratios: [{id: cash_share, cite: '1', says: Its share., of: ready-cash, to: total_assets}]",
    )
    ratios = {one.id: one.value for one in results.stock_ratios}
    assert (ratios["cash_share"], ratios["long_term_assets_to_total_assets"]) == (32.5, 67.5)


def test_rows_that_a_stock_leaves_undecided_stay_so(tmp_path):
    results = run(tmp_path, "stocks: [{id: commercial_paper, undecided: [{when: {head: bonds}}], settled_by: rating}]")
    ratio = next(one for one in results.stock_ratios if one.id == "commercial_paper_to_total_assets")
    assert (ratio.value, ratio.missing) == (None, ["the rating column"])


def test_a_section_set_to_null_takes_the_worksheet_away(tmp_path):
    results = run(tmp_path, "liquidity_coverage: null")
    assert results.liquidity_coverage is None
    assert list(results.worksheets) == ["stock_ratios"]


def test_a_changed_section_keeps_what_only_the_worksheet_can_say(tmp_path):
    own(tmp_path, "liquidity_coverage: {min_pct: 110}")
    rows = [
        row("other_securities", 100, "2030-01-01", issuer="government"),
        row("bank_current_accounts", 50, lock_in_date="2027-01-01"),
        row("repos", 90, "2026-12-31"),
    ]
    results = run_book(tmp_path, "ours", rows)
    assert (results.liquidity_coverage.stock, results.check("data.looser_rulebook").status) == (10, "pass")


def test_a_changed_section_loads_beside_a_dropped_head_and_a_longer_horizon(tmp_path):
    forms = read_rulebook(RULEBOOKS / NBFC).document.data["statements"]
    statements = [
        {
            "id": form["id"],
            "liabilities": [without_head(line, "inter_corporate_deposits") for line in form["liabilities"]],
        }
        for form in forms
    ]
    sections = {
        "heads": [{"id": "inter_corporate_deposits", "remove": True}],
        "statements": statements,
        "dynamic_liquidity": None,
        "stresses": None,
        "views": [
            {
                "id": "lcr",
                "buckets": [{"id": "45d", "up_to": "45d", "label": "Soon"}, {"id": "later", "label": "Later"}],
            }
        ],
        "liquidity_coverage": {"min_pct": 110},
    }
    text = read_rulebook(tmp_path / own_rulebook(tmp_path, NBFC, **sections))
    line = next(sheet for sheet in load(text).worksheets if sheet.id == "lcr").line["withdrawable_deposits"]
    assert (line.when, line.after) == ([{"head": ["public_deposits"], "withdrawable": "yes"}], "45d")


def test_a_bank_rulebook_that_drops_a_head_still_opens_beside_the_newer_worksheets(tmp_path):
    forms = read_rulebook(RULEBOOKS / "rbi-bank-alm-2025").document.data["statements"]
    lines = next(one["assets"] for one in forms if one["id"] == "structural_liquidity")
    kept = [one | {"heads": []} if one["id"] == "export_refinance" else one for one in lines]
    statements = json.dumps([{"id": "structural_liquidity", "assets": kept}])
    folder = own(tmp_path, f"{DROPPED_HEAD}statements: {statements}", "rbi-bank-alm-2025")
    assert "export_refinance_available" not in load(read_rulebook(folder)).head
    with (folder / "rulebook.yaml").open("a") as file:
        file.write(
            "worksheets: [{id: w, title: W, cite: '1', says: W., lines: [{id: a, label: A, when: {head: csah}}]}]"
        )
    with pytest.raises(almcheck.Refusal, match="csah"):
        load(read_rulebook(folder))
