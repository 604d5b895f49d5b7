"""The change in economic value and income, one payment at a time. It shares nothing with the engine."""

import math
from datetime import timedelta

from plain_loop import months_before, payments

# Table 15: each bucket's end in months, and its mid-point in years. The first is overnight.
MONTHS = (1, 3, 6, 9, 12, 18, 24, 36, 48, 60, 72, 84, 96, 108, 120, 180, 240)
MID_POINTS = (
    0.0028,
    0.0417,
    0.1667,
    0.375,
    0.625,
    0.875,
    1.25,
    1.75,
    2.5,
    3.5,
    4.5,
    5.5,
    6.5,
    7.5,
    8.5,
    9.5,
    12.5,
    17.5,
    25,
)
# Para 89 and Tables 17 and 18: of the parallel, short and long shocks; then prepayment and early redemption.
SCENARIOS = {
    "parallel_up": (1, 0, 0, 0.8, 1.2),
    "parallel_down": (-1, 0, 0, 1.2, 0.8),
    "steepener": (0, -0.65, 0.9, 0.8, 0.8),
    "flattener": (0, 0.8, -0.6, 1.2, 1.2),
    "short_up": (0, 1, 0, 0.8, 1.2),
    "short_down": (0, -1, 0, 1.2, 0.8),
}
RUPEE = (250, 300, 200)


def shift(scenario, years, sizes=RUPEE):
    near = math.exp(-years / 4)
    parallel, short, long = (share * size for share, size in zip(SCENARIOS[scenario], sizes, strict=False))
    return (parallel + short * near + long * (1 - near)) / 10_000


def slotted(as_of, contract):
    """Principal and interest in each bucket."""
    ends = [as_of + timedelta(days=1), *(months_before(as_of, -months, 31) for months in MONTHS)]
    flows = [[0, 0] for _ in MID_POINTS]
    for day, principal, interest in payments(as_of, **contract):
        bucket = flows[sum(day > end for end in ends)]
        bucket[0] += principal
        bucket[1] += interest
    return flows


def prepaid(flows, yearly):
    """In each bucket the surviving borrowers pay what is due, and then some of them pay off the rest."""
    alive, owed, start = 1, sum(principal for principal, _ in flows), 0
    for (principal, interest), end in zip(flows, (1 / 365, *(months / 12 for months in MONTHS), 100), strict=True):
        owed -= principal
        leaving = alive * (1 - (1 - min(yearly, 1)) ** (end - start))
        yield alive * principal + leaving * owed, alive * interest
        alive, start = alive - leaving, end


def withdrawn(flows, share):
    kept = [[(1 - min(share, 1)) * part for part in flow] for flow in flows]
    kept[0][0] += min(share, 1) * sum(principal for principal, _ in flows)
    return kept


def undated(amount, core, life):
    flows = [[0, 0] for _ in MID_POINTS]
    flows[0][0] = amount * (1 - core)
    at = max(at for at, years in enumerate(MID_POINTS) if years <= life)
    later = (life - MID_POINTS[at]) / (MID_POINTS[at + 1] - MID_POINTS[at])
    flows[at][0] += amount * core * (1 - later)
    flows[at + 1][0] += amount * core * later
    return flows


def losses(ladders, rate, scenario, sizes=RUPEE):
    """Of value and of income. `ladders` gives signed flows from the multiples of prepayment and redemption."""

    def worth(flows, shocked):
        return sum(
            sign * sum(flow) * math.exp(-(rate(years) + shocked * shift(scenario, years, sizes)) * years)
            for sign, ladder in flows
            for flow, years in zip(ladder, MID_POINTS, strict=True)
        )

    after = [(sign, list(ladder)) for sign, ladder in ladders(*SCENARIOS[scenario][3:])]
    income = sum(
        sign * flow[0] * shift(scenario, years, sizes) * (1 - years)
        for sign, ladder in after
        for flow, years in zip(ladder, MID_POINTS, strict=True)
        if years < 1
    )
    return worth(ladders(1, 1), 0) - worth(after, 1), -income
