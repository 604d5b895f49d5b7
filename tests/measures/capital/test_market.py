"""Market risk, against a plain loop with its own copy of the tables, and against QuantLib."""

import random
from collections import defaultdict

import pytest
import QuantLib as ql

from measures.capital.books import run, security

RUPEES = {"INR": 1, "USD": 40}
# Upper edge in years, zone, change in yield.
BANDS = [(1 / 12, 1, 1), (0.25, 1, 1), (0.5, 1, 1), (1, 1, 1), (1.9, 2, 0.9), (2.8, 2, 0.8), (3.6, 2, 0.75)]
BANDS += [(4.3, 3, 0.75), (5.7, 3, 0.7), (7.3, 3, 0.65), *((edge, 3, 0.6) for edge in (9.3, 10.6, 12, 20, 99))]
ALTERNATIVE = {"AAA": 1.8, "AA": 2.7, "A": 4.5, "BBB": 9, "BB": 13.5}


def general_risk(positions):
    longs = defaultdict(float)
    shorts = defaultdict(float)
    for months, signed_value, duration in positions:
        band = next(band for band in BANDS if months / 12 <= band[0])
        (longs if signed_value > 0 else shorts)[band] += abs(signed_value) * duration * band[2] / 100
    charge = abs(sum(longs.values()) - sum(shorts.values()))
    zones = {}
    for zone, within in ((1, 0.4), (2, 0.3), (3, 0.3)):
        up = down = 0
        for band in (band for band in BANDS if band[1] == zone):
            charge += 0.05 * min(longs[band], shorts[band])
            up += max(longs[band] - shorts[band], 0)
            down += max(shorts[band] - longs[band], 0)
        charge += within * min(up, down)
        zones[zone] = up - down
    for first, second, between in ((1, 2, 0.4), (2, 3, 0.4), (1, 3, 1)):
        if zones[first] * zones[second] < 0:
            small, large = sorted((first, second), key=lambda zone: abs(zones[zone]))
            charge += between * abs(zones[small])
            zones[large], zones[small] = zones[large] + zones[small], 0
    return charge


def market_charge(rows):
    total = 0
    for category in ("hft", "afs"):
        ladders = defaultdict(list)
        specific = 0
        alternative = 0
        for row in (row for row in rows if row["category"] == category):
            months = int(row["maturity_date"][1:-1])
            value = row["amount"] * RUPEES[row["currency"]]
            signed = -value if row.get("direction") == "short" else value
            ladders[row["currency"]].append((months, signed, row["modified_duration"]))
            if row["kind"] == "security":
                by_term = 0.28 if months <= 6 else 1.14 if months <= 24 else 1.8
                specific += value * (13.5 if row["rating"] == "BB" else by_term) / 100
                alternative += value * ALTERNATIVE[row["rating"]] / 100
        both = specific + sum(general_risk(positions) for positions in ladders.values())
        total += max(both, alternative) if category == "afs" else both
    return total


def random_position(pick):
    months = pick.choice([pick.randint(1, 12), pick.randint(13, 44), pick.randint(45, 300)])
    row = security(pick.choice(["hft", "hft", "afs"]), maturity_date=f"+{months}m", rating=pick.choice([*ALTERNATIVE]))
    row |= {"modified_duration": round(pick.uniform(0.1, 4), 3), "currency": pick.choice(["INR", "INR", "USD"])}
    row["amount"] = pick.randint(1, 10**7) // RUPEES[row["currency"]] + 1
    if pick.random() < 0.6:
        row |= {"kind": "derivative_leg", "direction": pick.choice(["long", "short", "short"])}
    return row


@pytest.mark.parametrize("seed", range(25))
def test_the_charge_matches_a_plain_loop(tmp_path, seed):
    pick = random.Random(seed)
    rows = [random_position(pick) for _ in range(pick.randint(3, 60))]
    charge = run(tmp_path, *rows, fx={"USD": 40}).capital.market_charge
    assert float(charge) == pytest.approx(market_charge(rows), abs=0.0051)


def test_the_higher_charge_is_taken_for_the_category_and_not_for_each_security(tmp_path):
    government = security("afs", counterparty="central_government", amount=10000)
    (book,) = run(tmp_path, government, security("afs", rating="BBB", amount=10000)).capital.market
    assert (book.specific_risk, book.general_market_risk, book.alternative_charge, book.charge) == (180, 300, 900, 900)


def test_a_duration_from_coupon_and_yield_matches_quantlib(tmp_path):
    today = ql.Date(30, 9, 2026)
    basis = ql.Thirty360(ql.Thirty360.European)
    schedule = ql.MakeSchedule(ql.Date(15, 4, 2026), ql.Date(15, 4, 2033), ql.Period("6M"))
    rate = ql.InterestRate(0.068, basis, ql.Compounded, ql.Semiannual)
    bond = ql.FixedRateBond(0, 100, schedule, [0.0726], basis, ql.Unadjusted)
    duration = ql.BondFunctions.duration(bond, rate, ql.Duration.Modified, today)
    row = security("hft", amount=10**8, maturity_date="2033-04-15", modified_duration="", coupon=7.26) | {"yield": 6.8}
    (book,) = run(tmp_path, row).capital.market
    assert float(book.general_market_risk) == pytest.approx(10**8 * duration * 0.0065, abs=0.01)


def test_a_floater_is_banded_by_its_reset_and_charged_specific_risk_by_its_maturity(tmp_path):
    row = security("hft", amount=10000, rating="AAA", reset_date="+2m", modified_duration=0.15)
    (book,) = run(tmp_path, row).capital.market
    assert (book.specific_risk, book.general_market_risk) == (180, 15)
