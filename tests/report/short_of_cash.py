"""A small company whose days can be counted by eye. Nothing in it bears interest, so every flow is a row's amount.

                                                 alone   with funding
day   1   cash 100 comes in                        100    100
day   5   CP-A 30 goes out                          70     70
day   9   the bank line brings 50, less a fifth     70    110
day  10   CP-B 90 and CP-C 20 out, LOAN-1 15 in    -25     15
day  20   CP-D 60 goes out                         -85    -45
day 300   LOAN-2 5,000 comes in

In the scenario `run`, deposits of 80 also go out on day 8.
"""

from datetime import timedelta

from lender import AS_OF, NBFC, row, write_book

SCENARIO_TITLE = "=A run <b>on</b> deposits"
RUN = {
    "id": "run",
    "title": SCENARIO_TITLE,
    "moves": [{"statement": "structural_liquidity", "when": {"head": "public_deposits"}, "share_pct": 10, "to": "14d"}],
}
BANK_LINE = {"id": "bank-line", "amount": 50, "haircut_pct": 20, "days_to_draw": 9}


def due(name, head, amount, day):
    return row(head, amount, (AS_OF + timedelta(day)).isoformat(), id=name, coupon=0)


def short_of_cash(folder, source=BANK_LINE, cash=100):
    rows = [
        row("cash", cash, id="CASH"),
        due("CP-A", "commercial_paper", 30, 5),
        due("CP-B", "commercial_paper", 90, 10),
        due("CP-C", "commercial_paper", 20, 10),
        due("LOAN-1", "term_loans", 15, 10),
        due("CP-D", "commercial_paper", 60, 20),
        due("LOAN-2", "term_loans", 5000, 300),
        due("FD-1", "public_deposits", 800, 900),
        row("equity_capital", 4015 + cash, id="EQUITY"),
    ]
    # Nothing falls due in the third month, so its limit has nothing to test.
    limits = {"survival_days": {"base": 15, "run": 30}, "mismatch": {"3m": 20}}
    policy = {"stresses": [RUN], "contingency_funding": [source], "limits": limits}
    return write_book(folder, NBFC, rows, policy)
