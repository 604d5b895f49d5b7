"""Tiny books for the meeting's paper: a plain one, and one with far more than six pages can hold."""

from almcheck.workflows.alco.meeting import meeting_of
from lender import NBFC, row, write_book

CRORE = 10**7
BUCKETS = ("7d", "14d", "1m", "2m", "3m", "6m", "1y", "3y", "5y")
LONG = "Withdrawal by Wholesale Depositors of the Western and North-Western Regions, with Many More Words " * 4


def rows(paper=100):
    """In crore: 60 of cash meets the paper on day 46, 15 November. Nothing else falls due within the year."""
    return [
        row("cash", 60 * CRORE, id="CASH"),
        row("commercial_paper", paper * CRORE, "2026-11-15", coupon=0, id="CP-1"),
        row("public_deposits", 200 * CRORE, "2029-06-30", coupon=0, id="FD-1"),
        row("term_loans", (340 + paper) * CRORE, "2030-06-30", coupon=0, id="LOAN-1"),
        row("equity_capital", 200 * CRORE, id="EQUITY"),
    ]


def run_on_deposits(name, title, share_pct):
    move = {"statement": "structural_liquidity", "when": {"head": "public_deposits"}, "after": "1y", "to": "14d"}
    return {"id": name, "title": title, "moves": [move | {"share_pct": share_pct}]}


def source(name, title, crore, days):
    return {"id": name, "title": title, "amount": crore * CRORE, "haircut_pct": 0, "days_to_draw": days}


PLAIN = {
    "stresses": [run_on_deposits("whole-run", "Every depositor leaves", 100)],
    "contingency_funding": [source("bank-lines", "Lines from banks", 15, 7)],
    "limits": {"survival_days": {"base": 90}, "cumulative_mismatch": {"2m": 30, "3m": 50}},
    "early_warning": {"cumulative_mismatch": {"3m": 35}},
}
CROWDED = {
    "stresses": [run_on_deposits(f"run-{number}", f"{LONG} {number}", 3 * number) for number in range(1, 31)],
    "contingency_funding": [source(f"line-{number}", f"{'W' * 300} {number}", 1, number) for number in range(1, 21)],
    "limits": {
        "survival_days": {f"run-{number}": 60 for number in range(1, 31)},
        "cumulative_mismatch": dict.fromkeys(BUCKETS, 10),
        "mismatch": dict.fromkeys(BUCKETS, 10),
    },
    "early_warning": {"cumulative_mismatch": dict.fromkeys(BUCKETS, 5), "mismatch": dict.fromkeys(BUCKETS, 5)},
}


def book(folder, policy, paper=100, **settings):
    folder.mkdir(exist_ok=True)
    return write_book(folder, NBFC, rows(paper), policy, **settings)


def meeting(folder, policy, last_policy=None, **settings):
    """With `last_policy`, there is a last quarter, in which the paper was half as large."""
    last = book(folder / "last", last_policy, 50, **settings | {"as_of": "2026-06-30"}) if last_policy else None
    return meeting_of(book(folder / "now", policy, **settings), last)
