import random
from datetime import timedelta
from decimal import Decimal

import pytest

from almcheck.model.refusal import Refusal
from almcheck.model.resources import DEMO
from almcheck.workflows.check import check
from lender import AS_OF, BANK, NBFC, NHB, row, run_book, write_table


def projected(folder, rows, projections, rulebook=NBFC, **settings):
    return run_book(folder, rulebook, rows, projections=write_table(folder / "plan.csv", projections), **settings)


@pytest.mark.parametrize("rulebook", [NBFC, NHB])
@pytest.mark.parametrize("seed", range(3))
def test_the_dynamic_gap_is_the_structural_gap_and_the_projections(tmp_path, rulebook, seed):
    chance = random.Random(seed)
    heads = ["bonds", "public_deposits", "term_loans", "bank_placements", "loan_commitments", "repos", "other_assets"]
    rows = [
        row(chance.choice(heads), chance.randint(1, 10**7), AS_OF + timedelta(chance.randint(1, 400)), coupon=9)
        for _ in range(50)
    ]
    signs = {"disbursements": -1, "new_deposits": 1, "borrowing_repayments": -1, "investment_sales": 1, "taxes": -1}
    plan = []
    by_day = [0] * 300
    for _ in range(20):
        item = chance.choice(list(signs))
        first = chance.randint(1, 200)
        days = chance.randint(1, 90)
        daily = chance.randint(1, 10**4)
        plan.append(
            {
                "item": item,
                "amount": daily * days,
                "date": AS_OF + timedelta(first),
                "until": AS_OF + timedelta(first + days - 1),
            }
        )
        for day in range(first, first + days):
            by_day[day] += signs[item] * daily
    results = projected(tmp_path, rows, plan, rulebook)
    for bucket, days in (("14d", 14), ("3m", 92), ("6m", 182)):
        own = results.statements.structural_liquidity.cumulative_gap[bucket]
        assert results.dynamic_liquidity.cumulative_gap[bucket] == own + sum(by_day[: days + 1])


def test_an_uneven_spread_loses_no_paisa_and_takes_the_unit(tmp_path):
    plan = [{"item": "Operating expenses", "amount": 1, "date": "2026-10-01", "until": "2027-06-30"}]
    found = projected(tmp_path, [row("cash", 1)], plan, unit="lakh").dynamic_liquidity
    assert (sum(found.outflows.values()), found.projected_later) == (Decimal("66666.66"), Decimal("33333.34"))


def test_every_faulty_projection_is_named_at_once(tmp_path):
    plan = [
        {"item": "disbursments", "amount": 1, "date": "2026-10-01"},
        {"item": "taxes", "amount": -1, "date": "2026-10-01"},
        {"item": "taxes", "amount": 1, "date": "2026-09-30"},
        {"item": "taxes", "amount": 1, "date": "2026-10-02", "until": "2026-10-01"},
        {"item": "taxes", "amount": 1, "date": ""},
    ]
    with pytest.raises(Refusal) as refusal:
        projected(tmp_path, [row("cash", 1)], plan)
    found = sorted((fault.row, fault.column) for fault in refusal.value.faults if fault.file == "plan.csv")
    assert found == [(2, "item"), (3, "amount"), (4, "date"), (5, "until"), (6, "date")]


def test_projections_that_a_rulebook_would_ignore_are_refused(tmp_path):
    with pytest.raises(Refusal, match="is not used by"):
        projected(tmp_path, [row("cash", 1)], [{"item": "taxes", "amount": 1, "date": "2026-10-01"}], BANK)


def test_without_projections_the_statement_is_named_as_unprepared(tmp_path):
    results = run_book(tmp_path, NBFC, [row("cash", 1)])
    assert (results.dynamic_liquidity, results.unprepared[-1].missing) == (None, ["projections"])


def test_the_maturity_pattern_adds_up_to_the_balance_sheet():
    results = check(DEMO / "hfc" / "alm-2010.yaml")
    pattern = results.maturity_pattern
    sheet = results.balance_sheet
    assert sum(pattern.assets.values()) == sum(pattern.liabilities.values()) == sheet.assets == sheet.liabilities


def test_the_demo_company_has_its_planted_faults_and_leaves_nothing_untested():
    found = [
        verdict for verdict in check(DEMO / "hfc" / "alm.yaml").checks if not verdict.id.startswith("reconciliation.")
    ]
    assert {check.id: check.status for check in found if check.status != "pass"} == {
        "cumulative_mismatch.14d": "breach",
        "board.survival.own-trouble": "breach",
        "board.survival.combined": "breach",
        "policy.duties": "flag",
    } | {f"backtest.working_capital_borrowings.{bucket}": "flag" for bucket in ("14d", "1m", "2m", "3m", "6m")}
