"""A QuantLib loop: one schedule and one leg of coupons for each row.

usage: python -m benchmark.with_quantlib LENDER CSV. Prints rupees by statement, side and bucket.
"""

import csv
import json
import sys
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import QuantLib as ql

from benchmark.ladders import AS_OF, EDGES

TODAY = ql.DateParser.parseISO(AS_OF)


def flows(row: dict[str, str]) -> Iterator[tuple[int, float, float]]:
    """Each payment's day, principal and interest."""
    amount, coupon, maturity = (
        float(row["amount"]),
        float(row["coupon"]) / 100,
        ql.DateParser.parseISO(row["maturity_date"]),
    )
    step = 6 if row["repayment"] == "bullet" else 1
    count = -(-((maturity.year() - TODAY.year()) * 12 + maturity.month() - TODAY.month()) // step)
    start, period = maturity - ql.Period(count * step, ql.Months), ql.Period(step, ql.Months)
    schedule = ql.Schedule(
        start, maturity, period, ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, False
    )
    rate, balances = coupon * step / 12, [amount]
    instalment = float(row["instalment"] or amount * rate / (1 - (1 + rate) ** -count))
    for _ in range(count - 1):
        repaid = {"bullet": 0, "equal_principal": amount / count, "emi": instalment - balances[-1] * rate}[
            row["repayment"]
        ]
        balances.append(max(balances[-1] - repaid, 0))
    leg = ql.FixedRateLeg(schedule, ql.ActualActual(ql.ActualActual.ISMA), balances, [coupon])
    for payment, opening, closing in zip(leg, balances, [*balances[1:], 0], strict=True):
        yield payment.date().serialNumber(), opening - closing, payment.amount()


def buckets(lender: str, path: Path) -> dict[str, float]:
    names, edges = list(EDGES[lender]), [ql.DateParser.parseISO(day).serialNumber() for day in EDGES[lender].values()]
    totals: dict[str, float] = defaultdict(float)
    for row in csv.DictReader(path.read_text(encoding="utf-8").splitlines()):
        side, amount = "liabilities" if row["head"].endswith("deposits") else "assets", float(row["amount"])
        net, impaired = amount - float(row["provision"] or 0), row["asset_class"] != "standard"
        if not row["maturity_date"]:
            totals[f"rate.{side}.28d"] += amount * 0.1
            totals[f"rate.{side}.3y"] += amount * 0.9
        elif impaired and lender == "bank":
            totals[f"rate.{side}.{'3y' if row['asset_class'] == 'substandard' else '5y'}"] += net
        else:
            reset = ql.DateParser.parseISO(row["reset_date"] or "2199-12-31").serialNumber()
            for day, principal, interest in flows(row):
                paid, repriced = names[bisect_left(edges, day)], names[bisect_left(edges, min(day, reset))]
                if impaired:
                    soon = row["asset_class"] == "substandard" and day <= edges[names.index("3y")]
                    paid = repriced = "5y" if soon else "over_5y"
                totals[f"rate.{side}.{repriced}"] += principal * net / amount
                if lender == "hfc":
                    totals[f"liquidity.{side}.{paid}"] += principal * net / amount + interest * (not impaired)
    return totals


if __name__ == "__main__":
    print(json.dumps(buckets(sys.argv[1], Path(sys.argv[2]))))
