import random
from datetime import timedelta
from decimal import Decimal

import pytest

from almcheck import Refusal
from almcheck.report.sections.reverse import reverse_table, what_is_stressed
from lender import AS_OF, NBFC, NHB, row, run_book, shipped

BANK = "rbi-bank-alm-2025"
RUN = "run-on-deposits"
SHORTFALL = "shortfall-in-collections"
DEPOSIT_TAKER = {"total_assets": 2 * 10**11, "deposit_taking": "yes", "housing_finance_company": "yes"}
PLAIN = [row("cash", 180), row("public_deposits", 1000, "2029-09-30", coupon=0)]


def run(folder, rows, policy=None, rulebook=NBFC, **settings):
    return run_book(folder, rulebook, rows, policy or {}, **{"prepare": ["survival"], **settings})


def points(results, kind=RUN):
    (stress,) = (stress for stress in results.challenge.reverse if stress.id == kind)
    return {point.id: point for point in stress.limits}


def day(number):
    return AS_OF + timedelta(days=number)


def test_it_runs_only_with_the_survival_horizon(tmp_path):
    assert run(tmp_path, PLAIN, prepare=[]).challenge.reverse == []


def test_a_run_breaks_each_limit_a_hundredth_past_what_the_cash_covers(tmp_path):
    found = points(run(tmp_path, PLAIN, {"limits": {"survival_days": {"base": 30}}}))
    # 180 is 90% of 200, 80% of 225, and all of 180.
    assert (found["cumulative_mismatch.7d"].share_pct, found["cumulative_mismatch.7d"].amount) == (
        20.01,
        Decimal("200.10"),
    )
    assert found["cumulative_mismatch.1m"].share_pct == 22.51
    assert found["board.survival.base"].share_pct == 18.01


@pytest.mark.parametrize("name", ["own", "whole"])
def test_survival_is_tested_after_its_own_scenario_and_with_its_funding(tmp_path, name):
    move = {"statement": "structural_liquidity", "when": {"head": "public_deposits"}, "share_pct": 20, "to": "first"}
    policy = {
        "stresses": [
            {"id": "own", "title": "A fifth leaves", "moves": [move]},
            {"id": "whole", "title": "The same", "made_of": ["own"]},
        ],
        "contingency_funding": [{"id": "line", "amount": 100, "haircut_pct": 0, "days_to_draw": 1}],
        "limits": {"survival_days": {name: 30}},
    }
    point = points(run(tmp_path, PLAIN, policy))[f"board.survival.{name}"]
    # 80 is left after the first 200 has gone, which is a tenth of the other 800.
    assert (point.share_pct, point.amount) == (10.01, Decimal("80.08"))


def test_a_limit_may_be_broken_already_or_hold_throughout_or_be_out_of_reach(tmp_path):
    rows = [row("cash", 100), row("public_deposits", 50, day(900), coupon=0), row("bonds", 500, day(45), coupon=0)]
    found = points(run(tmp_path, rows, {"limits": {"cumulative_mismatch": {"2m": 15, "5y": 90}}}))
    assert found["board.cumulative_mismatch.2m"].outcome == "already_broken"
    assert found["cumulative_mismatch.7d"].outcome == "holds"
    assert "board.cumulative_mismatch.5y" not in found


def test_what_is_unknown_gives_no_share_but_says_how_far_the_limit_surely_holds(tmp_path):
    policy = {"contingency_funding": [{"id": "line", "amount": 100}], "limits": {"survival_days": {"base": 30}}}
    point = points(run(tmp_path, PLAIN, policy))["board.survival.base"]
    assert (point.outcome, point.share_pct, point.holds_up_to_pct) == ("not_evaluated", None, 18)
    point = points(run(tmp_path, [*PLAIN, row("bonds", 200, day(3), coupon=0)], policy))["board.survival.base"]
    assert (point.outcome, point.holds_up_to_pct) == ("not_evaluated", None)


def test_a_lender_without_deposits_is_told_so_and_gets_a_run_on_its_borrowings(tmp_path):
    results = run(tmp_path, [row("cash", 180), row("bonds", 1000, day(900), coupon=0)])
    assert "A run on deposits: the book has nothing that it could move." in what_is_stressed(results)
    assert points(results, "run-on-borrowings")["cumulative_mismatch.7d"].share_pct == 20.01
    assert [stress.id for stress in run(tmp_path, PLAIN).challenge.reverse] == [RUN, SHORTFALL]


def test_a_policy_replaces_a_kind_by_its_id_or_adds_one(tmp_path):
    slower = {"id": RUN, "title": "A slow run", "when": {"head": "public_deposits"}, "after": "1m", "to": "1m"}
    results = run(tmp_path, PLAIN, {"reverse_stresses": [slower, slower | {"id": "ours", "to": "14d"}]})
    assert [stress.id for stress in results.challenge.reverse] == [RUN, SHORTFALL, "ours"]
    assert list(points(results)) == ["cumulative_mismatch.1m", "lcr"]
    assert points(results, "ours")["cumulative_mismatch.14d"].share_pct == 20.01


@pytest.mark.parametrize(
    ("change", "name"), [({"to": "9w"}, "9w"), ({"when": {"head": "gold"}}, "gold"), ({"in_place_of": "x"}, "x")]
)
def test_what_the_rulebook_lacks_is_refused_by_name(tmp_path, change, name):
    kind = {"id": "ours", "title": "Ours", "when": {"head": "bonds"}, "to": "first"} | change
    with pytest.raises(Refusal) as refused:
        run(tmp_path, PLAIN, {"reverse_stresses": [kind]})
    assert [fault.value for fault in refused.value.faults] == [name]


def test_the_table_leads_with_the_limit_that_breaks_soonest_and_counts_what_it_leaves_out(tmp_path):
    table = reverse_table(run(tmp_path, PLAIN, {"limits": {"survival_days": {"base": 30}}}), most=1)
    # The LCR weighs outflows at 115%, and 180 covers 156.52 of them.
    assert [cell.value for cell in table.rows[0].cells[1:]] == [15.66, Decimal("156.60")]
    assert "4 more limits" in table.notes[0]


def seeded(seed):
    """A rulebook, rows, a policy and settings. The bank's statutory securities bend its gaps."""
    chance = random.Random(seed)
    rulebook = (NBFC, BANK, NHB)[seed % 3]

    def rows_of(head, count, most, last_day, **more):
        amounts = (round(chance.uniform(0.2, 1) * most, 2) for _ in range(count))
        return [row(head, amount, day(chance.randint(1, last_day)), coupon=8, **more) for amount in amounts]

    deposits = "term_deposits" if rulebook == BANK else "public_deposits"
    rows = [row("cash", chance.randint(2, 5) * 10**6), *rows_of(deposits, 4, 10**6, 365)]
    rows += [*rows_of(deposits, 3, 10**7, 2000), *rows_of("term_loans", 6, 5 * 10**6, 700, repayment="emi")]
    limits = {
        "mismatch": {bucket: chance.randint(20, 70) for bucket in ("2m", "6m", "1y")},
        "cumulative_mismatch": {"3m": 15, "1y": 20},
        "survival_days": {"base": chance.choice([30, 90]), "own": chance.choice([14, 180])},
    }
    company = DEPOSIT_TAKER
    if rulebook == BANK:
        rows += rows_of("slr_securities", 5, 2 * 10**6, 365)
        company = {"ndtl": 2 * 10**7, "slr_pct": 18}
    elif rulebook == NBFC:
        limits |= {"lcr": {"min_pct": 120}, "stock_ratios": {"short_term_liabilities_to_total_assets": 60}}
    move = {
        "statement": "structural_liquidity",
        "when": {"head": deposits},
        "share_pct": 3,
        "after": "14d",
        "to": "14d",
    }
    policy = {
        "limits": limits,
        "stresses": [{"id": "own", "title": "Own", "moves": [move]}],
        "contingency_funding": [{"id": "line", "amount": 10**6, "haircut_pct": 10, "days_to_draw": 3}],
    }
    return rulebook, rows, policy, {"company": company}


@pytest.mark.parametrize("seed", range(6))
def test_a_scenario_with_the_share_breaks_the_limit_and_one_with_less_does_not(tmp_path, seed):
    rulebook, rows, policy, settings = seeded(seed)
    results = run(tmp_path, rows, policy, rulebook, **settings)
    kinds = {kind.id: kind for kind in shipped(rulebook)[1].reverse_stresses}
    scenarios = {}
    expected = []
    for stress in results.challenge.reverse:
        terms = kinds[stress.id].model_dump(include={"when", "after", "up_to", "to", "interest"}, exclude_none=True)
        for point in stress.limits:
            share = round(100 * point.share_pct) if point.outcome == "breaks" else 10_001
            tried = {share, share - 1, 5000} if point.outcome in ("breaks", "holds") else set()
            earlier = policy["stresses"][0]["moves"] if point.id == "board.survival.own" else []
            for size in sorted(size for size in tried if 0 < size <= min(share, 10_000)):
                name = f"{stress.id}-{len(earlier)}-{size}"
                move = terms | {"statement": "structural_liquidity", "share_pct": size / 100}
                scenarios[name] = {"id": name, "title": name, "moves": [*earlier, move]}
                expected.append((name, point, size == share))
    assert sum(breaks for *_, breaks in expected) >= 3

    again = run(tmp_path, rows, policy | {"stresses": [*policy["stresses"], *scenarios.values()]}, rulebook, **settings)
    stresses = {stress.id: stress for stress in again.challenge.stresses}
    for name, point, breaks in expected:
        if point.id.startswith("board.survival."):
            is_broken = again.survival[name].days_with_funding < again.check(point.id).limit
        else:
            status = next((shift.would_be for shift in stresses[name].limits if shift.id == point.id), "pass")
            assert status != "not_evaluated"
            is_broken = status == "breach"
        assert is_broken == breaks, (name, point)
        if breaks and point.id != "board.survival.own":
            assert point.amount == stresses[name].moved["structural_liquidity"]
