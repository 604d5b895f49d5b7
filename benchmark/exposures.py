"""A seeded book for a capital run: loans, three quarters of them with collateral, and a few securities."""

from datetime import date
from pathlib import Path

import numpy as np
import pyarrow as pa

from benchmark import books

_CODED = {
    "counterparty": {"corporate": 0.5, "consumer": 0.3, "foreign_corporate": 0.15, "state_guaranteed": 0.05},
    "rating": {"": 0.6, "AAA": 0.1, "A": 0.1, "BBB": 0.1, "BB": 0.1},
    "collateral": {"": 0.25, "gold": 0.3, "own_deposit": 0.2, "government_security": 0.15, "debt_security": 0.1},
}


def _rows(start: int, count: int) -> pa.Table:
    loans, rng = books.rows("bank", start, count), np.random.default_rng(start + 2)
    words = {name: rng.choice(list(shares), count, p=list(shares.values())) for name, shares in _CODED.items()}
    traded, today = rng.random(count) < 0.002, (books.AS_OF - date(1970, 1, 1)).days
    words["counterparty"][traded], words["collateral"][traded] = "corporate", ""
    cover = np.round(loans["amount"].cast(pa.float64()).to_numpy() * rng.uniform(0.2, 1.3, count))
    dated = np.char.endswith(words["collateral"], "security")
    columns = {
        "id": loans["id"],
        "kind": np.where(traded, "security", "loan"),
        "amount": loans["amount"],
        "maturity_date": pa.array(today + rng.integers(1, 3600, count, np.int32), pa.date32()),
        "category": np.where(traded, rng.choice(["afs", "hft"], count), ""),
        "modified_duration": pa.array(np.round(rng.random(count), 2), mask=~traded),
        "collateral_amount": pa.array(cover.astype(np.int64), mask=words["collateral"] == ""),
        "collateral_rating": np.where(words["collateral"] == "debt_security", "AA", ""),
        "collateral_maturity_date": pa.array(today + rng.integers(1, 3600, count, np.int32), pa.date32(), mask=~dated),
    }
    return pa.table(columns | words)


def book(folder: Path, lender: str, count: int) -> Path:
    return books.written(folder / f"{lender}-exposures-{count}.csv", _rows, count)


def settings(exposures: Path) -> Path:
    keys = {"name": "Benchmark bank", "rulebook": "rbi-basel2-2007", "as_of": books.AS_OF, "exposures": exposures.name}
    path = exposures.with_suffix(".yaml")
    path.write_text("".join(f"{key}: {value}\n" for key, value in keys.items()), encoding="utf-8")
    return path
