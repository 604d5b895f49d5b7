import csv
import random
import subprocess
import sys
from datetime import date, timedelta
from decimal import Decimal

import pytest
import QuantLib as ql

import almcheck
from almcheck import Refusal
from lender import AS_OF, BANK, NBFC, NHB, filled, flat_curves, money, row, run_book, write_book
from plain_loop import modified_duration, months_before, payments, random_recorded_loan


def flows(tmp_path, loan, **settings):
    """Principal and interest by bucket."""
    owed = loan["head"] != "term_loans"
    results = run_book(tmp_path, NHB, [loan], **settings)
    statement = results.statements.structural_liquidity
    own = [line for line in statement.lines if not line.sums and any(line.amounts.values())]
    assert all((line.side == "outflows") == owed for line in own)
    return [next((filled(line.amounts) for line in own if line.is_interest == kind), {}) for kind in (False, True)]


@pytest.mark.parametrize("as_of", [AS_OF, date(2027, 2, 28), date(2026, 11, 15)])
def test_a_balance_tenure_gives_the_schedule_of_its_last_date(tmp_path, as_of):
    rng = random.Random(as_of.toordinal())
    by_count = []
    by_date = []
    for _ in range(200):
        frequency = rng.choice([12, 12, 4, 1])
        day = rng.choice([1, 5, 15, 28, 30, 31])
        left = rng.randint(1, 60)
        way = rng.choice(["due_day", "next_due_date", "first_instalment_date", "start_date"])
        began = date(2020, rng.choice([1, 3, 5, 7, 8, 10, 12]), day)
        series = (months_before(began, -n * (1 if way == "due_day" else 12 // frequency)) for n in range(200))
        upcoming = next(due for due in series if due > as_of)
        loan = row("term_loans", rng.randint(10**4, 10**7), repayment="emi", coupon=9.5, frequency=frequency)
        told = {"due_day": {"due_day": day}, "next_due_date": {"next_due_date": upcoming, "due_day": day}}
        by_count.append(loan | {"instalments_left": left} | told.get(way, {way: began}))
        last = months_before(upcoming, (1 - left) * 12 // frequency, day)
        by_date.append(loan | {"maturity_date": last, "due_day": day})
    first, second = (run_book(tmp_path, NHB, rows, as_of=as_of).statements for rows in (by_count, by_date))
    assert first == second


def test_an_emi_alone_runs_until_the_loan_is_repaid(tmp_path):
    loan = row("term_loans", 1000, repayment="emi", coupon=12, instalment=400, due_day=10)
    assert flows(tmp_path, loan) == [money(_14d=390, _2m=393.9, _3m=216.1), money(_14d=10, _2m=6.1, _3m=2.16)]


def test_equal_principal_honours_its_instalment_and_pays_all_its_interest(tmp_path):
    loan = row("term_borrowings", 1000, "2027-09-30", repayment="equal_principal", coupon=12, frequency=4)
    assert flows(tmp_path, loan | {"instalment": 10}) == [
        money(_3m=10, _6m=10, _1y=980),
        money(_3m=30, _6m=29.7, _1y=58.5),
    ]
    open_ended = loan | {"instalment": 600, "maturity_date": "", "next_due_date": "2026-12-31"}
    assert flows(tmp_path, open_ended) == [money(_3m=600, _6m=400), money(_3m=30, _6m=12)]


def test_nothing_but_interest_is_due_in_a_moratorium_and_nothing_at_all_if_it_is_capitalised(tmp_path):
    loan = row("term_loans", 1000, repayment="equal_principal", coupon=10, frequency=1, instalments_left=1)
    loan["first_instalment_date"] = "2028-09-30"
    assert flows(tmp_path, loan) == [money(_3y=1000), money(_1y=100, _3y=100)]
    assert flows(tmp_path, loan | {"moratorium_interest": "capitalised"}) == [money(_3y=1000), money(_3y=210)]


def test_a_borrower_who_has_paid_ahead_owes_nothing_until_the_next_due_date(tmp_path):
    loan = row("term_loans", 1200, repayment="emi", coupon=12, instalments_left=1, next_due_date="2026-12-05")
    assert flows(tmp_path, loan) == [money(_3m=1200), money(_3m=36)]
    assert flows(tmp_path, loan | {"head": "term_borrowings"})[1] == money(_14d=12, _2m=12, _3m=12)


def test_coupons_keep_their_own_dates_where_maturity_is_off_the_cycle(tmp_path):
    bond = row("bonds", 36500, "2028-01-15", coupon=10, frequency=1, next_due_date="2026-10-03")
    assert flows(tmp_path, bond) == [money(_3y=36500), money(_14d=3650, _3y=3650 + 1040)]


def test_a_broken_first_period_brings_interest_for_its_days(tmp_path):
    loan = row("term_loans", 36500, "2026-11-05", coupon=12, frequency=12, interest_from_date="2026-09-25")
    assert flows(tmp_path, loan)[1] == money(_14d=120, _2m=365)
    long_ago = loan | {"interest_from_date": "2024-01-01"}
    assert flows(tmp_path, long_ago)[1] == money(_14d=365, _2m=365)
    assert run_book(tmp_path, NHB, [long_ago]).check("data.unused_terms").status == "flag"


@pytest.mark.parametrize(
    ("name", "counter"),
    [
        ("actual_365", ql.Actual365Fixed()),
        ("actual_360", ql.Actual360()),
        ("actual_actual", ql.ActualActual(ql.ActualActual.ISDA)),
    ],
)
def test_day_counts_match_quantlib(tmp_path, name, counter):
    dates = ql.MakeSchedule(ql.Date(20, 8, 2026), ql.Date(20, 2, 2031), ql.Period("3M"), calendar=ql.NullCalendar())
    coupons = ql.FixedRateLeg(dates, counter, [10**7], [0.0835])
    bond = row("bonds", 10**7, "2031-02-20", coupon=8.35, frequency=4, day_count=name)
    interest = flows(tmp_path, bond)[1]
    assert float(interest["2m"]) == pytest.approx(coupons[0].amount(), abs=0.01)
    assert float(sum(interest.values())) == pytest.approx(
        sum(coupon_flow.amount() for coupon_flow in coupons), abs=0.01
    )


def test_a_cumulative_deposit_pays_what_its_receipt_says(tmp_path):
    deposit = row("public_deposits", 1_000_000, "2027-03-31", coupon=8, maturity_amount=1_268_242)
    assert flows(tmp_path, deposit) == [money(_6m=1_000_000), money(_6m=268_242)]
    assert flows(tmp_path, deposit | {"frequency": "Quarterly"})[1] == money(_3m=20_000, _6m=20_000)
    assert flows(tmp_path, deposit | {"maturity_date": "2026-09-01"}) == [money(_14d=1_000_000), money(_14d=268_242)]
    put = deposit | {"head": "bonds", "amount": 365_000, "maturity_amount": 400_000, "option_date": "2026-12-31"}
    assert flows(tmp_path, put) == [money(_3m=365_000), money(_3m=35_000 - 90 * 80)]
    results = run_book(tmp_path, NHB, [deposit | {"maturity_amount": 1_000_000}])
    assert results.check("data.no_interest").status == "flag"


def test_a_recurring_deposit_repays_its_balance_with_interest_but_not_the_deposits_to_come(tmp_path):
    deposit = row("public_deposits", 9000, repayment="recurring", coupon=7, instalment=1000, maturity_amount=12_460)
    for end in ({"maturity_date": "2027-01-10"}, {"instalments_left": 3, "due_day": 10}):
        assert flows(tmp_path, deposit | end) == [money(_6m=9000), money(_6m=460)]


def test_the_undrawn_part_of_a_loan_is_a_commitment(tmp_path):
    loan = row("term_loans", 600, repayment="emi", coupon=0, instalment=500, due_day=5, undrawn_amount=400, id="HL-1")
    path = write_book(tmp_path, NBFC, [loan | {"drawdown_date": "2026-12-01"}])
    trail = ["--format", "json", "--out", str(tmp_path), "--trail", str(tmp_path / "trail.csv")]
    subprocess.run([sys.executable, "-m", "almcheck", "check", str(path), *trail], capture_output=True)
    results = almcheck.check(path)
    statement = results.statements.structural_liquidity
    assert (filled(statement.inflows), filled(statement.outflows)) == (money(_7d=300, _2m=300), money(_3m=400))
    assert (results.balance_sheet.assets, results.balance_sheet.liabilities) == (600, 0)
    with (tmp_path / "trail.csv").open(encoding="utf-8-sig") as file:
        (owed,) = (entry for entry in csv.DictReader(file) if entry["side"] == "outflows")
    assert (owed["id"], owed["row"], Decimal(owed["amount"])) == ("HL-1", "2", 400)
    borrowed = run_book(tmp_path, NBFC, [row("term_borrowings", 600, "2027-01-01", undrawn_amount=400)])
    assert borrowed.check("data.unused_terms").status == "flag"
    assert not filled(borrowed.statements.structural_liquidity.inflows)


def test_a_reset_date_may_stand_for_a_floating_rate(tmp_path):
    loan = row("term_loans", 100, "2031-01-01", rate_type="by_reset_date")
    results = run_book(tmp_path, NBFC, [loan, loan | {"amount": 7, "reset_date": "2026-12-01"}])
    assert filled(results.statements.rate_sensitivity["ALL"].assets) == money(_3m=7, _5y=100)


def test_a_loan_with_no_instalments_left_is_overdue(tmp_path):
    loan = row("term_loans", 100, repayment="emi", coupon=9, instalments_left=0, due_day=5, overdue_days=40)
    assert flows(tmp_path, loan) == [money(_1y=100), {}]


def test_a_repaid_loan_may_be_left_in_credit(tmp_path):
    loan = row("term_loans", -250, repayment="emi", coupon=9, instalments_left=0, due_day=5)
    assert run_book(tmp_path, NHB, [row("cash", 1000), loan]).balance_sheet.assets == 750


def test_uneven_loans_are_measured_on_their_own_payments(tmp_path):
    rng = random.Random(5)
    curves = flat_curves(7, "gsec", "spread_A")
    for _ in range(25):
        loan = random_recorded_loan(rng, AS_OF) | {"amount": 10**6, "day_count": rng.choice(["", "actual_365"])}
        loan |= {
            "first_instalment_date": loan["maturity_date"] - timedelta(days=(loan["maturity_date"] - AS_OF).days // 2)
        }
        loan |= {"interest_from_date": AS_OF - timedelta(days=3), "instalment": None}
        book = [{"head": "term_loans", "yield": 9, **loan}]
        results = run_book(tmp_path, BANK, book, duration_method="item", curves=curves)
        paid = [(day, principal + interest) for day, principal, interest in payments(AS_OF, **loan)]
        expected = modified_duration(AS_OF, paid, 0.09, loan.get("interest_frequency", loan["frequency"]))
        assert results.duration_gap.mda == pytest.approx(expected, abs=1e-5)


LOAN = row("term_loans", 100_000, repayment="emi", coupon=12)
DATED = LOAN | {"maturity_date": "2031-09-05"}
DEPOSIT = row("public_deposits", 1000, "2027-09-05", coupon=8)


@pytest.mark.parametrize(
    ("loan", "column"),
    [
        (LOAN | {"instalment": 1000, "due_day": 5}, "instalment"),
        (LOAN | {"instalment": 1000.01, "due_day": 5, "undrawn_amount": 500}, "instalment"),
        (LOAN | {"instalment": 0, "due_day": 5}, "maturity_date"),
        (LOAN | {"instalments_left": 20}, "due_day"),
        (LOAN | {"instalments_left": 20, "due_day": 32}, "due_day"),
        (LOAN | {"instalments_left": 0, "due_day": 5}, "instalments_left"),
        (LOAN | {"instalments_left": 10**7, "due_day": 5}, "instalments_left"),
        (LOAN | {"instalments_left": 3, "due_day": 5, "frequency": 0}, "instalments_left"),
        (LOAN | {"instalments_left": 60, "due_day": 5, "repayment": "bullet"}, "frequency"),
        (LOAN | {"instalments_left": 60, "due_day": 5, "repayment": ""}, "frequency"),
        (DATED | {"undrawn_amount": 5, "drawdown_date": "2031-10-05"}, "drawdown_date"),
        (DATED | {"instalments_left": 75}, "instalments_left"),
        (DATED | {"instalments_left": 50, "due_day": 5}, "instalments_left"),
        (DATED | {"first_instalment_date": "2031-10-05"}, "first_instalment_date"),
        (DATED | {"next_due_date": "2031-10-05"}, "next_due_date"),
        (DATED | {"moratorium_interest": "capitalised"}, "first_instalment_date"),
        (DATED | {"interest_from_date": "2026-10-05"}, "interest_from_date"),
        (DATED | {"frequency": 4, "interest_frequency": 12}, "interest_frequency"),
        (DATED | {"repayment": "equal_principal", "frequency": 4, "interest_frequency": 6}, "interest_frequency"),
        (DATED | {"repayment": "bullet", "interest_frequency": 24}, "interest_frequency"),
        (DATED | {"undrawn_amount": -5}, "undrawn_amount"),
        (DATED | {"asset_class": "Stage 3"}, "npa_date"),
        (DATED | {"asset_class": "Stage 1", "npa_date": "2026-01-01"}, "npa_date"),
        (DATED | {"asset_class": "NPA", "npa_date": "2026-10-01"}, "npa_date"),
        (DATED | {"repayment": "recurring"}, "repayment"),
        (DEPOSIT | {"maturity_amount": 80}, "maturity_amount"),
        (DEPOSIT | {"maturity_amount": 2000, "repayment": "recurring"}, "instalment"),
        (DEPOSIT | {"maturity_amount": 2000, "repayment": "recurring", "instalment": 100}, "maturity_amount"),
    ],
)
def test_terms_that_cannot_be_followed_are_refused(tmp_path, loan, column):
    with pytest.raises(Refusal) as refused:
        run_book(tmp_path, NBFC, [row("cash", 5), loan])
    assert [(fault.file, fault.row, fault.column) for fault in refused.value.faults] == [("positions.csv", 3, column)]


@pytest.mark.parametrize("left", [59, 60, 61])
def test_a_balance_tenure_that_agrees_with_the_maturity_changes_nothing(tmp_path, left):
    assert flows(tmp_path, DATED | {"instalments_left": left, "due_day": 5}) == flows(tmp_path, DATED)


def test_terms_that_no_rule_needs_are_not_held_against_a_row(tmp_path):
    endless = LOAN | {"instalment": 10, "asset_class": "substandard"}
    assert filled(run_book(tmp_path, BANK, [endless]).statements.rate_sensitivity["ALL"].assets) == money(_3y=100_000)
