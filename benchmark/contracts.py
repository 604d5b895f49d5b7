"""Two books of the same loans: plain EMIs with a maturity date, and as a loan system records them."""

from datetime import date
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from benchmark.books import AS_OF

_TODAY = (AS_OF - date(1970, 1, 1)).days
# A tenth of the loans are of each kind.
_KINDS = (
    *("balance_tenure", "next_due", "emi_alone", "moratorium", "capitalised"),
    *("interest_apart", "broken_period", "part_disbursed", "cumulative", "npa"),
)


def _columns(count: int) -> tuple[dict[str, pa.Array], np.random.Generator]:
    rng = np.random.default_rng(count)
    amount, months = np.round(2_000_000 * rng.lognormal(-0.3, 0.8, count)), rng.integers(30, 300, count)
    coupon = np.round(rng.normal(9.5, 0.8, count), 2)
    rate = coupon / 1200
    numbers = pa.array(np.arange(count) + 10**11).cast(pa.string())
    return {
        "id": pc.binary_join_element_wise("AC", numbers, ""),
        "head": pa.repeat("term_loans", count),
        "amount": pa.array(amount.astype(np.int64)),
        "coupon": pa.array(coupon),
        "repayment": pa.repeat("emi", count),
        "instalment": pa.array(np.ceil(amount * rate / (1 - (1 + rate) ** -months)).astype(np.int64)),
        "maturity_date": pa.array((_TODAY + months * 30.4375).astype(np.int32), pa.date32()),
    }, rng


def plain(folder: Path, lender: str, count: int) -> Path:
    return _written(folder / f"plain-loans-{count}.csv", _columns(count)[0])


def by_days(folder: Path, lender: str, count: int) -> Path:
    columns = _columns(count)[0] | {"day_count": pa.repeat("actual_365", count)}
    return _written(folder / f"loans-by-days-{count}.csv", columns)


def shared(folder: Path, lender: str, count: int) -> Path:
    """Three loans in ten are assigned or co-lent."""
    columns, rng = _columns(count)
    columns["own_share"] = pa.array(rng.choice([100, 20, 10], count, p=[0.7, 0.2, 0.1]))
    return _written(folder / f"shared-loans-{count}.csv", columns)


def with_prepayment(settings: Path) -> Path:
    settings.with_name("prepayment.yaml").write_text("prepayment: {term_loans: {annual_pct: 12}}\n", encoding="utf-8")
    path = settings.with_suffix(".prepaid.yaml")
    path.write_text(settings.read_text(encoding="utf-8") + "policy: prepayment.yaml\n", encoding="utf-8")
    return path


def recorded(folder: Path, lender: str, count: int) -> Path:
    columns, rng = _columns(count)
    kind = rng.integers(0, len(_KINDS), count)

    def of(*kinds: str) -> np.ndarray:
        return np.isin(kind, [_KINDS.index(name) for name in kinds])

    def only(values: object, *kinds: str) -> pa.Array:
        return pc.if_else(of(*kinds), values, None)

    def days(low: int, high: int) -> pa.Array:
        return pa.array(_TODAY + rng.integers(low, high, count, np.int32), pa.date32())

    left = np.round((columns["maturity_date"].cast(pa.int32()).to_numpy() - _TODAY) / 30.4375).astype(np.int64)
    counted = ("balance_tenure", "next_due", "moratorium", "capitalised")
    columns |= {
        "repayment": pc.if_else(of("interest_apart"), "equal_principal", pc.if_else(of("cumulative"), "bullet", "emi")),
        "instalment": pc.if_else(of("interest_apart", "cumulative", "capitalised"), None, columns["instalment"]),
        "maturity_date": pc.if_else(of(*counted, "emi_alone"), None, columns["maturity_date"]),
        "instalments_left": only(left, *counted),
        "due_day": only(rng.integers(1, 32, count), "balance_tenure", "emi_alone"),
        "next_due_date": only(days(1, 31), "next_due"),
        "first_instalment_date": only(days(40, 700), "moratorium", "capitalised", "interest_apart"),
        "moratorium_interest": only("capitalised", "capitalised"),
        "frequency": only(4, "interest_apart"),
        "interest_frequency": only(12, "interest_apart"),
        "interest_from_date": only(days(-20, 0), "broken_period"),
        "undrawn_amount": only(100_000, "part_disbursed"),
        "maturity_amount": only(pc.multiply(columns["amount"], 2), "cumulative"),
        "npa_date": only(days(-900, 0), "npa"),
    }
    return _written(folder / f"recorded-loans-{count}.csv", columns)


def _written(path: Path, columns: dict[str, pa.Array]) -> Path:
    csv.write_csv(pa.table(columns), path, csv.WriteOptions(quoting_style="none"))
    return path
