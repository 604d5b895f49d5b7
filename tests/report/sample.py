"""Small results written out in full, so that these tests need no engine."""

from datetime import date
from decimal import Decimal
from itertools import accumulate

from almcheck.model.results import Results

CRORE = Decimal(10**7)
BUCKETS = {"1m": "Up to 1 month", "3m": "1 to 3 months", "6m": "3 to 6 months", "1y": "6 months to 1 year"}
BUCKETS |= {"3y": "1 to 3 years", "over_3y": "Over 3 years"}
CELL = "Term deposits: Up to 1 month"


def ladder(*crores, buckets=BUCKETS):
    return {bucket: (Decimal(str(amount)) * CRORE).quantize(Decimal("0.01")) for bucket, amount in zip(buckets, crores)}  # noqa: B905


def added(*ladders, sign=1):
    return {bucket: ladders[0][bucket] + sign * sum(ladder[bucket] for ladder in ladders[1:]) for bucket in ladders[0]}


def running(amounts):
    return dict(zip(BUCKETS, accumulate(amounts[bucket] for bucket in BUCKETS), strict=True))


def statement(title, out_side, in_side, buckets, text):
    savings, term = ladder(10, 0, 0, 0, 90, 0, 5, buckets=buckets), ladder(123456.78, 5, 7, 9, 0, 0, 0, buckets=buckets)
    loans = ladder(100000, 20000.5, 3000, 400, 50, 6, 0, buckets=buckets)
    out = added(savings, term)
    account = {"id": text, "file": "deposits.csv", "row": 78, "amount": 900 * CRORE, "rule": "term"}
    lines = [
        {"id": "deposits", "number": "1", "label": "Deposits", "sums": ["savings", "term"], "amounts": out},
        {"id": "savings", "number": "(i)", "label": "Savings deposits", "level": 1, "amounts": savings},
        {"id": "term", "number": "(ii)", "label": "Term deposits", "level": 1, "amounts": term, "rules": ["term"]}
        | {"largest": {"1m": [account]}, "coupons": {"1m": 6.83}, "yields": {"1m": 7.19}, "modified_duration": 0.04},
        {"id": "total", "number": "A", "label": "Total owed", "sums": ["deposits"], "amounts": out, "is_total": True},
    ]
    lines = [line | {"side": out_side} for line in lines]
    lines.append({"id": "loans", "number": "1", "label": "Loans", "side": in_side, "amounts": loans})
    gap = added(loans, out, sign=-1)
    return {
        "title": title,
        "citation": "Form 1",
        "buckets": [{"id": key, "label": label} for key, label in buckets.items()],
        "lines": lines,
        "gap": gap,
        "cumulative_gap": running(gap),
        out_side: out,
        in_side: loans,
    }


def liquidity(text):
    fields = statement("Liquidity statement", "outflows", "inflows", BUCKETS, text)
    outflows = running(fields["outflows"])
    total = outflows["over_3y"]
    tie = {"side": "outflows", "balance_sheet": total - 3 * CRORE, "off_balance_sheet": CRORE, "interest": 2 * CRORE}
    return fields | {
        "cumulative_outflows": outflows,
        "gap_pct": {
            b: float(100 * fields["gap"][b] / fields["outflows"][b]) if fields["outflows"][b] else None for b in BUCKETS
        },
        "cumulative_gap_pct": {b: float(100 * fields["cumulative_gap"][b] / outflows[b]) for b in BUCKETS},
        "tie_out": [tie | {"statement_total": total, "difference": Decimal("0.00")}],
    }


def checks(text):
    mismatch = {"id": "mismatch.1m", "title": "First month's mismatch", "citation": "para 12.4", "unit": "percent"}
    mismatch |= {"status": "breach", "value": -15.0000001, "limit": -15.0, "bound": "at_least", "rules": ["term"]}
    mismatch |= {"message": "The first month falls short of its limit.", "working": ["Gap ÷ outflows."]}
    mismatch |= {"headroom": Decimal("-0.01"), "cure": {"amount": Decimal("0.01"), "by": date(2026, 10, 31)}}
    mismatch |= {"accounts": [{"id": text, "file": "deposits.csv", "row": 78, "amount": 900 * CRORE, "rule": "term"}]}
    equity = {"id": "board.equity_fall", "title": "Fall in equity", "citation": "para 5.1", "unit": "percent"}
    equity |= {"status": "pass", "value": 12.25, "limit": 15.0, "bound": "at_most", "headroom": Decimal("70000000.00")}
    equity |= {"message": "Equity falls within the limit.", "without_overrides": "breach"}
    chair = {"id": "policy.chair", "title": "Chair of the ALCO", "citation": "para 9", "status": "not_evaluated"}
    chair |= {"message": "The policy does not name the chair.", "missing": ["alco.chair"]}
    data = {"id": "data.repeated", "title": "Repeated ids", "citation": "Data check", "status": "flag"}
    return [equity, data | {"message": f"Repeated: {text}"}, chair, mismatch]


def sample(text="FD-77", **changes):
    """`text` stands wherever a lender's own words can."""
    rates = statement("Rate statement", "liabilities", "assets", BUCKETS | {"non_sensitive": "Non-sensitive"}, text)
    duration = {
        "rsa": 18251 * CRORE,
        "rsl": 18590 * CRORE,
        "mda": 1.96,
        "mdl": 1.25,
        "mdg": 1.96 - 1.25 * 18590 / 18251,
    }
    duration |= {"equity_change": {"200": Decimal("-2506920000.00")}, "equity_change_pct": {"200": -18.57}}
    duration |= {"method": "grouped", "citation": "para 4.1", "duration_of_equity": 9.28, "title": "Duration gap"}
    duration |= {"rates_title": "Coupons and yields", "rates_citation": "Form 2"}
    rule = {"id": "term", "statement": "rate_sensitivity", "citation": "Appendix, 4(iii)", "basis": "text"}
    rule |= {"says": "Term deposits go by residual maturity.", "rows": 1234567, "amount": Decimal("1.00") * CRORE}
    file = {"file": text, "role": "positions", "sha256": "ab" * 32, "bytes": 9, "rows_read": 12, "rows_used": 9}
    file |= {"total": Decimal("999999999999999.99"), "left_out": [{"reason": "Status is Closed", "rows": 3}]}
    book = {
        "id": "test-book",
        "title": "A test rulebook",
        "source": "No circular",
        "sha256": "c0" * 32,
        "shipped": True,
    }
    book |= {"caveats": ["One appendix is borrowed."], "hindi": {"Term deposits": "मीयादी जमाराशियां"}}
    book["coverage"] = [
        {"cite": "para 7", "says": "Staff understand the model.", "status": "judgement"},
        {"cite": "para 8", "says": "Gaps are worked out.", "status": "computed", "evidence": ["statements"]},
    ]
    fields = {
        "almcheck": "0.1.0",
        "matcher": "reference",
        "name": f"Sample Bank {text}",
        "as_of": date(2026, 9, 30),
        "notice": "Invented figures",
        "rulebook": book,
        "net_worth": Decimal("13500000000.00"),
        "checks": checks(text),
        "statements": {"rate_sensitivity": {"INR": rates}, "structural_liquidity": liquidity(text)},
        "duration_gap": duration | {"method": "item", "grouped": duration | {"mda": 2.0}},
        "earnings_at_risk": {"100": Decimal("-120000000.00")},
        "rules": [rule],
        "assumptions": [{"id": "edges", "origin": "rulebook", "says": "Upper edges are inclusive."}],
        "inputs": [file | {"readings": ["Dates were read day first."]}],
    }
    return Results.model_validate(fields | changes)


def bare(**changes):
    """A run on a policy alone."""
    nothing = {"statements": {}, "duration_gap": None, "earnings_at_risk": None, "rules": [], "inputs": []}
    return sample(**nothing | {"assumptions": [], "net_worth": None} | changes)
