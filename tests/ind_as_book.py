"""A whole lender under Ind AS: its rows, beside what a plain loop makes of them."""

import random
from datetime import date, timedelta

from lender import AS_OF, NBFC, filled_from_its_ledger, row, write_book
from plain_book import cycle_dates, flat_emis, passed_through, prepaid, until, weekly_emis, with_interest
from plain_loop import months_before, payments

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


def written(folder, book, policy, **settings):
    tables = {"cash_flows": book.flows, "trial_balance": book.ledger}
    return filled_from_its_ledger(write_book(folder, NBFC, book.rows, policy, fx={"USD": 90}, **tables, **settings))
