"""The liquidity statement day by day, against a plain loop through each loan's instalments."""

import random
from collections import Counter
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pytest
import yaml

from almcheck.intake.book import open_book
from almcheck.ladder import large_payments
from almcheck.ladder.exchanging import exchanged
from almcheck.ladder.reading import read_context, read_positions
from almcheck.measures.figures import figures_of
from almcheck.measures.other_readings import in_each_bucket, read_otherwise
from almcheck.measures.survival.daily import bucket_days, daily_flows
from almcheck.measures.survival.maturities import large_maturities, payments_on
from almcheck.rulebook.folder import shipped_ids
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.workflows.check import load
from ind_as_book import POLICY, RATE_PCT, whole_book, written
from lender import AS_OF, NBFC, NHB, own_rulebook, row, run_book, shipped, write_book
from plain_book import prepaid
from plain_loop import payments, random_loan, random_recorded_loan

BANK = "rbi-bank-alm-2025"
FIXTURES = Path(__file__).parents[2] / "fixtures"
# Month-ends, a day that February lacks, and two years of 366 days.
DATES = [AS_OF, date(2027, 2, 28), date(2027, 3, 31), date(2028, 2, 29), date(2026, 1, 30)]


def day(number):
    return AS_OF + timedelta(number)


def read(path, watch=None, **reading):
    named = yaml.safe_load(path.read_text(encoding="utf-8"))["rulebook"]
    text, rulebook = shipped(named) if named in shipped_ids() else (None, None)
    book = open_book(path, text=text, **reading)
    context = read_context(book, rulebook or load(book.text))
    tally = read_positions(book, context, watch)
    book.faults.refuse_if_any()
    return context, tally


def read_rows(folder, rulebook, rows, policy=None, **settings):
    return read(write_book(folder, rulebook, rows, policy, prepare=["survival"], **settings))


def by_day(context, tally, *, defaults=False):
    """The rupees that come in and go out, for each day that has any."""
    flows = daily_flows(context, figures_of(context, tally, defaults=defaults).tally, defaults=defaults)
    return [{index + 1: paise / 100 for index, paise in enumerate(side.tolist()) if paise} for side in flows]


def looped(schedule, as_of=AS_OF):
    """The rupees of each day in the calendar year that follows."""
    last = date(as_of.year + 1, as_of.month, 28) + timedelta(4)
    is_month_end = (as_of + timedelta(1)).day == 1
    last = last - timedelta(last.day) if is_month_end else as_of.replace(year=as_of.year + 1)
    found = Counter()
    for due, principal, interest in schedule:
        if due <= last:
            found[(due - as_of).days] += principal + interest
    return found


def assert_near(found, expected, rupees):
    days = sorted({*found, *expected})
    assert {number: found.get(number, 0) for number in days} == pytest.approx(
        {number: expected[number] for number in days}, abs=rupees
    )


def seeded_loans(as_of, count=150):
    rng = random.Random(as_of.toordinal())
    loans = [rng.choice([random_loan, random_recorded_loan])(rng, as_of) for _ in range(count)]
    for loan in loans[::3]:
        loan["option_date"] = as_of + timedelta(days=rng.randint(1, 500))
    return loans


def schedule_of(loan, as_of):
    return list(payments(as_of, **loan, put=loan.get("option_date", date.max)))


@pytest.mark.parametrize("as_of", DATES)
def test_each_day_matches_an_instalment_loop(tmp_path, as_of):
    loans = seeded_loans(as_of)
    rows = [{"head": "term_borrowings", **loan} for loan in loans]
    _, outflows = by_day(*read_rows(tmp_path, NHB, rows, as_of=as_of))
    assert_near(outflows, looped([paid for loan in loans for paid in schedule_of(loan, as_of)], as_of), 0.1)


def test_a_put_within_a_capitalised_moratorium_pays_for_a_broken_first_period(tmp_path):
    terms = {"coupon": 12, "repayment": "emi", "frequency": 12, "interest_from_date": "2026-09-25"}
    terms |= {"first_instalment_date": "2027-06-05", "moratorium_interest": "capitalised", "option_date": "2026-11-05"}
    _, outflows = by_day(*read_rows(tmp_path, NHB, [row("term_borrowings", 365_000, "2030-01-05", **terms)]))
    # Two months are capitalised, but the first had only ten days, at 120 a day.
    assert outflows == {36: pytest.approx(365_000 * 1.01**2 - 3650 + 1200)}


def test_prepaying_loans_match_the_loop_with_the_policy_and_without(tmp_path):
    rng = random.Random(5)
    loans = [loan for loan in (random_loan(rng, AS_OF) for _ in range(120)) if loan["repayment"] != "bullet"]
    context, tally = read_rows(tmp_path, NBFC, [{"head": "term_loans", **loan} for loan in loans], POLICY)
    contracts = [(schedule_of(loan, AS_OF), loan["frequency"]) for loan in loans]
    shortened = [paid for contract, frequency in contracts for paid in prepaid(contract, RATE_PCT, frequency)]
    assert_near(by_day(context, tally)[0], looped(shortened), 0.1)
    as_agreed = [paid for contract, _ in contracts for paid in contract]
    assert_near(by_day(context, tally, defaults=True)[0], looped(as_agreed), 0.1)


@pytest.mark.parametrize("annual_pct", [RATE_PCT, 0])
def test_pools_dated_flows_weekly_loans_and_ledger_lines_match_the_loop(tmp_path, annual_pct):
    book = whole_book(annual_pct)
    inflows, outflows = by_day(*read(written(tmp_path, book, POLICY if annual_pct else None, prepare=["survival"])))
    assert_near(inflows, looped(book.cash["inflows"]), 0.5)
    assert_near(outflows, looped(book.cash["outflows"]), 0.5)


FOR_SALE = {"listed": "yes", "defeasance_days": 20, "market_value": 80}
PROVIDED_FOR = {"repayment": "equal_principal", "frequency": 4, "provision": 100, "listed": "no"}


@pytest.mark.parametrize(
    ("rulebook", "given", "inflows", "outflows"),
    [
        (NBFC, row("cash", 100), {1: 100}, {}),
        (NBFC, row("open_ended_funds", 100), {7: 100}, {}),
        (NBFC, row("bank_minimum_balances", 100), {365: 100}, {}),
        (NBFC, row("working_capital_borrowings", 100, day(20)), {}, {183: 100}),
        (NBFC, row("sundry_creditors", 100), {}, {1: 100}),
        (NBFC, row("call_lending", 100), {7: 100}, {}),
        (NBFC, row("credit_lines_available", 100, day(365)), {365: 100}, {}),
        (NBFC, row("bonds", 100, day(366)), {}, {}),
        # What is already due is on day 1, unless a rule puts it in a later bucket.
        (NBFC, row("bonds", 100, day(-9)), {}, {1: 100}),
        (NBFC, row("bonds", 100, day(40), overdue_amount=30), {}, {1: 30, 40: 70}),
        (NBFC, row("cash", 100, day(-3)), {1: 100}, {}),
        (NBFC, row("remittances_in_transit", 100, day(-3)), {1: 100}, {}),
        (NBFC, row("term_loans", 100, day(40), overdue_amount=30, overdue_days=5), {40: 70, 182: 30}, {}),
        # Sales, waits and values.
        (NBFC, row("other_securities", 100, day(900), **FOR_SALE), {20: 80}, {}),
        (NBFC, row("other_securities", 400, "2027-09-15", **PROVIDED_FOR), {76: 75, 166: 75, 258: 75, 350: 75}, {}),
        (NBFC, row("open_ended_funds", 100, lock_in_date=day(3)), {3: 100}, {}),
        (NBFC, row("open_ended_funds", 100, lock_in_date=day(100)), {100: 100}, {}),
        (NBFC, row("bank_placements", 100, day(95), encumbered_until=day(99)), {99: 100}, {}),
        (NBFC, row("bank_placements", 100, day(99), encumbered_until=day(95)), {99: 100}, {}),
        (BANK, row("unavailed_limits", 100, day(200)), {}, {200: 100}),
        (BANK, row("unavailed_limits", 100, day(900)), {}, {183: 100}),
        (BANK, row("currency_swaps", 100, day(45), direction="pay"), {}, {45: 100}),
        (BANK, row("equity_investments", 100, listed="yes"), {7: 50}, {}),
        (BANK, row("term_loans", 100, day(45), undrawn_amount=30, drawdown_date=day(11)), {45: 100}, {11: 30}),
    ],
)
def test_each_treatment_has_its_day(tmp_path, rulebook, given, inflows, outflows):
    assert by_day(*read_rows(tmp_path, rulebook, [given])) == [inflows, outflows]


def test_a_split_leaves_no_dates_and_the_default_keeps_them(tmp_path):
    policy = {"behaviour": {"term_deposits": {"splits": {LIQUIDITY: {"2m": 40, "3y": 60}}}}}
    context, tally = read_rows(tmp_path, BANK, [row("term_deposits", 100, day(9), id="BULK")], policy)
    assert by_day(context, tally) == [{}, {31: 40}]
    assert by_day(context, tally, defaults=True) == [{}, {9: 100}]
    assert payments_on(context, tally, 9) == []
    assert [(due.day, due.account.id) for due in large_maturities(context, tally)] == [(9, "BULK")]


def test_what_a_deferral_puts_off_keeps_a_day(tmp_path):
    rule = shipped(NBFC)[1].rule["flow-substandard"].model_dump(mode="json", by_alias=True, exclude_defaults=True)
    rule |= {"slot": {"schedule": {"defer": {"within": "1m", "to": "2m"}}}}
    rulebook = own_rulebook(tmp_path, NBFC, rules=[rule])
    loan = row("term_loans", 300, "2026-12-10", repayment="equal_principal", asset_class="substandard", provision=150)
    inflows, _ = by_day(*read_rows(tmp_path, rulebook, [loan]))
    assert inflows == {(due - AS_OF).days: 50 for due in (date(2026, 11, 30), date(2026, 12, 10), date(2027, 1, 10))}


def test_a_bucket_that_runs_past_the_year_keeps_its_later_flows_out_of_the_year(tmp_path):
    form = shipped(NHB)[1].form[LIQUIDITY].model_dump(mode="json", by_alias=True, exclude_defaults=True)
    next(bucket for bucket in form["buckets"] if bucket["id"] == "1y")["up_to"] = "18m"
    rows = [
        row("bonds", 100, day(400)),
        row("term_borrowings", 300, day(380), repayment="equal_principal", frequency=2),
    ]
    _, outflows = by_day(*read_rows(tmp_path, own_rulebook(tmp_path, NHB, statements=[form]), rows))
    assert outflows == {15: 100, 197: 100, 366: 200}


def test_another_reading_moves_the_rows_days(tmp_path):
    rows = [row("term_loans", 100, day(20), overdue_days=200), row("term_loans", 7, day(21))]
    rows.append(row("sundry_creditors", 50, day(300), option_date=day(250)))
    context, tally = read_rows(tmp_path, NBFC, rows)
    assert by_day(context, tally) == [{20: 100, 21: 7}, {300: 50}]
    otherwise = [by_day(context, read_otherwise(tally, reading)) for reading in tally.readings.values()]
    assert [{21: 7}, {300: 50}] in otherwise
    assert [{20: 100, 21: 7}, {250: 50}] in otherwise
    loan = next(reading for key, reading in tally.readings.items() if key.side == "asset")
    elsewhere = next(in_each_bucket(context, tally, loan, LIQUIDITY))
    assert by_day(context, elsewhere) == [{14: 100, 21: 7}, {300: 50}]


def test_exchanged_rows_take_their_days_with_them(tmp_path):
    rows = [row("bonds", 100, day(20)), row("bonds", 30, day(25))]
    context, book = read_rows(tmp_path, NBFC, rows)
    _, removed = read_rows(tmp_path, NBFC, rows[:1])
    _, added = read_rows(tmp_path, NBFC, [row("bonds", 5, day(28))])
    assert by_day(context, exchanged(context, book, removed, added, ())) == [{}, {25: 30, 28: 5}]


@pytest.mark.parametrize(
    ("as_of", "securities_on", "expected"),
    [
        # Of 200, 20 is free at once. Each deposit that leaves frees 18% of itself.
        (AS_OF, 100, {100: 20 + 9, 150: 18, 365: 36}),
        (AS_OF, 160, {160: 20 + 9 + 18, 365: 36}),
        (date(2027, 3, 31), 100, {100: 20 + 9, 150: 18, 366: 36}),
    ],
)
def test_securities_are_held_back_from_their_day_until_liabilities_leave(tmp_path, as_of, securities_on, expected):
    rows = [
        row("slr_securities", 200, as_of + timedelta(securities_on)),
        row("term_deposits", 50, as_of + timedelta(95)),
        row("term_deposits", 100, as_of + timedelta(150)),
        row("savings_deposits", 1000),
    ]
    policy = {"behaviour": {"savings_deposits": {"splits": {LIQUIDITY: {"1y": 20, "3y": 80}}}}}
    company = {"ndtl": 1000, "slr_pct": 18}
    inflows, _ = by_day(*read_rows(tmp_path, BANK, rows, policy, as_of=as_of, company=company))
    assert inflows == expected


def test_securities_held_back_and_released_within_one_bucket_wait_for_the_release(tmp_path):
    rows = [row("slr_securities", 180, day(100)), row("term_deposits", 1000, day(150))]
    assert by_day(*read_rows(tmp_path, BANK, rows, company={"ndtl": 1000, "slr_pct": 18}))[0] == {150: 180}


@pytest.mark.parametrize("lender", ["bank", "hfc"])
def test_a_demos_days_add_up_to_its_buckets_and_its_rows_to_its_days(lender):
    days = (1, 15, 92, 200)
    of_rows = Counter()

    def watch(batch, slices):
        for part in slices:
            if part.cell.statement == LIQUIDITY:
                of_rows[part.cell, None] += int(part.undated.sum())
                of_rows.update({(part.cell, number): int(part.amounts_on(number).sum()) for number in days})

    context, tally = read(FIXTURES / "demo" / lender / "alm.yaml", watch, threads=1)
    spans = {bucket: span for bucket, span in bucket_days(context).items() if span[0] <= 365}
    for cell, paise in tally.slotted(LIQUIDITY).items():
        if cell.bucket in spans:
            first, last = spans[cell.bucket]
            dated = tally.by_day.get(cell, np.zeros(366))
            assert dated[first - 1 : last].sum() + of_rows[cell, None] == paise
            assert [of_rows[cell, number] for number in days] == [dated[number - 1] for number in days]
    for defaults in (False, True):
        figures = figures_of(context, tally, defaults=defaults)
        flows = daily_flows(context, figures.tally, defaults=defaults)
        for of_days, of_buckets in zip(flows, (figures.liquidity.assets, figures.liquidity.liabilities), strict=True):
            found = {bucket: int(of_days[first - 1 : last].sum()) for bucket, (first, last) in spans.items()}
            assert found == {bucket: of_buckets[bucket] for bucket in spans}


def lists_of(context, tally):
    listed = [(due.direction, due.day, due.account.id, due.account.amount) for due in large_maturities(context, tally)]
    return listed, [
        [(paid.id, paid.amount) for paid in payments_on(context, tally, number)] for number in range(1, 366)
    ]


def test_neither_order_nor_batches_change_a_day_or_a_list(tmp_path):
    rows = [
        {"id": f"A{number}", "head": ("term_loans", "term_borrowings")[number % 2], **loan}
        for number, loan in enumerate(seeded_loans(AS_OF, 60))
    ]
    context, tally = read_rows(tmp_path, NBFC, rows, POLICY)
    random.Random(1).shuffle(rows)
    _, shuffled = read(write_book(tmp_path, NBFC, rows, POLICY, prepare=["survival"]), batch_rows=7, threads=3)
    for defaults in (False, True):
        assert by_day(context, shuffled, defaults=defaults) == by_day(context, tally, defaults=defaults)
    assert lists_of(context, shuffled) == lists_of(context, tally)


@pytest.mark.parametrize("batch_rows", [None, 40])
def test_the_largest_payments_are_those_of_the_loop(tmp_path, monkeypatch, batch_rows):
    monkeypatch.setattr(large_payments, "_MOST_ROWS_WITH_INSTALMENTS", 30)
    rng = random.Random(8)
    rows = []
    due = {"term_borrowings": [], "term_loans": []}
    for number in range(400):
        loan = {
            "amount": rng.randint(10**6, 10**8),
            "maturity_date": date(rng.choice([2026, 2027, 2030]), rng.choice([10, 11, 12]), rng.choice([5, 20])),
            "coupon": rng.choice([7, 11]),
            "repayment": rng.choice(["bullet", "emi"]),
            "frequency": rng.choice([4, 12]),
        }
        head = rng.choice(list(due))
        rows.append({"id": f"A{number}", "head": head, **loan})
        due[head] += [(sum(paid), (on - AS_OF).days, f"A{number}") for on, *paid in payments(AS_OF, **loan)]
    context, tally = read(write_book(tmp_path, NBFC, rows, prepare=["survival"]), batch_rows=batch_rows)
    listed, each_day = lists_of(context, tally)

    def largest(head, first, last, most):
        in_order = sorted((paid for paid in due[head] if first <= paid[1] <= last), key=lambda paid: -paid[0])
        return [(number, name, pytest.approx(amount, abs=0.03)) for amount, number, name in in_order[:most]]

    expected = [("outflow", *paid) for paid in largest("term_borrowings", 1, 90, 10)]
    expected += [("inflow", *paid) for paid in largest("term_loans", 1, 90, 5)]
    assert [(*paid[:3], float(paid[3])) for paid in listed] == expected
    for number, accounts in enumerate(each_day, 1):
        found = [(number, name, float(amount)) for name, amount in accounts]
        assert found == largest("term_borrowings", number, number, 5)


@pytest.mark.parametrize("batch_rows", [None, 3])
def test_of_equal_payments_the_earlier_rows_are_listed(tmp_path, batch_rows):
    rows = [row(("bonds", "commercial_paper")[number % 2], 100, day(90), id=f"A{number}") for number in range(14)]
    rows.append(row("bonds", 999, day(91), id="LATER"))
    context, tally = read(write_book(tmp_path, NBFC, rows, prepare=["survival"]), batch_rows=batch_rows)
    assert [due.account.id for due in large_maturities(context, tally)] == [f"A{number}" for number in range(10)]
    assert [paid.id for paid in payments_on(context, tally, 90)] == [f"A{number}" for number in range(5)]


def test_large_maturities_are_in_the_results_only_if_survival_is_asked_for(tmp_path):
    rows = [row("commercial_paper", 36500, day(10), coupon=10, frequency=0, id="CP")]
    (paper,) = run_book(tmp_path, NBFC, rows, prepare=["survival"]).large_maturities
    assert (paper.day, paper.date, paper.label, paper.account.amount) == (10, day(10), "Borrowings", 36600)
    assert run_book(tmp_path, NBFC, rows).large_maturities == []
    _, tally = read(write_book(tmp_path, NBFC, rows))
    assert not tally.by_day
