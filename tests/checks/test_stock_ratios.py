from decimal import Decimal

import pytest

from almcheck.model.refusal import Refusal
from lender import NBFC, NHB, row, run_book

PAISA = Decimal("0.01")
SIDES = [(-PAISA, "pass"), (0, "pass"), (PAISA, "breach")]
SOON = "2027-03-31"
LATER = "2030-01-01"
SCALE = 10**11


def limited(folder, rows, name, limit, rulebook=NBFC):
    return run_book(folder, rulebook, rows, {"limits": {"stock_ratios": {name: limit}}}).check(
        f"board.stock_ratio.{name}"
    )


@pytest.mark.parametrize(("extra", "status"), SIDES)
@pytest.mark.parametrize(
    ("name", "limit", "nudged"),
    [
        ("short_term_liabilities_to_total_assets", 15, "paper"),
        ("short_term_liabilities_to_long_term_assets", 18.75, "paper"),
        ("commercial_paper_to_total_assets", 10, "paper"),
        ("short_ncds_to_total_assets", 5, "debentures"),
        ("short_term_liabilities_to_total_liabilities", 20, "paper"),
        ("long_term_assets_to_total_assets", 80, "loans"),
    ],
)
def test_a_ratio_on_its_limit_and_a_paisa_to_either_side(tmp_path, name, limit, nudged, extra, status):
    more = dict.fromkeys(("paper", "debentures", "loans"), 0) | {nudged: extra}
    rows = [
        row("cash", 200 * SCALE - more["loans"]),
        row("term_loans", 800 * SCALE + more["loans"], LATER),
        row("commercial_paper", 100 * SCALE + more["paper"], SOON),
        row("bonds", 50 * SCALE + more["debentures"], SOON, start_date="2026-09-01"),
        row("term_borrowings", 600 * SCALE - more["paper"] - more["debentures"], LATER),
        row("reserves", 250 * SCALE),
    ]
    check = limited(tmp_path, rows, name, limit)
    assert (check.status, check.headroom) == (status, -extra)


@pytest.mark.parametrize(("limit", "status"), [(15, "pass"), (5, "not_evaluated"), (4.99, "breach")])
def test_bonds_with_no_start_date_decide_nothing(tmp_path, limit, status):
    rows = [
        row("cash", 100),
        row("bonds", 5, SOON, start_date="2026-09-01"),
        row("bonds", 10, SOON),
        row("bonds", 80, LATER),
    ]
    check = limited(tmp_path, rows, "short_ncds_to_total_assets", limit)
    assert (check.status, check.missing) == (status, ["the start_date column"] if status == "not_evaluated" else [])


def test_a_ratio_with_no_base_or_no_definition_is_not_evaluated(tmp_path):
    name = "short_term_liabilities_to_long_term_assets"
    assert limited(tmp_path, [row("cash", 1)], name, 10).missing == ["long-term assets above zero"]
    assert limited(tmp_path, [row("cash", 1)], name, 10, NHB).status == "not_evaluated"


def test_a_misspelt_ratio_is_refused(tmp_path):
    with pytest.raises(Refusal, match=r"(?s)policy.yaml.*commercial_paper_to_total_assets"):
        limited(tmp_path, [row("cash", 1)], "commercial_papers_to_total_assets", 10)
