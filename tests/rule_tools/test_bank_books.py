"""One small bank under the three bank rulebooks, worked from their texts."""

from lender import filled, money, row, run_book

BOOK = [
    row("equity_capital", 100),
    row("current_deposits", 200),
    row("savings_deposits", 400),
    row("term_deposits", 250, "2026-10-29"),
    row("interbank_borrowings", 50, "2026-10-05"),
    row("term_deposits", 1, "2026-10-01", currency="USD", interbank="yes"),
    row("cash", 67),
    row("rbi_balances", 40),
    row("slr_securities", 200, "2031-06-30", defeasance_days=5, held_for_slr="no"),
    row("term_loans", 600, "2030-03-31", rate_type="floating", reset_date="2026-12-01"),
    row("term_loans", 100, asset_class="substandard", provision=15),
]


def test_the_2025_directions(tmp_path):
    results = run_book(tmp_path, "rbi-bank-alm-2025", BOOK, fx={"USD": 80}, company={"previous_net_worth": 100})
    liquidity = results.statements.structural_liquidity
    assert filled(liquidity.outflows) == money(_1d=70, _7d=50, _30d=250, _3y=530, over_15y=100)
    assert filled(liquidity.inflows) == money(_1d=67, _7d=200, _5y=685, over_15y=40)
    assert [side.difference for side in liquidity.tie_out] == [0, 0]
    verdicts = [results.check(f"cumulative_mismatch.{bucket}").status for bucket in ("1d", "7d", "14d", "30d")]
    assert verdicts == ["pass", "pass", "pass", "breach"]
    # 130 is owed to banks, and the 850 of deposits in doubt would take it past any limit.
    assert results.check("interbank_liabilities").status == "not_evaluated"
    assert {"lcr", "nsfr"} <= {one.id for one in results.unprepared}


def test_the_rate_statement_of_2025_is_that_of_2010(tmp_path):
    old, new = (run_book(tmp_path, name, BOOK, fx={"USD": 80}) for name in ("rbi-irr-2010", "rbi-bank-alm-2025"))
    assert new.statements.rate_sensitivity["ALL"].gap == old.statements.rate_sensitivity["ALL"].gap
    assert all(use.citation.startswith("RBI Bank ALM Directions 2025, Annex V") for use in new.rules)


def test_the_1999_treatment(tmp_path):
    results = run_book(tmp_path, "rbi-irr-1999", BOOK, fx={"USD": 80})
    rate = results.statements.rate_sensitivity["ALL"]
    assert filled(rate.liabilities) == money(_28d=130, _3m=250, _6m=360, non_sensitive=340)
    assert filled(rate.assets) == money(_3m=600, _5y=285, non_sensitive=107)
    assert results.duration_gap is None
