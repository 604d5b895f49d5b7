"""The bank's book with what its coverage and funding ratios need, and with two or three accounts to a customer."""

from functools import partial
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from benchmark import books

_CUSTOMERS = {"person": 0.85, "small_business": 0.10, "corporate": 0.04, "other_financial": 0.01}
_STUDIES = {"transactional": (80, 4), "retail": (60, 3), "wholesale": (40, 2)}


def _rows(start: int, count: int, whole: int) -> pa.Table:
    table, rng = books.rows("bank", start, count), np.random.default_rng(start + 1)
    customer = rng.integers(0, whole * 2 // 5, count)
    kind = np.searchsorted(np.cumsum(list(_CUSTOMERS.values())), customer % 1000 / 1000, side="right")
    is_deposit, is_loan = pc.ends_with(table["head"], "deposits"), pc.equal(table["head"], "term_loans")

    def of_deposits(yes: float) -> pa.Array:
        return pc.if_else(is_deposit, pa.array(["no", "yes"]).take((rng.random(count) < yes).astype(np.int8)), None)

    # Assets are classed by borrower, so a non-performing loan has a customer with no other account.
    is_standard = pc.equal(table["asset_class"], "standard").to_numpy()
    columns = {
        "customer": pa.array(np.where(is_standard, customer + 10**9, np.arange(start, start + count) + 2 * 10**9)),
        "issuer": pc.if_else(pc.equal(table["head"], "slr_securities"), "government", None),
        "counterparty": pa.array(list(_CUSTOMERS)).take(kind),
        "insured_amount": pc.if_else(
            is_deposit, pc.min_element_wise(pc.floor(table["amount"].cast(pa.float64())), 500_000.0), None
        ),
        "relationship": of_deposits(0.6),
        "digital": of_deposits(0.7),
        "non_callable": of_deposits(0.1),
        "risk_weight": pc.if_else(is_loan, pa.array(rng.choice([35, 75, 100], count)), None),
    }
    columns["transactional"] = columns["relationship"]
    return pa.table({name: table[name] for name in table.column_names} | columns)


def book(folder: Path, lender: str, count: int) -> Path:
    return books.written(folder / f"{lender}-customers-{count}.csv", partial(_rows, whole=count), count)


def settings(positions: Path, count: int, *prepare: str) -> Path:
    text = books.settings(positions, "bank").read_text(encoding="utf-8")
    company = {"ndtl": count * 10**6, "slr_pct": 18, "tier1_capital": 10**12}
    company |= {"prepayment_pct": 8, "early_redemption_pct": 5}
    for name, (core, years) in _STUDIES.items():
        company |= {f"{name}_core_pct": core, f"{name}_core_years": years}
    text = text.replace(books.RULEBOOKS["bank"], "rbi-bank-alm-2025")
    path = positions.with_name(".".join([positions.name, *prepare, "yaml"]))
    path.write_text(f"{text}company: {company}\nprepare: {list(prepare)}\n", encoding="utf-8")
    return path
