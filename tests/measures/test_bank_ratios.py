"""A bank's coverage and funding ratios and its rate shocks, on seeded books, against plain arithmetic."""

import random
from datetime import timedelta
from decimal import Decimal

import numpy as np
import pytest

import plain_shocks
from almcheck.model.resources import DEMO
from almcheck.workflows.publish import publish
from lender import AS_OF, row, run_book, run_file, write_book
from plain_shocks import SCENARIOS

RULES = "rbi-bank-alm-2025"
COMPANY = {"ndtl": 10**9, "slr_pct": 18, "tier1_capital": 10**9}
CURVE = [{"curve": "zero", "currency": "INR", "tenor": tenor, "rate": rate} for tenor, rate in (("1y", 6), ("11y", 8))]


def figure(results, name):
    sheet, line = name.split(".")
    return next(entry for entry in results.worksheets[sheet].lines if entry.id == line)


def test_the_plain_shocks_are_those_of_the_texts_illustration():
    found = [round(plain_shocks.shift(name, 3.5, (100, 100, 100)) * 10**4, 1) for name in SCENARIOS]
    assert found[2:5] == [25.4, -1.6, 41.7]


@pytest.mark.parametrize("seed", range(4))
def test_value_and_income_under_each_shock_agree_with_a_plain_loop(tmp_path, seed):
    rng = random.Random(seed)
    rows = []
    ladders = []
    for _ in range(12):
        head = rng.choice(["term_loans", "term_deposits"])
        fixed = rng.random() < 0.4
        terms = {
            "amount": rng.randint(10**5, 10**8),
            "maturity_date": AS_OF + timedelta(days=rng.randint(1, 9000)),
            "coupon": round(rng.uniform(4, 14), 2),
            "repayment": rng.choice(["emi", "equal_principal", "bullet"]) if head == "term_loans" else "bullet",
            "frequency": rng.choice([2, 4, 12]),
        }
        rows.append({"head": head, "counterparty": "person", "non_callable": "yes" if fixed else "no", **terms})
        ladders.append((head, fixed, plain_shocks.slotted(AS_OF, terms)))
    rows.append(row("current_deposits", 10**8, counterparty="person"))
    prepaid = rng.randint(0, 90)
    withdrawn = rng.randint(0, 90)
    core = rng.randint(0, 90)
    life = rng.randint(1, 49) / 10
    company = {"prepayment_pct": prepaid, "early_redemption_pct": withdrawn}
    company |= {"transactional_core_pct": core, "transactional_core_years": life}
    results = run_book(tmp_path, RULES, rows, prepare=["irrbb"], curves=CURVE, company=COMPANY | company)

    def flows(prepaying, withdrawing):
        yield -1, plain_shocks.undated(10**8, core / 100, life)
        for head, fixed, ladder in ladders:
            if head == "term_loans":
                yield 1, ladder if fixed else plain_shocks.prepaid(ladder, prepaid / 100 * prepaying)
            else:
                yield -1, ladder if fixed else plain_shocks.withdrawn(ladder, withdrawn / 100 * withdrawing)

    expected = {
        name: plain_shocks.losses(flows, lambda at: np.interp(at, (1, 11), (0.06, 0.08)), name) for name in SCENARIOS
    }
    found = {name: float(loss) for name, loss in results.irrbb.eve_loss["INR"].items()}
    assert found == pytest.approx({name: value for name, (value, _) in expected.items()}, abs=1)
    assert float(figure(results, "irrbb.income_up").value) == pytest.approx(expected["parallel_up"][1], abs=1)
    worst = max(0, *(value for value, _ in expected.values()))
    assert results.check("irrbb.outlier").value == pytest.approx(100 * worst / 10**9)


def deposits(rng, count):
    for _ in range(count):
        amount = rng.randint(1, 6 * 10**7)
        customer = rng.randrange(count // 2)
        head = rng.choice(["savings_deposits", "term_deposits"])
        due = AS_OF + timedelta(days=rng.choice([30, 31, 200, 364, 365])) if head == "term_deposits" else ""
        kind = ["person", "small_business", "corporate", "bank"][customer % 4]
        marks = {name: rng.choice(["yes", "no"]) for name in ("relationship", "digital", "non_callable")}
        yield row(
            head,
            amount,
            due,
            counterparty=kind,
            customer=f"C{customer}",
            insured_amount=min(amount, 500000),
            coupon=0,
            **marks,
        )


def plainly(rows):
    """The run-off in 30 days, and the stable funding."""
    outflows = stable_funding = Decimal(0)
    for position in rows:
        kind = position["counterparty"]
        locked = position["head"] == "term_deposits" and position["non_callable"] == "yes"
        days = (position["maturity_date"] - AS_OF).days if locked else 0
        in_all = sum(other["amount"] for other in rows if other["customer"] == position["customer"])
        stable = position["insured_amount"] * (position["relationship"] == "yes")
        if kind == "person" or (kind == "small_business" and in_all <= 75 * 10**6):
            extra = Decimal("2.5") * (position["digital"] == "yes")
            runs = stable * (5 + extra) + (position["amount"] - stable) * (10 + extra)
            stays = stable * 95 + (position["amount"] - stable) * 90
        else:
            runs = position["amount"] * (100 if kind == "bank" else 40)
            stays = position["amount"] * (0 if kind == "bank" and days < 182 else 50)
        outflows += Decimal(runs) / 100 * (days <= 30)
        stable_funding += position["amount"] if days >= 365 else Decimal(stays) / 100
    return outflows, stable_funding


@pytest.mark.parametrize("seed", range(3))
def test_run_off_and_stable_funding_agree_with_plain_arithmetic_however_the_book_is_batched(tmp_path, seed):
    rows = list(deposits(random.Random(seed), 120))
    path = write_book(tmp_path, RULES, rows, prepare=["lcr", "nsfr"], company=COMPANY)
    whole = run_file(path)
    in_batches = run_file(path, batch_rows=17)
    found = [figure(whole, name).value for name in ("lcr.outflows", "nsfr.available")]
    assert found == pytest.approx(plainly(rows), abs=Decimal("0.01"))
    assert whole.worksheets == in_batches.worksheets


@pytest.mark.parametrize("column", ["counterparty", "customer", "insured_amount", "relationship", "digital"])
def test_a_blank_gives_a_range_that_holds_the_true_figure_and_names_its_column(tmp_path, column):
    rng = random.Random(column)
    rows = list(deposits(rng, 80))
    blanked = [position | {column: ""} if rng.random() < 0.4 else position for position in rows]
    results = run_book(tmp_path, RULES, blanked, prepare=["lcr", "nsfr"], company=COMPANY)
    outflows = figure(results, "lcr.outflows")
    available = figure(results, "nsfr.available")
    assert outflows.value is None
    assert f"the {column} column" in outflows.missing
    for found, true in zip((outflows, available), plainly(rows), strict=True):
        low, high = (found.low, found.high) if found.value is None else (found.value, found.value)
        assert low - 1 <= true <= high + 1


@pytest.mark.parametrize("demo", ["bank", "hfc"])
def test_a_run_with_a_trail_gives_the_same_figures(tmp_path, demo):
    path = DEMO / demo / "alm.yaml"
    traced = publish(path, tmp_path, ["json"], tmp_path / "trail.csv").results
    plain = run_file(path)
    assert (traced.worksheets, traced.challenge, traced.checks) == (plain.worksheets, plain.challenge, plain.checks)


def test_a_rupee_commitment_is_not_called_foreign(tmp_path):
    results = run_book(tmp_path, RULES, [row("guarantees", 100, "2027-01-01")], prepare=["foreign_liquidity"])
    assert not [check for check in results.checks if check.id == "data.foreign_commitments" and check.status != "pass"]


@pytest.mark.parametrize(("floor", "status"), [(5000, "not_evaluated"), (5 * 10**10, "breach"), (10**9, "pass")])
def test_a_floor_that_was_typed_in_crore_does_not_pass(tmp_path, floor, status):
    policy = {"limits": {"lines": {"nsfr.available": {"at_least": floor}}}}
    results = run_book(tmp_path, RULES, [row("equity_capital", 3500)], policy, prepare=["nsfr"], unit="crore")
    assert results.check("board.nsfr.available").status == status
