"""Seeded books with a retail lender's mix of rows."""

from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

AS_OF = date(2026, 9, 30)
RULEBOOKS = {"bank": "rbi-irr-2010", "hfc": "rbi-nbfc-alm-2025"}
# Head, share of rows, typical rupees, longest term in days, share floating, repayment, mean coupon.
MIXES = {
    "bank": [
        ("term_loans", 0.30, 2_500_000, 9000, 0.85, "emi", 8.8),
        ("term_loans", 0.25, 400_000, 2500, 0.0, "emi", 11.0),
        ("term_loans", 0.03, 9_000_000, 3600, 0.5, "equal_principal", 9.5),
        ("term_deposits", 0.31, 2_400_000, 1800, 0.0, "bullet", 6.9),
        ("savings_deposits", 0.10, 2_000_000, 0, 0.0, "", 3.0),
        ("slr_securities", 0.01, 20_000_000, 11000, 0.0, "bullet", 7.0),
    ],
    "hfc": [
        ("term_loans", 0.55, 2_500_000, 9000, 0.85, "emi", 8.8),
        ("term_loans", 0.10, 600_000, 3600, 0.0, "emi", 11.0),
        ("term_loans", 0.02, 9_000_000, 3600, 0.5, "equal_principal", 9.5),
        ("public_deposits", 0.32, 5_000_000, 1800, 0.0, "bullet", 7.4),
        ("mandatory_securities", 0.01, 10_000_000, 5000, 0.0, "bullet", 7.0),
    ],
}
_CURVES = {
    "zero": (5.7, 7.1),
    "gsec": (5.8, 7.2),
    "term_deposit": (4.0, 6.8),
    "spread_A": (2.6, 3.0),
    "spread_unrated": (5.5, 5.5),
}
_CHUNK = 500_000


def rows(lender: str, start: int, count: int) -> pa.Table:
    rng, mix = np.random.default_rng(start), MIXES[lender]
    kind = rng.choice(len(mix), count, p=[part[1] for part in mix])
    heads, _, sizes, terms, floats, repayments, coupons = (np.array(column) for column in zip(*mix, strict=True))
    amount = np.round(sizes[kind] * rng.lognormal(-0.3, 0.8, count), 2)
    days, coupon = (
        (rng.random(count) * terms[kind]).astype(np.int32) + 1,
        np.round(coupons[kind] + rng.normal(0, 0.5, count), 2),
    )
    floating, is_loan = rng.random(count) < floats[kind], (heads == "term_loans")[kind]
    rate = coupon / 1200
    instalment = np.ceil(amount * rate / (1 - (1 + rate) ** -np.ceil(days / 30.4375)))
    asset_class = rng.choice(4, count, p=[0.98, 0.01, 0.007, 0.003]) * is_loan
    today = (AS_OF - date(1970, 1, 1)).days
    numbers = pa.array(np.arange(start, start + count) + 10**11).cast(pa.string())
    return pa.table(
        {
            "id": pc.binary_join_element_wise("AC", numbers, ""),
            "head": pa.array(heads).take(kind),
            "amount": _money(amount),
            "maturity_date": pa.array(today + days, pa.date32(), mask=terms[kind] == 0),
            "coupon": coupon,
            "rate_type": pa.array(["fixed", "floating"]).take(floating.astype(np.int8)),
            "reset_date": pa.array(today + rng.integers(1, 366, count, np.int32), pa.date32(), mask=~floating),
            "repayment": pa.array(repayments).take(kind),
            "instalment": pa.array(
                instalment.astype(np.int64), mask=~(repayments == "emi")[kind] | (rng.random(count) < 0.3)
            ),
            "asset_class": pa.array(["standard", "substandard", "doubtful", "loss"]).take(asset_class),
            "provision": _money(amount * np.array([0, 0.15, 0.4, 1])[asset_class], asset_class == 0),
        }
    )


def _money(rupees: Any, blank: Any = None) -> pa.Array:
    return pa.array(np.round(rupees, 2), mask=blank).cast(pa.decimal128(18, 2))


def book(folder: Path, lender: str, count: int) -> Path:
    return written(folder / f"{lender}-{count}.csv", partial(rows, lender), count)


def written(path: Path, make: Callable[[int, int], pa.Table], count: int) -> Path:
    """Once, and kept. `make` is given the first row's number and how many rows."""
    if not path.exists():
        draft = path.with_suffix(".part")
        with csv.CSVWriter(draft, make(0, 1).schema, write_options=csv.WriteOptions(quoting_style="none")) as out:
            for start in range(0, count, _CHUNK):
                out.write_table(make(start, min(_CHUNK, count - start)))
        draft.replace(path)
    return path


def settings(positions: Path, lender: str, method: str = "grouped") -> Path:
    points = [
        f"{name},INR,{tenor},{rate}"
        for name, rates in _CURVES.items()
        for tenor, rate in zip(("3m", "10y"), rates, strict=True)
    ]
    positions.with_name("curves.csv").write_text(
        "\n".join(["curve,currency,tenor,rate", *points, ""]), encoding="utf-8"
    )
    keys = {
        "name": f"Benchmark {lender}",
        "rulebook": RULEBOOKS[lender],
        "as_of": AS_OF,
        "positions": f"[{positions.name}]",
        "net_worth": 10**12,
        "curves": "curves.csv",
        "ratings": "{advances: A}",
        "duration_method": method,
    }
    path = positions.with_name(f"{positions.name}.{method}.yaml")
    path.write_text("".join(f"{key}: {value}\n" for key, value in keys.items()), encoding="utf-8")
    return path
