"""A verdict given while a fact is missing must hold for every way of supplying it."""

import itertools
import random
from datetime import timedelta
from decimal import Decimal

import pytest
import yaml

from lender import AS_OF, NBFC, filled, money, row, run_book, write_book
from returns import run_with_trail

BANK = "rbi-bank-alm-2025"
EDGES = {"1d": 1, "7d": 7, "14d": 14, "30d": 30}
ALLOWED = {"1d": 5, "7d": 10, "14d": 15, "30d": 20}
SPLIT = {"1d": 5, "14d": 15, "3y": 80}


def day(days):
    return (AS_OF + timedelta(days)).isoformat()


def keeps(bucket, inflows, outflows):
    return 100 * (outflows - inflows) <= ALLOWED[bucket] * outflows


@pytest.mark.parametrize("seed", range(8))
def test_a_limit_is_decided_just_when_no_choice_of_bulk_deposits_could_turn_it(tmp_path, seed):
    chance = random.Random(seed)
    deposits = [(100 * chance.randint(1, 9), chance.choice([1, 4, 12, 25, 200])) for _ in range(5)]
    cash = chance.randint(1, 1500)
    rows = [row("cash", cash), *(row("term_deposits", amount, day(days)) for amount, days in deposits)]
    policy = {"behaviour": {"term_deposits": {"splits": {"structural_liquidity": SPLIT}}}}
    results = run_book(tmp_path, BANK, rows, policy)
    for bucket, edge in EDGES.items():
        share = sum(part for name, part in SPLIT.items() if EDGES.get(name, 999) <= edge)
        ways = itertools.product(*((amount * (days <= edge), amount * share // 100) for amount, days in deposits))
        verdicts = {"pass" if keeps(bucket, cash, sum(way)) else "breach" for way in ways}
        expected = verdicts.pop() if len(verdicts) == 1 else "not_evaluated"
        assert results.check(f"cumulative_mismatch.{bucket}").status == expected
    assert results.check("data.bulk").status == "flag"


@pytest.mark.parametrize("seed", range(8))
def test_securities_bring_as_much_as_leaves_the_slr_on_the_deposits_that_remain(tmp_path, seed):
    chance = random.Random(seed)
    deposits = [(100 * chance.randint(5, 20), chance.choice([1, 6, 9, 20, 400])) for _ in range(5)]
    securities = [(chance.randint(100, 500), chance.choice([1, 3, 13, 28, 900])) for _ in range(4)]
    ndtl = sum(amount for amount, _ in deposits)
    rows = [row("term_deposits", amount, day(days)) for amount, days in deposits]
    rows += [row("slr_securities", amount, day(days)) for amount, days in securities]
    results = run_book(tmp_path, BANK, rows, company={"ndtl": ndtl, "slr_pct": 18})
    statement = results.statements.structural_liquidity
    kept = 0
    for bucket, (before, edge) in zip(EDGES, itertools.pairwise([0, *EDGES.values()]), strict=True):
        kept += sum(amount for amount, days in securities if before < days <= edge)
        needed = Decimal("0.18") * sum(amount for amount, days in deposits if days > edge)
        released = min(kept, max(kept + sum(amount for amount, days in securities if days > edge) - needed, 0))
        assert statement.inflows[bucket] == released
        kept -= released
    assert [side.difference for side in statement.tie_out] == [0, 0]


def test_without_ndtl_a_breach_that_no_security_could_mend_stands(tmp_path):
    rows = [row("slr_securities", 300, day(6)), row("call_borrowings", 40, day(1)), row("refinance", 200, day(7))]
    results = run_book(tmp_path, BANK, rows, company={"slr_pct": 18})
    assert results.check("cumulative_mismatch.1d").status == "breach"
    assert results.check("cumulative_mismatch.7d").missing == ["company.ndtl"]
    assert "company.ndtl" in results.check("data.held_for_slr").message


def test_a_board_limit_on_one_bucket_is_open_where_put_off_securities_could_land_in_it(tmp_path):
    rows = [row("slr_securities", 300, day(6)), row("repos", 200, day(20)), row("repos", 50, day(1))]
    results = run_book(tmp_path, BANK, rows, {"limits": {"mismatch": {"1d": 5, "30d": 20}}})
    assert [results.check(f"board.mismatch.{bucket}").status for bucket in ("1d", "30d")] == ["breach", "not_evaluated"]


@pytest.mark.parametrize(("rulebook", "head"), [(BANK, "non_slr_securities"), (NBFC, "other_securities")])
def test_a_provision_on_an_investment_is_netted_and_still_ties_out(tmp_path, rulebook, head):
    rows = [row(head, "333.33", day(400), provision="11.11", coupon=0), row("equity_capital", "333.33")]
    results = run_book(tmp_path, rulebook, rows)
    statement = results.statements.structural_liquidity
    assert filled(statement.inflows) == money(_3y="322.22")
    assert [(side.provisions, side.difference) for side in statement.tie_out] == [(0, 0), (Decimal("11.11"), 0)]
    assert results.check("data.unused_provision").status == "pass"


@pytest.mark.parametrize("keeps_its_id", [True, False])
def test_an_exception_does_not_clash_with_a_lenders_own_version_of_its_rule(tmp_path, keeps_its_id):
    own = {
        "id": "flow-working-capital" if keeps_its_id else "own-working-capital",
        "statement": "structural_liquidity",
        "cite": "Treasury manual",
        "says": "They are due within two months.",
        "when": {"head": "working_capital_borrowings"},
        "slot": {"bucket": "2m"},
    }
    rules = [own] if keeps_its_id else [own, {"id": "flow-working-capital", "remove": True}]
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "rulebook.yaml").write_text(yaml.safe_dump({"id": "own", "extends": NBFC, "rules": rules}))
    rows = [row("working_capital_borrowings", 70, day(-3)), row("working_capital_borrowings", 5, day(300))]
    outflows = run_book(tmp_path, "own", rows).statements.structural_liquidity.outflows
    assert filled(outflows) == (money(_7d=70, _2m=5) if keeps_its_id else money(_2m=75))


def test_the_trail_holds_what_is_put_off(tmp_path):
    rows = [row("slr_securities", 90, day(2)), row("term_deposits", 400, day(100))]
    _, slices = run_with_trail(write_book(tmp_path, BANK, rows, company={"ndtl": 400, "slr_pct": 20}))
    inflows = sorted((piece["bucket"], piece["amount"]) for piece in slices if piece["side"] == "inflows")
    assert inflows == [("6m", 80), ("7d", -80), ("7d", 90)]
