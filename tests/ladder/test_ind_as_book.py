"""A whole lender under Ind AS, and each of its kinds of contract, against a plain loop."""

import random
from datetime import date, timedelta

import pytest

from lender import AS_OF, BANK, NBFC, NHB, filled_from_its_ledger, flat_curves, row, run_book, run_file, write_book
from plain_book import bucketed, cycle_dates, flat_emis, passed_through, prepaid, until, weekly_emis, with_interest
from plain_loop import modified_duration, months_before, payments, random_recorded_loan

NEVER = date(2199, 1, 1)
RATE_PCT = 14
POLICY = {"prepayment": {"term_loans": {"annual_pct": RATE_PCT}}}


class Book:
    """Rows for the engine beside what the loop makes of them. A rate schedule of None is not sensitive."""

    def __init__(self):
        self.rows = []
        self.flows = []
        self.ledger = []
        self.cash = {"inflows": [], "outflows": []}
        self.repricing = {"inflows": [], "outflows": []}
        self.non_sensitive = {"inflows": 0, "outflows": 0}

    def expect(self, side, cash, repricing):
        self.cash[side] += cash
        if repricing is None:
            self.non_sensitive[side] += sum(principal for _, principal, _ in cash)
        else:
            self.repricing[side] += repricing

    def add(self, name, side, given, cash, repricing):
        self.rows.append(given | {"id": name})
        self.expect(side, cash, repricing)

    def line(self, head, amount, due="", side=None, day=NEVER):
        self.ledger.append({"id": f"GL{len(self.ledger)}", "head": head, "amount": f"{amount:.2f}", "due": due})
        if side:
            self.expect(side, [(day, amount, 0)], None)


def _loans(book, rng, annual_pct):
    """Returns the schedule of those that are in the pool."""
    pool = []
    own = 0
    for number in range(40):
        amount = rng.randrange(10**6, 5 * 10**6, 1000)
        coupon = rng.choice([8.5, 9.75, 11])
        left = rng.randint(9, 240)
        maturity = months_before(date(2026, 10, rng.choice([5, 15])), 1 - left)
        share = rng.choice([100, 100, 20, 12.5])
        loan = row("term_loans", amount, maturity, coupon=coupon, repayment="emi", own_share=share)
        contract = list(payments(AS_OF, amount * share / 100, maturity, coupon, "emi", 12))
        cash = repricing = list(prepaid(contract, annual_pct, 12))
        if number % 3 == 0:
            loan |= {"rate_type": "floating", "reset_date": date(2027, 1, 1)}
            repricing = until(cash, date(2027, 1, 1))
        if number % 4 == 0:
            loan = loan | {"pool": "P1"}
            pool = pool + cash
        book.add(f"L{number}", "inflows", loan, cash, repricing)
        own += amount * share / 100
    for days_apart, frequency in ((7, 52), (14, 26)):
        first = date(2026, 10, 6)
        loan = row("term_loans", 50_000, coupon=24, repayment="emi", frequency=frequency, instalments_left=40)
        cash = list(prepaid(list(weekly_emis(50_000, 24, first, 40, days_apart)), annual_pct, 364 // days_apart))
        book.add(f"W{days_apart}", "inflows", loan | {"next_due_date": first}, cash, cash)
    flat = row("term_loans", 240_000, coupon=11, repayment="emi", interest_method="flat", instalment=13_300)
    cash = list(prepaid(flat_emis(240_000, 13_300, date(2026, 10, 9), 24), annual_pct, 12))
    book.add("FLAT", "inflows", flat | {"instalments_left": 24, "due_day": 9}, cash, cash)
    lost = row("term_loans", 900_000, "2040-01-05", own_share=20, asset_class="loss", provision=70_000)
    book.add("NPA", "inflows", lost, [(NEVER, 110_000, 0)], [(NEVER, 110_000, 0)])
    book.line("term_loans", own + 100_000 + 240_000 + 180_000)
    book.line("loan_provisions", 70_000 + 333_000)
    book.expect("outflows", [(NEVER, 333_000, 0)], None)
    return pool


def _borrowings(book, pool):
    end = date(2034, 3, 18)
    cash = with_interest(AS_OF, list(passed_through(AS_OF, 9_000_000, end, pool)), end, 8.2, 12)
    book.add("PTC", "outflows", row("other_borrowings", 9_000_000, end, coupon=8.2, pool="P1"), cash, cash)

    end = date(2028, 4, 20)
    principal = [(date(2026, 7, 20), 500_000), (date(2026, 11, 3), 4_000_000), (date(2027, 6, 9), 1_000_000)]
    principal.append((end, 7_000_000))
    book.flows += [{"id": "TL", "date": day, "principal": amount} for day, amount in principal]
    cash = with_interest(AS_OF, principal, end, 8.4, 4)
    book.add("TL", "outflows", row("term_borrowings", 12_000_000, end, coupon=8.4, interest_frequency=4), cash, cash)

    end = date(2029, 5, 11)
    hedge = {"hedged_amount": 8_300_000, "hedged_coupon": 8.9}
    loan = row("term_borrowings", 100_000, end, currency="USD", coupon=5, rate_type="floating", **hedge)
    cash = list(payments(AS_OF, 8_300_000, end, 8.9, "bullet", 2))
    book.add("ECB", "outflows", loan | {"reset_date": "2026-11-11"}, cash, cash)
    book.expect("outflows", [(NEVER, 700_000, 0)], None)

    end = date(2031, 2, 10)
    put = date(2026, 10, 25)
    accrued = 6_000_000 * 0.09 * (put - cycle_dates(AS_OF, end, 1)[0]).days / 365
    bond = row("bonds", 6_000_000, end, coupon=9, frequency=1, option_date=put)
    book.add("NCD", "outflows", bond, [(put, 6_000_000, accrued)], [(put, 6_000_000, 0)])

    end = date(2027, 7, 7)
    cash = [(end, 2_000_000, 2_000_000 * 0.07 * (end - AS_OF).days / 365)]
    book.add("CP", "outflows", row("commercial_paper", 2_000_000, end, coupon=7), cash, cash)
    for head, amount in (("other_borrowings", 9), ("term_borrowings", 21), ("bonds", 6), ("commercial_paper", 2)):
        book.line(head, amount * 10**6)


def _treasury_and_ledger(book):
    soon = date(2026, 10, 5)
    released = date(2028, 1, 1)
    deposit = row("bank_placements", 1_000_000, soon, coupon=7, frequency=0)
    at_maturity = [(soon, 1_000_000, 0)]
    book.add("FD", "inflows", deposit, [(soon, 1_000_000, 1_000_000 * 0.07 * 5 / 365)], at_maturity)
    book.add("LIEN", "inflows", deposit | {"encumbered": "yes"}, [(NEVER, 1_000_000, 0)], at_maturity)
    book.add("UNTIL", "inflows", deposit | {"encumbered_until": released}, [(released, 1_000_000, 0)], at_maturity)
    line = row("credit_lines_available", 4_000_000, drawdown_date="2026-10-12", available_until="2027-08-31")
    book.add("LINE", "inflows", line, [(date(2026, 10, 12), 4_000_000, 0)], [])
    book.line("bank_placements", 3_000_000)
    book.line("term_loans", -410_000, "non_cash", "inflows")
    book.line("term_loans", 95_000, "10d", "inflows", AS_OF + timedelta(days=10))
    book.line("term_borrowings", -60_000, "non_cash", "outflows")
    book.line("other_liabilities", 800_000, "2y", "outflows", date(2028, 9, 30))
    book.line("provisions", 120_000, "15/12/2026", "outflows", date(2026, 12, 15))
    assets = sum(principal for _, principal, _ in book.cash["inflows"]) - 4_000_000
    book.line("reserves", assets - sum(principal for _, principal, _ in book.cash["outflows"]), side="outflows")


def whole_book(annual_pct):
    book = Book()
    _borrowings(book, _loans(book, random.Random(23), annual_pct))
    _treasury_and_ledger(book)
    return book


def run(folder, book, policy):
    tables = {"cash_flows": book.flows, "trial_balance": book.ledger}
    return run_file(filled_from_its_ledger(write_book(folder, NBFC, book.rows, policy, fx={"USD": 90}, **tables)))


def assert_near(found, expected, rupees=1):
    assert {name: float(found[name]) for name in found} == pytest.approx(
        {name: expected[name] for name in found}, abs=rupees
    )


@pytest.mark.parametrize("annual_pct", [RATE_PCT, 0])
def test_a_whole_book_agrees_with_a_plain_loop(tmp_path, annual_pct):
    book = whole_book(annual_pct)
    results = run(tmp_path, book, POLICY if annual_pct else None)
    liquidity = results.statements.structural_liquidity
    rates = results.statements.rate_sensitivity["ALL"]
    for side, of_rates in (("inflows", rates.assets), ("outflows", rates.liabilities)):
        assert_near(getattr(liquidity, side), bucketed(book.cash[side], liquidity.buckets, interest=True))
        repricing = bucketed(book.repricing[side], rates.buckets, interest=False)
        repricing["non_sensitive"] = book.non_sensitive[side]
        assert_near(of_rates, repricing)
    assert [check.id for check in results.checks if check.id.startswith("data.") and check.status != "pass"] == []
    assert {tie.difference for tie in results.ledger_tie_out.values()} == {0}


def test_the_limits_are_tested_again_without_prepayment_and_the_coverage_ratio_never_has_it(tmp_path):
    with_it, without = (run(tmp_path, whole_book(0), policy) for policy in (POLICY, None))
    shift = next(shift for shift in with_it.challenge.without_overrides if shift.id == "cumulative_mismatch.1m")
    assert shift.would_be_value == pytest.approx(float(without.check("cumulative_mismatch.1m").value))
    assert shift.would_be_value != shift.value
    assert with_it.liquidity_coverage == without.liquidity_coverage


def _random_loans(seed):
    rng = random.Random(seed)
    loans = (random_recorded_loan(rng, AS_OF) for _ in range(400))
    return [loan for loan in loans if loan["repayment"] != "bullet"]


@pytest.mark.parametrize("seed", range(3))
def test_prepayment_agrees_with_the_loop_whatever_the_terms(tmp_path, seed):
    loans = _random_loans(seed)
    expected = []
    for loan in loans:
        schedule = {day: (principal, interest) for day, principal, interest in payments(AS_OF, **loan)}
        cycle = loan.get("interest_frequency", loan["frequency"])
        # The loop lists no payment while interest is capitalised, though the periods pass.
        days = [months_before(loan["maturity_date"], n * 12 // cycle, loan.get("due_day")) for n in range(400, 0, -1)]
        days = [*(day for day in days if day > AS_OF), loan["maturity_date"]]
        expected += prepaid([(day, *schedule.get(day, (0, 0))) for day in days], RATE_PCT, cycle)
    rows = [{"head": "term_loans", **loan} for loan in loans]
    statement = run_book(tmp_path, NHB, rows, POLICY).statements.structural_liquidity
    assert_near(statement.inflows, bucketed(expected, statement.buckets, interest=True), rupees=len(loans) / 50)


def test_dated_flows_are_prepaid_as_the_same_loan_by_its_terms_is(tmp_path):
    loan = row("term_loans", 1_200_000, "2029-09-10", id="A", coupon=9, repayment="equal_principal", frequency=4)
    flows = [{"id": "A", "date": day, "principal": 100_000} for day in cycle_dates(AS_OF, date(2029, 9, 10), 4)[1:]]
    by_terms, by_flows = (run_book(tmp_path, NHB, [loan], POLICY, **more) for more in ({}, {"cash_flows": flows}))
    expected = {name: float(amount) for name, amount in by_terms.statements.structural_liquidity.inflows.items()}
    assert_near(by_flows.statements.structural_liquidity.inflows, expected, rupees=0.02)


def test_a_prepaid_loan_s_duration_is_that_of_its_shorter_flows(tmp_path):
    end = date(2036, 9, 15)
    flows = prepaid(list(payments(AS_OF, 10**7, end, 9, "emi", 12)), RATE_PCT, 12)
    expected = modified_duration(AS_OF, [(day, principal + interest) for day, principal, interest in flows], 0.08, 12)
    rows = [row("term_loans", 10**7, end, coupon=9, repayment="emi", **{"yield": 8})]
    results = run_book(
        tmp_path, BANK, rows, POLICY, duration_method="item", net_worth=10**6, curves=flat_curves(7, "gsec")
    )
    assert results.duration_gap.mda == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("seed", range(2))
def test_interest_accrued_at_a_put_is_paid_with_the_balance(tmp_path, seed):
    rng = random.Random(seed)
    rows = []
    expected = []
    for _ in range(100):
        end = AS_OF + timedelta(days=rng.randint(200, 4000))
        frequency = rng.choice([1, 2, 4, 12])
        put = AS_OF + timedelta(days=rng.randint(1, (end - AS_OF).days - 1))
        repayment = rng.choice(["bullet", "emi"])
        rows.append(row("bonds", 10**6, end, coupon=8, frequency=frequency, option_date=put, repayment=repayment))
        *made, (_, left, _) = until(list(payments(AS_OF, 10**6, end, 8, repayment, frequency)), put)
        since = max(day for day in cycle_dates(AS_OF, end, frequency) if day <= put)
        expected += [*made, (put, left, left * 0.08 * (put - since).days / 365)]
    statement = run_book(tmp_path, NHB, rows).statements.structural_liquidity
    assert_near(statement.outflows, bucketed(expected, statement.buckets, interest=True))
