"""A deal moves the limits exactly as writing it into the book does."""

from decimal import Decimal

import pytest

from almcheck.model.refusal import Refusal
from almcheck.workflows.what_if import Deal, limits_after
from lender import NBFC, row, run_file, write_book

CASH, CAPITAL = row("cash", 4000, id="C"), row("equity_capital", 5000, id="E")
BOND = row("other_securities", 6000, "2029-09-30", id="S", coupon=7, market_value=5400, issuer="government")
PAPER = row("commercial_paper", 5000, "2026-10-05", id="P", coupon=8, start_date="2026-07-05")
POLICY = {
    "limits": {"cumulative_mismatch": {"1y": 5, "3y": 5}, "rate_gap": {"base": "total_assets", "max_pct": {"3y": 9}}}
}
COMPANY = {"net_owned_fund": 5000, "total_assets": 10**11, "deposit_taking": "no"}


def book(folder, rows, loss=0, **more):
    folder.mkdir()
    company = COMPANY | {"net_owned_fund": COMPANY["net_owned_fund"] - loss}
    return write_book(folder, NBFC, rows, POLICY, company=company, prepare=["hfc_limits"], **more)


def new(head, amount, term):
    return Deal(kind="new", head=head, amount=amount, term=term, coupon=9)


def struck(head, amount, maturity):
    return row(head, amount, maturity, id="N", coupon=9, start_date="2026-09-30")


@pytest.mark.parametrize(
    ("deals", "rows"),
    [
        ([new("bonds", 2000, "3y")], [CASH | {"amount": 6000}, BOND, PAPER, struck("bonds", 2000, "2029-09-30")]),
        (
            [new("bank_placements", 1500, "6m")],
            [CASH | {"amount": 2500}, BOND, PAPER, struck("bank_placements", 1500, "2027-03-31")],
        ),
        ([Deal(kind="close", id="S")], [CASH | {"amount": 9400}, PAPER, row("reserves", -600, id="R")]),
        (
            [Deal(kind="close", id="S", amount=1500, price=1600), Deal(kind="close", id="P")],
            [CASH | {"amount": 600}, BOND | {"amount": 4500, "market_value": 4050}, row("reserves", 100, id="R")],
        ),
    ],
)
def test_a_deal_gives_the_limits_of_the_book_that_has_it(tmp_path, deals, rows):
    path = book(tmp_path / "before", [CAPITAL, CASH, BOND, PAPER])
    before, found = (path.parent / "positions.csv").read_bytes(), limits_after(path, deals)
    loss = sum(max(-entry["amount"], 0) for entry in rows if entry["head"] == "reserves")
    wanted = run_file(book(tmp_path / "after", [CAPITAL, *rows], loss))
    assert len(found) > 10
    for check in found:
        other = wanted.check(check.id)
        assert (check.id, check.status, check.value, check.headroom) == (
            other.id,
            other.status,
            other.value,
            other.headroom,
        )
    assert (path.parent / "positions.csv").read_bytes() == before


def test_cash_that_the_ledger_fills_is_added_to_and_not_displaced(tmp_path):
    path = book(tmp_path / "book", [BOND, PAPER], trial_balance=[{"head": "cash", "amount": 4000}])
    path.write_text(path.read_text().replace("trial_balance.csv", "{file: trial_balance.csv, fills: true}"))
    week = {check.id: check for check in limits_after(path, [new("bonds", 2000, "3y")])}["cumulative_mismatch.7d"]
    assert week.headroom == run_file(path).check(week.id).headroom + Decimal(2000)


@pytest.mark.parametrize(
    ("deal", "key", "said"),
    [
        (Deal(kind="close", id="X"), "id", "no row of the book"),
        (Deal(kind="close", id="S", amount=6001), "amount", "has Rs 6,000.00 left"),
        (Deal(kind="close", id="L"), "id", "encumbered"),
        (Deal(kind="close", id="P"), "through", "spend Rs 1,000.00 more"),
        (new("guarantees", 1, "1y"), "head", "not such a head"),
    ],
)
def test_a_deal_that_cannot_be_done_is_refused(tmp_path, deal, key, said):
    rows = [CAPITAL, CASH, BOND, PAPER, BOND | {"id": "L", "encumbered": "yes"}]
    with pytest.raises(Refusal, match=said) as refused:
        limits_after(book(tmp_path / "book", rows), [deal])
    assert [fault.key for fault in refused.value.faults] == [f"deals.0.{key}"]
